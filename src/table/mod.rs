//! A position, and what changes it.
//!
//! A [`Table`] is plain data: cheap to clone, free to cross threads, and changed only through [`Table::apply`] and
//! [`Table::correct`]. It knows no file, no doubt, and nothing of what a card does, so it takes any action at its word.
//! The fold drives one from a log. A clone can be played on with actions that never happened.

mod action;
mod apply;
mod correct;
mod counters;
mod definition;
mod ids;
mod lasting;
mod layout;
mod moves;
mod object;
mod player;
#[cfg(test)]
pub mod tests;
mod zone;

use std::sync::Arc;

pub use action::{Action, Correction, Deed, Move, StackEntry, StackItem};
pub use counters::{Counters, counter_key};
pub use definition::{GameDefinition, PhaseKind, Role, Visibility, ZoneKind, ZoneOwner};
pub use ids::{CardId, Entity, ObjectId, PhaseId, PlayerId, Players, ZoneId};
pub use lasting::{DerivedTraits, Lasting, StatedTraits};
pub use layout::{Layout, Seat, ZoneInfo};
pub use object::Object;
pub use player::{Player, Totals};
pub use zone::Zone;

pub use crate::effects::Word;

#[derive(Debug, Clone)]
pub struct Table {
    layout: Arc<Layout>,
    turn: u32,
    phase: Option<PhaseId>,
    step: Option<Word>,
    active: Option<PlayerId>,
    players: Vec<Player>,
    objects: Vec<Object>,
    zones: Vec<Zone>,
    stack: Vec<StackItem>,
    combatants: Vec<ObjectId>,
    lasting: Vec<Lasting>,
}

impl Table {
    /// Before the game. Nothing is known: no life total, and not how many cards any zone has.
    pub fn new(layout: Arc<Layout>) -> Self {
        Self {
            turn: 0,
            phase: None,
            step: None,
            active: None,
            players: vec![Player::default(); layout.player_ids().count()],
            objects: Vec::new(),
            zones: vec![Zone::default(); layout.zones().len()],
            stack: Vec::new(),
            combatants: Vec::new(),
            lasting: Vec::new(),
            layout,
        }
    }

    /// A card or token that is nowhere yet. [`Action::Move`] puts it somewhere.
    pub fn add_object(&mut self, card: Option<CardId>, owner: Option<PlayerId>, is_token: bool) -> ObjectId {
        self.objects.push(Object::new(card, owner, is_token));
        ObjectId::new(self.objects.len() - 1)
    }

    pub fn layout(&self) -> &Layout {
        &self.layout
    }

    /// 0 before the game.
    pub fn turn(&self) -> u32 {
        self.turn
    }

    pub fn phase(&self) -> Option<PhaseId> {
        self.phase
    }

    pub fn step(&self) -> Option<&Word> {
        self.step.as_ref()
    }

    /// Whose turn it is.
    pub fn active(&self) -> Option<PlayerId> {
        self.active
    }

    pub fn player(&self, player: PlayerId) -> &Player {
        &self.players[player.index()]
    }

    pub fn object(&self, object: ObjectId) -> &Object {
        &self.objects[object.index()]
    }

    pub fn objects(&self) -> &[Object] {
        &self.objects
    }

    pub fn object_ids(&self) -> impl Iterator<Item = ObjectId> + use<> {
        (0..self.objects.len()).map(ObjectId::new)
    }

    pub fn zone(&self, zone: ZoneId) -> &Zone {
        &self.zones[zone.index()]
    }

    /// Bottom first.
    pub fn stack(&self) -> &[StackItem] {
        &self.stack
    }

    /// Where the item with this id is on the stack. With no id, the item of this card, or else the top one.
    pub fn height_of(&self, id: Option<&Word>, card: Option<ObjectId>) -> Option<usize> {
        match (id, card) {
            (Some(id), _) => self.stack.iter().rposition(|item| item.entry.id.as_ref() == Some(id)),
            (None, Some(card)) => {
                self.stack.iter().rposition(|item| item.entry.card.or(item.entry.source) == Some(card))
            }
            (None, None) => self.stack.len().checked_sub(1),
        }
    }

    /// All that have attacked or blocked in this combat, whether or not they are still in it.
    pub fn combatants(&self) -> &[ObjectId] {
        &self.combatants
    }

    pub fn counters(&self, on: Entity) -> &Counters {
        match on {
            Entity::Player(player) => self.player(player).counters(),
            Entity::Object(object) => self.object(object).counters(),
        }
    }

    pub fn is_in(&self, object: ObjectId, role: Role) -> bool {
        self.layout.has_role(self.object(object).zone(), role)
    }

    /// The objects in all zones of a role. With a player: those in their own zones, and theirs in shared ones.
    pub fn objects_in(&self, role: Role, player: Option<PlayerId>) -> Vec<ObjectId> {
        let mut found = Vec::new();
        for (info, zone) in self.layout.zones().iter().zip(&self.zones) {
            if info.role != Some(role) {
                continue;
            }
            if player.is_none() || info.player == player {
                found.extend_from_slice(zone.members());
            } else if info.player.is_none() {
                found.extend(zone.members().iter().filter(|&&object| self.object(object).controller() == player));
            }
        }
        found
    }

    /// Whether two sides are still in the game.
    pub fn is_contested(&self) -> bool {
        let mut living = self.layout.player_ids().filter(|&player| !self.player(player).has_lost());
        let Some(first) = living.next() else { return false };
        living.any(|other| !self.layout.same_side(first, other))
    }

    fn player_mut(&mut self, player: PlayerId) -> &mut Player {
        &mut self.players[player.index()]
    }

    fn object_mut(&mut self, object: ObjectId) -> &mut Object {
        &mut self.objects[object.index()]
    }

    fn zone_mut(&mut self, zone: ZoneId) -> &mut Zone {
        &mut self.zones[zone.index()]
    }

    fn change_counters(&mut self, on: Entity, change: impl FnOnce(&mut Counters)) {
        match on {
            Entity::Player(player) => change(&mut self.player_mut(player).counters),
            Entity::Object(object) => {
                let object = self.object_mut(object);
                change(&mut object.counters);
                object.has_had_loyalty |= object.counters.get("loyalty") > 0;
            }
        }
    }
}
