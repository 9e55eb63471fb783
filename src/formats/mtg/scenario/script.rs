//! The events of a scenario, which may name their cards and targets without ids.

use super::cards::Placed;
use crate::formats::mtg::facts::UnlistedCard;
use crate::formats::mtg::ids::{NO_OBJECT, is_id};
use crate::formats::mtg::reader::Reader;
use crate::replay::{Event, Mention, Origin};
use crate::source::Json;
use crate::table::{CardId, Entity, ObjectId, Role};

/// No more of a player's cards are offered in place of one that they lack.
const MOST_CARDS_OFFERED: usize = 200;

impl Reader<'_> {
    /// Whether a target is written as a script may write it: neither an id nor a player.
    pub fn is_scripted_name(&self, target: &str) -> bool {
        self.scenario.is_some()
            && target != NO_OBJECT
            && !['c', 't', 'P'].into_iter().any(|letter| is_id(target, letter))
            && self.builder.known_object(target).is_none()
            && self.player_called(target).is_none()
    }

    /// The first card of this name on the battlefield.
    pub fn scripted_target(&self, name: &str) -> Option<Entity> {
        let mut named = self.scenario.as_ref()?.named(&self.builder.replay, name);
        let on_field = named.find(|placed| placed.role == Some(Role::Field))?;
        Some(Entity::Object(on_field.object))
    }

    /// The object that a scripted event means by a name: the player's first such card in one of `from`, in that order.
    /// A draw with no name takes the next of the first draws. The card is then in `to`, if the event moves it.
    pub fn scripted_card(&mut self, event: &Event, data: Json, from: &[Role], to: Option<Role>) -> Option<ObjectId> {
        let scenario = self.scenario.as_ref()?;
        let written = data.get("card_name").filter(|name| name.as_str().is_some_and(|name| !name.is_empty()));
        if written.is_none() && from != [Role::Deck] {
            return None;
        }
        let card = written.and_then(Json::as_str).map(|name| self.builder.card(name));
        let replay = &self.builder.replay;
        let name = card.map(|card| replay.card(card).name.as_str());
        let at = match scenario.find(replay, event.player, from, name) {
            Some(at) => at,
            None if to.is_some() => self.add_unlisted(event, card?, written?)?,
            None => return None,
        };
        let placed = &mut self.scenario.as_mut()?.placed[at];
        placed.role = to.or(placed.role);
        let place = written.unwrap_or(data).place();
        self.builder.mention(Mention {
            object: placed.object,
            place,
            name: Some((placed.card, place)),
            on_field: false,
        });
        Some(placed.object)
    }

    /// Adds a card that the scenario did not set up, and returns its position. With a given hand, that is worth noting.
    fn add_unlisted(&mut self, event: &Event, card: CardId, written: Json) -> Option<usize> {
        let scenario = self.scenario.as_mut()?;
        let replay = &self.builder.replay;
        let hand = replay.zone_with(Role::Hand, event.player);
        let given_hand = replay.initial.zones.iter().find(|zone| Some(zone.zone) == hand && !zone.members.is_empty());
        if let Some(given_hand) = given_hand
            && &*event.kind != "DRAW"
        {
            let own = scenario.placed.iter().filter(|placed| placed.player == event.player).take(MOST_CARDS_OFFERED);
            let fact = UnlistedCard {
                name: replay.card(card).name.clone(),
                player: event.player,
                earlier: given_hand.place,
                options: own.map(|placed| replay.card(placed.card).name.clone()).collect(),
            };
            self.builder.note(fact.at(written.place()));
        }
        let object = scenario.new_object(&mut self.builder, false);
        scenario.placed.push(Placed { object, card, player: event.player, role: None });
        Some(scenario.placed.len() - 1)
    }

    /// Plays a land or casts a spell that a script names.
    pub fn scripted_play(&mut self, event: &mut Event, data: Json, mut to: Role) {
        let Some(scenario) = &self.scenario else { return };
        let mut from = vec![Role::Hand, Role::Command, Role::Deck];
        if to == Role::Stack && scenario.casts_resolve {
            from.push(Role::Discard);
            if let Some(name) = data.text("card_name") {
                let set_up = scenario.named(&self.builder.replay, name).next().map(|placed| placed.card);
                let card = set_up.unwrap_or_else(|| self.builder.card(name));
                to = if (self.is_permanent)(self.builder.replay.card(card)) { Role::Field } else { Role::Discard };
            }
        }
        event.object = self.scripted_card(event, data, &from, Some(to));
        if event.object.is_none() {
            return;
        }
        let mut movement = self.implied_move(event.player, to);
        let replay = &self.builder.replay;
        let hand = movement.from.zone();
        let is_hand_given = replay.initial.zones.iter().any(|given| Some(given.zone) == hand && given.count.is_none());
        // A card that is in no given hand was drawn unseen.
        if is_hand_given && let Some(library) = replay.zone_with(Role::Deck, event.player) {
            movement.from = Origin::Likely(library);
        }
        event.movement = Some(movement);
    }
}
