//! Findings as SARIF 2.1.0.

use std::io::{self, Write};

use indexmap::IndexSet;
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};
use serde_json::{Value, json};

use super::{FindingWriter, Tally};
use crate::lint::{Excerpt, Report, RuleSet};
use crate::render::rows::write_json;

const ESCAPED_IN_PATH: &AsciiSet = &NON_ALPHANUMERIC.remove(b'/').remove(b'.').remove(b'-').remove(b'_').remove(b'~');

/// The results stream first; the tool and the rules that fired follow.
pub(super) struct Sarif<'a> {
    rules: &'a RuleSet,
    fired: IndexSet<String>,
}

impl<'a> Sarif<'a> {
    pub fn new(rules: &'a RuleSet) -> Self {
        Self { rules, fired: IndexSet::new() }
    }
}

fn location(file: &str, pointer: &str, excerpt: &Excerpt) -> Value {
    let path = if cfg!(windows) { file.replace('\\', "/") } else { file.to_owned() };
    let uri = format!(
        "{}{}",
        if path.starts_with('/') { "file://" } else { "" },
        utf8_percent_encode(&path, ESCAPED_IN_PATH)
    );
    let (start, end) = (excerpt.start, excerpt.end);
    let region =
        json!({"startLine": start.line, "startColumn": start.column, "endLine": end.line, "endColumn": end.column});
    json!({"physicalLocation": {"artifactLocation": {"uri": uri}, "region": region}, "logicalLocations": [{"fullyQualifiedName": pointer}]})
}

/// In a message, `[text](target)` is a link.
fn message(text: &str) -> Value {
    json!({"text": text.replace('[', "\\[").replace(']', "\\]")})
}

impl FindingWriter for Sarif<'_> {
    fn begin(&mut self, out: &mut dyn Write) -> io::Result<()> {
        let schema = "https://json.schemastore.org/sarif-2.1.0.json";
        write!(
            out,
            r#"{{"$schema": "{schema}", "version": "2.1.0", "runs": [{{"columnKind": "unicodeCodePoints", "results": ["#
        )
    }

    fn report(&mut self, mut out: &mut dyn Write, report: &Report) -> io::Result<()> {
        report.findings.iter().try_for_each(|finding| {
            out.write_all(if self.fired.is_empty() { b"\n" } else { b",\n" })?;
            let related = finding.related.iter().enumerate().map(|(id, (pointer, excerpt))| {
                let mut related = location(&report.file, pointer, excerpt);
                (related["id"], related["message"]) = (id.into(), message(&excerpt.label));
                related
            });
            let result = json!({
                "ruleId": finding.rule,
                "ruleIndex": self.fired.insert_full(finding.rule.clone()).0,
                "level": finding.severity,
                "message": message(&finding.message),
                "locations": [location(&report.file, &finding.pointer, &finding.primary)],
                "relatedLocations": related.collect::<Value>(),
            });
            write_json(&mut out, &result)
        })
    }

    fn end(&mut self, mut out: &mut dyn Write, _: &Tally) -> io::Result<()> {
        let fired = self.fired.iter().filter_map(|id| self.rules.rules.iter().find(|rule| rule.spec.id == *id));
        let rules = fired.map(|rule| {
            let spec = &rule.spec;
            let summary = if spec.summary.is_empty() { &spec.id } else { &spec.summary };
            let help = format!("Run `manalint explain {}`.", spec.id);
            json!({"id": spec.id, "shortDescription": {"text": summary}, "help": {"text": help}, "defaultConfiguration": {"level": spec.severity}})
        });
        write!(out, "\n], \"tool\": ")?;
        write_json(
            &mut out,
            &json!({"driver": {"name": "manalint", "version": env!("CARGO_PKG_VERSION"), "rules": rules.collect::<Value>()}}),
        )?;
        writeln!(out, "}}]}}")
    }
}
