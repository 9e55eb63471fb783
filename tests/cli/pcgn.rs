//! PCGN and handwritten sheets: checked, fixed, evaluated and converted.

use fastrand::Rng;
use serde_json::{Value, json};

use crate::generator::game;
use crate::support::{Folder, project};

const SHEET: &str = "round-3.pcgn";
const JSON: &str = "game.pcgn.json";

fn sample(name: &str) -> String {
    std::fs::read_to_string(project(&format!("examples/pcgn/{name}"))).unwrap()
}

fn with_cards(arguments: &[&str], text: &str) -> crate::support::Ran {
    let cards = project("examples/pcgn/cards.json");
    Folder::new().pipe(&[arguments, &["-", "--cards", &cards]].concat(), text.as_bytes())
}

/// Each finding's rule, line and column.
fn findings(text: &str) -> Vec<(String, u64, u64)> {
    let brief = |one: &Value| {
        let rule = one["rule"].as_str().unwrap().trim_start_matches("pcgn-").to_owned();
        (rule, one["line"].as_u64().unwrap(), one["column"].as_u64().unwrap())
    };
    with_cards(&["check", "--format", "json"], text).list("diagnostics").iter().map(brief).collect()
}

fn convert(text: &str, to: &str) -> Value {
    with_cards(&["convert", "--to", to], text).exits(0).json()
}

/// As `player phrase`.
fn moves(text: &str) -> Vec<String> {
    let brief = |entry: &Value| format!("{} {}", entry["player"].as_str().unwrap(), entry["move"].as_str().unwrap());
    convert(text, "pcgn")["game"].as_array().unwrap().iter().map(brief).collect()
}

#[test]
fn folders_and_hooks_find_both_forms_and_skip_other_text() {
    let folder = Folder::new();
    folder.write("games/a.pcgn", sample(SHEET)).write("games/b.txt", sample(SHEET)).write("games/c.json", sample(JSON));
    folder.write("games/notes.txt", "Play nice.\nland ho\nand a -> b > c\n");
    folder.write("games/chess.txt", "[Event \"Open\"]\n[White \"North\"]\n\n1. e4 e5\n");
    let named = ["--skip-foreign", "games/a.pcgn", "games/b.txt", "games/c.json", "games/notes.txt", "games/chess.txt"];
    for paths in [&["games"][..], &named] {
        let report = folder.run(&[&["check", "--format", "json"], paths].concat()).exits(0).json();
        assert_eq!((&report["files"], &report["diagnostics"]), (&json!(3), &json!([])));
    }
}

#[test]
fn a_short_sheet_with_a_bad_line_is_still_a_sheet() {
    let folder = Folder::new();
    folder.write("short.txt", "mull to 6\nT1 land Swamp\n").write("plans.txt", "Tuesday\n2. land a job\nrest\n");
    folder.write("manual.txt", "Options\n*\n[format NAME]\n");
    for path in ["short.txt", "."] {
        assert_eq!(folder.run(&["check", path, "--format", "json"]).findings(), ["pcgn-unreadable-move /game/0/move"]);
    }
}

#[test]
fn one_fault_planted_in_the_json_gives_one_finding_at_its_place() {
    let entry = |player, phrase| format!("{{\"player\": \"{player}\", \"move\": \"{phrase}\"}},");
    let (pass, land) = (entry(1, "turn>next"), entry(2, "hand>Mountain>battlefield"));
    let faults = [
        ("2026.11.06", "2026.11.31", ("invalid-date", 5, 13)),
        ("\"1-0\"", "\"2-1\"", ("invalid-result", 10, 15)),
        ("hand>Grizzly Bears>", "hand>Hill Giant>", ("card-not-in-hand", 60, 35)),
        ("hand>Raging Goblin>", "hand>Raging Gobiln>", ("misspelt-card", 36, 35)),
        ("Lightning Bolt>stack", "Lightning Bolt>stak", ("unknown-zone", 51, 50)),
        ("hand>Llanowar Elves>", "hand>Llanowar Elves ", ("unreadable-move", 30, 30)),
        ("activate>Llanowar Elves", "activate>Craw Wurm", ("card-not-in-play", 44, 39)),
        ("activate>Forest, 1", "activate>Forest, 0", ("ability-number", 29, 47)),
        (&pass, "", ("missing-turn", 32, 16)),
        (&pass, &format!("{pass}{pass}"), ("move-out-of-turn", 31, 53)),
        (&pass, &entry(2, "turn>next"), ("move-out-of-turn", 31, 16)),
        (&land, &entry(3, "hand>Mountain>battlefield"), ("unknown-player", 34, 16)),
        (&land, &entry(1, "hand>Mountain>battlefield"), ("move-out-of-turn", 34, 16)),
        (&entry(2, "phase>combat"), &entry(1, "phase>combat"), ("move-out-of-turn", 37, 16)),
    ];
    for (sound, faulty, (rule, line, column)) in faults {
        assert_eq!(findings(&sample(JSON).replacen(sound, faulty, 1)), [(rule.to_owned(), line, column)], "{faulty}");
    }
}

