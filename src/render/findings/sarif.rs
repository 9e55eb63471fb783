//! Findings as SARIF 2.1.0.

use std::io::{self, Write};

use indexmap::IndexSet;
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};
use serde_json::{Value, json};

use super::{FindingWriter, Tally};
use crate::lint::{Excerpt, Report, Rule, RuleSet};
use crate::render::rows::write_json;
use crate::render::terminal::shorten;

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
    let uri = uri(file, cfg!(windows));
    let Excerpt { start, end, .. } = excerpt;
    let region =
        json!({"startLine": start.line, "startColumn": start.column, "endLine": end.line, "endColumn": end.column});
    json!({
        "physicalLocation": {"artifactLocation": {"uri": uri}, "region": region},
        "logicalLocations": [{"fullyQualifiedName": pointer}],
    })
}

fn uri(file: &str, is_windows: bool) -> String {
    let path = if is_windows { file.replace('\\', "/") } else { file.to_owned() };
    let encoded = |path: &str| utf8_percent_encode(path, ESCAPED_IN_PATH).to_string();
    match path.split_once(":/") {
        Some((drive, rest)) if is_windows && drive.len() == 1 => format!("file:///{drive}:/{}", encoded(rest)),
        _ if path.starts_with('/') => format!("file://{}", encoded(&path)),
        _ => encoded(&path),
    }
}

/// In a message, `{0}` is a placeholder and `[text](target)` is a link.
fn message(text: &str) -> Value {
    let text = text.replace('{', "{{").replace('}', "}}");
    json!({"text": text.replace('[', "\\[").replace(']', "\\]")})
}

fn describe(rule: &Rule) -> Value {
    /// GitHub's code scanning takes no longer description.
    const LONGEST: usize = 1000;
    let spec = &rule.spec;
    let summary = if spec.summary.is_empty() { &spec.id } else { &spec.summary };
    let docs = rule.docs();
    let first_paragraph = docs.split("\n\n").next().unwrap_or_default().trim().replace('\n', " ");
    let full = format!("{summary} {first_paragraph}");
    json!({
        "id": spec.id,
        "shortDescription": message(&shorten(summary, LONGEST)),
        "fullDescription": message(&shorten(full.trim_end(), LONGEST)),
        "help": message(&format!("Run `manalint explain {}`.", spec.id)),
        "defaultConfiguration": {"level": spec.severity},
    })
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
        for finding in &report.findings {
            out.write_all(if self.fired.is_empty() { b"\n" } else { b",\n" })?;
            let mut related = Vec::new();
            for (id, other) in finding.related.iter().enumerate() {
                let mut place = location(&report.path, &other.pointer, &other.excerpt);
                place["id"] = id.into();
                place["message"] = message(&other.excerpt.label);
                related.push(place);
            }
            let (rule_index, _) = self.fired.insert_full(finding.rule.clone());
            let result = json!({
                "ruleId": finding.rule,
                "ruleIndex": rule_index,
                "level": finding.severity,
                "message": message(&finding.message),
                "locations": [location(&report.path, &finding.pointer, &finding.primary)],
                "relatedLocations": related,
            });
            write_json(&mut out, &result)?;
        }
        Ok(())
    }

    fn end(&mut self, mut out: &mut dyn Write, _: &Tally) -> io::Result<()> {
        let fired = self.fired.iter().filter_map(|id| self.rules.rules.iter().find(|rule| rule.spec.id == *id));
        let rules: Value = fired.map(describe).collect();
        let tool = json!({"driver": {"name": "manalint", "version": env!("CARGO_PKG_VERSION"), "rules": rules}});
        write!(out, "\n], \"tool\": ")?;
        write_json(&mut out, &tool)?;
        writeln!(out, "}}]}}")
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_path_becomes_a_uri() {
        let cases = [
            ("games/a b.json", false, "games/a%20b.json"),
            ("/games/a:b.json", false, "file:///games/a%3Ab.json"),
            (r"games\a.json", true, "games/a.json"),
            (r"C:\My games\a.json", true, "file:///C:/My%20games/a.json"),
        ];
        for (path, is_windows, expected) in cases {
            assert_eq!(super::uri(path, is_windows), expected);
        }
    }
}
