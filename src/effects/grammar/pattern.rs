//! The pattern of a wording, as a short program.
//!
//! `[a]` is optional, `(a|b)` is a choice, `cards?` may lack its last letter, `<group>` is a slot, and `<name=group>` is
//! a slot under another name.

use super::tokens::{Lexicon, WordId};

const DEEPEST_BRACKETS: usize = 16;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Slot {
    Group(usize),
    Digits,
    /// One or more mana symbols.
    Mana,
    /// Any one word.
    Word,
    /// Any words within one sentence, which are passed over as of no account.
    Words,
    /// Likewise, but they count as not understood.
    Unread,
}

impl Slot {
    pub fn built_in(name: &str) -> Option<Self> {
        Some(match name {
            "digits" => Self::Digits,
            "mana" => Self::Mana,
            "word" => Self::Word,
            "words" => Self::Words,
            "unread" => Self::Unread,
            _ => return None,
        })
    }
}

#[derive(Debug, Clone, Copy)]
pub(super) enum Step {
    /// Either of two words.
    Word(WordId, WordId),
    /// With its place in [`Pattern::names`].
    Slot(Slot, usize),
    /// Tries the next step, and also this one.
    Fork(usize),
    Jump(usize),
}

/// One bit for each word, shared by many. A line that lacks a pattern's bits cannot match it.
pub(super) fn word_bit(word: WordId) -> u128 {
    1 << (word % 128)
}

#[derive(Debug, Default)]
pub(super) struct Pattern {
    pub steps: Vec<Step>,
    pub names: Vec<String>,
    /// The bits of the words that every match has.
    pub required: u128,
}

struct Compiler<'a> {
    rest: &'a str,
    lexicon: &'a mut Lexicon,
    slot_named: &'a dyn Fn(&str) -> Result<Slot, String>,
    pattern: Pattern,
}

impl Pattern {
    pub fn compile(
        written: &str,
        lexicon: &mut Lexicon,
        slot_named: &dyn Fn(&str) -> Result<Slot, String>,
    ) -> Result<Self, String> {
        if written.chars().any(char::is_uppercase) {
            return Err("this wording has a capital letter, but rules text is matched in lower case".to_owned());
        }
        let mut compiler = Compiler { rest: written, lexicon, slot_named, pattern: Self::default() };
        compiler.sequence(0)?;
        match compiler.rest.chars().next() {
            Some(stray) => Err(format!("this wording has a `{stray}` outside any brackets")),
            None => Ok(compiler.pattern),
        }
    }
}

impl Compiler<'_> {
    /// Up to a `|`, a closing bracket or the end.
    fn sequence(&mut self, depth: usize) -> Result<(), String> {
        if depth > DEEPEST_BRACKETS {
            return Err("this wording's brackets are nested too deeply".to_owned());
        }
        loop {
            let end = self.rest.find(['[', ']', '(', ')', '|', '<']).unwrap_or(self.rest.len());
            let (words, rest) = self.rest.split_at(end);
            self.words(words, depth == 0);
            self.rest = rest;
            match rest.chars().next() {
                Some('[') => self.choice(']', depth)?,
                Some('(') => self.choice(')', depth)?,
                Some('<') => self.slot()?,
                _ => return Ok(()),
            }
        }
    }

    fn words(&mut self, words: &str, is_required: bool) {
        for written in words.split_whitespace() {
            if let Some(long) = written.strip_suffix('?')
                && let Some((last, _)) = long.char_indices().last()
            {
                self.pattern.steps.push(Step::Word(self.lexicon.add(long), self.lexicon.add(&long[..last])));
                continue;
            }
            for word in self.lexicon.add_all(written) {
                self.pattern.steps.push(Step::Word(word, word));
                if is_required {
                    self.pattern.required |= word_bit(word);
                }
            }
        }
    }

    /// Square brackets have a last, empty option.
    fn choice(&mut self, closer: char, depth: usize) -> Result<(), String> {
        let mut jumps = Vec::new();
        loop {
            self.rest = &self.rest[1..];
            let fork = self.pattern.steps.len();
            self.pattern.steps.push(Step::Jump(fork + 1));
            self.sequence(depth + 1)?;
            let is_last = !self.rest.starts_with('|');
            if !is_last {
                jumps.push(self.pattern.steps.len());
                self.pattern.steps.push(Step::Jump(0));
            }
            if !is_last || closer == ']' {
                self.pattern.steps[fork] = Step::Fork(self.pattern.steps.len());
            }
            if is_last {
                break;
            }
        }
        self.rest = self.rest.strip_prefix(closer).ok_or_else(|| format!("this wording lacks a `{closer}`"))?;
        for jump in jumps {
            self.pattern.steps[jump] = Step::Jump(self.pattern.steps.len());
        }
        Ok(())
    }

    fn slot(&mut self) -> Result<(), String> {
        let (inside, rest) = self.rest[1..].split_once('>').ok_or("this wording lacks a `>`")?;
        let (name, group) = inside.split_once('=').unwrap_or((inside, inside));
        let names = &mut self.pattern.names;
        if !names.iter().any(|known| known == name) {
            names.push(name.to_owned());
        }
        let place = names.iter().position(|known| known == name).unwrap_or_default();
        self.pattern.steps.push(Step::Slot((self.slot_named)(group)?, place));
        self.rest = rest;
        Ok(())
    }
}
