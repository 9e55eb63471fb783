//! Formations: synergies written as small graphs under `formations/`, and found on boards and in decks.
//! `docs/formations.md` describes the language.

mod ability;
mod boards;
mod catalog;
mod detection;
mod detector;
mod examples;
mod fit;
mod gaps;
mod holdings;
mod predicates;
mod solve;
mod spellbook;
mod subject;
mod survey;
mod template;

pub use boards::TypedBoard;
pub use catalog::Catalog;
pub use detection::{Detection, Gap};
pub use detector::{Detector, SCRIPT_NAME, Scope};
pub use examples::{run_examples, unknown_names};
pub use solve::Output;
pub use spellbook::{Imported, import_spellbook};
pub use survey::{Sighting, Survey};
pub use template::{Edge, Formula, Limiter, Node, Repeatability, Resource, Template};
