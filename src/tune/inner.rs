//! The weights and caps inside the dimensions. Each is nudged once, and its effect is taken to be linear.

use std::sync::Arc;

use super::regression::{Case, Prior};
use super::samples::{Effect, Sample, mean_inputs};
use crate::board::Board;
use crate::eval::{Evaluation, Evaluator, Layer, Model};
use crate::pack::PackError;
use crate::table::PlayerId;

/// A nudge, as a share of the weight. A fit moves a weight by at most `FARTHEST` nudges, since its effect is not truly linear.
const NUDGE: f64 = 0.25;
const FARTHEST: f64 = 2.0;

/// One worker's nudged models.
pub struct Nudges {
    /// For each weight: the model of its dimension alone, and where that model's inputs are among the whole model's.
    models: Vec<(Model, Vec<usize>)>,
    /// Only one position in so many is nudged, since each costs an evaluation for every weight.
    stride: u64,
}

impl Nudges {
    /// The weights that can be fitted: each non-zero one of a dimension that the score uses.
    pub fn keys(model: &Model) -> Vec<(String, f64)> {
        let is_scored =
            |group: &str| model.layer.inputs.iter().any(|input| input.name.split('.').next() == Some(group));
        let is_inner = |key: &str| key.split_once('.').is_some_and(|(group, _)| is_scored(group));
        model
            .weights
            .iter()
            .filter(|(key, weight)| is_inner(key) && **weight != 0.0)
            .map(|(key, weight)| (key.clone(), *weight))
            .collect()
    }

    pub fn new(model: &Model, stride: u64) -> Result<Self, PackError> {
        let nudge = |(key, weight): (String, f64)| {
            let group = key.split('.').next().unwrap_or_default().to_owned();
            let mut profile = (*model.profile).clone();
            profile.weights.insert(key, weight * (1.0 + NUDGE));
            let part = Model::of_some(model.formulas.clone(), Arc::new(profile), |formula| formula.name == group)?;
            let places = part
                .layer
                .inputs
                .iter()
                .filter_map(|input| model.layer.inputs.iter().position(|whole| whole.name == input.name))
                .collect();
            Ok((part, places))
        };
        Ok(Self {
            models: Self::keys(model).into_iter().map(nudge).collect::<Result<_, PackError>>()?,
            stride: stride.max(1),
        })
    }

    pub(super) fn covers(&self, game: &str, turn: u32) -> bool {
        let name = game.rsplit(['/', '\\']).next().unwrap_or(game);
        let seed = name.bytes().fold(u64::from(turn), |seed, byte| seed.wrapping_mul(257).wrapping_add(byte.into()));
        fastrand::Rng::with_seed(seed).u64(..self.stride) == 0
    }

    pub(super) fn effects(
        &self,
        evaluator: &Evaluator,
        board: &std::rc::Rc<Board>,
        sides: &[Vec<PlayerId>],
        before: &[Evaluation],
    ) -> Result<Vec<Effect>, PackError> {
        let effect = |(model, places): &(Model, Vec<usize>)| {
            let after = evaluator.evaluate(model, board, false)?;
            let changes = |side: &Vec<PlayerId>| {
                let was = mean_inputs(side, before);
                places
                    .iter()
                    .zip(mean_inputs(side, &after))
                    .map(|(&place, is)| (place, is - was[place]))
                    .filter(|(_, change)| *change != 0.0)
                    .collect()
            };
            Ok(sides.iter().map(changes).collect())
        };
        self.models.iter().map(effect).collect()
    }
}

/// A position as a case for the inner weights, under a layer that is already fitted.
pub(super) fn case(sample: &Sample, layer: &Layer, weight: f64) -> Case {
    let softness = Layer::softness(sample.sides.len());
    let score = |side: usize| softness * layer.score(&sample.sides[side], sample.lateness);
    let moved = |changes: &[(usize, f64)]| {
        softness
            * changes
                .iter()
                .map(|&(input, change)| layer.inputs[input].weight_at(sample.lateness) * change)
                .sum::<f64>()
    };
    let rival = |side: usize| {
        (score(side) - score(0), sample.nudged.iter().map(|sides| moved(&sides[side]) - moved(&sides[0])).collect())
    };
    Case { weight, rivals: (1..sample.sides.len()).map(rival).collect() }
}

/// At the usual pull, a weight is expected to be within about one nudge of its base.
pub(super) fn prior(pull: f64) -> Prior {
    Prior { stiffness: pull, least: -FARTHEST, most: FARTHEST }
}

pub(super) fn moved(weight: f64, nudges: f64) -> f64 {
    weight * (1.0 + NUDGE * nudges)
}
