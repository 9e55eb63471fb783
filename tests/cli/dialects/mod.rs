//! Games written as Forge would write them, set against the same games in plain notation.

mod exporter;
mod recorder;
mod source;

use std::collections::BTreeSet;
use std::io::Read;

use serde_json::{Value, json};

use self::source::text;
use crate::generator;
use crate::support::{Folder, shared};

/// Written from the description of the exporter.
const EXPORT: &str = include_str!("export.json");

fn games() -> Vec<Value> {
    [(0, 2), (1, 2), (4, 3)].map(|(seed, players)| generator::game(seed, players)).into()
}

/// `plain/`, `exported/` and `recorded/` each hold every game.
fn folder_of(games: &[Value]) -> Folder {
    let folder = Folder::new();
    for (at, (game, language)) in games.iter().zip(recorder::LANGUAGES.iter().cycle()).enumerate() {
        folder.write(&format!("plain/{at}.json"), game.to_string());
        folder.write(&format!("exported/{at}.json"), exporter::write(game).to_string());
        folder.write(&format!("recorded/{at}.json"), recorder::write(game, language).to_string());
    }
    folder
}

fn rows(folder: &Folder, path: &str) -> Vec<Value> {
    let mut rows = folder.run(&["eval", path, "--format=json"]).exits(0).list("rows");
    for row in &mut rows {
        (row["file"], row["event"]) = (Value::Null, Value::Null);
    }
    rows
}

fn assert_only_quirks_each_once(folder: &Folder) {
    let mut seen = BTreeSet::new();
    for found in folder.run(&["check", "exported", "recorded", "--format=json"]).exits(0).list("diagnostics") {
        let rule = text(&found["rule"]);
        // The recorder's summary does leave out players who lost.
        if rule != "player-missing-from-summary" {
            assert!(rule.starts_with("dialect-") || rule == "stack-without-ids", "{found}");
            assert!(seen.insert((found["file"].to_string(), rule.to_owned())), "twice: {found}");
        }
    }
    assert!(seen.len() > 10);
}

fn assert_converts_to_clean_files(folder: &Folder) {
    for dialect in ["exported", "recorded"] {
        folder.run(&["convert", dialect, "--to=mtg-replay", "--out", &format!("clean/{dialect}")]).exits(0);
    }
    folder.run(&["check", "clean", "--fail-on=note"]).exits(0);
}

#[test]
fn an_export_is_told_its_quirks_and_converted() {
    let folder = Folder::new();
    let checked = folder.write("sim.json", EXPORT).run(&["check", "sim.json", "--format=concise"]).exits(0);
    let converted = folder.run(&["convert", "sim.json", "--out=clean.json"]).exits(0);
    folder.run(&["check", "clean.json", "--fail-on=note"]).exits(0);
    let clean: Value = serde_json::from_str(&folder.read("clean.json")).unwrap();
    let events = source::items(&clean["events"]).iter();
    let events: String =
        events.map(|it| format!("{} {} {}\n", text(&it["t"]), text(&it["type"]), it["data"])).collect();
    insta::assert_snapshot!(format!("{}\n{}\n{events}", checked.screen(), converted.screen()));
    assert_eq!(folder.run(&["convert", "clean.json"]).exits(0).json(), clean);
}

#[test]
fn a_true_fault_in_an_export_is_found_where_it_is_written() {
    let faults = [
        ("/events/16/data/new_total", json!(-1), "life-total-mismatch"),
        ("/views_l2/0/after/players/P1/life", json!(19), "snapshot-life-mismatch"),
        ("/events/13/type", json!("TAPP"), "unknown-event-type"),
    ];
    for (pointer, value, rule) in faults {
        let (folder, mut export) = (Folder::new(), serde_json::from_str::<Value>(EXPORT).unwrap());
        *export.pointer_mut(pointer).unwrap() = value;
        let mut found =
            folder.write_json("a.json", &export).run(&["check", "--format=json"]).exits(1).list("diagnostics");
        found.retain(|found| found["severity"] == "error");
        let found: Vec<_> = found.iter().map(|found| (text(&found["rule"]), text(&found["pointer"]))).collect();
        assert_eq!(found, [(rule, pointer)]);
    }
}

#[test]
fn whole_numbers_with_a_point_change_nothing() {
    let folder = Folder::new();
    folder.write("a.json", EXPORT).write("b.json", EXPORT.replace("[4, 10]", "[4.0, 10.0]"));
    assert_eq!(rows(&folder, "b.json"), rows(&folder, "a.json"));
}

#[test]
fn each_quirk_is_reported_once_a_file() {
    assert_only_quirks_each_once(&folder_of(&games()));
}

#[test]
fn both_dialects_convert_to_clean_files() {
    assert_converts_to_clean_files(&folder_of(&games()));
}

#[test]
fn an_export_evaluates_as_the_game_that_it_records() {
    let folder = folder_of(&games());
    folder.run(&["convert", "exported", "--out=clean"]).exits(0);
    let expected = rows(&folder, "plain");
    assert!(!expected.is_empty());
    for path in ["exported", "clean"] {
        assert!(rows(&folder, path) == expected, "{path}");
    }
}

#[test]
fn only_a_quirk_that_loses_something_casts_doubt_on_an_evaluation() {
    let folder = folder_of(&games()[..1]);
    assert!(!folder.write("sim.json", EXPORT).run(&["eval", "sim.json"]).exits(0).stderr.contains("may be off"));
    assert!(folder.run(&["eval", "recorded"]).exits(0).stderr.contains("may be off"));
}

#[test]
fn a_pack_describes_a_dialect_of_its_own() {
    let dialect = "
id: table-app
title: the table app
needs: 1
signs: [{ at: /events/HEALTH }]
quirks:
  - id: health
    message: LIFE is called HEALTH
    rewrite: [{ at: [/events/HEALTH/type], set: LIFE }]
";
    let folder = Folder::new();
    folder.write("house/rules/dialects/table-app.yaml", dialect);
    folder.write("a.json", generator::game(0, 2).to_string().replace("\"LIFE\"", "\"HEALTH\""));
    let found = folder.run(&["check", "a.json", "--pack=house", "--format=json"]).exits(0).list("diagnostics");
    let messages: Vec<_> = found.iter().map(|found| text(&found["message"])).collect();
    assert_eq!(messages, ["the table app: LIFE is called HEALTH"]);
}

#[test]
fn shared_games_hold_up_in_both_dialects() {
    let Some(games) = shared("games") else { return };
    let read = |name: &str| {
        let (file, mut text) = (std::fs::File::open(format!("{games}/{name}.json.gz")).unwrap(), String::new());
        flate2::read::GzDecoder::new(file).read_to_string(&mut text).unwrap();
        serde_json::from_str::<Value>(&text).unwrap()
    };
    // A mulligan, a commander, spells cast in a combat of an unknown name, and a land played twice.
    let folder = folder_of(
        &[
            "constructed/constructed-00068",
            "commander/commander-00004",
            "constructed/constructed-00737",
            "constructed/constructed-00393",
        ]
        .map(read),
    );
    assert_only_quirks_each_once(&folder);
    assert_converts_to_clean_files(&folder);
}
