//! Notes events that do not fit whose turn it is, or that come when the game should be over.

use super::Fold;
use crate::replay::facts::{ActionAfterLoss, ActionAtNoLife, ActiveDifference, PhaseDifference};
use crate::replay::{Event, Fact, Topics};
use crate::table::PlayerId;

impl Fold<'_> {
    pub(super) fn check_turn_order(&mut self, event: &Event) {
        if event.statement.opens_step() {
            self.check_phase(event);
            self.check_active(event);
        }
        if event.actor.is_none() && event.opens.is_none() {
            return;
        }
        for player in self.replay.player_ids() {
            if let Some(fact) = self.play_after_loss(event, player)
                && self.doubts.noted_losers.insert(player)
            {
                self.note(fact);
            }
        }
    }

    fn check_phase(&mut self, event: &Event) {
        let marked = event.time.and_then(|time| time.phase);
        if let (Some(announced), Some(marked)) = (event.announced_phase(), marked)
            && announced != marked
        {
            let code = |phase| self.replay.definition().phase(phase).id.clone();
            self.note(PhaseDifference { stated: code(announced), expected: code(marked) }.at(event.place));
        }
    }

    fn check_active(&mut self, event: &Event) {
        let (Some(stated), Some(active)) = (event.player, self.table().active()) else { return };
        let earlier = self.audit().turn_at;
        if self.replay.same_side(stated, active) || earlier.is_none() || self.doubts.take_excuse(Topics::TURN) {
            return;
        }
        let fact = ActiveDifference { stated: self.player_id(stated), expected: self.player_id(active), earlier };
        self.note(fact.at(event.place));
    }

    fn play_after_loss(&self, event: &Event, player: PlayerId) -> Option<Fact> {
        let table = self.table();
        let audit = self.audit().player(player);
        let is_play = event.opens.is_some() || event.statement.is_decision();
        let is_theirs = event.actor == Some(player);
        if table.player(player).has_lost() {
            let is_too_late = is_theirs || (is_play && !table.is_contested());
            return is_too_late.then(|| ActionAfterLoss { player, earlier: audit.lost_at }.at(event.place));
        }
        let has_life = |player: PlayerId| table.player(player).life().is_none_or(|life| life > 0);
        if !is_play || has_life(player) || self.doubts.suspects_life(player) {
            return None;
        }
        // With more players, a log need not mark a loss: the others just play on.
        let survivors = self.replay.player_ids().filter(|&other| has_life(other)).count();
        if !is_theirs && survivors > 1 {
            return None;
        }
        Some(ActionAtNoLife { player, earlier: audit.life_at }.at(event.place))
    }
}
