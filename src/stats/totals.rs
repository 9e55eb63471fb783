//! Totals over many games, by deck and by player. Memory grows with the decks and players, and not with the games.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::sync::Arc;

use indexmap::{IndexMap, IndexSet};

use super::spread::{GameSide, Outlier, Spread};
use super::{Catalog, GameResult, GameStats, PlayerStats, Statistic};

/// The normal quantile of a 95% interval.
const Z: f64 = 1.959_963_984_540_054;

pub struct Totals {
    pub catalog: Arc<Catalog>,
    pub games: usize,
    /// Those of them drawn before the first turn. They were called off rather than played, and are in no group.
    pub voided: usize,
    /// For each statistic and what it lacked, in how many rows.
    pub lacks: BTreeMap<(usize, String), usize>,
    decks: IndexMap<DeckKey, Group>,
    players: IndexMap<String, Group>,
    /// The names of cards and of their counts, which groups refer to by number.
    words: IndexSet<String>,
}

/// A deck with no hash is told by its name.
#[derive(PartialEq, Eq, Hash)]
enum DeckKey {
    Hash(String),
    Name(String),
}

/// The games of one deck or one player.
#[derive(Debug, Default)]
pub struct Group {
    pub name: Option<String>,
    pub deck_hash: Option<String>,
    pub record: Record,
    pub on_play: Record,
    pub on_draw: Record,
    /// One for each statistic that has `totals`.
    pools: Vec<Pool>,
}

#[derive(Debug, Default)]
struct Pool {
    spread: Spread,
    /// In order of card, then count.
    sums: Vec<Sum>,
}

/// One count of one card. Both are numbers in [`Totals::words`].
#[derive(Debug)]
struct Sum {
    card: u32,
    count: u32,
    total: f64,
}

#[derive(Debug, Clone, Copy, Default)]
pub struct Record {
    /// Those with no known result included.
    pub games: usize,
    pub wins: usize,
    pub losses: usize,
    pub draws: usize,
}

/// The cards that rank highest in a statistic that counts by card.
pub struct Ranking<'a> {
    pub statistic: &'a Statistic,
    /// The name of the count that decides.
    pub by: &'a str,
    pub cards: Vec<CardCounts<'a>>,
}

pub struct CardCounts<'a> {
    pub name: &'a str,
    pub counts: BTreeMap<&'a str, f64>,
}

impl CardCounts<'_> {
    pub fn count(&self, name: &str) -> f64 {
        self.counts.get(name).copied().unwrap_or(0.0)
    }
}

impl DeckKey {
    fn of(player: &PlayerStats) -> Option<Self> {
        match &player.deck_hash {
            Some(hash) => Some(Self::Hash(hash.clone())),
            None => player.deck_name.clone().map(Self::Name),
        }
    }
}

impl Record {
    fn add(&mut self, result: Option<GameResult>) {
        self.games += 1;
        match result {
            Some(GameResult::Win) => self.wins += 1,
            Some(GameResult::Loss) => self.losses += 1,
            Some(GameResult::Draw) => self.draws += 1,
            None => {}
        }
    }

    pub fn finished(&self) -> usize {
        self.wins + self.losses + self.draws
    }

    pub fn win_rate(&self) -> Option<f64> {
        (self.finished() > 0).then(|| self.wins as f64 / self.finished() as f64)
    }

    /// Wilson's 95% interval of the win rate.
    pub fn interval(&self) -> Option<[f64; 2]> {
        let rate = self.win_rate()?;
        let games = self.finished() as f64;
        let pull = Z * Z / games;
        let reach = Z * ((rate * (1.0 - rate) + pull / 4.0) / games).sqrt();
        Some([-reach, reach].map(|offset| ((rate + pull / 2.0 + offset) / (1.0 + pull)).clamp(0.0, 1.0)))
    }
}

impl Totals {
    pub fn new(catalog: Arc<Catalog>) -> Self {
        Self {
            catalog,
            games: 0,
            voided: 0,
            lacks: BTreeMap::new(),
            decks: IndexMap::new(),
            players: IndexMap::new(),
            words: IndexSet::new(),
        }
    }

    pub fn add(&mut self, game: &GameStats) {
        if game.players.is_empty() {
            return;
        }
        self.games += 1;
        if is_voided(game) {
            self.voided += 1;
            return;
        }
        for player in &game.players {
            let side = Arc::new(GameSide { file: game.file.clone(), player: player.id.clone() });
            let name = player.name.as_ref().unwrap_or(&player.id);
            let own = self.players.entry(name.clone()).or_default();
            own.name.get_or_insert_with(|| name.clone());
            own.add(&self.catalog, player, &side, &mut self.words);
            if let Some(key) = DeckKey::of(player) {
                let deck = self.decks.entry(key).or_default();
                deck.name = deck.name.take().or_else(|| player.deck_name.clone());
                deck.deck_hash.clone_from(&player.deck_hash);
                deck.add(&self.catalog, player, &side, &mut self.words);
            }
            for (index, lacks) in player.lacks.iter().enumerate() {
                for what in lacks {
                    *self.lacks.entry((index, what.clone())).or_default() += 1;
                }
            }
        }
    }

    /// The most played first.
    pub fn decks(&self) -> Vec<&Group> {
        by_games(self.decks.values())
    }

    pub fn players(&self) -> Vec<&Group> {
        by_games(self.players.values())
    }

    /// The statistics that are averaged.
    pub fn averaged(&self) -> impl Iterator<Item = &Statistic> {
        pooled(&self.catalog).map(|(_, statistic)| statistic).filter(|statistic| rank_by(statistic).is_none())
    }

