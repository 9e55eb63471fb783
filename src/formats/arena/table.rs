//! Arena's own view of the game, kept up to date from its full and partial states.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;

use rustc_hash::FxHashMap;

use super::lasting::Lasting;
use super::vocabulary::{LOYALTY_COUNTER, PHASED_OUT_ZONE};
use super::wire::{
    Annotation, AnnotationKind, GameObject, GameState, Instance, Key, ObjectKind, Player, Seat, Zone, ZoneKind,
};

/// A zone of the notation.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Place {
    Battlefield,
    PhasedOut,
    Stack,
    Exile,
    Hand(Seat),
    Library(Seat),
    Graveyard(Seat),
    Command(Seat),
    /// Not in the game: the sideboard, or nowhere at all.
    Outside,
}

impl Place {
    pub fn is_hidden(self) -> bool {
        matches!(self, Self::Hand(_) | Self::Library(_))
    }

    /// A permanent that has phased out keeps its controller, its counters and its tap.
    pub fn holds_permanents(self) -> bool {
        matches!(self, Self::Battlefield | Self::PhasedOut)
    }

    pub fn owner(self) -> Option<Seat> {
        match self {
            Self::Hand(seat) | Self::Library(seat) | Self::Graveyard(seat) | Self::Command(seat) => Some(seat),
            _ => None,
        }
    }

    /// Arena has one command zone for all, so there the card's `owner` decides.
    fn of(zone: &Zone, owner: Seat) -> Self {
        match zone.kind {
            ZoneKind::Battlefield => Self::Battlefield,
            ZoneKind::PhasedOut => Self::PhasedOut,
            ZoneKind::Stack => Self::Stack,
            ZoneKind::Exile => Self::Exile,
            ZoneKind::Command => Self::Command(owner),
            ZoneKind::Hand => Self::Hand(zone.owner_seat_id),
            ZoneKind::Library => Self::Library(zone.owner_seat_id),
            ZoneKind::Graveyard => Self::Graveyard(zone.owner_seat_id),
            ZoneKind::Other => Self::Outside,
        }
    }
}

impl fmt::Display for Place {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Battlefield => out.write_str("battlefield"),
            Self::PhasedOut => out.write_str("phased_out"),
            Self::Stack => out.write_str("stack"),
            Self::Exile => out.write_str("exile"),
            Self::Hand(seat) => write!(out, "P{seat}:hand"),
            Self::Library(seat) => write!(out, "P{seat}:library"),
            Self::Graveyard(seat) => write!(out, "P{seat}:graveyard"),
            Self::Command(seat) => write!(out, "P{seat}:command"),
            Self::Outside => out.write_str("none"),
        }
    }
}

#[derive(Default)]
pub(super) struct Table<'a> {
    pub players: BTreeMap<Seat, &'a Player>,
    /// Each zone, and whether Arena has restated it since the log last skipped something.
    zones: BTreeMap<u32, (&'a Zone, bool)>,
    objects: FxHashMap<Instance, &'a GameObject>,
    phased_out: BTreeSet<Instance>,
    pub lasting: Lasting<'a>,
}

