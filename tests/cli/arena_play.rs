//! The true board of an Arena log, and the rules for illegal play on it.

use serde_json::{Value, json};

use crate::arena::log::{
    BATTLEFIELD, Log, PLAINS, STACK, WARDEN, card, change_states, json_lines, moved, note, player, renamed, step, zone,
};
use crate::support::{Folder, Ran};

const BANNER: u32 = 7010;
const IDOL: u32 = 7020;
const NAMESAKE: u32 = 7030;
const GIANT: u32 = 7040;
const SQUIRE: u32 = 7050;
const COMET: u32 = 7060;
const PUNCH: u32 = 7070;
const SEER: u32 = 7080;
const THEIR_GRAVEYARD: u32 = 37;
const GRAVEYARD: u32 = 33;

fn cards() -> String {
    let creature = |id: u32, name: &str, text: &str, size: [&str; 2]| {
        json!({"object": "card", "arena_id": id, "name": name, "mana_cost": "{W}", "type_line": "Creature — Spirit",
            "oracle_text": text, "power": size[0], "toughness": size[1]})
    };
    let other = |id: u32, name: &str, types: &str, text: &str| json!({"object": "card", "arena_id": id, "name": name, "mana_cost": "{W}", "type_line": types, "oracle_text": text});
    let two_faced = |id: u32, layout: &str, faces: [Value; 2]| {
        let name = format!("{} // {}", faces[0]["name"].as_str().unwrap(), faces[1]["name"].as_str().unwrap());
        json!({"object": "card", "arena_id": id, "name": name, "layout": layout, "card_faces": faces})
    };
    let punch = "Target creature you control gets +2/+2 until end of turn. Then it deals damage equal to its power to target creature you don't control.";
    let cards = [
        creature(WARDEN, "Lamp Warden", "Haste", ["2", "1"]),
        creature(NAMESAKE, "Shapeshifter", "Defender", ["7", "7"]),
        with(creature(GIANT, "Cloud Brute", "Flying", ["6", "6"]), &json!({"mana_cost": "{5}{W}"})),
        creature(
            SEER,
            "Seer",
            "Flying, haste\n{T}: Scry 1. (Look.)\nAt the beginning of combat on your turn, scry 1.",
            ["1", "1"],
        ),
        creature(COMET, "Comet Rider", "Warp {W}", ["4", "4"]),
        other(
            BANNER,
            "War Banner",
            "Enchantment",
            "When this enchantment enters, create a 1/1 red Goblin creature token.",
        ),
        other(PUNCH, "Haymaker", "Sorcery", punch),
        two_faced(
            IDOL,
            "transform",
            [creature(0, "Sun Idol", "", ["4", "4"]), other(0, "Sun Shrine", "Land", "{T}: Add {W}.")],
        ),
        two_faced(
            SQUIRE,
            "adventure",
            [creature(0, "Squire", "", ["1", "1"]), other(0, "Errand", "Sorcery — Adventure", "")],
        ),
    ];
    cards.iter().map(|card| format!("{card}\n")).collect()
}

fn run(arguments: &[&str], text: &str) -> Ran {
    let folder = Folder::new();
    folder.write("cards.jsonl", cards());
    folder.pipe(&[arguments, &["-", "--cards=cards.jsonl"]].concat(), text.as_bytes())
}

fn converted(log: &Log) -> Value {
    run(&["convert"], &log.text).exits(0).json()
}

/// These fields of the last permanent whose name begins so, at the end. The converted game must give the same.
fn shown(log: &Log, name: &str, fields: &[&str]) -> Value {
    let of = |text: &str| {
        let rows = run(&["board", "--at=end", "--format=json"], text).exits(0).list("rows");
        let is_named = |row: &&Value| row["name"].as_str().is_some_and(|own| own.starts_with(name));
        let row = rows.iter().rfind(is_named).unwrap_or_else(|| panic!("no {name} in {rows:#?}"));
        fields.iter().map(|&field| row[field].clone()).collect::<Value>()
    };
    let mut replay = converted(log);
    replay.as_object_mut().unwrap().remove("views_l2");
    assert_eq!(of(&log.text), of(&replay.to_string()));
    of(&log.text)
}

fn warnings(text: &str) -> Vec<String> {
    let found = run(&["check", "--format=json"], text).list("diagnostics");
    let serious = found.iter().filter(|finding| finding["severity"] != "note");
    serious.map(|finding| finding["rule"].as_str().unwrap().to_owned()).collect()
}

fn abilities(ids: &[u32]) -> Value {
    ids.iter().map(|id| json!({"grpId": id})).collect()
}

