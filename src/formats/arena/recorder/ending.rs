//! Who won, and how.

use serde_json::json;

use super::{Recorder, player_id};
use crate::formats::arena::vocabulary::word;
use crate::formats::arena::wire::{Outcome, Seat};

#[derive(Clone, Copy)]
pub struct Ending {
    /// `None` in a draw.
    pub winner: Option<Seat>,
    pub condition: &'static str,
}

impl Recorder<'_, '_> {
    pub(super) fn end_game(&mut self, outcome: &Outcome) -> Option<Ending> {
        self.finish_paying();
        if word(&outcome.result) == "Draw" {
            return Some(Ending { winner: None, condition: "draw" });
        }
        let players = self.table.players.clone();
        let winner = *players.iter().find(|(_, player)| player.team() == outcome.winning_team_id)?.0;
        let mut condition = "unknown";
        for (&seat, player) in players.iter().filter(|(_, player)| player.team() != outcome.winning_team_id) {
            let reason = match (word(&outcome.reason), self.table.lasting.loss_reason(seat)) {
                ("Concede", _) => "concession",
                ("Timeout", _) => "timeout",
                (_, "SBA_Poison") => "poison",
                (_, "GameEffect") => "alternate_win",
                (_, cause) if cause.contains("Library") || cause.contains("Draw") => "decked",
                (_, cause) if cause.contains("Commander") => "commander_damage",
                _ if player.life_total <= 0 && !player.is_unknown => "life_zero",
                _ => "unknown",
            };
            self.emit(
                None,
                "STATE_BASED",
                json!({"action": "player_loses", "player": player_id(seat), "reason": reason}),
            );
            // The notation has no win condition for a clock that ran out.
            condition = if reason == "timeout" { "unknown" } else { reason };
        }
        Some(Ending { winner: Some(winner), condition })
    }
}
