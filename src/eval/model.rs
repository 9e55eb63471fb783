//! A game's formulas, bound to one profile's weights.

use std::cell::OnceCell;
use std::rc::Rc;
use std::sync::Arc;

use indexmap::IndexMap;

use super::{Formula, Formulas, Layer};
use crate::pack::{PackError, Profile};
use crate::script::{Frame, Sandbox, Script, Table, Term, Value};

pub struct Model {
    pub formulas: Rc<Formulas>,
    pub profile: Arc<Profile>,
    /// The formulas' own weights, overridden by the profile's.
    pub weights: IndexMap<String, f64>,
    /// The dimensions that it computes, as indices of formulas, each with its cap.
    pub columns: Vec<(usize, f64)>,
    pub layer: Layer,
    /// The formulas to run, in order.
    pub(super) steps: Vec<Step>,
    pub(super) table: Table,
}

/// One formula, with its own weights.
pub(super) struct Step {
    pub formula: usize,
    weights: Table,
    /// Its script with the weights written in.
    quick: OnceCell<Option<Script>>,
}

impl Model {
    pub fn new(formulas: Rc<Formulas>, profile: Arc<Profile>) -> Result<Self, PackError> {
        Self::of_some(formulas, profile, |_| true)
    }

    /// A model of only the chosen dimensions.
    pub fn of_some(
        formulas: Rc<Formulas>,
        profile: Arc<Profile>,
        chosen: impl Fn(&Formula) -> bool,
    ) -> Result<Self, PackError> {
        let mut weights = formulas.defaults.clone();
        weights.extend(profile.weights.iter().map(|(key, weight)| (key.clone(), *weight)));
        let is_wanted =
            |formula: &Formula| chosen(formula) && (!formula.optional || Layer::uses(&weights, &formula.name));
        let wanted: Vec<usize> =
            formulas.dimensions.iter().copied().filter(|&index| is_wanted(&formulas.all[index])).collect();
        let cap = |index: usize| {
            let key = format!("{}.cap", formulas.all[index].name);
            let cap = Some(weights.get(&key).copied().unwrap_or(1.0)).filter(|&cap| cap > 0.0);
            cap.map(|cap| (index, cap))
                .ok_or_else(|| profile.blame(&key, PackError::new(format!("`{key}` must be above 0"))))
        };
        let columns = wanted.iter().copied().map(cap).collect::<Result<Vec<_>, _>>()?;
        let mut is_needed: Vec<bool> = (0..formulas.all.len()).map(|index| wanted.contains(&index)).collect();
        for &index in formulas.schedule.iter().rev() {
            for &needed in &formulas.all[index].needs {
                is_needed[needed] |= is_needed[index];
            }
        }
        let under = |name: &str| {
            Table::of_numbers(
                weights.iter().filter_map(|(key, &weight)| Some((key.strip_prefix(name)?.strip_prefix('.')?, weight))),
            )
        };
        let steps = formulas
            .schedule
            .iter()
            .filter(|&&index| is_needed[index])
            .map(|&formula| Step { formula, weights: under(&formulas.all[formula].name), quick: OnceCell::new() })
            .collect();
        let table = Table::of_numbers(weights.iter().map(|(key, &weight)| (key.as_str(), weight)));
        let layer = Layer::new(&weights, wanted.iter().map(|&index| &formulas.all[index]));
        let model = Self { formulas, profile, weights, columns, layer, steps, table };
        model.check_written().map(|()| model)
    }

    pub fn dimensions(&self) -> impl Iterator<Item = &Formula> {
        self.columns.iter().map(|&(index, _)| &self.formulas.all[index])
    }

    /// Gives the formula's value and the terms that it declared, and leaves the frame as it was.
    pub(super) fn run(
        &self,
        step: &Step,
        sandbox: &Sandbox,
        frame: &mut Frame,
        explains: bool,
    ) -> Result<(Value, Vec<Term>), PackError> {
        let formula = &self.formulas.all[step.formula];
        let weight = |table: &str, key: &str| match table {
            "w" => self.weights.get(&format!("{}.{key}", formula.name)).copied(),
            "weights" => self.weights.get(key).copied(),
            _ => None,
        };
        let mut run = |script: &Script| {
            let mark = frame.mark();
            frame.push("w", step.weights.value());
            let result = sandbox.run_for_terms(script, frame, explains);
            frame.rewind(mark);
            result
        };
        let quick = step.quick.get_or_init(|| sandbox.with_constants(&formula.script, weight));
        quick.as_ref().and_then(|quick| run(quick).ok()).map_or_else(|| run(&formula.script), Ok)
    }

    /// A weight that nothing reads is a typo.
    fn check_written(&self) -> Result<(), PackError> {
        let (profile, formulas) = (&self.profile, &self.formulas);
        if profile.written.is_empty() {
            return Ok(());
        }
        let mut known: Vec<String> = profile.built_in.iter().chain(formulas.defaults.keys()).cloned().collect();
        let mut read_groups = Vec::new();
        for formula in &formulas.all {
            known.extend(formula.script.reads("w").into_iter().map(|name| format!("{}.{name}", formula.name)));
            known.extend(formula.is_dimension.then(|| format!("{}.cap", formula.name)));
            known.extend(Layer::keys(formula).filter(|_| formula.is_dimension));
            read_groups.extend(formula.script.reads("weights").into_iter().filter(|_| !formula.file.is_tested()));
        }
        let is_built_in_group = |group: &str| profile.built_in.iter().any(|key| key.split('.').next() == Some(group));
        let is_read = |key: &str| {
            key.split_once('.')
                .is_some_and(|(group, _)| read_groups.iter().any(|read| read == group) && !is_built_in_group(group))
        };
        let is_in_own_table = |key: &str| {
            let table = key.rsplit_once('.').map_or("", |(table, _)| table);
            table.contains('.')
                && !Layer::is_key(key)
                && known.iter().any(|read| read == table)
                && !profile.built_in.iter().any(|other| other.starts_with(table))
        };
        // The statistics check their own numbers.
        let mut written = profile.written.keys().filter(|key| !key.starts_with("stats."));
        match written.find(|key| !known.contains(key) && !is_read(key) && !is_in_own_table(key)) {
            Some(key) => {
                let (group, name) = key.rsplit_once('.').unwrap_or(("", key));
                let siblings: Vec<&str> = known
                    .iter()
                    .filter_map(|other| other.rsplit_once('.'))
                    .filter(|(own, _)| *own == group)
                    .map(|(_, name)| name)
                    .collect();
                let error = match siblings.is_empty() {
                    true => PackError::unknown("weight", key, known.iter().map(String::as_str)),
                    false => PackError {
                        message: format!("there is no weight `{key}`"),
                        ..PackError::unknown("weight", name, siblings.into_iter().collect::<indexmap::IndexSet<_>>())
                    },
                };
                Err(profile.blame(key, error))
            }
            None => Ok(()),
        }
    }
}
