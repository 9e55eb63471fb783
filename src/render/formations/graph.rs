//! A template as a list entry, in the paper's arrow notation, or as a Mermaid flowchart.

use std::fmt::Write;
use std::sync::Arc;

use serde_json::json;

use crate::cards::{TagId, TagSet};
use crate::formation::{Edge, Formula, Node, Template};
use crate::render::grid::{Cell, Column, Grid};
use crate::render::rows::{Row, row_of};
use crate::render::terminal::{BOLD, DIM, Terminal, safe, shorten};

const LONGEST_SUMMARY: usize = 110;

pub fn listing(templates: &[Arc<Template>], terminal: Terminal) -> String {
    let mut grid = Grid::new([Column::LEFT.gap(0)]);
    for template in templates {
        let goes_by_name = template.source.is_some() || template.summary.is_empty();
        let about = if goes_by_name { &template.name } else { &template.summary };
        grid.row([Cell::styled(BOLD, &template.id), Cell::new(shorten(&safe(about), LONGEST_SUMMARY))]);
    }
    grid.draw(terminal)
}

pub fn listing_row(template: &Template) -> Row {
    let file = template.origin.as_ref().map(|origin| &origin.file.name);
    row_of([
        ("id", json!(template.id)),
        ("name", json!(template.name)),
        ("summary", json!(template.summary)),
        ("output_type", json!(template.output.kind)),
        ("nodes", template.nodes.iter().map(|node| node.label.as_str()).collect()),
        ("file", json!(file)),
    ])
}

pub fn formation_page(template: &Template, tags: &TagSet, terminal: Terminal) -> String {
    let mut page = format!("{} [{}]\n", terminal.paint(BOLD, safe(&template.name)), safe(&template.id));
    if !template.summary.is_empty() {
        _ = writeln!(page, "{}", safe(&template.summary));
    }
    _ = writeln!(page, "\n{}", indented(&arrows(template)));
    for node in &template.nodes {
        let label = terminal.paint(BOLD, safe(&node.label));
        _ = writeln!(page, "{label} {}", terminal.paint(DIM, format_args!("({})", traits(node))));
        page += &indented(&conditions(template, node, tags));
    }
    let file = template.origin.as_ref().map_or("", |origin| &origin.file.name);
    _ = writeln!(page, "\nOutput: {}", template.output.kind.name());
    _ = writeln!(page, "From {}; --source prints it, and --mermaid draws it.", safe(file));
    page
}

fn indented(lines: &[String]) -> String {
    lines.iter().map(|line| format!("    {}\n", safe(line))).collect()
}

/// Edges that follow on from each other share a line, as in `[Outlet] →S [Fodder] →T [Payoff]`.
fn arrows(template: &Template) -> Vec<String> {
    let mut lines = Vec::new();
    for chain in template.edges.chunk_by(|edge, next| edge.to == next.from && !edge.closes_loop) {
        lines.push(chain_line(template, chain));
    }
    let mut alone = Vec::new();
    for (index, node) in template.nodes.iter().enumerate() {
        if template.edges.iter().all(|edge| edge.from != index && edge.to != index) {
            alone.push(format!("[{}]", node.label));
        }
    }
    if !alone.is_empty() {
        lines.push(alone.join(" + "));
    }
    lines
}

fn chain_line(template: &Template, chain: &[Edge]) -> String {
    let mut line = format!("[{}]", template.nodes[chain[0].from].label);
    for edge in chain {
        _ = write!(line, " →{} [{}]", label(edge), template.nodes[edge.to].label);
        if edge.closes_loop {
            line += " ↺";
        }
    }
    let mut axes: Vec<&str> = chain.iter().filter_map(|edge| edge.axis).map(|axis| axis.name()).collect();
    axes.dedup();
    if !axes.is_empty() {
        _ = write!(line, "    ({})", axes.join(", "));
    }
    line
}

fn label(edge: &Edge) -> String {
    match edge.weight {
        weight if edge.multiplies => format!("×{weight}"),
        1.0 => edge.kind.symbol().to_string(),
        weight => format!("{}×{weight}", edge.kind.symbol()),
    }
}

fn traits(node: &Node) -> String {
    let mut traits = node.role.name().to_owned();
    if node.optional {
        traits += ", optional";
    }
    let stacking = match node.stacking.map(|stacking| stacking.formula) {
        None => "one card",
        Some(Formula::Linear) => "cumulative",
        Some(other) => other.name(),
    };
    _ = write!(traits, ", {stacking}");
    if node.least > 1 {
        _ = write!(traits, ", at least {}", node.least);
    }
    if !node.zones.is_empty() {
        let zones: Vec<&str> = node.zones.iter().map(|zone| zone.name()).collect();
        _ = write!(traits, ", {}", zones.join(" or "));
    }
    traits
}

fn conditions(template: &Template, node: &Node, tags: &TagSet) -> Vec<String> {
    let filter = &node.filter;
    let mut lines = Vec::new();
    for &tag in filter.ability.iter().chain(&filter.tags) {
        lines.push(format!("{}: {}", tags.name(tag), tags.summary(tag)));
    }
    let tag_names = |list: &[TagId]| list.iter().map(|&tag| tags.name(tag).to_owned()).collect::<Vec<_>>();
    let lists = [
        ("named", filter.names.iter().map(|(name, _)| name.clone()).collect()),
        ("of type", filter.types.clone()),
        ("not of type", filter.not_types.clone()),
        ("tagged", tag_names(&filter.any_tags)),
        ("not tagged", tag_names(&filter.not_tags)),
    ];
    for (what, items) in lists {
        if !items.is_empty() {
            lines.push(format!("{what} {}", items.join(" or ")));
        }
    }
    if let Some(is_token) = filter.token {
        lines.push(if is_token { "a token" } else { "not a token" }.to_owned());
    }
    if let Some(when) = &filter.when {
        lines.push(format!("when {}", when.code().trim()));
    }
    if node.supplied {
        lines.push("needs no card while another node supplies it".to_owned());
    }
    if let Some(other) = node.stands_in_for {
        lines.push(format!("can stand in for {}", template.nodes[other].label));
    }
    lines
}

/// Anything that Mermaid might read as syntax becomes a character code.
fn mermaid_text(text: &str) -> String {
    let mut escaped = String::new();
    for letter in safe(text).chars() {
        if letter.is_alphanumeric() || " ,.'-/".contains(letter) {
            escaped.push(letter);
        } else {
            _ = write!(escaped, "#{};", u32::from(letter));
        }
    }
    escaped
}

pub fn mermaid(template: &Template) -> String {
    let mut chart = "flowchart LR\n".to_owned();
    for (index, node) in template.nodes.iter().enumerate() {
        let optional = if node.optional { ", optional" } else { "" };
        _ = writeln!(chart, "    n{index}[\"{}<br/>{}{optional}\"]", mermaid_text(&node.label), node.role.name());
    }
    for edge in &template.edges {
        let weight = if edge.multiplies || edge.weight != 1.0 { format!(" ×{}", edge.weight) } else { String::new() };
        let axis = edge.axis.map(|axis| format!("<br/>{}", axis.name())).unwrap_or_default();
        let arrow = if edge.closes_loop { "-.->" } else { "-->" };
        _ = writeln!(chart, "    n{} {arrow}|\"{}{weight}{axis}\"| n{}", edge.from, edge.kind.name(), edge.to);
    }
    chart
}
