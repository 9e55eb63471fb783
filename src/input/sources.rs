//! From the paths on a command line to the things to read.

use std::fs::File;
use std::io::{self, BufReader};
use std::path::{Path, PathBuf};

use super::endings::{is_standard_input, is_stream, may_be_ours};
use super::log::LogOptions;
use super::sniff::{is_log, is_log_file};
use super::source::{Content, Source};
use super::split_games::SplitGames;
use super::stream::{SourceIter, only, read_json_lines, read_stdin};
use super::walk::{Listed, files_under};
use crate::source::Limits;

/// The inputs of a run. Folders are listed at once; streams are read as the work goes on.
pub struct Sources {
    files: Vec<InputFile>,
    limits: Limits,
    pub logs: LogOptions,
    /// A log that is no input, but may hold the start of a game that goes on in one.
    pub earlier_log: Option<PathBuf>,
    /// Empty standard input is then a shard with no replays, and not an empty file.
    pub gives_json_lines: bool,
    /// Otherwise a deck that lies beside the games is passed over.
    pub takes_decks: bool,
}

struct InputFile {
    /// `-` is standard input.
    path: PathBuf,
    subfolder: PathBuf,
    named: bool,
    /// What it holds, if that is not to be read from the path; or why it could not be listed.
    bytes: Option<io::Result<Vec<u8>>>,
}

impl Sources {
    /// `is_excluded` has a say on what folders hold, and on named files too if `strict`.
    pub fn find(
        paths: &[PathBuf],
        limits: Limits,
        is_excluded: impl Fn(&Path) -> bool,
        strict: bool,
    ) -> Result<Self, String> {
        let mut files = Vec::new();
        for path in paths {
            if is_folder(path)? {
                files.extend(list_folder(path, &is_excluded));
            } else if !(strict && is_excluded(path)) {
                files.push(InputFile { path: path.clone(), subfolder: PathBuf::new(), named: !strict, bytes: None });
            }
        }
        let mut seen = rustc_hash::FxHashSet::default();
        files.retain(|file| seen.insert(file.path.clone()));
        Ok(Self::of(files, limits))
    }

    /// One file, or log, that is in memory.
    pub fn in_memory(name: &str, bytes: Vec<u8>, limits: Limits) -> Self {
        let file = InputFile { path: name.into(), subfolder: PathBuf::new(), named: true, bytes: Some(Ok(bytes)) };
        Self::of(vec![file], limits)
    }

    fn of(files: Vec<InputFile>, limits: Limits) -> Self {
        let logs = LogOptions::default();
        Self { files, limits, logs, earlier_log: None, gives_json_lines: false, takes_decks: false }
    }

    /// How many there are, if no stream hides the number.
    pub fn count(&self) -> Option<usize> {
        let has_stream = self.files.iter().any(|file| is_stream(&file.path));
        if has_stream { None } else { Some(self.files.len()) }
    }

    pub fn paths(&self) -> impl Iterator<Item = &Path> {
        self.files.iter().map(|file| file.path.as_path())
    }

    pub(super) fn split_games(&self) -> SplitGames {
        SplitGames::new(self.paths().map(Path::to_owned).collect(), self.earlier_log.clone())
    }

    pub(super) fn stream(self) -> impl Iterator<Item = Source> + Send {
        let Self { files, limits, logs, gives_json_lines, .. } = self;
        files.into_iter().flat_map(move |file| {
            let subfolder = file.subfolder.clone();
            let sources = file.into_sources(limits, logs, gives_json_lines);
            sources.map(move |mut source| {
                source.subfolder.clone_from(&subfolder);
                source
            })
        })
    }
}

impl InputFile {
    fn into_sources(self, limits: Limits, logs: LogOptions, may_be_empty: bool) -> SourceIter {
        let Self { path, named, bytes, .. } = self;
        let name = shown(&path);
        let content = match bytes {
            Some(Ok(bytes)) => content_of(bytes, logs),
            Some(Err(error)) => Content::Unreadable(error.into()),
            None if is_standard_input(&path) => return read_stdin(named, may_be_empty, logs, limits),
            None if is_stream(&path) && !logs.forced && !is_log_file(&path) => match File::open(&path) {
                Ok(file) => return read_json_lines(name, BufReader::new(file), named, limits),
                Err(error) => Content::Unreadable(error.into()),
            },
            None => return only(Source::file(name, path, named)),
        };
        only(Source::streamed(&name, None, named, content))
    }
}

fn content_of(bytes: Vec<u8>, logs: LogOptions) -> Content {
    if logs.forced || is_log(&mut Vec::new(), bytes.as_slice()).unwrap_or(false) {
        return Content::Log(Box::new(io::Cursor::new(bytes)));
    }
    Content::Whole(bytes)
}

/// The `./` before a dash is there only to keep the name from being taken for an option.
fn shown(path: &Path) -> String {
    let name = path.display().to_string();
    match name.strip_prefix("./") {
        Some(rest) if rest.starts_with('-') && rest != "-" => rest.to_owned(),
        _ => name,
    }
}

fn is_folder(path: &Path) -> Result<bool, String> {
    if is_standard_input(path) {
        return Ok(false);
    }
    match std::fs::metadata(path) {
        Ok(metadata) => Ok(metadata.is_dir()),
        Err(error) if error.kind() == io::ErrorKind::NotFound => Err(format!("{} does not exist", path.display())),
        Err(error) => Err(format!("cannot read {}: {error}", path.display())),
    }
}

fn list_folder(folder: &Path, is_excluded: &impl Fn(&Path) -> bool) -> Vec<InputFile> {
    let mut files = Vec::new();
    for listed in files_under(folder) {
        let (path, error) = match listed {
            Listed::File(path) => (path, None),
            Listed::Unreadable { path, error } => (path, Some(error)),
        };
        let is_unreadable_folder = error.is_some() && path.is_dir();
        if is_excluded(&path) || !(is_unreadable_folder || may_be_ours(&path)) {
            continue;
        }
        let within = path.strip_prefix(folder).unwrap_or(Path::new(""));
        let subfolder = within.parent().unwrap_or(Path::new("")).to_owned();
        let path = path.strip_prefix(".").unwrap_or(&path).to_owned();
        files.push(InputFile { path, subfolder, named: false, bytes: error.map(Err) });
    }
    files
}
