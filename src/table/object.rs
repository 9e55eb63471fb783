//! One physical card or token.

use std::sync::Arc;

use super::{CardId, Counters, Entity, ObjectId, PlayerId, Players, StatedTraits, ZoneId};

#[derive(Debug, Clone, Default)]
pub struct Object {
    pub(super) printed_card: Option<CardId>,
    /// What it has transformed into, or become a copy of.
    pub(super) changed_card: Option<CardId>,
    pub(super) face: u8,
    pub(super) is_token: bool,
    pub(super) is_commander: bool,
    pub(super) owner: Option<PlayerId>,
    pub(super) controller: Option<PlayerId>,
    pub(super) zone: Option<ZoneId>,
    pub(super) since_turn: u32,
    pub(super) is_gone: bool,
    pub(super) seen_by: Players,
    pub(super) command_casts: u32,
    pub(super) played_as_land: bool,
    pub(super) is_tapped: bool,
    pub(super) is_face_down: bool,
    pub(super) is_newly_controlled: bool,
    pub(super) counters: Counters,
    pub(super) damage: i64,
    pub(super) attached_to: Option<ObjectId>,
    pub(super) enchanted_player: Option<PlayerId>,
    pub(super) has_had_loyalty: bool,
    pub(super) stated: Option<Arc<StatedTraits>>,
    pub(super) combat: Combat,
}

#[derive(Debug, Clone, Default)]
pub(super) struct Combat {
    pub is_attacking: bool,
    pub attack_target: Option<Entity>,
    pub is_blocked: bool,
    pub is_blocking: bool,
    pub blocked: Vec<ObjectId>,
}

impl Object {
    pub(super) fn new(card: Option<CardId>, owner: Option<PlayerId>, is_token: bool) -> Self {
        Self { printed_card: card, owner, controller: owner, is_token, ..Self::default() }
    }

    /// The card that it is now. None while nobody has said.
    pub fn card(&self) -> Option<CardId> {
        self.changed_card.or(self.printed_card)
    }

    /// The card that it is again once it leaves the field.
    pub fn printed_card(&self) -> Option<CardId> {
        self.printed_card
    }

    pub fn is_token(&self) -> bool {
        self.is_token
    }

    pub fn owner(&self) -> Option<PlayerId> {
        self.owner
    }

    pub fn controller(&self) -> Option<PlayerId> {
        self.controller
    }

    /// None: out of the game, or nowhere that is known.
    pub fn zone(&self) -> Option<ZoneId> {
        self.zone
    }

    /// The turn in which it came to its zone.
    pub fn since_turn(&self) -> u32 {
        self.since_turn
    }

    /// It has left the game, as a token does when it leaves the field.
    pub fn is_gone(&self) -> bool {
        self.is_gone
    }

    pub fn seen_by(&self) -> Players {
        self.seen_by
    }

    /// How often it was cast from the command zone.
    pub fn command_casts(&self) -> u32 {
        self.command_casts
    }

    /// It is then a land, even if nothing else is known of it.
    pub fn played_as_land(&self) -> bool {
        self.played_as_land
    }

    pub fn is_tapped(&self) -> bool {
        self.is_tapped
    }

    pub fn is_face_down(&self) -> bool {
        self.is_face_down
    }

    /// Its controller has not had it since their latest turn began. A creature without haste is then summoning sick.
    pub fn is_newly_controlled(&self) -> bool {
        self.is_newly_controlled
    }

    pub fn counters(&self) -> &Counters {
        &self.counters
    }

    /// What is marked on it this turn.
    pub fn damage(&self) -> i64 {
        self.damage
    }

    /// The player that it is on, as a Curse is.
    pub fn enchanted_player(&self) -> Option<PlayerId> {
        self.enchanted_player
    }

    pub fn attached_to(&self) -> Option<ObjectId> {
        self.attached_to
    }

    /// Which face of its card is up. 0 is the front.
    pub fn face(&self) -> u8 {
        self.face
    }

    pub fn is_commander(&self) -> bool {
        self.is_commander
    }

    /// Until then, having no loyalty counters only means that nobody has mentioned them.
    pub fn has_had_loyalty(&self) -> bool {
        self.has_had_loyalty
    }

    pub fn stated(&self) -> Option<&StatedTraits> {
        self.stated.as_deref()
    }

    /// It stays blocked when its blockers leave.
    pub fn is_blocked(&self) -> bool {
        self.combat.is_blocked
    }

    pub fn is_attacking(&self) -> bool {
        self.combat.is_attacking
    }

    pub fn attack_target(&self) -> Option<Entity> {
        self.combat.attack_target
    }

    pub fn is_blocking(&self) -> bool {
        self.combat.is_blocking
    }

    /// The attackers that it blocks, as far as they are known.
    pub fn blocked(&self) -> &[ObjectId] {
        &self.combat.blocked
    }
}
