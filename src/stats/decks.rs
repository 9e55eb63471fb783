//! A decklist from outside a game, to stand in for the game's own.

use std::fs::File;
use std::path::Path;

use crate::formats::TextDecklist;
use crate::load::{DeckRemarks, Failure, Game, GameFile, Loader};
use crate::replay::{CardText, Deck, initial_state};
use crate::source::{SourceError, decode, read_limited};
use crate::table::{CardId, PlayerId, Role};

pub struct Decklist {
    name: Option<String>,
    main: Vec<Entry>,
    commanders: Vec<Entry>,
    /// What the user should know of how it was read.
    pub remarks: DeckRemarks,
}

struct Entry {
    card: CardText,
    copies: u32,
    /// The owner's own.
    tags: Vec<String>,
}

impl Decklist {
    /// Reads a text list, or a file in one of our notations that holds just one deck.
    pub fn open(path: &Path, loader: &Loader) -> Result<Self, Failure> {
        let limits = &loader.setup().limits;
        let bytes = File::open(path).map_err(SourceError::from).and_then(|file| read_limited(file, 0, limits))?;
        let (text, encoding) = decode(bytes, limits)?;
        let format = (!text.trim_start().starts_with('{')).then_some(&TextDecklist as _);
        Self::of_file(&*loader.load_text(&path.display().to_string(), text, encoding, format)?)
    }

    fn of_file(file: &GameFile) -> Result<Self, Failure> {
        let unusable = |why: &str| Failure::Unusable(why.to_owned());
        if !file.document.is_whole() {
            return Err(unusable("it is not valid JSON; `manalint check` shows where"));
        }
        let remarks = DeckRemarks::of(file)?;
        let [player] = file.replay.players.as_slice() else { return Err(unusable("it is JSON, but not a decklist")) };
        let deck = player.deck.as_ref().filter(|deck| !(deck.main.is_empty() && deck.commanders.is_empty()));
        let deck = deck.ok_or_else(|| unusable("it lists no cards; `manalint check` says more"))?;
        let entry = |&(card, copies): &(CardId, u32)| Entry {
            card: file.replay.card(card).clone(),
            copies,
            tags: deck.tags_of(card).to_vec(),
        };
        Ok(Self {
            name: player.deck_name.clone(),
            main: deck.main.iter().map(entry).collect(),
            commanders: deck.commanders.iter().map(entry).collect(),
            remarks,
        })
    }

    /// Makes it a player's deck. A card that the game names keeps the game's facts.
    pub fn give_to(&self, game: &mut Game, player: PlayerId) {
        let entries = || self.main.iter().chain(&self.commanders);
        let ids = game.add_cards(entries().map(|entry| &entry.card));
        let mut counted = ids.iter().zip(entries()).map(|(&card, entry)| (card, entry.copies));
        let mut deck = Deck {
            main: counted.by_ref().take(self.main.len()).collect(),
            commanders: counted.collect(),
            tags: ids.iter().zip(entries()).map(|(&card, entry)| (card, entry.tags.clone())).collect(),
            ..Deck::default()
        };
        // Plain text often leaves the commander unmarked, or out.
        if deck.commanders.is_empty() {
            let start = initial_state(&game.replay);
            let named = start
                .table
                .objects_in(Role::Command, Some(player))
                .into_iter()
                .filter_map(|id| start.table.object(id).card());
            deck.commanders = named.map(|card| (card, 1)).collect();
            deck.main.retain(|(card, _)| deck.commanders.iter().all(|(commander, _)| commander != card));
        }
        let info = &mut game.replay.players[player.index()];
        info.deck = Some(deck);
        info.deck_name = info.deck_name.take().or_else(|| self.name.clone());
    }
}
