//! What a player has besides cards.

use super::{Counters, ObjectId};

#[derive(Debug, Clone, Default)]
pub struct Player {
    pub(super) life: Option<i64>,
    pub(super) counters: Counters,
    pub(super) max_hand_size: Option<i64>,
    pub(super) mana_pool: i64,
    pub(super) has_lost: bool,
    pub(super) turns: i64,
    pub(super) this_turn: Totals,
    pub(super) this_game: Totals,
    commander_damage: Vec<(ObjectId, i64)>,
}

/// Running counts of what a player did.
#[derive(Debug, Clone, Copy, Default)]
pub struct Totals {
    pub drawn: i64,
    pub discarded: i64,
    pub lands: i64,
    pub cast: i64,
    pub activated: i64,
    pub attackers: i64,
    pub damage_dealt: i64,
    pub damage_taken: i64,
    pub life_lost: i64,
    pub life_gained: i64,
}

impl Player {
    /// None while nobody has said.
    pub fn life(&self) -> Option<i64> {
        self.life
    }

    pub fn counters(&self) -> &Counters {
        &self.counters
    }

    pub fn max_hand_size(&self) -> Option<i64> {
        self.max_hand_size
    }

    /// The amount of unspent mana.
    pub fn mana_pool(&self) -> i64 {
        self.mana_pool
    }

    pub fn has_lost(&self) -> bool {
        self.has_lost
    }

    /// How many of their own turns have begun.
    pub fn turns(&self) -> i64 {
        self.turns
    }

    pub fn this_turn(&self) -> Totals {
        self.this_turn
    }

    pub fn this_game(&self) -> Totals {
        self.this_game
    }

    /// The combat damage that each commander has dealt them.
    pub fn commander_damage(&self) -> &[(ObjectId, i64)] {
        &self.commander_damage
    }

    pub(super) fn take_commander_damage(&mut self, commander: ObjectId, amount: i64) {
        match self.commander_damage.iter_mut().find(|(other, _)| *other == commander) {
            Some((_, total)) => *total = total.saturating_add(amount),
            None => self.commander_damage.push((commander, amount)),
        }
    }

    pub(super) fn count(&mut self, total: fn(&mut Totals) -> &mut i64, amount: i64) {
        for totals in [&mut self.this_turn, &mut self.this_game] {
            let count = total(totals);
            *count = count.saturating_add(amount);
        }
    }
}
