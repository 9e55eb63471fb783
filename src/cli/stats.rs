//! `manalint stats`.

use std::io::Write;
use std::path::Path;
use std::rc::Rc;
use std::sync::atomic::{AtomicBool, Ordering};

use super::caveats::Caveats;
use super::formations::tell_of_deck;
use super::inputs::InputArgs;
use super::{Context, Error, Exit, TableFormat};
use crate::input::{Distinct, Source};
use crate::load::{Failure, GameFile, Identity};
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
struct Named {
    name: String,
    is_found: AtomicBool,
}

/// What the options say about players.
struct Choices {
    decks: Vec<(Named, Decklist)>,
    archetypes: Vec<(Option<Named>, String)>,
    only: Option<Named>,
    is_one_file: bool,
}

pub(super) fn run(args: &Args, context: &Context) -> Result<Exit, Error> {
    let catalog = context.statistics()?;
    context.checked_profiles()?;
    let sources = args.inputs.sources(context, None)?;
    let has_folder = args.inputs.paths.iter().any(|path| path.is_dir());
    let choices = Choices::new(args, context, catalog, !has_folder && sources.count() == Some(1))?;
    let is_pretty = args.format.rows().is_none();
    let may_be_alone = !has_folder && args.inputs.paths.len() == 1;
    let work = |worker: &Worker, (): &(), _: &Source, file: Rc<GameFile>| {
        let identity = Identity::of(&file);
        let game = choices.calculate(worker.calculator()?, file, is_pretty && (args.each || may_be_alone))?;
        let rows = game.players.iter().filter(|_| !is_pretty).map(|player| row(&game, player)).collect::<Vec<Row>>();
        Ok((identity, game, rows))
    };
    let mut writer = args.format.rows().map(|format| RowWriter::new(format, context.stdout()));
    let mut sums = Totals::new(catalog.clone());
    let mut caveats = Caveats::default();
    let mut distinct = Distinct::default();
    let mut first = None;
    let mut count = |game: GameStats| {
        sums.add(&game);
        let is_alone = is_pretty && !args.each && may_be_alone && sums.games == 1;
        first = is_alone.then_some(game);
    };
    let prepare = |worker: &Worker| worker.calculator().map(drop);
    let exit = context.each_game(sources, prepare, work, |(identity, game, rows)| {
        if game.players.is_empty() {
            return Ok(());
        }
        if distinct.earlier(&identity).is_none() {
            caveats.add(context, &game.file, game.coverage);
            if let Some(writer) = &mut writer {
                for row in &rows {
                    writer.write(row)?;
                }
                writer.flush()?;
            } else if args.each {
                writeln!(std::io::stdout(), "{}", card(&game, context.terminal))?;
            }
        }
        if let Some(game) = distinct.add(&game.file.clone(), identity, game) {
            count(game);
        }
        Ok(())
    })?;
    let (unfinished, repeats) = distinct.finish();
    for game in unfinished {
        count(game);
    }
    if let Some(warning) = repeats.warning() {
        context.warn(&warning);
    }
    match (writer, &first) {
        (Some(writer), _) => writer.finish_with("totals", &TotalsJson(&sums))?,
        (None, Some(game)) => write!(std::io::stdout(), "{}", card(game, context.terminal))?,
        (None, None) if sums.games > 0 => write!(std::io::stdout(), "{}", totals(&sums, args.top, context.terminal))?,
        (None, None) => {}
    }
    if first.is_none() {
        for lack in lacks(&sums) {
            context.warn(&lack);
        }
    }
    caveats.finish(context);
    match choices.never_found() {
        Some(name) if exit == Exit::Fine => Err(Error::plain(format!("no game has a player `{name}`"))),
        _ => Ok(exit),
    }
}

impl Named {
    fn new(name: &str) -> Self {
        Self { name: name.to_owned(), is_found: AtomicBool::new(false) }
    }
}

impl Choices {
    fn new(args: &Args, context: &Context, catalog: &Catalog, is_one_file: bool) -> Result<Self, PackError> {
        let loader = context.session.worker().loader;
        let deck = |option: &String| {
            let (player, path) = option.split_once('=').ok_or_else(|| {
                PackError::new(format!("`--deck {option}` does not say whose deck it is"))
                    .help(format!("write it as --deck P1={option}"))
            })?;
            let list = Decklist::open(Path::new(path), &loader)
                .map_err(|failure| PackError::new(format!("cannot read the deck {path}: {failure}")))?;
            tell_of_deck(path, &list.remarks, context);
            Ok((Named::new(player), list))
        };
        let archetype = |option: &String| {
            let (player, name) = option.rsplit_once('=').map_or((None, &**option), |(who, name)| (Some(who), name));
            let known = catalog.archetypes();
            match known.iter().find(|known| known.eq_ignore_ascii_case(name)) {
                Some(name) => Ok((player.map(Named::new), (*name).to_owned())),
                None => Err(PackError::unknown("archetype", name, known.iter().copied())),
            }
        };
        Ok(Self {
            decks: args.decks.iter().map(deck).collect::<Result<_, PackError>>()?,
            archetypes: args.archetypes.iter().map(archetype).collect::<Result<_, _>>()?,
            only: args.player.as_deref().map(Named::new),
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
            match named.as_ref().map(|named| self.find(named, &file)).transpose()? {
                Some(None) => {}
                player => options.archetypes.push((player.flatten(), archetype.clone())),
            }
        }
        let mut game = calculator.game(&file, &options)?;
        if let Some(only) = &self.only {
            let id = self.find(only, &file)?.map(|player| &*file.replay.player(player).id);
            game.players.retain(|player| Some(player.id.as_str()) == id);
        }
        Ok(game)
    }

    fn find(&self, named: &Named, file: &GameFile) -> Result<Option<PlayerId>, Failure> {
        let found = file.player(&named.name).inspect(|_| named.is_found.store(true, Ordering::Relaxed));
        if self.is_one_file && !file.replay.players.is_empty() { found.map(Some) } else { Ok(found.ok()) }
    }

    fn never_found(&self) -> Option<&str> {
        let archetypes = self.archetypes.iter().filter_map(|(named, _)| named.as_ref());
        let mut all = self.decks.iter().map(|(named, _)| named).chain(archetypes).chain(&self.only);
        all.find(|named| !named.is_found.load(Ordering::Relaxed)).map(|named| named.name.as_str())
    }
}
