//! One module for each notation. Each lowers a document to the core's [`Replay`].

pub mod arena;
mod decklist;
pub mod facts;
pub mod hearthbreaker;
mod map_field;
pub mod mtg;
mod optcg;
pub mod pcgn;
mod schema;
mod text;

use std::sync::Arc;

use serde_json::{Map, Value};

pub use decklist::TextDecklist;
pub use mtg::{Dialect, Normalization, Versions};
pub use schema::{Schema, SchemaFault};

use crate::cards::CardDatabase;
use crate::replay::{CardText, FactKind, Replay};
use crate::source::{Document, Json, Limits, SourceError};
use crate::table::GameDefinition;

/// Every notation, in the order in which they are tried on a file. A decklist comes before a replay, since either may
/// have a `card_index`.
pub static FORMATS: &[&dyn Format] = &[
    &decklist::Decklist,
    &mtg::MtgReplay,
    &optcg::MatchLog,
    &optcg::StateSchema,
    &hearthbreaker::Complete,
    &hearthbreaker::Compact,
    &pcgn::Pcgn::Json,
    &pcgn::Pcgn::Sheet,
    &TextDecklist,
];

/// The notation assumed of a named file that none claims.
pub static DEFAULT_FORMAT: &dyn Format = &mtg::MtgReplay;

pub trait Format: Sync {
    /// Its name in `--input-format` and under `schemas/`.
    fn id(&self) -> &'static str;

    /// Its folder under `rules/lint/`, and its definition under `rules/games/`.
    fn family(&self) -> &'static str;

    /// The game whose formulas evaluate it, if any can.
    fn evaluated_as(&self) -> Option<&'static str> {
        None
    }

    /// False for what only goes with games, such as a deck.
    fn is_game(&self) -> bool {
        true
    }

    /// Whether its writer finds an event by its line, and not by its number.
    fn is_read_by_line(&self) -> bool {
        false
    }

    /// The kinds of fact that its reader notes.
    fn fact_kinds(&self) -> &'static [FactKind] {
        &[]
    }

    /// Endings that mark its files in a folder, besides `json`.
    fn extensions(&self) -> &'static [&'static str] {
        &[]
    }

    /// For a notation that is not JSON: whether a text is in it.
    fn claims_text(&self, _text: &str) -> bool {
        false
    }

    /// Likewise for a file that nobody named, where other programs' files must never be taken for ours.
    fn surely_claims_text(&self, text: &str) -> bool {
        self.claims_text(text)
    }

    /// Whether a JSON document is in this notation, however broken.
    fn claims(&self, root: Json) -> bool;

    fn parse(&self, text: String, limits: &Limits) -> Result<Document, SourceError> {
        Document::parse(text, limits)
    }

    /// For a game whose definition is not written in the core's own shape.
    fn definition_shape(&self) -> Option<DefinitionShape> {
        None
    }

    /// The whole log of an example, if its `events` are not written as those of `mtg-replay` are.
    fn example_log(&self, _fixture: &Value, _short: &[Map<String, Value>]) -> Option<Vec<Value>> {
        None
    }

    /// Values that failed the schema read as absent here.
    fn lower(&self, document: &Document, context: &Context) -> Result<Replay, SourceError>;
}

impl std::fmt::Debug for dyn Format {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(self.id())
    }
}

/// How to tell and read a publisher's own definition of a game.
pub struct DefinitionShape {
    /// Whether a file under `rules/games/` is one, whatever it is named.
    pub claims: fn(&Value) -> bool,
    pub read: fn(&Value) -> Result<GameDefinition, SchemaFault>,
}

/// What a reader gets besides the document.
pub struct Context<'a> {
    pub game: Arc<GameDefinition>,
    pub limits: &'a Limits,
    /// For a document that was in a dialect.
    pub normalization: Option<&'a Normalization>,
    pub versions: Option<&'a Versions>,
    /// Whether a spell stays in play once it resolves.
    pub is_permanent: &'a dyn Fn(&CardText) -> bool,
    /// Opens the card database, which takes time.
    pub database: &'a dyn Fn() -> &'a CardDatabase,
}

/// Every kind of fact, under a heading that says which files can give it.
pub fn fact_groups() -> Vec<(&'static str, &'static [FactKind])> {
    let mut groups = vec![("Any file", facts::KINDS), ("Any game", crate::replay::facts::KINDS)];
    for format in FORMATS {
        let kinds = format.fact_kinds();
        // Two notations of one game may share a reader.
        let is_listed = groups.iter().any(|(_, listed)| ids(listed).eq(ids(kinds)));
        if !kinds.is_empty() && !is_listed {
            groups.push((format.id(), kinds));
        }
    }
    groups
}

/// The ids of all the kinds of fact that a file in this notation can give.
pub fn fact_ids(format: &dyn Format) -> impl Iterator<Item = &'static str> + use<> {
    ids(facts::KINDS).chain(ids(format.fact_kinds())).chain(ids(crate::replay::facts::KINDS))
}

fn ids(kinds: &'static [FactKind]) -> impl Iterator<Item = &'static str> {
    kinds.iter().map(|kind| kind.id)
}

pub fn format_named(id: &str) -> Option<&'static dyn Format> {
    FORMATS.iter().copied().find(|format| format.id() == id)
}
