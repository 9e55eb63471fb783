//! Writes a review's verdicts into the annotations of a derived learning view.

use std::ops::Range;

use serde_json::{Map, Value, json};

use super::{Mistake, Review, Step};
use crate::convert::{Derived, derive_l2};
use crate::load::Failure;

/// It starts each line of ours, so that the next review can replace those and keep the rest.
pub(super) const SIGNATURE: &str = "manalint: ";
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
            ("decision_quality", value) if *value == ours["chosen"] => *value = Value::Null,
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
    let mut ours = step.and_then(figures).unwrap_or_default();
    if let Some(quality) = annotations.get_mut("decision_quality").filter(|quality| quality.is_null()) {
        *quality = ours.get("chosen").cloned().unwrap_or_default();
    }
    let is_key = !mistakes.is_empty() || review.swings.iter().any(|swing| Some(swing.step) == index);
    if is_key && annotations.insert("key_moment".to_owned(), true.into()) != Some(true.into()) {
        ours.insert("set_key_moment".to_owned(), true.into());
    }
    let signed = |text: &str| format!("{SIGNATURE}{}", text.replace(['\n', '\r'], " "));
    let id = |mistake: &Mistake| mistake.player.map(|player| &*review.file.replay.player(player).id);
    let verdict =
        |mistake: &&Mistake| format!("{} {} [{}]", id(mistake).unwrap_or_default(), mistake.message, mistake.rule);
    let trade = step.filter(|step| !step.trade.is_empty()).map(|step| step.trade.join(", "));
    for line in trade.into_iter().chain(mistakes.iter().map(verdict)) {
        let notes = annotations.entry("teaching_notes").or_insert(Value::Null);
        let earlier = notes.as_str().filter(|notes| !notes.is_empty()).map(|notes| format!("{notes}\n"));
        *notes = [earlier.unwrap_or_default(), signed(line.trim())].concat().into();
    }
    for help in mistakes.iter().filter_map(|mistake| mistake.help.as_deref()) {
        let lines = annotations.entry("alternative_lines").or_insert_with(|| json!([]));
        lines.as_array_mut().into_iter().for_each(|lines| lines.push(signed(help).into()));
    }
    let listed = |mistake: &&Mistake| json!({"rule": mistake.rule, "player": id(mistake), "confidence": mistake.confidence, "message": mistake.message});
    ours.extend((!mistakes.is_empty()).then(|| ("mistakes".to_owned(), mistakes.iter().map(listed).collect())));
    if !ours.is_empty() {
        let about = [("version", 1.into()), ("profile", review.game.profile.as_str().into())];
        annotations.insert(
            OURS.to_owned(),
            about.map(|(key, value)| (key.to_owned(), value)).into_iter().chain(ours).collect(),
        );
    }
}

/// For the player who decided.
fn figures(step: &Step) -> Option<Members> {
    let player = step.player?;
    let numbers = [
        ("win_probability_before", step.before.chance(player)),
        ("win_probability_after", step.after.chance(player)),
        ("chosen", step.chosen(player)),
        ("drawn", step.drawn(player)),
    ];
    let numbers = numbers.map(|(key, number)| (key.to_owned(), Value::from((number * 1e4).round() / 1e4 + 0.0)));
    Some(numbers.into_iter().chain([("trade".to_owned(), step.trade.clone().into())]).collect())
}
