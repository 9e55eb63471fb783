//! Cuts a text into words, numbers, symbols and marks.

use std::ops::Range;

use indexmap::IndexMap;
use rustc_hash::FxHashMap;

use super::file::Splits;

/// 0 for a word that no wording has.
pub(super) type WordId = u32;

#[derive(Debug, Clone)]
pub(super) struct Token {
    pub word: WordId,
    pub span: Range<usize>,
}

#[derive(Debug, Default)]
pub(super) struct Lexicon {
    ids: FxHashMap<String, WordId>,
    splits: Splits,
    /// The ending of a plural, and that of its singular.
    plurals: Vec<(String, String)>,
}

impl Lexicon {
    pub fn learn(&mut self, splits: &Splits, plurals: &IndexMap<String, Vec<String>>) {
        self.splits.prefixes.extend_from_slice(&splits.prefixes);
        self.splits.suffixes.extend_from_slice(&splits.suffixes);
        for (plural, singulars) in plurals {
            self.plurals.extend(singulars.iter().map(|singular| (plural.clone(), singular.clone())));
        }
    }

    pub fn id(&self, word: &str) -> WordId {
        self.ids.get(word).copied().unwrap_or(0)
    }

    pub fn add(&mut self, word: &str) -> WordId {
        if let Some(&id) = self.ids.get(word) {
            return id;
        }
        let id = self.ids.len() as WordId + 1;
        self.ids.insert(word.to_owned(), id);
        id
    }

    pub fn add_all(&mut self, text: &str) -> Vec<WordId> {
        self.spans(text).into_iter().map(|span| self.add(&text[span])).collect()
    }

    /// The known words that this one may be the plural of.
    pub fn singulars(&self, word: &str) -> Vec<WordId> {
        let mut ids = Vec::new();
        for (plural, singular) in &self.plurals {
            if let Some(stem) = word.strip_suffix(plural.as_str()) {
                ids.push(self.id(&format!("{stem}{singular}")));
            }
        }
        ids
    }

    pub fn tokens(&self, text: &str) -> Vec<Token> {
        self.spans(text).into_iter().map(|span| Token { word: self.id(&text[span.clone()]), span }).collect()
    }

    fn spans(&self, text: &str) -> Vec<Range<usize>> {
        let mut spans = Vec::new();
        let mut start = 0;
        while let Some(first) = text[start..].chars().next() {
            let rest = &text[start..];
            let length = if first == '{' {
                rest.find('}').map_or(1, |end| end + 1)
            } else if first.is_ascii_digit() {
                rest.find(|next: char| !next.is_ascii_digit()).unwrap_or(rest.len())
            } else if first.is_alphabetic() || first == '\'' {
                self.word_length(rest)
            } else {
                first.len_utf8()
            };
            // It joins a prefix to its word, and is no dash.
            let is_hyphen = first == '-' && self.splits.prefixes.iter().any(|prefix| text[..start].ends_with(prefix));
            if !first.is_whitespace() && !is_hyphen {
                spans.push(start..start + length);
            }
            start += length;
        }
        spans
    }

    /// Of the word, prefix or suffix that a text starts with.
    fn word_length(&self, text: &str) -> usize {
        let end = text.find(|next: char| !next.is_alphabetic() && next != '\'' && next != '-').unwrap_or(text.len());
        let word = &text[..end];
        let is_part = |part: &&String| !part.is_empty() && part.len() < word.len();
        if let Some(prefix) = self.splits.prefixes.iter().filter(is_part).find(|prefix| word.starts_with(*prefix)) {
            return prefix.len();
        }
        match self.splits.suffixes.iter().filter(is_part).find(|suffix| word.ends_with(*suffix)) {
            Some(suffix) => word.len() - suffix.len(),
            None => word.len(),
        }
    }
}
