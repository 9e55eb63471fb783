//! Findings as GitHub Actions workflow commands.

use std::io::{self, Write};

use super::FindingWriter;
use crate::lint::{Report, Severity};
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
        report.findings.iter().try_for_each(|finding| {
            let level = if finding.severity == Severity::Note { "notice" } else { finding.severity.name() };
            let (start, end) = (finding.primary.start, finding.primary.end);
            // GitHub takes columns only on a single line.
            let columns = if start.line == end.line {
                format!(",col={},endColumn={}", start.column, end.column)
            } else {
                String::new()
            };
            let (file, title) = (property(&report.path), property(&format!("manalint ({})", finding.rule)));
            let message = finding
                .help
                .as_ref()
                .map_or_else(|| finding.message.clone(), |help| format!("{}\nhelp: {help}", finding.message));
            writeln!(
                out,
                "::{level} file={file},line={},endLine={}{columns},title={title}::{}",
                start.line,
                end.line,
                data(&message)
            )
        })
    }
}
