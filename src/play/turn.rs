//! The parts of a turn that nobody chooses: combat damage, its end, and the beginning of the next.

use super::{Chooser, Position, Scene, Strike};
use crate::effects::{Happening, Marks, Region};
use crate::table::{Action, Entity, ObjectId, PhaseId, PlayerId, Table};

/// What the active player has left to do.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Stage {
    BeforeMain,
    FirstMain,
    /// No attack has been declared yet.
    Combat,
    AfterCombat,
    Over,
}

/// The main phases and combat, in order.
fn free_phases(table: &Table) -> Vec<PhaseId> {
    let phases = table.layout().definition().phases.iter().enumerate();
    phases.filter(|(_, phase)| phase.repeats).map(|(index, _)| PhaseId::new(index)).collect()
}

impl Stage {
    /// In a log with no phases, a turn is all first main phase until there is an attack.
    pub fn of(table: &Table) -> Self {
        let &[first_main, combat, .., last_main] = free_phases(table).as_slice() else { return Self::Over };
        let Some(active) = table.active().filter(|_| table.turn() > 0) else { return Self::Over };
        let phase = table.phase().unwrap_or(first_main);
        if phase > last_main {
            Self::Over
        } else if phase > combat || table.player(active).this_turn().attackers > 0 {
            Self::AfterCombat
        } else if phase == combat {
            Self::Combat
        } else if phase == first_main {
            Self::FirstMain
        } else {
            Self::BeforeMain
        }
    }
}

impl Scene<'_> {
    /// The next player in order of seat who is still in the game.
    pub fn next_player(&self, after: PlayerId) -> Option<PlayerId> {
        self.players().find(|&player| player > after).or(self.players().next())
    }
}

impl Position<'_> {
    /// Makes the turn's draw, if that is still to come.
    pub fn begin_main_phase(&mut self, player: PlayerId, chooser: &dyn Chooser) {
        if self.table().turn() > 1 && self.table().player(player).this_turn().drawn == 0 {
            self.draw(player);
            self.run_triggers(chooser);
        }
        self.begin_free_phase(0);
    }

    pub fn begin_combat(&mut self, player: PlayerId, chooser: &dyn Chooser) {
        self.begin_free_phase(1);
        self.happened.push((Happening::Combat, Entity::Player(player)));
        self.run_triggers(chooser);
    }

    /// Deals the damage of the combat that has been declared, and goes on to the second main phase.
    pub fn finish_combat(&mut self, chooser: &dyn Chooser) {
        for strike in [Strike::First, Strike::Regular] {
            if self.table().combatants().is_empty() || !self.table().is_contested() {
                break;
            }
            let combat = self.scene().declared_combat();
            let hits = combat.hits(strike);
            for hit in &hits {
                self.deal_damage(Some(combat.fighters[hit.source].id), hit.target, hit.amount, true);
            }
            if !hits.is_empty() {
                self.run_triggers(chooser);
            }
        }
        self.begin_second_main_phase();
    }

    pub fn begin_second_main_phase(&mut self) {
        self.begin_free_phase(2);
    }

    fn begin_free_phase(&mut self, nth: usize) {
        if let Some(&phase) = free_phases(self.table()).get(nth) {
            self.act(Action::BeginPhase(phase));
        }
    }

    pub fn end_turn(&mut self, player: PlayerId, chooser: &dyn Chooser) {
        if !self.table().is_contested() {
            return;
        }
        self.happened.push((Happening::EndStep, Entity::Player(player)));
        let leaving = self.scene().permanents().filter(|(_, traits)| traits.has(Marks::TEMPORARY));
        for id in leaving.map(|(id, _)| id).collect::<Vec<ObjectId>>() {
            self.send(id, Region::Exile);
        }
        self.run_triggers(chooser);
        if let Some(cleanup) = self.table().layout().definition().phases.iter().position(|phase| phase.heals) {
            self.act(Action::BeginPhase(PhaseId::new(cleanup)));
        }
    }

    /// Up to the first main phase.
    pub fn begin_turn(&mut self, player: PlayerId, chooser: &dyn Chooser) {
        let scene = self.scene();
        let tapped = scene.permanents_of(player).filter(|(id, _)| scene.table.object(*id).is_tapped());
        let to_untap: Vec<ObjectId> =
            tapped.filter(|(_, traits)| !traits.has(Marks::CANT_UNTAP)).map(|(id, _)| id).collect();
        self.paid = Default::default();
        self.act(Action::BeginTurn { number: self.table().turn().saturating_add(1), active: Some(player) });
        for object in to_untap {
            if self.table().object(object).counters().get("stun") > 0 {
                self.add_counters(Entity::Object(object), "stun", -1);
            } else {
                self.act(Action::Tap { object, tapped: false });
            }
        }
        self.happened.push((Happening::Upkeep, Entity::Player(player)));
        self.run_triggers(chooser);
        self.begin_main_phase(player, chooser);
    }
}
