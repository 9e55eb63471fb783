//! Compares a log with what its cards allow, and notes each difference as a fact. Rules give the verdicts.
//!
//! The referee asks `play` every question, and keeps only what a position does not show: what was tapped in this step,
//! who has dealt damage in this combat. A difference that unread words, or a gap in the log, could explain is still noted,
//! but with a [`Silence`] that says why nobody is to be accused of it.

mod attacks;
mod copies;
mod damage;
mod effects;
pub mod facts;
mod gaps;
mod life;
mod paying;
mod records;
mod survival;
mod targets;
mod turns;

use std::cell::OnceCell;
use std::rc::Rc;

use rustc_hash::FxHashSet;

use self::facts::{IllegalAttacker, IllegalBlock, IllegalBlocker};
pub use self::gaps::turns_with_gaps;
pub use self::records::Records;
use crate::effects::{Ability, Aspects, Effect};
use crate::play::{Cards, Characteristics, Doubt, Prediction, Scene};
use crate::replay::{Event, Fact, Moment, Replay, Silence, State, Statement, Topics};
use crate::table::{Entity, PlayerId, Role};

pub struct Referee<'a> {
    replay: &'a Replay,
    cards: &'a dyn Cards,
    pub records: Records,
    turns_with_gaps: Vec<std::ops::Range<usize>>,
    facts: Vec<Fact>,
    /// What has been said of each object already, by the kind of fact.
    said: FxHashSet<(&'static str, Entity)>,
    /// The characteristics, for as long as no event can have changed them.
    now: Rc<OnceCell<Characteristics>>,
    doing: Doing,
    payments: paying::Payments,
    combat: attacks::CombatSoFar,
    life: life::LifeSoFar,
    survival: survival::Watch,
    turn: turns::TurnSoFar,
    /// By player, how many cards they have played.
    played: Vec<i64>,
}

/// What the events of the moment are part of.
#[derive(Clone, Default)]
enum Doing {
    /// Whatever the game does by itself: a step's draw, combat damage, and what dies of it.
    #[default]
    Nothing,
    /// Playing a land, or paying for a spell or ability.
    Paying,
    /// With what it should do, if it has effects.
    Resolving(Option<Rc<Prediction>>),
}

/// One moment of the log.
struct Look<'a> {
    state: &'a State,
    cards: &'a dyn Cards,
    now: &'a OnceCell<Characteristics>,
    /// The position of the event.
    at: usize,
    event: &'a Event,
}

impl<'a> Look<'a> {
    fn scene(&self) -> Scene<'a> {
        let table = &self.state.table;
        Scene { table, cards: self.cards, now: self.now.get_or_init(|| Characteristics::new(table, self.cards)) }
    }
}

impl<'a> Referee<'a> {
    pub fn new(replay: &'a Replay, cards: &'a dyn Cards) -> Self {
        Self {
            replay,
            cards,
            records: Records::of(replay),
            turns_with_gaps: gaps::turns_with_gaps(replay),
            facts: Vec::new(),
            said: FxHashSet::default(),
            now: Rc::default(),
            doing: Doing::Nothing,
            payments: paying::Payments::new(replay.players.len()),
            combat: attacks::CombatSoFar::default(),
            life: life::LifeSoFar::default(),
            survival: survival::Watch::default(),
            turn: turns::TurnSoFar::default(),
            played: vec![0; replay.players.len()],
        }
    }

