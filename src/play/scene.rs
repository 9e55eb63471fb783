//! A table, with what its cards make of it.

use std::borrow::Cow;
use std::sync::Arc;

use super::{Cards, Characteristics, Traits};
use crate::cards::ReadFace;
use crate::effects::{Aspects, Change, Marks, Word};
use crate::table::{Entity, ObjectId, PlayerId, Role, Table};

#[derive(Clone, Copy)]
pub struct Scene<'a> {
    pub table: &'a Table,
    pub cards: &'a dyn Cards,
    pub now: &'a Characteristics,
}

/// Why an answer is not to be relied on.
#[derive(Debug, Clone)]
pub struct Doubt {
    /// None where the log shows something that no known card explains.
    pub card: Option<ObjectId>,
    /// What was not understood. Empty where the card's text is unknown.
    pub words: Word,
}

impl<'a> Scene<'a> {
    /// Off the battlefield, a card is as it is printed.
    pub fn traits(&self, id: ObjectId) -> Cow<'a, Traits> {
        match self.now.of(id) {
            Some(traits) => Cow::Borrowed(traits),
            None => Cow::Owned(self.face(id).map(Traits::printed).unwrap_or_default()),
        }
    }

    pub fn player_traits(&self, player: PlayerId) -> &'a Traits {
        self.now.of_player(player)
    }

    pub fn traits_of(&self, entity: Entity) -> Cow<'a, Traits> {
        match entity {
            Entity::Object(id) => self.traits(id),
            Entity::Player(player) => Cow::Borrowed(self.player_traits(player)),
        }
    }

    pub fn face(&self, id: ObjectId) -> Option<&'a Arc<ReadFace>> {
        face_of(self.table, self.cards, id)
    }

    /// Every permanent, in order of arrival.
    pub fn permanents(&self) -> impl Iterator<Item = (ObjectId, &'a Traits)> + use<'a> {
        self.now.permanents()
    }

    pub fn permanents_of(&self, player: PlayerId) -> impl Iterator<Item = (ObjectId, &'a Traits)> + use<'a> {
        let table = self.table;
        self.permanents().filter(move |(id, _)| table.object(*id).controller() == Some(player))
    }

    pub fn controller(&self, entity: Entity) -> Option<PlayerId> {
        match entity {
            Entity::Player(player) => Some(player),
            Entity::Object(id) => self.table.object(id).controller(),
        }
    }

    pub fn are_rivals(&self, one: PlayerId, other: PlayerId) -> bool {
        !self.table.layout().same_side(one, other)
    }

    /// Those who are still in the game.
    pub fn players(&self) -> impl Iterator<Item = PlayerId> + use<'a> {
        let table = self.table;
        table.layout().player_ids().filter(move |&player| !table.player(player).has_lost())
    }

    pub fn any_player_has(&self, marks: Marks) -> bool {
        self.players().any(|player| self.player_traits(player).has(marks))
    }

    /// Unread words that may touch these aspects of a permanent or a player.
    pub fn doubt(&self, about: Entity, aspects: Aspects) -> Option<Doubt> {
        self.own_doubt(about, aspects).or_else(|| self.wide_doubt(aspects - self.stated_aspects(about)))
    }

    /// Likewise, but only those that are known to be about it.
    pub fn own_doubt(&self, about: Entity, aspects: Aspects) -> Option<Doubt> {
        let aspects = aspects - self.stated_aspects(about);
        let traits = self.traits_of(about);
        let counts_something = |change: &Change| match change {
            Change::Size(power, toughness) => !power.is_number() || !toughness.is_number(),
            Change::BasePower(amount) | Change::BaseToughness(amount) => !amount.is_number(),
            _ => false,
        };
        if aspects.contains(Aspects::SIZE)
            && traits.changes().any(counts_something)
            && let Some(doubt) = self.any_doubt(Aspects::TYPES | Aspects::CONTROL)
        {
            return Some(doubt);
        }
        doubt_among(&traits, aspects)
    }

    /// Unread words that may touch these aspects of anything at all.
    pub fn wide_doubt(&self, aspects: Aspects) -> Option<Doubt> {
        let (_, doubt) = self.now.wide_doubts.iter().find(|(touches, _)| touches.intersects(aspects))?;
        Some(doubt.clone())
    }

    /// Unread words that may touch these aspects of something, whatever it is.
    pub fn any_doubt(&self, aspects: Aspects) -> Option<Doubt> {
        let of_permanent = |(id, traits)| doubt_among(traits, aspects - self.stated_aspects(Entity::Object(id)));
        let of_player = |player| doubt_among(self.player_traits(player), aspects);
        self.wide_doubt(aspects)
            .or_else(|| self.permanents().find_map(of_permanent))
            .or_else(|| self.players().find_map(of_player))
    }

    /// What the log keeps up to date is not in doubt, whatever the cards say.
    fn stated_aspects(&self, about: Entity) -> Aspects {
        let Some(stated) = about.object().and_then(|id| self.table.object(id).stated()) else {
            return Aspects::empty();
        };
        let mut aspects = Aspects::CONTROL;
        aspects.set(Aspects::SIZE, stated.power.is_some());
        aspects.set(Aspects::TYPES, stated.types.is_some());
        aspects.set(Aspects::KEYWORDS, stated.keywords.is_some());
        aspects
    }
}

fn doubt_among(traits: &Traits, aspects: Aspects) -> Option<Doubt> {
    if !traits.doubts.intersects(aspects) {
        return None;
    }
    traits.applied.iter().find_map(|applied| match &*applied.change {
        Change::Unread(unread) if unread.touches.intersects(aspects) => {
            Some(Doubt { card: applied.source, words: unread.text.clone() })
        }
        _ => None,
    })
}

pub(super) fn face_of<'a>(table: &Table, cards: &'a dyn Cards, id: ObjectId) -> Option<&'a Arc<ReadFace>> {
    let object = table.object(id);
    let is_on_field = table.is_in(id, Role::Field);
    if object.is_face_down() && table.layout().is_controlled(object.zone()) {
        return cards.face_down_card().read().first();
    }
    if let Some(copied) = object.stated().and_then(|stated| stated.copy_of) {
        return cards.card(copied).read().first();
    }
    let faces = cards.card(object.card()?).read();
    match faces.get(usize::from(object.face())) {
        // A spell with a land on its back can only be there as the land.
        Some(face) if is_on_field && face.is_spell() => faces.iter().find(|face| !face.is_spell()).or(Some(face)),
        face => face,
    }
}
