//! Plays a game's tape and writes its events.
//!
//! Events come from Arena's annotations. After each state, whatever Arena shows that no annotation told is written as
//! well, marked `inferred`. So the events add up to Arena's state even if the log lacks annotations, or whole states.

mod combat;
mod effects;
mod ending;
mod moves;
mod pregame;
mod reconcile;
mod snapshot;
mod stack;
mod turns;

use std::collections::BTreeMap;

use serde_json::{Value, json};

pub(super) use ending::Ending;

use super::catalog::Catalog;
use super::foresight::Foresight;
use super::ledger::{CardKey, Ledger};
use super::opening::Opening;
use super::table::{Place, Table};
use super::tape::Tape;
use super::vocabulary::{FACE_DOWN_CARD, Step};
use super::wire::{Annotation, AnnotationKind, GameState, Instance, Seat};

pub(super) struct Recording {
    /// Every player's, where the log says it.
    pub starting_life: BTreeMap<Seat, Option<i32>>,
    pub game_start: Option<Value>,
    pub initial_state: Value,
    pub events: Vec<Value>,
    pub units: Vec<Value>,
    pub turns: u32,
    pub ending: Option<Ending>,
    pub has_gaps: bool,
}

pub(super) fn player_id(seat: Seat) -> String {
    format!("P{seat}")
}

pub(super) fn record(tape: &Tape, unseen_permanents: usize, catalog: &mut Catalog) -> Recording {
    let states: Vec<&GameState> = tape.states.values().collect();
    let opening = Opening::read(&states);
    let (before_play, play) = states.split_at(opening.states.min(states.len()));
    let mut recorder = Recorder::new(Foresight::gather(&states), catalog);
    recorder.unseen_permanents = unseen_permanents;
    let initial_state = recorder.set_up(before_play, &opening);
    let game_start = recorder.mulligans(&opening, tape.info.free_mulligan_count);
    let events_before_play = recorder.events.len();
    let mut previous = before_play.last().map_or(0, |state| state.game_state_id);
    let mut already_read = opening.annotations;
    for state in play {
        recorder.play(state, state.prev_game_state_id != previous, std::mem::take(&mut already_read));
        previous = state.game_state_id;
    }
    if recorder.behind {
        recorder.catch_up(None);
    }
    let ending = tape.outcome.as_ref().and_then(|outcome| recorder.end_game(outcome));
    recorder.close_unit(true);
    let is_inferred = |event: &Value| event["data"]["inferred"] == true;
    let has_gaps = recorder.has_gaps || recorder.events[events_before_play..].iter().any(is_inferred);
    let mut starting_life = BTreeMap::new();
    for (&seat, player) in &recorder.table.players {
        let life = player.starting_life_total;
        starting_life.insert(seat, if life > 0 { Some(life) } else { None });
    }
    Recording {
        starting_life,
        game_start,
        initial_state,
        events: recorder.events,
        units: recorder.units,
        turns: recorder.turn,
        ending,
        has_gaps,
    }
}

struct Recorder<'a, 'c> {
    table: Table<'a>,
    foresight: Foresight<'a>,
    catalog: &'a mut Catalog<'c>,
    ledger: Ledger,
    /// Those that were there when the log began and that it never shows. They are on no list.
    unseen_permanents: usize,
    stack: stack::Stack,
    events: Vec<Value>,
    units: Vec<Value>,
    unit: Option<turns::OpenUnit>,
    turn: u32,
    step: Step,
    active: Option<Seat>,
    /// Whether this step's attackers or blockers have been written.
    declared: bool,
    /// Whether this step began, or went on, out of the log's sight.
    joined_step_late: bool,
    /// Whether this combat's attackers have been written.
    attack_is_known: bool,
    /// The annotations of the present state that are still to be read.
    upcoming: &'a [Annotation],
    has_gaps: bool,
    /// After a gap, until a state says what turn it is.
    behind: bool,
    inferring: bool,
}

impl<'a, 'c> Recorder<'a, 'c> {
    fn new(foresight: Foresight<'a>, catalog: &'a mut Catalog<'c>) -> Self {
        Self {
            table: Table::default(),
            foresight,
            catalog,
            ledger: Ledger::default(),
            unseen_permanents: 0,
            stack: stack::Stack::default(),
            events: Vec::new(),
            units: Vec::new(),
            unit: None,
            turn: 0,
            step: Step::Pregame,
            active: None,
            declared: false,
            joined_step_late: false,
            attack_is_known: false,
            upcoming: &[],
            has_gaps: false,
            behind: false,
            inferring: false,
        }
    }

