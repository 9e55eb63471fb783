//! Rules and the script API, for `rules`, `explain` and the generated pages of the docs.

use std::fmt::Write;

use serde_json::json;

use super::grid::{Cell, Column, Grid};
use super::rows::{Row, row_of};
use super::snippet::Drawing;
use super::terminal::{BOLD, DIM, Terminal, safe, safe_lines};
use crate::lint::Rule;
use crate::replay::FactKind;
use crate::script::Member;

fn fix_kind(rule: &Rule) -> Option<&'static str> {
    let fix = rule.spec.fix.as_ref()?;
    Some(match fix.safe.as_deref().map(str::trim) {
        Some("true") => "safe",
        None | Some("false") => "unsafe",
        Some(_) => "safe where certain",
    })
}

fn grade(rule: &Rule) -> &'static str {
    if rule.spec.enabled { rule.spec.severity.name() } else { "off" }
}

pub fn rule_row(rule: &Rule) -> Row {
    let spec = &rule.spec;
    row_of([
        ("id", json!(spec.id)),
        ("severity", json!(spec.severity)),
        ("enabled", json!(spec.enabled)),
        ("family", json!(rule.family)),
        ("on", json!(spec.on.as_slice())),
        ("fix", json!(fix_kind(rule))),
        ("summary", json!(spec.summary)),
        ("source", json!(rule.file.name)),
    ])
}

/// Rules of one family must be together.
pub fn rule_list(rules: &[&Rule], terminal: Terminal) -> String {
    let close = Column::LEFT.gap(1);
    let mut grid = Grid::new([Column::LEFT, close, close, close]);
    for family in rules.chunk_by(|one, other| one.family == other.family) {
        grid.text(terminal.paint(BOLD, safe(&family[0].family)) + "\n");
        for rule in family {
            let fix = if rule.spec.fix.is_some() { "fix" } else { "" };
            grid.row([Cell::new(&rule.spec.id), Cell::new(grade(rule)), Cell::dim(fix), Cell::new(&rule.spec.summary)]);
        }
    }
    grid.draw(terminal)
}

/// `example` is what the rule says of its first bad example.
pub fn rule_page(rule: &Rule, example: Option<Drawing>, terminal: Terminal) -> String {
    let spec = &rule.spec;
    let fix = fix_kind(rule).map(|kind| format!(", fix: {kind}")).unwrap_or_default();
    let mut text = format!("{} ({}{fix})\n{}\n", terminal.paint(BOLD, &spec.id), grade(rule), safe(&spec.summary));
    if !spec.docs.is_empty() {
        text += &format!("\n{}\n", safe_lines(spec.docs.trim()));
    }
    if let Some(example) = example {
        text += &format!("\n{}", example.draw(terminal));
    }
    if let Some((_, examples)) = rule.file.text.split_once("\nexamples:") {
        text += &format!("\n{}{}\n", terminal.paint(BOLD, "Examples"), safe_lines(examples.trim_end()));
    }
    format!("{text}\n{}\n", terminal.paint(DIM, format!("Defined in {}", safe(&rule.file.name))))
}

pub fn rules_markdown(rules: &[&Rule]) -> String {
    let mut text = "# Rule reference\n\nMade by `manalint rules --format markdown`. `manalint explain ID` adds each rule's examples.\n".to_owned();
    for family in rules.chunk_by(|one, other| one.family == other.family) {
        let _ = write!(text, "\n## {}\n\n| Rule | Default | Fix | Finds |\n|---|---|---|---|\n", family[0].family);
        for rule in family {
            let id = &rule.spec.id;
            let fix = fix_kind(rule).unwrap_or_default();
            let summary = rule.spec.summary.replace('|', "\\|");
            let _ = writeln!(text, "| [{id}](#{id}) | {} | {fix} | {summary} |", grade(rule));
        }
        for spec in family.iter().map(|rule| &rule.spec) {
            let runs_on = spec.on.as_slice().join("`, `");
            let _ = write!(text, "\n### {}\n\n{}\n\nRuns on `{runs_on}`.\n", spec.id, spec.docs.trim());
        }
    }
    text
}

pub fn script_api_markdown(members: &[Member]) -> String {
    let mut text =
        "# Script API\n\nMade by `manalint explain script-api`. Any value may be `()`, which means unknown. \
        [Writing rules](rules.md) and\n[Evaluation](evaluation.md) say which variables a script gets.\n"
            .to_owned();
    for group in members.chunk_by(|one, other| one.owner == other.owner) {
        let owner = if group[0].owner.is_empty() { "Functions" } else { group[0].owner };
        let _ = write!(text, "\n## {owner}\n\n| Name | Gives | Meaning |\n|---|---|---|\n");
        for member in group {
            let call =
                member.parameters.map(|parameters| format!("({parameters})").replace('|', "\\|")).unwrap_or_default();
            let _ = writeln!(text, "| `{}{call}` | {} | {} |", member.name, member.returns, member.about);
        }
    }
    text
}

/// Each group of kinds has a heading.
pub fn facts_markdown(groups: &[(&str, &[FactKind])]) -> String {
    let mut text =
        "# Facts\n\nMade by `manalint explain facts`. A rule names a kind in `on`, and reads its fields from `fact`. \
        A type with `?`\nmay be unknown. Every fact also has `kind` and `spot`.\n"
            .to_owned();
    for (heading, kinds) in groups {
        let _ = write!(text, "\n## {heading}\n");
        for kind in *kinds {
            let _ = write!(text, "\n{}", fact_markdown(kind));
        }
    }
    text
}

pub fn fact_markdown(kind: &FactKind) -> String {
    let mut text = format!("**`{}`**:{}\n", kind.id, kind.about);
    // A script sees the span as part of `spot`.
    for field in kind.fields.iter().filter(|field| field.name != "span") {
        let mark = if field.may_be_unknown { "?" } else { "" };
        let _ = writeln!(text, "- `{}` ({}{mark}):{}", field.name, field.gives, field.about);
    }
    text
}
