//! The one way in. Config, packs, cards, grades, suppressions and the baseline are wired here, once.
//!
//! A [`Session`] holds what all threads share, and reads each part when a job first needs it. Scripts cannot cross
//! threads, so each thread does its jobs with a [`Worker`] of its own. Neither knows a terminal or an exit code.

mod advice;
mod baseline;
mod graded;
mod packs;
#[cfg(test)]
mod tests;
mod worker;

use std::path::PathBuf;
use std::rc::Rc;
use std::sync::{Arc, OnceLock};

pub use baseline::BaselineFile;
pub use graded::{GradedRules, RuleChoice};
pub use packs::FilesToTest;
pub use worker::{Fixes, ReviewDepth, Worker};

use crate::cards::CardDatabase;
use crate::config::Config;
use crate::formation;
use crate::formats::Format;
use crate::input::{Outcome, Source, Sources, run_batch};
use crate::lint::{COACH_RULES, LINT_RULES, RuleSet};
use crate::load::{Failure, GameFile, Loader, Setup};
use crate::pack::{DialectChoice, Lazy, Pack, PackError, PackErrors, PackSource, Profiles, read_once};
use crate::review::CRITICAL_TURN;
use crate::stats::Catalog;

/// What the caller asks for. Each outranks the config, or adds to it.
#[derive(Debug, Clone, Default)]
pub struct Settings {
    pub packs: Vec<PackSource>,
    /// A name or a file.
    pub profile: Option<String>,
    /// Each is `KEY=VALUE`.
    pub weights: Vec<String>,
    pub cards: Option<CardSource>,
    /// 0 is taken as 1.
    pub threads: usize,
    pub input_format: Option<&'static dyn Format>,
    pub dialect: Option<DialectChoice>,
    pub lint_rules: RuleChoice,
    pub coach_rules: RuleChoice,
    pub require_version: Option<String>,
    /// Reports are to say which rules held back.
    pub explains_silence: bool,
    pub baseline: Option<PathBuf>,
    /// The baseline is to be written, so it need not exist, and hides nothing.
    pub updates_baseline: bool,
    /// The session is for [`Session::test_packs`], so it opens whatever mistakes the packs have.
    pub test: Option<FilesToTest>,
}

#[derive(Debug, Clone)]
pub enum CardSource {
    File(PathBuf),
    Memory(Arc<[u8]>),
}

pub struct Session {
    pub config: Config,
    pub settings: Settings,
    pub setup: Arc<Setup>,
    profiles: Lazy<Arc<Profiles>>,
    lint_rules: Lazy<GradedRules>,
    coach_rules: Lazy<GradedRules>,
    baseline: Lazy<Option<BaselineFile>>,
    statistics: Lazy<Arc<Catalog>>,
    critical_turn: Lazy<Arc<Catalog>>,
    formations: Lazy<Arc<formation::Catalog>>,
    /// Looked for only once there is one.
    mistakes: OnceLock<PackErrors>,
}

impl Session {
    pub fn new(config: Config, settings: Settings) -> Result<Arc<Self>, PackError> {
        let sources = pack_sources(&config, &settings);
        let mut pack = Pack::load(&sources)?;
        if let Some(files) = &settings.test {
            pack = pack.with_untested(|file| file.has_scripts() || files.include(file, !sources.is_empty()));
        }
        let mut setup = Setup::new(pack, config.limits, open_cards(&config, &settings)?);
        setup.threads = settings.threads.max(1);
        setup.input_format = settings.input_format;
        setup.dialect = settings.dialect.clone().unwrap_or_else(|| config.dialect.clone());
        let session = Self {
            config,
            settings,
            setup: Arc::new(setup),
            profiles: Lazy::new(),
            lint_rules: Lazy::new(),
            coach_rules: Lazy::new(),
            baseline: Lazy::new(),
            statistics: Lazy::new(),
            critical_turn: Lazy::new(),
            formations: Lazy::new(),
            mistakes: OnceLock::new(),
        };
        if session.settings.test.is_none() {
            session.load(|errors| session.pack().check(errors))?;
            session.pack().check_dialect_choice(&session.setup.dialect)?;
        }
        Ok(Arc::new(session))
    }

    /// Runs a loader. If that notes a mistake, the error has all the mistakes of the packs.
    fn load<T>(&self, load: impl FnOnce(&mut PackErrors) -> T) -> Result<T, PackError> {
        PackErrors::gather(load).map_err(|error| self.with_other_mistakes(error))
    }

    pub fn pack(&self) -> &Pack {
        &self.setup.pack
    }

