//! What all workers share.

use std::io::Write;
use std::path::PathBuf;
use std::sync::OnceLock;

use crate::cards::CardDatabase;
use crate::formats::{DEFAULT_FORMAT, Format};
use crate::pack::{DialectChoice, Pack};
use crate::source::Limits;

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
        let mut setup = Self {
            pack,
            limits,
            input_format: None,
            dialect: DialectChoice::Auto,
            threads: 1,
            database: OnceLock::new(),
            stored_database: None,
        };
        match database {
            Some(database) => setup.database = OnceLock::from(database),
            None => setup.stored_database = CardDatabase::default_path().filter(|path| path.is_file()),
        }
        setup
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
        self.database.get_or_init(|| self.open_stored_database())
    }

    fn open_stored_database(&self) -> CardDatabase {
        let Some(path) = &self.stored_database else { return CardDatabase::empty() };
        match CardDatabase::open(path) {
            Ok(database) => database,
            Err(error) => {
                // A closed standard error is no reason to stop.
                let _ = writeln!(std::io::stderr(), "warning: going on without the card database: {error}");
                CardDatabase::empty()
            }
        }
    }
}
