//! Follows a log from match to match and hands out each game's tape as it ends.

use std::collections::{BTreeMap, VecDeque};
use std::io::{self, BufRead};

use super::deck_choice::DeckChoice;
use super::lines::{Entry, Lines};
use super::messages::{self, Item};
use super::tape::Tape;
use super::wire::{Deck, GameInfo, GameState, Message, Room, RoomConfig, Seat};
use super::{Summary, document, vocabulary};

/// The tapes of a log, in order. It holds one at a time. Not every tape [is a game](Tape::is_game).
///
/// When reading fails, the game in progress comes first, unfinished, and then the error.
pub struct Tapes<R> {
    lines: Lines<R>,
    session: Session,
    at_end: bool,
    error: Option<io::Error>,
}

impl<R: BufRead> Tapes<R> {
    pub fn new(log: R) -> Self {
        Self { lines: Lines::new(log), session: Session::default(), at_end: false, error: None }
    }

    pub fn summary(&self) -> Summary {
        self.session.summary
    }
}

impl<R: BufRead> Iterator for Tapes<R> {
    type Item = io::Result<Tape>;

    fn next(&mut self) -> Option<Self::Item> {
        while self.session.ended.is_empty() && !self.at_end {
            match self.lines.next_entry() {
                Ok(Some((line, entry))) => self.session.read(line, &entry),
                end => {
                    self.error = end.err();
                    self.at_end = true;
                    self.session.end_log();
                }
            }
        }
        match self.session.ended.pop_front() {
            Some(tape) => Some(Ok(tape)),
            None => self.error.take().map(Err),
        }
    }
}

#[derive(Default)]
struct Session {
    summary: Summary,
    line: u64,
    clock: u64,
    room: RoomConfig,
    /// The player has gone on to another match, and no state of it has come yet.
    is_in_new_room: bool,
    deck: Option<Deck>,
    deck_choice: DeckChoice,
    current: Option<Tape>,
    /// The latest game to end. Its states go on arriving, while the players sideboard.
    previous: Option<EndedGame>,
    ended: VecDeque<Tape>,
}

struct EndedGame {
    info: GameInfo,
    started: u64,
    last_seen: u64,
}

impl Session {
    fn read(&mut self, line: u64, entry: &Entry) {
        self.line = line;
        match *entry {
            Entry::Match(json) => {
                self.summary.has_messages = true;
                for item in messages::items(json) {
                    self.read_item(item);
                }
            }
            Entry::DeckChoice(json) => self.deck_choice = DeckChoice::read(json),
            Entry::DetailedLogs { enabled } => self.summary.detailed_logs_off = !enabled,
            Entry::Other => {}
        }
    }

    fn read_item(&mut self, item: Item) {
        match item {
            Item::Time(time) => self.clock = time,
            Item::Message(message) => self.receive(*message),
            Item::Room(room) => self.enter_room(room),
            Item::Sideboarded(deck) => self.deck = Some(deck),
            Item::Unreadable => self.summary.unreadable_messages += 1,
        }
    }

    fn enter_room(&mut self, room: Room) {
        let result = room.final_match_result;
        let left = std::mem::replace(&mut self.room, room.game_room_config);
        if result.match_id.is_empty() {
            self.is_in_new_room |= !left.match_id.is_empty() && left.match_id != self.room.match_id;
            return;
        }
        self.deck = None;
        // A player who lost the connection learns the result only here.
        let of_match = GameInfo { match_id: result.match_id, ..GameInfo::default() };
        if let Some(tape) = &mut self.current
            && tape.info.may_be(&of_match)
        {
            tape.identify(&of_match);
            if tape.room.match_id.is_empty() {
                tape.room = self.room.clone();
            }
            tape.settle(&result.result_list);
            self.end_game();
        }
    }

    fn receive(&mut self, message: Message) {
        let forced_choice = message.edictal_message.and_then(|edict| edict.edict_message.submit_deck_resp);
        if let Some(mut state) = message.game_state_message {
            if state.game_state_id == 0 {
                state.game_state_id = message.game_state_id;
            }
            self.follow(state, message.system_seat_ids.first().copied().unwrap_or(0));
        } else if let Some(holder) = message.connect_resp.or(forced_choice) {
            self.deck = Some(holder.deck);
        } else if !vocabulary::is_known_message(&message.kind) {
            self.summary.unknown_messages += 1;
        }
    }

    fn follow(&mut self, state: GameState, seat: Seat) {
        if self.begins_game(&state) {
            self.end_game();
            self.begin_game(&state, seat);
        }
        self.is_in_new_room = false;
        let Some(tape) = &mut self.current else { return };
        if let Some(info) = &state.game_info {
            tape.identify(info);
            if info.is_over() {
                tape.settle(&info.results);
            }
        }
        let is_over = state.is_over();
        tape.last_seen = self.clock;
        tape.push(state);
        if is_over && (tape.outcome.is_some() || !tape.is_game()) {
            self.end_game();
        }
    }

    fn begins_game(&self, state: &GameState) -> bool {
        // A log that was made anonymous may give every match the same id, so a fresh start counts too.
        let (latest, starts_afresh) = match (&self.current, &self.previous) {
            (Some(tape), _) => (&tape.info, state.is_start() && tape.has_turns()),
            (None, Some(previous)) => {
                let is_repeat = (previous.started..=previous.last_seen).contains(&self.clock);
                (&previous.info, (state.is_start() || state.is_deal()) && !is_repeat)
            }
            (None, None) => return true,
        };
        match &state.game_info {
            Some(info) => starts_afresh || !latest.may_be(info),
            None => starts_afresh || self.is_in_new_room,
        }
    }

    fn begin_game(&mut self, state: &GameState, seat: Seat) {
        let mut info = state.game_info.clone().unwrap_or_default();
        if info.match_id.is_empty() {
            info.match_id.clone_from(&self.room.match_id);
        }
        let room = if self.room.match_id == info.match_id { self.room.clone() } else { RoomConfig::default() };
        let choice = &self.deck_choice;
        let is_for_this_event = !choice.event.is_empty() && choice.event == document::event_name(&room, seat);
        let mut deck = self.deck.clone().unwrap_or_default();
        if deck.deck_cards.is_empty() && is_for_this_event && info.game_number == 1 {
            deck = choice.deck.clone();
        }
        self.current = Some(Tape {
            info,
            line: self.line,
            started: self.clock,
            last_seen: self.clock,
            room,
            seat,
            deck: if deck.deck_cards.is_empty() { None } else { Some(deck) },
            deck_name: if is_for_this_event { choice.name.clone() } else { None },
            outcome: None,
            states: BTreeMap::new(),
            begins_log: self.previous.is_none(),
            ends_log: false,
        });
    }

    fn end_game(&mut self) {
        if let Some(tape) = self.current.take() {
            self.previous =
                Some(EndedGame { info: tape.info.clone(), started: tape.started, last_seen: tape.last_seen });
            self.ended.push_back(tape);
        }
    }

    fn end_log(&mut self) {
        if let Some(tape) = &mut self.current {
            tape.ends_log = true;
        }
        self.end_game();
    }
}
