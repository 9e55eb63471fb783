//! `manalint formations detect`.

use std::rc::Rc;

use serde::de::IgnoredAny;

use super::warnings::{checked_detector, tell_of_deck};
use crate::board::{Board, Coverage};
use crate::cli::caveats::Caveats;
use crate::cli::inputs::InputArgs;
use crate::cli::tables::TableOutput;
use crate::cli::{Context, Error, Exit, TableFormat};
use crate::formation::{Detector, Scope, Survey};
use crate::formats::TextDecklist;
use crate::load::{DeckRemarks, Failure, Game, GameFile, Loader, TypedBoard, TypedSide};
use crate::pack::PackError;
use crate::render::formations::{detection_rows, report};
use crate::render::rows::Row;
use crate::session::Worker;

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum At {
    /// After each turn's last event
    Turns,
    /// Only the final state
    End,
    /// What each player's deck can assemble
    Decks,
}

#[derive(clap::Args)]
pub(in crate::cli) struct Args {
    #[command(flatten)]
    pub inputs: InputArgs,
    /// Where in a game to look
    #[arg(long, default_value = "turns")]
    at: At,
    /// Show this one formation, and say why it does not match
    #[arg(long, value_name = "ID")]
    why: Option<String>,
    /// Show the formations that are at least this complete, from 0 to 1 [default: complete, or nearly]
    #[arg(long, value_name = "SHARE", value_parser = share, conflicts_with = "why")]
    min_completeness: Option<f64>,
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
    #[command(flatten)]
    typed: Typed,
}

#[derive(clap::Args)]
#[command(next_help_heading = "A typed board, instead of a file")]
#[group(conflicts_with = "paths")]
struct Typed {
    /// Your battlefield, as in "Viscera Seer, Blood Artist, 3x Zombie token, 2 Swamp (tapped)"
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
    /// The opponent's life
    #[arg(long, value_name = "N", default_value = "20", value_parser = clap::value_parser!(i64).range(1..))]
    opponent_life: i64,
}

fn share(text: &str) -> Result<f64, &'static str> {
    match text.parse() {
        Ok(share) if (0.0..=1.0).contains(&share) => Ok(share),
        _ => Err("it must be a number from 0 to 1"),
    }
}

impl Typed {
    /// None if no card was typed.
    fn board(&self) -> Option<TypedBoard<'_>> {
        if self.board.is_empty() && self.hand.is_empty() && self.graveyard.is_empty() {
            return None;
        }
        Some(TypedBoard {
            you: TypedSide {
                battlefield: &self.board,
                hand: &self.hand,
                graveyard: &self.graveyard,
                life: self.life,
                unseen_in_hand: 0,
            },
            opponent: TypedSide { life: self.opponent_life, ..TypedSide::default() },
        })
    }
}

struct Detected {
    file: String,
    coverage: Coverage,
    text: String,
    rows: Vec<Row>,
    remarks: DeckRemarks,
}

pub(super) fn run(args: &Args, context: &Context) -> Result<Exit, Error> {
    let loader = context.session.worker().loader;
    let detector = checked_detector(context)?;
    let mut output = TableOutput::new(args.format, context);
    let mut caveats = Caveats::default();
    let mut print = |found: Detected| {
        output.add(&found.rows, &found.text)?;
        tell_of_deck(&found.file, &found.remarks, context);
        caveats.add(context, &found.file, found.coverage);
        Ok(())
    };
    let exit = if let Some(typed) = args.typed.board() {
        let typed = typed.set_up(&loader)?;
        let scope = args.scope(&detector, &typed.game)?;
        let board = Board::of_table(&typed.game, typed.table, None);
        let survey = Survey::of_board(&detector, &board, TypedBoard::YOU, scope)?;
        print(args.present("<board>", survey, context))?;
        Exit::Fine
    } else if args.inputs.paths.is_empty() {
        return Err(Error::plain("name a replay, a decklist or a folder, or type a board with --board"));
    } else {
        let work = |worker: &Worker, detector: &Detector, _: &_, file: Rc<GameFile>| {
            args.detect(detector, &worker.loader, &file, context)
        };
        let mut sources = args.inputs.sources(context, None)?;
        sources.takes_decks = true;
        context.each_game(sources, |worker| worker.detector(), work, print)?
    };
    output.finish()?;
    caveats.finish(context);
    Ok(exit)
}

