//! Writes a game as PCGN's moves.
//!
//! It follows the fold's table and not only the events, so that it also tells what only a snapshot shows. For each
//! object it remembers what the moves last said, and writes a move wherever the table has come to differ.

use std::collections::BTreeMap;
use std::convert::Infallible;

use crate::formats::pcgn::{NOT_IN_NAMES, OUTSIDE, Settings, UNSEEN, ability_number};
use crate::load::GameFile;
use crate::replay::{Event, Moment, Replay, Statement, fold};
use crate::table::{GameDefinition, ObjectId, PhaseId, PlayerId, Role, Table, ZoneId};

/// A file may claim any size for an opening hand.
const MOST_DEALT: i64 = 100;

#[derive(PartialEq, Eq)]
pub(super) struct PlayerMove {
    /// From 1, in order of play.
    pub player: usize,
    pub phrase: String,
}

/// What the moves so far have said of an object.
#[derive(Clone, Default)]
struct Told {
    /// It keeps its first, since a reader could not follow a change.
    name: Option<String>,
    zone: Option<ZoneId>,
    controller: Option<PlayerId>,
}

struct Writer<'a> {
    file: &'a GameFile,
    replay: &'a Replay,
    /// PCGN's, whose names for phases are written.
    game: &'a GameDefinition,
    seats: &'a [PlayerId],
    moves: Vec<PlayerMove>,
    told: Vec<Told>,
    /// An index into `seats`, once the first turn has begun.
    active: Option<usize>,
    /// The last that was written in this turn.
    phase: Option<PhaseId>,
    /// How many moves come before the first turn.
    opening: Option<usize>,
    /// The events that have no move, by type.
    lost: BTreeMap<&'a str, usize>,
    has_empty_turns: bool,
    has_unnumbered: bool,
}

pub(super) fn write(
    file: &GameFile,
    seats: &[PlayerId],
    game: &GameDefinition,
    settings: &Settings,
    notes: &mut Vec<String>,
) -> Vec<PlayerMove> {
    let mut writer = Writer {
        file,
        replay: &file.replay,
        game,
        seats,
        moves: Vec::new(),
        told: vec![Told::default(); file.replay.objects.len()],
        active: None,
        phase: None,
        opening: None,
        lost: BTreeMap::new(),
        has_empty_turns: false,
        has_unnumbered: false,
    };
    let Ok(_) = fold::<Infallible>(&file.replay, |moment, state| {
        writer.observe(moment, &state.table);
        Ok(())
    });
    writer.drop_usual_deals(settings);
    writer.note_losses(notes);
    writer.moves
}

impl<'a> Writer<'a> {
    fn observe(&mut self, moment: Moment, table: &Table) {
        let replay = self.replay;
        match moment {
            Moment::Start => self.deal(table),
            Moment::Event(at) => self.before(&replay.events[at], table),
            Moment::Applied(at) => self.after(&replay.events[at], table),
            Moment::UnitEnd(_) => {
                for object in replay.object_ids() {
                    self.catch_up(object, table);
                }
            }
            _ => {}
        }
    }

    /// A move of no known player is the active one's.
    fn number(&self, player: Option<PlayerId>) -> usize {
        self.seats.iter().position(|&seat| Some(seat) == player).or(self.active).unwrap_or(0) + 1
    }

    fn add(&mut self, player: Option<PlayerId>, phrase: String) {
        self.moves.push(PlayerMove { player: self.number(player), phrase });
    }

