//! Which card a written name means. A sheet's names are completed; no misspelling is ever silently corrected.

use rustc_hash::FxHashMap;

use super::{Pcgn, Settings};
use crate::cards::{CardDatabase, fold_name};
use crate::replay::{CardText, ReplayBuilder};
use crate::table::{CardId, PlayerId};

/// A search reads every name in the database, and a real game needs few.
const MOST_SEARCHES: usize = 200;
/// Of a player's own cards, the latest that a name is compared with.
const MOST_REMEMBERED: usize = 500;
const LONGEST_NAME: usize = 200;

pub(super) struct Known {
    /// With the database's facts.
    pub text: CardText,
    /// Its name, and each of its faces', less case, spaces and marks.
    keys: Vec<String>,
    words: Vec<String>,
    /// For a name in doubt: the keys of those that it may stand for.
    meanings: Vec<String>,
    is_basic: bool,
}

impl Known {
    /// Of its front face. Unknown without facts.
    pub fn is(&self, kind: &str) -> Option<bool> {
        let line = self.text.type_line.as_deref().or(self.is_basic.then_some("Basic Land"))?;
        Some(line.split("//").next().unwrap_or(line).split_whitespace().any(|word| word == kind))
    }

    pub fn is_permanent(&self) -> Option<bool> {
        Some(!self.is("Instant")? && !self.is("Sorcery")?)
    }

    pub fn rules_text(&self) -> Option<&str> {
        self.text.text.as_deref().or(self.is_basic.then_some(""))
    }
}

pub(super) enum Doubt {
    /// It is close to a card that is in the zone or the deck, or to a basic land.
    Misspelt(String),
    /// The database lacks it, but may have one like it.
    Unknown(Option<String>),
    Ambiguous(Vec<String>),
    /// It is not in the player's decklist.
    Unlisted,
}

/// What a move's context says of the card that it names.
pub(super) struct Clues<'a> {
    pub player: PlayerId,
    /// The cards known to be where it comes from.
    pub nearby: &'a [CardId],
    /// No other card can be there.
    pub is_closed: bool,
    pub is_land: Option<bool>,
}

pub(super) struct Names<'a> {
    database: &'a CardDatabase,
    completes: bool,
    cards: Vec<Known>,
    by_key: FxHashMap<String, CardId>,
    basics: Vec<CardId>,
    decks: Vec<Vec<CardId>>,
    seen: Vec<Vec<CardId>>,
    searches: usize,
}

fn words(name: &str) -> Vec<String> {
    let folded = fold_name(name).replace('\'', "");
    folded.split(|letter: char| !letter.is_alphanumeric()).filter(|word| !word.is_empty()).map(str::to_owned).collect()
}

fn key(name: &str) -> String {
    Some(words(name).concat()).filter(|key| !key.is_empty()).unwrap_or_else(|| name.to_owned())
}

/// Each written word starts one of the name's, in order.
fn abbreviates(written: &[String], name: &[String]) -> bool {
    let mut rest = name.iter();
    !written.is_empty() && written.iter().all(|start| rest.any(|word| word.starts_with(start)))
}

fn nearest<'n>(written: &str, names: impl Iterator<Item = &'n str>, most: usize) -> Option<&'n str> {
    let written = written.to_lowercase();
    let alike = names.filter(|name| name.len().abs_diff(written.len()) <= most);
    let distances = alike.map(|name| (strsim::osa_distance(&written, &name.to_lowercase()), name));
    distances.min().filter(|&(distance, _)| distance <= most).map(|(_, name)| name)
}

impl<'a> Names<'a> {
    pub fn new(database: &'a CardDatabase, settings: &Settings, form: Pcgn, builder: &mut ReplayBuilder) -> Self {
        let for_each_player = || vec![Vec::new(); builder.replay.players.len()];
        let mut names = Self {
            database,
            completes: form == Pcgn::Sheet,
            cards: Vec::new(),
            by_key: FxHashMap::default(),
            basics: Vec::new(),
            decks: for_each_player(),
            seen: for_each_player(),
            searches: 0,
        };
        for name in settings.basic_lands.keys() {
            let card = names.exactly(name, builder);
            names.cards[card.index()].is_basic = true;
            names.basics.push(card);
        }
        names
    }

    pub fn get(&self, card: CardId) -> &Known {
        &self.cards[card.index()]
    }

