//! How one fault gives one finding.
//!
//! When the file and the fold disagree, either may be wrong. The fold takes the file's word but remembers its own as
//! a rival, and a later statement that agrees with either is no new fault. An unreadable event excuses one surprise
//! in each part of the state that it could have changed, until the next snapshot.

use rustc_hash::{FxHashMap, FxHashSet};

use super::Fold;
use crate::replay::{CardId, Entity, ObjectId, PlayerId, Topics, Word, ZoneId, counter_key};

/// A number that the fold keeps.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(super) enum Tally {
    Life(PlayerId),
    Lands(PlayerId),
    /// By the kind's key, so that all its spellings are one.
    Counters(Entity, Word),
    Count(ZoneId),
    Damage(ObjectId),
}

impl Tally {
    pub fn counters(on: Entity, kind: &str) -> Self {
        Self::Counters(on, Word::from(&*counter_key(kind)))
    }

    fn topic(&self) -> Topics {
        match self {
            Self::Life(_) => Topics::LIFE,
            Self::Lands(_) => Topics::TURN,
            Self::Counters(..) => Topics::COUNTERS,
            Self::Count(_) => Topics::ZONES,
            Self::Damage(_) => Topics::DAMAGE,
        }
    }
}

#[derive(Debug, Default)]
pub(super) struct Doubts {
    /// How far each rival is from the state's value.
    offsets: FxHashMap<Tally, i64>,
    pub zones: FxHashMap<ObjectId, Option<ZoneId>>,
    /// Objects whose taps and counters the next snapshot sets without complaint.
    pub shaken: FxHashSet<ObjectId>,
    /// Objects that came from nowhere. They are reported once, and then may be anywhere or vanish.
    pub ghosts: FxHashSet<ObjectId>,
    /// Stack items that a fault may have stranded or removed.
    pub stack_ids: FxHashSet<Word>,
    /// Players whose play after their loss has been noted.
    pub undead: FxHashSet<PlayerId>,
    /// Objects whose change of owner has been noted.
    pub disowned: FxHashSet<ObjectId>,
    /// Names that an object has been given besides its own, each noted once.
    pub names: FxHashSet<(ObjectId, CardId)>,
    excuses: Topics,
    /// A snapshot is being compared, so one excuse serves all of it.
    pub in_snapshot: bool,
}

impl Fold<'_> {
    /// Lets the next surprise in these parts of the state pass.
    pub(super) fn excuse(&mut self, topics: Topics) {
        self.doubts.excuses = self.doubts.excuses | topics;
        self.doubt(topics);
    }

    /// Tells rules that these parts of the state may be wrong.
    pub(super) fn doubt(&mut self, topics: Topics) {
        let state = self.state();
        state.doubtful = state.doubtful | topics;
    }

    pub(super) fn take_excuse(&mut self, topic: Topics) -> bool {
        let found = self.doubts.excuses.has(topic);
        if found && !self.doubts.in_snapshot {
            self.doubts.excuses = self.doubts.excuses.without(topic);
        }
        found
    }

    pub(super) fn suspect_life(&mut self, player: PlayerId, offset: i64) {
        self.doubts.offsets.insert(Tally::Life(player), offset);
    }

    pub(super) fn doubts_life(&self, player: PlayerId) -> bool {
        self.doubts.offsets.contains_key(&Tally::Life(player))
    }

    pub(super) fn forget_excuses(&mut self) {
        self.doubts.excuses = Topics::NONE;
        self.state().doubtful = Topics::NONE;
    }

    /// Whether a stated number is no new fault. The caller then takes the stated one, either way.
    #[inline]
    pub(super) fn agrees(&mut self, tally: impl FnOnce() -> Tally, folded: i64, stated: i64) -> bool {
        if folded == stated && self.doubts.offsets.is_empty() {
            return true;
        }
        let tally = tally();
        let rival = self.doubts.offsets.remove(&tally);
        if folded == stated {
            // A snapshot often repeats the one before it, mistake and all.
            self.doubts.offsets.extend(rival.filter(|_| self.doubts.in_snapshot).map(|rival| (tally, rival)));
            return true;
        }
        if rival == Some(stated.saturating_sub(folded)) {
            return true;
        }
        let excused = self.take_excuse(tally.topic());
        self.doubts.offsets.insert(tally, folded.saturating_sub(stated));
        excused
    }
}
