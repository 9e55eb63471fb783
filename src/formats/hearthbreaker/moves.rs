//! The moves: whose turn each is in, and what can be known of hands and boards without playing the cards.

use serde_json::json;

use super::fields::{self, MOVES, Numbering, PLAYERS};
use super::header::Decks;
use crate::replay::{Event, Fact, ReplayBuilder, Statement, Time};
use crate::source::{Json, Place};
use crate::table::PlayerId;

pub(super) fn read(root: Json, decks: &Decks, builder: &mut ReplayBuilder) {
    builder.replay.info.starting_player = builder.replay.player_ids().next();
    let mut reader = Reader { builder, decks, numbering: Numbering::of(root), seen: Seen::default() };
    for (number, entry) in (0..).zip(fields::items(root, "/moves")) {
        reader.read_move(number, entry);
    }
}

struct Reader<'a> {
    builder: &'a mut ReplayBuilder,
    decks: &'a Decks<'a>,
    numbering: Numbering,
    seen: Seen,
}

#[derive(Default)]
struct Seen {
    turn: u32,
    /// Where the turn in progress began.
    open: Option<Place>,
    last_end: Option<Place>,
    concession: Option<Place>,
    /// A move after the concession has been noted.
    went_on: bool,
    /// The last move could not be read, so it may have begun or ended a turn.
    after_unreadable: bool,
    /// A fault has left it unsure whose turn it is.
    lost_track: bool,
    cards_played: i64,
    powers_used: [i64; 2],
    /// This turn's last use of the hero power, and how many moves have come since.
    power: Option<(Place, i64)>,
}

