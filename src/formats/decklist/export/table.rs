//! A list as CSV, from MTGO, a deck site or a spreadsheet.

use super::{Board, Export, ListEntry, RemarkKind, card_line, heading, quoted, xml};
use crate::formats::text::Piece;

const DELIMITERS: [u8; 3] = [b',', b';', b'\t'];
const MOST_TITLE_ROWS: usize = 10;

struct Row<'a> {
    whole: Piece<'a>,
    cells: csv::StringRecord,
}

impl Row<'_> {
    fn cell(&self, column: usize) -> &str {
        self.cells.get(column).unwrap_or_default().trim()
    }

    /// Where a cell is written, or else the whole row.
    fn find(&self, column: usize) -> Piece<'_> {
        let cell = self.cell(column);
        let earlier: usize = self.cells.iter().take(column).map(|before| before.trim().len() + 1).sum();
        let rest = self.whole.rest(earlier);
        match rest.text.find(cell) {
            Some(at) if !cell.is_empty() => rest.part(at..at + cell.len()),
            _ => self.whole,
        }
    }
}

struct Columns {
    count: usize,
    name: usize,
    /// In lower case, with spaces for underscores. There are none in a table without a row of headings.
    headings: Vec<String>,
}

/// None unless the text is a table.
pub(super) fn read(text: &str) -> Option<Export> {
    for delimiter in DELIMITERS {
        let mut rows = rows(text, delimiter);
        if let Some(columns) = rows.by_ref().take(MOST_TITLE_ROWS).find_map(|row| Columns::named_by(&row)) {
            return Some(columns.read(rows));
        }
    }
    // Archidekt's row of headings is optional. With tabs, such a table is also a plain list.
    for delimiter in [b',', b';'] {
        let first = rows(text, delimiter).next()?;
        if card_line::copies(first.cell(0)).is_some() && first.cell(1).contains(char::is_alphabetic) {
            return Some(Columns { count: 0, name: 1, headings: Vec::new() }.read(rows(text, delimiter)));
        }
    }
    None
}

fn rows(text: &str, delimiter: u8) -> impl Iterator<Item = Row<'_>> {
    let mut format = csv::ReaderBuilder::new();
    let mut reader = format.delimiter(delimiter).has_headers(false).flexible(true).from_reader(text.as_bytes());
    std::iter::from_fn(move || {
        let start = reader.position().byte() as usize;
        let mut cells = csv::StringRecord::new();
        if !reader.read_record(&mut cells).ok()? {
            return None;
        }
        let whole = Piece { text, start: 0 }.part(start..reader.position().byte() as usize);
        Some(Row { whole, cells })
    })
}

impl Columns {
    fn named_by(row: &Row) -> Option<Self> {
        let mut headings = Vec::new();
        for cell in &row.cells {
            match cell.trim().to_lowercase().replace('_', " ").as_str() {
                // Archidekt leaves out the comma between these two.
                "edition datecategory" => headings.extend(["edition date", "category"].map(str::to_owned)),
                heading => headings.push(heading.to_owned()),
            }
        }
        let column = |names: &[&str]| names.iter().find_map(|name| headings.iter().position(|own| own == name));
        let count = column(&["count", "quantity", "qty", "amount", "copies"])?;
        let name = column(&["card name", "cardname", "name", "card"])?;
        Some(Self { count, name, headings })
    }

