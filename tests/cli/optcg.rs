//! One Piece: match logs, and the game-state document as a file to lint and as a definition.

use serde_json::{Value, json};

use crate::support::{Folder, project, shared};

fn sample() -> Value {
    serde_json::from_str(&std::fs::read_to_string(project("examples/one-piece-match.json")).unwrap()).unwrap()
}

fn yaml(path: &str) -> Value {
    serde_yaml::from_str(&std::fs::read_to_string(project(path)).unwrap()).unwrap()
}

fn rules_broken(folder: &Folder, more: &[&str]) -> Vec<String> {
    let findings = folder.run(&[&["check", "match.json", "--format", "json"], more].concat()).findings();
    findings.iter().map(|finding| finding.split(' ').next().unwrap().to_owned()).collect()
}

#[test]
fn a_match_is_the_same_game_however_it_is_written() {
    let (folder, log) = (Folder::new(), sample());
    let forms = [format!("{log:#}"), log["events"].to_string(), json!({"events": log["events"]}).to_string()];
    let tables = forms.map(|text| {
        assert_eq!(rules_broken(folder.write("match.json", text), &[]), [""; 0]);
        folder.run(&["eval", "match.json"]).exits(0).screen()
    });
    assert!(tables.iter().all(|table| *table == tables[0]));
    insta::assert_snapshot!(tables[0]);
}

/// Each case changes a field of the second event of its kind, or with no field takes that event out.
#[test]
fn each_planted_fault_gives_one_finding() {
    let folder = Folder::new();
    for (kind, field, value, rule) in [
        ("card_played", "cost_paid", json!(9), "optcg-not-enough-don"),
        ("card_played", "cost_paid", json!("1"), "invalid-value"),
        ("card_drawn", "player_id", json!("south"), "optcg-out-of-turn"),
        ("don_added", "total_active_after", json!(3), "optcg-don-total-mismatch"),
        ("don_added", "", json!(null), "optcg-don-count"),
        ("don_attached", "", json!(null), "optcg-misplaced-don"),
        ("phase_began", "turn_number", json!(2), "optcg-turn-number"),
        ("phase_began", "phase", json!("drew"), "optcg-unknown-name"),
        ("attack_declared", "", json!(null), "optcg-battle-step-order"),
        ("life_card_flipped", "", json!(null), "optcg-life-flip-count"),
    ] {
        let mut log = sample();
        let events = log["events"].as_array_mut().unwrap();
        let at = (0..events.len()).filter(|&at| events[at]["kind"] == kind).nth(1).unwrap();
        match field {
            "" => drop(events.remove(at)),
            _ => events[at][field] = value,
        }
        assert_eq!(rules_broken(folder.write_json("match.json", &log), &[]), [rule], "{kind} {field}");
    }
}

fn definition_drives_the_verdict(definition: &Value) {
    let folder = Folder::new();
    folder.write_json("match.json", &sample()).write_json("house/rules/games/any-name.json", definition);
    assert_eq!(rules_broken(&folder, &["--pack", "house"]), [""; 0]);
    for (pointer, value, rule) in [
        ("/zones/1/cap", json!(2), "optcg-zone-over-cap"),
        ("/zones/7/cap", json!(8), "optcg-zone-over-cap"),
        ("/zones/3/initial_content", json!("6 cards"), "optcg-opening-hand-size"),
        ("/phases/0/position", json!(6), "optcg-phase-order"),
        ("/phases/1/first_turn_modifier", json!(null), "optcg-draw-count"),
        ("/phases/2/actions/0", json!("add_3_don"), "optcg-don-count"),
        ("/phases/3/first_turn_modifier", json!("no_attacks_on_turn_2_by_either_player"), "optcg-first-turn-attack"),
        ("/combat_steps/1/who_acts", json!("attacker"), "optcg-out-of-turn"),
        ("/combat_steps/1/position", json!(5), "optcg-battle-step-order"),
        ("/damage_resolution_rule", json!("ties_favor_defender"), "optcg-damage-result"),
        ("/win_conditions/0/id", json!("other"), "optcg-unearned-result"),
        ("/deck_rules/main_deck_count", json!(40), "optcg-deck-size"),
        ("/deck_rules/max_copies_per_card_id", json!(3), "optcg-too-many-copies"),
    ] {
        let mut changed = definition.clone();
        *changed.pointer_mut(pointer).unwrap() = value;
        let broken = rules_broken(folder.write_json("house/rules/games/any-name.json", &changed), &["--pack", "house"]);
        assert!(broken.iter().any(|broken| broken == rule), "{pointer}: {broken:?}");
    }
}

#[test]
fn a_packs_definition_drives_the_verdict() {
    definition_drives_the_verdict(&yaml("rules/games/optcg.yaml"));
}

#[test]
fn the_publishers_document_is_clean_and_is_a_definition() {
    let Some(path) = shared("../spec/optcg-game-state.json") else { return };
    assert_eq!(Folder::new().run(&["check", &path, "--format", "json"]).findings(), [""; 0]);
    definition_drives_the_verdict(&serde_json::from_str(&std::fs::read_to_string(path).unwrap()).unwrap());
}

#[test]
fn a_definition_that_would_do_nothing_is_an_error() {
    let whole = yaml("rules/games/optcg.yaml");
    let misspelt = whole.to_string().replace(r#""cap":5"#, r#""caps":3"#);
    for (files, expected) in [
        (vec![("optcg.json", misspelt)], "`zones/1/cap` is missing"),
        (vec![("a.json", whole.to_string()), ("b.json", whole.to_string())], "defines the game `optcg` too"),
        (vec![("mgt.yaml", "id: mtg".to_owned())], "there is no game named `mgt`"),
    ] {
        let folder = Folder::new();
        for (name, text) in files {
            folder.write(&format!("house/rules/games/{name}"), text);
        }
        let ran = folder.write_json("match.json", &sample()).run(&["check", "match.json", "--pack", "house"]).exits(2);
        assert!(ran.stderr.contains(expected), "{}", ran.stderr);
    }
}

#[test]
fn fixing_stale_hashes_changes_nothing_else() {
    let mut document = yaml("rules/fixtures/optcg-schema.yaml");
    document["note"] = "два × 2".into();
    document["zones"][1]["cap"] = 60.into();
    let before = format!("{document:#}").replace('\n', "\r\n").replace("  ", "\t");
    let folder = Folder::new();
    let check = || folder.run(&["check", "state.json", "--format", "json"]).findings();
    folder.write("state.json", &before);
    assert_eq!(check(), ["optcg-stale-hash /@self_hash", "optcg-stale-hash /@content_hash"]);
    folder.run(&["check", "state.json", "--fix"]).exits(0);
    let without_hashes = |text: &str| text.split('"').filter(|part| !part.starts_with("sha256:")).collect::<String>();
    assert_eq!((check().len(), without_hashes(&folder.read("state.json"))), (0, without_hashes(&before)));
}

#[test]
fn no_damage_to_a_file_stops_a_run_or_hides_its_notation() {
    let mut opening = sample();
    opening["events"].as_array_mut().unwrap().truncate(55);
    for file in [opening, yaml("rules/fixtures/optcg-schema.yaml")] {
        let folder = Folder::new();
        folder.write_damaged(&file, 40);
        assert_eq!(folder.run(&["check", ".", "--format", "json"]).exits(1).json()["files"], 40);
    }
}