impl<'a> Table<'a> {
    pub fn apply(&mut self, state: &'a GameState) {
        if state.is_full() {
            self.objects.clear();
        }
        for id in &state.diff_deleted_instance_ids {
            self.objects.remove(id);
        }
        let seated = state.players.iter().filter(|player| player.system_seat_number > 0);
        self.players.extend(seated.map(|player| (player.system_seat_number, player)));
        self.zones.extend(state.zones.iter().map(|zone| (zone.zone_id, (zone, true))));
        self.objects.extend(state.game_objects.iter().map(|object| (object.instance_id, object)));
        self.follow_phasing(state);
        self.lasting.apply(state);
        for object in &state.game_objects {
            if let Some(loyalty) = object.loyalty
                && self.place(object.zone_id, 0) == Place::Battlefield
            {
                self.lasting.set_counters(object.instance_id, LOYALTY_COUNTER, loyalty.value);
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
            match self.place(object.zone_id, 0) {
                Place::PhasedOut => self.phased_out.insert(object.instance_id),
                Place::Battlefield => self.phased_out.remove(&object.instance_id),
                _ => false,
            };
        }
        for note in &state.annotations {
            match note.kind() {
                AnnotationKind::PhasedOut => self.phased_out.extend(&note.affected_ids),
                AnnotationKind::PhasedIn | AnnotationKind::ObjectIdChanged => {
                    self.phased_out.retain(|instance| !note.affected_ids.contains(instance));
                }
                _ => {}
            }
        }
        self.phased_out.retain(|instance| self.objects.contains_key(instance));
    }

    /// After a gap in the log, any zone may have changed unseen.
    pub fn doubt_zones(&mut self) {
        for (_, current) in self.zones.values_mut() {
            *current = false;
        }
    }

    pub fn object(&self, instance: Instance) -> Option<&'a GameObject> {
        self.objects.get(&instance).copied()
    }

    pub fn place(&self, zone_id: u32, owner: Seat) -> Place {
        match self.zones.get(&zone_id) {
            Some((zone, _)) if zone.kind != ZoneKind::Other => Place::of(zone, owner),
            _ if zone_id == PHASED_OUT_ZONE => Place::PhasedOut,
            _ => Place::Outside,
        }
    }

    /// Whether a zone is known not to hold an object.
    pub fn lacks(&self, zone_id: u32, instance: Instance) -> bool {
        self.zones
            .get(&zone_id)
            .is_some_and(|(zone, current)| *current && !zone.object_instance_ids.contains(&instance))
    }

    pub fn phased_out_count(&self) -> usize {
        self.phased_out.len()
    }

    pub fn has_doubts(&self) -> bool {
        self.zones
            .values()
            .any(|&(zone, current)| !current && !matches!(zone.kind, ZoneKind::Other | ZoneKind::PhasedOut))
    }

    /// Spells and abilities, bottom first.
    pub fn stack(&self) -> Vec<Instance> {
        let stacks = self.current_zones().filter(|zone| zone.kind == ZoneKind::Stack);
        stacks.flat_map(|zone| zone.object_instance_ids.iter().rev().copied()).collect()
    }

    /// The cards and tokens of each zone that is not in doubt, oldest first.
    pub fn contents(&self) -> BTreeMap<Place, Vec<Instance>> {
        let mut contents = BTreeMap::from([(Place::Stack, Vec::new())]);
        contents.insert(Place::PhasedOut, self.phased_out.iter().copied().collect());
        for zone in self.current_zones().filter(|zone| !matches!(zone.kind, ZoneKind::Other | ZoneKind::PhasedOut)) {
            for &seat in self.players.keys() {
                contents.entry(Place::of(zone, seat)).or_default();
            }
            for &instance in zone.object_instance_ids.iter().rev() {
                let object = self.object(instance);
                let place = Place::of(zone, object.map_or(0, |object| object.owner_seat_id));
                let counts = match object {
                    Some(object) if place == Place::Battlefield => {
                        matches!(object.kind, ObjectKind::Card | ObjectKind::Token)
                    }
                    Some(object) => object.kind == ObjectKind::Card && !object.is_copy,
                    None => !matches!(place, Place::Stack | Place::Command(_)),
                };
                if counts && !self.phased_out.contains(&instance) {
                    contents.entry(place).or_default().push(instance);
                }
            }
        }
        contents
    }

    fn current_zones(&self) -> impl Iterator<Item = &'a Zone> {
        self.zones.values().filter(|(_, current)| *current).map(|&(zone, _)| zone)
    }
}

/// Whether an object was tapped before `notes`, which its state already reflects.
pub(super) fn was_tapped_before(object: &GameObject, notes: &[Annotation]) -> bool {
    let is_its_tap =
        |note: &&Annotation| note.kind() == AnnotationKind::Tapped && note.affected_ids.contains(&object.instance_id);
    notes.iter().find(is_its_tap).map_or(object.is_tapped, |note| note.number(Key::Tapped) == 0)
}
