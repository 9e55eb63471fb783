//! From the paths on a command line to the things to read.

use std::fs::File;
use std::io::{self, BufReader, Read};
use std::path::{Path, PathBuf};

use super::log::{Found, Log, LogOptions};
use super::sniff::{is_log, is_log_file};
use super::split_games::SplitGames;
use super::stdin::{read_stdin, split_stream};
use super::walk::{Listed, files_under};
use crate::formats::FORMATS;
use crate::load::{Failure, Loader};
use crate::source::{Limits, SourceError, decode, read_limited, tries_to_be_json};

/// Endings that may follow a notation's own.
const WRAPPERS: [&str; 3] = ["gz", "b64", "base64"];

/// A notation that is not JSON shows within this many bytes.
const OPENING_BYTES: usize = 8 << 10;

pub struct Source {
    /// As results show it. One line of a stream is `FILE:LINE`.
    pub name: String,
    /// The file that it is, or is a line of.
    pub file_name: String,
    /// Which line of that file it is, if the file is a stream.
    pub line: Option<usize>,
    /// None for standard input, or one line of a stream.
    pub path: Option<PathBuf>,
    /// The folders between the one that the user named and this file.
    pub subfolder: PathBuf,
    /// The user named it, rather than a folder that holds it.
    pub named: bool,
    /// None for a file that is still to be opened.
    pub(super) content: Option<Content>,
}

pub(super) enum Content {
    /// What a stream gave, or why it could not be listed.
    Whole(Result<Vec<u8>, SourceError>),
    Log(Box<dyn Read + Send>),
}

impl Source {
    /// One that has no file of its own to open.
    pub(super) fn streamed(file_name: &str, line: Option<usize>, named: bool, content: Content) -> Self {
        let name = match line {
            Some(line) => format!("{file_name}:{line}"),
            None => file_name.to_owned(),
        };
        let file_name = file_name.to_owned();
        Self { name, file_name, line, path: None, subfolder: PathBuf::new(), named, content: Some(content) }
    }

    /// Gives each game in it to `visit`, for as long as that returns true. Only a log holds several.
    pub(super) fn each_game(
        &mut self,
        loader: &Loader,
        options: LogOptions,
        split_games: &SplitGames,
        mut visit: impl FnMut(&Self, Found) -> bool,
    ) {
        let content = match self.content.take() {
            Some(content) => Ok(Some(content)),
            None => self.open(&loader.setup().limits, options),
        };
        match content.unwrap_or_else(|error| Some(Content::Whole(Err(error.into())))) {
            Some(Content::Whole(bytes)) => {
                visit(self, Found::Game(bytes.map_err(Failure::from).and_then(|bytes| loader.load(&self.name, bytes))));
            }
            Some(Content::Log(bytes)) => {
                let can_be_read_again = self.path.as_deref().is_some_and(Path::is_file);
                let split_games = if can_be_read_again { Some(split_games) } else { None };
                let log = Log { name: &self.name, named: self.named, options, split_games, loader };
                log.read(bytes, |found| visit(self, found));
            }
            None => {}
        }
    }

    /// None for someone else's file that the user did not ask for.
    fn open(&self, limits: &Limits, options: LogOptions) -> io::Result<Option<Content>> {
        let path = self.path.as_deref().unwrap_or(Path::new(""));
        let file = File::open(path)?;
        let size = file.metadata()?.len();
        let mut head = Vec::new();
        let is_log = options.forced || is_log(&mut head, &file)?;
        let is_wanted = self.named || has_our_ending(path) || opens_as_ours(path, &head);
        let bytes = io::Cursor::new(head).chain(file);
        if is_log {
            return Ok(Some(Content::Log(Box::new(bytes))));
        }
        Ok(is_wanted.then(|| Content::Whole(read_limited(bytes, size, limits))))
    }
}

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
        Self::of(
            vec![InputFile { path: name.into(), subfolder: PathBuf::new(), named: true, bytes: Some(Ok(bytes)) }],
            limits,
        )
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
            sources.map(move |source| Source { subfolder: subfolder.clone(), ..source })
        })
    }
}

impl InputFile {
    fn into_sources(
        self,
        limits: Limits,
        logs: LogOptions,
        may_be_empty: bool,
    ) -> Box<dyn Iterator<Item = Source> + Send> {
        let Self { path, subfolder, named, bytes } = self;
        let name = shown(&path);
        let failed = |error: io::Error| {
            let source = Source::streamed(&name, None, named, Content::Whole(Err(error.into())));
            Box::new(std::iter::once(source))
        };
        match bytes {
            Some(Err(error)) => return failed(error),
            Some(Ok(bytes)) => {
                let is_log = logs.forced || is_log(&mut Vec::new(), bytes.as_slice()).unwrap_or(false);
                let content =
                    if is_log { Content::Log(Box::new(io::Cursor::new(bytes))) } else { Content::Whole(Ok(bytes)) };
                return Box::new(std::iter::once(Source::streamed(&name, None, named, content)));
            }
            None => {}
        }
        if path == Path::new("-") {
            return read_stdin(named, may_be_empty, logs, limits);
        }
        if is_stream(&path) && !logs.forced && !is_log_file(&path) {
            return match File::open(&path) {
                Ok(file) => split_stream(name, BufReader::new(file), named, limits),
                Err(error) => failed(error),
            };
        }
        let file_name = name.clone();
        let source = Source { name, file_name, line: None, path: Some(path), subfolder, named, content: None };
        Box::new(std::iter::once(source))
    }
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
    if path == Path::new("-") {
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

/// A file's ending in lower case, under any that only says how it is packed.
fn ending(path: &Path) -> String {
    let name = path.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
    let mut endings = name.split('.').skip(1).collect::<Vec<_>>().into_iter().rev().peekable();
    let is_wrapped = endings.peek().is_some_and(|last| WRAPPERS.contains(last));
    endings.find(|ending| !WRAPPERS.contains(ending)).unwrap_or(if is_wrapped { "json" } else { "" }).to_owned()
}

fn is_stream(path: &Path) -> bool {
    path == Path::new("-") || ["jsonl", "ndjson"].contains(&ending(path).as_str())
}

fn has_our_ending(path: &Path) -> bool {
    let ending = ending(path);
    ending == "json" || is_stream(path) || FORMATS.iter().any(|format| format.extensions().contains(&ending.as_str()))
}

/// Most logs and text files are someone else's, and their first lines tell.
fn may_be_ours(path: &Path) -> bool {
    if has_our_ending(path) {
        return true;
    }
    if !is_plain_text(path) {
        return false;
    }
    let mut head = Vec::new();
    match File::open(path).and_then(|file| is_log(&mut head, file)) {
        Ok(is_log) => is_log || opens_as_ours(path, &head),
        Err(error) => error.kind() != io::ErrorKind::NotFound && ending(path) == "log",
    }
}

/// A log that was put aside may have a number or another ending after its own.
fn is_plain_text(path: &Path) -> bool {
    let is_old_log = path.file_stem().is_some_and(|stem| ending(Path::new(stem)) == "log");
    is_old_log || ["txt", "log"].contains(&ending(path).as_str())
}

fn opens_as_ours(path: &Path, head: &[u8]) -> bool {
    let opening = head.get(..OPENING_BYTES).unwrap_or(head);
    let Ok((text, _)) = decode(opening.to_vec(), &Limits::default()) else { return false };
    if FORMATS.iter().any(|format| format.surely_claims_text(&text)) {
        return ending(path) != "log";
    }
    !is_plain_text(path) && text.trim_start().starts_with(['{', '[']) && tries_to_be_json(&text)
}
