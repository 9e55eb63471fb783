//! What the fold keeps and drops, as a rule sees it when the game ends.

use serde_json::{Value, json};

use crate::support::Folder;

/// Checks that a script holds after a sketch. It is run as a rule's bad example, so it cannot pass by being unknown.
#[track_caller]
fn assert_holds(script: &str, sketch: &Value) {
    let rule = json!({
        "id": "probe", "on": ["game_end"], "when": script, "message": "it holds",
        "examples": {"bad": [sketch], "good": [{"events": []}]},
    });
    Folder::new().write_json("house/rules/lint/mtg/probe.yaml", &rule).run(&["test", "house"]).exits(0);
}

/// A sketch with `c1` on the battlefield, a snapshot of it after a first event, and then these events.
fn after_snapshot(before: &Value, stated: &Value, events: &[Value]) -> Value {
    let mut log = vec![json!({"a": "P1", "PASS_PRIORITY": {}})];
    log.extend_from_slice(events);
    json!({
        "board": {"P1": {"battlefield": {"c1": before}}},
        "events": log,
        "set": {"/views_l2": [{"u": 0, "l1_range": [0, 0], "after": {"objects": {"c1": stated}}}]},
    })
}

fn moved(id: &str, from: &str, to: &str) -> Value {
    json!({"MOVE": {"obj": id, "from": from, "to": to}})
}

#[test]
fn a_size_lasts_until_a_snapshot_speaks_of_it() {
    let large = json!({"card": "Bear", "notes": {"power": 5, "toughness": 6}});
    let cases = [
        (json!({"tapped": false}), 5, 6),
        (json!({"notes": {"power": 7}}), 7, 6),
        (json!({"notes": {}}), 2, 2),
        (json!({"card_ref": "Bear", "zone": "battlefield", "controller": "P1"}), 2, 2),
    ];
    for (stated, power, toughness) in cases {
        let script = format!("state.card(\"c1\")?.power == {power}.0 && state.card(\"c1\").toughness == {toughness}.0");
        assert_holds(&script, &after_snapshot(&large, &stated, &[]));
    }
}

#[test]
fn a_copy_is_itself_again_once_it_leaves_the_battlefield() {
    let (bear, giant) = (json!("Bear"), json!({"card_ref": "Giant"}));
    assert_holds("state.card(\"c1\")?.name == \"Giant\"", &after_snapshot(&bear, &giant, &[]));
    let blink = [moved("c1", "battlefield", "exile"), moved("c1", "exile", "battlefield")];
    assert_holds("state.card(\"c1\")?.name == \"Bear\"", &after_snapshot(&bear, &giant, &blink));
}

#[test]
fn nothing_stays_attached_to_what_has_left() {
    let sketch = json!({
        "board": {"P1": {"battlefield": {"c1": "Bear", "c2": {"card": "Giant", "attached_to": "c1"}}}},
        "events": [moved("c1", "battlefield", "exile"), moved("c1", "exile", "battlefield")],
    });
    assert_holds("state.battlefield.count == 2 && !state.battlefield.hosts.any", &sketch);
}

#[test]
fn a_face_down_spell_enters_face_down() {
    let cast = json!({"MOVE": {"obj": "c1", "from": "P1:hand", "to": "stack", "face_down": true}});
    let sketch =
        json!({"board": {"P1": {"hand": {"c1": "Giant"}}}, "events": [cast, moved("c1", "stack", "battlefield")]});
    assert_holds("state.card(\"c1\")?.face_down == true", &sketch);
}

#[test]
fn what_a_loser_took_goes_back() {
    let sketch = json!({
        "board": {"P2": {"battlefield": {"c1": {"card": "Bear", "owner": "P1"}}}, "P3": {"life": 20}},
        "events": [{"STATE_BASED": {"action": "player_loses", "player": "P2"}}, {"a": "P1", "PASS_PRIORITY": {}}],
    });
    assert_holds("state.card(\"c1\")?.controller?.id == \"P1\"", &sketch);
}

#[test]
fn a_counter_is_the_same_however_it_is_spelt() {
    let sketch = json!({
        "board": {"P1": {"counters": {"POISON": 3}, "battlefield": {"c1": {"card": "Bear", "counters": {"P1P1": 2}}}}},
        "events": [{"COUNTERS": {"obj": "P1", "counter_type": "Poison", "delta": 1}}],
    });
    let script = "state.player(\"P1\").counters(\"poison\") == 4 && state.card(\"c1\").counters(\"+1/+1\") == 2 \
                  && state.card(\"c1\").power == 4.0";
    assert_holds(script, &sketch);
}

#[test]
fn a_countered_copy_is_off_the_stack() {
    let push = |id: &str, targets: Value| json!({"PUT_ON_STACK": {"stack": id, "kind": "SPELL", "copy": true, "targets": targets}});
    let sketch =
        json!({"events": [push("s1", json!([])), push("s2", json!([{"obj": "s1"}])), {"RESOLVE": {"stack": "s2"}}]});
    assert_holds("state.stack.is_empty && state.stack_item(\"s1\")?.outcome == \"countered\"", &sketch);
}

#[test]
fn puzzle_lines_set_up_the_position() {
    let lines = [
        "turn=9",
        "ActivePlayer=AI",
        "activephase=COMBAT_DECLARE_ATTACKERS",
        "p0life=3",
        "humancounters=POISON=4",
        "humanbattlefield=Bear|Set:XXA|Id:7|Tapped|Counters:P1P1=2|Damage:1; Forest|AttachedTo:7",
        "aibattlefield=Giant|SummonSick|Owner:P0;T:c_1_1_a_thopter_flying;t:Wall,P:0,T:4,Types:Creature-Wall,Keywords:Defender",
        "aihand=Bear",
        "p2graveyard=Giant",
    ];
    let players = json!({"P1": {"starting_life": 30, "starting_hand": ["Giant"]}, "P2": {"starting_hand": ["Forest"]}});
    let sketch = json!({
        "cards": {"Bear": {"type": "Creature", "power": 2, "toughness": 2}},
        "set": {"/mode": "scenario", "/scenario": {"game_state": lines, "players": players}, "/initial_state": {}},
    });
    let script = r#"
        if state.players.len != 3 { return false; }
        let human = state.player("P1");
        let ai = state.player("P2");
        let bear = human.battlefield.named("Bear").first;
        let giant = ai.battlefield.named("Giant").first;
        state.turn == 9 && state.active == "P2" && state.phase == "COMBAT"
            && human.life == 3 && ai.life == 20 && human.counters("poison") == 4
            && bear.tapped && bear.power == 4.0 && bear.damage == 1 && human.battlefield.hosts.contains(bear)
            && giant.summoning_sick && giant.owner == "P1"
            && ai.battlefield.tokens.count_of("flying") == 1 && ai.battlefield.tokens.sum("toughness", 0) == 5.0
            && human.hand.first.name == "Giant" && ai.hand.count == 1 && ai.hand.first.name == "Bear"
            && state.player("P3").graveyard.count == 1"#;
    assert_holds(script, &sketch);
}
