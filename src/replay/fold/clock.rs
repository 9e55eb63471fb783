//! Turns and phases, and what their passing changes.

use super::Fold;
use crate::replay::{Action, Event, Fact, PhaseId, PlayerId, Role, StackItem, Topics, Totals, TurnStart};

impl Fold<'_> {
    /// Brings the turn and phase up to an event's time.
    pub(super) fn advance_clock(&mut self, event: &Event) {
        if let Some(turn) = event.opens {
            self.begin_turn(turn, event);
        }
        let marked = event.time.filter(|time| time.turn == self.state.turn).and_then(|time| time.phase);
        let announced = match &event.action {
            Action::Phase { phase, .. } => *phase,
            _ => None,
        };
        if let Some(phase) = marked.or(announced).filter(|&phase| Some(phase) != self.state.phase) {
            self.begin_phase(phase);
        }
    }

    fn begin_turn(&mut self, turn: TurnStart, event: &Event) {
        self.end_combat();
        self.heal();
        let active = turn.active.or_else(|| self.next_player());
        let replay = self.replay;
        let first_is_stated = self.state.turn == 0 && active.is_some() && active == replay.info.starting_player;
        let state = self.state();
        state.previous_active = state.active.filter(|_| !state.active_assumed && state.turn > 0);
        (state.turn, state.phase, state.step, state.turn_at) = (turn.number, None, None, Some(event.place));
        (state.active, state.active_assumed) = (active, turn.active.is_none() && !first_is_stated);
        for player in &mut state.players {
            (player.this_turn, player.land_played_at, player.mana_pool) = (Totals::default(), None, 0);
        }
        self.untap_due = true;
        let Some(active) = active else { return };
        let state = self.state();
        state.players[active.index()].turns += 1;
        for object in state.objects_in(replay, Role::Field, None).collect::<Vec<_>>() {
            let object = &mut state.objects[object.index()];
            object.fresh &= object.controller.is_some_and(|controller| !replay.same_side(controller, active));
        }
    }

    fn next_player(&self) -> Option<PlayerId> {
        let Some(active) = self.state.active.filter(|_| self.state.turn > 0) else {
            return self.replay.info.starting_player.or(self.state.active).or(self.replay.player_ids().next());
        };
        let later = self.replay.player_ids().filter(|&player| player > active);
        later.chain(self.replay.player_ids()).find(|&player| self.state.player(player).lost_at.is_none())
    }

    fn begin_phase(&mut self, phase: PhaseId) {
        self.note_unpaid_damage();
        self.end_combat();
        let kind = self.replay.game.phase(phase);
        if !kind.untaps && std::mem::take(&mut self.untap_due) && !self.logs_untaps {
            self.assume_untap();
        }
        if kind.heals {
            self.heal();
        }
        let state = self.state();
        (state.phase, state.step) = (Some(phase), None);
        state.players.iter_mut().for_each(|player| player.mana_pool = 0);
    }

    /// A log that has never untapped anything by the end of an untap step leaves untapping out.
    fn assume_untap(&mut self) {
        let replay = self.replay;
        let state = self.state();
        for object in state.objects_in(replay, Role::Field, state.active).collect::<Vec<_>>() {
            let object = &mut state.objects[object.index()];
            object.tapped_assumed |= std::mem::take(&mut object.tapped);
        }
    }

    fn heal(&mut self) {
        let replay = self.replay;
        let state = self.state();
        let damaged = state.objects_in(replay, Role::Field, None).filter(|&object| state.object(object).damage != 0);
        damaged.collect::<Vec<_>>().into_iter().for_each(|object| state.objects[object.index()].damage = 0);
    }

    pub(super) fn end_combat(&mut self) {
        let state = self.state();
        for object in std::mem::take(&mut state.combatants) {
            let object = &mut state.objects[object.index()];
            (object.attacking, object.attack_target, object.blocks) = (false, None, false);
            object.blocking.clear();
        }
    }

    fn note_unpaid_damage(&mut self) {
        for (player, dealt, lost, place) in std::mem::take(&mut self.unpaid) {
            if lost < dealt && !self.state.doubtful.has(Topics::LIFE) {
                let shortfall = dealt.saturating_sub(lost);
                let next = self.replay.next_stated_life(player, self.state.applied.saturating_sub(1));
                let is_confirmed =
                    next.is_some() && next == self.state.player(player).life.map(|life| life.saturating_sub(shortfall));
                if is_confirmed {
                    self.suspect_life(player, -shortfall);
                }
                let kind = if is_confirmed { "life_change_missing" } else { "damage_without_life_change" };
                self.facts.push(Fact::new(kind, place).player(player).values(dealt, lost));
            }
        }
    }

    /// Nothing stays on the stack from one turn to the next.
    pub(super) fn end_turn(&mut self) {
        self.note_unpaid_damage();
        self.remove_losers();
        for item in std::mem::take(&mut self.state().stack) {
            self.note_left_over(item);
        }
    }

    /// `item` is off the stack, though no event took it off.
    pub(super) fn note_left_over(&mut self, item: StackItem) {
        let excused = self.state.doubtful.has(Topics::STACK | Topics::ZONES);
        let doubted = item.entry.id.as_ref().is_some_and(|id| self.doubts.stack_ids.contains(id));
        if !excused && !doubted {
            let fact = Fact::new("stack_left_over", self.replay.events[item.event].place).named(&*item.entry.kind);
            let fact = fact.object(item.entry.card.or(item.entry.source)).player(item.entry.controller);
            self.facts.push(fact.values(item.entry.id.as_deref(), ()));
        }
        self.doubts.stack_ids.extend(item.entry.id);
    }

    pub(super) fn end_log(&mut self) {
        self.note_unpaid_damage();
        for object in self.replay.object_ids() {
            let known = self.state.object(object);
            let shown =
                self.replay.has_role(known.zone, Role::Field) || self.replay.has_role(known.zone, Role::Discard);
            if let Some(place) = known.zone_at.filter(|_| shown && known.card.is_none() && !known.face_down) {
                let fact = Fact::new("unnamed_object", place).object(object);
                self.facts.extend((!self.doubts.ghosts.contains(&object)).then_some(fact));
            }
        }
    }
}
