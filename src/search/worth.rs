//! A quick worth of a position: enough to tell a sensible play from a silly one.

use super::settings::Worth;
use crate::effects::{Duration, Marks, Types};
use crate::play::{Position, Scene, Traits};
use crate::table::{Action, ObjectId, PlayerId, Role};

/// More than any board.
pub(super) const WIN: f64 = 1000.0;
/// Only enough to break ties.
const PASSING_SHARE: f64 = 0.1;
/// Past the last point of life, each further one still counts, so that a defender sees the use of the first of two blocks.
const POINT_PAST_DEATH: f64 = 10.0;

impl Worth {
    /// A player's lead over the mean of their rivals, once what lasts only this turn is over.
    pub fn lead(&self, position: &Position, player: PlayerId) -> f64 {
        if position.table().lasting().iter().any(|lasting| lasting.until == Duration::EndOfTurn) {
            let mut later = position.clone();
            later.act(Action::EndTurnEffects);
            return self.lead_now(&later.scene(), player);
        }
        self.lead_now(&position.scene(), player)
    }

    /// A little of the lead as it stands, with all that will pass.
    pub fn passing_lead(&self, position: &Position, player: PlayerId) -> f64 {
        PASSING_SHARE * self.lead_now(&position.scene(), player)
    }

    fn lead_now(&self, scene: &Scene, player: PlayerId) -> f64 {
        let mut rivals = 0.0;
        let mut count = 0.0;
        for other in scene.table.layout().player_ids().filter(|&other| scene.are_rivals(player, other)) {
            rivals += self.of_player(scene, other);
            count += 1.0;
        }
        self.of_player(scene, player) - rivals / f64::max(count, 1.0)
    }

    fn of_player(&self, scene: &Scene, player: PlayerId) -> f64 {
        let table = scene.table;
        if table.player(player).has_lost() {
            return -WIN;
        }
        let hand = table.layout().zone_with(Role::Hand, Some(player)).map_or(0, |hand| table.zone(hand).at_least());
        let mut worth = self.card_in_hand * hand as f64 + self.of_life(life_left(scene, player));
        for (id, traits) in scene.permanents_of(player) {
            worth += self.of_permanent(scene, id, traits);
        }
        worth
    }

    pub fn of_life(&self, life: f64) -> f64 {
        if life > 0.0 { self.life * (life + self.life_offset.max(1.0)).ln() } else { -WIN + POINT_PAST_DEATH * life }
    }

    pub fn of_permanent(&self, scene: &Scene, id: ObjectId, traits: &Traits) -> f64 {
        if traits.has(Marks::TEMPORARY) {
            return 0.0;
        }
        let cost = f64::from(traits.face.as_ref().and_then(|face| face.mana_value).unwrap_or(0));
        let land = if traits.is(Types::LAND) { self.land } else { 0.0 };
        if traits.is_creature() {
            return land + self.of_creature(scene, id, traits) + self.creature_cost * cost;
        }
        if traits.is(Types::LAND) {
            return land;
        }
        let is_worn = traits.types().has_subtype("aura") || traits.types().has_subtype("equipment");
        let loyalty = scene.table.object(id).counters().get("loyalty") as f64;
        let card = if scene.table.object(id).is_token() { self.card_in_hand / 2.0 } else { self.card_in_hand };
        card + self.loyalty * loyalty + cost * if is_worn { self.worn_cost } else { self.other_cost }
    }

    fn of_creature(&self, scene: &Scene, id: ObjectId, traits: &Traits) -> f64 {
        let power = traits.power.unwrap_or(1).max(0) as f64;
        let toughness = traits.toughness.unwrap_or(1).max(0) as f64;
        let mut worth = self.creature + self.power * power + self.toughness * toughness;
        for (&keyword, for_each_power) in &self.keywords {
            if traits.has(keyword) {
                worth += for_each_power * power;
            }
        }
        let stays_tapped = traits.has(Marks::CANT_UNTAP) && scene.table.object(id).is_tapped();
        if scene.can_ever_attack(id).is_err() || stays_tapped {
            worth *= self.cannot_attack;
        }
        if scene.can_ever_block(id).is_err() || stays_tapped {
            worth *= self.cannot_block;
        }
        worth
    }
}

/// A player's life, less the share of it that poison has taken. An unknown total counts as the usual one.
pub(super) fn life_left(scene: &Scene, player: PlayerId) -> f64 {
    let definition = scene.table.layout().definition();
    let state = scene.table.player(player);
    let life = state.life().or_else(|| definition.constant("starting_life")).unwrap_or(1) as f64;
    life * (1.0 - state.counters().get("poison") as f64 * poison_share(scene)).max(0.0)
}

/// How much of the way to a loss one poison counter is.
pub(super) fn poison_share(scene: &Scene) -> f64 {
    scene.table.layout().definition().constant("lethal_poison").map_or(0.0, |lethal| 1.0 / lethal.max(1) as f64)
}
