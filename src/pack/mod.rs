//! Finds and layers the data that holds every opinion: the built-in files, then each of the user's packs.

mod dialects;
mod error;
mod file;
mod games;
mod plain_words;
mod profile;
mod schemas;
mod source;

use std::any::Any;
use std::sync::{Arc, OnceLock};

use indexmap::IndexMap;

pub use dialects::DialectChoice;
pub use error::{PackError, PackErrors};
pub use file::{OneOrMany, PackFile, Snippet};
#[cfg(test)]
pub use profile::ProfileSpec;
pub use profile::{Profile, Profiles};
#[cfg(test)]
pub use schemas::EDITOR_SCHEMAS;
pub use schemas::FormatSchemas;
pub use source::PackSource;

use crate::cards::{CardDatabase, TagError, TagSet, TagSpec};
use crate::formats::{FORMATS, Format};
use crate::table::GameDefinition;

static BUILT_IN: &[(&str, &str, Option<&str>)] = include!(concat!(env!("OUT_DIR"), "/built_in.rs"));

/// Where each of a tag set's specs is written: its file, and which document of that file.
type TagOrigins = Vec<(Arc<PackFile>, usize)>;

/// The files in force. What is built in is parsed only when a run needs it.
pub struct Pack {
    files: Vec<Arc<PackFile>>,
    tags: OnceLock<Result<(Arc<TagSet>, TagOrigins), PackError>>,
    dialects: OnceLock<Result<IndexMap<String, dialects::Entry>, PackError>>,
    versions: OnceLock<Result<crate::formats::Versions, PackError>>,
    games: Vec<OnceLock<Result<Arc<GameDefinition>, PackError>>>,
    schemas: Vec<OnceLock<Result<FormatSchemas, PackError>>>,
    formations: OnceLock<Result<Arc<dyn Any + Send + Sync>, PackError>>,
}

impl Pack {
    /// The built-in files, then those of each pack in turn.
    pub fn load(sources: &[PackSource]) -> Result<Self, PackError> {
        let mut files: Vec<_> =
            BUILT_IN.iter().map(|&(path, text, digest)| Arc::new(PackFile::built_in(path, text, digest))).collect();
        for (index, source) in sources.iter().enumerate() {
            files.extend(source.read(index + 1)?);
        }
        let pack = Self {
            files,
            tags: OnceLock::new(),
            dialects: OnceLock::new(),
            versions: OnceLock::new(),
            games: FORMATS.iter().map(|_| OnceLock::new()).collect(),
            schemas: FORMATS.iter().map(|_| OnceLock::new()).collect(),
            formations: OnceLock::new(),
        };
        pack.check_user_files()?;
        Ok(pack)
    }

    /// A user's mistake must show on every run, not only on one that happens to reach it.
    fn check_user_files(&self) -> Result<(), PackError> {
        let changed = |folder| self.files(folder).any(|file| !file.is_tested());
        if changed("rules/tags") {
            let (tags, origins) = self.tags_with_origins()?;
            for spec in (0..origins.len()).filter(|&spec| !origins[spec].0.is_tested()) {
                if let Some(error) = tags.validate(spec).into_iter().next() {
                    return Err(tag_error(origins, error));
                }
            }
        }
        if changed("schemas") {
            schemas::check_names(self)?;
            FORMATS.iter().try_for_each(|&format| self.schemas(format).map(drop))?;
        }
        if changed("rules/dialects") {
            self.check_dialects()?;
        }
        if changed("rules/versions") {
            self.versions()?;
        }
        if changed("rules/games") {
            games::check_all_are_used(self)?;
            FORMATS.iter().try_for_each(|&format| self.game(format).map(drop))?;
        }
        Ok(())
    }

    pub fn user_files(&self) -> impl Iterator<Item = &Arc<PackFile>> {
        self.files.iter().filter(|file| !file.is_built_in())
    }

    pub fn has_untested_files(&self) -> bool {
        self.files.iter().any(|file| !file.is_tested())
    }

