//! `scenario.players`, which sets up a position by card name, and the scripted events that play from it.

use super::reader::Reader;
use crate::replay::{CardId, Event, Fact, Mention, ObjectId, ObjectSnapshot, PlayerId, PlayerSnapshot, Role, Stated};
use crate::replay::{Origin, ZoneSnapshot};
use crate::source::Json;

/// Each list of a player's, and where its cards start.
const LISTS: [(&str, Role); 4] = [
    ("commanders", Role::Command),
    ("starting_hand", Role::Hand),
    ("first_draws", Role::Deck),
    ("battlefield", Role::Field),
];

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
        if root.get("scenario").is_none() && root.text("mode") != Some("scenario") {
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
        let last_id = ids.filter_map(|id| id.strip_prefix('c')?.parse::<u32>().ok()).max().unwrap_or(0) as usize;
        let mut script = Script { cards: described.collect(), casts_resolve, last_id };
        for written in root.follow("/scenario/players").into_iter().flat_map(Json::members) {
            let Some(player) = self.player_key(written) else { continue };
            for (key, role) in LISTS {
                written.get(key).into_iter().for_each(|list| self.place_cards(&mut script, player, list, role));
            }
        }
        for player in self.builder.replay.player_ids() {
            self.set_starting_life(root, player);
        }
        self.script = Some(script);
    }

    /// `scenario.players` counts first, then `initial_state`, then `meta`, and last the game's own number.
    fn set_starting_life(&mut self, root: Json, player: PlayerId) {
        let replay = &mut self.builder.replay;
        let stated = |holder| {
            let life = root.follow(holder)?.get(&replay.player(player).id)?.get("starting_life")?;
            Some(Stated { value: life.as_i64()?, place: life.place() })
        };
        let usual = root.follow("/scenario/players").and_then(|_| replay.game.constants.get("starting_life")?.as_i64());
        let (own, fallback) = (stated("/scenario/players"), stated("/meta/players"));
        let players = &mut replay.initial.players;
        if players.iter().all(|other| other.player != player) {
            players.push(PlayerSnapshot::new(player));
        }
        for snapshot in players.iter_mut().filter(|snapshot| snapshot.player == player) {
            snapshot.life =
                own.or(snapshot.life).or(fallback).or(usual.map(|value| Stated { value, place: root.place() }));
        }
    }

    /// An empty list leaves the zone as it is, and so does one whose cards `initial_state` has placed already.
    fn place_cards(&mut self, script: &mut Script, player: PlayerId, list: Json, role: Role) {
        let is_placed = script.cards.iter().any(|placed| (placed.player, placed.role) == (Some(player), Some(role)));
        let Some(zone) = self.builder.replay.zone_with(role, Some(player)).filter(|_| !is_placed && !list.is_empty())
        else {
            return;
        };
        let mut members = Vec::new();
        for entry in list.items() {
            let named = entry.as_str().or_else(|| ["name", "card_name", "card"].iter().find_map(|key| entry.text(key)));
            let Some(name) = named else { continue };
            let (card, object, place) = (self.builder.card(name), self.new_object(script), entry.place());
            self.builder.replay.initial.objects.push(ObjectSnapshot {
                card: Some(Stated { value: card, place }),
                zone: Some(Stated { value: zone, place }),
                owner: Some(Stated { value: player, place }),
                controller: Some(player),
                tapped: entry.flag("tapped").map(|value| Stated { value, place }),
                ..ObjectSnapshot::new(object)
            });
            members.push(Stated { value: object, place });
            script.cards.push(Placed { object, card, player: Some(player), role: Some(role) });
        }
        let zones = &mut self.builder.replay.initial.zones;
        match zones.iter_mut().find(|stated| stated.zone == zone) {
            Some(stated) => stated.members.extend(members),
            // The first draws are only the top of a library.
            None if role == Role::Deck => {}
            None => zones.push(ZoneSnapshot { zone, place: list.place(), members, count: None }),
        }
    }

    fn new_object(&mut self, script: &mut Script) -> ObjectId {
        script.last_id += 1;
        self.builder.object(&format!("c{}", script.last_id), false)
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
            let is_meant = |placed: &Placed| card.is_none_or(|card| card == placed.card);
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
        let object = self.new_object(script);
        script.cards.push(Placed { object, card, player: event.player, role: None });
    }

    /// Plays a land or casts a spell that a script names.
    pub(super) fn scripted_play(&mut self, event: &mut Event, data: Json, to: Role) {
        let resolves = to == Role::Stack && self.script.as_ref().is_some_and(|script| script.casts_resolve);
        let name = data.text("card_name").filter(|_| resolves);
        let card = name.map(|name| self.builder.card(name));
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
