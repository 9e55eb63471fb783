//! A game's formulas, bound to one profile's weights.

use std::cell::OnceCell;
use std::rc::Rc;
use std::sync::Arc;

use indexmap::IndexMap;

use super::formulas::{Formula, Formulas};
use super::layer::Layer;
use super::weight_check;
use crate::pack::{PackError, Profile};
use crate::script::{Frame, Sandbox, Script, Table, Term, Value};

pub struct Model {
    pub formulas: Rc<Formulas>,
    pub profile: Arc<Profile>,
    /// The formulas' own weights, overridden by the profile's.
    pub weights: IndexMap<String, f64>,
    pub(super) columns: Vec<Column>,
    pub layer: Layer,
    /// The formulas to run, in order.
    pub(super) schedule: Vec<BoundFormula>,
    /// All the weights, as scripts see them.
    pub(super) table: Table,
}

/// A dimension that the model computes.
pub(super) struct Column {
    pub formula: usize,
    pub cap: f64,
}

/// One formula, with its own weights.
pub(super) struct BoundFormula {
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
        let mut errors = formulas.errors.clone();
        weight_check::check(&profile, &formulas, &mut errors);
        let mut weights = formulas.defaults.clone();
        weights.extend(profile.weights.clone());
        let mut columns = Vec::new();
        for &index in &formulas.dimensions {
            let formula = &formulas.all[index];
            if !chosen(formula) || (formula.optional && !Layer::uses(&weights, &formula.name)) {
                continue;
            }
            let key = format!("{}.cap", formula.name);
            let cap = weights.get(&key).copied().unwrap_or(1.0);
            if cap <= 0.0 || cap.is_nan() {
                let error = profile.blame(&key, PackError::new(format!("`{key}` must be above 0")));
                errors.push(if profile.weights.contains_key(&key) {
                    error
                } else {
                    error.at_value(&formula.file, "/weights/cap")
                });
            }
            columns.push(Column { formula: index, cap });
        }
        let schedule = bind(&formulas, &columns, &weights);
        let table = Table::of_numbers(weights.iter().map(|(key, &weight)| (key.as_str(), weight)));
        let layer = Layer::new(&weights, columns.iter().map(|column| &formulas.all[column.formula]));
        errors.into_result(Self { formulas, profile, weights, columns, layer, schedule, table })
    }

    pub fn dimensions(&self) -> impl Iterator<Item = &Formula> {
        self.columns.iter().map(|column| &self.formulas.all[column.formula])
    }

    /// Gives the formula's value and the terms that it declared, and leaves the frame as it was.
    pub(super) fn run(
        &self,
        bound: &BoundFormula,
        sandbox: &Sandbox,
        frame: &mut Frame,
        explains: bool,
    ) -> Result<(Value, Vec<Term>), PackError> {
        let formula = &self.formulas.all[bound.formula];
        let quick = bound.quick.get_or_init(|| self.with_weights_written_in(formula, sandbox));
        let mut run = |script: &Script| {
            let mark = frame.mark();
            frame.push("w", bound.weights.value());
            let result = sandbox.run_for_terms(script, frame, explains);
            frame.rewind(mark);
            result
        };
        if let Some(quick) = quick
            && let Ok(result) = run(quick)
        {
            return Ok(result);
        }
        // The original shows an error at its true place.
        run(&formula.script)
    }

    fn with_weights_written_in(&self, formula: &Formula, sandbox: &Sandbox) -> Option<Script> {
        sandbox.with_constants(&formula.script, |variable, key| match variable {
            "w" => self.weights.get(&format!("{}.{key}", formula.name)).copied(),
            "weights" => self.weights.get(key).copied(),
            _ => None,
        })
    }
}

/// The columns' formulas and all that they need, in the order in which to run them.
fn bind(formulas: &Formulas, columns: &[Column], weights: &IndexMap<String, f64>) -> Vec<BoundFormula> {
    let mut is_needed = vec![false; formulas.all.len()];
    for column in columns {
        is_needed[column.formula] = true;
    }
    for &index in formulas.schedule.iter().rev() {
        for &needed in &formulas.all[index].needs {
            is_needed[needed] |= is_needed[index];
        }
    }
    let mut bound = Vec::new();
    for &formula in formulas.schedule.iter().filter(|&&index| is_needed[index]) {
        let group = format!("{}.", formulas.all[formula].name);
        let own = weights.iter().filter_map(|(key, &weight)| Some((key.strip_prefix(&group)?, weight)));
        bound.push(BoundFormula { formula, weights: Table::of_numbers(own), quick: OnceCell::new() });
    }
    bound
}
