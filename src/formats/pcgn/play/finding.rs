//! From a written zone or name to the zone or the copy that is meant. A card that is not there is put there.

use serde_json::json;

use super::Reader;
use crate::formats::pcgn::Pcgn;
use crate::formats::pcgn::names::{Clues, Doubt};
use crate::formats::pcgn::phrase::{OUTSIDE, UNSEEN};
use crate::formats::pcgn::short_form::QUOTES;
use crate::formats::pcgn::table::Copy;
use crate::formats::text::Piece;
use crate::source::did_you_mean;
use crate::table::{CardId, ObjectId, PlayerId, Role, ZoneId};

/// A written name, and what was made of it.
pub(super) struct Named<'a> {
    pub written: Piece<'a>,
    /// None for a card that was not seen.
    pub card: Option<CardId>,
    doubt: Option<Doubt>,
}

impl<'a> Reader<'a> {
    /// The outer `None` is for a zone that cannot be told, the inner for outside the game.
    pub(super) fn written_zone(&mut self, written: Piece, player: PlayerId) -> Option<Option<ZoneId>> {
        let (game, lower) = (self.builder.replay.definition().clone(), written.text.to_lowercase());
        let known = || game.zones.iter().map(|zone| zone.id.as_str()).chain([OUTSIDE]);
        let other = self.settings.zone_names.get(&lower).map(String::as_str);
        let name = match known().find(|name| *name == lower).or(other) {
            Some(name) if self.form == Pcgn::Json && name != written.text && name != OUTSIDE => {
                self.builder.note(self.entry().mend("move_spelling", written, Some(name)));
                name
            }
            Some(name) => name,
            None => {
                let near = did_you_mean(&lower, known());
                self.builder.note(self.entry().mend("unknown_zone", written, near).options(known()));
                near?
            }
        };
        let own = format!("{}:{name}", self.builder.replay.player(player).id);
        Some(self.builder.zone(name).or_else(|| self.builder.zone(&own)))
    }

    /// Whether the table knows every card in a zone.
    fn is_closed(&self, zone: Option<ZoneId>, player: PlayerId) -> bool {
        let hand = &self.survey.hands[player.index()];
        let is_counted = match zone.and_then(|zone| self.builder.replay.zone(zone).role) {
            Some(Role::Hand) => hand.is_recorded && hand.unseen == 0,
            None | Some(Role::Deck | Role::Command) => false,
            Some(_) => true,
        };
        is_counted && self.table.members(zone).all(|(_, copy)| copy.card.is_some())
    }

    /// Whether a card is certainly not in one player's hand, and is in another's.
    pub(super) fn is_held_instead(&self, name: Piece, player: PlayerId, other: PlayerId) -> bool {
        let holds = |player| {
            let cards = self.table.members(self.zone(Role::Hand, player)).filter_map(|(_, copy)| copy.card);
            self.names.may_name(name.text, &cards.collect::<Vec<_>>())
        };
        player != other && self.is_closed(self.zone(Role::Hand, player), player) && !holds(player) && holds(other)
    }