    /// Whether two names may be of one card.
    pub fn same(&self, one: CardId, other: CardId) -> bool {
        let means = |one, other| self.get(one).meanings.iter().any(|key| self.get(other).keys.contains(key));
        one == other || means(one, other) || means(other, one)
    }

    /// Adds a card to a player's decklist.
    pub fn list(&mut self, name: &str, player: PlayerId, builder: &mut ReplayBuilder) -> CardId {
        let card = self.exactly(name, builder);
        remember(&mut self.decks[player.index()], card);
        card
    }

    /// The card of just this name. A card with two faces goes by the one that is written first.
    pub fn exactly(&mut self, name: &str, builder: &mut ReplayBuilder) -> CardId {
        let own = key(name);
        if let Some(&card) = self.by_key.get(&own) {
            return card;
        }
        let mut text =
            self.database.by_name(name).unwrap_or_else(|| CardText { name: name.to_owned(), ..CardText::default() });
        let mut keys: Vec<String> = text.name.split("//").chain([text.name.as_str()]).map(key).collect();
        keys.dedup();
        if let Some(face) = text.name.split("//").find(|face| key(face) == own) {
            text.name = face.trim().to_owned();
        }
        let card = builder.define_card(&text.name, CardText { name: text.name.clone(), ..CardText::default() });
        for key in keys.iter().cloned().chain([own]) {
            self.by_key.entry(key).or_insert(card);
        }
        self.cards.push(Known { words: words(&text.name), text, keys, meanings: Vec::new(), is_basic: false });
        card
    }

    /// Whether a text is the name of one of these cards, or short for it.
    pub fn may_name(&self, text: &str, cards: &[CardId]) -> bool {
        let (written, whole) = (words(text), key(text));
        let fits = |known: &Known| known.keys.contains(&whole) || abbreviates(&written, &known.words);
        cards.iter().any(|&card| fits(self.get(card)))
    }

    /// Whether a text with a comma is one card's name, or short for one.
    pub fn is_one_name(&self, text: &str) -> bool {
        let written = words(text);
        let mut known = self.decks.iter().chain(&self.seen).flatten().map(|&card| self.get(card));
        text.len() <= LONGEST_NAME
            && (self.database.by_name(text).is_some()
                || known.any(|card| card.text.name.contains(',') && abbreviates(&written, &card.words)))
    }

    pub fn resolve(&mut self, written: &str, clues: &Clues, builder: &mut ReplayBuilder) -> (CardId, Option<Doubt>) {
        let seat = clues.player.index();
        let met = self.by_key.get(&key(written)).copied();
        let pools = [clues.nearby, &self.decks[seat], &self.seen[seat], &self.basics];
        let found = match met.filter(|card| pools.iter().any(|pool| pool.contains(card))) {
            Some(card) => Ok(card),
            None => self.search(written, clues, builder),
        };
        let (card, mut doubt) = match found {
            Ok(card) => (card, None),
            Err(doubt) => (self.exactly(written, builder), doubt),
        };
        match &doubt {
            Some(Doubt::Misspelt(name) | Doubt::Unknown(Some(name))) => {
                self.cards[card.index()].meanings.push(key(name))
            }
            Some(Doubt::Ambiguous(names)) => {
                self.cards[card.index()].meanings.extend(names.iter().map(|name| key(name)))
            }
            _ => {}
        }
        let is_new = !self.seen[seat].contains(&card) && !clues.nearby.contains(&card);
        if is_new && builder.replay.player(clues.player).deck.is_some() && !self.decks[seat].contains(&card) {
            doubt = doubt.or(Some(Doubt::Unlisted));
        }
        remember(&mut self.seen[seat], card);
        (card, doubt)
    }

