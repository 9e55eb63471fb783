//! The constants of the game's definition that the reader goes by.

use indexmap::IndexMap;
use serde::Deserialize;

use crate::source::SourceError;
use crate::table::GameDefinition;

/// `rules/games/pcgn.yaml` describes each.
#[derive(Debug, Default, Deserialize)]
#[serde(default)]
pub struct Settings {
    pub hand_size: i64,
    pub smallest_recorded_hand: i64,
    pub smallest_deck: i64,
    starting_life: i64,
    starting_life_by_format: IndexMap<String, i64>,
    pub(super) draw_phase: String,
    pub(super) combat_phase: String,
    pub(super) main_phases: Vec<String>,
    pub(super) zone_names: IndexMap<String, String>,
    pub(super) basic_lands: IndexMap<String, char>,
}

impl Settings {
    pub fn of(game: &GameDefinition) -> Result<Self, SourceError> {
        serde_json::from_value(game.constants.clone().into())
            .map_err(|error| SourceError::Damaged(format!("a constant of the game `{}` is at fault: {error}", game.id)))
    }

    pub fn life_in(&self, format: Option<&str>) -> i64 {
        let own = format.and_then(|format| self.starting_life_by_format.get(&format.to_lowercase()));
        own.copied().unwrap_or(self.starting_life)
    }
}
