//! An MTG Arena log as a source of games. It is streamed, so the limits on a file's size do not apply.

use std::collections::BTreeSet;
use std::io::{self, Read};
use std::rc::Rc;

use super::log_messages as messages;
use super::sniff::as_text;
use super::split_games::SplitGames;
use crate::formats::arena::{self, ImportedGame, LogSummary, LoggedGame, LoggedGames};
use crate::formats::mtg::MtgReplay;
use crate::load::{Failure, GameFile, Loader};

#[derive(Debug, Clone, Copy, Default)]
pub struct LogOptions {
    /// Read every input as a log, whatever it looks like.
    pub forced: bool,
    /// Only this game of each log, counted from 1.
    pub game: Option<usize>,
    pub anonymize: bool,
    /// The command works on one game, so a log of several is answered with a list of them.
    pub wants_one: bool,
}

impl LogOptions {
    fn wants(&self, number: usize) -> bool {
        match self.game {
            Some(chosen) => chosen == number,
            None => !self.wants_one,
        }
    }

    /// Those of the user's options that only a log can use.
    pub fn given(&self) -> Vec<&'static str> {
        let mut given = Vec::new();
        if self.anonymize {
            given.push("--anonymize");
        }
        if self.game.is_some() {
            given.push("--game");
        }
        given
    }
}

pub enum Found {
    Game(Result<Rc<GameFile>, Failure>),
    Warning(String),
    /// The games to choose from, one a line. Every log ends with this, if only with no lines.
    Listing(Vec<String>),
}

pub(super) struct LogReader<'a> {
    pub name: &'a str,
    /// The user named it, and so expects games of it.
    pub named: bool,
    pub options: LogOptions,
    /// None for a log that cannot be read twice, since the other logs could not learn what it holds.
    pub split_games: Option<&'a SplitGames>,
    pub loader: &'a Loader,
}

/// What has come of a log so far.
#[derive(Default)]
struct Progress {
    games: usize,
    /// Its last game goes on in another log, which gives it.
    has_handed_over: bool,
    /// The games that were not asked for, one a line.
    passed_over: Vec<String>,
    stray_states: usize,
    unknown_cards: BTreeSet<u32>,
}

impl LogReader<'_> {
    /// Gives `visit` each game, named `NAME#NUMBER`, for as long as it returns true.
    pub fn read(&self, bytes: impl Read, mut visit: impl FnMut(Found) -> bool) {
        let mut logged_games = LoggedGames::new(as_text(bytes));
        let mut progress = Progress::default();
        // The first game, held back until it is known to be the only one.
        let mut only_game = None;
        for logged in logged_games.by_ref() {
            let logged = match logged {
                Ok(logged) => logged,
                Err(error) => {
                    visit(self.failure(error));
                    break;
                }
            };
            let Some(game) = self.import(logged, &mut progress) else { continue };
            progress.games += 1;
            let number = progress.games;
            if self.options.wants(number) {
                let goes_on = self.deliver(number, &game, &mut progress, &mut visit);
                if !goes_on || self.options.game.is_some() {
                    break;
                }
            } else {
                progress.passed_over.push(format!("{number:>4}  {}", game.headline()));
                only_game = if number == 1 && self.options.game.is_none() { Some(game) } else { None };
            }
        }
        if let Some(game) = only_game {
            self.deliver(1, &game, &mut progress, &mut visit);
        }
        self.sum_up(logged_games.summary(), progress, &mut visit);
    }

    fn import(&self, mut logged: LoggedGame, progress: &mut Progress) -> Option<ImportedGame> {
        if let Some(split_games) = self.split_games {
            // The rest of a game is the first game of its log, so that log gives it only if the first is wanted.
            let first_is_wanted = self.options.game.is_none_or(|chosen| chosen == 1);
            if first_is_wanted && split_games.goes_on_elsewhere(&logged) {
                progress.has_handed_over = true;
                return None;
            }
            split_games.add_earlier_parts(&mut logged);
        }
        if !logged.is_game() {
            progress.stray_states += logged.stray_states();
            return None;
        }
        let cards = |id| self.loader.setup().database().by_arena_id(id);
        // A fault in the definition is reported as the game is loaded.
        let game = self.loader.setup().pack.game(&MtgReplay);
        let abilities = game.map(|game| arena::Abilities::of(&game)).unwrap_or_default();
        Some(arena::import(logged, arena::ImportOptions { anonymize: self.options.anonymize }, &cards, &abilities))
    }

    fn deliver(
        &self,
        number: usize,
        game: &ImportedGame,
        progress: &mut Progress,
        visit: &mut impl FnMut(Found) -> bool,
    ) -> bool {
        let name = format!("{}#{number}", self.name);
        progress.passed_over.clear();
        progress.unknown_cards.extend(&game.unknown_cards);
        for caveat in messages::caveats(game) {
            if !visit(Found::Warning(format!("{name}: {caveat}"))) {
                return false;
            }
        }
        visit(Found::Game(self.load(&name, game)))
    }

    fn load(&self, name: &str, game: &ImportedGame) -> Result<Rc<GameFile>, Failure> {
        self.loader.load_document(name, game.to_document(&self.loader.setup().limits)?)
    }

    fn failure(&self, error: io::Error) -> Found {
        if error.kind() == io::ErrorKind::UnexpectedEof {
            return self.warning("the archive is cut off");
        }
        Found::Game(Err(Failure::Source(error.into())))
    }

    fn warning(&self, text: &str) -> Found {
        Found::Warning(format!("{}: {text}", self.name))
    }

    fn sum_up(&self, summary: LogSummary, progress: Progress, visit: &mut impl FnMut(Found) -> bool) {
        if let Some(skipped) = messages::skipped(summary, progress.stray_states) {
            visit(self.warning(&skipped));
        }
        if !progress.unknown_cards.is_empty() {
            let has_database = !self.loader.setup().database().is_empty();
            visit(self.warning(&messages::unknown_cards(&progress.unknown_cards, has_database)));
        }
        let why_no_game = if !progress.passed_over.is_empty() {
            Some(messages::ask_for_choice(self.options.game, progress.games))
        } else if progress.games == 0 && !progress.has_handed_over {
            Some(messages::why_no_game(summary, progress.stray_states, self.options.forced))
        } else {
            None
        };
        if let Some(why) = why_no_game {
            visit(if self.named { Found::Game(Err(Failure::Unusable(why))) } else { self.warning(&why) });
        }
        visit(Found::Listing(progress.passed_over));
    }
}
