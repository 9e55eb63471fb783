//! Works out a whole first state for a log that begins in the middle of a game, and so has only changes.
//!
//! Arena states a zone, an object or a player again whenever it changes. So the first statement of each, with that
//! state's annotations undone, is how it stood when the log began. What is never stated stays unknown.

use std::collections::BTreeMap;

use rustc_hash::{FxHashMap, FxHashSet};

use super::server_state::was_tapped_before;
use super::vocabulary::BATTLEFIELD_ZONE;
use super::wire::{AnnotationKind, GameObject, GameState, Instance, Key, Player, Seat, Zone, ZoneKind};

const SEATS: [Seat; 2] = [1, 2];

/// Returns how many permanents the log never shows.
pub(super) fn complete_first_state(states: &mut BTreeMap<u32, GameState>) -> usize {
    if states.values().next().is_none_or(|first| first.is_full() && !first.players.is_empty()) {
        return 0;
    }
    let mut first = take_until_turn_is_stated(states);
    let later: Vec<&GameState> = states.values().collect();
    let newcomers = newcomers(&later);
    add_players(&mut first, &later);
    add_zones(&mut first, &later, &newcomers);
    let never_shown = add_objects(&mut first, &later);
    let battlefields = first.zones.iter().filter(|zone| zone.kind == ZoneKind::Battlefield);
    let permanents = battlefields.flat_map(|zone| &zone.object_instance_ids);
    let unseen_permanents = permanents.filter(|instance| never_shown.contains(instance)).count();
    states.insert(first.game_state_id, first);
    // Not even their owners are known.
    for zone in states.values_mut().flat_map(|state| &mut state.zones) {
        zone.object_instance_ids.retain(|instance| !never_shown.contains(instance));
    }
    unseen_permanents
}

/// The first states as one, since no event can be written until the turn is known.
fn take_until_turn_is_stated(states: &mut BTreeMap<u32, GameState>) -> GameState {
    let mut merged = GameState::default();
    while merged.turn_info.is_none()
        && let Some((id, state)) = states.pop_first()
    {
        merged.game_state_id = id;
        merged.quote = state.quote;
        merged.turn_info = state.turn_info;
        merged.zones.retain(|zone| state.zones.iter().all(|newer| newer.zone_id != zone.zone_id));
        merged.zones.extend(state.zones);
        merged.players.extend(state.players);
        merged.game_objects.extend(state.game_objects);
        merged.annotations.extend(state.annotations);
        merged.persistent_annotations.extend(state.persistent_annotations);
    }
    merged
}

/// The tokens and abilities that are made in these states.
fn newcomers(states: &[&GameState]) -> FxHashSet<Instance> {
    let mut made = FxHashSet::default();
    for annotation in states.iter().flat_map(|state| &state.annotations) {
        if matches!(annotation.kind(), AnnotationKind::TokenCreated | AnnotationKind::AbilityCreated) {
            made.extend(&annotation.affected_ids);
        }
    }
    made
}

fn add_players(first: &mut GameState, later: &[&GameState]) {
    for seat in SEATS {
        if first.players.iter().all(|player| player.system_seat_number != seat) {
            let unknown = Player { system_seat_number: seat, is_unknown: true, ..Player::default() };
            first.players.push(later.iter().find_map(|state| player_before(state, seat)).unwrap_or(unknown));
        }
    }
    // With no turn stated, the state would pass for the opening one, and its life totals for wrong.
    if first.turn_info.is_none() {
        for player in &mut first.players {
            player.starting_life_total = 0;
        }
    }
}

fn player_before(state: &GameState, seat: Seat) -> Option<Player> {
    let mut player = state.players.iter().find(|player| player.system_seat_number == seat)?.clone();
    for annotation in &state.annotations {
        if annotation.kind() == AnnotationKind::ModifiedLife && annotation.affected_ids.contains(&seat) {
            player.life_total = player.life_total.saturating_sub(annotation.number(Key::Life));
        }
    }
    Some(player)
}

