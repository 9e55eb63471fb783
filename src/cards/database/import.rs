//! Streams a downloaded card list, of hundreds of megabytes perhaps, into a catalog.

use std::fmt;
use std::io::{BufRead, BufReader, Read};

use encoding_rs_io::DecodeReaderBytesBuilder;
use flate2::bufread::MultiGzDecoder;
use serde::de::{self, Deserialize, Deserializer, IgnoredAny, MapAccess, SeqAccess, Visitor};

use super::catalog::Catalog;
use super::error::Cause;
use super::id_table::{Columns, Rows};
use super::rows::Row;

const GZIP: &[u8] = b"\x1f\x8b";
const ARCHIVES: [(&[u8], &str); 3] = [(b"PK\x03\x04", "zip"), (b"\xfd7zXZ", "xz"), (b"BZh", "bzip2")];
/// Far more than one card takes. A longer line is a whole minified file.
const MAX_LINE_BYTES: u64 = 1 << 20;

/// Enough to hold a table's headings.
const OPENING_BYTES: u64 = 4096;

pub(super) enum List {
    Cards(Catalog),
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
    let mut catalog = Catalog::default();
    read_lines(&mut BufReader::with_capacity(1 << 16, text), &mut catalog)?;
    if catalog.is_empty() { Err(Cause::NoCards) } else { Ok(List::Cards(catalog)) }
}

/// Parsing from memory is several times faster than from a stream, so lines are taken whole while each is a card.
fn read_lines(text: &mut dyn BufRead, catalog: &mut Catalog) -> Result<(), Cause> {
    let mut line = Vec::new();
    for number in 1.. {
        line.clear();
        if text.take(MAX_LINE_BYTES).read_until(b'\n', &mut line)? == 0 {
            break;
        }
        let start = line.trim_ascii_start().first();
        match start.map(|&start| serde_json::from_slice(&line).ok().filter(|_| start == b'{')) {
            None => {}
            Some(Some(row)) => add(row, catalog),
            Some(None) => {
                return read_stream(&mut line.chain(text), catalog).map_err(|error| Cause::json(error, number));
            }
        }
    }
    Ok(())
}

fn read_stream(text: &mut dyn Read, catalog: &mut Catalog) -> serde_json::Result<()> {
    let mut json = serde_json::Deserializer::from_reader(BufReader::new(text));
    loop {
        json.deserialize_any(TopLevel(catalog))?;
        match json.end() {
            Err(error) if error.is_syntax() => {}
            end => return end,
        }
    }
}

fn add(mut row: Row, catalog: &mut Catalog) {
    match row.data.take() {
        Some(Listed(rows)) => rows.into_iter().for_each(|row| add(row, catalog)),
        None => row.into_printing().into_iter().for_each(|printing| catalog.add(printing)),
    }
}

struct TopLevel<'a>(&'a mut Catalog);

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
        Row::deserialize(de::value::MapAccessDeserializer::new(fields)).map(|row| add(row, self.0))
    }
}

/// The `data` of a page of Scryfall's search results (a list) or of an MTGJSON file (the faces of each name).
#[derive(Debug)]
pub(super) struct Listed(Vec<Row>);

impl<'de> Deserialize<'de> for Listed {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(Listed(Vec::new()))
    }
}

impl<'de> Visitor<'de> for Listed {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("cards")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, rows: A) -> Result<Self, A::Error> {
        Vec::deserialize(de::value::SeqAccessDeserializer::new(rows)).map(Self)
    }

    fn visit_map<A: MapAccess<'de>>(mut self, mut names: A) -> Result<Self, A::Error> {
        while let Some((IgnoredAny, faces)) = names.next_entry()? {
            self.0.extend(Row::from_atomic_faces(faces));
        }
        Ok(self)
    }
}
