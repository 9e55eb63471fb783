//! Changes of zone.

use super::{Entity, Move, Object, ObjectId, Players, Role, Table, Visibility, ZoneId};

impl Table {
    /// In its new zone a card is a new object, so this builds one from the little that carries over, and puts it there.
    pub(super) fn move_object(&mut self, movement: &Move) {
        let id = movement.object;
        let from = self.object(id).zone;
        let leaves_field = self.layout.has_role(from, Role::Field);
        if leaves_field && from == movement.to {
            if let Some(controller) = movement.controller {
                self.gain_control(id, controller);
            }
            return;
        }
        if self.layout.is_phasing(from, movement.to) {
            return self.phase_in_or_out(id, movement.to);
        }
        if self.layout.has_role(from, Role::Stack) {
            self.stack.retain(|item| item.entry.card != Some(id));
        }
        if !leaves_field && !self.layout.has_role(movement.to, Role::Field) {
            self.lasting.retain(|lasting| lasting.on != Entity::Object(id));
        }
        *self.object_mut(id) = self.arrival(movement);
        let ceases_to_exist = leaves_field && self.object(id).is_token;
        let to = if ceases_to_exist { None } else { movement.to };
        self.put(id, to);
        self.object_mut(id).is_gone = to.is_none();
    }

    /// Phasing makes no new object, and lasts until its controller's next turn has begun.
    fn phase_in_or_out(&mut self, id: ObjectId, to: Option<ZoneId>) {
        let since_turn = self.object(id).since_turn;
        self.put(id, to);
        let object = self.object_mut(id);
        object.since_turn = since_turn;
        object.is_newly_controlled = false;
        object.damage = 0;
    }

    fn arrival(&self, movement: &Move) -> Object {
        let layout = &self.layout;
        let old = self.object(movement.object);
        let leaves_stack = layout.has_role(old.zone, Role::Stack);
        let mut new = Object {
            changed_card: old.changed_card,
            zone: old.zone,
            seen_by: old.seen_by,
            command_casts: old.command_casts,
            is_commander: old.is_commander,
            played_as_land: old.played_as_land && !layout.has_role(old.zone, Role::Field),
            is_tapped: movement.tapped,
            is_face_down: movement.face_down,
            is_newly_controlled: true,
            ..Object::new(old.printed_card, old.owner, old.is_token)
        };
        if layout.is_controlled(movement.to) {
            let kept_controller = if layout.is_controlled(old.zone) { old.controller } else { None };
            new.controller = movement.controller.or(kept_controller).or(old.owner);
            if leaves_stack {
                new.attached_to = old.attached_to;
                new.face = old.face;
            }
        }
        if leaves_stack && layout.has_role(movement.to, Role::Field) && old.is_face_down {
            new.is_face_down = true;
        }
        if layout.has_role(old.zone, Role::Command) && layout.has_role(movement.to, Role::Stack) {
            new.command_casts += 1;
        }
        if movement.revealed {
            new.seen_by = Players::ALL;
        } else if layout.has_role(movement.to, Role::Deck) {
            new.seen_by = Players::default();
        }
        new
    }

    /// Takes an object out of one zone's list and into another's. Whoever can see that zone sees it.
    pub(super) fn put(&mut self, id: ObjectId, to: Option<ZoneId>) {
        let from = self.object(id).zone;
        if self.layout.is_in_play(from) && !self.layout.is_in_play(to) {
            self.leave_field(id);
        }
        if let Some(from) = from {
            let members = &mut self.zone_mut(from).members;
            if let Some(at) = members.iter().rposition(|&member| member == id) {
                members.remove(at);
            }
        }
        let object = &mut self.objects[id.index()];
        object.zone = to;
        object.is_gone = false;
        object.since_turn = self.turn;
        let Some(to) = to else { return };
        self.zones[to.index()].members.push(id);
        let keeper = self.layout.zone(to).player;
        object.owner = object.owner.or(keeper);
        object.controller = keeper.or(object.controller).or(object.owner);
        match (self.layout.zone_kind(to).visibility, keeper) {
            (Visibility::Public, _) if !object.is_face_down => object.seen_by = Players::ALL,
            (Visibility::Owner, Some(keeper)) => object.seen_by.add(keeper),
            _ => {}
        }
    }

    /// What was attached to it is no longer, and it stops being a copy or its other face.
    fn leave_field(&mut self, id: ObjectId) {
        self.end_effects_of(id);
        for other in self.objects_in(Role::Field, None) {
            let other = self.object_mut(other);
            if other.attached_to == Some(id) {
                other.attached_to = None;
            }
        }
        let object = self.object_mut(id);
        object.stated = None;
        object.face = 0;
        let last_card = object.changed_card.take();
        // A token was never anything else, and is remembered as what it last was.
        if object.is_token && last_card.is_some() {
            object.printed_card = last_card;
        }
    }

    pub(super) fn move_unseen(&mut self, from: Option<ZoneId>, to: Option<ZoneId>) {
        if let Some(from) = from {
            let zone = self.zone_mut(from);
            // In a zone that nobody has counted, the card may be one more than we knew of.
            let is_one_we_count = zone.is_counted || zone.unseen > 0;
            if zone.at_least() > 0 && is_one_we_count {
                zone.unseen = zone.unseen.saturating_sub(1);
            }
        }
        if let Some(to) = to {
            let zone = self.zone_mut(to);
            zone.unseen = zone.unseen.saturating_add(1);
        }
    }
}
