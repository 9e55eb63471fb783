//! The inputs of a command that works on games, and the loop over them.

use std::io::{self, IsTerminal};
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use clap::builder::PossibleValuesParser;

use super::{Context, Error, Exit, say};
use crate::config::relative_to;
use crate::formats::{FORMATS, Format, arena, format_named};
use crate::input::{LogOptions, Outcome, Source, Sources, run_batch};
use crate::lint::glob_set;
use crate::load::{Failure, GameFile, Loader};
use crate::pack::PackError;
use crate::render::progress::Progress;
use crate::render::snippet::draw_error;
use crate::render::terminal::safe;

#[derive(clap::Args)]
pub(super) struct InputArgs {
    /// Files, folders, or - for standard input
    #[arg(value_name = "PATH")]
    pub paths: Vec<PathBuf>,
    /// Read every input as this notation, instead of telling by content
    #[arg(long, value_name = "FORMAT", value_parser = input_formats())]
    input_format: Option<String>,
    /// Read replays in this dialect, such as forge-exporter; or `none` [default: auto, by their signs]
    #[arg(long, value_name = "DIALECT")]
    pub dialect: Option<String>,
    /// Skip named files as in a folder: excluded ones, and those that are plainly not replays
    #[arg(long)]
    pub skip_foreign: bool,
    /// Read MTG Arena's Player.log from its usual place
    #[arg(long)]
    arena: bool,
    /// Take only this game of an Arena log, counted from 1
    #[arg(long, value_name = "N")]
    game: Option<NonZeroUsize>,
    /// Leave screen names and deck names out of an Arena log's games
    #[arg(long)]
    anonymize: bool,
}

impl InputArgs {
    pub fn format(&self) -> Option<&'static dyn Format> {
        self.input_format.as_deref().and_then(format_named)
    }

    pub fn picks_one_game(&self) -> bool {
        self.game.is_some()
    }

    /// `default` stands in when no path is given.
    pub fn sources(&self, context: &Context, default: Option<&str>) -> Result<Sources, Error> {
        let mut paths = self.paths.clone();
        let mut earlier_log = None;
        if self.arena {
            let log = arena_log()?;
            earlier_log = Some(arena::previous_log(&log));
            paths.push(log);
        }
        if paths.is_empty() {
            let Some(default) = default else {
                return Err(Error::plain("name a file, a folder, or - for standard input"));
            };
            paths.push(default.into());
        }
        let config = &context.config;
        let excluded = config.exclude.as_ref().zip(config.file.as_ref());
        let excluded = excluded
            .map(|(globs, file)| glob_set(globs.as_slice()).map_err(|error| error.at_value(file, "/exclude")))
            .transpose()?;
        let is_excluded =
            |path: &Path| excluded.as_ref().is_some_and(|globs| globs.is_match(relative_to(&config.folder, path)));
        let mut sources = Sources::find(&paths, config.limits, is_excluded, self.skip_foreign).map_err(Error::plain)?;
        sources.earlier_log = earlier_log;
        sources.logs = LogOptions {
            forced: self.input_format.as_deref() == Some(arena::ID),
            game: self.game.map(NonZeroUsize::get),
            anonymize: self.anonymize,
            wants_one: false,
        };
        Ok(sources)
    }
}

fn input_formats() -> PossibleValuesParser {
    PossibleValuesParser::new(FORMATS.iter().map(|format| format.id()).chain([arena::ID]))
}

fn arena_log() -> Result<PathBuf, Error> {
    if let Some(log) = arena::find_log() {
        return Ok(log);
    }
    let tried: Vec<String> = arena::native_log_paths().iter().map(|place| place.display().to_string()).collect();
    let mut message = format!("Arena's log is not at {}", tried.join(" or "));
    if !cfg!(windows) {
        message += ", nor in a Wine prefix of Steam, Lutris, Heroic or Bottles";
    }
    Err(PackError::new(message).help("name the Player.log file instead of using --arena".to_owned()).into())
}

impl Context {
    /// Works on each game in parallel, and gives the results to `sink` in order.
    /// A file that fails is reported, and the rest go on.
    pub fn each_game<W, R: Send>(
        &self,
        sources: Sources,
        make_worker: impl Fn(&Loader) -> Result<W, PackError> + Sync,
        work: impl Fn(&W, &Loader, &Source, Rc<GameFile>) -> Result<R, Failure> + Sync,
        mut sink: impl FnMut(R) -> Result<(), Error>,
    ) -> Result<Exit, Error> {
        let mut progress = Progress::new("files", sources.count());
        let shares_screen = io::stdout().is_terminal();
        let (mut exit, mut games) = (Exit::Fine, 0);
        run_batch(&self.setup, sources, self.threads(), make_worker, work, |outcome| {
            let (name, result) = match outcome {
                Outcome::Game { name, result } => (name, result),
                Outcome::Warning(warning) => {
                    progress.clear();
                    self.warn(&warning);
                    return Ok(());
                }
                Outcome::Listing(lines) => {
                    lines.iter().for_each(|line| say(safe(line)));
                    return Ok(());
                }
                Outcome::SourceDone => {
                    progress.advance(1);
                    return Ok(());
                }
            };
            if shares_screen || result.is_err() {
                progress.clear();
            }
            games += usize::from(!matches!(result, Ok(None)));
            match result {
                Ok(Some(done)) => sink(done)?,
                Ok(None) => {}
                Err(Failure::Pack(error)) if error.located.is_some() => self.report_mistake(&name, error),
                // A wrong option, which would fail on every file.
                Err(Failure::Pack(error)) => return Err(error.into()),
                Err(failure) => {
                    let error = PackError::new(format!("{name}: {failure}"));
                    say(draw_error(&error, self.global.terminal_for(&io::stderr())).trim_end());
                    exit = Exit::Incomplete;
                }
            }
            Ok::<_, Error>(())
        })?;
        if self.sum_up_mistakes() {
            exit = Exit::Incomplete;
        }
        if games == 0 {
            progress.clear();
            self.warn("no replay was found");
        }
        Ok(exit)
    }
}
