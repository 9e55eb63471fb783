//! The opinions behind a verdict, from `rules/verdicts/`.

use indexmap::IndexMap;
use serde::Deserialize;

use crate::pack::{Pack, PackError};

/// A file under rules/verdicts/. See docs/judging.md.
#[derive(Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct VerdictSettings {
    pub(super) grades: Grades,
    pub(super) accuracy: AccuracyCurve,
    pub(super) fair: Fairness,
    pub(super) opening: Opening,
    pub(super) words: Words,
}

/// The least loss of win probability for each grade.
#[derive(Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub(super) struct Grades {
    pub inaccuracy: f64,
    pub mistake: f64,
    pub blunder: f64,
}

/// A choice's accuracy is scale * exp(-decay * loss) + offset.
#[derive(Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub(super) struct AccuracyCurve {
    pub scale: f64,
    pub decay: f64,
    pub offset: f64,
}

/// What another line must be, before the one that was played is measured against it.
#[derive(Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub(super) struct Fairness {
    /// Better under so many replies.
    pub replies: usize,
    /// In place of an attack, better by so much of the search's quick worth.
    pub worth_of_attack: f64,
    /// Likewise for blocks.
    pub worth_of_blocks: f64,
    /// Life that is saved is a reason only from so much.
    pub life: i64,
    /// In place of a spell or a land, it must use so much more mana.
    pub more_mana: u32,
    /// To keep an instant ready, a player may leave this much more mana unspent than it costs.
    pub mana_for_an_instant: u32,
    /// A player who is so many creatures ahead may keep one in hand.
    pub creatures_ahead: usize,
    /// What an instant that is kept may be worth later, in win probability.
    pub instant_kept: f64,
    /// What it may cost to block with two, against a player who may have a trick.
    pub double_block: f64,
    /// What it may cost to keep home a creature that nothing could block.
    pub evasive_at_home: f64,
}

#[derive(Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub(super) struct Opening {
    /// What a hand adds to the chance of a win, by its size and then by its number of lands.
    pub hands: IndexMap<usize, Vec<f64>>,
    /// The same for a hand that is yet to be seen.
    pub unseen: IndexMap<usize, f64>,
    pub cheap_spells_for_a_land: usize,
}

/// Each may hold the names in braces that the built-in one does.
#[derive(Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub(super) struct Words {
    pub land: String,
    pub cast: String,
    pub activate: String,
    pub aimed: String,
    pub attack: String,
    pub attack_also: String,
    pub keep_home: String,
    pub no_attack: String,
    pub block: String,
    pub no_block: String,
    pub pass: String,
    pub keep: String,
    pub mulligan: String,
    pub then: String,
    pub did_land: String,
    pub did_cast: String,
    pub did_aim: String,
    pub did_attack: String,
    pub did_not_attack: String,
    pub did_block: String,
    pub did_not_block: String,
    pub did_not_play_land: String,
    pub did_not_cast: String,
    pub did_not_respond: String,
    pub did_keep: String,
    pub advice: String,
    pub wins: String,
    pub survives: String,
    pub saves: String,
    pub kills: String,
    pub trades: String,
    pub unblockable: String,
    pub more_damage: String,
    pub less_damage: String,
    pub more_land: String,
    pub more_mana: String,
    pub better_hand: String,
}

impl VerdictSettings {
    pub fn load(pack: &Pack) -> Result<Self, PackError> {
        let files = pack.files_by_name("rules/verdicts");
        let file = files.get(crate::effects::GAME);
        file.ok_or_else(|| PackError::new("there is no file under rules/verdicts for this game"))?.parse()
    }
}
