//! The same game, as Arena has logged it over the years and as people cut it out.

use serde_json::{Value, json};

use super::log::*;
use super::{document, finished_skirmish, import, import_with};
use crate::formats::arena::{ImportOptions, ImportedGame, LogSummary, is_log};

fn read(text: &str) -> (Vec<ImportedGame>, LogSummary) {
    assert_eq!(is_log(text.as_bytes()), Some(true), "{text}");
    import_with(text.as_bytes(), ImportOptions::default())
}

fn each_as(entries: &[Value], write: impl Fn(&Value) -> String) -> String {
    entries.iter().map(write).collect()
}

#[test]
fn every_layout_of_the_entries_gives_the_same_game() {
    let log = finished_skirmish();
    let entries = log.entries();
    let array = Value::from(entries.clone());
    let layouts = [
        each_as(&entries, |entry| format!("[81] [UnityCrossThreadLogger]Match to A: Event\n{entry}\n[82] Timer {{\n")),
        each_as(&entries, |entry| format!("[Client GRE]5/4/2019: Match to A: Event\n{entry:#}\n \n(Filename: a)\n")),
        each_as(&entries, |entry| format!("[81] [UnityCrossThreadLogger]Event {entry:#}\r\n")),
        each_as(&entries, |entry| format!("{entry}\n")),
        each_as(&entries, |entry| format!("{entry}")),
        each_as(&entries, |entry| format!("{entry:#}")),
        each_as(&entries, |entry| format!("{entry:#}\n\n")),
        each_as(&entries, |entry| format!("    {entry},\n")),
        format!("\u{feff}# One game {{of two}}\n// {}\n{}", entries[2], json_lines(&entries)),
        format!("/* One game,\n   cut out of a log. */\n{}", json_lines(&entries)),
        format!("{array}"),
        format!("{array:#}"),
        format!("{:#}", json!({"about": "one game", "events": array})),
    ];
    for text in layouts {
        let (games, summary) = read(&text);
        assert_eq!(summary, LogSummary { has_messages: true, ..LogSummary::default() }, "{text}");
        assert_eq!(games.len(), 1, "{text}");
        assert_eq!(games[0].document, document(&log), "{text}");
    }
}

#[test]
fn messages_and_states_need_nothing_around_them() {
    let log = finished_skirmish();
    let message = "/greToClientEvent/greToClientMessages/0";
    for part in ["/greToClientEvent", message, &format!("{message}/gameStateMessage")] {
        let parts: Vec<Value> = log.entries().iter().filter_map(|entry| entry.pointer(part).cloned()).collect();
        let (games, _) = read(&json_lines(&parts));
        assert_eq!(games[0].document["events"], document(&log)["events"], "{part}");
    }
}

#[test]
fn a_malformed_message_costs_no_other() {
    let mut log = Log::new("m");
    log.skirmish();
    let mut end = finished_skirmish().entries().pop().unwrap();
    let messages = end["greToClientEvent"]["greToClientMessages"].as_array_mut().unwrap();
    messages.insert(0, json!({"gameStateMessage": {"zones": "none"}}));
    let (games, summary) = read(&format!("{}{{\n  \"greToClientEvent\": {{\n{end}\n", log.text));
    assert!(games[0].finished);
    assert_eq!(summary.unreadable_messages, 2);
}

#[test]
fn each_form_of_the_deck_call_names_the_deck_and_can_list_it() {
    let listed = json!([{"cardId": WARDEN, "quantity": 4}]);
    let current = json!({"EventName": "Ladder", "Summary": {"Name": "Lamps"}, "Deck": {"MainDeck": listed}});
    let wrapped = json!({"Type": 622, "Payload": current.to_string()});
    let call = |method: &str, deck: Value| {
        let deck = json!({"name": "Lamps", "mainDeck": deck}).to_string();
        json!({"method": method, "params": {"eventName": "Ladder", "deck": deck}})
    };
    let paired = call("Event.DeckSubmitV3", json!([WARDEN, 4]));
    let oldest = call("Event.DeckSubmit", json!([{"id": WARDEN.to_string(), "quantity": 4}]));
    let calls = [
        format!("[9] [UnityCrossThreadLogger]==> EventSetDeckV2 {}", json!({"request": current.to_string()})),
        format!("[UnityCrossThreadLogger]==> Event_SetDeck {}", json!({"request": wrapped.to_string()})),
        format!("[UnityCrossThreadLogger]==> Event.DeckSubmitV3 {}", json!({"request": format!("{paired:#}")})),
        format!("==> Event.DeckSubmit(12):\n{oldest:#}"),
    ];
    let mut entries = finished_skirmish().entries();
    entries.retain(|entry| !entry.to_string().contains("ConnectResp"));
    for call in calls {
        let document = read(&format!("{call}\n{}", json_lines(&entries))).0.remove(0).document;
        assert_eq!(document["meta"]["players"]["P1"]["deck_name"], "Lamps", "{call}");
        assert_eq!(document["decklist"]["P1"]["main"], json!([{"quantity": 4, "name": "Lamp Warden"}]), "{call}");
    }
}

