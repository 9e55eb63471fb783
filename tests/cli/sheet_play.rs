//! The rules for illegal play on handwritten sheets and PCGN.

use serde_json::{Value, json};

use crate::support::{Folder, Ran};

fn cards() -> String {
    let card = |name: &str, cost: &str, types: &str, text: &str| json!({"object": "card", "name": name, "mana_cost": cost, "type_line": types, "oracle_text": text});
    let creature = |name: &str, cost: &str, text: &str, size: &str| {
        let mut creature = card(name, cost, "Creature — Beast", text);
        creature["power"] = size.into();
        creature["toughness"] = size.into();
        creature
    };
    let fetch = "{T}, Pay 1 life, Sacrifice this land: Search your library for a Forest card, put it onto the battlefield, then shuffle.";
    let cards = [
        card("Forest", "", "Basic Land — Forest", "({T}: Add {G}.)"),
        card("Island", "", "Basic Land — Island", "({T}: Add {U}.)"),
        card("Ford", "", "Land", fetch),
        creature("Cub", "{G}", "", "1"),
        creature("Hare", "{G}", "Haste", "1"),
        creature("Moth", "{G}", "Flying", "1"),
        creature("Newt", "{U}", "Hexproof", "1"),
        creature("Wurm", "{4}{G}{G}", "", "6"),
        creature("Mite", "{0}", "", "1"),
        creature("Eye on High", "{G}", "", "1"),
        card("Sting", "{G}", "Instant", "Sting deals 1 damage to any target."),
        card("Swell", "{G}", "Instant", "Target creature gets +3/+3 until end of turn."),
        card("Refuse", "{U}", "Instant", "Counter target spell."),
        card(
            "Watch",
            "{G}",
            "Enchantment — Aura",
            "Enchant creature\nEnchanted creature gets +2/+2 and has vigilance.",
        ),
        card(
            "Omen",
            "{3}{G}",
            "Enchantment",
            "If this card is in your opening hand, you may begin the game with it on the battlefield.",
        ),
        card("Club", "{0}", "Artifact — Equipment", "Equipped creature gets +2/+0.\nEquip {0}"),
    ];
    cards.iter().map(|card| format!("{card}\n")).collect()
}

fn run(arguments: &[&str], text: &str) -> Ran {
    let folder = Folder::new();
    folder.write("cards.jsonl", cards());
    folder.pipe(&[arguments, &["-", "--cards=cards.jsonl"]].concat(), text.as_bytes())
}

fn warnings(text: &str) -> Vec<Value> {
    let mut found = run(&["check", "--format=json"], text).list("diagnostics");
    found.retain(|finding| finding["severity"] != "note");
    found
}

fn rules(text: &str) -> Vec<String> {
    warnings(text).iter().map(|finding| finding["rule"].as_str().unwrap().to_owned()).collect()
}

#[test]
fn an_impossible_sheet_gets_one_finding_on_its_line() {
    let faults = [
        ("T1 land Forest | cast Wurm\nT2 land Island", "underpaid-cost", 1),
        ("T1 cast Wurm\nT2 land Island", "underpaid-cost", 1),
        ("T1 land Island | cast Cub\nT2 land Island", "wrong-mana", 1),
        ("T1 land Forest | cast Hare | attack Hare | life 20-11\nT2 land Island", "life-against-damage", 1),
        ("T1 land Forest | cast Cub\nT2 land Island | block Cub", "illegal-blocker", 2),
        ("T1 land Forest | cast Cub | attack Cub | life 20-19\nT2 land Island", "illegal-attacker", 1),
        ("T1 land Forest\nT2 land Island\nT3 attack Forest", "illegal-attacker", 3),
        (
            "T1 land Forest | cast Hare | attack Hare\nT2 land Forest | cast Hare | attack Hare | block Hare",
            "illegal-blocker",
            2,
        ),
        ("T1 land Forest | cast Moth\nT2 land Forest | cast Cub\nT3 attack Moth | block Cub", "illegal-block", 3),
        ("T1 land Island | cast Newt\nT2 land Forest | cast Sting on Newt", "illegal-target", 2),
        ("T1 land Island\nT2 land Forest | cast Cub | P1 cast Refuse\nT3 land Island", "illegal-target", 2),
        (&format!("T1 land Forest\n{}", "cast Mite | ".repeat(9) + "cast Mite"), "more-cards-than-drawn", 2),
        (
            "[Deck1 \"1 Sting; 59 Forest\"]\nT1 land Forest | cast Sting\nT2 land Island\nT3 land Forest | cast Sting",
            "too-many-copies",
            4,
        ),
    ];
    for (sheet, rule, line) in faults {
        let found: Vec<Value> = warnings(sheet).iter().map(|one| json!([one["rule"], one["line"]])).collect();
        assert_eq!(found, [json!([rule, line])], "{sheet}");
    }
}

