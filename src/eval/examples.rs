//! What the examples in a formula's front matter demand of it.

use std::sync::Arc;

use super::evaluation::Breakdown;
use super::{Evaluator, Formula, Layer, Model};
use crate::board::Board;
use crate::example::{Example, is_as_expected};
use crate::load::{Loader, Sketch};
use crate::pack::{PackError, PackTest, Profile};

/// Checks each profile, and runs each game's formulas under its base profile.
pub fn test_formulas(evaluator: &Evaluator, loader: &Loader, profiles: &[Arc<Profile>], test: &mut PackTest) {
    for profile in profiles {
        let Some(model) = test.mistakes.keep(evaluator.model(profile)) else { continue };
        if !profile.is_base {
            continue;
        }
        for formula in &model.formulas.all {
            test.run_examples(&formula.file, 0, &formula.examples, |example| {
                check(evaluator, loader, &model, formula, example)
            });
        }
    }
}

/// `expect` gives a player's value, as `P1`, or one of their terms, as `P1.name`. To match nothing is to be 0 for all.
fn check(
    evaluator: &Evaluator,
    loader: &Loader,
    base: &Model,
    formula: &Formula,
    example: &Example<Sketch>,
) -> Result<(), PackError> {
    let fail = |how: String| PackError::new(format!("`{}` {how}", formula.name));
    let model = model_with(base, formula)?;
    let Some(column) = model.dimensions().position(|other| other.name == formula.name) else {
        return Err(fail("is no dimension, so it cannot have examples".into()));
    };
    if example.must_match && example.input.expect.is_empty() {
        return Err(fail("has an example with no `expect`, such as `{ P1: 0.5 }`".into()));
    }
    let file = loader.load_sketch(&example.input, &model.profile.game)?;
    let evaluations = evaluator.evaluate(&model, &Board::new(&file, &file.last_state(), None), true)?;
    let mut expectations = example.input.expect.clone();
    if !example.must_match {
        expectations.extend(file.replay.players.iter().map(|player| (player.id.to_string(), 0.into())));
    }
    for (key, expected) in &expectations {
        let mut parts = key.splitn(2, '.');
        let evaluation = &evaluations[file.player(parts.next().unwrap_or_default())?.index()];
        let breakdown = &evaluation.breakdowns[column];
        let mut found = evaluation.values[column];
        if let Some(name) = parts.next() {
            let term = breakdown.terms.iter().find(|term| term.name == name);
            found = term.ok_or_else(|| fail(format!("has no term for `{key}`")))?.you;
        }
        if !is_as_expected(&found.into(), expected) {
            let terms = list_terms(breakdown);
            return Err(fail(format!("gave the wrong output: {key} is {found:.3}, not {expected} ({terms})")));
        }
    }
    Ok(())
}

/// An optional dimension is computed only if the score names it.
fn model_with(base: &Model, formula: &Formula) -> Result<Model, PackError> {
    let mut profile = Profile::clone(&base.profile);
    profile.weights.entry(Layer::key_of(&formula.name)).or_insert(0.0);
    // They were checked when `base` was made.
    profile.written.clear();
    Model::new(base.formulas.clone(), Arc::new(profile))
}

fn list_terms(breakdown: &Breakdown) -> String {
    let terms = breakdown.terms.iter().map(|term| format!("{} {:.3} - {:.3}", term.name, term.you, term.opp));
    terms.collect::<Vec<_>>().join(", ")
}
