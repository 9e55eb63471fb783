//! Findings as JUnit XML: a suite for each file, and a case for each finding.

use std::io::{self, Write};

use super::{FindingWriter, Tally};
use crate::lint::{Report, Severity};
use crate::render::terminal::safe;

pub(super) struct Junit {
    /// A milder finding is a case that passes, with its text as output.
    pub fail_on: Severity,
}

fn xml(text: &str) -> String {
    let text = safe(text).replace(['\u{fffe}', '\u{ffff}'], "\u{fffd}");
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

impl FindingWriter for Junit {
    fn begin(&mut self, out: &mut dyn Write) -> io::Result<()> {
        writeln!(out, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"manalint\">")
    }

    fn report(&mut self, out: &mut dyn Write, report: &Report) -> io::Result<()> {
        let file = xml(&report.file);
        let failures = report.findings.iter().filter(|finding| finding.severity >= self.fail_on).count();
        writeln!(
            out,
            "  <testsuite name=\"{file}\" tests=\"{}\" failures=\"{failures}\" errors=\"0\">",
            report.findings.len().max(1)
        )?;
        if report.findings.is_empty() {
            writeln!(out, "    <testcase name=\"no findings\" classname=\"{file}\"/>")?;
        }
        for finding in &report.findings {
            let at = format!("{}:{}", finding.primary.start.line, finding.primary.start.column);
            let severity = finding.severity.name();
            let message = xml(&finding.message);
            let text = format!("{}:{at}: {severity}: {message}", xml(&report.path));
            let body = if finding.severity >= self.fail_on {
                format!("<failure type=\"{severity}\" message=\"{message}\">{text}</failure>")
            } else {
                format!("<system-out>{text}</system-out>")
            };
            let rule = xml(&finding.rule);
            writeln!(out, "    <testcase name=\"{rule} at {at}\" classname=\"{file}\">{body}</testcase>")?;
        }
        writeln!(out, "  </testsuite>")
    }

    fn end(&mut self, out: &mut dyn Write, _: &Tally) -> io::Result<()> {
        writeln!(out, "</testsuites>")
    }
}
