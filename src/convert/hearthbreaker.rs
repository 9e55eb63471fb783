//! Between Hearthbreaker's compact and complete forms.

use super::Converted;
use crate::formats::hearthbreaker::{compact_form, complete_form};
use crate::load::{Failure, GameFile};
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
    Ok(Converted { text: format!("{:#}\n", read(file)?), notes: losses(file) })
}

pub(super) fn to_compact(file: &GameFile) -> Result<Converted, Failure> {
    let unwritable = |name| Failure::Unusable(format!("the compact form has no way to write the name {name}"));
    Ok(Converted { text: compact_form(&read(file)?).map_err(unwritable)?, notes: losses(file) })
}

fn read(file: &GameFile) -> Result<serde_json::Value, Failure> {
    let mut facts = file.facts.iter().chain(&file.replay.facts);
    let is_sound = !facts.any(|fact| matches!(fact.kind, "schema_error" | "unreadable_directive"));
    complete_form(file.document.root())
        .filter(|_| is_sound)
        .ok_or_else(|| Failure::Unusable("part of it cannot be read; `manalint check` says where".to_owned()))
}

fn losses(file: &GameFile) -> Vec<String> {
    let has_comments = file.format.id() == "rep" && file.document.text().contains(';');
    let mut unknown = Vec::new();
    collect_unknown_keys(file.document.root(), &mut unknown);
    unknown.sort_unstable();
    unknown.dedup();
    let fields = (!unknown.is_empty()).then(|| format!("these fields are left out: {}", unknown.join(", ")));
    has_comments.then(|| "its comments are left out".to_owned()).into_iter().chain(fields).collect()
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
