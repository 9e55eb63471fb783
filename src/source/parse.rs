//! A JSON parser that keeps every position and reads on past the faults that people make.
//!
//! serde_json can do neither: it stops at the first trailing comma, and forgets where a value stood.

use rustc_hash::FxHashMap;

use super::document::{Document, LONGEST_TEXT};
use super::limits::{Limits, SourceError};
use super::node::{JsonFault, JsonFaultKind, Kind, Node, Place, Presence, Span, hash_key};

/// Parsing recurses, so no config can raise the nesting limit past this.
const DEEPEST: u64 = 500;

enum Stop {
    /// The fault that says why is already recorded.
    Broken,
    Refused(SourceError),
}

type Parsed<T = ()> = Result<T, Stop>;

#[derive(Clone, Copy, Default)]
struct Key {
    stored: Span,
    hash: u16,
}

#[derive(Clone, Copy)]
struct Member {
    key_hash: u16,
    index: u32,
}

struct Parser<'a> {
    text: &'a str,
    bytes: &'a [u8],
    at: usize,
    limits: &'a Limits,
    extra: String,
    nodes: Vec<Node>,
    faults: Vec<JsonFault>,
    escaped_keys: FxHashMap<u32, Span>,
    /// The innermost open container.
    inside: u32,
    /// The members so far of each open object, the innermost's last.
    open_members: Vec<Member>,
}

impl Document {
    /// Parses JSON. Faults become [`faults`](Self::faults); after a fatal one the tree holds what came before it.
    pub fn parse(text: String, limits: &Limits) -> Result<Self, SourceError> {
        SourceError::check("unpacked-bytes", text.len(), LONGEST_TEXT)?;
        let mut parser = Parser {
            text: &text,
            bytes: text.as_bytes(),
            at: 0,
            limits,
            extra: String::new(),
            nodes: Vec::with_capacity((text.len() / 12).min(1 << 20)),
            faults: Vec::new(),
            escaped_keys: FxHashMap::default(),
            inside: 0,
            open_members: Vec::new(),
        };
        if let Err(Stop::Refused(error)) = parser.document() {
            return Err(error);
        }
        let Parser { extra, nodes, faults, escaped_keys, .. } = parser;
        Ok(Self { text, extra, nodes, faults, escaped_keys, ..Self::default() })
    }
}

