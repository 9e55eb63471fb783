//! Keeps a log's table true, by adding what logs leave out: boosts, granted keywords, attachments, changes of control.
//!
//! When a spell or ability resolves, the follower plays it out on a copy of the table. Most of what that predicts the log
//! goes on to say itself, so only the rest is taken over. The whole [`Prediction`] is kept, for whoever wants to compare.

mod abilities;
mod face_down;
mod snapshots;
mod spells;
mod tokens;

use std::rc::Rc;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use self::abilities::Happened;
use self::spells::Cast;
use super::resolve::Outcome;
use super::{Cards, Characteristics, Choices, Context, It, Position, Scene, Source};
use crate::effects::{Ability, Aspects, Change, Duration, Effect, Marks, Unread, Word};
use crate::replay::{Event, Moment, Replay, State, Statement};
use crate::table::{Action, Correction, Entity, Lasting, ObjectId, Role, Table};

/// What a resolution should do, by its card's text.
#[derive(Debug, Clone)]
pub struct Prediction {
    /// The position of the event at which it resolves.
    pub at: usize,
    pub context: Context,
    pub is_spell: bool,
    pub actions: Vec<Action>,
    pub outcome: Outcome,
    pub mana: Option<Source>,
    /// The table once it is done. Objects that the log's table lacks are the ones that it made.
    pub after: Table,
}

/// A spell or ability that has yet to resolve.
struct Item {
    abilities: Vec<Arc<Ability>>,
    context: Context,
    targets: Vec<Entity>,
    is_spell: bool,
}

pub struct Follower<'a> {
    replay: &'a Replay,
    cards: &'a dyn Cards,
    /// False for a game whose cards are not Magic's. Only the sizes that it states are then kept.
    reads_cards: bool,
    logs_stack: bool,
    logs_taps: bool,
    logs_targets: bool,
    /// By the position of the event that pushed it.
    items: FxHashMap<usize, Item>,
    /// The item that the event being applied resolves.
    resolving: Option<Item>,
    /// Each card's latest cast.
    casts: FxHashMap<ObjectId, Cast>,
    /// Triggers and activations that are not on the stack yet, by the position of their event.
    announced: Vec<usize>,
    /// What triggers may refer to, oldest first.
    happened: Vec<Happened>,
    /// Predicted actions that wait for the log to bring their objects in.
    waiting: Vec<Action>,
    /// Predicted tokens that the log has yet to make.
    unmade: Vec<ObjectId>,
    /// How many events had been applied at the last snapshot.
    snapshot_at: Option<usize>,
    /// Of the latest resolution.
    prediction: Option<Rc<Prediction>>,
}

impl<'a> Follower<'a> {
    pub fn new(replay: &'a Replay, cards: &'a dyn Cards, reads_cards: bool) -> Self {
        let has = |is_kind: fn(&Statement) -> bool| replay.events.iter().any(|event| is_kind(&event.statement));
        Self {
            replay,
            cards,
            reads_cards,
            logs_stack: has(|statement| matches!(statement, Statement::Push(_))),
            logs_taps: !replay.info.is_handwritten && has(|statement| matches!(statement, Statement::Tap { .. })),
            logs_targets: has(|statement| matches!(statement, Statement::Push(entry) if !entry.targets.is_empty())),
            items: FxHashMap::default(),
            resolving: None,
            casts: FxHashMap::default(),
            announced: Vec::new(),
            happened: Vec::new(),
            waiting: Vec::new(),
            unmade: Vec::new(),
            snapshot_at: None,
            prediction: None,
        }
    }

    /// Gives what should come of the event that was just applied, if it resolves something.
    pub fn observe(&mut self, moment: Moment, state: &mut Rc<State>) -> Option<Rc<Prediction>> {
        match moment {
            Moment::Snapshot(snapshot) => self.take_snapshot(snapshot, state),
            _ if !self.reads_cards => {}
            Moment::Start => self.mark_commanders(state),
            Moment::Event(at) => self.before(&self.replay.events[at], &state.table),
            Moment::Applied(at) => {
                let event = &self.replay.events[at];
                for event in std::iter::once(event).chain(&event.implies) {
                    self.after(at, event, state);
                }
                return self.prediction.clone().filter(|prediction| prediction.at == at);
            }
            Moment::TurnEnd if state.applied < self.replay.events.len() => end_turn(state),
            _ => {}
        }
        None
    }

