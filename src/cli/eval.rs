//! `manalint eval`.

use std::io::Write;
use std::rc::Rc;

use super::inputs::InputArgs;
use super::{Context, Error, Exit, TableFormat};
use crate::eval::{At, Coverage, Evaluator, evaluate_game};
use crate::load::{GameFile, Loader};
use crate::render::eval::{decision_table, rows, table};
use crate::render::rows::{Row, RowWriter};
use crate::render::terminal::counted;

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

pub(super) fn run(args: &Args, context: &Context) -> Result<Exit, Error> {
    let profiles = context.profiles()?;
    let at = match args.at {
        AtArg::Turns => At::Turns,
        AtArg::Decisions => At::Decisions,
        AtArg::End => At::End,
    };
    let work = |evaluator: &Evaluator, _: &Loader, _: &_, file: Rc<GameFile>| {
        let mut game = evaluate_game(evaluator, &file, at, args.view.as_deref(), args.explain)?;
        let player = args.player.as_deref().map(|player| file.player(player)).transpose()?;
        for position in &mut game.positions {
            position.evaluations.retain(|evaluation| {
                player.is_none_or(|player| evaluation.player == player)
                    && args.turn.is_none_or(|turn| position.turn == turn)
            });
        }
        game.positions.retain(|position| !position.evaluations.is_empty());
        let shown =
            player.or(args.view.as_deref().and_then(|viewer| file.player(viewer).ok())).map(|player| player.index());
        let (text, rows) = match args.format.rows() {
            Some(_) => (String::new(), rows(&game).collect()),
            None if at == At::Decisions => (decision_table(&game, context.terminal), Vec::new()),
            None => (table(&game, shown, context.terminal), Vec::new()),
        };
        Ok(Evaluated { file: game.file, coverage: game.coverage, is_empty: game.positions.is_empty(), text, rows })
    };
    let mut writer = args.format.rows().map(|format| RowWriter::new(format, context.stdout()));
    let (mut caveats, mut separator) = (Caveats::default(), "");
    let mut without_turn = None;
    let mut has_rows = false;
    let make_evaluator = |loader: &Loader| Evaluator::new(&loader.library, profiles.clone(), false);
    let mut sources = args.inputs.sources(context, None)?;
    sources.gives_json_lines = args.format == TableFormat::Jsonl;
    let exit = context.each_game(sources, make_evaluator, work, |game| {
        match &mut writer {
            Some(writer) => game.rows.iter().try_for_each(|row| writer.write(row)).and_then(|()| writer.flush())?,
            None => write!(std::io::stdout(), "{}{}", std::mem::replace(&mut separator, "\n"), game.text)?,
        }
        if let Some(turn) = args.turn
            && game.is_empty
        {
            without_turn.get_or_insert(format!("{} has no row for turn {turn}", game.file));
        }
        has_rows |= !game.is_empty;
        caveats.add(context, &game.file, game.coverage);
        Ok(())
    })?;
    writer.map(RowWriter::finish).transpose()?;
    if !has_rows && let Some(warning) = without_turn {
        context.warn(&warning);
    }
    caveats.finish(context);
    Ok(exit)
}

/// Warns of results that rest on a damaged file or on missing card facts.
#[derive(Default)]
pub(super) struct Caveats {
    named: usize,
    without_facts: usize,
}

impl Caveats {
    pub fn add(&mut self, context: &Context, file: &str, coverage: Coverage) {
        (self.named, self.without_facts) = (self.named + coverage.named, self.without_facts + coverage.without_facts);
        if coverage.faults > 0 {
            context.warn(&format!(
                "{file} is damaged in {}, so these results may be off; `manalint check` shows where",
                counted(coverage.faults, "place")
            ));
        } else if coverage.is_incomplete {
            context.warn(&format!(
                "the program that wrote {file} leaves some events out, so these results may be off; `manalint check` says which"
            ));
        }
    }

    pub fn finish(&self, context: &Context) {
        if self.without_facts > 0 {
            let (lacking, named) = (self.without_facts, self.named);
            context.warn(&format!("{lacking} of the {named} cards seen have no rules text or types here; `manalint cards update` or --cards FILE gives the rest"));
        }
    }
}
