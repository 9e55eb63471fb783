//! Snapshots: notes where each differs from the table, then adopts it.

mod objects;
mod zones;

use super::Fold;
use super::doubts::{Doubts, Quantity};
use crate::replay::facts::{SnapshotCounters, SnapshotLands, SnapshotLife, SnapshotTurn};
use crate::replay::{Event, Fact, PlayerSnapshot, Snapshot, Stated, Topics};
use crate::table::{Correction, Counters, Entity, PlayerId};

impl Fold<'_> {
    /// The opening position is a snapshot with nothing to disagree with, except itself.
    pub(super) fn adopt_initial(&mut self) {
        let initial = &self.replay.initial;
        self.correct(Correction::Time {
            turn: initial.turn.map_or(0, |turn| turn.value),
            phase: initial.phase.map(|phase| phase.value),
            active: initial.active.map(|active| active.value),
        });
        self.excuse(Topics::ALL);
        self.compare(initial, None);

        let mut contradictions = std::mem::take(&mut self.doubts.alternative_zones);
        contradictions.retain(|_, alternative| alternative.is_some());
        self.doubts = Doubts::default();
        self.doubts.alternative_zones = contradictions;
        self.forget_excuses();
        for object in self.replay.object_ids() {
            self.correct(Correction::NewlyControlled { object, is_new: false });
        }
        for stated in &initial.objects {
            self.correct(Correction::NewlyControlled { object: stated.object, is_new: stated.summoning_sick });
        }
        if initial.damaged {
            self.excuse(Topics::ALL);
        }
    }

    /// `next` is the event that follows a snapshot which opens a unit.
    pub(super) fn compare(&mut self, snapshot: &Snapshot, next: Option<&Event>) {
        self.doubts.in_snapshot = true;
        for &player in &snapshot.lost {
            self.lose(player, snapshot.place);
        }
        self.remove_losers();
        if let Some(fact) = self.time_difference(snapshot, next.or(self.next_event()))
            && !self.doubts.take_excuse(Topics::TURN)
        {
            self.note(fact);
        }
        let is_ahead = snapshot.turn.is_some_and(|turn| turn.value > self.table().turn());
        let opens_turn = is_ahead || next.is_some_and(|next| next.opens.is_some());
        for player in &snapshot.players {
            self.compare_player(player, opens_turn);
        }
        self.compare_zones(snapshot);
        for object in &snapshot.objects {
            self.compare_object(object, opens_turn);
        }
        self.doubts.in_snapshot = false;
        let is_whole = !snapshot.damaged && !snapshot.zones.is_empty() && !snapshot.objects.is_empty();
        if is_whole && self.audit().doubtful != Topics::NONE {
            self.forget_excuses();
        }
    }

    /// A snapshot may already show the turn, phase and active player that the next event opens.
    fn time_difference(&self, snapshot: &Snapshot, next: Option<&Event>) -> Option<Fact> {
        let table = self.table();
        let earlier = self.audit().turn_at;
        let coming_turn = next.and_then(|next| next.opens);
        if let Some(turn) = snapshot.turn
            && turn.value != table.turn()
            && coming_turn.is_none_or(|coming| coming.number != turn.value)
        {
            let fact = SnapshotTurn { name: "turn", stated: turn.value.into(), expected: table.turn().into(), earlier };
            return Some(fact.at(turn.place));
        }
        let may_show_coming_turn = coming_turn.is_some() && snapshot.turn.is_none_or(|turn| turn.value != table.turn());

        if let (Some(stated), Some(folded)) = (snapshot.phase, table.phase()) {
            let is_next_phase = next.is_some_and(|next| {
                [next.announced_phase(), next.time.and_then(|time| time.phase)].contains(&Some(stated.value))
            });
            // The last phases of a turn often have no events.
            let is_rest_of_turn = (coming_turn.is_some() || next.is_none()) && stated.value > folded;
            if stated.value != folded && !is_next_phase && !may_show_coming_turn && !is_rest_of_turn {
                let code = |phase| self.replay.definition().phase(phase).id.as_str().into();
                let fact = SnapshotTurn { name: "phase", stated: code(stated.value), expected: code(folded), earlier };
                return Some(fact.at(stated.place));
            }
        }

        let stated = snapshot.active?;
        let folded = self.state.stated_active()?;
        let coming_active = coming_turn.and_then(|coming| coming.active);
        let is_coming_player = may_show_coming_turn && coming_active.is_none_or(|active| active == stated.value);
        if stated.value == folded || is_coming_player {
            return None;
        }
        let fact = SnapshotTurn {
            name: "active player",
            stated: self.player_id(stated.value).into(),
            expected: self.player_id(folded).into(),
            earlier,
        };
        Some(fact.at(stated.place))
    }

    fn compare_player(&mut self, stated: &PlayerSnapshot, opens_turn: bool) {
        let player = stated.player;
        if let Some(life) = stated.life {
            self.compare_life(player, life);
        }
        if let Some(lands) = stated.lands_played
            && !(opens_turn && lands.value == 0)
        {
            self.compare_lands(player, lands);
        }
        if let Some(counters) = &stated.counters {
            self.compare_counters(Entity::Player(player), counters, false);
        }
        if let Some(size) = stated.max_hand_size {
            self.correct(Correction::MaxHandSize { player, size });
        }
        if let Some(amount) = stated.mana_pool {
            self.correct(Correction::ManaPool { player, amount });
        }
    }

    fn compare_life(&mut self, player: PlayerId, life: Stated<i64>) {
        let folded = self.table().player(player).life();
        if folded == Some(life.value) {
            return;
        }
        if let Some(folded) = folded
            && !self.doubts.accepts(Quantity::Life(player), folded, life.value)
        {
            let earlier = self.audit().player(player).life_at;
            self.note(SnapshotLife { player, stated: life.value, expected: folded, earlier }.at(life.place));
        }
        self.correct(Correction::Life { player, total: life.value });
        self.audit_mut().player_mut(player).life_at = Some(life.place);
    }

    fn compare_lands(&mut self, player: PlayerId, lands: Stated<i64>) {
        let folded = self.table().player(player).this_turn().lands;
        if !self.doubts.accepts(Quantity::Lands(player), folded, lands.value) {
            let earlier = self.audit().player(player).land_played_at;
            self.note(SnapshotLands { player, stated: lands.value, expected: folded, earlier }.at(lands.place));
        }
        self.correct(Correction::LandsPlayed { player, count: lands.value });
    }

    /// Only the first kind that differs is noted, and none if the holder `is_unreliable`.
    fn compare_counters(&mut self, on: Entity, stated: &Stated<Counters>, is_unreliable: bool) {
        if *self.table().counters(on) == stated.value {
            return;
        }
        let folded = self.table().counters(on).clone();
        let left_out = folded.iter().filter(|(kind, _)| stated.value.get(kind) == 0);
        let mut is_silent = is_unreliable;
        for (kind, _) in stated.value.iter().chain(left_out) {
            let expected = folded.get(kind);
            let count = stated.value.get(kind);
            if self.doubts.accepts(Quantity::counters(on, kind), expected, count) || is_silent {
                continue;
            }
            let fact = SnapshotCounters {
                card: on.object(),
                player: on.player(),
                name: kind.to_string(),
                stated: count,
                expected,
                earlier: self.audit().counters_at(on),
            };
            self.note(fact.at(stated.place));
            is_silent = true;
        }
        self.correct(Correction::Counters { on, counters: stated.value.clone() });
        self.audit_mut().set_counters_at(on, stated.place);
    }
}
