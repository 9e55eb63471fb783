//! What people wrote in a file: its learning markers, and the annotations of its units.

use super::story::{Note, NoteKind, Review};
use crate::replay::Unit;
use crate::source::Json;

/// It starts each line of ours, so that the next review can replace those and keep the rest.
pub(super) const SIGNATURE: &str = "manalint: ";

/// Anyone else's words may name a hidden card, so a view has only that player's own markers.
pub(super) fn of(review: &Review) -> Vec<Note> {
    let replay = &review.file.replay;
    let document = &review.file.document;
    let mut reader = NoteReader { review, notes: Vec::new() };
    for marker in &replay.markers {
        reader.add_marker(marker.event, document.at(marker.place));
    }
    for (at, event) in replay.events.iter().enumerate() {
        if &*event.kind == "LEARNING_MARKER"
            && replay.markers.iter().all(|listed| listed.event != at)
            && let Some(marker) = document.at(event.place).get("data")
        {
            reader.add_marker(at, marker);
        }
    }
    if review.view.is_none() {
        for unit in &replay.units {
            reader.add_annotations(unit);
        }
    }
    reader.notes.sort_by_key(|note| note.step);
    reader.notes
}

struct NoteReader<'a> {
    review: &'a Review,
    notes: Vec<Note>,
}

impl NoteReader<'_> {
    fn add_marker(&mut self, event: usize, marker: Json) {
        let replay = &self.review.file.replay;
        let author = marker.text("player").and_then(|id| replay.player_named(id)).or(replay.events[event].actor);
        if self.review.view.is_some_and(|viewer| author != Some(viewer)) {
            return;
        }
        let mut parts: Vec<&str> = ["label", "notes"].into_iter().filter_map(|key| marker.text(key)).collect();
        parts.retain(|part| !part.is_empty());
        if parts.is_empty() {
            parts.push("marked");
        }
        self.add(event, NoteKind::Marker, &parts.join(": "));
    }

    /// They belong to the unit's first decision, or else to its first event.
    fn add_annotations(&mut self, unit: &Unit) {
        let file = &self.review.file;
        let written = file.document.at(unit.place);
        let Some(annotations) = written.get("annotations") else { return };
        let decided = written.follow("/decision_events/0").and_then(|number| file.replay.position_of(number.as_i64()?));
        let Some(event) = decided.or(unit.events.as_ref().map(|events| events.start)) else { return };
        self.add(event, NoteKind::Teaching, annotations.text("teaching_notes").unwrap_or_default());
        if let Some(lines) = annotations.get("alternative_lines") {
            for line in lines.items().filter_map(Json::as_str) {
                self.add(event, NoteKind::Alternative, line);
            }
        }
    }

    /// Leaves out what an earlier review wrote.
    fn add(&mut self, event: usize, kind: NoteKind, text: &str) {
        let lines: Vec<_> =
            text.lines().filter(|line| !line.starts_with(SIGNATURE) && !line.trim().is_empty()).collect();
        if !lines.is_empty()
            && let Some(step) = self.review.step_at(event)
        {
            self.notes.push(Note { step, kind, text: lines.join(" ") });
        }
    }
}
