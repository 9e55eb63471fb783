//! What a sheet may say besides PCGN's own moves.

use super::phrase::{Counted, Errand, KEYWORDS, LifeChange, Parser, Phrase};
use crate::formats::text::Piece;

const VERBS: [&str; 19] = [
    "land", "cast", "spell", "play", "draw", "discard", "dies", "exile", "token", "attack", "block", "life",
    "mulligan", "concede", "next", "activate", "trigger", "turn", "phase",
];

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

/// The most copies that a count before a name may stand for.
const MOST_COPIES: usize = 100;

/// In any case, and with or without the `s` of `casts`.
pub(super) fn verb(word: &str) -> Option<&'static str> {
    let known = |word: &str| {
        let spellings = VERBS.iter().map(|&verb| (verb, verb)).chain(OTHER_WORDS);
        spellings.into_iter().find(|(spelling, _)| spelling.eq_ignore_ascii_case(word)).map(|(_, verb)| verb)
    };
    known(word).or_else(|| known(word.strip_suffix(['s', 'S']).filter(|stem| stem.len() > 2)?))
}

pub(super) fn first_word(text: Piece) -> (Piece, Piece) {
    text.split_where(|letter| !letter.is_alphabetic())
}

/// `T3`, `turn 3` or `3.` at the start of a text: the mark, its number, and the rest.
pub(super) fn turn_mark(text: Piece) -> Option<(Piece, u32, Piece)> {
    let (word, rest) = first_word(text);
    let (digits, rest) = rest.split_where(|letter| !letter.is_ascii_digit());
    let is_named = ["t", "turn"].iter().any(|name| name.eq_ignore_ascii_case(word.text));
    let rest = match rest.strip_prefix(".") {
        Some(rest) if is_named || word.is_empty() => rest,
        _ if is_named => rest.strip_prefix(":").unwrap_or(rest),
        _ => return None,
    };
    Some((text.part(0..rest.start - text.start), digits.text.parse().ok()?, rest))
}

/// `P2`, `player 2`, `2` or a name and a colon at the start of a text: the player, and the rest.
pub(super) fn player_mark(text: Piece) -> Option<(Piece, Piece)> {
    let (word, rest) = first_word(text);
    let (digits, rest) = rest.split_where(|letter| !letter.is_ascii_digit());
    if !digits.is_empty() && ["", "p", "player"].iter().any(|name| name.eq_ignore_ascii_case(word.text)) {
        let player = text.part(0..digits.range().end - text.start);
        return Some((player, rest.strip_prefix(":").or(rest.strip_prefix(",")).unwrap_or(rest)));
    }
    let is_name = |name: Piece| !word.is_empty() && !name.text.contains('>');
    // "Al: land" and "A. Smith: land" name players, while "cast Circle: Red" does not.
    let goes_on = |rest: Piece| verb(word.text).is_none() || verb(first_word(rest).0.text).is_some();
    text.split_once(':').filter(|&(name, rest)| is_name(name) && goes_on(rest))
}

