//! A profile: a named set of weights.

use std::sync::Arc;

use indexmap::IndexMap;
use serde_yaml::{Mapping, Value};

use super::{PackError, PackErrors, PackFile};

/// A profile with all that it extends folded in.
#[derive(Debug, Clone, Default)]
pub struct Profile {
    pub name: String,
    pub summary: String,
    pub game: String,
    /// Its own file names its game. The formulas' examples run under such a profile.
    pub is_base: bool,
    /// By dotted key, such as `board_presence.cap`.
    pub weights: IndexMap<String, f64>,
    /// The keys that are yet to be checked, and where each is written: a file, or none for `--set`.
    pub written: IndexMap<String, Option<Arc<PackFile>>>,
    /// For that check: the weights that its game ships with. They stay valid, whichever formulas a pack replaces.
    pub standard_keys: Vec<String>,
    /// The files that it is made from, its own last.
    pub files: Vec<Arc<PackFile>>,
}

impl Profile {
    /// Adds nested weights, as a profile or a formula's front matter writes them.
    /// Gives the dotted keys of those that are not numbers, for which 1 stands in.
    pub fn flatten(prefix: &str, nested: &Mapping, into: &mut IndexMap<String, f64>) -> Vec<String> {
        let mut faulty = Vec::new();
        for (name, value) in nested {
            let name = name.as_str().unwrap_or_default();
            let key = if prefix.is_empty() { name.to_owned() } else { format!("{prefix}.{name}") };
            if let Value::Mapping(inner) = value {
                faulty.extend(Self::flatten(&key, inner, into));
            } else if let Some(number) = value.as_f64()
                && number.is_finite()
            {
                into.insert(key, number);
            } else {
                into.insert(key.clone(), 1.0);
                faulty.push(key);
            }
        }
        faulty
    }

    /// The `weights` of a file, by dotted key.
    pub fn read_weights(file: &Arc<PackFile>, nested: &Mapping, errors: &mut PackErrors) -> IndexMap<String, f64> {
        let mut weights = IndexMap::new();
        for key in Self::flatten("", nested, &mut weights) {
            errors.push(PackError::new(format!("the weight `{key}` must be a number")).at_value(file, &pointer(&key)));
        }
        weights
    }

    /// Points an error at the place where a key was written.
    pub fn blame(&self, key: &str, error: PackError) -> PackError {
        match self.written.get(key) {
            Some(Some(file)) => error.at_key(file, &pointer(key)),
            _ => error,
        }
    }

    /// The name of the file in which a key is written, if it is in `written`. `--set` has the empty name.
    pub(super) fn origin_of(&self, key: &str) -> Option<&str> {
        Some(self.written.get(key)?.as_ref().map_or("", |file| &file.name))
    }

    /// A warning, if this is a weight of the score and an inherited one undoes what was meant by it.
    pub(super) fn undone_weight(&self, key: &str) -> Option<PackError> {
        /// Fitted weights are rounded, so two that cancel may leave this much.
        const ROUNDING: f64 = 1e-3;
        let input = key.strip_prefix("score.")?;
        let weight = *self.weights.get(key)?;
        let late_key = format!("score_late.{input}");
        let late = self.inherited_weight(&late_key, key);
        if late != 0.0 && (weight == 0.0 || (weight > 0.0 && weight + late < -ROUNDING)) {
            let effect = if weight + late < 0.0 { "counts against its owner" } else { "still counts" };
            let message = format!(
                "`{key}` is {weight}, but the inherited `{late_key}` is added to it, so late in a game {input} {effect}"
            );
            let help = format!("set `{late_key}` too; with 0 there, the weight is {weight} throughout");
            return Some(self.blame(key, PackError::new(message).help(help)));
        }
        if weight != 0.0 {
            return None;
        }
        let terms = format!("{key}.");
        let term =
            self.weights.keys().find(|other| other.starts_with(&terms) && self.inherited_weight(other, key) != 0.0)?;
        let message = format!("`{key}` is 0, but its terms have weights of their own, such as `{term}`");
        let help = "set each of those, and its twin under `score_late`, to 0".to_owned();
        Some(self.blame(key, PackError::new(message).help(help)))
    }

    /// 0 if it is not set, or is written in the same place as `own_key`.
    fn inherited_weight(&self, key: &str, own_key: &str) -> f64 {
        if self.origin_of(key) == self.origin_of(own_key) {
            return 0.0;
        }
        self.weights.get(key).copied().unwrap_or(0.0)
    }

    pub(super) fn extends(&self, other: &Self) -> bool {
        let Some(base) = other.files.last() else { return false };
        self.files.iter().any(|file| Arc::ptr_eq(file, base))
    }

    pub(super) fn layer(&self) -> usize {
        self.files.last().map_or(0, |file| file.layer)
    }
}

fn pointer(key: &str) -> String {
    format!("/weights/{}", key.replace('.', "/"))
}