fn sized(power: i32, toughness: i32, ids: &[u32]) -> Value {
    json!({"power": {"value": power}, "toughness": {"value": toughness}, "uniqueAbilities": abilities(ids)})
}

fn with(mut object: Value, extra: &Value) -> Value {
    crate::arena::log::merge(&mut object, extra);
    object
}

/// The Warden (302) has just been cast with the Plains (301).
fn with_warden() -> Log {
    let mut log = Log::new("m");
    log.deal().turn(1).play_land().announce_warden().pay_and_resolve_warden();
    log
}

fn restate(log: &mut Log, object: &Value) {
    log.diff(&json!({"gameObjects": [object]}));
}

/// Makes an object with the id 400 from nothing.
fn bring_in(log: &mut Log, object: &Value, lasting: &[Value]) {
    log.diff(&json!({
        "zones": [zone(BATTLEFIELD, &[400, 302, 301])], "gameObjects": [object],
        "annotations": [moved(400, 0, BATTLEFIELD, "Conjure")], "persistentAnnotations": lasting,
    }));
}

fn token(card_id: u32, seat: u32, subtypes: &[&str], extra: &Value) -> Value {
    let subtypes: Vec<String> = subtypes.iter().map(|subtype| format!("SubType_{subtype}")).collect();
    with(card(400, card_id, seat, extra), &json!({"type": "GameObjectType_Token", "subtypes": subtypes}))
}

fn events_of(replay: &Value, kind: &str) -> Vec<usize> {
    let events = replay["events"].as_array().unwrap();
    (0..events.len()).filter(|&at| events[at]["type"] == kind).collect()
}

#[test]
fn size_and_keywords_are_arenas_after_each_event() {
    let mut log = with_warden();
    let fields = ["power", "toughness", "keywords"];
    assert_eq!(shown(&log, "Lamp", &fields), json!([2, 1, ["haste"]]));
    restate(&mut log, &card(302, WARDEN, 1, &sized(5, 4, &[8])));
    assert_eq!(shown(&log, "Lamp", &fields), json!([5, 4, ["flying"]]));
    restate(&mut log, &card(302, WARDEN, 1, &sized(2, 1, &[9, 214])));
    assert_eq!(shown(&log, "Lamp", &fields), json!([2, 1, ["haste", "decayed"]]));
    let marks = shown(&log, "Lamp", &["marks"]).to_string();
    assert!(marks.contains("cant_block") && marks.contains("attacks_once"), "{marks}");
}

#[test]
fn a_permanent_is_written_only_when_it_changes() {
    let mut log = Log::new("m");
    log.skirmish();
    let replay = converted(&log);
    let stated: Vec<&Value> =
        replay["events"].as_array().unwrap().iter().filter_map(|event| event["data"].get("permanents")).collect();
    let warden = json!({"type": "Creature — Spirit", "power": 2, "toughness": 1, "keywords": ["haste"]});
    assert_eq!(json!(stated), json!([{"c1": {"type": "Basic Land — Plains", "keywords": []}}, {"c2": warden}]));
}

#[test]
fn a_log_that_shows_no_ability_of_a_card_keeps_the_printed_keywords() {
    let mut log = with_warden();
    bring_in(&mut log, &card(400, GIANT, 1, &sized(6, 6, &[])), &[]);
    assert_eq!(shown(&log, "Cloud", &["keywords"]), json!([["flying"]]));
}

