//! Writes MTG Replay Notation in its plain form, and in any version. What needs no change is left as it is.

mod gaps;
mod log;
mod migrate;
mod scenario;
mod stack;
mod tidy;

use std::rc::Rc;

use serde_json::Value;

use self::log::{Entry, Log};
use super::Converted;
use crate::formats::Reading;
use crate::formats::mtg::tree;
use crate::load::{Failure, GameFile, Loader};
use crate::pack::DialectChoice;
use crate::source::Document;

pub use self::migrate::Wanted;

/// A file on its way, and what there is to tell of it.
struct Draft<'a> {
    loader: &'a Loader,
    root: Value,
    notes: Vec<String>,
}

pub fn write(loader: &Loader, file: &GameFile, version: Option<&Wanted>) -> Result<Converted, Failure> {
    let setup = loader.setup();
    // The loaded document withholds the values that the schema refused, and they must not be lost.
    let document = Document::parse(file.document.text().to_owned(), &setup.limits)?;
    let mut draft = Draft { loader, root: tree::copy_of(document.root()), notes: Vec::new() };
    let as_loaded = file.replay.info.dialect.clone().map_or(DialectChoice::None, DialectChoice::Forced);
    let dialect = setup.pack.dialect_of(document.root(), &as_loaded)?;
    let reading = dialect.map(|dialect| dialect.respell(&mut draft.root, file.replay.definition()));
    for pointer in dialect.map(|dialect| dialect.discard(&mut draft.root)).unwrap_or_default() {
        draft.notes.push(format!("dropped {pointer}, which means something else in this dialect"));
    }
    draft.tidy(&file.replay);
    let mut log = Log::take(&mut draft.root, &file.replay);
    if let Some(reading) = &reading {
        draft.notes.push(format!("rewrote the dialect of {} as plain notation", reading.title));
        draft.make_explicit(&mut log, reading);
    }
    draft.number_stack(&mut log);
    draft.restore(log);
    if let Some(reading) = &reading {
        draft.rename_tokens(&reading.tokens);
        draft.fill_gaps(reading)?;
    }
    draft.migrate(version)?;
    Ok(Converted { text: format!("{:#}\n", draft.root), notes: draft.notes })
}

impl Draft<'_> {
    fn load(&self) -> Result<Rc<GameFile>, Failure> {
        self.loader.load_plain("converted", self.root.to_string())
    }

    /// Says what was done to some things, unless there were none.
    fn tell(&mut self, verb: &str, count: usize, [one, many]: [&str; 2]) {
        if count > 0 {
            self.notes.push(format!("{verb} {count} {}", if count == 1 { one } else { many }));
        }
    }

    fn restore(&mut self, log: Log) {
        if log.put_back(&mut self.root) && !self.notes.iter().any(|note| note.starts_with("renumbered")) {
            self.notes.push("renumbered the events, and every reference to them".to_owned());
        }
    }

    /// Drops the events that the dialect has no use for, puts the others in order, and marks the losses that only its snapshots show.
    fn make_explicit(&mut self, log: &mut Log, reading: &Reading) {
        let mut entries: Vec<Option<Entry>> = std::mem::take(&mut log.entries).into_iter().map(Some).collect();
        for at in (0..entries.len()).filter(|at| !reading.ignored.contains(at)) {
            log.entries.extend(entries[at].take());
            for &early in reading.deferred.get(&at).into_iter().flatten() {
                let Some((early, arrival)) = entries[early].take().zip(log.entries.last()) else { continue };
                let kind = early.event["type"].as_str().unwrap_or_default();
                log.entries.push(arrival.beside(kind, early.event["data"].clone()));
            }
        }
        let what =
            ["event that repeats what the file says elsewhere", "events that repeat what the file says elsewhere"];
        self.tell("dropped", entries.iter().flatten().count(), what);
        for (unit, player) in &reading.losses {
            let is_loss =
                |event: &Value| event["data"]["action"] == "player_loses" && event["data"]["player"] == **player;
            let end = tree::items(&self.root["views_l2"]).get(*unit).and_then(|unit| unit["l1_range"][1].as_i64());
            let last = log.entries.iter().rposition(|entry| entry.anchor.is_some() && entry.anchor <= end);
            if let Some(last) = last.filter(|_| !log.entries.iter().any(|entry| is_loss(&entry.event))) {
                let mut loss = serde_json::json!({"action": "player_loses", "player": player});
                // No event of the dialect shows poison, so the loss has to.
                if self.root["meta"]["win_condition"] == "poison" {
                    tree::put(&mut loss, "reason", "poison");
                }
                log.entries.insert(last + 1, log.entries[last].beside("STATE_BASED", loss));
            }
        }
    }
}
