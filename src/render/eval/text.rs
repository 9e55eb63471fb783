//! Evaluations as tables in the terminal.

use crate::eval::{Evaluation, GameRows, PlayerLabel, Position, TermShare};
use crate::render::grid::{Cell, Column, Grid};
use crate::render::terminal::{BOLD, DIM, GREEN, RED, Terminal, safe, shorten};

/// A value this far from 0 is coloured.
const NOTABLE: f64 = 0.25;
/// The width of a dimension's column.
const VALUE_WIDTH: usize = 6;
const VALUE: Column = Column::RIGHT.at_least(VALUE_WIDTH).gap(1);

/// With two players the second's row nearly mirrors the first's, so the table shows one side unless `player` picks.
pub fn table(game: &GameRows, player: Option<usize>, terminal: Terminal) -> String {
    let shows_all = game.players.len() > 2 || game.positions.len() == 1;
    let only = if shows_all { player } else { player.or(Some(0)) };
    let mut grid = grid(game, [VALUE, Column::RIGHT.at_least(4).gap(1), Column::LEFT.gap(1)]);
    for position in &game.positions {
        let shown = position.evaluations.iter().filter(|it| only.is_none_or(|only| it.player.index() == only));
        for (line, evaluation) in shown.enumerate() {
            let is_explained = !evaluation.breakdowns.is_empty();
            if grid.is_empty() || is_explained {
                grid.row(headings(game, "for", ["score", "win"]));
            }
            let turn = if line == 0 || is_explained { position.turn.to_string() } else { String::new() };
            let mut cells = vec![Cell::new(turn), Cell::new(&game.players[evaluation.player.index()].id)];
            cells.extend(evaluation.values.iter().map(|&value| signed(value)));
            cells.push(signed(evaluation.score));
            cells.push(Cell::new(format!("{:.0}%", evaluation.win_probability * 100.0)));
            cells.push(bar(evaluation.win_probability));
            grid.row(cells);
            grid.text(explained(game, position, evaluation, terminal));
        }
    }
    if game.positions.is_empty() {
        grid.text("It has no turns. `--at end` evaluates its opening position.\n".to_owned());
    }
    title(game, terminal) + grid.draw(terminal).as_str()
}

/// What each decision changed, for the player who made it.
pub fn decision_table(game: &GameRows, terminal: Terminal) -> String {
    let mut grid = grid(game, [Column::RIGHT]);
    for position in &game.positions {
        let Some(decided) = &position.decided else { continue };
        let Some(after) = position.evaluations.first() else { continue };
        if grid.is_empty() || !after.breakdowns.is_empty() {
            grid.row(headings(game, "by", ["win before, after", "decision"]));
        }
        let mut cells = vec![Cell::new(position.turn.to_string()), Cell::new(&game.players[after.player.index()].id)];
        cells.extend(decided.before.values.iter().zip(&after.values).map(|(was, is)| signed(is - was)));
        let was = decided.before.win_probability * 100.0;
        let is = after.win_probability * 100.0;
        cells.push(Cell::new(format!("{was:.0}% → {is:>3.0}%")));
        cells.push(Cell::new(&decided.action));
        grid.row(cells);
        grid.text(explained(game, position, after, terminal));
    }
    if game.positions.is_empty() {
        grid.text("It has no decisions. `--at end` evaluates its last position.\n".to_owned());
    }
    title(game, terminal) + grid.draw(terminal).as_str()
}

/// The file, its players and the profile.
pub fn title(game: &GameRows, terminal: Terminal) -> String {
    let mut players = Vec::new();
    for PlayerLabel { id, name } in &game.players {
        players.push(match name {
            Some(name) => format!("{id} {}", shorten(name, 30)),
            None => id.clone(),
        });
    }
    let file = terminal.paint(BOLD, safe(&game.file));
    let profile = terminal.paint(DIM, format!("(profile {})", safe(&game.profile)));
    format!("{file}  {}  {profile}\n", safe(&players.join(" vs ")))
}

/// Columns for the turn, the player and each dimension, and then `last`.
fn grid(game: &GameRows, last: impl IntoIterator<Item = Column>) -> Grid {
    let mut columns = vec![Column::RIGHT.gap(0), Column::RIGHT.at_least(4).gap(1)];
    columns.extend(std::iter::repeat_n(VALUE, game.dimensions.len()));
    columns.extend(last);
    Grid::new(columns)
}

fn headings(game: &GameRows, player: &str, last: [&str; 2]) -> Vec<Cell> {
    let mut cells = vec![Cell::dim("turn"), Cell::dim(player)];
    cells.extend(game.dimensions.iter().map(|dimension| Cell::dim(shorten(&dimension.short, VALUE_WIDTH))));
    cells.extend(last.map(Cell::dim));
    cells
}

fn bar(chance: f64) -> Cell {
    const LENGTH: usize = 10;
    let filled = (chance * LENGTH as f64).round() as usize;
    Cell::new("█".repeat(filled)).followed_by(Cell::dim("░".repeat(LENGTH.saturating_sub(filled))))
}

pub fn signed(value: f64) -> Cell {
    if value.abs() < 0.005 {
        return Cell::dim("0");
    }
    let text = format!("{value:+.2}");
    if value.abs() < NOTABLE {
        return Cell::new(text);
    }
    Cell::styled(if value > 0.0 { GREEN } else { RED }, text)
}

/// Each dimension with its terms, then the score with its inputs. Nothing without `--explain`.
fn explained(game: &GameRows, position: &Position, evaluation: &Evaluation, terminal: Terminal) -> String {
    if evaluation.breakdowns.is_empty() {
        return String::new();
    }
    let mut grid = Grid::new([Column::LEFT.at_least(24), VALUE]);
    for (index, breakdown) in evaluation.breakdowns.iter().enumerate() {
        let title = &game.dimensions[index].title;
        let sum = format!("= {:+.2} of a cap of {}", breakdown.raw, breakdown.cap);
        grid.text("\n".to_owned());
        grid.row([Cell::styled(BOLD, title), signed(evaluation.values[index]), Cell::dim(sum)]);
        for term in &breakdown.terms {
            if term.you != 0.0 || term.opp != 0.0 {
                grid.row([Cell::new(format!("  {}", term.name)), signed(term.you - term.opp), both_sides(term)]);
            }
        }
    }
    grid.text("\n".to_owned());
    grid.row([Cell::styled(BOLD, "Score"), signed(evaluation.score)]);
    for (input, value) in game.inputs.iter().zip(&evaluation.inputs) {
        let weight = input.weight_at(position.lateness);
        if weight * value != 0.0 {
            let product = format!("{value:+.2} × {weight:.2}");
            grid.row([Cell::new(format!("  {}", input.name)), signed(weight * value), Cell::new(product)]);
        }
    }
    grid.draw(terminal) + "\n"
}

fn both_sides(term: &TermShare) -> Cell {
    let yours = one_side("you", term.you, &term.your_cards);
    yours.followed_by(Cell::new(", ")).followed_by(one_side("opp", term.opp, &term.opp_cards))
}

fn one_side(whose: &str, value: f64, cards: &[String]) -> Cell {
    let cell = Cell::new(format!("{whose} {value:.2}"));
    if cards.is_empty() { cell } else { cell.followed_by(Cell::dim(format!(" ({})", cards.join(", ")))) }
}
