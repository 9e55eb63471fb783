//! From bytes to a game that is ready to fold: tells the notation, runs its schemas, and lowers it.

mod deck_remarks;
mod foreign;
mod game;
mod game_file;
mod identity;
mod library;
mod sketch;
mod typed_board;

use std::fmt;
use std::io::Write;
use std::path::PathBuf;
use std::rc::Rc;
use std::sync::{Arc, OnceLock};

pub use deck_remarks::DeckRemarks;
#[cfg(test)]
pub use foreign::ForeignFormats;
pub use game::Game;
pub use game_file::GameFile;
pub use identity::Identity;
pub use library::CardLibrary;
pub use sketch::Sketch;
pub use typed_board::{TypedBoard, TypedSide};

use crate::cards::CardDatabase;
use crate::formats::{Context, DEFAULT_FORMAT, FORMATS, Format, slip_facts};
use crate::pack::{DialectChoice, Pack, PackError};
use crate::replay::{CardText, Fact, ReplayBuilder};
use crate::source::{Document, Encoding, Limits, SourceError, decode};

/// What all workers share.
pub struct Setup {
    pub pack: Pack,
    pub limits: Limits,
    /// Overrides telling notations apart by content.
    pub input_format: Option<&'static dyn Format>,
    pub dialect: DialectChoice,
    /// How many workers there may be.
    pub threads: usize,
    database: OnceLock<CardDatabase>,
    /// Opened only if a card needs it.
    stored_database: Option<PathBuf>,
}

impl Setup {
    /// With no `database`, the stored one fills in for missing cards, if there is one.
    pub fn new(pack: Pack, limits: Limits, database: Option<CardDatabase>) -> Self {
        let stored_database = CardDatabase::default_path().filter(|path| database.is_none() && path.is_file());
        Self {
            pack,
            limits,
            input_format: None,
            dialect: DialectChoice::Auto,
            threads: 1,
            database: database.map(OnceLock::from).unwrap_or_default(),
            stored_database,
        }
    }

    /// The notation to prepare for, before any file has been read.
    pub fn likely_format(&self) -> &'static dyn Format {
        self.input_format.unwrap_or(DEFAULT_FORMAT)
    }

    /// Whether there are any cards to look up. Asking does not open them.
    pub fn has_database(&self) -> bool {
        self.stored_database.is_some() || !self.database().is_empty()
    }

    pub fn database(&self) -> &CardDatabase {
        self.database.get_or_init(|| {
            let opened = self.stored_database.as_deref().map(CardDatabase::open);
            let warn =
                |error: &_| drop(writeln!(std::io::stderr(), "warning: going on without the card database: {error}"));
            opened.and_then(|opened| opened.inspect_err(warn).ok()).unwrap_or_else(CardDatabase::empty)
        })
    }
}

/// Why a job could not be done on one input.
#[derive(Debug)]
pub enum Failure {
    Source(SourceError),
    /// The input is of no use for this job.
    Unusable(String),
    /// A mistake in a pack.
    Pack(PackError),
}

impl From<SourceError> for Failure {
    fn from(error: SourceError) -> Self {
        Self::Source(error)
    }
}

impl From<PackError> for Failure {
    fn from(error: PackError) -> Self {
        Self::Pack(error)
    }
}

impl fmt::Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Source(error) => error.fmt(f),
            Self::Unusable(why) => f.write_str(why),
            Self::Pack(error) => error.fmt(f),
        }
    }
}

impl std::error::Error for Failure {}

/// One worker's reader. It remembers what it learns of each card from file to file.
#[derive(Clone)]
pub struct Loader {
    pub library: Rc<CardLibrary>,
}

impl Loader {
    pub fn new(setup: Arc<Setup>) -> Self {
        Self { library: Rc::new(CardLibrary::new(setup)) }
    }

    pub fn setup(&self) -> &Arc<Setup> {
        &self.library.setup
    }

    /// A file that no notation claims is read as the default one, and marked [`foreign`](GameFile::foreign).
    pub fn load(&self, name: &str, bytes: Vec<u8>) -> Result<Rc<GameFile>, Failure> {
        match decode(bytes, &self.setup().limits) {
            Ok((text, encoding)) => self.load_text(name, text, encoding, self.setup().input_format),
            Err(SourceError::Damaged(why)) => {
                let document = Document::parse(String::new(), &self.setup().limits)?;
                let fact = Fact::new("damaged_archive", document.root().place()).named(why);
                self.assemble(name, DEFAULT_FORMAT, document, Encoding::default(), Some(fact), &DialectChoice::None)
            }
            Err(error) => Err(error.into()),
        }
    }

