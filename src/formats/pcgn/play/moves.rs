//! Cards going from zone to zone. The two zones, and the card's type, tell what kind of move it is.

use super::copies::CopyNotes;
use super::naming::NamedCard;
use super::{Reader, Unreadable};
use crate::formats::pcgn::card_list::split_cards;
use crate::formats::pcgn::facts::ResponseCard;
use crate::formats::pcgn::names::KnownCard;
use crate::formats::pcgn::phrase::ListVerb;
use crate::formats::text::Piece;
use crate::replay::{Event, Movement, Origin, Statement};
use crate::table::{Action, Correction, Entity, Move, ObjectId, PlayerId, Role, ZoneId};

/// A change of zone as a move states it, before a copy is chosen.
struct Transfer<'a> {
    player: PlayerId,
    named: NamedCard<'a>,
    /// None is outside the game.
    from: Option<ZoneId>,
    to: Option<ZoneId>,
    /// What a sheet's verb says: that the card is played as a land, or that it is cast.
    as_land: Option<bool>,
    targets: Vec<Entity>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum TransferKind {
    LandDrop,
    Cast,
    Draw,
    Discard,
    /// From the hand to the battlefield, for a card with no facts. It is a land or a spell.
    UnknownPlay,
    Other,
}

impl<'a> Reader<'a> {
    /// `hand>Forest>battlefield`.
    pub(super) fn read_plain_move(
        &mut self,
        mut player: PlayerId,
        from: Piece,
        card: Piece<'a>,
        to: Piece,
    ) -> Result<(), Unreadable> {
        // Both are read before either fails, so that each fault is noted.
        let from = self.read_zone(from, player);
        let to = self.read_zone(to, player)?;
        let mut from = from?;
        if self.has_role(from, Role::Hand) && self.is_held_instead(card, player, self.active()) {
            self.note_out_of_turn(player, "card");
            player = self.active();
            from = self.zone(Role::Hand, player);
        }
        let named = self.read_name(card, player, from, None);
        self.transfer(Transfer { player, named, from, to, as_land: None, targets: Vec::new() });
        Ok(())
    }

    /// `land`, `cast` or `play`.
    pub(super) fn read_play(
        &mut self,
        player: PlayerId,
        card: Piece<'a>,
        is_land: Option<bool>,
        to: Option<Piece>,
    ) -> Result<(), Unreadable> {
        let stated_zone = match to {
            Some(to) => self.read_zone(to, player)?,
            None => None,
        };
        let hand = self.zone(Role::Hand, player);
        let (card, targets) = self.split_targets(card, player);
        let named = self.read_name(card, player, hand, is_land);
        let known = self.known(named.card);
        let is_land = is_land.or(known.and_then(KnownCard::is_land)).unwrap_or(false);
        // With no facts, a spell in another's turn is most likely an instant.
        let is_permanent = known.and_then(KnownCard::is_permanent).unwrap_or(player == self.active());
        let usual_zone = self.zone(if is_land || is_permanent { Role::Field } else { Role::Discard }, player);
        let from = self.home_of_commander(named.card, player).or(hand);
        self.transfer(Transfer {
            player,
            named,
            from,
            to: stated_zone.or(usual_zone),
            as_land: Some(is_land),
            targets,
        });
        Ok(())
    }

    /// `draw`, `discard`, `dies`, `exile` or `token`, with a list of cards.
    pub(super) fn read_list(&mut self, player: PlayerId, verb: ListVerb, cards: Piece<'a>) {
        let (from, to) = match verb {
            ListVerb::Draw => (Some(Role::Deck), Role::Hand),
            ListVerb::Discard => (Some(Role::Hand), Role::Discard),
            ListVerb::Die => (Some(Role::Field), Role::Discard),
            ListVerb::Exile => (Some(Role::Field), Role::Exile),
            ListVerb::Create => (None, Role::Field),
        };
        let from = from.and_then(|role| self.zone(role, player));
        let to = self.zone(to, player);
        for listed in split_cards(cards, |text| self.names.is_one_name(text)) {
            for _ in 0..listed.copies {
                let named = self.read_name(listed.name, player, from, None);
                self.transfer(Transfer { player, named, from, to, as_land: None, targets: Vec::new() });
            }
        }
    }

    fn transfer(&mut self, transfer: Transfer) {
        let kind = self.kind_of(&transfer);
        self.reach_time_for(&transfer, kind);
        let Transfer { player, mut named, from, to, targets, .. } = transfer;
        if kind == TransferKind::Draw && named.card.is_none() {
            return self.draw_unseen(player);
        }
        let object = match from {
            Some(_) => self.take(&mut named, from, player),
            None => self.add_copy(named.card, player, None, self.has_role(to, Role::Field)),
        };
        match kind {
            TransferKind::LandDrop => return self.move_copy(object, to, player, "PLAY_LAND", Statement::PlayLand),
            TransferKind::Draw => return self.move_copy(object, to, player, "DRAW", Statement::Draw),
            TransferKind::Cast => self.cast(object, player, targets),
            TransferKind::Discard => {
                // PCGN has no other way to write an instant or a sorcery in one move.
                self.this_turn.has_effect = true;
                self.move_copy(object, to, player, "DISCARD", Statement::Discard);
            }
            TransferKind::UnknownPlay => self.this_turn.has_effect = true,
            TransferKind::Other => {}
        }
        if self.table.object(object).zone() != to || from == to {
            self.resolve(object, to);
            self.carry(object, to, player);
        }
    }

