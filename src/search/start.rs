//! Makes a log's table fit to be played on, by one who sees only so much of it.

use super::Search;
use crate::mana::ManaCost;
use crate::play::Position;
use crate::table::{Correction, ObjectId, PlayerId, Role, Table};

/// A moment to search from.
#[derive(Clone, Copy)]
pub struct Start<'t> {
    pub table: &'t Table,
    /// Cards that this player has not seen are only counted.
    pub view: Option<PlayerId>,
    /// Mana that the active player has spent in this turn, where the log shows no taps for it.
    pub spent_unseen: u32,
}

fn is_seen(table: &Table, id: ObjectId, view: Option<PlayerId>) -> bool {
    let object = table.object(id);
    object.card().is_some() && view.is_none_or(|viewer| object.seen_by().has(viewer) || object.owner() == Some(viewer))
}

impl<'a> Search<'a> {
    /// What a resolution of an earlier turn may have done for good is taken as not done: were it, the board would show it.
    pub fn position(&self, start: Start) -> Position<'a> {
        let mut table = start.table.clone();
        for object in table.objects_in(Role::Hand, None) {
            if let Some(hand) = table.object(object).zone().filter(|_| !is_seen(&table, object, start.view)) {
                table.correct(Correction::Zone { object, zone: None });
                table.correct(Correction::Unseen { zone: hand, more: 1 });
            }
        }
        table.correct(Correction::EarlierDoubtsSettled);
        let mut position = Position::new(table, self.cards);
        if let Some(active) = position.table().active() {
            position.pay(active, &ManaCost::default().with_generic(start.spent_unseen));
        }
        position
    }
}
