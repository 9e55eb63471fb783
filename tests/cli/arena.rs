//! Commands given an MTG Arena log.

#[allow(dead_code, reason = "the importer's own tests use the rest")]
#[path = "../../src/formats/arena/tests/log.rs"]
mod log;

use std::io::Write;

use serde_json::{Value, json};

use self::log::{ACCOUNT_ID, Log, SCREEN_NAME};
use crate::support::{Folder, shared};

/// A match whose second game is still going.
fn two_games(match_id: &str) -> String {
    let mut log = Log::new(match_id);
    log.skirmish().concede_to(1).deal().turn(1).play_land();
    log.text
}

fn folder_with_log() -> Folder {
    let folder = Folder::new();
    folder.write("Player.log", two_games("m"));
    folder
}

fn gzip(text: &str) -> Vec<u8> {
    let mut packer = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    packer.write_all(text.as_bytes()).unwrap();
    packer.finish().unwrap()
}

#[test]
fn a_log_is_checked_whether_plain_gzipped_piped_or_in_a_folder() {
    let (folder, packed) = (folder_with_log(), gzip(&two_games("m")));
    folder.write("old/games.log.gz", &packed).write("old/build.log", "compiling");
    let runs = [
        folder.run(&["check", "--format=json", "Player.log"]),
        folder.run(&["check", "--format=json", "old"]),
        folder.pipe(&["check", "--format=json", "-"], two_games("m").as_bytes()),
        folder.pipe(&["check", "--format=json", "-"], &packed),
    ];
    for ran in runs {
        let ran = ran.exits(0);
        assert_eq!((&ran.json()["files"], &ran.json()["diagnostics"]), (&json!(2), &json!([])));
        assert!(ran.stderr.contains("#2: unfinished"), "{}", ran.stderr);
    }
}

#[test]
fn game_picks_one_and_a_wrong_number_lists_them() {
    let folder = folder_with_log();
    let rows = folder.run(&["eval", "Player.log", "--game=2", "--format=json"]).exits(0).list("rows");
    assert!(!rows.is_empty() && rows.iter().all(|row| row["file"] == "Player.log#2"));
    insta::assert_snapshot!(folder.run(&["eval", "Player.log", "--game=3"]).exits(2).stderr);
}

#[test]
fn a_command_that_wants_one_game_lists_several_and_takes_an_only_one() {
    let folder = folder_with_log();
    let ran = folder.run(&["convert", "Player.log"]).exits(2);
    assert!(ran.stdout.is_empty() && ran.stderr.contains("choose one with --game N"), "{ran:#?}");
    folder.write("Player.log", &Log::new("m").skirmish().text);
    assert_eq!(folder.run(&["convert", "Player.log"]).exits(0).json()["meta"]["game_id"], "m-1");
}

#[test]
fn a_log_with_no_game_says_how_to_get_one() {
    for (setting, cause) in [("DISABLED", "detailed logs are off"), ("ENABLED", "Player-prev.log")] {
        let folder = Folder::new();
        let ran =
            folder.write("Player.log", format!("DETAILED LOGS: {setting}\n")).run(&["eval", "Player.log"]).exits(2);
        assert!(ran.stderr.contains(cause) && ran.stderr.contains("Plugin Support"), "{}", ran.stderr);
    }
}

#[test]
fn convert_writes_a_file_for_each_game_without_private_names() {
    let folder = folder_with_log();
    folder.run(&["convert", "Player.log", "--to=mtg-replay", "--out=games", "--anonymize"]).exits(0);
    for (name, winner) in [("games/m-1.json", json!("P1")), ("games/m-2.json", Value::Null)] {
        let text = folder.read(name);
        assert_eq!(serde_json::from_str::<Value>(&text).unwrap()["meta"]["winner"], winner);
        assert!(!text.contains(ACCOUNT_ID) && !text.contains(SCREEN_NAME));
    }
    folder.run(&["check", "games", "--fail-on=note"]).exits(0);
}

#[test]
fn a_match_id_cannot_steer_where_a_game_is_written() {
    let folder = Folder::new();
    folder.write("Player.log", two_games("../stray")).run(&["convert", "Player.log", "--out=games"]).exits(0);
    assert_eq!(std::fs::read_dir(folder.path("games")).unwrap().count(), 2);
    assert!(!folder.path("stray-1.json").exists());
}

#[test]
fn arena_finds_the_log_in_its_usual_place() {
    let folder = Folder::new();
    let run = || {
        let mut command = folder.command(&["check", "--arena"]);
        command.env("HOME", folder.path("home")).env("USERPROFILE", folder.path("home")).output().unwrap()
    };
    assert_eq!(run().status.code(), Some(2));
    folder.write("home/Library/Logs/Wizards Of The Coast/MTGA/Player.log", two_games("m"));
    assert!(String::from_utf8_lossy(&run().stderr).contains("Checked 2 files"));
}

/// These have the most to go wrong: gaps, reconnections, an undo too large to print, a commander.
#[test]
fn the_hardest_shared_logs_have_no_errors_or_warnings() {
    let (Some(logs), Some(cards)) = (shared("arena"), shared("cards/cards.jsonl.gz")) else { return };
    let names = ["04-27_2230", "04-29_2128", "06-17_1833_standard-brawl"];
    let [first, second, third] = names.map(|name| format!("{logs}/session_2026-{name}.log.gz"));
    let ran = Folder::new().run(&["check", &first, &second, &third, "--cards", &cards, "--fail-on=warning"]).exits(0);
    assert!(ran.stderr.contains("Checked 6 files"), "{}", ran.stderr);
}
