//! What happens in a game, as events and snapshots.

use serde_json::{Value, json};

use super::log::*;
use super::{document, finished_skirmish, import};

/// The events from the turn's start on, one a line, without steps. Each shows the given fields.
pub(super) fn story(log: &Log, turn: u32, fields: &[&str]) -> Vec<String> {
    let document = document(log);
    let events = document["events"].as_array().unwrap().iter();
    let events =
        events.skip_while(|event| turn > 0 && event["data"]["turn_number"] != turn).skip(usize::from(turn > 0));
    let line = |event: &Value| {
        let values = fields.iter().filter_map(|&field| event["data"].get(field)).map(|value| format!(" {value}"));
        format!("{}{}", event["type"], values.collect::<String>()).replace('"', "")
    };
    events.filter(|event| event["type"] != "PHASE_CHANGE").map(line).collect()
}

#[test]
fn a_turn_becomes_events_and_each_card_keeps_its_id() {
    let fields = ["stack", "obj", "card", "card_name", "to", "attackers", "target", "new_total", "reason"];
    let log = finished_skirmish();
    let expected = [
        "PLAY_LAND c1 Plains",
        "MOVE c1 Plains battlefield",
        "CAST c2 Lamp Warden",
        "MOVE c2 Lamp Warden stack",
        "TAP c1 Plains",
        "PUT_ON_STACK s1 c2 Lamp Warden",
        "RESOLVE s1",
        "MOVE c2 Lamp Warden battlefield",
        "DECLARE_ATTACKERS {c2:P2}",
        "TAP c2 Lamp Warden",
        "DAMAGE P2",
        "LIFE 18",
        "ACTIVE_PLAYER_CHANGE",
        "STATE_BASED concession",
    ];
    assert_eq!(story(&log, 1, &fields), expected);
    assert_eq!(story(&log, 1, &["cost"])[2], "CAST {mana:[{W}],paid_with:[c1],additional:[],alternative:null}");
}

#[test]
fn a_snapshot_is_arenas_word_even_when_no_event_explains_it() {
    let mut log = Log::new("m");
    let grown = card(302, WARDEN, 1, &json!({"power": {"value": 5}, "isTapped": true}));
    log.skirmish().diff(&json!({"players": [player(1, 3)], "gameObjects": [grown]}));
    let after = &document(&log)["views_l2"][1]["after"];
    assert_eq!(after["players"]["P1"]["life"], 3);
    assert_eq!(after["objects"]["c2"]["notes"], json!({"power": 5, "toughness": 1}));
    assert_eq!(story(&log, 2, &["delta", "inferred"]), ["LIFE -17 true"]);
}

#[test]
fn a_cancelled_cast_or_an_undo_leaves_no_trace() {
    for undone_states in [1, 2] {
        let mut log = Log::new("m");
        let back_to = log.deal().turn(1).state;
        log.play_land();
        if undone_states == 2 {
            log.announce_warden();
        }
        let mut undo = log.dealt();
        merge(
            &mut undo,
            &json!({"update": "GameStateUpdate_Undo", "prevGameStateId": back_to, "annotations": [step(1, 2, 0)]}),
        );
        log.diff(&undo)
            .play_land()
            .announce_warden()
            .pay_and_resolve_warden()
            .attack_with_warden()
            .turn(2)
            .concede_to(1);
        assert_eq!(document(&log), document(&finished_skirmish()));
    }
}

#[test]
fn a_cancelled_cast_leaves_no_trace_when_its_undo_was_too_large_to_print() {
    let mut log = Log::new("m");
    log.deal().turn(1).play_land().announce_warden().state += 1;
    log.announce_warden().pay_and_resolve_warden().attack_with_warden().turn(2).concede_to(1);
    assert_eq!(document(&log), document(&finished_skirmish()));
}

#[test]
fn the_opponents_hand_is_a_count_until_a_card_shows() {
    let mut log = Log::new("m");
    log.skirmish().diff(&json!({
        "zones": [zone(THEIR_HAND, &[310, 202, 201]), zone(THEIR_LIBRARY, &[204, 205])],
        "annotations": [renamed(203, 310), moved(310, THEIR_LIBRARY, THEIR_HAND, "Draw")],
    }));
    log.diff(&json!({
        "zones": [zone(THEIR_HAND, &[202, 201]), zone(BATTLEFIELD, &[311, 302, 301])],
        "gameObjects": [card(311, PLAINS, 2, &json!({"isTapped": true}))],
        "annotations": [renamed(310, 311), moved(311, THEIR_HAND, BATTLEFIELD, "PlayLand")],
    }));
    let expected = ["DRAW P2:library", "PLAY_LAND Plains", "MOVE c3 Plains P2:hand", "TAP c3 Plains"];
    assert_eq!(story(&log, 2, &["obj", "card_name", "from"]), expected);
    assert_eq!(document(&log)["views_l2"][1]["after"]["zones"]["P2:hand"], json!({"count": 2}));
}

