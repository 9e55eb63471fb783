//! The best lines from a position, as text and as rows.

use super::grid::{Cell, Column, Grid};
use super::rows::{Row, rounded, row_of};
use super::terminal::{BOLD, Terminal, safe};
use crate::judge::Advice;

pub fn rows(file: &str, advice: &Advice) -> Vec<Row> {
    let mut rows = Vec::new();
    for (rank, line) in advice.lines.iter().enumerate() {
        rows.push(row_of([
            ("file", file.into()),
            ("turn", advice.turn.into()),
            ("player", advice.player_id.as_str().into()),
            ("rank", (rank + 1).into()),
            ("line", line.text.as_str().into()),
            ("plays", line.plays.clone().into()),
            ("win_probability", rounded(line.win_probability).into()),
        ]));
    }
    rows
}

pub fn text(file: &str, advice: &Advice, terminal: Terminal) -> String {
    let heading = format!("{file}: turn {}, {} to play", advice.turn, advice.player_name);
    let mut grid = Grid::new([Column::RIGHT.at_least(4), Column::LEFT]);
    grid.text(terminal.paint(BOLD, safe(&heading)) + "\n");
    for line in &advice.lines {
        grid.row([Cell::new(format!("{:.0}%", line.win_probability * 100.0)), Cell::new(&line.text)]);
    }
    grid.draw(terminal)
}
