//! Card facts by name or Arena id, from a downloaded card list or from our own stored form of one.

mod card_list;
#[cfg(feature = "download")]
mod download;
mod error;
mod id_table;
mod import;
mod location;
#[cfg(feature = "download")]
mod proxy;
mod rows;
mod stored;
#[cfg(test)]
mod tests;

use std::fs::File;
use std::io::{self, BufRead, BufReader, Read};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use error::Cause;
pub use error::DatabaseError;
use import::List;
use stored::Stored;

use crate::replay::CardText;

/// A read-only set of cards. Clones share their memory.
#[derive(Debug, Clone, Default)]
pub struct CardDatabase {
    cards: Arc<Stored>,
    /// 17Lands' table of Arena ids. It is kept apart so that new cards do not replace it, and it lists only the names
    /// that `cards` lacks.
    table: Arc<Stored>,
}

impl CardDatabase {
    /// Reads a stored database, Scryfall's cards, MTGJSON's atomic cards or 17Lands' table, telling them by content.
    pub fn open(path: &Path) -> Result<Self, DatabaseError> {
        Self::read_file(path).map_err(|cause| DatabaseError::new(path.display(), cause))
    }

    /// Likewise, from memory.
    pub fn from_bytes(bytes: &[u8]) -> Result<Self, DatabaseError> {
        Self::read(bytes, bytes.len() as u64).map_err(|cause| DatabaseError::new("the cards given", cause))
    }

    /// Where `cards import` and `cards update` keep the database. The file need not exist.
    pub fn default_path() -> Option<PathBuf> {
        location::database_path(std::env::consts::OS, |name| std::env::var_os(name))
    }

    pub fn empty() -> Self {
        Self::default()
    }

    /// The whole card, front face first, even when `name` is that of another face.
    /// A token is found only if no real card has its name and all tokens of that name are alike.
    pub fn by_name(&self, name: &str) -> Option<CardText> {
        let key = card_list::key(name);
        if let Some(card) = self.by_key(&key) {
            return Some(card);
        }
        let (front, _) = key.split_once('/')?;
        // The table knows most cards of two faces by their first.
        self.by_key(&card_list::without_repeats(&key)).or_else(|| self.table.by_key(front))
    }

    fn by_key(&self, key: &str) -> Option<CardText> {
        match self.cards.by_key(key) {
            Some(card) if !is_token(&card) => Some(card),
            token => self.table.by_key(key).or(token),
        }
    }

    /// An id that only the table has finds its card by name.
    pub fn by_arena_id(&self, id: u32) -> Option<CardText> {
        if let Some(card) = self.cards.by_arena_id(id) {
            return Some(card);
        }
        let row = self.table.by_arena_id(id)?;
        Some(self.by_name(&row.name).unwrap_or(row))
    }

    /// The names of the real cards, which tokens are not, in alphabetical order. Those that only the table has come last.
    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.cards.names().chain(self.table.names())
    }

    /// How many names there are.
    pub fn len(&self) -> usize {
        self.cards.len() + self.table.len()
    }

    /// How many ids the table has.
    pub fn table_ids(&self) -> usize {
        self.table.arena_id_count()
    }

    /// How many cards only the table has, and so with no cost or rules text.
    pub fn table_only_cards(&self) -> usize {
        self.table.len()
    }

    /// Whether there is more than a table.
    pub fn has_card_list(&self) -> bool {
        self.cards.len() > 0 || self.cards.arena_id_count() > 0
    }

    /// What is to be stored when `newer` comes in: its cards replace these, and its table adds to this one.
    pub fn updated_with(&self, newer: &Self) -> Result<Self, DatabaseError> {
        let cards = if newer.has_card_list() { &newer.cards } else { &self.cards };
        let rows = self.table.arena_ids().chain(newer.table.arena_ids()).collect();
        Self::with_table(cards.clone(), rows).map_err(|cause| DatabaseError::new("the table of Arena ids", cause))
    }

    fn with_table(cards: Arc<Stored>, rows: id_table::Rows) -> Result<Self, Cause> {
        let mut contents = id_table::card_list(rows).finish();
        contents.listed.retain(|&index| {
            let known = cards.by_key(&card_list::key(&contents.cards[index].name));
            known.is_none_or(|card| is_token(&card))
        });
        Ok(Self { cards, table: Arc::new(Stored::new(stored::encode(&contents)?)?) })
    }

    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Replaces the file in one step, so that a failure leaves the old one whole. Creates its folder.
    pub fn save(&self, path: &Path) -> Result<(), DatabaseError> {
        self.write_file(path).map_err(|error| DatabaseError::new(path.display(), Cause::Write(error)))
    }

    fn write_file(&self, path: &Path) -> io::Result<()> {
        let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
        std::fs::create_dir_all(folder)?;
        // Made with `File` so that it gets a plain file's permissions, not a temporary file's.
        let mut file = tempfile::Builder::new().make_in(folder, |path| File::create_new(path))?;
        stored::write_layers(&self.cards, &self.table, &mut file)?;
        file.as_file().sync_all()?;
        file.persist(path)?;
        Ok(())
    }

    fn read_file(path: &Path) -> Result<Self, Cause> {
        let file = File::open(path)?;
        let size = file.metadata()?.len();
        Self::read(BufReader::new(file), size)
    }

    fn read(mut input: impl BufRead, size_hint: u64) -> Result<Self, Cause> {
        let mut bytes = Vec::new();
        input.by_ref().take(stored::MAGIC.len() as u64).read_to_end(&mut bytes)?;
        if bytes == stored::MAGIC {
            // Only a shortcut: reading grows the buffer anyway.
            _ = bytes.try_reserve_exact(usize::try_from(size_hint).unwrap_or(0));
            input.read_to_end(&mut bytes)?;
            let (cards, table) = stored::read_layers(bytes)?;
            return Ok(Self { cards: Arc::new(cards), table: Arc::new(table) });
        }
        match import::read_list(&bytes, input)? {
            List::Cards(list) => {
                let cards = Stored::new(stored::encode(&list.finish())?)?;
                Ok(Self { cards: Arc::new(cards), table: Arc::default() })
            }
            List::IdTable(rows) => Self::with_table(Arc::default(), rows),
        }
    }
}

fn is_token(card: &CardText) -> bool {
    card.type_line.as_deref().is_some_and(|line| line.starts_with("Token") || line.starts_with("Emblem"))
}
