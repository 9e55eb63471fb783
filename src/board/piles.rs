//! Sets of cards: a zone, a player's part of one, a deck.

use super::{Board, Piece};
use crate::mana::Colors;
use crate::table::{CardId, PlayerId, Role, ZoneId};

/// A decklist may claim any number of copies; no real deck has more cards than this.
const LARGEST_DECK: usize = 2000;

#[derive(Debug, Clone, Default)]
pub struct Pile {
    pub pieces: Vec<Piece>,
    /// Cards that are only counted.
    pub unseen: i64,
}

impl Pile {
    pub fn count(&self) -> i64 {
        self.unseen.saturating_add(self.pieces.len() as i64).max(0)
    }
}

impl FromIterator<Piece> for Pile {
    fn from_iter<I: IntoIterator<Item = Piece>>(pieces: I) -> Self {
        Self { pieces: pieces.into_iter().collect(), unseen: 0 }
    }
}

impl Board {
    pub fn zone_pile(&self, zone: ZoneId) -> Pile {
        let zone = self.table().zone(zone);
        Pile { unseen: zone.unseen(), ..zone.members().iter().map(|&object| self.piece(object)).collect() }
    }

    /// All zones of a role, or one player's part of them.
    pub fn pile(&self, role: Role, player: Option<PlayerId>) -> Pile {
        let pieces = self.table().objects_in(role, player).into_iter().map(|object| self.piece(object)).collect();
        let mut unseen: i64 = 0;
        for zone in self.replay().zone_ids() {
            let info = self.replay().zone(zone);
            if info.role == Some(role) && (player.is_none() || info.player == player) {
                unseen = unseen.saturating_add(self.table().zone(zone).unseen());
            }
        }
        Pile { pieces, unseen }
    }

    /// A player's whole deck, commanders included, if the viewer can know it.
    pub fn deck(&self, player: PlayerId) -> Option<Pile> {
        let deck = self.game.deck(player).filter(|_| self.view.is_none_or(|viewer| viewer == player))?;
        Some(copies(deck.commanders.iter().chain(&deck.main)))
    }

    /// The tags that a card has in its owner's decklist. A card of no known owner has those of the first list to tag it.
    pub fn owner_tags(&self, piece: Piece) -> &[String] {
        let (replay, owner) = (self.replay(), self.object(piece).and_then(|object| object.owner()));
        let is_asked = |player: &PlayerId| [owner, self.view].iter().flatten().all(|only| only == player);
        let decks = replay.player_ids().filter(is_asked).filter_map(|player| replay.player(player).deck.as_ref());
        decks.filter_map(|deck| Some(deck.tags_of(piece.card?))).find(|tags| !tags.is_empty()).unwrap_or_default()
    }

    pub fn deck_colors(&self, player: PlayerId) -> Option<Colors> {
        self.game.deck_colors(player).filter(|_| self.view.is_none_or(|viewer| viewer == player))
    }

    /// The deck's commanders, or else the cards that started in the command zone.
    pub fn commanders(&self, player: PlayerId) -> Pile {
        if let Some(deck) = self.game.deck(player) {
            return copies(deck.commanders.iter());
        }
        let zone = self.replay().zone_with(Role::Command, Some(player));
        let initial = &self.replay().initial;
        let listed = initial.zones.iter().filter(|listed| Some(listed.zone) == zone).flat_map(|listed| &listed.members);
        listed.map(|member| Piece { object: None, card: self.table().object(member.value).card() }).collect()
    }

    /// What is left in a player's library, in no order: what the log names, or else the deck less what has been seen.
    pub fn library(&self, player: PlayerId) -> Pile {
        let named = self.pile(Role::Deck, Some(player));
        let is_complete = named.unseen == 0 && named.pieces.iter().all(|piece| piece.card.is_some());
        let Some(mut rest) = (!is_complete).then(|| self.deck(player)).flatten() else { return named };
        let elsewhere =
            self.table().objects().iter().filter(|object| object.owner() == Some(player) && !object.is_token());
        for object in elsewhere.filter(|object| !self.replay().has_role(object.zone(), Role::Deck)) {
            rest.pieces.iter().position(|piece| piece.card == object.card()).map(|at| rest.pieces.swap_remove(at));
        }
        rest.unseen = named.count() - rest.pieces.len() as i64;
        rest
    }
}

fn copies<'a>(entries: impl Iterator<Item = &'a (CardId, u32)>) -> Pile {
    let each =
        |&(card, count): &(CardId, u32)| std::iter::repeat_n(Piece { object: None, card: Some(card) }, count as usize);
    entries.flat_map(each).take(LARGEST_DECK).collect()
}
