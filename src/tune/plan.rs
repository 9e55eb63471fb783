//! Fits the weights once for each fold, to measure them, and once on every game, to keep.

use indexmap::IndexMap;

use super::regression::{Case, Prior, fit};
use super::{Forecast, GameSample, Nudges, Sample, inner};
use crate::eval::{Formulas, Layer, Model};
use crate::pack::Profile;

/// A game's positions are much alike, so together they count as this many observations.
const OBSERVATIONS_IN_A_GAME: f64 = 3.0;
/// At a pull of 1, an input's weight is expected to move the score by about this much for a usual value of the input.
const EXPECTED_MOVE: f64 = 0.1;

/// However little an input predicts, it keeps this share of its weight: losing a card must never cost nothing.
const KEPT_SHARE: f64 = 0.2;

#[derive(Debug, Clone, Copy)]
pub struct Settings {
    pub folds: usize,
    pub seed: u64,
    /// How hard the weights are held to the base's.
    pub pull: f64,
}

/// Weights by dotted key.
type Weights = IndexMap<String, f64>;

pub struct Tuned {
    /// Those that differ from the base's, fitted on every game.
    pub weights: Weights,
    /// Each game's fold, and for each fold the weights that were fitted without it.
    pub fold_of: Vec<usize>,
    pub by_fold: Vec<Weights>,
    /// For each game, the forecasts of its fold's layer. With inner weights, the games must be evaluated again instead.
    pub held_out: Vec<Vec<Forecast>>,
}

/// The base, with an input of weight 0 for each dimension that it leaves out, or for each term of an optional one.
pub fn widened(base: &Profile, formulas: &Formulas) -> Profile {
    let mut profile = base.clone();
    for dimension in formulas.dimensions.iter().map(|&index| &formulas.all[index]) {
        let terms =
            dimension.terms.iter().filter(|_| dimension.optional).map(|term| format!("{}.{term}", dimension.name));
        let inputs: Vec<String> =
            terms.chain((!dimension.optional || dimension.terms.is_empty()).then(|| dimension.name.clone())).collect();
        for input in inputs {
            profile.weights.entry(Layer::key_of(&input)).or_insert(0.0);
        }
    }
    profile
}

/// `progress` is called after each fit.
pub fn tune(model: &Model, games: &[GameSample], settings: Settings, mut progress: impl FnMut()) -> Tuned {
    let mut order: Vec<usize> = (0..games.len()).collect();
    fastrand::Rng::with_seed(settings.seed).shuffle(&mut order);
    let fold_of: Vec<usize> = order.iter().map(|place| place % settings.folds).collect();
    let weight = OBSERVATIONS_IN_A_GAME * games.len() as f64
        / games.iter().map(|game| game.samples.len()).sum::<usize>().max(1) as f64;
    let cases: Vec<Vec<Case>> = games
        .iter()
        .map(|game| game.samples.iter().map(|sample| layer_case(sample, &model.layer, weight)).collect())
        .collect();
    let mut fit_without = |fold: Option<usize>| {
        let kept = || (0..games.len()).filter(|&game| Some(fold_of[game]) != fold);
        let samples: Vec<&Sample> = kept().flat_map(|game| &games[game].samples).collect();
        let layer =
            fit_layer(&model.layer, &samples, &kept().flat_map(|game| &cases[game]).collect::<Vec<_>>(), settings.pull);
        let mut weights: Weights = layer
            .inputs
            .iter()
            .flat_map(|input| input.keys().into_iter().zip([input.weight, input.late_weight]))
            .collect();
        weights.extend(fit_inner(model, &layer, &samples, weight, settings.pull));
        weights.retain(|key, weight| *weight != model.weights.get(key).copied().unwrap_or(0.0));
        progress();
        (layer, weights)
    };
    let (layers, by_fold): (Vec<Layer>, Vec<Weights>) = (0..settings.folds).map(|fold| fit_without(Some(fold))).unzip();
    let weights = fit_without(None).1;
    let held_out = games.iter().zip(&fold_of).map(|(game, &fold)| game.forecasts(&layers[fold])).collect();
    Tuned { weights, fold_of, by_fold, held_out }
}

