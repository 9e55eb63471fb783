//! What rewriting a file as plain notation found, and what its reader must know besides the new JSON.

use rustc_hash::{FxHashMap, FxHashSet};
use serde_json::Value;

use crate::formats::mtg::selector::{Selector, Slot};
use crate::formats::mtg::tree;
use crate::replay::{Fact, Quirk, Replay};
use crate::source::Json;

#[derive(Debug, Default)]
pub struct Normalization {
    pub dialect: String,
    pub title: String,
    pub quirks: Vec<Quirk>,
    /// The position in `quirks` of each that showed, and the pointer of its first case.
    pub(super) first_cases: Vec<(usize, String)>,
    /// The positions of events that are not to be applied.
    pub ignored: FxHashSet<usize>,
    /// Under an event's position, those of the ignored events that are to be applied just after it.
    pub deferred: FxHashMap<usize, Vec<usize>>,
    /// Tokens whose ids do not say so.
    pub tokens: Vec<String>,
    pub losses: Vec<Loss>,
    /// The positions of events that were moved into the turn that they open.
    pub(super) retimed: FxHashSet<usize>,
    /// The parts that have no meaning in plain notation.
    pub(super) meaningless: Vec<Selector>,
}

/// A loss that no event tells.
#[derive(Debug)]
pub struct Loss {
    /// The position of the unit by whose end it has happened.
    pub unit: usize,
    pub player: String,
}

impl Normalization {
    /// Tells a replay of its dialect. Facts that are known quirks, the schema's among them, become one note for each quirk.
    pub fn note_quirks(&self, replay: &mut Replay, schema_facts: &mut Vec<Fact>, root: Json) {
        replay.info.dialect = Some(self.dialect.clone());
        replay.info.quirks.clone_from(&self.quirks);
        let mut notes = Vec::new();
        for (quirk, pointer) in &self.first_cases {
            notes.push(self.quirks[*quirk].fact(root.follow_nearest(pointer).place(), None));
        }
        let reader_facts = std::mem::take(&mut replay.facts);
        *schema_facts = unexplained(replay, std::mem::take(schema_facts), &mut notes);
        replay.facts = unexplained(replay, reader_facts, &mut notes);
        let mut noted = FxHashSet::default();
        for note in notes {
            if noted.insert(note.name.clone()) {
                replay.facts.push(note);
            }
        }
    }

    /// Whether a quirk accounts for this kind of fact.
    pub fn explains(&self, kind: &str) -> bool {
        self.quirks.iter().flat_map(|quirk| &quirk.facts).any(|explained| explained == kind)
    }

    /// Takes out the parts that have no meaning in plain notation, and returns their pointers.
    pub fn discard(&self, root: &mut Value) -> Vec<String> {
        let mut pointers = Vec::new();
        for selector in &self.meaningless {
            selector.visit(root, &mut |holder, slot, pointer| {
                if let Slot::Key(key) = slot
                    && tree::take(holder, key).is_some()
                {
                    pointers.push(format!("{pointer}/{key}"));
                }
            });
        }
        pointers
    }
}

/// The facts that no quirk explains. For each of the others, its quirk is added to `notes`.
fn unexplained(replay: &Replay, facts: Vec<Fact>, notes: &mut Vec<Fact>) -> Vec<Fact> {
    let mut left = Vec::new();
    for fact in facts {
        match replay.quirk_behind(&fact) {
            Some(quirk) => notes.push(quirk.fact(fact.place, None)),
            None => left.push(fact),
        }
    }
    left
}
