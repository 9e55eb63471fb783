//! Evaluates a whole game at the chosen points.

use std::rc::Rc;

use super::decisions::{Decided, decided};
use super::{Evaluation, Evaluator, Model};
use crate::board::{Board, Coverage, CoverageMeter, Pile};
use crate::load::{Failure, GameFile};
use crate::pack::PackError;
use crate::replay::{Moment, State, StretchTracker, fold};
use crate::table::{PlayerId, Role};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum At {
    Turns,
    Decisions,
    End,
}

#[derive(Debug, Clone)]
pub struct Position {
    pub turn: u32,
    /// The number of the last event applied.
    pub event: Option<i64>,
    pub active: Option<PlayerId>,
    pub lateness: f64,
    /// The share of the cards in play and in hand that have facts.
    pub known: f64,
    pub evaluations: Vec<Evaluation>,
    /// The decision that led here. Only its maker is then evaluated.
    pub decided: Option<Box<Decided>>,
}

impl Position {
    pub fn new(evaluator: &Evaluator, model: &Model, board: &Rc<Board>, explains: bool) -> Result<Self, PackError> {
        let (state, piles) = (&board.state, in_play_or_hand(board));
        let count: f64 = piles.iter().map(|pile| pile.count() as f64).sum();
        let known = piles.iter().flat_map(|pile| &pile.pieces).filter(|&&piece| board.is_known(piece)).count();
        Ok(Self {
            turn: state.table.turn(),
            event: state.applied.checked_sub(1).map(|last| board.replay().events[last].number),
            active: state.table.active(),
            lateness: model.layer.lateness(board),
            known: if count > 0.0 { (known as f64 / count).min(1.0) } else { 1.0 },
            evaluations: evaluator.evaluate(model, board, explains)?,
            decided: None,
        })
    }
}

fn in_play_or_hand(board: &Board) -> [Pile; 2] {
    [Role::Field, Role::Hand].map(|role| board.pile(role, None))
}

/// A game's evaluations, with what is needed to show them.
#[derive(Debug, Clone)]
pub struct GameRows {
    pub file: String,
    pub profile: String,
    /// Each player's id and name.
    pub players: Vec<(String, Option<String>)>,
    /// Each column's name, title and short title.
    pub dimensions: Vec<[String; 3]>,
    pub inputs: Vec<super::Input>,
    pub positions: Vec<Position>,
    pub coverage: Coverage,
}

pub fn evaluate_game(
    evaluator: &Evaluator,
    file: &Rc<GameFile>,
    at: At,
    view: Option<&str>,
    explains: bool,
) -> Result<GameRows, Failure> {
    let (model, replay) = (evaluator.model_for(file)?, &file.replay);
    let view = view.map(|id| file.player(id)).transpose()?;
    let mut positions = Vec::new();
    let mut meter = CoverageMeter::new(file);
    let evaluate = |meter: &mut CoverageMeter, state: &Rc<State>| -> Result<Position, Failure> {
        let board = Board::new(file, state, view);
        meter.see(&board);
        Ok(Position::new(evaluator, &model, &board, explains)?)
    };
    let decisions = if at == At::Decisions { file.decisions() } else { Vec::new() };
    let mut framer = StretchTracker::new(&decisions);
    fold(replay, |moment, state| {
        meter.observe(moment, state);
        if let Some(framed) = framer.observe(moment, state) {
            let ends = [evaluate(&mut meter, &framed.before)?, evaluate(&mut meter, &framed.after)?];
            positions.extend(decided(file, &framed, view, positions.len(), ends));
        }
        match moment {
            Moment::TurnEnd if at == At::Turns => positions.push(evaluate(&mut meter, state)?),
            Moment::End if at == At::End => positions.push(evaluate(&mut meter, state)?),
            _ => {}
        }
        Ok::<_, Failure>(())
    })?;
    Ok(GameRows {
        file: file.name.clone(),
        profile: model.profile.name.clone(),
        players: replay.players.iter().map(|player| (player.id.to_string(), player.name.clone())).collect(),
        dimensions: model
            .dimensions()
            .map(|formula| [formula.name.clone(), formula.title.clone(), formula.short.clone()])
            .collect(),
        inputs: model.layer.inputs.clone(),
        positions,
        coverage: meter.finish(),
    })
}
