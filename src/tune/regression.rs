//! Softmax regression with bounds, pulled toward a starting point.

use super::forecast::softmax;

const MOST_STEPS: usize = 30;
/// How often a step that does not help is halved.
const MOST_HALVINGS: i32 = 12;
const SWEEPS: usize = 200;
/// A step that gains less than this ends the search.
const SETTLED: f64 = 1e-4;

/// One position. Each other side is given relative to the winner's.
pub(super) struct Case {
    pub weight: f64,
    pub rivals: Vec<Rival>,
}

pub(super) struct Rival {
    /// Its score less the winner's, at the starting point.
    pub lead: f64,
    /// How each parameter moves that.
    pub slopes: Vec<f64>,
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
        let mut scores = Vec::with_capacity(1 + self.rivals.len());
        scores.push(0.0);
        for rival in &self.rivals {
            let moved: f64 = rival.slopes.iter().zip(change).map(|(slope, change)| slope * change).sum();
            scores.push(rival.lead + moved);
        }
        softmax(scores)
    }
}

/// The change in each parameter that best trades fit against the priors. Projected Newton steps, so it is repeatable.
pub(super) fn fit(cases: &[&Case], priors: &[Prior]) -> Vec<f64> {
    let mut best = Attempt::new(cases, priors, vec![0.0; priors.len()]);
    for _ in 0..MOST_STEPS {
        let Some(better) = best.improved(cases, priors) else { break };
        let gain = best.cost - better.cost;
        best = better;
        if gain < SETTLED {
            break;
        }
    }
    best.change
}

struct Attempt {
    change: Vec<f64>,
    cost: f64,
}

impl Attempt {
    fn new(cases: &[&Case], priors: &[Prior], change: Vec<f64>) -> Self {
        let mut misfit = 0.0;
        for case in cases {
            misfit -= case.weight * case.chances(&change)[0].max(f64::MIN_POSITIVE).ln();
        }
        let strain: f64 =
            priors.iter().zip(&change).map(|(prior, change)| prior.stiffness * change * change / 2.0).sum();
        Self { change, cost: misfit + strain }
    }

    /// A Newton step, or the largest part of one that lowers the cost.
    fn improved(&self, cases: &[&Case], priors: &[Prior]) -> Option<Self> {
        let step = Quadratic::at(&self.change, cases, priors).step_to_minimum(&self.change, priors);
        for halvings in 0..MOST_HALVINGS {
            let share = 0.5_f64.powi(halvings);
            let change = self.change.iter().zip(&step).map(|(at, step)| at + step * share).collect();
            let attempt = Self::new(cases, priors, change);
            if attempt.cost < self.cost {
                return Some(attempt);
            }
        }
        None
    }
}

/// The cost near one point.
struct Quadratic {
    gradient: Vec<f64>,
    /// It is symmetric, so each row stops at the diagonal.
    curvature: Vec<Vec<f64>>,
}

impl Quadratic {
    fn at(change: &[f64], cases: &[&Case], priors: &[Prior]) -> Self {
        let mut quadratic = Self {
            gradient: priors.iter().zip(change).map(|(prior, change)| prior.stiffness * change).collect(),
            curvature: (1..=priors.len()).map(|length| vec![0.0; length]).collect(),
        };
        for case in cases {
            quadratic.add_case(case, change);
        }
        for (at, prior) in priors.iter().enumerate() {
            quadratic.curvature[at][at] += prior.stiffness;
        }
        quadratic
    }

    /// With the rivals weighted by their chances, a case adds the mean of their slopes to the gradient, and the
    /// covariance to the curvature. For one rival, that is a single product.
    fn add_case(&mut self, case: &Case, change: &[f64]) {
        let is_duel = case.rivals.len() == 1;
        let mut mean = vec![0.0; change.len()];
        for (rival, chance) in case.rivals.iter().zip(&case.chances(change)[1..]) {
            add_scaled(&mut mean, &rival.slopes, *chance);
            let scale = case.weight * chance;
            self.add_outer_product(&rival.slopes, if is_duel { scale * (1.0 - chance) } else { scale });
        }
        if !is_duel {
            self.add_outer_product(&mean, -case.weight);
        }
        add_scaled(&mut self.gradient, &mean, case.weight);
    }

    fn add_outer_product(&mut self, vector: &[f64], scale: f64) {
        for (row, &value) in self.curvature.iter_mut().zip(vector) {
            if value != 0.0 {
                add_scaled(row, vector, scale * value);
            }
        }
    }

    /// Minimises within the bounds, one coordinate at a time.
    fn step_to_minimum(mut self, change: &[f64], priors: &[Prior]) -> Vec<f64> {
        let mut step = vec![0.0; priors.len()];
        for _ in 0..SWEEPS {
            for (at, prior) in priors.iter().enumerate() {
                let curvature = self.curvature[at][at];
                if curvature > 0.0 {
                    let wanted = change[at] + step[at] - self.gradient[at] / curvature;
                    let moved = wanted.clamp(prior.least, prior.most) - change[at] - step[at];
                    step[at] += moved;
                    self.move_along(at, moved);
                }
            }
        }
        step
    }

    fn move_along(&mut self, at: usize, by: f64) {
        for (other, slope) in self.gradient.iter_mut().enumerate() {
            *slope += by * self.curvature[at.max(other)][at.min(other)];
        }
    }
}

fn add_scaled(totals: &mut [f64], values: &[f64], scale: f64) {
    for (total, value) in totals.iter_mut().zip(values) {
        *total += scale * value;
    }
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
            let slopes = inputs.map(|input| if wins { -input } else { input }).to_vec();
            Case { weight: 1.0, rivals: vec![Rival { lead: 0.0, slopes }] }
        };
        (0..4000).map(|_| draw()).collect()
    }

    #[test]
    fn it_finds_the_weights_keeps_its_bounds_and_feels_the_pull() {
        let free = Prior { stiffness: 0.01, least: f64::MIN, most: f64::MAX };
        let cases = cases();
        let cases: Vec<&Case> = cases.iter().collect();
        let found = fit(&cases, &[free, free]);
        assert!((found[0] - 1.5).abs() < 0.1 && (found[1] + 1.0).abs() < 0.1, "{found:?}");
        assert_eq!(fit(&cases, &[free, Prior { least: 0.0, ..free }])[1], 0.0);
        assert!(fit(&cases[..20], &[Prior { stiffness: 1000.0, ..free }; 2])[0].abs() < 0.05);
    }
}
