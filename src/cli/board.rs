//! `manalint board`.

use std::rc::Rc;

use super::caveats::Caveats;
use super::inputs::InputArgs;
use super::tables::TableOutput;
use super::{Context, Error, Exit, TableFormat};
use crate::board::listing::{When, list_game};
use crate::input::Source;
use crate::load::{Failure, GameFile};
use crate::render::board::{rows, text};
use crate::session::Worker;

#[derive(Clone, Copy, clap::ValueEnum)]
enum AtArg {
    /// After each turn's last event
    Turns,
    /// Just before each decision
    Decisions,
    /// Only the final state
    End,
}

#[derive(clap::Args)]
pub(super) struct Args {
    #[command(flatten)]
    pub inputs: InputArgs,
    /// Which positions to show
    #[arg(long, default_value = "turns")]
    at: AtArg,
    /// Show only the state just before this event
    #[arg(long, value_name = "N", conflicts_with = "at")]
    event: Option<i64>,
    /// Give only this turn's positions
    #[arg(long, value_name = "N", conflicts_with = "event")]
    turn: Option<u32>,
    /// Say where each size, type and keyword comes from
    #[arg(long)]
    explain: bool,
    /// Name only the cards that this player has seen
    #[arg(long, value_name = "PLAYER")]
    view: Option<String>,
    /// How to print the rows
    #[arg(long, default_value = "pretty")]
    format: TableFormat,
}

impl Args {
    fn when(&self) -> When {
        match (self.event, self.at) {
            (Some(number), _) => When::Before(number),
            (None, AtArg::Turns) => When::TurnEnds,
            (None, AtArg::Decisions) => When::Decisions,
            (None, AtArg::End) => When::End,
        }
    }
}

pub(super) fn run(args: &Args, context: &Context) -> Result<Exit, Error> {
    let mut sources = args.inputs.sources(context, None)?;
    sources.gives_json_lines = args.format == TableFormat::Jsonl;
    let mut output = TableOutput::new(args.format, context);
    let mut caveats = Caveats::default();
    let work = |_: &Worker, (): &(), _: &Source, file: Rc<GameFile>| {
        let mut listing = list_game(&file, args.when(), file.viewer(args.view.as_deref())?, args.explain)?;
        listing.positions.retain(|position| args.turn.is_none_or(|turn| position.turn == turn));
        Ok::<_, Failure>(listing)
    };
    let exit = context.each_game(
        sources,
        |_| Ok(()),
        work,
        |listing| {
            match args.format.rows() {
                Some(_) => output.add(&rows(&listing, args.explain), "")?,
                None => output.add(&[], &text(&listing, context.terminal))?,
            }
            if let Some(turn) = args.turn.filter(|_| listing.positions.is_empty()) {
                context.warn(&format!("{} has no position in turn {turn}", listing.file));
            }
            caveats.add(context, &listing.file, listing.coverage);
            Ok(())
        },
    )?;
    output.finish()?;
    caveats.finish(context);
    Ok(exit)
}
