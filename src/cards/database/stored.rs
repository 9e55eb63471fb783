//! The stored format, which is searched as it lies, so that opening it parses nothing.
//!
//! After [`MAGIC`] come little-endian `u32`s: the version, a CRC-32 of all that follows it, the lengths of three tables,
//! and the tables. Last is a heap of names, keys and cards (as JSON arrays), which the tables point into.
//!
//! That is one layer, and a whole file of version 1. A file with a table of Arena ids is of version 2: after the version
//! comes the length of the cards' layer, then that layer, then the table's.

use std::fmt;
use std::io::{self, Write};
use std::ops::Range;

use super::card_list::Contents;
use super::error::Cause;
use crate::replay::{CardSummary, CardText};

pub(super) const MAGIC: &[u8] = b"manalint cards\n\0";
/// Goes up with any change to the layout, or to how names are folded into keys.
const VERSION: u32 = 1;
const LAYERED_VERSION: u32 = 2;
const WORD: usize = 4;
const CHECKED_FROM: usize = MAGIC.len() + 2 * WORD;
/// The bytes in a row of each table.
const NAME_ROW: usize = 2 * WORD;
const KEY_ROW: usize = 4 * WORD;
const ID_ROW: usize = 3 * WORD;

/// The start and end of something in the heap.
type Span = [u32; 2];
type Text = Option<String>;
/// A card as it lies in the heap. [`record`] has the order of the texts.
type Record = (String, [Text; 9], Option<u32>, Vec<String>);

pub(super) struct Stored {
    bytes: Vec<u8>,
    /// Rows of a name's span.
    names: Range<usize>,
    /// Rows of a key's span and a card's, ordered by key.
    keys: Range<usize>,
    /// Rows of an id and a card's span, ordered by id.
    arena_ids: Range<usize>,
}

/// The layers of a file: its cards, and its table of Arena ids, which may be empty.
pub(super) fn read_layers(mut bytes: Vec<u8>) -> Result<(Stored, Stored), Cause> {
    const START: usize = MAGIC.len() + 2 * WORD;
    let [version, length] = words(bytes.get(MAGIC.len()..).unwrap_or_default());
    if version != LAYERED_VERSION {
        return Ok((Stored::new(bytes)?, Stored::default()));
    }
    let end = START.saturating_add(length as usize);
    if end > bytes.len() {
        return Err(Cause::Damaged);
    }
    let table = bytes.split_off(end);
    bytes.drain(..START);
    Ok((Stored::new(bytes)?, Stored::new(table)?))
}

pub(super) fn write_layers(cards: &Stored, table: &Stored, out: &mut impl Write) -> io::Result<()> {
    if table.arena_id_count() == 0 {
        return out.write_all(cards.bytes());
    }
    let length = u32::try_from(cards.bytes().len()).map_err(io::Error::other)?;
    for part in [MAGIC, &LAYERED_VERSION.to_le_bytes(), &length.to_le_bytes(), cards.bytes(), table.bytes()] {
        out.write_all(part)?;
    }
    Ok(())
}

impl Stored {
    pub fn new(bytes: Vec<u8>) -> Result<Self, Cause> {
        let header = bytes.strip_prefix(MAGIC).ok_or(Cause::Damaged)?;
        let [version, sum, lengths @ ..] = words::<5>(header);
        if version != VERSION && header.len() >= WORD {
            return Err(Cause::Version { found: version, supported: LAYERED_VERSION });
        }
        let [name_words, key_words, id_words] = lengths;
        let names = table_at(CHECKED_FROM + lengths.len() * WORD, name_words);
        let keys = table_at(names.end, key_words);
        let arena_ids = table_at(keys.end, id_words);
        if arena_ids.end > bytes.len() || bytes.get(CHECKED_FROM..).map(checksum) != Some(sum) {
            return Err(Cause::Damaged);
        }
        Ok(Self { bytes, names, keys, arena_ids })
    }

    pub fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    pub fn len(&self) -> usize {
        self.rows::<NAME_ROW>(&self.names).len()
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        let rows = self.rows::<NAME_ROW>(&self.names).iter();
        rows.filter_map(|row| str::from_utf8(self.heap(words(row))).ok())
    }

    pub fn by_key(&self, key: &str) -> Option<CardText> {
        let rows = self.rows::<KEY_ROW>(&self.keys);
        let found = rows.binary_search_by(|row| self.heap(words(row)).cmp(key.as_bytes())).ok()?;
        let [_, _, card @ ..] = words::<4>(rows.get(found)?);
        decode(self.heap(card))
    }

