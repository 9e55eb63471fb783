//! The statistics that the packs define, and the order in which to work them out.

use std::sync::Arc;

use indexmap::{IndexMap, IndexSet};
use serde::Deserialize;

use super::scale::{RatingStep, Tone};
use crate::dependencies;
use crate::example::Examples;
use crate::load::Sketch;
use crate::pack::{Pack, PackError, PackErrors, PackFile, Profile};

/// The group of a profile's weights that holds the statistics' numbers.
const WEIGHTS: &str = "stats.";

/// A row and a turn have these fields of their own.
const RESERVED: [&str; 15] = [
    "file",
    "player",
    "name",
    "deck",
    "deck_hash",
    "result",
    "on_play",
    "own_turns",
    "ratings",
    "lacks",
    "turns",
    "turn",
    "active",
    "own",
    "opposing",
];

#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "snake_case")]
pub enum Scope {
    Turn,
    Game,
}

/// Where a statistic appears.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "snake_case")]
pub enum Layout {
    /// In the rows, and on the card: a column, or for a whole game a line.
    #[default]
    Card,
    /// In the rows, and on the card as words after a turn's columns.
    Note,
    /// Only in the rows.
    Rows,
    /// Only to other statistics and the totals.
    Hidden,
}

/// How a statistic of a whole game enters the totals.
#[derive(Debug, Clone, Default, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields, default)]
pub struct Pooling {
    /// A game this many standard deviations from its group's mean is an outlier.
    pub outlier_deviations: Option<f64>,
    /// For counts by card: the count to rank the cards by.
    pub rank_by: Option<String>,
    /// How many cards, or outliers on each side, to list.
    pub most: usize,
}

/// A file under rules/stats/. See docs/stats.md.
#[derive(Debug, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Spec {
    pub title: String,
    /// For a column's heading.
    pub short: Option<String>,
    /// What it means.
    #[serde(default, rename = "summary")]
    _summary: String,
    pub per: Scope,
    #[serde(default)]
    pub appears: Layout,
    /// Its place among the others.
    order: Option<i64>,
    /// The statistics that it reads.
    #[serde(default)]
    pub(super) uses: Vec<String>,
    /// Its own numbers, which it reads as `w`. A profile overrides them.
    #[serde(default)]
    #[cfg_attr(test, schemars(with = "crate::editor_schemas::Weights"))]
    weights: serde_yaml::Mapping,
    /// rhai: whether it applies.
    #[cfg_attr(test, schemars(with = "Option<crate::editor_schemas::Condition>"))]
    pub when: Option<String>,
    /// rhai: its value.
    pub value: Option<String>,
    /// rhai: what to rate, if not the value.
    pub rate: Option<String>,
    /// A scale.
    #[serde(default)]
    pub ratings: Vec<RatingStep>,
    /// rhai: its text on the card.
    pub show: Option<String>,
    pub totals: Option<Pooling>,
    #[serde(default)]
    pub examples: Examples<Sketch>,
}

pub struct Statistic {
    /// Its file's name, and its field in the rows.
    pub id: String,
    pub spec: Spec,
    pub file: Arc<PackFile>,
    /// Its weights and the bounds of its ratings, by dotted key.
    pub(super) numbers: IndexMap<String, f64>,
    /// The statistics whose values it reads.
    pub(super) needs: Vec<usize>,
}

pub struct Catalog {
    /// In the order of their fields and columns.
    pub all: Vec<Statistic>,
    /// Each statistic after those that it needs.
    pub(super) schedule: Vec<usize>,
    /// The ids of those whose files could not be read. Whoever names one has made no mistake.
    unreadable: Vec<String>,
}

impl Statistic {
    fn read(id: &str, file: &Arc<PackFile>, errors: &mut PackErrors) -> Option<Self> {
        if RESERVED.contains(&id) || !id.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_') {
            let help = format!("name the file with letters, digits and `_`, and none of {}", RESERVED.join(", "));
            errors.push(PackError::new(format!("a statistic cannot be named `{id}`")).help(help).in_file(file));
        }
        let spec: Spec = file.read(errors)?;
        if spec.value.is_none() && spec.rate.is_none() {
            errors.push(PackError::new("the key `value` is missing").at_value(file, "/title"));
        }
        if spec.rate.is_some() && spec.ratings.is_empty() {
            errors.push(PackError::new("`rate` needs a list of `ratings`").at_value(file, "/rate"));
        }
        if spec.totals.is_some() && spec.per == Scope::Turn {
            errors
                .push(PackError::new("only a statistic with `per: game` can have `totals`").at_value(file, "/totals"));
        }
        let mut numbers = Profile::read_weights(file, &spec.weights, errors);
        numbers.extend(spec.ratings.iter().flat_map(RatingStep::bounds));
        Some(Self { id: id.to_owned(), spec, file: file.clone(), numbers, needs: Vec::new() })
    }

    /// For a column's heading.
    pub fn short(&self) -> &str {
        self.spec.short.as_deref().unwrap_or(&self.spec.title)
    }

    pub fn tone(&self, rating: &str) -> Tone {
        self.spec.ratings.iter().find(|step| step.name == rating).map(|step| step.tone).unwrap_or_default()
    }

    /// Its numbers, with those that a profile changes.
    pub(super) fn numbers_under(&self, profile: &Profile) -> IndexMap<&str, f64> {
        let changed = |key: &str| profile.weights.get(&format!("{WEIGHTS}{}.{key}", self.id)).copied();
        self.numbers.iter().map(|(key, &number)| (key.as_str(), changed(key).unwrap_or(number))).collect()
    }
}

