//! Commander decklists.

use serde_json::{Value, json};

use crate::support::{Folder, project, shared};

fn sample() -> Value {
    serde_json::from_str(&std::fs::read_to_string(project("examples/commander-deck.json")).unwrap()).unwrap()
}

fn findings(list: &Value) -> Vec<String> {
    Folder::new().write_json("deck.json", list).run(&["check", "deck.json", "--format", "json"]).findings()
}

#[test]
fn each_planted_fault_gives_one_finding() {
    assert_eq!(findings(&sample()), [""; 0]);
    for (pointer, value, expected) in [
        ("/main/3/quantity", json!(39), "commander-deck-size /main"),
        ("/main/3/quantity", json!("40"), "invalid-value /main/3/quantity"),
        ("/main/1", json!("Second Spring"), "invalid-value /main/1"),
        ("/format", json!("mtg-comander-decklist"), "invalid-value /format"),
        (
            "/deck_rules/combos/0/pieces/1",
            json!("Third Spring"),
            "combo-piece-not-in-deck /deck_rules/combos/0/pieces/1",
        ),
        ("/card_index/Teeming Squirrels/oracle_text", json!(""), "singleton-violation /main/2/quantity"),
        ("/card_index/Rootbound Totem/oracle_text", json!("{T}: Add {U}."), "color-identity-violation /main/0/name"),
        ("/card_index/Orla, Hoard Mother/type", json!("Sorcery"), "illegal-commander /commander/0/name"),
    ] {
        let mut list = sample();
        *list.pointer_mut(pointer).unwrap() = value;
        assert_eq!(findings(&list), [expected]);
    }
}

#[test]
fn card_facts_come_from_a_database_and_without_them_rules_are_silent() {
    let mut list = sample();
    list.as_object_mut().unwrap().remove("card_index");
    assert_eq!(findings(&list), [""; 0]);
    let card =
        json!([{"name": "Teeming Squirrels", "type_line": "Creature", "mana_cost": "{G}", "oracle_text": "Reach"}]);
    let folder = Folder::new();
    folder.write_json("deck.json", &list).write_json("cards.json", &card);
    let ran = folder.run(&["check", "deck.json", "--cards", "cards.json", "--format", "json"]);
    assert_eq!(ran.findings(), ["singleton-violation /main/2/quantity"]);
}

#[test]
fn a_house_rule_sees_the_owners_tags_in_a_list_and_in_a_replay() {
    let rule = "id: tagged\non: file\nwhen: 'let card = state.players[0].deck.owner_tagged(\"untap\").first; card != ()'\n\
                message: '${card.name}: ${card.owner_tags}'";
    let replay = json!({
        "format": "mtg-replay", "version": "1.6.0", "meta": {"players": {"P1": {}, "P2": {}}}, "decklist": {"P1": sample()},
    });
    let folder = Folder::new();
    folder.write("house/rules/lint/any/tagged.yaml", rule);
    for file in [sample(), replay] {
        let ran = folder.write_json("file.json", &file).run(&["check", "file.json", "--pack", "house"]);
        assert!(ran.stdout.contains("Second Spring: combo, untap"), "{}", ran.screen());
    }
}

#[test]
fn no_damage_to_a_list_stops_a_run() {
    let folder = Folder::new();
    folder.write_damaged(&sample(), 60);
    assert_eq!(folder.run(&["check", ".", "--format", "json"]).exits(1).json()["files"], 60);
}

#[test]
fn the_published_sample_has_two_true_faults() {
    let Some(path) = shared("notation/commander-decklist.json") else { return };
    assert_eq!(
        Folder::new().run(&["check", &path, "--format", "json"]).findings(),
        ["commander-deck-size /main", "combo-piece-not-in-deck /deck_rules/dont_combos/0/pieces/1"]
    );
}