    fn mark_commanders(&self, state: &mut Rc<State>) {
        for object in state.table.objects_in(Role::Command, None) {
            table_of(state).correct(Correction::Commander(object));
        }
    }

    fn before(&mut self, event: &Event, table: &Table) {
        if event.statement.opens_step() {
            self.happened.clear();
            self.announced.clear();
        }
        if event.ends_resolution() {
            self.prediction = None;
            self.waiting.clear();
            self.unmade.clear();
        }
        match &event.statement {
            Statement::Cast { .. } => self.note_cast(event, table),
            Statement::Resolve { id, fizzled } => {
                let height = table.height_of(id.as_ref(), event.object);
                let item = height.and_then(|height| self.items.remove(&table.stack()[height].key));
                self.resolving = item.filter(|_| !fizzled);
            }
            _ => {}
        }
        self.note_happenings(event, table);
    }

    fn after(&mut self, at: usize, event: &Event, state: &mut Rc<State>) {
        if let (Some(id), Some(movement)) = (event.object, event.movement) {
            if self.replay.has_role(movement.to, Role::Field) && state.table.is_in(id, Role::Field) {
                self.arrive(id, state);
            } else if self.replay.has_role(movement.to, Role::Stack) {
                self.show_cast_face(id, state);
            }
        }
        match &event.statement {
            // A person puts only spells on the stack, and notes the tapping of a land as an ability.
            Statement::Trigger | Statement::Activate { .. } if self.replay.info.is_handwritten => {
                if !event.object.is_some_and(|id| state.table.object(id).played_as_land())
                    && let Some(item) = self.unstacked_item(event, &state.table)
                {
                    self.resolve(at, item, state);
                }
            }
            Statement::Trigger | Statement::Activate { .. } if self.logs_stack => self.announced.push(at),
            Statement::Trigger | Statement::Activate { .. } | Statement::Cast { .. } if !self.logs_stack => {
                if let Some(item) = self.unstacked_item(event, &state.table) {
                    self.resolve(at, item, state);
                }
            }
            Statement::Push(entry) => {
                if let Some(item) = self.stacked_item(entry, &state.table) {
                    self.items.insert(at, item);
                }
            }
            Statement::Resolve { .. } => {
                if let Some(item) = self.resolving.take() {
                    self.resolve(at, item, state);
                }
            }
            Statement::Damage { source: Some(source), target: Entity::Object(object), amount, .. } => {
                self.undo_withering(*source, *object, *amount, state);
            }
            Statement::Tap { tapped: true } if self.logs_taps => self.guess_turning_up(at, state),
            _ => {}
        }
        if matches!(event.statement, Statement::Trigger)
            && let Some(source) = event.object
        {
            self.turn_up_by_trigger(source, event, state);
        }
    }

    fn resolve(&mut self, at: usize, item: Item, state: &mut Rc<State>) {
        let mut position = Position::new(state.table.clone(), self.cards);
        position.record = Some(Vec::new());
        let choices = Choices {
            targets: item.targets,
            names_targets: self.logs_targets,
            modes: None,
            pays: self.shows_payment(at),
        };
        let effects: Vec<Effect>;
        let effects = match item.abilities.as_slice() {
            [only] => only.effects(),
            several => {
                effects = several.iter().flat_map(|ability| ability.effects()).cloned().collect();
                &effects
            }
        };
        let makes_mana = effects.iter().any(|effect| effect.any(&|part| matches!(part, Effect::Mana(_))));
        let mana = if makes_mana { position.scene().mana_in(effects, &item.context) } else { None };
        let outcome = position.resolve(effects, item.context.clone(), &choices);
        let actions = position.record.take().unwrap_or_default();
        self.take_over(&actions, state);
        let after = position.into_table();
        self.prediction = Some(Rc::new(Prediction {
            at,
            context: item.context,
            is_spell: item.is_spell,
            actions,
            outcome,
            mana,
            after,
        }));
    }

