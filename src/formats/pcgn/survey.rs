//! What only the whole list of moves can show: how much of each hand is written down, and who signs `turn>next`.

use super::entry::Entry;
use super::names::Names;
use super::phrase::{Errand, Phrase, UNSEEN};
use super::short_form::items;
use super::{Pcgn, Settings};
use crate::formats::text::Piece;
use crate::replay::Replay;
use crate::table::{PlayerId, Role};

pub(super) struct Survey {
    /// How many entries deal and mulligan, before the first turn.
    pub opening: usize,
    pub hands: Vec<Hand>,
    /// `turn>next` is signed by the player whose turn begins, not the one whose turn ends.
    pub signed_by_next: bool,
}

#[derive(Clone, Default)]
pub(super) struct Hand {
    /// Cards in it that no move has named.
    pub unseen: i64,
    /// Every card that comes to it is written down.
    pub is_recorded: bool,
    /// The player's draw for each turn is not written down.
    pub omits_draws: bool,
}

#[derive(Clone, Default)]
struct Draws {
    opening: i64,
    /// After the opening, but before the player's first other move.
    leading: i64,
    later: i64,
    mulligans: i64,
    has_played: bool,
}

impl Survey {
    pub fn of(entries: &[Entry], replay: &Replay, names: &Names, settings: &Settings, form: Pcgn) -> Self {
        let has_role = |written: Piece, role| {
            let name = written.text.to_lowercase();
            let name = settings.zone_names.get(&name).unwrap_or(&name);
            replay.definition().zones.iter().any(|zone| zone.id == *name && zone.role == Some(role))
        };
        let drawn = |entry: &Entry| match entry.phrase {
            Some(Phrase::Move { from, to, .. }) => i64::from(has_role(from, Role::Deck) && has_role(to, Role::Hand)),
            Some(Phrase::Each { errand: Errand::Draw, cards }) => {
                items(cards, |text| text != UNSEEN && names.is_one_name(text))
                    .iter()
                    .map(|&(_, copies)| copies as i64)
                    .sum()
            }
            _ => 0,
        };
        // A move at fault among draws is most likely one of them.
        let is_dealing = |entry: &Entry| match entry.phrase {
            Some(Phrase::Move { from, to, .. }) => {
                has_role(from, Role::Deck) || has_role(to, Role::Deck) || has_role(to, Role::Command)
            }
            None | Some(Phrase::Mulligan | Phrase::Each { errand: Errand::Draw, .. }) => true,
            _ => false,
        };
        let opening = entries.iter().take_while(|entry| is_dealing(entry)).count();
        let mut draws = vec![Draws::default(); replay.players.len()];
        let (mut active, mut has_begun, mut was_turn) = (0, false, false);
        for (at, entry) in entries.iter().enumerate() {
            let is_turn = matches!(entry.phrase, Some(Phrase::Turn(_)));
            let is_heading = matches!(entry.phrase, Some(Phrase::Turn(Some(_))));
            if is_turn && (has_begun || !is_heading) && !(is_heading && was_turn) {
                active = (active + 1) % draws.len();
            }
            (has_begun, was_turn) = (at >= opening, is_turn && !is_heading);
            let own = &mut draws[entry.player.map_or(active, PlayerId::index)];
            match (&entry.phrase, drawn(entry)) {
                (Some(Phrase::Mulligan), _) => own.mulligans += 1,
                (None | Some(Phrase::Turn(_) | Phrase::Phase(_)), _) => {}
                (_, count) if at < opening => own.opening += count,
                (_, 0) => own.has_played = true,
                (_, count) if own.has_played => own.later += count,
                (_, count) => own.leading += count,
            }
        }
        let hands = draws.iter().map(|draws| draws.hand(settings, form)).collect();
        Self { opening, hands, signed_by_next: is_signed_by_next(entries.get(opening..).unwrap_or_default()) }
    }

    /// Whose turn a `turn>next` says is ending.
    pub fn ender(&self, entry: &Entry, replay: &Replay) -> Option<PlayerId> {
        let seats = replay.players.len();
        replay.player_ids().nth((entry.player?.index() + seats - usize::from(self.signed_by_next)) % seats)
    }
}

impl Draws {
    fn hand(&self, settings: &Settings, form: Pcgn) -> Hand {
        let size = settings.hand_size.saturating_sub(self.mulligans).max(0);
        let is_dealt_first = self.opening >= size.min(settings.smallest_recorded_hand);
        let is_recorded = is_dealt_first || self.opening + self.leading >= size;
        let in_play =
            self.later + if is_recorded && !is_dealt_first { self.opening + self.leading - size } else { self.leading };
        Hand {
            unseen: if is_recorded { 0 } else { size - self.opening },
            is_recorded,
            omits_draws: in_play == 0 && (form == Pcgn::Sheet || !is_recorded),
        }
    }
}

/// PCGN does not say which of the two players signs it, so the moves on either side of each vote.
fn is_signed_by_next(entries: &[Entry]) -> bool {
    let vote = |around: &[Entry]| match around {
        [before, turn, after] if matches!(turn.phrase, Some(Phrase::Turn(_))) && turn.player.is_some() => {
            i64::from(turn.player == after.player) - i64::from(turn.player == before.player)
        }
        _ => 0,
    };
    entries.windows(3).map(vote).sum::<i64>() > 0
}