    /// Gives what it notes at this moment. They are about the state as it is now.
    pub fn observe(&mut self, moment: Moment, state: &State, prediction: Option<Rc<Prediction>>) -> Vec<Fact> {
        if let Some(prediction) = prediction {
            self.add_mana_of(&prediction);
            self.doing = Doing::Resolving(Some(prediction));
        }
        let at = match moment {
            Moment::Fact(..) | Moment::Marker(_) | Moment::UnitEnd(_) => return Vec::new(),
            Moment::Event(at) | Moment::Applied(at) => at,
            _ => state.last_event().unwrap_or(0),
        };
        let Some(event) = self.replay.events.get(at) else { return Vec::new() };
        let changes_nothing = matches!(event.statement, Statement::Other | Statement::Trigger | Statement::Push(_))
            && event.movement.is_none()
            && event.details().permanents.is_empty();
        let is_stale = match moment {
            Moment::Applied(_) => !changes_nothing,
            Moment::Event(_) => event.statement.opens_step() || event.opens.is_some() || event.obscures != Topics::NONE,
            _ => true,
        };
        if is_stale && self.now.get().is_some() {
            self.now = Rc::default();
        }
        let now = self.now.clone();
        let look = Look { state, cards: self.cards, now: &now, at, event };
        match moment {
            Moment::Event(_) if event.is_readable() => self.before(&look),
            Moment::Applied(_) if event.is_readable() => self.after(&look),
            Moment::TurnEnd => self.end_turn(&look),
            Moment::End => self.count_copies(&look),
            _ => {}
        }
        let mut facts = std::mem::take(&mut self.facts);
        // What is counted over the whole game may be wrong for any gap.
        let is_near = |turn: &std::ops::Range<usize>| turn.contains(&at) || matches!(moment, Moment::End);
        if !facts.is_empty() && self.turns_with_gaps.iter().any(is_near) {
            for fact in &mut facts {
                fact.silence = Some(Silence::Gap("the log skips part of the game here"));
            }
        }
        if state.audit.doubtful != Topics::NONE {
            for fact in &mut facts {
                fact.silence = Some(Silence::Gap("the books are in doubt here"));
            }
        }
        facts
    }

    fn before(&mut self, look: &Look) {
        let event = look.event;
        if event.opens.is_some() {
            self.begin_turn(look);
        }
        if event.statement.opens_step() || event.opens.is_some() {
            self.begin_step(look);
        }
        if event.ends_resolution() {
            self.doing = Doing::Nothing;
        }
        match &event.statement {
            Statement::Cast { targets } | Statement::Activate { targets } => {
                self.doing = Doing::Paying;
                self.check_payment(look);
                self.check_targets(look, targets);
                self.check_loyalty_ability(look);
                self.count_play(look);
            }
            Statement::PlayLand => {
                self.doing = Doing::Paying;
                self.count_play(look);
            }
            // With no stack, what follows a trigger is its doing.
            Statement::Trigger if !self.records.stack => self.doing = Doing::Resolving(None),
            Statement::Resolve { .. } => self.doing = Doing::Resolving(None),
            Statement::Tap { tapped: true } => self.note_tap(look),
            Statement::Attack(attackers) => self.check_attack(look, attackers),
            Statement::Block(blockers) => self.check_blocks(look, blockers),
            Statement::Damage { .. } => self.check_damage(look),
            Statement::Life { .. } => self.check_life(look),
            Statement::Draw => self.note_draw(look),
            _ => {}
        }
        if event.movement.is_some() {
            self.check_move(look);
        }
    }

    fn after(&mut self, look: &Look) {
        let event = look.event;
        if let (Statement::Resolve { .. }, Doing::Resolving(Some(prediction))) = (&event.statement, self.doing.clone())
        {
            self.check_effects(look, &prediction);
        }
        if matches!(event.statement, Statement::Block(_)) {
            self.check_blocks_together(look);
        }
        if let (Some(id), Some(movement)) = (event.object, event.movement)
            && self.replay.has_role(movement.to, Role::Field)
            && look.state.table.is_in(id, Role::Field)
        {
            self.check_arrival(look, id);
        }
        self.watch(look);
        if self.ends_combat(look) {
            self.end_combat(look);
        }
    }

    fn note(&mut self, fact: Fact, silence: Option<Silence>) {
        let is_of_declaration = [IllegalAttacker::ID, IllegalBlocker::ID, IllegalBlock::ID].contains(&fact.kind);
        self.combat.has_fault |= is_of_declaration;
        self.facts.push(Fact { silence, is_about_play: true, ..fact });
    }