    fn kind_of(&self, transfer: &Transfer) -> TransferKind {
        let &Transfer { player, from, to, .. } = transfer;
        match transfer.as_land {
            Some(true) => return TransferKind::LandDrop,
            Some(false) => return TransferKind::Cast,
            None => {}
        }
        let is_from_hand = self.has_role(from, Role::Hand);
        if self.has_role(to, Role::Field) && (is_from_hand || self.has_role(from, Role::Command)) {
            let is_put_by_effect = player != self.active() && self.this_turn.has_effect;
            match self.known(transfer.named.card).and_then(KnownCard::is_land) {
                Some(true) if is_put_by_effect => TransferKind::Other,
                Some(true) => TransferKind::LandDrop,
                Some(false) => TransferKind::Cast,
                None => TransferKind::UnknownPlay,
            }
        } else if self.has_role(to, Role::Stack) && from.is_some() && from != to {
            TransferKind::Cast
        } else if self.has_role(from, Role::Deck) && self.has_role(to, Role::Hand) {
            TransferKind::Draw
        } else if is_from_hand && self.has_role(to, Role::Discard) {
            TransferKind::Discard
        } else {
            TransferKind::Other
        }
    }

    /// Checks whose turn it is, and goes on to the phase that the move implies.
    fn reach_time_for(&mut self, transfer: &Transfer, kind: TransferKind) {
        let player = transfer.player;
        match kind {
            TransferKind::LandDrop => {
                if self.require_own_turn(player, "land") {
                    self.reach_main_phase();
                    self.doubt_unless_main_phase();
                }
            }
            TransferKind::Cast | TransferKind::UnknownPlay => {
                if self.has_turn(player, "spell") {
                    self.reach_time_for_spell(transfer);
                } else {
                    self.note_response(player, "spell", self.response_card(transfer));
                }
            }
            TransferKind::Draw => {
                if !self.has_turn(player, "draw") {
                    self.note_response(player, "draw", self.response_card(transfer));
                } else if !self.this_turn.has_effect {
                    self.reach_draw_phase();
                }
            }
            TransferKind::Discard | TransferKind::Other => {}
        }
    }

    fn reach_time_for_spell(&mut self, transfer: &Transfer) {
        let known_instant = self.known(transfer.named.card).and_then(|known| known.has_type("Instant"));
        let is_instant = known_instant.unwrap_or(!self.has_role(transfer.to, Role::Field));
        // A writer who shows the stack may be showing a response.
        if is_instant || self.has_role(transfer.to, Role::Stack) {
            self.leave_upkeep();
        } else {
            self.reach_main_phase();
        }
        if !is_instant {
            self.doubt_unless_main_phase();
        }
    }

    fn response_card(&self, transfer: &Transfer) -> ResponseCard {
        let card = transfer.named.card;
        ResponseCard {
            card: self.title(&transfer.named),
            type_line: self.known(card).and_then(|known| known.text.type_line.clone()),
            text: self.rules_text(card).map(str::to_owned),
            stays: self.has_role(transfer.to, Role::Field),
            after_effect: self.this_turn.has_effect,
        }
    }

    pub(super) fn draw_unseen(&mut self, player: PlayerId) {
        let library = self.zone(Role::Deck, player);
        let hand = self.zone(Role::Hand, player);
        self.table.apply(&Action::MoveUnseen { from: library, to: hand });
        let movement = Movement::new(library.map_or(Origin::Unknown, Origin::Stated), hand);
        let event = self.event("DRAW", Statement::Draw, Some(player));
        self.push(Event { movement: Some(movement), ..event });
    }

    /// A move that is no decision.
    pub(super) fn carry(&mut self, object: ObjectId, to: Option<ZoneId>, player: PlayerId) {
        self.move_copy(object, to, player, "MOVE", Statement::Other);
    }

    /// A card goes to its owner's zone, or under the control of the player who moves it.
    pub(super) fn move_copy(
        &mut self,
        object: ObjectId,
        to: Option<ZoneId>,
        player: PlayerId,
        kind: &str,
        statement: Statement,
    ) {
        let before = self.table.object(object);
        let from = before.zone();
        let owner = before.owner();
        let to = to.map(|to| self.owners_zone(to, owner));
        let controller = if self.builder.replay.layout.is_controlled(to) { Some(player) } else { None };
        *self.notes_mut(object) = CopyNotes {
            moved_at: Some(self.written().place()),
            moved_in_turn: self.table.turn(),
            last_controller: before.controller(),
            ..CopyNotes::default()
        };
        self.table.apply(&Action::Move(Move { controller, ..Move::new(object, to) }));
        if from == to {
            // It now counts as the zone's latest card.
            self.table.correct(Correction::Zone { object, zone: to });
        }

        let movement =
            Movement { controller, owner, ..Movement::new(from.map_or(Origin::Created, Origin::Stated), to) };
        let event = self.event(kind, statement, Some(player));
        self.push(Event { object: Some(object), movement: Some(movement), ..event });
    }

    /// A shared zone stays as it is.
    fn owners_zone(&self, zone: ZoneId, owner: Option<PlayerId>) -> ZoneId {
        let replay = &self.builder.replay;
        let mut of_its_kind = replay.zone_ids().filter(|&other| replay.zone(other).kind == replay.zone(zone).kind);
        of_its_kind.find(|&other| replay.zone(other).player == owner).unwrap_or(zone)
    }

    /// Says nothing if it is so already.
    pub(super) fn tap(&mut self, object: ObjectId, tapped: bool) {
        self.notes_mut(object).is_tap_guessed = false;
        if self.table.object(object).is_tapped() != tapped {
            self.table.apply(&Action::Tap { object, tapped });
            self.emit("TAP", Statement::Tap { tapped }, None, Some(object));
        }
    }
}
