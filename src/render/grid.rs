//! Text in columns. Every table that we print is a [`Grid`].

use anstyle::Style;
use unicode_width::UnicodeWidthStr;

use super::terminal::{DIM, Terminal, safe};

/// Notes are wrapped to keep lines within this.
const LINE: usize = 120;
/// The least room for notes, however wide the columns are.
const LEAST_ROOM: usize = 40;
const USUAL_GAP: usize = 2;

/// Text in one style or several. It may be a user's: control characters are escaped.
#[derive(Clone, Default)]
pub struct Cell(Vec<Span>);

#[derive(Clone)]
struct Span {
    text: String,
    style: Style,
}

impl Cell {
    pub fn new(text: impl AsRef<str>) -> Self {
        Self::styled(Style::new(), text)
    }

    pub fn dim(text: impl AsRef<str>) -> Self {
        Self::styled(DIM, text)
    }

    pub fn styled(style: Style, text: impl AsRef<str>) -> Self {
        Self(vec![Span { text: safe(text.as_ref()).into_owned(), style }])
    }

    pub fn followed_by(mut self, other: Self) -> Self {
        self.0.extend(other.0);
        self
    }

    fn width(&self) -> usize {
        self.0.iter().map(|span| span.text.width()).sum()
    }
}

/// A column is as wide as its widest cell.
#[derive(Clone, Copy)]
pub struct Column {
    is_right_aligned: bool,
    width: usize,
    gap: usize,
}

impl Column {
    pub const LEFT: Self = Self { is_right_aligned: false, width: 0, gap: USUAL_GAP };
    pub const RIGHT: Self = Self { is_right_aligned: true, ..Self::LEFT };

    /// Makes grids that are drawn apart line up.
    pub const fn at_least(self, width: usize) -> Self {
        Self { width, ..self }
    }

    /// The spaces before it. For the first column, that is the indent.
    pub const fn gap(self, gap: usize) -> Self {
        Self { gap, ..self }
    }
}

#[derive(Default)]
pub struct Grid {
    columns: Vec<Column>,
    lines: Vec<Line>,
}

enum Line {
    Row { cells: Vec<Cell>, notes: Vec<Cell> },
    Text(String),
}

impl Grid {
    /// Any further columns are [`Column::LEFT`].
    pub fn new(columns: impl IntoIterator<Item = Column>) -> Self {
        Self { columns: columns.into_iter().collect(), lines: Vec::new() }
    }

    pub fn is_empty(&self) -> bool {
        self.lines.is_empty()
    }

    pub fn row(&mut self, cells: impl IntoIterator<Item = Cell>) {
        self.row_with_notes(cells, []);
    }

    /// Notes stand to the right of all columns, each on a line of its own, and are wrapped.
    pub fn row_with_notes(&mut self, cells: impl IntoIterator<Item = Cell>, notes: impl IntoIterator<Item = Cell>) {
        let cells: Vec<Cell> = cells.into_iter().collect();
        if self.columns.len() < cells.len() {
            self.columns.resize(cells.len(), Column::LEFT);
        }
        for (column, cell) in self.columns.iter_mut().zip(&cells) {
            column.width = column.width.max(cell.width());
        }
        self.lines.push(Line::Row { cells, notes: notes.into_iter().collect() });
    }

    /// Whole lines between rows, already escaped and painted. The columns take no notice of them.
    pub fn text(&mut self, text: String) {
        self.lines.push(Line::Text(text));
    }

    pub fn draw(&self, terminal: Terminal) -> String {
        let mut drawn = String::new();
        for line in &self.lines {
            match line {
                Line::Text(text) => drawn += text,
                Line::Row { cells, notes } => {
                    let mut row = self.draw_cells(cells, terminal);
                    row += &self.draw_notes(notes, terminal);
                    drawn += row.trim_end();
                    drawn.push('\n');
                }
            }
        }
        drawn
    }

    fn draw_cells(&self, cells: &[Cell], terminal: Terminal) -> String {
        let blank = Cell::default();
        let mut drawn = String::new();
        for (index, column) in self.columns.iter().enumerate() {
            let cell = cells.get(index).unwrap_or(&blank);
            let padding = " ".repeat(column.width - cell.width());
            drawn += &" ".repeat(column.gap);
            if column.is_right_aligned {
                drawn += &padding;
            }
            for span in cell.0.iter().filter(|span| !span.text.is_empty()) {
                drawn += &terminal.paint(span.style, &span.text);
            }
            if !column.is_right_aligned {
                drawn += &padding;
            }
        }
        drawn
    }

    fn draw_notes(&self, notes: &[Cell], terminal: Terminal) -> String {
        let indent = self.columns.iter().map(|column| column.gap + column.width).sum::<usize>() + USUAL_GAP;
        let room = LINE.saturating_sub(indent).max(LEAST_ROOM);
        let mut lines = Vec::new();
        for span in notes.iter().flat_map(|note| &note.0) {
            for line in wrap(&span.text, room) {
                lines.push(terminal.paint(span.style, line));
            }
        }
        let line_break = format!("\n{}", " ".repeat(indent));
        format!("{:USUAL_GAP$}{}", "", lines.join(&line_break))
    }
}

/// Breaks between the items of a list. Semicolons separate the names of cards, which may hold commas.
fn wrap(text: &str, room: usize) -> Vec<String> {
    let separator = if text.contains("; ") { "; " } else { ", " };
    let mut lines: Vec<String> = Vec::new();
    for item in text.split_inclusive(separator) {
        match lines.last_mut() {
            Some(line) if line.width() + item.trim_end().width() <= room => *line += item,
            Some(line) => {
                line.truncate(line.trim_end().len());
                lines.push(format!("  {item}"));
            }
            None => lines.push(item.to_owned()),
        }
    }
    lines
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn columns_line_up_past_wide_letters_escapes_colour_and_text() {
        let mut grid = Grid::new([Column::LEFT.gap(0), Column::RIGHT.at_least(3).gap(1)]);
        grid.row([Cell::new("龍"), Cell::dim("1"), Cell::new("a")]);
        grid.text("a line that is longer than any\n".to_owned());
        grid.row_with_notes([Cell::new("a\tb"), Cell::new("22")], [Cell::new("one"), Cell::new("two")]);
        let lines = ["龍     1  a", "a line that is longer than any", r"a\tb  22     one", "             two", ""];
        assert_eq!(grid.draw(Terminal { color: false }), lines.join("\n"));
        assert!(grid.draw(Terminal { color: true }).starts_with("龍     \x1b[2m1\x1b[0m  a\n"));
    }
}
