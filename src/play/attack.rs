//! Who can attack, and who can block whom.

use super::{Context, Scene, Traits};
use crate::effects::{Change, Marks};
use crate::table::{Entity, ObjectId};

/// Why a permanent cannot attack, block, or be targeted.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Barred {
    NotCreature,
    Tapped,
    SummoningSick,
    /// It has this mark, or for a block, the attacker has.
    Mark(Marks),
    /// An ability limits the blocks of the two. With the card that it is from.
    Limited(Option<ObjectId>),
    Protected(Option<ObjectId>),
}

impl Scene<'_> {
    /// A creature without haste that its controller has not had since their latest turn began.
    pub fn is_summoning_sick(&self, id: ObjectId) -> bool {
        let Some(traits) = self.now.of(id) else { return false };
        self.table.object(id).is_newly_controlled() && traits.is_creature() && !traits.has(Marks::HASTE)
    }

    pub fn can_attack(&self, id: ObjectId) -> Result<(), Barred> {
        self.can_ever_attack(id)?;
        if self.table.object(id).is_tapped() {
            return Err(Barred::Tapped);
        }
        if self.is_summoning_sick(id) { Err(Barred::SummoningSick) } else { Ok(()) }
    }

    /// Once its controller's next turn has begun.
    pub fn can_attack_next_turn(&self, id: ObjectId) -> Result<(), Barred> {
        self.can_ever_attack(id)?;
        let traits = self.traits(id);
        if traits.has(Marks::TEMPORARY) {
            return Err(Barred::Mark(Marks::TEMPORARY));
        }
        let object = self.table.object(id);
        let stays_tapped = object.is_tapped() && (traits.has(Marks::CANT_UNTAP) || object.counters().get("stun") > 0);
        if stays_tapped { Err(Barred::Mark(Marks::CANT_UNTAP)) } else { Ok(()) }
    }

    /// Whether it is tapped or new aside.
    pub fn can_ever_attack(&self, id: ObjectId) -> Result<(), Barred> {
        let traits = self.creature(id)?;
        if traits.has(Marks::DEFENDER) && !traits.has(Marks::IGNORES_DEFENDER) {
            return Err(Barred::Mark(Marks::DEFENDER));
        }
        if traits.has(Marks::CANT_ATTACK) { Err(Barred::Mark(Marks::CANT_ATTACK)) } else { Ok(()) }
    }

    /// Whether it can block anything now.
    pub fn can_block(&self, id: ObjectId) -> Result<(), Barred> {
        self.can_ever_block(id)?;
        if self.table.object(id).is_tapped() { Err(Barred::Tapped) } else { Ok(()) }
    }

    /// Whether it is tapped aside.
    pub fn can_ever_block(&self, id: ObjectId) -> Result<(), Barred> {
        if self.creature(id)?.has(Marks::CANT_BLOCK) { Err(Barred::Mark(Marks::CANT_BLOCK)) } else { Ok(()) }
    }

    /// Whether a creature that can block may block this attacker. An ability that cannot be worked out bars nothing.
    pub fn may_meet(&self, blocker: ObjectId, attacker: ObjectId) -> Result<(), Barred> {
        let attacking = self.traits(attacker);
        let blocking = self.traits(blocker);
        if attacking.has(Marks::UNBLOCKABLE) {
            return Err(Barred::Mark(Marks::UNBLOCKABLE));
        }
        if attacking.has(Marks::FLYING) && !blocking.has(Marks::FLYING | Marks::REACH) {
            return Err(Barred::Mark(Marks::FLYING));
        }
        for applied in &attacking.applied {
            if let Change::BlockedOnlyBy(filter) = &*applied.change
                && self.fits(Entity::Object(blocker), filter, &self.context_of(attacker)) == Some(false)
            {
                return Err(Barred::Limited(applied.source));
            }
        }
        for applied in &blocking.applied {
            if let Change::BlocksOnly(filter) = &*applied.change
                && self.fits(Entity::Object(attacker), filter, &self.context_of(blocker)) == Some(false)
            {
                return Err(Barred::Limited(applied.source));
            }
        }
        match self.protection(Entity::Object(attacker), blocker) {
            Some((source, true)) => Err(Barred::Protected(source)),
            _ => Ok(()),
        }
    }

    /// Whether that many creatures may block it together.
    pub fn may_be_blocked_by(&self, attacker: ObjectId, blockers: usize) -> Result<(), Barred> {
        let traits = self.traits(attacker);
        match blockers {
            1 if traits.has(Marks::MENACE) => Err(Barred::Mark(Marks::MENACE)),
            2.. if traits.has(Marks::ONE_BLOCKER) => Err(Barred::Mark(Marks::ONE_BLOCKER)),
            _ => Ok(()),
        }
    }

    /// The card that may protect something from a source, and whether it surely does.
    pub fn protection(&self, entity: Entity, from: ObjectId) -> Option<(Option<ObjectId>, bool)> {
        let mut possible = None;
        for applied in &self.traits_of(entity).applied {
            let Change::ProtectedFrom(filter) = &*applied.change else { continue };
            let context = Context::new(entity.object(), self.controller(entity)?);
            match self.fits(Entity::Object(from), filter, &context) {
                Some(true) => return Some((applied.source, true)),
                None => possible = Some((applied.source, false)),
                Some(false) => {}
            }
        }
        possible
    }

    /// For the abilities that an object has.
    pub fn context_of(&self, id: ObjectId) -> Context {
        let controller = self.table.object(id).controller().or(self.table.active());
        Context::new(Some(id), controller.unwrap_or(crate::table::PlayerId::new(0)))
    }

    fn creature(&self, id: ObjectId) -> Result<&Traits, Barred> {
        self.now.of(id).filter(|traits| traits.is_creature()).ok_or(Barred::NotCreature)
    }
}
