//! Attackers and blockers, which Arena shows on the objects and not as annotations.

use serde_json::{Map, Value, json};

use super::Recorder;
use crate::formats::arena::table::Place;
use crate::formats::arena::vocabulary::Step;
use crate::formats::arena::wire::{GameObject, GameState};

impl Recorder<'_, '_> {
    /// Writes this step's declaration, if `state` is the one that makes it final.
    pub(super) fn declare_combat(&mut self, state: &GameState) {
        let (kind, field) = match self.step {
            Step::DeclareAttackers if !self.declared => ("DECLARE_ATTACKERS", "attackers"),
            // A block makes no sense without its attack, which a gap may have hidden.
            Step::DeclareBlockers if !self.declared && self.attack_is_known => ("DECLARE_BLOCKERS", "blockers"),
            _ => return,
        };
        let mut actor = None;
        let mut declared = Map::new();
        for object in &state.game_objects {
            let card = self.ledger.find(object.instance_id).map(|key| &self.ledger[key]);
            if let Some((card, foes)) = card.filter(|card| card.place == Place::Battlefield).zip(self.foes(object)) {
                // It attacked before the log took up this step, and others may have too.
                if self.joined_step_late && self.step == Step::DeclareAttackers && card.tapped {
                    self.declared = true;
                    return;
                }
                actor = Some(card.controller);
                declared.insert(card.id.clone(), foes);
            }
        }
        if actor.is_some() {
            self.declared = true;
            self.attack_is_known = true;
            self.emit(actor, kind, json!({field: declared}));
        }
    }

    /// What a creature attacks or blocks in this step. While it is only `Declared`, its player may yet choose otherwise.
    fn foes(&self, creature: &GameObject) -> Option<Value> {
        if self.step == Step::DeclareAttackers {
            let attacks = creature.attack_state == "AttackState_Attacking";
            return self.id_of(creature.attack_info.target_id).filter(|_| attacks).map(Value::from);
        }
        let blocked = || creature.block_info.attacker_ids.iter().filter_map(|&attacker| self.id_of(attacker)).collect();
        (creature.block_state == "BlockState_Blocking").then(blocked)
    }
}
