//! Mistakes in tags.

use std::fmt;

/// A mistake in a tag's definition, or an example of it that fails.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct TagError {
    /// An index into the specs given to [`TagSet::past_mistakes`](super::TagSet::new).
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
pub(super) struct Problem {
    message: String,
    pub help: Option<String>,
}

impl Problem {
    pub fn new(message: impl Into<String>) -> Self {
        Self { message: message.into(), help: None }
    }

    pub fn unknown<'a>(kind: &str, name: &str, known: impl Iterator<Item = &'a str>) -> Self {
        let problem = Self::new(format!("there is no {kind} `{name}`"));
        match known.map(|other| (strsim::damerau_levenshtein(name, other), other)).min() {
            Some((distance, nearest)) if distance <= name.len().div_ceil(3) => {
                problem.help(format!("did you mean `{nearest}`?"))
            }
            _ => problem,
        }
    }

    pub fn help(self, help: impl Into<String>) -> Self {
        Self { help: Some(help.into()), ..self }
    }

    pub fn at(self, spec: usize, pointer: impl Into<String>) -> TagError {
        TagError { spec, pointer: pointer.into(), message: self.message, help: self.help }
    }
}
