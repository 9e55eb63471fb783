//! Names a game's cards and collects its `card_index`.

use std::collections::{BTreeMap, BTreeSet};

use rustc_hash::FxHashMap;
use serde_json::{Map, Value, json};

use super::abilities::Abilities;
use super::lookahead::Alterations;
use super::persistent::Counters;
use super::vocabulary::{MINUS_ONE_COUNTER, PLUS_ONE_COUNTER, word};
use super::wire::{GameObject, ObjectKind};
use crate::formats::mtg::tree::without_nulls;
use crate::replay::CardText;

/// Finds a card by its Arena id.
pub type CardLookup<'a> = &'a dyn Fn(u32) -> Option<CardText>;

pub(super) struct CardIndex<'a> {
    lookup: CardLookup<'a>,
    pub abilities: &'a Abilities,
    names: FxHashMap<u32, String>,
    entries: BTreeMap<String, CardText>,
    pub unknown_cards: BTreeSet<u32>,
}

impl<'a> CardIndex<'a> {
    pub fn new(lookup: CardLookup<'a>, abilities: &'a Abilities) -> Self {
        Self {
            lookup,
            abilities,
            names: FxHashMap::default(),
            entries: BTreeMap::new(),
            unknown_cards: BTreeSet::new(),
        }
    }

    /// The name of the card that shows these faces. `counters` are on it now, and so part of the size that Arena states.
    pub fn name(&mut self, faces: &[&GameObject], counters: &Counters, altered: &Alterations) -> Option<String> {
        let main = faces.iter().min_by_key(|face| (face.is_facedown, is_half(face)))?;
        if let Some(name) = self.names.get(&main.card_id) {
            return Some(name.clone());
        }
        let mut ids = faces.iter().flat_map(|face| [face.card_id, face.other_side_id]).filter(|&id| id != 0);
        let logged = self.describe(main, counters, altered);
        // A database may give a token's id to a card that only shares its name.
        let is_namesake =
            |printed: &CardText| is_plain_token(main) && printed.cost.as_ref().is_some_and(|cost| !cost.is_empty());
        let card = match ids.find_map(self.lookup).filter(|printed| !is_namesake(printed)) {
            Some(printed) if main.is_facedown || is_half(main) => printed,
            Some(printed) => completed(printed, logged),
            None => {
                if logged.name == placeholder(main.card_id) {
                    self.unknown_cards.insert(main.card_id);
                }
                self.set_apart(logged, main.card_id)
            }
        };
        Some(self.enter(main.card_id, card))
    }

    /// The name of a card in the player's deck, which the game may never have shown.
    pub fn name_in_deck(&mut self, card_id: u32) -> String {
        if let Some(name) = self.names.get(&card_id) {
            return name.clone();
        }
        match (self.lookup)(card_id) {
            Some(card) => self.enter(card_id, card),
            None => placeholder(card_id),
        }
    }

    /// The name of a card that the database has.
    pub fn known_name(&mut self, card_id: u32) -> Option<String> {
        let card = (self.lookup)(card_id)?;
        Some(self.enter(card_id, card))
    }

    pub fn cost_of(&self, name: &str) -> Option<&str> {
        self.entries.get(name)?.cost.as_deref()
    }

    pub fn text_of(&self, name: &str) -> Option<&str> {
        self.entries.get(name)?.text.as_deref()
    }

    /// Whether a permanent's card types differ from those of its entry's front face.
    pub fn is_retyped(&self, name: &str, object: &GameObject) -> bool {
        let Some(printed) = self.entries.get(name).and_then(|card| card.type_line.as_deref()) else { return true };
        let front = printed.split("//").next().unwrap_or(printed);
        sorted_words(front) != sorted_words(&type_line(object))
    }

    pub fn to_json(&self) -> Map<String, Value> {
        let mut index = Map::new();
        for (name, card) in &self.entries {
            let entry = json!({
                "name": card.name,
                "cost": card.cost,
                "type": card.type_line.as_deref().unwrap_or_default(),
                "oracle_text": card.text,
                "power": card.power,
                "toughness": card.toughness,
                "loyalty": card.loyalty,
                "oracle_id": card.oracle_id,
            });
            index.insert(name.clone(), without_nulls(entry));
        }
        index
    }

