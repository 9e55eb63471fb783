//! The score, a weighted sum over the vector, and the win probabilities that scores give.

use indexmap::IndexMap;

use super::formulas::Formula;
use crate::board::Board;
use crate::table::PlayerId;

/// The groups of weights: what an input always counts for, and what more it counts for late in a game.
const ALWAYS: &str = "score";
const LATE: &str = "score_late";
/// The number of each player's turns by which a game is wholly late.
const LATE_TURN: &str = "stage.late_turn";

/// A dimension's value, or the difference in one of its terms.
#[derive(Debug, Clone)]
pub struct Input {
    /// `tempo`, or `tempo.initiative`.
    pub name: String,
    pub column: usize,
    pub term: Option<usize>,
    pub weight: f64,
    pub late_weight: f64,
}

#[derive(Debug, Clone)]
pub struct Layer {
    pub inputs: Vec<Input>,
    late_turn: f64,
}

impl Input {
    /// The keys of its two weights.
    pub fn keys(&self) -> [String; 2] {
        weight_keys(&self.name)
    }

    pub fn weight_at(&self, lateness: f64) -> f64 {
        self.weight + self.late_weight * lateness
    }
}

fn weight_keys(input: &str) -> [String; 2] {
    [ALWAYS, LATE].map(|group| format!("{group}.{input}"))
}

fn input_names(dimension: &Formula) -> impl Iterator<Item = (Option<usize>, String)> {
    let terms =
        dimension.terms.iter().enumerate().map(|(index, term)| (Some(index), format!("{}.{term}", dimension.name)));
    std::iter::once((None, dimension.name.clone())).chain(terms)
}

impl Layer {
    /// Its inputs are those that the weights name, even with 0.
    pub(super) fn new<'a>(weights: &IndexMap<String, f64>, columns: impl Iterator<Item = &'a Formula>) -> Self {
        let mut inputs = Vec::new();
        for (column, dimension) in columns.enumerate() {
            for (term, name) in input_names(dimension) {
                let [weight, late_weight] = weight_keys(&name).map(|key| weights.get(&key).copied());
                if weight.is_some() || late_weight.is_some() {
                    inputs.push(Input {
                        name,
                        column,
                        term,
                        weight: weight.unwrap_or(0.0),
                        late_weight: late_weight.unwrap_or(0.0),
                    });
                }
            }
        }
        Self { inputs, late_turn: weights.get(LATE_TURN).copied().unwrap_or(1.0) }
    }

    /// Every key that could weigh this dimension or its terms.
    pub(super) fn keys(dimension: &Formula) -> impl Iterator<Item = String> {
        input_names(dimension).flat_map(|(_, name)| weight_keys(&name))
    }

    /// The key of the weight that an input always has.
    pub fn key_of(input: &str) -> String {
        format!("{ALWAYS}.{input}")
    }

    pub(super) fn is_key(key: &str) -> bool {
        matches!(key.split('.').next(), Some(ALWAYS | LATE))
    }

    pub(super) fn uses(weights: &IndexMap<String, f64>, dimension: &str) -> bool {
        weights.keys().any(|key| Self::is_key(key) && key.split('.').nth(1) == Some(dimension))
    }

    /// From 0 before the game to 1.
    pub fn lateness(&self, board: &Board) -> f64 {
        let rounds = f64::from(board.table().turn()) / board.replay().players.len().max(1) as f64;
        if self.late_turn > 0.0 { (rounds / self.late_turn).min(1.0) } else { 1.0 }
    }

    pub fn score(&self, inputs: &[f64], lateness: f64) -> f64 {
        let score: f64 = self.inputs.iter().zip(inputs).map(|(input, value)| input.weight_at(lateness) * value).sum();
        // Adding 0 turns -0 into 0.
        if score.is_nan() { 0.0 } else { score.clamp(f64::MIN, f64::MAX) + 0.0 }
    }

    /// What a score is scaled by before the softmax. A score is a lead over the mean of the other sides,
    /// and with this, two sides get the logistic function of it.
    pub fn softness(sides: usize) -> f64 {
        (sides.max(2) - 1) as f64 / sides.max(2) as f64
    }

    /// One for each player, summing to 1. A team's is shared among its living members.
    pub fn win_probabilities(board: &Board, scores: &[f64]) -> Vec<f64> {
        let replay = board.replay();
        let mut living: Vec<PlayerId> = replay.player_ids().filter(|&player| !board.is_out(player)).collect();
        let is_drawn = living.is_empty();
        if is_drawn {
            living.extend(replay.player_ids());
        }
        let team_of = |player| living.iter().filter(move |&&other| replay.same_side(player, other));
        let sides = living.iter().filter(|&&player| team_of(player).next() == Some(&player)).count();
        // A team's strength is the mean of its members' scores.
        let mut strengths = vec![0.0; scores.len()];
        let mut strongest = f64::MIN;
        for &player in &living {
            if !is_drawn {
                let size = team_of(player).count() as f64;
                let mean: f64 = team_of(player).map(|member| scores[member.index()] / size).sum();
                strengths[player.index()] = mean * Self::softness(sides);
            }
            strongest = strongest.max(strengths[player.index()]);
        }
        // Measured from the strongest, so that `exp` cannot overflow.
        let mut odds = vec![0.0; scores.len()];
        for &player in &living {
            odds[player.index()] = (strengths[player.index()] - strongest).exp() / team_of(player).count() as f64;
        }
        let total: f64 = odds.iter().sum();
        odds.iter().map(|own| own / total).collect()
    }
}
