//! Turns positions into cases for the regression, and its results into weights.

use indexmap::IndexMap;

use super::nudges::{InputChange, NUDGE, Nudges};
use super::regression::{Case, Prior, Rival, fit};
use super::samples::Sample;
use crate::eval::{Layer, Model};

/// At a pull of 1, an input's weight is expected to move the score by about this much for a usual value of the input.
const EXPECTED_MOVE: f64 = 0.1;
/// However little an input predicts, it keeps this share of its weight: losing a card must never cost nothing.
const KEPT_SHARE: f64 = 0.2;
/// An inner weight moves by at most this many nudges, since its effect is not truly linear.
const MOST_NUDGES: f64 = 2.0;

/// By dotted key.
pub type Weights = IndexMap<String, f64>;

/// Each input has two parameters: its weight at the start of a game, and its weight once the game is late.
pub(super) fn layer_case(sample: &Sample, layer: &Layer, weight: f64) -> Case {
    let softness = Layer::softness(sample.sides.len());
    let mut rivals = Vec::new();
    for side in 1..sample.sides.len() {
        let mut slopes = Vec::new();
        for (own, winners) in sample.sides[side].iter().zip(&sample.sides[0]) {
            let lead = softness * (own - winners);
            slopes.push(lead * (1.0 - sample.lateness));
            slopes.push(lead * sample.lateness);
        }
        rivals.push(Rival { lead: lead_over_winner(sample, layer, side), slopes });
    }
    Case { weight, rivals }
}

fn lead_over_winner(sample: &Sample, layer: &Layer, side: usize) -> f64 {
    sample.scaled_score(layer, side) - sample.scaled_score(layer, 0)
}

pub(super) fn fit_layer(base: &Layer, samples: &[&Sample], cases: &[&Case], pull: f64) -> Layer {
    let mut priors = Vec::new();
    for (index, input) in base.inputs.iter().enumerate() {
        let stiffness = stiffness(samples, index, pull);
        priors.push(keeping_sign(input.weight_at(0.0), stiffness));
        priors.push(keeping_sign(input.weight_at(1.0), stiffness));
    }
    let mut layer = base.clone();
    for (input, change) in layer.inputs.iter_mut().zip(fit(cases, &priors).chunks(2)) {
        let early = three_digits(input.weight + change[0]);
        let late = three_digits(input.weight_at(1.0) + change[1]);
        input.weight = early;
        input.late_weight = six_places(late - early);
    }
    layer
}

/// A rare input is measured where it is not 0, or a single game could give it a huge weight.
fn stiffness(samples: &[&Sample], input: usize, pull: f64) -> f64 {
    let mut squares = 0.0;
    let mut count: usize = 0;
    for sample in samples {
        let square = sample.sides[0][input].powi(2);
        if square > 0.0 {
            squares += square;
            count += 1;
        }
    }
    let rarity = (count as f64 / samples.len().max(1) as f64).sqrt();
    pull * rarity * squares / count.max(1) as f64 / EXPECTED_MOVE.powi(2) / 2.0
}

/// A weight keeps its sign and some of its size. One that starts at 0 cannot go below it, since every term is written
/// so that more is better.
fn keeping_sign(weight: f64, stiffness: f64) -> Prior {
    let toward_zero = -weight * (1.0 - KEPT_SHARE);
    if weight < 0.0 {
        Prior { stiffness, least: f64::MIN, most: toward_zero }
    } else {
        Prior { stiffness, least: toward_zero, most: f64::MAX }
    }
}

/// The weights inside the dimensions, under a layer that is already fitted. Each parameter is a number of nudges.
pub(super) fn fit_inner(model: &Model, layer: &Layer, samples: &[&Sample], weight: f64, pull: f64) -> Weights {
    let mut fitted = Weights::new();
    let nudged: Vec<_> = samples.iter().filter(|sample| !sample.nudged.is_empty()).collect();
    if nudged.is_empty() {
        return fitted;
    }
    // The nudged positions stand for them all.
    let weight = (weight * samples.len() as f64 / nudged.len() as f64).min(1.0);
    let cases: Vec<Case> = nudged.into_iter().map(|sample| inner_case(sample, layer, weight)).collect();
    let bases = Nudges::weights(model);
    // At the usual pull, a weight is expected to be within about one nudge of its base.
    let priors = vec![Prior { stiffness: pull, least: -MOST_NUDGES, most: MOST_NUDGES }; bases.len()];
    for ((key, base), nudges) in bases.into_iter().zip(fit(&Vec::from_iter(&cases), &priors)) {
        fitted.insert(key, three_digits(base * (1.0 + NUDGE * nudges)));
    }
    fitted
}

fn inner_case(sample: &Sample, layer: &Layer, weight: f64) -> Case {
    let mut rivals = Vec::new();
    for side in 1..sample.sides.len() {
        let mut slopes = Vec::new();
        for effect in &sample.nudged {
            slopes.push(score_change(sample, layer, &effect[side]) - score_change(sample, layer, &effect[0]));
        }
        rivals.push(Rival { lead: lead_over_winner(sample, layer, side), slopes });
    }
    Case { weight, rivals }
}

fn score_change(sample: &Sample, layer: &Layer, changes: &[InputChange]) -> f64 {
    let each = changes.iter().map(|change| layer.inputs[change.input].weight_at(sample.lateness) * change.by);
    Layer::softness(sample.sides.len()) * each.sum::<f64>()
}

/// So that a profile is easy to read.
fn three_digits(weight: f64) -> f64 {
    six_places(format!("{weight:.2e}").parse().unwrap_or(weight))
}

/// Adding zero turns -0 into 0.
fn six_places(weight: f64) -> f64 {
    (weight * 1e6).round() / 1e6 + 0.0
}
