//! The publisher's two hashes: SHA-256 over JSON with sorted keys and no spaces.

use serde_json::{Map, Value, json};
use sha2::{Digest, Sha256};

use super::facts::StaleLogHash;
use super::facts::document::{StaleContentHash, StaleSelfHash};
use crate::replay::ReplayBuilder;
use crate::source::{Document, Limits, Place, SourceError};

const SELF_HASH: &str = "@self_hash";
const CONTENT_HASH: &str = "@content_hash";

/// For a match log, which need not have a hash.
pub(super) fn check_log(document: &Document, limits: &Limits, builder: &mut ReplayBuilder) -> Result<(), SourceError> {
    let Some((stated, place)) = stated_hash(document, SELF_HASH) else { return Ok(()) };
    let expected = self_hash(as_written(document, limits)?);
    if stated != expected {
        builder.note(StaleLogHash { name: SELF_HASH, stated, expected }.at(place));
    }
    Ok(())
}

/// For the game-state document.
pub(super) fn check_document(
    document: &Document,
    limits: &Limits,
    builder: &mut ReplayBuilder,
) -> Result<(), SourceError> {
    let written = as_written(document, limits)?;
    let content = content_hash(&written);
    if let Some((stated, place)) = stated_hash(document, SELF_HASH) {
        // If fixing the content hash would make this one right, there is one fault and not two.
        let mut fixed = written.clone();
        if let Some(stated_content) = fixed.get_mut(CONTENT_HASH) {
            *stated_content = content.as_str().into();
        }
        let expected = self_hash(written);
        if stated != expected && stated != self_hash(fixed) {
            builder.note(StaleSelfHash { name: SELF_HASH, stated, expected }.at(place));
        }
    }
    if let Some((stated, place)) = stated_hash(document, CONTENT_HASH)
        && stated != content
    {
        builder.note(StaleContentHash { name: CONTENT_HASH, stated, expected: content }.at(place));
    }
    Ok(())
}

fn stated_hash(document: &Document, key: &str) -> Option<(String, Place)> {
    let written = document.root().get(key)?;
    Some((written.as_str()?.to_owned(), written.place()))
}

/// A hash covers the values that failed the schema too, and `document` withholds those.
fn as_written(document: &Document, limits: &Limits) -> Result<Value, SourceError> {
    Ok(Document::parse(document.text().to_owned(), limits)?.root().to_value())
}

fn self_hash(mut document: Value) -> String {
    if let Some(members) = document.as_object_mut() {
        members.remove(SELF_HASH);
    }
    digest(document)
}

fn content_hash(document: &Value) -> String {
    digest(json!({
        "zones": outline(&document["zones"], &["id", "cap", "visibility"]),
        "phases": outline(&document["phases"], &["id", "position"]),
        "combat_steps": outline(&document["combat_steps"], &["id", "position"]),
        "deck_rules": document["deck_rules"],
    }))
}

/// Each item of a list, with only these keys.
fn outline(list: &Value, keys: &[&str]) -> Vec<Map<String, Value>> {
    let mut items = Vec::new();
    for item in list.as_array().into_iter().flatten() {
        let mut kept = item.as_object().cloned().unwrap_or_default();
        kept.retain(|key, _| keys.contains(&key.as_str()));
        items.push(kept);
    }
    items
}

fn digest(mut value: Value) -> String {
    value.sort_all_objects();
    let hex: String = Sha256::digest(value.to_string()).iter().map(|byte| format!("{byte:02x}")).collect();
    format!("sha256:{hex}")
}
