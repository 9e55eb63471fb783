//! Two lines of play, side by side.

use std::fmt::Write;

use serde_json::{Value, json};

use super::json::{id, step, vectors};
use super::story::{legend, points, step_lines};
use crate::eval::{DimensionLabel, Evaluation, GameRows};
use crate::render::eval::{signed, vector};
use crate::render::grid::{Cell, Column, Grid};
use crate::render::rows::rounded;
use crate::render::terminal::{BOLD, Terminal, counted, safe, shorten};
use crate::review::{Comparison, Line, Point, Until};

pub const SAME: &str = "The two lines are the same: they share every event.\n";

/// The fork and the end of each line, for the player that the comparison is about.
fn standings(comparison: &Comparison) -> Option<[&Evaluation; 3]> {
    let [first, second] = &comparison.lines;
    let points: [&Point; 3] = [&comparison.fork, &first.end, &second.end];
    let [fork, first, second] = points.map(|point| point.position.evaluations.get(comparison.player.index()));
    Some([fork?, first?, second?])
}

pub fn text(comparison: &Comparison, terminal: Terminal) -> String {
    let Comparison { shared, turn, names, lines, .. } = comparison;
    let event = lines.iter().find_map(|line| line.first_own_event).unwrap_or_default();
    let mut text =
        format!("The lines share {}, and part at event {event}, in turn {turn}.\n\n", counted(*shared, "event"));
    text += &legend(terminal);
    for (letter, line) in ["A", "B"].into_iter().zip(lines) {
        let _ = writeln!(text, "{}", terminal.paint(BOLD, format!("{letter}: {}", safe(&line.game.file))));
        text.extend(line.steps.iter().map(|step| step_lines(step, names, terminal)));
        if line.steps.is_empty() {
            let _ = writeln!(text, "{:20}Nothing happens.", "");
        }
    }
    let Some([fork, first, second]) = standings(comparison) else { return text };
    let name = safe(&names[comparison.player.index()]);
    let horizon = match comparison.until {
        Until::Decision => "after the decision",
        Until::Phase => "at the end of the phase",
        Until::Turn => "at the end of the turn",
        Until::End => "at the end of each line",
    };
    let _ = writeln!(text, "\n{}", terminal.paint(BOLD, format!("For {name}, {horizon}")));
    text += &side_by_side(&lines[0].game, fork, first, second).draw(terminal);
    if !comparison.trade.is_empty() {
        let _ = writeln!(text, "\nB against A, for {name}: {}.", safe(&comparison.trade.join(", ")));
    }
    text
}

fn side_by_side(game: &GameRows, before: &Evaluation, a: &Evaluation, b: &Evaluation) -> Grid {
    const LONGEST_TITLE: usize = 22;
    let figure = Column::RIGHT.at_least(6);
    let mut grid = Grid::new([Column::LEFT.at_least(LONGEST_TITLE), figure, figure, figure, figure]);
    grid.row(["", "before", "A", "B", "B - A"].map(Cell::dim));
    let mut add_row = |title: &str, before: f64, a: f64, b: f64| {
        let title = Cell::new(shorten(&safe(title), LONGEST_TITLE));
        grid.row([title, signed(before), signed(a), signed(b), signed(b - a)]);
    };
    for (index, DimensionLabel { title, .. }) in game.dimensions.iter().enumerate() {
        add_row(title, before.values[index], a.values[index], b.values[index]);
    }
    add_row("Score", before.score, a.score, b.score);
    let chance = |evaluation: &Evaluation| Cell::new(format!("{:.0}%", evaluation.win_probability * 100.0));
    let change = points(b.win_probability - a.win_probability);
    grid.row([Cell::new("Win probability"), chance(before), chance(a), chance(b), change]);
    grid
}

pub fn json(comparison: Option<&Comparison>) -> Value {
    let Some(comparison) = comparison else { return json!({"same": true}) };
    let game = &comparison.lines[0].game;
    let line = |line: &Line| {
        let steps = line.steps.iter().map(|it| step(game, &line.file.replay, &comparison.names, it));
        json!({
            "file": line.game.file, "first_event": line.first_own_event, "event": line.end.position.event,
            "steps": steps.collect::<Value>(), "after": vectors(game, &line.end.position),
        })
    };
    let [first, second] = comparison.lines.each_ref().map(|line| &line.end.position.evaluations);
    let difference = first.iter().zip(second).map(|(first, second)| {
        let each = vector(game, first).zip(vector(game, second)).map(|((name, a), (_, b))| (name, rounded(b - a)));
        (id(game, first.player), each.collect::<Value>())
    });
    json!({
        "same": false,
        "profile": game.profile,
        "shared_events": comparison.shared,
        "turn": comparison.turn,
        "player": id(game, comparison.player),
        "before": vectors(game, &comparison.fork.position),
        "lines": comparison.lines.iter().map(line).collect::<Value>(),
        "difference": difference.collect::<Value>(),
        "trade": comparison.trade,
    })
}
