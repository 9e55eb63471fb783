//! The library's interface: bytes go in, and values come out.

use std::fmt;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use serde_json::Value;

use crate::config::Config;
use crate::eval::At;
use crate::input::{Outcome, Sources, load_each};
use crate::lint::Report;
use crate::load::{Failure, GameFile};
use crate::pack::{PackError, PackFile, PackSource};
use crate::render;
use crate::render::snippet::draw_error;
use crate::render::terminal::Terminal;
use crate::session::{CardSource, Fixes, ReviewDepth, Session, Settings, Worker};

/// What results call a file that was given with no name.
const UNNAMED: &str = "replay";

/// What an [`Analyzer`] loads besides the built-in data.
#[derive(Debug, Clone, Default)]
pub struct Options {
    settings: Settings,
    config: Option<ConfigSource>,
}

#[derive(Debug, Clone)]
enum ConfigSource {
    File(PathBuf),
    Text(String),
}

impl Options {
    /// Adds a folder of rules, schemas and formations, as `--pack` does.
    pub fn pack(mut self, folder: impl Into<PathBuf>) -> Self {
        self.settings.packs.push(PackSource::Folder(folder.into()));
        self
    }

    /// Adds a pack from memory: each file's path inside it, such as `rules/lint/mtg/no-proxies.yaml`, and its text.
    pub fn pack_files(mut self, files: impl IntoIterator<Item = (impl Into<String>, impl Into<String>)>) -> Self {
        let files = files.into_iter().map(|(path, text)| (path.into(), text.into())).collect();
        self.settings.packs.push(PackSource::Memory(files));
        self
    }

    /// Chooses the weights by name or file, as `--profile` does.
    pub fn profile(mut self, profile: impl Into<String>) -> Self {
        self.settings.profile = Some(profile.into());
        self
    }

    /// Takes card facts from a file instead of the stored database, as `--cards` does.
    pub fn cards(mut self, file: impl Into<PathBuf>) -> Self {
        self.settings.cards = Some(CardSource::File(file.into()));
        self
    }

    /// Takes card facts from the bytes of such a file.
    pub fn card_bytes(mut self, bytes: impl Into<Vec<u8>>) -> Self {
        self.settings.cards = Some(CardSource::Memory(bytes.into().into()));
        self
    }

    /// Uses a `manalint.yaml`, as `--config` does. Without one, no config is looked for.
    pub fn config(self, file: impl Into<PathBuf>) -> Self {
        Self { config: Some(ConfigSource::File(file.into())), ..self }
    }

    /// Uses the text of a `manalint.yaml`. Its paths are relative to the working directory.
    pub fn config_text(self, text: impl Into<String>) -> Self {
        Self { config: Some(ConfigSource::Text(text.into())), ..self }
    }
}

/// Why a job could not be done: mistakes in a pack, or an input that is past a limit or of no use for the job.
#[derive(Debug, Clone)]
pub struct Error(String);

