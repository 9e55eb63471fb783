//! Hearthbreaker's two forms. The compact one is parsed into the tree of the complete one, so one reader serves both.

mod compact;
mod directive;
mod facts;
mod fields;
mod header;
mod moves;
#[cfg(test)]
mod tests;
mod write;

pub use write::{compact_form, complete_form};

use super::{Context, Format};
use crate::replay::{Fact, FactKind, PlayerInfo, Replay, ReplayBuilder};
use crate::source::{Document, Json, Limits, SourceError};

const FAMILY: &str = "hearthbreaker";

pub struct Complete;
pub struct Compact;

impl Format for Complete {
    fn id(&self) -> &'static str {
        "hsreplay"
    }

    fn family(&self) -> &'static str {
        FAMILY
    }

    fn fact_kinds(&self) -> &'static [FactKind] {
        facts::KINDS
    }

    fn extensions(&self) -> &'static [&'static str] {
        &["hsreplay"]
    }

    fn claims(&self, root: Json) -> bool {
        let first_name = root.follow("/moves/0/name").and_then(Json::as_str);
        root.follow("/header/decks").is_some()
            || first_name == Some("start")
            || (root.get("moves").is_some() && root.follow("/header/keep").is_some())
    }

    fn lower(&self, document: &Document, context: &Context) -> Result<Replay, SourceError> {
        lower(document.root(), context, Vec::new())
    }
}

impl Format for Compact {
    fn id(&self) -> &'static str {
        "rep"
    }

    fn family(&self) -> &'static str {
        FAMILY
    }

    fn fact_kinds(&self) -> &'static [FactKind] {
        facts::KINDS
    }

    fn extensions(&self) -> &'static [&'static str] {
        &["rep"]
    }

    fn claims_text(&self, text: &str) -> bool {
        directive::opens_a_replay(text)
    }

    fn claims(&self, _root: Json) -> bool {
        false
    }

    fn parse(&self, text: String, limits: &Limits) -> Result<Document, SourceError> {
        let (document, _) = compact::parse(&text, limits)?;
        Ok(document)
    }

    fn lower(&self, document: &Document, context: &Context) -> Result<Replay, SourceError> {
        // A tree has no room for the lines that could not be read, so they are found again.
        let (_, slips) = compact::parse(document.text(), context.limits)?;
        lower(document.root(), context, slips)
    }
}

/// The seats are in order of play, as character references are.
fn lower(root: Json, context: &Context, slips: Vec<Fact>) -> Result<Replay, SourceError> {
    SourceError::check("events", root.get("moves").map_or(0, Json::len), context.limits.events)?;
    let seats = fields::PLAYERS.map(|id| PlayerInfo { id: id.into(), ..PlayerInfo::default() });
    let mut builder = ReplayBuilder::new(context.game.clone(), seats.into(), context.limits.findings);
    let is_damaged = !slips.is_empty();
    for slip in slips {
        builder.note(slip);
    }
    let decks = header::read(root, &mut builder, is_damaged);
    moves::read(root, &decks, &mut builder);
    Ok(builder.finish())
}
