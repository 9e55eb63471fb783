//! What fitting and measuring keep of a game: the inputs of each position, and who won.

use std::rc::Rc;

use super::forecast::{Forecast, softmax};
use super::nudges::{Effect, Nudges, mean_inputs};
use crate::board::Board;
use crate::eval::{Evaluator, Layer, Model};
use crate::load::{Failure, GameFile};
use crate::replay::Moment;
use crate::table::PlayerId;

/// One position. Its sides are those still in the game, the eventual winner's first.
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

/// Which positions of a game are taken, besides those after each turn as both hands show them.
#[derive(Debug, Clone, Copy, Default)]
pub struct Sampling {
    /// Also the one before each turn's first decision.
    pub inside_turns: bool,
    /// Each is seen by turns through all eyes, and through each player's.
    pub views: bool,
}

/// The position after the last turn is left out, since it gives the result away. None for a game with no winner.
pub fn sample_game(
    evaluator: &Evaluator,
    model: &Model,
    nudges: Option<&Nudges>,
    sampling: Sampling,
    file: &Rc<GameFile>,
) -> Result<Option<GameSample>, Failure> {
    let replay = &file.replay;
    let Some(winner) = replay.info.winner else { return Ok(None) };
    if file.format.evaluated_as() != Some(model.profile.game.as_str()) {
        return Ok(None);
    }
    let mut samples = Vec::new();
    let mut has_decided = false;
    file.fold(|moment, state| {
        let is_inside = match moment {
            Moment::TurnEnd if state.applied < replay.events.len() => false,
            Moment::Event(at) if sampling.inside_turns && replay.events[at].statement.is_decision() && !has_decided => {
                true
            }
            _ => return Ok(()),
        };
        has_decided = is_inside;
        let turn = state.table.turn();
        // Counting from the game's length as well keeps any one seat from always seeing the same turns.
        let nth = (turn as usize + replay.events.len()) % (replay.players.len() + 1);
        let view = replay.player_ids().nth(nth).filter(|_| sampling.views);
        let mut board = Board::new(file, state, view);
        let sides = living_sides(&board, winner);
        if sides.len() < 2 || !replay.same_side(sides[0][0], winner) {
            return Ok(());
        }
        let life_leads = life_leads(&board, &sides);
        if is_inside && let Some(end) = evaluator.likeliest_end_of_turn(model, &board)? {
            board = Board::of_table(&file.game, end, view);
        }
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
            life_leads,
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
