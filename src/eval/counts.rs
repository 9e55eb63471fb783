//! Plain counts of a position, which need no weights.

use super::sides::rivals;
use crate::board::Board;
use crate::table::{PlayerId, Role};

pub const COUNTS: [&str; 7] = ["life", "hand", "lands", "creatures", "power", "permanents", "mana"];

/// In the order of [`COUNTS`]. None where the log does not say.
type OwnCounts = [Option<f64>; COUNTS.len()];

#[derive(Debug, Clone, Copy)]
pub struct Counts {
    pub you: OwnCounts,
    /// The mean over the opponents.
    pub opp: OwnCounts,
}

impl Counts {
    pub fn new(board: &Board, player: PlayerId) -> Self {
        Self::against(board, player, &rivals(board, player))
    }

    pub fn against(board: &Board, player: PlayerId, rivals: &[PlayerId]) -> Self {
        let others: Vec<OwnCounts> = rivals.iter().map(|&rival| count(board, rival)).collect();
        Self { you: count(board, player), opp: std::array::from_fn(|at| mean(&others, at)) }
    }
}

fn mean(players: &[OwnCounts], at: usize) -> Option<f64> {
    let sum: Option<f64> = players.iter().map(|counts| counts[at]).sum();
    Some(sum? / players.len().max(1) as f64)
}

fn count(board: &Board, player: PlayerId) -> OwnCounts {
    let hand = board.replay().zone_with(Role::Hand, Some(player)).and_then(|zone| board.table().zone(zone).count());
    let permanents = board.pile(Role::Field, Some(player)).pieces;
    let tagged = |tag: &str| {
        let wanted = board.trait_named(tag);
        permanents.iter().copied().filter(move |&piece| wanted.is_some_and(|wanted| board.has(piece, wanted)))
    };
    let cards = permanents.iter().filter(|&&piece| board.object(piece).is_some_and(|object| !object.is_token()));
    [
        board.table().player(player).life().map(|life| life as f64),
        hand.map(|count| count as f64),
        Some(tagged("land").count() as f64),
        Some(tagged("creature").count() as f64),
        tagged("creature").map(|piece| board.power(piece).map(|power| power.max(0.0))).sum(),
        Some(cards.count() as f64),
        Some(board.available_mana(player).total().into()),
    ]
}
