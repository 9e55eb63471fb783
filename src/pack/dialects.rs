//! The dialects of the packs, and the table of versions.

use std::sync::{Arc, OnceLock};

use indexmap::IndexMap;

use super::{Pack, PackError, PackFile};
use crate::formats::{DEFAULT_FORMAT, Dialect, Versions, fact_ids};
use crate::source::Json;

/// Every file is tried against a dialect's signs, but few need its quirks, so those are read when first needed.
pub(super) struct Entry {
    file: Arc<PackFile>,
    head: Dialect,
    whole: OnceLock<Result<Dialect, PackError>>,
}

/// Which dialect a file of the main notation is read in.
#[derive(Debug, Clone, Default, PartialEq, Eq, serde::Deserialize)]
#[serde(from = "String")]
pub enum DialectChoice {
    /// The last one whose signs the file shows.
    #[default]
    Auto,
    None,
    Forced(String),
}

impl From<String> for DialectChoice {
    fn from(word: String) -> Self {
        match word.as_str() {
            "auto" => Self::Auto,
            "none" | "off" => Self::None,
            _ => Self::Forced(word),
        }
    }
}

impl Pack {
    pub fn dialect_of(&self, root: Json, choice: &DialectChoice) -> Result<Option<&Dialect>, PackError> {
        let entry = match choice {
            DialectChoice::Auto => self.dialect_entries()?.values().rev().find(|entry| entry.head.recognises(root)),
            DialectChoice::None => None,
            DialectChoice::Forced(id) => Some(self.dialect_named(id)?),
        };
        entry.map(|entry| self.whole_dialect(entry)).transpose()
    }

    pub fn check_dialect_choice(&self, choice: &DialectChoice) -> Result<(), PackError> {
        if let DialectChoice::Forced(id) = choice {
            self.dialect_named(id)?;
        }
        Ok(())
    }

    fn dialect_named(&self, id: &str) -> Result<&Entry, PackError> {
        let entries = self.dialect_entries()?;
        let choices = ["auto", "none"].into_iter().chain(entries.keys().map(String::as_str));
        entries.get(id).ok_or_else(|| PackError::unknown("dialect", id, choices))
    }

    pub fn versions(&self) -> Result<&Versions, PackError> {
        let read = || {
            let files = self.files_by_name("rules/versions");
            files
                .get(DEFAULT_FORMAT.id())
                .ok_or_else(|| PackError::new("there is no table of versions"))?
                .parse_to_run()
        };
        self.versions.get_or_init(read).as_ref().map_err(Clone::clone)
    }

    pub(super) fn check_dialects(&self) -> Result<(), PackError> {
        self.dialect_entries()?.values().try_for_each(|entry| self.whole_dialect(entry).map(drop))
    }

    pub(super) fn dialect_entries(&self) -> Result<&IndexMap<String, Entry>, PackError> {
        let read = |file: &Arc<PackFile>| {
            let length = file.text.find("\nquirks:").filter(|_| file.is_tested()).unwrap_or(file.text.len());
            let head: Dialect = file.parse_part(0..length)?;
            Ok((head.id.clone(), Entry { file: file.clone(), head, whole: OnceLock::new() }))
        };
        self.dialects.get_or_init(|| self.files("rules/dialects").map(read).collect()).as_ref().map_err(Clone::clone)
    }

    fn whole_dialect<'a>(&'a self, entry: &'a Entry) -> Result<&'a Dialect, PackError> {
        entry.whole.get_or_init(|| self.read_dialect(entry)).as_ref().map_err(Clone::clone)
    }

    /// Its own quirks, then those of the dialect that it extends.
    fn read_dialect(&self, entry: &Entry) -> Result<Dialect, PackError> {
        let mut dialect: Dialect = entry.file.parse_to_run()?;
        let known = || fact_ids(DEFAULT_FORMAT);
        for (position, quirk) in dialect.quirks.iter().enumerate() {
            if let Some(fact) = quirk.facts.iter().find(|fact| !known().any(|kind| kind == *fact)) {
                let error = PackError::unknown("kind of fact", fact, known());
                return Err(error.at_value(&entry.file, &format!("/quirks/{position}/facts")));
            }
        }
        if let Some(base) = &dialect.extends {
            // Only an earlier one, so that no dialect extends itself.
            let earlier = || self.dialect_entries().into_iter().flatten().take_while(|(id, _)| **id != dialect.id);
            let unknown = || PackError::unknown("earlier dialect", base, earlier().map(|(id, _)| id.as_str()));
            let (_, base) =
                earlier().find(|(id, _)| *id == base).ok_or_else(|| unknown().at_value(&entry.file, "/extends"))?;
            let inherited = self.whole_dialect(base)?.quirks.clone();
            dialect.quirks.extend(inherited);
        }
        Ok(dialect)
    }
}
