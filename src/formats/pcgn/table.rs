//! Where each copy of a card is, as far as the moves have shown.

use crate::replay::ReplayBuilder;
use crate::source::Place;
use crate::table::{CardId, ObjectId, PlayerId, Word, ZoneId};

/// Of a zone's cards, the latest that a name is looked for among.
const DEEPEST_LOOK: usize = 500;

pub(super) struct Copy {
    /// None while it has no name.
    pub card: Option<CardId>,
    pub owner: PlayerId,
    pub controller: PlayerId,
    /// Who controlled it before its last move.
    pub last_controller: PlayerId,
    /// None outside the game.
    pub zone: Option<ZoneId>,
    /// The move and the turn in which it came there.
    pub since: (Place, u32),
    pub is_token: bool,
    pub is_tapped: bool,
    /// A finding has been made about where it is, or whose.
    pub is_doubted: bool,
    pub stack_id: Option<Word>,
}

pub(super) struct Table {
    copies: Vec<Copy>,
    zones: Vec<Vec<ObjectId>>,
}

impl Table {
    pub fn new(zones: usize) -> Self {
        Self { copies: Vec::new(), zones: vec![Vec::new(); zones] }
    }

    pub fn get(&self, object: ObjectId) -> &Copy {
        &self.copies[object.index()]
    }

    pub fn get_mut(&mut self, object: ObjectId) -> &mut Copy {
        &mut self.copies[object.index()]
    }

    /// A copy that is nowhere yet.
    pub fn add(
        &mut self,
        card: Option<CardId>,
        owner: PlayerId,
        is_token: bool,
        builder: &mut ReplayBuilder,
    ) -> ObjectId {
        self.copies.push(Copy {
            card,
            owner,
            controller: owner,
            last_controller: owner,
            zone: None,
            since: Default::default(),
            is_token,
            is_tapped: false,
            is_doubted: false,
            stack_id: None,
        });
        builder.object(&format!("{}{}", if is_token { 't' } else { 'c' }, self.copies.len()), is_token)
    }

    pub fn put(&mut self, object: ObjectId, to: Option<ZoneId>) {
        if let Some(from) = std::mem::replace(&mut self.get_mut(object).zone, to) {
            let members = &mut self.zones[from.index()];
            members.iter().rposition(|&member| member == object).map(|at| members.remove(at));
        }
        to.into_iter().for_each(|to| self.zones[to.index()].push(object));
    }

    /// In order of arrival.
    pub fn members(&self, zone: Option<ZoneId>) -> impl DoubleEndedIterator<Item = (ObjectId, &Copy)> + Clone {
        let members = zone.map_or(&[][..], |zone| &self.zones[zone.index()]);
        members[members.len().saturating_sub(DEEPEST_LOOK)..].iter().map(|&object| (object, self.get(object)))
    }
}
