//! The story of one game, as a value that the terminal and the page both show; and the comparison of two lines of play.

mod annotate;
mod compare;
mod luck;
mod notes;
mod other_events;
mod reviewer;
mod settings;
mod steps;
mod story;

pub use annotate::annotate;
pub use compare::{Comparison, Line, Until};
pub use other_events::with_other_events;
pub use reviewer::{CRITICAL_TURN, Reviewer};
pub use settings::ReviewSettings;
pub use steps::player_names;
pub use story::{Cause, Mistake, Point, Review, Sidebar, Step, StepKind, Swing};
