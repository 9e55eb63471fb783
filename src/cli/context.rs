//! The options that every command takes, and what they set up.

use std::io::{self, BufWriter, StdoutLock};
use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::sync::Arc;

use anstream::AutoStream;
use anstream::stream::RawStream;
use clap::ColorChoice;

use super::inputs::InputArgs;
use super::mistakes::Mistakes;
use super::{Error, Exit, say};
use crate::cards::CardDatabase;
use crate::config::Config;
use crate::load::Setup;
use crate::pack::{DialectChoice, Pack, PackError, Profiles};
use crate::render::snippet::draw_warning;
use crate::render::terminal::{Terminal, YELLOW, safe, understands_escapes};
use crate::script::spawn_for_scripts;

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
}

pub(super) struct Context {
    pub global: GlobalArgs,
    pub config: Config,
    pub setup: Arc<Setup>,
    /// For standard output.
    pub terminal: Terminal,
    pub mistakes: Mistakes,
}

impl Context {
    pub fn new(global: GlobalArgs, inputs: Option<&InputArgs>) -> Result<Self, Error> {
        let config = Config::find(global.config.as_deref())?;
        let mut folders: Vec<PathBuf> = config.packs.iter().chain(&global.packs).cloned().collect();
        let mut seen = Vec::new();
        folders.retain(|folder| {
            let real = folder.canonicalize().unwrap_or_else(|_| folder.clone());
            !seen.contains(&real) && {
                seen.push(real);
                true
            }
        });
        let pack = Pack::load(&folders)?;
        let database = global.cards.as_ref().or(config.cards.as_ref()).map(|path| CardDatabase::open(path));
        let mut setup =
            Setup::new(pack, config.limits, database.transpose().map_err(|error| Error::plain(error.to_string()))?);
        let threads = global.threads.or_else(|| std::thread::available_parallelism().ok());
        setup.threads = threads.map_or(1, NonZeroUsize::get).min(MOST_THREADS);
        setup.input_format = inputs.and_then(InputArgs::format);
        if let Some(inputs) = inputs {
            setup.dialect = inputs.dialect.clone().map_or_else(|| config.dialect.clone(), DialectChoice::from);
            setup.pack.check_dialect_choice(&setup.dialect)?;
        }
        let terminal = global.terminal_for(&io::stdout());
        let context = Self { terminal, global, config, setup: Arc::new(setup), mistakes: Mistakes::default() };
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

    pub fn profiles(&self) -> Result<Arc<Profiles>, Error> {
        let choice = self.global.profile.as_deref().or(self.config.profile.as_deref());
        let profiles = Profiles::new(&self.setup.pack, choice, &self.global.settings)?;
        for warning in profiles.warnings() {
            self.warn_at(&warning);
        }
        Ok(Arc::new(profiles))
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
