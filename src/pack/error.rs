//! A mistake in a pack, a profile or a config, with the place to show.

use std::fmt;
use std::ops::Range;
use std::sync::Arc;

use super::PackFile;
use crate::source::did_you_mean;

#[derive(Debug, Clone)]
pub struct PackError {
    pub message: String,
    pub help: Option<String>,
    pub located: Option<Located>,
}

#[derive(Debug, Clone)]
pub struct Located {
    pub file: Arc<PackFile>,
    pub span: Range<usize>,
}

impl PackError {
    pub fn new(message: impl Into<String>) -> Self {
        Self { message: message.into(), help: None, located: None }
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
