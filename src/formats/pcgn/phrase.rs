//! The grammar of one move.

use crate::formats::text::Piece;
use crate::source::did_you_mean;

/// Stands for the name of a card that was not seen.
pub const UNSEEN: &str = "?";
/// Where tokens come from.
pub const OUTSIDE: &str = "none";
/// What a card's name cannot hold.
pub const NOT_IN_NAMES: [char; 5] = ['{', '}', '[', ']', '>'];

pub(super) const KEYWORDS: [&str; 4] = ["activate", "trigger", "turn", "phase"];

#[derive(Debug, Clone)]
pub(super) enum Phrase<'a> {
    Move {
        from: Piece<'a>,
        card: Piece<'a>,
        to: Piece<'a>,
    },
    Ability {
        is_trigger: bool,
        card: Piece<'a>,
        number: Option<Piece<'a>>,
    },
    NextTurn,
    /// A sheet's `T3`.
    NumberedTurn(u32),
    Phase(Piece<'a>),
    /// `is_land` is unknown where the verb does not say.
    Play {
        card: Piece<'a>,
        is_land: Option<bool>,
        to: Option<Piece<'a>>,
    },
    /// Moves of each card of a list.
    Each {
        verb: ListVerb,
        cards: Piece<'a>,
    },
    Attack {
        cards: Piece<'a>,
        defender: Option<Piece<'a>>,
    },
    Block {
        cards: Piece<'a>,
        attacker: Option<Piece<'a>>,
    },
    Life {
        player: Option<Piece<'a>>,
        change: LifeChange,
    },
    Mulligan,
    Concede,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum ListVerb {
    Draw,
    Discard,
    Die,
    Exile,
    Create,
}

#[derive(Debug, Clone)]
pub(super) enum LifeChange {
    By(i64),
    To(i64),
    /// A total for each player.
    All(Vec<i64>),
}

#[derive(Debug, Clone)]
pub(super) struct Slip<'a> {
    pub at: Piece<'a>,
    pub problem: Problem,
    /// What should stand there.
    pub expected: &'static str,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Problem {
    /// Only its capitals differ from `expected`.
    Case,
    /// It is read as `expected`.
    Spelling,
    /// The move cannot be read.
    Syntax,
}

/// Keeps one slip of a move, the worst, and reads on where it can.
#[derive(Default)]
pub(super) struct Parser<'a> {
    pub slip: Option<Slip<'a>>,
}

impl<'a> Parser<'a> {
    pub fn fail<T>(&mut self, at: Piece<'a>, expected: &'static str) -> Option<T> {
        self.slip = Some(Slip { at, problem: Problem::Syntax, expected });
        None
    }

    /// The word among `known` that is meant.
    pub fn keyword(
        &mut self,
        written: Piece<'a>,
        known: impl IntoIterator<Item = &'static str>,
    ) -> Option<&'static str> {
        let expected = did_you_mean(written.text, known)?;
        let has_worse_slip = self.slip.as_ref().is_some_and(|slip| slip.problem != Problem::Case);
        if written.text != expected && !has_worse_slip {
            let problem = if expected.eq_ignore_ascii_case(written.text) { Problem::Case } else { Problem::Spelling };
            self.slip = Some(Slip { at: written, problem, expected });
        }
        Some(expected)
    }

    /// The forms that PCGN itself has.
    pub fn standard(&mut self, text: Piece<'a>) -> Option<Phrase<'a>> {
        const MOVE: &str = "source>card>destination";
        let parts: Vec<Piece> = text.split('>').take(4).collect();
        match *parts.as_slice() {
            [word, rest] => match self.keyword(word, KEYWORDS) {
                Some(keyword) => self.after_keyword(keyword, rest, text),
                None => self.fail(text, MOVE),
            },
            [from, card, to] if !from.is_empty() && !to.is_empty() => {
                if KEYWORDS.iter().any(|keyword| keyword.eq_ignore_ascii_case(from.text)) {
                    return self.fail(text, "only one `>`");
                }
                Some(Phrase::Move { from, card: self.card(card, text)?, to })
            }
            _ => self.fail(text, MOVE),
        }
    }

    pub fn after_keyword(&mut self, keyword: &str, rest: Piece<'a>, whole: Piece<'a>) -> Option<Phrase<'a>> {
        match keyword {
            "turn" if self.keyword(rest, ["next"]).is_some() => Some(Phrase::NextTurn),
            "turn" => self.fail(whole, "turn>next"),
            "phase" if rest.is_empty() => self.fail(whole, "phase>next, or a phase's name"),
            "phase" => Some(Phrase::Phase(rest)),
            _ => {
                let (card, number) = split_ability(rest);
                Some(Phrase::Ability { is_trigger: keyword == "trigger", card: self.card(card, whole)?, number })
            }
        }
    }

    pub fn card(&mut self, name: Piece<'a>, whole: Piece<'a>) -> Option<Piece<'a>> {
        if name.is_empty() {
            return self.fail(whole, "a card's name");
        }
        if name.text.contains(NOT_IN_NAMES) {
            return self.fail(name, "a card's name");
        }
        Some(name)
    }
}

/// Names may hold commas, so the number is what follows the last one, if that is not words.
pub(super) fn split_ability(text: Piece) -> (Piece, Option<Piece>) {
    let Some(comma) = text.text.rfind(',') else { return (text, None) };
    let tail = text.rest(comma + 1);
    let is_words = tail.text.len() > 1 && tail.text.contains(char::is_alphabetic);
    if is_words { (text, None) } else { (text.part(0..comma), Some(tail)) }
}
