//! `manalint compare`.

use std::io::Write;
use std::path::PathBuf;

use super::caveats::Caveats;
use super::inputs::InputArgs;
use super::{Context, Error, Exit, ReportFormat};
use crate::pack::PackFile;
use crate::render::review::compare::{SAME, json, text};
use crate::render::rows::write_json;
use crate::review::{Comparison, Until, with_other_events};

#[derive(clap::Args)]
pub(super) struct Args {
    #[command(flatten)]
    pub inputs: InputArgs,
    /// In place of a second replay: a JSON or YAML list of the events that might have happened
    #[arg(long, value_name = "FILE", requires = "from")]
    events: Option<PathBuf>,
    /// The index of the first event that --events replaces
    #[arg(long, value_name = "EVENT", requires = "events")]
    from: Option<i64>,
    /// How far to follow each line [default: turn, or phase with --events]
    #[arg(long)]
    until: Option<Until>,
    /// Use only what this player could know
    #[arg(long, value_name = "PLAYER")]
    view: Option<String>,
    /// Whose standing to show [default: the player who chose differently]
    #[arg(long)]
    player: Option<String>,
    /// How to print the comparison
    #[arg(long, default_value = "pretty")]
    format: ReportFormat,
}

pub(super) fn run(args: &Args, context: &Context) -> Result<Exit, Error> {
    context.checked_profiles()?;
    let worker = context.session.worker();
    let evaluator = worker.evaluator()?;
    let mut games = Vec::new();
    let exit = context.load_each(&worker, args.inputs.sources(context, None)?, |file| {
        if let Err(failure) = evaluator.model_for(&file) {
            return Err(Error::plain(format!("{}: {failure}", file.name)));
        }
        games.push(file);
        if games.len() > 2 { Err(Error::plain(USAGE)) } else { Ok(()) }
    })?;
    if exit != Exit::Fine {
        return Ok(exit);
    }
    let (second, until) = match (games.as_slice(), &args.events, args.from) {
        ([_, second], None, _) => (second.clone(), Until::Turn),
        ([first], Some(list), Some(from)) => {
            (with_other_events(&worker.loader, first, from, &PackFile::open(list)?)?, Until::Phase)
        }
        _ => return Err(Error::plain(USAGE)),
    };
    let until = args.until.unwrap_or(until);
    let comparison =
        Comparison::new(evaluator, [&games[0], &second], until, args.view.as_deref(), args.player.as_deref())?;
    let mut out = context.stdout();
    match (args.format, &comparison) {
        (ReportFormat::Json, _) => write_json(&mut out, &json(comparison.as_ref())).and_then(|()| writeln!(out)),
        (ReportFormat::Pretty, Some(comparison)) => out.write_all(text(comparison, context.terminal).as_bytes()),
        (ReportFormat::Pretty, None) => out.write_all(SAME.as_bytes()),
    }?;
    out.flush()?;
    let mut caveats = Caveats::default();
    for line in comparison.iter().flat_map(|comparison| &comparison.lines) {
        caveats.add(context, &line.game.file, line.game.coverage);
        if line.is_unsettled() {
            let file = &line.game.file;
            context.warn(&format!(
                "{file} stops with a spell on the stack; its effects count only once events state them"
            ));
        }
    }
    caveats.finish(context);
    Ok(Exit::Fine)
}

const USAGE: &str = "name two games, or one game with --from EVENT and --events FILE";
