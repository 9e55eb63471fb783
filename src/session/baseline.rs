//! The baseline of a run of `check`: opening it, and bringing it up to date.

use std::path::{Path, PathBuf};

use rustc_hash::FxHashSet;

use crate::config::relative_to;
use crate::input::write_atomically;
use crate::lint::{Baseline, Report, RuleSet, holder_of};
use crate::pack::{PackError, PackFile};

#[derive(Clone)]
pub struct BaselineFile {
    path: PathBuf,
    entries: Baseline,
    /// The games recorded in this run, and the logs and streams that they came from.
    recorded: FxHashSet<String>,
    holders: FxHashSet<String>,
}

impl BaselineFile {
    pub(super) fn open(path: &Path, may_be_new: bool) -> Result<Self, PackError> {
        let shown = path.display();
        let entries = if path.exists() {
            let parsed = Baseline::parse(&PackFile::open(path)?.text);
            parsed.map_err(|why| PackError::new(format!("cannot use the baseline {shown}: {why}")))?
        } else if may_be_new {
            Baseline::default()
        } else {
            let help = format!("record today's findings first: manalint check --baseline {shown} --update-baseline");
            return Err(PackError::new(format!("the baseline {shown} does not exist")).help(help));
        };
        Ok(Self { path: path.to_owned(), entries, recorded: FxHashSet::default(), holders: FxHashSet::default() })
    }

    fn folder(&self) -> &Path {
        self.path.parent().unwrap_or(Path::new(""))
    }

    /// What the baseline calls a game.
    fn key(&self, game: &str) -> String {
        relative_to(self.folder(), Path::new(game))
    }

    /// Takes out the findings that it records, and says how many.
    pub(super) fn strip(&self, report: &mut Report) -> usize {
        self.entries.strip(&self.key(&report.file), &mut report.findings)
    }

    pub fn record(&mut self, report: &Report, rules: &RuleSet) {
        let key = self.key(&report.file);
        let has_completed = |id: &str| rules.position(id).is_ok_and(|rule| report.completed[rule]);
        self.entries.record(&key, &report.findings, has_completed);
        if report.path != report.file {
            self.holders.insert(self.key(&report.path));
        }
        self.recorded.insert(key);
    }

    /// `saw_every_game`: no game of a log or a stream was passed over, so one that did not come is gone.
    /// Gives the number of files that it has forgotten.
    pub fn save(mut self, saw_every_game: bool) -> Result<usize, PackError> {
        let folder = self.folder().to_owned();
        let is_missing = |name: &str| !name.ends_with("<stdin>") && folder.join(name).try_exists().is_ok_and(|is| !is);
        let forgotten = self.entries.forget(|name| {
            if self.recorded.contains(name) || !is_missing(name) {
                return false;
            }
            holder_of(name).is_none_or(|holder| is_missing(holder) || (saw_every_game && self.holders.contains(holder)))
        });
        let written = write_atomically(&self.path, self.entries.to_text().as_bytes());
        written.map_err(|error| PackError::new(format!("cannot write {}: {error}", self.path.display())))?;
        Ok(forgotten)
    }
}
