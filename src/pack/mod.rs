//! Finds and layers the data that holds every opinion: the built-in files, then each of the user's packs.

mod dialects;
mod error;
mod file;
mod games;
mod plain_words;
mod profile;
mod schemas;

use std::any::Any;
use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};

use indexmap::IndexMap;

pub use dialects::DialectChoice;
pub use error::PackError;
pub use file::{OneOrMany, PackFile, Snippet};
pub use profile::{Profile, Profiles};
pub use schemas::FormatSchemas;

use crate::cards::{CardDatabase, TagError, TagSet, TagSpec};
use crate::formats::{FORMATS, Format};
use crate::table::GameDefinition;

static BUILT_IN: &[(&str, &str, Option<&str>)] = include!(concat!(env!("OUT_DIR"), "/built_in.rs"));

/// Each folder of a pack, and the ending of the files in it.
const FOLDERS: &[(&str, &str)] = &[
    ("rules/lint", "yaml"),
    ("rules/coach", "yaml"),
    ("rules/review", "yaml"),
    ("rules/lib", "rhai"),
    ("rules/dimensions", "rhai"),
    ("rules/features", "rhai"),
    ("rules/stats", "yaml"),
    ("rules/profiles", "yaml"),
    ("rules/tags", "yaml"),
    ("rules/games", "yaml"),
    ("rules/dialects", "yaml"),
    ("rules/versions", "yaml"),
    ("rules/foreign", "yaml"),
    ("rules/fixtures", "yaml"),
    ("schemas", "json"),
    ("formations", "yaml"),
];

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
    /// The built-in files, then those of each folder in turn.
    pub fn load(folders: &[PathBuf]) -> Result<Self, PackError> {
        let mut files: Vec<_> =
            BUILT_IN.iter().map(|&(path, text, digest)| Arc::new(PackFile::built_in(path, text, digest))).collect();
        for (index, folder) in folders.iter().enumerate() {
            files.extend(read_pack(folder, index + 1)?);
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
                tags.validate(spec).map_err(|error| tag_error(origins, error))?;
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
        let tags = TagSet::new(specs).map_err(|error| tag_error(&origins, error))?;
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
            tags.validate(spec).map_err(|error| tag_error(&origins, error))?;
            let examples = crate::cards::run_examples(&tags, spec, database).into_iter();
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

fn read_pack(folder: &Path, layer: usize) -> Result<Vec<Arc<PackFile>>, PackError> {
    let shown = folder.display();
    if !folder.is_dir() {
        return Err(PackError::new(format!("the pack {shown} is not a folder")));
    }
    let tops: Vec<PathBuf> =
        ["rules", "schemas", "formations"].iter().map(|top| folder.join(top)).filter(|top| top.is_dir()).collect();
    if tops.is_empty() {
        return Err(PackError::new(format!("the pack {shown} has no `rules`, `schemas` or `formations` folder"))
            .help("a lint rule goes in rules/lint/mtg/ inside the pack".to_owned()));
    }
    let mut files = Vec::new();
    for top in tops {
        for entry in ignore::WalkBuilder::new(top)
            .standard_filters(false)
            .hidden(true)
            .follow_links(true)
            .sort_by_file_name(Ord::cmp)
            .build()
        {
            let entry = entry.map_err(|error| PackError::new(format!("cannot read the pack {shown}: {error}")))?;
            let ending =
                entry.path().extension().map(|ending| ending.to_string_lossy().to_lowercase()).unwrap_or_default();
            if entry.path().is_file() && ["yaml", "yml", "rhai", "json"].contains(&ending.as_str()) {
                let path =
                    entry.path().strip_prefix(folder).unwrap_or(entry.path()).to_string_lossy().replace('\\', "/");
                let file = PackFile::read(entry.path(), path, layer)?;
                check_folder(&file, &ending)?;
                files.push(Arc::new(file));
            }
        }
    }
    Ok(files)
}

/// A file where nothing looks for it would silently do nothing.
fn check_folder(file: &PackFile, ending: &str) -> Result<(), PackError> {
    match FOLDERS.iter().find(|(folder, _)| file.within(folder).is_some()) {
        Some(&(_, wanted)) if wanted == ending || (wanted == "yaml" && ending != "rhai") => Ok(()),
        Some((folder, wanted)) => {
            Err(PackError::new(format!("{} is in {folder}/, which holds .{wanted} files", file.name)))
        }
        None => {
            let folder = file.path.split('/').take(2).collect::<Vec<_>>().join("/");
            let known = || FOLDERS.iter().map(|(folder, _)| *folder);
            let listed = format!("a pack's folders are {}", known().collect::<Vec<_>>().join(", "));
            Err(PackError::new(format!("{} is in no folder that is read", file.name))
                .help(listed)
                .suggest(&folder, known()))
        }
    }
}
