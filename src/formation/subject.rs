//! The words by which an ability picks its cards, such as "another nontoken Zombie" or "instant or sorcery".

use crate::board::{Board, Piece};
use crate::cards::Card;

const COLORS: [(&str, char); 5] = [("white", 'W'), ("blue", 'U'), ("black", 'B'), ("red", 'R'), ("green", 'G')];
/// Words that narrow nothing down.
const FILLERS: &str =
    "a an all each target another other card cards spell spells you control enchanted equipped attacking untapped";
/// Plural endings, each with its singular.
const PLURALS: [(&str, &str); 7] =
    [("s", ""), ("ves", "f"), ("ies", "y"), ("es", ""), ("i", "us"), ("ice", "ouse"), ("en", "")];

#[derive(Debug, Clone)]
pub struct Subject {
    /// A card fits if every word of some one alternative describes it.
    alternatives: Vec<Vec<String>>,
    /// What follows "with".
    condition: Option<String>,
    excludes_itself: bool,
    /// It is `~`, the card itself.
    is_itself: bool,
    /// It means the permanent that the card is attached to.
    is_attached: bool,
}

impl Subject {
    pub fn read(words: &str) -> Self {
        let words = words.trim_start_matches("one or more ");
        let (nouns, condition) = words.split_once(" with ").map_or((words, None), |(nouns, rest)| (nouns, Some(rest)));
        let says = |wanted: [&str; 2]| nouns.split(' ').any(|word| wanted.contains(&word));
        let listed = [", or ", ", and ", " and/or ", " or ", " and "]
            .iter()
            .fold(nouns.to_owned(), |text, joint| text.replace(joint, "|"));
        let listed = if listed.contains('|') { listed.replace(", ", "|") } else { listed.replace(',', "") };
        let narrows = |word: &&str| !FILLERS.split(' ').any(|filler| filler == *word);
        let alternative = |text: &str| text.split_whitespace().filter(narrows).map(str::to_owned).collect();
        Self {
            alternatives: listed.split('|').map(alternative).collect(),
            condition: condition.map(str::to_owned),
            excludes_itself: says(["another", "other"]),
            is_itself: words == "~",
            is_attached: says(["enchanted", "equipped"]),
        }
    }

    /// Whether it takes in any creature token, and so cards that are yet to be made.
    pub fn is_broad(&self) -> bool {
        let is_broad = |word: &String| ["creature", "permanent", "token"].contains(&word.trim_end_matches('s'));
        self.condition.is_none() && self.alternatives.iter().any(|words| words.iter().all(is_broad))
    }

    /// Whether it takes in every card.
    pub fn is_open(&self) -> bool {
        self.condition.is_none() && self.alternatives.iter().any(Vec::is_empty)
    }

    /// Whether the ability of `holder` can mean `piece`.
    pub fn picks(&self, board: &Board, holder: Piece, piece: Piece) -> bool {
        if self.is_itself {
            return holder == piece;
        }
        let host = board.object(holder).and_then(|object| object.attached_to()).filter(|_| self.is_attached);
        let is_itself = holder.object.is_some() && holder == piece;
        let card = board.facts(piece).unwrap_or_else(|| board.game.face_down_card());
        let is_token = board.object(piece).is_some_and(|object| object.is_token());
        !(is_itself && self.excludes_itself)
            && host.is_none_or(|host| piece.object == Some(host))
            && self.describes(card, is_token, board.has_named(piece, "creature"))
    }

    pub fn describes(&self, card: &Card, is_token: bool, is_creature: bool) -> bool {
        let seen = Seen { card, is_token, is_creature };
        self.alternatives.iter().any(|words| words.iter().all(|word| seen.is(word)))
            && self.condition.as_deref().is_none_or(|condition| seen.meets(condition))
    }
}

struct Seen<'a> {
    card: &'a Card,
    is_token: bool,
    is_creature: bool,
}

impl Seen<'_> {
    /// A word that is not understood is taken for a type, which the card then lacks.
    fn is(&self, word: &str) -> bool {
        let card = self.card;
        if let Some(denied) = word.strip_prefix("non") {
            return !self.is(denied.trim_start_matches('-'));
        }
        match word.strip_suffix('s').unwrap_or(word) {
            "creature" => self.is_creature,
            "token" => self.is_token,
            "permanent" => !card.has_type("instant") && !card.has_type("sorcery"),
            "historic" => ["artifact", "legendary", "saga"].iter().any(|kind| card.has_type(kind)),
            "multicolored" => card.colors().count() > 1,
            "colorles" => card.colors().count() == 0 && !self.is_token,
            _ => match COLORS.iter().find(|(name, _)| *name == word) {
                Some(&(_, letter)) => card.colors().contains(letter),
                None => card.has_type(word) || PLURALS.iter().any(|ending| self.is_one_of(word, *ending)),
            },
        }
    }

    fn is_one_of(&self, word: &str, (plural, singular): (&str, &str)) -> bool {
        word.strip_suffix(plural).is_some_and(|stem| self.card.has_type(&[stem, singular].concat()))
    }

    /// Such as "mana value 3 or less", or a keyword.
    fn meets(&self, condition: &str) -> bool {
        let words: Vec<&str> = condition.split(' ').collect();
        let (own, bound) = match words.as_slice() {
            ["mana", "value", bound @ ..] => (self.card.mana_value().map(f64::from), bound),
            ["power", bound @ ..] => (self.card.power(), bound),
            ["toughness", bound @ ..] => (self.card.toughness(), bound),
            _ => return self.card.rules_text().split(['\n', ',']).any(|keyword| keyword.trim() == condition),
        };
        match (own, bound.first().map(|number| number.parse::<f64>()), bound.last()) {
            (Some(own), Some(Ok(limit)), Some(&"less")) => own <= limit,
            (Some(own), Some(Ok(limit)), Some(&"greater")) => own >= limit,
            (Some(own), Some(Ok(limit)), _) => own == limit,
            (_, _, _) => bound.first() == Some(&"x"),
        }
    }
}
