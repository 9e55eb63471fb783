//! Where the rest of a file shows which of two statements is wrong, a fix goes by that, or is not offered.

use serde_json::{Value, json};

use crate::support::Folder;

/// P1 has a Bear on the battlefield and a Forest in hand. Each snapshot follows the event of its number.
fn game(events: &[(&str, Value)], snapshots: &[(usize, Value)]) -> Value {
    let mut log = Vec::new();
    for (at, (kind, data)) in events.iter().enumerate() {
        let actor = if *kind == "PLAY_LAND" { "P1" } else { "SYS" };
        log.push(json!({"i": at, "t": "T1.MP1", "a": actor, "type": kind, "data": data}));
    }
    let mut units = Vec::new();
    for (at, after) in snapshots {
        units.push(json!({"u": units.len(), "l1_range": [at, at], "after": after}));
    }
    json!({
        "format": "mtg-replay", "version": "1.9.0", "seed": 1, "card_index": {},
        "meta": {"players": {"P1": {"name": "North"}, "P2": {"name": "South"}}},
        "initial_state": {
            "players": {"P1": {"life": 20}, "P2": {"life": 20}},
            "zones": {"battlefield": ["c1"], "P1:hand": ["c2"]},
            "objects": {"c1": {"card_ref": "Bear", "owner": "P1"}, "c2": {"card_ref": "Forest", "owner": "P1"}},
        },
        "events": log, "views_l2": units,
    })
}

/// The file after the fixes of one rule, which must have a finding in it.
#[track_caller]
fn fixed(rule: &str, game: &Value) -> Value {
    let folder = Folder::new();
    let found = folder.write_json("a.json", game).run(&["check", "a.json", "--select", rule, "--format=json"]);
    assert_eq!(found.findings().len(), 1, "{}", found.screen());
    folder.run(&["check", "a.json", "--select", rule, "--fix", "--unsafe-fixes"]);
    serde_json::from_str(&folder.read("a.json")).unwrap()
}

fn life(delta: i64, total: i64) -> (&'static str, Value) {
    ("LIFE", json!({"player": "P2", "delta": delta, "new_total": total}))
}

fn pass() -> (&'static str, Value) {
    ("PASS_PRIORITY", json!({}))
}

#[test]
fn a_snapshot_is_rewritten_only_if_the_file_does_not_go_on_from_it() {
    let snapshot = [(0, json!({"players": {"P2": {"life": 17}}}))];
    let goes_on = game(&[pass(), life(-1, 16)], &snapshot);
    assert_eq!(fixed("snapshot-life-mismatch", &goes_on), goes_on);
    let goes_back = fixed("snapshot-life-mismatch", &game(&[pass(), life(-1, 19)], &snapshot));
    assert_eq!(goes_back["views_l2"][0]["after"]["players"]["P2"]["life"], 20);

    let snapshot = [(0, json!({"objects": {"c1": {"tapped": true}}}))];
    let tap = |tapped: bool| ("TAP", json!({"obj": "c1", "tapped": tapped}));
    let goes_on = game(&[pass(), tap(false)], &snapshot);
    assert_eq!(fixed("snapshot-tapped-mismatch", &goes_on), goes_on);
    let goes_back = fixed("snapshot-tapped-mismatch", &game(&[pass(), tap(true)], &snapshot));
    assert_eq!(goes_back["views_l2"][0]["after"]["objects"]["c1"]["tapped"], false);
}

#[test]
fn no_number_is_rewritten_for_a_missing_event() {
    let damage = ("DAMAGE", json!({"target": "P2", "amount": 2}));
    let no_life = game(&[damage, life(-2, 15), life(-1, 14)], &[]);
    assert_eq!(fixed("life-total-mismatch", &no_life), no_life);

    let resolve = |id: &str| ("RESOLVE", json!({"stack": id}));
    let push = ("PUT_ON_STACK", json!({"stack": "s1", "kind": "TRIGGER"}));
    let no_push = game(&[push, resolve("s2"), resolve("s1")], &[]);
    assert_eq!(fixed("unknown-stack-id", &no_push), no_push);

    let mut cut_short = game(&[pass()], &[]);
    cut_short["meta"]["turns"] = 9.into();
    cut_short["game_summary"] = json!({"total_turns": 9});
    assert_eq!(fixed("turn-count-mismatch", &cut_short), cut_short);
}

#[test]
fn a_wrong_id_is_corrected_and_not_its_name() {
    let play = ("PLAY_LAND", json!({"card": "c1", "card_name": "Forest"}));
    let mut file = game(&[play], &[]);
    let entry = |name: &str, kind: &str| json!({"name": name, "type": kind, "oracle_text": ""});
    file["card_index"] = json!({"Bear": entry("Bear", "Creature"), "Forest": entry("Forest", "Land")});
    assert_eq!(fixed("card-name-mismatch", &file)["events"][0]["data"], json!({"card": "c2", "card_name": "Forest"}));
}

#[test]
fn a_move_with_card_for_obj_is_still_checked() {
    let moved = ("MOVE", json!({"card": "c1", "from": "P1:hand", "to": "P1:graveyard"}));
    let found = Folder::new().write_json("a.json", &game(&[moved], &[])).run(&["check", "--format=json"]).findings();
    assert_eq!(found, ["missing-field /events/0/data", "move-from-wrong-zone /events/0/data/from"]);
}
