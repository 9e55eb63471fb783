//! What `check --explain-silence` prints.

use indexmap::IndexMap;

use super::terminal::{BOLD, DIM, Terminal, safe, shorten};
use crate::lint::Report;

const LONGEST_REASON: usize = 200;

pub fn silence_text(report: &Report, terminal: Terminal) -> String {
    let file = safe(&report.file);
    if report.held_back.is_empty() {
        return format!("{file}: no rule held back\n");
    }
    let mut text = String::new();
    let mut blind: IndexMap<&str, Vec<&str>> = IndexMap::new();
    for held in &report.held_back {
        let Some(finding) = &held.finding else {
            blind.entry(&held.reason).or_default().push(&held.rule);
            continue;
        };
        let place = format!("{}:{}:{}", safe(&report.path), finding.primary.start.line, finding.primary.start.column);
        let rule = terminal.paint(BOLD, format!("held back[{}]", safe(&held.rule)));
        text += &format!("{place}: {rule}: {}\n", safe(&finding.message));
        text += &format!("  {} {}\n", terminal.paint(DIM, "because"), safe(&shorten(&held.reason, LONGEST_REASON)));
    }
    for (reason, rules) in blind {
        let rules = terminal.paint(BOLD, format!("not checked[{}]", safe(&rules.join(", "))));
        text += &format!("{file}: {rules}\n  {} {reason}\n", terminal.paint(DIM, "because"));
    }
    text
}
