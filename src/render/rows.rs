//! Rows as JSON, JSON Lines or CSV, written as they come.

use std::io::{self, Write};

use serde_json::{Map, Value};

use super::terminal::safe;

pub type Row = Map<String, Value>;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum RowFormat {
    Json,
    Jsonl,
    Csv,
}

pub struct RowWriter<W: Write> {
    format: RowFormat,
    out: W,
    /// The first row's keys.
    columns: Option<Vec<String>>,
}

pub fn row_of<const N: usize>(fields: [(&str, Value); N]) -> Row {
    fields.into_iter().map(|(key, value)| (key.to_owned(), value)).collect()
}

/// Six places are more than any figure here is good for, and the same on every machine.
pub fn rounded(number: f64) -> f64 {
    if number.abs() < 1e9 { (number * 1e6).round() / 1e6 + 0.0 } else { number }
}

impl<W: Write> RowWriter<W> {
    pub fn new(format: RowFormat, out: W) -> Self {
        Self { format, out, columns: None }
    }

    pub fn write(&mut self, row: &Row) -> io::Result<()> {
        let is_first = self.columns.is_none();
        let columns = self.columns.get_or_insert_with(|| row.keys().cloned().collect());
        match self.format {
            RowFormat::Json => {
                self.out.write_all(if is_first { b"{\"rows\": [\n" } else { b",\n" })?;
                write_json(&mut self.out, row)
            }
            RowFormat::Jsonl => {
                write_json(&mut self.out, row)?;
                self.out.write_all(b"\n")
            }
            RowFormat::Csv => {
                let mut csv = csv::WriterBuilder::new().buffer_capacity(512).from_writer(Vec::new());
                if is_first {
                    csv.write_record(columns.iter().map(|name| text_cell(name)))?;
                }
                csv.write_record(columns.iter().map(|name| row.get(name).map(cell).unwrap_or_default()))?;
                self.out.write_all(&csv.into_inner().map_err(|error| error.into_error())?)
            }
        }
    }

    /// Writes every row, and finishes.
    pub fn write_all(mut self, rows: impl IntoIterator<Item = Row>) -> io::Result<()> {
        for row in rows {
            self.write(&row)?;
        }
        self.finish()
    }

    pub fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }

    /// As [`finish`](Self::finish), with one more member beside `rows` if the format is JSON.
    pub fn finish_with(mut self, key: &str, member: &impl serde::Serialize) -> io::Result<()> {
        if self.format == RowFormat::Json {
            write!(self.out, "{}], \"{key}\": ", if self.columns.is_none() { "{\"rows\": [" } else { "\n" })?;
            write_json(&mut self.out, member)?;
            self.out.write_all(b"}\n")?;
        }
        self.out.flush()
    }

    pub fn finish(mut self) -> io::Result<()> {
        if self.format == RowFormat::Json {
            self.out.write_all(if self.columns.is_none() { b"{\"rows\": []}\n" } else { b"\n]}\n" })?;
        }
        self.out.flush()
    }
}

/// JSON allows raw C1 controls in a string, but a terminal may obey them.
pub fn write_json(out: &mut impl Write, value: &impl serde::Serialize) -> io::Result<()> {
    let text = serde_json::to_string(value)?;
    let is_control = |letter: char| matches!(letter, '\u{7f}'..='\u{9f}');
    if text.bytes().all(|byte| byte < 0x7f) || !text.contains(is_control) {
        return out.write_all(text.as_bytes());
    }
    for letter in text.chars() {
        if is_control(letter) {
            write!(out, "\\u{:04x}", u32::from(letter))?;
        } else {
            write!(out, "{letter}")?;
        }
    }
    Ok(())
}

fn cell(value: &Value) -> String {
    match value {
        Value::Null => String::new(),
        Value::String(text) => text_cell(text),
        other => safe(&other.to_string()).into_owned(),
    }
}

/// A spreadsheet takes a cell that starts with one of these for a formula, unless an apostrophe comes first.
fn text_cell(text: &str) -> String {
    let text = safe(text);
    if text.trim_start().starts_with(['=', '+', '-', '@']) { format!("'{text}") } else { text.into_owned() }
}
