//! DON!! cards. A payment gives only a number, so the core counts them, and their ids are followed here.
//!
//! Scripts see each player's `don_active`, `don_rested` and `don_attached` counters, and a card's `don`. Logs give no
//! cost for abilities and counter events, so `don_active` is the most that a player can have.

use rustc_hash::FxHashMap;

use super::reader::{Reader, imply};
use super::setup::MOST_DEALT;
use crate::replay::{Event, Fact, Statement};
use crate::source::{Json, Place};
use crate::table::{Entity, ObjectId, PlayerId};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Whereabouts {
    CostArea,
    Attached(ObjectId),
    /// Back in the cost area, though no event has said so yet.
    Released,
}

#[derive(Default)]
pub(super) struct Purse<'a> {
    /// Those out of the DON!! deck, each with where the log last named it.
    cards: FxHashMap<&'a str, (Whereabouts, Place)>,
    attached: FxHashMap<ObjectId, Vec<&'a str>>,
    attached_count: i64,
    active: i64,
    rested: i64,
    /// How far the last total that the log stated was from the count, so that the same gap is noted once.
    gap: i64,
    /// An event could not be read, so an id may have come or gone unseen.
    pub is_unsure: bool,
    /// The event of the last fact, since one wrong event often names several cards.
    noted_in: Option<usize>,
}

impl<'a> Purse<'a> {
    pub fn holds_first_of(&self, written: Json) -> bool {
        written.follow("/don_instance_ids/0").and_then(Json::as_str).is_some_and(|id| self.cards.contains_key(id))
    }

    fn whereabouts(&self, id: &str) -> Option<Whereabouts> {
        self.cards.get(id).map(|(whereabouts, _)| *whereabouts)
    }

    fn take_from_cost_area(&mut self, rested_first: bool) {
        let pool =
            if (rested_first && self.rested > 0) || self.active == 0 { &mut self.rested } else { &mut self.active };
        *pool = (*pool - 1).max(0);
    }

    fn detach(&mut self, id: &str, host: ObjectId) {
        let held = self.attached.entry(host).or_default();
        held.iter().position(|&other| other == id).map(|at| held.swap_remove(at));
        (self.attached_count, self.rested) = (self.attached_count - 1, self.rested + 1);
    }
}

fn ids(written: Json<'_>) -> Option<Vec<(&str, Place)>> {
    written.get("don_instance_ids")?.items().map(|id| Some((id.as_str()?, id.place()))).collect()
}

impl<'a> Reader<'a> {
    pub(super) fn add_don(
        &mut self,
        event: &mut Event,
        written: Json<'a>,
        player: PlayerId,
        by_rule: bool,
    ) -> Option<()> {
        let ids = ids(written)?;
        for &(id, place) in &ids {
            if self.purses[player.index()].cards.contains_key(id) {
                self.note_don(player, id, place, "in_play");
                self.purses[player.index()].is_unsure = true;
            }
            self.purses[player.index()].cards.entry(id).or_insert((Whereabouts::CostArea, place));
            self.move_unseen(event, player, "don_deck", "cost_area");
        }
        let (purse, added) = (&mut self.purses[player.index()], ids.len() as i64);
        purse.active += added;
        if let Some((value, stated)) = written.get("total_active_after").zip(written.int("total_active_after")) {
            let gap = stated.saturating_sub(purse.active);
            // An effect may add them rested, and may have had a cost.
            if !by_rule && gap < 0 {
                (purse.rested, purse.active) = (purse.rested - gap.max(-purse.active), stated.max(0));
            } else if gap != std::mem::replace(&mut purse.gap, gap) && gap != 0 && !purse.is_unsure {
                let fact = Fact::new("don_total_difference", value.place()).player(player);
                self.builder.note(fact.values(stated, purse.active));
            }
        }
        self.show_don(event, player);
        Some(())
    }

    /// As a DON!! phase ends with none added: the player's next total shows whether an event was lost.
    pub(super) fn add_unlogged_don(&mut self, event: &mut Event, player: PlayerId, due: i64, at: usize) {
        const LOOK_AHEAD: usize = 400;
        let id = &*self.builder.replay.player(player).id;
        let is_gain = |later: &&Json| later.text("kind") == Some("don_added") && later.text("player_id") == Some(id);
        if self.builder.replay.events.last().is_some_and(|last| &*last.kind == "don_added" && last.is_readable()) {
            return;
        }
        let next = self.log.iter().skip(at).take(LOOK_AHEAD).find(is_gain);
        let before_next = next
            .and_then(|next| next.int("total_active_after")?.checked_sub(next.get("don_instance_ids")?.len() as i64));
        let purse = &mut self.purses[player.index()];
        let lost = before_next.map(|total| total.saturating_sub(purse.active + purse.rested));
        let Some(lost) = lost.filter(|lost| (1..=due.min(MOST_DEALT)).contains(lost)) else { return };
        (purse.active, purse.is_unsure) = (purse.active + lost, true);
        (0..lost).for_each(|_| self.move_unseen(event, player, "don_deck", "cost_area"));
        self.show_don(event, player);
    }

