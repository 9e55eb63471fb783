//! Colours, costs, sources of mana, and whether the sources can pay a cost.

mod colors;
mod cost;
mod payment;
mod source;
#[cfg(test)]
mod tests;

pub use colors::Colors;
pub use cost::ManaCost;
pub use payment::{Shortfall, pay};
pub use source::ManaSource;

/// The symbols in a text, without their braces: `{2}{W/U}` gives `2` and `W/U`.
pub fn symbols(text: &str) -> impl Iterator<Item = &str> {
    text.split('{').skip(1).filter_map(|rest| Some(rest.split_once('}')?.0))
}
