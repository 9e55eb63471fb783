//! Checks each object that an event names: that it exists, is where the event needs it, and has that name.

use super::Fold;
use crate::replay::facts::{MisplacedObject, NameDifference, OffFieldObject, UncreatedToken, UnknownObject};
use crate::replay::{Event, Mention, Movement, Origin, Statement, Topics};
use crate::source::Place;
use crate::table::{CardId, Correction, ObjectId, Role, ZoneId};

impl Fold<'_> {
    pub(super) fn check_mention(&mut self, event: &Event, mention: &Mention) {
        let id = mention.object;
        let is_subject = event.object == Some(id);
        let origin = match event.movement {
            Some(movement) if is_subject => Some(movement.from),
            _ => None,
        };
        if !self.audit().object(id).is_shown {
            let is_played = is_subject && matches!(event.statement, Statement::Cast { .. } | Statement::PlayLand);
            let origin =
                if origin.is_none() && is_played { self.played_from(event).map(Origin::Likely) } else { origin };
            self.bring_into_view(event, mention, origin);
        } else if let Some(Origin::Stated(from)) = origin {
            self.check_origin(event, mention, from);
        } else if mention.on_field {
            self.check_on_field(mention);
        } else if let Some(Origin::Likely(from)) = origin {
            let zone = self.table().object(id).zone();
            let may_be_elsewhere = zone.is_none_or(|zone| self.audit().zone(zone).has_lost_unseen_card);
            if may_be_elsewhere && self.table().zone(from).has_room() {
                self.reveal_in(id, from, mention.place);
            }
        }
        if let Some((card, place)) = mention.name {
            self.check_name(id, card, place);
        }
    }

    /// The first name stands, unless the file does not define that card.
    fn check_name(&mut self, id: ObjectId, card: CardId, place: Place) {
        match self.table().object(id).card() {
            Some(known) if known == card || self.card_name(known) == self.card_name(card) => {}
            Some(known) if !self.replay.is_undefined(known) => {
                if self.doubts.noted_names.insert((id, card)) && !self.doubts.unreliable.contains(&id) {
                    let fact = NameDifference {
                        card: id,
                        stated: self.card_name(card).to_owned(),
                        expected: self.card_name(known).to_owned(),
                        earlier: self.audit().object(id).card_at,
                    };
                    self.note(fact.at(place));
                }
            }
            _ => {
                self.correct(Correction::Card { object: id, card: Some(card) });
                self.audit_mut().object_mut(id).card_at = Some(place);
            }
        }
    }

    /// Where a card is played from: the hand, unless the MOVE that follows says otherwise, as after a cascade.
    fn played_from(&self, event: &Event) -> Option<ZoneId> {
        const FURTHEST_LOOK: usize = 100;
        let ahead = self.replay.events.iter().skip(self.state.applied).take(FURTHEST_LOOK);
        match ahead.filter(|later| later.object == event.object).find_map(|later| later.movement) {
            Some(Movement { from: Origin::Stated(zone), .. }) => Some(zone),
            _ => self.replay.zone_with(Role::Hand, event.player),
        }
    }

    /// An id not seen before is one of the unseen cards of a zone that it could come from.
    fn bring_into_view(&mut self, event: &Event, mention: &Mention, origin: Option<Origin>) {
        let id = mention.object;
        let field = self.replay.zone_with(Role::Field, event.player.or(event.actor));
        let presumed = match origin {
            Some(Origin::Created) => return,
            Some(Origin::Stated(zone) | Origin::Likely(zone)) => Some(zone),
            _ if mention.on_field || self.replay.object(id).token => field,
            // It is only spoken of, and could be any hidden card.
            _ if self.zones_with_unseen_cards().next().is_some() || self.has_room(field) => {
                self.audit_mut().object_mut(id).is_shown = true;
                return;
            }
            _ => None,
        };
        let mut found = if self.has_room(presumed) { presumed } else { None };
        if let (None, Some(Origin::Likely(likely))) = (found, origin) {
            let keeper = self.replay.zone(likely).player;
            found = self.zones_with_unseen_cards().find(|&other| self.replay.zone(other).player == keeper);
        }
        match found {
            Some(zone) => {
                self.reveal_in(id, zone, mention.place);
                if let (None, Some(player)) = (self.table().object(id).controller(), event.actor) {
                    self.correct(Correction::Controller { object: id, player });
                }
            }
            None => self.admit_unexplained(event, mention, presumed),
        }
        self.audit_mut().object_mut(id).is_tap_assumed = true;
    }

    fn has_room(&self, zone: Option<ZoneId>) -> bool {
        zone.is_some_and(|zone| self.table().zone(zone).has_room())
    }

    fn zones_with_unseen_cards(&self) -> impl Iterator<Item = ZoneId> {
        self.replay.zone_ids().filter(|&zone| self.table().zone(zone).unseen() > 0)
    }

    /// The id is most likely a slip for another, which the event has then not touched.
    fn admit_unexplained(&mut self, event: &Event, mention: &Mention, presumed: Option<ZoneId>) {
        let card = mention.object;
        let name = presumed.map(|zone| self.zone_name(zone)).unwrap_or_default();
        let earlier = presumed.and_then(|zone| self.audit().zone(zone).changed_at);
        if !self.replay.object(card).token {
            self.note(UnknownObject { card, name, earlier }.at(mention.place));
        } else if event.obscures.has(Topics::ZONES) || !self.doubts.take_excuse(Topics::ZONES) {
            self.note(UncreatedToken { card, name, stated: None, earlier }.at(mention.place));
        }
        self.doubts.unexplained.insert(card);
        self.doubts.unreliable.insert(card);
        self.relocate_unlogged(card, presumed, mention.place);
        self.excuse(touched_by(event));
    }

    fn check_origin(&mut self, event: &Event, mention: &Mention, from: ZoneId) {
        let id = mention.object;
        let object = self.table().object(id);
        let was = object.zone();
        let earlier = self.audit().object(id).zone_at;
        let ceased_on_the_way = object.is_token() && object.is_gone() && !self.replay.has_role(Some(from), Role::Field);
        if ceased_on_the_way || self.accept_zone(id, from, mention.place) {
            self.doubts.alternative_zones.remove(&id);
            return;
        }
        let expected = was.map(|zone| self.zone_name(zone));
        self.note(MisplacedObject { card: id, stated: self.zone_name(from), expected, earlier }.at(event.place));
        // Either the zone or the id is wrong. If it is the id, this object has not moved and another has.
        self.doubts.suspect_zone(id, was);
        self.excuse(Topics::ZONES);
    }

    fn check_on_field(&mut self, mention: &Mention) {
        let id = mention.object;
        if self.table().is_in(id, Role::Field) {
            return;
        }
        let object = self.table().object(id);
        let Some(field) = self.replay.zone_with(Role::Field, object.controller()) else { return };
        let expected = object.zone().map(|zone| self.zone_name(zone));
        let earlier = self.audit().object(id).zone_at;
        if self.accept_zone(id, field, mention.place) {
            return;
        }
        self.note(OffFieldObject { card: id, stated: self.zone_name(field), expected, earlier }.at(mention.place));
        self.doubts.suspect_zone(id, Some(field));
        self.excuse(Topics::TAPS | Topics::COUNTERS | Topics::DAMAGE);
    }
}

/// What stays undone when an event names the wrong object.
fn touched_by(event: &Event) -> Topics {
    let mut topics = match event.statement {
        Statement::Tap { .. } => Topics::TAPS,
        Statement::Counters { .. } => Topics::COUNTERS,
        Statement::Damage { .. } => Topics::DAMAGE,
        Statement::Cast { .. } | Statement::PlayLand | Statement::Push(_) => Topics::ZONES | Topics::STACK,
        _ => Topics::NONE,
    };
    if event.movement.is_some() {
        topics |= Topics::ZONES | Topics::STACK;
    }
    topics
}
