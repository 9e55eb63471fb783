//! Before an event is shown to rules: notes where it and the table disagree.

use super::Fold;
use super::doubts::Quantity;
use crate::replay::facts::{CountersDifference, ForeignZone, StackDifference, StackIdTaken, TapRepeated};
use crate::replay::{Event, Statement, Topics};
use crate::table::{Correction, Entity, Role, Word};

impl Fold<'_> {
    pub(super) fn check(&mut self, event: &Event) {
        if event.obscures != Topics::NONE {
            self.excuse(event.obscures);
        }
        let play_goes_on = event.actor.is_some()
            || event.statement.opens_step()
            || matches!(event.statement, Statement::Resolve { .. });
        if play_goes_on {
            self.remove_losers();
        }
        for mention in self.replay.mentions_of(event) {
            self.check_mention(event, mention);
        }
        self.check_turn_order(event);
        self.check_destination(event);
        match &event.statement {
            Statement::Life { delta: Some(delta), total: Some(total) } => {
                self.check_life(event, total.saturating_sub(*delta));
            }
            Statement::Counters { on, kind, delta: Some(delta), total: Some(total) } => {
                self.check_counters(event, *on, kind, *delta, *total);
            }
            Statement::Tap { tapped } => self.check_tap(event, *tapped),
            Statement::Push(entry) => {
                if let Some(id) = &entry.id {
                    self.check_push(event, id);
                }
            }
            Statement::Resolve { id: Some(id), .. } => self.check_resolve(event, id),
            _ => {}
        }
    }

    /// Rules check the arithmetic themselves, so a total that is no new fault is made to add up.
    fn check_life(&mut self, event: &Event, before: i64) {
        let Some(player) = event.player else { return };
        let Some(life) = self.table().player(player).life() else { return };
        if self.doubts.accepts(Quantity::Life(player), life, before) && life != before {
            self.correct(Correction::Life { player, total: before });
        }
    }

    fn check_counters(&mut self, event: &Event, on: Entity, kind: &Word, delta: i64, total: i64) {
        let folded = self.table().counters(on).get(kind);
        let is_accepted = self.doubts.accepts(Quantity::counters(on, kind), folded, total.saturating_sub(delta));
        let is_unreliable = on.object().is_some_and(|object| self.doubts.unreliable.contains(&object));
        if is_accepted || is_unreliable {
            return;
        }
        let fact = CountersDifference {
            card: on.object(),
            player: on.player(),
            name: kind.to_string(),
            stated: total,
            expected: folded.saturating_add(delta),
            earlier: self.audit().counters_at(on),
        };
        self.note(fact.at(event.place));
    }

    fn check_tap(&mut self, event: &Event, tapped: bool) {
        let Some(id) = event.object else { return };
        let audit = self.audit().object(id);
        let is_repeat = self.table().object(id).is_tapped() == tapped;
        if !is_repeat || audit.is_tap_assumed || self.doubts.unreliable.contains(&id) {
            return;
        }
        if !self.doubts.take_excuse(Topics::TAPS) {
            let earlier = audit.tapped_at.or(audit.zone_at);
            self.note(TapRepeated { card: id, stated: tapped, expected: !tapped, earlier }.at(event.place));
            // The event may be meant for another object.
            self.excuse(Topics::TAPS);
        }
        self.doubts.unreliable.insert(id);
    }

    fn check_push(&mut self, event: &Event, id: &Word) {
        const DEEPEST_LOOK: usize = 1000;
        let mut items = self.table().stack().iter().rev().take(DEEPEST_LOOK);
        let Some(twin) = items.find(|item| item.entry.id.as_ref() == Some(id)) else { return };
        let earlier = self.replay.events[twin.key].place;
        self.note(StackIdTaken { name: id.to_string(), earlier }.at(event.place));
        self.doubts.stack_ids.insert(id.clone());
        self.excuse(Topics::STACK);
    }

    /// A card goes only to its owner's hand, library and graveyard.
    fn check_destination(&mut self, event: &Event) {
        let replay = self.replay;
        let Some(id) = event.object else { return };
        let Some(to) = event.movement.and_then(|movement| movement.to) else { return };
        let object = self.table().object(id);
        let (Some(owner), Some(keeper)) = (object.owner(), replay.zone(to).player) else { return };
        if owner == keeper || object.is_token() || replay.has_role(Some(to), Role::Field) {
            return;
        }
        if self.doubts.unreliable.contains(&id) {
            return;
        }
        let is_owners =
            |&zone: &_| replay.zone(zone).kind == replay.zone(to).kind && replay.zone(zone).player == Some(owner);
        let Some(own_zone) = replay.zone_ids().find(is_owners) else { return };
        let fact = ForeignZone {
            card: id,
            player: owner,
            name: self.player_id(keeper),
            stated: self.zone_name(to),
            expected: self.zone_name(own_zone),
        };
        self.note(fact.at(event.place));
        self.doubts.alternative_zones.insert(id, Some(own_zone));
    }

    fn check_resolve(&mut self, event: &Event, id: &Word) {
        let stack = self.table().stack();
        let top_id = stack.last().and_then(|top| top.entry.id.as_ref());
        if top_id == Some(id) {
            return;
        }
        let top_id = top_id.cloned();
        let is_buried = stack.iter().any(|item| item.entry.id.as_ref() == Some(id));
        let fact = StackDifference {
            name: if is_buried { "buried" } else { "absent" },
            stated: id.to_string(),
            expected: top_id.as_deref().map(str::to_owned),
            earlier: stack.last().map(|top| self.replay.events[top.key].place),
        };
        let is_suspected = self.doubts.suspects_item(Some(id)) || self.doubts.suspects_item(top_id.as_ref());
        if !is_suspected && !self.doubts.take_excuse(Topics::STACK) {
            self.note(fact.at(event.place));
        }
        self.doubts.stack_ids.extend(top_id);
        self.doubts.stack_ids.insert(id.clone());
        self.mark_doubtful(Topics::STACK);
    }
}
