//! `manalint eval`.

use std::rc::Rc;

use super::caveats::Caveats;
use super::inputs::InputArgs;
use super::tables::TableOutput;
use super::{Context, Error, Exit, TableFormat};
use crate::eval::{At, Coverage};
use crate::input::Source;
use crate::load::{Failure, GameFile};
use crate::render::eval::{decision_table, rows, table};
use crate::render::rows::Row;
use crate::render::terminal::Terminal;
use crate::session::Worker;
use crate::table::PlayerId;

#[derive(Clone, Copy, clap::ValueEnum)]
enum AtArg {
    /// After each turn's last event
    Turns,
    /// Before and after each decision, for the player who made it
    Decisions,
    /// Only the final state
    End,
}

#[derive(clap::Args)]
pub(super) struct Args {
    #[command(flatten)]
    pub inputs: InputArgs,
    /// Which positions to evaluate
    #[arg(long, default_value = "turns")]
    at: AtArg,
    /// Break each value down to its terms and the cards behind them
    #[arg(long)]
    explain: bool,
    /// Use only what this player could know
    #[arg(long, value_name = "PLAYER")]
    view: Option<String>,
    /// Give only this player's rows
    #[arg(long)]
    player: Option<String>,
    /// Give only this turn's rows
    #[arg(long, value_name = "N")]
    turn: Option<u32>,
    /// How to print the rows
    #[arg(long, default_value = "pretty")]
    format: TableFormat,
}

struct Evaluated {
    file: String,
    coverage: Coverage,
    is_empty: bool,
    text: String,
    rows: Vec<Row>,
}

impl Args {
    fn at(&self) -> At {
        match self.at {
            AtArg::Turns => At::Turns,
            AtArg::Decisions => At::Decisions,
            AtArg::End => At::End,
        }
    }

    fn evaluate(&self, worker: &Worker, file: &Rc<GameFile>, terminal: Terminal) -> Result<Evaluated, Failure> {
        let mut game = worker.evaluate(file, self.at(), self.view.as_deref(), self.explain)?;
        let player = file.viewer(self.player.as_deref())?;
        if let Some(player) = player {
            for position in &mut game.positions {
                position.evaluations.retain(|evaluation| evaluation.player == player);
            }
        }
        game.positions
            .retain(|position| !position.evaluations.is_empty() && self.turn.is_none_or(|turn| position.turn == turn));
        let mut evaluated = Evaluated {
            file: game.file.clone(),
            coverage: game.coverage,
            is_empty: game.positions.is_empty(),
            text: String::new(),
            rows: Vec::new(),
        };
        if self.format.rows().is_some() {
            evaluated.rows = rows(&game).collect();
        } else if self.at() == At::Decisions {
            evaluated.text = decision_table(&game, terminal);
        } else {
            let shown = player.or(file.viewer(self.view.as_deref())?);
            evaluated.text = table(&game, shown.map(PlayerId::index), terminal);
        }
        Ok(evaluated)
    }
}

pub(super) fn run(args: &Args, context: &Context) -> Result<Exit, Error> {
    context.checked_profiles()?;
    let mut sources = args.inputs.sources(context, None)?;
    sources.gives_json_lines = args.format == TableFormat::Jsonl;
    let mut output = TableOutput::new(args.format, context);
    let mut caveats = Caveats::default();
    let mut without_turn = None;
    let mut has_rows = false;
    let prepare = |worker: &Worker| worker.evaluator().map(drop);
    let work = |worker: &Worker, (): &(), _: &Source, file| args.evaluate(worker, &file, context.terminal);
    let exit = context.each_game(sources, prepare, work, |game| {
        output.add(&game.rows, &game.text)?;
        if let Some(turn) = args.turn
            && game.is_empty
        {
            without_turn.get_or_insert(format!("{} has no row for turn {turn}", game.file));
        }
        has_rows |= !game.is_empty;
        caveats.add(context, &game.file, game.coverage);
        Ok(())
    })?;
    output.finish()?;
    if !has_rows && let Some(warning) = without_turn {
        context.warn(&warning);
    }
    caveats.finish(context);
    Ok(exit)
}
