//! Follows the moves in order, and turns each into the events of an MTG replay, which is what rules and formulas know.
//!
//! A move names a card, and an event needs one copy of it. So the reader plays the game on a [`Table`] of its own, and
//! picks the copy that fits best. A move that does not fit is noted as a fact, and then taken at its word. What the
//! file leaves out (draws, phases, taps) is filled in.
//!
//! Rules of play judge the events, so the reader must not let its own guesses pass for the players' doing. It marks the
//! events of such a move as [uncertain](Event::is_uncertain).

mod abilities;
mod combat;
mod copies;
mod life;
mod moves;
mod naming;
mod phases;
mod spells;
mod targets;
mod turns;

use self::copies::CopyNotes;
use self::turns::{ThisTurn, TurnNumbering};
use super::header::Header;
use super::names::Names;
use super::phrase::Phrase;
use super::survey::{HandRecord, Survey};
use super::written_move::WrittenMove;
use super::{Pcgn, Settings};
use crate::replay::{Event, Mention, PlayerSnapshot, Replay, ReplayBuilder, Stated, Statement, Time, ZoneSnapshot};
use crate::source::{Limits, Place, SourceError};
use crate::table::{Correction, ObjectId, PhaseId, PlayerId, Role, Table, ZoneId};

pub(super) struct Reader<'a> {
    builder: ReplayBuilder,
    names: Names<'a>,
    settings: &'a Settings,
    form: Pcgn,
    header: Header,
    survey: Survey,
    moves: &'a [WrittenMove<'a>],
    /// The position of the move being read.
    at: usize,
    table: Table,
    /// One for each object on the table.
    copies: Vec<CopyNotes>,
    players: Vec<PlayerNotes>,
    this_turn: ThisTurn,
    numbering: TurnNumbering,
    spells_cast: usize,
    /// Each move that could not be read may be why one later thing does not fit.
    excuses: usize,
    /// The move being read rests on a guess, or has a fault that is noted already.
    is_move_uncertain: bool,
}

#[derive(Clone, Copy, Default)]
struct PlayerNotes {
    /// They write down the lands that they tap.
    records_mana: bool,
    /// They have played a card that their hand did not hold.
    has_misnamed: bool,
}

/// A move that cannot be followed. Why not has been noted.
struct Unreadable;

