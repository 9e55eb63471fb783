//! One game's dimensions and features, compiled and put in the order in which they depend on each other.

use std::sync::Arc;

use indexmap::IndexMap;
use serde::Deserialize;

use crate::example::Examples;
use crate::formation::SCRIPT_NAME;
use crate::load::Sketch;
use crate::pack::{Pack, PackError, PackFile, Profile, Snippet};
use crate::script::{Sandbox, Script, Shape, Variables};

/// Formulas directly under a folder are this game's; another game's are in a subfolder with its name.
const MAIN_GAME: &str = "mtg";

/// The YAML between `/*---` and `---*/` at the top of a formula.
#[derive(Default, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields, default)]
pub struct FrontMatter {
    /// What reports call it. By default, its name.
    title: Option<String>,
    /// For a column's heading.
    short: Option<String>,
    summary: String,
    /// Its place among the dimensions.
    order: Option<i64>,
    /// Compute it only under a profile whose score uses it.
    optional: bool,
    /// Its own numbers, which it reads as `w`. A profile overrides them.
    #[cfg_attr(test, schemars(with = "crate::editor_schemas::Weights"))]
    weights: serde_yaml::Mapping,
    examples: Examples<Sketch>,
}

pub struct Formula {
    pub name: String,
    pub title: String,
    /// For a column's heading.
    pub short: String,
    pub summary: String,
    /// A feature only gives a value to other formulas.
    pub is_dimension: bool,
    /// Computed only under a profile whose score uses it.
    pub optional: bool,
    pub examples: Examples<Sketch>,
    pub file: Arc<PackFile>,
    pub terms: Vec<String>,
    /// The formulas whose values it reads.
    pub(super) needs: Vec<usize>,
    pub(super) reads_formations: bool,
    /// False when it gives a player the same against every opponent, and so need only run once for them.
    pub(super) depends_on_opponent: bool,
    pub(super) script: Script,
    order: i64,
}

pub struct Formulas {
    pub all: Vec<Formula>,
    /// The dimensions, in the order of their columns.
    pub dimensions: Vec<usize>,
    /// Weights that formulas bring with them. A profile overrides them.
    pub(super) defaults: IndexMap<String, f64>,
    /// Each formula after those that it needs.
    pub(super) schedule: Vec<usize>,
}

impl Formulas {
    /// `weights` are the keys that some profile gives.
    pub(super) fn load<'a>(
        pack: &Pack,
        game: &str,
        weights: impl Iterator<Item = &'a String>,
        sandbox: &Sandbox,
    ) -> Result<Self, PackError> {
        let mut files = IndexMap::new();
        let mut defaults = IndexMap::new();
        for (folder, is_dimension) in [("rules/features", false), ("rules/dimensions", true)] {
            for (path, file) in pack.files_by_name(folder) {
                let (owner, name) = path.split_once('/').unwrap_or((MAIN_GAME, path));
                if owner == game {
                    let front = front_matter(file)?;
                    Profile::flatten(name, &front.weights, &mut defaults)
                        .map_err(|key| PackError::new(format!("the weight `{key}` must be a number")).at(file, 0..2))?;
                    files.insert(name, (file, is_dimension, front));
                }
            }
        }
        let keys: Vec<String> = weights.cloned().chain(defaults.keys().cloned()).collect();
        let names: Vec<String> = files.keys().map(|&name| name.to_owned()).collect();
        let mut all = Vec::new();
        for (name, (file, is_dimension, front)) in files {
            let script = sandbox.compile(&Snippet::whole_file(file), &variables(name, &names, &keys))?;
            let reads = ["mine", "theirs"].into_iter().flat_map(|side| script.reads(side));
            let title = front.title.unwrap_or_else(|| name.replace('_', " "));
            let mut terms = script.term_names();
            let mut seen = rustc_hash::FxHashSet::default();
            terms.retain(|term| seen.insert(term.clone()));
            all.push(Formula {
                name: name.to_owned(),
                short: front.short.unwrap_or_else(|| title.chars().take(6).collect()),
                title,
                summary: front.summary,
                is_dimension,
                optional: front.optional,
                examples: front.examples,
                file: file.clone(),
                terms,
                reads_formations: reads.clone().any(|read| read == SCRIPT_NAME),
                depends_on_opponent: may_read_opponent(&file.text),
                needs: reads.filter_map(|read| names.iter().position(|name| *name == read)).collect(),
                script,
                order: front.order.unwrap_or(i64::MAX),
            });
        }
        let mut dimensions: Vec<usize> = (0..all.len()).filter(|&index| all[index].is_dimension).collect();
        dimensions.sort_by_key(|&index| all[index].order);
        let mut schedule = Vec::new();
        (0..all.len()).try_for_each(|index| plan(&all, index, &mut Vec::new(), &mut schedule))?;
        for &index in &schedule {
            let inherits = all[index].needs.iter().any(|&needed| all[needed].depends_on_opponent);
            all[index].depends_on_opponent |= inherits;
        }
        Ok(Self { all, dimensions, defaults, schedule })
    }
}