    /// Whether the resolution at `at` is followed by something that could be the payment of a cost.
    fn shows_payment(&self, at: usize) -> Option<bool> {
        let is_payment = |event: &Event| match event.statement {
            Statement::Tap { tapped } => tapped,
            Statement::Life { delta, .. } | Statement::Counters { delta, .. } => delta.is_some_and(|delta| delta < 0),
            Statement::Discard => true,
            _ => event.movement.is_some_and(|movement| {
                let is_from = |role| self.replay.has_role(movement.from.zone(), role);
                is_from(Role::Field) || is_from(Role::Hand) || is_from(Role::Discard)
            }),
        };
        let events = self.replay.consequences(at);
        if events.iter().any(is_payment) {
            return Some(true);
        }
        // Mana that was floating pays with no tap.
        let does_nothing =
            events.iter().all(|event| matches!(event.statement, Statement::Other) && event.movement.is_none());
        (does_nothing && self.logs_taps && self.logs_stack).then_some(false)
    }

    /// Applies the predicted actions that no log states. One on an object that has yet to arrive waits for it.
    fn take_over(&mut self, actions: &[Action], state: &mut Rc<State>) {
        let mut arriving = Vec::new();
        for action in actions {
            match action {
                Action::Move(movement) if self.replay.has_role(movement.to, Role::Field) => {
                    arriving.push(movement.object)
                }
                // A log that keeps a permanent up to date says itself who has it, and what it is on.
                Action::Attach { object, .. } if is_stated(*object, &state.table) => {}
                Action::Last(Lasting { on: Entity::Object(id), change, .. })
                    if matches!(**change, Change::Control) && is_stated(*id, &state.table) => {}
                Action::Last(_) | Action::Attach { .. } | Action::ShowFace { .. } => {
                    if objects_of(action).any(|id| arriving.contains(&id)) {
                        self.waiting.push(action.clone());
                    } else {
                        derive(state, action);
                    }
                }
                _ => {}
            }
        }
        self.unmade = arriving.into_iter().filter(|id| id.index() >= state.table.objects().len()).collect();
    }

    /// The log has put a permanent on the battlefield.
    fn arrive(&mut self, id: ObjectId, state: &mut Rc<State>) {
        let is_new_token = state.table.object(id).is_token() && !self.unmade.is_empty();
        let predicted = if is_new_token { self.unmade.remove(0) } else { id };
        for action in self.waiting.iter().filter(|action| objects_of(action).any(|object| object == predicted)) {
            let action = with_object(action, predicted, id);
            if objects_of(&action).all(|object| object.index() < state.table.objects().len()) {
                derive(state, &action);
            }
        }
        if state.table.object(id).is_token() {
            self.complete_token(id, Some(predicted).filter(|_| is_new_token), state);
        }
        if let Some(prediction) = &self.prediction
            && !(prediction.is_spell && prediction.context.this == Some(id))
        {
            let touches = prediction.outcome.unsure & (Aspects::LASTING - Aspects::DAMAGE);
            doubt(state, id, prediction.context.this, prediction.outcome.unread.clone().unwrap_or_default(), touches);
        }
        self.finish_cast(id, state);
        self.enter(id, state);
    }

    /// What a permanent's own text does as it enters.
    fn enter(&mut self, id: ObjectId, state: &mut Rc<State>) {
        if state.table.object(id).is_face_down() {
            let touches = self.may_turn_up_with(id, &state.table);
            return doubt(state, id, Some(id), "it may have been turned face up".into(), touches);
        }
        let Some(face) = super::scene::face_of(&state.table, self.cards, id) else { return };
        let is_unlogged = |effect: &Effect| matches!(effect, Effect::Change { .. } | Effect::Unread(_));
        for ability in &face.abilities {
            let Ability::Enters(entering) = &**ability else { continue };
            if entering.does.iter().any(|effect| effect.any(&is_unlogged)) {
                let mut position = Position::new(state.table.clone(), self.cards);
                position.record = Some(Vec::new());
                let context = self.context_of(id, &state.table);
                let effect = Effect::If(crate::effects::Condition::All(entering.when.clone()), entering.does.clone());
                position.resolve(&[effect], context, &Choices::default());
                for action in position.record.iter().flatten().filter(|action| matches!(action, Action::Last(_))) {
                    table_of(state).apply(action);
                }
            }
        }
        if let Some(host) = state.table.object(id).attached_to()
            && self.look(&state.table, |scene| scene.takes_control(id))
        {
            let lasting = Lasting {
                on: Entity::Object(host),
                change: Arc::new(Change::Control),
                until: Duration::WhileAttached,
                source: Some(id),
                player: state.table.object(id).controller(),
                turn: state.table.turn(),
            };
            derive(state, &Action::Last(lasting));
        }
    }

