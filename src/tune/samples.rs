//! What fitting and measuring keep of a game: the inputs of each position, and who won.

use std::rc::Rc;

use super::Nudges;
use crate::board::Board;
use crate::eval::{Evaluation, Evaluator, Layer, Model};
use crate::load::{Failure, GameFile};
use crate::replay::{Moment, fold};
use crate::table::PlayerId;

/// For each side, the inputs that change when one weight is nudged, and by how much.
pub(super) type Effect = Vec<Vec<(usize, f64)>>;

/// The position after one turn. Its sides are those still in the game, the eventual winner's first.
#[derive(Debug, Clone)]
pub struct Sample {
    /// How many turns each player has had.
    pub round: u32,
    pub lateness: f64,
    /// For each side, a value for each input of the score layer.
    pub sides: Vec<Vec<f64>>,
    /// For each side, its life less the mean of the others'.
    pub life_leads: Vec<f64>,
    /// One for each inner weight. Empty for most positions.
    pub nudged: Vec<Effect>,
}

#[derive(Debug, Clone)]
pub struct GameSample {
    pub name: String,
    pub samples: Vec<Sample>,
}

/// What a model said of one position: each side's chance, the winner's first.
#[derive(Debug, Clone)]
pub struct Forecast {
    pub round: u32,
    pub chances: Vec<f64>,
}

impl Sample {
    pub fn forecast(&self, score: impl Fn(usize) -> f64) -> Forecast {
        let softness = Layer::softness(self.sides.len());
        Forecast {
            round: self.round,
            chances: softmax((0..self.sides.len()).map(|side| score(side) * softness).collect()),
        }
    }
}

impl GameSample {
    pub fn forecasts(&self, layer: &Layer) -> Vec<Forecast> {
        self.samples
            .iter()
            .map(|sample| sample.forecast(|side| layer.score(&sample.sides[side], sample.lateness)))
            .collect()
    }
}

pub(super) fn softmax(mut scores: Vec<f64>) -> Vec<f64> {
    let highest = scores.iter().copied().fold(f64::MIN, f64::max);
    scores.iter_mut().for_each(|score| *score = (*score - highest).exp());
    let total: f64 = scores.iter().sum();
    scores.iter_mut().for_each(|score| *score /= total);
    scores
}

/// The positions after every turn but the last, which gives the result away. None for a game with no winner.
pub fn sample_game(
    evaluator: &Evaluator,
    model: &Model,
    nudges: Option<&Nudges>,
    file: &Rc<GameFile>,
) -> Result<Option<GameSample>, Failure> {
    let replay = &file.replay;
    let Some(winner) = replay.info.winner.filter(|_| file.format.evaluated_as() == Some(model.profile.game.as_str()))
    else {
        return Ok(None);
    };
    let mut samples = Vec::new();
    fold(replay, |moment, state| {
        if !matches!(moment, Moment::TurnEnd) || state.applied == replay.events.len() {
            return Ok(());
        }
        let board = Board::new(file, state, None);
        let sides = living_sides(&board, winner);
        if sides.len() < 2 || !replay.same_side(sides[0][0], winner) {
            return Ok(());
        }
        let evaluations = evaluator.evaluate(model, &board, false)?;
        let life = |side: &Vec<PlayerId>| {
            side.iter().map(|&player| state.table.player(player).life().unwrap_or(0) as f64).sum::<f64>()
                / side.len() as f64
        };
        let all_life: f64 = sides.iter().map(life).sum();
        let nudges = nudges.filter(|nudges| nudges.covers(&file.name, state.table.turn()));
        samples.push(Sample {
            round: state.table.turn().div_ceil(replay.players.len() as u32),
            lateness: model.layer.lateness(&board),
            life_leads: sides
                .iter()
                .map(|side| life(side) - (all_life - life(side)) / (sides.len() - 1) as f64)
                .collect(),
            nudged: nudges
                .map(|nudges| nudges.effects(evaluator, &board, &sides, &evaluations))
                .transpose()?
                .unwrap_or_default(),
            sides: sides.iter().map(|side| mean_inputs(side, &evaluations)).collect(),
        });
        Ok::<_, Failure>(())
    })?;
    Ok((!samples.is_empty()).then(|| GameSample { name: file.name.clone(), samples }))
}

fn living_sides(board: &Board, winner: PlayerId) -> Vec<Vec<PlayerId>> {
    let (replay, mut sides) = (board.replay(), Vec::<Vec<PlayerId>>::new());
    for player in replay.player_ids().filter(|&player| !board.is_out(player)) {
        match sides.iter_mut().find(|side| replay.same_side(side[0], player)) {
            Some(side) => side.push(player),
            None => sides.push(vec![player]),
        }
    }
    sides.sort_by_key(|side| !replay.same_side(side[0], winner));
    sides
}

pub(super) fn mean_inputs(side: &[PlayerId], evaluations: &[Evaluation]) -> Vec<f64> {
    let mean = |input: usize| {
        side.iter().map(|player| evaluations[player.index()].inputs[input]).sum::<f64>() / side.len() as f64
    };
    (0..evaluations.first().map_or(0, |first| first.inputs.len())).map(mean).collect()
}
