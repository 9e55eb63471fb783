//! Follows a log from match to match and hands out each game as it ends.

use std::collections::{BTreeMap, VecDeque};
use std::io::{self, BufRead};

use super::deck_choice::DeckChoice;
use super::lines::{Lines, LogEntry};
use super::logged_game::LoggedGame;
use super::messages::{self, Item};
use super::vocabulary;
use super::wire::{Deck, GameInfo, GameState, Message, Room, RoomConfig, Seat};

/// What a log held, as far as it has been read.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct LogSummary {
    /// The log says that detailed logs are off, so it cannot hold games.
    pub detailed_logs_off: bool,
    /// It has at least one message of a match.
    pub has_messages: bool,
    /// Messages of a type that we do not know.
    pub unknown_messages: usize,
    /// Messages that were cut off or malformed.
    pub unreadable_messages: usize,
}

/// The games of a log, in order. It holds one at a time. Some have too little to [count as one](LoggedGame::is_game).
///
/// When reading fails, the game in progress comes first, unfinished, and then the error.
pub struct LoggedGames<R> {
    lines: Lines<R>,
    splitter: Splitter,
    at_end: bool,
    error: Option<io::Error>,
}

impl<R: BufRead> LoggedGames<R> {
    pub fn new(log: R) -> Self {
        Self { lines: Lines::new(log), splitter: Splitter::default(), at_end: false, error: None }
    }

    pub fn summary(&self) -> LogSummary {
        self.splitter.summary
    }
}

impl<R: BufRead> Iterator for LoggedGames<R> {
    type Item = io::Result<LoggedGame>;

    fn next(&mut self) -> Option<Self::Item> {
        while self.splitter.ended.is_empty() && !self.at_end {
            match self.lines.next_entry() {
                Ok(Some(entry)) => self.splitter.read(&entry),
                end => {
                    self.error = end.err();
                    self.at_end = true;
                    self.splitter.end_log();
                }
            }
        }
        match self.splitter.ended.pop_front() {
            Some(logged) => Some(Ok(logged)),
            None => self.error.take().map(Err),
        }
    }
}

/// Decides where one game ends and the next begins. No message says so reliably, since a log may skip any of them.
#[derive(Default)]
struct Splitter {
    summary: LogSummary,
    /// Unix time in milliseconds.
    clock: u64,
    room: RoomConfig,
    /// The player has gone on to another match, and no state of it has come yet.
    is_in_new_room: bool,
    deck: Option<Deck>,
    deck_choice: DeckChoice,
    current: Option<LoggedGame>,
    /// The latest game to end. Its states go on arriving, while the players sideboard.
    previous: Option<EndedGame>,
    ended: VecDeque<LoggedGame>,
}

struct EndedGame {
    info: GameInfo,
    started: u64,
    last_seen: u64,
}

impl Splitter {
    fn read(&mut self, entry: &LogEntry) {
        match *entry {
            LogEntry::Match { json, start } => {
                self.summary.has_messages = true;
                for item in messages::items(json, start) {
                    self.read_item(item);
                }
            }
            LogEntry::DeckChoice(json) => self.deck_choice = DeckChoice::read(json),
            LogEntry::DetailedLogs { enabled } => self.summary.detailed_logs_off = !enabled,
            LogEntry::Other => {}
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
            if !left.match_id.is_empty() && left.match_id != self.room.match_id {
                self.is_in_new_room = true;
            }
            return;
        }
        self.deck = None;
        // A player who lost the connection learns the result only here.
        let of_match = GameInfo { match_id: result.match_id, ..GameInfo::default() };
        if let Some(logged) = &mut self.current
            && logged.info.may_be(&of_match)
        {
            logged.identify(&of_match);
            if logged.room.match_id.is_empty() {
                logged.room = self.room.clone();
            }
            logged.settle(&result.result_list);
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
        let Some(logged) = &mut self.current else { return };
        if let Some(info) = &state.game_info {
            logged.identify(info);
            if info.is_over() {
                logged.settle(&info.results);
            }
        }
        let is_over = state.is_over();
        logged.last_seen = self.clock;
        logged.push(state);
        if is_over && (logged.outcome.is_some() || !logged.is_game()) {
            self.end_game();
        }
    }

    fn begins_game(&self, state: &GameState) -> bool {
        // A log that was made anonymous may give every match the same id, so a fresh start counts too.
        if let Some(current) = &self.current {
            let starts_afresh = state.is_start() && current.has_turns();
            return starts_afresh || self.is_of_other_game(state, &current.info);
        }
        let Some(previous) = &self.previous else { return true };
        let is_repeat = (previous.started..=previous.last_seen).contains(&self.clock);
        let starts_afresh = (state.is_start() || state.is_deal()) && !is_repeat;
        starts_afresh || self.is_of_other_game(state, &previous.info)
    }

    fn is_of_other_game(&self, state: &GameState, latest: &GameInfo) -> bool {
        match &state.game_info {
            Some(info) => !latest.may_be(info),
            None => self.is_in_new_room,
        }
    }

    fn begin_game(&mut self, state: &GameState, seat: Seat) {
        let mut info = state.game_info.clone().unwrap_or_default();
        if info.match_id.is_empty() {
            info.match_id.clone_from(&self.room.match_id);
        }
        let room = if self.room.match_id == info.match_id { self.room.clone() } else { RoomConfig::default() };
        let choice = &self.deck_choice;
        let is_for_this_event = !choice.event.is_empty() && choice.event == room.event_of(seat);
        let mut deck = self.deck.clone().unwrap_or_default();
        if deck.deck_cards.is_empty() && is_for_this_event && info.game_number == 1 {
            deck = choice.deck.clone();
        }
        self.current = Some(LoggedGame {
            info,
            start: state.quote.clone(),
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
        if let Some(logged) = self.current.take() {
            self.previous =
                Some(EndedGame { info: logged.info.clone(), started: logged.started, last_seen: logged.last_seen });
            self.ended.push_back(logged);
        }
    }

    fn end_log(&mut self) {
        if let Some(logged) = &mut self.current {
            logged.ends_log = true;
        }
        self.end_game();
    }
}
