//! An MTG Arena log as a source of games. It is streamed, so the limits on a file's size do not apply.

use std::io::{self, BufRead, BufReader, Read};
use std::rc::Rc;

use flate2::bufread::MultiGzDecoder;

use crate::formats::arena::{self, Game, Games, Summary};
use crate::load::{Failure, GameFile, Loader};
use crate::source::is_gzip;

/// A log shows what it is within this many bytes.
const HEAD_BYTES: u64 = 8 << 10;
const BUFFER_BYTES: usize = 128 << 10;
const HOW_TO_LOG: &str =
    "turn on Options > Account > Detailed Logs (Plugin Support) in Arena, restart it, and play a game";

#[derive(Debug, Clone, Copy, Default)]
pub struct LogOptions {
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

pub(super) fn read_head(reader: impl Read) -> io::Result<Vec<u8>> {
    let mut head = Vec::new();
    reader.take(HEAD_BYTES).read_to_end(&mut head)?;
    Ok(head)
}

/// Whether a file that begins with `head` is a log, plain or gzipped.
pub(super) fn is_log(head: &[u8]) -> bool {
    if !is_gzip(head) {
        return arena::looks_like_log(head);
    }
    let mut unpacked = Vec::new();
    // The head ends in mid-stream, so an error is to be expected. What came before it is enough.
    drop(MultiGzDecoder::new(head).take(HEAD_BYTES).read_to_end(&mut unpacked));
    arena::looks_like_log(&unpacked)
}

pub(super) struct Log<'a> {
    pub name: &'a str,
    /// The user named it, and so expects games of it.
    pub named: bool,
    pub options: LogOptions,
}

impl Log<'_> {
    /// Gives `visit` each game, named `NAME#NUMBER`, for as long as it returns true.
    pub fn read(&self, bytes: impl Read, loader: &Loader, mut visit: impl FnMut(Found) -> bool) {
        let LogOptions { game: chosen, anonymize, wants_one } = self.options;
        let cards = |id| loader.setup().database().by_arena_id(id);
        let mut games = Games::new(unpack(bytes), arena::Options { anonymize }, &cards);
        let (mut listing, mut only, mut lacks_cards) = (Vec::new(), None, false);
        let mut deliver = |number: usize, game: &Game, visit: &mut dyn FnMut(Found) -> bool| {
            let name = format!("{}#{number}", self.name);
            lacks_cards |= game.unknown_cards > 0;
            caveats(game).all(|caveat| visit(Found::Warning(format!("{name}: {caveat}"))))
                && visit(Found::Game(loader.load_value(&name, &game.document)))
        };
        for (number, game) in (1..).zip(games.by_ref()) {
            match game {
                Ok(game) if chosen.map_or(!wants_one, |chosen| chosen == number) => {
                    listing.clear();
                    if !deliver(number, &game, &mut visit) || chosen.is_some() {
                        break;
                    }
                }
                Ok(game) => {
                    listing.push(format!("{number:>4}  {}", game.headline()));
                    only = (number == 1 && chosen.is_none()).then_some(game);
                }
                Err(error) if error.kind() == io::ErrorKind::UnexpectedEof => {
                    visit(Found::Warning(format!("{}: the archive is cut off", self.name)));
                }
                Err(error) => _ = visit(Found::Game(Err(Failure::Source(error.into())))),
            }
        }
        if let Some(game) = only {
            listing.clear();
            deliver(1, &game, &mut visit);
        }
        let summary = games.summary();
        let hint =
            "it has cards that the card database lacks, so results rest on fewer facts; run `manalint cards update`";
        for warning in skipped(summary).into_iter().chain(lacks_cards.then(|| hint.to_owned())) {
            visit(Found::Warning(format!("{}: {warning}", self.name)));
        }
        match complaint(summary, chosen, !listing.is_empty()) {
            Some(why) if self.named => visit(Found::Game(Err(Failure::Unusable(why)))),
            Some(why) => visit(Found::Warning(format!("{}: {why}", self.name))),
            None => true,
        };
        visit(Found::Listing(listing));
    }
}

fn unpack<'a>(bytes: impl Read + 'a) -> Box<dyn BufRead + 'a> {
    let mut reader = BufReader::with_capacity(BUFFER_BYTES, bytes);
    match reader.fill_buf().is_ok_and(is_gzip) {
        true => Box::new(BufReader::with_capacity(BUFFER_BYTES, MultiGzDecoder::new(reader))),
        false => Box::new(reader),
    }
}

fn caveats(game: &Game) -> impl Iterator<Item = String> {
    let unfinished = format!("unfinished: the log has no result for the game that starts on line {}", game.line);
    let gaps = "the log skips part of this game, so some of its events are inferred".to_owned();
    (!game.finished).then_some(unfinished).into_iter().chain((game.gaps > 0).then_some(gaps))
}

fn skipped(summary: Summary) -> Option<String> {
    let counts = [
        (summary.unknown_messages, "of an unknown type"),
        (summary.unreadable_messages, "cut off or malformed"),
        (summary.orphan_states, "from a game whose start is missing"),
    ];
    let counts: Vec<String> =
        counts.iter().filter(|(count, _)| *count > 0).map(|(count, why)| format!("{count} {why}")).collect();
    (!counts.is_empty()).then(|| format!("messages skipped: {}", counts.join(", ")))
}

/// Why the log gave no game.
fn complaint(summary: Summary, chosen: Option<usize>, passed_over: bool) -> Option<String> {
    Some(match (summary.games, chosen) {
        (0, _) if summary.detailed_logs_off => {
            format!("detailed logs are off, so this Arena log holds no game; {HOW_TO_LOG}")
        }
        (0, _) => format!(
            "this Arena log holds no game. Arena starts a new log at each launch, so try Player-prev.log; or {HOW_TO_LOG}"
        ),
        _ if !passed_over => return None,
        (_, Some(chosen)) => format!("it has no game {chosen}. Its games are:"),
        (games, None) => format!("it holds {games} games; choose one with --game N:"),
    })
}
