//! A game's zones and phases, as `rules/games/` defines them.

use serde::Deserialize;

use super::PhaseId;

/// A file under rules/games/: what the fold knows of a game. See docs/architecture.md.
#[derive(Debug, Clone, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct GameDefinition {
    pub id: String,
    pub zones: Vec<ZoneKind>,
    /// In the order of a turn.
    pub phases: Vec<PhaseKind>,
    /// The types of event that a log may hold.
    #[serde(default)]
    pub events: Vec<String>,
    /// The types of event that are a decision although they move no card, such as a mulligan.
    #[serde(default)]
    pub choices: Vec<String>,
    /// Any other numbers and names of the game, for rules to read as `replay.game`.
    #[serde(default)]
    pub constants: serde_json::Map<String, serde_json::Value>,
}

#[derive(Debug, Clone, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct ZoneKind {
    pub id: String,
    pub owner: ZoneOwner,
    pub visibility: Visibility,
    /// The most cards that it holds.
    #[serde(default)]
    pub cap: Option<i64>,
    #[serde(default)]
    pub role: Option<Role>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "snake_case")]
pub enum ZoneOwner {
    Shared,
    Player,
}

/// Who sees the cards in a zone.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "snake_case")]
pub enum Visibility {
    Public,
    Owner,
    Hidden,
}

/// What the bookkeeping takes a zone for, whatever the game calls it.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "snake_case")]
pub enum Role {
    Field,
    Stack,
    Hand,
    Deck,
    Discard,
    Exile,
    Command,
    /// Where a card of the field waits while it is treated as not there. It comes back as it left.
    PhasedOut,
}

impl Role {
    pub(super) const COUNT: usize = Self::PhasedOut as usize + 1;
}

#[derive(Debug, Clone, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct PhaseKind {
    pub id: String,
    /// What messages call it.
    #[serde(default)]
    pub title: String,
    /// Other names that logs give it or its steps.
    #[serde(default)]
    pub names: Vec<String>,
    /// A turn may come back to it.
    #[serde(default)]
    pub repeats: bool,
    /// The active player's cards untap in it.
    #[serde(default)]
    pub untaps: bool,
    /// Marked damage wears off in it.
    #[serde(default)]
    pub heals: bool,
}

impl GameDefinition {
    /// The phase with this id or other name.
    pub fn phase_named(&self, name: &str) -> Option<PhaseId> {
        if let Some(index) = self.phases.iter().position(|phase| phase.id == name) {
            return Some(PhaseId::new(index));
        }
        let index = self.phases.iter().position(|phase| phase.names.iter().any(|other| other == name))?;
        Some(PhaseId::new(index))
    }

    /// One of the constants that is a whole number.
    pub fn constant(&self, name: &str) -> Option<i64> {
        self.constants.get(name)?.as_i64()
    }

    pub fn phase(&self, phase: PhaseId) -> &PhaseKind {
        &self.phases[phase.index()]
    }

    pub fn phase_names(&self) -> impl Iterator<Item = &str> {
        self.phases.iter().flat_map(|phase| std::iter::once(&phase.id).chain(&phase.names)).map(String::as_str)
    }
}
