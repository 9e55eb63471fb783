//! Writes the events that the PCGN reader made as those of an MTG replay.

use std::collections::BTreeSet;

use serde_json::{Map, Value, json};

use crate::formats::pcgn::{OUTSIDE, ability_number};
use crate::load::GameFile;
use crate::replay::{Event, Movement, Replay, Statement, Time};
use crate::table::{CardId, Entity, ObjectId, PhaseId, PlayerId, Role, ZoneId};

#[derive(Default)]
pub(super) struct Log {
    pub events: Vec<Value>,
    /// Those that the events name.
    pub cards: BTreeSet<CardId>,
}

struct Writer<'a> {
    file: &'a GameFile,
    replay: &'a Replay,
    log: Log,
    active: Option<PlayerId>,
    /// That of the last event which has one. An event whose time is out of order has none.
    time: Option<Time>,
    /// Those whose last total was 0 or less.
    out_of_life: BTreeSet<PlayerId>,
}

impl Log {
    pub fn of(file: &GameFile) -> Self {
        let replay = &file.replay;
        let mut writer =
            Writer { file, replay, log: Self::default(), active: None, time: None, out_of_life: BTreeSet::new() };
        for event in replay.events.iter().filter(|event| event.is_readable()) {
            writer.write(event);
            writer.remember(event);
        }
        writer.log
    }
}

/// Leaves out what is unknown.
pub(super) fn without_nulls(mut object: Value) -> Value {
    if let Some(members) = object.as_object_mut() {
        members.retain(|_, value| !value.is_null());
    }
    object
}

impl<'a> Writer<'a> {
    fn write(&mut self, event: &Event) {
        self.time = event.time.or(self.time);
        let Some(movement) = event.movement else { return self.write_statement(event) };
        if !event.statement.is_decision() {
            return self.push(event.actor, &event.kind, self.move_data(event, movement));
        }
        // A decision implies that its card is in the hand, unless a move before it has said otherwise.
        if self.replay.has_role(movement.from.zone(), Role::Hand) {
            self.write_statement(event);
            self.push(None, "MOVE", self.move_data(event, movement));
        } else {
            self.push(None, "MOVE", self.move_data(event, movement));
            self.write_statement(event);
        }
    }

    fn write_statement(&mut self, event: &Event) {
        self.push(event.actor, &event.kind, self.data(event));
    }

    fn remember(&mut self, event: &Event) {
        self.log.cards.extend(self.card_of(event));
        let Some(player) = event.player else { return };
        match event.statement {
            Statement::Turn { .. } => self.active = Some(player),
            Statement::Life { total: Some(..=0), .. } => drop(self.out_of_life.insert(player)),
            Statement::Life { .. } => drop(self.out_of_life.remove(&player)),
            _ => {}
        }
    }

    fn data(&self, event: &Event) -> Value {
        let object = event.object.map(|object| self.object_id(object));
        let name = self.card_name(event);
        let player = self.player_id(event.player);
        match &event.statement {
            Statement::Turn { number } => {
                json!({"previous_player": self.player_id(self.active), "new_player": player, "turn_number": number})
            }
            Statement::Phase { phase, .. } => {
                json!({"phase": phase.map(|phase| self.phase_name(phase)), "active_player": player})
            }
            Statement::PlayLand => json!({"card": object, "card_name": name}),
            Statement::Cast { targets } => {
                json!({"card": object, "card_name": name, "cost": self.cost(event), "targets": self.targets(targets)})
            }
            Statement::Push(entry) => json!({
                "stack": entry.id.as_deref(),
                "kind": "SPELL",
                "source": object,
                "card": object,
                "card_name": name,
                "controller": player,
            }),
            Statement::Resolve { id, .. } => json!({"stack": id.as_deref(), "card": object, "card_name": name}),
            Statement::Activate { targets } => {
                json!({"card": object, "card_name": name, "ability": self.ability(event), "targets": self.targets(targets)})
            }
            Statement::Trigger => {
                json!({"source": object, "source_name": name, "controller": player, "ability": self.ability(event)})
            }
            Statement::Tap { tapped } => json!({"obj": object, "card_name": name, "tapped": tapped}),
            Statement::Life { delta, total } => json!({"player": player, "delta": delta, "new_total": total}),
            Statement::Attack(attacks) => json!({"attackers": self.attackers(attacks)}),
            Statement::Block(blocks) => json!({"blockers": self.blockers(blocks)}),
            Statement::Loss => {
                let is_out_of_life = event.player.is_some_and(|player| self.out_of_life.contains(&player));
                let reason = if is_out_of_life { "life_zero" } else { "concession" };
                json!({"action": "player_loses", "player": player, "reason": reason})
            }
            _ => Value::Null,
        }
    }

