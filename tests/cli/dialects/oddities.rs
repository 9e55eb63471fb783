//! What Forge writes only now and then, each put into an export of one game.

use serde_json::{Value, json};

use super::source::{event, items, text};
use super::{exporter, recorder, serializer};
use crate::generator;
use crate::support::Folder;

/// No command has anything to say against the file, or against what it is converted to.
#[track_caller]
fn assert_clean(file: &Value) -> Value {
    let folder = Folder::new();
    let mut found = folder.write("a.json", file.to_string()).run(&["check", "a.json", "--format=json"]).findings();
    found.retain(|found| !found.starts_with("dialect-") && !found.starts_with("stack-without-ids"));
    assert_eq!(found, [""; 0]);
    let evaluated = folder.run(&["eval", "a.json", "--at=end"]).exits(0);
    assert!(!evaluated.stderr.contains("damaged"), "{}", evaluated.stderr);
    folder.run(&["convert", "a.json", "--out=b.json"]).exits(0);
    folder.run(&["check", "b.json", "--fail-on=warning"]).exits(0);
    serde_json::from_str(&folder.read("b.json")).unwrap()
}

fn export() -> Value {
    exporter::write(&generator::game(0, 2))
}

/// An export that was saved some turns into the game.
fn autosave() -> Value {
    exporter::write_until(&generator::game(0, 2), 120)
}

fn append(file: &mut Value, actor: &str, kind: &str, data: Value) {
    let events = file["events"].as_array_mut().unwrap();
    let mut added = event(text(&events[events.len() - 1]["t"]), actor, kind, data);
    added["i"] = events.len().into();
    events.push(added);
}

fn of_type<'a>(file: &'a Value, kind: &str) -> Vec<&'a Value> {
    items(&file["events"]).iter().filter(|event| event["type"] == kind).collect()
}

#[test]
fn an_autosave_has_no_result() {
    let file = autosave();
    assert!(file["game_summary"].is_null() && file["meta"]["turns"].is_null());
    assert_clean(&file);
}

#[test]
fn a_sentence_gives_the_result() {
    let mut file = autosave();
    file["meta"]["win_condition"] = "North has conceded".into();
    file["meta"]["winner"] = "P2".into();
    let meta = &assert_clean(&file)["meta"];
    assert_eq!((&meta["win_condition"], &meta["conceded"]), (&json!("concession"), &json!(true)));

    let mut file = autosave();
    file["meta"]["win_condition"] = "North has accepted that the game is a draw".into();
    assert_eq!(assert_clean(&file)["meta"]["winner"], "draw");

    let mut file = export();
    file["meta"]["win_condition"] = "North has lost because of obtaining 10 poison counters".into();
    file["game_summary"]["win_condition"] = file["meta"]["win_condition"].clone();
    assert_eq!(assert_clean(&file)["meta"]["win_condition"], "poison");
}

#[test]
fn a_game_may_be_conceded_before_its_opening_position_is_taken() {
    let mut file = exporter::write_until(&generator::game(0, 2), 14);
    let empty = json!({"count": 0, "cards": []});
    file["initial_state"]["objects"] = json!({});
    file["initial_state"]["zones"] = json!({"P1:library": empty, "P1:hand": [], "P2:library": empty, "P2:hand": []});
    let result = json!({"winner": "P2", "win_condition": "North has conceded", "turns": 0});
    file["meta"] = serializer::with(file["meta"].take(), &result);
    assert_eq!(of_type(&assert_clean(&file), "DRAW").len(), 14);
}

#[test]
fn the_header_may_have_a_mode_teams_and_a_hash_of_printings() {
    let mut file = export();
    file["mode"] = "scenario".into();
    file["meta"]["players"]["P1"]["team"] = 0.into();
    file["meta"]["players"]["P2"]["team"] = 1.into();
    file["meta"]["players"]["P1"]["deck_hash"] = "0123456789abcdef".into();
    let plain = assert_clean(&file);
    assert_eq!((&plain["mode"], &plain["meta"]["players"]["P1"]["team"]), (&json!("full_game"), &json!(1)));
}

#[test]
fn a_marker_has_the_engines_name_for_its_phase() {
    let game = generator::game(0, 2);
    let mut file = exporter::write(&game);
    let events = file["events"].as_array_mut().unwrap();
    let at = events.iter().position(|event| text(&event["t"]).contains("COMBAT")).unwrap();
    let time = text(&events[at]["t"]).split(':').next().unwrap().replace("COMBAT", "COMBAT_DECLARE_ATTACKERS");
    let marked = json!({"marker_id": "lm-1", "label": "Why?", "category": "rules_clarification"});
    events[at] = serializer::with(event(&time, "P1", "LEARNING_MARKER", marked.clone()), &json!({"i": at}));
    file["learning_markers"] =
        json!([serializer::with(marked, &json!({"event_index": at, "t": time, "player": "P1"}))]);
    assert!(text(&assert_clean(&file)["learning_markers"][0]["t"]).ends_with(".COMBAT"));
}

