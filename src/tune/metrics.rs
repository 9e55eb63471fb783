//! How good forecasts are, with intervals from resampling whole games.

use std::ops::RangeInclusive;

use serde::Serialize;

use super::forecast::{Forecast, Forecasts};

const RESAMPLES: usize = 200;
const BINS: usize = 10;

/// A figure with its 95% interval.
#[derive(Debug, Clone, Copy, Serialize)]
pub struct Interval {
    pub value: f64,
    pub low: f64,
    pub high: f64,
}

#[derive(Debug, Clone, Copy, Serialize)]
pub struct Measures {
    pub log_loss: Interval,
    pub brier: Interval,
    pub auc: Interval,
    pub calibration_error: Interval,
}

/// Two sets of forecasts of the same positions, over one stage of the game.
#[derive(Debug, Clone, Serialize)]
pub struct StageResult {
    pub stage: String,
    pub games: usize,
    pub positions: usize,
    pub before: Measures,
    pub after: Measures,
    /// After less before, on the same resamples.
    pub change: Measures,
    /// Of the life difference alone, for scale.
    pub life_auc: f64,
}

/// One side of one position.
struct Prediction {
    game: usize,
    chance: f64,
    won: bool,
    /// Each position counts once, however many sides it has.
    share: f64,
}

/// In order of chance.
fn predictions(games: &[Vec<Forecast>], rounds: &RangeInclusive<u32>) -> Vec<Prediction> {
    let mut predictions = Vec::new();
    for (game, forecasts) in games.iter().enumerate() {
        for forecast in forecasts.iter().filter(|forecast| rounds.contains(&forecast.round)) {
            let share = 1.0 / forecast.chances.len() as f64;
            for (side, &chance) in forecast.chances.iter().enumerate() {
                predictions.push(Prediction { game, chance, won: side == 0, share });
            }
        }
    }
    predictions.sort_by(|one, other| one.chance.total_cmp(&other.chance));
    predictions
}

/// [`Measures`] with no intervals.
#[derive(Clone, Copy)]
struct Figures {
    log_loss: f64,
    brier: f64,
    auc: f64,
    calibration_error: f64,
}

impl Figures {
    /// `counts` says how many times each game counts.
    fn of(predictions: &[Prediction], counts: &[f64]) -> Self {
        let mut wins = 0.0;
        let mut losses = 0.0;
        let mut surprise = 0.0;
        let mut squared_misses = 0.0;
        // Pairs of a win and a loss in which the win had the higher chance. A tie counts half.
        let mut ordered_pairs = 0.0;
        let mut misses_by_bin = [0.0; BINS];
        for tied in predictions.chunk_by(|one, other| one.chance == other.chance) {
            let mut tied_wins = 0.0;
            let mut tied_losses = 0.0;
            for prediction in tied {
                let count = counts[prediction.game];
                let mut miss = prediction.chance;
                if prediction.won {
                    miss -= 1.0;
                    tied_wins += count;
                    surprise -= count * prediction.chance.max(1e-12).ln();
                } else {
                    tied_losses += count;
                }
                squared_misses += count * prediction.share * miss * miss;
                let bin = ((prediction.chance * BINS as f64) as usize).min(BINS - 1);
                misses_by_bin[bin] += count * prediction.share * miss;
            }
            ordered_pairs += tied_wins * (losses + tied_losses / 2.0);
            wins += tied_wins;
            losses += tied_losses;
        }
        // Each position has one winner, so `wins` is the number of positions.
        Self {
            log_loss: surprise / wins,
            brier: squared_misses / wins,
            auc: ordered_pairs / (wins * losses),
            calibration_error: misses_by_bin.iter().map(|miss| miss.abs()).sum::<f64>() / wins,
        }
    }

    fn minus(&self, other: &Self) -> Self {
        Self {
            log_loss: self.log_loss - other.log_loss,
            brier: self.brier - other.brier,
            auc: self.auc - other.auc,
            calibration_error: self.calibration_error - other.calibration_error,
        }
    }
}

