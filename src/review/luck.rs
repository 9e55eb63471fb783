//! What a draw was worth: the position as it is, against the same with other cards of that library in its place.

use std::rc::Rc;

use super::Point;
use super::steps::StepMaker;
use crate::board::{Board, Piece};
use crate::narrate::Drawn;
use crate::pack::PackError;
use crate::table::{CardId, Correction, ObjectId, PlayerId, Role};

/// Taken evenly from a library in order of cost, so few give its mean well.
const SAMPLES: usize = 5;

/// For each player, in win probability. None if no card that the viewer knows was drawn and kept.
pub(super) fn of(
    maker: &StepMaker,
    draws: &[Drawn],
    before: &Point,
    after: &Point,
) -> Result<Option<Vec<f64>>, PackError> {
    let replay = &maker.file.replay;
    let board = maker.board(&before.state);
    let mut kept: Vec<(ObjectId, PlayerId)> = Vec::new();
    for drawn in draws {
        if drawn.name.is_some()
            && let Some(object) = drawn.object
            && after.state.table.is_in(object, Role::Hand)
        {
            kept.push((object, drawn.player));
        }
    }
    if kept.is_empty() {
        return Ok(None);
    }
    let pools: Vec<_> = replay.player_ids().map(|player| pool(&board, player)).collect();
    let samples = if kept.iter().all(|(_, player)| pools[player.index()].is_empty()) { 1 } else { SAMPLES };
    let mut luck: Vec<f64> = replay.player_ids().map(|player| after.chance(player)).collect();
    for sample in 0..samples {
        let mut state = (*after.state).clone();
        for (nth, &(object, player)) in kept.iter().enumerate() {
            // Each further card comes from another part of the library. With none known, it is an average card.
            let card = middle_of_part(&pools[player.index()], (sample + 3 * nth) % SAMPLES);
            state.table.correct(Correction::Card { object, card });
        }
        for (luck, other) in luck.iter_mut().zip(maker.chances(&Rc::new(state))?) {
            *luck -= other / samples as f64;
        }
    }
    Ok(Some(luck))
}

/// The library is cut into [`SAMPLES`] equal parts.
fn middle_of_part(pool: &[CardId], part: usize) -> Option<CardId> {
    pool.get((2 * part + 1) * pool.len() / (2 * SAMPLES)).copied()
}

/// A player's library, lands first and then by cost. Empty unless the viewer knows most of it.
fn pool(board: &Board, player: PlayerId) -> Vec<CardId> {
    let library = board.library(player);
    let mut cards: Vec<CardId> = library.pieces.iter().filter_map(|piece| piece.card).collect();
    if (cards.len() as i64) < library.count() / 2 {
        return Vec::new();
    }
    cards.sort_by_cached_key(|&card| {
        let is_land = board.has_named(Piece { object: None, card: Some(card) }, "land");
        (!is_land, board.game.card(card).mana_value(), card)
    });
    cards
}
