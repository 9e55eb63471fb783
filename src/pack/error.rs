//! A mistake in a pack, a profile or a config, with the place to show.

use std::fmt;
use std::ops::Range;
use std::sync::Arc;

use super::PackFile;
use crate::source::did_you_mean;

/// One mistake, and any that were found with it.
#[derive(Debug, Clone)]
pub struct PackError {
    pub message: String,
    pub help: Option<String>,
    pub located: Option<Located>,
    /// None of these has others of its own.
    pub others: Vec<PackError>,
}

#[derive(Debug, Clone)]
pub struct Located {
    pub file: Arc<PackFile>,
    pub span: Range<usize>,
}

impl PackError {
    pub fn new(message: impl Into<String>) -> Self {
        Self { message: message.into(), help: None, located: None, others: Vec::new() }
    }

    /// "there is no KIND `NAME`", with the nearest known name if one is near, or else a short list of them.
    pub fn unknown<'a>(kind: &str, name: &str, known: impl IntoIterator<Item = &'a str>) -> Self {
        const SHORT_LIST: usize = 40;
        let known: Vec<&str> = known.into_iter().collect();
        let listed = (1..=SHORT_LIST).contains(&known.len()).then(|| format!("the choices are {}", known.join(", ")));
        Self::new(format!("there is no {kind} `{name}`")).help(listed).suggest(name, known)
    }

    pub fn help(self, help: impl Into<Option<String>>) -> Self {
        Self { help: help.into().or(self.help), ..self }
    }

    pub fn suggest<'a>(self, name: &str, known: impl IntoIterator<Item = &'a str>) -> Self {
        self.help(did_you_mean(name, known).map(|nearest| format!("did you mean `{nearest}`?")))
    }

    pub fn at(self, file: &Arc<PackFile>, span: Range<usize>) -> Self {
        Self { located: Some(Located { file: file.clone(), span }), ..self }
    }

    /// Points at a value of a YAML or JSON file.
    pub fn at_value(self, file: &Arc<PackFile>, pointer: &str) -> Self {
        self.at(file, file.locate(0, pointer))
    }

    /// Points at a value of the YAML that opens a script, inside `/*---` and `---*/`.
    pub fn at_value_in_front_matter(self, file: &Arc<PackFile>, pointer: &str) -> Self {
        let start = file.text.find('\n').unwrap_or(0);
        let yaml = file.text[start..].split("---*/").next().unwrap_or_default();
        let at = start + crate::source::locate_in_yaml(yaml, 0, pointer).map_or(0, |spot| spot.value.start);
        self.at(file, at..at + 1)
    }

    /// Points at that value's key.
    pub fn at_key(self, file: &Arc<PackFile>, pointer: &str) -> Self {
        self.at(file, file.locate_key(pointer))
    }
}

impl fmt::Display for PackError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.located {
            Some(located) => write!(f, "{}: {}", located.file.name, self.message),
            None => f.write_str(&self.message),
        }
    }
}

impl std::error::Error for PackError {}

/// Gathers mistakes, so that reading can go on past each.
#[derive(Debug, Clone, Default)]
pub struct PackErrors {
    list: Vec<PackError>,
}

impl PackErrors {
    /// A mistake that several files run into is kept once.
    pub fn push(&mut self, mut error: PackError) {
        let others = std::mem::take(&mut error.others);
        if !self.contains(&error) {
            self.list.push(error);
        }
        for other in others {
            self.push(other);
        }
    }

    /// The value, or else the error is kept.
    pub fn keep<T>(&mut self, result: Result<T, PackError>) -> Option<T> {
        result.map_err(|error| self.push(error)).ok()
    }

    pub fn contains(&self, error: &PackError) -> bool {
        self.list.iter().any(|known| known.message == error.message && known.located == error.located)
    }

    pub fn is_empty(&self) -> bool {
        self.list.is_empty()
    }

    /// The value, if there has been no mistake.
    pub fn into_result<T>(self, value: T) -> Result<T, PackError> {
        self.and(Ok(value))
    }

    /// The result of a last step, if there has been no mistake before it.
    pub fn and<T>(mut self, last: Result<T, PackError>) -> Result<T, PackError> {
        if self.is_empty() {
            return last;
        }
        self.keep(last);
        let first = self.list.remove(0);
        Err(PackError { others: self.list, ..first })
    }
}

impl PartialEq for Located {
    fn eq(&self, other: &Self) -> bool {
        self.span == other.span && self.file.name == other.file.name
    }
}
