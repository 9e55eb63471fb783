//! Files as people save them: compressed or not, in any usual encoding.

use std::io::{self, Read, Write};

use base64::Engine;
use base64::engine::general_purpose::{STANDARD, STANDARD_NO_PAD};
use flate2::Compression;
use flate2::read::MultiGzDecoder;
use flate2::write::GzEncoder;

use super::{Limits, SourceError};

const BASE64_OF_GZIP: &[u8] = b"H4sI";
const BYTE_ORDER_MARK: char = '\u{feff}';

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
enum Packing {
    #[default]
    Plain,
    Gzip,
    Base64Gzip,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
enum Charset {
    #[default]
    Utf8,
    Utf16Le,
    Utf16Be,
    Windows1252,
}

/// How a text was stored, so that it can be stored that way again.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Encoding {
    packing: Packing,
    charset: Charset,
    has_byte_order_mark: bool,
    /// Some bytes were lost in reading, so writing the text back would lose them for good.
    pub lossy: bool,
}

pub fn is_gzip(bytes: &[u8]) -> bool {
    bytes.starts_with(&[0x1f, 0x8b])
}

/// Reads everything, unless it is more than the limit on a file's size.
pub fn read_limited(reader: impl Read, expected: u64, limits: &Limits) -> Result<Vec<u8>, SourceError> {
    let too_large = SourceError::Limit { key: "file-bytes", most: limits.file_bytes };
    if expected > limits.file_bytes {
        return Err(too_large);
    }
    let mut bytes = Vec::with_capacity(usize::try_from(expected).unwrap_or(0).saturating_add(1));
    reader.take(limits.file_bytes.saturating_add(1)).read_to_end(&mut bytes)?;
    if bytes.len() as u64 > limits.file_bytes { Err(too_large) } else { Ok(bytes) }
}

/// The text in some bytes. An archive that is cut off gives the text that it has.
pub fn decode(mut bytes: Vec<u8>, limits: &Limits) -> Result<(String, Encoding), SourceError> {
    let mut encoding = Encoding::default();
    if is_gzip(&bytes) {
        encoding.packing = Packing::Gzip;
        bytes = gunzip(&bytes, limits, &mut encoding)?;
    }
    let text = to_text(bytes, &mut encoding);
    if encoding.packing != Packing::Plain || !text.trim_start().as_bytes().starts_with(BASE64_OF_GZIP) {
        return Ok((text, encoding));
    }
    let mut encoding = Encoding { packing: Packing::Base64Gzip, ..Encoding::default() };
    let bytes = gunzip(&from_base64(&text)?, limits, &mut encoding)?;
    Ok((to_text(bytes, &mut encoding), encoding))
}

fn from_base64(text: &str) -> Result<Vec<u8>, SourceError> {
    let mut digits: Vec<u8> = text.bytes().filter(|byte| !byte.is_ascii_whitespace() && *byte != b'=').collect();
    if let Ok(bytes) = STANDARD_NO_PAD.decode(&digits) {
        return Ok(bytes);
    }
    // It may be cut off within a group of four.
    digits.truncate(digits.len() / 4 * 4);
    STANDARD_NO_PAD.decode(&digits).map_err(|error| SourceError::Damaged(format!("its base64 is damaged: {error}")))
}

fn gunzip(packed: &[u8], limits: &Limits, encoding: &mut Encoding) -> Result<Vec<u8>, SourceError> {
    let stated_size = packed.last_chunk().map_or(0, |size| u32::from_le_bytes(*size) as usize);
    // The archive's own word on its size is believed only so far.
    let likely_size = stated_size.min(packed.len().saturating_mul(64)).min(32 << 20);
    let mut bytes = Vec::with_capacity(likely_size + 1);
    match MultiGzDecoder::new(packed).take(limits.unpacked_bytes.saturating_add(1)).read_to_end(&mut bytes) {
        Ok(_) => {}
        Err(error) if error.kind() == io::ErrorKind::UnexpectedEof && !bytes.is_empty() => encoding.lossy = true,
        Err(error) => return Err(SourceError::Damaged(format!("its gzip data is damaged or cut off: {error}"))),
    }
    SourceError::check("unpacked-bytes", bytes.len(), limits.unpacked_bytes)?;
    Ok(bytes)
}

fn to_text(bytes: Vec<u8>, encoding: &mut Encoding) -> String {
    // With no byte-order mark, UTF-16 shows in the zero half of its first ASCII characters.
    let (charset, decoder) = match bytes.as_slice() {
        [0xff, 0xfe, ..] | [1..=255, 0] | [1..=255, 0, _, 0, ..] => (Charset::Utf16Le, encoding_rs::UTF_16LE),
        [0xfe, 0xff, ..] | [0, 1..=255] | [0, 1..=255, 0, ..] => (Charset::Utf16Be, encoding_rs::UTF_16BE),
        _ => (Charset::Utf8, encoding_rs::UTF_8),
    };
    encoding.charset = charset;
    let mut text = if charset == Charset::Utf8 {
        String::from_utf8(bytes).unwrap_or_else(|error| not_utf8(&error, encoding))
    } else {
        let (text, lossy) = decoder.decode_without_bom_handling(&bytes);
        encoding.lossy |= lossy;
        text.into_owned()
    };
    if text.starts_with(BYTE_ORDER_MARK) {
        encoding.has_byte_order_mark = true;
        text.remove(0);
    }
    text
}

/// UTF-8 with a damaged or cut character stays UTF-8; anything else is taken for Windows-1252.
fn not_utf8(error: &std::string::FromUtf8Error, encoding: &mut Encoding) -> String {
    let bytes = error.as_bytes();
    if bytes.utf8_chunks().next().is_some_and(|chunk| !chunk.valid().is_ascii()) {
        encoding.lossy = true;
        return String::from_utf8_lossy(bytes).into_owned();
    }
    encoding.charset = Charset::Windows1252;
    encoding_rs::WINDOWS_1252.decode_without_bom_handling(bytes).0.into_owned()
}

impl Encoding {
    /// Plain UTF-8, gzipped.
    pub fn gzip() -> Self {
        Self { packing: Packing::Gzip, ..Self::default() }
    }

    /// The bytes that store `text` as the original was stored.
    pub fn encode(&self, text: &str) -> io::Result<Vec<u8>> {
        let marked = if self.has_byte_order_mark { format!("{BYTE_ORDER_MARK}{text}") } else { text.to_owned() };
        let bytes = match self.charset {
            Charset::Utf8 => marked.into_bytes(),
            Charset::Utf16Le => marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
            Charset::Utf16Be => marked.encode_utf16().flat_map(u16::to_be_bytes).collect(),
            Charset::Windows1252 => match encoding_rs::WINDOWS_1252.encode(text) {
                (bytes, _, false) => bytes.into_owned(),
                _ => return Err(io::Error::other("the new text has characters that Windows-1252 lacks")),
            },
        };
        if self.packing == Packing::Plain {
            return Ok(bytes);
        }
        let mut packer = GzEncoder::new(Vec::new(), Compression::default());
        packer.write_all(&bytes)?;
        let packed = packer.finish()?;
        Ok(if self.packing == Packing::Gzip { packed } else { STANDARD.encode(packed).into_bytes() })
    }
}
