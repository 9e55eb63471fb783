//! Prints each game's result as rows, or as text with a blank line between games.

use std::io::{self, BufWriter, StdoutLock, Write};

use super::{Context, TableFormat};
use crate::render::rows::{Row, RowWriter};

pub(super) struct TableOutput {
    rows: Option<RowWriter<BufWriter<StdoutLock<'static>>>>,
    has_text: bool,
}

impl TableOutput {
    pub fn new(format: TableFormat, context: &Context) -> Self {
        Self { rows: format.rows().map(|format| RowWriter::new(format, context.stdout())), has_text: false }
    }

    pub fn add(&mut self, rows: &[Row], text: &str) -> io::Result<()> {
        if let Some(writer) = &mut self.rows {
            for row in rows {
                writer.write(row)?;
            }
            return writer.flush();
        }
        let separator = if self.has_text { "\n" } else { "" };
        self.has_text = true;
        write!(io::stdout(), "{separator}{text}")
    }

    pub fn finish(self) -> io::Result<()> {
        self.rows.map_or(Ok(()), RowWriter::finish)
    }
}
