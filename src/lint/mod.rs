//! Runs rules over a game, and returns what they find.

mod baseline;
mod compiled;
mod examples;
mod finding;
mod fix;
mod history;
mod linter;
mod rule;
mod run;
mod selection;
mod silence;
mod writer;

pub use baseline::Baseline;
pub use examples::{sample_report, test_rules};
pub use finding::{Excerpt, Finding, Report};
pub use fix::fix;
pub use linter::Linter;
#[cfg(test)]
pub use rule::RuleSpec;
pub use rule::{Need, Rule, RuleSet, Severity};
pub use run::{LintRun, Request};
pub use selection::{Grade, Override, RuleConfig, Selection, Suppression, glob_set, holder_of};
pub use silence::HeldBack;

/// The folders of a pack that hold rules: those of `check`, and those of `review`.
pub const LINT_RULES: &str = "rules/lint";
pub const COACH_RULES: &str = "rules/coach";
