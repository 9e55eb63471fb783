//! What a snapshot says of each object, besides where it is.

use crate::replay::facts::{SnapshotCard, SnapshotDamage, SnapshotOwner, SnapshotTapped};
use crate::replay::fold::Fold;
use crate::replay::fold::doubts::Quantity;
use crate::replay::{ObjectSnapshot, Stated, Topics};
use crate::table::{Action, CardId, Correction, Entity, ObjectId, PlayerId, Role};

impl Fold<'_> {
    pub(super) fn compare_object(&mut self, stated: &ObjectSnapshot, opens_turn: bool) {
        let id = stated.object;
        let is_on_field = self.table().is_in(id, Role::Field);
        let was_unreliable = self.doubts.unreliable.remove(&id);
        // Off the field, taps, counters and damage mean nothing.
        let is_silent = was_unreliable || !is_on_field;
        if let Some(card) = stated.card {
            self.compare_card(id, card, was_unreliable);
        }
        if let Some(owner) = stated.owner {
            self.compare_owner(id, owner, was_unreliable);
        }
        if let Some(tapped) = stated.tapped {
            self.compare_tapped(id, tapped, opens_turn, was_unreliable);
        }
        if let Some(counters) = &stated.counters {
            self.compare_counters(Entity::Object(id), counters, is_silent);
        }
        if let Some(damage) = stated.damage {
            self.compare_damage(id, damage, is_silent);
        }
        self.adopt_unlogged(stated);
        if is_on_field && !self.table().object(id).is_face_down() {
            self.correct(Correction::SeenByAll(id));
        }
    }

    /// A card may transform or become a copy, which no event says, so the fold takes the snapshot's word.
    fn compare_card(&mut self, id: ObjectId, card: Stated<CardId>, is_unreliable: bool) {
        let known = self.table().object(id).card();
        if known == Some(card.value) {
            return;
        }
        if let Some(known) = known
            && !is_unreliable
            && self.card_name(known) != self.card_name(card.value)
            && !self.replay.is_undefined(known)
            && !self.replay.is_undefined(card.value)
            && self.doubts.noted_names.insert((id, card.value))
        {
            self.doubts.noted_names.insert((id, known));
            let fact = SnapshotCard {
                card: id,
                stated: self.card_name(card.value).to_owned(),
                expected: self.card_name(known).to_owned(),
                earlier: self.audit().object(id).card_at,
            };
            self.note(fact.at(card.place));
        }
        // What was face down or in doubt may only now show what it always was.
        if self.table().is_in(id, Role::Field) && !is_unreliable && !self.table().object(id).is_face_down() {
            self.act(Action::Become { object: id, card: card.value });
        } else {
            self.correct(Correction::Card { object: id, card: Some(card.value) });
        }
        self.audit_mut().object_mut(id).card_at = Some(card.place);
    }

    fn compare_owner(&mut self, id: ObjectId, owner: Stated<PlayerId>, is_unreliable: bool) {
        let object = self.table().object(id);
        if object.owner() == Some(owner.value) {
            return;
        }
        // A token's owner, and any before the first event, was only presumed.
        let was_presumed = object.is_token() || is_unreliable || self.state.applied == 0;
        if let Some(known) = object.owner()
            && !was_presumed
            && self.doubts.noted_owners.insert(id)
        {
            let fact = SnapshotOwner {
                card: id,
                stated: self.player_id(owner.value),
                expected: self.player_id(known),
                earlier: self.audit().object(id).card_at,
            };
            self.note(fact.at(owner.place));
        }
        self.correct(Correction::Owner { object: id, player: owner.value });
    }

    fn compare_tapped(&mut self, id: ObjectId, tapped: Stated<bool>, opens_turn: bool, is_unreliable: bool) {
        let folded = self.table().object(id).is_tapped();
        let audit = self.audit().object(id);
        let differs = folded != tapped.value;
        if !differs && !audit.is_tap_assumed {
            return;
        }
        // A snapshot taken as a turn opens may come before or after its untap step.
        let is_untapped_early = opens_turn && !tapped.value && self.untaps_next(id);
        let may_untap_later = opens_turn && tapped.value && audit.is_tap_assumed;
        let is_explained = is_unreliable || audit.is_tap_assumed || is_untapped_early;
        if differs && !is_explained && self.table().is_in(id, Role::Field) {
            if !self.doubts.take_excuse(Topics::TAPS) {
                let earlier = audit.tapped_at.or(audit.zone_at);
                self.note(
                    SnapshotTapped { card: id, stated: tapped.value, expected: folded, earlier }.at(tapped.place),
                );
            }
            self.doubts.unreliable.insert(id);
        }
        self.act(Action::Tap { object: id, tapped: tapped.value });
        let audit = self.audit_mut().object_mut(id);
        audit.tapped_at = Some(tapped.place);
        audit.is_tap_assumed = is_untapped_early || may_untap_later || (is_unreliable && differs);
    }

    fn untaps_next(&self, id: ObjectId) -> bool {
        let Some(turn) = self.next_event().and_then(|next| next.opens) else { return false };
        turn.active.is_none() || turn.active == self.table().object(id).controller()
    }

    fn compare_damage(&mut self, id: ObjectId, damage: Stated<i64>, is_silent: bool) {
        let folded = self.table().object(id).damage();
        if folded == damage.value {
            return;
        }
        let has_worn_off = damage.value == 0 && self.next_event().is_none_or(|next| next.opens.is_some());
        if !is_silent && !has_worn_off && !self.doubts.accepts(Quantity::Damage(id), folded, damage.value) {
            self.note(SnapshotDamage { card: id, stated: damage.value, expected: folded }.at(damage.place));
        }
        self.correct(Correction::Damage { object: id, amount: damage.value });
    }

    /// What no event can say is taken from the snapshot without comment.
    fn adopt_unlogged(&mut self, stated: &ObjectSnapshot) {
        let object = stated.object;
        if let Some(player) = stated.controller {
            self.act(Action::GainControl { object, player });
        }
        if let Some(host) = stated.attached_to {
            self.act(Action::Attach { object, host });
        }
        if let Some(down) = stated.face_down {
            self.act(Action::TurnFace { object, down });
        }
    }
}
