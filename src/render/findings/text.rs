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
    let fix = finding
        .fix
        .as_ref()
        .map(|fix| if fix.safe { "`--fix` mends this" } else { "`--fix --unsafe-fixes` applies the likely fix" });
    Drawing {
        kind: kind(finding),
        style: style(finding.severity),
        message: &finding.message,
        context: finding.context.as_deref(),
        file,
        excerpts: std::iter::once(&finding.primary).chain(finding.related.iter().map(|(_, excerpt)| excerpt)).collect(),
        help: match (&finding.help, fix) {
            (Some(help), Some(fix)) => Some(format!("{help} ({fix})")),
            (help, fix) => help.clone().or(fix.map(str::to_owned)),
        },
    }
}

#[derive(Default)]
struct Flood {
    drawn: usize,
    folded: usize,
    files: usize,
}

pub(super) struct Pretty {
    terminal: Terminal,
    folds: bool,
    rules: IndexMap<String, Flood>,
}

impl Pretty {
    pub fn new(terminal: Terminal, folds: bool) -> Self {
        Self { terminal, folds, rules: IndexMap::new() }
    }
}

impl FindingWriter for Pretty {
    fn report(&mut self, out: &mut dyn Write, report: &Report) -> io::Result<()> {
        let mut in_file: IndexMap<&str, Flood> = IndexMap::new();
        for finding in &report.findings {
            let (here, overall) =
                (in_file.entry(&finding.rule).or_default(), self.rules.entry(finding.rule.clone()).or_default());
            if self.folds && (here.drawn >= MOST_IN_FILE || overall.drawn >= MOST_IN_RUN) {
                overall.files += usize::from(here.folded == 0);
                (here.folded, overall.folded) = (here.folded + 1, overall.folded + 1);
                continue;
            }
            (here.drawn, overall.drawn) = (here.drawn + 1, overall.drawn + 1);
            writeln!(out, "{}", drawing(&report.path, finding).draw(self.terminal))?;
        }
        Ok(())
    }

    fn end(&mut self, out: &mut dyn Write, _: &Tally) -> io::Result<()> {
        for (rule, flood) in self.rules.iter().filter(|(_, flood)| flood.folded > 0) {
            let hint = self.terminal.paint(DIM, "(--show-all or --format concise lists them)");
            writeln!(
                out,
                "… and {} more {} in {} {hint}",
                flood.folded,
                self.terminal.paint(BOLD, rule),
                counted(flood.files, "file")
            )?;
        }
        Ok(())
    }
}

pub(super) struct Concise(pub Terminal);

impl FindingWriter for Concise {
    fn report(&mut self, out: &mut dyn Write, report: &Report) -> io::Result<()> {
        report.findings.iter().try_for_each(|finding| {
            let (at, kind) = (finding.primary.start, self.0.paint(style(finding.severity), kind(finding)));
            writeln!(out, "{}:{}:{}: {kind}: {}", safe(&report.path), at.line, at.column, safe(&finding.message))
        })
    }
}
