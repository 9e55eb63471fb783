//! What people wrote in a file: its learning markers, and the annotations of its units.

use super::Review;
use super::annotate::SIGNATURE;
use crate::source::Json;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum NoteKind {
    Marker,
    Teaching,
    Alternative,
}

impl NoteKind {
    pub fn name(self) -> &'static str {
        match self {
            Self::Marker => "marker",
            Self::Teaching => "note",
            Self::Alternative => "alternative",
        }
    }
}

#[derive(Debug, Clone)]
pub struct Note {
    pub step: usize,
    pub kind: NoteKind,
    pub text: String,
}

/// Anyone else's words may name a hidden card, so a view has only that player's own markers.
pub(super) fn of(review: &Review) -> Vec<Note> {
    let (replay, document) = (&review.file.replay, &review.file.document);
    let mut notes = Vec::new();
    let mut note = |event: usize, kind, text: &str| {
        let lines: Vec<_> =
            text.lines().filter(|line| !line.starts_with(SIGNATURE) && !line.trim().is_empty()).collect();
        let step = review.step_at(event).filter(|_| !lines.is_empty());
        notes.extend(step.map(|step| Note { step, kind, text: lines.join(" ") }));
    };
    let listed = replay.markers.iter().map(|marker| (marker.event, document.at(marker.place)));
    let in_log = replay.events.iter().enumerate().filter(|(_, event)| &*event.kind == "LEARNING_MARKER");
    let in_log = in_log.filter(|(at, _)| replay.markers.iter().all(|marker| marker.event != *at));
    let in_log = in_log.filter_map(|(at, event)| Some((at, document.at(event.place).get("data")?)));
    for (event, marker) in listed.chain(in_log) {
        let author = marker.text("player").and_then(|id| replay.player_named(id)).or(replay.events[event].actor);
        if review.view.is_none_or(|viewer| author == Some(viewer)) {
            let words =
                ["label", "notes"].into_iter().filter_map(|key| marker.text(key)).filter(|text| !text.is_empty());
            let text = words.collect::<Vec<_>>().join(": ");
            note(event, NoteKind::Marker, if text.is_empty() { "marked" } else { &text });
        }
    }
    for unit in replay.units.iter().filter(|_| review.view.is_none()) {
        let written = document.at(unit.place);
        let decided = written.follow("/decision_events/0").and_then(|number| replay.position_of(number.as_i64()?));
        let event = decided.or(unit.events.as_ref().map(|events| events.start));
        let Some((event, annotations)) = event.zip(written.get("annotations")) else { continue };
        note(event, NoteKind::Teaching, annotations.text("teaching_notes").unwrap_or_default());
        let lines = annotations.get("alternative_lines").into_iter().flat_map(Json::items);
        lines.filter_map(Json::as_str).for_each(|line| note(event, NoteKind::Alternative, line));
    }
    notes.sort_by_key(|note| note.step);
    notes
}
