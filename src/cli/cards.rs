//! `manalint cards`.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::context::GlobalArgs;
use super::{Context, Error, Exit, TableFormat, say};
use crate::cards::{Card, CardDatabase, DatabaseError, TagId, TagSet, Tagged, Tagger, fold_name};
use crate::pack::PackError;
use crate::render::cards::{card_row, card_text, tags_row, tags_text};
use crate::render::rows::{Row, RowWriter};
use crate::render::snippet::draw_error;
use crate::render::terminal::{counted, safe};
use crate::source::did_you_mean;

#[derive(clap::Subcommand)]
pub(super) enum Command {
    /// Download Scryfall's cards and 17Lands' Arena ids, and store them for every command to use
    Update,
    /// Store the cards of a Scryfall or MTGJSON file, or add 17Lands' Arena ids, for every command to use
    Import {
        /// Scryfall cards (an array or JSON Lines), MTGJSON atomic cards or 17Lands' cards.csv, gzipped or not
        file: PathBuf,
    },
    /// Show a card's facts and tags
    Show {
        /// The card's name, or the name of one face
        #[arg(required = true, value_name = "NAME")]
        names: Vec<String>,
        /// How to print the card
        #[arg(long, default_value = "pretty")]
        format: TableFormat,
    },
    /// List the tags of cards
    Tags {
        /// The cards [default: every card]
        #[arg(value_name = "NAME")]
        names: Vec<String>,
        /// List only cards with this tag (repeatable)
        #[arg(long = "tag", value_name = "TAG")]
        required: Vec<String>,
        /// Show each tag's amount and the words that earned it
        #[arg(long)]
        explain: bool,
        /// How to print the rows
        #[arg(long, default_value = "pretty")]
        format: TableFormat,
    },
}

impl From<DatabaseError> for Error {
    fn from(error: DatabaseError) -> Self {
        Self::plain(error.to_string())
    }
}

pub(super) fn run(command: &Command, global: GlobalArgs) -> Result<Exit, Error> {
    match command {
        Command::Update => update(&stored_path()?),
        Command::Import { file } => import(file, &stored_path()?),
        Command::Show { names, format } => show(names, *format, &Context::new(global, None)?),
        Command::Tags { names, required, explain, format } => {
            list_tags(names, required, *explain, *format, &Context::new(global, None)?)
        }
    }
}

fn stored_path() -> Result<PathBuf, Error> {
    let homeless = || Error::plain("there is no home folder to keep the cards in; set MANALINT_DATA_DIR to a folder");
    CardDatabase::default_path().ok_or_else(homeless)
}

fn import(file: &Path, path: &Path) -> Result<Exit, Error> {
    let stored = store(&CardDatabase::open(file)?, path)?;
    describe(&stored, path);
    Ok(Exit::Fine)
}

/// Gives all that is now stored.
fn store(newer: &CardDatabase, path: &Path) -> Result<CardDatabase, Error> {
    let older = match CardDatabase::open(path) {
        Ok(older) => older,
        Err(_) if !path.exists() => CardDatabase::empty(),
        // New cards are the cure for a database that cannot be read, but a table is not.
        Err(error) if !newer.has_card_list() => return Err(error.into()),
        Err(_) => {
            say("warning: the stored database cannot be read, so it is replaced whole, with any Arena ids added to it");
            CardDatabase::empty()
        }
    };
    let updated = older.updated_with(newer)?;
    updated.save(path)?;
    Ok(updated)
}

fn describe(stored: &CardDatabase, path: &Path) {
    say(format_args!("stored {} in {}", counted(stored.len(), "card"), safe(&path.to_string_lossy())));
    if stored.table_ids() > 0 {
        let ids = counted(stored.table_ids(), "Arena id");
        say(format_args!("with {ids} from 17Lands' table; its tokens are left out, since a log describes them"));
    }
    if stored.table_only_cards() > 0 {
        let cards = counted(stored.table_only_cards(), "card");
        say(format_args!("only the table knows {cards}: it gives names and types, but no cost or rules text"));
    }
}

/// The cards are stored before the table is asked for, so nothing that befalls the table can lose them.
#[cfg(feature = "download")]
fn update(path: &Path) -> Result<Exit, Error> {
    let mut stored = store(&download()?, path)?;
    let url = CardDatabase::table_url();
    say(format_args!("downloading Arena ids from {}", safe(&url)));
    match CardDatabase::download_table(&url) {
        Ok(table) => stored = store(&table, path)?,
        Err(error) => say(format_args!(
            "warning: {}; Arena logs may show new cards by number until `manalint cards import cards.csv` adds \
             17Lands' table",
            safe(&error.to_string())
        )),
    }
    describe(&stored, path);
    Ok(Exit::Fine)
}

