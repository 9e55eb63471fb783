//! The statistics that the packs define, and the order in which to work them out.

use std::sync::Arc;

use indexmap::{IndexMap, IndexSet};
use serde::Deserialize;

use super::scale::{RatingStep, Tone};
use crate::example::Examples;
use crate::load::Sketch;
use crate::pack::{Pack, PackError, PackFile, Profile};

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
    uses: Vec<String>,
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
}

impl Statistic {
    fn read(id: &str, file: &Arc<PackFile>) -> Result<Self, PackError> {
        let spec: Spec = file.parse_to_run()?;
        let fault = |message: String, pointer: &str| Err(PackError::new(message).at_value(file, pointer));
        if RESERVED.contains(&id) || !id.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_') {
            let help = format!("name the file with letters, digits and `_`, and none of {}", RESERVED.join(", "));
            return Err(PackError::new(format!("a statistic cannot be named `{id}`")).help(help).at(file, 0..0));
        } else if spec.value.is_none() && spec.rate.is_none() {
            return fault("the key `value` is missing".to_owned(), "/title");
        } else if spec.rate.is_some() && spec.ratings.is_empty() {
            return fault("`rate` needs a list of `ratings`".to_owned(), "/rate");
        } else if spec.totals.is_some() && spec.per == Scope::Turn {
            return fault("only a statistic with `per: game` can have `totals`".to_owned(), "/totals");
        }
        let mut numbers = IndexMap::new();
        if let Err(key) = Profile::flatten("", &spec.weights, &mut numbers) {
            return fault(format!("the weight `{key}` must be a number"), "/weights");
        }
        numbers.extend(spec.ratings.iter().flat_map(RatingStep::bounds));
        Ok(Self { id: id.to_owned(), spec, file: file.clone(), numbers, needs: Vec::new() })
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
    pub fn load(pack: &Pack) -> Result<Arc<Self>, PackError> {
        let files = pack.files_by_name("rules/stats").into_iter();
        let mut all = files.map(|(id, file)| Statistic::read(id, file)).collect::<Result<Vec<_>, _>>()?;
        all.sort_by_key(|statistic| statistic.spec.order.unwrap_or(i64::MAX));
        for index in 0..all.len() {
            all[index].needs = needs(&all, &all[index])?;
        }
        let mut schedule = Vec::new();
        while schedule.len() < all.len() {
            let waiting = || (0..all.len()).filter(|index| !schedule.contains(index));
            let Some(next) = waiting().find(|&index| all[index].needs.iter().all(|need| schedule.contains(need)))
            else {
                let names: Vec<&str> = waiting().map(|index| all[index].id.as_str()).collect();
                let blamed = &all[waiting().max_by_key(|&index| all[index].file.layer).unwrap_or(0)];
                let message = format!("some of these statistics need each other: {}", names.join(", "));
                return Err(PackError::new(message).at_value(&blamed.file, "/uses"));
            };
            schedule.push(next);
        }
        Ok(Arc::new(Self { all, schedule }))
    }

    /// A catalog that works out only one statistic, and those that it needs.
    pub fn load_only(pack: &Pack, id: &str) -> Result<Arc<Self>, PackError> {
        let mut catalog = Self::load(pack)?;
        let mut needed: Vec<usize> = catalog.position(id).into_iter().collect();
        for &index in catalog.schedule.iter().rev() {
            if needed.contains(&index) {
                needed.extend(&catalog.all[index].needs);
            }
        }
        Arc::get_mut(&mut catalog).into_iter().for_each(|own| own.schedule.retain(|index| needed.contains(index)));
        Ok(catalog)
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
    pub(super) fn check_weights(&self, profile: &Profile) -> Result<(), PackError> {
        for written in profile.written.keys() {
            let Some(key) = written.strip_prefix(WEIGHTS) else { continue };
            let (id, name) = key.split_once('.').unwrap_or((key, ""));
            let error = match self.position(id).map(|index| &self.all[index].numbers) {
                Some(numbers) if numbers.contains_key(name) => continue,
                Some(numbers) => PackError {
                    message: format!("there is no weight `{written}`"),
                    ..PackError::unknown("weight", name, numbers.keys().map(String::as_str))
                },
                None => unknown(&self.all, id),
            };
            return Err(profile.blame(written, error));
        }
        Ok(())
    }
}

pub(super) fn unknown(all: &[Statistic], id: &str) -> PackError {
    PackError::unknown("statistic", id, all.iter().map(|statistic| statistic.id.as_str()))
}

fn needs(all: &[Statistic], user: &Statistic) -> Result<Vec<usize>, PackError> {
    let find = |(at, id): (usize, &String)| {
        let error = match all.iter().position(|other| other.id == *id) {
            Some(index) if all[index].spec.per <= user.spec.per => return Ok(index),
            Some(_) => PackError::new(format!("`{id}` is of a whole game, so a turn's statistic cannot use it")),
            None => unknown(all, id),
        };
        Err(error.at_value(&user.file, &format!("/uses/{at}")))
    };
    user.spec.uses.iter().enumerate().map(find).collect()
}
