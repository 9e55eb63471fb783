//! An MTG Arena log as a source of games. It is streamed, so the limits on a file's size do not apply.

use std::collections::BTreeSet;
use std::io::{self, Read};
use std::rc::Rc;

use super::sniff::as_text;
use super::split_games::SplitGames;
use crate::formats::arena::{self, Game, Summary, Tape, Tapes};
use crate::load::{Failure, GameFile, Loader};

const HOW_TO_LOG: &str =
    "turn on Options > Account > Detailed Logs (Plugin Support) in Arena, restart it, and play a game";
/// The most ids of unknown cards that a warning lists.
const IDS_SHOWN: usize = 3;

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

pub enum Found {
    Game(Result<Rc<GameFile>, Failure>),
    Warning(String),
    /// The games to choose from, one a line.
    Listing(Vec<String>),
}

pub(super) struct Log<'a> {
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

impl Log<'_> {
    /// Gives `visit` each game, named `NAME#NUMBER`, for as long as it returns true.
    pub fn read(&self, bytes: impl Read, mut visit: impl FnMut(Found) -> bool) {
        let chosen = self.options.game;
        let mut tapes = Tapes::new(as_text(bytes));
        let mut progress = Progress::default();
        // The first game, held back until it is known to be the only one.
        let mut only_game = None;
        for tape in tapes.by_ref() {
            let tape = match tape {
                Ok(tape) => tape,
                Err(error) => {
                    visit(self.failure(error));
                    break;
                }
            };
            let Some(game) = self.import(tape, &mut progress) else { continue };
            progress.games += 1;
            let number = progress.games;
            let is_wanted = chosen.map_or(!self.options.wants_one, |chosen| chosen == number);
            if !is_wanted {
                progress.passed_over.push(format!("{number:>4}  {}", game.headline()));
                only_game = if number == 1 && chosen.is_none() { Some(game) } else { None };
            } else if !self.deliver(number, &game, &mut progress, &mut visit) || chosen.is_some() {
                break;
            }
        }
        if let Some(game) = only_game {
            self.deliver(1, &game, &mut progress, &mut visit);
        }
        self.sum_up(tapes.summary(), progress, &mut visit);
    }

    fn import(&self, mut tape: Tape, progress: &mut Progress) -> Option<Game> {
        if let Some(split_games) = self.split_games {
            // The rest of a game is the first game of its log, so that log gives it only if the first is wanted.
            let first_is_wanted = self.options.game.is_none_or(|chosen| chosen == 1);
            if first_is_wanted && split_games.goes_on_elsewhere(&tape) {
                progress.has_handed_over = true;
                return None;
            }
            split_games.add_earlier_parts(&mut tape);
        }
        if !tape.is_game() {
            progress.stray_states += tape.stray_states();
            return None;
        }
        let cards = |id| self.loader.setup().database().by_arena_id(id);
        Some(arena::import(tape, arena::Options { anonymize: self.options.anonymize }, &cards))
    }

    fn deliver(
        &self,
        number: usize,
        game: &Game,
        progress: &mut Progress,
        visit: &mut impl FnMut(Found) -> bool,
    ) -> bool {
        let name = format!("{}#{number}", self.name);
        progress.passed_over.clear();
        progress.unknown_cards.extend(&game.unknown_cards);
        for caveat in caveats(game) {
            if !visit(Found::Warning(format!("{name}: {caveat}"))) {
                return false;
            }
        }
        visit(Found::Game(self.loader.load_value(&name, &game.document)))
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

    fn sum_up(&self, summary: Summary, progress: Progress, visit: &mut impl FnMut(Found) -> bool) {
        if let Some(skipped) = skipped(summary, progress.stray_states) {
            visit(self.warning(&skipped));
        }
        if !progress.unknown_cards.is_empty() {
            let has_database = !self.loader.setup().database().is_empty();
            visit(self.warning(&unknown_cards_hint(&progress.unknown_cards, has_database)));
        }
        if let Some(why) = self.complaint(summary, &progress) {
            visit(if self.named { Found::Game(Err(Failure::Unusable(why))) } else { self.warning(&why) });
        }
        visit(Found::Listing(progress.passed_over));
    }

    /// Why the log gave no game.
    fn complaint(&self, summary: Summary, progress: &Progress) -> Option<String> {
        if !progress.passed_over.is_empty() {
            return Some(match self.options.game {
                Some(chosen) => format!("it has no game {chosen}. Its games are:"),
                None => format!("it holds {} games; choose one with --game N:", progress.games),
            });
        }
        if progress.games > 0 || progress.has_handed_over {
            return None;
        }
        Some(if summary.detailed_logs_off {
            format!("detailed logs are off, so this Arena log holds no game; {HOW_TO_LOG}")
        } else if summary.unreadable_messages > 0 {
            "no game can be read from this Arena log, and some of its messages are cut off or malformed".to_owned()
        } else if progress.stray_states > 0 {
            "this Arena log holds too little of a game to read; give the log before it as well".to_owned()
        } else if self.options.forced && !summary.has_messages {
            "--input-format says that it is an Arena log, but it holds no message of a match".to_owned()
        } else {
            format!(
                "this Arena log holds no game. Arena starts a new log at each launch, so try Player-prev.log; or {HOW_TO_LOG}"
            )
        })
    }
}

fn caveats(game: &Game) -> Vec<String> {
    let mut caveats = Vec::new();
    if game.is_excerpt {
        caveats
            .push("the log begins in the middle of this game, so the cards that it never shows are unknown".to_owned());
    }
    if !game.finished {
        caveats.push(format!("unfinished: the log has no result for the game that starts on line {}", game.line));
    }
    if game.has_gaps {
        caveats.push("the log skips part of this game, so some of its events are inferred".to_owned());
    }
    caveats
}

fn skipped(summary: Summary, stray_states: usize) -> Option<String> {
    let counts = [
        (summary.unknown_messages, "of an unknown type"),
        (summary.unreadable_messages, "cut off or malformed"),
        (stray_states, "from a game whose start is missing"),
    ];
    let counts: Vec<String> =
        counts.iter().filter(|(count, _)| *count > 0).map(|(count, why)| format!("{count} {why}")).collect();
    if counts.is_empty() { None } else { Some(format!("messages skipped: {}", counts.join(", "))) }
}

fn unknown_cards_hint(ids: &BTreeSet<u32>, has_database: bool) -> String {
    if !has_database {
        return "there is no card database, so its cards have no names and results rest on fewer facts; \
            run `manalint cards update`"
            .to_owned();
    }
    let shown: Vec<String> = ids.iter().take(IDS_SHOWN).map(u32::to_string).collect();
    let more = if ids.len() > IDS_SHOWN { format!(" and {} more", ids.len() - IDS_SHOWN) } else { String::new() };
    format!(
        "the card database has no card with the Arena id {}{more}, so results rest on fewer facts. Scryfall can lag \
        months behind with a new set's ids, and 17Lands' table has them sooner: get cards.csv from \
        https://www.17lands.com/public_datasets and run `manalint cards import cards.csv` (`cards update` fetches it \
        too). If today's table lacks them as well, only a later one will help",
        shown.join(", ")
    )
}