impl Parser<'_> {
    fn document(&mut self) -> Parsed {
        self.value(Key::default(), 0)?;
        if self.peek().is_some() { Err(self.broken("the end of the file")) } else { Ok(()) }
    }

    /// The next byte that is neither space nor comment.
    #[inline(always)]
    fn peek(&mut self) -> Option<u8> {
        loop {
            match *self.bytes.get(self.at)? {
                b' ' | b'\n' | b'\r' | b'\t' => self.at += 1,
                b'/' if self.skip_comment() => {}
                byte => return Some(byte),
            }
        }
    }

    #[cold]
    fn skip_comment(&mut self) -> bool {
        let rest = &self.bytes[self.at..];
        let length = match rest.get(1) {
            Some(b'/') => memchr::memchr2(b'\n', b'\r', rest).unwrap_or(rest.len()),
            Some(b'*') => memchr::memmem::find(&rest[2..], b"*/").map_or(rest.len(), |end| end + 4),
            _ => return false,
        };
        let span = Span::from(self.at..self.at + length);
        self.fault(JsonFaultKind::Comment, span, Some((self.with_margin(span), "")));
        self.at += length;
        true
    }

    /// A span with the spaces before it, and with its line when nothing else is on it.
    fn with_margin(&self, span: Span) -> Span {
        let before = self.text[..span.start as usize].trim_end_matches([' ', '\t']);
        let after = self.text[span.end as usize..].trim_start_matches([' ', '\t', '\r']);
        let is_alone = (before.is_empty() || before.ends_with('\n')) && after.starts_with('\n');
        let end = if is_alone { self.text.len() - after.len() + 1 } else { span.end as usize };
        Span::from(before.len()..end)
    }

    #[inline(always)]
    fn value(&mut self, key: Key, depth: u64) -> Parsed {
        let first = self.peek();
        let start = self.at;
        let (kind, content) = match first {
            Some(b'"') => (Kind::String, self.string()?),
            Some(b'{') => return self.container(Kind::Object, key, depth + 1),
            Some(b'[') => return self.container(Kind::Array, key, depth + 1),
            Some(b'-' | b'0'..=b'9') => (Kind::Number, self.number()?),
            Some(b't') => (Kind::True, self.word("true")?),
            Some(b'f') => (Kind::False, self.word("false")?),
            Some(b'n') => (Kind::Null, self.word("null")?),
            _ => return Err(self.broken("a value")),
        };
        self.push(kind, key, start, content)
    }

    #[inline(always)]
    fn push(&mut self, kind: Kind, key: Key, start: usize, content: Span) -> Parsed {
        if self.nodes.len() as u64 >= self.limits.values {
            return Err(Stop::Refused(SourceError::Limit { key: "values", most: self.limits.values }));
        }
        let span = Span { start: start as u32, end: self.at as u32 };
        self.nodes.push(Node { span, key: key.stored, content, key_hash: key.hash, kind, presence: Presence::Present });
        Ok(())
    }

    fn container(&mut self, kind: Kind, key: Key, depth: u64) -> Parsed {
        let most = self.limits.nesting.min(DEEPEST);
        if depth > most {
            return Err(Stop::Refused(SourceError::Limit { key: "nesting", most }));
        }
        let index = self.nodes.len();
        self.push(kind, key, self.at, Span::default())?;
        self.at += 1;
        let outer = std::mem::replace(&mut self.inside, index as u32);
        let first_member = self.open_members.len();
        let mut count = 0;
        let result = self.children(kind, depth, &mut count);
        if result.is_ok() && may_repeat_key(&self.open_members[first_member..]) {
            count -= self.override_repeated_keys(first_member);
        }
        self.open_members.truncate(first_member);
        self.inside = outer;

        // Even after a fatal fault the container is closed, so that the tree holds what came before it.
        let after = self.nodes.len() as u32;
        let node = &mut self.nodes[index];
        node.span.end = self.at as u32;
        node.set_child_count(count);
        node.set_after_descendants(after);
        result
    }

    #[inline(always)]
    fn children(&mut self, kind: Kind, depth: u64, count: &mut u32) -> Parsed {
        let close = if kind == Kind::Object { b'}' } else { b']' };
        let mut comma = None;
        loop {
            match self.peek() {
                Some(byte) if byte == close => break,
                Some(b'}') if comma.is_some() => self.skip_stray_brace(),
                _ => {
                    let index = self.nodes.len();
                    let result =
                        if kind == Kind::Object { self.member(depth) } else { self.value(Key::default(), depth) };
                    if self.nodes.len() > index {
                        *count += 1;
                    }
                    result?;
                    comma = self.separator(close)?;
                }
            }
        }
        if let Some(comma) = comma {
            let span = Span::from(comma..comma + 1);
            self.fault(JsonFaultKind::TrailingComma, span, Some((span, "")));
        }
        self.at += 1;
        Ok(())
    }

    /// Reads what follows a child, and says where its comma is.
    #[inline(always)]
    fn separator(&mut self, close: u8) -> Parsed<Option<usize>> {
        let end = self.at;
        match self.peek() {
            Some(b',') => {
                self.at += 1;
                Ok(Some(self.at - 1))
            }
            Some(byte) if byte == close => Ok(None),
            Some(byte @ (b'"' | b'{')) if self.text[end..self.at].contains('\n') && (byte == b'"' || close == b']') => {
                self.fault(JsonFaultKind::MissingComma, Span::from(end - 1..end), Some((Span::from(end..end), ",")));
                Ok(None)
            }
            _ => Err(self.broken(if close == b'}' { "`,` or `}`" } else { "`,` or `]`" })),
        }
    }

    #[cold]
    fn skip_stray_brace(&mut self) {
        let length = if self.bytes.get(self.at + 1) == Some(&b',') { 2 } else { 1 };
        let span = Span::from(self.at..self.at + length);
        self.fault(JsonFaultKind::StrayBracket, span, Some((self.with_margin(span), "")));
        self.at += length;
    }

    #[inline(always)]
    fn member(&mut self, depth: u64) -> Parsed {
        if self.peek() != Some(b'"') {
            return Err(self.broken("a key in double quotes"));
        }
        let start = self.at;
        let index = self.nodes.len() as u32;
        let stored = self.string()?;
        if stored.end as usize > self.bytes.len() {
            self.escaped_keys.insert(index, Span::from(start..self.at));
        }
        let hash = hash_key(self.stored(stored));
        if self.peek() != Some(b':') {
            return Err(self.broken("`:`"));
        }
        self.at += 1;
        self.open_members.push(Member { key_hash: hash, index });
        self.value(Key { stored, hash }, depth)
    }

    #[inline(always)]
    fn stored(&self, at: Span) -> &[u8] {
        if let Some(bytes) = self.bytes.get(at.range()) {
            return bytes;
        }
        let length = self.bytes.len();
        &self.extra.as_bytes()[at.start as usize - length..at.end as usize - length]
    }

    fn key_of(&self, member: Member) -> (u16, &[u8]) {
        (member.key_hash, self.stored(self.nodes[member.index as usize].key))
    }

    /// The last of several members with one name wins, as in most parsers. Returns how many lost.
    fn override_repeated_keys(&mut self, first_member: usize) -> u32 {
        let mut members = self.open_members.split_off(first_member);
        members.sort_unstable_by_key(|&member| (self.key_of(member), member.index));
        let mut overridden = 0;
        for pair in members.windows(2) {
            if self.key_of(pair[0]) == self.key_of(pair[1]) {
                self.override_member(pair[0].index, pair[1].index);
                overridden += 1;
            }
        }
        overridden
    }

    #[cold]
    fn override_member(&mut self, earlier: u32, later: u32) {
        self.nodes[earlier as usize].presence = Presence::Overridden;
        let key = self.nodes[later as usize].key;
        self.record(JsonFault {
            kind: JsonFaultKind::DuplicateKey,
            span: self.escaped_keys.get(&later).copied().unwrap_or(key.with_quotes()),
            place: Place(later),
            earlier: Some(Place(earlier)),
            detail: String::from_utf8_lossy(self.stored(key)).into_owned(),
            repair: None,
        });
    }

    #[inline(always)]
    fn string(&mut self) -> Parsed<Span> {
        let start = self.at + 1;
        let end = plain_run_end(self.bytes, start);
        if self.bytes.get(end) != Some(&b'"') {
            return self.escaped_string(end);
        }
        self.at = end + 1;
        Ok(Span { start: start as u32, end: end as u32 })
    }

    fn escaped_string(&mut self, mut end: usize) -> Parsed<Span> {
        while self.bytes.get(end) == Some(&b'\\') {
            end = plain_run_end(self.bytes, (end + 2).min(self.bytes.len()));
        }
        if self.bytes.get(end) != Some(&b'"') {
            self.at = end;
            return Err(self.broken("a closing `\"` (line breaks and tabs in a string need escapes)"));
        }
        let Ok(text) = serde_json::from_str::<String>(&self.text[self.at..=end]) else {
            return Err(self.broken("a string with valid escapes (a backslash is written `\\\\`)"));
        };
        self.at = end + 1;
        let start = self.bytes.len() + self.extra.len();
        self.extra.push_str(&text);
        Ok(Span::from(start..start + text.len()))
    }

    #[inline(always)]
    fn number(&mut self) -> Parsed<Span> {
        let start = self.at;
        self.take(b"-");
        if !self.take(b"0") {
            self.digits()?;
        }
        if self.take(b".") {
            self.digits()?;
        }
        if self.take(b"eE") {
            self.take(b"+-");
            self.digits()?;
        }
        Ok(Span { start: start as u32, end: self.at as u32 })
    }

    #[inline(always)]
    fn take(&mut self, any_of: &[u8]) -> bool {
        let Some(next) = self.bytes.get(self.at) else { return false };
        let is_found = any_of.iter().any(|wanted| wanted == next);
        if is_found {
            self.at += 1;
        }
        is_found
    }

    #[inline(always)]
    fn digits(&mut self) -> Parsed {
        let start = self.at;
        while self.bytes.get(self.at).is_some_and(u8::is_ascii_digit) {
            self.at += 1;
        }
        if self.at > start { Ok(()) } else { Err(self.broken("a digit")) }
    }

    #[inline(always)]
    fn word(&mut self, word: &str) -> Parsed<Span> {
        let rest = &self.bytes[self.at..];
        if rest.starts_with(word.as_bytes()) {
            self.at += word.len();
            return Ok(Span::default());
        }
        if word.as_bytes().starts_with(rest) {
            self.at = self.bytes.len();
        }
        Err(self.broken("a value"))
    }

    #[cold]
    fn fault(&mut self, kind: JsonFaultKind, span: Span, repair: Option<(Span, &'static str)>) {
        self.record(JsonFault { kind, span, place: Place(self.inside), earlier: None, detail: String::new(), repair });
    }

    fn record(&mut self, fault: JsonFault) {
        if self.faults.len() as u64 <= self.limits.findings {
            self.faults.push(fault);
        }
    }

    #[cold]
    fn broken(&mut self, expected: &str) -> Stop {
        let rest = self.text.get(self.at..).unwrap_or_default();
        // A file that was cut off may be padded with zeros.
        let is_at_end = rest.trim_matches(['\0', ' ', '\r', '\n']).is_empty();
        let (kind, span) = match rest.chars().next() {
            Some(found) if !is_at_end => (JsonFaultKind::Syntax, Span::from(self.at..self.at + found.len_utf8())),
            _ => (JsonFaultKind::CutOff, self.last_character_read()),
        };
        let place = Place(self.inside);
        self.faults.push(JsonFault { kind, span, place, earlier: None, detail: expected.to_owned(), repair: None });
        Stop::Broken
    }

    fn last_character_read(&self) -> Span {
        let read = self.text.get(..self.at).unwrap_or(self.text).trim_end();
        let start = read.char_indices().last().map_or(0, |(start, _)| start);
        Span::from(start..read.len())
    }
}