    pub(super) fn name(
        &mut self,
        written: Piece<'a>,
        player: PlayerId,
        from: Option<ZoneId>,
        is_land: Option<bool>,
    ) -> Named<'a> {
        let text = if self.form == Pcgn::Sheet { written.text.trim_matches(QUOTES).trim() } else { written.text };
        if text.is_empty() || text == UNSEEN {
            return Named { written, card: None, doubt: None };
        }
        if from.is_none() {
            return Named { written, card: Some(self.names.exactly(text, &mut self.builder)), doubt: None };
        }
        let all = self.table.members(from).filter_map(|(_, copy)| Some((copy.card?, copy.controller)));
        let own: Vec<CardId> =
            all.clone().filter(|&(_, controller)| controller == player).map(|(card, _)| card).collect();
        // Where the move says whose it is, or only theirs will do, a short name is first one of their own.
        let is_theirs = self.entry().player.is_some() || is_land.is_some();
        let nearby =
            if is_theirs && self.names.may_name(text, &own) { own } else { all.map(|(card, _)| card).collect() };
        let clues = Clues { player, nearby: &nearby, is_closed: self.is_closed(from, player), is_land };
        let (card, doubt) = self.names.resolve(text, &clues, &mut self.builder);
        Named { written, card: Some(card), doubt }
    }

    pub(super) fn note_doubt(&mut self, named: &mut Named) {
        let (entry, written) = (self.entry(), named.written);
        let fact = match named.doubt.take() {
            Some(Doubt::Misspelt(name)) => entry.mend("misspelt_name", written, Some(&name)),
            Some(Doubt::Unknown(near)) => entry.mend("unknown_name", written, near.as_deref()),
            Some(Doubt::Ambiguous(names)) => entry.fact("ambiguous_name", written).options(names),
            Some(Doubt::Unlisted) => entry.fact("unlisted_card", written).named(self.title(named)),
            None => return,
        };
        self.builder.note(fact);
    }

    pub(super) fn title(&self, named: &Named) -> String {
        named.card.map_or("a card", |card| &self.names.get(card).text.name).to_owned()
    }

    /// Of the copies of that name in a zone, the oldest of those with the least `rank`; failing that, one with no name.
    pub(super) fn pick<R: Ord>(
        &mut self,
        card: Option<CardId>,
        zone: Option<ZoneId>,
        rank: impl Fn(ObjectId, &Copy) -> R,
    ) -> Option<ObjectId> {
        let fits = |copy: &Copy| copy.card.is_none_or(|own| card.is_some_and(|card| self.names.same(own, card)));
        let fitting = self.table.members(zone).filter(|(_, copy)| fits(copy));
        let (object, _) =
            fitting.min_by_key(|&(object, copy)| (copy.card.is_none(), rank(object, copy), copy.card != card))?;
        let copy = self.table.get_mut(object);
        copy.card = copy.card.or(card);
        Some(object)
    }

    /// The copy that a move takes from a zone.
    pub(super) fn take(&mut self, named: &mut Named, from: Option<ZoneId>, player: PlayerId) -> ObjectId {
        // A creature that leaves is most likely one that fought, and a spell the latest.
        let (attackers, is_stack) = (self.clock.now.attackers.clone(), self.is(from, Role::Stack));
        let rank = |object: ObjectId, copy: &Copy| {
            (copy.controller != player, !attackers.contains(&object), std::cmp::Reverse(is_stack.then_some(copy.since)))
        };
        let found = self.pick(named.card, from, rank).or_else(|| self.reveal(named.card, from, player));
        let object = found.unwrap_or_else(|| self.supply(named, from, player, "move"));
        self.note_doubt(named);
        object
    }

    /// The command zone, for a card that is in it or that the decklist starts there.
    pub(super) fn home_of_commander(&self, card: Option<CardId>, player: PlayerId) -> Option<ZoneId> {
        let zone = self.zone(Role::Command, player);
        let mut commanders = self.builder.replay.player(player).deck.iter().flat_map(|deck| &deck.commanders);
        let is_listed = commanders.any(|&(commander, _)| Some(commander) == card);
        let is_in = |zone| self.table.members(zone).any(|(_, copy)| card.is_some() && copy.card == card);
        zone.filter(|_| is_in(zone) || (is_listed && !is_in(self.zone(Role::Hand, player))))
    }

    /// A card that no move has named yet, from a zone that can hold one.
    pub(super) fn reveal(&mut self, card: Option<CardId>, from: Option<ZoneId>, player: PlayerId) -> Option<ObjectId> {
        if self.is(from, Role::Hand) {
            let hand = &self.survey.hands[player.index()];
            if hand.unseen == 0 && hand.is_recorded && card.is_none() {
                // Which card it was is unknown, so the hand no longer is.
                self.survey.hands[player.index()].is_recorded = false;
                let oldest = self.table.members(from).next().map(|(object, _)| object);
                return oldest.or_else(|| self.reveal(card, from, player));
            } else if hand.unseen == 0 && hand.is_recorded {
                return None;
            } else if hand.unseen == 0 {
                self.draw_unseen(player);
            }
            self.survey.hands[player.index()].unseen -= 1;
        } else if [Role::Field, Role::Stack, Role::Discard, Role::Exile].iter().any(|&role| self.is(from, role)) {
            return None;
        }
        let object = self.table.add(card, player, false, &mut self.builder);
        self.table.put(object, from);
        Some(object)
    }

    /// A player's latest copy of a card in any zone but the library. One that they controlled this turn counts too.
    pub(super) fn elsewhere(&self, card: Option<CardId>, player: PlayerId) -> Option<ObjectId> {
        let zones = self.builder.replay.zone_ids().map(Some).filter(|&zone| !self.is(zone, Role::Deck));
        let fits = |copy: &Copy| {
            (copy.owner == player || (copy.last_controller == player && copy.since.1 == self.clock.turn))
                && copy.card.zip(card).is_some_and(|(own, card)| self.names.same(own, card))
        };
        let copies = zones.flat_map(|zone| self.table.members(zone)).filter(|(_, copy)| fits(copy));
        copies.max_by_key(|(_, copy)| copy.since).map(|(object, _)| object)
    }

    pub(super) fn zone_title(&self, zone: Option<ZoneId>) -> Option<String> {
        zone.map(|zone| self.builder.replay.zone_kind(zone).id.clone())
    }

    /// Notes that a card is not where a move needs it, and takes the move's word.
    pub(super) fn supply(
        &mut self,
        named: &mut Named,
        zone: Option<ZoneId>,
        player: PlayerId,
        purpose: &str,
    ) -> ObjectId {
        let other = self.elsewhere(named.card, player);
        let is_hand = self.is(zone, Role::Hand);
        // A card that still seems to be in the hand may be the one that an earlier move named wrongly.
        let seems_held = other.is_some_and(|other| self.is(self.table.get(other).zone, Role::Hand));
        let was_misnamed = seems_held && std::mem::take(&mut self.has_misnamed[player.index()]);
        self.has_misnamed[player.index()] |= is_hand;
        if !was_misnamed && !self.take_excuse() {
            let last = other.map(|other| self.table.get(other));
            let seen = json!({"zone": self.zone_title(last.and_then(|last| last.zone)), "purpose": purpose});
            let fact = self.entry().fact("absent_card", named.written).named(self.title(named)).player(player);
            let held = self.table.members(zone).filter(|_| is_hand).filter_map(|(_, copy)| copy.card);
            let fact = fact.options(held.map(|card| self.names.get(card).text.name.clone()));
            self.builder.note(fact.values(seen, self.zone_title(zone)).earlier(last.map(|last| last.since.0)));
            named.doubt = None;
        }
        // The move that is missing most likely took it from the hand or the stack, or out of play.
        let could_come = |object: &ObjectId| {
            let was = self.table.get(*object).zone;
            !is_hand && [Role::Hand, Role::Stack, Role::Field].iter().any(|&role| self.is(was, role)) && was != zone
        };
        let object = other.filter(could_come).unwrap_or_else(|| {
            let object = self.table.add(named.card, player, false, &mut self.builder);
            self.table.put(object, self.builder.replay.zone_with(Role::Deck, Some(player)));
            object
        });
        self.carry(object, zone, player);
        object
    }
}
