//! Cards changing zones, resting and becoming active.

use super::reader::{Reader, imply};
use crate::replay::{Event, Mention, Movement, Origin, Statement};
use crate::source::Json;
use crate::table::{ObjectId, PlayerId};

/// The events that a log may follow with another that states the same move.
const IMPLYING: [&str; 4] = ["card_played", "counter_played", "damage_resolved", "life_card_flipped"];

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
        from: Option<&str>,
        to: &'a str,
    ) -> Option<()> {
        let (kind, turn) = (written.text("kind")?, self.clock.turn);
        let known = self.builder.known_object(written.text(key)?);
        let last = known.and_then(|card| self.last_moves.get(&card).copied()).filter(|last| last.turn == turn);
        if last.is_some_and(|last| last.to == to && restates(last.kind, kind)) {
            event.object = known;
            self.last_moves.extend(known.map(|card| (card, LastMove { kind, to, turn })));
            return Some(());
        }
        let card = self.mention(written, key, event.player, from.is_none())?;
        // An effect of one player's may move the other's card, but each plays only from their own zones.
        let is_by_effect = matches!(kind, "card_moved" | "card_destroyed" | "card_discarded" | "damage_resolved");
        let owner = self.owners.get(&card).copied().filter(|_| is_by_effect).or(event.player)?;
        // A life card whose trigger resolved waits in the trash, in case the trigger plays or returns it.
        let was_triggered = last.is_some_and(|last| (last.kind, last.to) == ("life_card_flipped", "trash"));
        let from = if was_triggered { Some("trash") } else { from };
        let origin = from.and_then(|from| self.zone(owner, from)).map_or(Origin::Unknown, Origin::Stated);
        (event.object, event.movement) = (Some(card), Some(Movement::new(origin, self.zone(owner, to))));
        self.last_moves.insert(card, LastMove { kind, to, turn });
        self.release_don(event, owner, Some(card));
        let life = i64::from(to == "life_pile") - i64::from(from == Some("life_pile"));
        if life != 0 {
            change_life(event, owner, Some(life), None);
        }
        Some(())
    }

    pub(super) fn move_unseen(&self, event: &mut Event, player: PlayerId, from: &str, to: &str) {
        let movement = self.zone(player, from).map(|from| Movement::new(Origin::Stated(from), self.zone(player, to)));
        imply(event, Statement::Other).movement = movement;
    }

    /// Always implied, since a log may or may not state what an attack or a refresh has done already.
    pub(super) fn rest(&mut self, event: &mut Event, card: ObjectId, rested: bool) {
        imply(event, Statement::Tap { tapped: rested }).object = Some(card);
        self.rested.extend(rested.then_some(card));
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
    let pairs = |one, other| match one {
        "card_moved" => {
            IMPLYING.contains(&other) || matches!(other, "card_destroyed" | "card_discarded" | "card_drawn")
        }
        "counter_played" => matches!(other, "card_discarded" | "card_played"),
        "damage_resolved" => other == "card_destroyed",
        _ => false,
    };
    pairs(earlier, later)
        || pairs(later, earlier)
        || (later == "card_discarded" && matches!(earlier, "card_played" | "life_card_flipped"))
}

/// A player's life is the size of their life pile.
pub(super) fn change_life(event: &mut Event, player: PlayerId, delta: Option<i64>, total: Option<i64>) {
    imply(event, Statement::Life { delta, total }).player = Some(player);
}
