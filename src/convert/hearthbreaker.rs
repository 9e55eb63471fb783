//! Between Hearthbreaker's compact and complete forms.

use super::options::{COMMENTS_LEFT_OUT, Converted};
use crate::formats::facts::SchemaError;
use crate::formats::hearthbreaker::{compact_form, complete_form};
use crate::load::{Failure, GameFile, Identity};
use crate::source::Json;

/// Every key that either spelling of the complete form has.
const KEYS: [&str; 18] = [
    "header",
    "moves",
    "decks",
    "keep",
    "random",
    "hero",
    "class",
    "character",
    "cards",
    "name",
    "card",
    "card_index",
    "option",
    "index",
    "target",
    "player",
    "minion",
    "",
];

pub(super) fn to_complete(file: &GameFile) -> Result<Converted, Failure> {
    Ok(converted(file, format!("{:#}\n", read(file)?)))
}

pub(super) fn to_compact(file: &GameFile) -> Result<Converted, Failure> {
    match compact_form(&read(file)?) {
        Ok(text) => Ok(converted(file, text)),
        Err(name) => Err(Failure::Unusable(format!("the compact form has no way to write the name {name}"))),
    }
}

/// Both forms hold the whole game.
fn converted(file: &GameFile, text: String) -> Converted {
    Converted { text, notes: losses(file), identity: Some(Identity::of(file)) }
}

fn read(file: &GameFile) -> Result<serde_json::Value, Failure> {
    let mut facts = file.facts.iter().chain(&file.replay.facts);
    let is_sound = !facts.any(|fact| matches!(fact.kind, SchemaError::ID | "unreadable_directive"));
    match complete_form(file.document.root()) {
        Some(complete) if is_sound => Ok(complete),
        _ => Err(Failure::Unusable("part of it cannot be read; `manalint check` says where".to_owned())),
    }
}

fn losses(file: &GameFile) -> Vec<String> {
    let mut losses = Vec::new();
    if file.format.id() == "rep" && file.document.text().contains(';') {
        losses.push(COMMENTS_LEFT_OUT.to_owned());
    }
    let mut unknown = Vec::new();
    collect_unknown_keys(file.document.root(), &mut unknown);
    unknown.sort_unstable();
    unknown.dedup();
    if !unknown.is_empty() {
        losses.push(format!("these fields are left out: {}", unknown.join(", ")));
    }
    losses
}

fn collect_unknown_keys<'a>(value: Json<'a>, unknown: &mut Vec<&'a str>) {
    for child in value.children() {
        if KEYS.contains(&child.key()) {
            collect_unknown_keys(child, unknown);
        } else {
            unknown.push(child.key());
        }
    }
}
