//! The story of one game, as a value that the terminal and the page both show; and the comparison of two lines of play.

mod annotate;
mod compare;
mod luck;
mod margins;
mod notes;
mod reviewer;
mod story;
mod taste;

pub use annotate::annotate;
pub use compare::{Comparison, Line, Until, with_other_events};
pub use margins::Margins;
pub use notes::Note;
pub use reviewer::{CRITICAL_TURN, Options, Reviewer};
pub use story::{Cause, Mistake, Point, Review, Step, StepKind, Swing};