/// Goes by words alone, so that it can only err toward yes. A bare `mine` could lead to any formula's value.
fn may_read_opponent(code: &str) -> bool {
    code.split_inclusive(|letter: char| !letter.is_alphanumeric() && letter != '_').any(|piece| {
        let word = piece.trim_end_matches(|letter: char| !letter.is_alphanumeric() && letter != '_');
        matches!(word, "opp" | "theirs") || (word == "mine" && piece != "mine.")
    })
}

fn variables(name: &str, formulas: &[String], keys: &[String]) -> Variables {
    let own = keys.iter().filter_map(|key| key.strip_prefix(name)?.strip_prefix('.')).map(str::to_owned).collect();
    let formulas = [formulas, &[SCRIPT_NAME.to_owned()]].concat();
    Variables::default()
        .with("weights", Shape::Keys("group of weights", keys.to_vec()))
        .with("w", Shape::Keys("weight", own))
        .with("state", Shape::Host("State"))
        .with("mine", Shape::Keys("feature or dimension", formulas.clone()))
        .with("theirs", Shape::Keys("feature or dimension", formulas))
        .with("you", Shape::Host("Player"))
        .with("opp", Shape::Host("Player"))
}

fn front_matter(file: &Arc<PackFile>) -> Result<FrontMatter, PackError> {
    const OPEN: &str = "/*---";
    let Some(rest) = file.text.strip_prefix(OPEN) else { return Ok(FrontMatter::default()) };
    let length = rest
        .find("---*/")
        .ok_or_else(|| PackError::new("this front matter has no closing `---*/`").at(file, 0..OPEN.len()))?;
    Ok(file.parse_part::<Option<FrontMatter>>(OPEN.len()..OPEN.len() + length)?.unwrap_or_default())
}

fn plan(all: &[Formula], index: usize, path: &mut Vec<usize>, schedule: &mut Vec<usize>) -> Result<(), PackError> {
    if schedule.contains(&index) {
        return Ok(());
    }
    if let Some(start) = path.iter().position(|&earlier| earlier == index) {
        let circle = || path[start..].iter().map(|&step| &all[step]);
        let names: Vec<&str> = circle().chain([&all[index]]).map(|formula| formula.name.as_str()).collect();
        let blamed = circle().max_by_key(|formula| formula.file.layer).unwrap_or(&all[index]);
        return Err(
            PackError::new(format!("these formulas need each other: {}", names.join(" → "))).at(&blamed.file, 0..0)
        );
    }
    path.push(index);
    all[index].needs.iter().try_for_each(|&needed| plan(all, needed, path, schedule))?;
    path.pop();
    schedule.push(index);
    Ok(())
}

#[cfg(test)]
mod tests {
    #[test]
    fn only_a_formula_that_cannot_reach_the_opponent_is_shared() {
        for (code, reads) in [
            ("you.life + mine.reach.damage", false),
            ("let opposed = 1; determine(opposed)", false),
            ("you.life - opp.life", true),
            ("theirs.reach", true),
            ("f(opp)", true),
            ("let all = mine; all.attack", true),
            ("mine[\"attack\"]", true),
            ("opp", true),
        ] {
            assert_eq!(super::may_read_opponent(code), reads, "{code}");
        }
    }
}
