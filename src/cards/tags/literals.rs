//! The words that a pattern cannot match without.
//!
//! Compiling a regular expression costs as much as thousands of substring searches, and most patterns are irrelevant
//! to most games. Looking for these words first means that those patterns are never compiled. The words are read off
//! the pattern's syntax tree, which is the first and cheapest stage of compiling it.

use std::cmp::Reverse;

use regex_syntax::ast::parse::Parser;
use regex_syntax::ast::{Ast, LiteralKind};

use super::text_index::{Fingerprint, TextIndex};

/// Rules texts out for one pattern. It never rules out one that would match.
#[derive(Debug)]
pub(super) struct Prefilter {
    condition: Condition,
    /// A match holds one of these words. None if it need hold no word.
    rarest: Option<Vec<Fingerprint>>,
}

#[derive(Debug)]
enum Condition {
    Word(String, Fingerprint),
    All(Vec<Condition>),
    Any(Vec<Condition>),
}

impl Prefilter {
    pub fn of(pattern: &str) -> Self {
        let tree = Parser::new().parse(pattern).ok();
        let condition = tree.as_ref().and_then(Condition::of).unwrap_or(Condition::ALWAYS);
        Self { rarest: condition.rarest_words(), condition }
    }

    /// A weaker test than [`admits`](Self::admits), which turns most cards away by their index alone.
    pub fn admits_index(&self, index: &TextIndex) -> bool {
        self.rarest.as_ref().is_none_or(|words| words.iter().any(|&word| index.may_have(word)))
    }

    /// `index` must cover `text`, and may cover more.
    pub fn admits(&self, text: &str, index: &TextIndex) -> bool {
        self.condition.holds(text, index)
    }
}

impl Condition {
    const ALWAYS: Self = Self::All(Vec::new());

    /// None if the pattern sets flags, which change what its letters mean.
    fn of(tree: &Ast) -> Option<Self> {
        match tree {
            Ast::Flags(_) => None,
            Ast::Group(group) if group.flags().is_some_and(|flags| !flags.items.is_empty()) => None,
            Ast::Group(group) => Self::of(&group.ast),
            Ast::Concat(sequence) => Self::of_sequence(&sequence.asts),
            Ast::Alternation(branches) => Some(Self::Any(branches.asts.iter().map(Self::of).collect::<Option<_>>()?)),
            _ => Some(Self::ALWAYS),
        }
    }

    /// Letters in a row make a word.
    fn of_sequence(items: &[Ast]) -> Option<Self> {
        let mut parts = Vec::new();
        let mut word = String::new();
        for item in items {
            if let Some(letter) = plain_letter(item) {
                word.push(letter);
                continue;
            }
            parts.extend(Self::word(std::mem::take(&mut word)));
            let part = Self::of(item)?;
            if part.rarity() > 0 {
                parts.push(part);
            }
        }
        parts.extend(Self::word(word));
        // Those that are quickest to test, and likeliest to fail, come first.
        parts.sort_by_key(|part| (!matches!(part, Self::Word(..)), Reverse(part.rarity())));
        if parts.len() == 1 { parts.pop() } else { Some(Self::All(parts)) }
    }

    fn word(word: String) -> Option<Self> {
        let fingerprint = Fingerprint::of(&word)?;
        Some(Self::Word(word, fingerprint))
    }

    fn holds(&self, text: &str, index: &TextIndex) -> bool {
        match self {
            Self::Word(word, fingerprint) => index.may_have(*fingerprint) && text.contains(word),
            Self::All(parts) => parts.iter().all(|part| part.holds(text, index)),
            Self::Any(parts) => parts.iter().any(|part| part.holds(text, index)),
        }
    }

    fn rarest_words(&self) -> Option<Vec<Fingerprint>> {
        match self {
            Self::Word(_, fingerprint) => Some(vec![*fingerprint]),
            Self::All(parts) => parts.iter().max_by_key(|part| part.rarity())?.rarest_words(),
            Self::Any(parts) => {
                let mut words = Vec::new();
                for part in parts {
                    words.extend(part.rarest_words()?);
                }
                Some(words)
            }
        }
    }

    /// The length of the shortest word that could satisfy the condition; longer is rarer.
    fn rarity(&self) -> usize {
        match self {
            Self::Word(word, _) => word.len(),
            Self::All(parts) => parts.iter().map(Self::rarity).max().unwrap_or(0),
            Self::Any(parts) => parts.iter().map(Self::rarity).min().unwrap_or(0),
        }
    }
}

/// Not a character code, which may stand for a lone byte. Nor a line break, since a card's keywords are searched on
/// other lines than its index was made from.
fn plain_letter(item: &Ast) -> Option<char> {
    let Ast::Literal(literal) = item else { return None };
    let is_plain = matches!(literal.kind, LiteralKind::Verbatim | LiteralKind::Meta | LiteralKind::Superfluous);
    (is_plain && literal.c != '\n').then_some(literal.c)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_text_is_ruled_out_only_if_it_lacks_a_needed_word() {
        for (pattern, text, is_admitted) in [
            ("draws? a card", "draw a card", true),
            ("draws? a card", "draw two cards", false),
            ("(?<amount>one|two) life", "two life", true),
            ("(?:one|two) life", "ten life", false),
            (r"(one|\d) life", "3 life", true),
            ("(target ){0,2}creature", "creature", true),
            (r"\{t\}: add", "{q}: add", false),
            ("[]abc]def", "]def", true),
            ("(?i)SCRY", "scry", true),
            ("(?i:SCRY) one", "scry one", true),
            ("(?x) s c r y", "scry", true),
            (r"a\xE2\x80\x94b", "a—b", true),
            ("(unclosed", "anything", true),
        ] {
            let prefilter = Prefilter::of(pattern);
            let index = TextIndex::new(text);
            assert_eq!(prefilter.admits_index(&index) && prefilter.admits(text, &index), is_admitted, "{pattern}");
        }
    }
}
