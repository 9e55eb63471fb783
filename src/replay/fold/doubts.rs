//! How one fault gives one finding.
//!
//! When the file and the fold disagree, either may be wrong. The fold takes the file's word but remembers its own as
//! an *alternative*, and a later statement that agrees with either is no new fault. An event that is unreadable or
//! missing gives an *excuse* for each part of the state that it could have changed: the next surprise there passes.
//! Excuses last until the next whole snapshot.

use rustc_hash::{FxHashMap, FxHashSet};

use super::Fold;
use crate::replay::Topics;
use crate::table::{CardId, Entity, ObjectId, PlayerId, Word, ZoneId, counter_key};

/// A number that the table keeps.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(super) enum Quantity {
    Life(PlayerId),
    Lands(PlayerId),
    /// By the kind's key, so that all its spellings are one.
    Counters(Entity, Word),
    Count(ZoneId),
    Damage(ObjectId),
}

impl Quantity {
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
    /// How far the alternative to each number is from the table's.
    alternative_offsets: FxHashMap<Quantity, i64>,
    pub alternative_zones: FxHashMap<ObjectId, Option<ZoneId>>,
    /// Objects that a fault has touched. The next snapshot sets their taps and counters without complaint.
    pub unreliable: FxHashSet<ObjectId>,
    /// Objects that came from nowhere. They are noted once, and then may be anywhere or vanish.
    pub unexplained: FxHashSet<ObjectId>,
    /// Stack items that a fault may have stranded or removed.
    pub stack_ids: FxHashSet<Word>,
    /// What has been noted once, and is not to be again.
    pub noted_losers: FxHashSet<PlayerId>,
    pub noted_owners: FxHashSet<ObjectId>,
    pub noted_names: FxHashSet<(ObjectId, CardId)>,
    excuses: Topics,
    /// A snapshot is being compared, so one excuse serves all of it.
    pub in_snapshot: bool,
}

impl Doubts {
    /// The object is now where the file says, and may really be in `alternative`.
    pub fn suspect_zone(&mut self, object: ObjectId, alternative: Option<ZoneId>) {
        self.alternative_zones.insert(object, alternative);
        self.unreliable.insert(object);
    }

    pub fn suspect_life(&mut self, player: PlayerId, offset: i64) {
        self.alternative_offsets.insert(Quantity::Life(player), offset);
    }

    pub fn suspects_life(&self, player: PlayerId) -> bool {
        self.alternative_offsets.contains_key(&Quantity::Life(player))
    }

    pub fn suspects_item(&self, id: Option<&Word>) -> bool {
        id.is_some_and(|id| self.stack_ids.contains(id))
    }

    /// Whether a surprise in this part of the state may pass. That uses the excuse up.
    pub fn take_excuse(&mut self, topic: Topics) -> bool {
        let is_excused = self.excuses.has(topic);
        if is_excused && !self.in_snapshot {
            self.excuses = self.excuses.without(topic);
        }
        is_excused
    }

    /// Whether a stated number is no new fault. The caller then takes the stated one, either way.
    #[inline]
    pub fn accepts(&mut self, quantity: Quantity, folded: i64, stated: i64) -> bool {
        if folded == stated {
            // An event settles the doubt. A snapshot often just repeats the one before it, mistake and all.
            if !self.in_snapshot && !self.alternative_offsets.is_empty() {
                self.alternative_offsets.remove(&quantity);
            }
            return true;
        }
        if self.alternative_offsets.remove(&quantity) == Some(stated.saturating_sub(folded)) {
            return true;
        }
        let is_excused = self.take_excuse(quantity.topic());
        self.alternative_offsets.insert(quantity, folded.saturating_sub(stated));
        is_excused
    }
}

impl Fold<'_> {
    /// Lets the next surprise in these parts of the state pass.
    pub(super) fn excuse(&mut self, topics: Topics) {
        self.doubts.excuses |= topics;
        self.mark_doubtful(topics);
    }

    /// Tells rules that these parts of the state may be wrong.
    pub(super) fn mark_doubtful(&mut self, topics: Topics) {
        self.audit_mut().doubtful |= topics;
    }

    pub(super) fn forget_excuses(&mut self) {
        self.doubts.excuses = Topics::NONE;
        self.audit_mut().doubtful = Topics::NONE;
    }
}
