//! Commands given an MTG Arena log.

#[allow(dead_code, reason = "the importer's own tests use the rest")]
#[path = "../../src/formats/arena/tests/log.rs"]
pub mod log;

use std::io::{BufRead, BufReader, Write};

use serde_json::{Value, json};

use self::log::{ACCOUNT_ID, BATTLEFIELD, Log, SCREEN_NAME, WARDEN, card, change_states, json_lines, note, step, zone};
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
    let folder = folder_with_log();
    let packed = gzip(&two_games("m"));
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

/// A pack whose one rule fires on each land drop.
fn folder_with_land_rule() -> Folder {
    let folder = Folder::new();
    let rule =
        "id: land\nseverity: warning\non: [PLAY_LAND]\nmessage: ${event.data.card_name}, ${event.at(\"/a\").text}\n";
    folder.write("pack/rules/lint/mtg/land.yaml", rule);
    folder
}

#[test]
fn a_finding_points_at_the_state_in_the_log_that_it_comes_from() {
    let folder = folder_with_land_rule();
    let entries = won_game("m").entries();
    let shapes = [
        won_game("m").text,
        won_game("m").text.replace('\n', "\r\n"),
        format!("{:#}", Value::from(entries.clone())),
        Value::from(entries).to_string(),
    ];
    for text in shapes {
        folder.write("Player.log", &text);
        let found = folder.run(&["check", "Player.log", "--pack=pack", "--format=json"]).exits(0).list("diagnostics");
        let first = &found[0];
        assert_eq!((&first["path"], &first["file"]), (&json!("Player.log"), &json!("Player.log#1")));
        assert_eq!(first["message"], "Plains, \"P1\"");

        let state = text[..text.find("PlayLand").unwrap()].rfind("\"gameStateMessage\"").unwrap();
        let before: Vec<&str> = text[..state].split('\n').collect();
        let column = before.last().unwrap().chars().count() + 1;
        assert_eq!((&first["line"], &first["column"]), (&json!(before.len()), &json!(column)));
    }
}

#[test]
fn each_output_shows_the_logs_own_line_and_nothing_private() {
    let folder = folder_with_land_rule();
    folder.write("Player.log", won_game("m").text);
    let check = |format: &str| folder.run(&["check", "Player.log", "--pack=pack", "--format", format]).exits(0);
    let sarif = &check("sarif").json()["runs"][0]["results"][0]["locations"][0]["physicalLocation"];
    let shown = format!("{}\n{}\n{sarif}", check("pretty").stdout, check("github").stdout);
    assert!(!shown.contains(ACCOUNT_ID) && !shown.contains(SCREEN_NAME));
    insta::assert_snapshot!(shown);
}

#[test]
fn an_option_for_logs_says_when_no_input_is_one() {
    let folder = folder_with_log();
    folder.run(&["convert", "Player.log", "--game=1", "--out=game.json"]).exits(0);
    let ran = folder.run(&["convert", "game.json", "--anonymize", "--game=2"]).exits(0);
    for option in ["--anonymize", "--game"] {
        assert!(ran.stderr.contains(&format!("{option} has no effect, since no input is an Arena log")), "{ran:#?}");
    }
    let ran = folder.run(&["check", "game.json", "Player.log", "--anonymize", "--game=1"]).exits(0);
    assert!(!ran.stderr.contains("no effect"), "{}", ran.stderr);
}

