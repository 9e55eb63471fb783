//! The publisher's two hashes: SHA-256 over JSON with sorted keys and no spaces.

use serde_json::{Value, json};
use sha2::{Digest, Sha256};

use crate::replay::Fact;
use crate::source::{Document, Limits, SourceError};

const SELF_HASH: &str = "@self_hash";
const CONTENT_HASH: &str = "@content_hash";

/// For a match log, which need not have one.
pub(super) fn stale_self_hash(document: &Document, limits: &Limits) -> Result<Option<Fact>, SourceError> {
    if document.root().text(SELF_HASH).is_none() {
        return Ok(None);
    }
    Ok(stale(document, "stale_self_hash", SELF_HASH, &self_hash(as_written(document, limits)?)))
}

pub(super) fn stale_hashes(document: &Document, limits: &Limits) -> Result<Vec<Fact>, SourceError> {
    let mut written = as_written(document, limits)?;
    let content = content_hash(&written);
    let own = stale(document, "stale_self_hash", SELF_HASH, &self_hash(written.clone()));
    // If mending the content hash would make the other right, there is one fault and not two.
    if let Some(stated) = written.get_mut(CONTENT_HASH) {
        *stated = content.as_str().into();
    }
    let own = own.filter(|fact| fact.stated != self_hash(written));
    Ok(own.into_iter().chain(stale(document, "stale_content_hash", CONTENT_HASH, &content)).collect())
}

/// A hash covers the values that failed the schema too, and `document` withholds those.
fn as_written(document: &Document, limits: &Limits) -> Result<Value, SourceError> {
    Ok(Document::parse(document.text().to_owned(), limits)?.root().to_value())
}

fn stale(document: &Document, kind: &'static str, key: &str, expected: &str) -> Option<Fact> {
    let written = document.root().get(key)?;
    let stated = written.as_str().filter(|stated| *stated != expected)?;
    Some(Fact::new(kind, written.place()).named(key).values(stated, expected))
}

fn self_hash(mut document: Value) -> String {
    document.as_object_mut().map(|members| members.remove(SELF_HASH));
    digest(document)
}

fn content_hash(document: &Value) -> String {
    let outline = |list: &str, keys: &[&str]| -> Value {
        let kept = |item: &Value| keys.iter().filter_map(|&key| Some((key, item.get(key)?.clone()))).collect::<Value>();
        document[list].as_array().into_iter().flatten().map(kept).collect()
    };
    digest(json!({
        "zones": outline("zones", &["id", "cap", "visibility"]),
        "phases": outline("phases", &["id", "position"]),
        "combat_steps": outline("combat_steps", &["id", "position"]),
        "deck_rules": document["deck_rules"],
    }))
}

fn digest(mut value: Value) -> String {
    value.sort_all_objects();
    let hex: String = Sha256::digest(value.to_string()).iter().map(|byte| format!("{byte:02x}")).collect();
    format!("sha256:{hex}")
}
