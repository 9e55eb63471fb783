//! The dialects of the packs, and the table of versions.

use std::sync::Arc;

use indexmap::IndexMap;
use serde_json::{Map, Value};

use super::{Lazy, Pack, PackError, PackErrors, PackFile, read_once};
use crate::formats::{DEFAULT_FORMAT, Dialect, Versions, fact_ids};
use crate::source::Json;

pub(super) const FOLDER: &str = "rules/dialects";
pub(super) const VERSIONS_FOLDER: &str = "rules/versions";

/// Every file is tried against a dialect's signs, but few need its quirks, so those are read when first needed.
pub(super) struct DialectFile {
    file: Arc<PackFile>,
    /// Perhaps without its quirks.
    head: Dialect,
    whole: Lazy<Dialect>,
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
        let found = match choice {
            DialectChoice::Auto => self.dialect_files()?.values().rfind(|dialect| dialect.head.recognises(root)),
            DialectChoice::None => None,
            DialectChoice::Forced(id) => Some(self.dialect_named(id)?),
        };
        let Some(found) = found else { return Ok(None) };
        self.whole_dialect(found).map(Some)
    }

    pub fn check_dialect_choice(&self, choice: &DialectChoice) -> Result<(), PackError> {
        if let DialectChoice::Forced(id) = choice {
            self.dialect_named(id)?;
        }
        Ok(())
    }

    fn dialect_named(&self, id: &str) -> Result<&DialectFile, PackError> {
        let dialects = self.dialect_files()?;
        let choices = ["auto", "none"].into_iter().chain(dialects.keys().map(String::as_str));
        dialects.get(id).ok_or_else(|| PackError::unknown("dialect", id, choices))
    }

    pub fn versions(&self) -> Result<&Versions, PackError> {
        read_once(&self.versions, || match self.files_by_name(VERSIONS_FOLDER).get(DEFAULT_FORMAT.id()) {
            Some(file) => file.parse_to_run(),
            None => Err(PackError::new("there is no table of versions")),
        })
    }

    pub(super) fn check_dialects(&self, errors: &mut PackErrors) {
        if let Ok(dialects) = self.dialect_files() {
            for dialect in dialects.values() {
                errors.keep(self.whole_dialect(dialect));
            }
            return;
        }
        // With one unreadable, what the others extend cannot be judged.
        for file in self.files(FOLDER) {
            if let Some(dialect) = file.read(errors) {
                check_facts(&dialect, file, errors);
            }
        }
    }

    pub(super) fn dialect_files(&self) -> Result<&IndexMap<String, DialectFile>, PackError> {
        read_once(&self.dialects, || {
            let mut dialects = IndexMap::new();
            for file in self.files(FOLDER) {
                let head = match digest_without_quirks(file) {
                    Some(head) => head,
                    None => file.parse()?,
                };
                dialects.insert(head.id.clone(), DialectFile { file: file.clone(), head, whole: Lazy::new() });
            }
            Ok(dialects)
        })
    }

    fn whole_dialect<'a>(&'a self, written: &'a DialectFile) -> Result<&'a Dialect, PackError> {
        read_once(&written.whole, || self.read_dialect(&written.file))
    }

    /// Its own quirks, then those of the dialect that it extends.
    fn read_dialect(&self, file: &Arc<PackFile>) -> Result<Dialect, PackError> {
        let mut dialect: Dialect = file.parse_to_run()?;
        let mut errors = PackErrors::default();
        check_facts(&dialect, file, &mut errors);
        if let Some(base) = errors.keep(self.base_of(&dialect, file)).flatten() {
            dialect.quirks.extend(base.quirks.clone());
        }
        errors.into_result(dialect)
    }

    /// Only an earlier one will do, so that no dialect extends itself.
    fn base_of(&self, dialect: &Dialect, file: &Arc<PackFile>) -> Result<Option<&Dialect>, PackError> {
        let Some(wanted) = &dialect.extends else { return Ok(None) };
        let mut earlier = Vec::new();
        for (id, written) in self.dialect_files()? {
            if *id == dialect.id {
                break;
            }
            if id == wanted {
                return self.whole_dialect(written).map(Some);
            }
            earlier.push(id.as_str());
        }
        Err(PackError::unknown("earlier dialect", wanted, earlier).at_value(file, "/extends"))
    }
}

/// Reading the quirks compiles their regular expressions.
fn digest_without_quirks(file: &PackFile) -> Option<Dialect> {
    let [mut keys]: [Map<String, Value>; 1] = file.digested()?;
    keys.remove("quirks");
    serde_json::from_value(keys.into()).ok()
}

fn check_facts(dialect: &Dialect, file: &Arc<PackFile>, errors: &mut PackErrors) {
    for (position, quirk) in dialect.quirks.iter().enumerate() {
        for (index, fact) in quirk.facts.iter().enumerate() {
            if !fact_ids(DEFAULT_FORMAT).any(|known| known == fact) {
                let error = PackError::unknown("kind of fact", fact, fact_ids(DEFAULT_FORMAT));
                errors.push(error.at_value(file, &format!("/quirks/{position}/facts/{index}")));
            }
        }
    }
}
