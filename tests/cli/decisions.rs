//! `eval --at decisions` and `convert --derive-l2`.

use serde_json::{Value, json};

use crate::support::{Folder, shared};

/// Each line is an event: its time, actor, type and data.
pub fn events(log: &str) -> Vec<Value> {
    let event = |(index, line): (usize, &str)| {
        let parts: Vec<&str> = line.trim().splitn(4, ' ').collect();
        let data: Value = serde_yaml::from_str(parts[3]).unwrap();
        json!({"i": index, "t": parts[0], "a": parts[1], "type": parts[2], "data": data})
    };
    log.trim().lines().enumerate().map(event).collect()
}

/// North's cards are c1 to c9, and South's c11 to c19.
pub fn game_of(log: &str) -> Value {
    let cards = [
        ("Mountain", "Basic Land — Mountain", "", "", None),
        ("Island", "Basic Land — Island", "", "", None),
        ("Boar", "Creature — Boar", "{1}{R}", "", Some("2")),
        ("Titan", "Creature — Giant", "{5}{R}", "", Some("6")),
        ("Drake", "Creature — Drake", "{3}{U}", "Flying", Some("3")),
        ("Lurker", "Creature — Fish", "{4}{U}", "", Some("4")),
        ("Spark", "Instant", "{R}", "Spark deals 3 damage to any target.", None),
        ("Deny", "Instant", "{U}", "Counter target spell.", None),
        ("Shackle", "Enchantment — Aura", "{R}", "Enchant creature\nEnchanted creature can't attack or block.", None),
    ];
    let card = |(name, kind, cost, text, size): (&'static str, &str, &str, &str, Option<&str>)| {
        let mut card = json!({"name": name, "type": kind, "cost": cost, "oracle_text": text});
        size.into_iter().for_each(|size| (card["power"], card["toughness"]) = (size.into(), size.into()));
        (name, card)
    };
    let places: [(&str, &str, usize, &[&str]); 6] = [
        ("P1", "battlefield", 1, &["Mountain", "Mountain", "Boar"]),
        ("P1", "P1:hand", 4, &["Spark", "Mountain", "Shackle"]),
        ("P1", "P1:library", 7, &["Boar", "Titan", "Titan"]),
        ("P2", "battlefield", 11, &["Island", "Drake"]),
        ("P2", "P2:hand", 13, &["Deny", "Island", "Lurker"]),
        ("P2", "P2:library", 16, &["Lurker", "Island"]),
    ];
    let (mut objects, mut zones) =
        (json!({}), json!({"stack": [], "exile": [], "P1:graveyard": [], "P2:graveyard": []}));
    for (owner, zone, first, names) in places {
        let mut listed = zones[zone].as_array().cloned().unwrap_or_default();
        for (id, name) in (first..).map(|number| format!("c{number}")).zip(names) {
            objects[&id] = json!({"card_ref": name, "owner": owner, "controller": owner, "zone": zone});
            listed.push(id.into());
        }
        zones[zone] = listed.into();
    }
    json!({
        "format": "mtg-replay", "version": "1.9.0", "seed": 1,
        "meta": {
            "game_id": "test", "timestamp": "2026-03-01T12:00:00Z", "game_type": "Constructed",
            "players": {"P1": {"name": "North"}, "P2": {"name": "South"}},
        },
        "game_start": {"starting_player": "P1"},
        "card_index": cards.into_iter().map(card).collect::<Value>(),
        "initial_state": {"turn": 0, "phase": "PREGAME", "players": {"P1": {"life": 20}, "P2": {"life": 20}}, "zones": zones, "objects": objects},
        "events": events(log),
    })
}

