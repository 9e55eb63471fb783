//! Which permanents are tapped to pay for a line of plays.
//!
//! A player who plans two spells taps for the first with the second in mind. So each payment is worked out afresh
//! together with the earlier ones of its turn.

use super::{Position, Source};
use crate::mana::{ManaCost, pay};
use crate::table::{Action, ObjectId, PlayerId};

/// What has been paid so far.
#[derive(Clone, Default)]
pub(super) struct Paid {
    player: Option<PlayerId>,
    mana: ManaCost,
    with: Vec<(ObjectId, Source)>,
}

/// The mana that a player has for a further play.
pub struct Purse {
    spent: ManaCost,
    /// Those that are best kept come first.
    sources: Vec<(ObjectId, Source)>,
}

impl Purse {
    pub fn can_pay(&self, cost: &ManaCost) -> bool {
        cost.mana_value() <= self.total() && is_enough(&self.sources, &self.with(cost))
    }

    pub fn total(&self) -> u32 {
        let all = self.sources.iter().map(|(_, source)| source.makes.amount()).fold(0, u32::saturating_add);
        all.saturating_sub(self.spent.mana_value())
    }

    /// The same, for an ability that taps one of its sources.
    pub fn without(&self, id: ObjectId) -> Self {
        let sources = self.sources.iter().filter(|(other, _)| *other != id).cloned().collect();
        Self { spent: self.spent.clone(), sources }
    }

    fn with(&self, cost: &ManaCost) -> ManaCost {
        let mut total = self.spent.clone();
        total.absorb(cost);
        total
    }
}

fn is_enough(sources: &[(ObjectId, Source)], cost: &ManaCost) -> bool {
    pay(cost, sources.iter().map(|(_, source)| &*source.makes), 0).is_ok()
}

impl Position<'_> {
    /// Only sources that are understood, and that cost nothing but their tap, count.
    pub fn purse(&self, player: PlayerId) -> Purse {
        let scene = self.scene();
        let mut sources = scene.ready_sources(player);
        let is_plain = |source: &Source| source.is_self_sufficient && !source.is_guess && !source.is_used_up;
        // One that came with a spell of this line could otherwise pay for itself.
        sources.retain(|(id, source)| is_plain(source) && !self.has_cast(*id));
        let mut spent = ManaCost::default();
        if self.paid.player == Some(player) {
            sources.extend(self.paid.with.iter().filter(|(id, _)| scene.now.of(*id).is_some()).cloned());
            spent = self.paid.mana.clone();
        }
        sources.sort_by_key(|(id, source)| {
            (!scene.traits(*id).is_creature(), std::cmp::Reverse(source.makes.colors().count()))
        });
        Purse { spent, sources }
    }

    fn has_cast(&self, id: ObjectId) -> bool {
        let object = self.table().object(id);
        let is_land = self.scene().traits(id).is(crate::effects::Types::LAND);
        !is_land && object.since_turn() == self.table().turn() && self.paid.player == object.controller()
    }

    pub fn pay(&mut self, player: PlayerId, cost: &ManaCost) {
        if cost.mana_value() == 0 {
            return;
        }
        let purse = self.purse(player);
        let mana = purse.with(cost);
        let mut with = purse.sources;
        let mut next = 0;
        while next < with.len() {
            let source = with.remove(next);
            if !is_enough(&with, &mana) {
                with.insert(next, source);
                next += 1;
            }
        }
        let earlier = std::mem::take(&mut self.paid);
        for (object, _) in earlier.with.iter().filter(|_| earlier.player == Some(player)) {
            self.act(Action::Tap { object: *object, tapped: false });
        }
        for (object, _) in &with {
            self.act(Action::Tap { object: *object, tapped: true });
        }
        self.paid = Paid { player: Some(player), mana, with };
    }
}
