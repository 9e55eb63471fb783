//! The moves: whose turn each is in, and what can be known of hands and boards without playing the cards.

use super::facts::{
    AttackSide, BoardPosition, Character, HandPosition, HeroPower, History, MoveAfterConcession, MoveBetweenTurns,
    PowerUse, Sides, TurnLeftOpen, UnknownMove,
};
use super::fields::{self, MOVES, Numbering, PLAYERS};
use super::header::Decks;
use crate::replay::{Event, Fact, ReplayBuilder, Statement, Time};
use crate::source::{Json, Place};
use crate::table::PlayerId;

pub(super) fn read(root: Json, decks: &Decks, builder: &mut ReplayBuilder) {
    builder.replay.info.starting_player = builder.replay.player_ids().next();
    let mut reader = Reader { builder, decks, numbering: Numbering::of(root), so_far: Progress::default() };
    for (number, entry) in (0..).zip(fields::items(root, "/moves")) {
        reader.read_move(number, entry);
    }
}

struct Reader<'a> {
    builder: &'a mut ReplayBuilder,
    decks: &'a Decks<'a>,
    numbering: Numbering,
    so_far: Progress,
}

#[derive(Default)]
struct Progress {
    turn: u32,
    /// None between turns.
    turn_began_at: Option<Place>,
    last_turn_ended_at: Option<Place>,
    conceded_at: Option<Place>,
    is_move_after_concession_noted: bool,
    /// The last move could not be read, so it may have begun or ended a turn.
    is_after_unreadable: bool,
    /// A fault has left it unsure whose turn it is.
    has_lost_track: bool,
    cards_played: i64,
    /// By seat.
    powers_used: [i64; PLAYERS.len()],
    /// In this turn.
    last_power: Option<LastPower>,
}

#[derive(Clone, Copy)]
struct LastPower {
    place: Place,
    /// Counting the one being read.
    moves_since: i64,
}

fn to_owned(names: &[&str]) -> Vec<String> {
    names.iter().map(|&name| name.to_owned()).collect()
}

