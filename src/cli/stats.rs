//! `manalint stats`.

use std::io::{self, BufWriter, StdoutLock, Write};
use std::path::Path;
use std::rc::Rc;
use std::sync::atomic::{AtomicBool, Ordering};

use super::caveats::Caveats;
use super::formations::tell_of_deck;
use super::inputs::InputArgs;
use super::{Context, Error, Exit, TableFormat};
use crate::input::{Distinct, Source};
use crate::load::{Failure, GameFile, Identity, Loader};
use crate::pack::PackError;
use crate::render::rows::{Row, RowWriter};
use crate::render::stats::{TotalsJson, card, lacks, row, totals};
use crate::session::Worker;
use crate::stats::{Calculator, Catalog, Decklist, GameStats, Options, Totals};
use crate::table::PlayerId;

#[derive(clap::Args)]
pub(super) struct Args {
    #[command(flatten)]
    pub inputs: InputArgs,
    /// A player's decklist: an export as text, CSV or XML, or a Commander decklist in JSON (repeatable)
    #[arg(long = "deck", value_name = "PLAYER=FILE")]
    decks: Vec<String>,
    /// What to rate the effective turn as: aggro, tempo, midrange or control [default: midrange] (repeatable)
    #[arg(long = "archetype", value_name = "[PLAYER=]NAME")]
    archetypes: Vec<String>,
    /// Give only this player's statistics, by id or name
    #[arg(long)]
    player: Option<String>,
    /// Print each game's card before the totals
    #[arg(long)]
    each: bool,
    /// How many decks, players and outliers the printed totals show
    #[arg(long, value_name = "N", default_value = "12")]
    top: usize,
    /// How to print the statistics
    #[arg(long, default_value = "pretty")]
    format: TableFormat,
}

/// A player named on the command line. Among several games, they need not be in each.
struct NamedPlayer {
    name: String,
    is_found: AtomicBool,
}

/// What the options say about players.
struct Choices {
    decks: Vec<(NamedPlayer, Decklist)>,
    archetypes: Vec<(Option<NamedPlayer>, String)>,
    only: Option<NamedPlayer>,
    is_one_file: bool,
}

pub(super) fn run(args: &Args, context: &Context) -> Result<Exit, Error> {
    let catalog = context.statistics()?;
    context.checked_profiles()?;
    let sources = args.inputs.sources(context, None)?;
    let has_folder = args.inputs.paths.iter().any(|path| path.is_dir());
    let choices = Choices::new(args, context, catalog, !has_folder && sources.count() == Some(1))?;
    let is_pretty = args.format.rows().is_none();
    let may_show_one_card = is_pretty && !args.each && !has_folder && args.inputs.paths.len() == 1;
    let with_text = may_show_one_card || (is_pretty && args.each);
    let prepare = |worker: &Worker| worker.calculator().map(drop);
    let work = |worker: &Worker, (): &(), _: &Source, file: Rc<GameFile>| {
        let identity = Identity::of(&file);
        let game = choices.calculate(worker.calculator()?, file, with_text)?;
        let mut rows = Vec::new();
        if !is_pretty {
            rows.extend(game.players.iter().map(|player| row(&game, player)));
        }
        Ok(Calculated { identity, game, rows })
    };
    let mut printer = Printer {
        args,
        context,
        writer: args.format.rows().map(|format| RowWriter::new(format, context.stdout())),
        totals: Totals::new(catalog.clone()),
        caveats: Caveats::default(),
        distinct: Distinct::default(),
        may_show_one_card,
        only_game: None,
    };
    let exit = context.each_game(sources, prepare, work, |calculated| Ok(printer.add(calculated)?))?;
    printer.finish()?;
    match choices.never_found() {
        Some(name) if exit == Exit::Fine => Err(Error::plain(format!("no game has a player `{name}`"))),
        _ => Ok(exit),
    }
}

struct Calculated {
    identity: Identity,
    game: GameStats,
    rows: Vec<Row>,
}

/// Prints each game as it comes, and the totals at the end.
struct Printer<'a> {
    args: &'a Args,
    context: &'a Context,
    writer: Option<RowWriter<BufWriter<StdoutLock<'static>>>>,
    totals: Totals,
    caveats: Caveats,
    distinct: Distinct<GameStats>,
    /// If there turns out to be just one game, its card takes the place of the totals.
    may_show_one_card: bool,
    only_game: Option<GameStats>,
}

