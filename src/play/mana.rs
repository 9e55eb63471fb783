//! What mana a permanent can make.

use std::sync::Arc;

use super::{Context, Scene, Traits};
use crate::effects::{Ability, Activated, Aspects, Cost, Effect, Limit, ManaMade, Marks, Region, Subject, Types};
use crate::mana::{Colors, ManaSource};
use crate::table::{ObjectId, PlayerId};

/// The most that one use can give.
#[derive(Debug, Clone)]
pub struct Source {
    pub makes: Arc<ManaSource>,
    /// It may give more than that: it need not tap, or its amount is unknown.
    pub is_open_ended: bool,
    /// Its words are not understood, so it is taken to give anything.
    pub is_guess: bool,
    /// Using it costs no other card.
    pub is_self_sufficient: bool,
    /// Using it sacrifices it.
    pub is_used_up: bool,
}

impl Source {
    fn of_any_color() -> Self {
        let makes = Arc::new(ManaSource::of(Colors::parse("WUBRGC"), 1));
        Self { makes, is_open_ended: true, is_guess: true, is_self_sufficient: true, is_used_up: false }
    }

    fn or(self, other: Self) -> Self {
        Self {
            makes: Arc::new((*self.makes).clone().or((*other.makes).clone())),
            is_open_ended: self.is_open_ended || other.is_open_ended,
            is_guess: self.is_guess || other.is_guess,
            is_self_sufficient: self.is_self_sufficient || other.is_self_sufficient,
            is_used_up: self.is_used_up && other.is_used_up,
        }
    }
}

impl Scene<'_> {
    /// What a permanent can make, whether or not it is ready.
    pub fn mana_source(&self, id: ObjectId) -> Option<Source> {
        self.mana_source_as(&self.traits(id), &self.context_of(id))
    }

    /// Likewise for a card that need not be in the game.
    pub fn mana_source_as(&self, traits: &Traits, context: &Context) -> Option<Source> {
        let mut found: Option<Source> = None;
        // A land type that it has been given brings mana with it.
        let has_other_types = traits.face.as_ref().is_some_and(|face| face.types != *traits.types());
        if traits.is(Types::LAND)
            && !traits.is_creature()
            && (has_other_types || traits.doubts.contains(Aspects::TYPES))
        {
            return Some(Source::of_any_color());
        }
        let mut may_make_mana = traits.face.is_none() || traits.doubts.contains(Aspects::MANA);
        for ability in traits.abilities() {
            match &**ability {
                Ability::Activated(ability) if ability.region() == Region::Battlefield => {
                    if let Some(source) = self.source_of(ability, context) {
                        found = Some(match found {
                            Some(other) => other.or(source),
                            None => source,
                        });
                    }
                }
                Ability::Unread { words, .. } => may_make_mana |= words.touches.contains(Aspects::MANA),
                _ => {}
            }
        }
        match found {
            None if may_make_mana && traits.is(Types::LAND) => Some(Source::of_any_color()),
            Some(source) if traits.is(Types::SNOW) => {
                Some(Source { makes: Arc::new((*source.makes).clone().snow()), ..source })
            }
            found => found,
        }
    }

    /// A player's sources that can be used now.
    pub fn ready_sources(&self, player: PlayerId) -> Vec<(ObjectId, Source)> {
        let mut sources = Vec::new();
        for (id, traits) in self.permanents_of(player) {
            if !self.table.object(id).is_tapped() && !self.is_summoning_sick(id) && !traits.has(Marks::CANT_ACTIVATE) {
                sources.extend(self.mana_source(id).map(|source| (id, source)));
            }
        }
        sources
    }

    fn source_of(&self, ability: &Activated, context: &Context) -> Option<Source> {
        for limit in &ability.limits {
            if matches!(limit, Limit::If(condition) if self.holds(condition, context) == Some(false)) {
                return None;
            }
        }
        if ability.cost.iter().any(|cost| matches!(cost, Cost::Loyalty(_))) {
            return None;
        }
        let mut source = self.mana_in(&ability.does, context)?;
        let price = Cost::mana_in(&ability.cost).mana_value();
        if price > 0 {
            source.makes = Arc::new(source.makes.net(1, price));
            // What it does to the colours of the mana that pays for it is not worked out.
            source.is_open_ended = true;
        }
        let is_sacrifice = |effect: &Effect| matches!(effect, Effect::Sacrifice(Subject::This));
        source.is_used_up = ability
            .cost
            .iter()
            .any(|cost| matches!(cost, Cost::Do(does) if does.iter().any(|it| it.any(&is_sacrifice))));
        source.is_open_ended |= !ability.taps() && !source.is_used_up;
        let is_own_cost = |cost: &Cost| match cost {
            Cost::Do(does) => {
                does.iter().all(|effect| effect.subjects().iter().all(|subject| matches!(subject, Subject::This)))
            }
            Cost::Crew(_) | Cost::Unread(_) => false,
            _ => true,
        };
        source.is_self_sufficient = ability.cost.iter().all(is_own_cost) && (ability.taps() || source.is_used_up);
        Some(source)
    }

    /// A branch that may or may not be taken counts.
    pub fn mana_in(&self, effects: &[Effect], context: &Context) -> Option<Source> {
        let mut found: Option<Source> = None;
        for effect in effects {
            let source = match effect {
                Effect::Mana(made) => Some(self.mana_made(made, context)),
                Effect::If(condition, _) | Effect::Instead(condition, _)
                    if self.holds(condition, context) == Some(false) =>
                {
                    None
                }
                Effect::WithX(x, parts) => {
                    self.mana_in(parts, &Context { x: self.amount(x, context), ..context.clone() })
                }
                Effect::Unread(words) if words.touches.contains(Aspects::MANA) && found.is_none() => {
                    Some(Source::of_any_color())
                }
                _ => self.mana_in(effect.parts(), context),
            };
            found = match (found, source) {
                (Some(one), Some(other)) => Some(one.or(other)),
                (one, other) => one.or(other),
            };
        }
        found
    }

    fn mana_made(&self, made: &ManaMade, context: &Context) -> Source {
        const MOST_TIMES: i64 = 1000;
        let times = self.amount(&made.times, context);
        let mut makes = made.options.clone();
        if made.commander_colors
            && let Some(colors) = self.cards.commander_colors(context.you)
        {
            makes = Arc::new(ManaSource::of(colors, 1));
        }
        if let Some(times) = times.filter(|&times| times != 1) {
            makes = Arc::new(makes.net(times.clamp(0, MOST_TIMES) as u32, 0));
        }
        Source { makes, is_open_ended: times.is_none(), is_guess: false, is_self_sufficient: true, is_used_up: false }
    }
}
