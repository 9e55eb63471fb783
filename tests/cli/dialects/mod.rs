//! Games written as Forge would write them, set against the same games in plain notation.

mod exporter;
mod oddities;
mod recorder;
mod serializer;
mod source;

use std::collections::BTreeSet;
use std::io::Read;
use std::path::PathBuf;

use serde_json::{Value, json};

use self::source::text;
use crate::generator;
use crate::support::{Folder, shared};

/// A small export, with only the keys that matter.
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
        folder.write(&format!("recorded/{at}.json"), recorder::write(game, language, at % 2 == 1).to_string());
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
        assert!(rule.starts_with("dialect-") || rule == "stack-without-ids", "{found}");
        assert!(seen.insert((found["file"].to_string(), found["message"].to_string())), "twice: {found}");
    }
    assert!(seen.len() > 10);
}

fn assert_converts_to_clean_files(folder: &Folder) {
    for dialect in ["exported", "recorded"] {
        folder.run(&["convert", dialect, "--to=mtg-replay", "--out", &format!("clean/{dialect}")]).exits(0);
    }
    // An export may never say whose a short-lived token is.
    folder.run(&["check", "clean", "--fail-on=note", "--ignore=move-without-owner"]).exits(0);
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
        let folder = Folder::new();
        let mut export = serde_json::from_str::<Value>(EXPORT).unwrap();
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

/// Some values of each row of a command's output.
fn columns(folder: &Folder, command: &str, path: &str, keys: &[&str]) -> Vec<Value> {
    let rows = folder.run(&[command, path, "--format=json"]).exits(0).list("rows");
    rows.iter().map(|row| keys.iter().map(|key| row[key].clone()).collect()).collect()
}

fn assert_plays_are_counted_right(folder: &Folder) {
    let keys = ["file", "player", "missed_land_drops", "spell_velocity"];
    let expected = columns(folder, "stats", "plain", &keys);
    let mut differences = Vec::new();
    for dialect in ["exported", "recorded"] {
        let found = columns(folder, "stats", dialect, &keys);
        assert_eq!(found.len(), expected.len());
        for (found, expected) in found.iter().zip(&expected) {
            if source::items(found)[1..] != source::items(expected)[1..] {
                differences.push(format!("{found}, not {expected}"));
            }
        }
    }
    // An export hides the discard of a drawn land, which now and then reads as a missed drop.
    assert!(differences.len() <= expected.len() / 200, "{differences:#?}");
}

#[test]
fn land_drops_and_spells_are_counted_as_in_the_game_that_was_played() {
    assert_plays_are_counted_right(&folder_of(&games()));
}

#[test]
fn a_recording_has_each_change_of_life_in_its_own_turn() {
    let game = generator::game(0, 2);
    let recorded = recorder::write(&game, &recorder::LANGUAGES[0], true);
    let plain = Folder::new().write_json("a.json", &recorded).run(&["convert", "a.json"]).exits(0).json();
    let ends = source::items(&game["views_l2"]);
    let read = source::items(&plain["views_l2"]);
    assert_eq!(read.len(), ends.len());
    for (end, read) in ends.iter().zip(read) {
        for (id, player) in source::members(&read["after"]["players"]) {
            assert_eq!(player["life"], end["after"]["players"][id]["life"], "{}", end["t_end"]);
        }
    }
}

#[test]
fn a_review_finds_no_mistake_that_the_game_lacks() {
    let folder = folder_of(&games()[..2]);
    let mistakes = |path: &str| -> Vec<String> {
        let lists = columns(&folder, "review", path, &["mistakes"]);
        let all = lists.iter().flat_map(|row| source::items(&row[0]));
        all.map(|mistake| format!("{} {}", mistake["turn"], mistake["rule"])).collect()
    };
    let made = mistakes("plain");
    for dialect in ["exported", "recorded"] {
        let found = mistakes(dialect);
        assert!(found.iter().all(|mistake| made.contains(mistake)), "{dialect}: {found:?}");
    }
}

#[test]
fn a_persons_slips_make_no_dialect() {
    let mut game = generator::game(0, 2);
    game["meta"]["win_condition"] = "South has lost on life".into();
    for event in game["events"].as_array_mut().unwrap() {
        let data = &mut event["data"];
        if let Some(attackers) = data["attackers"].as_object() {
            data["attackers"] = attackers.keys().cloned().collect();
        } else if data["to"] == "battlefield" {
            *data = json!({"card": data["obj"], "from": data["from"], "to": "P1:battlefield"});
        } else if data["type"] == "noncombat" {
            data["type"] = "spell".into();
        }
    }
    let mut by_id = game.clone();
    by_id["card_index"]["c1"] = json!({"name": "Plains", "cost": "no cost"});
    let folder = Folder::new();
    folder.write("a.json", game.to_string()).write("b.json", by_id.to_string());
    let found = folder.run(&["check", "a.json", "b.json", "--format=json"]).exits(1).findings();
    assert!(!found.iter().any(|found| found.starts_with("dialect-")), "{found:?}");
}

#[test]
fn odd_values_in_a_dialect_crash_nothing() {
    let game = generator::game(0, 2);
    let mut recorded = recorder::write(&game, &recorder::LANGUAGES[1], true);
    recorded["events"].as_array_mut().unwrap().truncate(90);
    for file in [serde_json::from_str(EXPORT).unwrap(), recorded] {
        let folder = Folder::new();
        folder.write_damaged(&file, 25);
        folder.run(&["check", "."]);
        folder.run(&["convert", ".", "--out=converted"]);
    }
}

/// `DIALECT_GAMES=100 cargo test --test cli hold_up` tries that many more, spread over all the shared games.
#[test]
fn shared_games_hold_up_in_both_dialects() {
    let Some(games) = shared("games") else { return };
    // A mulligan, a commander, a morph among four players, and a land played twice.
    let chosen = [
        "constructed/constructed-00068",
        "commander/commander-00004",
        "commander/commander-00128",
        "constructed/constructed-00393",
    ];
    let mut paths: Vec<PathBuf> = chosen.iter().map(|name| format!("{games}/{name}.json.gz").into()).collect();
    let more: usize = std::env::var("DIALECT_GAMES").map_or(0, |count| count.parse().unwrap());
    let kinds = ["commander", "constructed", "limited"].iter();
    let entries = kinds.flat_map(|kind| std::fs::read_dir(format!("{games}/{kind}")).unwrap());
    let mut all: Vec<PathBuf> = entries.map(|entry| entry.unwrap().path()).collect();
    all.sort();
    paths.extend((0..more).map(|number| all[number * all.len() / more].clone()));
    let read = |path: &PathBuf| {
        let mut text = String::new();
        flate2::read::GzDecoder::new(std::fs::File::open(path).unwrap()).read_to_string(&mut text).unwrap();
        serde_json::from_str::<Value>(&text).unwrap()
    };
    let folder = folder_of(&paths.iter().map(read).collect::<Vec<_>>());
    assert_only_quirks_each_once(&folder);
    assert_plays_are_counted_right(&folder);
    assert_converts_to_clean_files(&folder);
}
