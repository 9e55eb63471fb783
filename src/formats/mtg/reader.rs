//! Turns the notation's names into the core's ids, and notes each name that stands for nothing.

use rustc_hash::FxHashSet;

use super::dialect::Normalization;
use super::facts::{MalformedId, MalformedTime, UnknownCard, UnknownPhase, UnknownPlayer, UnknownZone};
use super::ids::{NO_OBJECT, is_id, parse_time};
use super::scenario::ScenarioCards;
use crate::formats::Context;
use crate::replay::{CardText, Mention, PlayerInfo, ReplayBuilder, Time};
use crate::source::{Json, Place, Span, did_you_mean};
use crate::table::{CardId, Entity, ObjectId, PhaseId, PlayerId, ZoneId};

/// No more of a file's cards are compared with an unknown name.
const MOST_CARDS_COMPARED: usize = 2000;

/// Whether what an event does to an object makes sense only on the battlefield.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Whereabouts {
    OnField,
    Anywhere,
}

pub(super) struct Reader<'a> {
    pub builder: ReplayBuilder,
    pub normalization: Option<&'a Normalization>,
    /// None unless the file is a scenario.
    pub scenario: Option<ScenarioCards>,
    pub is_permanent: &'a dyn Fn(&CardText) -> bool,
    /// Cards whose absence from the index has been noted.
    missing_cards: FxHashSet<CardId>,
}

impl<'a> Reader<'a> {
    pub fn new(players: Vec<PlayerInfo>, context: &Context<'a>) -> Self {
        let mut builder = ReplayBuilder::new(context.game.clone(), players, context.limits.findings);
        if let Some(normalization) = context.normalization {
            for token in &normalization.tokens {
                builder.object(token, true);
            }
        }
        Self {
            builder,
            normalization: context.normalization,
            scenario: None,
            is_permanent: context.is_permanent,
            missing_cards: FxHashSet::default(),
        }
    }

    /// A player's display name is understood as well, though it is noted.
    pub fn player(&mut self, value: Json) -> Option<PlayerId> {
        let id = value.as_str()?;
        self.builder.replay.player_named(id).or_else(|| self.unknown_player(id, value.place(), None))
    }

    /// The player that a member's key names.
    pub fn player_key(&mut self, member: Json) -> Option<PlayerId> {
        let id = member.key();
        self.builder.replay.player_named(id).or_else(|| self.unknown_player(id, member.place(), member.key_span()))
    }

    pub fn player_in(&mut self, object: Json, key: &str) -> Option<PlayerId> {
        self.player(object.get(key)?)
    }

    /// The player who has this display name.
    pub fn player_called(&self, name: &str) -> Option<PlayerId> {
        let replay = &self.builder.replay;
        replay.player_ids().find(|&player| replay.player(player).name.as_deref() == Some(name))
    }

    fn unknown_player(&mut self, id: &str, place: Place, span: Option<Span>) -> Option<PlayerId> {
        let player = self.player_called(id);
        let options = self.builder.replay.players.iter().map(|player| player.id.to_string()).collect();
        self.builder.note(UnknownPlayer { name: id.to_owned(), player, options, span }.at(place));
        player
    }

    pub fn zone(&mut self, value: Json) -> Option<ZoneId> {
        let name = value.as_str()?;
        let zone = self.builder.zone(name);
        if zone.is_none() {
            self.note_unknown_zone(name, value.place(), None);
        }
        zone
    }

    pub fn zone_key(&mut self, member: Json) -> Option<ZoneId> {
        let zone = self.builder.zone(member.key());
        if zone.is_none() {
            self.note_unknown_zone(member.key(), member.place(), member.key_span());
        }
        zone
    }

    pub fn zone_in(&mut self, object: Json, key: &str) -> Option<ZoneId> {
        self.zone(object.get(key)?)
    }

    fn note_unknown_zone(&mut self, name: &str, place: Place, span: Option<Span>) {
        let options = self.builder.replay.layout.zones().iter().map(|zone| zone.name.to_string()).collect();
        self.builder.note(UnknownZone { name: name.to_owned(), options, span }.at(place));
    }

