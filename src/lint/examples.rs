//! Runs the examples inside a rule.

use std::rc::Rc;

use serde::Deserialize;

use super::{Linter, Report, Request, Rule, fix};
use crate::load::{Failure, GameFile, Loader, Sketch};
use crate::pack::PackError;

/// What an example under `match` may demand of its findings.
#[derive(Debug, Default, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields, default)]
pub(super) struct Expected {
    /// The first finding's pointer.
    at: Option<String>,
    /// Part of its message.
    message: Option<String>,
    /// How many findings.
    count: Option<usize>,
    /// Part of the file's text once fixed.
    fixed: Option<String>,
}

/// One result for each example of the rule at `index`, saying which way it failed.
pub fn run_rule_examples(linter: &Linter, loader: &Loader, index: usize) -> Vec<Result<(), PackError>> {
    let rule = &linter.rules().rules[index];
    let grades: Vec<_> =
        (0..linter.rules().rules.len()).map(|other| (other == index).then_some(rule.spec.severity)).collect();
    let run = |example: &crate::example::Example<Sketch>| {
        let sketch = &example.input;
        let request =
            Request { grades: grades.clone(), require_version: sketch.require_version.as_deref(), with_edits: true };
        let lint = |file: &Rc<GameFile>| linter.lint(file, &request);
        let verdict = loader.load_sketch(sketch, &rule.family).and_then(|file| match example.must_match {
            true => must_fire(rule, sketch, loader, file, lint),
            _ => must_stay_silent(rule, &lint(&file)?),
        });
        verdict.map_err(|failure| match failure {
            Failure::Pack(error) if error.located.is_some() => error,
            Failure::Pack(error) => error.at_value(&rule.file, &example.pointer),
            other => PackError::new(other.to_string()).at_value(&rule.file, &example.pointer),
        })
    };
    rule.spec.examples.iter().map(run).collect()
}

fn fail<T>(rule: &Rule, how: impl std::fmt::Display) -> Result<T, Failure> {
    Err(Failure::Unusable(format!("`{}` {how}", rule.spec.id)))
}

fn must_stay_silent(rule: &Rule, report: &Report) -> Result<(), Failure> {
    report.findings.first().map_or(Ok(()), |finding| {
        fail(rule, format!("fired on a good example, at {}: {}", finding.pointer, finding.message))
    })
}

fn must_fire(
    rule: &Rule,
    sketch: &Sketch,
    loader: &Loader,
    file: Rc<GameFile>,
    lint: impl Fn(&Rc<GameFile>) -> Result<Report, Failure>,
) -> Result<(), Failure> {
    let expected: Expected = serde_json::from_value(sketch.expect.clone().into())
        .or_else(|error| fail(rule, format!("has a faulty `expect`: {error}")))?;
    let findings = lint(&file)?.findings;
    let Some(first) = findings.first() else { return fail(rule, "stayed silent on a bad example") };
    if let Some(at) = expected.at.filter(|at| *at != first.pointer) {
        return fail(rule, format!("gave the wrong output: it points at `{}`, not `{at}`", first.pointer));
    }
    if let Some(words) = expected.message.filter(|words| !first.message.contains(words)) {
        return fail(rule, format!("gave the wrong output: it says \"{}\", without \"{words}\"", first.message));
    }
    if let Some(count) = expected.count.filter(|&count| count != findings.len()) {
        return fail(rule, format!("gave the wrong output: {} findings, not {count}", findings.len()));
    }
    let is_fixable = findings.iter().all(|finding| finding.fix.is_some());
    let fixed = fix(loader, file, true, lint)?;
    if let Some(left) = fixed.report.findings.first().filter(|_| is_fixable) {
        return fail(rule, format!("still fires after its fix: {}", left.message));
    }
    expected
        .fixed
        .filter(|text| !fixed.file.document.text().contains(text))
        .map_or(Ok(()), |text| fail(rule, format!("gave the wrong fix: the text lacks `{text}`")))
}