    fn move_data(&self, event: &Event, movement: Movement) -> Value {
        json!({
            "obj": event.object.map(|object| self.object_id(object)),
            "card_name": self.card_name(event),
            "from": self.zone_name(movement.from.zone()),
            "to": self.zone_name(movement.to),
            "controller": self.player_id(movement.controller),
            "owner": self.player_id(movement.owner),
        })
    }

    /// None where the file names none, which is not to say that there were none.
    fn targets(&self, targets: &[Entity]) -> Option<Value> {
        if targets.is_empty() {
            return None;
        }
        Some(targets.iter().map(|&target| json!({"slot": "target", "obj": &**self.replay.entity_id(target)})).collect())
    }

    fn attackers(&self, attacks: &[(ObjectId, Option<Entity>)]) -> Map<String, Value> {
        let mut attackers = Map::new();
        for &(attacker, target) in attacks {
            let target = target.map(|target| &**self.replay.entity_id(target));
            attackers.insert(self.object_id(attacker).to_owned(), target.into());
        }
        attackers
    }

    fn blockers(&self, blocks: &[(ObjectId, Option<ObjectId>)]) -> Map<String, Value> {
        let mut blockers = Map::new();
        for &(blocker, attacker) in blocks {
            let blocked = attacker.iter().map(|&attacker| self.object_id(attacker)).collect();
            blockers.insert(self.object_id(blocker).to_owned(), blocked);
        }
        blockers
    }

    /// What is printed on the card's front, since PCGN does not say what was paid.
    fn cost(&self, event: &Event) -> Option<Value> {
        let printed = self.file.card(self.card_of(event)?).printed().cost.as_deref()?;
        let front = printed.split("//").next()?.trim();
        Some(json!({"mana": front.split_inclusive('}').collect::<Vec<_>>()}))
    }

    fn ability(&self, event: &Event) -> Option<u32> {
        ability_number(self.file.document.at(event.place))
    }

    /// The card that an event says its object is.
    fn card_of(&self, event: &Event) -> Option<CardId> {
        let mention = self.replay.mentions_of(event).iter().find(|mention| Some(mention.object) == event.object)?;
        let (card, _) = mention.name?;
        Some(card)
    }

    fn card_name(&self, event: &Event) -> Option<&'a str> {
        Some(&self.replay.card(self.card_of(event)?).name)
    }

    fn object_id(&self, object: ObjectId) -> &'a str {
        &self.replay.object(object).id
    }

    fn player_id(&self, player: Option<PlayerId>) -> Option<&'a str> {
        Some(&self.replay.player(player?).id)
    }

    fn zone_name(&self, zone: Option<ZoneId>) -> &'a str {
        zone.map_or(OUTSIDE, |zone| &self.replay.zone(zone).name)
    }

    /// A PHASE_CHANGE spells out what a time marker abbreviates.
    fn phase_name(&self, phase: PhaseId) -> &'a str {
        match self.replay.definition().phase(phase).id.as_str() {
            "UP" => "UPKEEP",
            "MP1" => "MAIN_1",
            "MP2" => "MAIN_2",
            other => other,
        }
    }

    fn push(&mut self, actor: Option<PlayerId>, kind: &str, data: Value) {
        let turn = self.time.map_or(0, |time| time.turn);
        let phase = self.time.and_then(|time| time.phase);
        let code = phase.map_or("", |phase| &self.replay.definition().phase(phase).id);
        self.log.events.push(json!({
            "i": self.log.events.len(),
            "t": format!("T{turn}.{code}"),
            "a": self.player_id(actor).unwrap_or("SYS"),
            "type": kind,
            "data": without_nulls(data),
        }));
    }
}
