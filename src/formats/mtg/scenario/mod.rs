//! A scenario: a position that is set up by card name, and the scripted events that play from it.

mod lines;
mod setup;

pub(super) use self::setup::seat_count;
use super::reader::{NO_OBJECT, Reader, is_id};
use crate::replay::{Event, Fact, Mention, Origin};
use crate::source::Json;
use crate::table::{CardId, Entity, ObjectId, PlayerId, Role};

/// Where the script has left each named card.
#[derive(Default)]
pub(super) struct Script {
    cards: Vec<Placed>,
    /// The log never resolves a spell, so a cast goes straight to where it would end up.
    casts_resolve: bool,
    last_id: usize,
}

struct Placed {
    object: ObjectId,
    card: CardId,
    player: Option<PlayerId>,
    role: Option<Role>,
}

impl Reader<'_> {
    pub(super) fn read_scenario(&mut self, root: Json, log: Option<Json>) {
        if root.get("scenario").is_none_or(Json::is_null) && root.text("mode") != Some("scenario") {
            return;
        }
        let kinds = || log.into_iter().flat_map(Json::items).filter_map(|event| event.text("type"));
        let casts_resolve = !kinds().any(|kind| matches!(kind, "PUT_ON_STACK" | "RESOLVE" | "MOVE"));
        let replay = &self.builder.replay;
        let described = replay.initial.objects.iter().filter_map(|object| {
            let zone = replay.zone(object.zone?.value);
            Some(Placed {
                object: object.object,
                card: object.card?.value,
                player: zone.player.or(object.controller),
                role: zone.role,
            })
        });
        // Ids of our own must not be ones that the events use.
        let written =
            log.into_iter().flat_map(Json::items).filter_map(|event| event.get("data")).flat_map(Json::members);
        let ids = written.filter_map(Json::as_str).chain(replay.objects.iter().map(|object| &*object.id));
        let last_id = ids.filter_map(|id| id.strip_prefix(['c', 't'])?.parse::<u32>().ok()).max().unwrap_or(0) as usize;
        let mut script = Script { cards: described.collect(), casts_resolve, last_id };
        self.set_up(root, &mut script);
        self.script = Some(script);
    }

    fn new_object(&mut self, script: &mut Script, is_token: bool) -> ObjectId {
        script.last_id += 1;
        let letter = if is_token { 't' } else { 'c' };
        self.builder.object(&format!("{letter}{}", script.last_id), is_token)
    }

    /// Whether a target is written as a script may write it: neither an id nor a player.
    pub(super) fn is_scripted_name(&self, target: &str) -> bool {
        self.script.is_some()
            && target != NO_OBJECT
            && !['c', 't', 'P'].into_iter().any(|letter| is_id(target, letter))
            && self.builder.known_object(target).is_none()
            && self.builder.replay.players.iter().all(|player| player.name.as_deref() != Some(target))
    }

    /// The first card of this name on the battlefield.
    pub(super) fn scripted_target(&self, name: &str) -> Option<Entity> {
        let mut on_field = self.script.as_ref()?.cards.iter().filter(|placed| placed.role == Some(Role::Field));
        on_field.find(|placed| self.is_named(placed.card, name)).map(|placed| Entity::Object(placed.object))
    }

    /// The card that was set up under this name, or else a new one.
    fn card_set_up_as(&mut self, name: &str) -> CardId {
        let mut cards = self.script.iter().flat_map(|script| &script.cards).map(|placed| placed.card);
        cards.find(|&card| self.is_named(card, name)).unwrap_or_else(|| self.builder.card(name))
    }

    /// Forge finds a card whatever the case of its name.
    fn is_named(&self, card: CardId, name: &str) -> bool {
        self.builder.replay.card(card).name.eq_ignore_ascii_case(name)
    }

    /// The object that a scripted event means by a name: the player's first such card in one of `from`, in that order.
    /// A draw with no name takes the next of the first draws.
    pub(super) fn scripted_card(
        &mut self,
        event: &Event,
        data: Json,
        from: &[Role],
        to: Option<Role>,
    ) -> Option<ObjectId> {
        self.script.as_ref()?;
        let written = data.get("card_name").filter(|name| name.as_str().is_some_and(|name| !name.is_empty()));
        if written.is_none() && from != [Role::Deck] {
            return None;
        }
        let mut script = self.script.take()?;
        let card = written.and_then(Json::as_str).map(|name| self.builder.card(name));
        let in_role = |role: &Role| {
            let is_meant = |placed: &Placed| {
                card.is_none_or(|card| self.is_named(placed.card, &self.builder.replay.card(card).name))
            };
            script
                .cards
                .iter()
                .position(|placed| placed.player == event.player && placed.role == Some(*role) && is_meant(placed))
        };
        let found = from.iter().find_map(in_role).or_else(|| {
            let (card, written) = card.zip(written).filter(|_| to.is_some())?;
            self.add_unlisted(&mut script, event, card, written);
            Some(script.cards.len() - 1)
        });
        let object = found.map(|at| {
            let placed = &mut script.cards[at];
            placed.role = to.or(placed.role);
            let place = written.unwrap_or(data).place();
            self.builder.mention(Mention {
                object: placed.object,
                place,
                name: Some((placed.card, place)),
                on_field: false,
            });
            placed.object
        });
        self.script = Some(script);
        object
    }

    /// A card that the scenario did not set up. With a hand that is given, that is worth noting.
    fn add_unlisted(&mut self, script: &mut Script, event: &Event, card: CardId, written: Json) {
        let replay = &self.builder.replay;
        let hand = replay.zone_with(Role::Hand, event.player);
        let given = replay.initial.zones.iter().find(|zone| Some(zone.zone) == hand && !zone.members.is_empty());
        if let Some(given) = given.filter(|_| &*event.kind != "DRAW") {
            let own = script.cards.iter().filter(|placed| placed.player == event.player).take(200);
            let fact = Fact::new("unlisted_card", written.place()).named(&replay.card(card).name).player(event.player);
            let fact = fact.earlier(given.place).options(own.map(|placed| &replay.card(placed.card).name));
            self.builder.note(fact);
        }
        let object = self.new_object(script, false);
        script.cards.push(Placed { object, card, player: event.player, role: None });
    }

    /// Plays a land or casts a spell that a script names.
    pub(super) fn scripted_play(&mut self, event: &mut Event, data: Json, to: Role) {
        let resolves = to == Role::Stack && self.script.as_ref().is_some_and(|script| script.casts_resolve);
        let name = data.text("card_name").filter(|_| resolves);
        let card = name.map(|name| self.card_set_up_as(name));
        let to = card.map_or(to, |card| {
            if (self.is_permanent)(self.builder.replay.card(card)) { Role::Field } else { Role::Discard }
        });
        let from = [Role::Hand, Role::Command, Role::Deck, Role::Discard];
        event.object = self.scripted_card(event, data, &from[..if resolves { 4 } else { 3 }], Some(to));
        if event.object.is_some() {
            let library = self.builder.replay.zone_with(Role::Deck, event.player);
            let movement = self.implied_move(event.player, to);
            let is_given = |zone| {
                self.builder
                    .replay
                    .initial
                    .zones
                    .iter()
                    .any(|given| Origin::Likely(given.zone) == zone && given.count.is_none())
            };
            // A card that is in no given hand was drawn unseen.
            let from = library.map(Origin::Likely).filter(|_| is_given(movement.from)).unwrap_or(movement.from);
            event.movement = Some(crate::replay::Movement { from, ..movement });
        }
    }
}