    pub fn phase(&mut self, value: Json) -> Option<PhaseId> {
        let name = value.as_str()?;
        let game = self.builder.replay.definition();
        let phase = game.phase_named(name);
        if phase.is_none() {
            let options = game.phase_names().map(String::from).collect();
            self.builder.note(UnknownPhase { name: name.to_owned(), options }.at(value.place()));
        }
        phase
    }

    pub fn time(&mut self, marker: Json) -> Option<Time> {
        let text = marker.as_str()?;
        let game = self.builder.replay.definition();
        let Some((time, phase)) = parse_time(text, game) else {
            self.builder.note(MalformedTime { name: text.to_owned() }.at(marker.place()));
            return None;
        };
        if time.phase.is_none() {
            let options = game.phases.iter().map(|phase| phase.id.clone()).collect();
            self.builder.note(UnknownPhase { name: phase.to_owned(), options }.at(marker.place()));
        }
        Some(time)
    }

    /// The object with an id written at `value`, or as its key.
    pub fn object(&mut self, id: &str, value: Json) -> ObjectId {
        if let Some(known) = self.builder.known_object(id) {
            return known;
        }
        let is_token = is_id(id, 't');
        let object = self.builder.object(id, is_token);
        if !is_token && !is_id(id, 'c') {
            let span = if value.as_str() == Some(id) { None } else { value.key_span() };
            self.builder.note(MalformedId { name: id.to_owned(), card: Some(object), span }.at(value.place()));
        }
        object
    }

    /// Notes that the event being read names an object. Players and stack items are not objects.
    pub fn mention(&mut self, id: &str, value: Json, name: Option<Json>, at: Whereabouts) -> Option<ObjectId> {
        let known = self.builder.known_object(id);
        let object = match known {
            Some(object) => object,
            None if id == NO_OBJECT || is_id(id, 's') || self.builder.replay.player_named(id).is_some() => return None,
            None => self.object(id, value),
        };
        let name = name.and_then(|name| self.mentioned_card(name, known.is_none()));
        self.builder.mention(Mention { object, place: value.place(), name, on_field: at == Whereabouts::OnField });
        Some(object)
    }

    /// Only an object's first name must be in the index, since it may later go by its other face's.
    fn mentioned_card(&mut self, name: Json, is_new_object: bool) -> Option<(CardId, Place)> {
        let text = name.as_str().filter(|text| !text.is_empty())?;
        let must_be_indexed = is_new_object && self.builder.known_card(text).is_none();
        let card = if must_be_indexed { self.card(name)? } else { self.builder.card(text) };
        Some((card, name.place()))
    }

    /// Mentions the object at `data[key]`, which `data[name_key]` may name.
    #[inline]
    pub fn mention_in(&mut self, data: Json, key: &str, name_key: &str, at: Whereabouts) -> Option<ObjectId> {
        let value = data.get(key)?;
        self.mention(value.as_str()?, value, data.get(name_key), at)
    }

    /// A player, or an object that this mentions.
    pub fn entity(&mut self, value: Json, name: Option<Json>, at: Whereabouts) -> Option<Entity> {
        let id = value.as_str()?;
        let is_player = is_id(id, 'P')
            || self.builder.replay.player_named(id).is_some()
            || (self.builder.known_object(id).is_none() && self.player_called(id).is_some());
        if is_player {
            return self.player(value).map(Entity::Player);
        }
        self.mention(id, value, name, at).map(Entity::Object)
    }

    /// The card that a `card_ref` or a first `card_name` stands for.
    pub fn card(&mut self, reference: Json) -> Option<CardId> {
        let name = reference.as_str().filter(|name| !name.is_empty())?;
        let card = self.builder.card(name);
        let replay = &self.builder.replay;
        if replay.is_undefined(card) && self.missing_cards.insert(card) {
            let defined = replay.cards.iter().take(replay.defined_cards.min(MOST_CARDS_COMPARED));
            let nearest = did_you_mean(name, defined.map(|card| card.name.as_str()));
            let options = Vec::from_iter(nearest.map(str::to_owned));
            self.builder.note(UnknownCard { name: name.to_owned(), options }.at(reference.place()));
        }
        Some(card)
    }
}
