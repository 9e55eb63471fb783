//! A stream holds one file, an Arena log, or JSON Lines: a replay on each line.

use std::collections::VecDeque;
use std::io::{self, BufRead, BufReader, Read};

use flate2::bufread::MultiGzDecoder;
use serde::de::IgnoredAny;

use super::log::LogOptions;
use super::sniff::is_log;
use super::source::{Content, Source};
use crate::formats::arena;
use crate::source::{Limits, SourceError, is_gzip, read_limited};

pub(super) type SourceIter = Box<dyn Iterator<Item = Source> + Send>;
type Line = Result<Vec<u8>, SourceError>;

const STDIN: &str = "<stdin>";

pub(super) fn only(source: Source) -> SourceIter {
    Box::new(std::iter::once(source))
}

pub(super) fn read_stdin(named: bool, may_be_empty: bool, logs: LogOptions, limits: Limits) -> SourceIter {
    let mut stdin = BufReader::new(io::stdin());
    if may_be_empty && stdin.fill_buf().is_ok_and(<[u8]>::is_empty) {
        return Box::new(std::iter::empty());
    }
    let mut head = Vec::new();
    let is_log = if logs.forced { Ok(true) } else { stream_is_log(&mut head, &mut stdin, &limits) };
    let bytes = io::Cursor::new(head).chain(stdin);
    let content = match is_log {
        Ok(true) => Content::Log(Box::new(bytes)),
        Ok(false) => match JsonLines::open(STDIN, Box::new(bytes), named, limits) {
            Ok(mut lines) => {
                if lines.are_separate_files() {
                    return Box::new(lines);
                }
                lines.into_whole().into()
            }
            Err(error) => Content::Unreadable(error),
        },
        Err(error) => Content::Unreadable(error.into()),
    };
    only(Source::streamed(STDIN, None, named, content))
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

/// For a file whose ending says that it is JSON Lines. It may be gzipped.
pub(super) fn read_json_lines(
    name: String,
    mut file: impl BufRead + Send + 'static,
    named: bool,
    limits: Limits,
) -> SourceIter {
    let is_packed = file.fill_buf().is_ok_and(is_gzip);
    let reader: Box<dyn BufRead + Send> =
        if is_packed { Box::new(BufReader::new(MultiGzDecoder::new(file))) } else { Box::new(file) };
    match JsonLines::open(&name, reader, named, limits) {
        Ok(lines) => Box::new(lines),
        Err(error) => only(Source::streamed(&name, None, named, Content::Unreadable(error))),
    }
}

/// Gives a source, named `NAME:LINE`, for each line that is not blank.
struct JsonLines {
    name: String,
    named: bool,
    limits: Limits,
    reader: Box<dyn BufRead + Send>,
    /// Lines that were read ahead.
    waiting: VecDeque<Line>,
    line_number: usize,
    has_failed: bool,
}

impl JsonLines {
    /// Reads the first line. If that fails, so does the whole stream.
    fn open(name: &str, reader: Box<dyn BufRead + Send>, named: bool, limits: Limits) -> Result<Self, SourceError> {
        let waiting = VecDeque::new();
        let mut lines =
            Self { name: name.to_owned(), named, limits, reader, waiting, line_number: 0, has_failed: false };
        let first = lines.read_line()?;
        lines.waiting.push_back(Ok(first));
        Ok(lines)
    }

    /// Told by the first two lines, either of which may be broken.
    fn are_separate_files(&mut self) -> bool {
        let Some(Ok(first)) = self.waiting.front() else { return false };
        let first = first.strip_prefix("\u{feff}".as_bytes()).unwrap_or(first).trim_ascii();
        let Ok(rest) = self.reader.fill_buf() else { return false };
        let Some(&next) = rest.trim_ascii_start().first() else { return false };
        if is_braced(first) {
            return next == b'{' || (next != b'/' && serde_json::from_slice::<IgnoredAny>(first).is_ok());
        }
        // A comment may stand before a file that is on one line.
        if next != b'{' || first.is_empty() || first.starts_with(b"/") {
            return false;
        }
        let second = self.read_line();
        let is_replay = second.as_ref().is_ok_and(|line| is_braced(line.trim_ascii_end()) && names_format(line));
        self.waiting.push_back(second);
        is_replay
    }

    /// All of the stream as one file.
    fn into_whole(self) -> Result<Vec<u8>, SourceError> {
        let mut head = Vec::new();
        for line in self.waiting {
            head.extend(line?);
        }
        read_limited(head.as_slice().chain(self.reader), 0, &self.limits)
    }

    /// Empty at the end. A line past the limit is skipped and refused, so the lines after it are still read.
    fn read_line(&mut self) -> Line {
        /// An endless line must not hold the run up for ever.
        const MOST_LIMITS_SKIPPED: u64 = 8;
        let most = self.limits.file_bytes;
        let mut line = Vec::new();
        self.reader.by_ref().take(most.saturating_add(1)).read_until(b'\n', &mut line)?;
        if line.len() as u64 > most && !line.ends_with(b"\n") {
            self.reader.by_ref().take(most.saturating_mul(MOST_LIMITS_SKIPPED)).skip_until(b'\n')?;
        }
        SourceError::check("file-bytes", line.len(), most)?;
        Ok(line)
    }
}

impl Iterator for JsonLines {
    type Item = Source;

    fn next(&mut self) -> Option<Source> {
        while !self.has_failed {
            let line = self.waiting.pop_front().unwrap_or_else(|| self.read_line());
            self.line_number += 1;
            self.has_failed = matches!(line, Err(SourceError::Io(_)));
            match &line {
                Ok(line) if line.is_empty() => break,
                Ok(line) if line.trim_ascii().is_empty() => {}
                _ => return Some(Source::streamed(&self.name, Some(self.line_number), self.named, line.into())),
            }
        }
        None
    }
}

fn is_braced(line: &[u8]) -> bool {
    line.starts_with(b"{") && line.ends_with(b"}")
}

fn names_format(line: &[u8]) -> bool {
    memchr::memmem::find(line, b"\"format\"").is_some()
}
