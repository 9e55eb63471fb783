//! Objects coming into view, changing zones and leaving the game.

use super::Fold;
use crate::replay::facts::{EmptyZone, FullZone};
use crate::replay::{Event, Movement, ObjectAudit, Origin, Topics};
use crate::source::Place;
use crate::table::{Action, Correction, Move, ObjectId, PlayerId, Role, ZoneId};

impl Fold<'_> {
    /// Makes the move that an event states.
    ///
    /// The table needs to know an object's owner and whether it is a token, and a log often shows those only with the
    /// object's first move. So they are worked out from the event first, and then the table moves it.
    pub(super) fn apply_move(&mut self, event: &Event, movement: &Movement) {
        let Some(id) = event.object else { return self.move_unseen(event, movement) };
        let replay = self.replay;
        let object = self.table().object(id);
        let from = object.zone();
        // Many logs go on to put a dead token in the graveyard, and then nowhere.
        let has_ceased = object.is_token() && object.is_gone() && !self.doubts.alternative_zones.contains_key(&id);
        if has_ceased && !replay.has_role(movement.to, Role::Field) {
            return;
        }
        let mover = if movement.implied { event.player } else { None };
        let controller = movement.controller.or(mover);
        let action = Action::Move(Move {
            controller,
            tapped: movement.tapped,
            face_down: movement.face_down,
            revealed: movement.revealed,
            ..Move::new(id, movement.to)
        });
        if from == movement.to && replay.has_role(from, Role::Field) {
            return self.act(action);
        }
        if replay.layout.is_phasing(from, movement.to) {
            self.act(action);
            return self.record_arrival(id, from, event.place);
        }

        self.settle_token(id, movement);
        let is_controlled = replay.layout.is_controlled(movement.to);
        let likely_owner = if is_controlled { event.actor.or(self.table().active()) } else { None };
        self.presume_owner(id, movement.owner.or(controller).or(likely_owner));
        self.remember_changed_name(id, movement.to);
        self.act(action);

        let audit = self.audit_mut().object_mut(id);
        *audit = ObjectAudit { card_at: audit.card_at, ..ObjectAudit::default() };
        self.record_arrival(id, from, event.place);
        if let Some(to) = self.table().object(id).zone() {
            self.check_cap(event, to);
        }
    }

    /// What comes from nowhere is a token. But what is made outside the field is a card, conjured or copied, and lasts.
    fn settle_token(&mut self, id: ObjectId, movement: &Movement) {
        let object = self.table().object(id);
        let is_created = movement.from == Origin::Created && !self.audit().object(id).is_shown;
        let is_conjured =
            !self.replay.object(id).token && object.zone().is_none() && !self.replay.layout.is_controlled(movement.to);
        let is_token = (object.is_token() || is_created) && !is_conjured;
        if is_token != object.is_token() {
            self.correct(Correction::Token { object: id, is_token });
        }
    }

    pub(super) fn presume_owner(&mut self, object: ObjectId, player: Option<PlayerId>) {
        if let Some(player) = player
            && self.table().object(object).owner().is_none()
        {
            self.correct(Correction::Owner { object, player });
        }
    }

    /// A card that was a copy or its other face may go on being called by either name, once it has left the field.
    fn remember_changed_name(&mut self, id: ObjectId, to: Option<ZoneId>) {
        let object = self.table().object(id);
        if let Some(card) = object.card()
            && object.printed_card() != Some(card)
            && !object.is_token()
            && !self.replay.layout.is_in_play(to)
        {
            self.doubts.noted_names.insert((id, card));
        }
    }

    fn record_arrival(&mut self, id: ObjectId, from: Option<ZoneId>, place: Place) {
        let to = self.table().object(id).zone();
        let audit = self.audit_mut();
        for zone in [from, to].into_iter().flatten() {
            audit.zone_mut(zone).changed_at = Some(place);
        }
        let object = audit.object_mut(id);
        object.is_shown = true;
        object.zone_at = Some(place);
    }

    /// Takes the file's word for where an object is. It keeps its taps and counters.
    fn relocate(&mut self, object: ObjectId, zone: Option<ZoneId>, place: Place) {
        let from = self.table().object(object).zone();
        self.remember_changed_name(object, zone);
        self.correct(Correction::Zone { object, zone });
        self.record_arrival(object, from, place);
    }

    /// Likewise, where the log left a move out. What arrives so has not been there long.
    pub(super) fn relocate_unlogged(&mut self, object: ObjectId, zone: Option<ZoneId>, place: Place) {
        self.relocate(object, zone, place);
        self.correct(Correction::NewlyControlled { object, is_new: true });
    }

    /// One of a zone's unseen cards turns out to be this object. If it was thought to be elsewhere, another card is.
    pub(super) fn reveal_in(&mut self, id: ObjectId, zone: ZoneId, place: Place) {
        if let Some(was) = self.table().object(id).zone() {
            self.correct(Correction::Unseen { zone: was, more: 1 });
        }
        let changed_at = self.audit().zone(zone).changed_at;
        self.relocate(id, Some(zone), place);
        self.audit_mut().zone_mut(zone).changed_at = changed_at;
        if self.table().zone(zone).unseen() > 0 {
            self.correct(Correction::Unseen { zone, more: -1 });
        }
    }

    /// Whether it is no new fault for the file to say that a known object is in a zone. If so, it now is.
    pub(super) fn accept_zone(&mut self, id: ObjectId, zone: ZoneId, place: Place) -> bool {
        let object = self.table().object(id);
        let was = object.zone();
        if was == Some(zone) {
            return true;
        }
        let may_have_left = match was {
            Some(was) => self.audit().zone(was).has_lost_unseen_card,
            None => !object.is_gone(),
        };
        if may_have_left && self.table().zone(zone).has_room() {
            self.reveal_in(id, zone, place);
            return true;
        }
        let is_accepted = self.doubts.alternative_zones.get(&id) == Some(&Some(zone))
            || self.doubts.unexplained.contains(&id)
            || self.doubts.take_excuse(Topics::ZONES);
        if is_accepted {
            self.doubts.suspect_zone(id, was);
            self.relocate_unlogged(id, Some(zone), place);
        }
        is_accepted
    }

    fn move_unseen(&mut self, event: &Event, movement: &Movement) {
        let from = movement.from.zone();
        if let Some(from) = from {
            self.record_unseen_departure(from, event.place);
        }
        self.act(Action::MoveUnseen { from, to: movement.to });
        if let Some(to) = movement.to {
            self.audit_mut().zone_mut(to).changed_at = Some(event.place);
            self.check_cap(event, to);
        }
    }

    fn record_unseen_departure(&mut self, from: ZoneId, place: Place) {
        let zone = self.table().zone(from);
        if zone.at_least() > 0 {
            let audit = self.audit_mut().zone_mut(from);
            audit.has_lost_unseen_card = true;
            audit.changed_at = Some(place);
        } else if zone.is_counted() && !self.doubts.take_excuse(Topics::ZONES) {
            self.note(EmptyZone { name: self.zone_name(from), earlier: self.audit().zone(from).changed_at }.at(place));
            self.excuse(Topics::ZONES);
        }
    }

    fn check_cap(&mut self, event: &Event, zone: ZoneId) {
        let Some(cap) = self.replay.zone_kind(zone).cap else { return };
        let count = self.table().zone(zone).at_least();
        if count > cap {
            let player = self.replay.zone(zone).player;
            let fact =
                FullZone { name: self.zone_name(zone), player, card: event.object, stated: count, expected: cap };
            self.note(fact.at(event.place));
        }
    }

    /// Those who have lost leave, if the game goes on without them.
    pub(super) fn remove_losers(&mut self) {
        if self.leaving.is_empty() || !self.table().is_contested() {
            return;
        }
        for player in std::mem::take(&mut self.leaving) {
            let place = self.audit().player(player).lost_at.unwrap_or_default();
            for id in self.replay.object_ids() {
                if self.table().object(id).owner() == Some(player) {
                    self.relocate(id, None, place);
                }
            }
            self.act(Action::Leave(player));
        }
    }
}
