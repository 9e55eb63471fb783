//! Follows a log from match to match and hands out each game as it ends.

use std::collections::{BTreeMap, VecDeque};
use std::io::{self, BufRead};

use serde::de::DeserializeOwned;

use super::lines::{Entry, Lines};
use super::tape::Tape;
use super::wire::{Deck, DeckChoice, Envelope, GameInfo, GameState, Message, Request, Room, RoomConfig, Seat};
use super::{CardLookup, Game, Options, Summary, document, vocabulary};

/// The games of a log, in order. It holds one game at a time.
///
/// When reading fails, the game in progress comes first, unfinished, and then the error.
pub struct Games<'a, R> {
    lines: Lines<R>,
    options: Options,
    cards: CardLookup<'a>,
    session: Session,
    at_end: bool,
    error: Option<io::Error>,
}

impl<'a, R: BufRead> Games<'a, R> {
    pub fn new(log: R, options: Options, cards: CardLookup<'a>) -> Self {
        Self { lines: Lines::new(log), options, cards, session: Session::default(), at_end: false, error: None }
    }

    pub fn summary(&self) -> Summary {
        self.session.summary
    }
}

impl<R: BufRead> Iterator for Games<'_, R> {
    type Item = io::Result<Game>;

    fn next(&mut self) -> Option<Self::Item> {
        while self.session.ended.is_empty() && !self.at_end {
            match self.lines.next_entry() {
                Ok(Some((line, entry))) => self.session.read(line, &entry),
                end => {
                    self.error = end.err();
                    self.at_end = true;
                    self.session.end_game();
                }
            }
        }
        let Some(mut tape) = self.session.ended.pop_front() else { return self.error.take().map(Err) };
        self.session.summary.games += 1;
        tape.drop_cancelled_casts();
        Some(Ok(document::import(&tape, self.options, self.cards)))
    }
}

#[derive(Default)]
struct Session {
    summary: Summary,
    line: u64,
    clock: u64,
    room: RoomConfig,
    deck: Option<Deck>,
    deck_choice: DeckChoice,
    current: Option<Tape>,
    /// The latest game to begin. States go on arriving after its end, while the players sideboard.
    latest: Option<(String, u32)>,
    ended: VecDeque<Tape>,
}

impl Session {
    fn read(&mut self, line: u64, entry: &Entry) {
        self.line = line;
        match *entry {
            Entry::Match(json) => match parse(json) {
                Some(envelope) => self.open(envelope),
                None => self.summary.unreadable_messages += 1,
            },
            Entry::DeckChoice(json) => {
                let choice = parse(json).and_then(|call: Request| parse(call.request.as_bytes()));
                self.deck_choice = choice.unwrap_or_default();
            }
            Entry::DetailedLogs { enabled } => self.summary.detailed_logs_off = !enabled,
            Entry::Other => {}
        }
    }

    fn open(&mut self, envelope: Envelope) {
        self.clock = unix_millis(&envelope.timestamp).unwrap_or(self.clock);
        if let Some(sideboarded) = envelope.payload.submit_deck_resp {
            self.deck = Some(sideboarded.deck);
        }
        if let Some(event) = envelope.match_game_room_state_changed_event {
            self.enter_room(event.game_room_info);
        }
        for message in envelope.gre_to_client_event.gre_to_client_messages {
            self.receive(message);
        }
    }

    fn enter_room(&mut self, room: Room) {
        let result = room.final_match_result;
        // A player who lost the connection learns the result only here.
        if let Some(tape) = self.current.as_mut().filter(|tape| tape.info.match_id == result.match_id) {
            tape.settle(&result.result_list);
            self.end_game();
        }
        if !result.match_id.is_empty() {
            self.deck = None;
        }
        self.room = room.game_room_config;
    }

    fn receive(&mut self, message: Message) {
        if let Some(state) = message.game_state_message {
            self.follow(state, message.system_seat_ids.first().copied().unwrap_or(0));
        } else if let Some(connected) = message.connect_resp {
            self.deck = Some(connected.deck);
        } else if !vocabulary::is_known_message(&message.kind) {
            self.summary.unknown_messages += 1;
        }
    }

    fn follow(&mut self, state: GameState, seat: Seat) {
        if let Some(info) = &state.game_info
            && self.latest.as_ref().is_none_or(|(id, number)| *id != info.match_id || *number != info.game_number)
        {
            self.end_game();
            // A match called off at once has no game number, and a player may reconnect between two games.
            let is_game = info.game_number > 0 && !info.is_over();
            self.latest = state.is_full().then(|| (info.match_id.clone(), info.game_number));
            if state.is_full() && is_game {
                self.begin_game(info, seat);
            }
        }
        let Some(tape) = &mut self.current else {
            self.summary.orphan_states += usize::from(self.latest.is_none());
            return;
        };
        if let Some(info) = state.game_info.as_ref().filter(|info| info.is_over()) {
            tape.settle(&info.results);
        }
        tape.last_seen = self.clock;
        tape.push(state);
        if tape.outcome.is_some() {
            self.end_game();
        }
    }

    fn begin_game(&mut self, info: &GameInfo, seat: Seat) {
        let room = if self.room.match_id == info.match_id { self.room.clone() } else { RoomConfig::default() };
        let choice = &self.deck_choice;
        let is_for_this_event = !choice.event_name.is_empty() && choice.event_name == document::event_name(&room, seat);

        self.current = Some(Tape {
            info: info.clone(),
            line: self.line,
            started: self.clock,
            last_seen: self.clock,
            room,
            seat,
            deck: self.deck.clone().filter(|deck| !deck.deck_cards.is_empty()),
            deck_name: is_for_this_event.then(|| choice.summary.name.clone()),
            outcome: None,
            states: BTreeMap::new(),
        });
    }

    fn end_game(&mut self) {
        self.ended.extend(self.current.take());
    }
}

/// Reads the first JSON value and ignores what follows it on the line.
fn parse<T: DeserializeOwned>(json: &[u8]) -> Option<T> {
    // Checking the encoding once is faster than once for each string.
    let text = std::str::from_utf8(json).map_or_else(|_| String::from_utf8_lossy(json), Into::into);
    T::deserialize(&mut serde_json::Deserializer::from_str(&text)).ok()
}

/// The server counts milliseconds from 1970; the client, and older servers, count .NET ticks from the year 1.
fn unix_millis(timestamp: &serde_json::Value) -> Option<u64> {
    const TICKS_AT_1970: u64 = 621_355_968_000_000_000;
    const TICKS_PER_MILLISECOND: u64 = 10_000;
    let count = timestamp.as_u64().or_else(|| timestamp.as_str()?.parse().ok())?;
    Some(count.checked_sub(TICKS_AT_1970).map_or(count, |ticks| ticks / TICKS_PER_MILLISECOND))
}
