//! Tags: facts about cards, derived by patterns that are data. `docs/tags.md` describes the format.

mod clause;
#[cfg(test)]
mod corpus_tests;
mod examples;
mod literals;
mod matcher;
mod pattern;
mod set;
mod spec;
#[cfg(test)]
mod tests;
mod validation;

use std::fmt;

pub use examples::check_example;
pub(super) use literals::TextIndex;
pub use set::{TagId, TagSet};
pub use spec::TagSpec;

/// A mistake in a tag's definition, or an example of it that fails.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct TagError {
    /// An index into the specs given to [`TagSet::new`].
    pub spec: usize,
    /// A JSON Pointer inside that spec.
    pub pointer: String,
    pub message: String,
    pub help: Option<String>,
}

impl fmt::Display for TagError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for TagError {}

/// A mistake that does not yet know where it is.
#[derive(Debug)]
struct Problem {
    message: String,
    help: Option<String>,
}

impl Problem {
    fn new(message: impl Into<String>) -> Self {
        Self { message: message.into(), help: None }
    }

    fn unknown<'a>(kind: &str, name: &str, known: impl Iterator<Item = &'a str>) -> Self {
        let nearest = known.map(|other| (strsim::damerau_levenshtein(name, other), other)).min();
        let close = nearest.filter(|(distance, _)| *distance <= name.len().div_ceil(3));
        Self {
            message: format!("there is no {kind} `{name}`"),
            help: close.map(|(_, other)| format!("did you mean `{other}`?")),
        }
    }

    fn help(self, help: impl Into<String>) -> Self {
        Self { help: Some(help.into()), ..self }
    }

    fn at(self, spec: usize, pointer: impl Into<String>) -> TagError {
        TagError { spec, pointer: pointer.into(), message: self.message, help: self.help }
    }
}
