//! Which card a written name means.
//!
//! A sheet's names may be short, and are completed from the likeliest cards first. A misspelling is never silently
//! corrected: it becomes a card of its own, which remembers the names that it may stand for, so that later moves with
//! the right name still find it.

use rustc_hash::FxHashMap;

use super::spelling::{abbreviates, completions, name_key, nearest, words};
use super::{Pcgn, Settings};
use crate::cards::CardDatabase;
use crate::replay::{CardText, ReplayBuilder};
use crate::table::{CardId, PlayerId};

/// A search reads every name in the database, and a real game needs few.
const MOST_SEARCHES: usize = 200;
/// Of a player's own cards, the latest that a name is compared with.
const MOST_REMEMBERED: usize = 500;
const LONGEST_NAME: usize = 200;

/// A card that the file has named.
pub(super) struct KnownCard {
    /// With the database's facts.
    pub text: CardText,
    /// Of its name, and of each of its faces.
    keys: Vec<String>,
    words: Vec<String>,
    /// For a name in doubt: the keys of those that it may stand for.
    meanings: Vec<String>,
    is_basic: bool,
}

impl KnownCard {
    /// Whether its front face has a type. Unknown without facts.
    pub fn has_type(&self, wanted: &str) -> Option<bool> {
        let line = match &self.text.type_line {
            Some(line) => line,
            None if self.is_basic => "Basic Land",
            None => return None,
        };
        let front = line.split("//").next().unwrap_or(line);
        Some(front.split_whitespace().any(|word| word == wanted))
    }

    pub fn is_land(&self) -> Option<bool> {
        self.has_type("Land")
    }

    pub fn is_permanent(&self) -> Option<bool> {
        Some(!self.has_type("Instant")? && !self.has_type("Sorcery")?)
    }

    pub fn rules_text(&self) -> Option<&str> {
        match &self.text.text {
            Some(text) => Some(text),
            None if self.is_basic => Some(""),
            None => None,
        }
    }
}

pub(super) enum NameProblem {
    /// It is close to a card that is in the zone or the deck, or to a basic land.
    Misspelt(String),
    /// The database lacks it, but may have one like it.
    Unknown(Option<String>),
    Ambiguous(Vec<String>),
    /// It is not in the player's decklist.
    Unlisted,
}

impl NameProblem {
    /// The names that the written one may stand for.
    fn meanings(&self) -> &[String] {
        match self {
            Self::Misspelt(name) => std::slice::from_ref(name),
            Self::Unknown(near) => near.as_slice(),
            Self::Ambiguous(names) => names,
            Self::Unlisted => &[],
        }
    }
}

/// What the rest of a move says of the card that it names.
pub(super) struct Clues<'a> {
    pub player: PlayerId,
    /// The cards known to be where it comes from.
    pub nearby: &'a [CardId],
    /// No other card can be there.
    pub is_closed: bool,
    pub is_land: Option<bool>,
}

enum Lookup {
    Found(CardId),
    Faulty(NameProblem),
    /// Nothing is known of it, for or against.
    New,
}

pub(super) struct Names<'a> {
    database: &'a CardDatabase,
    /// Only a sheet's names may be short.
    completes: bool,
    cards: Vec<KnownCard>,
    by_key: FxHashMap<String, CardId>,
    basics: Vec<CardId>,
    /// For each player, the cards of their decklist.
    decks: Vec<Vec<CardId>>,
    /// For each player, the cards that their moves have named.
    seen: Vec<Vec<CardId>>,
    searches: usize,
}

impl<'a> Names<'a> {
    pub fn new(database: &'a CardDatabase, settings: &Settings, form: Pcgn, builder: &mut ReplayBuilder) -> Self {
        let seats = builder.replay.players.len();
        let mut names = Self {
            database,
            completes: form == Pcgn::Sheet,
            cards: Vec::new(),
            by_key: FxHashMap::default(),
            basics: Vec::new(),
            decks: vec![Vec::new(); seats],
            seen: vec![Vec::new(); seats],
            searches: 0,
        };
        for name in settings.basic_lands.keys() {
            let card = names.exactly(name, builder);
            names.cards[card.index()].is_basic = true;
            names.basics.push(card);
        }
        names
    }

    pub fn get(&self, card: CardId) -> &KnownCard {
        &self.cards[card.index()]
    }