/// North plays a land, kills the drake and attacks. South keeps a land in hand. North draws a boar.
pub const LOG: &str = "
    T1.UP SYS ACTIVE_PLAYER_CHANGE {new_player: P1, turn_number: 1}
    T1.MP1 SYS PHASE_CHANGE {phase: MAIN_1, active_player: P1}
    T1.MP1 P1 PLAY_LAND {card: c5}
    T1.MP1 P1 CAST {card: c4, cost: {mana: ['{R}']}, targets: [{obj: c12}]}
    T1.MP1 SYS TAP {obj: c1, tapped: true}
    T1.MP1 SYS PUT_ON_STACK {stack: s1, kind: SPELL, card: c4, controller: P1, targets: [{obj: c12}]}
    T1.MP1 SYS RESOLVE {stack: s1}
    T1.MP1 SYS MOVE {obj: c4, from: stack, to: 'P1:graveyard'}
    T1.MP1 SYS MOVE {obj: c12, from: battlefield, to: 'P2:graveyard'}
    T1.COMBAT SYS PHASE_CHANGE {phase: COMBAT, active_player: P1}
    T1.COMBAT P1 DECLARE_ATTACKERS {attackers: {c3: P2}}
    T1.COMBAT SYS TAP {obj: c3, tapped: true}
    T1.COMBAT SYS DAMAGE {source: c3, target: P2, amount: 2, type: combat}
    T1.COMBAT SYS LIFE {player: P2, delta: -2, new_total: 18}
    T1.END SYS PHASE_CHANGE {phase: END, active_player: P1}
    T2.UP SYS ACTIVE_PLAYER_CHANGE {new_player: P2, turn_number: 2}
    T2.DRAW SYS DRAW {obj: c16, from: 'P2:library', to: 'P2:hand'}
    T2.END SYS PHASE_CHANGE {phase: END, active_player: P2}
    T3.UP SYS ACTIVE_PLAYER_CHANGE {new_player: P1, turn_number: 3}
    T3.UP SYS TAP {obj: c1, tapped: false}
    T3.UP SYS TAP {obj: c3, tapped: false}
    T3.DRAW SYS DRAW {obj: c7, from: 'P1:library', to: 'P1:hand'}";

fn rows(game: &Value) -> Vec<Value> {
    let arguments = ["eval", "game.json", "--at", "decisions", "--profile", "spec", "--format", "json"];
    Folder::new().write_json("game.json", game).run(&arguments).exits(0).list("rows")
}

#[test]
fn a_unit_runs_from_one_stable_state_to_the_next() {
    let cases = [
        ("a land, a spell and a combat", LOG, "P1 land 2-2, P1 cast 3-8, P1 combat 10-13"),
        (
            "a response is part of the unit",
            "T1.MP1 P1 CAST {card: c4}
             T1.MP1 SYS PUT_ON_STACK {stack: s1, kind: SPELL, card: c4, controller: P1}
             T1.MP1 P2 CAST {card: c13}
             T1.MP1 SYS PUT_ON_STACK {stack: s2, kind: SPELL, card: c13, controller: P2}
             T1.MP1 SYS RESOLVE {stack: s2}
             T1.MP1 SYS MOVE {obj: c4, from: stack, to: 'P1:graveyard'}
             T1.MP1 SYS MOVE {obj: c13, from: stack, to: 'P2:graveyard'}
             T1.MP1 P1 PLAY_LAND {card: c5}",
            "P1 cast 0-6, P1 land 7-7",
        ),
        (
            "a response to a trigger starts before the trigger",
            "T1.UP SYS ACTIVE_PLAYER_CHANGE {new_player: P1, turn_number: 1}
             T1.UP SYS TRIGGER {source: c3, controller: P1}
             T1.UP SYS PUT_ON_STACK {stack: s1, kind: TRIGGER, source: c3, controller: P1}
             T1.UP P2 ACTIVATE {card: c12}
             T1.UP SYS RESOLVE {stack: s1}
             T1.UP P1 DISCARD {obj: c5}
             T1.CLEANUP P1 DISCARD {obj: c4}
             T1.CLEANUP P1 DISCARD {obj: c6}",
            "P2 activate 1-5, P1 discard 6-7",
        ),
        (
            "blocks and tricks are part of the combat",
            "T1.COMBAT P1 DECLARE_ATTACKERS {attackers: {c3: P2}}
             T1.COMBAT SYS PHASE_CHANGE {phase: COMBAT, step: DECLARE_BLOCKERS, active_player: P1}
             T1.COMBAT P2 DECLARE_BLOCKERS {blockers: {c12: [c3]}}
             T1.COMBAT P1 ACTIVATE {card: c3}
             T1.COMBAT SYS DAMAGE {source: c12, target: c3, amount: 3, type: combat}
             T1.COMBAT SYS MOVE {obj: c3, from: battlefield, to: 'P1:graveyard'}
             T1.MP2 P1 PLAY_LAND {card: c5}",
            "P1 combat 0-5, P1 land 6-6",
        ),
        (
            "a log with no stack items or attackers, and mana tapped first",
            "T0.PREGAME P2 MULLIGAN {decision: keep}
             T1.MP1 SYS ACTIVE_PLAYER_CHANGE {new_player: P1, turn_number: 1}
             T1.MP1 SYS TAP {obj: c1, tapped: true}
             T1.MP1 P1 CAST {card: c4}
             T1.MP1 P2 CAST {card: c13}
             T1.MP1 SYS RESOLVE {stack: unknown, card: c13}
             T1.MP1 SYS RESOLVE {stack: unknown, card: c4}
             T1.COMBAT SYS DAMAGE {source: c3, target: P2, amount: 2, type: combat}
             T1.COMBAT SYS LIFE {player: P2, delta: -2, new_total: 18}",
            "P2 choice 0-0, P1 cast 2-6, P1 combat 7-8",
        ),
    ];
    for (name, log, expected) in cases {
        let unit = |row: &Value| format!("{} {} {}-{}", row["player"], row["kind"], row["first_event"], row["event"]);
        let units: Vec<String> = rows(&game_of(log)).iter().map(unit).collect();
        assert_eq!(units.join(", ").replace('"', ""), expected, "{name}");
    }
}

