//! `manalint compare`.

use std::io::Write;
use std::path::PathBuf;
use std::rc::Rc;

use super::eval::Caveats;
use super::inputs::InputArgs;
use super::{Context, Error, Exit, ReportFormat};
use crate::eval::Evaluator;
use crate::load::{Failure, GameFile, Loader};
use crate::pack::PackFile;
use crate::render::review::compare::{SAME, json, text};
use crate::render::rows::write_json;
use crate::review::{Comparison, Until, with_other_events};
use crate::source::Encoding;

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
    let loader = Loader::new(context.setup.clone());
    let Some(games) = read(args, context, &loader)? else { return Ok(Exit::Incomplete) };
    let (first, second, until) = match (games.as_slice(), args.events.as_ref().zip(args.from)) {
        ([first, second], None) => (first, second.clone(), Until::Turn),
        ([first], Some((list, from))) => {
            (first, with_other_events(&loader, first, from, &PackFile::open(list)?)?, Until::Phase)
        }
        _ => return Err(Error::plain(USAGE)),
    };
    let evaluator = Evaluator::new(&loader.library, context.profiles()?, false)?;
    let eyes = (args.view.as_deref(), args.player.as_deref());
    let comparison = Comparison::new(&evaluator, [first, &second], args.until.unwrap_or(until), eyes)?;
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

/// None if one could not be read, which has been reported. A game cannot leave its worker's thread, but its text can.
fn read(args: &Args, context: &Context, loader: &Loader) -> Result<Option<Vec<Rc<GameFile>>>, Error> {
    let mut games = Vec::new();
    let work = |evaluator: &Evaluator, _: &Loader, _: &_, file: Rc<GameFile>| {
        evaluator.model_for(&file)?;
        Ok::<_, Failure>((file.name.clone(), file.document.text().to_owned()))
    };
    let profiles = context.profiles()?;
    let make_evaluator = |loader: &Loader| Evaluator::new(&loader.library, profiles.clone(), false);
    let exit = context.each_game(args.inputs.sources(context, None)?, make_evaluator, work, |(name, text)| {
        games.push(loader.load_text(&name, text, Encoding::default(), context.setup.input_format)?);
        if games.len() > 2 { Err(Error::plain(USAGE)) } else { Ok(()) }
    })?;
    Ok((exit == Exit::Fine).then_some(games))
}