impl Args {
    /// `--why` may also name a combo of a deck in the file.
    fn scope(&self, detector: &Detector, game: &Game) -> Result<Scope<'_>, PackError> {
        let Some(id) = &self.why else { return Ok(self.min_completeness.map_or(Scope::Near, Scope::From)) };
        let mut combos = game.replay.players.iter().flat_map(|player| &player.deck).flat_map(|deck| &deck.combos);
        if !combos.any(|combo| combo.id == *id) {
            detector.catalog().position(id)?;
        }
        Ok(Scope::Only(id))
    }

    fn detect(
        &self,
        detector: &Detector,
        loader: &Loader,
        file: &Rc<GameFile>,
        context: &Context,
    ) -> Result<Detected, Failure> {
        let replay = &file.replay;
        if replay.players.is_empty() {
            return self.detect(detector, loader, &as_decklist(file, loader)?, context);
        }
        let scope = self.scope(detector, file)?;
        let remarks = DeckRemarks::of(file)?;
        let players = match &self.player {
            Some(player) => vec![file.player(player)?],
            None => replay.player_ids().collect(),
        };
        let is_decklist = replay.events.is_empty()
            && replay.objects.is_empty()
            && replay.players.iter().any(|player| player.deck.is_some());
        let mut survey = if is_decklist || self.at == At::Decks {
            Survey::of_decks(detector, file, &players, scope)?
        } else if file.format.evaluated_as() == Some("mtg") {
            let view = file.viewer(self.view.as_deref())?;
            Survey::of_game(detector, file, &players, view, scope, self.at == At::Turns)?
        } else {
            return Err(Failure::Unusable(format!("a {} file has no Magic board to look at", file.format.id())));
        };
        if !file.format.is_game() {
            // The facts of a deck's reader are tallies and remarks, and no damage.
            survey.coverage.faults = file.facts.len();
        }
        Ok(Detected { remarks, ..self.present(&file.name, survey, context) })
    }

    fn present(&self, name: &str, mut survey: Survey, context: &Context) -> Detected {
        if self.turn.is_some() {
            survey.sightings.retain(|sighting| sighting.turn == self.turn);
        }
        let mut text = String::new();
        let mut rows = Vec::new();
        if self.format.rows().is_some() {
            rows = detection_rows(name, &survey.sightings);
        } else {
            text = report(name, &survey.sightings, self.why.is_some(), context.terminal);
        }
        Detected { file: name.to_owned(), coverage: survey.coverage, text, rows, remarks: DeckRemarks::default() }
    }
}

/// Here, text that no notation claims can only be meant as a deck.
fn as_decklist(file: &GameFile, loader: &Loader) -> Result<Rc<GameFile>, Failure> {
    let text = file.document.text();
    if text.trim_start().starts_with('{') || serde_json::from_str::<IgnoredAny>(text).is_ok() {
        return Err(Failure::Unusable("no player can be read from it; `manalint check` says more".to_owned()));
    }
    let is_known_otherwise = file.foreign() && file.facts.first().is_some_and(|fact| !fact.name.is_empty());
    if is_known_otherwise {
        file.require_notation()?;
    }
    let deck = loader.load_text(&file.name, text.to_owned(), file.encoding, Some(&TextDecklist))?;
    match DeckRemarks::of(&deck) {
        Ok(_) => Ok(deck),
        Err(why) => Err(Failure::Unusable(format!("it is neither a replay nor a usable decklist: {why}"))),
    }
}
