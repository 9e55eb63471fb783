//! Tells from its first bytes whether an input is an Arena log, and opens one as text.

use std::fs::File;
use std::io::{self, BufRead, BufReader, Read};
use std::path::Path;

use encoding_rs_io::DecodeReaderBytesBuilder;
use flate2::bufread::MultiGzDecoder;

use crate::formats::arena;
use crate::source::is_gzip;

/// How much is looked at, in turn. Most inputs show at once what they are, but a log may open with pages of noise.
const HEAD_BYTES: [u64; 4] = [8 << 10, 64 << 10, 512 << 10, 4 << 20];
const BUFFER_BYTES: usize = 128 << 10;

/// Whether the input is a log, plain or gzipped. `head` has what was read of it before, and gains what is read here.
pub(super) fn is_log(head: &mut Vec<u8>, mut rest: impl Read) -> io::Result<bool> {
    for size in HEAD_BYTES {
        let wanted = size.saturating_sub(head.len() as u64);
        let length = rest.by_ref().take(wanted).read_to_end(head)?;
        let mut text = Vec::new();
        // An archive's head ends in mid-stream, so an error is to be expected. What came before it is enough.
        drop(as_text(head.as_slice()).take(size).read_to_end(&mut text));
        if let Some(is_log) = arena::is_log(&text) {
            return Ok(is_log);
        }
        let has_seen_all = (length as u64) < wanted && (text.len() as u64) < size;
        if has_seen_all {
            break;
        }
    }
    Ok(false)
}

/// False for a pipe, which can be read only once.
pub(super) fn is_log_file(path: &Path) -> bool {
    path.is_file() && File::open(path).and_then(|file| is_log(&mut Vec::new(), file)).unwrap_or(false)
}

/// A log as UTF-8, however it was packed and saved.
pub(super) fn as_text<'a>(bytes: impl Read + 'a) -> Box<dyn BufRead + 'a> {
    let mut reader = buffered(bytes);
    if reader.fill_buf().is_ok_and(is_gzip) {
        reader = buffered(MultiGzDecoder::new(reader));
    }
    let encoding = match reader.fill_buf() {
        Ok([0xff, 0xfe, ..] | [1..=255, 0, ..]) => encoding_rs::UTF_16LE,
        Ok([0xfe, 0xff, ..] | [0, 1..=255, ..]) => encoding_rs::UTF_16BE,
        _ => return reader,
    };
    buffered(DecodeReaderBytesBuilder::new().encoding(Some(encoding)).build(reader))
}

fn buffered<'a>(bytes: impl Read + 'a) -> Box<dyn BufRead + 'a> {
    Box::new(BufReader::with_capacity(BUFFER_BYTES, bytes))
}
