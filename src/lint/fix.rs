//! Applies fixes and checks again, until nothing more changes.

use std::collections::BTreeMap;
use std::rc::Rc;

use super::Report;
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
        let (edits, count) = Some(choose(&fixed.report, false))
            .filter(|(_, count)| *count > 0 || !guesses)
            .unwrap_or_else(|| choose(&fixed.report, true));
        let text = apply_edits(fixed.file.document.text(), &edits);
        if text == fixed.file.document.text() {
            return Ok(fixed);
        }
        let file = loader.load_text(&fixed.file.name, text, fixed.file.encoding, Some(fixed.file.format))?;
        if fixed.file.is_whole() && !file.is_whole() {
            return Err(Failure::Unusable("a fix would break its syntax, so it is left as it was".to_owned()));
        }
        fixed = Fixed { report: lint(&file)?, file, count: fixed.count + count };
    }
    Err(Failure::Unusable("its fixes do not settle, so it is left as it was".to_owned()))
}

/// The edits of as many fixes as do not overlap, in order. Several findings may share an edit.
fn choose(report: &Report, guesses: bool) -> (Vec<Edit>, usize) {
    let mut chosen: BTreeMap<u32, &Edit> = BTreeMap::new();
    let mut count = 0;
    for fix in report.findings.iter().filter_map(|finding| finding.fix.as_ref()).filter(|fix| fix.safe || guesses) {
        let clashes = |edit: &Edit| {
            let before = chosen.range(..=edit.span.start).next_back().map(|(_, other)| *other);
            let after = chosen.range(edit.span.start..).next().map(|(_, other)| *other);
            let overlaps = |other: &Edit| {
                other.span.start == edit.span.start
                    || (other.span.start < edit.span.end && edit.span.start < other.span.end)
            };
            before.into_iter().chain(after).any(|other| other != edit && overlaps(other))
        };
        if !fix.edits.iter().any(clashes) {
            chosen.extend(fix.edits.iter().map(|edit| (edit.span.start, edit)));
            count += 1;
        }
    }
    (chosen.into_values().cloned().collect(), count)
}
