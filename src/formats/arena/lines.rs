//! Picks the few entries that matter out of a log's lines, without parsing the rest.

use std::io::{self, BufRead, Read};

use memchr::{memchr, memmem};

/// Longer entries are cut here, so memory stays bounded. Real game messages stay far below it.
const LONGEST_ENTRY: usize = 16 << 20;
/// An entry shows what it is within this many bytes.
const HEAD: usize = 400;
const LOGGER: &[u8] = b"[UnityCrossThreadLogger]";

/// Whether a file that begins with `head` is an Arena log.
pub fn looks_like_log(head: &[u8]) -> bool {
    const OPENINGS: [&[u8]; 5] =
        [LOGGER, b"DETAILED LOGS: ", b"Mono path[0]", b"Initialize engine version", b"[Accounts - "];
    // A replay may quote any of these, but JSON cannot have one at the start of a line.
    let head = head.strip_prefix(b"\xEF\xBB\xBF").unwrap_or(head);
    head.split(|&byte| byte == b'\n').any(|line| OPENINGS.iter().any(|opening| line.starts_with(opening)))
}

pub(super) enum Entry<'a> {
    /// JSON to or from the match server.
    Match(&'a [u8]),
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
    lines_read: u64,
}

impl<R: BufRead> Lines<R> {
    pub fn new(reader: R) -> Self {
        Self { reader, entry: Vec::new(), lines_read: 0 }
    }

    /// The next entry and its first line's number, or `None` at the end of the log.
    pub fn next_entry(&mut self) -> io::Result<Option<(u64, Entry<'_>)>> {
        self.entry.clear();
        if self.append_line()? == 0 {
            return Ok(None);
        }
        let line = self.lines_read;
        if self.entry.trim_ascii_end() == b"{" {
            self.append_indented_json()?;
        }
        Ok(Some((line, classify(&self.entry))))
    }

    fn append_line(&mut self) -> io::Result<usize> {
        let room = LONGEST_ENTRY.saturating_sub(self.entry.len());
        let mut length = (&mut self.reader).take(room as u64).read_until(b'\n', &mut self.entry)?;
        if length == room && (room == 0 || self.entry.last() != Some(&b'\n')) {
            length += self.reader.skip_until(b'\n')?;
        }
        self.lines_read += 1;
        Ok(length)
    }

    fn append_indented_json(&mut self) -> io::Result<()> {
        while let Some(&first @ (b' ' | b'\t' | b'}')) = self.reader.fill_buf()?.first() {
            self.append_line()?;
            if first == b'}' {
                break;
            }
        }
        Ok(())
    }
}

fn classify(entry: &[u8]) -> Entry<'_> {
    if let Some(setting) = entry.strip_prefix(b"DETAILED LOGS: ") {
        return Entry::DetailedLogs { enabled: setting.starts_with(b"ENABLED") };
    }
    if !entry.starts_with(b"{") && !entry.starts_with(LOGGER) {
        return Entry::Other;
    }
    let head = entry.get(..HEAD).unwrap_or(entry);
    let Some(json) = memchr(b'{', head).and_then(|start| entry.get(start..)) else { return Entry::Other };
    let mentions = |word: &str| memmem::find(head, word.as_bytes()).is_some();
    if mentions("\"greToClientEvent\"")
        || mentions("\"matchGameRoomStateChangedEvent\"")
        || mentions("\"ClientMessageType_SubmitDeckResp\"")
    {
        Entry::Match(json)
    } else if mentions("==> EventSetDeck") {
        Entry::DeckChoice(json)
    } else {
        Entry::Other
    }
}
