//! One thing that an ability does.

use rhai::Dynamic;

use super::ability::{Ability, entity_of, snake_case};
use super::{Api, Card};
use crate::effects::{self, Step, Subject, Test};
use crate::table::Entity;

pub const KINDS: &[&str] = &[
    "change",
    "damage",
    "fight",
    "destroy",
    "sacrifice",
    "move",
    "find",
    "counter",
    "draw",
    "discard",
    "mill",
    "life",
    "tokens",
    "counters",
    "tap",
    "untap",
    "attach",
    "transform",
    "mana",
    "unread",
];

#[derive(Clone)]
pub struct Effect {
    pub ability: Ability,
    /// Its place among the ability's steps.
    pub index: usize,
}

/// None for one that only holds others, or changes nothing.
pub fn kind_of(effect: &effects::Effect) -> Option<&'static str> {
    use effects::Effect as E;
    Some(match effect {
        E::Change { .. } => "change",
        E::Damage { .. } => "damage",
        E::Fight(..) => "fight",
        E::Destroy(_) => "destroy",
        E::Sacrifice(_) => "sacrifice",
        E::Move { .. } => "move",
        E::Find { .. } => "find",
        E::Counter(_) => "counter",
        E::Draw(_) => "draw",
        E::Discard(_) => "discard",
        E::Mill(_) => "mill",
        E::Life(_) => "life",
        E::Tokens(..) => "tokens",
        E::Counters { .. } => "counters",
        E::Tap(_) => "tap",
        E::Untap(_) => "untap",
        E::Attach(..) => "attach",
        E::Transform(_) => "transform",
        E::Mana(_) => "mana",
        E::Unread(_) => "unread",
        _ => return None,
    })
}

pub fn whom(subject: &Subject) -> &'static str {
    match subject {
        Subject::This => "this",
        Subject::Host => "host",
        Subject::It | Subject::That => "it",
        Subject::You | Subject::Actor => "you",
        Subject::Target(_) => "target",
        Subject::Chosen(_) => "chosen",
        Subject::Each(_) => "each",
        _ => "other",
    }
}

impl Effect {
    fn step(&self) -> Step<'_> {
        Step::all_of(self.ability.what.effects())[self.index]
    }

    /// What it is done to, or else the players who do it.
    fn subject(&self) -> &Subject {
        let step = self.step();
        step.effect.subjects().pop().or(step.actor).unwrap_or(&Subject::You)
    }

    fn reaches(&self, entity: Entity) -> bool {
        self.ability.may_mean(self.subject(), entity)
    }

    fn counts(&self, card: &Card) -> bool {
        let amount = self.step().amount();
        let Some((filter, id)) = amount.as_ref().and_then(|amount| amount.counted()).zip(card.piece.object) else {
            return false;
        };
        if crate::play::region_of(filter) != effects::Region::Battlefield {
            return false;
        }
        // The card may be yet to enter, and so have no controller.
        let mut filter = filter.clone();
        filter.retain(|test| !matches!(test, Test::Of(effects::Side::You) | Test::In(_)));
        self.ability.card.board.scene().fits(Entity::Object(id), &filter, &self.ability.context()) == Some(true)
    }
}

pub fn register(api: &mut Api) {
    api.host::<Effect>()
        .get(
            "kind",
            "change, damage, fight, destroy, sacrifice, move, find, counter, draw, discard, mill, life, tokens, counters, tap, \
             untap, attach, transform, mana or unread.",
            |effect| kind_of(effect.step().effect).map(str::to_owned),
        )
        .get("amount", "How much or how many; below zero for a loss of life. Unknown where the game decides.", |effect| {
            effect.step().amount()?.fixed()
        })
        .get("whom", "What it is done to, or who does it: this, host, it, you, target, chosen, each or other.", |effect| {
            whom(effect.subject()).to_owned()
        })
        .get("to", "The zone that it moves or finds cards to, such as `exile`.", |effect| match effect.step().effect {
            effects::Effect::Move { to, .. } | effects::Effect::Find { to, .. } => Some(snake_case(to)),
            _ => None,
        })
        .get("tapped", "Whether what it moves or finds comes tapped.", |effect| {
            use effects::Effect::{Find, Move};
            matches!(effect.step().effect, Move { tapped: true, .. } | Find { tapped: true, .. })
        })
        .get("conditional", "Whether it happens only if something holds.", |effect| effect.step().is_conditional)
        .get("optional", "Whether a player can choose that it does not happen.", |effect| effect.step().is_optional)
        .call(
            "reaches(card_or_player)",
            "Whether it could be done to them now. For a target, hexproof and protection count.",
            |effect, other: Dynamic| Ok(entity_of(&other)?.is_some_and(|entity| effect.reaches(entity))),
        )
        .call("counts(card)", "Whether its amount counts permanents such as this card.", |effect, card: Card| {
            Ok(effect.counts(&card))
        });
}
