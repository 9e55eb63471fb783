//! Findings as JSON.

use std::io::{self, Write};

use serde_json::{Value, json};

use super::{FindingWriter, Tally};
use crate::lint::{Excerpt, Finding, Report};
use crate::render::rows::write_json;

fn located(mut object: Value, pointer: &str, excerpt: &Excerpt) -> Value {
    let (start, end) = (excerpt.start, excerpt.end);
    object["pointer"] = pointer.into();
    for (key, number) in
        [("line", start.line), ("column", start.column), ("end_line", end.line), ("end_column", end.column)]
    {
        object[key] = number.into();
    }
    object
}

fn diagnostic(report: &Report, finding: &Finding) -> Value {
    let head =
        json!({"file": report.file, "rule": finding.rule, "severity": finding.severity, "message": finding.message});
    let mut diagnostic = located(head, &finding.pointer, &finding.primary);
    diagnostic["context"] = finding.context.as_deref().into();
    diagnostic["help"] = finding.help.as_deref().into();
    diagnostic["related"] = finding
        .related
        .iter()
        .map(|(pointer, excerpt)| located(json!({"message": excerpt.label}), pointer, excerpt))
        .collect();
    diagnostic["fix"] = finding.fix.as_ref().map(|fix| if fix.safe { "safe" } else { "unsafe" }).into();
    diagnostic["path"] = report.path.as_str().into();
    diagnostic
}

/// `files` comes last, since results stream.
#[derive(Default)]
pub(super) struct Json {
    has_written: bool,
}

impl FindingWriter for Json {
    fn begin(&mut self, out: &mut dyn Write) -> io::Result<()> {
        write!(out, "{{\"diagnostics\": [")
    }

    fn report(&mut self, mut out: &mut dyn Write, report: &Report) -> io::Result<()> {
        report.findings.iter().try_for_each(|finding| {
            out.write_all(if std::mem::replace(&mut self.has_written, true) { b",\n" } else { b"\n" })?;
            write_json(&mut out, &diagnostic(report, finding))
        })
    }

    fn end(&mut self, out: &mut dyn Write, tally: &Tally) -> io::Result<()> {
        writeln!(out, "{}], \"files\": {}}}", if self.has_written { "\n" } else { "" }, tally.files)
    }
}

/// A line for each file, clean or not, so that a stream of replays gives as many lines out.
pub(super) struct JsonLines;

impl FindingWriter for JsonLines {
    fn report(&mut self, mut out: &mut dyn Write, report: &Report) -> io::Result<()> {
        let diagnostics: Value = report.findings.iter().map(|finding| diagnostic(report, finding)).collect();
        write_json(&mut out, &json!({"file": report.file, "diagnostics": diagnostics}))?;
        writeln!(out)
    }
}
