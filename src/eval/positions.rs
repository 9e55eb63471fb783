//! Evaluates a whole game at the chosen points.

use std::rc::Rc;

use super::decisions::Decided;
use super::{Evaluation, Evaluator, Model};
use crate::board::{Board, Coverage, CoverageMeter, Pile};
use crate::load::{Failure, GameFile};
use crate::pack::PackError;
use crate::replay::{Moment, State, StretchStates, StretchTracker};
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
        let state = &board.state;
        let piles = in_play_or_hand(board);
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

    /// For one that may be inside a turn. Its win probabilities count the plays that are about to be made.
    pub fn looking_ahead(
        evaluator: &Evaluator,
        model: &Model,
        board: &Rc<Board>,
        explains: bool,
    ) -> Result<Self, PackError> {
        let mut position = Self::new(evaluator, model, board, explains)?;
        let chances = evaluator.chances_ahead(model, board)?;
        for (evaluation, chance) in position.evaluations.iter_mut().zip(chances.into_iter().flatten()) {
            evaluation.win_probability = chance;
        }
        Ok(position)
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
    pub players: Vec<PlayerLabel>,
    /// One for each column.
    pub dimensions: Vec<DimensionLabel>,
    pub inputs: Vec<super::Input>,
    pub positions: Vec<Position>,
    pub coverage: Coverage,
}

#[derive(Debug, Clone)]
pub struct PlayerLabel {
    pub id: String,
    pub name: Option<String>,
}

#[derive(Debug, Clone)]
pub struct DimensionLabel {
    pub name: String,
    pub title: String,
    /// For a column's heading.
    pub short: String,
}

pub fn evaluate_game(
    evaluator: &Evaluator,
    file: &Rc<GameFile>,
    at: At,
    view: Option<PlayerId>,
    explains: bool,
) -> Result<GameRows, Failure> {
    let decisions = if at == At::Decisions { file.decisions() } else { Vec::new() };
    let mut recorder = RowRecorder::new(evaluator, file, at, view)?;
    recorder.decisions = StretchTracker::new(&decisions);
    recorder.explains = explains;
    file.fold(|moment, state| recorder.observe(moment, state))?;
    Ok(recorder.finish())
}

/// Follows a fold, and evaluates the chosen positions as they go by.
pub struct RowRecorder<'a> {
    evaluator: &'a Evaluator,
    model: Rc<Model>,
    file: &'a Rc<GameFile>,
    at: At,
    view: Option<PlayerId>,
    explains: bool,
    decisions: StretchTracker<'a>,
    meter: CoverageMeter<'a>,
    positions: Vec<Position>,
}

impl<'a> RowRecorder<'a> {
    pub fn new(
        evaluator: &'a Evaluator,
        file: &'a Rc<GameFile>,
        at: At,
        view: Option<PlayerId>,
    ) -> Result<Self, Failure> {
        Ok(Self {
            evaluator,
            model: evaluator.model_for(file)?,
            file,
            at,
            view,
            explains: false,
            decisions: StretchTracker::new(&[]),
            meter: CoverageMeter::new(file),
            positions: Vec::new(),
        })
    }

    pub fn observe(&mut self, moment: Moment, state: &Rc<State>) -> Result<(), PackError> {
        self.meter.observe(moment, state);
        if let Some(decision) = self.decisions.observe(moment, state) {
            self.record_decision(&decision)?;
        }
        if matches!((moment, self.at), (Moment::TurnEnd, At::Turns) | (Moment::End, At::End)) {
            let position = self.evaluate(state)?;
            self.positions.push(position);
        }
        Ok(())
    }

    fn record_decision(&mut self, states: &StretchStates) -> Result<(), PackError> {
        let before = self.evaluate(&states.before)?;
        let mut after = self.evaluate(&states.after)?;
        if let Some(decided) = Decided::new(self.file, states, self.view, self.positions.len(), before.evaluations) {
            after.evaluations.retain(|evaluation| evaluation.player == decided.before.player);
            after.decided = Some(Box::new(decided));
            self.positions.push(after);
        }
        Ok(())
    }

    fn evaluate(&mut self, state: &Rc<State>) -> Result<Position, PackError> {
        let board = Board::new(self.file, state, self.view);
        self.meter.see(&board);
        if self.at == At::Decisions {
            return Position::looking_ahead(self.evaluator, &self.model, &board, self.explains);
        }
        Position::new(self.evaluator, &self.model, &board, self.explains)
    }

    pub fn last(&self) -> Option<&Position> {
        self.positions.last()
    }

    pub fn finish(self) -> GameRows {
        let players = self.file.replay.players.iter();
        let players = players.map(|player| PlayerLabel { id: player.id.to_string(), name: player.name.clone() });
        let dimensions = self.model.dimensions().map(|formula| DimensionLabel {
            name: formula.name.clone(),
            title: formula.title.clone(),
            short: formula.short.clone(),
        });
        GameRows {
            file: self.file.name.clone(),
            profile: self.model.profile.name.clone(),
            players: players.collect(),
            dimensions: dimensions.collect(),
            inputs: self.model.layer.inputs.clone(),
            positions: self.positions,
            coverage: self.meter.finish(),
        }
    }
}