    /// A card as far as the log describes it.
    fn describe(&self, object: &GameObject, counters: &Counters, altered: &Alterations) -> CardText {
        let size = self.printed_size(object, counters, altered);
        let abilities = altered.printed_abilities(object);
        let type_line = type_line(object);
        let is_token = is_plain_token(object);
        let name = if let Some(basic) = type_line.strip_prefix("Basic Land — ") {
            basic.to_owned()
        } else if !is_token {
            placeholder(object.card_id)
        } else if let Some(name) = self.abilities.token_name(&abilities) {
            format!("{name} Token")
        } else if let Some((power, toughness)) = size {
            format!("{} Token {power}/{toughness}", subtypes(object))
        } else {
            format!("{} Token", subtypes(object))
        };
        let is_land = object.card_types.iter().any(|kind| word(kind) == "Land");
        CardText {
            name: name.trim_start().to_owned(),
            cost: if is_token || is_land { Some(String::new()) } else { None },
            type_line: Some(type_line),
            text: if object.is_facedown { None } else { self.rules_text(&abilities) },
            power: size.map(|(power, _)| power.to_string()),
            toughness: size.map(|(_, toughness)| toughness.to_string()),
            loyalty: object.loyalty.map(|stat| stat.value.to_string()),
            ..CardText::default()
        }
    }

    /// Arena does not say how much an anthem adds, so a token that enters under one has the size that its maker names.
    fn printed_size(&self, object: &GameObject, counters: &Counters, altered: &Alterations) -> Option<(i64, i64)> {
        let power = i64::from(object.power?.value);
        let toughness = i64::from(object.toughness?.value);
        if altered.is_resized {
            let maker = (self.lookup)(object.source_id).filter(|_| is_plain_token(object))?;
            return only_size_in(&maker.text?);
        }
        let count = |kind| i64::from(counters.get(&kind).copied().unwrap_or(0));
        let boost = count(PLUS_ONE_COUNTER) - count(MINUS_ONE_COUNTER);
        Some((power - boost, toughness - boost))
    }

    /// Text with an ability left out would pass for the whole, so it is all or nothing.
    fn rules_text(&self, abilities: &[u32]) -> Option<String> {
        let mut lines = Vec::new();
        for &id in abilities {
            lines.push(self.abilities.text(id)?);
        }
        Some(lines.join("\n"))
    }

    /// Two different tokens may come to the same name.
    fn set_apart(&self, mut card: CardText, card_id: u32) -> CardText {
        if card.name.contains("Token") && self.entries.get(&card.name).is_some_and(|other| *other != card) {
            card.name = format!("{} ({card_id})", card.name);
        }
        card
    }

    fn enter(&mut self, card_id: u32, card: CardText) -> String {
        let name = card.name.clone();
        self.names.insert(card_id, name.clone());
        self.entries.entry(name.clone()).or_insert(card);
        name
    }
}

/// The spell of a card that is otherwise a permanent.
fn is_half(face: &GameObject) -> bool {
    face.subtypes.iter().any(|subtype| matches!(word(subtype), "Adventure" | "Omen"))
}

/// A database may list a multi-face card with no more than its name and types.
fn completed(mut printed: CardText, logged: CardText) -> CardText {
    printed.type_line = printed.type_line.or(logged.type_line);
    if printed.text.is_none() {
        printed.text = logged.text;
        printed.power = printed.power.or(logged.power);
        printed.toughness = printed.toughness.or(logged.toughness);
    }
    printed
}

fn sorted_words(line: &str) -> Vec<&str> {
    let mut words: Vec<&str> = line.split_whitespace().collect();
    words.sort_unstable();
    words
}

pub(super) fn type_line(object: &GameObject) -> String {
    let types = words(object.super_types.iter().chain(&object.card_types));
    let subtypes = subtypes(object);
    if subtypes.is_empty() { types } else { format!("{types} — {subtypes}") }
}

fn subtypes(object: &GameObject) -> String {
    words(object.subtypes.iter().filter(|subtype| word(subtype) != "AllCreatureTypes"))
}

fn words<'a>(members: impl Iterator<Item = &'a String>) -> String {
    members.map(|member| word(member)).collect::<Vec<_>>().join(" ")
}

fn placeholder(card_id: u32) -> String {
    format!("Arena card {card_id}")
}

fn is_plain_token(object: &GameObject) -> bool {
    object.kind == ObjectKind::Token && !object.is_copy
}

/// The power and toughness that a text writes as `2/2`, if it has only one such pair.
fn only_size_in(text: &str) -> Option<(i64, i64)> {
    let mut found = None;
    for word in text.split_whitespace().filter(|word| word.starts_with(|letter: char| letter.is_ascii_digit())) {
        let Some((power, toughness)) = word.split_once('/') else { continue };
        let size = (power.parse().ok()?, toughness.parse().ok()?);
        if found.is_some_and(|earlier| earlier != size) {
            return None;
        }
        found = Some(size);
    }
    found
}
