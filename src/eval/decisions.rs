//! What a row of `eval --at decisions` has besides the position after the decision.

use std::rc::Rc;

use super::counts::Counts;
use super::evaluation::Evaluation;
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

impl Decided {
    /// `before` has each player's evaluation before the stretch. None if the stretch is nobody's decision.
    pub(super) fn new(
        file: &Rc<GameFile>,
        states: &StretchStates,
        view: Option<PlayerId>,
        unit: usize,
        before: Vec<Evaluation>,
    ) -> Option<Self> {
        let replay = &file.replay;
        let decision = states.stretch.decision.as_ref()?;
        let player = decision.player;
        let board_before = Board::new(file, &states.before, view);
        let board_after = Board::new(file, &states.after, view);
        let names: Vec<String> = replay.players.iter().map(|player| player.id.to_string()).collect();
        let drawn = |board: &Board| board.table().player(player).this_game().drawn;
        Some(Self {
            unit,
            first_event: replay.events[states.stretch.events.start].number,
            phase: states.before.table.phase().map(|phase| replay.definition().phase(phase).id.clone()),
            kind: decision.kind,
            action: Narrator { before: &board_before, after: &board_after, names: &names }.action(states.stretch),
            before: before.into_iter().nth(player.index())?,
            counts: Counts::new(&board_before, player),
            drawn: drawn(&board_after).saturating_sub(drawn(&board_before)),
            outcome: outcome(replay, player),
        })
    }
}

fn outcome(replay: &Replay, player: PlayerId) -> Option<&'static str> {
    match replay.info.winner {
        Some(winner) => Some(if replay.same_side(winner, player) { "win" } else { "loss" }),
        None => replay.info.drawn.then_some("draw"),
    }
}