#[test]
fn a_row_has_the_vector_before_and_after_and_the_difference() {
    let row = &rows(&game_of(LOG))[1];
    assert_eq!(
        (&row["decision"], &row["own_hand"], &row["opp_power"]),
        (&json!("casts Spark on Drake"), &json!(2.0), &json!(3.0))
    );
    let number = |key: &str| row[key].as_f64().unwrap();
    assert!(number("before_board_presence") < 0.0 && number("board_presence") > 0.0);
    for name in ["board_presence", "tempo", "win_probability"] {
        assert!((number(name) - number(&format!("before_{name}")) - number(&format!("delta_{name}"))).abs() < 1e-5);
    }
}

#[test]
fn only_the_outcome_depends_on_the_rest_of_the_game() {
    let (mut whole, mut begun) = (game_of(LOG), game_of(LOG));
    whole["meta"]["winner"] = "P2".into();
    begun["events"].as_array_mut().unwrap().truncate(9);
    let (mut whole, begun) = (rows(&whole), rows(&begun));
    assert!(whole.iter_mut().all(|row| row["outcome"].take() == "loss"));
    assert_eq!(whole[..2], begun);
}

fn derived(folder: &Folder, game: &Value) -> Value {
    folder.write_json("game.json", game).run(&["convert", "game.json", "--derive-l2", "-o", "l2.json"]).exits(0);
    serde_json::from_str(&folder.read("l2.json")).unwrap()
}

#[test]
fn the_derived_view_passes_check_and_tells_the_stack() {
    let folder = Folder::new();
    let game = derived(&folder, &game_of(LOG));
    let unit = &game["views_l2"][1];
    assert_eq!((&unit["u"], &unit["l1_range"], &unit["decision_events"]), (&json!(1), &json!([3, 8]), &json!([3])));
    let item = json!({
        "stack": "s1", "kind": "SPELL", "controller": "P1", "card": "c4", "targets": [{"obj": "c12", "name": "Drake"}],
        "choices": {}, "linked_decision_event": 3, "mana_paid": ["R"], "outcome": "resolved",
    });
    assert_eq!(unit["stack"], json!([item]));
    assert_eq!(
        [&unit["before"], &unit["after"]].map(|state| &state["objects"]["c12"]["zone"]),
        ["battlefield", "P2:graveyard"]
    );
    let findings = folder.run(&["check", "l2.json", "--format", "json"]).exits(0).list("diagnostics");
    assert!(
        findings.iter().all(|finding| !finding["pointer"].as_str().unwrap().starts_with("/views_l2")),
        "{findings:#?}"
    );
    assert_eq!(derived(&folder, &game), game);
}

