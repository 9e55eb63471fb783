//! Writes a folded game as PCGN's moves. It follows the state, so that it also tells what only a snapshot shows.

use std::collections::BTreeMap;
use std::convert::Infallible;

use crate::formats::pcgn::{OUTSIDE, Settings, UNSEEN, ability_number};
use crate::load::GameFile;
use crate::replay::{Event, Moment, Origin, Replay, State, Statement, fold};
use crate::table::{GameDefinition, ObjectId, PhaseId, PlayerId, Role, ZoneId};

/// A player's number, and a phrase.
type Move = (usize, String);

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
    game: &'a GameDefinition,
    seats: &'a [PlayerId],
    moves: Vec<Move>,
    told: Vec<Told>,
    /// An index into `seats`, once the first turn has begun.
    active: Option<usize>,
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
) -> Vec<Move> {
    let replay = &file.replay;
    let mut writer = Writer {
        file,
        replay,
        game,
        seats,
        moves: Vec::new(),
        told: vec![Told::default(); replay.objects.len()],
        active: None,
        phase: None,
        opening: None,
        lost: BTreeMap::new(),
        has_empty_turns: false,
        has_unnumbered: false,
    };
    let Ok(_) = fold::<Infallible>(replay, |moment, state| {
        match moment {
            Moment::Start => writer.deal(state),
            Moment::Event(at) => writer.before(&replay.events[at], state),
            Moment::Applied(at) => writer.after(&replay.events[at], state),
            Moment::UnitEnd(_) => replay.object_ids().for_each(|object| writer.follow(object, state)),
            _ => {}
        }
        Ok(())
    });
    writer.drop_usual_deals(settings);
    notes.extend(writer.losses());
    writer.moves
}

impl<'a> Writer<'a> {
    fn number(&self, player: Option<PlayerId>) -> usize {
        self.seats.iter().position(|&seat| Some(seat) == player).or(self.active).unwrap_or(0) + 1
    }

