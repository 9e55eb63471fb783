//! Writes the events that the PCGN reader made as an MTG replay.

use std::collections::BTreeSet;

use serde_json::{Map, Value, json};

use super::KEPT_HEADER;
use crate::formats::pcgn::{OUTSIDE, ability_number, has_comments};
use crate::load::GameFile;
use crate::replay::{Event, Origin, Replay, Statement};
use crate::table::{CardId, ObjectId, PlayerId, Role, ZoneId};

const VERSION: &str = "1.9.0";

pub(super) fn write(file: &GameFile, notes: &mut Vec<String>) -> Value {
    let replay = &file.replay;
    let mut log = Log { file, replay, events: Vec::new(), active: None, cards: BTreeSet::new() };
    replay.events.iter().filter(|event| event.is_readable()).for_each(|event| log.add(event));
    let Log { events, mut cards, .. } = log;
    notes.extend(guesses(file, &cards));
    let decks = replay.players.iter().filter_map(|player| player.deck.as_ref());
    cards.extend(decks.flat_map(|deck| deck.main.iter().chain(&deck.commanders)).map(|&(card, _)| card));
    let mut document = json!({
        "format": "mtg-replay",
        "version": VERSION,
        "meta": meta(file),
        "seed": null,
        "card_index": cards.into_iter().map(|card| card_entry(file, card)).collect::<Map<_, _>>(),
        "initial_state": initial_state(replay),
        "events": events,
    });
    for (player, deck) in replay.players.iter().filter_map(|player| Some((player, player.deck.as_ref()?))) {
        let section = |cards: &[(CardId, u32)]| -> Value {
            cards.iter().map(|&(card, copies)| json!({"name": replay.card(card).name, "quantity": copies})).collect()
        };
        document["decklist"][&*player.id] =
            json!({"commander": section(&deck.commanders), "main": section(&deck.main)});
    }
    document
}

fn guesses(file: &GameFile, cards: &BTreeSet<CardId>) -> Vec<String> {
    const MOST_SHOWN: usize = 3;
    let events = &file.replay.events;
    let tokens = file.replay.mentions.iter().filter(|mention| file.replay.object(mention.object).token);
    let tokens: BTreeSet<CardId> = tokens.filter_map(|mention| Some(mention.name?.0)).collect();
    let bare: Vec<&str> = cards
        .iter()
        .filter(|&&card| !file.card(card).has_types() && !tokens.contains(&card))
        .map(|&card| &*file.replay.card(card).name)
        .collect();
    let more = if bare.len() > MOST_SHOWN { format!(" and {} more", bare.len() - MOST_SHOWN) } else { String::new() };
    let shown = bare.iter().take(MOST_SHOWN).copied().collect::<Vec<_>>().join(", ");
    let has_payment = events.windows(2).any(|pair| {
        matches!((&pair[0].statement, &pair[1].statement), (Statement::Cast { .. }, Statement::Tap { .. }))
    });
    let has_life = events.iter().any(|event| matches!(event.statement, Statement::Life { .. }));
    [
        (!bare.is_empty()).then(|| format!("there are no facts for {shown}{more}, so lands, permanents and other spells may be mixed up; --cards gives them")),
        has_payment.then(|| "each spell is taken to cost what is printed on it, and which lands paid is a guess".to_owned()),
        (!has_life).then(|| "it records no life totals, so each player's stays as it began".to_owned()),
        (file.format.id() != "pcgn" && has_comments(file.document.text())).then(|| "its comments are left out".to_owned()),
    ]
    .into_iter()
    .flatten()
    .collect()
}

/// Leaves out what is unknown.
fn stated(mut object: Value) -> Value {
    object.as_object_mut().into_iter().for_each(|members| members.retain(|_, value| !value.is_null()));
    object
}

