//! A JSON parser that keeps every position and reads on past the slips that people make.
//!
//! serde_json can do neither: it stops at the first trailing comma, and forgets where a value stood.

use rustc_hash::FxHashMap;

use super::document::{Caches, Node, hash_key};
use super::{Document, Kind, Limits, Place, Slip, SlipKind, SourceError, Span};

/// Parsing recurses, so no config can raise the nesting limit past this.
const DEEPEST: u64 = 500;
/// Offsets are 32 bits, and unescaped strings are stored after the text.
const LONGEST: u64 = 1 << 30;

enum Stop {
    /// The slip that says why is already recorded.
    Broken,
    Refused(SourceError),
}

type Parsed<T = ()> = Result<T, Stop>;

#[derive(Clone, Copy, Default)]
struct Key {
    stored: Span,
    hash: u16,
}

struct Parser<'a> {
    text: &'a str,
    bytes: &'a [u8],
    at: usize,
    limits: &'a Limits,
    extra: String,
    nodes: Vec<Node>,
    slips: Vec<Slip>,
    escaped_keys: FxHashMap<u32, Span>,
    /// The innermost open container.
    inside: u32,
    siblings: Vec<(u16, u32)>,
}

impl Document {
    /// Parses JSON. Faults become [`slips`](Self::slips); after a fatal one the tree holds what came before it.
    pub fn parse(text: String, limits: &Limits) -> Result<Self, SourceError> {
        SourceError::check("unpacked-bytes", text.len(), LONGEST)?;
        let mut parser = Parser {
            text: &text,
            bytes: text.as_bytes(),
            at: 0,
            limits,
            extra: String::new(),
            nodes: Vec::with_capacity((text.len() / 12).min(1 << 20)),
            slips: Vec::new(),
            escaped_keys: FxHashMap::default(),
            inside: 0,
            siblings: Vec::new(),
        };
        if let Err(Stop::Refused(error)) = parser.document() {
            return Err(error);
        }
        let Parser { extra, nodes, slips, escaped_keys, .. } = parser;
        Ok(Self { text, extra, nodes, slips, escaped_keys, caches: Caches::default(), original: None })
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
        self.slip(SlipKind::Comment, span, Some((self.with_margin(span), "")));
        self.at += length;
        true
    }

