//! Findings as JSON.

use std::io::{self, Write};

use serde_json::{Value, json};

use super::{FindingWriter, Tally};
use crate::lint::{Excerpt, Finding, Report};
use crate::render::rows::write_json;

fn located(mut object: Value, pointer: &str, excerpt: &Excerpt) -> Value {
    object["pointer"] = pointer.into();
    object["line"] = excerpt.start.line.into();
    object["column"] = excerpt.start.column.into();
    object["end_line"] = excerpt.end.line.into();
    object["end_column"] = excerpt.end.column.into();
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
        .map(|related| located(json!({"message": related.excerpt.label}), &related.pointer, &related.excerpt))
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
        for finding in &report.findings {
            out.write_all(if self.has_written { b",\n" } else { b"\n" })?;
            self.has_written = true;
            write_json(&mut out, &diagnostic(report, finding))?;
        }
        Ok(())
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
