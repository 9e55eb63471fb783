//! Applies fixes and checks again, until nothing more changes.

use std::collections::BTreeMap;
use std::rc::Rc;

use super::finding::Report;
use crate::load::{Failure, GameFile, Loader};
use crate::source::{Edit, apply_edits};

/// Overlapping fixes wait for a later pass. Fixes that undo each other would never settle.
const MOST_PASSES: usize = 20;

pub struct Fixed {
    /// The file as fixed; the original if nothing changed.
    pub file: Rc<GameFile>,
    /// What remains.
    pub report: Report,
    pub count: usize,
}

/// `lint` must work out edits. Nothing is written here.
pub fn fix(
    loader: &Loader,
    file: Rc<GameFile>,
    guesses: bool,
    lint: impl Fn(&Rc<GameFile>) -> Result<Report, Failure>,
) -> Result<Fixed, Failure> {
    let mut fixed = Fixed { report: lint(&file)?, file, count: 0 };
    for _ in 0..MOST_PASSES {
        // A guess may rest on a fault that a certain fix removes, so those go first.
        let mut chosen = choose(&fixed.report, false);
        if chosen.fixes == 0 && guesses {
            chosen = choose(&fixed.report, true);
        }
        let text = apply_edits(fixed.file.document.text(), &chosen.edits);
        if text == fixed.file.document.text() {
            return Ok(fixed);
        }
        let file = loader.load_text(&fixed.file.name, text, fixed.file.encoding, Some(fixed.file.format))?;
        if fixed.file.is_whole() && !file.is_whole() {
            return Err(Failure::Unusable("a fix would break its syntax, so it is left as it was".to_owned()));
        }
        fixed = Fixed { report: lint(&file)?, file, count: fixed.count + chosen.fixes };
    }
    Err(Failure::Unusable("its fixes do not settle, so it is left as it was".to_owned()))
}

struct Chosen {
    /// In order of place.
    edits: Vec<Edit>,
    /// How many fixes they come from. Several may share an edit.
    fixes: usize,
}

/// As many fixes as do not overlap.
fn choose(report: &Report, guesses: bool) -> Chosen {
    let mut by_start: BTreeMap<u32, &Edit> = BTreeMap::new();
    let mut fixes = 0;
    for finding in &report.findings {
        if let Some(fix) = &finding.fix
            && (fix.safe || guesses)
            && !fix.edits.iter().any(|edit| clashes(edit, &by_start))
        {
            by_start.extend(fix.edits.iter().map(|edit| (edit.span.start, edit)));
            fixes += 1;
        }
    }
    Chosen { edits: by_start.into_values().cloned().collect(), fixes }
}

/// The chosen edits do not overlap, so only the nearest on each side can.
fn clashes(edit: &Edit, by_start: &BTreeMap<u32, &Edit>) -> bool {
    let before = by_start.range(..=edit.span.start).next_back();
    let after = by_start.range(edit.span.start..).next();
    before.into_iter().chain(after).any(|(_, &other)| other != edit && overlap(edit, other))
}

/// Two insertions at one place overlap too.
fn overlap(one: &Edit, other: &Edit) -> bool {
    one.span.start == other.span.start || (one.span.start < other.span.end && other.span.start < one.span.end)
}