#[test]
fn an_aura_is_attached_as_it_enters() {
    let log = "T1.MP1 P1 CAST {card: c6}
        T1.MP1 SYS PUT_ON_STACK {stack: s1, kind: SPELL, card: c6, controller: P1, targets: [{obj: c12}]}
        T1.MP1 SYS RESOLVE {stack: s1}
        T1.MP1 SYS MOVE {obj: c6, from: stack, to: battlefield}";
    assert_eq!(derived(&Folder::new(), &game_of(log))["views_l2"][0]["after"]["objects"]["c6"]["attached_to"], "c12");
}

#[test]
fn what_people_wrote_is_kept() {
    let mut game = game_of(LOG);
    game["league"] = json!({"round": 3});
    game["learning_markers"] = json!([{"marker_id": "lm-1", "event_index": 3, "label": "too early?"}]);
    game["views_l2"] = json!([
        {"u": 0, "l1_range": [0, 4], "decision_events": [3], "coach": "Ana", "annotations": {"teaching_notes": "Wait.", "decision_quality": 2},
         "before": {"objects": {"c3": {"notes": {"sleeve": "red"}}}}},
        {"u": 1, "l1_range": [5, 8], "stack": [{"stack": "s1", "seconds": 40}],
         "annotations": {"teaching_notes": "Or not.", "decision_quality": 4, "key_moment": true, "alternative_lines": ["Shackle it"]}},
        {"u": 2, "l1_range": [15, 17], "annotations": {"teaching_notes": "No land?"}},
        {"u": 3, "l1_range": [18, 21], "annotations": {"teaching_notes": ""}},
    ]);
    let new = derived(&Folder::new(), &game);
    assert_eq!((&new["league"], &new["learning_markers"]), (&game["league"], &game["learning_markers"]));
    let units = new["views_l2"].as_array().unwrap();
    let merged = json!({
        "decision_quality": 2, "alternative_lines": ["Shackle it"], "key_moment": true, "teaching_notes": "Wait.\nOr not.",
        "decision_quality_2": 4,
    });
    assert_eq!(units[1]["annotations"], merged);
    let house =
        [&units[1]["coach"], &units[1]["stack"][0]["seconds"], &units[1]["before"]["objects"]["c3"]["notes"]["sleeve"]];
    assert_eq!(house, [&json!("Ana"), &json!(40), &json!("red")]);
    assert_eq!(units[3..], [json!({"u": 3, "l1_range": [15, 17], "annotations": {"teaching_notes": "No land?"}})]);
}

#[test]
fn any_shuffle_of_a_log_gives_units_in_order_that_hold_every_play() {
    let (folder, mut random) = (Folder::new(), fastrand::Rng::with_seed(6));
    let logs: Vec<Vec<&str>> = (0..30)
        .map(|_| LOG.trim().lines().collect::<Vec<_>>())
        .map(|mut lines| {
            random.shuffle(&mut lines);
            lines
        })
        .collect();
    for (index, lines) in logs.iter().enumerate() {
        folder.write_json(&format!("in/{index}.json"), &game_of(&lines.join("\n")));
    }
    folder.run(&["convert", "in", "--derive-l2", "-o", "out"]).exits(0);
    for (index, lines) in logs.iter().enumerate() {
        let game: Value = serde_json::from_str(&folder.read(&format!("out/{index}.json"))).unwrap();
        let numbers = |key: &str| -> Vec<u64> {
            let lists = game["views_l2"].as_array().unwrap().iter().flat_map(|unit| unit[key].as_array().unwrap());
            lists.map(|number| number.as_u64().unwrap()).collect()
        };
        let plays: Vec<u64> = (0..).zip(lines).filter(|(_, line)| !line.contains(" SYS ")).map(|(at, _)| at).collect();
        assert!(numbers("l1_range").is_sorted() && numbers("decision_events") == plays, "{lines:#?}");
    }
}

#[test]
fn shared_games_pass_check_once_derived() {
    let games = ["limited/limited-00015", "limited/limited-00016", "commander/commander-00004"];
    let Some(paths) = games.iter().map(|game| shared(&format!("games/{game}.json.gz"))).collect::<Option<Vec<_>>>()
    else {
        return;
    };
    let folder = Folder::new();
    let arguments = ["convert", "--derive-l2", "-o", "out"].into_iter().chain(paths.iter().map(String::as_str));
    folder.run(&arguments.collect::<Vec<_>>()).exits(0);
    folder.run(&["check", "out", "--fail-on", "warning"]).exits(0);
}
