//! One thread's jobs. Games go in, and values come out.

use std::rc::Rc;
use std::sync::Arc;

use super::{GradedRules, Session};
use crate::eval::{At, Evaluator, GameRows, evaluate_game};
use crate::formation::Detector;
use crate::lint::{Finding, LintRun, Linter, Report, Request, RuleSet, fix};
use crate::load::{Failure, GameFile, Loader};
use crate::pack::PackError;
use crate::review::{Review, Reviewer, Sidebar};
use crate::script::{Compiled, Sandbox};
use crate::stats::{Calculator, Catalog};

/// It compiles each kind of script when a job first needs it.
pub struct Worker {
    pub session: Arc<Session>,
    pub loader: Loader,
    sandbox: Compiled<Rc<Sandbox>>,
    linter: Compiled<Linter>,
    coach: Compiled<Linter>,
    evaluator: Compiled<Evaluator>,
    calculator: Compiled<Calculator>,
    critical_turn: Compiled<Calculator>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Fixes {
    None,
    /// Those that are certain.
    Safe,
    All,
}

pub struct Checked {
    /// As fixed; the original if nothing changed.
    pub file: Rc<GameFile>,
    /// What remains, less what is suppressed or in the baseline.
    pub report: Report,
    pub fixed: usize,
    pub in_baseline: usize,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum ReviewDepth {
    /// No steps: enough for a list of games.
    Brief,
    Full,
    /// With every statistic, and a sidebar.
    Page,
}

impl Worker {
    pub(super) fn new(session: Arc<Session>, loader: Loader) -> Self {
        Self {
            session,
            loader,
            sandbox: Compiled::default(),
            linter: Compiled::default(),
            coach: Compiled::default(),
            evaluator: Compiled::default(),
            calculator: Compiled::default(),
            critical_turn: Compiled::default(),
        }
    }

    /// All its scripts run here.
    fn sandbox(&self) -> Result<&Rc<Sandbox>, PackError> {
        self.sandbox.get_or_try(|| self.session.load(|errors| Rc::new(Sandbox::new(&self.loader.library, errors))))
    }

    pub fn linter(&self) -> Result<&Linter, PackError> {
        self.linter.get_or_try(|| self.linter_of(self.session.lint_rules()?.rules.clone()))
    }

    fn coach(&self) -> Result<&Linter, PackError> {
        self.coach.get_or_try(|| self.linter_of(self.session.coach_rules()?.rules.clone()))
    }

    pub fn linter_of(&self, rules: Arc<RuleSet>) -> Result<Linter, PackError> {
        let sandbox = self.sandbox()?;
        self.session.load(|errors| Linter::new(rules, sandbox, errors))
    }

    pub fn detector(&self) -> Result<Detector, PackError> {
        let sandbox = self.sandbox()?;
        let catalog = self.session.formations()?.clone();
        self.session.load(|errors| Detector::new(sandbox, catalog, errors))
    }

    pub fn evaluator(&self) -> Result<&Evaluator, PackError> {
        self.evaluator.get_or_try(|| {
            let profiles = self.session.profiles()?.clone();
            let sandbox = self.sandbox()?;
            let detector = self.detector()?;
            self.session.load(|errors| Evaluator::new(sandbox, detector, profiles, errors))
        })
    }

    pub fn calculator(&self) -> Result<&Calculator, PackError> {
        self.calculator.get_or_try(|| self.calculator_of(self.session.statistics()?.clone()))
    }

    fn review_calculator(&self, depth: ReviewDepth) -> Result<&Calculator, PackError> {
        if depth == ReviewDepth::Page {
            return self.calculator();
        }
        self.critical_turn.get_or_try(|| self.calculator_of(self.session.critical_turn()?.clone()))
    }

    fn calculator_of(&self, catalog: Arc<Catalog>) -> Result<Calculator, PackError> {
        let profiles = self.session.profiles()?.clone();
        let sandbox = self.sandbox()?;
        self.session.load(|errors| Calculator::new(sandbox, catalog, profiles, errors))
    }

