//! The options that every command takes, and what they set up.

use std::io::{self, BufWriter, StdoutLock};
use std::num::NonZeroUsize;
use std::ops::Deref;
use std::path::PathBuf;
use std::sync::Arc;

use anstream::AutoStream;
use anstream::stream::RawStream;
use clap::ColorChoice;

use super::inputs::InputArgs;
use super::mistakes::Mistakes;
use super::{Error, Exit, say};
use crate::config::Config;
use crate::pack::{DialectChoice, PackError, PackSource, Profiles};
use crate::render::snippet::draw_warning;
use crate::render::terminal::{Terminal, YELLOW, safe, understands_escapes};
use crate::script::spawn_for_scripts;
use crate::session::{CardSource, Session, Settings};

const MOST_THREADS: usize = 256;

#[derive(clap::Args)]
#[command(next_help_heading = "Options of every command")]
pub(super) struct GlobalArgs {
    /// Use this config instead of the nearest manalint.yaml
    #[arg(long, global = true, value_name = "FILE")]
    pub config: Option<PathBuf>,
    /// Add a folder of rules, schemas and formations (repeatable)
    #[arg(long = "pack", global = true, value_name = "DIR")]
    pub packs: Vec<PathBuf>,
    /// The weights to evaluate with [default: chosen from the game's type]
    #[arg(long, global = true, value_name = "NAME|FILE")]
    pub profile: Option<String>,
    /// Change one weight, as in weights.board_presence.cap=24 (repeatable)
    #[arg(long = "set", global = true, value_name = "KEY=VALUE")]
    pub settings: Vec<String>,
    /// Card facts from Scryfall or MTGJSON, instead of the stored database
    #[arg(long, global = true, value_name = "FILE")]
    pub cards: Option<PathBuf>,
    /// How many files to work on at once [default: one for each core]
    #[arg(long, global = true, value_name = "N")]
    pub threads: Option<NonZeroUsize>,
    /// When to use colour
    #[arg(long, global = true, value_name = "WHEN", default_value = "auto")]
    pub color: ColorChoice,
}

impl GlobalArgs {
    /// `anstream` goes by `NO_COLOR`, `CLICOLOR`, `CLICOLOR_FORCE` and `TERM`, and turns colour on in a Windows console.
    pub fn terminal_for<S: RawStream>(&self, stream: &S) -> Terminal {
        let is_wanted = match self.color {
            ColorChoice::Always => true,
            ColorChoice::Never => false,
            ColorChoice::Auto => AutoStream::choice(stream) != anstream::ColorChoice::Never,
        };
        let is_old_console = is_wanted && stream.is_terminal() && !understands_escapes();
        Terminal { color: is_wanted && !is_old_console }
    }

    fn settings(&self) -> Settings {
        let threads = self.threads.or_else(|| std::thread::available_parallelism().ok());
        Settings {
            packs: self.packs.iter().cloned().map(PackSource::Folder).collect(),
            profile: self.profile.clone(),
            weights: self.settings.clone(),
            cards: self.cards.clone().map(CardSource::File),
            threads: threads.map_or(1, NonZeroUsize::get).min(MOST_THREADS),
            ..Settings::default()
        }
    }
}

/// A session, and the terminal that it is used from.
pub(super) struct Context {
    pub global: GlobalArgs,
    pub session: Arc<Session>,
    /// For standard output.
    pub terminal: Terminal,
    pub mistakes: Mistakes,
}

impl Deref for Context {
    type Target = Session;

    fn deref(&self) -> &Session {
        &self.session
    }
}

impl Context {
    pub fn new(global: GlobalArgs, inputs: Option<&InputArgs>) -> Result<Self, Error> {
        Self::with(global, inputs, |_| {})
    }

    /// `choose` adds the command's own settings.
    pub fn with(
        global: GlobalArgs,
        inputs: Option<&InputArgs>,
        choose: impl FnOnce(&mut Settings),
    ) -> Result<Self, Error> {
        let mut settings = global.settings();
        if let Some(inputs) = inputs {
            settings.input_format = inputs.format();
            settings.dialect = inputs.dialect.clone().map(DialectChoice::from);
        }
        choose(&mut settings);
        let session = Session::new(Config::find(global.config.as_deref())?, settings)?;
        let terminal = global.terminal_for(&io::stdout());
        let context = Self { terminal, global, session, mistakes: Mistakes::default() };
        if inputs.is_some() && context.threads() > 1 {
            context.warm_up();
        }
        Ok(context)
    }

    /// Compiles the usual schema on a spare core, while the command reads its rules and its first file.
    fn warm_up(&self) {
        const STACK_BYTES: usize = 8 << 20;
        let setup = self.setup.clone();
        let work = move || setup.pack.warm_up(setup.likely_format());
        // With no thread to be had, whoever first needs the schema compiles it.
        drop(std::thread::Builder::new().stack_size(STACK_BYTES).spawn(work));
    }

    pub fn threads(&self) -> usize {
        self.setup.threads
    }

    /// Runs a command that has scripts to run besides those of a batch.
    pub fn with_deep_stack(&self, command: impl Fn(&Self) -> Result<Exit, Error> + Sync) -> Result<Exit, Error> {
        std::thread::scope(|scope| match spawn_for_scripts(scope, &self.setup.pack, || command(self)) {
            Some(thread) => thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)),
            None => command(self),
        })
    }

    /// Also warns of weights that cannot do what was meant.
    pub fn checked_profiles(&self) -> Result<Arc<Profiles>, Error> {
        let profiles = self.profiles()?;
        for warning in profiles.warnings() {
            self.warn_at(&warning);
        }
        Ok(profiles.clone())
    }

    pub fn warn_at(&self, warning: &PackError) {
        say(draw_warning(warning, self.global.terminal_for(&io::stderr())).trim_end());
    }

    pub fn stdout(&self) -> BufWriter<StdoutLock<'static>> {
        BufWriter::with_capacity(64 << 10, io::stdout().lock())
    }

    /// The message may hold users' text.
    pub fn warn(&self, message: &str) {
        say(format_args!(
            "{}: {}",
            self.global.terminal_for(&io::stderr()).paint(YELLOW.bold(), "warning"),
            safe(message)
        ));
    }
}