impl<'a> Parser<'a> {
    pub fn handwritten(&mut self, text: Piece<'a>) -> Option<Phrase<'a>> {
        if text.text.starts_with('[') {
            return self.fail(text, "a tag, such as [Event \"Club night\"]");
        }
        if let Some((_, number, _)) = turn_mark(text).filter(|(.., rest)| rest.is_empty()) {
            return Some(Phrase::Turn(Some(number)));
        }
        let (word, rest) = first_word(text);
        let arrows = text.text.matches('>').count();
        let is_standard =
            arrows > 1 || (rest.text.starts_with('>') && verb(word.text).is_none_or(|verb| verb == "exile"));
        if is_standard {
            return self.standard(text);
        }
        let Some(verb) = verb(word.text).or_else(|| self.keyword(word, VERBS).filter(|_| word.text.len() > 2)) else {
            return self.fail(text, "a move, such as `land Forest` or `hand>Forest>battlefield`");
        };
        self.after_verb(verb, rest.strip_prefix(">").or(rest.strip_prefix(":")).unwrap_or(rest), text)
    }

    fn after_verb(&mut self, verb: &str, rest: Piece<'a>, whole: Piece<'a>) -> Option<Phrase<'a>> {
        let (cards, aim) = rest.split_once('>').map_or((rest, None), |(cards, aim)| (cards, Some(aim)));
        if aim.is_some_and(Piece::is_empty) {
            return self.fail(whole, "something after the `>`");
        }
        let (word, fighters) = cards.split_where(char::is_whitespace);
        let fighters = if word.text.eq_ignore_ascii_case("with") { fighters } else { cards };
        let errand = match verb {
            "land" => return Some(Phrase::Play { card: self.card(rest, whole)?, is_land: Some(true), to: None }),
            "cast" | "spell" | "play" => {
                let is_land = (verb != "play").then_some(false);
                return Some(Phrase::Play { card: self.card(cards, whole)?, is_land, to: aim });
            }
            "attack" => return Some(Phrase::Attack { cards: self.card(fighters, whole)?, defender: aim }),
            "block" => return Some(Phrase::Block { cards: self.card(fighters, whole)?, attacker: aim }),
            "life" => return life(rest).or_else(|| self.fail(whole, "life 17, life -3 or life 20-17")),
            "next" if rest.text.eq_ignore_ascii_case("phase") => return Some(Phrase::Phase(first_word(whole).0)),
            "next" if rest.is_empty() || rest.text.eq_ignore_ascii_case("turn") => return Some(Phrase::Turn(None)),
            "mulligan" if rest.is_empty() => return Some(Phrase::Mulligan),
            "concede" if rest.is_empty() => return Some(Phrase::Concede),
            "next" | "mulligan" | "concede" => return self.fail(rest, "nothing more"),
            keyword if KEYWORDS.contains(&keyword) => return self.after_keyword(keyword, rest, whole),
            "draw" if rest.is_empty() => return Some(Phrase::Each { errand: Errand::Draw, cards: rest }),
            "draw" => Errand::Draw,
            "discard" => Errand::Discard,
            "dies" => Errand::Die,
            "exile" => Errand::Exile,
            _ => Errand::Create,
        };
        Some(Phrase::Each { errand, cards: self.card(rest, whole)? })
    }
}

fn life(text: Piece) -> Option<Phrase> {
    let (player, text) = match player_mark(text).filter(|_| text.text.starts_with(char::is_alphabetic)) {
        Some((player, rest)) => (Some(player), rest),
        None => (None, text),
    };
    let text = text.text.replace(['−', '–'], "-");
    let number = |written: &str| written.trim().parse::<i32>().ok().map(i64::from);
    let change = if text.starts_with(['+', '-']) {
        LifeChange::By(number(&text.replace(' ', ""))?)
    } else if let Some(total) = number(text.trim_start_matches('=')) {
        LifeChange::To(total)
    } else {
        // A dash parts totals, unless something else does: `20/-2`.
        let separator = ['/', ',', ':', '-'].into_iter().find(|&mark| text.contains(mark)).unwrap_or(' ');
        let totals = text.split(separator).filter(|total| separator != ' ' || !total.is_empty());
        LifeChange::All(totals.map(number).collect::<Option<Vec<_>>>().filter(|all| all.len() > 1 && player.is_none())?)
    };
    Some(Phrase::Life { player, change })
}

/// Parts a list at its commas, but not within quotes or where `is_name` knows the two sides as one name.
/// An item with no name is a card that was not seen.
pub(super) fn items<'a>(list: Piece<'a>, is_name: impl Fn(&str) -> bool) -> Vec<Counted<'a>> {
    let mut items: Vec<Piece> = Vec::new();
    for part in list.split(',').filter(|part| !part.is_empty()).take(MOST_COPIES) {
        let joined = |last: Piece| list.part(last.start - list.start..part.range().end - list.start);
        match items.last_mut() {
            Some(last) if last.text.matches(QUOTES).count() % 2 == 1 || is_name(counted(joined(*last)).0.text) => {
                *last = joined(*last);
            }
            _ => items.push(part),
        }
    }
    if items.is_empty() { vec![(list.part(0..0), 1)] } else { items.into_iter().map(counted).collect() }
}

pub(super) const QUOTES: [char; 3] = ['"', '“', '”'];

/// `2 Bear`, `2x Bear` or `Bear x2`.
fn counted(item: Piece) -> Counted {
    let count =
        |word: &str| word.trim_matches(['x', 'X', '×']).parse().ok().filter(|count| (1..=MOST_COPIES).contains(count));
    let (first, rest) = item.split_where(char::is_whitespace);
    let last = item.text.rsplit_once(' ').filter(|(_, last)| last.starts_with(['x', 'X', '×']));
    let trailing = || last.and_then(|(name, last)| Some((item.part(0..name.len()), count(last)?)));
    count(first.text).map(|copies| (rest, copies)).or_else(trailing).unwrap_or((item, 1))
}