    /// Reads a document that the program made itself.
    pub fn load_value(&self, name: &str, value: &serde_json::Value) -> Result<Rc<GameFile>, Failure> {
        self.load_plain(name, format!("{value:#}"))
    }

    /// Reads a replay that the program wrote itself, and which is therefore in no dialect.
    pub fn load_plain(&self, name: &str, text: String) -> Result<Rc<GameFile>, Failure> {
        let document = Document::parse(text, &self.setup().limits)?;
        self.assemble(name, DEFAULT_FORMAT, document, Encoding::default(), None, &DialectChoice::None)
    }

    pub fn load_text(
        &self,
        name: &str,
        text: String,
        encoding: Encoding,
        format: Option<&'static dyn Format>,
    ) -> Result<Rc<GameFile>, Failure> {
        let Setup { pack, limits, dialect, .. } = &**self.setup();
        let format = format.or_else(|| FORMATS.iter().copied().find(|format| format.claims_text(&text)));
        let document = format.unwrap_or(DEFAULT_FORMAT).parse(text, limits)?;
        let format = format.or_else(|| FORMATS.iter().copied().find(|format| format.claims(document.root())));
        let foreign = if format.is_none() { foreign::describe(&document, pack)? } else { None };
        self.assemble(name, format.unwrap_or(DEFAULT_FORMAT), document, encoding, foreign, dialect)
    }

    /// `fatal` says why the document is not to be read.
    fn assemble(
        &self,
        name: &str,
        format: &'static dyn Format,
        mut document: Document,
        encoding: Encoding,
        fatal: Option<Fact>,
        dialect: &DialectChoice,
    ) -> Result<Rc<GameFile>, Failure> {
        let Setup { pack, limits, .. } = &**self.setup();
        let (game, mut reading) = (pack.game(format)?, None);
        let is_mtg_replay = format.id() == DEFAULT_FORMAT.id() && fatal.is_none() && document.is_whole();
        if is_mtg_replay && let Some(dialect) = pack.dialect_of(document.root(), dialect)? {
            let mut value = crate::formats::mtg::tree::copy_of(document.root());
            reading = Some(dialect.respell(&mut value, &game));
            document = document.respelled(&value);
        }
        let is_permanent = |text: &CardText| {
            let card = self.library.card(text);
            !card.has_types() || self.library.tags().id("permanent").is_some_and(|tag| card.has(tag))
        };
        let versions = is_mtg_replay.then(|| pack.versions()).transpose()?;
        let database = &|| self.setup().database();
        let context =
            Context { game, limits, reading: reading.as_ref(), versions, is_permanent: &is_permanent, database };
        let (facts, replay) = match fatal {
            Some(fact) => (vec![fact], ReplayBuilder::new(context.game, Vec::new(), 0).finish()),
            None => {
                let mut facts: Vec<Fact> = slip_facts(&document).collect();
                if document.is_whole() {
                    facts.extend(self.validate(format, &mut document)?);
                }
                let mut replay = format.lower(&document, &context)?;
                reading.iter().for_each(|reading| reading.annotate(&mut replay, &mut facts, document.root()));
                (facts, replay)
            }
        };
        Ok(Rc::new(GameFile::new(name, format, document, encoding, facts, Game::new(replay, self.library.clone()))))
    }

    /// What fails the notation's own schema is then withheld from the reader and the rules.
    fn validate(&self, format: &dyn Format, document: &mut Document) -> Result<Vec<Fact>, PackError> {
        let schemas = self.setup().pack.schemas(format)?;
        let most = usize::try_from(self.setup().limits.findings).unwrap_or(usize::MAX).saturating_add(1);
        let mut facts = schemas.own.as_ref().map(|schema| schema.faults(document, most)).unwrap_or_default();
        let own = facts.len();
        for (_, schema) in &schemas.house {
            let is_new = |fact: &Fact| {
                facts[..own].binary_search_by_key(&fact.place, |own| own.place).is_err() || fact.name == "required"
            };
            let house: Vec<_> = schema.faults(document, most).into_iter().filter(is_new).collect();
            facts.extend(house.into_iter().map(|fact| Fact { kind: "house_schema_error", ..fact }));
        }
        for fact in facts[..own].iter().filter(|fact| fact.name != "required") {
            document.withhold(fact.place);
        }
        Ok(facts)
    }
}
