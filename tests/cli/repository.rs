//! What a repository uses: the config, versions, baselines and fixes.

use serde_json::Value;

use crate::generator::{game, readable};
use crate::support::{Folder, example};

#[test]
fn the_config_regrades_overrides_excludes_and_suppresses() {
    let cases = [
        ("{}", vec!["archive/old.json error", "new.json error"]),
        ("rules: { life-total-mismatch: off }", vec![]),
        ("exclude: archive", vec!["new.json error"]),
        (
            "overrides: [{ files: 'archive/**', rules: { life-total-mismatch: note } }]",
            vec!["archive/old.json note", "new.json error"],
        ),
        ("suppress: [{ files: new.json, pointer: /events/186 }]", vec!["archive/old.json error"]),
        ("suppress: [{ files: new.json, pointer: /events/18 }]", vec!["archive/old.json error", "new.json error"]),
        ("suppress: [{ rules: life-total-mismatch, pointer: /events/*/data }]", vec![]),
    ];
    let folder = Folder::new();
    folder.write("new.json", example("broken.json")).write("archive/old.json", example("broken.json"));
    for (config, expected) in cases {
        let found = folder.write("manalint.yaml", config).run(&["check", "--format", "json"]).list("diagnostics");
        let line = |found: &Value| format!("{} {}", found["file"], found["severity"]).replace('"', "");
        assert_eq!(found.iter().map(line).collect::<Vec<_>>(), expected, "{config}");
    }
}

#[test]
fn the_config_is_found_upward_and_its_globs_start_from_its_folder() {
    let folder = Folder::new();
    folder.write("archive/old.json", example("broken.json"));
    for (glob, code) in [("archive/*", 0), ("/old.json", 1)] {
        folder.write("manalint.yaml", format!("suppress: [{{ files: {glob} }}]"));
        let ran = folder.command(&["check"]).current_dir(folder.path("archive")).output().unwrap();
        assert_eq!(ran.status.code(), Some(code), "{glob}");
    }
}

#[test]
fn init_writes_a_working_config_and_keeps_an_existing_one() {
    let folder = Folder::new();
    folder.write("game.json", example("game.json")).run(&["init"]).exits(0);
    folder.run(&["check"]).exits(0);
    folder.write("manalint.yaml", "# mine\n").run(&["init"]).exits(2);
    assert_eq!(folder.read("manalint.yaml"), "# mine\n");
}

#[test]
fn a_version_out_of_range_names_a_command_that_mends_it() {
    let folder = Folder::new();
    folder.write("game.json", example("game.json")).write("manalint.yaml", "require-version: '~1.5'");
    folder.run(&["check", "--require-version", ">=1.5, <2"]).exits(0);
    let found = folder.run(&["check", "--format", "json"]).exits(1).list("diagnostics").remove(0);
    assert_eq!(found["pointer"], "/version");
    let (_, command) = found["help"].as_str().unwrap().split_once("manalint ").unwrap();
    folder.run(&command.split_whitespace().collect::<Vec<_>>()).exits(0);
    folder.run(&["check"]).exits(0);
}

#[test]
fn a_baseline_hides_old_findings_through_reformatting_but_not_new_ones() {
    let folder = Folder::new();
    folder.write("game.json", example("broken.json")).write("manalint.yaml", "baseline: known.json");
    assert!(folder.run(&["check"]).exits(2).stderr.contains("--update-baseline"));
    folder.run(&["check", "--update-baseline"]).exits(0);
    insta::assert_snapshot!(folder.read("known.json"));
    let mut game: Value = serde_json::from_str(&example("broken.json")).unwrap();
    folder.write_json("game.json", &game).run(&["check"]).exits(0);
    game["events"][3]["type"] = "DRAWW".into();
    let found = folder.write_json("game.json", &game).run(&["check", "--format", "json"]).exits(1).list("diagnostics");
    assert_eq!(found.iter().map(|found| &found["rule"]).collect::<Vec<_>>(), ["unknown-event-type"]);
}

#[test]
fn a_fix_changes_only_what_is_wrong_and_only_once() {
    let clean = readable(&game(3, 2));
    let mut shifted = game(3, 2);
    let shift = |index: &mut Value| *index = (index.as_i64().unwrap() + i64::from(index.as_i64().unwrap() > 40)).into();
    shifted["events"].as_array_mut().unwrap().iter_mut().for_each(|event| shift(&mut event["i"]));
    for unit in shifted["views_l2"].as_array_mut().unwrap() {
        for key in ["l1_range", "decision_events"] {
            unit[key].as_array_mut().unwrap().iter_mut().for_each(shift);
        }
        for item in unit["stack"].as_array_mut().unwrap() {
            item.get_mut("linked_decision_event").filter(|index| index.is_number()).into_iter().for_each(shift);
        }
    }
    let slipped = clean.replacen("\"seed\": 3,", "\"seed\": 3", 1).replacen("\n  ]", ",\n  ]", 1);
    for broken in [readable(&shifted), slipped] {
        let folder = Folder::new();
        assert!(folder.write("game.json", &broken).run(&["check", "--diff"]).exits(1).stdout.contains("\n+"));
        assert_eq!(folder.read("game.json"), broken);
        assert!(folder.pipe(&["check", "-", "--fix"], broken.as_bytes()).exits(0).stdout == clean);
        folder.run(&["check", "--fix"]).exits(0);
        assert!(folder.read("game.json") == clean);
        assert_eq!(folder.run(&["check", "--diff"]).exits(0).stdout, "");
    }
}

#[test]
fn a_guess_needs_unsafe_fixes() {
    let (folder, clean) = (Folder::new(), example("game.json"));
    let misspelt = clean.replacen("\"PLAY_LAND\"", "\"PLAY_LNAD\"", 1);
    folder.write("game.json", &misspelt).run(&["check", "--fix"]).exits(1);
    assert!(folder.read("game.json") == misspelt);
    folder.run(&["check", "--fix", "--unsafe-fixes"]).exits(0);
    assert!(folder.read("game.json") == clean);
}

#[test]
fn a_file_that_cannot_be_replaced_stays_whole() {
    let folder = Folder::new();
    let mut permissions =
        folder.write("game.json", example("broken.json")).path("game.json").metadata().unwrap().permissions();
    permissions.set_readonly(true);
    std::fs::set_permissions(folder.path("game.json"), permissions).unwrap();
    assert!(folder.run(&["check", "--fix"]).exits(2).stderr.contains("read-only"));
    assert!(folder.read("game.json") == example("broken.json"));
    assert_eq!(std::fs::read_dir(folder.path("")).unwrap().count(), 1);
}