/// False for nearly every object, at the cost of one bit for each member: ten bits of its key's hash choose it.
#[inline(always)]
fn may_repeat_key(members: &[Member]) -> bool {
    if members.len() < 2 {
        return false;
    }
    let mut seen = [0_u64; 16];
    for member in members {
        let word = &mut seen[usize::from(member.key_hash >> 12)];
        let bit = 1 << (member.key_hash >> 6 & 63);
        if *word & bit != 0 {
            return true;
        }
        *word |= bit;
    }
    false
}

/// A 1 in each of a word's eight bytes.
const EACH_BYTE: u64 = u64::MAX / 255;

/// The first quote, backslash or control character from `at` on, looking at eight bytes a time.
#[inline(always)]
fn plain_run_end(bytes: &[u8], mut at: usize) -> usize {
    while let Some(chunk) = bytes.get(at..).and_then(|rest| rest.first_chunk()) {
        let word = u64::from_le_bytes(*chunk);
        let stops = bytes_equal(word, b'"') | bytes_equal(word, b'\\') | bytes_below(word, b' ');
        if stops != 0 {
            return at + stops.trailing_zeros() as usize / 8;
        }
        at += 8;
    }
    while bytes.get(at).is_some_and(|&byte| byte >= b' ' && byte != b'"' && byte != b'\\') {
        at += 1;
    }
    at
}

/// Sets the top bit of the first byte that is below `bound`, since subtracting from it borrows. The bits of later
/// bytes may be wrong.
#[inline(always)]
fn bytes_below(word: u64, bound: u8) -> u64 {
    word.wrapping_sub(EACH_BYTE * u64::from(bound)) & !word & (EACH_BYTE << 7)
}

#[inline(always)]
fn bytes_equal(word: u64, byte: u8) -> u64 {
    bytes_below(word ^ (EACH_BYTE * u64::from(byte)), 1)
}
