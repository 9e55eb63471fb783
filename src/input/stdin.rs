//! A stream holds one file, an Arena log, or JSON Lines: a replay on each line.

use std::io::{self, BufRead, BufReader, Read};

use serde::de::IgnoredAny;

use super::log::LogOptions;
use super::sniff::is_log;
use super::sources::{Content, Source};
use crate::formats::arena;
use crate::source::{Limits, SourceError, is_gzip, read_limited};

type Stream = Box<dyn BufRead + Send>;
type Line = Result<Vec<u8>, SourceError>;

const STDIN: &str = "<stdin>";

pub(super) fn read_stdin(
    named: bool,
    may_be_empty: bool,
    logs: LogOptions,
    limits: Limits,
) -> Box<dyn Iterator<Item = Source> + Send> {
    let mut stdin = BufReader::new(io::stdin());
    if may_be_empty && stdin.fill_buf().is_ok_and(<[u8]>::is_empty) {
        return Box::new(std::iter::empty());
    }
    let mut head = Vec::new();
    let is_log = if logs.forced { Ok(true) } else { stream_is_log(&mut head, &mut stdin, &limits) };
    let bytes = io::Cursor::new(head).chain(stdin);
    let content = match is_log {
        Ok(true) => Content::Log(Box::new(bytes)),
        Ok(false) => return split_stream(STDIN.to_owned(), bytes, named, limits),
        Err(error) => Content::Whole(Err(error.into())),
    };
    Box::new(std::iter::once(Source::streamed(STDIN, None, named, content)))
}

/// Of JSON Lines only the first is waited for, since more of a stream of replays may be slow to come.
fn stream_is_log(head: &mut Vec<u8>, stream: &mut impl BufRead, limits: &Limits) -> io::Result<bool> {
    if stream.fill_buf()?.starts_with(b"{") {
        stream.by_ref().take(limits.file_bytes).read_until(b'\n', head)?;
        if let Some(is_log) = arena::is_log(head) {
            return Ok(is_log);
        }
        if head.trim_ascii_end().ends_with(b"}") {
            return Ok(false);
        }
    }
    is_log(head, stream)
}

/// Each of the JSON Lines is named `NAME:LINE`.
pub(super) fn split_stream(
    name: String,
    mut reader: impl BufRead + Send + 'static,
    named: bool,
    limits: Limits,
) -> Box<dyn Iterator<Item = Source> + Send> {
    let file_name = name.clone();
    let source = move |line, content| Source::streamed(&file_name, line, named, Content::Whole(content));
    let is_packed = name != STDIN && reader.fill_buf().is_ok_and(is_gzip);
    let mut reader: Stream = if is_packed {
        Box::new(BufReader::new(flate2::bufread::MultiGzDecoder::new(reader)))
    } else {
        Box::new(reader)
    };
    let first = match read_line(&mut reader, &limits) {
        Ok(first) => first,
        Err(error) => return Box::new(std::iter::once(source(None, Err(error)))),
    };
    let mut head = vec![Ok(first)];
    if name == STDIN && !is_json_lines(&mut head, &mut reader, &limits) {
        let head = head.into_iter().collect::<Result<Vec<_>, _>>();
        let whole = head.and_then(|lines| read_limited(lines.concat().as_slice().chain(reader), 0, &limits));
        return Box::new(std::iter::once(source(None, whole)));
    }
    let mut has_failed = false;
    let rest = std::iter::from_fn(move || {
        let line = (!has_failed).then(|| read_line(&mut reader, &limits))?;
        has_failed = matches!(line, Err(SourceError::Io(_)));
        (!line.as_ref().is_ok_and(Vec::is_empty)).then_some(line)
    });
    let lines = head.into_iter().chain(rest).enumerate();
    let filled = lines.filter(|(_, line)| !line.as_ref().is_ok_and(|line| line.trim_ascii().is_empty()));
    Box::new(filled.map(move |(index, line)| source(Some(index + 1), line)))
}

/// Told by the first two lines, either of which may be broken. The second is added to `head` if it had to be read.
fn is_json_lines(head: &mut Vec<Line>, reader: &mut Stream, limits: &Limits) -> bool {
    let first = head.first().and_then(|line| line.as_deref().ok()).unwrap_or_default();
    let first = first.strip_prefix("\u{feff}".as_bytes()).unwrap_or(first).trim_ascii();
    let is_braced = |line: &[u8]| line.starts_with(b"{") && line.ends_with(b"}");
    let Some(&next) = reader.fill_buf().ok().and_then(|rest| rest.trim_ascii_start().first()) else { return false };
    if is_braced(first) {
        return next == b'{' || (next != b'/' && serde_json::from_slice::<IgnoredAny>(first).is_ok());
    }
    // A comment may stand before a file that is on one line.
    if next != b'{' || first.is_empty() || first.starts_with(b"/") {
        return false;
    }
    let second = read_line(reader, limits);
    let names_format = |line: &[u8]| memchr::memmem::find(line, b"\"format\"").is_some();
    let is_document = second.as_ref().is_ok_and(|line| is_braced(line.trim_ascii_end()) && names_format(line));
    head.push(second);
    is_document
}

/// A line past the limit is skipped and refused, so the lines after it are still read.
fn read_line(reader: &mut Stream, limits: &Limits) -> Line {
    let mut line = Vec::new();
    reader.by_ref().take(limits.file_bytes.saturating_add(1)).read_until(b'\n', &mut line)?;
    let checked = SourceError::check("file-bytes", line.len(), limits.file_bytes);
    if checked.is_err() && !line.ends_with(b"\n") {
        reader.by_ref().take(limits.file_bytes.saturating_mul(8)).skip_until(b'\n')?;
    }
    checked.map(|()| line)
}
