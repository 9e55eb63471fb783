//! Findings in each output format, written as the files finish.

mod github;
mod json;
mod junit;
mod sarif;
mod text;

use std::io::{self, Write};

pub use text::drawing;

use super::terminal::{Terminal, counted};
use crate::lint::{Report, RuleSet, Severity};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
pub enum FindingFormat {
    /// Each finding with its source lines
    Pretty,
    /// One line for each finding
    Concise,
    /// One JSON document
    Json,
    /// One JSON object for each file
    Jsonl,
    /// SARIF 2.1, for code scanning
    Sarif,
    /// GitHub Actions annotations
    Github,
    /// JUnit XML
    Junit,
}

pub trait FindingWriter {
    fn begin(&mut self, _out: &mut dyn Write) -> io::Result<()> {
        Ok(())
    }

    fn report(&mut self, out: &mut dyn Write, report: &Report) -> io::Result<()>;

    fn end(&mut self, _out: &mut dyn Write, _tally: &Tally) -> io::Result<()> {
        Ok(())
    }
}

impl FindingFormat {
    /// `hides_repeats`: show only the first few findings of each rule.
    pub fn writer<'a>(
        self,
        rules: &'a RuleSet,
        fail_on: Severity,
        hides_repeats: bool,
        terminal: Terminal,
    ) -> Box<dyn FindingWriter + 'a> {
        match self {
            Self::Pretty => Box::new(text::Pretty::new(terminal, hides_repeats)),
            Self::Concise => Box::new(text::Concise(terminal)),
            Self::Json => Box::new(json::Json::default()),
            Self::Jsonl => Box::new(json::JsonLines),
            Self::Sarif => Box::new(sarif::Sarif::new(rules)),
            Self::Github => Box::new(github::Github),
            Self::Junit => Box::new(junit::Junit { fail_on }),
        }
    }
}

/// The counts of a whole run.
#[derive(Debug, Default)]
pub struct Tally {
    pub files: usize,
    /// Notes, warnings and errors.
    by_severity: [usize; 3],
    safe_fixes: usize,
    unsafe_fixes: usize,
    pub fixed: usize,
    pub in_baseline: usize,
}

impl Tally {
    pub fn add(&mut self, report: &Report) {
        self.files += 1;
        for finding in &report.findings {
            self.by_severity[finding.severity as usize] += 1;
            match &finding.fix {
                Some(fix) if fix.safe => self.safe_fixes += 1,
                Some(_) => self.unsafe_fixes += 1,
                None => {}
            }
        }
    }

    pub fn at_least(&self, severity: Severity) -> usize {
        self.by_severity[severity as usize..].iter().sum()
    }

    /// `fixed_verb` is "fixed", or for a diff "to fix".
    pub fn summary(&self, fixed_verb: &str) -> String {
        let mut found = Vec::new();
        for severity in [Severity::Error, Severity::Warning, Severity::Note] {
            let count = self.by_severity[severity as usize];
            if count > 0 {
                found.push(counted(count, severity.name()));
            }
        }
        let found = if found.is_empty() { "no findings".to_owned() } else { found.join(", ") };
        let mut summary = format!("Checked {}: {found}", counted(self.files, "file"));
        let mut notes = Vec::new();
        for (count, note) in [
            (self.fixed, fixed_verb),
            (self.in_baseline, "in the baseline"),
            (self.safe_fixes, "fixable with --fix"),
            (self.unsafe_fixes, "fixable with --fix --unsafe-fixes"),
        ] {
            if count > 0 {
                notes.push(format!("{count} {note}"));
            }
        }
        if !notes.is_empty() {
            summary += &format!(" ({})", notes.join("; "));
        }
        summary + "."
    }
}
