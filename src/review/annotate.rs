//! Writes a review's verdicts into the annotations of a derived learning view.

use std::ops::Range;

use serde_json::{Map, Value, json};

use super::notes::SIGNATURE;
use super::{Mistake, Review, Step};
use crate::convert::{Derived, derive_l2};
use crate::judge::{Grade, Judgement};
use crate::load::Failure;
use crate::table::PlayerId;

/// The annotation that holds our figures, and says which of the usual fields we set.
const OURS: &str = "manalint";

type Members = Map<String, Value>;

/// A mistake outside any decision, such as a turn with no land drop, gets a unit of its own.
pub fn annotate(review: &Review) -> Result<Derived, Failure> {
    let event_of = |mistake: &Mistake| mistake.event.unwrap_or(0);
    let marked: Vec<usize> = review.mistakes.iter().map(event_of).collect();
    let mut derived = derive_l2(&review.file, &marked)?;
    let units = derived.document.get_mut("views_l2").and_then(Value::as_array_mut).into_iter().flatten();
    for (unit, events) in units.zip(&derived.ranges) {
        let Some(annotations) = unit.get_mut("annotations").and_then(Value::as_object_mut) else { continue };
        forget_earlier_review(annotations);
        let mistakes: Vec<_> = review.mistakes.iter().filter(|mistake| events.contains(&event_of(mistake))).collect();
        write(annotations, review, events, &mistakes);
    }
    Ok(derived)
}

fn forget_earlier_review(annotations: &mut Members) {
    let ours = annotations.shift_remove(OURS).unwrap_or_default();
    for (key, value) in annotations {
        match (key.as_str(), value) {
            // The first release put `chosen` there.
            ("decision_quality", value) if *value == *ours.get("quality").unwrap_or(&ours["chosen"]) => {
                *value = Value::Null
            }
            ("key_moment", value) if ours["set_key_moment"] == true => *value = false.into(),
            ("teaching_notes", Value::String(notes)) if notes.contains(SIGNATURE) => {
                *notes = notes.lines().filter(|line| !line.starts_with(SIGNATURE)).collect::<Vec<_>>().join("\n");
            }
            ("alternative_lines", Value::Array(lines)) => {
                lines.retain(|line| line.as_str().is_none_or(|line| !line.starts_with(SIGNATURE)));
            }
            _ => {}
        }
    }
}

fn write(annotations: &mut Members, review: &Review, events: &Range<usize>, mistakes: &[&Mistake]) {
    let index = review.step_at(events.start).filter(|&index| review.steps[index].events == *events);
    let step = index.map(|index| &review.steps[index]);
    let mut ours = step.map(figures).unwrap_or_default();
    let judged = review.judgements.iter().filter(|it| events.contains(&it.event) && it.grade != Grade::Unjudged);
    let judged: Vec<&Judgement> = judged.collect();
    if step.is_some_and(|step| step.player.is_some()) || !judged.is_empty() {
        ours.insert("quality".to_owned(), quality(&judged, step.and_then(|step| step.player)));
    }
    if let Some(quality) = annotations.get_mut("decision_quality")
        && quality.is_null()
    {
        *quality = ours.get("quality").cloned().unwrap_or_default();
    }
    if !mistakes.is_empty() || review.swings.iter().any(|swing| Some(swing.step) == index) {
        let was = annotations.insert("key_moment".to_owned(), true.into());
        if was != Some(Value::Bool(true)) {
            ours.insert("set_key_moment".to_owned(), true.into());
        }
    }
    if let Some(step) = step
        && !step.trade.is_empty()
    {
        add_teaching_note(annotations, &step.trade.join(", "));
    }
    let mut listed = Vec::new();
    for mistake in mistakes {
        let Mistake { rule, confidence, message, .. } = mistake;
        let player = mistake.player.map(|player| &*review.file.replay.player(player).id);
        add_teaching_note(annotations, &format!("{} {message} [{rule}]", player.unwrap_or_default()));
        if let Some(help) = &mistake.help {
            add_alternative(annotations, help);
        }
        listed.push(json!({"rule": rule, "player": player, "confidence": confidence, "message": message}));
    }
    if !listed.is_empty() {
        ours.insert("mistakes".to_owned(), listed.into());
    }
    if !ours.is_empty() {
        ours.shift_insert(0, "version".to_owned(), 1.into());
        ours.shift_insert(1, "profile".to_owned(), review.game.profile.as_str().into());
        annotations.insert(OURS.to_owned(), ours.into());
    }
}

/// The win probability that was given up, from -1 to 0. Null if nothing was judged.
fn quality(judged: &[&Judgement], player: Option<PlayerId>) -> Value {
    let own: Vec<_> = judged.iter().filter(|it| player.is_none_or(|player| player == it.player)).collect();
    if own.is_empty() {
        return Value::Null;
    }
    let loss: f64 = own.iter().map(|judgement| judgement.loss).sum();
    rounded(-loss.min(1.0)).into()
}

fn rounded(number: f64) -> f64 {
    // Adding zero turns -0 into 0.
    (number * 1e4).round() / 1e4 + 0.0
}

fn add_teaching_note(annotations: &mut Members, text: &str) {
    let notes = annotations.entry("teaching_notes").or_insert(Value::Null);
    let line = signed(text.trim());
    *notes = match notes.as_str() {
        Some(earlier) if !earlier.is_empty() => format!("{earlier}\n{line}").into(),
        _ => line.into(),
    };
}

fn add_alternative(annotations: &mut Members, text: &str) {
    if let Value::Array(lines) = annotations.entry("alternative_lines").or_insert_with(|| json!([])) {
        lines.push(signed(text).into());
    }
}

fn signed(text: &str) -> String {
    format!("{SIGNATURE}{}", text.replace(['\n', '\r'], " "))
}

/// For the player who decided, if one did.
fn figures(step: &Step) -> Members {
    let mut figures = Members::new();
    let Some(player) = step.player else { return figures };
    for (key, number) in [
        ("win_probability_before", step.before.chance(player)),
        ("win_probability_after", step.after.chance(player)),
        ("chosen", step.chosen(player)),
        ("drawn", step.drawn(player)),
    ] {
        figures.insert(key.to_owned(), rounded(number).into());
    }
    figures.insert("trade".to_owned(), step.trade.clone().into());
    figures
}
