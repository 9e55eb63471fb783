//! `manalint tune`, and the profiles that it made.

use std::collections::BTreeMap;

use serde_json::{Value, json};

use crate::generator::game;
use crate::support::{Folder, project};

fn with_games(count: u64) -> Folder {
    let folder = Folder::new();
    for seed in 0..count {
        folder.write(&format!("games/{seed}.json"), game(seed, 2).to_string());
    }
    folder
}

#[test]
fn a_fit_is_repeatable_extends_its_base_and_can_be_used() {
    let folder = with_games(12);
    let fit = |out: &str, threads: &str| {
        let ran = folder.run(&["tune", "games", "--profile", "spec", "--alone", "--out", out, "--threads", threads]);
        (ran.exits(0).stdout, folder.read(out))
    };
    let (report, profile) = fit("fit.yaml", "1");
    assert_eq!((report.clone(), profile.clone()), fit("again.yaml", "3"));
    assert!(profile.starts_with('#') && profile.contains("\nextends: spec\n"), "{profile}");
    insta::assert_snapshot!(report);
    folder.run(&["eval", "games/0.json", "--profile", "fit.yaml"]).exits(0);
}

#[test]
fn positions_inside_turns_and_single_views_are_used_on_request() {
    let folder = with_games(4);
    let whole_game = |options: &[&str]| {
        let arguments = [&["tune", "games", "--compare", "spec", "general", "--format", "json"], options].concat();
        folder.run(&arguments).exits(0).json()["stages"][0].clone()
    };
    let (usual, inside, views) = (whole_game(&[]), whole_game(&["--inside-turns"]), whole_game(&["--views"]));
    assert!(inside["positions"].as_f64().unwrap() > 1.5 * usual["positions"].as_f64().unwrap());
    assert_eq!(views["positions"], usual["positions"]);
    assert_ne!(views["after"], usual["after"]);
}

#[test]
fn inner_weights_move_only_on_request() {
    let folder = with_games(3);
    let groups = |options: &[&str]| {
        folder
            .run(&[&["tune", "games", "--profile", "spec", "--out", "fit.yaml", "--base-inputs"], options].concat())
            .exits(0);
        serde_yaml::from_str::<Value>(&folder.read("fit.yaml")).unwrap()["weights"].as_object().unwrap().len()
    };
    assert_eq!(groups(&[]), 2);
    assert!(groups(&["--inner"]) > 2);
}

#[test]
fn a_profile_against_itself_is_within_noise_and_one_game_is_refused() {
    let folder = with_games(4);
    assert!(folder.run(&["tune", "games", "--compare", "spec", "spec"]).exits(0).stdout.contains("is within noise"));
    assert!(folder.run(&["tune", "games/0.json", "--out", "fit.yaml"]).exits(2).stderr.contains("at least two"));
    assert!(!folder.path("fit.yaml").exists());
}

/// Every input is written so that more is better. Its weight runs from `score` to `score` plus `score_late`.
#[test]
fn no_built_in_profile_calls_a_loss_good() {
    let mut checked = 0;
    for entry in std::fs::read_dir(project("rules/profiles")).unwrap() {
        let name = entry.unwrap().path().file_stem().unwrap().to_str().unwrap().to_owned();
        let early = weights_of(&name, "score");
        let added_late = weights_of(&name, "score_late");
        for input in early.keys().chain(added_late.keys()) {
            let early = early.get(input).copied().unwrap_or(0.0);
            let late = early + added_late.get(input).copied().unwrap_or(0.0);
            assert!(early >= 0.0 && late >= 0.0, "{input} in {name} runs from {early} to {late}");
            checked += 1;
        }
    }
    assert!(checked > 100, "{checked}");
}

/// One group of a built-in profile's weights, with those that it inherits.
fn weights_of(name: &str, group: &str) -> BTreeMap<String, f64> {
    let text = std::fs::read_to_string(project(&format!("rules/profiles/{name}.yaml"))).unwrap();
    let profile: Value = serde_yaml::from_str(&text).unwrap();
    let mut weights = match profile["extends"].as_str() {
        Some(base) => weights_of(base, group),
        None => BTreeMap::new(),
    };
    for (input, weight) in profile["weights"][group].as_object().into_iter().flatten() {
        weights.insert(input.clone(), weight.as_f64().unwrap());
    }
    weights
}

#[test]
fn the_game_type_chooses_the_profile() {
    let cases =
        [("Constructed", "constructed"), ("sealed", "limited"), ("Commander", "commander"), ("Cube", "general")];
    let mut game = game(1, 2);
    for (game_type, profile) in cases {
        game["meta"]["game_type"] = game_type.into();
        let shown = Folder::new().pipe(&["eval", "-", "--at", "end"], game.to_string().as_bytes()).exits(0).stdout;
        assert!(shown.contains(&format!("(profile {profile})")), "{shown}");
    }
}

#[test]
fn under_a_fitted_profile_losing_a_card_never_helps() {
    for (seed, profile) in (1..).zip(["general", "constructed", "limited", "commander"]) {
        let mut whole = game(seed, 2);
        let mut state = whole["views_l2"][8]["after"].clone();
        let known = whole["initial_state"]["objects"].as_object().unwrap().clone();
        for (id, object) in known {
            state["objects"].as_object_mut().unwrap().entry(id).or_insert(object);
        }
        (whole["initial_state"], whole["events"], whole["views_l2"]) = (state, json!([]), json!([]));
        let mut stream = format!("{whole}\n");
        for zone in ["P1:hand", "battlefield"] {
            for (place, id) in whole["initial_state"]["zones"][zone].as_array().unwrap().iter().enumerate() {
                let (mut less, id) = (whole.clone(), id.as_str().unwrap());
                less["initial_state"]["zones"][zone].as_array_mut().unwrap().remove(place);
                less["initial_state"]["zones"]["exile"] = json!([id]);
                less["initial_state"]["objects"][id]["zone"] = "exile".into();
                if less["initial_state"]["objects"][id]["owner"] == "P1" {
                    stream += &format!("{less}\n");
                }
            }
        }
        let arguments = ["eval", "-", "--at", "end", "--player", "P1", "--format", "json", "--profile", profile];
        let rows = Folder::new().pipe(&arguments, stream.as_bytes()).exits(0).list("rows");
        let scores: Vec<f64> = rows.iter().map(|row| row["score"].as_f64().unwrap()).collect();
        assert!(scores.len() > 5 && scores[1..].iter().all(|score| *score < scores[0]), "{profile}: {scores:?}");
    }
}