#[test]
fn one_fault_planted_in_the_sheet_gives_one_finding_at_its_place() {
    let faults = [
        ("\"1-0\"", "\"0-1\"", ("result-mismatch", 2, 46)),
        ("[Game \"1\"]", "[Game \"1\"", ("unreadable-move", 1, 54)),
        ("cast elves", "cats elves", ("unreadable-move", 6, 18)),
        ("cast elves", "cast elevs", ("misspelt-card", 6, 23)),
        ("cast raging", "cast gob", ("ambiguous-card", 7, 25)),
        ("attack raging", "attack piker", ("card-not-in-play", 7, 41)),
        ("life 19-20", "life 19", ("whose-life", 7, 50)),
        ("T3 land Forest", "T9 land Forest", ("turn-number", 8, 1)),
        ("T3 land Forest", "T3 land Forest | land Forest", ("second-land-drop", 8, 18)),
        ("   concede", "   concede | cast shock", ("move-after-loss", 15, 14)),
    ];
    for (sound, faulty, (rule, line, column)) in faults {
        assert_eq!(findings(&sample(SHEET).replacen(sound, faulty, 1)), [(rule.to_owned(), line, column)], "{faulty}");
    }
}

#[test]
fn stray_braces_and_a_trailing_comma_are_each_found_and_fixed() {
    let entry = |phrase| format!("  {{\"player\": \"1\",\n   \"event\": \"{phrase}\"}},\n  }},\n");
    let entries = ["library>Swamp>hand", "hand>Swamp>battlefield", "activate>Swamp,1"].map(entry).concat();
    let text = format!("{{\"header\": {{\"Result\": \"1/2-1/2\"}},\n\"game\": [\n{entries}]}}\n");
    let rules: Vec<_> = findings(&text).into_iter().map(|(rule, line, _)| format!("{rule} {line}")).collect();
    assert_eq!(rules, ["stray-bracket 5", "stray-bracket 8", "trailing-comma 10", "stray-bracket 11"]);
    let folder = Folder::new();
    folder.write("a.json", text).run(&["check", "a.json", "--fix"]).exits(0);
    assert_eq!(serde_json::from_str::<Value>(&folder.read("a.json")).unwrap()["game"].as_array().unwrap().len(), 3);
}

