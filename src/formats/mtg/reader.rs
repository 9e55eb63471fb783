//! Turns the notation's names into the core's ids, and notes each name that stands for nothing.

use rustc_hash::FxHashSet;

use super::scenario::Script;
use super::{Reading, header};
use crate::formats::Context;
use crate::replay::{CardText, Fact, Mention, ReplayBuilder, Time};
use crate::source::Json;
use crate::table::{CardId, Entity, GameDefinition, ObjectId, PhaseId, PlayerId, ZoneId};

/// Written for a source that is no card, and for a card that nobody sees.
pub(super) const NO_OBJECT: &str = "unknown";

pub(super) struct Reader<'a> {
    pub builder: ReplayBuilder,
    pub reading: Option<&'a Reading>,
    pub script: Option<Script>,
    pub is_permanent: &'a dyn Fn(&CardText) -> bool,
    /// Cards whose absence from the index has been noted.
    missing_cards: FxHashSet<CardId>,
}

impl<'a> Reader<'a> {
    pub fn new(root: Json, log: Option<Json>, context: &Context<'a>) -> Self {
        let mut builder = ReplayBuilder::new(context.game.clone(), header::seats(root, log), context.limits.findings);
        let Context { reading, is_permanent, .. } = *context;
        for token in reading.into_iter().flat_map(|reading| &reading.tokens) {
            builder.object(token, true);
        }
        Self { builder, reading, script: None, is_permanent, missing_cards: FxHashSet::default() }
    }

    /// A player's display name is understood as well, though it is noted.
    pub fn player(&mut self, value: Json) -> Option<PlayerId> {
        let id = value.as_str()?;
        self.builder
            .replay
            .player_named(id)
            .or_else(|| self.unknown_player(id, Fact::new("unknown_player", value.place())))
    }

    /// The player that a member's key names.
    pub fn player_key(&mut self, member: Json) -> Option<PlayerId> {
        let fact = || Fact::new("unknown_player", member.place()).span(member.key_span());
        self.builder.replay.player_named(member.key()).or_else(|| self.unknown_player(member.key(), fact()))
    }

    fn unknown_player(&mut self, id: &str, fact: Fact) -> Option<PlayerId> {
        let replay = &self.builder.replay;
        let by_name = replay.player_ids().find(|&player| replay.player(player).name.as_deref() == Some(id));
        let fact = fact.named(id).player(by_name).options(replay.players.iter().map(|player| &*player.id));
        self.builder.note(fact);
        by_name
    }

    pub fn player_in(&mut self, object: Json, key: &str) -> Option<PlayerId> {
        self.player(object.get(key)?)
    }

    pub fn zone(&mut self, value: Json) -> Option<ZoneId> {
        let name = value.as_str()?;
        self.builder.zone(name).or_else(|| self.unknown_zone(name, Fact::new("unknown_zone", value.place())))
    }

    pub fn zone_key(&mut self, member: Json) -> Option<ZoneId> {
        let fact = || Fact::new("unknown_zone", member.place()).span(member.key_span());
        self.builder.zone(member.key()).or_else(|| self.unknown_zone(member.key(), fact()))
    }

    fn unknown_zone(&mut self, name: &str, fact: Fact) -> Option<ZoneId> {
        let fact = fact.named(name).options(self.builder.replay.layout.zones().iter().map(|zone| &*zone.name));
        self.builder.note(fact);
        None
    }

    pub fn phase(&mut self, value: Json) -> Option<PhaseId> {
        let (name, game) = (value.as_str()?, &self.builder.replay.definition());
        let phase = game.phase_named(name);
        if phase.is_none() {
            let fact = Fact::new("unknown_phase", value.place()).named(name).options(game.phase_names());
            self.builder.note(fact);
        }
        phase
    }

    pub fn time(&mut self, marker: Json) -> Option<Time> {
        let (text, game) = (marker.as_str()?, &self.builder.replay.definition());
        let (time, fact) = match parse_time(text, game) {
            Some((time, _)) if time.phase.is_some() => return Some(time),
            Some((time, phase)) => {
                let codes = game.phases.iter().map(|phase| &phase.id);
                (Some(time), Fact::new("unknown_phase", marker.place()).named(phase).options(codes))
            }
            None => (None, Fact::new("malformed_time", marker.place()).named(text)),
        };
        self.builder.note(fact);
        time
    }

