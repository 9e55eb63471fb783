//! From the paths on a command line to the things to read.

use std::fs::File;
use std::io::{self, BufRead, BufReader, Read};
use std::path::{Path, PathBuf};

use super::log::{Found, Log, LogOptions, is_log, read_head};
use super::stdin::split_stream;
use crate::formats::FORMATS;
use crate::load::{Failure, Loader};
use crate::source::{Limits, SourceError, decode, read_limited};

/// Endings that may follow a notation's own.
const WRAPPERS: [&str; 3] = ["gz", "b64", "base64"];

pub struct Source {
    /// As results show it.
    pub name: String,
    /// None for standard input, or one line of a stream.
    pub path: Option<PathBuf>,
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
    /// Gives each game in it to `visit`, for as long as that returns true. Only a log holds several.
    pub(super) fn each_game(
        &mut self,
        loader: &Loader,
        options: LogOptions,
        mut visit: impl FnMut(&Self, Found) -> bool,
    ) {
        let content =
            self.content.take().map_or_else(|| self.open(&loader.setup().limits), |content| Ok(Some(content)));
        match content.unwrap_or_else(|error| Some(Content::Whole(Err(error.into())))) {
            Some(Content::Whole(bytes)) => {
                visit(self, Found::Game(bytes.map_err(Failure::from).and_then(|bytes| loader.load(&self.name, bytes))));
            }
            Some(Content::Log(bytes)) => {
                Log { name: &self.name, named: self.named, options }.read(bytes, loader, |found| visit(self, found))
            }
            None => {}
        }
    }

    /// None for another program's log, found in a folder.
    fn open(&self, limits: &Limits) -> io::Result<Option<Content>> {
        let path = self.path.as_deref().unwrap_or(Path::new(""));
        let file = File::open(path)?;
        let (size, head) = (file.metadata()?.len(), read_head(&file)?);
        let is_log = is_log(&head);
        let bytes = io::Cursor::new(head).chain(file);
        if is_log {
            return Ok(Some(Content::Log(Box::new(bytes))));
        }
        Ok((self.named || ending(path) != "log").then(|| Content::Whole(read_limited(bytes, size, limits))))
    }
}

/// JSON is not waited for, since more of a stream of replays may be slow to come.
fn split_stdin(named: bool, may_be_empty: bool, limits: Limits) -> Box<dyn Iterator<Item = Source> + Send> {
    let (name, mut stdin) = ("<stdin>".to_owned(), BufReader::new(io::stdin()));
    if may_be_empty && stdin.fill_buf().is_ok_and(<[u8]>::is_empty) {
        return Box::new(std::iter::empty());
    }
    let head = match stdin.fill_buf().is_ok_and(|start| start.starts_with(b"{")) {
        true => Ok(Vec::new()),
        false => read_head(&mut stdin),
    };
    let content = match head {
        Ok(head) if is_log(&head) => Content::Log(Box::new(io::Cursor::new(head).chain(stdin))),
        Ok(head) => return split_stream(name, io::Cursor::new(head).chain(stdin), named, limits),
        Err(error) => Content::Whole(Err(error.into())),
    };
    Box::new(std::iter::once(Source { name, path: None, named, content: Some(content) }))
}

/// The inputs of a run. Folders are listed at once; streams are read as the work goes on.
pub struct Sources {
    /// Each file, and whether it was named. `-` is standard input.
    files: Vec<(Result<PathBuf, ignore::Error>, bool)>,
    limits: Limits,
    pub logs: LogOptions,
    /// Empty standard input is then a shard with no replays, and not an empty file.
    pub gives_json_lines: bool,
}

impl Sources {
    /// Folders honour `.gitignore` and skip hidden files. `is_excluded` has a say on what they hold, and on named files too if `strict`.
    pub fn find(
        paths: &[PathBuf],
        limits: Limits,
        is_excluded: impl Fn(&Path) -> bool,
        strict: bool,
    ) -> Result<Self, String> {
        let mut files = Vec::new();
        for path in paths {
            let is_folder = match std::fs::metadata(path) {
                _ if path == Path::new("-") => false,
                Ok(metadata) => metadata.is_dir(),
                Err(error) if error.kind() == io::ErrorKind::NotFound => {
                    return Err(format!("{} does not exist", path.display()));
                }
                Err(error) => return Err(format!("cannot read {}: {error}", path.display())),
            };
            if !is_folder {
                let is_skipped = strict && (is_excluded(path) || (ending(path) == "txt" && !is_ours(path)));
                files.extend((!is_skipped).then(|| (Ok(path.clone()), !strict)));
                continue;
            }
            for entry in
                ignore::WalkBuilder::new(path).require_git(false).git_global(false).sort_by_file_name(Ord::cmp).build()
            {
                match entry.map(ignore::DirEntry::into_path) {
                    Ok(found) if !is_ours(&found) || !found.is_file() || is_excluded(&found) => {}
                    Ok(found) => files.push((Ok(found.strip_prefix(".").unwrap_or(&found).to_owned()), false)),
                    Err(error) if error.is_io() => files.push((Err(error), false)),
                    Err(_) => {}
                }
            }
        }
        let mut seen = rustc_hash::FxHashSet::default();
        files.retain(|(path, _)| path.as_ref().map_or(true, |path| seen.insert(path.clone())));
        Ok(Self { files, limits, logs: LogOptions::default(), gives_json_lines: false })
    }

    /// How many there are, if no stream hides the number.
    pub fn count(&self) -> Option<usize> {
        self.files.iter().all(|(path, _)| !path.as_deref().is_ok_and(is_stream)).then_some(self.files.len())
    }

    pub(super) fn stream(self) -> impl Iterator<Item = Source> + Send {
        let (limits, may_be_empty) = (self.limits, self.gives_json_lines);
        self.files.into_iter().flat_map(move |(path, named)| -> Box<dyn Iterator<Item = Source> + Send> {
            let failed = |name: String, error: io::Error| Source {
                name,
                path: None,
                named,
                content: Some(Content::Whole(Err(error.into()))),
            };
            match path {
                Ok(path) if path == Path::new("-") => split_stdin(named, may_be_empty, limits),
                Ok(path) if is_stream(&path) => match File::open(&path) {
                    Ok(file) => split_stream(path.display().to_string(), BufReader::new(file), named, limits),
                    Err(error) => Box::new(std::iter::once(failed(path.display().to_string(), error))),
                },
                Ok(path) => Box::new(std::iter::once(Source {
                    name: path.display().to_string(),
                    path: Some(path),
                    named,
                    content: None,
                })),
                Err(error) => Box::new(std::iter::once(failed("a folder".to_owned(), io::Error::other(error)))),
            }
        })
    }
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

fn is_ours(path: &Path) -> bool {
    let ending = ending(path);
    if ending == "txt" {
        return opens_as_ours(path).unwrap_or(false);
    }
    ["json", "log"].contains(&ending.as_str())
        || is_stream(path)
        || FORMATS.iter().any(|format| format.extensions().contains(&ending.as_str()))
}

/// Most text files are someone else's, so only their first lines are read to tell.
fn opens_as_ours(path: &Path) -> Option<bool> {
    const OPENING_BYTES: u64 = 8192;
    let mut opening = Vec::new();
    path.is_file().then(|| File::open(path).ok())??.take(OPENING_BYTES).read_to_end(&mut opening).ok()?;
    let (text, _) = decode(opening, &Limits::default()).ok()?;
    Some(FORMATS.iter().any(|format| format.claims_text(&text)))
}
