//! Before an event is shown to rules: brings what it names into view, and notes where it and the state disagree.

use super::Fold;
use super::doubts::Tally;
use crate::replay::{Action, Entity, Event, Fact, Mention, Movement, ObjectId, Origin, Role, Topics, Word, ZoneId};

impl Fold<'_> {
    pub(super) fn settle(&mut self, event: &Event) {
        if event.obscures != Topics::NONE {
            self.excuse(event.obscures);
        }
        if matches!(event.action, Action::Turn { .. } | Action::Phase { .. } | Action::Resolve { .. })
            || event.actor.is_some()
        {
            self.remove_losers();
        }
        for mention in self.replay.mentions_of(event) {
            self.settle_mention(event, mention);
        }
        self.settle_turn_order(event);
        self.settle_destination(event);
        match &event.action {
            Action::Life { delta: Some(delta), total: Some(total) } => {
                self.settle_life(event, total.saturating_sub(*delta))
            }
            Action::Counters { on, kind, delta: Some(delta), total: Some(total) } => {
                self.settle_counters(event, *on, kind, (*delta, *total));
            }
            Action::Tap { tapped } => self.settle_tap(event, *tapped),
            Action::Push(entry) => entry.id.iter().for_each(|id| self.settle_push(event, id)),
            Action::Resolve { id: Some(id), .. } => self.settle_resolve(event, id),
            _ => {}
        }
    }

    fn settle_mention(&mut self, event: &Event, mention: &Mention) {
        let id = mention.object;
        let origin = event.movement.filter(|_| event.object == Some(id)).map(|movement| movement.from);
        let moves_later = event.object == Some(id) && matches!(event.action, Action::Cast { .. } | Action::PlayLand);
        if !self.state.object(id).known {
            let played_from = || moves_later.then(|| self.played_from(event)).flatten().map(Origin::Likely);
            self.bring_into_view(event, mention, origin.or_else(played_from));
        } else if let Some(Origin::Stated(from)) = origin {
            self.settle_origin(event, mention, from);
        } else if mention.on_field {
            self.settle_on_field(mention);
        } else if let (Some(Origin::Likely(from)), object) = (origin, self.state.object(id))
            && object.zone.is_none_or(|zone| self.state.zone(zone).blurred)
            && self.state.zone(from).has_room()
        {
            self.reveal_in(id, from, mention.place);
        }
        let Some((card, place)) = mention.name else { return };
        let object = self.state.object(id);
        match object.card {
            Some(known) if known == card || self.replay.card(known).name == self.replay.card(card).name => {}
            Some(known) if !self.replay.is_undefined(known) => {
                let names = (self.replay.card(card).name.as_str(), self.replay.card(known).name.as_str());
                let fact =
                    Fact::new("name_difference", place).object(id).earlier(object.card_at).values(names.0, names.1);
                let is_new = self.doubts.names.insert((id, card)) && !self.doubts.shaken.contains(&id);
                self.facts.extend(is_new.then_some(fact));
            }
            _ => {
                let object = &mut self.state().objects[id.index()];
                (object.card, object.card_at) = (Some(card), Some(place));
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
        let (id, replay) = (mention.object, self.replay);
        let field = replay.zone_with(Role::Field, event.player.or(event.actor));
        let has_room = |zone: &ZoneId| self.state.zone(*zone).has_room();
        let mut counted = replay.zone_ids().filter(|&zone| self.state.zone(zone).unseen > 0);
        let (presumed, found) = match origin {
            Some(Origin::Created) => return,
            Some(Origin::Stated(zone)) => (Some(zone), Some(zone).filter(has_room)),
            Some(Origin::Likely(zone)) => {
                let own = counted.find(|&other| replay.zone(other).player == replay.zone(zone).player);
                (Some(zone), Some(zone).filter(has_room).or(own))
            }
            _ if mention.on_field || replay.object(id).token => (field, field.filter(has_room)),
            _ if counted.next().is_some() || field.filter(has_room).is_some() => {
                self.state().objects[id.index()].known = true;
                return;
            }
            _ => (None, None),
        };
        if let Some(zone) = found {
            self.reveal_in(id, zone, mention.place);
            let object = &mut self.state().objects[id.index()];
            object.tapped_assumed = true;
            object.controller = object.controller.or(event.actor);
            return;
        }
        let kind = if replay.object(id).token { "uncreated_token" } else { "unknown_object" };
        let excused = !event.obscures.has(Topics::ZONES) && replay.object(id).token && self.take_excuse(Topics::ZONES);
        if !excused {
            let fact =
                Fact::new(kind, mention.place).object(id).named(presumed.map_or("", |zone| &replay.zone(zone).name));
            self.facts.push(fact.earlier(presumed.and_then(|zone| self.state.zone(zone).changed_at)));
        }
        self.doubts.ghosts.insert(id);
        self.doubts.shaken.insert(id);
        self.relocate_unlogged(id, presumed, mention.place);
        self.state().objects[id.index()].tapped_assumed = true;
        self.excuse(touched_by(event));
    }

    fn settle_origin(&mut self, event: &Event, mention: &Mention, from: ZoneId) {
        let id = mention.object;
        let object = self.state.object(id);
        let (was, earlier) = (object.zone, object.zone_at);
        let ceased_on_the_way = object.token && object.gone && !self.replay.has_role(Some(from), Role::Field);
        if ceased_on_the_way || self.locate(id, from, mention.place) {
            if !self.doubts.zones.is_empty() {
                self.doubts.zones.remove(&id);
            }
            return;
        }
        let name = |zone: ZoneId| &*self.replay.zone(zone).name;
        let fact = Fact::new("misplaced_object", event.place).object(id).earlier(earlier);
        self.facts.push(fact.values(name(from), was.map(name)));
        // Either the zone or the id is wrong. If it is the id, this object has not moved and another has.
        self.doubts.zones.insert(id, was);
        self.doubts.shaken.insert(id);
        self.excuse(Topics::ZONES);
    }

    fn settle_on_field(&mut self, mention: &Mention) {
        let id = mention.object;
        let object = self.state.object(id);
        let field = self.replay.zone_with(Role::Field, object.controller);
        let Some(field) = field.filter(|_| !self.replay.has_role(object.zone, Role::Field)) else { return };
        let (was, earlier) = (object.zone, object.zone_at);
        if !self.locate(id, field, mention.place) {
            let name = |zone: ZoneId| &*self.replay.zone(zone).name;
            let fact = Fact::new("off_field_object", mention.place).object(id).earlier(earlier);
            self.facts.push(fact.values(name(field), was.map(name)));
            self.doubts.zones.insert(id, Some(field));
            self.doubts.shaken.insert(id);
            self.excuse(Topics::TAPS | Topics::COUNTERS | Topics::DAMAGE);
        }
    }

    /// Rules check the arithmetic themselves, so a total that is no new fault is made to add up.
    fn settle_life(&mut self, event: &Event, before: i64) {
        let Some(player) = event.player else { return };
        let Some(life) = self.state.player(player).life else { return };
        if self.agrees(|| Tally::Life(player), life, before) && life != before {
            self.state().players[player.index()].life = Some(before);
        }
    }

    fn settle_counters(&mut self, event: &Event, on: Entity, kind: &Word, (delta, total): (i64, i64)) {
        let folded = self.state.counters(on).get(kind);
        let (fact, unsure) = match on {
            Entity::Player(player) => (
                Fact::new("counters_difference", event.place)
                    .player(player)
                    .earlier(self.state.player(player).counters_at),
                false,
            ),
            Entity::Object(id) => {
                let object = self.state.object(id);
                let fact = Fact::new("counters_difference", event.place).object(id).earlier(object.counters_at);
                (fact, self.doubts.shaken.contains(&id))
            }
        };
        if !self.agrees(|| Tally::counters(on, kind), folded, total.saturating_sub(delta)) && !unsure {
            self.facts.push(fact.named(&**kind).values(total, folded.saturating_add(delta)));
        }
    }

    fn settle_tap(&mut self, event: &Event, tapped: bool) {
        let Some(id) = event.object else { return };
        let object = self.state.object(id);
        if object.tapped != tapped || object.tapped_assumed || self.doubts.shaken.contains(&id) {
            return;
        }
        let fact = Fact::new("tap_repeated", event.place).object(id).earlier(object.tapped_at.or(object.zone_at));
        if !self.take_excuse(Topics::TAPS) {
            self.facts.push(fact.values(tapped, !tapped));
            // The event may be meant for another object.
            self.excuse(Topics::TAPS);
        }
        self.doubts.shaken.insert(id);
    }

    fn settle_push(&mut self, event: &Event, id: &Word) {
        const DEEPEST_LOOK: usize = 1000;
        if let Some(twin) =
            self.state.stack.iter().rev().take(DEEPEST_LOOK).find(|item| item.entry.id.as_ref() == Some(id))
        {
            self.facts.push(
                Fact::new("stack_id_taken", event.place).named(&**id).earlier(self.replay.events[twin.event].place),
            );
            self.doubts.stack_ids.insert(id.clone());
            self.excuse(Topics::STACK);
        }
    }

    fn settle_destination(&mut self, event: &Event) {
        let (replay, Some((id, to))) = (self.replay, event.object.zip(event.movement.and_then(|movement| movement.to)))
        else {
            return;
        };
        let object = self.state.object(id);
        let Some((owner, keeper)) = object.owner.zip(replay.zone(to).player).filter(|(owner, keeper)| owner != keeper)
        else {
            return;
        };
        let own = replay
            .zone_ids()
            .find(|&zone| replay.zone(zone).kind == replay.zone(to).kind && replay.zone(zone).player == Some(owner));
        if let Some(own) = own
            .filter(|_| !object.token && !self.doubts.shaken.contains(&id) && !replay.has_role(Some(to), Role::Field))
        {
            let fact =
                Fact::new("foreign_zone", event.place).object(id).player(owner).named(&*replay.player(keeper).id);
            self.facts.push(fact.values(&*replay.zone(to).name, &*replay.zone(own).name));
            self.doubts.zones.insert(id, Some(own));
        }
    }

    fn settle_resolve(&mut self, event: &Event, id: &Word) {
        let top = self.state.stack.last();
        if top.is_some_and(|top| top.entry.id.as_ref() == Some(id)) {
            return;
        }
        let (top_id, top_place) =
            (top.and_then(|top| top.entry.id.clone()), top.map(|top| self.replay.events[top.event].place));
        let is_there = self.state.stack.iter().any(|item| item.entry.id.as_ref() == Some(id));
        let doubted = self.doubts.stack_ids.contains(id)
            || top_id.as_ref().is_some_and(|top| self.doubts.stack_ids.contains(top));
        if !doubted && !self.take_excuse(Topics::STACK) {
            let fact = Fact::new("stack_difference", event.place).named(if is_there { "buried" } else { "absent" });
            self.facts.push(fact.earlier(top_place).values(&**id, top_id.as_deref()));
        }
        self.doubts.stack_ids.extend(top_id.into_iter().chain([id.clone()]));
        self.doubt(Topics::STACK);
    }

    pub(super) fn is_ghost(&self, id: ObjectId) -> bool {
        !self.doubts.ghosts.is_empty() && self.doubts.ghosts.contains(&id)
    }
}

/// What stays undone when an event names the wrong object.
fn touched_by(event: &Event) -> Topics {
    let moved = if event.movement.is_some() { Topics::ZONES | Topics::STACK } else { Topics::NONE };
    moved
        | match event.action {
            Action::Tap { .. } => Topics::TAPS,
            Action::Counters { .. } => Topics::COUNTERS,
            Action::Damage { .. } => Topics::DAMAGE,
            Action::Cast { .. } | Action::PlayLand | Action::Push(_) => Topics::ZONES | Topics::STACK,
            _ => Topics::NONE,
        }
}
