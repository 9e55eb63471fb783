//! Plays a game's states through and writes its events.
//!
//! Events come from Arena's annotations. After each state, whatever Arena shows that no annotation told is written as
//! well, marked `inferred`. So the events add up to Arena's state even if the log lacks annotations, or whole states.
//!
//! Three things are kept side by side. The *server state* is what Arena says after the present state. The *ledger* is
//! what the events so far say, so it trails behind while the annotations are read. The *lookahead* is what the whole game
//! tells of an object. Arena gives a card a new id in each zone, and `identify` ties those to the ledger's lasting ones.

mod announcement;
mod combat;
mod effects;
mod ending;
mod identify;
mod moves;
mod permanents;
mod pregame;
mod reconcile;
mod snapshot;
mod stack;
mod turns;

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;
use serde_json::{Value, json};

pub(super) use ending::Ending;

use super::card_index::CardIndex;
use super::ledger::{CardKey, Ledger};
use super::location::Location;
use super::logged_game::LoggedGame;
use super::lookahead::Lookahead;
use super::opening::Opening;
use super::server_state::ServerState;
use super::vocabulary::{FACE_DOWN_CARD, Step};
use super::wire::{Annotation, AnnotationKind, GameState, Instance, Seat};
use crate::source::Quote;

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
    pub quotes: Quotes,
}

/// The state of the log that was being read when each part was written.
#[derive(Debug, Default)]
pub(super) struct Quotes {
    pub initial_state: Quote,
    pub events: Vec<Quote>,
    pub units: Vec<Quote>,
}

pub(super) fn player_id(seat: Seat) -> String {
    format!("P{seat}")
}

pub(super) fn record(logged: &LoggedGame, unseen_permanents: usize, card_index: &mut CardIndex) -> Recording {
    let states: Vec<&GameState> = logged.states.values().collect();
    let opening = Opening::read(&states);
    let (before_play, play) = states.split_at(opening.states.min(states.len()));
    let mut recorder = Recorder::new(Lookahead::gather(&states), card_index);
    recorder.unseen_permanents = unseen_permanents;
    recorder.quote = before_play.last().map_or(&logged.start, |state| &state.quote).clone();
    recorder.quotes.initial_state = recorder.quote.clone();
    let initial_state = recorder.set_up(before_play, &opening);
    let game_start = recorder.mulligans(&opening, logged.info.free_mulligan_count);
    let events_before_play = recorder.events.len();
    let mut previous = before_play.last().map_or(0, |state| state.game_state_id);
    let mut already_read = opening.annotations;
    for state in play {
        let follows_gap = state.prev_game_state_id != previous;
        recorder.play(state, follows_gap, already_read);
        already_read = 0;
        previous = state.game_state_id;
    }
    if recorder.is_behind {
        recorder.catch_up(None);
    }
    let ending = logged.outcome.as_ref().and_then(|outcome| recorder.end_game(outcome));
    recorder.close_unit(true);
    let is_inferred = |event: &Value| event["data"]["inferred"] == true;
    let has_gaps = recorder.has_gaps || recorder.events[events_before_play..].iter().any(is_inferred);
    let mut starting_life = BTreeMap::new();
    for (&seat, player) in &recorder.server.players {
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
        quotes: recorder.quotes,
    }
}

struct Recorder<'a, 'c> {
    server: ServerState<'a>,
    lookahead: Lookahead<'a>,
    card_index: &'a mut CardIndex<'c>,
    ledger: Ledger,
    /// Those that were there when the log began and that it never shows. They are on no list.
    unseen_permanents: usize,
    stack: stack::Stack,
    stated: FxHashMap<CardKey, permanents::Stated<'a>>,
    events: Vec<Value>,
    units: Vec<Value>,
    /// Of the present state.
    quote: Quote,
    quotes: Quotes,
    unit: Option<turns::OpenUnit>,
    turn: u32,
    step: Step,
    active: Option<Seat>,
    /// Whether this step's attackers or blockers have been written.
    has_declared: bool,
    /// Whether this step began, or went on, out of the log's sight.
    joined_step_late: bool,
    /// Whether this combat's attackers have been written.
    attack_is_known: bool,
    /// The annotations of the present state that are still to be read.
    upcoming: &'a [Annotation],
    has_gaps: bool,
    /// After a gap, until a state says what turn it is.
    is_behind: bool,
    is_inferring: bool,
    /// The log has skipped something since the latest event.
    follows_gap: bool,
}

impl<'a, 'c> Recorder<'a, 'c> {
    fn new(lookahead: Lookahead<'a>, card_index: &'a mut CardIndex<'c>) -> Self {
        Self {
            server: ServerState::default(),
            lookahead,
            card_index,
            ledger: Ledger::default(),
            unseen_permanents: 0,
            stack: stack::Stack::default(),
            stated: FxHashMap::default(),
            events: Vec::new(),
            units: Vec::new(),
            quote: Quote::default(),
            quotes: Quotes::default(),
            unit: None,
            turn: 0,
            step: Step::Pregame,
            active: None,
            has_declared: false,
            joined_step_late: false,
            attack_is_known: false,
            upcoming: &[],
            has_gaps: false,
            is_behind: false,
            is_inferring: false,
            follows_gap: false,
        }
    }

