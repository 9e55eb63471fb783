//! Reads a line of rules text with the wordings under `rules/effects/`.
//!
//! A wording is a pattern of words with slots, and a meaning with the same slots. A slot takes any wording of its own
//! group, so "destroy <subject>" and "target <things>" together read a great many cards. The meanings are put together
//! as JSON, which must then be a list of abilities.
//!
//! A line is first read with no gaps. If that fails, the slot `<unread>` may take any words, and the reading that leaves
//! the fewest unread wins. Of equal readings the earlier wording wins, and a later pack's come first.

mod chart;
mod file;
mod meaning;
mod pattern;
mod tokens;

use std::sync::Arc;

use indexmap::IndexMap;
use rustc_hash::FxHashMap;
use serde::Deserialize;
use serde_json::Value;

use self::chart::Chart;
pub use self::file::{EffectExample, EffectsFile, Taught};
use self::pattern::{Pattern, Slot};
use self::tokens::{Lexicon, WordId};
use super::{Ability, Aspects, Subject, Unread, Word};

/// No real line has half as many words and marks.
const MOST_TOKENS: usize = 300;

/// A mistake in one of the files that a grammar was made from.
#[derive(Debug, Clone)]
pub struct GrammarError {
    /// Its place in the list.
    pub file: usize,
    /// The keys that lead to it.
    pub path: Vec<String>,
    pub message: String,
}

/// Which group a whole line must fit.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum LineKind {
    OfPermanent,
    OfSpell,
    /// What a log says of an ability on the stack, which may be only the effect.
    Logged,
}

impl LineKind {
    fn group(self) -> &'static str {
        match self {
            Self::OfPermanent => "permanent_line",
            Self::OfSpell => "spell_line",
            Self::Logged => "logged_line",
        }
    }
}

/// A line of rules text, as read.
#[derive(Debug, Clone)]
pub struct Line {
    pub text: Word,
    pub abilities: Vec<Arc<Ability>>,
    /// The parts of it that were not understood.
    pub unread: Vec<Unread>,
    /// Why the meaning that its wordings give is no list of abilities.
    pub mistake: Option<String>,
}

#[derive(Debug, Default)]
struct Group {
    wordings: Vec<Wording>,
    nouns: FxHashMap<WordId, Word>,
}

#[derive(Debug)]
struct Wording {
    pattern: Pattern,
    meaning: Value,
}

#[derive(Debug, Default)]
pub struct Grammar {
    lexicon: Lexicon,
    groups: IndexMap<String, Group>,
    clues: Vec<(Vec<WordId>, Aspects)>,
    implied: FxHashMap<String, String>,
    cards: FxHashMap<String, Taught>,
}

impl Grammar {
    /// An earlier file's wordings are tried first. A faulty one is left out.
    pub fn new(files: Vec<EffectsFile>) -> (Self, Vec<GrammarError>) {
        let mut grammar = Self::default();
        for file in &files {
            grammar.lexicon.learn(&file.splits, &file.plurals);
            for group in file.wordings.keys().chain(file.nouns.keys()) {
                grammar.groups.entry(group.clone()).or_default();
            }
        }
        let mut errors = Vec::new();
        for (index, file) in files.into_iter().enumerate() {
            grammar.add(file, &mut |path, message| errors.push(GrammarError { file: index, path, message }));
        }
        (grammar, errors)
    }

    fn add(&mut self, file: EffectsFile, report: &mut dyn FnMut(Vec<String>, String)) {
        for (group, wordings) in file.wordings {
            for (written, meaning) in wordings {
                match self.compile(&written, meaning) {
                    Ok(wording) => self.groups[&group].wordings.push(wording),
                    Err(message) => report(vec!["wordings".to_owned(), group.clone(), written], message),
                }
            }
        }
        for (group, nouns) in file.nouns {
            for noun in nouns {
                self.groups[&group].nouns.insert(self.lexicon.add(&noun), noun.into());
            }
        }
        for (name, phrases) in file.clues {
            match Aspects::try_from(vec![name.clone()]) {
                Ok(aspect) => self.clues.extend(phrases.iter().map(|phrase| (self.lexicon.add_all(phrase), aspect))),
                Err(message) => report(vec!["clues".to_owned(), name], message),
            }
        }
        for (subtype, line) in file.implied {
            self.implied.entry(subtype.to_lowercase()).or_insert(line);
        }
        for (name, taught) in file.cards {
            if let Taught::Abilities(abilities) = &taught
                && let Err(message) = abilities_in(&abilities.clone().into())
            {
                report(vec!["cards".to_owned(), name.clone()], message);
            }
            self.cards.entry(name.to_lowercase()).or_insert(taught);
        }
    }

