//! What a rule found. It owns all that any output format needs, so the file can be dropped.

use std::ops::Range;

use super::rule::Severity;
use crate::load::GameFile;
use crate::pack::PackError;
use crate::source::{Edit, LineIndex, Place, Position, Quote, Span};
use crate::table::PlayerId;

/// The findings of one game, in order of place.
#[derive(Debug, Default)]
pub struct Report {
    /// The game's name, such as `games.jsonl:3` for one of several in a file.
    pub file: String,
    /// The file that holds it. The findings' lines are this file's.
    pub path: String,
    pub findings: Vec<Finding>,
    /// Only if it was asked for.
    pub held_back: Vec<super::HeldBack>,
    /// Checking stopped at the limit on findings.
    pub truncated: bool,
    /// The errors of the rules whose scripts failed on it.
    pub mistakes: Vec<PackError>,
    /// For each rule, whether it looked at the whole game.
    pub completed: Vec<bool>,
}

impl Report {
    /// For a game that is one line of a file of JSON Lines.
    pub fn move_to_line(&mut self, line: usize) {
        for finding in &mut self.findings {
            let related = finding.related.iter_mut().map(|related| &mut related.excerpt);
            for excerpt in related.chain([&mut finding.primary]) {
                excerpt.start.line += line - 1;
                excerpt.end.line += line - 1;
            }
        }
    }
}

#[derive(Debug, Clone)]
pub struct Finding {
    pub rule: String,
    pub severity: Severity,
    pub message: String,
    pub pointer: String,
    /// The position of the event that it is about, or of the last one applied.
    pub event: Option<usize>,
    /// Such as "event 79, turn 5 combat".
    pub context: Option<String>,
    pub primary: Excerpt,
    pub related: Vec<Related>,
    pub help: Option<String>,
    /// Whose play it is about, and how sure the rule is, for a rule that says.
    pub player: Option<PlayerId>,
    pub confidence: Option<String>,
    pub fix: Option<Fix>,
}

/// Another place that a finding shows.
#[derive(Debug, Clone)]
pub struct Related {
    pub pointer: String,
    pub excerpt: Excerpt,
}

#[derive(Debug, Clone)]
pub struct Fix {
    pub safe: bool,
    /// Worked out only when fixing.
    pub edits: Vec<Edit>,
}

/// A marked stretch of a text, with enough of its first line to show.
#[derive(Debug, Clone)]
pub struct Excerpt {
    pub start: Position,
    /// Exclusive.
    pub end: Position,
    pub window: String,
    /// Bytes of `window`.
    pub marked: Range<usize>,
    pub label: String,
}

impl Excerpt {
    /// A long line is cut to what is near the span.
    pub fn new(text: &str, lines: &LineIndex, span: Range<usize>, label: String) -> Self {
        const WHOLE_LINE: usize = 110;
        const MARGIN: usize = 34;
        let floor = |at: usize| (0..=at.min(text.len())).rfind(|&at| text.is_char_boundary(at)).unwrap_or(0);
        let start = lines.position(text, span.start);
        let end = lines.position(text, span.end);
        let line = lines.line(text, start.line);
        let from = floor(span.start.clamp(line.start, line.end));
        let mut marked = from..floor(span.end.clamp(from, line.end));
        let mut shown = line.clone();
        if line.len() > WHOLE_LINE {
            marked.end = floor(marked.end.min(from + MARGIN));
            shown = floor(from.saturating_sub(MARGIN)).max(line.start)..floor(marked.end + MARGIN).min(line.end);
        }
        let ellipsis = |is_cut: bool| if is_cut { "…" } else { "" };
        let lead = ellipsis(shown.start > line.start);
        let window = format!("{lead}{}{}", &text[shown.clone()], ellipsis(shown.end < line.end));
        let within = |at: usize| at - shown.start + lead.len();
        Self { start, end, window, marked: within(marked.start)..within(marked.end), label }
    }

    pub(super) fn of(file: &GameFile, place: Place, span: Option<Span>, label: String) -> Self {
        let document = &file.document;
        if let Some(quote) = document.quote(place) {
            return Self::quoting(quote, label);
        }
        Self::new(document.text(), document.lines(), span.unwrap_or(document.at(place).span()).range(), label)
    }

    fn quoting(quote: &Quote, label: String) -> Self {
        let lead = if quote.start.column > 1 { "…" } else { "" };
        let marked = lead.len()..lead.len() + quote.text.len();
        let end = quote.start.after(quote.text.as_bytes());
        Self { start: quote.start, end, window: format!("{lead}{}…", quote.text), marked, label }
    }
}

/// Where in the game a place is, such as "event 79, turn 5 combat".
pub(super) fn context(file: &GameFile, place: Place) -> Option<String> {
    let replay = &file.replay;
    if let Some(at) = file.event_at(place) {
        return Some(event_and_time(file, at));
    }
    let index = file.unit_at(place)?;
    let unit = &replay.units[index];
    let Some(events) = &unit.events else { return Some(format!("unit {index}")) };
    if unit.before.as_ref().is_some_and(|before| file.contains(before.place, place)) {
        return Some(format!("unit {index}, before {}", event_and_time(file, events.start)));
    }
    Some(format!("unit {index}, after {}", event_and_time(file, events.end - 1)))
}

fn event_and_time(file: &GameFile, at: usize) -> String {
    /// An event with a faulty time marker takes that of one just before it.
    const LOOKS_BACK: usize = 8;
    let replay = &file.replay;
    let mut text = file.event_title(&replay.events[at]);
    let Some(time) = replay.events[..=at].iter().rev().take(LOOKS_BACK).find_map(|event| event.time) else {
        return text;
    };
    text += &format!(", turn {}", time.turn);
    if let Some(phase) = time.phase {
        let phase = replay.definition().phase(phase);
        text.push(' ');
        text += if phase.title.is_empty() { &phase.id } else { &phase.title };
    }
    text
}
