//! Notes events that do not fit whose turn it is, or that come when the game should be over.

use super::Fold;
use crate::replay::{Action, Event, Fact, Topics};

impl Fold<'_> {
    pub(super) fn settle_turn_order(&mut self, event: &Event) {
        let replay = self.replay;
        if let Action::Phase { phase: Some(announced), .. } = event.action
            && let Some(marked) = event.time.and_then(|time| time.phase).filter(|&marked| marked != announced)
        {
            let id = |phase| replay.game.phase(phase).id.as_str();
            self.facts.push(Fact::new("phase_difference", event.place).values(id(announced), id(marked)));
        }
        let opens_phase = matches!(event.action, Action::Turn { .. } | Action::Phase { .. });
        if let Some((stated, active)) = event.player.filter(|_| opens_phase).zip(self.state.active)
            && !replay.same_side(stated, active)
            && self.state.turn_at.is_some()
            && !self.take_excuse(Topics::TURN)
        {
            let fact = Fact::new("active_difference", event.place).earlier(self.state.turn_at);
            self.facts.push(fact.values(&*replay.player(stated).id, &*replay.player(active).id));
        }
        if event.actor.is_some() || event.opens.is_some() {
            self.settle_loss(event);
        }
    }

    /// Each is noted once for a player.
    fn settle_loss(&mut self, event: &Event) {
        let is_play = event.opens.is_some() || event.action.is_decision();
        for id in self.replay.player_ids() {
            let player = self.state.player(id);
            let (kind, earlier) = match player.lost_at {
                Some(place) if event.actor == Some(id) || (is_play && !self.goes_on()) => {
                    ("action_after_loss", Some(place))
                }
                None if is_play && player.life.is_some_and(|life| life <= 0) && !self.doubts_life(id) => {
                    ("action_at_no_life", player.life_at)
                }
                _ => continue,
            };
            // With more players, a log need not mark a loss: the others just play on.
            let others =
                self.replay.player_ids().filter(|&other| self.state.player(other).life.is_none_or(|life| life > 0));
            let is_excused = player.lost_at.is_none() && event.actor != Some(id) && others.count() > 1;
            if !is_excused && self.doubts.undead.insert(id) {
                self.facts.push(Fact::new(kind, event.place).player(id).earlier(earlier));
            }
        }
    }
}
