//! Decklists, as JSON or as programs export them. One is a game of one player, whose deck is known and who has done nothing.

mod deck;
mod export;
mod facts;
mod tally;
mod text;

pub use deck::read_deck;
pub use export::{Board, Export, RemarkKind, merged};
pub use text::TextDecklist;

use super::{Context, Format};
use crate::replay::{FactKind, PlayerInfo, Replay, ReplayBuilder};
use crate::source::{Document, Json, SourceError, did_you_mean};

const FAMILY: &str = "decklist";

pub struct Decklist;

impl Format for Decklist {
    fn id(&self) -> &'static str {
        "mtg-commander-decklist"
    }

    fn family(&self) -> &'static str {
        FAMILY
    }

    fn is_game(&self) -> bool {
        false
    }

    fn fact_kinds(&self) -> &'static [FactKind] {
        facts::KINDS
    }

    fn claims(&self, root: Json) -> bool {
        if root.text("format").is_some_and(|format| did_you_mean(format, [self.id()]).is_some()) {
            return true;
        }
        let has = |pointer| root.follow(pointer).is_some();
        has("/commander") && has("/main") && (has("/meta/deck_name") || has("/main/0/primary_mechanic"))
    }

    fn lower(&self, document: &Document, context: &Context) -> Result<Replay, SourceError> {
        let root = document.root();
        let entries = deck::SECTIONS.iter().filter_map(|section| root.get(section)).map(Json::len).sum();
        SourceError::check("objects", entries, context.limits.objects)?;
        let meta = |key| root.get("meta")?.text(key).map(str::to_owned);
        let owner =
            PlayerInfo { id: "P1".into(), name: meta("author"), deck_name: meta("deck_name"), ..PlayerInfo::default() };
        let mut builder = ReplayBuilder::new(context.game.clone(), vec![owner], context.limits.findings);
        super::mtg::read_card_index(&mut builder, root);
        let deck = read_deck(&mut builder, root);
        builder.replay.players[0].deck = Some(deck);
        builder.replay.info.id = meta("deck_id");
        builder.replay.info.game_type = meta("format");
        tally::note_size(&mut builder, root);
        tally::note_cards(&mut builder, root);
        tally::note_deck_rules(&mut builder, root);
        Ok(builder.finish())
    }
}