fn add_zones(first: &mut GameState, later: &[&GameState], newcomers: &FxHashSet<Instance>) {
    for state in later {
        for zone in &state.zones {
            if first.zones.iter().all(|known| known.zone_id != zone.zone_id) {
                let mut zone = zone_before(state, zone);
                zone.object_instance_ids.retain(|instance| !newcomers.contains(instance));
                first.zones.push(zone);
            }
        }
    }
    if first.zones.iter().any(|zone| zone.kind == ZoneKind::Battlefield || zone.zone_id == BATTLEFIELD_ZONE) {
        return;
    }
    // Nothing entered or left, so any permanent that the log shows was there all along.
    let shown = first.game_objects.iter().chain(later.iter().flat_map(|state| &state.game_objects));
    let mut permanents: Vec<Instance> =
        shown.filter(|object| object.zone_id == BATTLEFIELD_ZONE).map(|object| object.instance_id).collect();
    permanents.sort_unstable_by(|one, other| other.cmp(one));
    permanents.dedup();
    let kind = ZoneKind::Battlefield;
    first.zones.push(Zone { zone_id: BATTLEFIELD_ZONE, kind, owner_seat_id: 0, object_instance_ids: permanents });
}

/// Undoes a state's annotations, the last first.
fn zone_before(state: &GameState, zone: &Zone) -> Zone {
    let mut before = zone.clone();
    let members = &mut before.object_instance_ids;
    let mut departed = Vec::new();
    for annotation in state.annotations.iter().rev() {
        let is_transfer = annotation.kind() == AnnotationKind::ZoneTransfer;
        let is_battlefield = zone.kind == ZoneKind::Battlefield;
        let arrived = (is_transfer && annotation.code(Key::ZoneDest) == zone.zone_id)
            || (is_battlefield && annotation.kind() == AnnotationKind::PhasedIn);
        let left = (is_transfer && annotation.code(Key::ZoneSrc) == zone.zone_id)
            || (is_battlefield && annotation.kind() == AnnotationKind::PhasedOut);
        if arrived || left {
            members.retain(|member| !annotation.affected_ids.contains(member));
            departed.retain(|member| !annotation.affected_ids.contains(member));
        }
        if left {
            departed.extend(annotation.affected_ids.iter().copied());
        }
        if annotation.kind() == AnnotationKind::ObjectIdChanged
            && let Some(member) =
                members.iter_mut().chain(&mut departed).find(|member| **member == annotation.code(Key::NewId))
        {
            *member = annotation.code(Key::OrigId);
        }
    }
    // The newest comes first, and ids only rise.
    for instance in departed {
        let position = members.iter().position(|&member| member < instance);
        members.insert(position.unwrap_or(members.len()), instance);
    }
    before
}

/// Describes the members of the public zones. Returns those that the log never shows.
fn add_objects(first: &mut GameState, later: &[&GameState]) -> FxHashSet<Instance> {
    let mut sightings = first_sightings(later);
    let mut never_shown = FxHashSet::default();
    let is_public = |zone: &&Zone| !matches!(zone.kind, ZoneKind::Hand | ZoneKind::Library | ZoneKind::Other);
    for zone in first.zones.iter().filter(is_public) {
        for &instance in &zone.object_instance_ids {
            if first.game_objects.iter().any(|object| object.instance_id == instance) {
                continue;
            }
            match sightings.remove(&instance) {
                Some(mut object) => {
                    object.zone_id = zone.zone_id;
                    first.game_objects.push(object);
                }
                None => {
                    never_shown.insert(instance);
                }
            }
        }
    }
    never_shown
}

/// Each object as it was before the log first shows it, under the id that it had when the log began.
fn first_sightings(states: &[&GameState]) -> FxHashMap<Instance, GameObject> {
    let mut first_ids = FxHashMap::default();
    let mut sightings = FxHashMap::default();
    for state in states {
        for annotation in
            state.annotations.iter().filter(|annotation| annotation.kind() == AnnotationKind::ObjectIdChanged)
        {
            let old = annotation.code(Key::OrigId);
            first_ids.insert(annotation.code(Key::NewId), first_ids.get(&old).copied().unwrap_or(old));
        }
        for object in &state.game_objects {
            let id = first_ids.get(&object.instance_id).copied().unwrap_or(object.instance_id);
            sightings.entry(id).or_insert_with(|| object_before(state, object, id));
        }
    }
    sightings
}

fn object_before(state: &GameState, object: &GameObject, first_id: Instance) -> GameObject {
    let mut before = object.clone();
    before.instance_id = first_id;
    before.is_tapped = was_tapped_before(object, &state.annotations);
    before.damage = 0;
    before.attack_state.clear();
    before.block_state.clear();
    before
}
