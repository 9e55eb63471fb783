//! Detections as rows, or as text for a terminal.

use std::fmt::Write;

use anstyle::Style;
use rustc_hash::FxHashMap;

use crate::formation::{Detection, Gap, Limiter, Output, Repeatability, Resource, Sighting};
use crate::render::grid::{Cell, Column, Grid};
use crate::render::rows::{Row, row_of};
use crate::render::terminal::{BOLD, DIM, GREEN, RED, Terminal, YELLOW, safe};

/// A node with more names than this shows only so many.
const MOST_NAMES: usize = 6;

pub fn detection_rows(file: &str, sightings: &[Sighting]) -> Vec<Row> {
    let mut rows = Vec::new();
    for sighting in sightings {
        for found in &sighting.detections {
            let mut row = row_of([
                ("file", file.into()),
                ("turn", sighting.turn.into()),
                ("event", sighting.event.into()),
                ("player", sighting.player.as_str().into()),
            ]);
            row.extend(found.fields());
            rows.push(row);
        }
    }
    rows
}

/// Through a game, a formation is shown again only when it changes. `with_reasons` says why each gap is one.
pub fn report(file: &str, sightings: &[Sighting], with_reasons: bool, terminal: Terminal) -> String {
    let mut text = String::new();
    let mut last_blocks: FxHashMap<&str, Vec<String>> = FxHashMap::default();
    for sighting in sightings {
        let mut detections: Vec<&Detection> = sighting.detections.iter().collect();
        detections.sort_by_key(|found| found.missing.len());
        let blocks: Vec<String> = detections.into_iter().map(|found| block(found, with_reasons, terminal)).collect();
        let before = last_blocks.entry(&sighting.player).or_default();
        let new: String = blocks.iter().filter(|block| !before.contains(block)).cloned().collect();
        *before = blocks;
        if new.is_empty() {
            continue;
        }
        let when = match sighting.turn {
            None => "deck".to_owned(),
            Some(0) => "board".to_owned(),
            Some(turn) => format!("turn {turn}"),
        };
        _ = write!(text, "{}\n{new}", terminal.paint(DIM, format_args!("{}, {when}", safe(&sighting.player))));
    }
    if text.is_empty() {
        text += "no formation found\n";
    }
    format!("{}\n{text}", terminal.paint(BOLD, safe(file)))
}

fn block(found: &Detection, with_reasons: bool, terminal: Terminal) -> String {
    let template = &found.template;
    let mut grid = Grid::new([Column::LEFT.gap(4)]);
    let mut add = |label: &str, text: &str| grid.row([Cell::dim(label), Cell::new(text)]);
    for (node, written) in found.nodes.iter().zip(&template.nodes) {
        if !node.present {
            continue;
        }
        match node.cards.first() {
            None => add(&written.label, "made on the way"),
            // The label would only repeat the card's name.
            Some(first) if first.starts_with(&written.label) => add(node.role.name(), &some_of(&node.cards)),
            Some(_) => add(&written.label, &some_of(&node.cards)),
        }
    }
    for gap in &found.missing {
        add("missing", &lacking(gap, with_reasons));
    }
    if template.edges.is_empty() && !template.summary.is_empty() {
        add("result", &template.summary);
    }
    if let Some(output) = &found.output {
        add("output", &outcome(output));
        if output.protection > 0.0 {
            add("protection", &number(output.protection));
        }
    }
    let name = terminal.paint(BOLD, safe(&template.name));
    let id = terminal.paint(DIM, format_args!("[{}]", safe(&template.id)));
    let (style, verdict) = verdict(found);
    format!("  {name} {id}: {}\n{}", terminal.paint(style, verdict), grid.draw(terminal))
}

pub fn verdict(found: &Detection) -> (Style, String) {
    match (&found.output, found.missing.len()) {
        (Some(output), _) if output.lethal => (RED.bold(), "lethal".to_owned()),
        (_, 0) => (GREEN, "complete".to_owned()),
        (_, 1) => (YELLOW, "one piece away".to_owned()),
        (_, gaps) => (YELLOW, format!("{gaps} pieces away")),
    }
}

fn some_of(names: &[String]) -> String {
    if names.len() <= MOST_NAMES {
        return names.join("; ");
    }
    format!("{} and {} more", names[..MOST_NAMES].join("; "), names.len() - MOST_NAMES)
}

pub fn lacking(gap: &Gap, with_reason: bool) -> String {
    let mut text = gap.wanted.clone();
    if with_reason {
        _ = write!(text, ": {}", gap.reason);
    }
    if !gap.in_hand.is_empty() {
        _ = write!(text, " (in hand: {})", some_of(&gap.in_hand));
    }
    if !gap.tutors.is_empty() {
        _ = write!(text, " (tutors: {})", some_of(&gap.tutors));
    }
    text
}

pub fn outcome(output: &Output) -> String {
    if output.iterations == 0.0 {
        return match output.limiter {
            Limiter::OncePerTurn => "nothing now, since a piece is not ready".to_owned(),
            other => format!("nothing now, for lack of {}", other.name()),
        };
    }
    let mut text = gains(output);
    let iterations = output.iterations;
    let ending = if iterations == 1.0 { "" } else { "s" };
    match output.limiter {
        Limiter::None => return text + ", in a loop",
        Limiter::OncePerTurn if iterations == 1.0 => {}
        Limiter::OncePerTurn => _ = write!(text, "; {iterations} iterations, limited by its uses each turn"),
        other => _ = write!(text, "; {iterations} iteration{ending}, limited by {}", other.name()),
    }
    let net = output.net_cost;
    let mut costs = Vec::new();
    for (resource, cost) in
        [(Resource::Mana, net.mana), (Resource::LifeGain, net.life), (Resource::CardDraw, net.cards)]
    {
        if cost > 0.0 {
            costs.push(measured(resource, cost));
        }
    }
    if !costs.is_empty() {
        _ = write!(text, "; costs {}", costs.join(", "));
    }
    text + if output.repeatability == Repeatability::OneShot { "; once" } else { "; each turn" }
}

fn gains(output: &Output) -> String {
    let mut gains = Vec::new();
    for (resource, amount) in output.totals.iter() {
        let mut gain = measured(resource, amount);
        if resource == Resource::Damage
            && let Some(share) = output.share_of_life
            && share.is_finite()
        {
            _ = write!(gain, " ({}% of the opponent's life)", number(share * 100.0));
        }
        gains.push(gain);
    }
    if gains.is_empty() { "nothing now".to_owned() } else { gains.join(", ") }
}

fn measured(resource: Resource, amount: f64) -> String {
    let shown = number(amount);
    let ending = if amount == 1.0 { "" } else { "s" };
    match resource {
        Resource::LifeGain => format!("{shown} life"),
        Resource::CardDraw => format!("{shown} card{ending}"),
        Resource::Tokens => format!("{shown} token{ending}"),
        Resource::Counters => format!("{shown} counter{ending}"),
        Resource::Other => format!("other effects worth {shown}"),
        other => format!("{shown} {}", other.name()),
    }
}

fn number(number: f64) -> String {
    if number.is_infinite() { "unlimited".to_owned() } else { ((number * 10.0).round() / 10.0).to_string() }
}
