//! One game's dimensions and features, compiled and put in the order in which they depend on each other.

use std::sync::Arc;

use indexmap::IndexMap;
use serde::Deserialize;

use crate::dependencies;
use crate::example::Examples;
use crate::formation::SCRIPT_NAME;
use crate::load::Sketch;
use crate::pack::{Pack, PackError, PackErrors, PackFile, Profile, Snippet};
use crate::script::{Sandbox, Script, Shape, Variables};

/// Formulas directly under a folder are this game's; another game's are in a subfolder with its name.
pub(super) const MAIN_GAME: &str = "mtg";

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
    /// Its script or its front matter could not be read, so its weights are not all known.
    pub(super) is_broken: bool,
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
    /// No model is made while there are any, but a profile's weights are still checked.
    pub(super) errors: PackErrors,
}

/// A formula's file, before its script is compiled.
struct FormulaFile<'a> {
    file: &'a Arc<PackFile>,
    is_dimension: bool,
    /// None if it cannot be read.
    front: Option<FrontMatter>,
}

impl Formulas {
    /// `weight_keys` are those that some profile gives.
    pub(super) fn load(game: &str, mut weight_keys: Vec<String>, sandbox: &Sandbox) -> Self {
        let mut errors = PackErrors::default();
        let mut defaults = IndexMap::new();
        let files = read_files(sandbox.pack(), game, &mut defaults, &mut errors);
        weight_keys.extend(defaults.keys().cloned());
        let names: Vec<String> = files.keys().map(|&name| name.to_owned()).collect();
        let mut all = Vec::new();
        for (name, written) in files {
            let variables = variables(name, &names, &weight_keys, written.front.is_some());
            let script = sandbox.compile(&Snippet::whole_file(written.file), &variables, &mut errors);
            all.push(Formula::new(name, written, script, &names));
        }
        let schedule = schedule(&all, &mut errors);
        for &index in &schedule {
            if all[index].needs.iter().any(|&needed| all[needed].depends_on_opponent) {
                all[index].depends_on_opponent = true;
            }
        }
        let mut dimensions: Vec<usize> = (0..all.len()).filter(|&index| all[index].is_dimension).collect();
        dimensions.sort_by_key(|&index| all[index].order);
        Self { all, dimensions, defaults, schedule, errors }
    }
}

impl Formula {
    /// `names` are those of all the formulas, in order.
    fn new(name: &str, written: FormulaFile, script: Script, names: &[String]) -> Self {
        let is_broken = script.is_broken || written.front.is_none();
        let front = written.front.unwrap_or_default();
        let title = front.title.unwrap_or_else(|| name.replace('_', " "));
        let reads = [script.fields_read("mine"), script.fields_read("theirs")].concat();
        Self {
            name: name.to_owned(),
            short: front.short.unwrap_or_else(|| title.chars().take(6).collect()),
            title,
            summary: front.summary,
            is_dimension: written.is_dimension,
            optional: front.optional,
            examples: front.examples,
            file: written.file.clone(),
            terms: script.term_names(),
            needs: reads.iter().filter_map(|read| names.iter().position(|name| name == read)).collect(),
            reads_formations: reads.iter().any(|read| read == SCRIPT_NAME),
            depends_on_opponent: may_read_opponent(&script),
            script,
            is_broken,
            order: front.order.unwrap_or(i64::MAX),
        }
    }
}

/// Also adds each formula's own weights to `defaults`.
fn read_files<'a>(
    pack: &'a Pack,
    game: &str,
    defaults: &mut IndexMap<String, f64>,
    errors: &mut PackErrors,
) -> IndexMap<&'a str, FormulaFile<'a>> {
    let mut files = IndexMap::new();
    for (folder, is_dimension) in [("rules/features", false), ("rules/dimensions", true)] {
        for (path, file) in pack.files_by_name(folder) {
            let (owner, name) = path.split_once('/').unwrap_or((MAIN_GAME, path));
            if owner != game {
                continue;
            }
            let front = front_matter(file, errors);
            if let Some(front) = &front {
                for (key, weight) in Profile::read_weights(file, &front.weights, errors) {
                    defaults.insert(format!("{name}.{key}"), weight);
                }
            }
            files.insert(name, FormulaFile { file, is_dimension, front });
        }
    }
    files
}

fn front_matter(file: &Arc<PackFile>, errors: &mut PackErrors) -> Option<FrontMatter> {
    if !file.opens_with_front_matter() {
        return Some(FrontMatter::default());
    }
    if file.front_matter().is_none() {
        errors.push(PackError::new("this front matter has no closing `---*/`").at(file, 0.."/*---".len()));
        return None;
    }
    Some(file.read::<Option<FrontMatter>>(errors)?.unwrap_or_default())
}

/// The whole of `mine` could lead to any formula's value.
fn may_read_opponent(script: &Script) -> bool {
    script.uses("opp") || script.uses("theirs") || script.uses_whole("mine")
}

fn variables(name: &str, formulas: &[String], weight_keys: &[String], knows_own_weights: bool) -> Variables {
    let group = format!("{name}.");
    let own = weight_keys.iter().filter_map(|key| key.strip_prefix(&group)).map(str::to_owned).collect();
    let formulas = [formulas, &[SCRIPT_NAME.to_owned()]].concat();
    let mut variables = Variables::default()
        .with("weights", Shape::Keys("group of weights", weight_keys.to_vec()))
        .with("state", Shape::Host("State"))
        .with("mine", Shape::Keys("feature or dimension", formulas.clone()))
        .with("theirs", Shape::Keys("feature or dimension", formulas))
        .with("you", Shape::Host("Player"))
        .with("opp", Shape::Host("Player"));
    variables.add("w", if knows_own_weights { Shape::Keys("weight", own) } else { Shape::Any });
    variables
}

fn schedule(all: &[Formula], errors: &mut PackErrors) -> Vec<usize> {
    let needs: Vec<Vec<usize>> = all.iter().map(|formula| formula.needs.clone()).collect();
    let sorted = dependencies::sort(&needs);
    for cycle in &sorted.cycles {
        let steps = dependencies::describe_cycle(cycle, |index| &all[index].name);
        if let Some(latest) = cycle.iter().map(|&index| &all[index].file).max_by_key(|file| file.layer) {
            errors.push(PackError::new(format!("these formulas need each other: {steps}")).in_file(latest));
        }
    }
    sorted.order
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::load::{Loader, Setup};

    #[test]
    fn only_a_formula_that_cannot_reach_the_opponent_is_shared() {
        let loader = Loader::new(Arc::new(Setup::new(Pack::load(&[]).unwrap(), Default::default(), None)));
        let sandbox = Sandbox::new(&loader.library, &mut PackErrors::default());
        let variables = variables("own", &["reach".to_owned()], &[], true);
        for (code, reads) in [
            ("you.life + mine.reach.damage", false),
            ("let opposed = \"opp\"; opposed // not theirs", false),
            ("you.life - opp.life", true),
            ("theirs.reach", true),
            ("show(opp)", true),
            ("`${opp}`", true),
            ("[1].map(|one| opp.life)", true),
            ("let all = mine; all.reach", true),
            ("mine[\"reach\"]", true),
            ("mine.values()", true),
        ] {
            let snippet = Snippet::whole_file(&PackFile::of_text("own.rhai", code.to_owned()));
            let script = PackErrors::gather(|errors| sandbox.compile(&snippet, &variables, errors)).unwrap();
            assert_eq!(may_read_opponent(&script), reads, "{code}");
        }
    }
}
