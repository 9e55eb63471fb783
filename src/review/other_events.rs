//! A line of play that never happened: a game's beginning, and then events from a list.

use std::rc::Rc;
use std::sync::Arc;

use serde_json::{Map, Value, json};

use crate::load::{Failure, GameFile, Loader};
use crate::pack::{PackError, PackFile};
use crate::source::Json;

/// Only a player can bring these about.
const DECISIONS: [&str; 5] = ["CAST", "PLAY_LAND", "ACTIVATE", "DECLARE_ATTACKERS", "DECLARE_BLOCKERS"];
/// What these say of the game that was played is not true of another line.
const SUMMARIES: [&str; 4] = ["log_l1", "learning_markers", "per_turn_summary", "game_summary"];

/// The game as far as the event numbered `from`, and from there on the events that `list` gives.
pub fn with_other_events(
    loader: &Loader,
    file: &GameFile,
    from: i64,
    list: &Arc<PackFile>,
) -> Result<Rc<GameFile>, Failure> {
    let replay = &file.replay;
    let next = replay.events.last().map_or(0, |last| last.number.saturating_add(1));
    let at = match replay.position_of(from) {
        Some(at) => at,
        None if from == next => replay.events.len(),
        None => return Err(Failure::Unusable(format!("it has no event {from}; its events end at {}", next - 1))),
    };
    let mut document = file.document.root().to_value();
    let Some(root) = document.as_object_mut().filter(|_| file.format.id() == "mtg-replay") else {
        return Err(Failure::Unusable("other events can only be put into MTG Replay Notation".to_owned()));
    };
    let mut log: Vec<Value> =
        replay.events[..at].iter().map(|event| file.document.at(event.place).to_value()).collect();
    log.extend(listed_events(file, at, from, list)?);
    let mut units = Vec::new();
    for unit in &replay.units {
        if unit.events.as_ref().is_some_and(|events| events.end <= at) {
            units.push(file.document.at(unit.place).to_value());
        }
    }
    root.retain(|key, _| !SUMMARIES.contains(&key.as_str()));
    root.insert("events".to_owned(), log.into());
    root.insert("views_l2".to_owned(), units.into());
    loader.load_value(&list.name, &document)
}

fn written(file: &GameFile, at: usize) -> Option<Json<'_>> {
    Some(file.document.at(file.replay.events.get(at)?.place))
}

/// The time carries on from event to event. A decision is by whoever made the one that it replaces, unless it says.
fn listed_events(file: &GameFile, at: usize, from: i64, list: &Arc<PackFile>) -> Result<Vec<Value>, PackError> {
    let types = &file.replay.definition().events;
    let replaced = written(file, at);
    let time = replaced.or(written(file, at.wrapping_sub(1))).and_then(|event| event.text("t"));
    let mut time = Value::from(time.unwrap_or("T1.MP1"));
    let actor = replaced.and_then(|event| event.text("a")).filter(|actor| file.replay.player_named(actor).is_some());
    let listed: Vec<Map<String, Value>> = list.parse()?;
    let mut events = Vec::new();
    for (number, short) in (from..i64::MAX).zip(listed) {
        let pointer = format!("/{}", events.len());
        if let Some(own_time) = short.get("t") {
            time = own_time.clone();
        }
        let mut event = json!({"i": number, "t": time, "a": "SYS", "type": null, "data": {}});
        for (key, value) in short {
            if types.contains(&key) {
                event["type"] = key.into();
                event["data"] = value;
            } else if key != "i" {
                event[key] = value;
            }
        }
        let kind = event["type"].as_str().unwrap_or_default();
        if !types.iter().any(|known| known == kind) {
            let help = "write `- CAST: {card: c5}`, or give `type` and `data`".to_owned();
            return Err(PackError::new("this names no type of event").help(help).at_value(list, &pointer));
        }
        if event["a"] == "SYS" && DECISIONS.contains(&kind) {
            match actor {
                Some(actor) if kind != "DECLARE_BLOCKERS" => event["a"] = actor.into(),
                _ => return Err(PackError::new("say who does this, as in `a: P1`").at_value(list, &pointer)),
            }
        }
        events.push(event);
    }
    Ok(events)
}
