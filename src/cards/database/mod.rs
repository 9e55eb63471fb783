//! Card facts by name or Arena id, from a downloaded card list or from our own stored form of one.

mod catalog;
#[cfg(feature = "download")]
mod download;
mod error;
mod import;
mod location;
mod rows;
mod stored;
#[cfg(test)]
mod tests;

use std::fs::File;
use std::io::{self, BufRead, BufReader, Read, Write};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use error::Cause;
pub use error::DatabaseError;
use stored::Stored;

use crate::replay::CardText;

/// A read-only set of cards. Clones share their memory.
#[derive(Debug, Clone, Default)]
pub struct CardDatabase(Arc<Stored>);

impl CardDatabase {
    /// Reads a stored database, Scryfall's cards or MTGJSON's atomic cards, telling them apart by content.
    pub fn open(path: &Path) -> Result<Self, DatabaseError> {
        let read = || {
            let file = File::open(path)?;
            let size = file.metadata()?.len();
            Self::read(BufReader::new(file), size)
        };
        read().map_err(|cause| DatabaseError::new(path.display(), cause))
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
        self.0.by_key(&catalog::key(name))
    }

    pub fn by_arena_id(&self, id: u32) -> Option<CardText> {
        self.0.by_arena_id(id)
    }

    /// The names of the real cards, which tokens are not, in alphabetical order.
    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.0.names()
    }

    /// How many names there are.
    pub fn len(&self) -> usize {
        self.0.len()
    }

    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Replaces the file in one step, so that a failure leaves the old one whole. Creates its folder.
    pub fn save(&self, path: &Path) -> Result<(), DatabaseError> {
        let write = || {
            let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
            std::fs::create_dir_all(folder)?;
            // Made with `File` so that it gets a plain file's permissions, not a temporary file's.
            let mut file = tempfile::Builder::new().make_in(folder, |path| File::create_new(path))?;
            file.write_all(self.0.bytes())?;
            file.as_file().sync_all()?;
            file.persist(path).map(drop).map_err(io::Error::from)
        };
        write().map_err(|error| DatabaseError::new(path.display(), Cause::Write(error)))
    }

    fn read(mut input: impl BufRead, size_hint: u64) -> Result<Self, Cause> {
        let mut bytes = Vec::new();
        input.by_ref().take(stored::MAGIC.len() as u64).read_to_end(&mut bytes)?;
        if bytes == stored::MAGIC {
            // Only a shortcut: reading grows the buffer anyway.
            _ = bytes.try_reserve_exact(usize::try_from(size_hint).unwrap_or(0));
            input.read_to_end(&mut bytes)?;
        } else {
            bytes = stored::encode(&import::read_cards(&bytes, input)?.finish())?;
        }
        Ok(Self(Arc::new(Stored::new(bytes)?)))
    }
}
