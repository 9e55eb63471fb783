//! What a rule's examples demand of it.

use std::rc::Rc;
use std::sync::Arc;

use serde::Deserialize;

use super::rule::Expected;
use super::{Linter, Report, Request, RuleSet, fix};
use crate::example::Example;
use crate::load::{Failure, GameFile, Loader, Sketch};
use crate::pack::{PackError, PackTest};
use crate::script::Sandbox;

pub fn test_rules(folder: &str, loader: &Loader, sandbox: &Rc<Sandbox>, test: &mut PackTest) {
    let rules = Arc::new(RuleSet::load(sandbox.pack(), folder, &mut test.mistakes));
    let linter = Linter::new(rules.clone(), sandbox, &mut test.mistakes);
    for (index, rule) in rules.rules.iter().enumerate() {
        test.run_examples(&rule.file, 0, &rule.spec.examples, |example| {
            Trial { linter: &linter, loader, rule: index, sketch: &example.input }.check(example)
        });
    }
}

/// What a rule finds in the first example that it must fire on.
pub fn sample_report(linter: &Linter, loader: &Loader, rule: usize) -> Option<Report> {
    let sketch = linter.rules().rules[rule].spec.examples.matching().next()?;
    let trial = Trial { linter, loader, rule, sketch };
    trial.lint(&trial.load().ok()?).ok()
}

/// One rule, alone, on one sketch.
struct Trial<'a> {
    linter: &'a Linter,
    loader: &'a Loader,
    rule: usize,
    sketch: &'a Sketch,
}

impl Trial<'_> {
    fn load(&self) -> Result<Rc<GameFile>, Failure> {
        self.loader.load_sketch(self.sketch, &self.linter.rules().rules[self.rule].family)
    }

    fn lint(&self, file: &Rc<GameFile>) -> Result<Report, Failure> {
        let rules = &self.linter.rules().rules;
        let mut grades = vec![None; rules.len()];
        grades[self.rule] = Some(rules[self.rule].spec.severity);
        let require_version = self.sketch.require_version.as_deref();
        self.linter.lint(file, &Request { grades, require_version, with_edits: true, explains_silence: false })
    }

    fn fail(&self, how: String) -> PackError {
        PackError::new(format!("`{}` {how}", self.linter.rules().rules[self.rule].spec.id))
    }

    fn check(&self, example: &Example<Sketch>) -> Result<(), PackError> {
        let file = self.load()?;
        if example.must_match {
            return self.must_fire(file);
        }
        match self.lint(&file)?.findings.first() {
            Some(first) => Err(self.fail(format!("fired on a good example, at {}: {}", first.pointer, first.message))),
            None => Ok(()),
        }
    }

    fn must_fire(&self, file: Rc<GameFile>) -> Result<(), PackError> {
        let expected = Expected::deserialize(&self.sketch.expect);
        let expected = expected.map_err(|error| self.fail(format!("has a faulty `expect`: {error}")))?;
        let findings = self.lint(&file)?.findings;
        let Some(first) = findings.first() else {
            return Err(self.fail("stayed silent on a bad example".to_owned()));
        };
        if let Some(at) = &expected.at
            && *at != first.pointer
        {
            return Err(self.fail(format!("gave the wrong output: it points at `{}`, not `{at}`", first.pointer)));
        }
        if let Some(words) = &expected.message
            && !first.message.contains(words)
        {
            return Err(self.fail(format!("gave the wrong output: it says \"{}\", without \"{words}\"", first.message)));
        }
        if let Some(count) = expected.count
            && count != findings.len()
        {
            return Err(self.fail(format!("gave the wrong output: {} findings, not {count}", findings.len())));
        }
        let fixed = fix(self.loader, file, true, |file| self.lint(file))?;
        if let Some(left) = fixed.report.findings.first()
            && findings.iter().all(|finding| finding.fix.is_some())
        {
            return Err(self.fail(format!("still fires after its fix: {}", left.message)));
        }
        if let Some(text) = &expected.fixed
            && !fixed.file.document.text().contains(text)
        {
            return Err(self.fail(format!("gave the wrong fix: the text lacks `{text}`")));
        }
        Ok(())
    }
}
