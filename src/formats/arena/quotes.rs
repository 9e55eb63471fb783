//! Finds where each game state is written in an entry, for findings to point at. The log itself is not kept.

use std::sync::LazyLock;

use memchr::memmem::Finder;

use crate::source::{Position, Quote};

const LONGEST_QUOTE: usize = 96;

static STATE_KEY: LazyLock<Finder> = LazyLock::new(|| Finder::new("\"gameStateMessage\""));
static STATE_TYPE: LazyLock<Finder> = LazyLock::new(|| Finder::new("\"GameStateType_"));

/// Goes through an entry once, so its states must be asked for in order.
pub(super) struct StateFinder<'a> {
    rest: &'a str,
    /// Of `rest`.
    position: Position,
}

impl<'a> StateFinder<'a> {
    pub fn new(json: &'a str, start: Position) -> Self {
        Self { rest: json, position: start }
    }

    /// The next state that is in a message.
    pub fn next_in_message(&mut self) -> Quote {
        self.next(&STATE_KEY)
    }

    /// The next state that an extract has with nothing around it.
    pub fn next_bare(&mut self) -> Quote {
        self.next(&STATE_TYPE)
    }

    fn next(&mut self, sign: &Finder) -> Quote {
        // JSON can write the sign with escapes.
        let Some(at) = sign.find(self.rest.as_bytes()) else { return Quote { start: self.position, text: "".into() } };
        self.skip(at);
        let quote = Quote { start: self.position, text: opening(self.rest).into() };
        self.skip(quote.text.len());
        quote
    }

    fn skip(&mut self, bytes: usize) {
        let (skipped, rest) = self.rest.split_at(bytes);
        self.position = self.position.after(skipped.as_bytes());
        self.rest = rest;
    }
}

/// As far as the state's id. It never reaches past the state, where account ids and names may be.
fn opening(state: &str) -> &str {
    let is_past = |&(at, letter): &(usize, char)| at >= LONGEST_QUOTE || "[}\r\n".contains(letter);
    let end = state.char_indices().find(is_past).map_or(state.len(), |(at, _)| at);
    let opening = &state[..end];
    if let Some(id) = opening.find("\"gameStateId\"")
        && let Some(length) = opening[id..].find(',')
    {
        return &opening[..id + length];
    }
    opening.trim_end()
}
