//! Each step of a game: its words, what went on the stack, who fought, and all that is said about it.

use serde_json::{Map, Value, json};

use super::frames::Pools;
use super::{figure, sparse};
use crate::board::Board;
use crate::lint::Finding;
use crate::narrate::Narrator;
use crate::replay::{Event, Outcome, Statement};
use crate::review::{Cause, Review, Step};
use crate::table::{Entity, ObjectId, PlayerId};

/// More notes than this at one step are only counted.
const MOST_NOTES: usize = 12;

/// The opening position, and then each step of the review. Frames are numbered as [`Review::points`] are.
pub(super) fn steps(review: &Review, findings: &[Finding], pools: &mut Pools) -> Vec<Value> {
    let start = &review.start.state;
    let opening = json!({
        "turn": start.table.turn(), "active": start.table.active().map(PlayerId::index), "text": "The opening position",
        "before": 0, "after": 0,
    });
    let mut all = vec![opening];
    let mut frame = 0;
    let mut last = &review.start;
    for step in &review.steps {
        if !last.is(&step.before) {
            frame += 1;
        }
        let before = frame;
        if !step.before.is(&step.after) {
            frame += 1;
        }
        last = &step.after;
        all.push(describe(review, step, [before, frame], pools));
    }
    for (step, mut notes) in all.iter_mut().zip(notes(review, findings)) {
        if notes.len() > MOST_NOTES {
            let rest = notes.split_off(MOST_NOTES);
            notes.push(json!({"kind": rest[0]["kind"], "text": format!("and {} more", rest.len())}));
        }
        step["notes"] = notes.into();
        *step = sparse(step.take());
    }
    all
}

fn describe(review: &Review, step: &Step, [before, after]: [usize; 2], pools: &mut Pools) -> Value {
    let replay = &review.file.replay;
    let boards = [&step.before, &step.after].map(|point| review.board(point));
    let narrator = Narrator { before: &boards[0], after: &boards[1], names: &review.names };
    let events = &replay.events[step.events.clone()];
    let (active, timed) = (step.before.state.table.active(), events.iter().find_map(|event| event.time?.phase));
    let phase = timed.or(step.before.state.table.phase()).filter(|_| step.player.is_some());
    let drawer = step.player.or(active).filter(|_| step.luck.is_some());
    json!({
        "turn": step.turn,
        "active": active.map(PlayerId::index),
        "phase": phase.map(|phase| &replay.definition().phase(phase).title),
        "player": step.player.map(PlayerId::index),
        "text": step.text,
        "details": step.details(&review.names),
        "trade": step.trade,
        "chose": step.player.map(|player| figure(step.chosen(player), 4)),
        "drew": drawer.map(|player| figure(step.drawn(player), 4)),
        "before": before,
        "after": after,
        "stack": stack(&narrator, step, pools),
        "combat": combat(&narrator, events, pools),
    })
}

/// What was on the stack at any time in the step, bottom first.
fn stack(narrator: &Narrator, step: &Step, pools: &mut Pools) -> Vec<Value> {
    let game = &narrator.after.game;
    let range = &step.events;
    let mut item = |event: &Event, kind: &str, player: Option<PlayerId>, targets: &[Entity], ended: Option<Outcome>| {
        let boards: [&Board; 2] = [narrator.after, narrator.before];
        let piece = event.object.map(|object| {
            let board = boards.into_iter().find(|board| board.piece(object).card.is_some()).unwrap_or(boards[0]);
            json!({"id": pools.objects.number(object), "card": board.piece(object).card.map(|card| pools.cards.number(card))})
        });
        sparse(json!({
            "piece": piece.map(|piece| pools.pieces.number(sparse(piece))),
            "kind": kind.to_lowercase(),
            "player": player.map(PlayerId::index),
            "targets": targets.iter().map(|&target| narrator.entity(target)).collect::<Value>(),
            "outcome": ended.map(Outcome::name),
        }))
    };
    let records = &game.stack_history().records;
    // A log with no stack items still has its spells.
    if records.is_empty() {
        let spell = |event: &Event| match &event.statement {
            Statement::Cast { targets } => Some(item(event, "spell", event.player, targets, None)),
            _ => None,
        };
        return game.replay.events[range.clone()].iter().filter_map(spell).collect();
    }
    let [first, end] = [range.start, range.end].map(|at| records.partition_point(|record| record.pushed < at));
    let waiting =
        step.before.state.table.stack().iter().filter_map(|item| {
            records.binary_search_by_key(&item.key, |record| record.pushed).ok().map(|at| &records[at])
        });
    let pushed = waiting.chain(&records[first..end]).filter_map(|record| {
        let event = &game.replay.events[record.pushed];
        let Statement::Push(entry) = &event.statement else { return None };
        let ended = record.ended.filter(|(at, _)| *at < range.end).map(|(_, outcome)| outcome);
        Some(item(event, &entry.kind, entry.controller, &entry.targets, ended))
    });
    pushed.collect()
}

fn combat(narrator: &Narrator, events: &[Event], pools: &mut Pools) -> Map<String, Value> {
    let mut fighters = Map::new();
    let mut add = |fighter: ObjectId, role: &str, target: Option<Entity>| {
        let target = target.map(|target| narrator.entity(target));
        fighters.insert(pools.objects.number(fighter).to_string(), json!([role, target]));
    };
    for event in events {
        match &event.statement {
            Statement::Attack(attackers) => {
                for &(attacker, target) in attackers {
                    add(attacker, "attacks", target);
                }
            }
            Statement::Block(blockers) => {
                for &(blocker, attacker) in blockers {
                    add(blocker, "blocks", attacker.map(Entity::Object));
                }
            }
            _ => {}
        }
    }
    fighters
}

/// For the opening position, and then for each step.
fn notes(review: &Review, findings: &[Finding]) -> Vec<Vec<Value>> {
    let mut notes = vec![Vec::new(); review.steps.len() + 1];
    let mut add = |step: Option<usize>, note: Value| notes[step.map_or(0, |step| step + 1)].push(sparse(note));
    for found in &review.mistakes {
        let (text, source) = (review.verdict(found), found.source());
        add(found.step, json!({"kind": "mistake", "text": text, "help": found.help, "source": source}));
    }
    for swing in &review.swings {
        let cause = match swing.cause {
            Cause::Decision => " by the choice",
            Cause::Draw => " by the draw",
            Cause::Response => " by the response",
            Cause::Automatic => "",
        };
        let (name, way) = (review.name(swing.player), if swing.change > 0.0 { "gains" } else { "loses" });
        let text = format!("{name} {way} {:.0} points{cause}", (swing.change.abs() * 100.0).round());
        let (what, change) = (review.what_swung(swing), figure(swing.change, 4));
        add(
            Some(swing.step),
            json!({"kind": "swing", "text": text, "what": what, "player": swing.player.index(), "change": change}),
        );
    }
    for note in &review.notes {
        add(Some(note.step), json!({"kind": note.kind.name(), "text": note.text}));
    }
    for finding in findings {
        let source = format!("{}, {} at line {}", finding.rule, finding.severity.name(), finding.primary.start.line);
        // A finding's own words may name any card.
        let (text, help) = match review.view {
            None => (finding.message.as_str(), finding.help.as_deref()),
            Some(_) => ("manalint check has a finding here", None),
        };
        let step = finding.event.and_then(|event| review.step_at(event));
        add(step, json!({"kind": "finding", "text": text, "help": help, "source": source}));
    }
    notes
}
