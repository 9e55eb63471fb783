//! Finds the ways in which the wordings fit a line.
//!
//! For a group and a starting token, the chart keeps the best match that ends at each later token. Each such list is
//! worked out once, so the work grows gently with the length of the line, however the groups nest.

use std::ops::Range;

use super::pattern::{Pattern, Slot, Step, word_bit};
use super::tokens::Token;
use super::{Grammar, Wording};
use crate::effects::Word;
use crate::mana::ManaCost;

/// Real lines take a few thousand. Past this, what has been found stands.
const MOST_STEPS: usize = 300_000;
const DEEPEST_NESTING: usize = 150;
/// A gap counts as this many words more than it has, so that one is not split up to save a word.
const COST_OF_A_GAP: usize = 2;

/// Some tokens, and what they were read as.
pub(super) struct Match<'a> {
    pub tokens: Range<usize>,
    /// How much of it is unread.
    cost: usize,
    pub what: Matched<'a>,
}

pub(super) enum Matched<'a> {
    /// With each slot's place among the pattern's names, and its match.
    Wording(&'a Wording, Vec<(usize, usize)>),
    Noun(&'a Word),
    BuiltIn(Slot),
}

pub(super) struct Chart<'a> {
    pub grammar: &'a Grammar,
    text: &'a str,
    tokens: &'a [Token],
    words: u128,
    allows_gaps: bool,
    pub matches: Vec<Match<'a>>,
    /// By group and starting token, a range of `matches`.
    found: Vec<Option<Range<u32>>>,
    steps: usize,
    depth: usize,
}

/// One wording being tried from one token.
struct Attempt<'a, 'b> {
    wording: &'a Wording,
    start: usize,
    slots: Vec<(usize, usize)>,
    best: &'b mut Vec<Match<'a>>,
}

impl<'a> Chart<'a> {
    pub fn new(grammar: &'a Grammar, text: &'a str, tokens: &'a [Token], allows_gaps: bool) -> Self {
        Self {
            grammar,
            text,
            tokens,
            words: tokens.iter().fold(0, |bits, token| bits | word_bit(token.word)),
            allows_gaps,
            matches: Vec::new(),
            found: vec![None; grammar.groups.len() * (tokens.len() + 1)],
            steps: 0,
            depth: 0,
        }
    }

    /// The match of a group with all of the line.
    pub fn whole(&mut self, group: usize) -> Option<usize> {
        self.group(group, 0).find(|&found| self.matches[found].tokens.end == self.tokens.len())
    }

