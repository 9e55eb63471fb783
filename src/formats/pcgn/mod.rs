//! Portable Card Game Notation, as JSON or as a handwritten sheet. A sheet is parsed into the JSON's tree, so one
//! reader serves both. Moves name cards, not copies, so the reader works out which copy each one means.

mod entry;
mod header;
mod names;
mod phrase;
mod play;
mod settings;
mod sheet;
mod short_form;
mod survey;
mod table;

pub use entry::ability_number;
pub use phrase::{OUTSIDE, UNSEEN};
pub use settings::Settings;
pub use sheet::has_comments;

use self::entry::Entry;
use self::names::Names;
use super::{Context, Format};
use crate::replay::{Replay, ReplayBuilder};
use crate::source::{Document, Json, Limits, SourceError};

const FAMILY: &str = "pcgn";

const FACTS: &[&str] = &[
    "repeated_tag",
    "unreadable_result",
    "unreadable_deck",
    "deck_guess",
    "unreadable_move",
    "move_spelling",
    "unknown_player",
    "unknown_zone",
    "unknown_phase",
    "ability_number",
    "later_ability",
    "unknown_name",
    "misspelt_name",
    "ambiguous_name",
    "unlisted_card",
    "absent_card",
    "ability_elsewhere",
    "others_card",
    "tapped_card",
    "out_of_turn",
    "response",
    "missing_turn",
    "turn_number",
    "earlier_phase",
    "unowned_life",
];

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
        FAMILY
    }

    fn evaluated_as(&self) -> Option<&'static str> {
        Some("mtg")
    }

    fn facts(&self) -> &'static [&'static str] {
        FACTS
    }

    fn extensions(&self) -> &'static [&'static str] {
        &["pcgn"]
    }

    fn claims_text(&self, text: &str) -> bool {
        *self == Self::Sheet && sheet::opens_a_sheet(text)
    }

    fn claims(&self, root: Json) -> bool {
        let game = root.item(0).unwrap_or(root);
        let has = |pointer: &str| game.follow(pointer).is_some();
        let has_tag = ["/header/Event", "/header/Player1", "/header/Result"].into_iter().any(has);
        let is_phrase = |pointer| game.follow(pointer).and_then(Json::as_str).is_some_and(|text| text.contains('>'));
        let has_both_parts =
            game.get("header").is_some_and(Json::is_object) && game.get("game").is_some_and(Json::is_array);
        *self == Self::Json
            && (has_tag || has_both_parts || ["/game/0/move", "/game/0/event"].into_iter().any(is_phrase))
    }

    fn parse(&self, text: String, limits: &Limits) -> Result<Document, SourceError> {
        match self {
            Self::Json => Document::parse(text, limits),
            Self::Sheet => sheet::parse(text, limits),
        }
    }

    fn lower(&self, document: &Document, context: &Context) -> Result<Replay, SourceError> {
        let (root, settings) = (document.root(), Settings::of(&context.game)?);
        let moves = || root.get("game").into_iter().flat_map(Json::items);
        SourceError::check("events", moves().count(), context.limits.events)?;
        let seats = header::seats(root, moves());
        let mut builder = ReplayBuilder::new(context.game.clone(), seats, context.limits.findings);
        let mut names = Names::new((context.database)(), &settings, *self, &mut builder);
        let life = header::read(root, *self, &settings, &mut names, &mut builder);
        let entries: Vec<Entry> = moves().map(|json| Entry::read(json, *self, &mut builder)).collect();
        play::Reader::new(builder, names, &settings, *self, &entries, life).read_all(context.limits)
    }
}
