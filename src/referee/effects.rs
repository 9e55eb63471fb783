//! Whether a spell or an ability does what its text says.

use indexmap::IndexMap;

use super::facts::EffectDifference;
use super::{Look, Referee};
use crate::effects::{Ability, Aspects};
use crate::play::Prediction;
use crate::replay::{Event, Movement, Origin, Silence, Statement};
use crate::table::{Action, Deed, Entity, Role, Table, counter_key};

/// Any of these may change whom an effect reaches, or an amount that it counts.
const CHARACTERISTICS: Aspects = Aspects::SIZE.union(Aspects::TYPES).union(Aspects::KEYWORDS).union(Aspects::CONTROL);

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
enum Result {
    Damage,
    Life,
    Draws,
    Tokens,
    Counters,
    Removal,
}

/// How much of each result each permanent and player gets.
type Tally = IndexMap<(Result, Entity), i64>;

impl Result {
    fn name(self) -> &'static str {
        match self {
            Self::Damage => "damage",
            Self::Life => "life",
            Self::Draws => "draws",
            Self::Tokens => "tokens",
            Self::Counters => "counters",
            Self::Removal => "removal",
        }
    }

    /// What could make it other than predicted.
    fn aspects(self) -> Aspects {
        let own = match self {
            Self::Damage => Aspects::DAMAGE,
            Self::Life => Aspects::LIFE | Aspects::DAMAGE,
            Self::Draws => Aspects::DRAWS,
            Self::Tokens => Aspects::TOKENS,
            Self::Counters => Aspects::COUNTERS | Aspects::DAMAGE,
            Self::Removal => Aspects::ZONES,
        };
        own | Aspects::TARGETS
    }
}

fn add(tally: &mut Tally, result: Result, entity: Entity, amount: i64) {
    let total = tally.entry((result, entity)).or_default();
    *total = total.saturating_add(amount);
}

