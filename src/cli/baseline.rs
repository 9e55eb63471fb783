//! The baseline of a run of `check`: opening it, and bringing it up to date.

use std::path::{Path, PathBuf};

use rustc_hash::FxHashSet;

use super::{Error, say};
use crate::config::relative_to;
use crate::input::write_atomically;
use crate::lint::{Baseline, Report, RuleSet, holder_of};
use crate::pack::{PackError, PackFile};
use crate::render::terminal::counted;

#[derive(Clone)]
pub(super) struct BaselineFile {
    path: PathBuf,
    pub entries: Baseline,
    /// The games recorded in this run, and the logs and streams that they came from.
    recorded: FxHashSet<String>,
    holders: FxHashSet<String>,
}

impl BaselineFile {
    pub fn open(path: &Path, may_be_new: bool) -> Result<Self, Error> {
        let shown = path.display();
        let entries = if path.exists() {
            let parsed = Baseline::parse(&PackFile::open(path)?.text);
            parsed.map_err(|why| Error::plain(format!("cannot use the baseline {shown}: {why}")))?
        } else if may_be_new {
            Baseline::default()
        } else {
            let help = format!("record today's findings first: manalint check --baseline {shown} --update-baseline");
            return Err(PackError::new(format!("the baseline {shown} does not exist")).help(help).into());
        };
        Ok(Self { path: path.to_owned(), entries, recorded: FxHashSet::default(), holders: FxHashSet::default() })
    }

    fn folder(&self) -> &Path {
        self.path.parent().unwrap_or(Path::new(""))
    }

    /// What the baseline calls a game.
    pub fn key(&self, game: &str) -> String {
        relative_to(self.folder(), Path::new(game))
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
    pub fn save(mut self, saw_every_game: bool) -> Result<(), Error> {
        let folder = self.folder().to_owned();
        let is_missing = |name: &str| !name.ends_with("<stdin>") && folder.join(name).try_exists().is_ok_and(|is| !is);
        let forgotten = self.entries.forget(|name| {
            if self.recorded.contains(name) || !is_missing(name) {
                return false;
            }
            holder_of(name).is_none_or(|holder| is_missing(holder) || (saw_every_game && self.holders.contains(holder)))
        });
        let written = write_atomically(&self.path, self.entries.to_text().as_bytes());
        written.map_err(|error| Error::plain(format!("cannot write {}: {error}", self.path.display())))?;
        if forgotten > 0 {
            say(format_args!("note: the baseline forgets {} no longer there", counted(forgotten, "file")));
        }
        Ok(())
    }
}
