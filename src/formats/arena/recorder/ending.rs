//! Who won, and how.

use serde_json::json;

use super::{Recorder, player_id};
use crate::formats::arena::vocabulary::word;
use crate::formats::arena::wire::{Outcome, Player, Seat};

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
        let players = self.server.players.clone();
        let (&winner, _) = players.iter().find(|(_, player)| player.team() == outcome.winning_team_id)?;
        let mut condition = "unknown";
        for (seat, player) in players {
            if player.team() == outcome.winning_team_id {
                continue;
            }
            let reason = loss_reason(outcome, player, self.server.persistent.loss_reason(seat));
            let data = json!({"action": "player_loses", "player": player_id(seat), "reason": reason});
            self.emit(None, "STATE_BASED", data);
            // The notation has no win condition for a clock that ran out.
            condition = if reason == "timeout" { "unknown" } else { reason };
        }
        Some(Ending { winner: Some(winner), condition })
    }
}

/// In the notation's words. `cause` is what an annotation gives.
fn loss_reason(outcome: &Outcome, loser: &Player, cause: &str) -> &'static str {
    match (word(&outcome.reason), cause) {
        ("Concede", _) => "concession",
        ("Timeout", _) => "timeout",
        (_, "SBA_Poison") => "poison",
        (_, "GameEffect") => "alternate_win",
        _ if cause.contains("Library") || cause.contains("Draw") => "decked",
        _ if cause.contains("Commander") => "commander_damage",
        _ if loser.life_total <= 0 && !loser.is_unknown => "life_zero",
        _ => "unknown",
    }
}
