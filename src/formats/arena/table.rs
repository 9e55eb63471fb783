//! Arena's own view of the game, kept up to date from its full and partial states.

use std::collections::BTreeMap;
use std::fmt;

use rustc_hash::FxHashMap;

use super::wire::{
    Annotation, AnnotationKind, GameObject, GameState, Instance, Key, ObjectKind, Player, Seat, Zone, ZoneKind,
};

/// A zone of the notation.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Place {
    Battlefield,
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

    pub fn owner(self) -> Option<Seat> {
        match self {
            Self::Hand(seat) | Self::Library(seat) | Self::Graveyard(seat) | Self::Command(seat) => Some(seat),
            _ => None,
        }
    }

    /// Arena has one command zone for all, so there the card's `owner` decides.
    fn of(zone: &Zone, owner: Seat) -> Self {
        match zone.kind {
            ZoneKind::Battlefield | ZoneKind::PhasedOut => Self::Battlefield,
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

/// Amounts by Arena's counter number.
pub(super) type Counters = BTreeMap<u32, i32>;

#[derive(Clone, Default)]
pub(super) struct Table<'a> {
    pub players: BTreeMap<Seat, &'a Player>,
    /// Each zone, and whether Arena has restated it since the log last skipped something.
    zones: BTreeMap<u32, (&'a Zone, bool)>,
    objects: FxHashMap<Instance, &'a GameObject>,
    lasting: BTreeMap<u32, &'a Annotation>,
    /// Annotations that the state already shows, but that count as still to come.
    ahead: &'a [Annotation],
}

impl<'a> Table<'a> {
    pub fn apply(&mut self, state: &'a GameState) {
        if state.is_full() {
            self.objects.clear();
            self.lasting.clear();
        }
        for id in &state.diff_deleted_instance_ids {
            self.objects.remove(id);
        }
        for id in &state.diff_deleted_persistent_annotation_ids {
            self.lasting.remove(id);
        }
        let seated = state.players.iter().filter(|player| player.system_seat_number > 0);
        self.players.extend(seated.map(|player| (player.system_seat_number, player)));
        self.zones.extend(state.zones.iter().map(|zone| (zone.zone_id, (zone, true))));
        self.objects.extend(state.game_objects.iter().map(|object| (object.instance_id, object)));
        let read = state.persistent_annotations.iter().filter(|note| note.kind() != AnnotationKind::Other);
        self.lasting.extend(read.map(|note| (note.id, note)));
    }

    /// After a gap in the log, any zone may have changed unseen.
    pub fn doubt_zones(&mut self) {
        self.zones.values_mut().for_each(|(_, current)| *current = false);
    }

    /// One state spans the end of a turn and the next untap step. This shows taps and counters as before `ahead`.
    pub fn hold_back(&mut self, ahead: &'a [Annotation]) {
        self.ahead = ahead;
    }

    pub fn object(&self, instance: Instance) -> Option<&'a GameObject> {
        self.objects.get(&instance).copied()
    }

    pub fn place(&self, zone_id: u32, owner: Seat) -> Place {
        self.zones.get(&zone_id).map_or(Place::Outside, |(zone, _)| Place::of(zone, owner))
    }

    pub fn has_doubts(&self) -> bool {
        self.zones.values().any(|&(zone, current)| !current && zone.kind != ZoneKind::Other)
    }

    /// Spells and abilities, bottom first.
    pub fn stack(&self) -> Vec<Instance> {
        let stacks = self.current_zones().filter(|zone| zone.kind == ZoneKind::Stack);
        stacks.flat_map(|zone| zone.object_instance_ids.iter().rev().copied()).collect()
    }

    /// The cards and tokens of each zone that is not in doubt, oldest first.
    pub fn contents(&self) -> BTreeMap<Place, Vec<Instance>> {
        let mut contents = BTreeMap::from([(Place::Stack, Vec::new())]);
        for zone in self.current_zones().filter(|zone| zone.kind != ZoneKind::Other) {
            // Phased-out permanents join the battlefield's list, but cannot stand in for it.
            if zone.kind == ZoneKind::PhasedOut && !self.current_zones().any(|it| it.kind == ZoneKind::Battlefield) {
                continue;
            }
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
                if counts {
                    contents.entry(place).or_default().push(instance);
                }
            }
        }
        contents
    }

    pub fn is_tapped(&self, object: &GameObject) -> bool {
        was_tapped_before(object, self.ahead)
    }

    /// The counters on an object or a player.
    pub fn counters(&self, holder: Instance) -> Counters {
        let stated = self.lasting(AnnotationKind::Counter).filter(|note| note.affected_ids.contains(&holder));
        let mut counters: Counters =
            stated.map(|note| (note.code(Key::CounterType), note.number(Key::Count))).collect();
        for note in self.ahead.iter().filter(|note| note.affected_ids.contains(&holder)) {
            if let Some((kind, delta)) = counter_change(note) {
                let count = counters.entry(kind).or_default();
                *count = count.saturating_sub(delta);
            }
        }
        counters.retain(|_, count| *count > 0);
        counters
    }

    pub fn attached_to(&self, instance: Instance) -> Option<Instance> {
        self.lasting(AnnotationKind::Attachment)
            .filter(|note| note.affector_id == instance)
            .last()
            .map(Annotation::subject)
    }

    pub fn lasting(&self, kind: AnnotationKind) -> impl Iterator<Item = &'a Annotation> {
        self.lasting.values().copied().filter(move |note| note.kind() == kind)
    }

    fn current_zones(&self) -> impl Iterator<Item = &'a Zone> {
        self.zones.values().filter(|(_, current)| *current).map(|&(zone, _)| zone)
    }
}

/// The kind of counter that an annotation adds or removes, and the signed amount.
pub(super) fn counter_change(note: &Annotation) -> Option<(u32, i32)> {
    let amount = note.number(Key::TransactionAmount);
    match note.kind() {
        AnnotationKind::CounterAdded => Some((note.code(Key::CounterType), amount)),
        AnnotationKind::CounterRemoved => Some((note.code(Key::CounterType), amount.saturating_neg())),
        _ => None,
    }
}

/// Whether an object was tapped before `notes`, which its state already reflects.
pub(super) fn was_tapped_before(object: &GameObject, notes: &[Annotation]) -> bool {
    let is_its_tap =
        |note: &&Annotation| note.kind() == AnnotationKind::Tapped && note.affected_ids.contains(&object.instance_id);
    notes.iter().find(is_its_tap).map_or(object.is_tapped, |note| note.number(Key::Tapped) == 0)
}