    fn compile(&mut self, written: &str, meaning: Value) -> Result<Wording, String> {
        let groups = &self.groups;
        let slot_named = |name: &str| match Slot::built_in(name).or(groups.get_index_of(name).map(Slot::Group)) {
            Some(slot) => Ok(slot),
            None => Err(format!("there is no group of wordings named `{name}`")),
        };
        let pattern = Pattern::compile(written, &mut self.lexicon, &slot_named)?;
        meaning::check(&meaning, &pattern)?;
        Ok(Wording { pattern, meaning })
    }

    /// What a pack says that a card does.
    pub fn taught(&self, name: &str) -> Option<&Taught> {
        if self.cards.is_empty() { None } else { self.cards.get(&name.to_lowercase()) }
    }

    pub fn implied_line(&self, subtype: &str) -> Option<&str> {
        self.implied.get(subtype).map(String::as_str)
    }

    /// `text` is in the normal form that tags are matched against.
    pub fn read(&self, text: &str, kind: LineKind) -> Line {
        let mut line = Line { text: text.into(), abilities: Vec::new(), unread: Vec::new(), mistake: None };
        if let Some(meaning) = self.meaning_of(text, kind) {
            match abilities_in(&meaning) {
                Ok(abilities) => {
                    line.abilities = abilities;
                    meaning::add_unread(&meaning, &mut line.unread);
                    return line;
                }
                Err(mistake) => line.mistake = Some(mistake),
            }
        }
        let words = self.unread(text);
        line.unread = vec![words.clone()];
        line.abilities = vec![Arc::new(match kind {
            LineKind::OfPermanent => Ability::Unread { words, about: None },
            LineKind::OfSpell | LineKind::Logged => Ability::Spell(vec![super::Effect::Unread(words)]),
        })];
        line
    }

    /// As the wordings give it, before it is taken as abilities.
    pub fn meaning_of(&self, text: &str, kind: LineKind) -> Option<Value> {
        self.meaning_in(kind.group(), text)
    }

    /// Whom some words speak of, such as "another nontoken Zombie".
    pub fn read_subject(&self, words: &str) -> Subject {
        let subject = self.meaning_in("tagged_subject", words).and_then(|meaning| Subject::deserialize(meaning).ok());
        subject.unwrap_or_else(|| Subject::Unread(self.unread(words)))
    }

    fn meaning_in(&self, group: &str, text: &str) -> Option<Value> {
        let tokens = self.lexicon.tokens(text);
        let group = self.groups.get_index_of(group).filter(|_| tokens.len() <= MOST_TOKENS)?;
        for allows_gaps in [false, true] {
            let mut chart = Chart::new(self, text, &tokens, allows_gaps);
            if let Some(root) = chart.whole(group) {
                return Some(meaning::of(&chart, root));
            }
        }
        None
    }

    /// Words with the aspects that their clues point to.
    pub fn unread(&self, text: &str) -> Unread {
        let mut words: Vec<WordId> = self.lexicon.tokens(text).iter().map(|token| token.word).collect();
        let place_of =
            |words: &[WordId], phrase: &[WordId]| words.windows(phrase.len().max(1)).position(|run| run == phrase);
        let mut touches = Aspects::empty();
        // The words of a ban are no clue to anything else.
        for (phrase, _) in self.clues.iter().filter(|(_, aspect)| *aspect == Aspects::BANS) {
            while let Some(start) = place_of(&words, phrase) {
                words.drain(start..start + phrase.len());
                touches |= Aspects::BANS;
            }
        }
        for (phrase, aspect) in &self.clues {
            if !touches.contains(*aspect) && place_of(&words, phrase).is_some() {
                touches |= *aspect;
            }
        }
        Unread { text: text.into(), touches }
    }
}

impl Taught {
    /// None for text, which is read as any card's is.
    pub fn line(&self) -> Option<Line> {
        let Self::Abilities(written) = self else { return None };
        let abilities = abilities_in(&written.clone().into()).ok()?;
        Some(Line { text: "(as a pack says)".into(), abilities, unread: Vec::new(), mistake: None })
    }
}

fn abilities_in(meaning: &Value) -> Result<Vec<Arc<Ability>>, String> {
    Vec::deserialize(meaning).map_err(|error| format!("{error}, in {meaning}"))
}
