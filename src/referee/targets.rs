//! Whether a spell's or an ability's targets are legal.

use super::facts::IllegalTarget;
use super::{Look, Referee};
use crate::cards::ReadFace;
use crate::effects::{Ability, Amount, Aspects, Casting, Choice, Effect, Region, Test};
use crate::play::{Context, Scene, region_of};
use crate::replay::{Silence, Statement};
use crate::table::{Entity, ObjectId, Role};

/// What can change whether something may be targeted, or fits.
const FITTING: Aspects =
    Aspects::TARGETS.union(Aspects::TYPES).union(Aspects::KEYWORDS).union(Aspects::SIZE).union(Aspects::CONTROL);

impl Referee<'_> {
    pub(super) fn check_targets(&mut self, look: &Look, targets: &[Entity]) {
        let (Some(card), Some(player)) = (look.event.object, look.event.player) else { return };
        let Some(printed) = look.state.table.object(card).card().map(|card| self.cards.card(card)) else { return };
        let context = Context { x: look.event.details().x, ..Context::new(Some(card), player) };
        let is_spell = matches!(look.event.statement, Statement::Cast { .. });
        if is_spell
            && (targets.is_empty() || self.replay.info.is_handwritten)
            && let [face] = printed.read()
        {
            self.check_something_to_counter(look, card, face);
        }
        if targets.is_empty() {
            return;
        }
        let line = look.event.details().ability.as_deref().filter(|_| !is_spell).map(|text| printed.read_logged(text));
        let abilities: Vec<&Ability> = match &line {
            Some(line) => line.abilities.iter().map(|ability| &**ability).collect(),
            None if is_spell => {
                printed.read().iter().flat_map(|face| &face.abilities).map(|ability| &**ability).collect()
            }
            None => Vec::new(),
        };
        let mut unread = printed.read().iter().flat_map(|face| &face.lines).flat_map(|line| &line.unread);
        let has_unread_target = unread.any(|words| words.touches.contains(Aspects::AIMED));
        let choices = choices_of(&abilities, is_spell).filter(|_| !has_unread_target);
        let scene = look.scene();
        for &target in targets {
            let name = match scene.can_target(target, &context) {
                Err(barred) => barred.name(),
                Ok(()) => match choices.as_deref().and_then(|choices| misfit(&scene, target, choices, &context)) {
                    Some(name) => name.to_owned(),
                    None => continue,
                },
            };
            let silence = self
                .doubt(look, &[target, Entity::Object(card)], FITTING)
                .or_else(|| self.any_doubt(look, Aspects::TARGETS));
            let has_just_moved = |id: ObjectId| scene.table.object(id).since_turn() == scene.table.turn();
            let is_stale = name == "zone" && target.object().is_some_and(has_just_moved);
            let silence = silence.or(is_stale.then_some(Silence::Gap("its target has only just moved")));
            let fact = IllegalTarget { card, other: target.object(), player: target.player(), name };
            return self.note(fact.at(look.event.place), silence);
        }
    }

    /// In a log with no stack, a spell that was countered must not be left on the battlefield.
    fn check_something_to_counter(&mut self, look: &Look, card: ObjectId, face: &ReadFace) {
        let table = &look.state.table;
        let first = face.abilities.iter().find_map(|ability| ability.effects().first());
        let is_plain_counter = |effect: &Effect| match effect {
            Effect::All(parts) => matches!(parts.as_slice(), [Effect::Counter(_)]),
            _ => matches!(effect, Effect::Counter(_)),
        };
        if self.records.stack || !first.is_some_and(is_plain_counter) || !face.is_understood() {
            return;
        }
        // PCGN writes an instant or a sorcery as a card that goes from the hand to the graveyard.
        let mut turn_so_far = self.replay.events[..look.at].iter().rev().take_while(|event| event.opens.is_none());
        if self.replay.info.is_handwritten && turn_so_far.any(|event| matches!(event.statement, Statement::Discard)) {
            return;
        }
        let mut earlier = self.replay.events[..=look.at].iter().rev();
        let mut this_turn = std::iter::from_fn(|| earlier.next())
            .scan(false, |has_opened, event| (!std::mem::replace(has_opened, event.opens.is_some())).then_some(event));
        let last_cast = this_turn
            .find(|event| matches!(event.statement, Statement::Cast { .. }) && event.player != look.event.player);
        let other = last_cast.and_then(|event| event.object);
        let stays = |id: ObjectId| {
            table.is_in(id, Role::Field)
                && !self.replay.consequences(look.at).iter().any(|event| event.object == Some(id))
        };
        if other.is_none_or(stays) {
            let is_uncounterable =
                other.is_some_and(|id| look.scene().traits(id).has(crate::effects::Marks::UNCOUNTERABLE));
            let silence = self
                .any_doubt(look, Aspects::COSTS)
                .or(is_uncounterable.then_some(Silence::Card(other, "it cannot be countered".into())));
            self.note(
                IllegalTarget { card, other, player: None, name: "none".to_owned() }.at(look.event.place),
                silence,
            );
        }
    }
}

/// Every target that the abilities may ask for. None if they may ask for some that are not known.
fn choices_of(abilities: &[&Ability], is_spell: bool) -> Option<Vec<Choice>> {
    let mut choices = Vec::new();
    for ability in abilities {
        match ability {
            Ability::Enchant(of) if is_spell => {
                choices.push(Choice { of: of.clone(), count: Amount::one(), up_to: false })
            }
            Ability::Unread { .. } | Ability::Casting(Casting::Instead { from: None, .. }) if is_spell => return None,
            Ability::Spell(_) => add_choices(ability.effects(), &mut choices)?,
            Ability::Activated(_) if !is_spell => add_choices(ability.effects(), &mut choices)?,
            _ => {}
        }
    }
    (!choices.is_empty()).then_some(choices)
}

fn add_choices(effects: &[Effect], choices: &mut Vec<Choice>) -> Option<()> {
    for effect in effects {
        if matches!(effect, Effect::Unread(words) if words.touches.contains(Aspects::AIMED) || words.text.is_empty()) {
            return None;
        }
        let mut own = Vec::new();
        effect.add_targets(&mut own);
        choices.extend(own.into_iter().cloned());
        add_choices(effect.parts(), choices)?;
    }
    Some(())
}

/// Why a target is none of those that are asked for.
fn misfit(scene: &Scene, target: Entity, choices: &[Choice], context: &Context) -> Option<&'static str> {
    let mut reason = "zone";
    for choice in choices {
        let region = region_of(&choice.of);
        // A log may name an ability or a copy by the card that it comes from. Unread words may name another zone.
        if region == Region::Stack || choice.of.iter().any(|test| matches!(test, Test::Unread(_))) {
            return None;
        }
        let is_there = |id: ObjectId| scene.table.is_in(id, region.role()) || scene.table.object(id).zone().is_none();
        if target.object().is_none_or(is_there) {
            if scene.fits(target, &choice.of, context) != Some(false) {
                return None;
            }
            reason = "kind";
        }
    }
    Some(reason)
}
