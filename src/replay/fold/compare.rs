//! Snapshots: notes where each differs from the fold, then adopts it.

mod zones;

use super::Fold;
use super::doubts::Tally;
use crate::replay::{Action, Counters, Entity, Event, Fact, ObjectSnapshot, PlayerSnapshot, Players, Role, Size};
use crate::replay::{Object, Snapshot, Stated, Topics};

impl Fold<'_> {
    pub(super) fn adopt_initial(&mut self) {
        let initial = &self.replay.initial;
        let state = self.state();
        state.turn = initial.turn.map_or(0, |turn| turn.value);
        state.phase = initial.phase.map(|phase| phase.value);
        state.active = initial.active.map(|active| active.value);
        if let Some(active) = state.active.filter(|_| state.turn > 0) {
            state.players[active.index()].turns = 1;
        }
        self.doubts.in_snapshot = true;
        self.excuse(Topics::ALL);
        self.compare(initial, None);
        let conflicts = std::mem::take(&mut self.doubts.zones).into_iter().filter(|(_, rival)| rival.is_some());
        self.doubts = super::Doubts::default();
        self.doubts.zones.extend(conflicts);
        self.forget_excuses();
        self.state().objects.iter_mut().for_each(|object| object.fresh = false);
        for stated in &initial.objects {
            self.state().objects[stated.object.index()].fresh = stated.summoning_sick;
        }
        if initial.damaged {
            self.excuse(Topics::ALL);
        }
    }

    /// `next` is the event that follows a snapshot which opens a unit.
    pub(super) fn compare(&mut self, snapshot: &Snapshot, next: Option<&Event>) {
        self.doubts.in_snapshot = true;
        snapshot.lost.iter().for_each(|&player| self.lose(Some(player), snapshot.place));
        self.remove_losers();
        self.compare_time(snapshot, next);
        let ahead = snapshot.turn.is_some_and(|turn| turn.value > self.state.turn);
        let new_turn = next.is_some_and(|next| next.opens.is_some());
        snapshot.players.iter().for_each(|player| self.compare_player(player, ahead || new_turn));
        self.compare_zones(snapshot);
        snapshot.objects.iter().for_each(|object| self.compare_object(object, ahead || new_turn));
        self.doubts.in_snapshot = false;
        let is_whole = !snapshot.damaged && !snapshot.zones.is_empty() && !snapshot.objects.is_empty();
        if is_whole && self.state.doubtful != Topics::NONE {
            self.forget_excuses();
        }
    }

    /// A snapshot may already show the turn and phase that the next event opens.
    fn compare_time(&mut self, snapshot: &Snapshot, next: Option<&Event>) {
        let (replay, state) = (self.replay, &self.state);
        let next = next.or(replay.events.get(state.applied));
        let opens = next.and_then(|next| next.opens);
        let next_phases = next.into_iter().flat_map(|next| match next.action {
            Action::Phase { phase, .. } => [phase, next.time.and_then(|time| time.phase)],
            _ => [None, next.time.and_then(|time| time.phase)],
        });
        let is_new_turn = snapshot.turn.is_none_or(|turn| turn.value != state.turn) && opens.is_some();
        let phase_name = |phase| replay.game.phase(phase).id.as_str();
        let fact = if let Some(turn) = snapshot.turn.filter(|turn| turn.value != state.turn)
            && opens.is_none_or(|opens| opens.number != turn.value)
        {
            Fact::new("snapshot_turn", turn.place).named("turn").values(turn.value, state.turn)
        } else if let Some((stated, folded)) = snapshot.phase.zip(state.phase)
            && stated.value != folded
            && !next_phases.flatten().any(|phase| phase == stated.value)
            && !(is_new_turn || (opens.is_some() || next.is_none()) && stated.value > folded)
        {
            Fact::new("snapshot_turn", stated.place).named("phase").values(phase_name(stated.value), phase_name(folded))
        } else if let Some((stated, folded)) = snapshot.active.zip(state.active.filter(|_| !state.active_assumed))
            && stated.value != folded
            && !(is_new_turn && opens.is_some_and(|opens| opens.active.is_none_or(|active| active == stated.value)))
        {
            let id = |player| &*replay.player(player).id;
            Fact::new("snapshot_turn", stated.place).named("active player").values(id(stated.value), id(folded))
        } else {
            return;
        };
        let fact = fact.earlier(state.turn_at);
        if !self.take_excuse(Topics::TURN) {
            self.facts.push(fact);
        }
    }

    fn compare_player(&mut self, stated: &PlayerSnapshot, new_turn: bool) {
        let id = stated.player;
        if let Some(life) = stated.life {
            let player = self.state.player(id);
            let (folded, earlier) = (player.life, player.life_at);
            if let Some(folded) = folded.filter(|&folded| !self.agrees(|| Tally::Life(id), folded, life.value)) {
                self.facts.push(
                    Fact::new("snapshot_life", life.place).player(id).earlier(earlier).values(life.value, folded),
                );
            }
            if folded != Some(life.value) {
                let player = &mut self.state().players[id.index()];
                (player.life, player.life_at) = (Some(life.value), Some(life.place));
            }
        }
        if let Some(lands) = stated.lands_played.filter(|lands| !(new_turn && lands.value == 0)) {
            let (folded, earlier) = (self.state.player(id).this_turn.lands, self.state.player(id).land_played_at);
            if !self.agrees(|| Tally::Lands(id), folded, lands.value) {
                self.facts.push(
                    Fact::new("snapshot_lands", lands.place).player(id).earlier(earlier).values(lands.value, folded),
                );
            }
            self.state().players[id.index()].this_turn.lands = lands.value;
        }
        stated.counters.iter().for_each(|counters| self.compare_counters(Entity::Player(id), counters, false));
        let player = &mut self.state().players[id.index()];
        player.max_hand_size = stated.max_hand_size.or(player.max_hand_size);
        player.mana_pool = stated.mana_pool.unwrap_or(player.mana_pool);
    }

    fn compare_counters(&mut self, on: Entity, stated: &Stated<Counters>, unsure: bool) {
        if *self.state.counters(on) == stated.value {
            return;
        }
        let folded = self.state.counters(on).clone();
        let fact = match on {
            Entity::Player(id) => {
                Fact::new("snapshot_counters", stated.place).player(id).earlier(self.state.player(id).counters_at)
            }
            Entity::Object(id) => {
                Fact::new("snapshot_counters", stated.place).object(id).earlier(self.state.object(id).counters_at)
            }
        };
        let only_folded = folded.iter().filter(|(kind, _)| stated.value.get(kind) == 0);
        let mut noted = unsure;
        for (kind, _) in stated.value.iter().chain(only_folded) {
            let (was, is) = (folded.get(kind), stated.value.get(kind));
            if !self.agrees(|| Tally::counters(on, kind), was, is) && !std::mem::replace(&mut noted, true) {
                self.facts.push(fact.clone().named(&**kind).values(is, was));
            }
        }
        let state = self.state();
        let (counters, place) = match on {
            Entity::Player(id) => {
                let player = &mut state.players[id.index()];
                (&mut player.counters, &mut player.counters_at)
            }
            Entity::Object(id) => {
                let object = &mut state.objects[id.index()];
                (&mut object.counters, &mut object.counters_at)
            }
        };
        (*counters, *place) = (stated.value.clone(), Some(stated.place));
    }

    fn compare_object(&mut self, stated: &ObjectSnapshot, new_turn: bool) {
        let id = stated.object;
        let on_field = self.replay.has_role(self.state.object(id).zone, Role::Field);
        let was_shaken = !self.doubts.shaken.is_empty() && self.doubts.shaken.remove(&id);
        let unsure = was_shaken || !on_field;
        self.compare_identity(stated, was_shaken);
        if let Some(tapped) = stated.tapped {
            let object = self.state.object(id);
            let (folded, assumed, earlier) =
                (object.tapped, object.tapped_assumed, object.tapped_at.or(object.zone_at));
            // A snapshot taken as a turn opens may come before or after its untap step.
            let untapped_early = new_turn && !tapped.value && self.untaps_next(stated);
            if folded != tapped.value && !(unsure || assumed || untapped_early) {
                if !self.take_excuse(Topics::TAPS) {
                    let fact = Fact::new("snapshot_tapped", tapped.place).object(id).earlier(earlier);
                    self.facts.push(fact.values(tapped.value, folded));
                }
                self.doubts.shaken.insert(id);
            }
            if folded != tapped.value || assumed {
                let object = &mut self.state().objects[id.index()];
                (object.tapped, object.tapped_at) = (tapped.value, Some(tapped.place));
                object.tapped_assumed =
                    untapped_early || (assumed && tapped.value && new_turn) || (was_shaken && folded != tapped.value);
            }
        }
        stated.counters.iter().for_each(|counters| self.compare_counters(Entity::Object(id), counters, unsure));
        if let Some(damage) = stated.damage.filter(|damage| damage.value != self.state.object(id).damage) {
            let folded = self.state.object(id).damage;
            let healed =
                damage.value == 0 && self.replay.events.get(self.state.applied).is_none_or(|next| next.opens.is_some());
            if !unsure && !healed && !self.agrees(|| Tally::Damage(id), folded, damage.value) {
                self.facts.push(Fact::new("snapshot_damage", damage.place).object(id).values(damage.value, folded));
            }
            self.state().objects[id.index()].damage = damage.value;
        }
        stated.controller.into_iter().for_each(|controller| self.change_control(id, controller));
        let object = &mut self.state().objects[id.index()];
        object.attached_to = stated.attached_to.unwrap_or(object.attached_to);
        object.face_down = stated.face_down.unwrap_or(object.face_down);
        if on_field && !object.face_down {
            object.seen_by = Players::ALL;
        }
        adopt_size(object, stated);
    }

    fn untaps_next(&self, stated: &ObjectSnapshot) -> bool {
        let opens = self.replay.events.get(self.state.applied).and_then(|next| next.opens);
        let controller = self.state.object(stated.object).controller;
        opens.is_some_and(|opens| opens.active.is_none() || opens.active == controller)
    }

    /// A card may transform or become a copy, which no event says, so the fold takes the snapshot's word.
    fn compare_identity(&mut self, stated: &ObjectSnapshot, unsure: bool) {
        let (id, replay) = (stated.object, self.replay);
        let object = self.state.object(id);
        if let Some(card) = stated.card.filter(|card| Some(card.value) != object.card) {
            let name = |card| replay.card(card).name.as_str();
            if let Some(known) = object.card.filter(|&known| !unsure && name(known) != name(card.value))
                && !(replay.is_undefined(known) || replay.is_undefined(card.value))
                && self.doubts.names.insert((id, card.value))
            {
                self.doubts.names.insert((id, known));
                let fact = Fact::new("snapshot_card", card.place).object(id).earlier(object.card_at);
                self.facts.push(fact.values(name(card.value), name(known)));
            }
            // What was face down or in doubt may only now show what it always was.
            let has_changed = replay.has_role(object.zone, Role::Field) && !unsure && !object.face_down;
            let object = &mut self.state().objects[id.index()];
            if has_changed {
                object.printed_card = object.printed_card.or(object.card);
                object.size = None;
            }
            object.card = Some(card.value);
            object.card_at = Some(card.place);
        }
        let object = self.state.object(id);
        if let Some(owner) = stated.owner.filter(|owner| Some(owner.value) != object.owner) {
            match object.owner.filter(|_| !object.token && !unsure && self.state.applied > 0) {
                Some(known) if self.doubts.disowned.insert(id) => {
                    let fact = Fact::new("snapshot_owner", owner.place).object(id).earlier(object.card_at);
                    self.facts.push(fact.values(&*replay.player(owner.value).id, &*replay.player(known).id));
                }
                _ => {}
            }
            self.state().objects[id.index()].owner = Some(owner.value);
        }
    }
}

/// A snapshot that says nothing of an object's size leaves it as it was.
fn adopt_size(object: &mut Object, stated: &ObjectSnapshot) {
    if stated.power.is_none() && stated.toughness.is_none() {
        if stated.states_size {
            object.size = None;
        }
        return;
    }
    let mut size = Size { power: stated.power, toughness: stated.toughness, counters: object.counters.clone() };
    if let Some(earlier) = object.size.as_deref()
        && earlier.counters == size.counters
    {
        size.power = size.power.or(earlier.power);
        size.toughness = size.toughness.or(earlier.toughness);
    }
    if object.size.as_deref() != Some(&size) {
        object.size = Some(Box::new(size));
    }
}