    /// The object with an id written at `value`, or as its key.
    pub fn object(&mut self, id: &str, value: Json) -> ObjectId {
        self.builder.known_object(id).unwrap_or_else(|| {
            let object = self.builder.object(id, is_id(id, 't'));
            if !is_id(id, 'c') && !is_id(id, 't') {
                let span = value.key_span().filter(|_| value.as_str() != Some(id));
                self.builder.note(Fact::new("malformed_id", value.place()).span(span).named(id).object(object));
            }
            object
        })
    }

    /// Notes that the event being read names an object. Players and stack items are not objects.
    pub fn mention(&mut self, id: &str, value: Json, name: Option<Json>, on_field: bool) -> Option<ObjectId> {
        let known = self.builder.known_object(id);
        if known.is_none() && (id == NO_OBJECT || is_id(id, 's') || self.builder.replay.player_named(id).is_some()) {
            return None;
        }
        let object = known.unwrap_or_else(|| self.object(id, value));
        let name = name.and_then(|name| {
            let text = name.as_str().filter(|text| !text.is_empty())?;
            let is_first_name = known.is_none() && self.builder.known_card(text).is_none();
            Some((if is_first_name { self.card(name)? } else { self.builder.card(text) }, name.place()))
        });
        self.builder.mention(Mention { object, place: value.place(), name, on_field });
        Some(object)
    }

    /// Mentions the object at `data[key]`, which `data[name_key]` may name.
    #[inline]
    pub fn mention_in(&mut self, data: Json, key: &str, name_key: &str, on_field: bool) -> Option<ObjectId> {
        let value = data.get(key)?;
        self.mention(value.as_str()?, value, data.get(name_key), on_field)
    }

    /// A player, or an object that this mentions.
    pub fn entity(&mut self, value: Json, name: Option<Json>, on_field: bool) -> Option<Entity> {
        let id = value.as_str()?;
        let replay = &self.builder.replay;
        let names_player = || {
            self.builder.known_object(id).is_none()
                && replay.players.iter().any(|player| player.name.as_deref() == Some(id))
        };
        if is_id(id, 'P') || replay.player_named(id).is_some() || names_player() {
            return self.player(value).map(Entity::Player);
        }
        self.mention(id, value, name, on_field).map(Entity::Object)
    }

    /// The card that a `card_ref` or a first `card_name` stands for.
    pub fn card(&mut self, reference: Json) -> Option<CardId> {
        let name = reference.as_str().filter(|name| !name.is_empty())?;
        let card = self.builder.card(name);
        let replay = &self.builder.replay;
        if replay.is_undefined(card) && self.missing_cards.insert(card) {
            let defined = replay.cards.iter().take(replay.defined_cards).map(|card| card.name.as_str());
            let fact = Fact::new("unknown_card", reference.place()).named(name);
            let fact = fact.options(crate::source::did_you_mean(name, defined.take(2000)));
            self.builder.note(fact);
        }
        Some(card)
    }
}

/// Whether `id` is this letter and then a number.
pub fn is_id(id: &str, letter: char) -> bool {
    id.strip_prefix(letter).is_some_and(|number| !number.is_empty() && number.bytes().all(|byte| byte.is_ascii_digit()))
}

/// Reads `T<turn>.<phase>[:<pass>]`, and also gives the phase as written.
pub(super) fn parse_time<'a>(marker: &'a str, game: &GameDefinition) -> Option<(Time, &'a str)> {
    let split =
        |text: &'a str, at: u8| text.bytes().position(|byte| byte == at).map(|at| (&text[..at], &text[at + 1..]));
    let number = |digits: &str| digits.parse::<u32>().ok().filter(|_| !digits.starts_with('+'));
    let (turn, rest) = split(marker.strip_prefix('T')?, b'.')?;
    let (phase, pass) = match split(rest, b':') {
        Some((phase, "last")) => (phase, None),
        Some((phase, pass)) => (phase, Some(number(pass)?)),
        None => (rest, None),
    };
    (!phase.is_empty()).then_some((Time { turn: number(turn)?, phase: game.phase_named(phase), pass }, phase))
}
