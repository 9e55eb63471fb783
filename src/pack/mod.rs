//! Finds and layers the data that holds every opinion: the built-in files, then each of the user's packs.
//!
//! Built-in files mean just what a user's would. They differ only in a cache: see [`PackFile::is_tested`].
//!
//! A loader takes a [`PackErrors`], notes each mistake there, and goes on with what is sound. So one run tells an
//! author of all their mistakes. Whoever wants a plain `Result` wraps the loader in [`PackErrors::gather`].

mod dialects;
mod effects;
mod error;
mod examples;
mod file;
mod games;
mod profile;
mod profiles;
mod schemas;
mod snippet;
mod source;
mod tags;
mod yaml;

use std::sync::{Arc, OnceLock};

use indexmap::IndexMap;

pub use dialects::DialectChoice;
pub use error::{PackError, PackErrors};
pub use examples::PackTest;
pub use file::PackFile;
pub use profile::Profile;
#[cfg(test)]
pub use profiles::ProfileSpec;
pub use profiles::Profiles;
#[cfg(test)]
pub use schemas::EDITOR_SCHEMAS;
pub use schemas::FormatSchemas;
pub use snippet::Snippet;
pub use source::PackSource;
pub use yaml::{MOST_MISTAKES_IN_A_FILE, OneOrMany};

use crate::formats::{FORMATS, Format, Versions};
use crate::table::GameDefinition;

/// Read when first asked for. A mistake is kept for whoever asks next.
pub type Lazy<T> = OnceLock<Result<T, PackError>>;

pub fn read_once<T>(lazy: &Lazy<T>, read: impl FnOnce() -> Result<T, PackError>) -> Result<&T, PackError> {
    lazy.get_or_init(read).as_ref().map_err(Clone::clone)
}

/// The files in force. Each kind is parsed only when a run needs it.
pub struct Pack {
    files: Vec<Arc<PackFile>>,
    /// For the files that are left out, since they cannot be read or are in the wrong folder.
    left_out: PackErrors,
    tags: OnceLock<tags::Tags>,
    effects: OnceLock<effects::Effects>,
    dialects: Lazy<IndexMap<String, dialects::DialectFile>>,
    versions: Lazy<Versions>,
    /// One for each notation, here and below.
    games: Vec<Lazy<Arc<GameDefinition>>>,
    schemas: Vec<Lazy<FormatSchemas>>,
}

impl Pack {
    /// The built-in files, then those of each pack in turn. It fails only if a pack is not there at all.
    pub fn load(sources: &[PackSource]) -> Result<Self, PackError> {
        let mut files = PackFile::all_built_in();
        let mut missing = PackErrors::default();
        let mut left_out = PackErrors::default();
        for (index, source) in sources.iter().enumerate() {
            let read = source.read(index + 1, &mut left_out);
            files.extend(missing.keep(read).unwrap_or_default());
        }
        missing.into_result(Self::of_files(files, left_out))
    }

    fn of_files(files: Vec<Arc<PackFile>>, left_out: PackErrors) -> Self {
        Self {
            files,
            left_out,
            tags: OnceLock::new(),
            effects: OnceLock::new(),
            dialects: Lazy::new(),
            versions: Lazy::new(),
            games: FORMATS.iter().map(|_| Lazy::new()).collect(),
            schemas: FORMATS.iter().map(|_| Lazy::new()).collect(),
        }
    }

    /// The same pack, in which the chosen files are read whole and checked, whether or not our tests have done so.
    pub fn with_untested(&self, chosen: impl Fn(&PackFile) -> bool) -> Self {
        let files = self.files.iter().map(|file| if chosen(file) { Arc::new(file.untested()) } else { file.clone() });
        Self::of_files(files.collect(), self.left_out.clone())
    }

    /// Checks the kinds of file that any game may need, so that a mistake in one shows on every run.
    pub fn check(&self, errors: &mut PackErrors) {
        let has_untested = |folder| self.files(folder).any(|file| !file.is_tested());
        errors.add_all(&self.left_out);
        if has_untested(tags::FOLDER) {
            self.check_tags(errors);
        }
        if has_untested(effects::FOLDER) {
            errors.add_all(&self.read_effects().errors);
        }
        if has_untested(schemas::FOLDER) {
            schemas::check(self, errors);
        }
        if has_untested(dialects::FOLDER) {
            self.check_dialects(errors);
        }
        if has_untested(dialects::VERSIONS_FOLDER) {
            errors.keep(self.versions());
        }
        if has_untested(games::FOLDER) {
            games::check(self, errors);
        }
    }

    pub fn user_files(&self) -> impl Iterator<Item = &Arc<PackFile>> {
        self.files.iter().filter(|file| !file.is_built_in())
    }

    pub fn has_untested_files(&self) -> bool {
        self.files.iter().any(|file| !file.is_tested())
    }

    /// Reads ahead what nearly every file of a notation needs. A fault is kept for whoever asks next.
    pub fn warm_up(&self, format: &dyn Format) {
        drop(self.schemas(format));
        drop(self.game(format));
        drop(self.dialect_files());
        drop(self.versions());
        self.tags();
        self.grammar();
    }

    /// Every file under a folder: the built-in ones, then each pack's, each lot in order of path.
    pub fn files<'a>(&'a self, folder: &'a str) -> impl Iterator<Item = &'a Arc<PackFile>> {
        self.files.iter().filter(move |file| file.within(folder).is_some())
    }

    /// The files under a folder by their path there, less its ending. A later pack's replaces an earlier one's.
    pub fn files_by_name<'a>(&'a self, folder: &'a str) -> IndexMap<&'a str, &'a Arc<PackFile>> {
        self.files(folder).map(|file| (file.name_within(folder), file)).collect()
    }

    pub fn game(&self, format: &dyn Format) -> Result<Arc<GameDefinition>, PackError> {
        read_once(&self.games[position(format)], || games::read(self, format).map(Arc::new)).cloned()
    }

    pub fn schemas(&self, format: &dyn Format) -> Result<&FormatSchemas, PackError> {
        let read = || PackErrors::gather(|errors| FormatSchemas::read(self, format, errors));
        read_once(&self.schemas[position(format)], read)
    }
}

fn position(format: &dyn Format) -> usize {
    FORMATS.iter().position(|other| other.id() == format.id()).unwrap_or(0)
}
