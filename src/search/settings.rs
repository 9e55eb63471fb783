//! The search's opinions, from `rules/search/`.

use indexmap::IndexMap;
use serde::Deserialize;

use crate::effects::Marks;
use crate::pack::{Pack, PackError};

/// A file under rules/search/. See docs/judging.md.
#[derive(Debug, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct SearchSettings {
    pub(super) worth: Worth,
    pub limits: Limits,
    pub unseen: Unseen,
    pub(super) replies: Replies,
}

/// A quick worth of things, in about the worth of one mana.
#[derive(Debug, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub(super) struct Worth {
    pub creature: f64,
    pub power: f64,
    pub toughness: f64,
    /// For each point of power.
    #[cfg_attr(test, schemars(with = "IndexMap<String, f64>"))]
    pub keywords: IndexMap<Marks, f64>,
    /// The share that is left of a creature that cannot attack.
    pub cannot_attack: f64,
    pub cannot_block: f64,
    /// For each mana of a creature's cost.
    pub creature_cost: f64,
    pub other_cost: f64,
    /// Likewise for an Aura or an Equipment.
    pub worn_cost: f64,
    pub loyalty: f64,
    pub land: f64,
    pub card_in_hand: f64,
    /// Multiplies the logarithm of the life total plus `life_offset`.
    pub life: f64,
    pub life_offset: f64,
    /// How much the next turn's attack counts against this one.
    pub swing_back: f64,
}

#[derive(Debug, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Limits {
    /// Sets of plays that are tried from one position.
    pub plans: u16,
    /// How many of them go on to combat.
    pub finalists: u8,
    /// Choices of targets for one spell or ability.
    pub aims: u8,
    /// On each side of a combat. More than 32 counts as 32.
    pub creatures: u8,
}

/// What a player is taken to do with cards that are out of sight.
#[derive(Debug, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Unseen {
    pub(super) land_share: f64,
    /// The share that can be cast at once.
    pub(super) spell_share: f64,
    pub(super) land: UnseenLand,
    pub(super) creature: UnseenCreature,
    /// What a trick adds to power and toughness.
    pub(super) trick: i16,
    /// The chance of a win that is on the board, against a player who has cards and mana.
    pub(super) win_against_cards: f64,
    pub(super) win_against_nothing: f64,
}

#[derive(Debug, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub(super) struct UnseenLand {
    pub name: String,
    #[serde(rename = "type")]
    pub type_line: String,
    pub text: String,
}

#[derive(Debug, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub(super) struct UnseenCreature {
    pub name: String,
    #[serde(rename = "type")]
    pub type_line: String,
    pub most_mana: u32,
    pub size: f64,
    pub size_per_mana: f64,
}

/// How much each reply counts.
#[derive(Debug, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub(super) struct Replies {
    pub plain: f64,
    pub swing_back: f64,
    pub trick: f64,
}

impl SearchSettings {
    pub fn load(pack: &Pack) -> Result<Self, PackError> {
        let files = pack.files_by_name("rules/search");
        let file = files.get(crate::effects::GAME);
        file.ok_or_else(|| PackError::new("there is no file under rules/search for this game"))?.parse()
    }
}
