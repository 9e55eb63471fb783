//! Formations: synergies written as small graphs under `formations/`, and found on boards and in decks.
//! `docs/formations.md` describes the language.

mod catalog;
mod detection;
mod detector;
mod examples;
mod find;
mod fit;
mod gaps;
mod holdings;
mod picking;
mod predicates;
mod scope;
mod solve;
mod spellbook;
mod survey;
mod template;
mod usage;
mod yields;

pub use catalog::Catalog;
pub use detection::{Detection, Gap};
pub use detector::{Detector, SCRIPT_NAME};
pub use examples::{test_formations, unknown_names};
pub use scope::Scope;
pub use solve::Output;
pub use spellbook::{Imported, import_spellbook};
pub use survey::{Sighting, Survey};
#[cfg(test)]
pub use template::Spec;
pub use template::{Edge, Formula, Limiter, Node, Repeatability, Resource, Template};