#[test]
fn what_a_sheet_leaves_out_is_not_held_against_it_or_its_conversions() {
    let sheets = [
        "T1 land Island\nT2 land Forest | cast Cub > gy | P1 cast Refuse\nT3 land Island",
        "T1 land Forest | cast Hare\nT2 land Island\nT3 attack Hare | cast Swell | life 20-16",
        "T1 land Forest | cast Hare | cast Club | attack Hare | life 20-17",
        "T1 land Forest | cast Cub\nT2 land Forest\nT3 cast Watch | attack Cub | life 20-17\nT4 cast Hare | attack Hare | block Cub",
        "T1 land Forest | cast Cub\nT2 land Ford | dies Ford\nT3 attack Cub | life 20-18",
        "T1 land Forest | cast Cub\nT2 cast Cub\nT3 attack Cub | block Cub | dies Cub\nT4 cast Cub",
        "T1 cast Omen | land Forest\nT2 land Island",
        "T1 land Forest\nT2\nT3 land Forest | cast Cub | dies Forest\nT4 land Island | P1 cast Swell",
        "T1 land Forest | cast Cub\nT2\nT3 attack Cub\nT4\nT5 attack Cub | life 20-18\nT6\nT7 discard Cub\nT8\nT9\nT10",
    ];
    for sheet in sheets {
        assert_eq!(rules(sheet), [""; 0], "{sheet}");
        for notation in ["mtg-replay", "pcgn"] {
            let converted = run(&["convert", "--to", notation], sheet).exits(0).stdout;
            assert_eq!(rules(&converted), [""; 0], "{sheet} as {notation}");
        }
    }
}

#[test]
fn pcgn_is_held_to_the_mana_that_its_lands_make() {
    let game = run(&["convert", "--to=pcgn"], "T1 land Forest | cast Wurm\nT2 land Island").exits(0).stdout;
    assert_eq!(rules(&game), ["underpaid-cost"]);
}

#[test]
fn a_target_gives_a_boost_or_an_attachment_its_creature() {
    let sheet = "T1 land Forest | cast Eye on High | cast Club\nT2\n\
        T3 land Forest | cast Watch on Eye on High | activate Club on eye | cast Swell on eye";
    let converted = run(&["convert"], sheet).exits(0).stdout;
    for text in [sheet, &converted] {
        assert_eq!(rules(text), [""; 0]);
        let rows = run(&["board", "--at=end", "--format=json"], text).exits(0).list("rows");
        let eye = rows.iter().find(|row| row["name"] == "Eye on High").unwrap();
        assert_eq!(json!([eye["power"], eye["toughness"], eye["keywords"]]), json!([8, 6, ["vigilance"]]));
    }
}

#[test]
fn a_name_that_fits_both_players_cards_is_no_target() {
    let sheet = "T1 land Island | cast Newt\nT2 land Island | cast Newt\nT3\nT4 land Forest | cast Swell on Newt";
    assert_eq!(rules(sheet), [""; 0]);
}

#[test]
fn a_finding_in_a_sheet_names_cards_and_lines() {
    let sheet = "T1 land Forest | cast Hare | attack Hare\nT2 land Forest | cast Hare | attack Hare | block Hare";
    let shown = run(&["check"], sheet).stdout;
    assert!(shown.contains("Hare blocks, but it is tapped") && shown.contains("tapped by line 1"), "{shown}");
    assert!(shown.contains("line 2, turn 2") && !shown.contains("event "), "{shown}");
}