    /// The mean of each of those, over the games in which it is known.
    pub fn means<'a>(&'a self, group: &'a Group) -> impl Iterator<Item = (&'a Statistic, Option<f64>)> {
        let averaged = self.pools(group).filter(|(statistic, _)| rank_by(statistic).is_none());
        averaged.map(|(statistic, pool)| (statistic, pool.spread.mean()))
    }

    /// For each statistic that counts by card, the cards that rank highest.
    pub fn rankings<'a>(&'a self, group: &'a Group) -> Vec<Ranking<'a>> {
        let mut rankings = Vec::new();
        for (statistic, pool) in self.pools(group) {
            let Some(by) = rank_by(statistic) else { continue };
            let mut cards = self.card_counts(pool);
            cards.retain(|card| card.count(by) > 0.0);
            cards.sort_by(|one, other| other.count(by).total_cmp(&one.count(by)).then(one.name.cmp(other.name)));
            cards.truncate(most_kept(statistic));
            rankings.push(Ranking { statistic, by, cards });
        }
        rankings
    }

    fn card_counts(&self, pool: &Pool) -> Vec<CardCounts<'_>> {
        let mut cards = Vec::new();
        for sums in pool.sums.chunk_by(|one, other| one.card == other.card) {
            let counts = sums.iter().map(|sum| (self.word(sum.count), sum.total)).collect();
            cards.push(CardCounts { name: self.word(sums[0].card), counts });
        }
        cards
    }

    fn word(&self, number: u32) -> &str {
        self.words.get_index(number as usize).map_or("", String::as_str)
    }

    /// The farthest out first.
    pub fn outliers<'a>(&'a self, group: &'a Group) -> Vec<(&'a Statistic, Outlier<'a>)> {
        let mut outliers = Vec::new();
        for (statistic, pool) in self.pools(group) {
            if let Some(least) = statistic.spec.totals.as_ref().and_then(|totals| totals.outlier_deviations) {
                outliers.extend(pool.spread.outliers(least).into_iter().map(|outlier| (statistic, outlier)));
            }
        }
        outliers.sort_by(|(_, one), (_, other)| one.farthest_first(other));
        outliers
    }

    fn pools<'a>(&'a self, group: &'a Group) -> impl Iterator<Item = (&'a Statistic, &'a Pool)> {
        pooled(&self.catalog).map(|(_, statistic)| statistic).zip(&group.pools)
    }
}

impl Group {
    fn add(&mut self, catalog: &Catalog, player: &PlayerStats, side: &Arc<GameSide>, words: &mut IndexSet<String>) {
        self.record.add(player.result);
        match player.on_play {
            Some(true) => self.on_play.add(player.result),
            Some(false) => self.on_draw.add(player.result),
            None => {}
        }
        self.pools.resize_with(pooled(catalog).count(), Pool::default);
        for ((index, statistic), pool) in pooled(catalog).zip(&mut self.pools) {
            let value = &player.readings[index].value;
            if let Some(value) = value.as_f64() {
                pool.spread.add(value, side, most_kept(statistic));
            }
            for (card, counts) in value.as_object().into_iter().flatten() {
                for (count, amount) in counts.as_object().into_iter().flatten() {
                    pool.add(number_of(card, words), number_of(count, words), amount.as_f64().unwrap_or(0.0));
                }
            }
            pool.sums.shrink_to_fit();
        }
    }
}

impl Pool {
    fn add(&mut self, card: u32, count: u32, amount: f64) {
        match self.sums.binary_search_by_key(&(card, count), |sum| (sum.card, sum.count)) {
            Ok(at) => self.sums[at].total += amount,
            Err(at) => self.sums.insert(at, Sum { card, count, total: amount }),
        }
    }
}

fn number_of(word: &str, words: &mut IndexSet<String>) -> u32 {
    let known = words.get_index_of(word);
    known.unwrap_or_else(|| words.insert_full(word.into()).0) as u32
}

/// How many cards, or outliers on each side.
fn most_kept(statistic: &Statistic) -> usize {
    statistic.spec.totals.as_ref().map_or(0, |totals| totals.most)
}

fn is_voided(game: &GameStats) -> bool {
    let drew_at_once = |player: &PlayerStats| player.result == Some(GameResult::Draw) && player.turns.is_empty();
    game.players.iter().all(drew_at_once)
}

fn pooled(catalog: &Catalog) -> impl Iterator<Item = (usize, &Statistic)> {
    catalog.all.iter().enumerate().filter(|(_, statistic)| statistic.spec.totals.is_some())
}

fn rank_by(statistic: &Statistic) -> Option<&str> {
    statistic.spec.totals.as_ref()?.rank_by.as_deref()
}

fn by_games<'a>(groups: impl Iterator<Item = &'a Group>) -> Vec<&'a Group> {
    let mut groups: Vec<_> = groups.collect();
    groups.sort_by_key(|group| (Reverse(group.record.games), &group.name, &group.deck_hash));
    groups
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_interval_is_wilsons() {
        for (wins, losses, wanted) in [(8, 2, [0.4902, 0.9433]), (0, 5, [0.0, 0.4345]), (50, 50, [0.4038, 0.5962])] {
            let found = Record { wins, losses, ..Record::default() }.interval().unwrap();
            assert!(found.iter().zip(wanted).all(|(found, wanted)| (found - wanted).abs() < 1e-4), "{found:?}");
        }
        assert_eq!(Record { games: 3, ..Record::default() }.interval(), None);
    }
}
