//! Findings for people.

use std::io::{self, Write};

use anstyle::Style;
use indexmap::IndexMap;

use super::{FindingWriter, Tally};
use crate::lint::{Finding, Report, Severity};
use crate::render::snippet::Drawing;
use crate::render::terminal::{BOLD, CYAN, DIM, RED, Terminal, YELLOW, counted, safe};

/// How many findings of one rule are drawn for one file, and for a whole run.
const MOST_IN_FILE: usize = 5;
const MOST_IN_RUN: usize = 20;

fn style(severity: Severity) -> Style {
    match severity {
        Severity::Error => RED,
        Severity::Warning => YELLOW,
        Severity::Note => CYAN,
    }
}

fn kind(finding: &Finding) -> String {
    format!("{}[{}]", finding.severity.name(), finding.rule)
}

pub fn drawing<'a>(file: &'a str, finding: &'a Finding) -> Drawing<'a> {
    Drawing {
        kind: kind(finding),
        style: style(finding.severity),
        message: &finding.message,
        context: finding.context.as_deref(),
        file,
        excerpts: std::iter::once(&finding.primary)
            .chain(finding.related.iter().map(|related| &related.excerpt))
            .collect(),
        help: help(finding),
    }
}

fn help(finding: &Finding) -> Option<String> {
    let Some(fix) = &finding.fix else { return finding.help.clone() };
    let how = if fix.safe { "`--fix` mends this" } else { "`--fix --unsafe-fixes` applies the likely fix" };
    match &finding.help {
        Some(help) => Some(format!("{help} ({how})")),
        None => Some(how.to_owned()),
    }
}

/// Of one rule's findings.
#[derive(Default)]
struct Counts {
    drawn: usize,
    hidden: usize,
    /// The files in which some were hidden.
    files: usize,
}

pub(super) struct Pretty {
    terminal: Terminal,
    hides_repeats: bool,
    rules: IndexMap<String, Counts>,
}

impl Pretty {
    pub fn new(terminal: Terminal, hides_repeats: bool) -> Self {
        Self { terminal, hides_repeats, rules: IndexMap::new() }
    }
}

impl FindingWriter for Pretty {
    fn report(&mut self, out: &mut dyn Write, report: &Report) -> io::Result<()> {
        let mut in_file: IndexMap<&str, Counts> = IndexMap::new();
        for finding in &report.findings {
            let here = in_file.entry(&finding.rule).or_default();
            let overall = self.rules.entry(finding.rule.clone()).or_default();
            if self.hides_repeats && (here.drawn >= MOST_IN_FILE || overall.drawn >= MOST_IN_RUN) {
                if here.hidden == 0 {
                    overall.files += 1;
                }
                here.hidden += 1;
                overall.hidden += 1;
                continue;
            }
            here.drawn += 1;
            overall.drawn += 1;
            writeln!(out, "{}", drawing(&report.path, finding).draw(self.terminal))?;
        }
        Ok(())
    }

    fn end(&mut self, out: &mut dyn Write, _: &Tally) -> io::Result<()> {
        let hint = self.terminal.paint(DIM, "(--show-all or --format concise lists them)");
        for (rule, counts) in &self.rules {
            if counts.hidden > 0 {
                let rule = self.terminal.paint(BOLD, rule);
                writeln!(out, "… and {} more {rule} in {} {hint}", counts.hidden, counted(counts.files, "file"))?;
            }
        }
        Ok(())
    }
}

pub(super) struct Concise(pub Terminal);

impl FindingWriter for Concise {
    fn report(&mut self, out: &mut dyn Write, report: &Report) -> io::Result<()> {
        for finding in &report.findings {
            let at = finding.primary.start;
            let kind = self.0.paint(style(finding.severity), kind(finding));
            writeln!(out, "{}:{}:{}: {kind}: {}", safe(&report.path), at.line, at.column, safe(&finding.message))?;
        }
        Ok(())
    }
}
