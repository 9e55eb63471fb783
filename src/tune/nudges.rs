//! The weights and caps inside the dimensions.
//!
//! The score is linear in its own weights, but not in these. So each is raised a little, the position is evaluated
//! again, and the change in the score's inputs is taken for a slope.

use std::rc::Rc;
use std::sync::Arc;

use crate::board::Board;
use crate::eval::{Evaluation, Evaluator, Model};
use crate::pack::PackError;
use crate::table::PlayerId;

/// A nudge, as a share of the weight.
pub(super) const NUDGE: f64 = 0.25;

/// How one input of the score moves when a weight is nudged.
#[derive(Debug, Clone, Copy)]
pub struct InputChange {
    pub input: usize,
    pub by: f64,
}

/// What nudging one weight does: for each side, the inputs that move.
pub(super) type Effect = Vec<Vec<InputChange>>;

/// One worker's nudged models, one for each weight.
pub struct Nudges {
    models: Vec<NudgedModel>,
    /// Only one position in so many is nudged, since each costs an evaluation for every weight.
    stride: u64,
}

/// The model of one dimension alone, with one weight nudged.
struct NudgedModel {
    model: Model,
    /// Where its inputs are among the whole model's.
    inputs: Vec<usize>,
}

impl Nudges {
    /// The weights that can be fitted: each non-zero one of a dimension that the score uses.
    pub(super) fn weights(model: &Model) -> Vec<(String, f64)> {
        let mut weights = Vec::new();
        for (key, &weight) in &model.weights {
            let Some((dimension, _)) = key.split_once('.') else { continue };
            if weight != 0.0 && model.layer.inputs.iter().any(|input| dimension_of(&input.name) == dimension) {
                weights.push((key.clone(), weight));
            }
        }
        weights
    }

    pub fn new(model: &Model, stride: u64) -> Result<Self, PackError> {
        let mut models = Vec::new();
        for (key, weight) in Self::weights(model) {
            models.push(NudgedModel::new(model, &key, weight)?);
        }
        Ok(Self { models, stride: stride.max(1) })
    }

    /// Whether a position is nudged. It depends on nothing but the file's name and the turn.
    pub(super) fn covers(&self, game: &str, turn: u32) -> bool {
        let name = game.rsplit(['/', '\\']).next().unwrap_or(game);
        let seed = name.bytes().fold(u64::from(turn), |seed, byte| seed.wrapping_mul(257).wrapping_add(byte.into()));
        fastrand::Rng::with_seed(seed).u64(..self.stride) == 0
    }

    pub(super) fn effects(
        &self,
        evaluator: &Evaluator,
        board: &Rc<Board>,
        sides: &[Vec<PlayerId>],
        before: &[Evaluation],
    ) -> Result<Vec<Effect>, PackError> {
        let mut effects = Vec::new();
        for nudged in &self.models {
            let after = evaluator.evaluate(&nudged.model, board, false)?;
            effects.push(sides.iter().map(|side| nudged.changes(side, before, &after)).collect());
        }
        Ok(effects)
    }
}

impl NudgedModel {
    fn new(whole: &Model, key: &str, weight: f64) -> Result<Self, PackError> {
        let mut profile = (*whole.profile).clone();
        profile.weights.insert(key.to_owned(), weight * (1.0 + NUDGE));
        let dimension = dimension_of(key);
        let model = Model::of_some(whole.formulas.clone(), Arc::new(profile), |formula| formula.name == dimension)?;
        let mut inputs = Vec::new();
        for input in &model.layer.inputs {
            inputs.extend(whole.layer.inputs.iter().position(|other| other.name == input.name));
        }
        Ok(Self { model, inputs })
    }

    fn changes(&self, side: &[PlayerId], before: &[Evaluation], after: &[Evaluation]) -> Vec<InputChange> {
        let was = mean_inputs(side, before);
        let mut changes = Vec::new();
        for (&input, is) in self.inputs.iter().zip(mean_inputs(side, after)) {
            if is != was[input] {
                changes.push(InputChange { input, by: is - was[input] });
            }
        }
        changes
    }
}

fn dimension_of(key: &str) -> &str {
    key.split('.').next().unwrap_or(key)
}

/// Each input of the score, averaged over the players of a side.
pub(super) fn mean_inputs(side: &[PlayerId], evaluations: &[Evaluation]) -> Vec<f64> {
    let count = evaluations.first().map_or(0, |first| first.inputs.len());
    let mut means = Vec::with_capacity(count);
    for input in 0..count {
        let sum: f64 = side.iter().map(|player| evaluations[player.index()].inputs[input]).sum();
        means.push(sum / side.len() as f64);
    }
    means
}
