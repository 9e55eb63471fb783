//! What a sheet may say besides PCGN's own moves.

use super::phrase::{KEYWORDS, LifeChange, ListVerb, Parser, Phrase};
use super::players::introduces_player;
use crate::formats::text::Piece;

const VERBS: [&str; 19] = [
    "land", "cast", "spell", "play", "draw", "discard", "dies", "exile", "token", "attack", "block", "life",
    "mulligan", "concede", "next", "activate", "trigger", "turn", "phase",
];

/// Each with the verb that it stands for.
const OTHER_WORDS: [(&str, &str); 12] = [
    ("l", "land"),
    ("c", "cast"),
    ("d", "draw"),
    ("a", "attack"),
    ("b", "block"),
    ("die", "dies"),
    ("sac", "dies"),
    ("sacrifice", "dies"),
    ("mull", "mulligan"),
    ("pass", "next"),
    ("go", "next"),
    ("resign", "concede"),
];

/// In any case, and with or without the `s` of `casts`.
fn verb(word: &str) -> Option<&'static str> {
    if let Some(verb) = exact_verb(word) {
        return Some(verb);
    }
    let stem = word.strip_suffix(['s', 'S'])?;
    if stem.len() > 2 { exact_verb(stem) } else { None }
}

fn exact_verb(word: &str) -> Option<&'static str> {
    if let Some(verb) = VERBS.iter().find(|verb| verb.eq_ignore_ascii_case(word)) {
        return Some(verb);
    }
    let (_, verb) = OTHER_WORDS.iter().find(|(other, _)| other.eq_ignore_ascii_case(word))?;
    Some(verb)
}

/// The letters that a text starts with, and the rest.
pub(super) fn first_word(text: Piece) -> (Piece, Piece) {
    text.split_where(|letter| !letter.is_alphabetic())
}

/// The digits that a text starts with, and the rest.
fn first_digits(text: Piece) -> (Piece, Piece) {
    text.split_where(|letter| !letter.is_ascii_digit())
}

/// Takes off the first of these marks that a text starts with.
fn skip_mark<'a>(text: Piece<'a>, marks: &[&str]) -> Piece<'a> {
    marks.iter().find_map(|mark| text.strip_prefix(mark)).unwrap_or(text)
}

/// `T3`, `turn 3` or `3.` at the start of a text.
pub(super) struct TurnMark<'a> {
    pub mark: Piece<'a>,
    number: u32,
    pub rest: Piece<'a>,
}

pub(super) fn turn_mark(text: Piece) -> Option<TurnMark> {
    let (word, rest) = first_word(text);
    let (digits, rest) = first_digits(rest);
    let rest = if word.is_empty() {
        rest.strip_prefix(".")?
    } else if word.text.eq_ignore_ascii_case("t") || word.text.eq_ignore_ascii_case("turn") {
        skip_mark(rest, &[".", ":"])
    } else {
        return None;
    };
    Some(TurnMark { mark: text.part(0..rest.start - text.start), number: digits.text.parse().ok()?, rest })
}

/// `P2`, `player 2`, `2` or a name and a colon at the start of a text: the player, and the rest.
pub(super) fn player_mark(text: Piece) -> Option<(Piece, Piece)> {
    let (word, rest) = first_word(text);
    let (digits, rest) = first_digits(rest);
    if !digits.is_empty() && introduces_player(word.text) {
        let player = text.part(0..digits.range().end - text.start);
        return Some((player, skip_mark(rest, &[":", ","])));
    }
    let (name, rest) = text.split_once(':')?;
    if word.is_empty() || name.text.contains('>') {
        return None;
    }
    // "Al: land" and "A. Smith: land" name players, while "cast Circle: Red" does not.
    if verb(word.text).is_some() && verb(first_word(rest).0.text).is_none() {
        return None;
    }
    Some((name, rest))
}

