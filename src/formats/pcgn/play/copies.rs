//! Which copy of a card a move means.
//!
//! There are three ways to get one, tried in this order: `pick` a copy that is in the zone; `reveal` one of the zone's
//! unseen cards; or note that there is none, and `supply` it.

use std::cmp::Reverse;

use super::Reader;
use super::naming::NamedCard;
use crate::formats::pcgn::facts::{Absence, AbsentCard, OthersCard};
use crate::formats::pcgn::player_number;
use crate::formats::text::Piece;
use crate::source::Place;
use crate::table::{CardId, Correction, ObjectId, PlayerId, Role, ZoneId};

/// Of a zone's cards, the latest that a name is looked for among.
const DEEPEST_LOOK: usize = 500;

/// What the reader remembers of a copy, besides what the table holds.
#[derive(Clone, Copy, Default)]
pub(super) struct CopyNotes {
    /// The move that last moved it, or changed its controller.
    pub moved_at: Option<Place>,
    pub moved_in_turn: u32,
    /// Who controlled it before that.
    pub last_controller: Option<PlayerId>,
    /// A fact has been noted about where it is, or whose.
    pub is_noted: bool,
    /// It is tapped only because some land must have paid for a spell.
    pub is_tap_guessed: bool,
    /// In this turn it is the reader's guess that put it on the battlefield, or left it there.
    pub guessed_in_turn: Option<u32>,
}