    fn play(&mut self, state: &'a GameState, follows_gap: bool, already_read: usize) {
        // A whole state says where things stand, and not how they came there.
        if follows_gap || (state.is_full() && !state.is_undo()) {
            self.has_gaps |= follows_gap;
            self.behind = true;
            self.table.doubt_zones();
        }
        self.table.apply(state);
        if self.behind {
            for note in state.annotations.iter().filter(|note| note.kind() == AnnotationKind::ObjectIdChanged) {
                self.follow_id(note);
            }
            if state.turn() > 0 {
                self.catch_up(Some(state));
            }
            return;
        }
        self.upcoming = state.annotations.get(already_read..).unwrap_or_default();
        self.resolve_unannounced();
        self.declare_combat(state);
        self.keep_time(state);
        while let Some((note, upcoming)) = self.upcoming.split_first() {
            self.upcoming = upcoming;
            self.read(note, state);
        }
        self.keep_time(state);
        self.reconcile(state);
    }

    fn read(&mut self, note: &Annotation, state: &GameState) {
        self.resolve_cause_of(note);
        match note.kind() {
            AnnotationKind::ObjectIdChanged => self.follow_id(note),
            AnnotationKind::ZoneTransfer => self.transfer(note),
            AnnotationKind::PhasedOut => self.phase(note, Place::PhasedOut),
            AnnotationKind::PhasedIn => self.phase(note, Place::Battlefield),
            AnnotationKind::TokenCreated => {
                for &token in &note.affected_ids {
                    self.permanent(token);
                }
            }
            AnnotationKind::Shuffle => self.shuffle(note.subject()),
            AnnotationKind::AbilityCreated => self.activate(note.subject()),
            AnnotationKind::UserActionTaken => self.finish_paying_for(note.subject()),
            AnnotationKind::ResolutionStart | AnnotationKind::ResolutionComplete => self.resolve(note.subject()),
            AnnotationKind::AbilityDeleted => self.fizzle(note.subject()),
            AnnotationKind::Tapped => self.tap(note),
            AnnotationKind::CounterAdded | AnnotationKind::CounterRemoved => self.change_counters(note),
            AnnotationKind::DamageDealt => self.damage(note),
            AnnotationKind::ModifiedLife => self.change_life(note),
            AnnotationKind::NewTurnStarted => self.read_new_turn(note, state),
            AnnotationKind::PhaseOrStepModified => self.read_step(note, state),
            _ => {}
        }
    }

    fn is_upcoming(&self, kind: AnnotationKind) -> bool {
        self.upcoming.iter().any(|note| note.kind() == kind)
    }

    /// Marks the events that `write` adds as inferred.
    fn infer(&mut self, write: impl FnOnce(&mut Self)) {
        let was_inferring = std::mem::replace(&mut self.inferring, true);
        write(self);
        self.inferring = was_inferring;
    }

    /// Adds an event. An `actor` of `None` is the game itself.
    fn emit(&mut self, actor: Option<Seat>, kind: &str, mut data: Value) {
        if self.inferring {
            data["inferred"] = true.into();
        }
        let index = self.events.len();
        if let Some(unit) = self.unit.as_mut().filter(|_| actor.is_some()) {
            unit.decisions.push(index);
        }
        let actor = actor.map_or_else(|| "SYS".to_owned(), player_id);
        let mut event = json!({"i": index, "t": self.time(), "a": actor, "type": kind});
        event["data"] = data;
        self.events.push(event);
    }

    /// A payload that begins with a card's id under `field`, and its name if that is known by now.
    fn about(&mut self, field: &str, key: CardKey, rest: Value) -> Value {
        let name_field = if matches!(field, "obj" | "card") { "card_name".to_owned() } else { format!("{field}_name") };
        let mut data = json!({field: self.ledger[key].id});
        if let Some(name) = self.name(key) {
            data[name_field] = name.into();
        }
        if let (Value::Object(data), Value::Object(rest)) = (&mut data, rest) {
            data.extend(rest);
        }
        data
    }

    /// A card has a name from the moment that the log shows its face.
    fn name(&mut self, key: CardKey) -> Option<String> {
        let card = &self.ledger[key];
        if let (None, Some(instance)) = (&card.name, card.instance) {
            // With no object in a public zone, it came and went within one state, or was shown in a gap.
            let is_public = !card.place.is_hidden() && card.place != Place::Exile;
            let is_shown = self.is_shown(instance) || (is_public && self.table.object(instance).is_none());
            self.ledger[key].name = is_shown.then(|| self.name_of(instance)).flatten();
        }
        self.ledger[key].name.clone()
    }

    fn is_shown(&self, instance: Instance) -> bool {
        self.table.object(instance).is_some_and(|object| object.card_id != FACE_DOWN_CARD)
            || self.foresight.was_revealed(instance)
    }

    fn name_of(&mut self, instance: Instance) -> Option<String> {
        self.catalog.name(self.foresight.faces(instance), &self.table.lasting.counters(instance))
    }

    fn is_player(&self, instance: Instance) -> bool {
        self.table.players.contains_key(&instance)
    }

    /// The notation's id for a player, a card or something on the stack.
    fn id_of(&self, instance: Instance) -> Option<String> {
        if self.is_player(instance) {
            return Some(player_id(instance));
        }
        self.ledger.find(instance).map(|key| self.ledger[key].id.clone()).or_else(|| self.stack.id_of(instance))
    }
}
