//! Where a snapshot puts each object, and how many cards it counts in each zone.

use rustc_hash::FxHashSet;

use crate::replay::facts::{ObjectInTwoZones, SnapshotCount, SnapshotZone, UncreatedToken};
use crate::replay::fold::Fold;
use crate::replay::fold::doubts::Quantity;
use crate::replay::{Snapshot, Stated, Topics, ZoneSnapshot};
use crate::source::Place;
use crate::table::{Correction, ObjectId, Role, ZoneId};

/// Where one snapshot puts objects. It can say so twice: in a zone's list, and in the object's own entry.
struct Placements {
    /// In the snapshot's order.
    objects: Vec<ObjectId>,
    /// By object.
    zones: Vec<Option<Stated<ZoneId>>>,
    /// Those that it has been found to put in two places.
    contradicted: FxHashSet<ObjectId>,
}

impl Placements {
    fn zone_of(&self, object: ObjectId) -> Option<Stated<ZoneId>> {
        self.zones[object.index()]
    }

    fn add(&mut self, object: ObjectId, zone: Stated<ZoneId>) {
        self.objects.push(object);
        self.zones[object.index()] = Some(zone);
    }
}

impl Fold<'_> {
    /// Objects come first, so that a misplaced card does not also show as two wrong counts.
    pub(super) fn compare_zones(&mut self, snapshot: &Snapshot) {
        let placements = self.placements(snapshot);
        let facts_before = self.facts.len();
        for &id in &placements.objects {
            if let Some(zone) = placements.zone_of(id) {
                self.compare_zone_of(id, zone);
            }
        }
        for zone in &snapshot.zones {
            if zone.count.is_some() || snapshot.damaged {
                continue;
            }
            let members = self.table().zone(zone.zone).members().iter().copied();
            let unlisted: Vec<ObjectId> = members.filter(|&id| placements.zone_of(id).is_none()).collect();
            for id in unlisted {
                self.drop_unlisted(id, zone, snapshot);
            }
        }
        let is_explained = self.facts.len() > facts_before || snapshot.damaged;
        for zone in &snapshot.zones {
            self.compare_count(zone, is_explained);
        }
    }

    fn placements(&mut self, snapshot: &Snapshot) -> Placements {
        let mut placements = Placements {
            objects: Vec::with_capacity(snapshot.objects.len()),
            zones: vec![None; self.replay.objects.len()],
            contradicted: FxHashSet::default(),
        };
        for zone in &snapshot.zones {
            for member in &zone.members {
                let id = member.value;
                let listed = Stated { value: zone.zone, place: member.place };
                if placements.zone_of(id).is_none() {
                    placements.add(id, listed);
                } else if placements.contradicted.insert(id) {
                    let own_entry = snapshot.objects.iter().find(|object| object.object == id);
                    let own_word = own_entry.and_then(|object| object.zone).map(|zone| zone.value);
                    self.choose_between(&mut placements, id, listed, own_word);
                }
            }
        }
        for object in &snapshot.objects {
            let id = object.object;
            let Some(zone) = object.zone else { continue };
            match placements.zone_of(id) {
                Some(listed) if listed.value == zone.value => {}
                Some(_) => {
                    if placements.contradicted.insert(id) {
                        self.choose_between(&mut placements, id, zone, None);
                    }
                }
                None => {
                    self.check_list_lacks(snapshot, id, zone);
                    placements.add(id, zone);
                }
            }
        }
        placements
    }

    /// Of two places for one object the first is believed, unless the table, or else `own_word`, has it in the second.
    fn choose_between(
        &mut self,
        placements: &mut Placements,
        id: ObjectId,
        second: Stated<ZoneId>,
        own_word: Option<ZoneId>,
    ) {
        let Some(first) = placements.zone_of(id) else { return };
        let witness = self.table().object(id).zone().or(own_word);
        let is_second = witness == Some(second.value) && second.value != first.value;
        let (right, wrong) = if is_second { (second, first) } else { (first, second) };
        let fact = ObjectInTwoZones {
            card: id,
            stated: Some(self.zone_name(wrong.value)),
            expected: self.zone_name(right.value),
            earlier: right.place,
        };
        self.note(fact.at(wrong.place));
        placements.zones[id.index()] = Some(right);
        self.doubts.alternative_zones.insert(id, Some(wrong.value));
    }

    /// The object's entry puts it in a zone, and no list has it. That is a fault if the zone's list is a full one.
    fn check_list_lacks(&mut self, snapshot: &Snapshot, id: ObjectId, zone: Stated<ZoneId>) {
        if snapshot.damaged || self.replay.has_role(Some(zone.value), Role::Stack) {
            return;
        }
        if let Some(list) = snapshot.zones.iter().rfind(|list| list.zone == zone.value && list.count.is_none()) {
            let expected = self.zone_name(zone.value);
            self.note(ObjectInTwoZones { card: id, stated: None, expected, earlier: zone.place }.at(list.place));
        }
    }

    fn compare_zone_of(&mut self, id: ObjectId, stated: Stated<ZoneId>) {
        let object = self.table().object(id);
        let folded = object.zone();
        let is_dead_token = object.is_token() && object.is_gone();
        if folded == Some(stated.value) || (is_dead_token && !self.replay.has_role(Some(stated.value), Role::Field)) {
            return;
        }
        let audit = self.audit().object(id);
        if !audit.is_shown && self.table().zone(stated.value).has_room() {
            self.reveal_in(id, stated.value, stated.place);
            self.doubts.unreliable.insert(id);
            return;
        }
        if self.accept_zone(id, stated.value, stated.place) {
            return;
        }
        let zone = Some(self.zone_name(stated.value));
        let earlier = audit.zone_at;
        if !audit.is_shown && self.replay.object(id).token {
            self.note(UncreatedToken { card: id, name: "new".to_owned(), stated: zone, earlier }.at(stated.place));
        } else {
            let name = if audit.is_shown { "moved" } else { "new" };
            let expected = folded.map(|zone| self.zone_name(zone));
            self.note(SnapshotZone { card: id, name, stated: zone, expected, earlier }.at(stated.place));
        }
        if !audit.is_shown {
            self.doubts.unexplained.insert(id);
        }
        self.take_word(id, Some(stated.value), stated.place);
    }

    fn take_word(&mut self, id: ObjectId, zone: Option<ZoneId>, place: Place) {
        if self.table().is_in(id, Role::Stack) {
            let stranded = self.state.table.stack().iter().filter(|item| item.entry.card == Some(id));
            self.doubts.stack_ids.extend(stranded.filter_map(|item| item.entry.id.clone()));
        }
        self.doubts.suspect_zone(id, self.table().object(id).zone());
        self.relocate_unlogged(id, zone, place);
    }

    /// The table has an object in a zone whose full list lacks it, and the snapshot puts it nowhere else.
    fn drop_unlisted(&mut self, id: ObjectId, zone: &ZoneSnapshot, snapshot: &Snapshot) {
        // An earlier fault may have left it in one of two places, and the snapshot may not rule the other out.
        let alternative = self.doubts.alternative_zones.get(&id).copied();
        let is_fully_listed =
            |zone: ZoneId| snapshot.zones.iter().any(|list| list.zone == zone && list.count.is_none());
        let is_at_alternative = alternative.is_some_and(|alternative| !alternative.is_some_and(is_fully_listed));
        let likely_zone = match alternative {
            Some(Some(alternative)) if is_at_alternative => Some(alternative),
            _ => self.zone_with_surplus(id, snapshot),
        };
        if self.audit().zone(zone.zone).has_lost_unseen_card {
            self.correct(Correction::Unseen { zone: zone.zone, more: 1 });
        } else if !is_at_alternative
            && !self.doubts.unexplained.contains(&id)
            && !self.doubts.take_excuse(Topics::ZONES)
        {
            let fact = SnapshotZone {
                card: id,
                name: "missing",
                stated: None,
                expected: Some(self.zone_name(zone.zone)),
                earlier: self.audit().object(id).zone_at,
            };
            self.note(fact.at(zone.place));
        }
        self.take_word(id, likely_zone, zone.place);
    }

    /// A zone of the object's owner in which the snapshot counts more cards than the table has.
    fn zone_with_surplus(&self, id: ObjectId, snapshot: &Snapshot) -> Option<ZoneId> {
        let owner = self.table().object(id).owner();
        for zone in &snapshot.zones {
            if let (Some(stated), Some(folded)) = (zone.count, self.table().zone(zone.zone).count())
                && stated.value > folded
                && self.replay.zone(zone.zone).player == owner
            {
                return Some(zone.zone);
            }
        }
        None
    }

    fn compare_count(&mut self, stated: &ZoneSnapshot, is_explained: bool) {
        let zone = stated.zone;
        let members = self.table().zone(zone).members().len() as i64;
        let count = stated.count.unwrap_or(Stated { value: members, place: stated.place });
        let folded = self.table().zone(zone).count();
        let audit = self.audit().zone(zone);
        if let Some(folded) = folded
            && !self.doubts.accepts(Quantity::Count(zone), folded, count.value)
            && !is_explained
            && !self.replay.has_role(Some(zone), Role::Stack)
        {
            let fact = SnapshotCount {
                name: self.zone_name(zone),
                player: self.replay.zone(zone).player,
                stated: count.value,
                expected: folded,
                earlier: audit.changed_at,
            };
            self.note(fact.at(count.place));
        }
        let is_full_list = stated.count.is_none();
        if folded == Some(count.value) && !(is_full_list && audit.has_lost_unseen_card) {
            return;
        }
        self.correct(Correction::Count { zone, count: count.value });
        let audit = self.audit_mut().zone_mut(zone);
        audit.has_lost_unseen_card = !is_full_list && (audit.has_lost_unseen_card || count.value < members);
        audit.changed_at = Some(count.place);
    }
}