fn meta(file: &GameFile) -> Value {
    let (replay, header) = (&file.replay, file.document.root().get("header"));
    let info = &replay.info;
    let players = replay
        .players
        .iter()
        .map(|player| (player.id.to_string(), stated(json!({"name": player.name, "deck_name": player.deck_name}))));
    let parts: Option<Vec<u16>> = header
        .and_then(|header| header.text("Date")?.split(['.', '-', '/']).map(|part| part.trim().parse().ok()).collect());
    let timestamp = match parts.as_deref() {
        Some([year @ 1000..=9999, month @ 1..=12, day @ 1..=31]) => {
            Some(format!("{year}-{month:02}-{day:02}T00:00:00Z"))
        }
        _ => None,
    };
    let has_loss = replay.events.iter().any(|event| matches!(event.statement, Statement::Loss));
    let ending = match (info.drawn, info.conceded, has_loss) {
        (true, ..) => Some("draw"),
        (_, true, _) => Some("concession"),
        (.., true) => Some("life_zero"),
        _ => info.winner.map(|_| "unknown"),
    };
    stated(json!({
        "timestamp": timestamp,
        "game_type": info.game_type,
        "players": players.collect::<Map<_, _>>(),
        "winner": info.winner.map(|winner| &*replay.player(winner).id).or(info.drawn.then_some("draw")),
        "win_condition": ending,
        "conceded": info.conceded.then_some(true),
        "turns": replay.events.last().and_then(|event| event.time).map(|time| time.turn),
        KEPT_HEADER: header.map(|header| header.to_value()),
    }))
}

fn card_entry(file: &GameFile, card: CardId) -> (String, Value) {
    let (name, facts) = (&file.replay.card(card).name, file.card(card).printed());
    let entry = json!({
        "name": name,
        "cost": facts.cost,
        "type": facts.type_line,
        "oracle_text": facts.text,
        "power": facts.power,
        "toughness": facts.toughness,
        "loyalty": facts.loyalty,
        "oracle_id": facts.oracle_id,
    });
    (name.clone(), stated(entry))
}

fn initial_state(replay: &Replay) -> Value {
    let players = replay
        .initial
        .players
        .iter()
        .map(|own| (replay.player(own.player).id.to_string(), json!({"life": own.life.map(|life| life.value)})));
    let zones = replay.initial.zones.iter().map(|zone| {
        (
            replay.zone(zone.zone).name.to_string(),
            zone.count.map_or_else(|| json!([]), |count| json!({"count": count.value})),
        )
    });
    json!({"turn": 0, "phase": "PREGAME", "players": players.collect::<Map<_, _>>(), "zones": zones.collect::<Map<_, _>>()})
}

struct Log<'a> {
    file: &'a GameFile,
    replay: &'a Replay,
    events: Vec<Value>,
    active: Option<PlayerId>,
    cards: BTreeSet<CardId>,
}