impl Reader<'_> {
    pub(super) fn notes(&self, object: ObjectId) -> CopyNotes {
        self.copies[object.index()]
    }

    pub(super) fn notes_mut(&mut self, object: ObjectId) -> &mut CopyNotes {
        &mut self.copies[object.index()]
    }

    /// A new copy, in a zone that no event brings it to.
    pub(super) fn add_copy(
        &mut self,
        card: Option<CardId>,
        owner: PlayerId,
        zone: Option<ZoneId>,
        is_token: bool,
    ) -> ObjectId {
        let object = self.table.add_object(card, Some(owner), is_token);
        self.table.correct(Correction::Zone { object, zone });
        self.copies.push(CopyNotes::default());
        // The table and the replay count objects alike, so the id is the same in both.
        let letter = if is_token { 't' } else { 'c' };
        self.builder.object(&format!("{letter}{}", self.copies.len()), is_token)
    }

    /// In order of arrival.
    pub(super) fn members(&self, zone: Option<ZoneId>) -> &[ObjectId] {
        let Some(zone) = zone else { return &[] };
        let members = self.table.zone(zone).members();
        &members[members.len().saturating_sub(DEEPEST_LOOK)..]
    }

    pub(super) fn card_of(&self, object: ObjectId) -> Option<CardId> {
        self.table.object(object).card()
    }

    pub(super) fn controls(&self, player: PlayerId, object: ObjectId) -> bool {
        self.table.object(object).controller() == Some(player)
    }

    /// The named cards in a zone: all, or those that one player controls.
    pub(super) fn cards_in(&self, zone: Option<ZoneId>, controller: Option<PlayerId>) -> Vec<CardId> {
        let mut cards = Vec::new();
        for &object in self.members(zone) {
            if controller.is_none_or(|player| self.controls(player, object)) {
                cards.extend(self.card_of(object));
            }
        }
        cards
    }

    fn unseen_in(&self, zone: Option<ZoneId>) -> i64 {
        zone.map_or(0, |zone| self.table.zone(zone).unseen())
    }

    /// Whether every card in a zone has been named.
    pub(super) fn knows_all_of(&self, zone: Option<ZoneId>, player: PlayerId) -> bool {
        let has_only_members = match zone.and_then(|zone| self.builder.replay.zone(zone).role) {
            Some(Role::Hand) => self.survey.hands[player.index()].is_recorded && self.unseen_in(zone) == 0,
            None | Some(Role::Deck | Role::Command) => false,
            Some(_) => true,
        };
        has_only_members && self.members(zone).iter().all(|&object| self.card_of(object).is_some())
    }

    /// Whether a card is certainly not in one player's hand, and is in another's.
    pub(super) fn is_held_instead(&self, name: Piece, player: PlayerId, other: PlayerId) -> bool {
        let own_hand = self.zone(Role::Hand, player);
        let other_hand = self.zone(Role::Hand, other);
        player != other
            && self.knows_all_of(own_hand, player)
            && !self.names.may_name(name.text, &self.cards_in(own_hand, None))
            && self.names.may_name(name.text, &self.cards_in(other_hand, None))
    }

    /// Of the copies of a card in a zone, the oldest of those with the least `rank`. Failing that, one with no name,
    /// which gets this one.
    pub(super) fn pick<R: Ord>(
        &mut self,
        card: Option<CardId>,
        zone: Option<ZoneId>,
        rank: impl Fn(&Self, ObjectId) -> R,
    ) -> Option<ObjectId> {
        let fitting = self.members(zone).iter().copied().filter(|&object| {
            let is_unnamed = self.card_of(object).is_none();
            is_unnamed || self.is_copy_of(object, card)
        });
        let object = fitting.min_by_key(|&object| {
            let own = self.card_of(object);
            (own.is_none(), rank(self, object), own != card)
        })?;
        if self.card_of(object).is_none() {
            self.table.correct(Correction::Card { object, card });
        }
        Some(object)
    }

    fn is_copy_of(&self, object: ObjectId, card: Option<CardId>) -> bool {
        match (self.card_of(object), card) {
            (Some(own), Some(card)) => self.names.may_be_same(own, card),
            _ => false,
        }
    }

    /// The copy that a move takes from a zone.
    pub(super) fn take(&mut self, named: &mut NamedCard, from: Option<ZoneId>, player: PlayerId) -> ObjectId {
        // A creature that leaves is most likely one that fought, and a spell the latest.
        let is_spell = self.has_role(from, Role::Stack);
        let picked = self.pick(named.card, from, |reader, object| {
            let has_attacked = reader.this_turn.attackers.contains(&object);
            let cast_at = if is_spell { reader.notes(object).moved_at } else { None };
            (!reader.controls(player, object), !has_attacked, Reverse(cast_at))
        });
        let object = match picked.or_else(|| self.reveal(named.card, from, player)) {
            Some(object) => object,
            None => self.supply(named, from, player, "move"),
        };
        if self.has_role(from, Role::Field) {
            self.doubt_other_copies(object, from);
        }
        self.note_name_problem(named);
        object
    }

    /// The move may have meant any of them, so one that stays may really be older than it seems.
    fn doubt_other_copies(&mut self, taken: ObjectId, field: Option<ZoneId>) {
        for other in self.members(field).to_vec() {
            if other != taken && self.is_copy_of(other, self.card_of(taken)) {
                self.notes_mut(other).guessed_in_turn = Some(self.table.turn());
            }
        }
    }

    /// The command zone, for a card that is in it or that the decklist starts there.
    pub(super) fn home_of_commander(&self, card: Option<CardId>, player: PlayerId) -> Option<ZoneId> {
        let card = card?;
        let command_zone = self.zone(Role::Command, player);
        if self.cards_in(command_zone, None).contains(&card) {
            return command_zone;
        }
        let deck = self.builder.replay.player(player).deck.as_ref()?;
        let is_commander = deck.commanders.iter().any(|&(commander, _)| commander == card);
        if is_commander && !self.cards_in(self.zone(Role::Hand, player), None).contains(&card) {
            return command_zone;
        }
        None
    }

    /// A card that no move has named yet, from a zone that can hold one.
    pub(super) fn reveal(&mut self, card: Option<CardId>, from: Option<ZoneId>, player: PlayerId) -> Option<ObjectId> {
        let zone = from?;
        match self.builder.replay.zone(zone).role {
            Some(Role::Field | Role::Stack | Role::Discard | Role::Exile) => None,
            Some(Role::Hand) => self.reveal_in_hand(card, zone, player),
            _ => Some(self.add_copy(card, player, from, false)),
        }
    }

    fn reveal_in_hand(&mut self, card: Option<CardId>, hand: ZoneId, player: PlayerId) -> Option<ObjectId> {
        if self.unseen_in(Some(hand)) == 0 {
            if self.survey.hands[player.index()].is_recorded {
                if card.is_some() {
                    return None;
                }
                // Which card it was is unknown, so the hand no longer is.
                self.survey.hands[player.index()].is_recorded = false;
                if let Some(&oldest) = self.members(Some(hand)).first() {
                    return Some(oldest);
                }
            }
            self.draw_unseen(player);
        }
        self.table.correct(Correction::Unseen { zone: hand, more: -1 });
        Some(self.add_copy(card, player, Some(hand), false))
    }

    /// A player's latest copy of a card in any zone but the library. One that they controlled this turn counts too.
    pub(super) fn latest_copy(&self, card: Option<CardId>, player: PlayerId) -> Option<ObjectId> {
        let mut copies = Vec::new();
        for zone in self.builder.replay.zone_ids() {
            if self.has_role(Some(zone), Role::Deck) {
                continue;
            }
            for &object in self.members(Some(zone)) {
                let notes = self.notes(object);
                let is_owner = self.table.object(object).owner() == Some(player);
                let just_had_it = notes.last_controller == Some(player) && notes.moved_in_turn == self.table.turn();
                if (is_owner || just_had_it) && self.is_copy_of(object, card) {
                    copies.push(object);
                }
            }
        }
        copies.into_iter().max_by_key(|&object| self.notes(object).moved_at)
    }

    /// Notes that a card is not where a move needs it, and puts it there.
    pub(super) fn supply(
        &mut self,
        named: &mut NamedCard,
        zone: Option<ZoneId>,
        player: PlayerId,
        purpose: &'static str,
    ) -> ObjectId {
        self.is_move_uncertain = true;
        let latest = self.latest_copy(named.card, player);
        if !self.follows_from_misnaming(latest, zone, player) && !self.take_excuse() {
            self.note_absence(named, latest, zone, player, purpose);
            named.problem = None;
        }
        let object = match latest {
            Some(latest) if self.could_have_moved(latest, zone) => latest,
            _ => self.add_copy(named.card, player, self.zone(Role::Deck, player), false),
        };
        self.carry(object, zone, player);
        self.notes_mut(object).guessed_in_turn = Some(self.table.turn());
        object
    }

    /// A card that still seems to be in the hand may be the one that an earlier move named wrongly.
    fn follows_from_misnaming(
        &mut self,
        latest: Option<ObjectId>,
        needed_in: Option<ZoneId>,
        player: PlayerId,
    ) -> bool {
        let seems_held = latest.is_some_and(|latest| self.table.is_in(latest, Role::Hand));
        let is_misnamed_now = self.has_role(needed_in, Role::Hand);
        let notes = &mut self.players[player.index()];
        let follows = seems_held && notes.has_misnamed;
        if is_misnamed_now {
            notes.has_misnamed = true;
        } else if follows {
            notes.has_misnamed = false;
        }
        follows
    }

    /// A move that is missing most likely took a card from the hand, the stack or the battlefield.
    fn could_have_moved(&self, object: ObjectId, to: Option<ZoneId>) -> bool {
        let from = self.table.object(object).zone();
        let is_likely_origin = [Role::Hand, Role::Stack, Role::Field].iter().any(|&role| self.has_role(from, role));
        is_likely_origin && from != to && !self.has_role(to, Role::Hand)
    }

    fn note_absence(
        &mut self,
        named: &NamedCard,
        latest: Option<ObjectId>,
        zone: Option<ZoneId>,
        player: PlayerId,
        purpose: &'static str,
    ) {
        let held = if self.has_role(zone, Role::Hand) { self.cards_in(zone, None) } else { Vec::new() };
        let latest_zone = latest.and_then(|latest| self.table.object(latest).zone());
        let fact = AbsentCard {
            name: self.title(named),
            player,
            stated: Absence { zone: self.zone_title(latest_zone), purpose },
            expected: self.zone_title(zone),
            options: held.into_iter().map(|card| self.names.name_of(card).to_owned()).collect(),
            earlier: latest.and_then(|latest| self.notes(latest).moved_at),
            span: self.written().span(named.written),
        };
        self.builder.note(fact.at(self.written().place()));
    }

    /// A player uses a permanent that another controls. That is noted once, until it moves.
    pub(super) fn note_others_card(
        &mut self,
        object: ObjectId,
        named: &NamedCard,
        player: PlayerId,
        purpose: &'static str,
    ) {
        self.is_move_uncertain = true;
        if self.notes(object).is_noted {
            return;
        }
        self.notes_mut(object).is_noted = true;
        let fact = OthersCard {
            name: self.title(named),
            player,
            stated: purpose,
            expected: self.table.object(object).controller().map(player_number),
            earlier: self.notes(object).moved_at,
            span: self.written().span(named.written),
        };
        self.builder.note(fact.at(self.written().place()));
    }
}
