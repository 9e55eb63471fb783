//! How good forecasts are, with intervals from resampling whole games.

use std::ops::RangeInclusive;

use serde::Serialize;

use super::Forecast;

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
pub struct Comparison {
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
struct Point {
    game: usize,
    chance: f64,
    won: bool,
    /// Each position counts once, however many sides it has.
    share: f64,
}

/// In order of chance.
fn points(games: &[Vec<Forecast>], rounds: &RangeInclusive<u32>) -> Vec<Point> {
    let mut points = Vec::new();
    for (game, forecast) in
        games.iter().enumerate().flat_map(|(game, forecasts)| forecasts.iter().map(move |forecast| (game, forecast)))
    {
        let (sides, share) = (forecast.chances.iter().enumerate(), 1.0 / forecast.chances.len() as f64);
        points.extend(sides.filter(|_| rounds.contains(&forecast.round)).map(|(side, &chance)| Point {
            game,
            chance,
            won: side == 0,
            share,
        }));
    }
    points.sort_by(|one, other| one.chance.total_cmp(&other.chance));
    points
}

/// Log loss, Brier score, AUC and calibration error, with each game counted so many times.
fn figures(points: &[Point], counts: &[f64]) -> [f64; 4] {
    let (mut wins, mut losses, mut surprise, mut squares, mut ordered) = (0.0, 0.0, 0.0, 0.0, 0.0);
    let mut bins = [0.0; BINS];
    for tied in points.chunk_by(|one, other| one.chance == other.chance) {
        let (mut tied_wins, mut tied_losses) = (0.0, 0.0);
        for point in tied {
            let (count, miss) = (counts[point.game], point.chance - f64::from(u8::from(point.won)));
            *if point.won { &mut tied_wins } else { &mut tied_losses } += count;
            surprise -= if point.won { count * point.chance.max(1e-12).ln() } else { 0.0 };
            squares += count * point.share * miss * miss;
            bins[((point.chance * BINS as f64) as usize).min(BINS - 1)] += count * point.share * miss;
        }
        ordered += tied_wins * (losses + tied_losses / 2.0);
        (wins, losses) = (wins + tied_wins, losses + tied_losses);
    }
    [surprise / wins, squares / wins, ordered / (wins * losses), bins.iter().map(|miss| miss.abs()).sum::<f64>() / wins]
}

fn measures(whole: [f64; 4], resampled: &[[f64; 4]]) -> Measures {
    let [log_loss, brier, auc, calibration_error] = std::array::from_fn(|figure| {
        let mut values: Vec<f64> =
            resampled.iter().map(|figures| figures[figure]).filter(|value| value.is_finite()).collect();
        values.sort_by(f64::total_cmp);
        let quantile =
            |share: f64| values.get((share * values.len() as f64) as usize).copied().unwrap_or(whole[figure]);
        // Resampling adds to a calibration error, so its quantiles can both lie above the figure itself.
        Interval { value: whole[figure], low: quantile(0.025).min(whole[figure]), high: quantile(0.975) }
    });
    Measures { log_loss, brier, auc, calibration_error }
}

/// The figures of each resample. The same seed draws the same games, so that two sets of points can be paired.
fn resampled(points: &[Point], games: usize, seed: u64) -> Vec<[f64; 4]> {
    let mut random = fastrand::Rng::with_seed(seed);
    let resample = |_| {
        let mut counts = vec![0.0; games];
        (0..games).for_each(|_| counts[random.usize(..games)] += 1.0);
        figures(points, &counts)
    };
    (0..RESAMPLES).map(resample).collect()
}

/// One set of forecasts, over the whole game.
pub fn measure(games: &[Vec<Forecast>], seed: u64) -> Measures {
    let points = points(games, &(0..=u32::MAX));
    measures(figures(&points, &vec![1.0; games.len()]), &resampled(&points, games.len(), seed))
}

/// Each list has the forecasts of every game: before, after, and by life alone. None if no position is in these rounds.
pub fn compare(
    stage: &str,
    rounds: &RangeInclusive<u32>,
    forecasts: [&[Vec<Forecast>]; 3],
    seed: u64,
) -> Option<Comparison> {
    let [before, after, life] = forecasts.map(|games| points(games, rounds));
    let once = vec![1.0; forecasts[0].len()];
    let positions = Some(before.iter().filter(|point| point.won).count()).filter(|&positions| positions > 0)?;
    let [befores, afters] = [&before, &after].map(|points| resampled(points, once.len(), seed));
    let less = |after: &[f64; 4], before: &[f64; 4]| std::array::from_fn(|figure| after[figure] - before[figure]);
    let (was, is) = (figures(&before, &once), figures(&after, &once));
    Some(Comparison {
        stage: stage.to_owned(),
        games: forecasts[0].iter().filter(|game| game.iter().any(|forecast| rounds.contains(&forecast.round))).count(),
        positions,
        before: measures(was, &befores),
        after: measures(is, &afters),
        change: measures(
            less(&is, &was),
            &afters.iter().zip(&befores).map(|(after, before)| less(after, before)).collect::<Vec<_>>(),
        ),
        life_auc: figures(&life, &once)[2],
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_figures_are_those_worked_by_hand() {
        let games: Vec<_> =
            [0.85, 0.65, 0.25].map(|chance| vec![Forecast { round: 1, chances: vec![chance, 1.0 - chance] }]).into();
        let [log_loss, brier, auc, calibration] = figures(&points(&games, &(1..=1)), &[1.0; 3]);
        let expected = [
            -(0.85_f64 * 0.65 * 0.25).ln() / 3.0,
            (0.0225 + 0.1225 + 0.5625) / 3.0,
            6.0 / 9.0,
            (0.15 + 0.35 + 0.75) / 3.0,
        ];
        for (found, expected) in [log_loss, brier, auc, calibration].into_iter().zip(expected) {
            assert!((found - expected).abs() < 1e-9, "{found} is not {expected}");
        }
    }
}
