//! A review in the terminal.

use std::fmt::Write;

use super::chart::chart;
use crate::judge::{Grade, Judgement};
use crate::render::eval::title;
use crate::render::grid::{Cell, Column, Grid};
use crate::render::terminal::{BOLD, CYAN, DIM, GREEN, RED, Terminal, YELLOW, safe, shorten};
use crate::review::{Cause, Mistake, Review, Step};

const LONGEST_RESULT: usize = 30;
/// The list of games is printed a line at a time, so each column has its width from the start.
const LIST_COLUMNS: [Column; 4] = [
    Column::RIGHT.at_least("turns".len()).gap(0),
    Column::RIGHT.at_least("critical".len()),
    Column::RIGHT.at_least("mistakes".len()),
    Column::LEFT.at_least(LONGEST_RESULT),
];
const FIGURE: Column = Column::RIGHT.at_least(6).gap(0);

/// Where a step's words start.
const INDENT: &str = "                    ";

/// With `moves`, every step is told; without, only the outline.
pub fn story(review: &Review, moves: bool, terminal: Terminal) -> String {
    let heading = |text: &str| format!("\n{}\n", terminal.paint(BOLD, text));
    let mut text = title(&review.game, terminal);
    if let Some(viewer) = review.view {
        let _ = writeln!(text, "As {} saw it.", safe(review.name(viewer)));
    }
    let Some(focus) = review.view.or(review.file.replay.player_ids().next()).filter(|_| !review.steps.is_empty())
    else {
        return text + "It has no events. `manalint eval --at end` evaluates its opening position.\n";
    };
    if moves {
        text += &turns(review, terminal);
    }
    if !review.game.positions.is_empty() {
        let whose = if review.names.len() == 2 { format!(" for {}", safe(review.name(focus))) } else { String::new() };
        text.extend([heading(&format!("Win probability{whose}")), chart(review, focus, terminal)]);
    }
    let critical = review.critical_turn.map(|turn| format!(" The critical turn is {turn}."));
    let last = review.game.positions.last().map_or(0, |position| position.turn);
    let _ = writeln!(text, "\n{} on turn {last}.{}", safe(&result(review)), critical.unwrap_or_default());
    if !review.judgements.is_empty() {
        text.extend([heading("Accuracy"), accuracy(review, terminal)]);
    }
    text.extend([heading("Largest swings"), swings(review, terminal), heading("Likely mistakes")]);
    for found in &review.mistakes {
        let when = if found.turn == 0 { "opening".to_owned() } else { format!("turn {}", found.turn) };
        text += &mistake(review, found, &format!("  {when:<9}"), terminal);
    }
    if review.mistakes.is_empty() {
        text += "  None found.\n";
    }
    text
}

pub fn result(review: &Review) -> String {
    let info = &review.file.replay.info;
    match info.winner {
        Some(winner) if info.conceded => format!("{} wins by concession", review.name(winner)),
        Some(winner) => format!("{} wins", review.name(winner)),
        None if info.drawn => "It is a draw".to_owned(),
        None => "The log ends".to_owned(),
    }
}

pub fn list_heading() -> String {
    list_row(["turns", "critical", "mistakes", "result", "game"])
}

pub fn list_line(review: &Review) -> String {
    let turns = review.game.positions.last().map_or(0, |position| position.turn).to_string();
    let critical = review.critical_turn.map(|turn| turn.to_string()).unwrap_or_default();
    let mistakes = review.mistakes.len().to_string();
    list_row([&turns, &critical, &mistakes, &shorten(&safe(&result(review)), LONGEST_RESULT), &review.game.file])
}

fn list_row(cells: [&str; 5]) -> String {
    let mut grid = Grid::new(LIST_COLUMNS);
    grid.row(cells.map(Cell::new));
    grid.draw(Terminal::default()).trim_end().to_owned()
}

pub(super) fn legend(terminal: Terminal) -> String {
    terminal.paint(DIM, "   win chose  drew  (for the player who moves, in points of win probability)") + "\n"
}

fn turns(review: &Review, terminal: Terminal) -> String {
    let (mut text, mut turn) = (format!("\n{}", legend(terminal)), None);
    let sign = format!("{}? ", &INDENT[2..]);
    let mistakes = |step| review.mistakes.iter().filter(move |found| found.step == step);
    text.extend(mistakes(None).map(|found| mistake(review, found, &sign, terminal)));
    for (index, step) in review.steps.iter().enumerate() {
        if turn.replace(step.turn) != Some(step.turn) {
            let whose = step.before.state.table.active().map(|active| format!(", {}", safe(review.name(active))));
            let name = if step.turn == 0 {
                "Before the game".to_owned()
            } else {
                format!("Turn {}{}", step.turn, whose.unwrap_or_default())
            };
            let critical = if review.critical_turn == Some(step.turn) {
                terminal.paint(YELLOW, "  * critical turn")
            } else {
                String::new()
            };
            let _ = writeln!(text, "{}{critical}", terminal.paint(BOLD, name));
        }
        text += &step_lines(step, &review.names, terminal);
        text.extend(mistakes(Some(index)).map(|found| mistake(review, found, &sign, terminal)));
        for note in review.notes.iter().filter(|note| note.step == index) {
            let _ = writeln!(
                text,
                "{INDENT}{} {}",
                terminal.paint(CYAN, format!("{}:", note.kind.name())),
                safe(&note.text)
            );
        }
    }
    text
}

