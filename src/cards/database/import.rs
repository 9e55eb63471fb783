//! Streams a downloaded card list, of hundreds of megabytes perhaps, into a [`CardList`].

use std::fmt;
use std::io::{BufRead, BufReader, Read};

use encoding_rs_io::DecodeReaderBytesBuilder;
use flate2::bufread::MultiGzDecoder;
use serde::de::{self, Deserialize, Deserializer, MapAccess, SeqAccess, Visitor};

use super::card_list::CardList;
use super::error::Cause;
use super::id_table::{Columns, Rows};
use super::rows::{CardRow, Listed};

const GZIP: &[u8] = b"\x1f\x8b";
const ARCHIVES: [(&[u8], &str); 3] = [(b"PK\x03\x04", "zip"), (b"\xfd7zXZ", "xz"), (b"BZh", "bzip2")];
/// Far more than one card takes. A longer line is a whole minified file.
const MAX_LINE_BYTES: u64 = 1 << 20;

/// Enough to hold a table's headings.
const OPENING_BYTES: u64 = 4096;

pub(super) enum List {
    Cards(CardList),
    IdTable(Rows),
}

/// `head` is the first bytes of the input, and `rest` the others.
pub(super) fn read_list(head: &[u8], rest: impl BufRead) -> Result<List, Cause> {
    if let Some((_, kind)) = ARCHIVES.iter().find(|(magic, _)| head.starts_with(magic)) {
        return Err(Cause::Archive(kind));
    }
    let input = head.chain(rest);
    let bytes: Box<dyn Read> =
        if head.starts_with(GZIP) { Box::new(MultiGzDecoder::new(input)) } else { Box::new(input) };
    let mut text = DecodeReaderBytesBuilder::new().utf8_passthru(true).strip_bom(true).build(bytes);
    let mut opening = Vec::new();
    text.by_ref().take(OPENING_BYTES).read_to_end(&mut opening)?;
    let text = opening.as_slice().chain(text);
    if let Some(columns) = Columns::find(&opening) {
        return Ok(List::IdTable(columns.read(text)?));
    }
    let mut card_list = CardList::default();
    read_lines(&mut BufReader::with_capacity(1 << 16, text), &mut card_list)?;
    if card_list.is_empty() { Err(Cause::NoCards) } else { Ok(List::Cards(card_list)) }
}

/// Parsing from memory is several times faster than from a stream, so lines are taken whole while each is a card.
fn read_lines(text: &mut dyn BufRead, card_list: &mut CardList) -> Result<(), Cause> {
    let mut line = Vec::new();
    for number in 1.. {
        line.clear();
        if text.take(MAX_LINE_BYTES).read_until(b'\n', &mut line)? == 0 {
            break;
        }
        let Some(&first) = line.trim_ascii_start().first() else { continue };
        if first == b'{'
            && let Ok(row) = serde_json::from_slice(&line)
        {
            add(row, card_list);
        } else {
            return read_stream(&mut line.chain(text), card_list).map_err(|error| Cause::json(error, number));
        }
    }
    Ok(())
}

/// Reads JSON values until the text ends.
fn read_stream(text: &mut dyn Read, card_list: &mut CardList) -> serde_json::Result<()> {
    let mut json = serde_json::Deserializer::from_reader(BufReader::new(text));
    loop {
        json.deserialize_any(TopLevel(card_list))?;
        match json.end() {
            // Another value follows.
            Err(error) if error.is_syntax() => {}
            end => return end,
        }
    }
}

fn add(mut row: CardRow, card_list: &mut CardList) {
    if let Some(Listed(rows)) = row.data.take() {
        for row in rows {
            add(row, card_list);
        }
    } else if let Some(printing) = row.into_printing() {
        card_list.add(printing);
    }
}

struct TopLevel<'a>(&'a mut CardList);

impl<'de> Visitor<'de> for TopLevel<'_> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("cards")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut rows: A) -> Result<(), A::Error> {
        while let Some(row) = rows.next_element()? {
            add(row, self.0);
        }
        Ok(())
    }

    fn visit_map<A: MapAccess<'de>>(self, fields: A) -> Result<(), A::Error> {
        add(CardRow::deserialize(de::value::MapAccessDeserializer::new(fields))?, self.0);
        Ok(())
    }
}