    fn zone(&self, zone: Option<ZoneId>) -> &'a str {
        zone.map_or(OUTSIDE, |zone| &self.replay.zone_kind(zone).id)
    }

    fn name(&mut self, object: ObjectId, state: &State) -> String {
        let known = state
            .table
            .object(object)
            .card()
            .map(|card| self.replay.card(card).name.replace(['>', '{', '}', '[', ']'], " "));
        let name = &mut self.told[object.index()].name;
        *name = name.take().or(known.filter(|known| !known.trim().is_empty()));
        name.clone().unwrap_or_else(|| UNSEEN.to_owned())
    }

    /// Everything that is not in a library at the start comes from there.
    fn deal(&mut self, state: &State) {
        let replay = self.replay;
        for zone in replay.zone_ids() {
            let (info, contents) = (replay.zone(zone), state.table.zone(zone));
            for &object in contents.members() {
                let home = replay.zone_with(Role::Deck, state.table.object(object).owner().or(info.player));
                let is_home = matches!(info.role, Some(Role::Deck | Role::Command));
                self.told[object.index()].zone =
                    if is_home { Some(zone) } else { home.filter(|_| !state.table.object(object).is_token()) };
                self.follow(object, state);
                if info.role == Some(Role::Command) {
                    let phrase = format!("{OUTSIDE}>{}>{}", self.name(object, state), self.zone(Some(zone)));
                    self.moves.push((self.number(info.player), phrase));
                }
            }
            let unseen = if info.role == Some(Role::Hand) { contents.unseen().clamp(0, 100) } else { 0 };
            (0..unseen).for_each(|_| self.unseen(replay.zone_with(Role::Deck, info.player), Some(zone)));
        }
        if state.table.turn() > 0 {
            self.begin_turn(state);
        }
    }

    /// A reader takes a hand that is not written down for one of the usual size.
    fn drop_usual_deals(&mut self, settings: &Settings) {
        let unseen = format!("library>{UNSEEN}>hand");
        let mut opening: Vec<Move> = self.moves.drain(..self.opening.unwrap_or(self.moves.len())).collect();
        for number in 1..=self.seats.len() {
            let own = || opening.iter().filter(|(player, _)| *player == number);
            let named = own().filter(|(_, phrase)| *phrase != unseen).count() as i64;
            let only_draws = own().all(|(_, phrase)| phrase.starts_with("library>") && phrase.ends_with(">hand"));
            if only_draws && own().count() as i64 == settings.hand_size && named < settings.smallest_recorded_hand {
                opening.retain(|(player, phrase)| *player != number || *phrase != unseen);
            }
        }
        self.moves.splice(..0, opening);
    }

    fn begin_turn(&mut self, state: &State) {
        self.phase = None;
        let Some(mut active) = self.active else {
            (self.active, self.opening) = (Some(0), Some(self.moves.len()));
            return;
        };
        let wanted = self.seats.iter().position(|&seat| Some(seat) == state.table.active());
        loop {
            self.moves.push((active + 1, "turn>next".to_owned()));
            active = (active + 1) % self.seats.len();
            if wanted.is_none_or(|wanted| wanted == active) {
                break;
            }
            self.has_empty_turns = true;
        }
        self.active = Some(active);
    }

    fn before(&mut self, event: &Event, state: &State) {
        if event.opens.is_some() {
            self.begin_turn(state);
        }
        for mention in self.replay.mentions_of(event) {
            // A card that comes into view was there all along, but in a public zone the moves must bring it.
            let (object, zone) = (state.table.object(mention.object), state.table.object(mention.object).zone());
            let told = &mut self.told[mention.object.index()];
            if told.zone.is_none() && zone.is_some() && !object.is_token() {
                let is_hidden =
                    [Role::Hand, Role::Deck, Role::Command].iter().any(|&role| self.replay.has_role(zone, role));
                told.zone = if is_hidden {
                    zone
                } else {
                    self.replay.zone_with(Role::Deck, object.owner().or(object.controller()).or(state.table.active()))
                };
            }
            self.follow(mention.object, state);
        }
    }

    fn after(&mut self, event: &'a Event, state: &State) {
        match (&event.statement, event.object, event.movement) {
            (_, Some(object), Some(movement)) => self.tell(object, movement.to, state),
            (_, None, Some(movement)) => {
                if let Origin::Stated(from) | Origin::Likely(from) = movement.from {
                    self.unseen(Some(from), movement.to);
                }
            }
            (Statement::Activate { .. }, Some(object), _) => self.ability("activate", event, object, state),
            (Statement::Trigger, Some(object), _) => self.ability("trigger", event, object, state),
            (Statement::Phase { .. }, ..) => self.change_phase(state),
            // A move says as much.
            (
                Statement::Turn { .. }
                | Statement::Cast { .. }
                | Statement::PlayLand
                | Statement::Draw
                | Statement::Discard,
                ..,
            ) => {}
            (Statement::Push(_) | Statement::Resolve { .. }, ..) => {}
            _ => *self.lost.entry(&event.kind).or_default() += 1,
        }
    }

    fn change_phase(&mut self, state: &State) {
        let Some(phase) = state.table.phase().filter(|&phase| self.phase.replace(phase) != Some(phase)) else { return };
        let own = self.game.phase_named(&self.replay.definition().phase(phase).id);
        if let Some((name, active)) = own.and_then(|own| self.game.phase(own).names.first()).zip(self.active) {
            self.moves.push((active + 1, format!("phase>{name}")));
        }
    }

    fn ability(&mut self, keyword: &str, event: &Event, object: ObjectId, state: &State) {
        let written = self.file.document.at(event.place);
        let stated = written.follow("/data/ability").and_then(|number| u32::try_from(number.as_i64()?).ok());
        let number = stated.filter(|&number| number > 0).or_else(|| ability_number(written));
        self.has_unnumbered |= number.is_none();
        // A token that has ceased, or a card that was never seen, would be no use to a reader.
        if self.told[object.index()].zone.is_none() || self.name(object, state) == UNSEEN {
            *self.lost.entry(if keyword == "trigger" { "TRIGGER" } else { "ACTIVATE" }).or_default() += 1;
            return;
        }
        let phrase = format!("{keyword}>{}, {}", self.name(object, state), number.unwrap_or(1));
        self.moves.push((self.number(event.player.or(state.table.object(object).controller())), phrase));
    }

    fn unseen(&mut self, from: Option<ZoneId>, to: Option<ZoneId>) {
        let keeper = from.into_iter().chain(to).find_map(|zone| self.replay.zone(zone).player);
        self.moves.push((self.number(keeper), format!("{}>{UNSEEN}>{}", self.zone(from), self.zone(to))));
    }

    /// Catches up with an object that has changed its zone or its controller with no event.
    fn follow(&mut self, object: ObjectId, state: &State) {
        let (now, told) = (state.table.object(object), &self.told[object.index()]);
        let has_changed_sides = self.replay.has_role(now.zone(), Role::Field) && now.controller() != told.controller;
        let is_known = told.zone.is_some() || self.replay.has_role(now.zone(), Role::Field);
        if is_known && (now.zone().is_some() || now.is_gone()) && (now.zone() != told.zone || has_changed_sides) {
            self.tell(object, now.zone(), state);
        }
    }

    fn tell(&mut self, object: ObjectId, to: Option<ZoneId>, state: &State) {
        let (replay, now, name) = (self.replay, state.table.object(object), self.name(object, state));
        let told = &mut self.told[object.index()];
        let (from, was_controller) = (told.zone, told.controller);
        (told.zone, told.controller) = (now.zone(), now.controller());
        if from.is_none() && now.zone().is_none() {
            return;
        }
        let keeper = |zone: Option<ZoneId>| replay.zone(zone?).player;
        let gains = [Role::Field, Role::Stack].iter().any(|&role| replay.has_role(to, role));
        let player =
            keeper(from).or(now.controller().filter(|_| gains)).or(was_controller).or(keeper(to)).or(now.owner());
        let (number, mut source) = (self.number(player), self.zone(from));
        if gains {
            self.told[object.index()].controller = player;
        }
        // A permanent that resolves at once is one move.
        let cast = (number, format!("hand>{name}>stack"));
        if replay.has_role(from, Role::Stack)
            && replay.has_role(to, Role::Field)
            && self.moves.pop_if(|last| *last == cast).is_some()
        {
            source = "hand";
        }
        self.moves.push((number, format!("{source}>{name}>{}", self.zone(to))));
    }

    fn losses(&self) -> impl Iterator<Item = String> {
        let counts: Vec<String> = self.lost.iter().map(|(kind, count)| format!("{count} {kind}")).collect();
        let has_teams = self.replay.players.iter().any(|player| player.team.is_some());
        [
            (!counts.is_empty())
                .then(|| format!("PCGN has no move for these events, which are left out: {}", counts.join(", "))),
            (!super::is_pcgn(self.file))
                .then(|| "card facts, ids, targets, costs, snapshots and summaries are left out".to_owned()),
            self.has_unnumbered.then(|| "abilities that have no number are written as number 1".to_owned()),
            self.has_empty_turns.then(|| "PCGN's players take turns in order, so empty turns were added".to_owned()),
            has_teams.then(|| "teams are left out".to_owned()),
        ]
        .into_iter()
        .flatten()
    }
}