#[cfg(feature = "download")]
fn download() -> Result<CardDatabase, Error> {
    use crate::render::progress::Progress;

    let url = CardDatabase::download_url();
    say(format_args!("downloading cards from {}", safe(&url)));
    let megabytes = |bytes: u64| usize::try_from(bytes / 1_000_000).unwrap_or(usize::MAX);
    let mut bar = None;
    let mut shown = 0;
    let downloaded = CardDatabase::download(&url, &mut |progress| {
        let received = megabytes(progress.received);
        let bar = bar.get_or_insert_with(|| Progress::new("MB", progress.total.map(megabytes)));
        bar.advance(received - shown);
        shown = received;
    });
    downloaded.map_err(|error| Error::plain(format!("{error}; the stored cards are unchanged")))
}

#[cfg(not(feature = "download"))]
fn update(_: &Path) -> Result<Exit, Error> {
    Err(Error::plain("this manalint was built without the `download` feature; use `manalint cards import FILE`"))
}

fn show(names: &[String], format: TableFormat, context: &Context) -> Result<Exit, Error> {
    let database = database(context)?;
    let tags = context.setup.pack.tags();
    let (names, exit) = known_names(names, database, context);
    let tagged = Tagger { database, tags, required: &[], explain: true }.run(&names, 1);
    let cards = names
        .iter()
        .filter_map(|name| database.by_name(name))
        .map(|text| Card::new(text, Arc::clone(tags)).with_grammar(context.setup.pack.grammar().clone()));
    let cards: Vec<_> = cards.zip(&tagged).collect();
    let text = |(card, tagged): &(Card, &Tagged)| card_text(card, tagged, tags, context.terminal);
    print(&cards, format, context, |(card, tagged)| card_row(card, tagged, tags), text)?;
    Ok(exit)
}

fn list_tags(
    names: &[String],
    required: &[String],
    explain: bool,
    format: TableFormat,
    context: &Context,
) -> Result<Exit, Error> {
    let database = database(context)?;
    let tags = context.setup.pack.tags();
    let required = &required.iter().map(|name| tag_named(name, tags)).collect::<Result<Vec<_>, _>>()?;
    let (names, exit) =
        if names.is_empty() { (database.names().collect(), Exit::Fine) } else { known_names(names, database, context) };
    let cards = Tagger { database, tags, required, explain }.run(&names, context.threads());
    print(&cards, format, context, |card| tags_row(card, tags), |card| tags_text(card, tags, context.terminal))?;
    let blank = cards.iter().filter(|card| !card.has_text).count();
    if blank > 0 {
        context.warn(&format!(
            "the rules text of {} is unknown, so tags may be missing; `manalint cards update` gets it",
            counted(blank, "card")
        ));
    }
    Ok(exit)
}

fn database(context: &Context) -> Result<&CardDatabase, Error> {
    let database = context.setup.database();
    if database.is_empty() {
        let cure = "run `manalint cards update` or `manalint cards import FILE`, or give --cards FILE";
        return Err(Error::plain(format!("no cards are known; {cure}")));
    }
    Ok(database)
}

fn tag_named(name: &str, tags: &TagSet) -> Result<TagId, PackError> {
    tags.id(name).ok_or_else(|| PackError::unknown("tag", name, tags.ids().map(|tag| tags.name(tag))))
}

/// Reports each name that the database lacks. Words that were meant as one name are taken as one.
fn known_names<'a>(names: &'a [String], database: &'a CardDatabase, context: &Context) -> (Vec<&'a str>, Exit) {
    let (known, missing): (Vec<_>, Vec<_>) =
        names.iter().map(String::as_str).partition(|name| database.by_name(name).is_some());
    if missing.is_empty() {
        return (known, Exit::Fine);
    }
    if let Some(card) = database.by_name(&names.join(" "))
        && let Some(whole) = database.names().find(|name| *name == card.name)
    {
        return (vec![whole], Exit::Fine);
    }
    let folded: Vec<_> = database.names().map(fold_name).collect();
    for name in missing {
        let nearest = nearest_name(&fold_name(name), &folded).and_then(|nearest| database.by_name(nearest));
        let help = nearest.map(|card| format!("did you mean `{}`?", card.name));
        let error = PackError::new(format!("there is no card `{name}`")).help(help);
        say(draw_error(&error, context.global.terminal_for(&std::io::stderr())).trim_end());
    }
    (known, Exit::Incomplete)
}

/// A name that starts as the wanted one does, or else one that is spelt much like it. All are folded.
fn nearest_name<'a>(wanted: &str, names: &'a [String]) -> Option<&'a str> {
    if !wanted.is_empty()
        && let Some(longer) = names.iter().find(|name| name.starts_with(wanted))
    {
        return Some(longer);
    }
    did_you_mean(wanted, names.iter().map(String::as_str))
}

fn print<T>(
    items: &[T],
    format: TableFormat,
    context: &Context,
    row: impl Fn(&T) -> Row,
    text: impl Fn(&T) -> String,
) -> std::io::Result<()> {
    let mut out = context.stdout();
    if let Some(format) = format.rows() {
        return RowWriter::new(format, out).write_all(items.iter().map(row));
    }
    for item in items {
        out.write_all(text(item).as_bytes())?;
    }
    out.flush()
}
