//! Runs the examples in a formula's front matter.

use std::sync::Arc;

use super::{Evaluator, Formula, Model};
use crate::board::Board;
use crate::load::{Failure, Loader, Sketch};
use crate::pack::{PackError, Profile};
use crate::replay::final_state;

/// Examples give their values to three places.
const TOLERANCE: f64 = 0.0006;

/// One result for each example. `expect` gives each player's value of the dimension, under `profile`.
pub fn run_formula_examples(
    evaluator: &Evaluator,
    loader: &Loader,
    profile: &Arc<Profile>,
    formula: &Formula,
) -> Vec<Result<(), PackError>> {
    let run = |example: &crate::example::Example<Sketch>| {
        let sketch = &example.input;
        check(evaluator, loader, profile, formula, sketch).map_err(|failure| match failure {
            Failure::Pack(error) if error.located.is_some() => error,
            other => PackError::new(other.to_string()).at_value_in_front_matter(&formula.file, &example.pointer),
        })
    };
    formula.examples.iter().map(run).collect()
}

fn check(
    evaluator: &Evaluator,
    loader: &Loader,
    profile: &Arc<Profile>,
    formula: &Formula,
    sketch: &Sketch,
) -> Result<(), Failure> {
    let fail = |how: String| Failure::Unusable(format!("`{}` {how}", formula.name));
    let mut profile = (**profile).clone();
    profile.weights.entry(format!("score.{}", formula.name)).or_insert(0.0);
    let model = Model::new(evaluator.formulas(&profile)?, Arc::new(profile))?;
    let file = loader.load_sketch(sketch, &model.profile.game)?;
    let state = final_state(&file.replay);
    let evaluations = evaluator.evaluate(&model, &Board::new(&file, &state, None), true)?;
    let column = model
        .dimensions()
        .position(|other| other.name == formula.name)
        .ok_or_else(|| fail("is no dimension, so it cannot have examples".into()))?;
    if sketch.expect.is_empty() {
        return Err(fail("has an example with no `expect`, such as `{ P1: 0.5 }`".into()));
    }
    for (key, expected) in &sketch.expect {
        let (player, term) = key.split_once('.').map_or((key.as_str(), None), |(player, term)| (player, Some(term)));
        let evaluation = &evaluations[file.player(player)?.index()];
        let terms = &evaluation.breakdowns[column].terms;
        let found = term.map_or(Some(evaluation.values[column]), |name| {
            terms.iter().find(|term| term.name == name).map(|term| term.you)
        });
        let found = found.ok_or_else(|| fail(format!("has no term for `{key}`")))?;
        if expected.as_f64().is_none_or(|expected| (expected - found).abs() > TOLERANCE) {
            let terms: Vec<_> =
                terms.iter().map(|term| format!("{} {:.3} - {:.3}", term.name, term.you, term.opp)).collect();
            return Err(fail(format!(
                "gave the wrong output: {key} is {found:.3}, not {expected} ({})",
                terms.join(", ")
            )));
        }
    }
    Ok(())
}
