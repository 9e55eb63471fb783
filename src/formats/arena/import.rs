//! Puts a recorded game together as a replay.

use std::collections::BTreeSet;

use serde_json::{Value, json};

use super::abilities::Abilities;
use super::card_index::{CardIndex, CardLookup};
use super::header::Header;
use super::logged_game::LoggedGame;
use super::recorder::{Quotes, record};
use super::rewind::complete_first_state;
use crate::formats::mtg::tree::{members, put};
use crate::source::{Document, Limits, Place, Quote, SourceError};

#[derive(Debug, Clone, Copy, Default)]
pub struct ImportOptions {
    /// Leave out screen names and deck names.
    pub anonymize: bool,
}

/// One game of a log.
#[derive(Debug)]
pub struct ImportedGame {
    /// Whether the log holds the game's result.
    pub finished: bool,
    /// The log begins in the middle of the game, with no whole state of it.
    pub is_excerpt: bool,
    /// The log leaves out something that happened, so some events are inferred from Arena's states.
    pub has_gaps: bool,
    /// The Arena ids of its cards that the lookup did not know.
    pub unknown_cards: BTreeSet<u32>,
    pub document: Value,
    start: Quote,
    quotes: Quotes,
}

pub fn import(
    mut logged: LoggedGame,
    options: ImportOptions,
    cards: CardLookup,
    abilities: &Abilities,
) -> ImportedGame {
    logged.drop_states_before_early_gap();
    let is_excerpt = logged.states.values().next().is_some_and(|first| !first.is_full());
    logged.drop_cancelled_casts();
    let unseen_permanents = complete_first_state(&mut logged.states);
    let mut card_index = CardIndex::new(cards, abilities);
    let recording = record(&logged, unseen_permanents, &mut card_index);
    let header = Header::new(&logged, &recording, options.anonymize, &mut card_index);

    let mut document = json!({"format": "mtg-replay", "version": "1.9.0"});
    put(&mut document, "meta", header.meta);
    // The notation requires a seed, and Arena does not give its own away.
    put(&mut document, "seed", 0);
    if let Some(game_start) = recording.game_start {
        put(&mut document, "game_start", game_start);
    }
    if let Some(decklist) = header.decklist {
        put(&mut document, "decklist", decklist);
    }
    put(&mut document, "card_index", card_index.to_json());
    put(&mut document, "initial_state", recording.initial_state);
    put(&mut document, "events", recording.events);
    put(&mut document, "views_l2", recording.units);
    ImportedGame {
        finished: logged.outcome.is_some(),
        is_excerpt,
        has_gaps: recording.has_gaps,
        unknown_cards: card_index.unknown_cards,
        document,
        start: logged.start,
        quotes: recording.quotes,
    }
}

impl ImportedGame {
    /// The line of the log with its first state.
    pub fn line(&self) -> usize {
        self.start.start.line
    }

    /// Each part quotes the state of the log that it was worked out from, and the header quotes the first.
    pub fn to_document(&self, limits: &Limits) -> Result<Document, SourceError> {
        let mut document = Document::of_value(&self.document, limits)?;
        let root = document.root();
        let mut quotes: Vec<(Place, &Quote)> = vec![(root.place(), &self.start)];
        quotes.push((root.follow_nearest("/initial_state").place(), &self.quotes.initial_state));
        quotes.extend(root.items_of("events").map(|event| event.place()).zip(&self.quotes.events));
        quotes.extend(root.items_of("views_l2").map(|unit| unit.place()).zip(&self.quotes.units));
        for (place, quote) in quotes {
            document.set_quote(place, quote.clone());
        }
        Ok(document)
    }

    /// One line that tells it from the log's other games.
    pub fn headline(&self) -> String {
        let meta = &self.document["meta"];
        let mut players = Vec::new();
        for (id, player) in members(&meta["players"]) {
            players.push(format!("{id} {}", player["name"].as_str().unwrap_or_default()));
        }
        let result = match meta["winner"].as_str() {
            None => "unfinished".to_owned(),
            Some("draw") => "drawn".to_owned(),
            Some(winner) => format!("won by {winner}"),
        };
        let time = meta["timestamp"].as_str().unwrap_or_default();
        let event = meta["event"].as_str().unwrap_or_default();
        format!("{time} {event}, {}, {result} on turn {}", players.join(" against "), meta["turns"])
    }
}
