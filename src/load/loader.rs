//! One worker's reader.
//!
//! A file goes through these steps, in this order: decode, parse, tell the notation, rewrite a dialect as plain
//! notation, validate, and lower. A replay that the program made itself enters as a document, at validation.

use std::rc::Rc;
use std::sync::Arc;

use serde_json::Value;

use super::{CardLibrary, Failure, Game, GameFile, Setup, foreign};
use crate::formats::facts::{DamagedArchive, HouseSchemaError};
use crate::formats::mtg::tree;
use crate::formats::{Context, DEFAULT_FORMAT, FORMATS, Format, Normalization};
use crate::pack::PackError;
use crate::replay::{CardText, Fact, ReplayBuilder};
use crate::source::{Document, Encoding, SourceError, decode};

/// It remembers what it learns of each card from file to file.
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
                let fact = DamagedArchive { name: why }.at(document.root().place());
                self.unreadable(name, document, Encoding::default(), fact)
            }
            Err(error) => Err(error.into()),
        }
    }

    /// With no `format`, the content tells.
    pub fn load_text(
        &self,
        name: &str,
        text: String,
        encoding: Encoding,
        format: Option<&'static dyn Format>,
    ) -> Result<Rc<GameFile>, Failure> {
        let Setup { pack, limits, dialect, .. } = &**self.setup();
        let format = format.or_else(|| FORMATS.iter().copied().find(|format| format.claims_text(&text)));
        let mut document = format.unwrap_or(DEFAULT_FORMAT).parse(text, limits)?;
        let format = format.or_else(|| FORMATS.iter().copied().find(|format| format.claims(document.root())));
        if format.is_none()
            && let Some(foreign) = foreign::describe(&document, pack)?
        {
            let fact = foreign.at(document.root().place());
            return self.unreadable(name, document, encoding, fact);
        }
        let format = format.unwrap_or(DEFAULT_FORMAT);
        let mut normalization = None;
        if is_whole_replay(format, &document)
            && let Some(dialect) = pack.dialect_of(document.root(), dialect)?
        {
            let mut value = document.root().to_value();
            tree::make_numbers_whole(&mut value);
            normalization = Some(dialect.normalize(&mut value, &*pack.game(format)?));
            document = document.rewritten(&value);
        }
        self.lower(name, format, document, encoding, normalization)
    }

    /// Reads a replay that the program made itself, and which is therefore in no dialect. It has no text to point at.
    pub fn load_value(&self, name: &str, value: &Value) -> Result<Rc<GameFile>, Failure> {
        self.load_document(name, Document::of_value(value, &self.setup().limits)?)
    }

    /// Likewise, for one that is a document already.
    pub fn load_document(&self, name: &str, document: Document) -> Result<Rc<GameFile>, Failure> {
        self.lower(name, DEFAULT_FORMAT, document, Encoding::default(), None)
    }

    /// A file with no game in it, and the one fact that says why.
    fn unreadable(
        &self,
        name: &str,
        document: Document,
        encoding: Encoding,
        why: Fact,
    ) -> Result<Rc<GameFile>, Failure> {
        let replay = ReplayBuilder::new(self.setup().pack.game(DEFAULT_FORMAT)?, Vec::new(), 0).finish();
        let game = Game::new(replay, self.library.clone());
        Ok(Rc::new(GameFile::new(name, DEFAULT_FORMAT, document, encoding, vec![why], game)))
    }

    fn lower(
        &self,
        name: &str,
        format: &'static dyn Format,
        mut document: Document,
        encoding: Encoding,
        normalization: Option<Normalization>,
    ) -> Result<Rc<GameFile>, Failure> {
        let Setup { pack, limits, .. } = &**self.setup();
        let context = Context {
            game: pack.game(format)?,
            limits,
            normalization: normalization.as_ref(),
            versions: if is_whole_replay(format, &document) { Some(pack.versions()?) } else { None },
            is_permanent: &|card| self.may_be_permanent(card),
            database: &|| self.setup().database(),
        };
        let mut facts: Vec<Fact> = document.faults().iter().map(Fact::from).collect();
        if document.is_whole() {
            facts.extend(self.validate(format, &mut document)?);
        }
        let mut replay = format.lower(&document, &context)?;
        if let Some(normalization) = &normalization {
            normalization.note_quirks(&mut replay, &mut facts, document.root());
        }
        let game = Game::new(replay, self.library.clone());
        let mut file = GameFile::new(name, format, document, encoding, facts, game);
        file.normalization = normalization;
        Ok(Rc::new(file))
    }

    fn may_be_permanent(&self, text: &CardText) -> bool {
        let card = self.library.card(text);
        !card.has_types() || self.library.tags().id("permanent").is_some_and(|tag| card.has(tag))
    }

    /// What fails the notation's own schema is then withheld from the reader and the rules.
    fn validate(&self, format: &dyn Format, document: &mut Document) -> Result<Vec<Fact>, PackError> {
        let schemas = self.setup().pack.schemas(format)?;
        let most = usize::try_from(self.setup().limits.findings).unwrap_or(usize::MAX).saturating_add(1);
        let own = match &schemas.own {
            Some(schema) => schema.violations(document, most),
            None => Vec::new(),
        };
        let mut house_facts = Vec::new();
        for schema in &schemas.house {
            for violation in schema.violations(document, most) {
                let fails_own_schema = own.binary_search_by_key(&violation.place, |own| own.place).is_ok();
                if !fails_own_schema || violation.is_missing_key() {
                    house_facts.push(HouseSchemaError::from(violation.error).at(violation.place));
                }
            }
        }
        let mut facts = Vec::new();
        for violation in own {
            if !violation.is_missing_key() {
                document.withhold(violation.place);
            }
            facts.push(violation.error.at(violation.place));
        }
        facts.extend(house_facts);
        Ok(facts)
    }
}

/// Only MTG Replay Notation has dialects and versions, and a part of a file shows neither for sure.
fn is_whole_replay(format: &dyn Format, document: &Document) -> bool {
    format.id() == DEFAULT_FORMAT.id() && document.is_whole()
}