    pub fn text_of(&self, tokens: &Range<usize>) -> &'a str {
        if tokens.is_empty() {
            return "";
        }
        &self.text[self.tokens[tokens.start].span.start..self.tokens[tokens.end - 1].span.end]
    }

    fn word_at(&self, at: usize) -> Option<&'a str> {
        Some(&self.text[self.tokens.get(at)?.span.clone()])
    }

    fn group(&mut self, group: usize, start: usize) -> Range<usize> {
        let key = group * (self.tokens.len() + 1) + start;
        if let Some(found) = &self.found[key] {
            return found.start as usize..found.end as usize;
        }
        // A group that begins with itself finds nothing there.
        self.found[key] = Some(0..0);
        if self.depth >= DEEPEST_NESTING {
            return 0..0;
        }
        self.depth += 1;
        let mut best = Vec::from_iter(self.noun(group, start));
        for wording in &self.grammar.groups[group].wordings {
            if self.may_match(&wording.pattern, start) {
                self.follow(&mut Attempt { wording, start, slots: Vec::new(), best: &mut best }, 0, start);
            }
        }
        self.depth -= 1;
        let first = self.matches.len();
        self.matches.append(&mut best);
        self.found[key] = Some(first as u32..self.matches.len() as u32);
        first..self.matches.len()
    }

    fn may_match(&self, pattern: &Pattern, start: usize) -> bool {
        if pattern.required & !self.words != 0 {
            return false;
        }
        match pattern.steps.first() {
            Some(&Step::Word(one, other)) => {
                self.tokens.get(start).is_some_and(|token| token.word == one || token.word == other)
            }
            _ => true,
        }
    }

    fn noun(&self, group: usize, start: usize) -> Option<Match<'a>> {
        let nouns = &self.grammar.groups[group].nouns;
        if nouns.is_empty() {
            return None;
        }
        let noun = match nouns.get(&self.tokens.get(start)?.word) {
            Some(noun) => noun,
            None => self.grammar.lexicon.singulars(self.word_at(start)?).iter().find_map(|word| nouns.get(word))?,
        };
        Some(Match { tokens: start..start + 1, cost: 0, what: Matched::Noun(noun) })
    }

    /// Goes on from one step of a pattern, at one token.
    fn follow(&mut self, attempt: &mut Attempt<'a, '_>, mut step: usize, mut at: usize) {
        loop {
            self.steps += 1;
            if self.steps > MOST_STEPS {
                return;
            }
            match attempt.wording.pattern.steps.get(step) {
                None => return self.offer(attempt, at),
                Some(&Step::Word(one, other)) => {
                    if self.tokens.get(at).is_none_or(|token| token.word != one && token.word != other) {
                        return;
                    }
                    step += 1;
                    at += 1;
                }
                Some(&Step::Jump(to)) => step = to,
                Some(&Step::Fork(other)) => {
                    self.follow(attempt, step + 1, at);
                    step = other;
                }
                Some(&Step::Slot(slot, name)) => {
                    for found in self.slot(slot, at) {
                        attempt.slots.push((name, found));
                        self.follow(attempt, step + 1, self.matches[found].tokens.end);
                        attempt.slots.pop();
                    }
                    return;
                }
            }
        }
    }

    /// Keeps a match, unless one that is as good ends at the same token.
    fn offer(&self, attempt: &mut Attempt<'a, '_>, end: usize) {
        let cost = attempt.slots.iter().map(|&(_, found)| self.matches[found].cost).sum();
        let rival = attempt.best.iter().position(|other| other.tokens.end == end);
        if rival.is_some_and(|rival| attempt.best[rival].cost <= cost) {
            return;
        }
        let found =
            Match { tokens: attempt.start..end, cost, what: Matched::Wording(attempt.wording, attempt.slots.clone()) };
        match rival {
            Some(rival) => attempt.best[rival] = found,
            None => attempt.best.push(found),
        }
    }

    fn slot(&mut self, slot: Slot, start: usize) -> Range<usize> {
        let first = self.matches.len();
        let word = self.word_at(start).unwrap_or_default();
        match slot {
            Slot::Group(group) => return self.group(group, start),
            Slot::Digits if word.parse::<u16>().is_ok() => self.add_built_in(slot, start..start + 1),
            Slot::Word if word.starts_with(char::is_alphabetic) => self.add_built_in(slot, start..start + 1),
            Slot::Mana => {
                let is_mana = |&at: &usize| {
                    self.word_at(at).is_some_and(|word| word.starts_with('{') && ManaCost::parse(word).is_some())
                };
                let symbols = (start..).take_while(is_mana).count();
                if symbols > 0 {
                    self.add_built_in(slot, start..start + symbols);
                }
            }
            Slot::Words => self.add_gaps(slot, start),
            Slot::Unread if self.allows_gaps => self.add_gaps(slot, start),
            _ => {}
        }
        first..self.matches.len()
    }

    /// A gap stays within its sentence and its mode, and takes a quotation whole or not at all.
    fn add_gaps(&mut self, slot: Slot, start: usize) {
        let mut is_in_quotes = false;
        for at in start..self.tokens.len() {
            match self.word_at(at) {
                Some("\"") => is_in_quotes = !is_in_quotes,
                Some("." | "•" | ":") if !is_in_quotes => break,
                _ => {}
            }
            if !is_in_quotes {
                self.add_built_in(slot, start..at + 1);
            }
        }
    }

    fn add_built_in(&mut self, slot: Slot, tokens: Range<usize>) {
        let cost = if slot == Slot::Unread { tokens.len() + COST_OF_A_GAP } else { 0 };
        self.matches.push(Match { tokens, cost, what: Matched::BuiltIn(slot) });
    }
}
