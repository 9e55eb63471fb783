//! Fixes the small faults whose meaning is certain.

use super::draft::Draft;
use crate::formats::mtg::tree::{self, members_mut, put};
use crate::replay::Replay;

impl Draft<'_> {
    pub(super) fn tidy(&mut self, replay: &Replay) {
        self.name_actors_by_id(replay);
        self.count_teams_from_one();
        if self.root["mode"] == "full_game" && self.root["scenario"].is_object() {
            put(&mut self.root, "mode", "scenario");
            self.note_change("marked the scenario as one");
        }
    }

    fn name_actors_by_id(&mut self, replay: &Replay) {
        let mut count = 0;
        for (written, event) in tree::log_mut(&mut self.root).iter_mut().zip(&replay.events) {
            let Some(actor) = event.actor else { continue };
            let id = &*replay.player(actor).id;
            if written["a"] != id {
                put(written, "a", id);
                count += 1;
            }
        }
        self.note_changes("put a player's id for their name in", count, "event", "events");
    }

    fn count_teams_from_one(&mut self) {
        let Some(players) = self.root.get_mut("meta").and_then(|meta| members_mut(meta, "players")) else { return };
        if !players.values().any(|player| player["team"] == 0) {
            return;
        }
        for player in players.values_mut() {
            if let Some(team) = player["team"].as_u64() {
                put(player, "team", team.saturating_add(1));
            }
        }
        self.note_change("counted the teams from 1");
    }
}