    pub fn name_of(&self, card: CardId) -> &str {
        &self.get(card).text.name
    }

    /// Whether two names may be of one card.
    pub fn may_be_same(&self, one: CardId, other: CardId) -> bool {
        one == other || self.may_stand_for(one, other) || self.may_stand_for(other, one)
    }

    fn may_stand_for(&self, doubtful: CardId, meant: CardId) -> bool {
        self.get(doubtful).meanings.iter().any(|key| self.get(meant).keys.contains(key))
    }

    pub fn add_to_deck(&mut self, name: &str, player: PlayerId, builder: &mut ReplayBuilder) -> CardId {
        let card = self.exactly(name, builder);
        remember(&mut self.decks[player.index()], card);
        card
    }

    /// The card of just this name. A card with two faces goes by the one that is written first.
    pub fn exactly(&mut self, name: &str, builder: &mut ReplayBuilder) -> CardId {
        let written_key = name_key(name);
        if let Some(&card) = self.by_key.get(&written_key) {
            return card;
        }
        let mut text = self.database.by_name(name).unwrap_or_else(|| name_only(name));
        let mut keys: Vec<String> = text.name.split("//").chain([text.name.as_str()]).map(name_key).collect();
        keys.dedup();
        if let Some(face) = text.name.split("//").find(|face| name_key(face) == written_key) {
            text.name = face.trim().to_owned();
        }
        let card = builder.define_card(&text.name, name_only(&text.name));
        for key in keys.iter().cloned().chain([written_key]) {
            self.by_key.entry(key).or_insert(card);
        }
        self.cards.push(KnownCard { words: words(&text.name), text, keys, meanings: Vec::new(), is_basic: false });
        card
    }

    /// Whether a text is the name of one of these cards, or short for it.
    pub fn may_name(&self, text: &str, cards: &[CardId]) -> bool {
        let written = words(text);
        let key = name_key(text);
        let mut known = cards.iter().map(|&card| self.get(card));
        known.any(|card| card.keys.contains(&key) || abbreviates(&written, &card.words))
    }

    /// Whether a text with a comma is one card's name, or short for one.
    pub fn is_one_name(&self, text: &str) -> bool {
        if text.len() > LONGEST_NAME {
            return false;
        }
        if self.database.by_name(text).is_some() {
            return true;
        }
        let written = words(text);
        let mut known = self.decks.iter().chain(&self.seen).flatten().map(|&card| self.get(card));
        known.any(|card| card.text.name.contains(',') && abbreviates(&written, &card.words))
    }

    /// There is always a card, whatever is wrong with its name.
    pub fn resolve(
        &mut self,
        written: &str,
        clues: &Clues,
        builder: &mut ReplayBuilder,
    ) -> (CardId, Option<NameProblem>) {
        let mut problem = None;
        let card = match self.look_up(written, clues, builder) {
            Lookup::Found(card) => card,
            Lookup::New => self.exactly(written, builder),
            Lookup::Faulty(fault) => {
                let card = self.exactly(written, builder);
                self.cards[card.index()].meanings.extend(fault.meanings().iter().map(|name| name_key(name)));
                problem = Some(fault);
                card
            }
        };
        let seat = clues.player.index();
        let is_new = !self.seen[seat].contains(&card) && !clues.nearby.contains(&card);
        let has_decklist = builder.replay.player(clues.player).deck.is_some();
        if problem.is_none() && is_new && has_decklist && !self.decks[seat].contains(&card) {
            problem = Some(NameProblem::Unlisted);
        }
        remember(&mut self.seen[seat], card);
        (card, problem)
    }

