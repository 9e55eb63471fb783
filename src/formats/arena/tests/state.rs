//! Lasting state follows Arena's word, in whichever way the log gives it.

use serde_json::{Value, json};

use super::document;
use super::log::*;
use super::play::story;

fn counter(kind: &str, key: &str, amount: i32) -> Value {
    note(kind, 4001, 302, &json!({"counter_type": 1, key: amount}))
}

fn added(amount: i32) -> Value {
    counter("CounterAdded", "transaction_amount", amount)
}

fn stated(count: i32) -> Value {
    counter("Counter", "count", count)
}

/// The skirmish, and then these states.
fn after(states: &[Value]) -> Log {
    let mut log = Log::new("m");
    log.skirmish();
    for state in states {
        log.diff(state);
    }
    log
}

/// The Warden as the game's last snapshot has it.
fn warden(log: &Log) -> Value {
    document(log)["views_l2"].as_array().unwrap().last().unwrap()["after"]["objects"]["c2"].clone()
}

#[test]
fn counters_follow_the_change_or_the_statement() {
    let mut unsigned = stated(2);
    unsigned["details"][1] = json!({"key": "count", "valueUint32": [2]});
    let ways = [
        vec![json!({"annotations": [added(2)], "persistentAnnotations": [stated(2)]})],
        vec![json!({"annotations": [added(2)]})],
        vec![json!({"persistentAnnotations": [stated(2)]})],
        vec![json!({"persistentAnnotations": [unsigned]})],
        vec![json!({"annotations": [added(2), stated(2)]}), json!({"annotations": [stated(2)]})],
        vec![json!({"annotations": [added(5)], "persistentAnnotations": [stated(2)]})],
        vec![json!({"annotations": [added(2)], "persistentAnnotations": [counter("Counter", "other", 0)]})],
    ];
    for states in ways {
        let log = after(&states);
        assert_eq!(warden(&log)["counters"], json!({"+1/+1": 2}), "{states:?}");
        assert_eq!(story(&log, 2, &["new_total"]).last().unwrap(), "COUNTERS 2", "{states:?}");
    }
}

#[test]
fn counters_go_when_their_statement_is_withdrawn() {
    let log =
        after(&[json!({"persistentAnnotations": [stated(2)]}), json!({"diffDeletedPersistentAnnotationIds": [302]})]);
    assert_eq!(story(&log, 2, &["delta", "inferred"]), ["COUNTERS 2 true", "COUNTERS -2 true"]);
}

#[test]
fn counters_have_arenas_names() {
    let names = [(150, "indestructible"), (173, "oil"), (185, "finality"), (209, "double strike"), (215, "haste")];
    for (code, name) in names.into_iter().chain([(900, "arena-900")]) {
        let put = note("CounterAdded", 0, 302, &json!({"counter_type": code, "transaction_amount": 1}));
        assert_eq!(warden(&after(&[json!({"annotations": [put]})]))["counters"], json!({name: 1}));
    }
}

#[test]
fn taps_damage_and_loyalty_follow_the_object() {
    let changed = card(302, WARDEN, 1, &json!({"zoneId": BATTLEFIELD, "damage": 1, "loyalty": {"value": 3}}));
    let log = after(&[json!({"gameObjects": [changed]})]);
    let expected = ["TAP false true", "COUNTERS loyalty 3 true", "DAMAGE 1 true"];
    assert_eq!(story(&log, 2, &["tapped", "counter_type", "new_total", "amount", "inferred"]), expected);
    assert_eq!(warden(&log)["damage_marked"], 1);
}

#[test]
fn an_attachment_follows_the_change_or_the_statement() {
    let on_land = |kind| note(kind, 302, 301, &Value::Null);
    let ways = [
        json!({"annotations": [on_land("AttachmentCreated")]}),
        json!({"annotations": [on_land("Attachment")]}),
        json!({"persistentAnnotations": [on_land("Attachment")]}),
    ];
    for state in ways {
        let mut log = after(&[state]);
        assert_eq!(warden(&log)["attached_to"], "c1");
        log.diff(&json!({
            "zones": [zone(BATTLEFIELD, &[302]), zone(33, &[340])],
            "annotations": [renamed(301, 340), moved(340, BATTLEFIELD, 33, "Destroy")],
        }));
        assert_eq!(warden(&log)["attached_to"], Value::Null);
    }
}

#[test]
fn phasing_is_read_from_the_zone_the_object_or_the_annotation() {
    let in_zone = |id: u32| card(302, WARDEN, 1, &json!({"zoneId": id, "isTapped": true}));
    let listed = |members: &[u32]| json!({"zoneId": 12, "type": "ZoneType_PhasedOut", "objectInstanceIds": members});
    let without = zone(BATTLEFIELD, &[301]);
    let with = zone(BATTLEFIELD, &[302, 301]);
    let phased = |kind| json!({"annotations": [note(kind, 0, 302, &Value::Null)]});
    let ways = [
        [json!({"zones": [without, listed(&[302])]}), json!({"zones": [with, listed(&[])]})],
        [
            json!({"zones": [without], "gameObjects": [in_zone(12)]}),
            json!({"zones": [with], "gameObjects": [in_zone(28)]}),
        ],
        [phased("PhasedOut"), phased("PhasedIn")],
    ];
    for [out, back] in ways {
        let mut log = after(&[json!({"annotations": [added(2)]}), out]);
        assert_eq!(warden(&log)["zone"], "phased_out");
        log.diff(&back);
        assert_eq!(story(&log, 2, &["to"]), ["COUNTERS", "MOVE phased_out", "MOVE battlefield"]);
        assert_eq!((&warden(&log)["tapped"], &warden(&log)["counters"]), (&json!(true), &json!({"+1/+1": 2})));
    }
}
