//! The inputs of a command that works on games, and the loop over them.

use std::io::{self, IsTerminal};
use std::num::NonZeroUsize;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use clap::builder::PossibleValuesParser;

use super::{Context, Error, Exit, say};
use crate::config::relative_to;
use crate::formats::{FORMATS, Format, arena, format_named};
use crate::input::{LogOptions, Outcome, Source, Sources, load_each};
use crate::lint::glob_set;
use crate::load::{Failure, GameFile};
use crate::pack::PackError;
use crate::render::progress::Progress;
use crate::render::snippet::draw_error;
use crate::render::terminal::safe;
use crate::session::Worker;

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
    pub fn names_nothing(&self) -> bool {
        self.paths.is_empty() && !self.arena
    }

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
    pub fn each_game<P, R: Send>(
        &self,
        sources: Sources,
        prepare: impl Fn(&Worker) -> Result<P, PackError> + Sync,
        work: impl Fn(&Worker, &P, &Source, Rc<GameFile>) -> Result<R, Failure> + Sync,
        mut sink: impl FnMut(R) -> Result<(), Error>,
    ) -> Result<Exit, Error> {
        let mut reporter = Reporter::new(self, &sources);
        self.session.each_game(sources, prepare, work, |outcome| reporter.take(outcome, &mut sink))?;
        Ok(reporter.finish())
    }

    /// Likewise on this thread, for a command that needs the games themselves.
    pub fn load_each(
        &self,
        worker: &Worker,
        sources: Sources,
        mut sink: impl FnMut(Rc<GameFile>) -> Result<(), Error>,
    ) -> Result<Exit, Error> {
        let mut reporter = Reporter::new(self, &sources);
        load_each(&worker.loader, sources, |outcome| reporter.take(outcome, &mut sink))?;
        Ok(reporter.finish())
    }
}

/// Tells the user of all that comes of a run, except its results.
struct Reporter<'a> {
    context: &'a Context,
    progress: Progress,
    results_share_screen: bool,
    exit: Exit,
    has_found_game: bool,
    /// The options that have no effect, until an input turns out to be a log.
    idle_log_options: Vec<&'static str>,
}

impl<'a> Reporter<'a> {
    fn new(context: &'a Context, sources: &Sources) -> Self {
        Self {
            context,
            progress: Progress::new("files", sources.count()),
            results_share_screen: io::stdout().is_terminal(),
            exit: Exit::Fine,
            has_found_game: false,
            idle_log_options: sources.logs.given(),
        }
    }

    fn take<R>(&mut self, outcome: Outcome<R>, sink: &mut impl FnMut(R) -> Result<(), Error>) -> Result<(), Error> {
        match outcome {
            Outcome::Game { result: Ok(None), .. } => {}
            Outcome::Game { result: Ok(Some(result)), .. } => {
                self.has_found_game = true;
                if self.results_share_screen {
                    self.progress.clear();
                }
                sink(result)?;
            }
            Outcome::Game { name, result: Err(failure) } => self.report_failure(&name, failure)?,
            Outcome::Warning(warning) => {
                self.progress.clear();
                self.context.warn(&warning);
            }
            Outcome::Listing(lines) => {
                self.idle_log_options.clear();
                for line in &lines {
                    say(safe(line));
                }
            }
            Outcome::SourceDone => self.progress.advance(1),
        }
        Ok(())
    }

    fn report_failure(&mut self, name: &str, failure: Failure) -> Result<(), Error> {
        self.has_found_game = true;
        self.progress.clear();
        match failure {
            Failure::Pack(error) if error.located.is_some() => self.context.report_mistake(name, error),
            // A wrong option, which would fail on every file.
            Failure::Pack(error) => return Err(error.into()),
            failure => {
                let error = PackError::new(format!("{name}: {failure}"));
                say(draw_error(&error, self.context.global.terminal_for(&io::stderr())).trim_end());
                self.exit = Exit::Incomplete;
            }
        }
        Ok(())
    }

    fn finish(mut self) -> Exit {
        if self.context.sum_up_mistakes() {
            self.exit = Exit::Incomplete;
        }
        for option in &self.idle_log_options {
            self.progress.clear();
            self.context.warn(&format!("{option} has no effect, since no input is an Arena log"));
        }
        if !self.has_found_game {
            self.progress.clear();
            self.context.warn("no replay was found");
        }
        self.exit
    }
}
