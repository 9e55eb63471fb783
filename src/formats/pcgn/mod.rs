//! Portable Card Game Notation, as JSON or as a handwritten sheet.
//!
//! A sheet is parsed into the JSON's tree, so one reader serves both. The header is read first, then each move is
//! parsed into a phrase, and last `play` follows the phrases on a table to work out which copy of a card each means.

mod card_list;
mod deck_tag;
pub mod facts;
mod header;
mod names;
mod phrase;
mod play;
mod players;
mod recognise;
mod settings;
mod sheet;
mod short_form;
mod spelling;
mod survey;
mod written_move;

pub use phrase::{NOT_IN_NAMES, OUTSIDE, UNSEEN};
pub use players::player_number;
pub use settings::Settings;
pub use sheet::has_comments;
pub use written_move::ability_number;

use self::names::Names;
use self::written_move::WrittenMove;
use super::{Context, Format};
use crate::replay::{FactKind, Replay, ReplayBuilder};
use crate::source::{Document, Json, Limits, SourceError};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Pcgn {
    Json,
    Sheet,
}

impl Format for Pcgn {
    fn id(&self) -> &'static str {
        match self {
            Self::Json => "pcgn",
            Self::Sheet => "pcgn-sheet",
        }
    }

    fn family(&self) -> &'static str {
        "pcgn"
    }

    fn evaluated_as(&self) -> Option<&'static str> {
        Some("mtg")
    }

    fn is_read_by_line(&self) -> bool {
        *self == Self::Sheet
    }

    fn fact_kinds(&self) -> &'static [FactKind] {
        facts::KINDS
    }

    fn extensions(&self) -> &'static [&'static str] {
        &["pcgn"]
    }

    fn claims_text(&self, text: &str) -> bool {
        *self == Self::Sheet && recognise::opens_a_sheet(text)
    }

    fn claims(&self, root: Json) -> bool {
        *self == Self::Json && recognise::is_pcgn_json(root)
    }

    fn parse(&self, text: String, limits: &Limits) -> Result<Document, SourceError> {
        match self {
            Self::Json => Document::parse(text, limits),
            Self::Sheet => sheet::parse(text, limits),
        }
    }

    fn lower(&self, document: &Document, context: &Context) -> Result<Replay, SourceError> {
        let root = document.root();
        let settings = Settings::of(&context.game)?;
        let entries: Vec<Json> = root.get("game").into_iter().flat_map(Json::items).collect();
        SourceError::check("events", entries.len(), context.limits.events)?;

        let seats = players::seats(root, &entries);
        let mut builder = ReplayBuilder::new(context.game.clone(), seats, context.limits.findings);
        builder.replay.info.is_handwritten = true;
        builder.replay.info.lacks_ids = true;
        let mut names = Names::new((context.database)(), &settings, *self, &mut builder);
        let header = header::read(root, *self, &settings, &mut names, &mut builder);
        let moves: Vec<_> = entries.iter().map(|&entry| WrittenMove::read(entry, *self, &mut builder)).collect();
        play::Reader::new(builder, names, &settings, *self, &moves, header).read_all(context.limits)
    }
}