impl Referee<'_> {
    pub(super) fn prediction_doubt(&self, prediction: &Prediction, aspects: Aspects) -> Option<Silence> {
        let words = prediction.outcome.unread.clone().unwrap_or_else(|| "what was chosen for it".into());
        (prediction.outcome.unsure.intersects(aspects) || prediction.outcome.unread.is_some())
            .then_some(Silence::Card(prediction.context.this, words))
    }

    pub(super) fn check_effects(&mut self, look: &Look, prediction: &Prediction) {
        let events = self.replay.consequences(look.at);
        let next = self.replay.events.get(look.at + 1 + events.len());
        let is_cut_short = next.is_none()
            || events.iter().any(|event| matches!(event.statement, Statement::Loss) || event.is_uncertain);
        let Some(card) = prediction.context.this.filter(|_| self.records.effects_follow && !is_cut_short) else {
            return;
        };
        // An instant that stays has a rule of its own.
        let is_arrival =
            |event: &Event| event.movement.is_some_and(|movement| self.replay.has_role(movement.to, Role::Field));
        if prediction.is_spell && events.iter().any(|event| event.object == Some(card) && is_arrival(event)) {
            return;
        }
        let table = &look.state.table;
        let expected = self.predicted(prediction, table);
        let Some(stated) = self.logged(events, table) else { return };
        for &(result, entity) in expected.keys().chain(stated.keys()) {
            let amount = |tally: &Tally| tally.get(&(result, entity)).copied().unwrap_or(0);
            let (expected, stated) = (amount(&expected), amount(&stated));
            // A permanent that leaves unbidden is judged as it dies.
            if expected == stated || (result == Result::Removal && expected == 0) || !self.is_recorded(result) {
                continue;
            }
            let mut silence =
                self.prediction_doubt(prediction, result.aspects()).or_else(|| self.any_doubt(look, result.aspects()));
            if prediction.outcome.reads_board {
                silence = silence.or_else(|| self.any_doubt(look, CHARACTERISTICS));
            } else {
                let about: Vec<Entity> =
                    [Entity::Object(card), entity].into_iter().filter(|it| it.object().is_some()).collect();
                let aspects = CHARACTERISTICS - Aspects::SIZE;
                silence = silence
                    .or_else(|| about.iter().find_map(|&it| look.scene().doubt(it, aspects)).map(super::silence));
            }
            let silence = silence.or_else(|| self.runs_out(look, result, entity, expected));
            let silence = silence.or_else(|| self.life_paid(events, result));
            let silence = silence.or_else(|| self.arrival_doubt(look, events));
            let is_replaced = events.iter().any(|event| event.details().is_replaced == Some(true));
            let silence = silence.or(is_replaced.then_some(super::damage::REPLACED));
            let fact = EffectDifference {
                card,
                name: result.name(),
                other: entity.object(),
                player: entity.player(),
                stated,
                expected,
            };
            let is_silent = silence.is_some();
            self.note(fact.at(look.event.place), silence);
            if !is_silent {
                return;
            }
        }
    }

    /// A card that an effect brings in may do something of its own as it enters, such as cost life.
    fn arrival_doubt(&self, look: &Look, events: &[Event]) -> Option<Silence> {
        let acts = |ability: &Ability| matches!(ability, Ability::Enters(_) | Ability::Unread { .. });
        for event in events {
            let (Some(id), Some(movement)) = (event.object, event.movement) else { continue };
            if movement.from == Origin::Created || !self.replay.has_role(movement.to, Role::Field) {
                continue;
            }
            let scene = look.scene();
            if scene.face(id).is_none_or(|face| face.abilities.iter().any(|ability| acts(ability))) {
                return Some(Silence::Card(Some(id), "what it does as it enters".into()));
            }
        }
        None
    }

    fn is_recorded(&self, result: Result) -> bool {
        match result {
            Result::Damage => self.records.damage,
            Result::Life => self.records.life,
            Result::Draws => self.records.draws,
            Result::Counters => self.records.counters,
            Result::Tokens | Result::Removal => true,
        }
    }

    /// Life may go on mana for a cost, or on a land that enters.
    fn life_paid(&self, events: &[Event], result: Result) -> Option<Silence> {
        let may_cost_life = |event: &Event| {
            let is_arrival =
                |movement: Movement| self.replay.has_role(movement.to, Role::Field) && movement.from != Origin::Created;
            matches!(event.statement, Statement::Tap { tapped: true }) || event.movement.is_some_and(is_arrival)
        };
        let is_of_life = matches!(result, Result::Life | Result::Damage);
        (is_of_life && events.iter().any(may_cost_life)).then_some(Silence::Gap("a land may have cost life"))
    }

    fn runs_out(&self, look: &Look, result: Result, entity: Entity, expected: i64) -> Option<Silence> {
        let library = self.replay.zone_with(Role::Deck, entity.player())?;
        let is_short = look.state.table.zone(library).count().is_some_and(|count| count < expected);
        (result == Result::Draws && is_short).then_some(Silence::Gap("the library runs out"))
    }

    fn predicted(&self, prediction: &Prediction, table: &Table) -> Tally {
        let mut tally = Tally::default();
        let mut arrived = Vec::new();
        for action in &prediction.actions {
            match action {
                Action::Damage { target, amount, .. } => add(&mut tally, Result::Damage, *target, *amount),
                Action::ChangeLife { player, by } => add(&mut tally, Result::Life, Entity::Player(*player), *by),
                Action::Record { player, deed: Deed::Draw } => {
                    add(&mut tally, Result::Draws, Entity::Player(*player), 1)
                }
                Action::AddCounters { on, kind, count }
                    if is_size_counter(kind) && !arrived.contains(on) && *count > 0 =>
                {
                    add(&mut tally, Result::Counters, *on, *count);
                }
                Action::Move(movement) if self.replay.has_role(movement.to, Role::Field) => {
                    arrived.push(Entity::Object(movement.object));
                    if prediction.after.object(movement.object).is_token() {
                        add(&mut tally, Result::Tokens, Entity::Player(prediction.context.you), 1);
                    }
                }
                Action::Move(movement)
                    if !arrived.contains(&Entity::Object(movement.object))
                        && table.is_in(movement.object, Role::Field) =>
                {
                    tally.insert((Result::Removal, Entity::Object(movement.object)), 1);
                }
                _ => {}
            }
        }
        tally
    }

    /// None if an event does not say how much.
    fn logged(&self, events: &[Event], table: &Table) -> Option<Tally> {
        let mut tally = Tally::default();
        let mut arrived = Vec::new();
        for event in events {
            match &event.statement {
                Statement::Damage { target, amount, .. } => {
                    add(&mut tally, Result::Damage, *target, amount.saturating_add(event.details().prevented))
                }
                Statement::Life { delta, .. } => {
                    add(&mut tally, Result::Life, Entity::Player(event.player?), (*delta)?)
                }
                Statement::Draw => add(&mut tally, Result::Draws, Entity::Player(event.player?), 1),
                // Counters of opposite kinds cancel afterwards.
                Statement::Counters { on, kind, delta, .. }
                    if is_size_counter(kind) && !arrived.contains(on) && (*delta)? > 0 =>
                {
                    add(&mut tally, Result::Counters, *on, (*delta)?);
                }
                _ => {}
            }
            let (Some(id), Some(movement)) = (event.object, event.movement) else { continue };
            if self.replay.has_role(movement.to, Role::Field) {
                arrived.push(Entity::Object(id));
                if movement.from == Origin::Created {
                    add(&mut tally, Result::Tokens, Entity::Player(self.resolving_player()?), 1);
                }
            } else if table.is_in(id, Role::Field) {
                tally.insert((Result::Removal, Entity::Object(id)), 1);
            }
        }
        Some(tally)
    }

    fn resolving_player(&self) -> Option<crate::table::PlayerId> {
        match &self.doing {
            super::Doing::Resolving(Some(prediction)) => Some(prediction.context.you),
            _ => None,
        }
    }
}

fn is_size_counter(kind: &str) -> bool {
    counter_key(kind).contains('/')
}