impl Log<'_> {
    fn add(&mut self, event: &Event) {
        let replay = self.replay;
        let id = |object: ObjectId| replay.object(object).id.to_string();
        let seat = |player: Option<PlayerId>| player.map(|player| &*replay.player(player).id);
        let zone = |zone: Option<ZoneId>| zone.map_or(OUTSIDE, |zone| &replay.zone(zone).name);
        let mention = replay.mentions_of(event).iter().find(|mention| Some(mention.object) == event.object);
        let card = mention.and_then(|mention| mention.name).map(|(card, _)| card);
        self.cards.extend(card);
        let (object, name, player) =
            (event.object.map(id), card.map(|card| &replay.card(card).name), seat(event.player));
        let moved = event.movement.map(|movement| {
            let from = if let Origin::Stated(from) = movement.from { Some(from) } else { None };
            let controller = seat(movement.controller);
            json!({"obj": object, "card_name": name, "from": zone(from), "to": zone(movement.to), "controller": controller, "owner": seat(movement.owner)})
        });
        let number = || ability_number(self.file.document.at(event.place));
        let data = match &event.statement {
            Statement::Turn { number } => {
                let previous = seat(std::mem::replace(&mut self.active, event.player));
                json!({"previous_player": previous, "new_player": player, "turn_number": number})
            }
            Statement::Phase { phase, .. } => {
                json!({"phase": phase.map(|phase| phase_name(&replay.definition().phase(phase).id)), "active_player": player})
            }
            Statement::PlayLand => json!({"card": object, "card_name": name}),
            Statement::Cast { .. } => {
                json!({"card": object, "card_name": name, "cost": card.and_then(|card| self.cost(card))})
            }
            Statement::Push(entry) => {
                json!({"stack": entry.id.as_deref(), "kind": "SPELL", "source": object, "card": object, "card_name": name, "controller": player})
            }
            Statement::Resolve { id, .. } => json!({"stack": id.as_deref(), "card": object, "card_name": name}),
            Statement::Activate { .. } => json!({"card": object, "card_name": name, "ability": number()}),
            Statement::Trigger => {
                json!({"source": object, "source_name": name, "controller": player, "ability": number()})
            }
            Statement::Tap { tapped } => json!({"obj": object, "card_name": name, "tapped": tapped}),
            Statement::Life { delta, total } => json!({"player": player, "delta": delta, "new_total": total}),
            Statement::Attack(attackers) => {
                let pairs = attackers
                    .iter()
                    .map(|&(attacker, target)| (id(attacker), target.map(|target| &**replay.entity_id(target)).into()));
                json!({"attackers": pairs.collect::<Map<_, _>>()})
            }
            Statement::Block(blockers) => {
                let pairs =
                    blockers.iter().map(|&(blocker, attacker)| (id(blocker), attacker.map(id).into_iter().collect()));
                json!({"blockers": pairs.collect::<Map<_, _>>()})
            }
            Statement::Loss => {
                let last = self.events.iter().rfind(|it| it["type"] == "LIFE" && it["data"]["player"] == json!(player));
                let is_at_zero = last.is_some_and(|it| it["data"]["new_total"].as_i64() <= Some(0));
                json!({"action": "player_loses", "player": player, "reason": if is_at_zero { "life_zero" } else { "concession" }})
            }
            _ => moved.clone().unwrap_or_default(),
        };
        // A decision implies that its card is in the hand, unless a move has said otherwise.
        let mut moved = moved.filter(|_| event.statement.is_decision());
        let is_from_hand = matches!(event.movement.map(|it| it.from), Some(Origin::Stated(from)) if replay.has_role(Some(from), Role::Hand));
        moved.take_if(|_| !is_from_hand).into_iter().for_each(|moved| self.push(event, None, "MOVE", moved));
        self.push(event, seat(event.actor), &event.kind, data);
        moved.into_iter().for_each(|moved| self.push(event, None, "MOVE", moved));
    }

    /// What is printed on the card's front, since PCGN does not say what was paid.
    fn cost(&self, card: CardId) -> Option<Value> {
        let printed = self.file.card(card).printed().cost.as_deref()?.split("//").next()?.trim();
        Some(json!({"mana": printed.split_inclusive('}').collect::<Vec<_>>()}))
    }

    fn push(&mut self, event: &Event, actor: Option<&str>, kind: &str, data: Value) {
        let phase =
            event.time.and_then(|time| time.phase).map_or("", |phase| &self.replay.definition().phase(phase).id);
        let time = format!("T{}.{phase}", event.time.map_or(0, |time| time.turn));
        self.events.push(
            json!({"i": self.events.len(), "t": time, "a": actor.unwrap_or("SYS"), "type": kind, "data": stated(data)}),
        );
    }
}

/// A PHASE_CHANGE spells out what a time marker abbreviates.
fn phase_name(code: &str) -> &str {
    match code {
        "UP" => "UPKEEP",
        "MP1" => "MAIN_1",
        "MP2" => "MAIN_2",
        other => other,
    }
}
