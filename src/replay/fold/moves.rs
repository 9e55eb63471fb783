//! Objects coming into view, changing zones and leaving the game.

use super::Fold;
use crate::replay::{
    Event, Fact, Movement, Object, ObjectId, Origin, PlayerId, Players, Role, Topics, Visibility, ZoneId,
};
use crate::source::Place;

impl Fold<'_> {
    /// Puts an object in a zone, or in none. It keeps its taps and counters.
    pub(super) fn relocate(&mut self, id: ObjectId, to: Option<ZoneId>, place: Place) {
        let replay = self.replay;
        if replay.has_role(self.state.object(id).zone, Role::Field) && !replay.has_role(to, Role::Field) {
            self.leave_field(id);
        }
        let state = self.state();
        let object = &mut state.objects[id.index()];
        if let Some(from) = object.zone {
            let zone = &mut state.zones[from.index()];
            zone.members.iter().rposition(|&member| member == id).map(|at| zone.members.remove(at));
            zone.changed_at = Some(place);
        }
        (object.known, object.gone, object.zone, object.zone_at) = (true, false, to, Some(place));
        object.since_turn = state.turn;
        let Some(to) = to else { return };
        let zone = &mut state.zones[to.index()];
        zone.members.push(id);
        zone.changed_at = Some(place);
        let keeper = replay.zone(to).player;
        object.owner = object.owner.or(keeper);
        object.controller = keeper.or(object.controller).or(object.owner);
        match (replay.zone_kind(to).visibility, keeper) {
            (Visibility::Public, _) if !object.face_down => object.seen_by = Players::ALL,
            (Visibility::Owner, Some(keeper)) => object.seen_by.add(keeper),
            _ => {}
        }
    }

    /// What was attached to it is no longer, and it stops being a copy or its other face.
    fn leave_field(&mut self, id: ObjectId) {
        let attached: Vec<ObjectId> = self
            .state
            .objects_in(self.replay, Role::Field, None)
            .filter(|&other| self.state.object(other).attached_to == Some(id))
            .collect();
        for other in attached {
            self.state().objects[other.index()].attached_to = None;
        }
        let object = &mut self.state().objects[id.index()];
        // A token was never anything else, and is remembered as what it last was.
        if let Some(printed) = object.printed_card.take()
            && !object.token
            && let Some(last) = object.card.replace(printed)
        {
            // A log may go on calling it by either name.
            self.doubts.names.insert((id, last));
        }
    }

    /// As `relocate`, for a move that the log left out. What arrives so has not been there long.
    pub(super) fn relocate_unlogged(&mut self, id: ObjectId, to: Option<ZoneId>, place: Place) {
        self.relocate(id, to, place);
        self.state().objects[id.index()].fresh = true;
    }

    /// One of a zone's unseen cards turns out to be this object.
    pub(super) fn reveal_in(&mut self, id: ObjectId, zone: ZoneId, place: Place) {
        let was = self.state.object(id).zone;
        let state = self.state();
        if let Some(was) = was {
            state.zones[was.index()].unseen = state.zone(was).unseen.saturating_add(1);
        }
        let changed_at = state.zone(zone).changed_at;
        self.relocate(id, Some(zone), place);
        let zone = &mut self.state().zones[zone.index()];
        zone.unseen -= i64::from(zone.unseen > 0);
        zone.changed_at = changed_at;
    }

    /// Whether it is no new fault for the file to say that a known object is in a zone. If so, it now is.
    pub(super) fn locate(&mut self, id: ObjectId, zone: ZoneId, place: Place) -> bool {
        let object = self.state.object(id);
        if object.zone == Some(zone) {
            return true;
        }
        let may_have_left = object.zone.map_or(!object.gone, |was| self.state.zone(was).blurred);
        if may_have_left && self.state.zone(zone).has_room() {
            self.reveal_in(id, zone, place);
            return true;
        }
        let was = object.zone;
        let agrees = self.doubts.zones.get(&id) == Some(&Some(zone))
            || self.doubts.ghosts.contains(&id)
            || self.take_excuse(Topics::ZONES);
        if agrees {
            self.doubts.zones.insert(id, was);
            self.doubts.shaken.insert(id);
            self.relocate_unlogged(id, Some(zone), place);
        }
        agrees
    }

    pub(super) fn apply_move(&mut self, event: &Event, movement: &Movement) {
        let Some(id) = event.object else { return self.move_unseen(event, movement) };
        let replay = self.replay;
        let object = self.state.object(id);
        let (from, token) = (object.zone, object.token || (movement.from == Origin::Created && !object.known));
        if object.gone
            && object.token
            && !replay.has_role(movement.to, Role::Field)
            && !self.doubts.zones.contains_key(&id)
        {
            return;
        }
        let controller = movement.controller.or(event.player.filter(|_| movement.implied));
        if from == movement.to && replay.has_role(from, Role::Field) {
            return controller.into_iter().for_each(|controller| self.change_control(id, controller));
        }
        let goes = |start, end| replay.has_role(from, start) && replay.has_role(movement.to, end);
        if goes(Role::Field, Role::PhasedOut) || goes(Role::PhasedOut, Role::Field) {
            return self.phase(id, movement.to, event.place);
        }
        if replay.has_role(from, Role::Stack) {
            self.state().stack.retain(|item| item.entry.card != Some(id));
        }
        let stays_controlled = [Role::Field, Role::Stack].iter().any(|&role| replay.has_role(movement.to, role));
        let keeps_controller = replay.has_role(from, Role::Stack) || replay.has_role(from, Role::Field);
        let fallback = event.actor.or(self.state.active).filter(|_| stays_controlled);
        let object = &mut self.state().objects[id.index()];
        let resolves_face_down =
            object.face_down && replay.has_role(from, Role::Stack) && replay.has_role(movement.to, Role::Field);
        let owner = object.owner.or(movement.owner).or(controller).or(fallback);
        *object = Object {
            owner,
            controller: if stays_controlled {
                controller.or(object.controller.filter(|_| keeps_controller)).or(owner)
            } else {
                owner
            },
            token,
            tapped: movement.tapped,
            face_down: movement.face_down || resolves_face_down,
            fresh: true,
            seen_by: if movement.revealed { Players::ALL } else { object.seen_by },
            command_casts: object.command_casts
                + u32::from(replay.has_role(from, Role::Command) && replay.has_role(movement.to, Role::Stack)),
            played_as_land: object.played_as_land && !replay.has_role(from, Role::Field),
            attached_to: object.attached_to.filter(|_| replay.has_role(from, Role::Stack) && stays_controlled),
            card: object.card,
            card_at: object.card_at,
            printed_card: object.printed_card,
            zone: object.zone,
            ..Object::default()
        };
        if replay.has_role(movement.to, Role::Deck) && !movement.revealed {
            object.seen_by = Players::default();
        }
        // What was made outside the field is a card, conjured or copied, and lasts.
        object.token &= replay.object(id).token || from.is_some() || stays_controlled;
        let ceases = object.token && replay.has_role(from, Role::Field);
        let to = movement.to.filter(|_| !ceases);
        self.relocate(id, to, event.place);
        self.state().objects[id.index()].gone = to.is_none();
        self.check_cap(event, to);
    }

    /// Phasing makes no new object, and lasts until its controller's next turn has begun.
    fn phase(&mut self, id: ObjectId, to: Option<ZoneId>, place: Place) {
        let since_turn = self.state.object(id).since_turn;
        self.relocate(id, to, place);
        let object = &mut self.state().objects[id.index()];
        object.since_turn = since_turn;
        object.fresh = false;
        object.damage = 0;
    }

    fn move_unseen(&mut self, event: &Event, movement: &Movement) {
        if let Origin::Stated(from) | Origin::Likely(from) = movement.from {
            let zone = &mut self.state().zones[from.index()];
            if zone.at_least() > 0 {
                zone.unseen = zone.unseen.saturating_sub(i64::from(!zone.open || zone.unseen > 0));
                (zone.blurred, zone.changed_at) = (true, Some(event.place));
            } else if !zone.open && !self.take_excuse(Topics::ZONES) {
                let fact = Fact::new("empty_zone", event.place).named(&*self.replay.zone(from).name);
                self.facts.push(fact.earlier(self.state.zone(from).changed_at));
                self.excuse(Topics::ZONES);
            }
        }
        if let Some(to) = movement.to {
            let zone = &mut self.state().zones[to.index()];
            (zone.unseen, zone.changed_at) = (zone.unseen.saturating_add(1), Some(event.place));
        }
        self.check_cap(event, movement.to);
    }

    fn check_cap(&mut self, event: &Event, zone: Option<ZoneId>) {
        let Some((zone, cap)) = zone.and_then(|zone| Some((zone, self.replay.zone_kind(zone).cap?))) else { return };
        let count = self.state.zone(zone).at_least();
        if count > cap {
            let info = self.replay.zone(zone);
            let fact = Fact::new("full_zone", event.place).named(&*info.name).player(info.player);
            self.facts.push(fact.object(event.object).values(count, cap));
        }
    }

    pub(super) fn change_control(&mut self, id: ObjectId, controller: PlayerId) {
        if self.state.object(id).controller != Some(controller) {
            let object = &mut self.state().objects[id.index()];
            object.fresh |= object.controller.is_some();
            object.controller = Some(controller);
            // It leaves combat.
            object.attacking = false;
            object.attack_target = None;
            object.blocks = false;
            object.blocking.clear();
        }
    }

    /// If the game goes on, the cards and stack items of those who lost leave it, and what they took goes back.
    pub(super) fn remove_losers(&mut self) {
        if self.leaving.is_empty() || !self.goes_on() {
            return;
        }
        let (replay, leaving) = (self.replay, std::mem::take(&mut self.leaving));
        let leaves = |player: Option<PlayerId>| player.is_some_and(|player| leaving.contains(&player));
        self.state().stack.retain(|item| !leaves(item.entry.controller));
        for id in replay.object_ids() {
            let object = self.state.object(id);
            if leaves(object.owner) {
                let place = object.owner.and_then(|owner| self.state.player(owner).lost_at).unwrap_or_default();
                self.relocate(id, None, place);
                self.state().objects[id.index()].gone = true;
            } else if leaves(object.controller)
                && let Some(owner) = object.owner
            {
                self.change_control(id, owner);
            }
        }
        for zone in replay.zone_ids().filter(|&zone| leaves(replay.zone(zone).player)) {
            self.state().zones[zone.index()].unseen = 0;
        }
    }

    /// Whether two sides are still in the game.
    pub(super) fn goes_on(&self) -> bool {
        let mut living = self.replay.player_ids().filter(|&player| self.state.player(player).lost_at.is_none());
        living.next().is_some_and(|first| living.any(|other| !self.replay.same_side(first, other)))
    }
}