    /// Reads ahead what nearly every file of a notation needs. A fault is kept for whoever asks next.
    pub fn warm_up(&self, format: &dyn Format) {
        drop((self.schemas(format), self.game(format), self.dialect_entries(), self.versions(), self.tags()));
    }

    /// Every file under a folder: the built-in ones, then each pack's, each lot in order of path.
    pub fn files<'a>(&'a self, folder: &'a str) -> impl Iterator<Item = &'a Arc<PackFile>> {
        self.files.iter().filter(move |file| file.within(folder).is_some())
    }

    /// The files under a folder by their path there, less its ending. A later pack's replaces an earlier one's.
    pub fn files_by_name<'a>(&'a self, folder: &'a str) -> IndexMap<&'a str, &'a Arc<PackFile>> {
        self.files(folder).filter_map(|file| Some((file.within(folder)?.rsplit_once('.')?.0, file))).collect()
    }

    pub fn tags(&self) -> Result<&Arc<TagSet>, PackError> {
        self.tags_with_origins().map(|(tags, _)| tags)
    }

    fn tags_with_origins(&self) -> Result<&(Arc<TagSet>, TagOrigins), PackError> {
        self.tags.get_or_init(|| self.read_tags(false)).as_ref().map_err(Clone::clone)
    }

    fn read_tags(&self, with_examples: bool) -> Result<(Arc<TagSet>, TagOrigins), PackError> {
        let (mut specs, mut origins) = (Vec::new(), Vec::new());
        for file in self.files("rules/tags") {
            let documents: Vec<TagSpec> = if with_examples { file.documents()? } else { file.documents_to_run()? };
            origins.extend((0..documents.len()).map(|document| (file.clone(), document)));
            specs.extend(documents);
        }
        let tags = TagSet::new(specs).map_err(|mut errors| tag_error(&origins, errors.remove(0)))?;
        Ok((Arc::new(tags), origins))
    }

    /// One result for each example of the tags in the chosen files.
    pub fn run_tag_examples(
        &self,
        chosen: impl Fn(&PackFile) -> bool,
        database: &CardDatabase,
    ) -> Result<Vec<Result<(), PackError>>, PackError> {
        let (tags, origins) = self.read_tags(true)?;
        let mut results = Vec::new();
        for spec in (0..origins.len()).filter(|&spec| chosen(&origins[spec].0)) {
            if let Some(error) = tags.validate(spec).into_iter().next() {
                return Err(tag_error(&origins, error));
            }
            let examples =
                tags.examples(spec).iter().map(|example| crate::cards::check_example(&tags, spec, example, database));
            results.extend(examples.map(|result| result.map_err(|error| tag_error(&origins, error))));
        }
        Ok(results)
    }

    /// The formations, read once for all workers. Their type is the caller's, since imports do not point that way.
    pub fn formations<T: Any + Send + Sync>(
        &self,
        read: impl FnOnce() -> Result<T, PackError>,
    ) -> Result<Arc<T>, PackError> {
        let shared = self.formations.get_or_init(|| read().map(|read| Arc::new(read) as _)).clone()?;
        shared.downcast().map_err(|_| PackError::new("the formations were read as another type"))
    }

    pub fn game(&self, format: &dyn Format) -> Result<Arc<GameDefinition>, PackError> {
        self.games[position(format)].get_or_init(|| games::read(self, format).map(Arc::new)).clone()
    }

    pub fn schemas(&self, format: &dyn Format) -> Result<&FormatSchemas, PackError> {
        self.schemas[position(format)].get_or_init(|| FormatSchemas::read(self, format)).as_ref().map_err(Clone::clone)
    }
}

fn position(format: &dyn Format) -> usize {
    FORMATS.iter().position(|other| other.id() == format.id()).unwrap_or(0)
}

fn tag_error(origins: &TagOrigins, error: TagError) -> PackError {
    let plain = PackError::new(error.message).help(error.help);
    match origins.get(error.spec) {
        Some((file, document)) => plain.at(file, file.locate(*document, &error.pointer)),
        None => plain,
    }
}