    /// A span with the spaces before it, and with its line when nothing else is on it.
    fn with_margin(&self, span: Span) -> Span {
        let before = self.text[..span.start as usize].trim_end_matches([' ', '\t']);
        let after = self.text[span.end as usize..].trim_start_matches([' ', '\t', '\r']);
        let alone = (before.is_empty() || before.ends_with('\n')) && after.starts_with('\n');
        Span::from(before.len()..if alone { self.text.len() - after.len() + 1 } else { span.end as usize })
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
        self.nodes.push(Node { span, key: key.stored, content, key_hash: key.hash, kind, hidden: false });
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
        let (mut count, first_sibling) = (0, self.siblings.len());
        let result = self.children(kind, depth, &mut count);
        if self.siblings.len() > first_sibling + 1 && result.is_ok() {
            count -= self.hide_repeated_keys(first_sibling);
        }
        self.siblings.truncate(first_sibling);
        self.inside = outer;
        let end = self.nodes.len() as u32;
        let node = &mut self.nodes[index];
        (node.span.end, node.content) = (self.at as u32, Span { start: count, end });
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
                    *count += u32::from(self.nodes.len() > index);
                    result?;
                    comma = self.separator(close)?;
                }
            }
        }
        if let Some(comma) = comma {
            let span = Span::from(comma..comma + 1);
            self.slip(SlipKind::TrailingComma, span, Some((span, "")));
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
                self.slip(SlipKind::MissingComma, Span::from(end - 1..end), Some((Span::from(end..end), ",")));
                Ok(None)
            }
            _ => Err(self.broken(if close == b'}' { "`,` or `}`" } else { "`,` or `]`" })),
        }
    }

    #[cold]
    fn skip_stray_brace(&mut self) {
        let length = if self.bytes.get(self.at + 1) == Some(&b',') { 2 } else { 1 };
        let span = Span::from(self.at..self.at + length);
        self.slip(SlipKind::StrayBracket, span, Some((self.with_margin(span), "")));
        self.at += length;
    }

    #[inline(always)]
    fn member(&mut self, depth: u64) -> Parsed {
        if self.peek() != Some(b'"') {
            return Err(self.broken("a key in double quotes"));
        }
        let (start, index) = (self.at, self.nodes.len() as u32);
        let stored = self.string()?;
        if stored.end as usize > self.bytes.len() {
            self.escaped_keys.insert(index, Span::from(start..self.at));
        }
        let hash = hash_key(self.stored(stored));
        if self.peek() != Some(b':') {
            return Err(self.broken("`:`"));
        }
        self.at += 1;
        self.siblings.push((hash, index));
        self.value(Key { stored, hash }, depth)
    }

    #[inline(always)]
    fn stored(&self, at: Span) -> &[u8] {
        let length = self.bytes.len();
        self.bytes
            .get(at.range())
            .unwrap_or_else(|| &self.extra.as_bytes()[at.start as usize - length..at.end as usize - length])
    }

    /// The last of several members with one name wins, as in most parsers. Returns how many lost.
    fn hide_repeated_keys(&mut self, first: usize) -> u32 {
        let mut seen = [0_u64; 16];
        let may_repeat = self.siblings[first..].iter().any(|&(hash, _)| {
            let (word, bit) = (&mut seen[usize::from(hash >> 12)], 1 << (hash >> 6 & 63));
            std::mem::replace(word, *word | bit) & bit != 0
        });
        if !may_repeat {
            return 0;
        }
        let mut members = self.siblings.split_off(first);
        let key = |index: u32| self.stored(self.nodes[index as usize].key);
        members.sort_unstable_by(|a, b| a.0.cmp(&b.0).then_with(|| key(a.1).cmp(key(b.1))).then(a.1.cmp(&b.1)));
        let pairs = members.windows(2).filter(|pair| pair[0].0 == pair[1].0 && key(pair[0].1) == key(pair[1].1));
        let repeats: Vec<_> = pairs.map(|pair| (pair[0].1, pair[1].1)).collect();
        for &(earlier, later) in &repeats {
            self.nodes[earlier as usize].hidden = true;
            let stored = self.nodes[later as usize].key;
            let span =
                self.escaped_keys.get(&later).copied().unwrap_or(Span { start: stored.start - 1, end: stored.end + 1 });
            let detail = String::from_utf8_lossy(self.stored(stored)).into_owned();
            let (place, earlier) = (Place(later), Some(Place(earlier)));
            self.record(Slip { kind: SlipKind::DuplicateKey, span, place, earlier, detail, repair: None });
        }
        repeats.len() as u32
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
        let found = self.bytes.get(self.at).is_some_and(|byte| any_of.iter().any(|wanted| wanted == byte));
        self.at += usize::from(found);
        found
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
    fn slip(&mut self, kind: SlipKind, span: Span, repair: Option<(Span, &'static str)>) {
        self.record(Slip { kind, span, place: Place(self.inside), earlier: None, detail: String::new(), repair });
    }

    fn record(&mut self, slip: Slip) {
        if self.slips.len() as u64 <= self.limits.findings {
            self.slips.push(slip);
        }
    }

    #[cold]
    fn broken(&mut self, expected: &str) -> Stop {
        let rest = self.text.get(self.at..).unwrap_or_default();
        let (kind, span) = match rest.chars().next().filter(|_| !rest.trim_matches(['\0', ' ', '\r', '\n']).is_empty())
        {
            Some(found) => (SlipKind::Syntax, self.at..self.at + found.len_utf8()),
            None => {
                let written = self.text.get(..self.at).unwrap_or(self.text).trim_end();
                (SlipKind::CutOff, written.char_indices().last().map_or(0, |(last, _)| last)..written.len())
            }
        };
        let (span, place, detail) = (span.into(), Place(self.inside), expected.to_owned());
        self.slips.push(Slip { kind, span, place, earlier: None, detail, repair: None });
        Stop::Broken
    }
}

/// The first quote, backslash or control character from `at` on, looking at eight bytes a time.
#[inline(always)]
fn plain_run_end(bytes: &[u8], mut at: usize) -> usize {
    const EACH: u64 = u64::MAX / 255;
    let below = |word: u64, bound: u8| word.wrapping_sub(EACH * u64::from(bound)) & !word;
    while let Some(chunk) = bytes.get(at..).and_then(|rest| rest.first_chunk()) {
        let word = u64::from_le_bytes(*chunk);
        let equal = |byte: u8| below(word ^ (EACH * u64::from(byte)), 1);
        let stops = (equal(b'"') | equal(b'\\') | below(word, b' ')) & (EACH << 7);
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
