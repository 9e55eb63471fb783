//! What a spell or an ability may be aimed at.

use super::{Barred, Context, Scene};
use crate::cards::ReadFace;
use crate::effects::{Ability, Amount, Choice, Effect, Marks};
use crate::table::{Entity, Role};

impl Scene<'_> {
    /// Whatever the spell asks of its target aside.
    pub fn can_target(&self, entity: Entity, context: &Context) -> Result<(), Barred> {
        if entity.object().is_some_and(|id| !self.table.is_in(id, Role::Field)) {
            return Ok(());
        }
        let traits = self.traits_of(entity);
        if traits.has(Marks::SHROUD) {
            return Err(Barred::Mark(Marks::SHROUD));
        }
        let is_rival = self.controller(entity).is_some_and(|controller| self.are_rivals(controller, context.you));
        if traits.has(Marks::HEXPROOF) && is_rival {
            return Err(Barred::Mark(Marks::HEXPROOF));
        }
        match context.this.and_then(|this| self.protection(entity, this)) {
            Some((source, true)) => Err(Barred::Protected(source)),
            _ => Ok(()),
        }
    }

    /// All that may be legal.
    pub fn possible_targets(&self, choice: &Choice, context: &Context) -> Vec<Entity> {
        let found = self.each(&choice.of, context);
        let mut targets = [found.sure, found.maybe].concat();
        let is_itself =
            |entity: Entity| entity.object().is_some_and(|id| Some(id) == context.this && self.now.of(id).is_none());
        targets.retain(|&entity| self.can_target(entity, context).is_ok() && !is_itself(entity));
        targets
    }

    /// Whether there is something for each target that a spell needs.
    pub fn has_targets(&self, face: &ReadFace, context: &Context) -> bool {
        face.abilities.iter().all(|ability| match &**ability {
            Ability::Enchant(of) => {
                self.can_choose(&Choice { of: of.clone(), count: Amount::one(), up_to: false }, context)
            }
            Ability::Spell(effects) => effects.iter().all(|effect| self.can_aim(effect, context)),
            _ => true,
        })
    }

    pub fn can_aim(&self, effect: &Effect, context: &Context) -> bool {
        if let Effect::Modes { least, of, .. } = effect {
            return of.iter().filter(|mode| self.can_aim(mode, context)).count() >= *least;
        }
        let mut choices = Vec::new();
        effect.add_targets(&mut choices);
        choices.iter().all(|choice| self.can_choose(choice, context))
    }

    fn can_choose(&self, choice: &Choice, context: &Context) -> bool {
        let needed = if choice.up_to { 0 } else { self.amount(&choice.count, context).unwrap_or(0) };
        needed <= 0
            || self.possible_targets(choice, context).len() as i64 >= needed
            || self.each(&choice.of, context).is_partial
    }
}
