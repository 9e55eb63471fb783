//! Fits the weights once for each fold, to measure them, and once on every game, to keep.

use super::fit::{Weights, fit_inner, fit_layer, layer_case};
use super::forecast::Forecasts;
use super::regression::Case;
use super::samples::GameSample;
use crate::eval::{Formulas, Layer, Model};
use crate::pack::Profile;

/// A game's positions are much alike, so together they count as this many observations.
const OBSERVATIONS_IN_A_GAME: f64 = 3.0;

#[derive(Debug, Clone, Copy)]
pub struct TuneSettings {
    pub folds: usize,
    pub seed: u64,
    /// How hard the weights are held to the base's.
    pub pull: f64,
}

pub struct Tuned {
    /// Those that differ from the base's, fitted on every game.
    pub weights: Weights,
    /// Each game's fold, and for each fold the weights that were fitted without it.
    pub fold_of: Vec<usize>,
    pub by_fold: Vec<Weights>,
    /// For each game, the forecasts of its fold's layer. With inner weights, the games must be evaluated again instead.
    pub held_out: Forecasts,
}

/// The base, with an input of weight 0 for each dimension that it leaves out, or for each term of an optional one.
pub fn widened(base: &Profile, formulas: &Formulas) -> Profile {
    let mut profile = base.clone();
    let mut add = |input: &str| _ = profile.weights.entry(Layer::key_of(input)).or_insert(0.0);
    for &index in &formulas.dimensions {
        let dimension = &formulas.all[index];
        if !dimension.optional || dimension.terms.is_empty() {
            add(&dimension.name);
            continue;
        }
        for term in &dimension.terms {
            add(&format!("{}.{term}", dimension.name));
        }
    }
    profile
}

/// `progress` is called after each fit.
pub fn tune(model: &Model, games: &[GameSample], settings: TuneSettings, mut progress: impl FnMut()) -> Tuned {
    let fitter = Fitter::new(model, games, settings);
    let mut layers = Vec::new();
    let mut by_fold = Vec::new();
    for fold in 0..settings.folds {
        let (layer, weights) = fitter.fit_without(Some(fold));
        layers.push(layer);
        by_fold.push(weights);
        progress();
    }
    let (_, weights) = fitter.fit_without(None);
    progress();
    let held_out = games.iter().zip(&fitter.fold_of).map(|(game, &fold)| game.forecasts(&layers[fold])).collect();
    Tuned { weights, fold_of: fitter.fold_of, by_fold, held_out }
}

struct Fitter<'a> {
    model: &'a Model,
    games: &'a [GameSample],
    /// By game, as are the cases.
    fold_of: Vec<usize>,
    cases: Vec<Vec<Case>>,
    /// How many observations one position counts as.
    case_weight: f64,
    pull: f64,
}

impl<'a> Fitter<'a> {
    fn new(model: &'a Model, games: &'a [GameSample], settings: TuneSettings) -> Self {
        let mut fold_of: Vec<usize> = (0..games.len()).map(|game| game % settings.folds).collect();
        fastrand::Rng::with_seed(settings.seed).shuffle(&mut fold_of);
        let positions: usize = games.iter().map(|game| game.samples.len()).sum();
        let case_weight = OBSERVATIONS_IN_A_GAME * games.len() as f64 / positions.max(1) as f64;
        let mut cases = Vec::new();
        for game in games {
            cases.push(game.samples.iter().map(|sample| layer_case(sample, &model.layer, case_weight)).collect());
        }
        Self { model, games, fold_of, cases, case_weight, pull: settings.pull }
    }

    /// The fitted layer, and all the weights that changed.
    fn fit_without(&self, fold: Option<usize>) -> (Layer, Weights) {
        let mut samples = Vec::new();
        let mut cases = Vec::new();
        for (index, game) in self.games.iter().enumerate() {
            if Some(self.fold_of[index]) != fold {
                samples.extend(&game.samples);
                cases.extend(&self.cases[index]);
            }
        }
        let layer = fit_layer(&self.model.layer, &samples, &cases, self.pull);
        let mut weights = Weights::new();
        for input in &layer.inputs {
            let [key, late_key] = input.keys();
            weights.insert(key, input.weight);
            weights.insert(late_key, input.late_weight);
        }
        weights.extend(fit_inner(self.model, &layer, &samples, self.case_weight, self.pull));
        weights.retain(|key, weight| *weight != self.model.weights.get(key).copied().unwrap_or(0.0));
        (layer, weights)
    }
}

/// For each dimension that the score uses, the held-out forecasts of a layer over its inputs alone.
pub fn each_alone(model: &Model, games: &[GameSample], settings: TuneSettings) -> Vec<(String, Forecasts)> {
    let mut alone = Vec::new();
    for (column, dimension) in model.dimensions().enumerate() {
        if model.layer.inputs.iter().any(|input| input.column == column) {
            let games = with_only_column(games, &model.layer, column);
            alone.push((dimension.name.clone(), tune(model, &games, settings, || {}).held_out));
        }
    }
    alone
}

/// The games with every other dimension's inputs at 0.
fn with_only_column(games: &[GameSample], layer: &Layer, column: usize) -> Vec<GameSample> {
    let mut games = games.to_vec();
    for sample in games.iter_mut().flat_map(|game| &mut game.samples) {
        sample.nudged.clear();
        for side in &mut sample.sides {
            for (value, input) in side.iter_mut().zip(&layer.inputs) {
                if input.column != column {
                    *value = 0.0;
                }
            }
        }
    }
    games
}
