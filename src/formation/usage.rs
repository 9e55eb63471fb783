//! What using one ability costs, and how often it can be done.

use std::sync::Arc;

use super::template::Price;
use crate::effects::{Ability, Amount, Casting, Change, Condition, Cost, Effect, Happening, Limit, Region};
use crate::effects::{Static, Step, Subject, Trigger};
use crate::mana::ManaCost;
use crate::play::region_of;

#[derive(Debug, Clone, Default)]
pub struct Usage {
    pub price: Price,
    /// How many other permanents it sacrifices.
    pub sacrifices: u32,
    pub taps: bool,
    /// It says so, or has a cost or condition that is not followed here.
    pub once: bool,
    pub is_triggered: bool,
    pub on_arrival: bool,
    pub spends_itself: bool,
    /// A permanent that its controller must have.
    pub needs: Option<Subject>,
}

/// The ability of a line that a formation would use: one that is activated or triggered, the card's own or granted.
pub fn main_ability(line: &[Arc<Ability>]) -> Option<&Ability> {
    for ability in line {
        match &**ability {
            Ability::Activated(_) | Ability::Triggered(_) => return Some(ability),
            Ability::Static(own) => {
                if let Some(granted) = granted_by(own) {
                    return Some(granted);
                }
            }
            _ => {}
        }
    }
    line.first().map(|ability| &**ability)
}

fn granted_by(ability: &Static) -> Option<&Ability> {
    for change in &ability.changes {
        if let Change::Gain(abilities) = &**change
            && let Some(granted) = abilities.iter().find(|granted| !granted.effects().is_empty())
        {
            return Some(granted);
        }
    }
    None
}

/// Whether it is set off only by its own card's entering, whatever else the card must do for it.
pub fn is_on_arrival(ability: &Ability) -> bool {
    let Ability::Triggered(ability) = ability else { return false };
    matches!(ability.on.first(), Some(Trigger(Happening::Enters, Subject::This)))
}

impl Usage {
    /// `casting` is the card's own cost, in case it is cast again.
    pub fn of(ability: &Ability, casting: Option<&ManaCost>) -> Self {
        let mut usage = Self { on_arrival: is_on_arrival(ability), ..Self::default() };
        match ability {
            Ability::Activated(ability) => {
                usage.charge(&ability.cost);
                for limit in &ability.limits {
                    match limit {
                        Limit::OnceATurn => usage.once = true,
                        Limit::If(condition) => usage.require(std::slice::from_ref(condition)),
                        Limit::Sorcery | Limit::From(_) => {}
                    }
                }
            }
            Ability::Triggered(ability) => {
                usage.is_triggered = true;
                usage.charge_offers(&ability.does);
            }
            Ability::Static(ability) => usage.require(&ability.when),
            Ability::CostChange(ability) => usage.require(&ability.when),
            Ability::Casting(Casting::Instead { cost, when, .. }) => {
                match cost {
                    Some(cost) => usage.charge(cost),
                    None => usage.price.mana = casting.cloned().unwrap_or_default(),
                }
                usage.require(when);
            }
            _ => {}
        }
        usage
    }

    fn require(&mut self, conditions: &[Condition]) {
        for condition in conditions {
            match condition {
                Condition::AtLeast(Amount::Count(filter), Amount::Number(1))
                    if self.needs.is_none() && region_of(filter) == Region::Battlefield =>
                {
                    self.needs = Some(Subject::Each(filter.clone()));
                }
                Condition::YourTurn => {}
                _ => self.once = true,
            }
        }
    }

    /// What a trigger lets its controller pay, as in "you may pay {1}. If you do".
    fn charge_offers(&mut self, effects: &[Effect]) {
        for step in Step::all_of(effects).iter().filter(|step| step.actor.is_none() && !step.is_conditional) {
            if let Effect::May { cost, .. } = step.effect {
                self.charge(cost);
            }
        }
    }

    fn charge(&mut self, costs: &[Cost]) {
        for cost in costs {
            match cost {
                Cost::Mana(mana) if !mana.has_x() => self.price.mana.absorb(mana),
                Cost::Tap => self.taps = true,
                Cost::Do(effects) => {
                    for effect in effects {
                        self.charge_deed(effect);
                    }
                }
                _ => self.once = true,
            }
        }
    }

    fn charge_deed(&mut self, deed: &Effect) {
        let count = |amount: &Amount| u32::try_from(amount.fixed()?.unsigned_abs()).ok();
        match deed {
            Effect::Untap(Subject::This) => {}
            Effect::Sacrifice(Subject::This) | Effect::Move { what: Subject::This, .. } => {
                self.once = true;
                self.spends_itself = true;
            }
            Effect::Sacrifice(Subject::Chosen(choice)) => match count(&choice.count).filter(|_| !choice.up_to) {
                Some(permanents) => self.sacrifices = permanents,
                None => self.once = true,
            },
            Effect::Life(amount) => match count(amount) {
                Some(life) => self.price.life += f64::from(life),
                None => self.once = true,
            },
            Effect::Discard(amount) => match count(amount) {
                Some(cards) => self.price.cards += f64::from(cards),
                None => self.once = true,
            },
            _ => self.once = true,
        }
    }
}
