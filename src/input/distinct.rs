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
        let may_go_on = identity.may_go_on();
        if let Some(id) = identity.id() {
            self.drop_parts_of(id, name, &identity);
            self.by_id.entry(id).or_default().push(position);
            if may_go_on {
                self.unfinished.entry(id).or_default().push(position);
            }
        }
        self.by_key.entry(identity.key()).or_default().push(position);
        self.games.push(Met { name: name.to_owned(), identity, waiting: None });
        if may_go_on {
            self.games[position].waiting = Some(game);
            return None;
        }
        Some(game)
    }

    /// The unfinished games that this one has all of no longer wait.
    fn drop_parts_of(&mut self, id: u64, name: &str, identity: &Identity) {
        let Some(unfinished) = self.unfinished.get(&id) else { return };
        for &at in unfinished {
            let part = &mut self.games[at];
            if part.waiting.is_some() && part.identity.is_within(identity) {
                part.waiting = None;
                self.repeats.add(&part.name, name);
            }
        }
    }

    /// The unfinished games of which no longer record came.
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
