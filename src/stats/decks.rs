//! A decklist from outside a game, to stand in for the game's own.

use std::fs::File;
use std::path::Path;

use crate::formats::{Format, TextDecklist};
use crate::load::{DeckRemarks, Failure, Game, GameFile, Loader};
use crate::replay::{CardText, Deck, initial_state};
use crate::source::{SourceError, decode, read_limited};
use crate::table::{CardId, PlayerId, Role};

pub struct Decklist {
    name: Option<String>,
    main: Vec<ListedCard>,
    commanders: Vec<ListedCard>,
    /// What the user should know of how it was read.
    pub remarks: DeckRemarks,
}

struct ListedCard {
    card: CardText,
    copies: u32,
    /// The owner's own.
    tags: Vec<String>,
}

impl Decklist {
    /// Reads a text list, or a file in one of our notations that holds just one deck.
    pub fn open(path: &Path, loader: &Loader) -> Result<Self, Failure> {
        let limits = &loader.setup().limits;
        let file = File::open(path).map_err(SourceError::from)?;
        let (text, encoding) = decode(read_limited(file, 0, limits)?, limits)?;
        let is_json = text.trim_start().starts_with('{');
        let format: Option<&dyn Format> = if is_json { None } else { Some(&TextDecklist) };
        let file = loader.load_text(&path.display().to_string(), text, encoding, format)?;
        Self::of_file(&file)
    }

    fn of_file(file: &GameFile) -> Result<Self, Failure> {
        let unusable = |why: &str| Failure::Unusable(why.to_owned());
        if !file.document.is_whole() {
            return Err(unusable("it is not valid JSON; `manalint check` shows where"));
        }
        let remarks = DeckRemarks::of(file)?;
        let [player] = file.replay.players.as_slice() else { return Err(unusable("it is JSON, but not a decklist")) };
        let deck = match &player.deck {
            Some(deck) if !deck.main.is_empty() || !deck.commanders.is_empty() => deck,
            _ => return Err(unusable("it lists no cards; `manalint check` says more")),
        };
        let entry = |&(card, copies): &(CardId, u32)| ListedCard {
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
        let mut deck = Deck::default();
        for (listed, section) in [(&self.main, &mut deck.main), (&self.commanders, &mut deck.commanders)] {
            let ids = game.add_cards(listed.iter().map(|entry| &entry.card));
            for (card, entry) in ids.into_iter().zip(listed) {
                section.push((card, entry.copies));
                deck.tags.insert(card, entry.tags.clone());
            }
        }
        // Plain text often leaves the commander unmarked, or out.
        if deck.commanders.is_empty() {
            let start = initial_state(&game.replay);
            for object in start.table.objects_in(Role::Command, Some(player)) {
                if let Some(commander) = start.table.object(object).card() {
                    deck.commanders.push((commander, 1));
                    deck.main.retain(|&(card, _)| card != commander);
                }
            }
        }
        let info = &mut game.replay.players[player.index()];
        info.deck = Some(deck);
        if info.deck_name.is_none() {
            info.deck_name.clone_from(&self.name);
        }
    }
}