#[test]
fn the_library_reads_each_game_of_a_log() {
    let analyzer = manalint::Analyzer::new(manalint::Options::default()).unwrap();
    let log = gzip(&two_games("match-1"));
    let mut games: Vec<usize> = analyzer.evaluate(&log).unwrap().iter().map(|standing| standing.game).collect();
    games.dedup();
    assert_eq!(games, [1, 2]);
    assert_eq!(analyzer.review(&log, Some("P1")).unwrap().len(), 2);
    assert_eq!(analyzer.fix(&log).unwrap().bytes, log);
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

/// Runs a command with `--arena`, in the home folder `home`.
fn with_arena(folder: &Folder, args: &[&str]) -> std::process::Output {
    let mut command = folder.command(&[args, &["--arena"]].concat());
    command.env("HOME", folder.path("home")).env("USERPROFILE", folder.path("home")).env_remove("WINEPREFIX");
    command.output().unwrap()
}

#[test]
fn arena_finds_the_log_in_each_usual_place() {
    const PROTON: &str = "steamapps/compatdata/2141910/pfx/drive_c/users/steamuser/AppData/LocalLow";
    let places = [
        "home/Library/Logs".to_owned(),
        "home/AppData/LocalLow".to_owned(),
        format!("home/.local/share/Steam/{PROTON}"),
        format!("home/.var/app/com.valvesoftware.Steam/.local/share/Steam/{PROTON}"),
        format!("other drive/{PROTON}"),
        "home/Games/arena/drive_c/users/me/AppData/LocalLow".to_owned(),
        "home/.wine/drive_c/users/me/AppData/LocalLow".to_owned(),
    ];
    for place in places {
        let folder = Folder::new();
        let libraries = format!("\"1\"\n{{\n\t\"path\"\t\t\"{}\"\n}}\n", folder.path("other drive").display());
        folder.write("home/.steam/steam/steamapps/libraryfolders.vdf", libraries);
        assert_eq!(with_arena(&folder, &["check"]).status.code(), Some(2));
        folder.write(&format!("{place}/Wizards Of The Coast/MTGA/Player.log"), two_games("m"));
        assert!(
            String::from_utf8_lossy(&with_arena(&folder, &["check"]).stderr).contains("Checked 2 files"),
            "{place}"
        );
    }
}

fn won_game(match_id: &str) -> Log {
    let mut log = Log::new(match_id);
    log.skirmish().concede_to(1);
    log
}

#[test]
fn an_extract_is_read_under_any_name_and_in_any_encoding() {
    let entries = won_game("m").entries();
    let lines = json_lines(&entries);
    let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect::<Vec<u8>>();
    let files = [
        ("game.jsonl", lines.clone().into_bytes()),
        ("game.json", format!("{:#}", Value::from(entries)).into_bytes()),
        ("game.json.gz", gzip(&lines)),
        ("commented.txt", format!("# A short game\n{lines}").into_bytes()),
        ("noisy.log", format!("{}{lines}", "Unloading 6 unused assets\n".repeat(4000)).into_bytes()),
        ("Player.log.1", utf16(&format!("\u{feff}{lines}"), u16::to_le_bytes)),
        ("unmarked.log", utf16(&lines, u16::to_be_bytes)),
    ];
    let folder = Folder::new();
    let expected = folder.write("Player.log", &won_game("m").text).run(&["convert", "Player.log"]).exits(0).stdout;
    for (name, bytes) in &files {
        let path = format!("all/{name}");
        assert_eq!(folder.write(&path, bytes).run(&["convert", &path]).exits(0).stdout, expected, "{name}");
        assert_eq!(folder.pipe(&["convert", "-"], bytes).exits(0).stdout, expected, "{name}");
    }
    assert_eq!(folder.run(&["check", "all", "--format=json"]).exits(0).json()["files"], files.len());
}

#[test]
fn input_format_forces_the_reader() {
    let folder = Folder::new();
    let disguised = format!("{{\"made for\": \"mtg-replay\"}}\n{}", json_lines(&won_game("m").entries()));
    folder.write("game.jsonl", &disguised).write("notes.txt", "no game here");
    assert!(folder.run(&["convert", "game.jsonl"]).stdout.is_empty());
    let named = folder.run(&["convert", "game.jsonl", "--input-format=arena"]);
    let piped = folder.pipe(&["convert", "-", "--input-format=arena"], disguised.as_bytes());
    for ran in [named, piped] {
        assert_eq!(ran.exits(0).json()["meta"]["winner"], "P1");
    }
    let ran = folder.run(&["check", "notes.txt", "--input-format=arena"]).exits(2);
    assert!(ran.stderr.contains("holds no message of a match"), "{}", ran.stderr);
}

#[test]
fn any_stretch_of_a_game_can_be_checked_evaluated_and_reviewed() {
    let entries = won_game("m").entries();
    let folder = Folder::new();
    // Each stretch has a time of its own, so that none is taken for the rest of another.
    let mut count: u64 = 0;
    for start in 2..entries.len() - 1 {
        for end in start + 1..=entries.len() {
            count += 1;
            let text = json_lines(&entries[start..end]).replace("1709251198000", &(count * 3_600_000).to_string());
            folder.write(&format!("cuts/{start}-{end}.log"), text.replace("\"m\"", &format!("\"m{count}\"")));
        }
    }
    let checked = folder.run(&["check", "cuts", "--fail-on=note", "--format=json"]).exits(0).json();
    assert!(checked["files"].as_u64().unwrap() * 10 > count * 9, "{checked}");
    folder.run(&["eval", "cuts"]).exits(0);
    folder.run(&["review", "cuts", "--format=json"]).exits(0);
}

#[test]
fn a_game_split_over_logs_is_one_game() {
    let folder = Folder::new();
    let expected = folder.write("whole.log", &won_game("m").text).run(&["convert", "whole.log"]).exits(0).stdout;
    let mut log = Log::new("m");
    let earlier = log.skirmish().restart();
    let logs = "home/Library/Logs/Wizards Of The Coast/MTGA";
    let [previous, current] = ["Player-prev.log", "Player.log"].map(|name| format!("{logs}/{name}"));
    folder.write(&previous, earlier).write(&current, &log.concede_to(1).text);
    // An archive log may end anywhere, and the next one then has no whole state.
    let entries = won_game("m").entries();
    for (name, part) in [("c.log", &entries[..5]), ("a.log", &entries[5..8]), ("b.log", &entries[8..])] {
        folder.write(&format!("archive/{name}"), json_lines(part));
    }
    let inputs: [&[&str]; 4] = [&[logs], &[&previous, &current], &[&current, &previous], &["archive"]];
    for paths in inputs {
        for threads in ["--threads=1", "--threads=3"] {
            let ran = folder.run(&[&["convert", threads], paths].concat()).exits(0);
            assert_eq!(ran.stdout, expected, "{paths:?}");
            assert!(!ran.stderr.contains("unfinished"), "{}", ran.stderr);
        }
    }
    assert_eq!(String::from_utf8_lossy(&with_arena(&folder, &["convert"]).stdout), expected);
}

#[test]
fn parts_of_different_games_are_not_joined() {
    let mut one = Log::new("one");
    let mut other = Log::new("other");
    other.skirmish().restart();
    let folder = Folder::new();
    folder.write("logs/a.log", &one.skirmish().text).write("logs/b.log", &other.concede_to(1).text);
    assert_eq!(folder.run(&["check", "logs", "--format=json"]).exits(0).json()["files"], 2);
}

#[test]
fn a_game_voided_before_play_is_neither_won_nor_counted_against_the_win_rate() {
    let mut voided = Log::new("v");
    voided.deal();
    let mut end = voided.info("GameOver");
    end["results"] = json!([{"scope": "MatchScope_Game", "result": "ResultType_Draw", "reason": "ResultReason_Force"}]);
    voided.diff(&json!({"gameInfo": end}));
    let folder = Folder::new();
    folder.write("Player.log", [won_game("m").text, voided.text].concat());
    folder.run(&["check", "Player.log", "--fail-on=note"]).exits(0);
    let totals = folder.run(&["stats", "Player.log", "--format=json"]).exits(0).json()["totals"].clone();
    assert_eq!((&totals["games"], &totals["voided"]), (&json!(2), &json!(1)));
    assert_eq!((&totals["decks"][0]["games"], &totals["decks"][0]["win_rate"]), (&json!(1), &json!(1.0)));
    assert!(folder.run(&["stats", "Player.log"]).stdout.starts_with("2 games, 1 voided before play"));
}

#[test]
fn a_token_that_phases_out_is_off_the_board_and_comes_back_ready_to_attack() {
    let token = |zone_id: u32, extra: &Value| {
        let mut token =
            card(310, 9000, 1, &json!({"type": "GameObjectType_Token", "zoneId": zone_id, "uniqueAbilities": []}));
        log::merge(&mut token, extra);
        token
    };
    let change = |kind: &str, zone_id: u32, permanents: &[u32]| {
        let zones = [zone(BATTLEFIELD, permanents)];
        let notes = [note(kind, 0, 310, &Value::Null)];
        json!({"zones": zones, "gameObjects": [token(zone_id, &Value::Null)], "annotations": notes})
    };
    let mut log = Log::new("m");
    log.deal().turn(1).diff(&change("TokenCreated", BATTLEFIELD, &[310]));
    log.diff(
        &json!({"annotations": [note("CounterAdded", 0, 310, &json!({"counter_type": 1, "transaction_amount": 1}))]}),
    );
    log.diff(&change("PhasedOut", 12, &[])).turn(2).turn(3).diff(&change("PhasedIn", BATTLEFIELD, &[310]));
    let attacking = json!({"attackState": "AttackState_Attacking", "attackInfo": {"targetId": 2}});
    log.diff(&json!({"annotations": [step(1, 3, 5)], "gameObjects": [token(BATTLEFIELD, &attacking)]})).turn(4);
    let folder = Folder::new();
    folder.write("Player.log", &log.text).run(&["check", "Player.log", "--fail-on=note"]).exits(0);
    let rows = folder.run(&["eval", "Player.log", "--format=json"]).exits(0).list("rows");
    let board = |turn: u32| {
        let row = rows.iter().find(|row| row["turn"] == turn && row["player"] == "P1").unwrap();
        row["board_presence"].as_f64().unwrap()
    };
    assert!(board(1) == 0.0 && board(2) == 0.0 && board(3) > 0.0, "{rows:?}");
}

#[test]
fn the_hint_for_unknown_cards_depends_on_what_is_missing() {
    let folder = folder_with_log();
    let without = folder.run(&["check", "Player.log"]).exits(0).stderr;
    assert!(without.contains("there is no card database") && without.contains("cards update"), "{without}");
    folder.write(
        "cards.jsonl",
        r#"{"object": "card", "name": "Lamp Warden", "type_line": "Creature", "layout": "normal"}"#,
    );
    let with = folder.run(&["check", "Player.log", "--cards=cards.jsonl"]).exits(0).stderr;
    assert!(with.contains(&format!("Arena id {WARDEN}")) && with.contains("cards import cards.csv"), "{with}");
}

/// Without these, a cancelled cast whose undo was too large to print looks like a gap.
const MOVE_ANNOTATIONS: [&str; 2] = ["ObjectIdChanged", "ZoneTransfer"];
const OTHER_ANNOTATIONS: [&str; 21] = [
    "AbilityInstanceCreated",
    "AbilityInstanceDeleted",
    "Attachment",
    "AttachmentCreated",
    "CastingTimeOption",
    "Counter",
    "CounterAdded",
    "CounterRemoved",
    "DamageDealt",
    "LossOfGame",
    "ManaPaid",
    "ModifiedLife",
    "NewTurnStarted",
    "PhaseOrStepModified",
    "ResolutionComplete",
    "ResolutionStart",
    "RevealedCardCreated",
    "Shuffle",
    "TappedUntappedPermanent",
    "TokenCreated",
    "UserActionTaken",
];

fn drop_annotations(entry: &mut Value, kind: &str) {
    let kind = Value::from(format!("AnnotationType_{kind}"));
    change_states(entry, |state| {
        for list in ["annotations", "persistentAnnotations"] {
            if let Some(Value::Array(notes)) = state.get_mut(list) {
                notes.retain(|note| !note["type"].as_array().unwrap().contains(&kind));
            }
        }
    });
}

/// The result, the players, the size of each zone, and how each permanent stands.
fn last_state(game: &Value) -> Value {
    let Some(unit) = game["views_l2"].as_array().unwrap().last() else { return Value::Null };
    let state = &unit["after"];
    let mut sizes = serde_json::Map::new();
    for (name, zone) in state["zones"].as_object().unwrap() {
        sizes.insert(name.clone(), zone.as_array().map_or(zone["count"].clone(), |cards| cards.len().into()));
    }
    let mut permanents = Vec::new();
    for object in state["objects"].as_object().unwrap().values().filter(|object| object["zone"] == "battlefield") {
        let fields = ["controller", "tapped", "counters", "damage_marked"].map(|field| &object[field]);
        permanents.push(json!([fields, object["notes"]["power"], object["attached_to"].is_null()]).to_string());
    }
    permanents.sort();
    json!([game["meta"]["winner"], game["meta"]["turns"], state["players"], sizes, permanents])
}

fn survives_without_each(kinds: &[&str], entries: &[Value]) {
    let folder = Folder::new();
    let last_states = |kind: &str| {
        let mut entries = entries.to_vec();
        for entry in &mut entries {
            drop_annotations(entry, kind);
        }
        let log = format!("{kind}.log");
        let out = format!("without-{kind}");
        folder.write(&log, json_lines(&entries)).run(&["convert", &log, "--out", &out]).exits(0);
        folder.run(&["check", &out, "--fail-on=warning"]).exits(0);
        let mut files: Vec<_> =
            std::fs::read_dir(folder.path(&out)).unwrap().map(|file| file.unwrap().path()).collect();
        files.sort();
        let read = |file| last_state(&serde_json::from_slice(&std::fs::read(file).unwrap()).unwrap());
        files.into_iter().map(read).collect::<Vec<_>>()
    };
    let expected = last_states("Nothing");
    for kind in kinds {
        assert_eq!(last_states(kind), expected, "without {kind}");
    }
}

#[test]
fn a_game_ends_the_same_without_any_one_kind_of_annotation() {
    survives_without_each(&[&MOVE_ANNOTATIONS[..], &OTHER_ANNOTATIONS].concat(), &won_game("m").entries());
}

/// One log, or with `EVERY_LOG=1` all of them.
#[test]
fn shared_games_end_the_same_without_any_one_kind_of_annotation() {
    let Some(logs) = shared("arena") else { return };
    let wants_all = std::env::var_os("EVERY_LOG").is_some();
    for file in std::fs::read_dir(logs).unwrap() {
        let path = file.unwrap().path();
        let name = path.to_string_lossy();
        let is_sample = name.contains("06-17_1543");
        let has_games = name.ends_with(".gz") && !name.contains("draft-only");
        let is_wanted = is_sample || (wants_all && has_games);
        if !is_wanted {
            continue;
        }
        let lines = BufReader::new(flate2::read::GzDecoder::new(std::fs::File::open(&path).unwrap())).lines();
        let lines = lines.map(Result::unwrap).filter(|line| line.contains("\"gameStateMessage\""));
        let mut entries: Vec<Value> = lines.filter_map(|line| serde_json::from_str(&line).ok()).collect();
        // The list of legal actions is most of a state, and is never read.
        for entry in &mut entries {
            change_states(entry, |state| state["actions"] = Value::Null);
        }
        survives_without_each(&OTHER_ANNOTATIONS, &entries);
        if is_sample {
            survives_without_each(&MOVE_ANNOTATIONS, &entries);
        }
    }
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
