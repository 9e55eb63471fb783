//! A file on its way, and what there is to tell of it.

use std::rc::Rc;

use serde_json::Value;

use super::event_list::EventList;
use crate::formats::mtg::tree;
use crate::load::{Failure, GameFile, Loader};

const RENUMBERED: &str = "renumbered the events, and every reference to them";

pub(super) struct Draft<'a> {
    pub loader: &'a Loader,
    pub root: Value,
    pub notes: Vec<String>,
    /// What `root` means. None once a pass has changed that.
    lowered: Option<Rc<GameFile>>,
}

impl<'a> Draft<'a> {
    pub fn new(loader: &'a Loader, file: &Rc<GameFile>) -> Self {
        let root = file.document.root().to_complete_value();
        let mut draft = Self { loader, root, notes: Vec::new(), lowered: Some(file.clone()) };
        if tree::make_numbers_whole(&mut draft.root) {
            draft.mark_changed();
        }
        draft
    }

    pub fn lowered(&mut self) -> Result<Rc<GameFile>, Failure> {
        if let Some(lowered) = &self.lowered {
            return Ok(lowered.clone());
        }
        let lowered = self.loader.load_value("converted", &self.root)?;
        self.lowered = Some(lowered.clone());
        Ok(lowered)
    }

    pub fn mark_changed(&mut self) {
        self.lowered = None;
    }

    pub fn note_change(&mut self, note: impl Into<String>) {
        self.notes.push(note.into());
        self.mark_changed();
    }

    /// Says what was done to some things, unless there were none.
    pub fn note_changes(&mut self, verb: &str, count: usize, one: &str, many: &str) {
        if count > 0 {
            self.note_change(count_note(verb, count, one, many));
        }
    }

    /// Puts back the events that were taken out.
    pub fn restore(&mut self, events: EventList) {
        if !events.put_back(&mut self.root) {
            return;
        }
        self.mark_changed();
        if !self.notes.iter().any(|note| note == RENUMBERED) {
            self.notes.push(RENUMBERED.to_owned());
        }
    }
}

pub(super) fn count_note(verb: &str, count: usize, one: &str, many: &str) -> String {
    format!("{verb} {count} {}", if count == 1 { one } else { many })
}