    /// Compiles all that a review needs.
    pub fn prepare_review(&self, depth: ReviewDepth) -> Result<(), PackError> {
        if depth == ReviewDepth::Page {
            self.linter()?;
        }
        self.evaluator()?;
        self.review_calculator(depth)?;
        self.coach()?;
        Ok(())
    }

    /// Nothing is written here. A rule whose script fails is in the report's `mistakes`, and the others go on.
    pub fn check(&self, file: Rc<GameFile>, fixes: Fixes) -> Result<Checked, Failure> {
        let linter = self.linter()?;
        let rules = self.session.lint_rules()?;
        let request = Request { with_edits: fixes != Fixes::None, ..self.request(rules, &file) };
        let lint = |file: &Rc<GameFile>| {
            let mut report = linter.lint_past_mistakes(file, &request);
            rules.suppress(&mut report);
            Ok::<_, Failure>(report)
        };
        let mut checked = if fixes == Fixes::None {
            Checked { report: lint(&file)?, file, fixed: 0, in_baseline: 0 }
        } else {
            let fixed = fix(&self.loader, file, fixes == Fixes::All, lint)?;
            Checked { file: fixed.file, report: fixed.report, fixed: fixed.count, in_baseline: 0 }
        };
        if !self.session.settings.updates_baseline
            && let Some(baseline) = self.session.baseline()?
        {
            checked.in_baseline = baseline.strip(&mut checked.report);
        }
        Ok(checked)
    }

    /// `view` is a player's id or name, here and below.
    pub fn evaluate(
        &self,
        file: &Rc<GameFile>,
        at: At,
        view: Option<&str>,
        explains: bool,
    ) -> Result<GameRows, Failure> {
        let evaluator = self.evaluator()?;
        evaluator.model_for(file)?;
        evaluate_game(evaluator, file, at, file.viewer(view)?, explains)
    }

    /// The sidebar is made only for a page.
    pub fn review(
        &self,
        file: &Rc<GameFile>,
        view: Option<&str>,
        depth: ReviewDepth,
    ) -> Result<(Review, Option<Sidebar>), Failure> {
        let evaluator = self.evaluator()?;
        let calculator = self.review_calculator(depth)?;
        let coach_rules = self.session.coach_rules()?;
        let mut coach = self.coach()?.start(file, &self.request(coach_rules, file));
        let mut lint = None;
        if depth == ReviewDepth::Page {
            lint = Some(self.linter()?.start(file, &self.request(self.session.lint_rules()?, file)));
        }
        let has_referee = coach.needs_referee() || lint.as_ref().is_some_and(LintRun::needs_referee);
        let reviewer = Reviewer { evaluator, calculator, view, is_brief: depth == ReviewDepth::Brief, has_referee };
        let mut review = reviewer.review(file, |moment, state| {
            coach.observe(moment, state);
            if let Some(lint) = &mut lint {
                lint.observe(moment, state);
            }
        })?;
        review.add_mistakes(in_order_of_play(coach, coach_rules)?);
        // Whoever selects rules wants only those.
        if self.session.settings.coach_rules.select.is_empty() {
            review.add_judged_mistakes();
        }
        let Some(lint) = lint else { return Ok((review, None)) };
        let findings = in_order_of_play(lint, self.session.lint_rules()?)?;
        let sidebar = Sidebar::new(&review, findings, evaluator.detector())?;
        Ok((review, Some(sidebar)))
    }

    fn request(&self, rules: &GradedRules, file: &GameFile) -> Request<'_> {
        Request {
            grades: rules.grades(&file.name),
            require_version: self.session.require_version(),
            with_edits: false,
            explains_silence: self.session.settings.explains_silence,
        }
    }
}

/// Fails if any rule did.
fn in_order_of_play(run: LintRun, rules: &GradedRules) -> Result<Vec<Finding>, PackError> {
    let mut report = run.finish();
    if !report.mistakes.is_empty() {
        return Err(report.mistakes.swap_remove(0));
    }
    rules.suppress(&mut report);
    report.findings.sort_by_key(|finding| finding.event);
    Ok(report.findings)
}