    fn read<'a>(&self, rows: impl Iterator<Item = Row<'a>>) -> Export {
        let mut export = Export { is_structured: true, ..Export::default() };
        for row in rows {
            let is_blank = row.cells.iter().all(|cell| cell.trim().is_empty());
            if is_blank || row.whole.text.starts_with("```") || Self::named_by(&row).is_some() {
                continue;
            }
            if self.is_total(&row) {
                let guess = "this row is taken for a total and not a card";
                export.remark(RemarkKind::GuessedHeading, row.whole.span(), guess);
            } else if let Err(why) = self.add(&row, &mut export) {
                export.remark(RemarkKind::Unreadable, row.whole.span(), why);
            }
        }
        export
    }

    fn is_total(&self, row: &Row) -> bool {
        let says_total = |cell: &str| ["total", "totals", "sum"].contains(&heading::words(cell).as_str());
        says_total(row.cell(0)) || says_total(row.cell(self.name))
    }

    fn add(&self, row: &Row, export: &mut Export) -> Result<(), String> {
        let Some(copies) = card_line::copies(row.cell(self.count)) else {
            return Err(format!("expected a count, but found {}", quoted(row.cell(self.count))));
        };
        let written = row.cell(self.name);
        let (name, _) = card_line::split_name(Piece::whole(written));
        if name.is_empty() {
            return Err("this row has a count but no card's name".to_owned());
        }
        if row.cells.iter().any(|cell| self.holds_rows(cell)) || written.contains(['\n', '\r']) {
            return Err("a cell of this row runs on into the next line; is a quote left open?".to_owned());
        }
        let spills_over = row.cells.get(self.name + 1).is_some_and(|next| next.starts_with(' '));
        if spills_over && row.cells.len() > self.headings.len() {
            return Err(format!("the name that starts with {} has a comma, so it needs quotes", quoted(written)));
        }
        let board = self.board(row, export)?;
        export.add(ListEntry {
            copies,
            name: card_line::spelling(name.text),
            board,
            span: row.whole.span(),
            copies_span: row.find(self.count).span(),
            name_span: row.find(self.name).span(),
            ..ListEntry::default()
        });
        Ok(())
    }

    /// Rules text and comments run over lines too, but no line of theirs has a count where a row has it.
    fn holds_rows(&self, cell: &str) -> bool {
        cell.split(['\n', '\r']).skip(1).any(|line| {
            let cells: Vec<&str> = line.split([',', ';', '\t']).collect();
            cells.len() > self.count.max(self.name) && card_line::copies(cells[self.count]).is_some()
        })
    }

    fn board(&self, row: &Row, export: &mut Export) -> Result<Board, String> {
        if self.headings.is_empty() {
            let cells: Vec<String> = row.cells.iter().skip(self.name + 1).map(str::to_lowercase).collect();
            return Ok(card_line::board_of_categories(&cells).unwrap_or_default());
        }
        let mut boards = Vec::new();
        for (column, heading) in self.headings.iter().enumerate() {
            let cell = row.cell(column).to_lowercase();
            match heading.strip_prefix("is ").unwrap_or(heading) {
                _ if cell.is_empty() => {}
                "board" | "section" | "zone" => match heading::board_named(&cell) {
                    Some(board) => boards.push(board),
                    None if is_part_of_deck(&cell) => {}
                    None => {
                        let guess = format!("the board {} is taken for part of the main deck", quoted(&cell));
                        export.remark(RemarkKind::GuessedBoard, row.find(column).span(), guess);
                    }
                },
                "category" | "categories" | "secondary categories" => {
                    let categories: Vec<String> = cell.split(',').map(str::to_owned).collect();
                    boards.extend(card_line::board_of_categories(&categories));
                }
                "annotation" if cell == xml::MTGO_COMMANDER => boards.push(Board::Commander),
                "commander" if is_yes(&cell, heading)? => boards.push(Board::Commander),
                "companion" if is_yes(&cell, heading)? => boards.push(Board::Companion),
                "sideboard" | "sideboarded" if is_yes(&cell, heading)? => boards.push(Board::Sideboard),
                "maybeboard" if is_yes(&cell, heading)? => boards.push(Board::Maybeboard),
                _ => {}
            }
        }
        // MTGO's commander is in its sideboard, and TappedOut's in its main deck.
        if boards.contains(&Board::Commander) && !boards.contains(&Board::Maybeboard) {
            return Ok(Board::Commander);
        }
        Ok(boards.into_iter().rfind(|&board| board != Board::Main).unwrap_or_default())
    }
}

/// Scryfall's decks have two unnamed columns.
fn is_part_of_deck(section: &str) -> bool {
    heading::read(section) == Some(heading::Heading::Group) || ["columna", "columnb"].contains(&section)
}

fn is_yes(cell: &str, heading: &str) -> Result<bool, String> {
    match cell {
        "yes" | "y" | "true" | "x" | "1" | "1.0" | "side" => Ok(true),
        "no" | "n" | "false" | "-" | "0" | "0.0" | "main" => Ok(false),
        _ if cell == heading => Ok(true),
        _ => Err(format!("expected yes or no under {}, but found {}", quoted(heading), quoted(cell))),
    }
}