#[test]
fn a_land_can_become_a_creature_and_a_creature_its_back_face() {
    let mut log = with_warden();
    let animated = json!({"cardTypes": ["CardType_Land", "CardType_Creature"], "isTapped": true});
    restate(&mut log, &card(301, PLAINS, 1, &with(sized(3, 3, &[1001]), &animated)));
    assert_eq!(shown(&log, "Plains", &["power", "toughness"]), json!([3, 3]));

    bring_in(&mut log, &card(400, IDOL, 1, &with(sized(4, 4, &[]), &json!({"othersideGrpId": IDOL + 1}))), &[]);
    assert_eq!(shown(&log, "Sun", &["power"]), json!([4]));
    let back = json!({"othersideGrpId": IDOL, "cardTypes": ["CardType_Land"], "subtypes": []});
    restate(&mut log, &card(400, IDOL + 1, 1, &with(sized(0, 0, &[1001]), &back)));
    let shrine = shown(&log, "Sun", &["types", "power"]);
    assert_eq!(shrine.to_string().to_lowercase(), r#"[["land"],null]"#);
}

#[test]
fn a_copy_has_the_abilities_of_what_it_copies() {
    let mut log = with_warden();
    restate(&mut log, &card(302, WARDEN, 1, &with(sized(6, 6, &[8]), &json!({"overlayGrpId": GIANT}))));
    let replay = converted(&log);
    let last = replay["events"].as_array().unwrap().last().unwrap();
    assert_eq!(last["data"]["permanents"]["c2"]["copy_of"], "Cloud Brute");
    assert_eq!(shown(&log, "Lamp", &["power", "keywords"]), json!([6, ["flying"]]));
}

#[test]
fn a_manifested_card_is_face_down_until_its_player_turns_it_up() {
    let mut log = with_warden();
    bring_in(&mut log, &card(400, GIANT, 1, &with(sized(2, 2, &[]), &json!({"isFacedown": true}))), &[]);
    let fields = ["power", "keywords", "face_down"];
    assert_eq!(shown(&log, "Cloud", &fields), json!([2, [], true]));
    log.diff(&json!({
        "gameObjects": [card(400, GIANT, 1, &sized(6, 6, &[8]))],
        "annotations": [note("UserActionTaken", 1, 400, &json!({"actionType": 8}))],
    }));
    assert_eq!(shown(&log, "Cloud", &fields), json!([6, ["flying"], false]));
    log.turn(2).concede_to(1);
    let folder = Folder::new();
    folder.write("cards.jsonl", cards()).write("Player.log", &log.text);
    folder.run(&["review", "Player.log", "--cards=cards.jsonl", "--html=page.html"]).exits(0);
    assert!(folder.read("page.html").contains("turns Cloud Brute face up"));
}

#[test]
fn a_token_is_named_for_what_it_is_without_anthems_or_namesakes() {
    let named = |object: Value, lasting: &[Value], name: &str| {
        let mut log = with_warden();
        bring_in(&mut log, &object, lasting);
        let text = converted(&log)["card_index"][name]["oracle_text"].clone();
        json!([text, shown(&log, name, &["power", "attached_to"])])
    };
    let goblin = token(7100, 1, &["Goblin"], &with(sized(3, 3, &[9]), &json!({"objectSourceGrpId": BANNER})));
    let anthem = [note("ModifiedPower", 301, 400, &Value::Null), note("AddAbility", 301, 400, &json!({"grpid": 9}))];
    assert_eq!(named(goblin, &anthem, "Goblin Token 1/1"), json!(["", [3, null]]));

    let changeling = token(NAMESAKE, 1, &["Shapeshifter"], &sized(1, 1, &[74]));
    assert_eq!(named(changeling, &[], "Shapeshifter Token 1/1"), json!(["Changeling", [1, null]]));

    let aura =
        json!({"cardTypes": ["CardType_Enchantment"], "power": null, "uniqueAbilities": abilities(&[1027, 15269])});
    let worn = [note("Attachment", 400, 302, &Value::Null)];
    let text = "Enchant creature\nEnchanted creature gets +1/+1 and has trample.";
    assert_eq!(
        named(token(7101, 1, &["Aura", "Role"], &aura), &worn, "Monster Role Token"),
        json!([text, [null, "c2"]])
    );
}

/// Casts the card in hand (102) as `object` (302), with the Plains.
fn cast(log: &mut Log, object: &Value, action: u32, options: &[Value]) {
    log.diff(&json!({
        "zones": [zone(31, &[]), zone(STACK, &[302])],
        "gameObjects": [object, card(301, PLAINS, 1, &json!({"isTapped": true}))],
        "annotations": [
            renamed(102, 302), moved(302, 31, STACK, "CastSpell"),
            note("TappedUntappedPermanent", 303, 301, &json!({"tapped": 1})),
            note("ManaPaid", 301, 302, &json!({"color": 1})),
            note("UserActionTaken", 1, 302, &json!({"actionType": action})),
        ],
        "persistentAnnotations": options,
    }));
}

fn holding(object: &Value) -> Log {
    let mut log = Log::new("m");
    let mut dealt = log.dealt();
    dealt["gameObjects"][1] = with(object.clone(), &json!({"instanceId": 102}));
    log.diff(&dealt).turn(1).play_land();
    log
}

#[test]
fn a_cast_says_which_half_it_is() {
    let mut log = holding(&card(102, SQUIRE, 1, &Value::Null));
    let errand = json!({"type": "GameObjectType_Adventure", "cardTypes": ["CardType_Sorcery"], "subtypes": ["SubType_Adventure"]});
    cast(&mut log, &card(302, SQUIRE + 1, 1, &errand), 16, &[]);
    let replay = converted(&log);
    let at = events_of(&replay, "CAST")[0];
    let data = &replay["events"][at]["data"];
    assert_eq!((&data["face"], &data["cost"]["paid_with"]), (&json!("Errand"), &json!(["c1"])));
}

#[test]
fn a_warped_creature_is_temporary_and_one_cast_as_usual_is_not() {
    let warp = note("CastingTimeOption", 302, 302, &json!({"type": 13, "alternateCostGrpId": 9001}));
    for (options, is_temporary) in [(vec![warp], true), (Vec::new(), false)] {
        let rider = card(302, COMET, 1, &sized(4, 4, &[9001]));
        let mut log = holding(&rider);
        cast(&mut log, &rider, 1, &options);
        log.diff(&json!({
            "zones": [zone(STACK, &[]), zone(BATTLEFIELD, &[302, 301])],
            "annotations": [moved(302, STACK, BATTLEFIELD, "Resolve")],
        }));
        assert_eq!(shown(&log, "Comet", &["marks"]).to_string().contains("temporary"), is_temporary);
    }
}

#[test]
fn a_spell_that_boosts_a_creature_and_then_uses_its_power_is_not_accused() {
    let spell = card(
        302,
        PUNCH,
        1,
        &json!({"cardTypes": ["CardType_Sorcery"], "subtypes": [], "uniqueAbilities": abilities(&[9002])}),
    );
    let mut log = Log::new("m");
    let mut dealt = log.dealt();
    dealt["zones"][1] = zone(BATTLEFIELD, &[401, 400]);
    dealt["gameObjects"] = json!([
        card(101, PLAINS, 1, &Value::Null),
        with(spell.clone(), &json!({"instanceId": 102})),
        card(400, WARDEN, 1, &Value::Null),
        card(401, WARDEN, 2, &Value::Null),
    ]);
    log.diff(&dealt).turn(1).diff(&json!({
        "zones": [zone(31, &[102]), zone(BATTLEFIELD, &[301, 401, 400])],
        "gameObjects": [card(301, PLAINS, 1, &Value::Null)],
        "annotations": [renamed(101, 301), moved(301, 31, BATTLEFIELD, "PlayLand")],
    }));
    let targets = [1, 2].map(|index| note("TargetSpec", 302, 399 + index, &json!({"index": index})));
    cast(&mut log, &spell, 1, &targets);
    log.diff(&json!({
        "zones": [zone(STACK, &[]), zone(BATTLEFIELD, &[301, 400]), zone(GRAVEYARD, &[302]), zone(THEIR_GRAVEYARD, &[401])],
        "gameObjects": [card(400, WARDEN, 1, &sized(4, 3, &[9]))],
        "annotations": [
            note("ResolutionStart", 302, 302, &Value::Null),
            note("DamageDealt", 400, 401, &json!({"damage": 4, "type": 2})),
            moved(302, STACK, GRAVEYARD, "Resolve"), moved(401, BATTLEFIELD, THEIR_GRAVEYARD, "SBA_Damage"),
        ],
    }));
    log.turn(2);
    assert_eq!(warnings(&log.text), [""; 0]);

    let mut replay = converted(&log);
    let at = events_of(&replay, "DAMAGE")[0];
    replay["events"][at]["data"]["amount"] = 2.into();
    assert_eq!(warnings(&replay.to_string()), ["wrong-effect"]);
}

/// The Warden attacks with these abilities and a power of 2, and an opposing token blocks it or does not.
fn combat(ids: &[u32], is_blocked: bool, damage: i32) -> Log {
    let mut log = with_warden();
    let wall = token(7102, 2, &["Wall"], &sized(0, 9, &[]));
    bring_in(&mut log, &wall, &[]);
    let attacking = json!({"isTapped": true, "attackState": "AttackState_Attacking", "attackInfo": {"targetId": 2}});
    log.diff(&json!({"gameObjects": [card(302, WARDEN, 1, &sized(2, 1, ids))], "annotations": [step(1, 3, 0), step(1, 3, 5)]}));
    log.diff(&json!({
        "gameObjects": [card(302, WARDEN, 1, &with(sized(2, 1, ids), &attacking))],
        "annotations": [note("TappedUntappedPermanent", 0, 302, &json!({"tapped": 1}))],
    }));
    let dealt = |target: u32| note("DamageDealt", 302, target, &json!({"damage": damage, "type": 1}));
    if is_blocked {
        let blocking = json!({"blockState": "BlockState_Blocking", "blockInfo": {"attackerIds": [302]}});
        log.diff(&json!({"gameObjects": [with(wall, &blocking)], "annotations": [step(1, 3, 6)]}));
        log.diff(&json!({"annotations": [step(1, 3, 7), dealt(400)]}));
    } else {
        let loss = note("ModifiedLife", 302, 2, &json!({"life": -damage}));
        log.diff(&json!({"players": [player(2, 20 - damage)], "annotations": [step(1, 3, 7), dealt(2), loss]}));
    }
    log
}

#[test]
fn faults_in_combat_are_found_against_what_arena_states() {
    assert_eq!(warnings(&combat(&[9], false, 2).text), [""; 0]);
    assert_eq!(warnings(&combat(&[9], false, 7).text), ["wrong-combat-damage"]);
    assert_eq!(warnings(&combat(&[9], true, 2).text), [""; 0]);
    assert_eq!(warnings(&combat(&[9, 8], true, 2).text), ["illegal-block"]);
}

#[test]
fn an_unknown_card_excuses_damage_only_where_arena_says_that_it_was_replaced() {
    for (kind, expected) in [("ReplacementEffectApplied", &[][..]), ("DamagedThisTurn", &["wrong-combat-damage"])] {
        let mut entries = combat(&[9], false, 4).entries();
        for entry in &mut entries {
            change_states(entry, |state| {
                if state["gameObjects"][0]["instanceId"] == 400 {
                    state["gameObjects"][0]["uniqueAbilities"] = abilities(&[9003]);
                }
                if state["players"][0]["lifeTotal"] == 16 {
                    state["persistentAnnotations"] = json!([note(kind, 400, 302, &Value::Null)]);
                }
            });
        }
        assert_eq!(warnings(&json_lines(&entries)), expected);
    }
}

#[test]
fn a_card_that_is_cheaper_on_arena_than_in_the_database_is_not_underpaid() {
    let brute = card(302, GIANT, 1, &sized(6, 6, &[8]));
    let mut log = holding(&brute);
    cast(&mut log, &brute, 1, &[]);
    assert_eq!(warnings(&log.text), [""; 0]);

    let mut replay = converted(&log);
    let at = events_of(&replay, "CAST")[0];
    replay["events"][at]["data"]["cost"]["modified"] = false.into();
    assert_eq!(warnings(&replay.to_string()), ["underpaid-cost"]);
}

#[test]
fn an_ability_is_given_its_line_of_text_or_is_said_to_have_none() {
    for (id, field, expected) in
        [(9005, "trigger", json!("At the beginning of combat on your turn, scry 1.")), (9099, "unprinted", json!(true))]
    {
        let mut log = with_warden();
        bring_in(&mut log, &card(400, SEER, 1, &sized(1, 1, &[8, 9, 9004, 9005])), &[]);
        let ability = json!({"instanceId": 401, "grpId": id, "type": "GameObjectType_Ability", "parentId": 400, "ownerSeatId": 1});
        log.diff(&json!({"zones": [zone(STACK, &[401])], "gameObjects": [ability]}));
        let replay = converted(&log);
        let at = events_of(&replay, "TRIGGER")[0];
        assert_eq!(replay["events"][at]["data"][field], expected);
    }
}

#[test]
fn nobody_is_accused_in_a_turn_that_the_log_skips_part_of() {
    let mut log = combat(&[9], false, 7);
    log.state += 3;
    log.turn(2);
    assert_eq!(warnings(&log.text), [""; 0]);
}

#[test]
fn a_log_that_begins_after_the_attack_is_not_blamed_for_its_damage() {
    let mut log = Log::new("m");
    let mut whole = log.dealt();
    whole["turnInfo"] =
        json!({"turnNumber": 1, "activePlayer": 1, "phase": "Phase_Combat", "step": "Step_DeclareBlock"});
    whole["zones"][1] = zone(BATTLEFIELD, &[302]);
    whole["gameObjects"] = json!([card(302, WARDEN, 1, &json!({"isTapped": true}))]);
    let damage = note("DamageDealt", 302, 2, &json!({"damage": 2, "type": 1}));
    let loss = note("ModifiedLife", 302, 2, &json!({"life": -2}));
    log.diff(&whole).diff(&json!({"players": [player(2, 18)], "annotations": [step(1, 3, 7), damage, loss]}));
    log.diff(&json!({"annotations": [note("TappedUntappedPermanent", 0, 302, &json!({"tapped": 0}))]}));
    assert_eq!(events_of(&converted(&log), "DAMAGE").len(), 1);
    assert_eq!(warnings(&log.text), [""; 0]);
}
