//! What a row of `eval --at decisions` has besides the position after the decision.

use std::rc::Rc;

use super::{Counts, Evaluation, Position};
use crate::board::Board;
use crate::load::GameFile;
use crate::narrate::Narrator;
use crate::replay::{DecisionKind, Replay, StretchStates};
use crate::table::PlayerId;

#[derive(Debug, Clone)]
pub struct Decided {
    /// Counts the game's decisions from 0.
    pub unit: usize,
    pub first_event: i64,
    pub phase: Option<String>,
    pub kind: DecisionKind,
    pub action: String,
    pub before: Evaluation,
    /// What the player had when they decided.
    pub counts: Counts,
    /// How many cards they drew in it.
    pub drawn: i64,
    /// The one thing here that depends on how the game ended.
    pub outcome: Option<&'static str>,
}

pub(super) fn decided(
    file: &Rc<GameFile>,
    framed: &StretchStates,
    view: Option<PlayerId>,
    unit: usize,
    [before, mut after]: [Position; 2],
) -> Option<Position> {
    let (replay, decision) = (&file.replay, framed.stretch.decision.as_ref()?);
    let player = decision.player;
    let boards = [&framed.before, &framed.after].map(|state| Board::new(file, state, view));
    let names: Vec<String> = replay.players.iter().map(|player| player.id.to_string()).collect();
    let [drawn_before, drawn] = boards.each_ref().map(|board| board.table().player(player).this_game().drawn);
    after.evaluations.retain(|evaluation| evaluation.player == player);
    after.decided = Some(Box::new(Decided {
        unit,
        first_event: replay.events[framed.stretch.events.start].number,
        phase: framed.before.table.phase().map(|phase| replay.definition().phase(phase).id.clone()),
        kind: decision.kind,
        action: Narrator { before: &boards[0], after: &boards[1], names: &names }.action(framed.stretch),
        before: before.evaluations.into_iter().nth(player.index())?,
        counts: Counts::new(&boards[0], player),
        drawn: drawn.saturating_sub(drawn_before),
        outcome: outcome(replay, player),
    }));
    Some(after)
}

fn outcome(replay: &Replay, player: PlayerId) -> Option<&'static str> {
    match replay.info.winner {
        Some(winner) => Some(if replay.same_side(winner, player) { "win" } else { "loss" }),
        None => replay.info.drawn.then_some("draw"),
    }
}
