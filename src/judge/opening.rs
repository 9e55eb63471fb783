//! Whether to keep an opening hand. Nothing can be played out yet, so the hand's shape is looked up in a table.

use super::words::fill;
use super::{Grade, Judge, Judgement, Kind};
use crate::effects::{Ability, Aspects, Types};
use crate::play::{Position, Scene};
use crate::search::unseen_in_hand;
use crate::table::{ObjectId, PlayerId, Role};

impl Judge<'_> {
    /// None where the table has no hand of its size.
    pub(super) fn judge_keep(&self, start: &Position, at: usize, player: PlayerId) -> Option<Judgement> {
        let scene = start.scene();
        let words = &self.settings.words;
        let opening = &self.settings.opening;
        let hand = scene.table.objects_in(Role::Hand, Some(player));
        if unseen_in_hand(scene.table, player) > 0 {
            return None;
        }
        let by_lands = opening.hands.get(&hand.len())?;
        let after_mulligan = opening.unseen.get(&hand.len().checked_sub(1)?)?;
        let lands = hand.iter().filter(|&&id| can_be_land(&scene, id)).count();
        let values = [("count", hand.len().to_string()), ("lands", lands.to_string())];
        let values = values.each_ref().map(|(name, value)| (*name, value.as_str()));
        let fine =
            Judgement::fine(0, at, player, Kind::Mulligan, fill(&words.keep, &values), fill(&words.did_keep, &values));
        if hand.iter().any(|&id| scene.face(id).is_none_or(|face| face.types.types.is_empty())) {
            return Some(fine.unjudged("some cards of the hand are unknown"));
        }
        // Each count that the hand may play like is tried, and the player has the benefit of the doubt.
        let cheap =
            |&&id: &&ObjectId| !can_be_land(&scene, id) && scene.face(id).is_some_and(|it| it.mana_value <= Some(1));
        let helpers = hand.iter().filter(|&&id| finds_mana(&scene, id, lands)).count()
            + hand.iter().filter(cheap).count() / opening.cheap_spells_for_a_land.max(1);
        let least = hand.iter().filter(|&&id| scene.traits(id).is(Types::LAND)).count();
        let most = if lands == 0 { 0 } else { lands + helpers };
        let kept = (least..=most).filter_map(|lands| by_lands.get(lands).copied()).fold(f64::MIN, f64::max);
        let loss = (after_mulligan - kept).min(1.0);
        if loss <= 0.0 || kept == f64::MIN {
            return Some(fine);
        }
        let reason = fill(&words.better_hand, &[("count", &(hand.len() - 1).to_string())]);
        Some(Judgement {
            best: words.mulligan.clone(),
            loss,
            grade: Grade::of(loss, &self.settings.grades),
            reason: Some(self.advice(&words.mulligan, &reason)),
            ..fine
        })
    }

    pub(super) fn judge_mulligan(&self, at: usize, player: PlayerId) -> Judgement {
        let words = &self.settings.words;
        let fine = Judgement::fine(0, at, player, Kind::Mulligan, words.mulligan.clone(), words.mulligan.clone());
        fine.unjudged("the log does not show the hand that was sent back")
    }
}

fn can_be_land(scene: &Scene, id: ObjectId) -> bool {
    let faces = scene.table.object(id).card().map_or(&[][..], |card| scene.cards.card(card).read());
    faces.iter().any(|face| face.types.types.contains(Types::LAND))
}

/// Whether a spell that so many lands pay for may make mana, draw or search. So may one that is used from the hand.
fn finds_mana(scene: &Scene, id: ObjectId, lands: usize) -> bool {
    let Some(face) = scene.face(id).filter(|_| !can_be_land(scene, id)) else { return false };
    let helps = |effect: &crate::effects::Effect| {
        matches!(effect, crate::effects::Effect::Find { .. })
            || effect.aspects().intersects(Aspects::MANA | Aspects::DRAWS)
    };
    let is_castable = face.mana_value.is_some_and(|cost| cost as usize <= lands);
    face.abilities.iter().any(|ability| {
        let is_from_hand = matches!(&**ability, Ability::Activated(it) if it.region() == crate::effects::Region::Hand);
        (is_castable || is_from_hand) && ability.effects().iter().any(|effect| effect.any(&helps))
    })
}
