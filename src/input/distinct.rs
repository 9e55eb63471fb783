//! Counts a game once, however often a run meets it.

use rustc_hash::FxHashMap;

use crate::load::Identity;

/// `T` is what a command keeps of a game for its totals.
pub struct Distinct<T> {
    games: Vec<Met<T>>,
    /// Positions in `games`: by [`Identity::key`], by id, and by id for those that may go on.
    by_key: FxHashMap<u64, Vec<usize>>,
    by_id: FxHashMap<u64, Vec<usize>>,
    unfinished: FxHashMap<u64, Vec<usize>>,
    repeats: Repeats,
}

struct Met<T> {
    name: String,
    identity: Identity,
    /// An unfinished game waits here, in case the rest of it comes.
    waiting: Option<T>,
}

#[derive(Default)]
pub struct Repeats {
    pub count: usize,
    /// The first that was left out, and the one that counts in its place.
    pub example: Option<(String, String)>,
}

impl<T> Default for Distinct<T> {
    fn default() -> Self {
        Self {
            games: Vec::new(),
            by_key: FxHashMap::default(),
            by_id: FxHashMap::default(),
            unfinished: FxHashMap::default(),
            repeats: Repeats::default(),
        }
    }
}

impl<T> Distinct<T> {
    /// The name of an earlier game that has all of this one.
    pub fn earlier(&self, identity: &Identity) -> Option<&str> {
        let candidates = match identity.id() {
            Some(id) if identity.may_go_on() => self.by_id.get(&id),
            _ => self.by_key.get(&identity.key()),
        };
        let mut candidates = candidates?.iter().map(|&at| &self.games[at]);
        candidates.find(|met| identity.is_within(&met.identity)).map(|met| met.name.as_str())
    }

    /// Gives `game` back if it counts now. A repeat never does, and an unfinished game does at the [end](Self::finish).
    pub fn add(&mut self, name: &str, identity: Identity, game: T) -> Option<T> {
        if let Some(earlier) = self.earlier(&identity).map(str::to_owned) {
            self.repeats.add(name, &earlier);
            return None;
        }
        let position = self.games.len();
        if let Some(id) = identity.id() {
            for &at in self.unfinished.get(&id).into_iter().flatten() {
                let part = &mut self.games[at];
                if part.identity.is_within(&identity) && part.waiting.take().is_some() {
                    self.repeats.add(&part.name, name);
                }
            }
            self.by_id.entry(id).or_default().push(position);
            if identity.may_go_on() {
                self.unfinished.entry(id).or_default().push(position);
            }
        }
        self.by_key.entry(identity.key()).or_default().push(position);
        let (waiting, counted) = if identity.may_go_on() { (Some(game), None) } else { (None, Some(game)) };
        self.games.push(Met { name: name.to_owned(), identity, waiting });
        counted
    }

    /// The unfinished games that no longer record replaced.
    pub fn finish(self) -> (Vec<T>, Repeats) {
        (self.games.into_iter().filter_map(|met| met.waiting).collect(), self.repeats)
    }
}

impl Repeats {
    fn add(&mut self, left_out: &str, kept: &str) {
        self.count += 1;
        self.example.get_or_insert_with(|| (left_out.to_owned(), kept.to_owned()));
    }

    pub fn warning(&self) -> Option<String> {
        let (left_out, kept) = self.example.as_ref()?;
        Some(match self.count {
            1 => format!("{left_out} is the same game as {kept}, so it counts once"),
            count => format!(
                "{count} games repeat others, and are left out: {left_out}, for one, is the same game as {kept}"
            ),
        })
    }
}
