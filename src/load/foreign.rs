//! Says what a file is when it is in none of our notations.

use std::sync::Arc;

use regex::Regex;
use serde::Deserialize;

use crate::formats::DEFAULT_FORMAT;
use crate::formats::facts::ForeignFile;
use crate::pack::{Pack, PackError, PackErrors, PackFile};
use crate::replay::Fact;
use crate::source::{Document, tries_to_be_json};

pub(super) const FACT: &str = ForeignFile::ID;

/// The values of the fact's `stated`.
pub(super) const JSON: &str = "json";
const NOT_JSON: &str = "not_json";

const OPENING_CHARACTERS: usize = 8000;

/// A file under `rules/foreign/`.
#[derive(Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct ForeignFormats {
    /// The notations that are read, in a user's words.
    #[serde(default)]
    read: Vec<String>,
    /// Formats that are not read, but can be named.
    #[serde(default)]
    others: Vec<OtherFormat>,
}

#[derive(Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
struct OtherFormat {
    /// What messages call it.
    name: String,
    /// A regular expression that the start of such a file matches.
    opening: String,
}

/// For a document that no notation claims. None if it may be a replay whose JSON is too broken to tell.
pub(super) fn describe(document: &Document, pack: &Pack) -> Result<Option<ForeignFile>, PackError> {
    let text = document.text();
    let mentions_notation = text.contains(&format!("\"{}\"", DEFAULT_FORMAT.id()));
    let is_json = tries_to_be_json(text);
    let is_legible = document.is_whole() || (document.root().len() > 1 && !text.contains(DEFAULT_FORMAT.id()));
    if !is_legible && (is_json || mentions_notation) {
        return Ok(None);
    }
    let stated = if is_json || document.is_whole() { JSON } else { NOT_JSON };
    let mut foreign = ForeignFile { name: String::new(), stated, options: Vec::new() };
    let opening: String = text.chars().take(OPENING_CHARACTERS).collect();
    for file in pack.files_by_name("rules/foreign").into_values() {
        let list: ForeignFormats = file.parse_to_run()?;
        foreign.options.extend(list.read);
        if stated == JSON {
            continue;
        }
        for (index, other) in list.others.into_iter().enumerate() {
            let pattern = pattern(&other, index, file)?;
            if foreign.name.is_empty() && pattern.is_match(&opening) {
                foreign.name = other.name;
            }
        }
    }
    Ok(Some(foreign))
}

/// The same in one sentence, for the commands that have no findings to show it in.
pub(super) fn refusal(fact: &Fact) -> String {
    let read = fact.options.join(", ");
    if fact.name.is_empty() {
        format!("it is in no notation that manalint reads. Those are: {read}")
    } else {
        format!("it is {}, which manalint does not read. It reads: {read}", fact.name)
    }
}

pub fn check_foreign_formats(pack: &Pack, errors: &mut PackErrors) {
    for file in pack.files("rules/foreign").filter(|file| !file.is_tested()) {
        let Some(formats) = file.read::<ForeignFormats>(errors) else { continue };
        for (index, other) in formats.others.iter().enumerate() {
            errors.keep(pattern(other, index, file));
        }
    }
}

fn pattern(other: &OtherFormat, index: usize, file: &Arc<PackFile>) -> Result<Regex, PackError> {
    Regex::new(&other.opening).map_err(|error| {
        let error = PackError::new(format!("this is not a valid pattern: {error}"));
        error.at_value(file, &format!("/others/{index}/opening"))
    })
}