impl<'a> Reader<'a> {
    pub fn new(
        mut builder: ReplayBuilder,
        names: Names<'a>,
        settings: &'a Settings,
        form: Pcgn,
        moves: &'a [WrittenMove<'a>],
        header: Header,
    ) -> Self {
        let survey = Survey::of(moves, &builder.replay, &names, settings, form);
        state_opening(&mut builder.replay, &survey.hands, header.starting_life);
        Self {
            table: opening_table(&builder.replay, &survey.hands, header.starting_life),
            players: vec![PlayerNotes::default(); builder.replay.players.len()],
            builder,
            names,
            settings,
            form,
            header,
            survey,
            moves,
            at: 0,
            copies: Vec::new(),
            this_turn: ThisTurn::default(),
            numbering: TurnNumbering::of(moves),
            spells_cast: 0,
            excuses: 0,
            is_move_uncertain: false,
        }
    }

    pub fn read_all(mut self, limits: &Limits) -> Result<Replay, SourceError> {
        for at in 0..self.moves.len() {
            self.at = at;
            self.is_move_uncertain = self.excuses > 0 || !self.table.is_contested();
            if self.read_move().is_err() {
                self.excuses += 1;
                self.emit("", Statement::Unreadable, None, None);
            }
            SourceError::check("objects", self.builder.replay.objects.len(), limits.objects)?;
            SourceError::check("events", self.builder.replay.events.len(), limits.events)?;
        }
        Ok(self.builder.finish())
    }

    fn read_move(&mut self) -> Result<(), Unreadable> {
        let written = self.written();
        let phrase = written.phrase.as_ref().ok_or(Unreadable)?;
        if self.table.turn() == 0 && self.at >= self.survey.opening && !written.changes_turn() {
            self.begin_turn();
        }
        let player = written.player.unwrap_or(self.active());
        if self.table.player(player).has_lost() {
            self.is_move_uncertain = true;
        }
        match *phrase {
            Phrase::Move { from, card, to } => self.read_plain_move(player, from, card, to)?,
            Phrase::Play { card, is_land, to } => self.read_play(player, card, is_land, to)?,
            Phrase::Each { verb, cards } => self.read_list(player, verb, cards),
            Phrase::Ability { is_trigger, card, number } => self.read_ability(player, is_trigger, card, number),
            Phrase::NextTurn => self.read_next_turn(),
            Phrase::NumberedTurn(number) => self.read_turn_number(number),
            Phrase::Phase(name) => self.read_phase(player, name)?,
            Phrase::Attack { cards, defender } => self.read_attack(player, cards, defender)?,
            Phrase::Block { cards, attacker } => self.read_block(cards, attacker),
            Phrase::Life { player: named, ref change } => self.read_life(player, named, change)?,
            // The survey has counted it.
            Phrase::Mulligan => {}
            Phrase::Concede => self.concede(player),
        }
        Ok(())
    }

    /// The move being read.
    fn written(&self) -> &'a WrittenMove<'a> {
        &self.moves[self.at]
    }

    /// Before the first turn, the player who will take it.
    fn active(&self) -> PlayerId {
        self.table.active().unwrap_or(PlayerId::new(0))
    }

    fn zone(&self, role: Role, player: PlayerId) -> Option<ZoneId> {
        self.builder.replay.zone_with(role, Some(player))
    }

    fn has_role(&self, zone: Option<ZoneId>, role: Role) -> bool {
        self.builder.replay.has_role(zone, role)
    }

    /// Whether an unreadable move may explain a surprise. That uses the excuse up.
    fn take_excuse(&mut self) -> bool {
        if self.excuses == 0 {
            return false;
        }
        self.excuses -= 1;
        true
    }

    /// All the events of one move have its place and its number.
    fn event(&mut self, kind: &str, statement: Statement, player: Option<PlayerId>) -> Event {
        let kind = self.builder.word(kind);
        Event {
            time: Some(Time { turn: self.table.turn(), phase: self.table.phase(), pass: None }),
            actor: if statement.is_decision() { player } else { None },
            player,
            statement,
            is_uncertain: self.is_move_uncertain,
            ..Event::new(self.written().json.place(), self.at as i64, kind)
        }
    }

    /// Adds an event that moves nothing.
    fn emit(&mut self, kind: &str, statement: Statement, player: Option<PlayerId>, object: Option<ObjectId>) {
        let event = self.event(kind, statement, player);
        self.push(Event { object, ..event });
    }

    fn push(&mut self, event: Event) {
        if let Some(object) = event.object {
            self.mention(object);
        }
        self.builder.push(event);
    }

    /// For the next event.
    fn mention(&mut self, object: ObjectId) {
        let place = self.written().place();
        let name = self.table.object(object).card().map(|card| (card, place));
        self.builder.mention(Mention { object, place, name, on_field: false });
    }
}

/// The reader's own table counts only the unseen cards of hands.
fn opening_table(replay: &Replay, hands: &[HandRecord], life: i64) -> Table {
    let mut table = Table::new(replay.layout.clone());
    let pregame = if replay.definition().phases.is_empty() { None } else { Some(PhaseId::new(0)) };
    table.correct(Correction::Time { turn: 0, phase: pregame, active: replay.info.starting_player });
    for player in replay.player_ids() {
        table.correct(Correction::Life { player, total: life });
        if let Some(zone) = replay.zone_with(Role::Hand, Some(player)) {
            table.correct(Correction::Count { zone, count: hands[player.index()].undealt });
        }
    }
    table
}

/// Gives the replay the opening position that the file leaves out.
fn state_opening(replay: &mut Replay, hands: &[HandRecord], life: i64) {
    let place = Place::default();
    for player in replay.player_ids() {
        let life = Some(Stated { value: life, place });
        replay.initial.players.push(PlayerSnapshot { life, ..PlayerSnapshot::new(player) });
    }
    for zone in replay.zone_ids() {
        let Some(value) = opening_count(replay, hands, zone) else { continue };
        let count = if value > 0 { Some(Stated { value, place }) } else { None };
        replay.initial.zones.push(ZoneSnapshot { zone, place, members: Vec::new(), count });
    }
}

/// Public zones start empty. A library's size is known only from a decklist.
fn opening_count(replay: &Replay, hands: &[HandRecord], zone: ZoneId) -> Option<i64> {
    let info = replay.zone(zone);
    let in_hand = info.player.map_or(0, |player| hands[player.index()].undealt);
    match info.role? {
        Role::Command => None,
        Role::Hand => Some(in_hand),
        Role::Deck => {
            let deck = replay.player(info.player?).deck.as_ref()?;
            let size: i64 = deck.main.iter().map(|&(_, copies)| i64::from(copies)).sum();
            Some(size - in_hand)
        }
        _ => Some(0),
    }
}