    /// From the likeliest cards to the least. A whole name beats the start of one that is only perhaps meant.
    fn search(&mut self, written: &str, clues: &Clues, builder: &mut ReplayBuilder) -> Result<CardId, Option<Doubt>> {
        if written.len() > LONGEST_NAME {
            return Err(None);
        }
        let (seat, parts) = (clues.player.index(), words(written));
        let certain = if clues.is_closed { clues.nearby } else { &[] };
        for pool in [certain, &self.decks[seat]] {
            if let Some(card) = self.complete(&parts, pool.iter(), clues.is_land)? {
                return Ok(card);
            }
        }
        let is_token = |card: &CardText| card.type_line.as_deref().is_some_and(|line| line.starts_with("Token"));
        if self.database.by_name(written).is_some_and(|card| !self.completes || !is_token(&card)) {
            return Ok(self.exactly(written, builder));
        }
        let familiar = clues.nearby.iter().chain(&self.seen[seat]).chain(&self.basics);
        if let Some(card) = self.complete(&parts, familiar, clues.is_land)? {
            return Ok(card);
        }
        let misspelt = self.misspelling(written, certain.iter().chain(&self.decks[seat]));
        if self.database.is_empty() || self.searches >= MOST_SEARCHES {
            return Err(misspelt);
        }
        self.searches += 1;
        let mut names = if self.completes && misspelt.is_none() { self.starting_with(&parts) } else { Vec::new() };
        match names.len() {
            0 => Err(misspelt.or_else(|| {
                let near = nearest(written, self.database.names(), (written.len() / 4).clamp(1, 3));
                Some(Doubt::Unknown(near.map(str::to_owned)))
            })),
            1 => Ok(self.exactly(&names.remove(0), builder)),
            _ => Err(Some(Doubt::Ambiguous(names))),
        }
    }

    fn complete<'p>(
        &self,
        written: &[String],
        pool: impl Iterator<Item = &'p CardId>,
        is_land: Option<bool>,
    ) -> Result<Option<CardId>, Option<Doubt>> {
        let fits = |card: &CardId| {
            let known = self.get(*card);
            let is_other_kind = is_land.zip(known.is("Land")).is_some_and(|(wanted, is)| wanted != is);
            self.completes && !is_other_kind && known.meanings.is_empty() && abbreviates(written, &known.words)
        };
        let meant = |card: &CardId| self.get(*card).meanings.iter().filter_map(|key| self.by_key.get(key)).copied();
        let mut found: Vec<CardId> = pool.flat_map(|card| meant(card).chain([*card])).filter(fits).collect();
        found.sort_unstable();
        found.dedup();
        if is_land == Some(true) && found.iter().any(|&card| self.get(card).is("Land").is_some()) {
            found.retain(|&card| self.get(card).is("Land").is_some());
        }
        if found.len() > 1 {
            return Err(Some(Doubt::Ambiguous(found.iter().map(|&card| self.get(card).text.name.clone()).collect())));
        }
        Ok(found.pop())
    }

    /// The database's names that these words are short for. Those that they spell whole stand alone.
    fn starting_with(&self, written: &[String]) -> Vec<String> {
        let longest = written.iter().max_by_key(|word| word.len()).map_or("", String::as_str);
        let whole = written.concat();
        let may_fit = |name: &&str| {
            let bare = name.to_ascii_lowercase().replace([' ', '\'', ',', '-'], "");
            !name.is_ascii() || bare.contains(longest)
        };
        let (spelt, others): (Vec<&str>, Vec<&str>) =
            self.database.names().filter(may_fit).partition(|name| key(name) == whole && !name.contains('_'));
        let shortened = others.into_iter().filter(|name| spelt.is_empty() && abbreviates(written, &words(name)));
        spelt.iter().copied().chain(shortened).map(str::to_owned).collect()
    }

    fn misspelling<'p>(&self, written: &str, likely: impl Iterator<Item = &'p CardId> + Clone) -> Option<Doubt> {
        let likely = likely.filter(|card| self.get(**card).meanings.is_empty());
        let name = |card: &CardId| self.get(*card).text.name.as_str();
        let by_word = || {
            let has_word =
                |card: &&CardId| nearest(written, self.get(**card).words.iter().map(String::as_str), 1).is_some();
            likely.clone().find(has_word).map(name).filter(|_| self.completes && written.len() > 3)
        };
        let near = nearest(written, likely.clone().map(name), (written.len() / 4).min(3))
            .or_else(by_word)
            .or_else(|| nearest(written, self.basics.iter().map(name), 1));
        near.map(|name| Doubt::Misspelt(name.to_owned()))
    }
}

fn remember(cards: &mut Vec<CardId>, card: CardId) {
    if !cards.contains(&card) {
        cards.drain(..cards.len().saturating_sub(MOST_REMEMBERED));
        cards.push(card);
    }
}
