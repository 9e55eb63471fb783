//! A decklist that is not JSON. It is parsed into the tree of the JSON one, so the same rules check both.

use serde_json::Value;

use super::export::{self, Board, Export, RemarkKind, merged};
use super::facts::{self, Guess, OtherLanguage, UnknownName, UnreadableLine};
use super::{FAMILY, tally};
use crate::cards::CardDatabase;
use crate::formats::{Context, Format};
use crate::replay::{Deck, FactKind, PlayerInfo, Replay, ReplayBuilder};
use crate::source::{Document, DocumentBuilder, Json, Limits, SourceError, did_you_mean};
use crate::table::CardId;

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

    fn fact_kinds(&self) -> &'static [FactKind] {
        facts::KINDS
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
        let commanders = read_section(&mut builder, root, "commander");
        let main = read_section(&mut builder, root, "main");
        let has_commander = !commanders.is_empty();
        builder.replay.players[0].deck = Some(Deck { commanders, main, ..Deck::default() });

        // An unreadable line may hold any number of cards.
        let mut is_complete = true;
        for remark in entries(root, "remarks") {
            match remark.text("kind") {
                Some(UnreadableLine::ID) => {
                    builder.note(UnreadableLine { name: text_of(remark) }.at(remark.place()));
                    is_complete = false;
                }
                Some(Guess::ID) => builder.note(Guess { name: text_of(remark) }.at(remark.place())),
                _ => {}
            }
        }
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
            RemarkKind::Unreadable => UnreadableLine::ID,
            RemarkKind::GuessedHeading | RemarkKind::GuessedBoard => Guess::ID,
            RemarkKind::OtherLanguage => OtherLanguage::ID,
        };
        tree.value("", &serde_json::json!({"kind": kind, "text": remark.text}), remark.span);
    }
    tree.finish()
}

fn entries<'a>(root: Json<'a>, section: &str) -> impl Iterator<Item = Json<'a>> + use<'a> {
    root.get(section).into_iter().flat_map(Json::items)
}

fn read_section(builder: &mut ReplayBuilder, root: Json, section: &str) -> Vec<(CardId, u32)> {
    let cards = merged(entries(root, section).filter_map(name_and_copies));
    cards.into_iter().map(|(name, copies)| (builder.card(name), copies)).collect()
}

fn name_and_copies(entry: Json<'_>) -> Option<(&str, u32)> {
    Some((entry.text("name")?, u32::try_from(entry.int("quantity")?).ok()?))
}

fn text_of(remark: Json) -> String {
    remark.text("text").unwrap_or_default().to_owned()
}

/// A list in another language has one fault, and not one for each name.
fn note_unknown_names(builder: &mut ReplayBuilder, root: Json, database: &CardDatabase) {
    let mut names = 0;
    let mut unknown = Vec::new();
    for entry in ["commander", "main", "sideboard"].into_iter().flat_map(|section| entries(root, section)) {
        let Some(written) = entry.get("name") else { continue };
        let Some(name) = written.as_str() else { continue };
        names += 1;
        if database.by_name(name).is_none() {
            unknown.push((name, written.place()));
        }
    }
    let translated = entries(root, "remarks").find(|remark| remark.text("kind") == Some(OtherLanguage::ID));
    if let Some(remark) = translated
        && unknown.len() * 2 > names
    {
        return builder.note(OtherLanguage { name: text_of(remark) }.at(remark.place()));
    }
    // 17Lands' table alone has only Arena's cards.
    if !database.has_card_list() {
        return;
    }
    for (index, (name, place)) in unknown.into_iter().enumerate() {
        let nearest = if index < MOST_SUGGESTIONS { did_you_mean(name, database.names()) } else { None };
        let options = Vec::from_iter(nearest.map(str::to_owned));
        builder.note(UnknownName { name: name.to_owned(), options }.at(place));
    }
}
