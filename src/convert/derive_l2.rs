//! Derives the learning view of an MTG replay: a unit for each decision.

mod inherit;
mod snapshot;
mod unit;

use std::convert::Infallible;
use std::ops::Range;

use serde_json::Value;

use self::unit::UnitWriter;
use super::options::{COMMENTS_LEFT_OUT, Converted};
use crate::formats::DEFAULT_FORMAT;
use crate::formats::mtg::tree::put;
use crate::load::{Failure, GameFile, Identity, Loader};
use crate::replay::StretchTracker;

/// What people wrote in a file's old units is in these too.
pub(super) struct LearningView {
    pub units: Vec<Value>,
    /// The positions of each unit's events.
    ranges: Vec<Range<usize>>,
    pub note: Option<String>,
}

impl LearningView {
    /// Each event at a position in `marked` is given a unit, even if it is part of no decision.
    pub fn derive(file: &GameFile, marked: &[usize]) -> Self {
        let mut stretches = file.stretches();
        stretches.retain(|stretch| stretch.decision.is_some() || marked.iter().any(|at| stretch.events.contains(at)));
        let writer = UnitWriter::new(file);
        let mut tracker = StretchTracker::new(&stretches);
        let mut units = Vec::new();
        let Ok(_) = file.fold(|moment, state| {
            if let Some(ended) = tracker.observe(moment, state) {
                units.push(writer.write(&ended));
            }
            Ok::<_, Infallible>(())
        });

        let kept = inherit::pass_on(file, &mut units);
        let mut view = Self { units: Vec::new(), ranges: Vec::new(), note: None };
        if kept > 0 {
            view.note = Some(format!("{kept} of its units hold no decision, but stay for what is written in them"));
        }
        for (number, mut unit) in units.into_iter().enumerate() {
            put(&mut unit.value, "u", number);
            view.units.push(unit.value);
            view.ranges.push(unit.events);
        }
        view
    }
}

pub struct Derived {
    /// The whole file, with its new `views_l2`.
    pub document: Value,
    /// The positions of each unit's events.
    pub ranges: Vec<Range<usize>>,
}

/// Replaces a file's learning view, and leaves all else in it as it is.
pub fn derive_l2(file: &GameFile, marked: &[usize]) -> Result<Derived, Failure> {
    if file.format.id() != DEFAULT_FORMAT.id() || !file.is_whole() {
        return Err(Failure::Unusable("only a whole file in MTG Replay Notation can have a learning view".to_owned()));
    }
    let view = LearningView::derive(file, marked);
    let mut document = file.document.root().to_complete_value();
    put(&mut document, "views_l2", view.units);
    Ok(Derived { document, ranges: view.ranges })
}

impl Derived {
    /// `file` is the one that it was derived from.
    pub fn to_text(&self, file: &GameFile) -> Result<Converted, Failure> {
        let identity = if file.normalization.is_none() {
            Identity::of(file)
        } else {
            // The events that its dialect skips are read from the new file.
            let loader = Loader { library: file.library.clone() };
            Identity::of(&*loader.load_value(&file.name, &self.document)?)
        };
        let mut notes = Vec::new();
        if file.document.has_comments() {
            notes.push(COMMENTS_LEFT_OUT.to_owned());
        }
        Ok(Converted { text: format!("{:#}\n", self.document), notes, identity: Some(identity) })
    }
}
