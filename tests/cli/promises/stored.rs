//! Each thing that a release stored opens whole, and still has its effect.

use serde_json::{Value, json};

use super::{RELEASES, stored_by, words};
use crate::support::Folder;

fn rows(folder: &Folder, command: &str) -> Vec<Value> {
    folder.run(&words(&format!("{command} --format json"))).exits(0).list("rows")
}

fn findings(folder: &Folder, command: &str) -> Vec<String> {
    let mut findings = Vec::new();
    for found in folder.run(&words(&format!("{command} --format json"))).list("diagnostics") {
        findings.push(format!("{} {} {}", found["file"], found["severity"], found["rule"]).replace('"', ""));
    }
    findings
}

#[test]
fn a_config_and_its_baseline_have_their_effect() {
    for folder in RELEASES.map(stored_by) {
        let expected = ["games/game.json.gz note big-life-swing", "games/upset.json.gz note big-life-swing"];
        assert_eq!(findings(&folder, "check games archive"), expected);
        assert!(folder.run(&["check", "archive"]).exits(0).stderr.contains("1 in the baseline"));
        assert_eq!(rows(&folder, "eval games/game.json.gz --turn 1")[0]["card_advantage"], -0.25);
        folder.run(&words("check games/game.json.gz --config init/manalint.yaml")).exits(0);

        let before = folder.read("known.json");
        folder.run(&words("check archive --update-baseline")).exits(0);
        assert_eq!(folder.read("known.json"), before);
    }
}

#[test]
fn a_fitted_profile_gives_the_weights_that_it_holds() {
    for folder in RELEASES.map(stored_by) {
        for (choice, path) in
            [("profiles/fitted.yaml", "profiles/fitted.yaml"), ("cube", "house/rules/profiles/cube.yaml")]
        {
            let weights = serde_yaml::from_str::<Value>(&folder.read(path)).unwrap()["weights"].clone();
            let row = rows(
                &folder,
                &format!(
                    "eval games/game.json.gz --at end --explain --profile {choice} --set weights.stage.late_turn=1e12"
                ),
            )
            .remove(0);
            let terms = row["explain"]["score"]["terms"].as_array().unwrap();
            for (input, weight) in weights["score"].as_object().unwrap() {
                let term =
                    terms.iter().find(|term| term["name"] == *input).unwrap_or_else(|| panic!("{input} is lost"));
                let difference = term["weight"].as_f64().unwrap() - weight.as_f64().unwrap();
                assert!(difference.abs() < 1e-5, "{input} in {path}");
            }
        }
    }
}

#[test]
fn a_card_database_has_every_fact_of_the_cards_that_went_in() {
    for folder in RELEASES.map(stored_by) {
        let mut show = words("cards show --format json --config empty.yaml");
        show.extend(["Plains", "Lamp Warden", "ember dart", "Bone Altar", "Restless Bones", "Dawn Herald"]);
        let stored = folder.run(&show).exits(0).list("rows");
        show.extend(["--cards", "cards.jsonl"]);
        assert_eq!(stored, folder.run(&show).exits(0).list("rows"));
        assert_eq!(stored.len(), 6);
        let by_arena_id = folder.run(&words("convert Player.log --config empty.yaml")).exits(0).json();
        assert_eq!(by_arena_id["card_index"]["Lamp Warden"]["cost"], "{W}");
    }
}

#[test]
fn converted_and_annotated_replays_are_clean_and_stay_as_they_are() {
    for folder in RELEASES.map(stored_by) {
        let command = "check converted --config empty.yaml --ignore pcgn-unknown-card --fail-on note";
        assert!(folder.run(&words(command)).exits(0).stderr.contains("Checked 7 files: no findings"));
        for name in ["old", "decisions", "sheet", "arena", "annotated"] {
            let path = format!("converted/{name}.json.gz");
            let stored = flate2::read::GzDecoder::new(std::fs::File::open(folder.path(&path)).unwrap());
            // A whole number may be written with or without its `.0`.
            let stored = std::io::read_to_string(stored).unwrap().replace(".0,\n", ",\n").replace(".0\n", "\n");
            assert!(folder.run(&["convert", &path]).exits(0).stdout == stored, "{path} lost something");
            assert!(!rows(&folder, &format!("eval {path} --at end")).is_empty());
        }
    }
}

#[test]
fn a_pack_passes_its_examples_and_each_part_of_it_runs() {
    for folder in RELEASES.map(stored_by) {
        assert!(folder.run(&["test", "house"]).exits(0).stderr.contains("7 passed"));
        assert_eq!(rows(&folder, "eval games/game.json.gz --turn 1")[0]["acreage"], 0.2);
        assert!(folder.run(&words("review games/game.json.gz --format json")).exits(0).stdout.contains("full-hand"));
        assert!(folder.run(&words("stats games/game.json.gz --format json")).exits(0).stdout.contains("hand_size"));
        assert_eq!(rows(&folder, "cards tags --tag bones")[0]["name"], "Restless Bones");

        let mut game = folder.run(&["convert", "games/game.json.gz"]).exits(0).json();
        game["meta"].as_object_mut().unwrap().remove("game_id");
        folder.write("table.json", game.to_string().replace("\"LIFE\"", "\"HEALTH\""));
        let found = findings(&folder, "check table.json --ignore big-life-swing");
        assert_eq!(found, ["table.json error house-schema-violation", "table.json note dialect-quirk"]);
    }
}

#[test]
fn an_imported_combo_is_found() {
    for folder in RELEASES.map(stored_by) {
        let mut detect = words("formations detect --why spellbook-11-12 --format json --board");
        detect.push("Bone Altar, Restless Bones");
        let found = folder.run(&detect).exits(0).list("rows").remove(0);
        assert_eq!([&found["completeness"], &found["output_type"]], [&json!(1.0), &json!("damage")]);
    }
}

/// Between them, the copies use nearly all of the script API, and every key of every kind of file.
#[test]
fn a_copy_of_every_built_in_file_still_loads_and_passes_its_examples() {
    for folder in RELEASES.map(stored_by) {
        let archive = std::fs::File::open(folder.path("built-in-copies.tar.gz")).unwrap();
        tar::Archive::new(flate2::read::GzDecoder::new(archive)).unpack(folder.path("copies")).unwrap();
        folder.write("manalint.yaml", "packs: [copies]");
        assert!(folder.run(&["test", "copies"]).exits(0).stderr.contains("1456 passed"));
        assert_eq!(
            findings(&folder, "check archive games/game.json.gz"),
            ["archive/broken.json.gz error life-total-mismatch"]
        );
        for command in ["eval", "review", "stats", "formations detect --min-completeness 0"] {
            assert!(!rows(&folder, &format!("{command} games/game.json.gz")).is_empty());
        }
    }
}
