//! Attackers and blockers, which Arena shows on the objects and not as annotations.

use serde_json::{Map, Value, json};

use super::Recorder;
use crate::formats::arena::location::Location;
use crate::formats::arena::vocabulary::Step;
use crate::formats::arena::wire::{GameObject, GameState};

impl Recorder<'_, '_> {
    /// Writes this step's declaration, if `state` is the one that makes it final.
    pub(super) fn declare_combat(&mut self, state: &GameState) {
        let (kind, field) = match self.step {
            Step::DeclareAttackers if !self.has_declared => ("DECLARE_ATTACKERS", "attackers"),
            // A block makes no sense without its attack, which a gap may have hidden.
            Step::DeclareBlockers if !self.has_declared && self.attack_is_known => ("DECLARE_BLOCKERS", "blockers"),
            _ => return,
        };
        let may_have_missed_attack = self.joined_step_late && self.step == Step::DeclareAttackers;
        let mut actor = None;
        let mut declared = Map::new();
        for object in &state.game_objects {
            let Some(key) = self.ledger.find(object.instance_id) else { continue };
            let Some(foes) = self.foes(object) else { continue };
            let card = &self.ledger[key];
            if card.location != Location::Battlefield {
                continue;
            }
            // It attacked before the log took up this step, and others may have too.
            if may_have_missed_attack && card.tapped {
                self.has_declared = true;
                return;
            }
            actor = Some(card.controller);
            declared.insert(card.id.clone(), foes);
        }
        if actor.is_some() {
            self.has_declared = true;
            self.attack_is_known = true;
            self.emit(actor, kind, json!({field: declared}));
        }
    }

    /// What a creature attacks or blocks in this step. While it is only `Declared`, its player may yet choose otherwise.
    fn foes(&self, creature: &GameObject) -> Option<Value> {
        match self.step {
            Step::DeclareAttackers if creature.attack_state == "AttackState_Attacking" => {
                self.id_of(creature.attack_info.target_id).map(Value::from)
            }
            Step::DeclareBlockers if creature.block_state == "BlockState_Blocking" => {
                Some(creature.block_info.attacker_ids.iter().filter_map(|&attacker| self.id_of(attacker)).collect())
            }
            _ => None,
        }
    }
}
