//! Findings as GitHub Actions workflow commands.

use std::io::{self, Write};

use super::FindingWriter;
use crate::lint::{Excerpt, Report, Severity};
use crate::render::terminal::safe;

pub(super) struct Github;

fn data(text: &str) -> String {
    safe(&text.replace('%', "%25").replace('\r', "%0D").replace('\n', "%0A")).into_owned()
}

fn property(text: &str) -> String {
    data(text).replace(':', "%3A").replace(',', "%2C")
}

impl FindingWriter for Github {
    fn report(&mut self, out: &mut dyn Write, report: &Report) -> io::Result<()> {
        let file = property(&report.path);
        for finding in &report.findings {
            let level = if finding.severity == Severity::Note { "notice" } else { finding.severity.name() };
            let Excerpt { start, end, .. } = finding.primary;
            write!(out, "::{level} file={file},line={},endLine={}", start.line, end.line)?;
            // GitHub takes columns only on a single line.
            if start.line == end.line {
                write!(out, ",col={},endColumn={}", start.column, end.column)?;
            }
            let mut message = finding.message.clone();
            if let Some(help) = &finding.help {
                message += &format!("\nhelp: {help}");
            }
            writeln!(out, ",title={}::{}", property(&format!("manalint ({})", finding.rule)), data(&message))?;
        }
        Ok(())
    }
}
