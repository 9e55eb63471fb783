//! What is in one zone: objects, and cards that are only counted.

use super::ObjectId;

#[derive(Debug, Clone, Default)]
pub struct Zone {
    pub(super) members: Vec<ObjectId>,
    pub(super) unseen: i64,
    pub(super) is_counted: bool,
}

impl Zone {
    /// In order of arrival.
    pub fn members(&self) -> &[ObjectId] {
        &self.members
    }

    /// Cards besides the members. Below zero when some members have left unseen.
    pub fn unseen(&self) -> i64 {
        self.unseen
    }

    /// Whether anyone has said how many cards it has.
    pub fn is_counted(&self) -> bool {
        self.is_counted
    }

    pub fn count(&self) -> Option<i64> {
        self.is_counted.then(|| self.at_least())
    }

    /// The count, or else the cards known to be there.
    pub fn at_least(&self) -> i64 {
        self.unseen.saturating_add(self.members.len() as i64)
    }

    /// Whether a card not seen before could be in it.
    pub fn has_room(&self) -> bool {
        !self.is_counted || self.unseen > 0
    }
}
