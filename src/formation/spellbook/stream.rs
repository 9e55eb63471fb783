//! Takes an export apart as it is read. Today's is over half a gigabyte.

use std::cell::Cell;
use std::fmt;
use std::io::{self, BufRead, BufReader, Read};

use encoding_rs_io::DecodeReaderBytesBuilder;
use flate2::bufread::MultiGzDecoder;
use serde::de::{self, DeserializeSeed, Deserializer, IgnoredAny, MapAccess, SeqAccess, Visitor};

use super::{SOURCE, Variant};
use crate::source::{Limits, SourceError, is_gzip};

/// The limit `unpacked-bytes` applies to each combo, since only one is in memory at a time.
pub(super) fn each_variant(
    mut export: impl BufRead,
    limits: &Limits,
    mut visit: impl FnMut(Variant) -> Result<(), String>,
) -> Result<(), String> {
    let is_packed = export.fill_buf().is_ok_and(is_gzip);
    let bytes: Box<dyn Read> = if is_packed { Box::new(MultiGzDecoder::new(export)) } else { Box::new(export) };
    let text = DecodeReaderBytesBuilder::new().utf8_passthru(true).strip_bom(true).build(bytes);
    let since_last_combo = Cell::new(0);
    let text = Limited { text, bytes_read: &since_last_combo, most: limits.unpacked_bytes };
    let mut json = serde_json::Deserializer::from_reader(BufReader::with_capacity(1 << 16, text));
    let mut refusal = None;
    let mut goes_on = |variant| {
        since_last_combo.set(0);
        refusal = visit(variant).err();
        refusal.is_none()
    };
    let read = Variants(&mut goes_on).deserialize(&mut json).and_then(|()| json.end());
    match (refusal, read) {
        (Some(refusal), _) => Err(refusal),
        (None, Ok(())) => Ok(()),
        (None, Err(error)) => Err(explain(error)),
    }
}

fn explain(error: serde_json::Error) -> String {
    if error.is_eof() || error.io_error_kind() == Some(io::ErrorKind::UnexpectedEof) {
        return "it stops short, as an interrupted download does".to_owned();
    }
    if error.is_io() {
        return io::Error::from(error).to_string();
    }
    format!("it is not a {SOURCE} export: {error}")
}

struct Limited<'a, R> {
    text: R,
    bytes_read: &'a Cell<u64>,
    most: u64,
}

impl<R: Read> Read for Limited<'_, R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.bytes_read.get() > self.most {
            return Err(io::Error::other(SourceError::Limit { key: "unpacked-bytes", most: self.most }));
        }
        let count = self.text.read(buffer)?;
        self.bytes_read.set(self.bytes_read.get() + count as u64);
        Ok(count)
    }
}

/// A list of combos, alone or under a key. Each goes to the function, which says whether to go on.
struct Variants<'a>(&'a mut dyn FnMut(Variant) -> bool);

impl<'de> DeserializeSeed<'de> for Variants<'_> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        deserializer.deserialize_any(self)
    }
}

impl<'de> Visitor<'de> for Variants<'_> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a list of combos")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<(), A::Error> {
        while let Some(variant) = list.next_element()? {
            if !(self.0)(variant) {
                return Err(de::Error::custom("stopped"));
            }
        }
        Ok(())
    }

    /// The bulk file has `variants`, and a page of the API has `results`.
    fn visit_map<A: MapAccess<'de>>(self, mut fields: A) -> Result<(), A::Error> {
        let mut has_list = false;
        while let Some(key) = fields.next_key::<String>()? {
            if key == "variants" || key == "results" {
                fields.next_value_seed(Variants(self.0))?;
                has_list = true;
            } else {
                fields.next_value::<IgnoredAny>()?;
            }
        }
        if has_list { Ok(()) } else { Err(de::Error::missing_field("variants")) }
    }
}