impl Catalog {
    pub fn load(pack: &Pack, errors: &mut PackErrors) -> Self {
        let mut catalog = Self { all: Vec::new(), schedule: Vec::new(), unreadable: Vec::new() };
        for (id, file) in pack.files_by_name("rules/stats") {
            match Statistic::read(id, file, errors) {
                Some(statistic) => catalog.all.push(statistic),
                None => catalog.unreadable.push(id.to_owned()),
            }
        }
        catalog.all.sort_by_key(|statistic| statistic.spec.order.unwrap_or(i64::MAX));
        let needs: Vec<Vec<usize>> = catalog.all.iter().map(|statistic| catalog.needs_of(statistic, errors)).collect();
        let sorted = dependencies::sort(&needs);
        for cycle in &sorted.cycles {
            let steps = dependencies::describe_cycle(cycle, |index| &catalog.all[index].id);
            if let Some(latest) = cycle.iter().map(|&index| &catalog.all[index].file).max_by_key(|file| file.layer) {
                errors.push(
                    PackError::new(format!("these statistics need each other: {steps}")).at_value(latest, "/uses"),
                );
            }
        }
        for (statistic, needs) in catalog.all.iter_mut().zip(needs) {
            statistic.needs = needs;
        }
        catalog.schedule = sorted.order;
        catalog
    }

    /// Works out only one statistic, and those that it needs.
    pub fn only(mut self, id: &str) -> Self {
        let mut needed: Vec<usize> = self.position(id).into_iter().collect();
        for &index in self.schedule.iter().rev() {
            if needed.contains(&index) {
                needed.extend(&self.all[index].needs);
            }
        }
        self.schedule.retain(|index| needed.contains(index));
        self
    }

    fn needs_of(&self, user: &Statistic, errors: &mut PackErrors) -> Vec<usize> {
        let mut needs = Vec::new();
        for (at, id) in user.spec.uses.iter().enumerate() {
            let mut blame = |error: PackError| errors.push(error.at_value(&user.file, &format!("/uses/{at}")));
            match self.position(id) {
                Some(index) if self.all[index].spec.per <= user.spec.per => needs.push(index),
                Some(_) => {
                    blame(PackError::new(format!("`{id}` is of a whole game, so a turn's statistic cannot use it")))
                }
                None if self.unreadable.contains(id) => {}
                None => blame(unknown(&self.all, id)),
            }
        }
        needs
    }

    pub fn position(&self, id: &str) -> Option<usize> {
        self.all.iter().position(|statistic| statistic.id == id)
    }

    /// The statistics of a turn or of a game, each with its position.
    pub fn of(&self, scope: Scope) -> impl Iterator<Item = (usize, &Statistic)> + Clone {
        self.all.iter().enumerate().filter(move |(_, statistic)| statistic.spec.per == scope)
    }

    /// The archetypes that some statistic has numbers for.
    pub fn archetypes(&self) -> IndexSet<&str> {
        let keys = self.all.iter().flat_map(|statistic| statistic.numbers.keys());
        keys.filter_map(|key| key.strip_prefix("archetypes.")?.split('.').next()).collect()
    }

    /// A number that no statistic has is a typo.
    pub(super) fn check_weights(&self, profile: &Profile, errors: &mut PackErrors) {
        for written in profile.written.keys() {
            let Some(key) = written.strip_prefix(WEIGHTS) else { continue };
            let (id, name) = key.split_once('.').unwrap_or((key, ""));
            let error = match self.position(id).map(|index| &self.all[index].numbers) {
                Some(numbers) if numbers.contains_key(name) => continue,
                Some(numbers) => PackError::unknown("weight", name, numbers.keys().map(String::as_str))
                    .reworded(format!("there is no weight `{written}`")),
                None if self.unreadable.iter().any(|unreadable| unreadable == id) => continue,
                None => unknown(&self.all, id),
            };
            errors.push(profile.blame(written, error));
        }
    }
}

pub(super) fn unknown(all: &[Statistic], id: &str) -> PackError {
    PackError::unknown("statistic", id, all.iter().map(|statistic| statistic.id.as_str()))
}
