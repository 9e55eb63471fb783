//! One thing to read: a file, a log, or one line of a stream.

use std::fs::File;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use super::endings::{has_our_ending, opens_as_ours};
use super::log::{Found, LogOptions, LogReader};
use super::sniff::is_log;
use super::split_games::SplitGames;
use crate::load::Loader;
use crate::source::{Limits, SourceError, read_limited};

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
    content: Option<Content>,
}

pub(super) enum Content {
    Whole(Vec<u8>),
    Log(Box<dyn Read + Send>),
    Unreadable(SourceError),
}

impl From<Result<Vec<u8>, SourceError>> for Content {
    fn from(read: Result<Vec<u8>, SourceError>) -> Self {
        match read {
            Ok(bytes) => Self::Whole(bytes),
            Err(error) => Self::Unreadable(error),
        }
    }
}

impl Source {
    pub(super) fn file(name: String, path: PathBuf, named: bool) -> Self {
        let file_name = name.clone();
        Self { name, file_name, line: None, path: Some(path), subfolder: PathBuf::new(), named, content: None }
    }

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
        let Some(content) = self.take_content(&loader.setup().limits, options) else { return };
        match content {
            Content::Whole(bytes) => {
                visit(self, Found::Game(loader.load(&self.name, bytes)));
            }
            Content::Unreadable(error) => {
                visit(self, Found::Game(Err(error.into())));
            }
            Content::Log(bytes) => {
                let can_be_read_again = self.path.as_deref().is_some_and(Path::is_file);
                let split_games = if can_be_read_again { Some(split_games) } else { None };
                let log = LogReader { name: &self.name, named: self.named, options, split_games, loader };
                log.read(bytes, |found| visit(self, found));
            }
        }
    }

    /// None for someone else's file that the user did not ask for.
    fn take_content(&mut self, limits: &Limits, options: LogOptions) -> Option<Content> {
        if self.content.is_some() {
            return self.content.take();
        }
        match self.open(self.path.as_deref()?, limits, options) {
            Ok(content) => content,
            Err(error) => Some(Content::Unreadable(error.into())),
        }
    }

    fn open(&self, path: &Path, limits: &Limits, options: LogOptions) -> io::Result<Option<Content>> {
        let file = File::open(path)?;
        let size = file.metadata()?.len();
        let mut head = Vec::new();
        if options.forced || is_log(&mut head, &file)? {
            return Ok(Some(Content::Log(Box::new(io::Cursor::new(head).chain(file)))));
        }
        if !self.named && !has_our_ending(path) && !opens_as_ours(path, &head) {
            return Ok(None);
        }
        Ok(Some(read_limited(io::Cursor::new(head).chain(file), size, limits).into()))
    }
}
