//! What a model says of a position.

/// Each side's chance, the winner's first.
#[derive(Debug, Clone)]
pub struct Forecast {
    /// How many turns each player has had.
    pub round: u32,
    pub chances: Vec<f64>,
}

/// For each game, a forecast of each of its positions.
pub type Forecasts = Vec<Vec<Forecast>>;

pub(super) fn softmax(mut scores: Vec<f64>) -> Vec<f64> {
    let highest = scores.iter().copied().fold(f64::MIN, f64::max);
    let mut total = 0.0;
    for score in &mut scores {
        *score = (*score - highest).exp();
        total += *score;
    }
    for score in &mut scores {
        *score /= total;
    }
    scores
}
