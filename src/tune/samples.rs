//! What fitting and measuring keep of a game: the inputs of each position, and who won.

use std::rc::Rc;

use super::forecast::{Forecast, softmax};
use super::nudges::{Effect, Nudges, mean_inputs};
use crate::board::Board;
use crate::eval::{Evaluator, Layer, Model};
use crate::load::{Failure, GameFile};
use crate::replay::Moment;
use crate::table::PlayerId;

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

impl Sample {
    /// What a side's chance is made from.
    pub(super) fn scaled_score(&self, layer: &Layer, side: usize) -> f64 {
        Layer::softness(self.sides.len()) * layer.score(&self.sides[side], self.lateness)
    }

    fn forecast(&self, layer: &Layer) -> Forecast {
        let scores = (0..self.sides.len()).map(|side| self.scaled_score(layer, side));
        Forecast { round: self.round, chances: softmax(scores.collect()) }
    }

    fn forecast_by_life(&self) -> Forecast {
        let softness = Layer::softness(self.sides.len());
        let scores = self.life_leads.iter().map(|lead| lead / 100.0 * softness);
        Forecast { round: self.round, chances: softmax(scores.collect()) }
    }
}

impl GameSample {
    pub fn forecasts(&self, layer: &Layer) -> Vec<Forecast> {
        self.samples.iter().map(|sample| sample.forecast(layer)).collect()
    }

    /// These are not calibrated. Only their order means anything, and it is that of the life difference.
    pub fn forecasts_by_life(&self) -> Vec<Forecast> {
        self.samples.iter().map(Sample::forecast_by_life).collect()
    }
}

/// The positions after every turn but the last, which gives the result away. None for a game with no winner.
pub fn sample_game(
    evaluator: &Evaluator,
    model: &Model,
    nudges: Option<&Nudges>,
    file: &Rc<GameFile>,
) -> Result<Option<GameSample>, Failure> {
    let replay = &file.replay;
    let Some(winner) = replay.info.winner else { return Ok(None) };
    if file.format.evaluated_as() != Some(model.profile.game.as_str()) {
        return Ok(None);
    }
    let mut samples = Vec::new();
    file.fold(|moment, state| {
        if !matches!(moment, Moment::TurnEnd) || state.applied == replay.events.len() {
            return Ok(());
        }
        let board = Board::new(file, state, None);
        let sides = living_sides(&board, winner);
        if sides.len() < 2 || !replay.same_side(sides[0][0], winner) {
            return Ok(());
        }
        let turn = state.table.turn();
        let evaluations = evaluator.evaluate(model, &board, false)?;
        let mut nudged = Vec::new();
        if let Some(nudges) = nudges
            && nudges.covers(&file.name, turn)
        {
            nudged = nudges.effects(evaluator, &board, &sides, &evaluations)?;
        }
        samples.push(Sample {
            round: turn.div_ceil(replay.players.len() as u32),
            lateness: model.layer.lateness(&board),
            sides: sides.iter().map(|side| mean_inputs(side, &evaluations)).collect(),
            life_leads: life_leads(&board, &sides),
            nudged,
        });
        Ok::<_, Failure>(())
    })?;
    if samples.is_empty() {
        return Ok(None);
    }
    Ok(Some(GameSample { name: file.name.clone(), samples }))
}

fn living_sides(board: &Board, winner: PlayerId) -> Vec<Vec<PlayerId>> {
    let replay = board.replay();
    let mut sides: Vec<Vec<PlayerId>> = Vec::new();
    for player in replay.player_ids().filter(|&player| !board.is_out(player)) {
        match sides.iter_mut().find(|side| replay.same_side(side[0], player)) {
            Some(side) => side.push(player),
            None => sides.push(vec![player]),
        }
    }
    sides.sort_by_key(|side| !replay.same_side(side[0], winner));
    sides
}

fn life_leads(board: &Board, sides: &[Vec<PlayerId>]) -> Vec<f64> {
    let mut lives = Vec::new();
    for side in sides {
        let sum: f64 = side.iter().map(|&player| board.table().player(player).life().unwrap_or(0) as f64).sum();
        lives.push(sum / side.len() as f64);
    }
    let all: f64 = lives.iter().sum();
    let others = (sides.len() - 1) as f64;
    lives.iter().map(|life| life - (all - life) / others).collect()
}
