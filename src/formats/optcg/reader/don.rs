//! The events that move DON!! cards.
//!
//! Scripts see each player's `don_active`, `don_rested` and `don_attached` counters, and a card's `don`. Logs give no
//! cost for abilities and counter events, so `don_active` is the most that a player can have.

use super::purse::{Purse, Whereabouts};
use super::setup::MOST_DEALT;
use super::{Reader, imply};
use crate::formats::optcg::facts::{DonTotalDifference, MisplacedDon};
use crate::replay::{Event, Statement};
use crate::source::{Json, Place};
use crate::table::{Entity, ObjectId, PlayerId};

/// Each with where it is written. None unless all are text.
fn don_ids(written: Json<'_>) -> Option<Vec<(&str, Place)>> {
    written.get("don_instance_ids")?.items().map(|id| Some((id.as_str()?, id.place()))).collect()
}

impl<'a> Reader<'a> {
    fn purse(&mut self, player: PlayerId) -> &mut Purse<'a> {
        &mut self.purses[player.index()]
    }

    pub(super) fn add_don(&mut self, event: &mut Event, written: Json<'a>, player: PlayerId) -> Option<()> {
        for (id, place) in don_ids(written)? {
            if self.purse(player).holds(id) {
                self.note_misplaced(player, id, place, "in_play");
                self.purse(player).is_unsure = true;
            }
            self.purse(player).add(id, place);
            self.move_unseen(event, player, "don_deck", "cost_area");
        }
        if let Some(total) = written.get("total_active_after") {
            self.check_total(total, player);
        }
        self.show_don(event, player);
        Some(())
    }

    fn check_total(&mut self, total: Json, player: PlayerId) {
        let Some(stated) = total.as_i64() else { return };
        let is_by_effect = self.don_due().is_none();
        let purse = self.purse(player);
        // An effect may add them rested, and may have had a cost.
        if is_by_effect && stated < purse.active {
            purse.rest(purse.active - stated.max(0));
            return;
        }
        let gap = stated.saturating_sub(purse.active);
        let is_new_fault = gap != 0 && gap != purse.gap && !purse.is_unsure;
        purse.gap = gap;
        if is_new_fault {
            let expected = purse.active;
            self.builder.note(DonTotalDifference { player, stated, expected }.at(total.place()));
        }
    }

    /// As a DON!! phase ends with none added: the player's next total shows whether an event was lost.
    pub(super) fn add_unlogged_don(&mut self, event: &mut Event, player: PlayerId, due: i64, at: usize) {
        if self.builder.replay.events.last().is_some_and(|last| &*last.kind == "don_added" && last.is_readable()) {
            return;
        }
        let Some(total) = self.don_before_next_gain(player, at) else { return };
        let purse = self.purse(player);
        let lost = total.saturating_sub(purse.active + purse.rested);
        if lost < 1 || lost > due.min(MOST_DEALT) {
            return;
        }
        purse.active += lost;
        purse.is_unsure = true;
        for _ in 0..lost {
            self.move_unseen(event, player, "don_deck", "cost_area");
        }
        self.show_don(event, player);
    }

    fn don_before_next_gain(&self, player: PlayerId, at: usize) -> Option<i64> {
        const FARTHEST_LOOK: usize = 400;
        let id = &*self.builder.replay.player(player).id;
        let mut later = self.log.iter().skip(at).take(FARTHEST_LOOK);
        let gain =
            later.find(|event| event.text("kind") == Some("don_added") && event.text("player_id") == Some(id))?;
        gain.int("total_active_after")?.checked_sub(gain.get("don_instance_ids")?.len() as i64)
    }

    /// An effect may give rested DON!!, so it spares the active ones. It may also move one from another card.
    pub(super) fn attach_don(
        &mut self,
        event: &mut Event,
        written: Json<'a>,
        player: PlayerId,
        is_by_effect: bool,
    ) -> Option<()> {
        let ids = don_ids(written)?;
        let host = self.mention(written, "to_card_instance_id", Some(player), true)?;
        event.object = Some(host);
        for (id, place) in ids {
            let mut is_rested = is_by_effect;
            match self.purse(player).whereabouts(id) {
                Some(Whereabouts::Attached(other)) => {
                    if !is_by_effect {
                        self.note_misplaced(player, id, place, "attached");
                    }
                    self.purse(player).detach(id, other);
                    self.show_attached(event, player, other);
                    is_rested = true;
                }
                Some(_) => {}
                None => self.note_misplaced(player, id, place, "unknown"),
            }
            self.purse(player).attach(id, host, place, is_rested);
        }
        self.show_attached(event, player, host);
        self.show_don(event, player);
        Some(())
    }

    /// At the end of a turn they go to the cost area, and by an effect to the DON!! deck.
    pub(super) fn return_don(&mut self, event: &mut Event, written: Json<'a>, player: PlayerId) -> Option<()> {
        let to_deck = written.text("reason")? == "effect";
        for (id, place) in don_ids(written)? {
            match self.purse(player).whereabouts(id) {
                None => {
                    self.note_misplaced(player, id, place, "unknown");
                    continue;
                }
                Some(Whereabouts::CostArea) if !to_deck => self.note_misplaced(player, id, place, "unattached"),
                Some(Whereabouts::Attached(host)) => {
                    self.purse(player).detach(id, host);
                    self.show_attached(event, player, host);
                }
                Some(_) => {}
            }
            if to_deck {
                self.purse(player).return_to_deck(id);
                self.move_unseen(event, player, "cost_area", "don_deck");
            } else {
                self.purse(player).return_to_cost_area(id, place);
            }
        }
        self.show_don(event, player);
        Some(())
    }

    pub(super) fn pay_don(&mut self, event: &mut Event, player: PlayerId, cost: i64) {
        let purse = self.purse(player);
        // A cost that cannot be paid is a fault of its own, and must not leave later ones unpaid.
        if (0..=purse.active).contains(&cost) {
            purse.rest(cost);
        }
        self.show_don(event, player);
    }

    /// None if the id is no DON!! card's. If both players have one by it, it is `likely`'s.
    pub(super) fn owner_of_don(&self, id: &str, likely: Option<PlayerId>) -> Option<PlayerId> {
        let mut players = likely.into_iter().chain(self.builder.replay.player_ids());
        players.find(|player| self.purses[player.index()].holds(id))
    }

    pub(super) fn set_don_active(&mut self, event: &mut Event, owner: PlayerId) {
        if self.purse(owner).rested > 0 {
            self.purse(owner).rest(-1);
            self.show_don(event, owner);
        }
    }

    /// What is attached to a card goes back to the cost area rested.
    pub(super) fn release_don(&mut self, event: &mut Event, player: PlayerId, host: ObjectId) {
        if self.purse(player).release(host) {
            self.show_attached(event, player, host);
            self.show_don(event, player);
        }
    }

    pub(super) fn release_all_don(&mut self, event: &mut Event, player: PlayerId) {
        for host in self.purse(player).hosts() {
            self.release_don(event, player, host);
        }
    }

    pub(super) fn refresh_don(&mut self, event: &mut Event, player: PlayerId) {
        self.release_all_don(event, player);
        let purse = self.purse(player);
        purse.rest(-purse.rested);
        self.show_don(event, player);
    }

    fn note_misplaced(&mut self, player: PlayerId, id: &str, place: Place, name: &'static str) {
        let this_event = Some(self.builder.replay.events.len());
        let purse = self.purse(player);
        // If the log said that there were more, this may be one of them.
        let may_be_unlisted = name == "unknown" && purse.gap > 0;
        if purse.is_unsure || may_be_unlisted || purse.noted_in == this_event {
            return;
        }
        purse.noted_in = this_event;
        let earlier = purse.named_at(id);
        self.builder.note(MisplacedDon { name, player, stated: id.to_owned(), earlier }.at(place));
    }

    fn show_don(&mut self, event: &mut Event, player: PlayerId) {
        let &mut Purse { active, rested, attached, gap, .. } = self.purse(player);
        let on = Entity::Player(player);
        // If the log said that there were more, it may be right.
        self.set_counters(event, on, "don_active", active.saturating_add(gap.max(0)));
        self.set_counters(event, on, "don_rested", rested);
        self.set_counters(event, on, "don_attached", attached);
    }

    fn show_attached(&mut self, event: &mut Event, player: PlayerId, host: ObjectId) {
        let count = self.purse(player).attached_to(host);
        self.set_counters(event, Entity::Object(host), "don", count);
    }

    fn set_counters(&mut self, event: &mut Event, on: Entity, kind: &str, total: i64) {
        imply(event, Statement::Counters { on, kind: self.builder.word(kind), delta: None, total: Some(total) });
    }
}