impl Reader<'_> {
    fn seat(&self) -> usize {
        (self.seen.turn.saturating_sub(1) % 2) as usize
    }

    fn player(&self) -> Option<PlayerId> {
        self.builder.replay.player_ids().nth(self.seat()).filter(|_| !self.seen.lost_track)
    }

    fn read_move(&mut self, number: i64, entry: Json) {
        let name = fields::move_name(entry);
        let mut event = Event::new(entry.place(), number, self.builder.word(name.unwrap_or_default()));
        event.statement = match name {
            Some(name) if self.seen.concession.is_some() => self.after_concession(entry, name),
            Some(name) => self.in_play(entry, name),
            None => self.unreadable(entry),
        };
        self.seen.after_unreadable = name.is_none();
        event.time = Some(Time { turn: self.seen.turn, phase: None, pass: None });
        event.player = self.player();
        event.actor = event.player.filter(|_| self.seen.concession.is_none_or(|place| place == entry.place()));
        self.builder.push(event);
    }

    fn unreadable(&mut self, entry: Json) -> Statement {
        if let Some((name, text)) = entry.get("name").and_then(|name| Some((name, name.as_str()?))) {
            self.builder.note(Fact::new("unknown_move", name.place()).named(text).options(MOVES));
        }
        // It may have been a card.
        self.seen.cards_played += 1;
        self.seen.power = None;
        Statement::Unreadable
    }

    /// The engine itself ends the turn that was conceded in.
    fn after_concession(&mut self, entry: Json, name: &str) -> Statement {
        let closes = self.seen.open.take().is_some() && name == "end";
        if !closes && !std::mem::replace(&mut self.seen.went_on, true) {
            let fact = Fact::new("move_after_concession", entry.place()).named(name);
            self.builder.note(fact.earlier(self.seen.concession));
        }
        Statement::Other
    }

    fn in_play(&mut self, entry: Json, name: &str) -> Statement {
        self.pair(entry, name);
        fields::characters(entry).for_each(|character| self.character(character, name));
        self.seen.power.iter_mut().for_each(|(_, since)| *since += 1);
        match name {
            "start" => return Statement::Turn { number: Some(self.seen.turn) },
            "end" => (self.seen.open, self.seen.last_end) = (None, Some(entry.place())),
            "play" => self.play(entry),
            "power" => self.power(entry),
            "attack" => self.attack(entry),
            _ => return self.concede(entry),
        }
        Statement::Other
    }

    /// A move between turns begins one, as its `start` is most likely missing.
    fn pair(&mut self, entry: Json, name: &str) {
        let place = entry.place();
        let fact = match (name, self.seen.open) {
            ("start", None) => None,
            ("start", open) => Some(Fact::new("turn_left_open", place).earlier(open)),
            (_, None) => Some(Fact::new("move_between_turns", place).named(name).earlier(self.seen.last_end)),
            _ => return,
        };
        if let Some(fact) = fact.filter(|_| !self.seen.after_unreadable) {
            self.builder.note(fact);
            self.seen.lost_track = true;
        }
        (self.seen.turn, self.seen.open, self.seen.power) = (self.seen.turn.saturating_add(1), Some(place), None);
    }

    /// What has happened that could have filled a hand or a board.
    fn history(&self, seat: usize) -> serde_json::Value {
        let powers = self.seen.powers_used;
        json!({
            "seat": (!self.seen.lost_track).then_some(seat),
            "turns": self.seen.turn.div_ceil(2),
            "cards_played": self.seen.cards_played,
            "powers_used": if self.seen.lost_track { powers.iter().sum() } else { powers[seat] },
        })
    }

    fn character(&mut self, character: Json, name: &str) {
        let Some(player) = character.get("player") else { return };
        let Some(seat) = self.numbering.seat(character) else {
            let written = player.as_str().unwrap_or(player.written());
            return self.builder.note(Fact::new("character", player.place()).named(written).options(PLAYERS));
        };
        // A card's random target may be a minion that the card has just made.
        let is_effect = name == "play" && character.parent().is_some_and(Json::is_array);
        if let Some(minion) = fields::minion(character) {
            let mut history = self.history(seat);
            history["cards_played"] = (self.seen.cards_played + i64::from(is_effect)).into();
            let fact = Fact::new("character", minion.place()).named(PLAYERS[seat]).options(PLAYERS);
            self.builder.note(fact.values(minion.as_i64(), history));
        }
    }

    fn play(&mut self, entry: Json) {
        let positions =
            [("hand_position", fields::hand_position(entry)), ("board_position", fields::board_position(entry))];
        for (kind, position) in positions {
            let Some(position) = position.filter(|position| position.as_i64().is_some()) else { continue };
            let fact = Fact::new(kind, position.place()).player(self.player());
            self.builder.note(fact.values(position.as_i64(), self.history(self.seat())));
        }
        self.seen.cards_played += 1;
    }

    fn power(&mut self, entry: Json) {
        let class = self.player().and_then(|_| self.decks.classes.get(self.seat())).copied();
        let has_target = entry.get("target").is_some_and(|target| !target.is_null()) || entry.withholds("target");
        let earlier = self.seen.power.replace((entry.place(), 0));
        let about = json!({"has_target": has_target, "moves_between": earlier.map(|(_, since)| since - 1)});
        let fact = Fact::new("hero_power", entry.place()).named(class.unwrap_or_default()).values(about, ());
        self.builder.note(fact.earlier(earlier.map(|(place, _)| place)).options(self.decks.cards.iter().copied()));
        self.seen.powers_used[self.seat()] += 1;
    }

    fn attack(&mut self, entry: Json) {
        let side = |key| entry.get(key).and_then(|character| self.numbering.seat(character)).map(|seat| PLAYERS[seat]);
        let sides = json!({"attacker": side("character"), "target": side("target")});
        let active = self.player().map(|player| PLAYERS[player.index()]);
        self.builder.note(Fact::new("attack_side", entry.place()).values(sides, active).earlier(self.seen.open));
    }

    fn concede(&mut self, entry: Json) -> Statement {
        self.seen.concession = Some(entry.place());
        let loser = self.player();
        let winner = self.builder.replay.player_ids().find(|&player| loser.is_some_and(|loser| loser != player));
        let info = &mut self.builder.replay.info;
        (info.conceded, info.winner) = (true, winner);
        Statement::Loss
    }
}