/// The figures of all the games, and of each resample of them.
struct Resampled {
    whole: Figures,
    resamples: Vec<Figures>,
}

impl Resampled {
    /// The same seed draws the same games, so that two of these can be paired.
    fn new(predictions: &[Prediction], games: usize, seed: u64) -> Self {
        let mut random = fastrand::Rng::with_seed(seed);
        let mut resamples = Vec::with_capacity(RESAMPLES);
        for _ in 0..RESAMPLES {
            let mut counts = vec![0.0; games];
            for _ in 0..games {
                counts[random.usize(..games)] += 1.0;
            }
            resamples.push(Figures::of(predictions, &counts));
        }
        Self { whole: Figures::of(predictions, &vec![1.0; games]), resamples }
    }

    fn minus(&self, other: &Self) -> Self {
        let resamples = self.resamples.iter().zip(&other.resamples).map(|(own, other)| own.minus(other));
        Self { whole: self.whole.minus(&other.whole), resamples: resamples.collect() }
    }

    fn measures(&self) -> Measures {
        Measures {
            log_loss: self.interval(|figures| figures.log_loss),
            brier: self.interval(|figures| figures.brier),
            auc: self.interval(|figures| figures.auc),
            calibration_error: self.interval(|figures| figures.calibration_error),
        }
    }

    fn interval(&self, figure: fn(&Figures) -> f64) -> Interval {
        let value = figure(&self.whole);
        let mut values: Vec<f64> = self.resamples.iter().map(figure).filter(|value| value.is_finite()).collect();
        values.sort_by(f64::total_cmp);
        let quantile = |share: f64| values.get((share * values.len() as f64) as usize).copied().unwrap_or(value);
        // Resampling adds to a calibration error, so its quantiles can both lie above the figure itself.
        Interval { value, low: quantile(0.025).min(value), high: quantile(0.975) }
    }
}

/// One set of forecasts, over the whole game.
pub fn measure(games: &[Vec<Forecast>], seed: u64) -> Measures {
    Resampled::new(&predictions(games, &(0..=u32::MAX)), games.len(), seed).measures()
}

/// Three forecasts of the same positions.
pub struct Contest {
    pub before: Forecasts,
    pub after: Forecasts,
    pub by_life: Forecasts,
}

impl Contest {
    /// None if no position is in these rounds.
    pub fn in_stage(&self, stage: String, rounds: RangeInclusive<u32>, seed: u64) -> Option<StageResult> {
        let mut games = 0;
        let mut positions = 0;
        for game in &self.before {
            let count = game.iter().filter(|forecast| rounds.contains(&forecast.round)).count();
            games += usize::from(count > 0);
            positions += count;
        }
        if positions == 0 {
            return None;
        }
        let all_games = self.before.len();
        let before = Resampled::new(&predictions(&self.before, &rounds), all_games, seed);
        let after = Resampled::new(&predictions(&self.after, &rounds), all_games, seed);
        Some(StageResult {
            stage,
            games,
            positions,
            before: before.measures(),
            after: after.measures(),
            change: after.minus(&before).measures(),
            life_auc: Figures::of(&predictions(&self.by_life, &rounds), &vec![1.0; all_games]).auc,
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_figures_are_those_worked_by_hand() {
        let games: Vec<_> =
            [0.85, 0.65, 0.25].map(|chance| vec![Forecast { round: 1, chances: vec![chance, 1.0 - chance] }]).into();
        let Figures { log_loss, brier, auc, calibration_error } =
            Figures::of(&predictions(&games, &(1..=1)), &[1.0; 3]);
        let expected = [
            -(0.85_f64 * 0.65 * 0.25).ln() / 3.0,
            (0.0225 + 0.1225 + 0.5625) / 3.0,
            6.0 / 9.0,
            (0.15 + 0.35 + 0.75) / 3.0,
        ];
        for (found, expected) in [log_loss, brier, auc, calibration_error].into_iter().zip(expected) {
            assert!((found - expected).abs() < 1e-9, "{found} is not {expected}");
        }
    }
}
