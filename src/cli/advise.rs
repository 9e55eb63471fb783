//! `manalint advise`.

use std::rc::Rc;

use super::inputs::InputArgs;
use super::tables::TableOutput;
use super::{Context, Error, Exit, TableFormat};
use crate::input::Source;
use crate::judge::{Advice, Point};
use crate::load::{Failure, GameFile, TypedBoard, TypedSide};
use crate::render::advice::{rows, text};
use crate::session::Worker;

#[derive(clap::Args)]
pub(super) struct Args {
    #[command(flatten)]
    pub inputs: InputArgs,
    /// Advise from this turn's first main phase [default: from where the log ends]
    #[arg(long, value_name = "N", conflicts_with = "event")]
    turn: Option<u32>,
    /// Advise from the state just before this event
    #[arg(long, value_name = "N")]
    event: Option<i64>,
    /// How many lines to give
    #[arg(long, value_name = "N", default_value = "3", value_parser = clap::value_parser!(u8).range(1..=20))]
    lines: u8,
    /// How to print the lines
    #[arg(long, default_value = "pretty")]
    format: TableFormat,
    #[command(flatten)]
    typed: Typed,
}

#[derive(clap::Args)]
#[command(next_help_heading = "A typed board, in your first main phase, instead of a file")]
#[group(conflicts_with_all = ["paths", "turn", "event"])]
struct Typed {
    /// Your battlefield, as in "Serra Angel, 3x Plains, 2 Swamp (tapped)"
    #[arg(long, alias = "battlefield", value_name = "CARDS")]
    board: Vec<String>,
    /// Your hand
    #[arg(long, value_name = "CARDS")]
    hand: Vec<String>,
    /// Your graveyard
    #[arg(long, value_name = "CARDS")]
    graveyard: Vec<String>,
    /// Your life
    #[arg(long, value_name = "N", default_value = "20", value_parser = clap::value_parser!(i64).range(1..))]
    life: i64,
    /// The opponent's battlefield
    #[arg(long, alias = "opponent", value_name = "CARDS")]
    opponent_board: Vec<String>,
    /// How many cards the opponent holds
    #[arg(long, value_name = "N", default_value = "0")]
    opponent_hand: u8,
    /// The opponent's life
    #[arg(long, value_name = "N", default_value = "20", value_parser = clap::value_parser!(i64).range(1..))]
    opponent_life: i64,
}

impl Typed {
    /// None if no card of the player's was typed.
    fn board(&self) -> Option<TypedBoard<'_>> {
        if self.board.is_empty() && self.hand.is_empty() && self.graveyard.is_empty() {
            return None;
        }
        let opponent = TypedSide {
            battlefield: &self.opponent_board,
            unseen_in_hand: self.opponent_hand.into(),
            life: self.opponent_life,
            ..TypedSide::default()
        };
        let you = TypedSide {
            battlefield: &self.board,
            hand: &self.hand,
            graveyard: &self.graveyard,
            life: self.life,
            unseen_in_hand: 0,
        };
        Some(TypedBoard { you, opponent })
    }
}

pub(super) fn run(args: &Args, context: &Context) -> Result<Exit, Error> {
    let mut output = TableOutput::new(args.format, context);
    let mut print = |(file, advice): (String, Advice)| {
        output.add(&rows(&file, &advice), &text(&file, &advice, context.terminal))?;
        for caveat in &advice.caveats {
            context.warn(&format!("{file}: {caveat}"));
        }
        Ok(())
    };
    let count = usize::from(args.lines);
    let exit = if let Some(typed) = args.typed.board() {
        let advice = context.session.worker().advise_on_board(&typed, count)?;
        print(("<board>".to_owned(), advice))?;
        Exit::Fine
    } else if args.inputs.names_nothing() {
        return Err(Error::plain("name a game, or type a board with --board"));
    } else {
        let point = args.event.map(Point::Event).or(args.turn.map(Point::Turn)).unwrap_or(Point::End);
        let work = |worker: &Worker, (): &(), _: &Source, file: Rc<GameFile>| {
            Ok::<_, Failure>((file.name.clone(), worker.advise(&file, point, count)?))
        };
        let sources = args.inputs.sources(context, None)?;
        context.each_game(sources, |worker| worker.evaluator().map(drop), work, print)?
    };
    output.finish()?;
    Ok(exit)
}