impl<'a> Parser<'a> {
    /// Any move of a sheet.
    pub fn handwritten(&mut self, text: Piece<'a>) -> Option<Phrase<'a>> {
        if text.text.starts_with('[') {
            return self.fail(text, "a tag, such as [Event \"Club night\"]");
        }
        if let Some(turn) = turn_mark(text)
            && turn.rest.is_empty()
        {
            return Some(Phrase::NumberedTurn(turn.number));
        }
        let (word, rest) = first_word(text);
        let mut verb = verb(word.text);
        let starts_with_zone = rest.text.starts_with('>') && matches!(verb, None | Some("exile"));
        if starts_with_zone || text.text.matches('>').count() > 1 {
            return self.standard(text);
        }
        // A shorter word resembles too many others.
        if verb.is_none() && word.text.len() > 2 {
            verb = self.keyword(word, VERBS);
        }
        match verb {
            Some(verb) => self.after_verb(verb, skip_mark(rest, &[">", ":"]), text),
            None => self.fail(text, "a move, such as `land Forest` or `hand>Forest>battlefield`"),
        }
    }

    fn after_verb(&mut self, verb: &str, rest: Piece<'a>, whole: Piece<'a>) -> Option<Phrase<'a>> {
        let (cards, target) = match rest.split_once('>') {
            Some((_, target)) if target.is_empty() => return self.fail(whole, "something after the `>`"),
            Some((cards, target)) => (cards, Some(target)),
            None => (rest, None),
        };
        match verb {
            "land" => Some(Phrase::Play { card: self.card(rest, whole)?, is_land: Some(true), to: None }),
            "cast" | "spell" => Some(Phrase::Play { card: self.card(cards, whole)?, is_land: Some(false), to: target }),
            "play" => Some(Phrase::Play { card: self.card(cards, whole)?, is_land: None, to: target }),
            "attack" => Some(Phrase::Attack { cards: self.card(skip_with(cards), whole)?, defender: target }),
            "block" => Some(Phrase::Block { cards: self.card(skip_with(cards), whole)?, attacker: target }),
            "life" => life(rest).or_else(|| self.fail(whole, "life 17, life -3 or life 20-17")),
            "next" if rest.text.eq_ignore_ascii_case("phase") => Some(Phrase::Phase(first_word(whole).0)),
            "next" if rest.is_empty() || rest.text.eq_ignore_ascii_case("turn") => Some(Phrase::NextTurn),
            "mulligan" if rest.is_empty() => Some(Phrase::Mulligan),
            "concede" if rest.is_empty() => Some(Phrase::Concede),
            "next" | "mulligan" | "concede" => self.fail(rest, "nothing more"),
            keyword if KEYWORDS.contains(&keyword) => self.after_keyword(keyword, rest, whole),
            "draw" if rest.is_empty() => Some(Phrase::Each { verb: ListVerb::Draw, cards: rest }),
            "draw" => self.each(ListVerb::Draw, rest, whole),
            "discard" => self.each(ListVerb::Discard, rest, whole),
            "dies" => self.each(ListVerb::Die, rest, whole),
            "exile" => self.each(ListVerb::Exile, rest, whole),
            _ => self.each(ListVerb::Create, rest, whole),
        }
    }

    fn each(&mut self, verb: ListVerb, cards: Piece<'a>, whole: Piece<'a>) -> Option<Phrase<'a>> {
        Some(Phrase::Each { verb, cards: self.card(cards, whole)? })
    }
}

/// For `attack with Bear`.
fn skip_with(cards: Piece) -> Piece {
    let (word, rest) = cards.split_where(char::is_whitespace);
    if word.text.eq_ignore_ascii_case("with") { rest } else { cards }
}

/// What follows `life`.
fn life(text: Piece) -> Option<Phrase> {
    // A bare number here is a total, and no player.
    let (player, text) = match player_mark(text) {
        Some((player, rest)) if text.text.starts_with(char::is_alphabetic) => (Some(player), rest),
        _ => (None, text),
    };
    let text = text.text.replace(['−', '–'], "-");
    let change = if text.starts_with(['+', '-']) {
        LifeChange::By(number(&text.replace(' ', ""))?)
    } else if let Some(total) = number(text.trim_start_matches('=')) {
        LifeChange::To(total)
    } else if player.is_none() {
        LifeChange::All(totals(&text)?)
    } else {
        return None;
    };
    Some(Phrase::Life { player, change })
}

/// Two or more. A dash separates them, unless something else does: `20/-2`.
fn totals(text: &str) -> Option<Vec<i64>> {
    let written: Vec<&str> = match ['/', ',', ':', '-'].into_iter().find(|&mark| text.contains(mark)) {
        Some(separator) => text.split(separator).collect(),
        None => text.split(' ').filter(|total| !total.is_empty()).collect(),
    };
    if written.len() < 2 {
        return None;
    }
    written.into_iter().map(number).collect()
}

fn number(written: &str) -> Option<i64> {
    written.trim().parse::<i32>().ok().map(i64::from)
}
