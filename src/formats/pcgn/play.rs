//! Follows the moves in order, and turns each into the events of an MTG replay, which is what formulas know.

mod abilities;
mod clock;
mod combat;
mod finding;
mod moves;

use self::clock::Clock;
use super::entry::Entry;
use super::names::Names;
use super::phrase::Phrase;
use super::survey::Survey;
use super::table::Table;
use super::{Pcgn, Settings};
use crate::replay::{Event, Mention, PlayerSnapshot, Replay, ReplayBuilder, Stated, Statement, Time, ZoneSnapshot};
use crate::source::{Limits, Place, SourceError};
use crate::table::{ObjectId, PlayerId, Role, ZoneId};

pub(super) struct Reader<'a> {
    builder: ReplayBuilder,
    names: Names<'a>,
    settings: &'a Settings,
    form: Pcgn,
    entries: &'a [Entry<'a>],
    /// The position of the entry being read.
    at: usize,
    survey: Survey,
    table: Table,
    clock: Clock,
    lives: Vec<i64>,
    has_lost: Vec<bool>,
    /// Who writes down the lands that they tap.
    records_mana: Vec<bool>,
    /// Who has played a card that their hand did not hold.
    has_misnamed: Vec<bool>,
    spells: usize,
    /// Each move that could not be read may be why one later thing does not fit.
    excuses: usize,
}

impl<'a> Reader<'a> {
    pub fn new(
        mut builder: ReplayBuilder,
        names: Names<'a>,
        settings: &'a Settings,
        form: Pcgn,
        entries: &'a [Entry<'a>],
        life: i64,
    ) -> Self {
        let survey = Survey::of(entries, &builder.replay, &names, settings, form);
        set_table(&mut builder.replay, &survey, life);
        let seats = builder.replay.players.len();
        Self {
            table: Table::new(builder.replay.layout.zones().len()),
            clock: Clock::new(&builder.replay, entries),
            builder,
            names,
            settings,
            form,
            entries,
            at: 0,
            survey,
            lives: vec![life; seats],
            has_lost: vec![false; seats],
            records_mana: vec![false; seats],
            has_misnamed: vec![false; seats],
            spells: 0,
            excuses: 0,
        }
    }

    pub fn read_all(mut self, limits: &Limits) -> Result<Replay, SourceError> {
        for (at, entry) in self.entries.iter().enumerate() {
            self.at = at;
            let read = entry.phrase.as_ref().and_then(|phrase| self.read(phrase));
            if read.is_none() {
                self.excuses += 1;
                self.emit("", Statement::Unreadable, None, |_| {});
            }
            SourceError::check("objects", self.builder.replay.objects.len(), limits.objects)?;
            SourceError::check("events", self.builder.replay.events.len(), limits.events)?;
        }
        Ok(self.builder.finish())
    }

    /// None for a move that cannot be followed.
    fn read(&mut self, phrase: &Phrase<'a>) -> Option<()> {
        if self.clock.turn == 0 && self.at >= self.survey.opening && !matches!(phrase, Phrase::Turn(_)) {
            self.begin_turn();
        }
        let player = self.entry().player.or_else(|| self.active())?;
        match *phrase {
            Phrase::Move { from, card, to } => self.plain_move(player, from, card, to)?,
            Phrase::Play { card, is_land, to } => self.play(player, card, is_land, to)?,
            Phrase::Each { errand, cards } => self.run_errand(player, errand, cards),
            Phrase::Ability { is_trigger, card, number } => self.ability(player, is_trigger, card, number),
            Phrase::Turn(None) => self.next_turn(),
            Phrase::Turn(Some(number)) => self.numbered_turn(number),
            Phrase::Phase(name) => self.change_phase(player, name)?,
            Phrase::Attack { cards, defender } => self.attack(player, cards, defender)?,
            Phrase::Block { cards, attacker } => self.block(cards, attacker)?,
            Phrase::Life { player: named, ref change } => self.life(player, named, change)?,
            Phrase::Mulligan => {}
            Phrase::Concede => {
                self.builder.replay.info.conceded = true;
                if self.has_lost.iter().filter(|lost| !**lost).count() <= 2 {
                    self.leave_phase();
                }
                self.lose(player);
            }
        }
        Some(())
    }

    fn entry(&self) -> &'a Entry<'a> {
        &self.entries[self.at]
    }

    fn place(&self) -> Place {
        self.entry().json.place()
    }

    fn zone(&self, role: Role, player: PlayerId) -> Option<ZoneId> {
        self.builder.replay.zone_with(role, Some(player))
    }

    fn is(&self, zone: Option<ZoneId>, role: Role) -> bool {
        self.builder.replay.has_role(zone, role)
    }

    fn take_excuse(&mut self) -> bool {
        self.excuses.checked_sub(1).map(|left| self.excuses = left).is_some()
    }

    /// All the events of one move have its place and its number.
    fn emit(&mut self, kind: &str, action: Statement, player: Option<PlayerId>, complete: impl FnOnce(&mut Event)) {
        let mut event = Event::new(self.place(), self.at as i64, self.builder.word(kind));
        event.time = Some(Time { turn: self.clock.turn, phase: self.clock.phase, pass: None });
        event.actor = player.filter(|_| action.is_decision());
        (event.statement, event.player) = (action, player);
        complete(&mut event);
        event.object.into_iter().for_each(|object| self.mention(object));
        self.builder.push(event);
    }

    fn mention(&mut self, object: ObjectId) {
        let place = self.entry().value.place();
        let name = self.table.get(object).card.map(|card| (card, place));
        self.builder.mention(Mention { object, place, name, on_field: false });
    }

    fn tap(&mut self, object: ObjectId, tapped: bool) {
        if std::mem::replace(&mut self.table.get_mut(object).is_tapped, tapped) != tapped {
            self.emit("TAP", Statement::Tap { tapped }, None, |event| event.object = Some(object));
        }
    }
}

/// Public zones start empty. A library's size is known only from a decklist.
fn set_table(replay: &mut Replay, survey: &Survey, life: i64) {
    let place = Place::default();
    let players = replay
        .player_ids()
        .map(|player| PlayerSnapshot { life: Some(Stated { value: life, place }), ..PlayerSnapshot::new(player) });
    replay.initial.players = players.collect();
    let snapshot = |zone| {
        let info = replay.zone(zone);
        let unseen = info.player.map_or(0, |player| survey.hands[player.index()].unseen);
        let count = match info.role? {
            Role::Command => return None,
            Role::Hand => unseen,
            Role::Deck => {
                let deck = replay.player(info.player?).deck.as_ref()?;
                deck.main.iter().map(|&(_, copies)| i64::from(copies)).sum::<i64>() - unseen
            }
            _ => 0,
        };
        Some(ZoneSnapshot {
            zone,
            place,
            members: Vec::new(),
            count: (count > 0).then_some(Stated { value: count, place }),
        })
    };
    replay.initial.zones = replay.zone_ids().filter_map(snapshot).collect();
}