#[test]
fn a_fix_is_right_in_a_string_with_escapes() {
    let folder = Folder::new();
    folder.write("a.json", r#"{"header": {}, "game": [{"player": "1", "move": "Hand\u003eS\u00e9ance\u003ePlay"}]}"#);
    folder.run(&["check", "a.json", "--fix"]).exits(0);
    assert!(folder.read("a.json").contains("\"hand>Séance>battlefield\""), "{}", folder.read("a.json"));
}

#[test]
fn a_sheet_forgives_how_it_is_typed() {
    let plain = "[Player2 \"South, S.\"]\n1 hand>Forest>battlefield\n1 hand>Llanowar Elves>battlefield\n1 turn>next\n\
                 2 hand>Mountain>battlefield\n1 battlefield>Llanowar Elves>graveyard\n";
    let typed = [
        "[player 2 “South, S.”]\r\nLAND forest\r\n  Casts   llanowarelves\r\nPass\r\nl mou\r\ndies ELVES\r\n",
        "{two\nlines} [Player2 \"South, S.\"]\n1. play Forest | c llan # go\n2. south: land>Mountain\nP1 BF > elv > gy ; x",
        "// notes\nturn 1: Player 1: land Forest\n\tspell \"Llanowar Elves\"\nnext turn\nT1\n2, land Mountain\nsac elves\n*",
    ];
    for text in typed {
        assert_eq!(moves(text), moves(plain), "{text}");
    }
}

#[test]
fn a_list_keeps_the_commas_of_its_names() {
    let text = "[Deck1 \"Orla, the Bold; Bear\"]\nland Forest\ndraw orla, the bold, 2x bear, \"Ion, Unlisted\", ?";
    let drawn: Vec<_> = moves(text)[1..].iter().map(|phrase| phrase.split('>').nth(1).unwrap().to_owned()).collect();
    assert_eq!(drawn, ["Orla, the Bold", "Bear", "Bear", "Ion, Unlisted", "?"]);
}

#[test]
fn a_game_evaluates_as_its_replay_does() {
    let rows = |text: &str| {
        let mut rows = with_cards(&["eval", "--format", "json"], text).exits(0).list("rows");
        rows.iter_mut().for_each(|row| row["event"] = Value::Null);
        rows
    };
    for name in [SHEET, JSON] {
        let (replay, direct) = (convert(&sample(name), "mtg-replay").to_string(), rows(&sample(name)));
        assert_eq!((findings(&sample(name)), findings(&replay)), (vec![], vec![]));
        assert_eq!(direct, rows(&replay));
        let last = direct.iter().rfind(|row| row["player"] == "P1").unwrap();
        assert!(last["turn"] == 8 && last["board_presence"].as_f64() > Some(0.0), "{last}");
    }
}

#[test]
fn the_json_comes_back_whole_and_losses_are_told() {
    let back = convert(&convert(&sample(JSON), "mtg-replay").to_string(), "pcgn");
    assert_eq!(back, serde_json::from_str::<Value>(&sample(JSON)).unwrap());
    let told = with_cards(&["convert", "--to", "pcgn"], &sample(SHEET)).exits(0).stderr;
    assert!(told.contains("4 DECLARE_ATTACKERS") && told.contains("2 LIFE") && told.contains("comments"), "{told}");
    let garbled = sample(SHEET).replace("cast raging", "cast gob");
    assert!(with_cards(&["convert"], &garbled).exits(2).stdout.is_empty());
}

#[test]
fn generated_games_are_sound_in_pcgn_and_read_back_the_same_in_both_forms() {
    let folder = Folder::new();
    let seeds = 0..8_u64;
    for seed in seeds.clone() {
        folder.write_json(&format!("games/{seed}.json"), &game(seed, if seed < 6 { 2 } else { 3 }));
    }
    folder.run(&["convert", "games", "--to", "pcgn", "--out", "first"]).exits(0);
    let read = |path: String| serde_json::from_str::<Value>(&folder.read(&path)).unwrap()["game"].take();
    for seed in seeds.clone() {
        let line = |entry: &Value| format!("{} {}\n", entry["player"], entry["move"]).replace('"', "");
        let lines: String = read(format!("first/{seed}.pcgn.json")).as_array().unwrap().iter().map(line).collect();
        folder.write(&format!("first/sheet-{seed}.pcgn"), lines);
    }
    folder.run(&["convert", "first", "--out", "replays"]).exits(0);
    folder.run(&["check", "first", "replays"]).exits(0);
    folder.run(&["convert", "replays", "--to", "pcgn", "--out", "second"]).exits(0);
    for seed in seeds {
        let first = read(format!("first/{seed}.pcgn.json"));
        assert_eq!(read(format!("second/{seed}.pcgn.json")), first, "{seed}");
        assert_eq!(read(format!("second/sheet-{seed}.pcgn.json")), first, "{seed}");
    }
}

#[test]
fn damaged_games_are_checked_and_what_converts_has_sound_zones_times_and_life() {
    let (folder, mut rng) = (Folder::new(), Rng::with_seed(3));
    let scraps =
        ["[", "]", "{", "}", "\"", "“", ">", "|", ",", ":", "é", "\n", "?", "0", "2 ", "T", "-", "", "99999999999"];
    for number in 0..120 {
        let mut lines: Vec<String> = sample([SHEET, JSON][number % 2]).lines().map(str::to_owned).collect();
        for _ in 0..rng.usize(1..4) {
            let (one, other) = (rng.usize(1..lines.len() - 3), rng.usize(1..lines.len() - 3));
            let at = rng.usize(..=lines[one].len());
            match rng.u8(..3) {
                0 if lines[one].is_char_boundary(at) => lines[one].insert_str(at, rng.choice(scraps).unwrap()),
                1 => lines[one] = lines[other].clone(),
                _ => lines[one].clear(),
            }
        }
        folder.write(&format!("games/{number}.pcgn"), lines.join("\n"));
    }
    assert!(folder.run(&["check", "games", "--format", "json"]).exits(1).list("diagnostics").len() > 60);
    folder.run(&["convert", "games", "--out", "replays"]);
    let zones = "unknown-object,move-from-wrong-zone,time-out-of-order,malformed-time-marker,\
                 invalid-value,missing-field,life-total-mismatch";
    let report = folder.run(&["check", "replays", "--select", zones, "--format", "json"]).exits(0).json();
    assert!(report["files"].as_u64() > Some(40), "{report}");
}