#[test]
fn an_older_log_lists_abilities_as_bare_numbers() {
    let mut entries = finished_skirmish().entries();
    for entry in &mut entries {
        change_states(entry, |state| {
            for object in state.get_mut("gameObjects").and_then(Value::as_array_mut).into_iter().flatten() {
                let abilities = object.as_object_mut().unwrap().remove("uniqueAbilities").unwrap();
                object["abilities"] = json!([abilities[0]["grpId"]]);
            }
        });
    }
    assert_eq!(read(&json_lines(&entries)).0[0].document, document(&finished_skirmish()));
}

#[test]
fn a_log_that_begins_in_mid_game_is_wound_back_from_what_it_shows_later() {
    let entries = finished_skirmish().entries();
    let combat = entries.iter().position(|entry| entry.to_string().contains("Attacking")).unwrap();
    let mut entries = entries[combat - 1..].to_vec();
    change_states(&mut entries[0], |state| {
        state["turnInfo"] = json!({"turnNumber": 1, "activePlayer": 1, "step": "Step_DeclareAttack"});
    });
    for entry in &mut entries {
        change_states(entry, |state| {
            if let Some(warden) = state.pointer_mut("/gameObjects/0") {
                warden["zoneId"] = BATTLEFIELD.into();
            }
        });
    }
    let game = read(&json_lines(&entries)).0.remove(0);
    let start = &game.document["initial_state"];
    assert!(game.is_excerpt && game.finished && !game.has_gaps);
    assert_eq!((&game.document["meta"]["game_id"], &game.document["meta"]["winner"]), (&json!("m-1"), &json!("P1")));
    assert_eq!((&start["players"]["P2"]["life"], start["players"].get("P1")), (&json!(20), None));
    assert_eq!(start["zones"], json!({"battlefield": ["c1"]}));
    assert_eq!(start["objects"]["c1"]["tapped"], false);
    assert_eq!(game.document["events"][0]["data"], json!({"attackers": {"c1": "P2"}, "after_gap": true}));
}

#[test]
fn permanents_that_an_extract_never_shows_are_counted() {
    let mut log = Log::new("m");
    log.state = 40;
    log.diff(&json!({
        "turnInfo": {"turnNumber": 7, "activePlayer": 1, "phase": "Phase_Main1"},
        "players": [player(1, 12)],
        "zones": [zone(BATTLEFIELD, &[303, 302, 301])],
        "gameObjects": [card(303, PLAINS, 1, &json!({"zoneId": BATTLEFIELD, "controllerSeatId": 0}))],
        "persistentAnnotations": [note("EnteredZoneThisTurn", BATTLEFIELD, 303, &Value::Null)],
    }));
    let start = &document(&log)["initial_state"];
    assert_eq!(start["zones"]["battlefield"], json!({"count": 3}));
    assert_eq!(start["objects"]["c1"]["controller"], "P1");
    assert_eq!(start["players"]["P1"]["lands_played_this_turn"], 1);
}

#[test]
fn a_game_whose_first_state_was_too_large_to_print_begins_with_the_deal() {
    let mut log = Log::new("m");
    log.deal().turn(1).concede_to(2);
    let first_game = log.text.replace("1709251198000", "1709250000000");
    log.deal().text.clear();
    let dealt = log.dealt();
    let [zones, objects, players] = ["zones", "gameObjects", "players"].map(|key| &dealt[key]);
    log.diff(&json!({"turnInfo": {"activePlayer": 1}, "zones": zones, "gameObjects": objects, "players": players}));
    log.turn(1).play_land().concede_to(1);
    let (games, _) = read(&[first_game, log.text].concat());
    let meta = &games[1].document["meta"];
    assert_eq!((&meta["game_id"], &meta["winner"]), (&json!("m-2"), &json!("P1")));
    assert_eq!(games[1].document["initial_state"]["zones"]["P1:hand"], json!(["c1", "c2"]));
}

#[test]
fn matches_that_were_all_given_one_id_stay_apart() {
    let first = finished_skirmish().text;
    let mut second = Log::new("m");
    second.deal().turn(1).concede_to(2);
    let (games, _) = read(&[first, second.text.replace("1709251198000", "1709259999000")].concat());
    let winners: Value = games.iter().map(|game| game.document["meta"]["winner"].clone()).collect();
    assert_eq!(winners, json!(["P1", "P2"]));
}

#[test]
fn a_restart_within_one_log_does_not_split_its_game() {
    let mut log = Log::new("m");
    let earlier = log.skirmish().restart();
    log.concede_to(1).text.insert_str(0, &earlier);
    let games = import(&log);
    assert_eq!(games.len(), 1);
    assert_eq!(games[0].document, document(&finished_skirmish()));
}
