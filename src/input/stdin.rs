//! A stream holds one file, or JSON Lines: a replay on each line.

use std::io::{BufRead, BufReader, Read};

use super::sources::{Content, Source};
use crate::source::{Limits, SourceError, is_gzip, read_limited};

type Stream = Box<dyn BufRead + Send>;

/// It is JSON Lines if its first line is a whole object and another line follows. Each is then named `NAME:LINE`.
pub(super) fn split_stream(
    name: String,
    mut reader: impl BufRead + Send + 'static,
    named: bool,
    limits: Limits,
) -> Box<dyn Iterator<Item = Source> + Send> {
    let source =
        move |name: String, content| Source { name, path: None, named, content: Some(Content::Whole(content)) };
    let is_packed = name != "<stdin>" && reader.fill_buf().is_ok_and(is_gzip);
    let mut reader: Stream = if is_packed {
        Box::new(BufReader::new(flate2::bufread::MultiGzDecoder::new(reader)))
    } else {
        Box::new(reader)
    };
    let first = match read_line(&mut reader, &limits) {
        Ok(first) => first,
        Err(error) => return Box::new(std::iter::once(source(name, Err(error)))),
    };
    let bare = first.strip_prefix("\u{feff}".as_bytes()).unwrap_or(&first).trim_ascii();
    let is_object = bare.starts_with(b"{") && bare.ends_with(b"}");
    let next_is_object = || reader.fill_buf().is_ok_and(|rest| rest.trim_ascii_start().starts_with(b"{"));
    if !(name != "<stdin>" || (is_object && { next_is_object }())) {
        return Box::new(std::iter::once(source(name, read_limited(first.as_slice().chain(reader), 0, &limits))));
    }
    let mut has_failed = false;
    let rest = std::iter::from_fn(move || {
        let line = (!has_failed).then(|| read_line(&mut reader, &limits))?;
        has_failed = matches!(line, Err(SourceError::Io(_)));
        (!line.as_ref().is_ok_and(Vec::is_empty)).then_some(line)
    });
    let lines = std::iter::once(Ok(first)).chain(rest).enumerate();
    let filled = lines.filter(|(_, line)| !line.as_ref().is_ok_and(|line| line.trim_ascii().is_empty()));
    Box::new(filled.map(move |(index, line)| source(format!("{name}:{}", index + 1), line)))
}

/// A line past the limit is skipped and refused, so the lines after it are still read.
fn read_line(reader: &mut Stream, limits: &Limits) -> Result<Vec<u8>, SourceError> {
    let mut line = Vec::new();
    reader.by_ref().take(limits.file_bytes.saturating_add(1)).read_until(b'\n', &mut line)?;
    let checked = SourceError::check("file-bytes", line.len(), limits.file_bytes);
    if checked.is_err() && !line.ends_with(b"\n") {
        reader.by_ref().take(limits.file_bytes.saturating_mul(8)).skip_until(b'\n')?;
    }
    checked.map(|()| line)
}