pub(super) fn step_lines(step: &Step, names: &[String], terminal: Terminal) -> String {
    let mut win = Cell::default();
    let mut chose = Cell::default();
    let mut drew = Cell::default();
    if let Some(mover) = step.player.or(step.before.state.table.active()) {
        win = Cell::new(format!("{:.0}%", step.after.chance(mover) * 100.0));
        if step.player.is_some() {
            chose = points(step.chosen(mover));
        }
        if step.luck.is_some() {
            drew = points(step.drawn(mover));
        }
    }
    let mut cells = vec![win, chose, drew, Cell::new(&step.text)];
    if !step.trade.is_empty() {
        cells.push(Cell::styled(CYAN, format!("[{}]", step.trade.join(", "))));
    }
    let mut grid = Grid::new([FIGURE; 3]);
    grid.row(cells);
    let mut details = step.details(names);
    if let Some(rival) = step.answered_by.filter(|_| !step.account.responses.is_empty()) {
        details.retain(|detail| !step.account.responses.contains(detail));
        let responses = Cell::new(step.account.responses.join("; "));
        grid.row([Cell::default(), points(step.answered(rival)), Cell::default(), responses]);
    }
    for line in wrapped(&details) {
        grid.text(format!("{INDENT}  {}\n", terminal.paint(DIM, safe(&line))));
    }
    grid.draw(terminal)
}

/// Short details share a line.
fn wrapped(details: &[String]) -> Vec<String> {
    const WIDEST: usize = 78;
    let mut lines: Vec<String> = Vec::new();
    for detail in details {
        match lines.last_mut().filter(|line| line.chars().count() + detail.chars().count() < WIDEST) {
            Some(line) => *line += &format!("; {detail}"),
            None => lines.push(detail.clone()),
        }
    }
    lines
}

/// A change of probability, in points.
pub(super) fn points(change: f64) -> Cell {
    let points = (change * 100.0).round();
    if points == 0.0 {
        return Cell::dim("0");
    }
    Cell::styled(if points > 0.0 { GREEN } else { RED }, format!("{points:+}"))
}

fn accuracy(review: &Review, terminal: Terminal) -> String {
    const GRADES: [(Grade, &str, &str); 3] = [
        (Grade::Inaccuracy, "inaccuracy", "inaccuracies"),
        (Grade::Mistake, "mistake", "mistakes"),
        (Grade::Blunder, "blunder", "blunders"),
    ];
    let mut grid = Grid::new([Column::LEFT, Column::RIGHT, Column::LEFT, Column::LEFT]);
    for player in review.file.replay.player_ids() {
        let own: Vec<&Judgement> = review.judgements.iter().filter(|it| it.player == player).collect();
        if own.is_empty() {
            continue;
        }
        let count = |grade| own.iter().filter(|it| it.grade == grade).count();
        let faults =
            GRADES.map(|(grade, one, many)| format!("{} {}", count(grade), if count(grade) == 1 { one } else { many }));
        let judged = format!("{} of {} choices judged", own.len() - count(Grade::Unjudged), own.len());
        let figure = review.accuracy[player.index()].map_or("?".to_owned(), |accuracy| format!("{accuracy:.0}%"));
        grid.row([Cell::new(review.name(player)), Cell::new(figure), Cell::new(faults.join(", ")), Cell::dim(judged)]);
    }
    grid.draw(terminal)
}

fn swings(review: &Review, terminal: Terminal) -> String {
    if review.swings.is_empty() {
        return "  No one step moved it much.\n".to_owned();
    }
    let mut grid =
        Grid::new([Column::LEFT.at_least(8), Column::RIGHT.at_least(4).gap(0), Column::LEFT.at_least(6).gap(1)]);
    for swing in &review.swings {
        let cause = match swing.cause {
            Cause::Decision => "chosen",
            Cause::Draw => "drawn",
            Cause::Response => "answer",
            Cause::Automatic => "",
        };
        let turn = format!("turn {}", review.steps[swing.step].turn);
        grid.row([Cell::new(turn), points(swing.change), Cell::dim(cause), Cell::new(review.what_swung(swing))]);
    }
    grid.draw(terminal)
}

fn mistake(review: &Review, mistake: &Mistake, lead: &str, terminal: Terminal) -> String {
    let (margin, said) = (" ".repeat(lead.len()), format!("{lead}{}", review.verdict(mistake)));
    let help = mistake.help.as_ref().map(|help| format!("{}  ", safe(help))).unwrap_or_default();
    let source = match review.judgement_of(mistake) {
        Some(judgement) => format!("{}, {:.0} points", judgement.grade.name(), judgement.loss * 100.0),
        None => mistake.source(),
    };
    let rule = terminal.paint(DIM, format!("({source})"));
    format!("{}\n{margin}{help}{rule}\n", terminal.paint(YELLOW, safe(&said)))
}
