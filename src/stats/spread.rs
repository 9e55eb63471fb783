//! The mean and the extremes of a number over many games, without keeping the games.

use std::cmp::Ordering;
use std::sync::Arc;

/// One player's side of one game.
#[derive(Debug)]
pub struct GameSide {
    pub file: String,
    pub player: String,
}

#[derive(Debug, Default)]
pub struct Spread {
    count: usize,
    mean: f64,
    /// The sum of squared distances from the mean, by Welford's method.
    squares: f64,
    /// The lowest and the highest, in rising order.
    extremes: Vec<(f64, Arc<GameSide>)>,
}

pub struct Outlier<'a> {
    pub side: &'a GameSide,
    pub value: f64,
    pub mean: f64,
    /// Standard deviations above the mean.
    pub deviations: f64,
}

impl Outlier<'_> {
    pub fn farthest_first(&self, other: &Self) -> Ordering {
        other.deviations.abs().total_cmp(&self.deviations.abs())
    }
}

impl Spread {
    /// Keeps the `most` extremes on each side; of equal ones, the earliest.
    pub(super) fn add(&mut self, value: f64, side: &Arc<GameSide>, most: usize) {
        self.count += 1;
        let step = value - self.mean;
        self.mean += step / self.count as f64;
        self.squares += step * (value - self.mean);
        // Among equals the new one goes nearest the middle, which is where one is dropped.
        let below = self.extremes.partition_point(|(other, _)| *other < value);
        let not_above = self.extremes.partition_point(|(other, _)| *other <= value);
        self.extremes.reserve_exact(1);
        self.extremes.insert(most.clamp(below, not_above), (value, side.clone()));
        if self.extremes.len() > most.saturating_mul(2) {
            self.extremes.remove(most);
        }
    }

    pub(super) fn mean(&self) -> Option<f64> {
        (self.count > 0).then_some(self.mean)
    }

    pub(super) fn outliers(&self, least_deviations: f64) -> Vec<Outlier<'_>> {
        let mut outliers = Vec::new();
        let deviation = (self.squares / self.count.saturating_sub(1).max(1) as f64).sqrt();
        for (value, side) in &self.extremes {
            let deviations = (value - self.mean) / deviation;
            if deviation > 0.0 && deviations.abs() >= least_deviations {
                outliers.push(Outlier { side, value: *value, mean: self.mean, deviations });
            }
        }
        outliers
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_agrees_with_keeping_every_game() {
        let mut random = fastrand::Rng::with_seed(7);
        for _ in 0..200 {
            let mut values: Vec<f64> = (0..random.usize(7..40)).map(|_| f64::from(random.u8(..9).pow(2))).collect();
            let side = Arc::new(GameSide { file: "a".into(), player: "P1".into() });
            let mut spread = Spread::default();
            for &value in &values {
                spread.add(value, &side, 3);
            }
            values.sort_by(f64::total_cmp);
            let count = values.len() as f64;
            let mean = values.iter().sum::<f64>() / count;
            let deviation = (values.iter().map(|value| (value - mean).powi(2)).sum::<f64>() / (count - 1.0)).sqrt();
            let kept = spread.outliers(0.0);
            let wanted = [&values[..3], &values[values.len() - 3..]].concat();
            assert_eq!(kept.iter().map(|outlier| outlier.value).collect::<Vec<_>>(), wanted);
            assert!(kept.iter().all(|outlier| (outlier.deviations - (outlier.value - mean) / deviation).abs() < 1e-9));
        }
    }
}
