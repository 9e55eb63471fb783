//! The library's interface: `check` and `eval` on bytes, with no config file and no output.

use std::fmt;
use std::path::PathBuf;
use std::rc::Rc;
use std::sync::Arc;

use crate::cards::CardDatabase;
use crate::eval::{At, Evaluator, evaluate_game};
use crate::lint::{Finding, LINT_RULES, Linter, Request, RuleSet, Selection, Severity};
use crate::load::{GameFile, Loader, Setup};
use crate::pack::{Pack, Profiles};
use crate::render::snippet::draw_error;
use crate::render::terminal::Terminal;
use crate::source::Limits;

/// What an [`Analyzer`] loads besides the built-in data.
#[derive(Debug, Clone, Default)]
pub struct Options {
    packs: Vec<PathBuf>,
    profile: Option<String>,
    cards: Option<PathBuf>,
}

impl Options {
    /// Adds a folder of rules, schemas and formations, as `--pack` does.
    pub fn pack(mut self, folder: impl Into<PathBuf>) -> Self {
        self.packs.push(folder.into());
        self
    }

    /// Chooses the weights by name or file, as `--profile` does.
    pub fn profile(self, profile: impl Into<String>) -> Self {
        Self { profile: Some(profile.into()), ..self }
    }

    /// Takes card facts from a file instead of the stored database, as `--cards` does.
    pub fn cards(self, file: impl Into<PathBuf>) -> Self {
        Self { cards: Some(file.into()), ..self }
    }
}

/// Why a job could not be done: a mistake in a pack, or an input that is past a limit or of no use for the job.
#[derive(Debug, Clone)]
pub struct Error(String);

impl Error {
    fn of(failure: impl Into<crate::load::Failure>) -> Self {
        match failure.into() {
            crate::load::Failure::Pack(error) => Self(draw_error(&error, Terminal { color: false })),
            other => Self(other.to_string()),
        }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.0.trim_end())
    }
}

impl std::error::Error for Error {}

/// One finding. Lines and columns start at 1.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Diagnostic {
    /// The rule's id.
    pub rule: String,
    /// `error`, `warning` or `note`.
    pub severity: &'static str,
    /// What is wrong. It may quote the file, so escape it before showing it.
    pub message: String,
    /// A JSON Pointer into the file.
    pub pointer: String,
    /// The line where that value starts.
    pub line: usize,
    /// Its column, in characters.
    pub column: usize,
}

/// One player's standing after one turn.
#[derive(Debug, Clone, PartialEq)]
#[non_exhaustive]
pub struct Standing {
    /// The turn, from 1.
    pub turn: u32,
    /// The player's id.
    pub player: String,
    /// Each dimension's name and its value, from -1 to 1.
    pub dimensions: Vec<(String, f64)>,
    /// The profile's weighted sum.
    pub score: f64,
    /// From 0 to 1.
    pub win_probability: f64,
}

/// Lints and evaluates any number of replays. It stays on its thread, so make one for each.
pub struct Analyzer {
    loader: Loader,
    linter: Linter,
    grades: Vec<Option<Severity>>,
    evaluator: Evaluator,
}

impl Analyzer {
    /// Loads the built-in data and the packs. A mistake in a pack fails here.
    pub fn new(options: Options) -> Result<Self, Error> {
        let pack = Pack::load(&options.packs).map_err(Error::of)?;
        let rules = Arc::new(RuleSet::to_run(&pack, LINT_RULES).map_err(Error::of)?);
        let profiles = Arc::new(Profiles::new(&pack, options.profile.as_deref(), &[]).map_err(Error::of)?);
        let database = options.cards.as_deref().map(CardDatabase::open).transpose();
        let database = database.map_err(|error| Error(error.to_string()))?;
        let loader = Loader::new(Arc::new(Setup::new(pack, Limits::default(), database)));
        Ok(Self {
            grades: Selection::new(&rules).grades(""),
            linter: Linter::new(rules, &loader.library, false).map_err(Error::of)?,
            evaluator: Evaluator::new(&loader.library, profiles, false).map_err(Error::of)?,
            loader,
        })
    }

    /// The findings in one file of any notation, plain or gzipped, in order of place.
    pub fn check(&self, file: &[u8]) -> Result<Vec<Diagnostic>, Error> {
        let request = Request { grades: &self.grades, require_version: None, with_edits: false };
        let report = self.linter.lint(&self.load(file)?, &request).map_err(Error::of)?;
        let diagnostic = |finding: Finding| Diagnostic {
            rule: finding.rule,
            severity: finding.severity.name(),
            message: finding.message,
            pointer: finding.pointer,
            line: finding.primary.start.line,
            column: finding.primary.start.column,
        };
        Ok(report.findings.into_iter().map(diagnostic).collect())
    }

    /// Each player's standing after each turn.
    pub fn evaluate(&self, file: &[u8]) -> Result<Vec<Standing>, Error> {
        let game = evaluate_game(&self.evaluator, &self.load(file)?, At::Turns, None, false).map_err(Error::of)?;
        let names = || game.dimensions.iter().map(|[name, ..]| name.clone());
        let turns = game.positions.iter().flat_map(|at| at.evaluations.iter().map(|each| (at.turn, each)));
        let standings = turns.map(|(turn, evaluation)| Standing {
            turn,
            player: game.players[evaluation.player.index()].0.clone(),
            dimensions: names().zip(evaluation.values.iter().copied()).collect(),
            score: evaluation.score,
            win_probability: evaluation.win_probability,
        });
        Ok(standings.collect())
    }

    fn load(&self, file: &[u8]) -> Result<Rc<GameFile>, Error> {
        self.loader.load("replay", file.to_vec()).map_err(Error::of)
    }
}