    fn play(&mut self, state: &'a GameState, follows_gap: bool, already_read: usize) {
        self.quote = state.quote.clone();
        // A whole state says where things stand, and not how they came there.
        if follows_gap || (state.is_full() && !state.is_undo()) {
            self.has_gaps |= follows_gap;
            self.follows_gap |= follows_gap;
            self.is_behind = true;
            self.server.doubt_zones();
        }
        self.server.apply(state);
        if self.is_behind {
            for annotation in
                state.annotations.iter().filter(|annotation| annotation.kind() == AnnotationKind::ObjectIdChanged)
            {
                self.follow_id(annotation);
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
        self.turn_face_up();
        while let Some((annotation, upcoming)) = self.upcoming.split_first() {
            self.upcoming = upcoming;
            self.read(annotation, state);
        }
        self.keep_time(state);
        self.reconcile(state);
    }

    fn read(&mut self, annotation: &Annotation, state: &GameState) {
        self.resolve_cause_of(annotation);
        match annotation.kind() {
            AnnotationKind::ObjectIdChanged => self.follow_id(annotation),
            AnnotationKind::ZoneTransfer => self.transfer(annotation),
            AnnotationKind::PhasedOut => self.phase(annotation, Location::PhasedOut),
            AnnotationKind::PhasedIn => self.phase(annotation, Location::Battlefield),
            AnnotationKind::TokenCreated => {
                for &token in &annotation.affected_ids {
                    self.permanent(token);
                }
            }
            AnnotationKind::Shuffle => self.shuffle(annotation.subject()),
            AnnotationKind::AbilityCreated => self.activate(annotation.subject()),
            AnnotationKind::UserActionTaken => self.finish_paying_for(annotation.subject()),
            AnnotationKind::ResolutionStart => self.resolve(annotation.subject()),
            AnnotationKind::ResolutionComplete => {
                self.resolve(annotation.subject());
                self.restate_after_resolution(annotation.subject());
            }
            AnnotationKind::AbilityDeleted => self.fizzle(annotation.subject()),
            AnnotationKind::Tapped => self.tap(annotation),
            AnnotationKind::CounterAdded | AnnotationKind::CounterRemoved => self.change_counters(annotation),
            AnnotationKind::DamageDealt => self.damage(annotation, state),
            AnnotationKind::ModifiedLife => self.change_life(annotation),
            AnnotationKind::NewTurnStarted => self.read_new_turn(annotation, state),
            AnnotationKind::PhaseOrStepModified => self.read_step(annotation, state),
            _ => {}
        }
    }

    fn is_upcoming(&self, kind: AnnotationKind) -> bool {
        self.upcoming.iter().any(|annotation| annotation.kind() == kind)
    }

    /// Marks the events that `write` adds as inferred.
    fn infer(&mut self, write: impl FnOnce(&mut Self)) {
        let was_inferring = std::mem::replace(&mut self.is_inferring, true);
        write(self);
        self.is_inferring = was_inferring;
    }

    /// Adds an event. An `actor` of `None` is the game itself.
    fn emit(&mut self, actor: Option<Seat>, kind: &str, mut data: Value) {
        let follows_gap = std::mem::take(&mut self.follows_gap);
        if self.is_inferring {
            data["inferred"] = true.into();
        } else if follows_gap {
            data["after_gap"] = true.into();
        }
        let index = self.events.len();
        if actor.is_some()
            && let Some(unit) = &mut self.unit
        {
            unit.decisions.push(index);
        }
        let actor = actor.map_or_else(|| "SYS".to_owned(), player_id);
        let mut event = json!({"i": index, "t": self.time(), "a": actor, "type": kind});
        event["data"] = data;
        self.events.push(event);
        self.quotes.events.push(self.quote.clone());
    }

    /// A payload that begins with a card's id under `field`, and its name if that is known by now.
    fn about(&mut self, field: &str, key: CardKey, rest: Value) -> Value {
        let name_field = if matches!(field, "obj" | "card") { "card_name".to_owned() } else { format!("{field}_name") };
        let mut data = json!({field: self.ledger[key].id});
        if let Some(name) = self.name(key) {
            data[name_field] = name.into();
        }
        if let Value::Object(data) = &mut data
            && let Value::Object(rest) = rest
        {
            data.extend(rest);
        }
        data
    }

    /// A card has a name from the moment that the log shows its face.
    fn name(&mut self, key: CardKey) -> Option<String> {
        let card = &self.ledger[key];
        if card.name.is_none()
            && let Some(instance) = card.instance
        {
            // With no object in a public zone, it came and went within one state, or was shown in a gap.
            let is_public = !card.location.is_hidden() && card.location != Location::Exile;
            if self.is_shown(instance) || (is_public && self.server.object(instance).is_none()) {
                self.ledger[key].name = self.name_of(instance);
            }
        }
        self.ledger[key].name.clone()
    }

    fn is_shown(&self, instance: Instance) -> bool {
        self.server.object(instance).is_some_and(|object| object.card_id != FACE_DOWN_CARD)
            || self.lookahead.was_revealed(instance)
    }

    fn name_of(&mut self, instance: Instance) -> Option<String> {
        let counters = self.server.persistent.counters(instance);
        self.card_index.name(self.lookahead.faces(instance), &counters, &self.lookahead.alterations(instance))
    }

    fn is_player(&self, instance: Instance) -> bool {
        self.server.players.contains_key(&instance)
    }

    /// The notation's id for a player, a card or something on the stack.
    fn id_of(&self, instance: Instance) -> Option<String> {
        if self.is_player(instance) {
            return Some(player_id(instance));
        }
        match self.ledger.find(instance) {
            Some(key) => Some(self.ledger[key].id.clone()),
            None => self.stack.id_of(instance),
        }
    }
}
