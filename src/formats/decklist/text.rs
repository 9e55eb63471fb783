//! A decklist that is not JSON. It is parsed into the tree of the JSON one, so the same rules check both.

use serde_json::Value;

use super::export::{self, Board, Export, RemarkKind, merged};
use super::{FACTS, FAMILY, tally};
use crate::cards::CardDatabase;
use crate::formats::{Context, Format};
use crate::replay::{Deck, Fact, PlayerInfo, Replay, ReplayBuilder};
use crate::source::{Document, DocumentBuilder, Json, Limits, SourceError, did_you_mean};

/// Each section of the tree, and the boards in it. The first two are the deck.
const SECTIONS: [(&str, &[Board]); 5] = [
    ("commander", &[Board::Commander]),
    ("main", &[Board::Main]),
    ("sideboard", &[Board::Sideboard, Board::Companion]),
    ("maybeboard", &[Board::Maybeboard]),
    ("extras", &[Board::Tokens, Board::Extras]),
];

/// Each suggestion reads every name in the database.
const MOST_SUGGESTIONS: usize = 10;

pub struct TextDecklist;

impl Format for TextDecklist {
    fn id(&self) -> &'static str {
        "decklist-text"
    }

    fn family(&self) -> &'static str {
        FAMILY
    }

    fn is_game(&self) -> bool {
        false
    }

    fn facts(&self) -> &'static [&'static str] {
        FACTS
    }

    fn extensions(&self) -> &'static [&'static str] {
        &["dck", "dek", "cod"]
    }

    fn claims_text(&self, text: &str) -> bool {
        export::resembles_a_deck(text)
    }

    fn surely_claims_text(&self, text: &str) -> bool {
        export::surely_opens_a_deck(text)
    }

    fn claims(&self, _: Json) -> bool {
        false
    }

    fn parse(&self, text: String, limits: &Limits) -> Result<Document, SourceError> {
        let lines = text.matches('\n').count().max(text.matches('\r').count());
        SourceError::check("objects", lines.max(text.matches('<').count()), limits.objects)?;
        let export = Export::read(&text);
        Ok(tree(&export, text))
    }

    fn lower(&self, document: &Document, context: &Context) -> Result<Replay, SourceError> {
        let root = document.root();
        let deck_name = root.follow("/meta/deck_name").and_then(Json::as_str).map(str::to_owned);
        let owner = PlayerInfo { id: "P1".into(), deck_name, ..PlayerInfo::default() };
        let mut builder = ReplayBuilder::new(context.game.clone(), vec![owner], context.limits.findings);
        let [commanders, main] = ["commander", "main"].map(|section| {
            let cards = merged(entries(root, section).filter_map(name_and_copies));
            cards.into_iter().map(|(name, copies)| (builder.card(name), copies)).collect::<Vec<_>>()
        });
        let has_commander = !commanders.is_empty();
        builder.replay.players[0].deck = Some(Deck { commanders, main, ..Deck::default() });

        for remark in entries(root, "remarks") {
            if let Some(kind) = ["unreadable_line", "guess"].into_iter().find(|kind| remark.text("kind") == Some(kind))
            {
                builder.note(Fact::new(kind, remark.place()).named(remark.text("text").unwrap_or_default()));
            }
        }
        // An unreadable line may hold any number of cards.
        let is_complete = builder.replay.facts.iter().all(|fact| fact.kind != "unreadable_line");
        if has_commander {
            if is_complete {
                tally::note_size(&mut builder, root);
            }
            tally::note_cards(&mut builder, root);
        }
        note_unknown_names(&mut builder, root, (context.database)());
        Ok(builder.finish())
    }
}

fn tree(export: &Export, text: String) -> Document {
    let whole = 0..text.len();
    let mut tree = DocumentBuilder::new(text);
    tree.begin_object("", whole);
    tree.begin_object("meta", 0..0);
    if let Some(name) = &export.name {
        tree.value("deck_name", &name.as_str().into(), 0..0);
    }
    tree.end();
    for (section, boards) in SECTIONS {
        let entries: Vec<_> = export.entries.iter().filter(|entry| boards.contains(&entry.board)).collect();
        // A list with no commander is no Commander deck that lacks one.
        if entries.is_empty() && section == "commander" {
            continue;
        }
        tree.begin_array(section, entries.first().map(|first| first.span).unwrap_or_default());
        for entry in entries {
            tree.begin_object("", entry.span);
            tree.value("quantity", &entry.copies.into(), entry.copies_span);
            tree.value("name", &entry.name.as_str().into(), entry.name_span);
            tree.value("guessed", &Value::Bool(entry.is_guessed), entry.span);
            tree.end();
        }
        tree.end();
    }
    tree.begin_array("remarks", 0..0);
    for remark in &export.remarks {
        let kind = match remark.kind {
            RemarkKind::Unreadable => "unreadable_line",
            RemarkKind::GuessedHeading | RemarkKind::GuessedBoard => "guess",
            RemarkKind::OtherLanguage => "other_language",
        };
        tree.value("", &serde_json::json!({"kind": kind, "text": remark.text}), remark.span);
    }
    tree.finish()
}

fn entries<'a>(root: Json<'a>, section: &str) -> impl Iterator<Item = Json<'a>> + use<'a> {
    root.get(section).into_iter().flat_map(Json::items)
}

fn name_and_copies(entry: Json<'_>) -> Option<(&str, u32)> {
    Some((entry.text("name")?, u32::try_from(entry.int("quantity")?).ok()?))
}

/// A list in another language has one fault, and not one for each name.
fn note_unknown_names(builder: &mut ReplayBuilder, root: Json, database: &CardDatabase) {
    let sections = ["commander", "main", "sideboard"].into_iter().flat_map(|section| entries(root, section));
    let names: Vec<(Json, &str)> = sections.filter_map(|entry| entry.get("name").zip(entry.text("name"))).collect();
    let unknown: Vec<_> = names.iter().filter(|(_, name)| database.by_name(name).is_none()).collect();
    let translated = entries(root, "remarks").find(|remark| remark.text("kind") == Some("other_language"));
    if let Some(remark) = translated
        && unknown.len() * 2 > names.len()
    {
        return builder
            .note(Fact::new("other_language", remark.place()).named(remark.text("text").unwrap_or_default()));
    }
    // 17Lands' table alone has only Arena's cards.
    if !database.has_card_list() {
        return;
    }
    for (index, (written, name)) in unknown.into_iter().enumerate() {
        let nearest = if index < MOST_SUGGESTIONS { did_you_mean(name, database.names()) } else { None };
        builder.note(Fact::new("unknown_name", written.place()).named(*name).options(nearest));
    }
}
