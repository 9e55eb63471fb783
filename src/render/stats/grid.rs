//! Text in columns.

use anstyle::Style;
use serde_json::Value;
use unicode_width::UnicodeWidthStr;

use crate::render::terminal::{DIM, Terminal, pad, safe};

/// Longer lines are wrapped.
const LINE: usize = 120;
/// The least room for a line's last words, however wide the columns are.
const LEAST_ROOM: usize = 40;

#[derive(Clone, Default)]
pub(super) struct Cell {
    text: String,
    style: Style,
}

impl Cell {
    /// The text may be a user's.
    pub fn new(text: impl AsRef<str>) -> Self {
        Self { text: safe(text.as_ref()).into_owned(), style: Style::new() }
    }

    pub fn styled(self, style: Style) -> Self {
        Self { style, ..self }
    }

    pub fn dim(text: impl AsRef<str>) -> Self {
        Self::new(text).styled(DIM)
    }
}

/// Cells in columns, then notes, each of which starts on a line of its own.
#[derive(Default)]
pub(super) struct Line {
    pub cells: Vec<Cell>,
    pub notes: Vec<Cell>,
}

pub(super) fn grid(lines: &[Line], terminal: Terminal) -> String {
    let columns = lines.iter().map(|line| line.cells.len()).max().unwrap_or(0);
    let width = |column: usize| lines.iter().filter_map(|line| Some(line.cells.get(column)?.text.width())).max();
    let widths: Vec<usize> = (0..columns).map(|column| width(column).unwrap_or(0) + 2).collect();
    let indent = 2 + widths.iter().sum::<usize>();
    let paint = |style: Style, text: &str| if text.is_empty() { String::new() } else { terminal.paint(style, text) };
    let mut text = String::new();
    for line in lines {
        let mut start = "  ".to_owned();
        for (column, width) in widths.iter().enumerate() {
            let cell = line.cells.get(column).cloned().unwrap_or_default();
            start += &format!("{}{}", paint(cell.style, &cell.text), pad("", width - cell.text.width()));
        }
        let room = LINE.saturating_sub(indent).max(LEAST_ROOM);
        let notes =
            line.notes.iter().flat_map(|note| wrap(&note.text, room).into_iter().map(|part| paint(note.style, &part)));
        let notes = notes.collect::<Vec<_>>().join(&format!("\n{}", pad("", indent)));
        text += format!("{start}{notes}").trim_end();
        text.push('\n');
    }
    text
}

/// Breaks between the items of a list. Semicolons part the names of cards, which may hold commas.
fn wrap(text: &str, room: usize) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for item in text.split_inclusive(if text.contains("; ") { "; " } else { ", " }) {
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

/// A value that has no `show` of its own.
pub fn in_words(value: &Value) -> String {
    match value {
        Value::Null => "?".to_owned(),
        Value::Bool(flag) => if *flag { "yes" } else { "no" }.to_owned(),
        Value::Number(number) if number.is_f64() => format!("{:.2}", number.as_f64().unwrap_or_default()),
        Value::Number(number) => number.to_string(),
        Value::String(text) => text.clone(),
        Value::Array(items) => items.iter().map(in_words).collect::<Vec<_>>().join("; "),
        Value::Object(members) => {
            members.iter().map(|(key, member)| format!("{key} {}", in_words(member))).collect::<Vec<_>>().join("; ")
        }
    }
}
