//! The options that every command takes, and what they set up.

use std::io::{self, BufWriter, IsTerminal, StdoutLock};
use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::sync::Arc;

use clap::ColorChoice;

use super::inputs::InputArgs;
use super::mistakes::Mistakes;
use super::{Error, say};
use crate::cards::CardDatabase;
use crate::config::Config;
use crate::load::Setup;
use crate::pack::{DialectChoice, Pack, Profiles};
use crate::render::terminal::{Terminal, YELLOW, safe};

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
    pub fn terminal_for(&self, stream: &impl IsTerminal) -> Terminal {
        let is_wanted = || {
            std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty())
                && std::env::var_os("TERM").is_none_or(|name| name != "dumb")
        };
        Terminal {
            color: self.color == ColorChoice::Always
                || (self.color == ColorChoice::Auto && stream.is_terminal() && is_wanted()),
        }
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
        const MOST: usize = 256;
        self.global.threads.or_else(|| std::thread::available_parallelism().ok()).map_or(1, NonZeroUsize::get).min(MOST)
    }

    pub fn profiles(&self) -> Result<Arc<Profiles>, Error> {
        let choice = self.global.profile.as_deref().or(self.config.profile.as_deref());
        Ok(Arc::new(Profiles::new(&self.setup.pack, choice, &self.global.settings)?))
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
