//! How many cards of each name a player has.

use indexmap::IndexMap;

use super::facts::Copies;
use super::{Look, Referee};
use crate::effects::{Aspects, Types};
use crate::replay::Silence;
use crate::table::{ObjectId, PlayerId, Role};

impl Referee<'_> {
    /// At the end of the log. A card that went into a library may have come out under another id, so libraries count only
    /// where the file lists them from the start.
    pub(super) fn count_copies(&mut self, look: &Look) {
        let table = &look.state.table;
        let is_listed = |id: ObjectId| self.replay.initial.objects.iter().any(|stated| stated.object == id);
        let first_card = |id: ObjectId| self.replay.initial.objects.iter().find(|stated| stated.object == id)?.card;
        let has_listed_library = table.objects_in(Role::Deck, None).first().is_some_and(|&id| is_listed(id));
        let mut by_name: IndexMap<(PlayerId, &str), Vec<ObjectId>> = IndexMap::new();
        for id in table.object_ids() {
            let object = table.object(id);
            let is_there = object.zone().is_some() && (has_listed_library || !table.is_in(id, Role::Deck));
            let card = if has_listed_library { first_card(id).map(|card| card.value) } else { object.printed_card() };
            if let (Some(card), Some(owner)) = (card, object.owner())
                && is_there
                && !object.is_token()
            {
                by_name.entry((owner, &self.replay.card(card).name)).or_default().push(id);
            }
        }
        for ((player, name), copies) in by_name {
            let deck = self.replay.player(player).deck.as_ref();
            let listed = deck.map(|deck| {
                deck.main.iter().chain(&deck.commanders).filter(|(card, _)| self.replay.card(*card).name == name)
            });
            let expected = listed
                .map(|entries| entries.map(|(_, count)| i64::from(*count)).sum())
                .filter(|&count: &i64| count > 0);
            let stated = copies.len() as i64;
            let card = copies[copies.len() - 1];
            let is_basic = look.scene().face(card).is_some_and(|face| face.types.types.contains(Types::BASIC));
            if stated > expected.unwrap_or(1) && !(is_basic && expected.is_none()) {
                let place = look.state.audit.object(card).card_at.unwrap_or_default();
                let silence = if has_listed_library { None } else { self.other_source_of_cards(look, card) };
                self.note(Copies { card, player, stated, expected }.at(place), silence);
            }
        }
    }

    /// A card may have been conjured or copied, or in a log with no ids, have come back and been cast again.
    fn other_source_of_cards(&self, look: &Look, card: ObjectId) -> Option<Silence> {
        let table = &look.state.table;
        for id in table.object_ids() {
            let Some(printed) = table.object(id).card() else { continue };
            let mut unread =
                self.cards.card(printed).read().iter().flat_map(|face| &face.lines).flat_map(|line| &line.unread);
            if let Some(words) = unread.find(|words| words.touches.intersects(Aspects::ZONES | Aspects::TYPES)) {
                return Some(Silence::Card(Some(id), words.text.clone()));
            }
        }
        let comes_back = |effect: &crate::effects::Effect| matches!(effect, crate::effects::Effect::Move { .. });
        let is_recastable =
            table.object(card).card().is_some_and(|card| self.is_recastable(card)) && !self.records.stack;
        self.unlogged_effect(look, Aspects::ZONES, &comes_back, None)
            .or(is_recastable.then_some(Silence::Gap("a card may be cast again")))
    }
}
