//! Picks the few entries that matter out of a log's lines, without parsing the rest.
//!
//! An entry is JSON that starts anywhere on a line, and goes on over the lines that are indented under that one. What
//! stands before it differs from year to year and is missing from an extract, so entries are told by their content.

use std::io::{self, BufRead, Read};
use std::sync::LazyLock;

use memchr::memchr;
use memchr::memmem::Finder;

use crate::source::Position;

/// Longer entries are cut here, so memory stays bounded. Only a whole log saved as one JSON value comes near it.
const LONGEST_ENTRY: usize = 64 << 20;
/// A call to the lobby server names itself within this many bytes.
const CALL_HEAD: usize = 200;

static MATCH_WORDS: LazyLock<[Finder; 6]> = LazyLock::new(|| {
    [
        "\"greToClient",
        "\"gameStateMessage\"",
        "\"gameRoomInfo\"",
        "\"GREMessageType_",
        "\"GameStateType_",
        "ubmitDeckResp\"",
    ]
    .map(Finder::new)
});
static DECK_CALLS: LazyLock<[Finder; 4]> = LazyLock::new(|| {
    ["==> EventSetDeck", "==> Event_SetDeck", "==> Event.DeckSubmit", "\"method\": \"Event.DeckSubmit"].map(Finder::new)
});

pub(super) enum LogEntry<'a> {
    /// JSON to or from the match server: one value or several.
    Match {
        json: &'a [u8],
        start: Position,
    },
    /// JSON that names the deck chosen for an event.
    DeckChoice(&'a [u8]),
    DetailedLogs {
        enabled: bool,
    },
    Other,
}

pub(super) struct Lines<R> {
    reader: R,
    entry: Vec<u8>,
    /// A line that was read to see whether the entry goes on, and that begins the next one.
    next_line: Vec<u8>,
    lines_read: usize,
}

impl<R: BufRead> Lines<R> {
    pub fn new(reader: R) -> Self {
        Self { reader, entry: Vec::new(), next_line: Vec::new(), lines_read: 0 }
    }

    /// None at the end of the log.
    pub fn next_entry(&mut self) -> io::Result<Option<LogEntry<'_>>> {
        if self.next_line.is_empty() && !self.read_line()? {
            return Ok(None);
        }
        std::mem::swap(&mut self.entry, &mut self.next_line);
        self.next_line.clear();
        let line = self.lines_read;
        let text = without_prefix(&self.entry).trim_ascii();
        if text.starts_with(b"#") || text.starts_with(b"//") {
            return Ok(Some(LogEntry::Other));
        }
        if let Some(setting) = text.strip_prefix(b"DETAILED LOGS: ") {
            return Ok(Some(LogEntry::DetailedLogs { enabled: setting.starts_with(b"ENABLED") }));
        }
        let Some(json_start) = memchr(b'{', &self.entry) else { return Ok(Some(LogEntry::Other)) };
        if !text.ends_with(b"}") && !text.ends_with(b"]") {
            self.append_indented_lines()?;
        }
        Ok(Some(classify(&self.entry, json_start, line)))
    }

    /// Reads into `next_line`. False at the end of the log.
    fn read_line(&mut self) -> io::Result<bool> {
        let length = (&mut self.reader).take(LONGEST_ENTRY as u64).read_until(b'\n', &mut self.next_line)?;
        if length == LONGEST_ENTRY && !self.next_line.ends_with(b"\n") {
            self.reader.skip_until(b'\n')?;
        }
        self.lines_read += 1;
        Ok(length > 0)
    }

    fn append_indented_lines(&mut self) -> io::Result<()> {
        let margin = indentation(&self.entry);
        while self.read_line()? {
            let text = self.next_line.trim_ascii();
            let is_inside = text.is_empty() || indentation(&self.next_line) > margin;
            let closes = !is_inside && matches!(text.first(), Some(b'}' | b']'));
            if !is_inside && !closes {
                break;
            }
            let opens_another = text.ends_with(b"{");
            if self.entry.len() < LONGEST_ENTRY {
                self.entry.extend_from_slice(&self.next_line);
            }
            self.next_line.clear();
            if closes && !opens_another {
                break;
            }
        }
        Ok(())
    }
}

/// A line without its byte-order mark, and without the `[frame number] ` that archive logs put first.
pub(super) fn without_prefix(line: &[u8]) -> &[u8] {
    let line = without_byte_order_mark(line);
    let Some(inside) = line.strip_prefix(b"[") else { return line };
    let digits = inside.iter().take_while(|byte| byte.is_ascii_digit()).count();
    inside[digits..].strip_prefix(b"] ").unwrap_or(line)
}

fn indentation(line: &[u8]) -> usize {
    line.iter().take_while(|byte| matches!(byte, b' ' | b'\t')).count()
}

fn without_byte_order_mark(line: &[u8]) -> &[u8] {
    line.strip_prefix("\u{feff}".as_bytes()).unwrap_or(line)
}

fn classify(entry: &[u8], json_start: usize, line: usize) -> LogEntry<'_> {
    let (header, json) = entry.split_at(json_start);
    if MATCH_WORDS.iter().any(|word| word.find(json).is_some()) {
        return LogEntry::Match { json, start: Position { line, column: 1 }.after(without_byte_order_mark(header)) };
    }
    let head = entry.get(..CALL_HEAD).unwrap_or(entry);
    if DECK_CALLS.iter().any(|call| call.find(head).is_some()) {
        return LogEntry::DeckChoice(json);
    }
    LogEntry::Other
}