    /// From the likeliest cards to the least. A whole name beats the start of one that is only perhaps meant.
    fn look_up(&mut self, written: &str, clues: &Clues, builder: &mut ReplayBuilder) -> Lookup {
        let deck = &self.decks[clues.player.index()];
        let seen = &self.seen[clues.player.index()];
        if let Some(card) = self.by_key.get(&name_key(written))
            && [clues.nearby, deck, seen, &self.basics].iter().any(|pool| pool.contains(card))
        {
            return Lookup::Found(*card);
        }
        if written.len() > LONGEST_NAME {
            return Lookup::New;
        }
        let parts = words(written);
        let certain = if clues.is_closed { clues.nearby } else { &[] };
        for pool in [certain, deck] {
            if let Some(found) = self.complete(&parts, pool, clues.is_land) {
                return found;
            }
        }
        if self.is_whole_name(written) {
            return Lookup::Found(self.exactly(written, builder));
        }
        let familiar = [clues.nearby, seen, &self.basics].concat();
        if let Some(found) = self.complete(&parts, &familiar, clues.is_land) {
            return found;
        }
        if let Some(meant) = self.misspelling(written, &[certain, deck].concat()) {
            return Lookup::Faulty(NameProblem::Misspelt(meant.to_owned()));
        }
        self.search_database(written, &parts, builder)
    }

    /// On a sheet, `bear` is more likely short for a card than the token of that name.
    fn is_whole_name(&self, written: &str) -> bool {
        let Some(card) = self.database.by_name(written) else { return false };
        let is_token = card.type_line.is_some_and(|line| line.starts_with("Token"));
        !self.completes || !is_token
    }

    fn search_database(&mut self, written: &str, parts: &[String], builder: &mut ReplayBuilder) -> Lookup {
        if self.database.is_empty() || self.searches >= MOST_SEARCHES {
            return Lookup::New;
        }
        self.searches += 1;
        let names = if self.completes { completions(parts, self.database.names()) } else { Vec::new() };
        match names.as_slice() {
            [] => {
                let near = nearest(written, self.database.names(), (written.len() / 4).clamp(1, 3));
                Lookup::Faulty(NameProblem::Unknown(near.map(str::to_owned)))
            }
            [name] => Lookup::Found(self.exactly(name, builder)),
            _ => Lookup::Faulty(NameProblem::Ambiguous(names)),
        }
    }

    /// None if the words are short for no card of the pool.
    fn complete(&self, written: &[String], pool: &[CardId], is_land: Option<bool>) -> Option<Lookup> {
        if !self.completes {
            return None;
        }
        let mut found = Vec::new();
        for &card in pool {
            found.extend(self.get(card).meanings.iter().filter_map(|key| self.by_key.get(key)));
            found.push(card);
        }
        found.retain(|&card| self.is_short_for(written, card, is_land));
        found.sort_unstable();
        found.dedup();
        // For a land drop, a card that is known to be a land beats one with no facts.
        if is_land == Some(true) && found.iter().any(|&card| self.get(card).is_land().is_some()) {
            found.retain(|&card| self.get(card).is_land().is_some());
        }
        match *found.as_slice() {
            [] => None,
            [card] => Some(Lookup::Found(card)),
            _ => {
                let names = found.iter().map(|&card| self.name_of(card).to_owned()).collect();
                Some(Lookup::Faulty(NameProblem::Ambiguous(names)))
            }
        }
    }

    fn is_short_for(&self, written: &[String], card: CardId, wants_land: Option<bool>) -> bool {
        let known = self.get(card);
        if let (Some(wants_land), Some(is_land)) = (wants_land, known.is_land())
            && wants_land != is_land
        {
            return false;
        }
        known.meanings.is_empty() && abbreviates(written, &known.words)
    }

    /// The likely card, or basic land, whose name is a slip away from the written one.
    fn misspelling(&self, written: &str, likely: &[CardId]) -> Option<&str> {
        let sound: Vec<&KnownCard> =
            likely.iter().map(|&card| self.get(card)).filter(|card| card.meanings.is_empty()).collect();
        let names = sound.iter().map(|card| card.text.name.as_str());
        if let Some(name) = nearest(written, names, (written.len() / 4).min(3)) {
            return Some(name);
        }
        // A short name may be a slip for one word.
        if self.completes && written.len() > 3 {
            for card in sound {
                if nearest(written, card.words.iter().map(String::as_str), 1).is_some() {
                    return Some(&card.text.name);
                }
            }
        }
        nearest(written, self.basics.iter().map(|&card| self.name_of(card)), 1)
    }
}

fn name_only(name: &str) -> CardText {
    CardText { name: name.to_owned(), ..CardText::default() }
}

fn remember(cards: &mut Vec<CardId>, card: CardId) {
    if !cards.contains(&card) {
        cards.drain(..cards.len().saturating_sub(MOST_REMEMBERED));
        cards.push(card);
    }
}
