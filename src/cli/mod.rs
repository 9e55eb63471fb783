//! The command line: one file for each command.

mod advise;
mod board;
mod browser;
mod cards;
mod caveats;
mod check;
mod compare;
mod context;
mod convert;
mod eval;
mod explain;
mod formations;
mod init;
mod inputs;
mod mistakes;
mod output;
mod pages;
mod review;
mod rules;
mod stats;
mod tables;
mod test;
mod tune;

use std::ffi::OsString;
use std::io::{self, Write};
use std::path::Path;
use std::process::ExitCode;

use clap::{CommandFactory, Parser, Subcommand, ValueEnum};

use self::context::{Context, GlobalArgs};
use crate::load::Failure;
use crate::pack::PackError;
use crate::render::rows::RowFormat;
use crate::render::snippet::draw_error;

#[derive(Parser)]
#[command(name = "manalint", version, about = "A linter and evaluator for card-game replays")]
#[command(after_help = "Exit codes: 0 fine, 1 findings or failed examples, 2 the job could not be done.")]
struct Cli {
    #[command(subcommand)]
    command: Command,
    #[command(flatten)]
    global: GlobalArgs,
}

#[derive(Subcommand)]
enum Command {
    /// Lint files, folders or standard input
    Check(check::Args),
    /// Show the permanents as they really are: size, types, keywords and attachments
    Board(board::Args),
    /// Give the best few lines from a moment of a game, or from a typed board
    Advise(advise::Args),
    /// Evaluate each position on the ten dimensions
    Eval(eval::Args),
    /// Tell the story of a game: its swings, trades and likely mistakes
    Review(review::Args),
    /// Show where two lines of play part, and how their positions differ
    Compare(compare::Args),
    /// Give the learning statistics of a game, or totals over many
    Stats(stats::Args),
    /// Fit a profile to games, or measure two profiles
    Tune(tune::Args),
    /// Find synergies and combos in games, decks and boards, or write your own
    #[command(subcommand)]
    Formations(formations::Command),
    /// Write games in another notation or version
    Convert(convert::Args),
    /// Get card facts, and see what manalint makes of a card
    #[command(subcommand)]
    Cards(cards::Command),
    /// Run the examples inside a pack's rules, formulas, tags and formations
    Test(test::Args),
    /// List the rules
    Rules(rules::Args),
    /// Describe a rule, dimension, tag or formation
    Explain(explain::Args),
    /// Write a commented manalint.yaml here
    Init(init::Args),
    /// Print completions for a shell
    Completions { shell: clap_complete::Shell },
}

/// How a command ended, if it could do its job.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Exit {
    Fine = 0,
    Findings = 1,
    /// Some inputs could not be read; each has been reported.
    Incomplete = 2,
}

/// What ends a command early.
#[derive(Debug)]
enum Error {
    Fault(PackError),
    Output(io::Error),
}

impl Error {
    fn plain(message: impl Into<String>) -> Self {
        Self::Fault(PackError::new(message))
    }
}

impl From<PackError> for Error {
    fn from(error: PackError) -> Self {
        Self::Fault(error)
    }
}

impl From<Failure> for Error {
    fn from(failure: Failure) -> Self {
        match failure {
            Failure::Pack(error) => Self::Fault(error),
            other => Self::plain(other.to_string()),
        }
    }
}

impl From<io::Error> for Error {
    fn from(error: io::Error) -> Self {
        Self::Output(error)
    }
}

/// The `--format` of a command that gives one report.
#[derive(Debug, Clone, Copy, PartialEq, Eq, ValueEnum)]
enum ReportFormat {
    Pretty,
    Json,
}

/// The `--format` of a command that gives rows.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, ValueEnum)]
enum TableFormat {
    /// For reading in a terminal
    #[default]
    #[value(alias = "table", alias = "text")]
    Pretty,
    Json,
    Jsonl,
    Csv,
}

impl TableFormat {
    fn rows(self) -> Option<RowFormat> {
        match self {
            Self::Pretty => None,
            Self::Json => Some(RowFormat::Json),
            Self::Jsonl => Some(RowFormat::Jsonl),
            Self::Csv => Some(RowFormat::Csv),
        }
    }
}

/// Runs the `manalint` command line. The first argument is the program's name.
///
/// It is meant for a `main`, and leaves some memory for the end of the process to free.
pub fn run(arguments: impl IntoIterator<Item = impl Into<OsString> + Clone>) -> ExitCode {
    let cli = match Cli::try_parse_from(arguments.into_iter().map(|argument| as_file_or_option(argument.into()))) {
        Ok(cli) => cli,
        Err(error) => {
            drop(error.print());
            return ExitCode::from(if error.use_stderr() { 2 } else { 0 });
        }
    };
    crate::script::hide_contained_panics();
    let terminal = cli.global.terminal_for(&io::stderr());
    let error = match dispatch(cli) {
        Ok(exit) => return ExitCode::from(exit as u8),
        // Whoever was reading has seen enough.
        Err(Error::Output(error)) if error.kind() == io::ErrorKind::BrokenPipe => return ExitCode::SUCCESS,
        Err(Error::Output(error)) => PackError::new(format!("cannot write the results: {error}")),
        Err(Error::Fault(error)) => error,
    };
    drop(io::stderr().write_all(draw_error(&error, terminal).as_bytes()));
    ExitCode::from(2)
}

/// Hooks and shells pass file names as they are, and one such as `-old.json` would be taken for options.
fn as_file_or_option(argument: OsString) -> OsString {
    let path = Path::new(&argument);
    let text = argument.to_string_lossy();
    if text.starts_with('-') && text.contains(['.', '/']) && path.exists() {
        return Path::new(".").join(path).into();
    }
    argument
}

fn dispatch(Cli { command, global }: Cli) -> Result<Exit, Error> {
    match command {
        Command::Check(args) => check::run(&args, global),
        Command::Board(args) => board::run(&args, &Context::new(global, Some(&args.inputs))?),
        Command::Advise(args) => advise::run(&args, &Context::new(global, Some(&args.inputs))?),
        Command::Eval(args) => eval::run(&args, &Context::new(global, Some(&args.inputs))?),
        Command::Review(args) => review::run(&args, global),
        Command::Compare(args) => {
            Context::new(global, Some(&args.inputs))?.with_deep_stack(|context| compare::run(&args, context))
        }
        Command::Stats(args) => stats::run(&args, &Context::new(global, Some(&args.inputs))?),
        Command::Convert(args) => convert::run(&args, &Context::new(global, Some(&args.inputs))?),
        Command::Cards(command) => cards::run(&command, global),
        Command::Tune(args) => tune::run(&args, &Context::new(global, Some(&args.inputs))?),
        Command::Formations(command) => formations::run(&command, global),
        Command::Test(args) => test::run(&args, global),
        Command::Rules(args) => rules::run(&args, &Context::new(global, None)?),
        Command::Explain(args) => Context::new(global, None)?.with_deep_stack(|context| explain::run(&args, context)),
        Command::Init(args) => init::run(&args),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Cli::command(), "manalint", &mut script);
            io::stdout().write_all(&script)?;
            Ok(Exit::Fine)
        }
    }
}

/// Writes a line to standard error. There is nowhere to report a failure of that.
fn say(line: impl std::fmt::Display) {
    drop(writeln!(io::stderr(), "{line}"));
}