    pub fn profile_choice(&self) -> Option<&str> {
        self.settings.profile.as_deref().or(self.config.profile.as_deref())
    }

    pub fn require_version(&self) -> Option<&str> {
        self.settings.require_version.as_deref().or(self.config.require_version.as_deref())
    }

    pub fn profiles(&self) -> Result<&Arc<Profiles>, PackError> {
        read_once(&self.profiles, || {
            self.load(|errors| {
                Arc::new(Profiles::new(self.pack(), self.profile_choice(), &self.settings.weights, errors))
            })
        })
    }

    pub fn lint_rules(&self) -> Result<&GradedRules, PackError> {
        read_once(&self.lint_rules, || GradedRules::new(self, LINT_RULES, COACH_RULES, &self.settings.lint_rules))
    }

    pub fn coach_rules(&self) -> Result<&GradedRules, PackError> {
        read_once(&self.coach_rules, || GradedRules::new(self, COACH_RULES, LINT_RULES, &self.settings.coach_rules))
    }

    pub fn baseline(&self) -> Result<Option<&BaselineFile>, PackError> {
        let open = || match self.settings.baseline.as_ref().or(self.config.baseline.as_ref()) {
            Some(path) => BaselineFile::open(path, self.settings.updates_baseline).map(Some),
            None => Ok(None),
        };
        read_once(&self.baseline, open).map(Option::as_ref)
    }

    pub fn statistics(&self) -> Result<&Arc<Catalog>, PackError> {
        read_once(&self.statistics, || self.load(|errors| Arc::new(Catalog::load(self.pack(), errors))))
    }

    /// Only the statistics that a review in the terminal needs.
    fn critical_turn(&self) -> Result<&Arc<Catalog>, PackError> {
        read_once(&self.critical_turn, || {
            self.load(|errors| Arc::new(Catalog::load(self.pack(), errors).only(CRITICAL_TURN)))
        })
    }

    pub fn formations(&self) -> Result<&Arc<formation::Catalog>, PackError> {
        read_once(&self.formations, || self.load(|errors| Arc::new(formation::Catalog::load(self.pack(), errors))))
    }

    /// The rules of a folder with their docs and examples, whether or not they are on.
    pub fn documented_rules(&self, folder: &str) -> Result<RuleSet, PackError> {
        self.load(|errors| RuleSet::whole(self.pack(), folder, errors))
    }

    /// For the calling thread.
    pub fn worker(self: &Arc<Self>) -> Worker {
        Worker::new(self.clone(), Loader::new(self.setup.clone()))
    }

    /// Works on each game in parallel, and gives what comes of it to `sink` in order.
    /// `prepare` runs once on each thread, so that a mistake in a pack ends the run before any file is read.
    pub fn each_game<P, R: Send, E: From<PackError>>(
        self: &Arc<Self>,
        sources: Sources,
        prepare: impl Fn(&Worker) -> Result<P, PackError> + Sync,
        work: impl Fn(&Worker, &P, &Source, Rc<GameFile>) -> Result<R, Failure> + Sync,
        sink: impl FnMut(Outcome<R>) -> Result<(), E>,
    ) -> Result<(), E> {
        let make_worker = |loader: &Loader| {
            let worker = Worker::new(self.clone(), loader.clone());
            let prepared = prepare(&worker)?;
            Ok((worker, prepared))
        };
        let work = |(worker, prepared): &(Worker, P), source: &Source, file| work(worker, prepared, source, file);
        run_batch(&self.setup, sources, make_worker, work, sink)
    }
}

/// The config's, then the caller's. A folder that is named twice is read once.
fn pack_sources(config: &Config, settings: &Settings) -> Vec<PackSource> {
    let mut sources = Vec::new();
    let mut folders = Vec::new();
    for source in config.packs.iter().cloned().map(PackSource::Folder).chain(settings.packs.iter().cloned()) {
        if let PackSource::Folder(folder) = &source {
            let real = folder.canonicalize().unwrap_or_else(|_| folder.clone());
            if folders.contains(&real) {
                continue;
            }
            folders.push(real);
        }
        sources.push(source);
    }
    sources
}

fn open_cards(config: &Config, settings: &Settings) -> Result<Option<CardDatabase>, PackError> {
    let opened = match (&settings.cards, &config.cards) {
        (Some(CardSource::Memory(bytes)), _) => CardDatabase::from_bytes(bytes),
        (Some(CardSource::File(path)), _) | (None, Some(path)) => CardDatabase::open(path),
        (None, None) => return Ok(None),
    };
    opened.map(Some).map_err(|error| PackError::new(error.to_string()))
}