impl Reader<'_> {
    /// The seat whose turn it seems to be.
    fn seat(&self) -> usize {
        self.so_far.turn.saturating_sub(1) as usize % PLAYERS.len()
    }

    /// Whose turn it is, if that is sure.
    fn player(&self) -> Option<PlayerId> {
        if self.so_far.has_lost_track { None } else { Some(PlayerId::new(self.seat())) }
    }

    fn read_move(&mut self, number: i64, entry: Json) {
        let name = fields::move_name(entry);
        let is_over = self.so_far.conceded_at.is_some();
        let mut event = Event::new(entry.place(), number, self.builder.word(name.unwrap_or_default()));
        event.statement = match name {
            Some(name) if is_over => self.after_concession(entry, name),
            Some(name) => self.in_play(entry, name),
            None => self.unreadable(entry),
        };
        self.so_far.is_after_unreadable = name.is_none();
        event.time = Some(Time { turn: self.so_far.turn, phase: None, pass: None });
        event.player = self.player();
        if !is_over {
            event.actor = event.player;
        }
        self.builder.push(event);
    }

    fn unreadable(&mut self, entry: Json) -> Statement {
        if let Some(value) = entry.get("name")
            && let Some(name) = value.as_str()
        {
            self.builder.note(UnknownMove { name: name.to_owned(), options: to_owned(&MOVES) }.at(value.place()));
        }
        // It may have been a card.
        self.so_far.cards_played += 1;
        self.so_far.last_power = None;
        Statement::Unreadable
    }

    /// The engine itself ends the turn that was conceded in.
    fn after_concession(&mut self, entry: Json, name: &'static str) -> Statement {
        let ends_that_turn = name == "end" && self.so_far.turn_began_at.is_some();
        self.so_far.turn_began_at = None;
        if !ends_that_turn && !self.so_far.is_move_after_concession_noted {
            self.so_far.is_move_after_concession_noted = true;
            self.builder.note(MoveAfterConcession { name, earlier: self.so_far.conceded_at }.at(entry.place()));
        }
        Statement::Other
    }

    fn in_play(&mut self, entry: Json, name: &'static str) -> Statement {
        self.follow_turns(entry.place(), name);
        for character in fields::characters(entry) {
            self.character(character, name);
        }
        if let Some(power) = &mut self.so_far.last_power {
            power.moves_since += 1;
        }
        match name {
            "start" => return Statement::Turn { number: Some(self.so_far.turn) },
            "end" => {
                self.so_far.turn_began_at = None;
                self.so_far.last_turn_ended_at = Some(entry.place());
            }
            "play" => self.play(entry),
            "power" => self.power(entry),
            "attack" => self.attack(entry),
            _ => return self.concede(entry),
        }
        Statement::Other
    }

    /// A move between turns begins one too, as its `start` is most likely missing.
    fn follow_turns(&mut self, place: Place, name: &'static str) {
        match (name, self.so_far.turn_began_at) {
            ("start", None) => {}
            ("start", Some(earlier)) => self.lose_track(TurnLeftOpen { earlier }.at(place)),
            (_, None) => self.lose_track(MoveBetweenTurns { name, earlier: self.so_far.last_turn_ended_at }.at(place)),
            (_, Some(_)) => return,
        }
        self.so_far.turn = self.so_far.turn.saturating_add(1);
        self.so_far.turn_began_at = Some(place);
        self.so_far.last_power = None;
    }

    /// Unless the move before was unreadable, and so was likely the `start` or `end` that is missing.
    fn lose_track(&mut self, fact: Fact) {
        if !self.so_far.is_after_unreadable {
            self.builder.note(fact);
            self.so_far.has_lost_track = true;
        }
    }

    fn history(&self, seat: usize) -> History {
        let Progress { turn, cards_played, powers_used, has_lost_track, .. } = self.so_far;
        History {
            seat: if has_lost_track { None } else { Some(seat) },
            turns: turn.div_ceil(2),
            cards_played,
            powers_used: if has_lost_track { powers_used.iter().sum() } else { powers_used[seat] },
        }
    }

    fn character(&mut self, character: Json, move_name: &str) {
        let Some(player) = character.get("player") else { return };
        let Some(seat) = self.numbering.seat(character) else {
            let name = player.as_str().unwrap_or(player.written()).to_owned();
            let fact = Character { name, options: to_owned(&PLAYERS), stated: None, expected: None };
            return self.builder.note(fact.at(player.place()));
        };
        let Some(minion) = fields::minion(character) else { return };
        let mut history = self.history(seat);
        // A card's random target may be a minion that the card has just made.
        if move_name == "play" && character.parent().is_some_and(Json::is_array) {
            history.cards_played += 1;
        }
        let name = PLAYERS[seat].to_owned();
        let fact = Character { name, options: to_owned(&PLAYERS), stated: minion.as_i64(), expected: Some(history) };
        self.builder.note(fact.at(minion.place()));
    }

    fn play(&mut self, entry: Json) {
        let player = self.player();
        if let Some(position) = fields::hand_position(entry)
            && let Some(stated) = position.as_i64()
        {
            let expected = self.history(self.seat());
            self.builder.note(HandPosition { player, stated, expected }.at(position.place()));
        }
        if let Some(position) = fields::board_position(entry)
            && let Some(stated) = position.as_i64()
        {
            let expected = self.history(self.seat());
            self.builder.note(BoardPosition { player, stated, expected }.at(position.place()));
        }
        self.so_far.cards_played += 1;
    }

    fn power(&mut self, entry: Json) {
        let class = self.player().and_then(|player| self.decks.classes.get(player.index()).copied());
        let has_target = entry.get("target").is_some_and(|target| !target.is_null()) || entry.withholds("target");
        let last = self.so_far.last_power;
        let fact = HeroPower {
            name: class.unwrap_or_default().to_owned(),
            stated: PowerUse { has_target, moves_between: last.map(|last| last.moves_since - 1) },
            earlier: last.map(|last| last.place),
            options: to_owned(&self.decks.cards),
        };
        self.builder.note(fact.at(entry.place()));
        self.so_far.last_power = Some(LastPower { place: entry.place(), moves_since: 0 });
        self.so_far.powers_used[self.seat()] += 1;
    }

    fn attack(&mut self, entry: Json) {
        let fact = AttackSide {
            stated: Sides { attacker: self.side_of(entry, "character"), target: self.side_of(entry, "target") },
            expected: self.player().map(|player| PLAYERS[player.index()]),
            earlier: self.so_far.turn_began_at,
        };
        self.builder.note(fact.at(entry.place()));
    }

    fn side_of(&self, entry: Json, key: &str) -> Option<&'static str> {
        Some(PLAYERS[self.numbering.seat(entry.get(key)?)?])
    }

    fn concede(&mut self, entry: Json) -> Statement {
        self.so_far.conceded_at = Some(entry.place());
        self.builder.replay.info.conceded = true;
        if let Some(loser) = self.player() {
            self.builder.replay.info.winner = self.builder.replay.player_ids().find(|&player| player != loser);
        }
        Statement::Loss
    }
}