#[test]
fn cards_come_from_outside_the_game_and_spells_are_copied() {
    let mut file = autosave();
    let casts = of_type(&assert_clean(&file), "CAST").len();
    let spell = json!({"name": "Wish Come True", "cost": "{R}", "type": "Instant"});
    (file["card_index"]["c500"], file["card_index"]["c501"]) = (spell.clone(), spell);
    let cast =
        |id: &str| json!({"card": id, "card_name": "Wish Come True", "cost": {"mana": ["0"], "total_mana_value": 0}});
    let resolve = |id: &str| json!({"stack": "unknown", "card": id, "card_name": "Wish Come True", "fizzled": false});
    append(&mut file, "SYS", "MOVE", json!({"obj": "c500", "from": "sideboard", "to": "P1:hand", "owner": "P1"}));
    append(&mut file, "P1", "CAST", cast("c500"));
    append(&mut file, "P1", "CAST", cast("c501"));
    append(&mut file, "SYS", "DAMAGE", json!({"source": "c501", "target": "P2", "amount": 0, "type": "spell"}));
    append(&mut file, "SYS", "RESOLVE", resolve("c501"));
    append(&mut file, "SYS", "RESOLVE", resolve("c500"));
    append(&mut file, "SYS", "MOVE", json!({"obj": "c500", "from": "stack", "to": "P0:graveyard", "owner": "P1"}));
    let plain = assert_clean(&file);
    assert_eq!(of_type(&plain, "CAST").len(), casts + 1);
    assert_eq!(of_type(&plain, "DAMAGE").last().unwrap()["data"]["source"], "c500");
}

#[test]
fn a_card_may_show_a_face_that_the_index_lacks() {
    let mut file = export();
    let last = file["views_l2"].as_array_mut().unwrap().last_mut().unwrap();
    let id = text(&last["after"]["zones"]["battlefield"][0]).to_owned();
    last["after"]["objects"][id]["card_ref"] = "Its Other Face".into();
    let folder = Folder::new();
    let ran = folder.write("a.json", file.to_string()).run(&["check", "a.json", "--format=concise"]).exits(0);
    assert!(ran.stdout.contains("other face") && !ran.stdout.contains("mismatch"), "{}", ran.stdout);
}

#[test]
fn an_extra_upkeep_does_not_shift_the_turns() {
    let mut file = export();
    let turns = |file: &Value| -> Vec<String> {
        let turn = |event: &Value| text(&event["t"]).split('.').next().unwrap().to_owned();
        items(&file["events"]).iter().map(turn).collect()
    };
    let expected = turns(&assert_clean(&file));
    for event in file["events"].as_array_mut().unwrap() {
        let (turn, phase) = super::source::time(event);
        if turn >= 3 {
            event["t"] = format!("T{}.{phase}", turn + 1).into();
        }
    }
    assert_eq!(turns(&assert_clean(&file)), expected);
}

#[test]
fn blocks_may_be_listed_under_their_attackers() {
    let mut file = autosave();
    append(&mut file, "P1", "DECLARE_ATTACKERS", json!({"attackers": {"c1": "P2", "c2": "P2"}}));
    append(&mut file, "P2", "DECLARE_BLOCKERS", json!({"blockers": {"c1": ["c3", "c4"], "c2": ["c2"]}}));
    let plain = Folder::new().write("a.json", file.to_string()).run(&["convert", "a.json"]).exits(0).json();
    assert_eq!(of_type(&plain, "DECLARE_BLOCKERS")[0]["data"]["blockers"], json!({"c3": ["c1"], "c4": ["c1"]}));
}

#[test]
fn a_card_may_begin_the_game_on_the_battlefield() {
    let mut file = export();
    let id = file["initial_state"]["zones"]["P1:hand"].as_array_mut().unwrap().remove(0);
    file["initial_state"]["objects"].as_object_mut().unwrap().shift_remove(text(&id));
    let plain = assert_clean(&file);
    assert_eq!(plain["initial_state"]["objects"][text(&id)]["zone"], "P1:hand");
}

#[test]
fn a_face_down_spell_has_no_name_in_a_recording() {
    let mut file = recorder::write(&generator::game(0, 2), &recorder::LANGUAGES[0], false);
    let card = of_type(&file, "CAST")[0]["data"]["card"].clone();
    for event in file["events"].as_array_mut().unwrap() {
        if event["data"]["card"] == card && !text(&event["data"]["to"]).ends_with("hand") {
            event["data"]["card_name"] = "".into();
        }
    }
    let plain = assert_clean(&file);
    let cast = of_type(&plain, "MOVE").into_iter().find(|event| event["data"]["to"] == "stack").unwrap();
    assert_eq!(cast["data"]["face_down"], true);
}
