//! A template as a list entry, in the paper's arrow notation, or as a Mermaid flowchart.

use std::fmt::Write;
use std::sync::Arc;

use serde_json::json;

use crate::cards::{TagId, TagSet};
use crate::formation::{Edge, Formula, Node, Template};
use crate::render::rows::Row;
use crate::render::terminal::{BOLD, DIM, Terminal, pad, safe, shorten};

const LONGEST_SUMMARY: usize = 110;

pub fn listing(templates: &[Arc<Template>], terminal: Terminal) -> String {
    let width = templates.iter().map(|template| safe(&template.id).chars().count()).max().unwrap_or(0);
    let line = |template: &Arc<Template>| {
        let about =
            if template.source.is_some() || template.summary.is_empty() { &template.name } else { &template.summary };
        format!(
            "{}  {}\n",
            terminal.paint(BOLD, pad(&safe(&template.id), width)),
            shorten(&safe(about), LONGEST_SUMMARY)
        )
    };
    templates.iter().map(line).collect()
}

pub fn listing_row(template: &Template) -> Row {
    let file = template.origin.as_ref().map(|origin| &origin.file.name);
    let fields = [
        ("id", json!(template.id)),
        ("name", json!(template.name)),
        ("summary", json!(template.summary)),
        ("output_type", json!(template.output.kind)),
        ("nodes", template.nodes.iter().map(|node| node.label.as_str()).collect()),
        ("file", json!(file)),
    ];
    fields.into_iter().map(|(key, value)| (key.to_owned(), value)).collect()
}

pub fn formation_page(template: &Template, tags: &TagSet, terminal: Terminal) -> String {
    let mut page = format!("{} [{}]\n", terminal.paint(BOLD, safe(&template.name)), safe(&template.id));
    if !template.summary.is_empty() {
        _ = writeln!(page, "{}", safe(&template.summary));
    }
    _ = writeln!(page, "\n{}", arrows(template).iter().map(|line| format!("    {}\n", safe(line))).collect::<String>());
    for node in &template.nodes {
        _ = writeln!(
            page,
            "{} {}",
            terminal.paint(BOLD, safe(&node.label)),
            terminal.paint(DIM, format_args!("({})", traits(node)))
        );
        conditions(template, node, tags).iter().for_each(|line| _ = writeln!(page, "    {}", safe(line)));
    }
    let file = template.origin.as_ref().map_or("", |origin| &origin.file.name);
    _ = writeln!(
        page,
        "\nOutput: {}\nFrom {}; --source prints it, and --mermaid draws it.",
        template.output.kind.name(),
        safe(file)
    );
    page
}

/// Edges that follow on from each other share a line, as in `[Outlet] →S [Fodder] →T [Payoff]`.
fn arrows(template: &Template) -> Vec<String> {
    let boxed = |node: usize| format!("[{}]", template.nodes[node].label);
    let mut chains: Vec<(String, Option<usize>, Vec<&str>)> = Vec::new();
    for edge in &template.edges {
        if chains.last().is_none_or(|(_, end, _)| *end != Some(edge.from)) {
            chains.push((boxed(edge.from), None, Vec::new()));
        }
        if let Some((line, end, axes)) = chains.last_mut() {
            _ = write!(line, " →{} {}{}", label(edge), boxed(edge.to), if edge.closes_loop { " ↺" } else { "" });
            axes.extend(edge.axis.map(|axis| axis.name()).filter(|axis| axes.last() != Some(axis)));
            *end = Some(edge.to).filter(|_| !edge.closes_loop);
        }
    }
    let is_alone = |node: &usize| template.edges.iter().all(|edge| edge.from != *node && edge.to != *node);
    let alone: Vec<String> = (0..template.nodes.len()).filter(is_alone).map(boxed).collect();
    let lines = chains
        .into_iter()
        .map(|(line, _, axes)| if axes.is_empty() { line } else { format!("{line}    ({})", axes.join(", ")) });
    lines.chain((!alone.is_empty()).then(|| alone.join(" + "))).collect()
}

fn label(edge: &Edge) -> String {
    match edge.weight {
        weight if edge.multiplies => format!("×{weight}"),
        1.0 => edge.kind.symbol().to_string(),
        weight => format!("{}×{weight}", edge.kind.symbol()),
    }
}

fn traits(node: &Node) -> String {
    let mut traits = vec![node.role.name().to_owned()];
    traits.extend(node.optional.then(|| "optional".to_owned()));
    traits.push(match node.stacking.map(|stacking| stacking.formula) {
        None => "one card".to_owned(),
        Some(Formula::Linear) => "cumulative".to_owned(),
        Some(other) => other.name().to_owned(),
    });
    traits.extend((node.least > 1).then(|| format!("at least {}", node.least)));
    traits.extend(node.zones.iter().map(|zone| zone.name().to_owned()).reduce(|all, zone| format!("{all} or {zone}")));
    traits.join(", ")
}

fn conditions(template: &Template, node: &Node, tags: &TagSet) -> Vec<String> {
    let filter = &node.filter;
    let names = |list: &[TagId]| list.iter().map(|&tag| tags.name(tag).to_owned()).collect::<Vec<_>>();
    let lists = [
        ("named", filter.names.iter().map(|(name, _)| name.clone()).collect()),
        ("of type", filter.types.clone()),
        ("not of type", filter.not_types.clone()),
        ("tagged", names(&filter.any_tags)),
        ("not tagged", names(&filter.not_tags)),
    ];
    let described =
        filter.ability.iter().chain(&filter.tags).map(|&tag| format!("{}: {}", tags.name(tag), tags.summary(tag)));
    let listed = lists
        .into_iter()
        .filter(|(_, items)| !items.is_empty())
        .map(|(what, items)| format!("{what} {}", items.join(" or ")));
    described
        .chain(listed)
        .chain(filter.token.map(|token| if token { "a token" } else { "not a token" }.to_owned()))
        .chain(filter.when.as_ref().map(|when| format!("when {}", when.code().trim())))
        .chain(node.supplied.then(|| "needs no card while another node supplies it".to_owned()))
        .chain(node.stands_in_for.map(|other| format!("can stand in for {}", template.nodes[other].label)))
        .collect()
}

pub fn mermaid(template: &Template) -> String {
    let plain = |letter: char| match letter.is_alphanumeric() || " ,.'-/".contains(letter) {
        true => letter.to_string(),
        false => format!("#{};", u32::from(letter)),
    };
    let mut chart = "flowchart LR\n".to_owned();
    for (index, node) in template.nodes.iter().enumerate() {
        let (label, role): (String, _) = (safe(&node.label).chars().map(plain).collect(), node.role.name());
        _ = writeln!(chart, "    n{index}[\"{label}<br/>{role}{}\"]", if node.optional { ", optional" } else { "" });
    }
    for edge in &template.edges {
        let weight = if edge.multiplies || edge.weight != 1.0 { format!(" ×{}", edge.weight) } else { String::new() };
        let axis = edge.axis.map(|axis| format!("<br/>{}", axis.name())).unwrap_or_default();
        let arrow = if edge.closes_loop { "-.->" } else { "-->" };
        _ = writeln!(chart, "    n{} {arrow}|\"{}{weight}{axis}\"| n{}", edge.from, edge.kind.name(), edge.to);
    }
    chart
}
