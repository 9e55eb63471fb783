//! Rating scales.

use serde::{Deserialize, Serialize};

/// How a rating is marked and coloured.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Deserialize, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "snake_case")]
pub enum Tone {
    Great,
    Good,
    #[default]
    Neutral,
    Fair,
    Bad,
}

/// One step of a scale. A number gets the first step that it fits, and fits a step with no bound.
#[derive(Debug, Clone, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct RatingStep {
    pub name: String,
    pub from: Option<f64>,
    pub below: Option<f64>,
    #[serde(default)]
    pub tone: Tone,
}

impl RatingStep {
    /// Its bounds, by their keys among the statistic's numbers.
    pub(super) fn bounds(&self) -> Vec<(String, f64)> {
        let mut bounds = Vec::new();
        for (side, bound) in [("from", self.from), ("below", self.below)] {
            if let Some(bound) = bound {
                bounds.push((format!("{}.{side}", self.name), bound));
            }
        }
        bounds
    }

    /// It with the bounds that `number` gives for those keys.
    pub(super) fn moved(&self, number: impl Fn(&str) -> Option<f64>) -> Self {
        let bound = |side: &str| number(&format!("{}.{side}", self.name));
        Self { from: bound("from"), below: bound("below"), ..self.clone() }
    }

    pub(super) fn fits(&self, number: f64) -> bool {
        self.from.is_none_or(|from| number >= from) && self.below.is_none_or(|below| number < below)
    }
}
