//! Cards changing zones, resting and becoming active.

use super::{Reader, change_life, imply};
use crate::replay::{Event, Mention, Movement, Origin, Statement};
use crate::source::Json;
use crate::table::{ObjectId, PlayerId};

/// The move that was last read for a card.
#[derive(Clone, Copy)]
pub(super) struct LastMove<'a> {
    kind: &'a str,
    to: &'a str,
    turn: u32,
}

impl<'a> Reader<'a> {
    /// The card at `key`. One not seen before belongs to `holder`.
    pub(super) fn mention(
        &mut self,
        written: Json,
        key: &str,
        holder: Option<PlayerId>,
        on_field: bool,
    ) -> Option<ObjectId> {
        let value = written.get(key)?;
        let object = self.builder.object(value.as_str()?, false);
        self.builder.mention(Mention { object, place: value.place(), name: None, on_field });
        if let Some(holder) = holder {
            self.owners.entry(object).or_insert(holder);
        }
        Some(object)
    }

    /// Moves the card at `key` between two of its owner's zones. With no `from`, it is somewhere in play.
    pub(super) fn move_card(
        &mut self,
        event: &mut Event,
        written: Json<'a>,
        key: &str,
        mut from: Option<&str>,
        to: &'a str,
    ) -> Option<()> {
        let this = LastMove { kind: written.text("kind")?, to, turn: self.clock.turn };
        if let Some(card) = self.builder.known_object(written.text(key)?)
            && let Some(last) = self.move_this_turn(card)
            && last.to == to
            && restates(last.kind, this.kind)
        {
            event.object = Some(card);
            self.last_moves.insert(card, this);
            return Some(());
        }
        let card = self.mention(written, key, event.player, from.is_none())?;
        // An effect of one player's may move the other's card, but each plays only from their own zones.
        let is_by_effect = matches!(this.kind, "card_moved" | "card_destroyed" | "card_discarded" | "damage_resolved");
        let owner = match self.owners.get(&card) {
            Some(&owner) if is_by_effect => owner,
            _ => event.player?,
        };
        // A life card whose trigger resolved waits in the trash, in case the trigger plays or returns it.
        if self.move_this_turn(card).is_some_and(|last| last.kind == "life_card_flipped" && last.to == "trash") {
            from = Some("trash");
        }
        let origin = from.and_then(|from| self.zone(owner, from)).map_or(Origin::Unknown, Origin::Stated);
        event.object = Some(card);
        event.movement = Some(Movement::new(origin, self.zone(owner, to)));
        self.last_moves.insert(card, this);
        self.release_don(event, owner, card);
        match (from == Some("life_pile"), to == "life_pile") {
            (true, false) => change_life(event, owner, Some(-1), None),
            (false, true) => change_life(event, owner, Some(1), None),
            _ => {}
        }
        Some(())
    }

    fn move_this_turn(&self, card: ObjectId) -> Option<LastMove<'a>> {
        let last = *self.last_moves.get(&card)?;
        if last.turn == self.clock.turn { Some(last) } else { None }
    }

    pub(super) fn move_unseen(&self, event: &mut Event, player: PlayerId, from: &str, to: &str) {
        let movement = self.zone(player, from).map(|from| Movement::new(Origin::Stated(from), self.zone(player, to)));
        imply(event, Statement::Other).movement = movement;
    }

    /// Always implied, since a log may or may not state what an attack or a refresh has done already.
    pub(super) fn rest(&mut self, event: &mut Event, card: ObjectId, rested: bool) {
        imply(event, Statement::Tap { tapped: rested }).object = Some(card);
        if rested {
            self.rested.push(card);
        }
    }

    pub(super) fn refresh_cards(&mut self, event: &mut Event, player: PlayerId) {
        for card in std::mem::take(&mut self.rested) {
            match self.owners.get(&card) {
                Some(&owner) if owner != player => self.rested.push(card),
                _ => self.rest(event, card, false),
            }
        }
    }
}

/// Whether two events that send one card to one zone can be two accounts of a single move.
fn restates(earlier: &str, later: &str) -> bool {
    let is_trashed_after_use = later == "card_discarded" && matches!(earlier, "card_played" | "life_card_flipped");
    is_trashed_after_use || goes_with(earlier).contains(&later) || goes_with(later).contains(&earlier)
}

/// The kinds of event that a log may write beside one of this kind, before or after it, for the same move.
fn goes_with(kind: &str) -> &'static [&'static str] {
    match kind {
        "card_moved" => &[
            "card_played",
            "counter_played",
            "damage_resolved",
            "life_card_flipped",
            "card_destroyed",
            "card_discarded",
            "card_drawn",
        ],
        "counter_played" => &["card_discarded", "card_played"],
        "damage_resolved" => &["card_destroyed"],
        _ => &[],
    }
}
