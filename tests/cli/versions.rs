//! Versions of the notation, scenarios, and the faults that its authors have met in real files.

use serde_json::{Value, json};

use crate::generator;
use crate::support::{Folder, shared};

const VERSIONS: [&str; 10] = ["1.0", "1.1", "1.2", "1.3", "1.4", "1.5", "1.6", "1.7", "1.8", "1.9"];

fn scenario() -> Value {
    let scripted = |i, t, kind, name| json!({"i": i, "t": t, "a": "P1", "type": kind, "data": {"card_name": name}});
    json!({
        "format": "mtg-replay", "version": "1.8.0", "mode": "scenario",
        "card_index": {
            "Forest": {"name": "Forest", "cost": "", "type": "Basic Land — Forest"},
            "Cub": {"name": "Cub", "cost": "{G}", "type": "Creature — Bear", "power": "2", "toughness": "2"},
        },
        "scenario": {
            "type": "opening_hand_test", "title": "One drop",
            "players": {"P1": {"starting_hand": ["Forest", "Forest", "Cub"]}, "P2": {"starting_life": 5}},
        },
        "events": [scripted(1, "T1.MP1", "PLAY_LAND", "Forest"), scripted(2, "T1.MP1", "CAST", "Cub")],
    })
}

fn findings(folder: &Folder, path: &str) -> Vec<String> {
    let found = folder.run(&["check", path, "--format=json"]).list("diagnostics");
    found.iter().map(|found| found["rule"].as_str().unwrap().to_owned()).collect()
}

fn final_values(folder: &Folder, path: &str, keys: &[&str]) -> Vec<Value> {
    let rows = folder.run(&["eval", path, "--at=end", "--format=json"]).exits(0).list("rows");
    rows.iter().flat_map(|row| keys.iter().map(|key| row[key].clone())).collect()
}

#[test]
fn a_game_goes_to_every_version_and_back_without_a_finding() {
    let folder = Folder::new();
    folder.write_json("game.json", &generator::game(1, 2));
    for version in VERSIONS {
        let name = format!("down/{version}.json");
        let written = folder.run(&["convert", "game.json", "--to-version", version]).exits(0).json();
        assert!(written["version"].as_str().unwrap().starts_with(version));
        assert_eq!(written.get("events").is_some(), version >= "1.5");
        folder.write_json(&name, &written);
    }
    folder.run(&["convert", "down", "--to-version=1.9", "--out=up"]).exits(0);
    folder.run(&["check", "down", "up", "--fail-on=warning"]).exits(0);
    let keys = ["turn", "resources", "board_presence", "life_pressure"];
    assert_eq!(final_values(&folder, "up/1.5.json", &keys), final_values(&folder, "game.json", &keys));
}

#[test]
fn going_down_says_what_is_dropped() {
    let folder = Folder::new();
    folder.write_json("game.json", &generator::game(1, 2));
    insta::assert_snapshot!(folder.run(&["convert", "game.json", "--to-version=1.1"]).exits(0).stderr);
}

#[test]
fn a_version_that_cannot_be_written_is_refused() {
    let folder = Folder::new();
    folder.write_json("a.json", &scenario());
    for (version, cause) in [("2.0", "1.0 to 1.9"), ("newest", "1.5.0")] {
        let ran = folder.run(&["convert", "a.json", "--to-version", version]).exits(2);
        assert!(ran.stderr.contains(cause), "{}", ran.stderr);
    }
}

#[test]
fn a_scripted_scenario_is_played_out_in_every_version() {
    let folder = Folder::new();
    folder.write_json("a.json", &scenario()).run(&["check", "a.json", "--fail-on=note"]).exits(0);
    let keys = ["resources", "card_advantage"];
    let expected = final_values(&folder, "a.json", &keys);
    assert!(final_values(&folder, "a.json", &["board_presence"])[0].as_f64() > Some(0.0));
    for version in ["1.1", "1.6", "1.9"] {
        folder.run(&["convert", "a.json", "--to-version", version, "--out=b.json"]).exits(0);
        folder.run(&["check", "b.json"]).exits(0);
        assert_eq!(final_values(&folder, "b.json", &keys), expected, "{version}");
    }
}

fn each_event(file: &mut Value, kinds: &[&str], mut change: impl FnMut(&mut Value)) {
    for event in file["events"].as_array_mut().unwrap() {
        if kinds.iter().any(|kind| event["type"] == *kind) {
            change(event);
        }
    }
}

fn remove(holder: &mut Value, key: &str) {
    holder.as_object_mut().unwrap().shift_remove(key);
}

fn each_new_token(game: &mut Value, mut change: impl FnMut(&mut Value)) {
    each_event(game, &["MOVE"], |event| {
        if event["data"]["from"] == "none" {
            change(&mut event["data"]);
        }
    });
}

