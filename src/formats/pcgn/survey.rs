//! What only the whole list of moves can show: how much of each hand is written down, and who signs `turn>next`.

use super::card_list::split_cards;
use super::names::Names;
use super::phrase::{ListVerb, Phrase, UNSEEN};
use super::written_move::WrittenMove;
use super::{Pcgn, Settings};
use crate::formats::text::Piece;
use crate::replay::Replay;
use crate::table::{PlayerId, Role};

pub(super) struct Survey {
    /// How many moves deal and mulligan, before the first turn.
    pub opening: usize,
    pub hands: Vec<HandRecord>,
    /// `turn>next` is signed by the player whose turn begins, not the one whose turn ends.
    pub is_signed_by_next: bool,
}

/// How much the file tells of one player's hand.
#[derive(Clone, Copy)]
pub(super) struct HandRecord {
    /// Cards that it starts with and that no move deals.
    pub undealt: i64,
    /// Every card that comes to it is written down.
    pub is_recorded: bool,
    /// The player's draw for each turn is not written down.
    pub omits_draws: bool,
}

/// The draws of one player that the file has.
#[derive(Clone, Default)]
struct Draws {
    opening: i64,
    /// After the opening, but before the player's first other move.
    leading: i64,
    later: i64,
    mulligans: i64,
    has_played: bool,
}

/// Tells draws from other moves.
struct DrawCounter<'a> {
    replay: &'a Replay,
    names: &'a Names<'a>,
    settings: &'a Settings,
}

impl Survey {
    pub fn of(moves: &[WrittenMove], replay: &Replay, names: &Names, settings: &Settings, form: Pcgn) -> Self {
        let counter = DrawCounter { replay, names, settings };
        let opening = moves.iter().take_while(|written| counter.may_be_dealing(written)).count();
        let hands = counter.count(moves, opening).iter().map(|draws| draws.hand(settings, form)).collect();
        Self { opening, hands, is_signed_by_next: is_signed_by_next(&moves[opening..]) }
    }

    /// Whose turn a `turn>next` says is ending.
    pub fn whose_turn_ends(&self, change: &WrittenMove) -> Option<PlayerId> {
        let signer = change.player?;
        if !self.is_signed_by_next {
            return Some(signer);
        }
        let seats = self.hands.len();
        Some(PlayerId::new((signer.index() + seats - 1) % seats))
    }
}

impl DrawCounter<'_> {
    fn count(&self, moves: &[WrittenMove], opening: usize) -> Vec<Draws> {
        let mut draws = vec![Draws::default(); self.replay.players.len()];
        let mut active = 0;
        for (at, written) in moves.iter().enumerate() {
            // A number does not pass the turn if it heads the first, or one that `turn>next` has just begun.
            let is_new_number = written.turn_number().is_some() && at > opening && !moves[at - 1].is_next_turn();
            if written.is_next_turn() || is_new_number {
                active = (active + 1) % draws.len();
            }
            let own = &mut draws[written.player.map_or(active, PlayerId::index)];
            match &written.phrase {
                None | Some(Phrase::NextTurn | Phrase::NumberedTurn(_) | Phrase::Phase(_)) => {}
                Some(Phrase::Mulligan) => own.mulligans += 1,
                Some(phrase) if at < opening => own.opening += self.cards_drawn(phrase),
                Some(phrase) => own.add_in_play(self.cards_drawn(phrase)),
            }
        }
        draws
    }

    fn may_be_dealing(&self, written: &WrittenMove) -> bool {
        match written.phrase {
            Some(Phrase::Move { from, to, .. }) => {
                self.is(from, Role::Deck) || self.is(to, Role::Deck) || self.is(to, Role::Command)
            }
            Some(Phrase::Mulligan | Phrase::Each { verb: ListVerb::Draw, .. }) => true,
            // A move at fault among draws is most likely one of them.
            None => true,
            _ => false,
        }
    }

    fn cards_drawn(&self, phrase: &Phrase) -> i64 {
        match *phrase {
            Phrase::Move { from, to, .. } if self.is(from, Role::Deck) && self.is(to, Role::Hand) => 1,
            Phrase::Each { verb: ListVerb::Draw, cards } => {
                let listed = split_cards(cards, |text| text != UNSEEN && self.names.is_one_name(text));
                listed.iter().map(|card| card.copies as i64).sum()
            }
            _ => 0,
        }
    }

    fn is(&self, zone: Piece, role: Role) -> bool {
        let name = zone.text.to_lowercase();
        let name = self.settings.zone_names.get(&name).unwrap_or(&name);
        self.replay.definition().zones.iter().any(|zone| zone.id == *name && zone.role == Some(role))
    }
}

impl Draws {
    /// For a move after the opening, which draws this many cards.
    fn add_in_play(&mut self, drawn: i64) {
        if drawn == 0 {
            self.has_played = true;
        } else if self.has_played {
            self.later += drawn;
        } else {
            self.leading += drawn;
        }
    }

    /// A hand is written down either in the opening, or just before its player's first move.
    fn hand(&self, settings: &Settings, form: Pcgn) -> HandRecord {
        let size = settings.hand_size.saturating_sub(self.mulligans).max(0);
        let is_dealt_first = self.opening >= size.min(settings.smallest_recorded_hand);
        let is_dealt_late = !is_dealt_first && self.opening + self.leading >= size;
        let is_recorded = is_dealt_first || is_dealt_late;
        let mut drawn_in_play = self.leading + self.later;
        if is_dealt_late {
            drawn_in_play -= size - self.opening;
        }
        HandRecord {
            undealt: if is_recorded { 0 } else { size - self.opening },
            is_recorded,
            omits_draws: drawn_in_play == 0 && (form == Pcgn::Sheet || !is_recorded),
        }
    }
}

/// PCGN does not say which of the two players signs it, so the moves on either side of each vote.
fn is_signed_by_next(moves: &[WrittenMove]) -> bool {
    let mut for_next = 0;
    let mut for_last = 0;
    for around in moves.windows(3) {
        let [before, change, after] = around else { continue };
        if !change.changes_turn() || change.player.is_none() {
            continue;
        }
        if change.player == after.player {
            for_next += 1;
        }
        if change.player == before.player {
            for_last += 1;
        }
    }
    for_next > for_last
}
