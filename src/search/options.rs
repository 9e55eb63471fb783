//! The lands, spells and abilities that a player could play next. Only those that are plainly legal are listed.

use std::sync::Arc;

use super::Search;
use crate::cards::ReadFace;
use crate::effects::{Ability, Activated, Amount, Choice, Cost, Limit, Marks, Region, Types};
use crate::play::{Choices, Context, Play, Position, Purse, Scene, Way};
use crate::table::{ObjectId, PlayerId, Role};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Timing {
    /// In the player's own main phase.
    Any,
    Instant,
}

impl Search<'_> {
    /// One for each name.
    pub(super) fn lands(&self, position: &Position, player: PlayerId) -> Vec<Play> {
        let scene = position.scene();
        let allowed = scene.table.layout().definition().constant("lands_per_turn").unwrap_or(1);
        if scene.table.player(player).this_turn().lands >= allowed {
            return Vec::new();
        }
        let mut lands = one_of_each(&scene, scene.table.objects_in(Role::Hand, Some(player)));
        lands.retain(|&id| scene.traits(id).is(Types::LAND));
        lands.into_iter().map(Play::Land).collect()
    }

    /// The cards that a player might cast, dearest first.
    pub(super) fn spells(&self, position: &Position, player: PlayerId) -> Vec<ObjectId> {
        let scene = position.scene();
        let mut cards = scene.table.objects_in(Role::Hand, Some(player));
        cards.extend(scene.table.objects_in(Role::Command, Some(player)));
        let is_cast_from_there = |ability: &Arc<Ability>| matches!(**ability, Ability::Casting(_));
        for id in scene.table.objects_in(Role::Discard, Some(player)) {
            if scene.face(id).is_some_and(|face| face.abilities.iter().any(is_cast_from_there)) {
                cards.push(id);
            }
        }
        cards.retain(|&id| scene.face(id).is_some_and(|face| !face.types.types.contains(Types::LAND)));
        cards.sort_by_key(|&id| {
            (std::cmp::Reverse(scene.face(id).and_then(|face| face.mana_value)), scene.table.object(id).card())
        });
        cards
    }

    /// Each way that the purse pays for, with the face that it casts.
    pub(super) fn affordable(
        &self,
        scene: &Scene,
        purse: &Purse,
        card: ObjectId,
        player: PlayerId,
        timing: Timing,
    ) -> Vec<(Way, Arc<ReadFace>)> {
        let Some(faces) = scene.table.object(card).card().map(|card| self.cards.card(card).read()) else {
            return Vec::new();
        };
        let mut affordable = Vec::new();
        for way in scene.ways_to_cast(card, player) {
            let face = &faces[usize::from(way.face)];
            let is_quick = face.types.types.contains(Types::INSTANT) || face.marks.contains(Marks::FLASH);
            let is_in_time = timing == Timing::Any || (is_quick && !way.is_face_down);
            let is_plain = way.unsure.is_none() && way.extra.is_empty() && !face.types.types.contains(Types::LAND);
            if is_in_time && is_plain && purse.can_pay(&way.mana_with(u32::from(way.mana.has_x()))) {
                affordable.push((way, face.clone()));
            }
        }
        affordable
    }

    /// Each way to cast a card, at each of its aims. X is as large as it can be.
    pub(super) fn casts(
        &self,
        scene: &Scene,
        purse: &Purse,
        card: ObjectId,
        player: PlayerId,
        timing: Timing,
    ) -> Vec<Play> {
        let mut casts = Vec::new();
        for (way, face) in self.affordable(scene, purse, card, player, timing) {
            if face.types.types.contains(Types::LEGENDARY) && has_namesake(scene, &face, player) {
                continue;
            }
            let mut x = 0;
            if way.mana.has_x() {
                x = purse.total().saturating_sub(way.mana.mana_value()) / way.mana.variables().max(1);
            }
            let context = Context { x: Some(x.into()), was_kicked: Some(false), ..Context::new(Some(card), player) };
            for choices in self.spell_aims(scene, &face, &way, &context) {
                casts.push(Play::Cast { card, way: way.clone(), x, choices });
            }
        }
        casts
    }

    fn spell_aims(&self, scene: &Scene, face: &ReadFace, way: &Way, context: &Context) -> Vec<Choices> {
        for ability in face.abilities.iter().filter(|_| !way.is_face_down) {
            if let Ability::Enchant(of) = &**ability {
                let host = Choice { of: of.clone(), count: Amount::one(), up_to: false };
                return self.aims_for(scene, &[&host], None, context);
            }
        }
        self.aims(scene, &face.spell_effects(), context)
    }

    /// Those of one permanent that cost only mana, its tap or its loyalty, at each of their aims.
    pub(super) fn activations(&self, scene: &Scene, purse: &Purse, card: ObjectId, timing: Timing) -> Vec<Play> {
        let traits = scene.traits(card);
        let context = scene.context_of(card);
        let mut activations = Vec::new();
        for ability in traits.abilities().filter(|_| !traits.has(Marks::CANT_ACTIVATE)) {
            let Ability::Activated(activated) = &**ability else { continue };
            if activated.makes_mana() || !can_activate(scene, purse, card, activated, timing) {
                continue;
            }
            for choices in self.aims(scene, &activated.does, &context) {
                activations.push(Play::Activate { card, ability: ability.clone(), choices });
            }
        }
        activations
    }
}

fn can_activate(scene: &Scene, purse: &Purse, card: ObjectId, ability: &Activated, timing: Timing) -> bool {
    let context = scene.context_of(card);
    let object = scene.table.object(card);
    for limit in &ability.limits {
        let is_met = match limit {
            Limit::Sorcery => timing == Timing::Any,
            Limit::OnceATurn => scene.table.player(context.you).this_turn().activated == 0,
            Limit::From(region) => *region == Region::Battlefield,
            Limit::If(condition) => scene.holds(condition, &context) == Some(true),
        };
        if !is_met {
            return false;
        }
    }
    for cost in &ability.cost {
        let is_payable = match cost {
            Cost::Mana(mana) => !mana.has_x(),
            Cost::Tap => !object.is_tapped() && !scene.is_summoning_sick(card),
            // The table does not say which abilities have been used, so any of them may have been this one.
            Cost::Loyalty(amount) => {
                let is_unused = timing == Timing::Any && scene.table.player(context.you).this_turn().activated == 0;
                is_unused
                    && scene
                        .amount(amount, &context)
                        .is_some_and(|by| object.counters().get("loyalty").saturating_add(by) >= 0)
            }
            Cost::Crew(_) | Cost::Do(_) | Cost::Unread(_) => false,
        };
        if !is_payable {
            return false;
        }
    }
    let mana = Cost::mana_in(&ability.cost);
    if ability.taps() { purse.without(card).can_pay(&mana) } else { purse.can_pay(&mana) }
}

fn has_namesake(scene: &Scene, face: &ReadFace, player: PlayerId) -> bool {
    scene.permanents_of(player).any(|(_, traits)| traits.face.as_ref().is_some_and(|other| other.name == face.name))
}

fn one_of_each(scene: &Scene, mut cards: Vec<ObjectId>) -> Vec<ObjectId> {
    cards.sort_by_key(|&id| scene.table.object(id).card());
    cards.dedup_by_key(|id| scene.table.object(*id).card());
    cards
}
