//! From the paths on a command line to the things to read.

use std::fs::File;
use std::io::{self, BufReader};
use std::path::{Path, PathBuf};
use std::rc::Rc;

use super::stdin::split_stream;
use crate::formats::FORMATS;
use crate::load::{Failure, GameFile, Loader};
use crate::source::{Limits, SourceError, read_limited};

/// Endings that may follow a notation's own.
const WRAPPERS: [&str; 3] = ["gz", "b64", "base64"];

pub struct Source {
    /// As results show it.
    pub name: String,
    /// None for standard input, or one line of a stream.
    pub path: Option<PathBuf>,
    /// The user named it, rather than a folder that holds it.
    pub named: bool,
    /// What a stream gave, or why it could not be listed.
    pub(super) content: Option<Result<Vec<u8>, SourceError>>,
}

impl Source {
    /// Gives each game in it to `visit`. Most sources hold one.
    pub fn each_game(&mut self, loader: &Loader, mut visit: impl FnMut(&Self, Result<Rc<GameFile>, Failure>)) {
        let bytes = self.content.take().unwrap_or_else(|| {
            let file = File::open(self.path.as_deref().unwrap_or(Path::new("")))?;
            read_limited(&file, file.metadata()?.len(), &loader.setup().limits)
        });
        visit(self, bytes.map_err(Failure::from).and_then(|bytes| loader.load(&self.name, bytes)));
    }
}

/// The inputs of a run. Folders are listed at once; streams are read as the work goes on.
pub struct Sources {
    /// Each file, and whether it was named. `-` is standard input.
    files: Vec<(Result<PathBuf, ignore::Error>, bool)>,
    limits: Limits,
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
                files.extend((!(strict && is_excluded(path))).then(|| (Ok(path.clone()), !strict)));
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
        Ok(Self { files, limits })
    }

    /// How many there are, if no stream hides the number.
    pub fn count(&self) -> Option<usize> {
        self.files.iter().all(|(path, _)| !path.as_deref().is_ok_and(is_stream)).then_some(self.files.len())
    }

    pub(super) fn stream(self) -> impl Iterator<Item = Source> + Send {
        let limits = self.limits;
        self.files.into_iter().flat_map(move |(path, named)| -> Box<dyn Iterator<Item = Source> + Send> {
            let failed =
                |name: String, error: io::Error| Source { name, path: None, named, content: Some(Err(error.into())) };
            match path {
                Ok(path) if path == Path::new("-") => {
                    split_stream("<stdin>".to_owned(), BufReader::new(io::stdin()), named, limits)
                }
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
    ending == "json" || is_stream(path) || FORMATS.iter().any(|format| format.extensions().contains(&ending.as_str()))
}
