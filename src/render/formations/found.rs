//! Detections as rows, or as text for a terminal.

use std::fmt::Write;

use anstyle::Style;
use rustc_hash::FxHashMap;

use crate::formation::{Detection, Gap, Limiter, Output, Repeatability, Resource, Sighting};
use crate::render::rows::{Row, row_of};
use crate::render::terminal::{BOLD, DIM, GREEN, RED, Terminal, YELLOW, pad, safe};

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
    let mut last: FxHashMap<&str, Vec<String>> = FxHashMap::default();
    for sighting in sightings {
        let mut detections: Vec<&Detection> = sighting.detections.iter().collect();
        detections.sort_by_key(|found| found.missing.len());
        let blocks: Vec<String> = detections.into_iter().map(|found| block(found, with_reasons, terminal)).collect();
        let before = last.insert(&sighting.player, blocks.clone()).unwrap_or_default();
        let new: String = blocks.into_iter().filter(|block| !before.contains(block)).collect();
        if !new.is_empty() {
            let when = sighting
                .turn
                .map_or("deck".to_owned(), |turn| if turn == 0 { "board".to_owned() } else { format!("turn {turn}") });
            _ = write!(text, "{}\n{new}", terminal.paint(DIM, format_args!("{}, {when}", safe(&sighting.player))));
        }
    }
    format!("{}\n{}", terminal.paint(BOLD, safe(file)), if text.is_empty() { "no formation found\n" } else { &text })
}

fn block(found: &Detection, with_reasons: bool, terminal: Terminal) -> String {
    let template = &found.template;
    let (style, verdict) = verdict(found);
    let verdict = terminal.paint(style, verdict);
    let mut lines: Vec<(String, String)> = Vec::new();
    for (node, written) in found.nodes.iter().zip(&template.nodes).filter(|(node, _)| node.present) {
        let is_named = node.cards.first().is_some_and(|card| card.starts_with(&written.label));
        let cards = if node.cards.is_empty() { "made on the way".to_owned() } else { some_of(&node.cards) };
        lines.push((if is_named { node.role.name() } else { &written.label }.to_owned(), cards));
    }
    lines.extend(found.missing.iter().map(|gap| ("missing".to_owned(), lacking(gap, with_reasons))));
    if template.edges.is_empty() && !template.summary.is_empty() {
        lines.push(("result".to_owned(), template.summary.clone()));
    }
    lines.extend(found.output.as_ref().map(|output| ("output".to_owned(), outcome(output))));
    let protection = found.output.as_ref().map(|output| output.protection).filter(|&protection| protection > 0.0);
    lines.extend(protection.map(|protection| ("protection".to_owned(), number(protection))));
    let width = lines.iter().map(|(label, _)| safe(label).chars().count()).max().unwrap_or(0);
    let title = format!(
        "  {} {}: {verdict}\n",
        terminal.paint(BOLD, safe(&template.name)),
        terminal.paint(DIM, format_args!("[{}]", safe(&template.id)))
    );
    lines.iter().fold(title, |text, (label, line)| {
        format!("{text}    {}  {}\n", terminal.paint(DIM, pad(&safe(label), width)), safe(line))
    })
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
    match names.split_at_checked(MOST_NAMES).filter(|(_, rest)| !rest.is_empty()) {
        Some((shown, rest)) => format!("{} and {} more", shown.join("; "), rest.len()),
        None => names.join("; "),
    }
}

pub fn lacking(gap: &Gap, with_reason: bool) -> String {
    let mut text = if with_reason { format!("{}: {}", gap.wanted, gap.reason) } else { gap.wanted.clone() };
    for (what, names) in
        [("in hand", &gap.in_hand), ("tutors", &gap.tutors)].into_iter().filter(|(_, names)| !names.is_empty())
    {
        _ = write!(text, " ({what}: {})", some_of(names));
    }
    text
}

pub fn outcome(output: &Output) -> String {
    let share = output.share_of_life.filter(|share| share.is_finite() && *share > 0.0);
    let total = |(resource, amount): (Resource, f64)| {
        let aside = share
            .filter(|_| resource == Resource::Damage)
            .map(|share| format!(" ({}% of the opponent's life)", number(share * 100.0)));
        measured(resource, amount) + aside.as_deref().unwrap_or_default()
    };
    let totals: Vec<String> = output.totals.iter().map(total).collect();
    if output.iterations == 0.0 {
        return match output.limiter {
            Limiter::OncePerTurn => "nothing now, since a piece is not ready".to_owned(),
            other => format!("nothing now, for lack of {}", other.name()),
        };
    }
    let mut text = if totals.is_empty() { "nothing now".to_owned() } else { totals.join(", ") };
    let limit = match output.limiter {
        Limiter::None => return text + ", in a loop",
        Limiter::OncePerTurn if output.iterations == 1.0 => String::new(),
        Limiter::OncePerTurn => "its uses each turn".to_owned(),
        other => other.name().to_owned(),
    };
    if !limit.is_empty() {
        _ = write!(
            text,
            "; {} iteration{}, limited by {limit}",
            output.iterations,
            if output.iterations == 1.0 { "" } else { "s" }
        );
    }
    let costs = [
        (output.net_cost.mana, Resource::Mana),
        (output.net_cost.life, Resource::LifeGain),
        (output.net_cost.cards, Resource::CardDraw),
    ];
    let costs: Vec<_> =
        costs.into_iter().filter(|(cost, _)| *cost > 0.0).map(|(cost, what)| measured(what, cost)).collect();
    if !costs.is_empty() {
        _ = write!(text, "; costs {}", costs.join(", "));
    }
    text + if output.repeatability == Repeatability::OneShot { "; once" } else { "; each turn" }
}

fn measured(resource: Resource, amount: f64) -> String {
    let (shown, ending) = (number(amount), if amount == 1.0 { "" } else { "s" });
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