type Fault = (&'static str, fn(&mut Value));

fn assert_each_is_found(sound: &Value, faults: &[Fault]) {
    for (rule, plant) in faults {
        let folder = Folder::new();
        let mut file = sound.clone();
        plant(&mut file);
        let found = findings(folder.write_json("a.json", &file), "a.json");
        assert!(found.contains(&(*rule).to_owned()), "{rule}: {found:?}");
    }
}

#[test]
fn the_faults_known_from_real_games_are_found() {
    let has_token = |game: &Value| game.to_string().contains(r#""from":"none""#);
    let game = (0..20).map(|seed| generator::game(seed, 2)).find(has_token).unwrap();
    let faults: &[Fault] = &[
        ("stack-without-ids", |game| {
            each_event(game, &["PUT_ON_STACK", "RESOLVE"], |it| it["data"]["stack"] = "unknown".into())
        }),
        ("cast-without-cost", |game| each_event(game, &["CAST"], |it| remove(&mut it["data"], "cost"))),
        ("unknown-player", |game| each_event(game, &["CAST"], |it| it["a"] = "North".into())),
        ("empty-objects", |game| game["initial_state"]["objects"] = json!({})),
        ("missing-winner", |game| game["meta"]["winner"] = Value::Null),
        ("event-without-card-name", |game| each_event(game, &["CAST"], |it| it["data"]["card_name"] = "".into())),
        ("card-missing-from-index", |game| each_new_token(game, |it| it["card_name"] = "Unlisted Token".into())),
        ("move-without-owner", |game| {
            each_new_token(game, |data| {
                remove(data, "owner");
                remove(data, "controller");
            })
        }),
        ("won-before-play", |game| {
            let meta = json!({"players": {"P1": {"name": "North"}}, "winner": "P1", "turns": 0});
            *game = json!({"format": "mtg-replay", "version": "1.5.0", "meta": meta, "events": []});
        }),
        ("team-below-one", |game| game["meta"]["players"]["P1"]["team"] = 0.into()),
        ("repeated-move", |game| {
            let events = game["events"].as_array_mut().unwrap();
            let at = events.iter().position(|event| event["type"] == "DRAW").unwrap();
            events.insert(at, events[at].clone());
            events[at + 1]["type"] = "MOVE".into();
        }),
        ("player-missing-from-summary", |game| game["game_summary"] = json!({"players": {"P1": {}}})),
    ];
    assert_each_is_found(&game, faults);
}

#[test]
fn the_faults_known_from_real_scenarios_are_found() {
    let faults: &[Fault] = &[
        ("scenario-marked-as-game", |file| file["mode"] = "full_game".into()),
        ("commander-in-starting-hand", |file| file["scenario"]["players"]["P1"]["commanders"] = json!(["Cub"])),
        ("scripted-second-land", |file| {
            (file["events"][1]["type"], file["events"][1]["data"]["card_name"]) = ("PLAY_LAND".into(), "Forest".into());
        }),
    ];
    assert_each_is_found(&scenario(), faults);
}

#[test]
fn the_published_examples_get_only_the_findings_that_they_deserve() {
    let Some(samples) = shared("notation") else { return };
    let excerpt = ["win-condition-mismatch", "turn-count-mismatch", "snapshot-tapped-mismatch"];
    let expected: [(&str, &[&str]); 6] = [
        ("spec-example-1.1.0", &["turn-count-mismatch", "unnamed-object"]),
        ("simple-game-1.1.0", &excerpt),
        ("simple-game-1.5.0", &[&excerpt[..], &["turn-summary-mismatch"]].concat()),
        ("scenario-1.6.0", &[]),
        ("scenario-1.6.1", &[]),
        ("forge-scenario-1.8.0", &[]),
    ];
    for (name, rules) in expected {
        let mut found = findings(&Folder::new(), &format!("{samples}/{name}.json"));
        found.dedup();
        assert_eq!(found, rules, "{name}");
    }
}

#[test]
fn a_scenario_may_take_every_form_that_forge_loads() {
    let folder = Folder::new();
    let mut file = scenario();
    file["scenario"]["players"] = json!({"P1": {"starting_hand": ["Forest", "Cub"], "commanders": null}});
    file["scenario"]["question"] = Value::Null;
    file["scenario"]["game_state"] = json!(["aibattlefield=Cub"]);
    file["events"][1]["t"] = "T1.MP2:1".into();
    file["events"][1]["data"] = json!({"card_name": "cub", "targets": ["P2", "Cub"]});
    file["events"][0]["data"]["card_name"] = "FOREST".into();
    assert_eq!(findings(folder.write_json("a.json", &file), "a.json"), [""; 0]);
    // Each of the two players has a Cub.
    assert_eq!(final_values(&folder, "a.json", &["player"]).len(), 2);
    let presence = final_values(&folder, "a.json", &["board_presence"]);
    assert!(presence[0].as_f64().unwrap().abs() < 0.1, "{presence:?}");
}

#[test]
fn puzzle_lines_survive_a_version_that_has_no_scenarios() {
    let folder = Folder::new();
    let mut file = scenario();
    let lines = "turn=4\nactiveplayer=ai\nailife=2\nhumanbattlefield=Cub|Counters:P1P1=1;T:w_1_1_soldier;Forest|Tapped";
    file["scenario"] = json!({"game_state": lines});
    file["events"] = json!([]);
    folder.write_json("a.json", &file).run(&["convert", "a.json", "--to-version=1.5", "--out=b.json"]).exits(0);
    assert_eq!(findings(&folder, "b.json"), [""; 0]);
    let keys = ["turn", "resources", "board_presence", "life_pressure"];
    let values = final_values(&folder, "a.json", &keys);
    assert_eq!(values[0], 4);
    assert_eq!(final_values(&folder, "b.json", &keys), values);
}
