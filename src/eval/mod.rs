//! Evaluates positions: the formulas under `rules/dimensions/`, and the score layer over them.

mod ahead;
mod counts;
mod decisions;
mod evaluation;
mod evaluator;
mod examples;
mod formulas;
mod layer;
mod model;
mod positions;
mod sides;
mod weight_check;

pub use crate::board::Coverage;
pub use ahead::start_of;
pub use counts::{COUNTS, Counts};
pub use decisions::Decided;
pub use evaluation::{Breakdown, Evaluation, TermShare};
pub use evaluator::Evaluator;
pub use examples::test_formulas;
#[cfg(test)]
pub use formulas::FrontMatter;
pub use formulas::{Formula, Formulas};
pub use layer::{Input, Layer};
pub use model::Model;
pub use positions::{At, DimensionLabel, GameRows, PlayerLabel, Position, RowRecorder, evaluate_game};
