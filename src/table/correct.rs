//! What each correction does.

use std::sync::Arc;

use super::{CardId, Correction, Entity, Lasting, ObjectId, PhaseId, PlayerId, Players, Table};
use crate::effects::{Change, Duration};

impl Table {
    pub fn correct(&mut self, correction: Correction) {
        match correction {
            Correction::Time { turn, phase, active } => self.join_at(turn, phase, active),
            Correction::Active(player) => self.active = Some(player),
            Correction::Life { player, total } => self.player_mut(player).life = Some(total),
            Correction::LandsPlayed { player, count } => self.player_mut(player).this_turn.lands = count,
            Correction::MaxHandSize { player, size } => self.player_mut(player).max_hand_size = Some(size),
            Correction::ManaPool { player, amount } => self.player_mut(player).mana_pool = amount,
            Correction::Counters { on, counters } => self.change_counters(on, |own| *own = counters),
            Correction::Count { zone, count } => {
                let zone = self.zone_mut(zone);
                zone.unseen = count.saturating_sub(zone.members.len() as i64);
                zone.is_counted = true;
            }
            Correction::Unseen { zone, more } => {
                let zone = self.zone_mut(zone);
                zone.unseen = zone.unseen.saturating_add(more);
            }
            Correction::Zone { object, zone } => self.put(object, zone),
            Correction::Card { object, card } => self.identify(object, card),
            Correction::Owner { object, player } => self.object_mut(object).owner = Some(player),
            Correction::Controller { object, player } => self.object_mut(object).controller = Some(player),
            Correction::Token { object, is_token } => self.object_mut(object).is_token = is_token,
            Correction::PlayedAsLand { object, as_land } => self.object_mut(object).played_as_land = as_land,
            Correction::NewlyControlled { object, is_new } => self.object_mut(object).is_newly_controlled = is_new,
            Correction::Damage { object, amount } => self.object_mut(object).damage = amount,
            Correction::Commander(object) => self.object_mut(object).is_commander = true,
            Correction::Stated { object, traits } => self.object_mut(object).stated = Some(Arc::new(traits)),
            Correction::EarlierDoubtsSettled => {
                let turn = self.turn;
                let is_doubt = |change: &Change| matches!(change, Change::Unread(_));
                let is_old = |lasting: &Lasting| lasting.turn < turn && lasting.until == Duration::Forever;
                self.lasting
                    .retain(|lasting| !(is_doubt(&lasting.change) && is_old(lasting) && lasting.source.is_some()));
            }
            Correction::Explained(object) => {
                self.lasting.retain(|lasting| lasting.on != Entity::Object(object) || lasting.source.is_some());
            }
            Correction::SeenByAll(object) => self.object_mut(object).seen_by = Players::ALL,
        }
    }

    fn join_at(&mut self, turn: u32, phase: Option<PhaseId>, active: Option<PlayerId>) {
        self.turn = turn;
        self.phase = phase;
        self.active = active;
        if let Some(active) = active
            && turn > 0
        {
            self.player_mut(active).turns = 1;
        }
    }

    /// Says what it is now, which is the printed card unless it has changed.
    fn identify(&mut self, id: ObjectId, card: Option<CardId>) {
        let object = self.object_mut(id);
        if object.changed_card.is_some() && card.is_some() {
            object.changed_card = card;
        } else {
            object.changed_card = None;
            object.printed_card = card;
        }
    }
}