#[test]
fn a_trigger_makes_a_token_and_steals_its_target() {
    let mut log = Log::new("m");
    log.skirmish().diff(&json!({
        "zones": [zone(STACK, &[320])],
        "gameObjects": [card(320, 55, 2, &json!({"type": "GameObjectType_Ability"}))],
        "annotations": [note("AbilityInstanceCreated", 302, 320, &Value::Null)],
    }));
    log.diff(&json!({"persistentAnnotations": [note("TargetSpec", 320, 301, &Value::Null)]}));
    let token =
        card(321, 9000, 2, &json!({"type": "GameObjectType_Token", "power": {"value": 3}, "toughness": {"value": 2}}));
    log.diff(&json!({
        "zones": [zone(STACK, &[]), zone(BATTLEFIELD, &[321, 302, 301])],
        "gameObjects": [token, card(301, PLAINS, 1, &json!({"controllerSeatId": 2, "isTapped": true}))],
        "annotations": [
            note("ResolutionStart", 320, 320, &Value::Null),
            note("TokenCreated", 320, 321, &Value::Null),
            note("CounterAdded", 320, 321, &json!({"counter_type": 1, "transaction_amount": 1})),
        ],
        "persistentAnnotations": [note("Counter", 0, 321, &json!({"counter_type": 1, "count": 1}))],
    }));
    let expected = [
        "TRIGGER c2 P2",
        "PUT_ON_STACK c2 Lamp Warden P2 [{slot:target,obj:c1}]",
        "RESOLVE",
        "MOVE t1 Spirit Token 2/1 none P2",
        "COUNTERS t1 Spirit Token 2/1 +1/+1",
        "MOVE c1 Plains battlefield P2",
    ];
    assert_eq!(
        story(&log, 2, &["source", "obj", "card_name", "from", "controller", "targets", "counter_type"]),
        expected
    );
}

#[test]
fn a_card_that_the_database_lacks_keeps_what_the_log_gives() {
    let mut log = Log::new("m");
    log.skirmish().diff(&json!({
        "zones": [zone(HAND, &[330]), zone(LIBRARY, &[104, 105])],
        "gameObjects": [card(330, 8008, 1, &Value::Null)],
        "annotations": [renamed(103, 330), moved(330, LIBRARY, HAND, "Draw")],
    }));
    let name = "Arena card 8008";
    let expected =
        json!({"name": name, "type": "Creature — Spirit", "oracle_text": "Haste", "power": "2", "toughness": "1"});
    assert_eq!(document(&log)["card_index"][name], expected);
    assert_eq!(import(&log)[0].unknown_cards, [8008].into());
}

#[test]
fn the_initial_state_follows_the_mulligans() {
    let mut log = Log::new("m");
    let mut mulliganed = player(1, 20);
    mulliganed["mulliganCount"] = 1.into();
    log.deal().diff(&json!({"players": [mulliganed]})).diff(&json!({
        "turnInfo": {"turnNumber": 1, "activePlayer": 1},
        "zones": [zone(HAND, &[101]), zone(LIBRARY, &[103, 104, 105, 300])],
        "annotations": [renamed(102, 300), moved(300, HAND, LIBRARY, "Put"), step(1, 1, 1)],
    }));
    let expected = ["MULLIGAN mulligan 1", "MULLIGAN keep 2", "MULLIGAN keep 1 [Lamp Warden]", "ACTIVE_PLAYER_CHANGE"];
    assert_eq!(story(&log, 0, &["decision", "hand_size_after", "cards_to_bottom_names"]), expected);
    let zones = &document(&log)["initial_state"]["zones"];
    assert_eq!((&zones["P1:hand"], &zones["P1:library"]), (&json!(["c1"]), &json!({"count": 4})));
}

#[test]
fn a_gap_is_bridged_by_events_that_say_they_are_inferred() {
    let mut log = Log::new("m");
    log.deal().turn(1).state += 9;
    let mut reconnected = log.dealt();
    let changes = json!({
        "turnInfo": {"turnNumber": 2, "activePlayer": 2, "phase": "Phase_Main2"},
        "players": [player(1, 20), player(2, 18)],
        "zones": [zone(HAND, &[102]), zone(BATTLEFIELD, &[301])],
        "gameObjects": [card(301, PLAINS, 1, &Value::Null), card(102, WARDEN, 1, &Value::Null)],
    });
    merge(&mut reconnected, &changes);
    log.diff(&reconnected);
    let expected = ["ACTIVE_PLAYER_CHANGE true", "MOVE c1 battlefield true", "LIFE -2 true"];
    assert_eq!(story(&log, 1, &["obj", "to", "delta", "inferred"]), expected);
    assert!(import(&log)[0].has_gaps);
}

#[test]
fn a_spell_drawn_and_cast_in_a_gap_has_no_stated_cost() {
    let mut log = Log::new("m");
    log.deal().turn(1).state += 9;
    let mut reconnected = log.dealt();
    let changes = json!({
        "turnInfo": {"turnNumber": 2, "activePlayer": 2, "phase": "Phase_Main1"},
        "zones": [zone(HAND, &[102, 101]), zone(THEIR_HAND, &[202, 201]), zone(STACK, &[401])],
        "gameObjects": [card(401, WARDEN, 2, &Value::Null)],
    });
    merge(&mut reconnected, &changes);
    log.diff(&reconnected);
    let expected = ["ACTIVE_PLAYER_CHANGE", "DRAW P2:library", "CAST", "MOVE P2:hand"];
    assert_eq!(story(&log, 1, &["from", "cost"]), expected);
}