/// For each dimension that the score uses, the held-out forecasts of a layer over its inputs alone.
pub fn each_alone(model: &Model, games: &[GameSample], settings: Settings) -> Vec<(String, Vec<Vec<Forecast>>)> {
    let inputs = &model.layer.inputs;
    let alone = |column: usize| {
        let mut games = games.to_vec();
        for sample in games.iter_mut().flat_map(|game| &mut game.samples) {
            sample.nudged.clear();
            let values = sample.sides.iter_mut().flat_map(|side| side.iter_mut().zip(inputs));
            values.filter(|(_, input)| input.column != column).for_each(|(value, _)| *value = 0.0);
        }
        tune(model, &games, settings, || {}).held_out
    };
    let scored =
        model.dimensions().enumerate().filter(|(column, _)| inputs.iter().any(|input| input.column == *column));
    scored.map(|(column, dimension)| (dimension.name.clone(), alone(column))).collect()
}

/// Each input has two parameters: its weight at the start of a game, and its weight once the game is late.
fn layer_case(sample: &Sample, layer: &Layer, weight: f64) -> Case {
    let softness = Layer::softness(sample.sides.len());
    let score = |side: &[f64]| softness * layer.score(side, sample.lateness);
    let rival = |side: &Vec<f64>| {
        let leads = side.iter().zip(&sample.sides[0]).map(|(own, winners)| softness * (own - winners));
        (
            score(side) - score(&sample.sides[0]),
            leads.flat_map(|lead| [lead * (1.0 - sample.lateness), lead * sample.lateness]).collect(),
        )
    };
    Case { weight, rivals: sample.sides[1..].iter().map(rival).collect() }
}

/// A weight keeps its sign and some of its size, and one that starts at 0 cannot go below it: every term is written so that more is better.
fn fit_layer(base: &Layer, samples: &[&Sample], cases: &[&Case], pull: f64) -> Layer {
    let priors = base.inputs.iter().enumerate().flat_map(|(index, input)| {
        // A rare input is measured where it is not 0, or a single game could give it a huge weight.
        let squares = samples.iter().map(|sample| sample.sides[0][index].powi(2)).filter(|&square| square > 0.0);
        let (sum, count) = squares.fold((0.0, 0_usize), |(sum, count), square| (sum + square, count + 1));
        let rarity = (count as f64 / samples.len().max(1) as f64).sqrt();
        let stiffness = pull * rarity * sum / count.max(1) as f64 / EXPECTED_MOVE.powi(2) / 2.0;
        [0.0, 1.0].map(|lateness| match input.weight_at(lateness) {
            weight if weight < 0.0 => Prior { stiffness, least: f64::MIN, most: -weight * (1.0 - KEPT_SHARE) },
            weight => Prior { stiffness, least: -weight * (1.0 - KEPT_SHARE), most: f64::MAX },
        })
    });
    let mut layer = base.clone();
    for (input, change) in layer.inputs.iter_mut().zip(fit(cases, &priors.collect::<Vec<_>>()).chunks(2)) {
        let (early, late) = (short(input.weight + change[0]), short(input.weight_at(1.0) + change[1]));
        (input.weight, input.late_weight) = (early, tidy(late - early));
    }
    layer
}

fn fit_inner(model: &Model, layer: &Layer, samples: &[&Sample], weight: f64, pull: f64) -> Weights {
    let nudged: Vec<_> = samples.iter().filter(|sample| !sample.nudged.is_empty()).collect();
    let weight = (weight * samples.len() as f64 / nudged.len().max(1) as f64).min(1.0);
    let cases: Vec<Case> = nudged.into_iter().map(|sample| inner::case(sample, layer, weight)).collect();
    let keys = if cases.is_empty() { Vec::new() } else { Nudges::keys(model) };
    let nudges = fit(&cases.iter().collect::<Vec<_>>(), &vec![inner::prior(pull); keys.len()]);
    keys.into_iter().zip(nudges).map(|((key, weight), nudges)| (key, short(inner::moved(weight, nudges)))).collect()
}

/// Three significant digits, so that a profile is easy to read.
fn short(weight: f64) -> f64 {
    tidy(format!("{weight:.2e}").parse().unwrap_or(weight))
}

fn tidy(weight: f64) -> f64 {
    (weight * 1e6).round() / 1e6 + 0.0
}
