//! What each kind of event does to the state.

use super::Fold;
use crate::replay::{Action, Entity, Event, ObjectId, PlayerId, Role, StackItem, Totals, Word};

impl Fold<'_> {
    pub(super) fn apply(&mut self, at: usize, event: &Event) {
        if let Some(movement) = &event.movement {
            self.apply_move(event, movement);
        }
        match &event.action {
            Action::Other | Action::Unreadable | Action::Trigger => {}
            Action::Turn { .. } => self.name_active(event.player),
            Action::Phase { step, .. } => {
                self.name_active(event.player);
                self.state().step.clone_from(step);
            }
            Action::Draw if self.state.turn == 0 => {}
            Action::Draw => self.count(event.player, 1, |totals| &mut totals.drawn),
            Action::Discard => self.count(event.player, 1, |totals| &mut totals.discarded),
            Action::Cast { .. } => self.play(event, |totals| &mut totals.cast),
            Action::Activate { .. } => self.count(event.player, 1, |totals| &mut totals.activated),
            Action::PlayLand => {
                self.play(event, |totals| &mut totals.lands);
                event
                    .player
                    .into_iter()
                    .for_each(|player| self.state().players[player.index()].land_played_at = Some(event.place));
            }
            Action::Push(entry) => {
                if let Some((card, controller)) = entry.card.zip(entry.controller) {
                    self.change_control(card, controller);
                }
                self.state().stack.push(StackItem { entry: (**entry).clone(), event: at });
            }
            Action::Resolve { id, .. } => {
                self.resolve(event, id.as_ref());
                self.remove_countered(at);
            }
            Action::Tap { tapped } => self.tap(event, *tapped),
            Action::Damage { source, target, amount, .. } => self.damage(event, *source, *target, *amount),
            Action::Life { delta, total } => self.change_life(event, *delta, *total),
            Action::Counters { on, kind, delta, total } => self.change_counters(event, *on, kind, *delta, *total),
            Action::Attack(attackers) => self.attack(event, attackers),
            Action::Block(blockers) => self.block(blockers),
            Action::Loss => self.lose(event.player, event.place),
        }
        event.implies.iter().for_each(|implied| self.apply(at, implied));
        self.state().applied = at + 1;
    }

    /// Within the turn that a file starts in, no event opens it and says whose it is.
    fn name_active(&mut self, player: Option<PlayerId>) {
        if self.state.active.is_none() {
            self.state().active = player;
        }
    }

    fn count(&mut self, player: Option<PlayerId>, amount: i64, total: fn(&mut Totals) -> &mut i64) {
        let Some(player) = player else { return };
        let player = &mut self.state().players[player.index()];
        for total in [total(&mut player.this_turn), total(&mut player.this_game)] {
            *total = total.saturating_add(amount);
        }
    }

    fn play(&mut self, event: &Event, total: fn(&mut Totals) -> &mut i64) {
        self.count(event.player, 1, total);
        if let Some(object) = event.object {
            let object = &mut self.state().objects[object.index()];
            object.owner = object.owner.or(event.player);
            object.played_as_land = matches!(event.action, Action::PlayLand);
        }
    }

    fn resolve(&mut self, event: &Event, id: Option<&Word>) {
        let stack = &mut self.state().stack;
        let found = match (id, event.object) {
            (Some(id), _) => stack.iter().rposition(|item| item.entry.id.as_ref() == Some(id)),
            (None, Some(card)) => stack.iter().rposition(|item| item.entry.card.or(item.entry.source) == Some(card)),
            (None, None) => stack.len().checked_sub(1),
        };
        let Some(entry) = found.map(|at| stack.remove(at).entry) else { return };
        // A permanent spell with a target enters attached to it, which no event says.
        if let (Some(card), [Entity::Object(host)]) = (entry.card, entry.targets.as_slice())
            && self.replay.has_role(self.state.object(card).zone, Role::Stack)
        {
            self.state().objects[card.index()].attached_to = Some(*host);
        }
    }

    /// Takes off the stack the copies and abilities that go with the RESOLVE at `at`.
    fn remove_countered(&mut self, at: usize) {
        for exit in self.replay.silent_exits_with(at) {
            let Some(depth) = self.state.stack.iter().rposition(|item| item.event == exit.pushed) else { continue };
            let item = self.state().stack.remove(depth);
            if exit.was_targeted {
                self.doubts.stack_ids.extend(item.entry.id);
            } else {
                self.note_left_over(item);
            }
        }
    }

    fn tap(&mut self, event: &Event, tapped: bool) {
        self.logs_untaps |= !tapped;
        if let Some(object) = event.object {
            let object = &mut self.state().objects[object.index()];
            (object.tapped, object.tapped_at, object.tapped_assumed) = (tapped, Some(event.place), false);
        }
    }

    fn damage(&mut self, event: &Event, source: Option<ObjectId>, target: Entity, amount: i64) {
        self.count(source.and_then(|source| self.state.object(source).controller), amount, |totals| {
            &mut totals.damage_dealt
        });
        match target {
            Entity::Object(object) => {
                let object = &mut self.state().objects[object.index()];
                object.damage = object.damage.saturating_add(amount);
            }
            Entity::Player(player) => {
                self.count(Some(player), amount, |totals| &mut totals.damage_taken);
                match self.unpaid.iter_mut().find(|(other, ..)| *other == player) {
                    Some((_, dealt, lost, place)) if *lost >= *dealt => {
                        (*dealt, *lost, *place) = (amount, 0, event.place)
                    }
                    Some((_, dealt, ..)) => *dealt = dealt.saturating_add(amount),
                    None => self.unpaid.push((player, amount, 0, event.place)),
                }
            }
        }
    }

    fn change_life(&mut self, event: &Event, delta: Option<i64>, total: Option<i64>) {
        let Some(id) = event.player else { return };
        let is_doubted = self.doubts_life(id);
        if let Some((_, dealt, lost, _)) = self.unpaid.iter_mut().find(|(player, ..)| *player == id) {
            *lost = delta.filter(|_| !is_doubted).map_or(*dealt, |delta| lost.saturating_sub(delta.min(0)));
        }
        let player = &mut self.state().players[id.index()];
        player.life = total.or_else(|| Some(player.life?.saturating_add(delta?)));
        player.life_at = Some(event.place);
    }

    fn change_counters(&mut self, event: &Event, on: Entity, kind: &Word, delta: Option<i64>, total: Option<i64>) {
        let total = total.unwrap_or_else(|| self.state.counters(on).get(kind).saturating_add(delta.unwrap_or(0)));
        let state = self.state();
        let (counters, place) = match on {
            Entity::Player(player) => {
                let player = &mut state.players[player.index()];
                (&mut player.counters, &mut player.counters_at)
            }
            Entity::Object(object) => {
                let object = &mut state.objects[object.index()];
                (&mut object.counters, &mut object.counters_at)
            }
        };
        counters.set(kind, total);
        *place = Some(event.place);
    }

    fn attack(&mut self, event: &Event, attackers: &[(ObjectId, Option<Entity>)]) {
        // Teammates declare one after the other; the same player declaring again is a new combat.
        if self.state.combatants.iter().any(|&object| self.state.object(object).controller == event.player) {
            self.end_combat();
        }
        self.count(event.player, attackers.len() as i64, |totals| &mut totals.attackers);
        let state = self.state();
        for &(id, target) in attackers {
            let object = &mut state.objects[id.index()];
            (object.attacking, object.attack_target) = (true, target);
            state.combatants.push(id);
        }
    }

    fn block(&mut self, blockers: &[(ObjectId, Option<ObjectId>)]) {
        let state = self.state();
        for &(id, attacker) in blockers {
            let object = &mut state.objects[id.index()];
            object.blocks = true;
            object.blocking.extend(attacker);
            state.combatants.push(id);
        }
    }

    pub(super) fn lose(&mut self, player: Option<PlayerId>, place: crate::source::Place) {
        let Some(player) = player.filter(|&player| self.state.player(player).lost_at.is_none()) else { return };
        self.state().players[player.index()].lost_at = Some(place);
        self.leaving.push(player);
    }
}