    /// Whether this is the first time that such a fact is noted of something.
    fn is_news(&mut self, kind: &'static str, about: Entity) -> bool {
        self.said.insert((kind, about))
    }

    /// Why these aspects of these things may not be as they seem.
    fn doubt(&self, look: &Look, about: &[Entity], aspects: Aspects) -> Option<Silence> {
        let scene = look.scene();
        let doubt = about.iter().find_map(|&entity| scene.doubt(entity, aspects)).or_else(|| scene.wide_doubt(aspects));
        doubt.map(silence).or_else(|| self.unlogged(look, aspects, None))
    }

    /// Likewise, for anything on the battlefield and any player.
    fn any_doubt(&self, look: &Look, aspects: Aspects) -> Option<Silence> {
        look.scene().any_doubt(aspects).map(silence).or_else(|| self.unlogged(look, aspects, None))
    }

    /// A card that could have touched these aspects by a trigger, an activation or a spell that the log does not show.
    fn unlogged(&self, look: &Look, aspects: Aspects, of: Option<PlayerId>) -> Option<Silence> {
        // What is attached gives its host whatever its other lines say.
        let of_host = Aspects::SIZE | Aspects::TYPES | Aspects::KEYWORDS | Aspects::COMBAT;
        let touches = |effect: &Effect| match effect {
            Effect::Attach(..) => aspects.intersects(of_host),
            _ => effect.aspects().intersects(aspects),
        };
        self.unlogged_effect(look, aspects, &touches, of)
    }

    /// Likewise, for the effects that pass a test, and unread lines that touch these aspects.
    fn unlogged_effect(
        &self,
        look: &Look,
        aspects: Aspects,
        touches: &dyn Fn(&Effect) -> bool,
        of: Option<PlayerId>,
    ) -> Option<Silence> {
        let records = self.records;
        if records.triggers && records.activations && records.stack {
            return None;
        }
        let table = &look.state.table;
        for role in [Role::Field, Role::Discard, Role::Stack, Role::Exile] {
            for id in table.objects_in(role, of) {
                let Some(card) = table.object(id).card() else { return Some(Silence::Card(Some(id), "".into())) };
                for line in self.cards.card(card).read().iter().flat_map(|face| &face.lines) {
                    let could = line.abilities.iter().any(|ability| {
                        let is_unlogged = match &**ability {
                            Ability::Triggered(_) => !records.triggers,
                            Ability::Activated(activated) => {
                                let only_makes_mana = activated.makes_mana() && activated.does.len() == 1;
                                !records.activations && !only_makes_mana
                            }
                            Ability::Unread { words, .. } => {
                                return !records.stack && words.touches.intersects(aspects);
                            }
                            _ => !records.stack && Some(id) != look.event.object,
                        };
                        is_unlogged && ability.effects().iter().any(|effect| effect.any(&touches))
                    });
                    if could {
                        return Some(Silence::Card(Some(id), line.text.clone()));
                    }
                }
            }
        }
        None
    }

    /// The same for a gain or a draw, which is never a cost. In a log whose effects follow their RESOLVE, it is none's.
    fn is_near_an_effect(&self, look: &Look) -> bool {
        !(self.records.effects_follow && self.records.triggers) && self.is_near_a_play(look)
    }

    /// Whether a spell or an ability that the log places loosely may be behind the event: one that is on the stack or is
    /// about to be, since some logs put effects before the RESOLVE, and costs before the CAST.
    fn is_near_a_play(&self, look: &Look) -> bool {
        let is_play = |event: &Event| {
            matches!(
                event.statement,
                Statement::Cast { .. } | Statement::Activate { .. } | Statement::PlayLand | Statement::Resolve { .. }
            ) || (matches!(event.statement, Statement::Trigger) && !self.records.stack)
        };
        let next = self.replay.events.get(look.at + 1 + self.replay.consequences(look.at).len());
        !look.state.table.stack().is_empty()
            || next.is_some_and(is_play)
            || (!self.records.stack && self.turn.has_played)
    }
}

fn silence(doubt: Doubt) -> Silence {
    Silence::Card(doubt.card, doubt.words)
}