impl Printer<'_> {
    fn add(&mut self, Calculated { identity, game, rows }: Calculated) -> io::Result<()> {
        if game.players.is_empty() {
            return Ok(());
        }
        if self.distinct.earlier(&identity).is_none() {
            self.caveats.add(self.context, &game.file, game.coverage);
            if let Some(writer) = &mut self.writer {
                for row in &rows {
                    writer.write(row)?;
                }
                writer.flush()?;
            } else if self.args.each {
                writeln!(io::stdout(), "{}", card(&game, self.context.terminal))?;
            }
        }
        if let Some(game) = self.distinct.add(&game.file.clone(), identity, game) {
            self.count(game);
        }
        Ok(())
    }

    fn count(&mut self, game: GameStats) {
        self.totals.add(&game);
        self.only_game = if self.may_show_one_card && self.totals.games == 1 { Some(game) } else { None };
    }

    fn finish(mut self) -> io::Result<()> {
        let context = self.context;
        let (unfinished, repeats) = std::mem::take(&mut self.distinct).finish();
        for game in unfinished {
            self.count(game);
        }
        if let Some(warning) = repeats.warning() {
            context.warn(&warning);
        }
        if let Some(writer) = self.writer {
            writer.finish_with("totals", &TotalsJson(&self.totals))?;
        } else if let Some(game) = &self.only_game {
            write!(io::stdout(), "{}", card(game, context.terminal))?;
        } else if self.totals.games > 0 {
            write!(io::stdout(), "{}", totals(&self.totals, self.args.top, context.terminal))?;
        }
        // A card says for itself what it lacks.
        if self.only_game.is_none() {
            for lack in lacks(&self.totals) {
                context.warn(&lack);
            }
        }
        self.caveats.finish(context);
        Ok(())
    }
}

/// `PLAYER=FILE`.
fn read_deck(option: &str, loader: &Loader, context: &Context) -> Result<(NamedPlayer, Decklist), PackError> {
    let Some((player, path)) = option.split_once('=') else {
        let error = PackError::new(format!("`--deck {option}` does not say whose deck it is"));
        return Err(error.help(format!("write it as --deck P1={option}")));
    };
    let list = Decklist::open(Path::new(path), loader)
        .map_err(|failure| PackError::new(format!("cannot read the deck {path}: {failure}")))?;
    tell_of_deck(path, &list.remarks, context);
    Ok((NamedPlayer::new(player), list))
}

/// `[PLAYER=]NAME`.
fn read_archetype(option: &str, catalog: &Catalog) -> Result<(Option<NamedPlayer>, String), PackError> {
    let (player, name) = match option.rsplit_once('=') {
        Some((player, name)) => (Some(NamedPlayer::new(player)), name),
        None => (None, option),
    };
    let known = catalog.archetypes();
    match known.iter().find(|known| known.eq_ignore_ascii_case(name)) {
        Some(&name) => Ok((player, name.to_owned())),
        None => Err(PackError::unknown("archetype", name, known.iter().copied())),
    }
}

impl NamedPlayer {
    fn new(name: &str) -> Self {
        Self { name: name.to_owned(), is_found: AtomicBool::new(false) }
    }
}

impl Choices {
    fn new(args: &Args, context: &Context, catalog: &Catalog, is_one_file: bool) -> Result<Self, PackError> {
        let loader = context.session.worker().loader;
        let decks = args.decks.iter().map(|option| read_deck(option, &loader, context));
        let archetypes = args.archetypes.iter().map(|option| read_archetype(option, catalog));
        Ok(Self {
            decks: decks.collect::<Result<_, _>>()?,
            archetypes: archetypes.collect::<Result<_, _>>()?,
            only: args.player.as_deref().map(NamedPlayer::new),
            is_one_file,
        })
    }

    fn calculate(
        &self,
        calculator: &Calculator,
        mut file: Rc<GameFile>,
        with_text: bool,
    ) -> Result<GameStats, Failure> {
        for (named, list) in &self.decks {
            if let Some(player) = self.find(named, &file)? {
                let shared = || Failure::Unusable("its deck cannot be replaced while it is in use".to_owned());
                let game = Rc::get_mut(&mut file).and_then(|file| Rc::get_mut(&mut file.game));
                list.give_to(game.ok_or_else(shared)?, player);
            }
        }
        let mut options = Options { with_text, ..Options::default() };
        for (named, archetype) in &self.archetypes {
            let Some(named) = named else {
                options.archetypes.push((None, archetype.clone()));
                continue;
            };
            if let Some(player) = self.find(named, &file)? {
                options.archetypes.push((Some(player), archetype.clone()));
            }
        }
        let mut game = calculator.game(&file, &options)?;
        if let Some(only) = &self.only {
            let id = self.find(only, &file)?.map(|player| &*file.replay.player(player).id);
            game.players.retain(|player| Some(player.id.as_str()) == id);
        }
        Ok(game)
    }

    /// A player who is not in the game is an error only if there is no other game for them to be in.
    fn find(&self, named: &NamedPlayer, file: &GameFile) -> Result<Option<PlayerId>, Failure> {
        match file.player(&named.name) {
            Ok(player) => {
                named.is_found.store(true, Ordering::Relaxed);
                Ok(Some(player))
            }
            Err(failure) if self.is_one_file && !file.replay.players.is_empty() => Err(failure),
            Err(_) => Ok(None),
        }
    }

    fn never_found(&self) -> Option<&str> {
        let archetypes = self.archetypes.iter().filter_map(|(named, _)| named.as_ref());
        let mut all = self.decks.iter().map(|(named, _)| named).chain(archetypes).chain(&self.only);
        all.find(|named| !named.is_found.load(Ordering::Relaxed)).map(|named| named.name.as_str())
    }
}