    fn zone_name(&self, zone: Option<ZoneId>) -> &'a str {
        zone.map_or(OUTSIDE, |zone| &self.replay.zone_kind(zone).id)
    }

    /// Whose zone it is, unless it is shared.
    fn keeper(&self, zone: Option<ZoneId>) -> Option<PlayerId> {
        self.replay.zone(zone?).player
    }

    fn name(&mut self, object: ObjectId, table: &Table) -> String {
        let told = &mut self.told[object.index()];
        if told.name.is_none()
            && let Some(card) = table.object(object).card()
        {
            let name = self.replay.card(card).name.replace(NOT_IN_NAMES, " ");
            if !name.trim().is_empty() {
                told.name = Some(name);
            }
        }
        told.name.clone().unwrap_or_else(|| UNSEEN.to_owned())
    }

    fn deal(&mut self, table: &Table) {
        for zone in self.replay.zone_ids() {
            for &object in table.zone(zone).members() {
                self.deal_object(object, zone, table);
            }
            let info = self.replay.zone(zone);
            if info.role == Some(Role::Hand) {
                for _ in 0..table.zone(zone).unseen().min(MOST_DEALT) {
                    self.move_unseen(self.replay.zone_with(Role::Deck, info.player), Some(zone));
                }
            }
        }
        if table.turn() > 0 {
            self.begin_turn(table);
        }
    }

    /// A card of the opening position comes from its library. A token or a commander comes from outside the game.
    fn deal_object(&mut self, id: ObjectId, zone: ZoneId, table: &Table) {
        let info = self.replay.zone(zone);
        let object = table.object(id);
        self.told[id.index()].zone = match info.role {
            Some(Role::Deck | Role::Command) => Some(zone),
            _ if object.is_token() => None,
            _ => self.replay.zone_with(Role::Deck, object.owner().or(info.player)),
        };
        self.catch_up(id, table);
        if info.role == Some(Role::Command) {
            let phrase = format!("{OUTSIDE}>{}>{}", self.name(id, table), self.zone_name(Some(zone)));
            self.add(info.player, phrase);
        }
    }

    /// A reader takes a hand that is not written down for one of the usual size.
    fn drop_usual_deals(&mut self, settings: &Settings) {
        let unseen = format!("library>{UNSEEN}>hand");
        let mut opening: Vec<PlayerMove> = self.moves.drain(..self.opening.unwrap_or(self.moves.len())).collect();
        for player in 1..=self.seats.len() {
            let own: Vec<&str> =
                opening.iter().filter(|each| each.player == player).map(|each| each.phrase.as_str()).collect();
            let named = own.iter().filter(|&&phrase| phrase != unseen).count() as i64;
            let only_draws = own.iter().all(|phrase| phrase.starts_with("library>") && phrase.ends_with(">hand"));
            if only_draws && own.len() as i64 == settings.hand_size && named < settings.smallest_recorded_hand {
                opening.retain(|each| each.player != player || each.phrase != unseen);
            }
        }
        self.moves.splice(..0, opening);
    }

    fn begin_turn(&mut self, table: &Table) {
        self.phase = None;
        let Some(mut active) = self.active else {
            self.active = Some(0);
            self.opening = Some(self.moves.len());
            return;
        };
        let wanted = self.seats.iter().position(|&seat| Some(seat) == table.active());
        loop {
            self.add(Some(self.seats[active]), "turn>next".to_owned());
            active = (active + 1) % self.seats.len();
            if wanted.is_none_or(|wanted| wanted == active) {
                break;
            }
            self.has_empty_turns = true;
        }
        self.active = Some(active);
    }

    fn before(&mut self, event: &Event, table: &Table) {
        if event.opens.is_some() {
            self.begin_turn(table);
        }
        for mention in self.replay.mentions_of(event) {
            if self.told[mention.object.index()].zone.is_none() {
                self.told[mention.object.index()].zone = self.zone_before_sight(mention.object, table);
            }
            self.catch_up(mention.object, table);
        }
    }

    /// A card that comes into view was there all along. But to a public zone, a move must bring it from the library.
    fn zone_before_sight(&self, id: ObjectId, table: &Table) -> Option<ZoneId> {
        let object = table.object(id);
        if object.is_token() {
            return None;
        }
        let zone = object.zone()?;
        match self.replay.zone(zone).role {
            Some(Role::Hand | Role::Deck | Role::Command) => Some(zone),
            _ => self.replay.zone_with(Role::Deck, object.owner().or(object.controller()).or(table.active())),
        }
    }

    fn after(&mut self, event: &'a Event, table: &Table) {
        if let Some(movement) = event.movement {
            if let Some(object) = event.object {
                self.move_object(object, movement.to, table);
            } else if let Some(from) = movement.from.zone() {
                self.move_unseen(Some(from), movement.to);
            }
            return;
        }
        match (&event.statement, event.object) {
            (Statement::Activate { .. }, Some(object)) => self.ability("activate", event, object, table),
            (Statement::Trigger, Some(object)) => self.ability("trigger", event, object, table),
            (Statement::Phase { .. }, _) => self.change_phase(table),
            (statement, _) if is_told_by_moves(statement) => {}
            _ => self.leave_out(&event.kind),
        }
    }

    fn leave_out(&mut self, kind: &'a str) {
        *self.lost.entry(kind).or_default() += 1;
    }

    fn change_phase(&mut self, table: &Table) {
        let Some(phase) = table.phase() else { return };
        if self.phase == Some(phase) {
            return;
        }
        self.phase = Some(phase);
        if let Some(own) = self.game.phase_named(&self.replay.definition().phase(phase).id)
            && let Some(name) = self.game.phase(own).names.first()
            && let Some(active) = self.active
        {
            self.add(Some(self.seats[active]), format!("phase>{name}"));
        }
    }

    fn ability(&mut self, keyword: &str, event: &'a Event, object: ObjectId, table: &Table) {
        let written = self.file.document.at(event.place);
        let number = match written.follow("/data/ability").and_then(|number| u32::try_from(number.as_i64()?).ok()) {
            Some(stated @ 1..) => Some(stated),
            _ => ability_number(written),
        };
        if number.is_none() {
            self.has_unnumbered = true;
        }
        // A token that has ceased, or a card that was never seen, would be no use to a reader.
        if self.told[object.index()].zone.is_none() || self.name(object, table) == UNSEEN {
            return self.leave_out(&event.kind);
        }
        let phrase = format!("{keyword}>{}, {}", self.name(object, table), number.unwrap_or(1));
        self.add(event.player.or(table.object(object).controller()), phrase);
    }

    fn move_unseen(&mut self, from: Option<ZoneId>, to: Option<ZoneId>) {
        let phrase = format!("{}>{UNSEEN}>{}", self.zone_name(from), self.zone_name(to));
        self.add(self.keeper(from).or(self.keeper(to)), phrase);
    }

    /// Writes a move for an object that has changed its zone or its controller with no event.
    fn catch_up(&mut self, id: ObjectId, table: &Table) {
        let object = table.object(id);
        let told = &self.told[id.index()];
        let is_on_field = table.is_in(id, Role::Field);
        let is_whereabouts_known = object.zone().is_some() || object.is_gone();
        if !is_whereabouts_known || (told.zone.is_none() && !is_on_field) {
            return;
        }
        if object.zone() != told.zone || (is_on_field && object.controller() != told.controller) {
            self.move_object(id, object.zone(), table);
        }
    }

    /// `to` is not the object's zone on the table if it is a token that has ceased to exist.
    fn move_object(&mut self, id: ObjectId, to: Option<ZoneId>, table: &Table) {
        let name = self.name(id, table);
        let object = table.object(id);
        let Told { zone: from, controller: last_controller, .. } = self.told[id.index()];
        self.told[id.index()].zone = object.zone();
        self.told[id.index()].controller = object.controller();
        if from.is_none() && object.zone().is_none() {
            return;
        }
        // A reader takes the mover for the player whose zone the card leaves, and for its new controller.
        let is_controlled = self.replay.layout.is_controlled(to);
        let new_controller = if is_controlled { object.controller() } else { None };
        let mover = self.keeper(from).or(new_controller).or(last_controller).or(self.keeper(to)).or(object.owner());
        if is_controlled {
            self.told[id.index()].controller = mover;
        }
        let mut source = self.zone_name(from);
        // A permanent that resolves at once is one move.
        let cast = PlayerMove { player: self.number(mover), phrase: format!("hand>{name}>stack") };
        let resolves = self.replay.has_role(from, Role::Stack) && self.replay.has_role(to, Role::Field);
        if resolves && self.moves.last() == Some(&cast) {
            self.moves.pop();
            source = "hand";
        }
        self.add(mover, format!("{source}>{name}>{}", self.zone_name(to)));
    }

    fn note_losses(&self, notes: &mut Vec<String>) {
        if !self.lost.is_empty() {
            let counts: Vec<String> = self.lost.iter().map(|(kind, count)| format!("{count} {kind}")).collect();
            notes.push(format!("PCGN has no move for these events, which are left out: {}", counts.join(", ")));
        }
        if !super::is_pcgn(self.file) {
            notes.push("card facts, ids, targets, costs, snapshots and summaries are left out".to_owned());
        }
        if self.has_unnumbered {
            notes.push("abilities that have no number are written as number 1".to_owned());
        }
        if self.has_empty_turns {
            notes.push("PCGN's players take turns in order, so empty turns were added".to_owned());
        }
        if self.replay.players.iter().any(|player| player.team.is_some()) {
            notes.push("teams are left out".to_owned());
        }
    }
}

/// A change of turn, or of some card's zone, says as much.
fn is_told_by_moves(statement: &Statement) -> bool {
    matches!(
        statement,
        Statement::Turn { .. }
            | Statement::Cast { .. }
            | Statement::PlayLand
            | Statement::Draw
            | Statement::Discard
            | Statement::Push(_)
            | Statement::Resolve { .. }
    )
}
