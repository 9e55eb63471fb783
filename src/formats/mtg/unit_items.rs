//! What a unit says of the log: its decisions and its stack items.

use crate::replay::{Fact, Outcome, Replay, StackHistory, StackRecord, Unit};
use crate::source::{Document, Json};

pub(super) fn check_items(replay: &Replay, document: &Document) -> Vec<Fact> {
    let mut facts = Vec::new();
    if replay.units.is_empty() {
        return facts;
    }
    let history = StackHistory::new(replay);
    // With events missing or unreadable, a unit may well be right where the log is not.
    let is_sound = |unit: &&Unit| {
        let events =
            unit.events.clone().map(|range| &replay.events[range.start..(range.end + 1).min(replay.events.len())]);
        events.is_some_and(|events| events.iter().all(|event| event.obscures == crate::replay::Topics::NONE))
    };
    for unit in replay.units.iter().filter(is_sound) {
        let written = document.at(unit.place);
        let decisions = written.get("decision_events").into_iter().flat_map(Json::items);
        let strays: Vec<Fact> = decisions.filter_map(|number| stray_decision(replay, unit, written, number)).collect();
        // Several at once have one cause, such as a wrong range.
        facts.extend(strays.into_iter().take(1));
        let items = written.get("stack").into_iter().flat_map(Json::items).filter(|_| !history.records.is_empty());
        facts.extend(items.filter_map(|item| item_difference(replay, &history, unit, item)));
    }
    facts
}

fn stray_decision(replay: &Replay, unit: &Unit, written: Json, number: Json) -> Option<Fact> {
    let stated = number.as_i64()?;
    let fact = || Fact::new("stray_decision", number.place());
    let Some(at) = replay.position_of(stated).filter(|at| unit.events.as_ref().is_some_and(|range| range.contains(at)))
    else {
        return Some(fact().named("outside").values(stated, ()).earlier(written.get("l1_range").map(Json::place)));
    };
    let event = &replay.events[at];
    let actor = (event.actor.is_none() && !event.statement.is_decision())
        .then(|| number.document().at(event.place).get("a"))??;
    (actor.as_str() == Some("SYS")).then(|| fact().named("system").values(stated, &*event.kind).earlier(actor.place()))
}

/// The first field of a stack item that the log contradicts.
fn item_difference(replay: &Replay, history: &StackHistory, unit: &Unit, item: Json) -> Option<Fact> {
    let id = item.get("stack")?;
    let Some(record) = history.before(id.as_str()?, unit.events.as_ref()?.end) else {
        let is_id = id.as_str().is_some_and(|id| super::reader::is_id(id, 's'));
        return is_id.then(|| Fact::new("stack_item_difference", id.place()).named("stack").values(id.as_str(), ()));
    };
    let pushed = item.document().at(replay.events[record.pushed].place).get("data")?;
    item.members().find_map(|stated| {
        let key = stated.key();
        let (expected, earlier) = match key {
            "kind" | "controller" | "source" | "card" | "card_name" => {
                let logged = pushed
                    .get(key)
                    .filter(|logged| logged.as_str().zip(stated.as_str()).is_some_and(|(a, b)| a != b))?;
                if !is_sound_value(replay, key, logged) || !is_sound_value(replay, key, stated) {
                    return None;
                }
                (logged.to_value(), logged.place())
            }
            "targets" => {
                let logged = pushed
                    .get(key)
                    .filter(|logged| !logged.is_empty() && !target_ids(*logged).eq(target_ids(stated)))?;
                let ids = |targets| target_ids(targets).collect::<Vec<_>>().join(", ");
                let fact = Fact::new("stack_item_difference", stated.place()).named(key).earlier(logged.place());
                return Some(fact.values(
                    Some(ids(stated)).filter(|ids| !ids.is_empty()).unwrap_or("none".to_owned()),
                    ids(logged),
                ));
            }
            "linked_decision_event" => {
                let decision = &replay.events[record.decision?];
                (stated.as_i64()? != decision.number).then(|| (decision.number.into(), decision.place))?
            }
            "outcome" => other_outcome(replay, record, stated.as_str()?)?,
            _ => return None,
        };
        Some(
            Fact::new("stack_item_difference", stated.place())
                .named(key)
                .values(stated.to_value(), expected)
                .earlier(earlier),
        )
    })
}

/// An unknown player has its own finding.
fn is_sound_value(replay: &Replay, key: &str, value: Json) -> bool {
    key != "controller" || value.as_str().is_some_and(|id| replay.player_named(id).is_some())
}

fn target_ids(targets: Json<'_>) -> impl Iterator<Item = &str> {
    targets.items().filter_map(|target| target.text("obj"))
}

/// A log cannot tell a spell that fizzled from one that was countered, unless it says so.
fn other_outcome(
    replay: &Replay,
    record: &StackRecord,
    stated: &str,
) -> Option<(serde_json::Value, crate::source::Place)> {
    let (at, outcome) = record.ended?;
    ((stated == Outcome::Resolved.name()) != (outcome == Outcome::Resolved))
        .then(|| (outcome.name().into(), replay.events[at].place))
}
