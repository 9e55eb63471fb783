//! 17Lands' table of Arena ids. Scryfall lacks the ids of a new set for months, and the table has them within days.

use std::collections::BTreeMap;
use std::io::{self, Read};

use super::card_list::{CardKind, CardList, Printing};
use super::error::Cause;
use crate::replay::CardText;

/// What a table says of each id: a name and types, but no cost or rules text.
pub(super) type Rows = BTreeMap<u32, CardText>;

/// Today's table is under 2 MB.
const MOST_BYTES: u64 = 64 << 20;
/// A spreadsheet may have put a title above the headings.
const MOST_TITLE_ROWS: usize = 10;

pub(super) struct Columns {
    delimiter: u8,
    /// The rows up to and with the headings.
    skipped_rows: usize,
    id: usize,
    name: usize,
    types: usize,
    rarity: Option<usize>,
    color_identity: Option<usize>,
    mana_value: Option<usize>,
}

impl Columns {
    /// None unless a text that opens like this is the table.
    pub fn find(opening: &[u8]) -> Option<Self> {
        if matches!(opening.trim_ascii_start().first(), Some(b'{' | b'[')) {
            return None;
        }
        for delimiter in [b',', b';', b'\t'] {
            let rows = reader(opening, delimiter).into_byte_records().map_while(Result::ok);
            for (index, row) in rows.take(MOST_TITLE_ROWS).enumerate() {
                let column = |name: &str| row.iter().position(|cell| cell.eq_ignore_ascii_case(name.as_bytes()));
                if let (Some(id), Some(name), Some(types)) = (column("id"), column("name"), column("types")) {
                    return Some(Self {
                        delimiter,
                        skipped_rows: index + 1,
                        id,
                        name,
                        types,
                        rarity: column("rarity"),
                        color_identity: column("color_identity"),
                        mana_value: column("mana_value"),
                    });
                }
            }
        }
        None
    }

    /// Tokens are left out: the table has no size for them, and an Arena log describes each in full.
    pub fn read(&self, text: impl Read) -> Result<Rows, Cause> {
        let mut rows = Rows::new();
        let mut table = reader(text.take(MOST_BYTES), self.delimiter);
        for row in table.byte_records().skip(self.skipped_rows) {
            let row = row.map_err(io::Error::from)?;
            let line = row.position().map_or(0, |position| position.line() as usize);
            if let Some((id, card)) = self.read_row(row).map_err(|problem| Cause::Line { line, problem })? {
                rows.insert(id, card);
            }
        }
        if table.get_ref().limit() == 0 {
            return Err(Cause::Read(io::Error::other("it is far larger than a table of Arena ids")));
        }
        if rows.is_empty() { Err(Cause::NoCards) } else { Ok(rows) }
    }

    /// An id and its card. None for a row that is passed over.
    fn read_row(&self, row: csv::ByteRecord) -> Result<Option<(u32, CardText)>, String> {
        let Ok(row) = csv::StringRecord::from_byte_record(row) else {
            return Err("the text is not UTF-8; save the file as UTF-8".to_owned());
        };
        let cell = |column: Option<usize>| row.get(column?);
        let is_token = cell(self.rarity).is_some_and(|rarity| rarity.eq_ignore_ascii_case("token"));
        if is_token || row.iter().all(str::is_empty) {
            return Ok(None);
        }
        let (Some(id), Some(name), Some(types)) = (row.get(self.id), row.get(self.name), row.get(self.types)) else {
            return Err("the row stops short, as that of an interrupted download does".to_owned());
        };
        let Some(id) = whole_number(id) else {
            let shown: String = id.chars().take(40).collect();
            return Err(format!("expected an Arena id, but found {shown:?}"));
        };
        if name.is_empty() {
            return Ok(None);
        }
        let mut card = CardText { name: name.replace(" /// ", " // "), ..CardText::default() };
        if !types.is_empty() {
            card.type_line = Some(types.replace(" - ", " — "));
        }
        card.summary.mana_value = cell(self.mana_value).and_then(whole_number);
        card.summary.color_identity = cell(self.color_identity).map(str::to_owned);
        Ok(Some((id, card)))
    }
}

pub(super) fn card_list(rows: Rows) -> CardList {
    let mut card_list = CardList::default();
    for (id, card) in rows {
        card_list.add(Printing { card, kind: CardKind::Regular, arena_id: Some(id), other_names: Vec::new() });
    }
    card_list
}

fn reader<R: Read>(text: R, delimiter: u8) -> csv::Reader<R> {
    let mut format = csv::ReaderBuilder::new();
    format.delimiter(delimiter).has_headers(false).flexible(true).trim(csv::Trim::All).from_reader(text)
}

/// Data frames write `3.0`.
fn whole_number(cell: &str) -> Option<u32> {
    cell.strip_suffix(".0").unwrap_or(cell).parse().ok()
}
