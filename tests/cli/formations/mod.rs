//! `manalint formations`, and formations in `eval`, `explain` and `test`.

mod authoring;
mod detect;
mod import;
mod language;

use serde_json::{Value, json};

use crate::support::{Folder, Ran};

/// Invented cards, as Scryfall would list them.
fn with_cards() -> Folder {
    let cards = [
        ("Seer", "{B}", "Creature — Wizard", "Sacrifice a creature: Scry 1."),
        (
            "Mourner",
            "{1}{B}",
            "Creature — Vampire",
            "Whenever a creature dies, target player loses 1 life and you gain 1 life.",
        ),
        (
            "Vess, Last Mourner",
            "{2}{B}",
            "Creature — Human",
            "Whenever a creature you control dies, each opponent loses 1 life.",
        ),
        (
            "Skeleton",
            "{1}{B}",
            "Creature — Skeleton",
            "{1}{B}: Return this card from your graveyard to the battlefield.",
        ),
        ("Seek", "{1}{B}", "Sorcery", "Search your library for a card, put it into your hand, then shuffle."),
        ("Tithe", "{4}{B}", "Enchantment", "Whenever you gain life, target opponent loses that much life."),
        ("Swamp", "", "Basic Land — Swamp", ""),
    ];
    let card =
        |(name, cost, kind, text)| json!({"name": name, "mana_cost": cost, "type_line": kind, "oracle_text": text});
    let folder = Folder::new();
    folder
        .write_json("cards.json", &cards.into_iter().map(card).collect())
        .run(&["cards", "import", "cards.json"])
        .exits(0);
    folder
}

fn detect(folder: &Folder, arguments: &[&str]) -> Ran {
    folder.run(&[&["formations", "detect"], arguments].concat())
}

fn rows(folder: &Folder, arguments: &[&str]) -> Vec<Value> {
    detect(folder, &[arguments, &["--format", "json"]].concat()).exits(0).list("rows")
}

#[track_caller]
fn row(rows: &[Value], formation: &str) -> Value {
    rows.iter().find(|row| row["formation"] == formation).unwrap_or_else(|| panic!("no {formation}: {rows:#?}")).clone()
}

/// The row has these fields, among others.
#[track_caller]
fn assert_has(row: &Value, fields: &Value) {
    for (key, value) in fields.as_object().unwrap() {
        assert_eq!(&row[key], value, "{key} of {row:#}");
    }
}

/// A game with no events, in which P1 has these cards in play.
fn position(cards: &[&str], opponent_life: u32) -> Value {
    let ids = || (1..=cards.len()).map(|number| format!("c{number}"));
    let object = |card| json!({"card_ref": card, "owner": "P1", "controller": "P1", "zone": "battlefield"});
    json!({
        "format": "mtg-replay",
        "version": "1.5.0",
        "meta": {"players": {"P1": {"name": "Ann"}, "P2": {"name": "Bo"}}},
        "card_index": {},
        "initial_state": {
            "turn": 0,
            "players": {"P1": {"life": 20}, "P2": {"life": opponent_life}},
            "zones": {"battlefield": ids().collect::<Vec<_>>()},
            "objects": ids().zip(cards.iter().map(object)).collect::<serde_json::Map<_, _>>(),
        },
        "events": [],
    })
}