    pub fn by_arena_id(&self, id: u32) -> Option<CardText> {
        let rows = self.rows::<ID_ROW>(&self.arena_ids);
        let found = rows.binary_search_by_key(&[id], |row| words(row)).ok()?;
        let [_, card @ ..] = words::<3>(rows.get(found)?);
        decode(self.heap(card))
    }

    pub fn arena_id_count(&self) -> usize {
        self.rows::<ID_ROW>(&self.arena_ids).len()
    }

    pub fn arena_ids(&self) -> impl Iterator<Item = (u32, CardText)> {
        self.rows::<ID_ROW>(&self.arena_ids).iter().filter_map(|row| {
            let [id, card @ ..] = words::<3>(row);
            Some((id, decode(self.heap(card))?))
        })
    }

    fn rows<const BYTES: usize>(&self, table: &Range<usize>) -> &[[u8; BYTES]] {
        self.bytes.get(table.clone()).unwrap_or_default().as_chunks().0
    }

    fn heap(&self, [start, end]: Span) -> &[u8] {
        let heap = self.bytes.get(self.arena_ids.end..).unwrap_or_default();
        heap.get(start as usize..end as usize).unwrap_or_default()
    }
}

impl Default for Stored {
    fn default() -> Self {
        Self { bytes: with_header(&[0; 3 * WORD]), names: 0..0, keys: 0..0, arena_ids: 0..0 }
    }
}

impl fmt::Debug for Stored {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} cards", self.len())
    }
}

fn table_at(start: usize, words: u32) -> Range<usize> {
    start..start.saturating_add((words as usize).saturating_mul(WORD))
}

/// Gives the start and end of the bytes.
fn put(heap: &mut Vec<u8>, bytes: &[u8]) -> [usize; 2] {
    let start = heap.len();
    heap.extend_from_slice(bytes);
    [start, heap.len()]
}

pub(super) fn encode(contents: &Contents) -> Result<Vec<u8>, Cause> {
    let mut heap = Vec::new();
    let mut cards = Vec::new();
    for card in &contents.cards {
        cards.push(put(&mut heap, &record(card)));
    }
    let mut names = Vec::new();
    for &card in &contents.listed {
        names.extend(put(&mut heap, contents.cards[card].name.as_bytes()));
    }
    let mut keys = Vec::new();
    for (key, card) in &contents.keys {
        keys.extend(put(&mut heap, key.as_bytes()));
        keys.extend(cards[*card]);
    }
    let mut arena_ids = Vec::new();
    for (&id, &card) in &contents.arena_ids {
        arena_ids.push(id as usize);
        arena_ids.extend(cards[card]);
    }
    let tables = [names, keys, arena_ids];

    let mut checked = Vec::new();
    for word in tables.iter().map(Vec::len).chain(tables.iter().flatten().copied()) {
        checked.extend(u32::try_from(word).map_err(|_| Cause::TooLarge)?.to_le_bytes());
    }
    checked.append(&mut heap);
    Ok(with_header(&checked))
}

fn with_header(checked: &[u8]) -> Vec<u8> {
    [MAGIC, &VERSION.to_le_bytes(), &checksum(checked).to_le_bytes(), checked].concat()
}

fn record(card: &CardText) -> Vec<u8> {
    let CardText { name, cost, type_line, text, power, toughness, loyalty, oracle_id, summary } = card;
    let CardSummary { mana_value, color_identity, produced_mana, keywords } = summary;
    let texts = [cost, type_line, text, power, toughness, loyalty, oracle_id, color_identity, produced_mana];
    serde_json::to_vec(&(name, texts, mana_value, keywords)).unwrap_or_default()
}

fn decode(record: &[u8]) -> Option<CardText> {
    let (name, texts, mana_value, keywords): Record = serde_json::from_slice(record).ok()?;
    let [cost, type_line, text, power, toughness, loyalty, oracle_id, color_identity, produced_mana] = texts;
    let summary = CardSummary { mana_value, color_identity, produced_mana, keywords };
    Some(CardText { name, cost, type_line, text, power, toughness, loyalty, oracle_id, summary })
}

/// The first words of `bytes`, and zeros past its end.
fn words<const COUNT: usize>(bytes: &[u8]) -> [u32; COUNT] {
    std::array::from_fn(|index| bytes.as_chunks().0.get(index).map_or(0, |word| u32::from_le_bytes(*word)))
}

fn checksum(bytes: &[u8]) -> u32 {
    let mut crc = flate2::Crc::new();
    crc.update(bytes);
    crc.sum()
}
