//! Softmax regression with bounds, pulled toward a starting point.

use super::samples::softmax;

const MOST_STEPS: usize = 30;
const SWEEPS: usize = 200;
/// A step that gains less than this ends the search.
const SETTLED: f64 = 1e-4;

/// One position. Each other side is given relative to the winner's.
pub(super) struct Case {
    pub weight: f64,
    /// For each other side: its score less the winner's at the starting point, and how each parameter moves that.
    pub rivals: Vec<(f64, Vec<f64>)>,
}

/// What is known of one parameter's change before any game is seen.
#[derive(Clone, Copy)]
pub(super) struct Prior {
    /// A change of 1 costs half of this.
    pub stiffness: f64,
    pub least: f64,
    pub most: f64,
}

impl Case {
    /// The winner's chance, then each rival's.
    fn chances(&self, change: &[f64]) -> Vec<f64> {
        let scores = self.rivals.iter().map(|(start, slopes)| {
            start + slopes.iter().zip(change).map(|(slope, change)| slope * change).sum::<f64>()
        });
        softmax(std::iter::once(0.0).chain(scores).collect())
    }
}

/// The change in each parameter that best trades fit against the priors. Projected Newton steps, so it is repeatable.
pub(super) fn fit(cases: &[&Case], priors: &[Prior]) -> Vec<f64> {
    let cost = |change: &[f64]| {
        let misfit: f64 =
            cases.iter().map(|case| -case.weight * case.chances(change)[0].max(f64::MIN_POSITIVE).ln()).sum();
        misfit + priors.iter().zip(change).map(|(prior, change)| prior.stiffness * change * change / 2.0).sum::<f64>()
    };
    let mut change = vec![0.0; priors.len()];
    let mut lowest = cost(&change);
    for _ in 0..MOST_STEPS {
        let step = newton_step(cases, priors, &change);
        let tries = (0..12).map(|halvings| {
            change.iter().zip(&step).map(|(at, step)| at + step * 0.5_f64.powi(halvings)).collect::<Vec<_>>()
        });
        let Some((reached, better)) = tries.map(|tried| (cost(&tried), tried)).find(|(reached, _)| *reached < lowest)
        else {
            break;
        };
        change = better;
        if std::mem::replace(&mut lowest, reached) - reached < SETTLED {
            break;
        }
    }
    change
}

/// Minimises the local quadratic within the bounds, one coordinate at a time.
fn newton_step(cases: &[&Case], priors: &[Prior], change: &[f64]) -> Vec<f64> {
    let size = priors.len();
    let mut gradient: Vec<f64> = priors.iter().zip(change).map(|(prior, change)| prior.stiffness * change).collect();
    // Only the lower triangle is filled.
    let mut curvature = vec![vec![0.0; size]; size];
    let mut add_outer = |vector: &[f64], scale: f64| {
        for (row, &value) in curvature
            .iter_mut()
            .zip(vector)
            .enumerate()
            .filter(|(_, (_, value))| **value != 0.0)
            .map(|(at, (row, value))| (&mut row[..=at], value))
        {
            row.iter_mut().zip(vector).for_each(|(cell, other)| *cell += scale * value * other);
        }
    };
    for case in cases {
        let chances = case.chances(change);
        let mut mean = vec![0.0; size];
        for ((_, slopes), chance) in case.rivals.iter().zip(&chances[1..]) {
            mean.iter_mut().zip(slopes).for_each(|(mean, slope)| *mean += chance * slope);
            add_outer(slopes, case.weight * chance * if case.rivals.len() == 1 { 1.0 - chance } else { 1.0 });
        }
        if case.rivals.len() > 1 {
            add_outer(&mean, -case.weight);
        }
        gradient.iter_mut().zip(&mean).for_each(|(total, mean)| *total += case.weight * mean);
    }
    priors.iter().enumerate().for_each(|(at, prior)| curvature[at][at] += prior.stiffness);
    let mut step = vec![0.0; size];
    for at in (0..SWEEPS).flat_map(|_| 0..size).filter(|&at| curvature[at][at] > 0.0) {
        let wanted =
            (change[at] + step[at] - gradient[at] / curvature[at][at]).clamp(priors[at].least, priors[at].most);
        let moved = wanted - change[at] - step[at];
        step[at] += moved;
        gradient
            .iter_mut()
            .enumerate()
            .for_each(|(other, slope)| *slope += moved * curvature[at.max(other)][at.min(other)]);
    }
    step
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Outcomes drawn from a logistic model with weights 1.5 and -1.
    fn cases() -> Vec<Case> {
        let mut random = fastrand::Rng::with_seed(1);
        let mut draw = || {
            let inputs = [random.f64() * 4.0 - 2.0, random.f64() * 4.0 - 2.0];
            let wins = random.f64() < 1.0 / (1.0 + (inputs[1] - 1.5 * inputs[0]).exp());
            Case { weight: 1.0, rivals: vec![(0.0, inputs.map(|input| if wins { -input } else { input }).to_vec())] }
        };
        (0..4000).map(|_| draw()).collect()
    }

    #[test]
    fn it_finds_the_weights_keeps_its_bounds_and_feels_the_pull() {
        let (cases, free) = (cases(), Prior { stiffness: 0.01, least: f64::MIN, most: f64::MAX });
        let cases: Vec<&Case> = cases.iter().collect();
        let found = fit(&cases, &[free, free]);
        assert!((found[0] - 1.5).abs() < 0.1 && (found[1] + 1.0).abs() < 0.1, "{found:?}");
        assert_eq!(fit(&cases, &[free, Prior { least: 0.0, ..free }])[1], 0.0);
        assert!(fit(&cases[..20], &[Prior { stiffness: 1000.0, ..free }; 2])[0].abs() < 0.05);
    }
}