impl Error {
    fn of(failure: impl Into<Failure>) -> Self {
        match failure.into() {
            Failure::Pack(error) => Self(draw_error(&error, Terminal { color: false })),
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
    /// What to do about it.
    pub help: Option<String>,
    /// Which game of a log it is in, from 1.
    pub game: usize,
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
    /// Which game of a log it is in, from 1.
    pub game: usize,
}

/// A file after [`Analyzer::fix`].
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Fixed {
    /// In the file's own encoding, and packed as it was.
    pub bytes: Vec<u8>,
    /// How many fixes were applied.
    pub count: usize,
    /// The findings that are left.
    pub remaining: Vec<Diagnostic>,
}

/// Works on any number of files. It stays on its thread, so make one for each.
///
/// A file may be in any notation, plain or gzipped, or be an Arena log with several games.
pub struct Analyzer {
    worker: Worker,
}

impl Analyzer {
    /// Loads the built-in data and the packs. Mistakes in a pack fail here.
    pub fn new(options: Options) -> Result<Self, Error> {
        Self::load(options).map_err(Error::of)
    }

    fn load(options: Options) -> Result<Self, PackError> {
        let config = match options.config {
            Some(ConfigSource::File(path)) => Config::find(Some(&path))?,
            Some(ConfigSource::Text(text)) => Config::parse(PackFile::of_text("manalint.yaml", text), Path::new(""))?,
            None => Config::default(),
        };
        let worker = Session::new(config, options.settings)?.worker();
        worker.linter()?;
        worker.evaluator()?;
        Ok(Self { worker })
    }

    /// The findings in one file, in order of game and place.
    pub fn check(&self, file: &[u8]) -> Result<Vec<Diagnostic>, Error> {
        self.check_as(UNNAMED, file)
    }

    /// Likewise, under the path that the config's `overrides`, `suppress` and `baseline` know it by.
    pub fn check_as(&self, path: &str, file: &[u8]) -> Result<Vec<Diagnostic>, Error> {
        self.each_game(path, file, |game, number| diagnostics(self.worker.check(game, Fixes::None)?.report, number))
    }

    /// Applies the fixes that are certain, as `check --fix` does. A log is left as it is.
    pub fn fix(&self, file: &[u8]) -> Result<Fixed, Error> {
        let mut fixed = Fixed { bytes: file.to_vec(), count: 0, remaining: Vec::new() };
        fixed.remaining = self.each_game(UNNAMED, file, |game, number| {
            let has_own_text = game.name == UNNAMED && !game.encoding.lossy;
            let checked = self.worker.check(game, if has_own_text { Fixes::Safe } else { Fixes::None })?;
            if checked.fixed > 0 {
                let encoded = checked.file.encoding.encode(checked.file.document.text());
                fixed.bytes = encoded.map_err(|error| Failure::Source(error.into()))?;
                fixed.count = checked.fixed;
            }
            diagnostics(checked.report, number)
        })?;
        Ok(fixed)
    }

    /// Each player's standing after each turn.
    pub fn evaluate(&self, file: &[u8]) -> Result<Vec<Standing>, Error> {
        self.each_game(UNNAMED, file, |game, number| {
            let rows = self.worker.evaluate(&game, At::Turns, None, false)?;
            let names: Vec<String> = rows.dimensions.iter().map(|dimension| dimension.name.clone()).collect();
            let mut standings = Vec::new();
            for position in &rows.positions {
                for evaluation in &position.evaluations {
                    standings.push(Standing {
                        turn: position.turn,
                        player: game.replay.player(evaluation.player).id.to_string(),
                        dimensions: names.iter().cloned().zip(evaluation.values.iter().copied()).collect(),
                        score: evaluation.score,
                        win_probability: evaluation.win_probability,
                        game: number,
                    });
                }
            }
            Ok(standings)
        })
    }

    /// A row for each game, as `review --format json` prints it. `view` is a player's id or name, as in `--view`.
    pub fn review(&self, file: &[u8], view: Option<&str>) -> Result<Vec<Value>, Error> {
        self.each_game(UNNAMED, file, |game, _| {
            let (review, _) = self.worker.review(&game, view, ReviewDepth::Full)?;
            Ok(vec![render::review::row(&review).into()])
        })
    }

    /// A row for each player of each game, as `stats --format json` prints it.
    pub fn statistics(&self, file: &[u8]) -> Result<Vec<Value>, Error> {
        self.each_game(UNNAMED, file, |game, _| {
            let statistics = self.worker.calculator()?.game(&game, &crate::stats::Options::default())?;
            Ok(statistics.players.iter().map(|player| render::stats::row(&statistics, player).into()).collect())
        })
    }

    /// `work` gets each game with its number.
    fn each_game<T>(
        &self,
        name: &str,
        file: &[u8],
        mut work: impl FnMut(Rc<GameFile>, usize) -> Result<Vec<T>, Failure>,
    ) -> Result<Vec<T>, Error> {
        let sources = Sources::in_memory(name, file.to_vec(), self.worker.session.setup.limits);
        let mut results = Vec::new();
        let mut games = 0;
        let done = load_each(&self.worker.loader, sources, |outcome| {
            if let Outcome::Game { result, .. } = outcome
                && let Some(game) = result?
            {
                games += 1;
                results.extend(work(game, games)?);
            }
            Ok::<_, Failure>(())
        });
        done.map_err(Error::of)?;
        Ok(results)
    }
}

/// Fails if any rule did.
fn diagnostics(report: Report, game: usize) -> Result<Vec<Diagnostic>, Failure> {
    if let Some(mistake) = report.mistakes.into_iter().next() {
        return Err(mistake.into());
    }
    let diagnostics = report.findings.into_iter().map(|finding| Diagnostic {
        rule: finding.rule,
        severity: finding.severity.name(),
        message: finding.message,
        pointer: finding.pointer,
        line: finding.primary.start.line,
        column: finding.primary.start.column,
        help: finding.help,
        game,
    });
    Ok(diagnostics.collect())
}
