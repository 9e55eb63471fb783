//! A mistake in a pack, a profile or a config, with the place to show.

use std::fmt;
use std::ops::Range;
use std::sync::Arc;

use super::file::PackFile;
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
        let mut error = Self::new(format!("there is no {kind} `{name}`"));
        if (1..=SHORT_LIST).contains(&known.len()) {
            error.help = Some(format!("the choices are {}", known.join(", ")));
        }
        error.suggest(name, known)
    }

    /// With `None`, any help that it has stays.
    pub fn help(self, help: impl Into<Option<String>>) -> Self {
        Self { help: help.into().or(self.help), ..self }
    }

    pub fn suggest<'a>(self, name: &str, known: impl IntoIterator<Item = &'a str>) -> Self {
        self.help(did_you_mean(name, known).map(|nearest| format!("did you mean `{nearest}`?")))
    }

    pub fn reworded(self, message: String) -> Self {
        Self { message, ..self }
    }

    /// For a mistake of the file as a whole.
    pub fn in_file(self, file: &Arc<PackFile>) -> Self {
        self.at(file, 0..0)
    }

    pub fn at(self, file: &Arc<PackFile>, span: Range<usize>) -> Self {
        Self { located: Some(Located { file: file.clone(), span }), ..self }
    }

    /// Points at a value of a YAML or JSON file, or of a script's front matter.
    pub fn at_value(self, file: &Arc<PackFile>, pointer: &str) -> Self {
        self.at(file, file.locate(0, pointer))
    }

    /// Points at that value's key.
    pub fn at_key(self, file: &Arc<PackFile>, pointer: &str) -> Self {
        self.at(file, file.locate_key(0, pointer))
    }

    /// It and the others, each alone.
    pub fn into_list(mut self) -> Vec<Self> {
        let mut list = std::mem::take(&mut self.others);
        list.insert(0, self);
        list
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
    /// What a loader makes, if it notes no mistake.
    pub fn gather<T>(load: impl FnOnce(&mut Self) -> T) -> Result<T, PackError> {
        let mut errors = Self::default();
        let value = load(&mut errors);
        errors.into_result(value)
    }

    /// A mistake that several files run into is kept once.
    pub fn push(&mut self, error: PackError) {
        for error in error.into_list() {
            if !self.contains(&error) {
                self.list.push(error);
            }
        }
    }

    pub fn add_all(&mut self, more: &Self) {
        for error in &more.list {
            self.push(error.clone());
        }
    }

    /// The value, or else the error is kept.
    pub fn keep<T>(&mut self, result: Result<T, PackError>) -> Option<T> {
        match result {
            Ok(value) => Some(value),
            Err(error) => {
                self.push(error);
                None
            }
        }
    }

    /// Whether any is in this file.
    pub fn blames(&self, file: &PackFile) -> bool {
        self.list.iter().filter_map(|error| error.located.as_ref()).any(|located| located.file.name == file.name)
    }

    pub fn len(&self) -> usize {
        self.list.len()
    }

    /// In order of pack, file and place.
    pub fn into_sorted(mut self) -> Vec<PackError> {
        self.list.sort_by_cached_key(|error| {
            let Located { file, span } = error.located.as_ref()?;
            Some((file.layer, file.name.clone(), span.start))
        });
        self.list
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
        let error = match last {
            Ok(value) if self.is_empty() => return Ok(value),
            Ok(_) => self.list.remove(0),
            Err(error) => error,
        };
        Err(self.join(error))
    }

    /// One error that holds this one and all the rest.
    pub fn join(mut self, error: PackError) -> PackError {
        self.push(error);
        let mut others = self.into_sorted();
        PackError { others: others.split_off(1), ..others.remove(0) }
    }
}

impl PartialEq for Located {
    fn eq(&self, other: &Self) -> bool {
        self.span == other.span && self.file.name == other.file.name
    }
}
