//! Turns and phases, and what must be settled by the time that each ends.

use super::Fold;
use crate::replay::facts::{DamageWithoutLifeChange, LifeChangeMissing, StackLeftOver, UnnamedObject};
use crate::replay::{Event, Topics, TurnStart};
use crate::source::Place;
use crate::table::{Action, PhaseId, PlayerId, Role, StackItem};

/// Damage to a player, which a loss of life must follow before the phase is over.
pub(super) struct UnpaidDamage {
    player: PlayerId,
    dealt: i64,
    life_lost: i64,
    /// The first of the damage events.
    place: Place,
}

impl Fold<'_> {
    /// Brings the turn and phase up to an event's time.
    pub(super) fn advance_clock(&mut self, event: &Event) {
        if let Some(turn) = event.opens {
            self.begin_turn(turn, event);
        }
        let marked = match event.time {
            Some(time) if time.turn == self.table().turn() => time.phase,
            _ => None,
        };
        if let Some(phase) = marked.or(event.announced_phase())
            && Some(phase) != self.table().phase()
        {
            self.begin_phase(phase);
        }
    }

    fn begin_turn(&mut self, turn: TurnStart, event: &Event) {
        let is_first = self.table().turn() == 0;
        let active = turn.active.or_else(|| self.next_player());
        let is_stated_starter = is_first && active.is_some() && active == self.replay.info.starting_player;
        let previous_active = if is_first { None } else { self.state.stated_active() };
        self.act(Action::BeginTurn { number: turn.number, active });
        self.is_untap_due = true;

        let players = self.replay.player_ids();
        let audit = self.audit_mut();
        audit.turn_at = Some(event.place);
        audit.previous_active = previous_active;
        audit.is_active_assumed = turn.active.is_none() && !is_stated_starter;
        for player in players {
            audit.player_mut(player).land_played_at = None;
        }
    }

    fn next_player(&self) -> Option<PlayerId> {
        let table = self.table();
        match table.active() {
            Some(active) if table.turn() > 0 => {
                let later = self.replay.player_ids().filter(|&player| player > active);
                later.chain(self.replay.player_ids()).find(|&player| !table.player(player).has_lost())
            }
            active => self.replay.info.starting_player.or(active).or(self.replay.player_ids().next()),
        }
    }

    fn begin_phase(&mut self, phase: PhaseId) {
        self.note_unpaid_damage();
        if self.is_untap_due && !self.replay.definition().phase(phase).untaps {
            self.is_untap_due = false;
            if !self.logs_untaps {
                self.assume_untap();
            }
        }
        self.act(Action::BeginPhase(phase));
    }

    /// A log that has never untapped anything by the end of an untap step leaves untapping out.
    fn assume_untap(&mut self) {
        for object in self.table().objects_in(Role::Field, self.table().active()) {
            if self.table().object(object).is_tapped() {
                self.act(Action::Tap { object, tapped: false });
                self.audit_mut().object_mut(object).is_tap_assumed = true;
            }
        }
    }

    pub(super) fn expect_life_loss(&mut self, player: PlayerId, dealt: i64, place: Place) {
        let new = UnpaidDamage { player, dealt, life_lost: 0, place };
        match self.unpaid_damage.iter_mut().find(|unpaid| unpaid.player == player) {
            Some(paid) if paid.life_lost >= paid.dealt => *paid = new,
            Some(unpaid) => unpaid.dealt = unpaid.dealt.saturating_add(dealt),
            None => self.unpaid_damage.push(new),
        }
    }

    /// A change of unknown size, or of a total that is in doubt, is taken to pay for all of the damage.
    pub(super) fn credit_life_loss(&mut self, player: PlayerId, delta: Option<i64>) {
        let Some(unpaid) = self.unpaid_damage.iter_mut().find(|unpaid| unpaid.player == player) else { return };
        unpaid.life_lost = match delta {
            Some(delta) if !self.doubts.suspects_life(player) => unpaid.life_lost.saturating_sub(delta.min(0)),
            _ => unpaid.dealt,
        };
    }

    fn note_unpaid_damage(&mut self) {
        for UnpaidDamage { player, dealt, life_lost, place } in std::mem::take(&mut self.unpaid_damage) {
            if life_lost >= dealt || self.audit().doubtful.has(Topics::LIFE) {
                continue;
            }
            let shortfall = dealt.saturating_sub(life_lost);
            let life_if_paid = self.table().player(player).life().map(|life| life.saturating_sub(shortfall));
            let next_stated = self.replay.next_stated_life(player, self.state.applied.saturating_sub(1));
            if next_stated.is_some() && next_stated == life_if_paid {
                self.doubts.suspect_life(player, -shortfall);
                self.note(LifeChangeMissing { player, stated: dealt, expected: life_lost }.at(place));
            } else {
                self.note(DamageWithoutLifeChange { player, stated: dealt, expected: life_lost }.at(place));
            }
        }
    }

    /// Nothing stays on the stack from one turn to the next.
    pub(super) fn end_turn(&mut self) {
        self.note_unpaid_damage();
        self.remove_losers();
        let left_over = self.table().stack().to_vec();
        for height in (0..left_over.len()).rev() {
            self.act(Action::Counter { height });
        }
        for item in left_over {
            self.note_left_over(item);
        }
    }

    /// `item` is off the stack, though no event took it off.
    pub(super) fn note_left_over(&mut self, StackItem { entry, key }: StackItem) {
        let is_excused = self.audit().doubtful.has(Topics::STACK | Topics::ZONES);
        if !is_excused && !self.doubts.suspects_item(entry.id.as_ref()) {
            let fact = StackLeftOver {
                name: entry.kind.to_string(),
                stated: entry.id.as_deref().map(str::to_owned),
                card: entry.card.or(entry.source),
                player: entry.controller,
            };
            self.note(fact.at(self.replay.events[key].place));
        }
        self.doubts.stack_ids.extend(entry.id);
    }

    pub(super) fn end_log(&mut self) {
        self.note_unpaid_damage();
        for id in self.replay.object_ids() {
            let object = self.table().object(id);
            let is_in_view = self.table().is_in(id, Role::Field) || self.table().is_in(id, Role::Discard);
            if object.card().is_some() || object.is_face_down() || !is_in_view || self.doubts.unexplained.contains(&id)
            {
                continue;
            }
            if let Some(place) = self.audit().object(id).zone_at {
                self.note(UnnamedObject { card: id }.at(place));
            }
        }
    }
}
