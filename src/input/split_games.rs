//! Makes one game of the parts that several logs of a run hold. It belongs to the log in which it ends.
//!
//! Each worker asks about its own log, and the answers rest only on the files, so the order of work does not matter.
//! The other logs are read only once one turns out to begin or end in the middle of a game.

use std::fs::File;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::OnceLock;

use super::sniff::{as_text, is_log_file};
use crate::formats::arena::{GamePart, LoggedGame, LoggedGames};

pub(super) struct SplitGames {
    /// The files of the run, logs or not.
    files: Vec<PathBuf>,
    /// A log that is read only for the start of a game that goes on in one of `files`.
    earlier_log: Option<PathBuf>,
    /// The parts with which logs begin.
    later_parts: OnceLock<Vec<GamePart>>,
    /// The parts with which logs end.
    earlier_parts: OnceLock<Vec<(GamePart, PathBuf)>>,
}

impl SplitGames {
    pub fn new(mut files: Vec<PathBuf>, earlier_log: Option<PathBuf>) -> Self {
        files.sort();
        Self { files, earlier_log, later_parts: OnceLock::new(), earlier_parts: OnceLock::new() }
    }

    /// Whether another log goes on with this game, and so will give it.
    pub fn goes_on_elsewhere(&self, logged: &LoggedGame) -> bool {
        if self.files.len() < 2 {
            return false;
        }
        let Some(part) = logged.as_earlier_part() else { return false };
        let later_parts = self.later_parts.get_or_init(|| self.find_later_parts());
        later_parts.iter().any(|rest| part.goes_on_in(rest))
    }

    /// Puts before a game whatever other logs hold of it.
    pub fn add_earlier_parts(&self, logged: &mut LoggedGame) {
        if self.files.len() < 2 && self.earlier_log.is_none() {
            return;
        }
        while let Some(rest) = logged.as_later_part() {
            let earlier_parts = self.earlier_parts.get_or_init(|| self.find_earlier_parts());
            let fitting = earlier_parts.iter().filter(|(part, _)| part.goes_on_in(&rest));
            let Some((_, path)) = fitting.max_by_key(|(part, _)| (part.first_state, part.last_state)) else { return };
            let Some(earlier) = logged_games(path).last() else { return };
            // Arena may have written to the file since.
            if !earlier.as_earlier_part().is_some_and(|part| part.goes_on_in(&rest)) {
                return;
            }
            logged.prepend(earlier);
        }
    }

    fn find_later_parts(&self) -> Vec<GamePart> {
        let mut parts = Vec::new();
        for path in &self.files {
            if let Some(logged) = logged_games(path).next() {
                parts.extend(logged.as_later_part());
            }
        }
        parts
    }

    fn find_earlier_parts(&self) -> Vec<(GamePart, PathBuf)> {
        let mut parts = Vec::new();
        for path in self.files.iter().chain(&self.earlier_log) {
            if let Some(part) = logged_games(path).last().and_then(|logged| logged.as_earlier_part()) {
                parts.push((part, path.clone()));
            }
        }
        parts
    }
}

/// None for a file that is no log. One that cannot be read is reported when its own turn comes.
fn logged_games(path: &Path) -> impl Iterator<Item = LoggedGame> + use<> {
    let file = if is_log_file(path) { File::open(path).ok() } else { None };
    file.into_iter().flat_map(|file| LoggedGames::new(as_text(file))).map_while(io::Result::ok)
}
