//! Runs rules over a game, and returns what they find.

mod baseline;
mod compiled;
mod examples;
mod finding;
mod fix;
mod linter;
mod rule;
mod selection;

pub use baseline::Baseline;
pub use examples::run_rule_examples;
pub use finding::{Excerpt, Finding, Fix, Report};
pub use fix::fix;
pub use linter::{Linter, Request, Run as LintRun};
#[cfg(test)]
pub use rule::RuleSpec;
pub use rule::{Need, Rule, RuleSet, Severity};
pub use selection::{Grade, Override, Selection, Suppression, glob_set, holder_of};

/// The folders of a pack that hold rules: those of `check`, and those of `review`.
pub const LINT_RULES: &str = "rules/lint";
pub const COACH_RULES: &str = "rules/coach";
