//! Where a snapshot puts each object, and how many cards it counts in each zone.

use crate::replay::fold::Fold;
use crate::replay::fold::doubts::Tally;
use crate::replay::{Fact, ObjectId, Role, Snapshot, Stated, Topics, ZoneId, ZoneSnapshot};

impl Fold<'_> {
    /// Objects come first, so that a misplaced card does not also show as two wrong counts.
    pub(super) fn compare_zones(&mut self, snapshot: &Snapshot) {
        let (order, stated) = self.stated_zones(snapshot);
        let noted = self.facts.len();
        for id in order {
            stated[id.index()].into_iter().for_each(|zone| self.compare_place(id, zone));
        }
        for zone in snapshot.zones.iter().filter(|zone| zone.count.is_none() && !snapshot.damaged) {
            let members = &self.state.zone(zone.zone).members;
            let unlisted: Vec<_> = members.iter().copied().filter(|id| stated[id.index()].is_none()).collect();
            unlisted.into_iter().for_each(|id| self.drop_unlisted(id, zone, snapshot));
        }
        let explained = self.facts.len() > noted || snapshot.damaged;
        snapshot.zones.iter().for_each(|zone| self.compare_count(zone, explained));
    }

    /// The objects that the snapshot places, in its order, and the zone of each.
    fn stated_zones(&mut self, snapshot: &Snapshot) -> (Vec<ObjectId>, Vec<Option<Stated<ZoneId>>>) {
        let replay = self.replay;
        let name = |zone: ZoneId| &*replay.zone(zone).name;
        let mut stated: Vec<Option<Stated<ZoneId>>> = vec![None; replay.objects.len()];
        let mut noted = rustc_hash::FxHashSet::default();
        let mut order = Vec::with_capacity(snapshot.objects.len());
        let mut full_list = vec![None; replay.zones.len()];
        snapshot
            .zones
            .iter()
            .filter(|zone| zone.count.is_none())
            .for_each(|zone| full_list[zone.zone.index()] = Some(zone.place));
        let listed = snapshot.zones.iter().flat_map(|zone| {
            zone.members.iter().map(|member| (member.value, Stated { value: zone.zone, place: member.place }, true))
        });
        let described = snapshot.objects.iter().filter_map(|object| Some((object.object, object.zone?, false)));
        for (id, zone, in_list) in listed.chain(described) {
            match stated[id.index()] {
                Some(first) if first.value == zone.value && !in_list => {}
                Some(_) if !noted.insert(id) => {}
                Some(first) => {
                    let described = || {
                        snapshot
                            .objects
                            .iter()
                            .find(|object| object.object == id)?
                            .zone
                            .filter(|_| in_list)
                            .map(|zone| zone.value)
                    };
                    let folded = self.state.object(id).zone.or_else(described);
                    let (right, wrong) = if folded == Some(zone.value) && folded != Some(first.value) {
                        (zone, first)
                    } else {
                        (first, zone)
                    };
                    let fact = Fact::new("object_in_two_zones", wrong.place).object(id).earlier(right.place);
                    self.facts.push(fact.values(name(wrong.value), name(right.value)));
                    stated[id.index()] = Some(right);
                    self.doubts.zones.insert(id, Some(wrong.value));
                }
                None => {
                    if let Some(list) = full_list[zone.value.index()].filter(|_| !in_list && !snapshot.damaged)
                        && !replay.has_role(Some(zone.value), Role::Stack)
                    {
                        let fact = Fact::new("object_in_two_zones", list).object(id).earlier(zone.place);
                        self.facts.push(fact.values((), name(zone.value)));
                    }
                    stated[id.index()] = Some(zone);
                    order.push(id);
                }
            }
        }
        (order, stated)
    }

    fn compare_place(&mut self, id: ObjectId, stated: Stated<ZoneId>) {
        let object = self.state.object(id);
        let (folded, earlier, known) = (object.zone, object.zone_at, object.known);
        let lingers = object.token && object.gone && !self.replay.has_role(Some(stated.value), Role::Field);
        if folded == Some(stated.value) || lingers {
            return;
        }
        if !known && self.state.zone(stated.value).has_room() {
            self.reveal_in(id, stated.value, stated.place);
            self.doubts.shaken.insert(id);
            return;
        }
        if self.locate(id, stated.value, stated.place) {
            return;
        }
        let name = |zone: ZoneId| &*self.replay.zone(zone).name;
        let kind = if !known && self.replay.object(id).token { "uncreated_token" } else { "snapshot_zone" };
        let fact = Fact::new(kind, stated.place).object(id).earlier(earlier).named(if known { "moved" } else { "new" });
        self.facts.push(fact.values(name(stated.value), folded.map(name)));
        if !known {
            self.doubts.ghosts.insert(id);
        }
        self.take_word(id, Some(stated.value), stated.place);
    }

    fn take_word(&mut self, id: ObjectId, zone: Option<ZoneId>, place: crate::source::Place) {
        let folded = self.state.object(id).zone;
        if self.replay.has_role(folded, Role::Stack) {
            let stranded = self.state.stack.iter().filter(|item| item.entry.card == Some(id));
            self.doubts.stack_ids.extend(stranded.filter_map(|item| item.entry.id.clone()));
        }
        self.doubts.zones.insert(id, folded);
        self.doubts.shaken.insert(id);
        self.relocate_unlogged(id, zone, place);
    }

    /// The fold has an object in a zone whose full list lacks it, and the snapshot puts it nowhere else.
    fn drop_unlisted(&mut self, id: ObjectId, zone: &ZoneSnapshot, snapshot: &Snapshot) {
        let (replay, object) = (self.replay, self.state.object(id));
        let (owner, earlier) = (object.owner, object.zone_at);
        let left_unseen = self.state.zone(zone.zone).blurred;
        let is_short = |other: &&ZoneSnapshot| {
            other.count.zip(self.state.zone(other.zone).count()).is_some_and(|(stated, folded)| stated.value > folded)
        };
        let to = snapshot
            .zones
            .iter()
            .filter(|other| replay.zone(other.zone).player == owner)
            .find(is_short)
            .map(|other| other.zone);
        let rival = self.doubts.zones.get(&id).copied();
        let is_counted =
            |rival: ZoneId| snapshot.zones.iter().all(|other| other.zone != rival || other.count.is_some());
        let at_rival = rival.is_some_and(|rival| rival.is_none_or(is_counted));
        if left_unseen {
            let zone = &mut self.state().zones[zone.zone.index()];
            zone.unseen = zone.unseen.saturating_add(1);
        } else if !(at_rival || self.is_ghost(id) || self.take_excuse(Topics::ZONES)) {
            let fact = Fact::new("snapshot_zone", zone.place).object(id).earlier(earlier).named("missing");
            self.facts.push(fact.values((), &*replay.zone(zone.zone).name));
        }
        self.take_word(id, rival.flatten().filter(|_| at_rival).or(to), zone.place);
    }

    fn compare_count(&mut self, stated: &ZoneSnapshot, explained: bool) {
        let id = stated.zone;
        let zone = self.state.zone(id);
        let count = stated.count.unwrap_or(Stated { value: zone.members.len() as i64, place: stated.place });
        let (folded, earlier, members) = (zone.count(), zone.changed_at, zone.members.len() as i64);
        let is_stack = self.replay.has_role(Some(id), Role::Stack);
        if let Some(folded) =
            folded.filter(|&folded| !self.agrees(|| Tally::Count(id), folded, count.value) && !explained && !is_stack)
        {
            let info = self.replay.zone(id);
            let fact = Fact::new("snapshot_count", count.place).named(&*info.name).player(info.player);
            self.facts.push(fact.earlier(earlier).values(count.value, folded));
        }
        if folded != Some(count.value) || (stated.count.is_none() && self.state.zone(id).blurred) {
            let zone = &mut self.state().zones[id.index()];
            zone.unseen = count.value.saturating_sub(members);
            zone.blurred = stated.count.is_some() && (zone.blurred || zone.unseen < 0);
            (zone.open, zone.changed_at) = (false, Some(count.place));
        }
    }
}