    /// Damage from infect and wither is dealt as counters, which the log states. None stays marked.
    fn undo_withering(&self, source: ObjectId, object: ObjectId, amount: i64, state: &mut Rc<State>) {
        let next = self.replay.consequences(state.applied.saturating_sub(1));
        let is_shrunk =
            |event: &Event| matches!(event.statement, Statement::Counters { on, .. } if on == Entity::Object(object));
        if next.iter().any(is_shrunk)
            && self.look(&state.table, |scene| scene.traits(source).has(Marks::INFECT | Marks::WITHER))
        {
            let amount = state.table.object(object).damage().saturating_sub(amount);
            table_of(state).correct(Correction::Damage { object, amount });
        }
    }

    /// With the X and the kicker of the card's latest cast.
    fn context_of(&self, id: ObjectId, table: &Table) -> Context {
        let player = table.object(id).controller().or(table.active()).unwrap_or(crate::table::PlayerId::new(0));
        let cast = self.casts.get(&id);
        Context {
            x: cast.and_then(|cast| cast.x),
            was_kicked: cast.map_or(Some(false), |cast| cast.was_kicked),
            it: It::This,
            ..Context::new(Some(id), player)
        }
    }

    fn look<T>(&self, table: &Table, ask: impl FnOnce(Scene) -> T) -> T {
        ask(Scene { table, cards: self.cards, now: &Characteristics::new(table, self.cards) })
    }
}

fn is_stated(id: ObjectId, table: &Table) -> bool {
    table.objects().get(id.index()).is_some_and(|object| object.stated().is_some())
}

fn table_of(state: &mut Rc<State>) -> &mut Table {
    &mut Rc::make_mut(state).table
}

/// Applies a predicted action, unless it changes a host, a face or a controller that the log keeps up to date.
fn derive(state: &mut Rc<State>, action: &Action) {
    let object = match action {
        Action::Attach { object, .. } | Action::ShowFace { object, .. } => Some(*object),
        Action::Last(lasting) if matches!(*lasting.change, Change::Control) => lasting.on.object(),
        _ => None,
    };
    if object.is_none_or(|id| state.table.object(id).stated().is_none()) {
        table_of(state).apply(action);
    }
}

/// Not every log has a cleanup step.
fn end_turn(state: &mut Rc<State>) {
    if !state.table.lasting().is_empty() {
        table_of(state).apply(&Action::EndTurnEffects);
    }
}

/// For as long as the permanent stays.
fn doubt(state: &mut Rc<State>, id: ObjectId, source: Option<ObjectId>, text: Word, touches: Aspects) {
    if touches.is_empty() {
        return;
    }
    let change = Arc::new(Change::Unread(Unread { text, touches }));
    let lasting = Lasting {
        on: Entity::Object(id),
        change,
        until: Duration::Forever,
        source,
        player: None,
        turn: state.table.turn(),
    };
    table_of(state).apply(&Action::Last(lasting));
}

fn objects_of(action: &Action) -> impl Iterator<Item = ObjectId> {
    let objects = match action {
        Action::Last(lasting) => [lasting.on.object(), None],
        Action::Attach { object, host } => [Some(*object), *host],
        Action::ShowFace { object, .. } => [Some(*object), None],
        _ => [None, None],
    };
    objects.into_iter().flatten()
}

fn with_object(action: &Action, old: ObjectId, new: ObjectId) -> Action {
    let swap = |id: ObjectId| if id == old { new } else { id };
    match action {
        Action::Last(lasting) => Action::Last(Lasting { on: Entity::Object(new), ..lasting.clone() }),
        Action::Attach { object, host } => Action::Attach { object: swap(*object), host: host.map(swap) },
        Action::ShowFace { face, .. } => Action::ShowFace { object: new, face: *face },
        other => other.clone(),
    }
}
