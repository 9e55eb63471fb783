//! Arena's own view of the game, kept up to date from its full and partial states.

use std::collections::{BTreeMap, BTreeSet};

use rustc_hash::FxHashMap;

use super::location::Location;
use super::persistent::Persistent;
use super::vocabulary::{LOYALTY_COUNTER, PHASED_OUT_ZONE};
use super::wire::{
    Annotation, AnnotationKind, GameObject, GameState, Instance, Key, ObjectKind, Player, Seat, Zone, ZoneKind,
};

/// The members of each zone.
pub(super) type Contents = BTreeMap<Location, Vec<Instance>>;

#[derive(Default)]
pub(super) struct ServerState<'a> {
    pub players: BTreeMap<Seat, &'a Player>,
    zones: BTreeMap<u32, KnownZone<'a>>,
    objects: FxHashMap<Instance, &'a GameObject>,
    phased_out: BTreeSet<Instance>,
    pub persistent: Persistent<'a>,
}

struct KnownZone<'a> {
    zone: &'a Zone,
    /// The log has skipped something since Arena last stated it.
    is_in_doubt: bool,
}

impl<'a> ServerState<'a> {
    pub fn apply(&mut self, state: &'a GameState) {
        if state.is_full() {
            self.objects.clear();
        }
        for id in &state.diff_deleted_instance_ids {
            self.objects.remove(id);
        }
        let seated = state.players.iter().filter(|player| player.system_seat_number > 0);
        self.players.extend(seated.map(|player| (player.system_seat_number, player)));
        self.zones.extend(state.zones.iter().map(|zone| (zone.zone_id, KnownZone { zone, is_in_doubt: false })));
        self.objects.extend(state.game_objects.iter().map(|object| (object.instance_id, object)));
        self.follow_phasing(state);
        self.persistent.apply(state);
        for object in &state.game_objects {
            if let Some(loyalty) = object.loyalty
                && self.location(object.zone_id, 0) == Location::Battlefield
            {
                self.persistent.set_counters(object.instance_id, LOYALTY_COUNTER, loyalty.value);
            }
        }
    }

    /// Phasing shows in a zone's list, in the object or in an annotation, and any one of them will do.
    fn follow_phasing(&mut self, state: &GameState) {
        for zone in &state.zones {
            if zone.kind == ZoneKind::PhasedOut {
                self.phased_out = zone.object_instance_ids.iter().copied().collect();
            } else if zone.kind != ZoneKind::Other {
                self.phased_out.retain(|instance| !zone.object_instance_ids.contains(instance));
            }
        }
        for object in &state.game_objects {
            let location = self.location(object.zone_id, 0);
            if location == Location::PhasedOut {
                self.phased_out.insert(object.instance_id);
            } else if location == Location::Battlefield {
                self.phased_out.remove(&object.instance_id);
            }
        }
        for annotation in &state.annotations {
            match annotation.kind() {
                AnnotationKind::PhasedOut => self.phased_out.extend(&annotation.affected_ids),
                AnnotationKind::PhasedIn | AnnotationKind::ObjectIdChanged => {
                    self.phased_out.retain(|instance| !annotation.affected_ids.contains(instance));
                }
                _ => {}
            }
        }
        self.phased_out.retain(|instance| self.objects.contains_key(instance));
    }

    /// After a gap in the log, any zone may have changed unseen.
    pub fn doubt_zones(&mut self) {
        for known in self.zones.values_mut() {
            known.is_in_doubt = true;
        }
    }

    pub fn object(&self, instance: Instance) -> Option<&'a GameObject> {
        self.objects.get(&instance).copied()
    }

    pub fn location(&self, zone_id: u32, owner: Seat) -> Location {
        match self.zones.get(&zone_id) {
            Some(known) if known.zone.kind != ZoneKind::Other => Location::of(known.zone, owner),
            _ if zone_id == PHASED_OUT_ZONE => Location::PhasedOut,
            _ => Location::Outside,
        }
    }

    /// Whether a zone is known not to hold an object.
    pub fn lacks(&self, zone_id: u32, instance: Instance) -> bool {
        let Some(known) = self.zones.get(&zone_id) else { return false };
        !known.is_in_doubt && !known.zone.object_instance_ids.contains(&instance)
    }

    pub fn phased_out_count(&self) -> usize {
        self.phased_out.len()
    }

    pub fn has_doubts(&self) -> bool {
        self.zones.values().any(|known| known.is_in_doubt && is_ordinary(known.zone))
    }

    /// Spells and abilities, bottom first.
    pub fn stack(&self) -> Vec<Instance> {
        let stacks = self.current_zones().filter(|zone| zone.kind == ZoneKind::Stack);
        stacks.flat_map(|zone| zone.object_instance_ids.iter().rev().copied()).collect()
    }

    /// The cards and tokens of each zone that is not in doubt, oldest first.
    pub fn contents(&self) -> Contents {
        let mut contents = BTreeMap::from([(Location::Stack, Vec::new())]);
        contents.insert(Location::PhasedOut, self.phased_out.iter().copied().collect());
        for zone in self.current_zones().filter(|zone| is_ordinary(zone)) {
            for &seat in self.players.keys() {
                contents.entry(Location::of(zone, seat)).or_default();
            }
            for &instance in zone.object_instance_ids.iter().rev() {
                let object = self.object(instance);
                let location = Location::of(zone, object.map_or(0, |object| object.owner_seat_id));
                if is_card_or_token(object, location) && !self.phased_out.contains(&instance) {
                    contents.entry(location).or_default().push(instance);
                }
            }
        }
        contents
    }

    fn current_zones(&self) -> impl Iterator<Item = &'a Zone> {
        self.zones.values().filter(|known| !known.is_in_doubt).map(|known| known.zone)
    }
}

/// What has phased out is followed by itself, since its zone need not be stated.
fn is_ordinary(zone: &Zone) -> bool {
    !matches!(zone.kind, ZoneKind::Other | ZoneKind::PhasedOut)
}

/// Arena's zones also list abilities, emblems and copies. `object` is None for a member that the log does not show.
fn is_card_or_token(object: Option<&GameObject>, location: Location) -> bool {
    match object {
        Some(object) if location == Location::Battlefield => {
            matches!(object.kind, ObjectKind::Card | ObjectKind::Token)
        }
        Some(object) => object.kind == ObjectKind::Card && !object.is_copy,
        None => !matches!(location, Location::Stack | Location::Command(_)),
    }
}

/// Whether an object was tapped before `annotations`, which its state already reflects.
pub(super) fn was_tapped_before(object: &GameObject, annotations: &[Annotation]) -> bool {
    for annotation in annotations {
        if annotation.kind() == AnnotationKind::Tapped && annotation.affected_ids.contains(&object.instance_id) {
            return annotation.number(Key::Tapped) == 0;
        }
    }
    object.is_tapped
}