    /// An effect may give rested DON!!, so `by_effect` spares the active ones.
    pub(super) fn attach_don(
        &mut self,
        event: &mut Event,
        written: Json<'a>,
        player: PlayerId,
        by_effect: bool,
    ) -> Option<()> {
        let ids = ids(written)?;
        let host = self.mention(written, "to_card_instance_id", Some(player), true)?;
        event.object = Some(host);
        for (id, place) in ids {
            match self.purses[player.index()].whereabouts(id) {
                Some(Whereabouts::Attached(other)) => {
                    (!by_effect).then(|| self.note_don(player, id, place, "attached"));
                    self.purses[player.index()].detach(id, other);
                    self.show_attached(event, player, other);
                    self.purses[player.index()].take_from_cost_area(true);
                }
                whereabouts => {
                    whereabouts.is_none().then(|| self.note_don(player, id, place, "unknown"));
                    self.purses[player.index()].take_from_cost_area(by_effect);
                }
            }
            let purse = &mut self.purses[player.index()];
            purse.cards.insert(id, (Whereabouts::Attached(host), place));
            purse.attached.entry(host).or_default().push(id);
            purse.attached_count += 1;
        }
        self.show_attached(event, player, host);
        self.show_don(event, player);
        Some(())
    }

    /// At the end of a turn they go to the cost area, and by an effect to the DON!! deck.
    pub(super) fn return_don(&mut self, event: &mut Event, written: Json<'a>, player: PlayerId) -> Option<()> {
        let to_deck = written.text("reason")? == "effect";
        for (id, place) in ids(written)? {
            match self.purses[player.index()].whereabouts(id) {
                None => {
                    self.note_don(player, id, place, "unknown");
                    continue;
                }
                Some(Whereabouts::CostArea) if !to_deck => self.note_don(player, id, place, "unattached"),
                Some(Whereabouts::Attached(host)) => {
                    self.purses[player.index()].detach(id, host);
                    self.show_attached(event, player, host);
                }
                Some(_) => {}
            }
            let purse = &mut self.purses[player.index()];
            purse.cards.insert(id, (Whereabouts::CostArea, place));
            if to_deck {
                purse.cards.remove(id);
                purse.take_from_cost_area(true);
                self.move_unseen(event, player, "cost_area", "don_deck");
            }
        }
        self.show_don(event, player);
        Some(())
    }

    pub(super) fn pay_don(&mut self, event: &mut Event, player: PlayerId, cost: i64) {
        let purse = &mut self.purses[player.index()];
        // A cost that cannot be paid is a fault of its own, and must not leave later ones unpaid.
        let paid = if (0..=purse.active).contains(&cost) { cost } else { 0 };
        (purse.active, purse.rested) = (purse.active - paid, purse.rested + paid);
        self.show_don(event, player);
    }

    /// Returns whether the id is a DON!! card's. Resting one is not counted, since it may restate a `cost_paid`.
    pub(super) fn turn_don(&mut self, event: &mut Event, id: &str, rested: bool) -> bool {
        let holds = |player: &PlayerId| self.purses[player.index()].cards.contains_key(id);
        let Some(owner) = event.player.filter(holds).or(self.builder.replay.player_ids().find(holds)) else {
            return false;
        };
        let purse = &mut self.purses[owner.index()];
        if !rested && purse.rested > 0 {
            (purse.active, purse.rested) = (purse.active + 1, purse.rested - 1);
            self.show_don(event, owner);
        }
        true
    }

    /// What is attached to one card, or to all of a player's, goes back to the cost area rested.
    pub(super) fn release_don(&mut self, event: &mut Event, player: PlayerId, host: Option<ObjectId>) {
        let purse = &mut self.purses[player.index()];
        let released: Vec<_> = match host {
            Some(host) => purse.attached.remove_entry(&host).into_iter().collect(),
            None => std::mem::take(&mut purse.attached).into_iter().collect(),
        };
        for (host, ids) in released {
            let purse = &mut self.purses[player.index()];
            (purse.attached_count, purse.rested) =
                (purse.attached_count - ids.len() as i64, purse.rested + ids.len() as i64);
            for id in ids {
                purse.cards.entry(id).and_modify(|(whereabouts, _)| *whereabouts = Whereabouts::Released);
            }
            self.show_attached(event, player, host);
            self.show_don(event, player);
        }
    }

    pub(super) fn refresh_don(&mut self, event: &mut Event, player: PlayerId) {
        self.release_don(event, player, None);
        let purse = &mut self.purses[player.index()];
        purse.active += std::mem::take(&mut purse.rested);
        self.show_don(event, player);
    }

    fn note_don(&mut self, player: PlayerId, id: &str, place: Place, case: &str) {
        let purse = &self.purses[player.index()];
        let event = Some(self.builder.replay.events.len());
        if !purse.is_unsure && (purse.gap <= 0 || case != "unknown") && purse.noted_in != event {
            let fact = Fact::new("misplaced_don", place).named(case).player(player).values(id, ());
            self.builder.note(fact.earlier(purse.cards.get(id).map(|(_, earlier)| *earlier)));
            self.purses[player.index()].noted_in = event;
        }
    }

    fn show_don(&mut self, event: &mut Event, player: PlayerId) {
        let purse = &self.purses[player.index()];
        // If the log said there were more, it may be right.
        let active = purse.active.saturating_add(purse.gap.max(0));
        for (kind, total) in
            [("don_active", active), ("don_rested", purse.rested), ("don_attached", purse.attached_count)]
        {
            self.show(event, Entity::Player(player), kind, total);
        }
    }

    fn show_attached(&mut self, event: &mut Event, player: PlayerId, host: ObjectId) {
        let count = self.purses[player.index()].attached.get(&host).map_or(0, Vec::len);
        self.show(event, Entity::Object(host), "don", count as i64);
    }

    fn show(&mut self, event: &mut Event, on: Entity, kind: &str, total: i64) {
        imply(event, Statement::Counters { on, kind: self.builder.word(kind), delta: None, total: Some(total) });
    }
}
