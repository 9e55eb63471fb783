//! What a given attack and its blocks do.
//!
//! A [`Combat`] holds only the few numbers of each fighter, so trying many blocks is cheap. Where an attacker has a choice
//! of how to share its damage, it kills what is worth most, and tramples over with the rest.

use super::Scene;
use crate::effects::{Change, Marks};
use crate::table::{Entity, ObjectId, Role};

#[derive(Debug, Clone, Copy)]
pub struct Fighter {
    pub id: ObjectId,
    /// The damage that it assigns.
    pub power: i64,
    /// Its toughness, less the damage on it.
    pub health: i64,
    pub marks: Marks,
    pub toxic: i64,
    /// A rough worth, for choosing which blocker to kill.
    pub worth: i64,
    pub is_dead: bool,
}

/// Numbers are places in [`Combat::fighters`].
#[derive(Debug, Clone)]
pub struct Attack {
    pub attacker: usize,
    /// None once what it attacked has gone.
    pub target: Option<Entity>,
    pub blockers: Vec<usize>,
    /// It stays blocked when its blockers leave.
    pub is_blocked: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Strike {
    First,
    Regular,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Hit {
    /// A place in [`Combat::fighters`].
    pub source: usize,
    pub target: Entity,
    pub amount: i64,
}

#[derive(Debug, Clone, Default)]
pub struct Combat {
    pub fighters: Vec<Fighter>,
    pub attacks: Vec<Attack>,
    /// Each source, with something that its damage cannot hurt.
    prevented: Vec<(ObjectId, Entity)>,
    is_fogged: bool,
}

impl Fighter {
    pub fn has(&self, marks: Marks) -> bool {
        self.marks.intersects(marks)
    }

    pub fn strikes_in(&self, strike: Strike) -> bool {
        match strike {
            Strike::First => self.has(Marks::FIRST_STRIKE | Marks::DOUBLE_STRIKE),
            Strike::Regular => self.has(Marks::DOUBLE_STRIKE) || !self.has(Marks::FIRST_STRIKE),
        }
    }

    /// How much of its damage counts as lethal to another.
    pub fn lethal_to(&self, other: &Self) -> i64 {
        if self.has(Marks::DEATHTOUCH) { other.health.clamp(0, 1) } else { other.health.max(0) }
    }
}

impl Scene<'_> {
    /// A size that is unknown counts as 1.
    pub fn fighter(&self, id: ObjectId) -> Fighter {
        let traits = self.traits(id);
        let toughness = traits.toughness.unwrap_or(1);
        let power = if traits.has(Marks::DEALS_TOUGHNESS) { toughness } else { traits.power.unwrap_or(1) };
        let toxic =
            traits.changes().map(|change| if let Change::Toxic(count) = change { i64::from(*count) } else { 0 });
        let mana_value = traits.face.as_ref().and_then(|face| face.mana_value).unwrap_or(0);
        Fighter {
            id,
            power: power.max(0),
            health: toughness.saturating_sub(self.table.object(id).damage()),
            marks: traits.marks,
            toxic: toxic.sum(),
            worth: power.saturating_add(toughness).saturating_add(i64::from(mana_value)),
            is_dead: false,
        }
    }

    /// One with these fighters, and no attack yet.
    pub fn combat_of(&self, ids: &[ObjectId]) -> Combat {
        let mut combat = Combat { is_fogged: self.any_player_has(Marks::FOG), ..Combat::default() };
        combat.fighters = ids.iter().map(|&id| self.fighter(id)).collect();
        for target in ids.iter().map(|&id| Entity::Object(id)).chain(self.players().map(Entity::Player)) {
            let traits = self.traits_of(target);
            let takes_none = traits.has(Marks::TAKES_NO_DAMAGE | Marks::TAKES_NO_COMBAT_DAMAGE);
            if !takes_none && !traits.changes().any(|change| matches!(change, Change::ProtectedFrom(_))) {
                continue;
            }
            for &source in ids {
                if takes_none || matches!(self.protection(target, source), Some((_, true))) {
                    combat.prevented.push((source, target));
                }
            }
        }
        combat
    }

    /// The one that has been declared on the table.
    pub fn declared_combat(&self) -> Combat {
        let is_fighting = |id: ObjectId| self.table.object(id).is_attacking() || self.table.object(id).is_blocking();
        let mut ids = Vec::new();
        for &id in self.table.combatants() {
            if is_fighting(id) && self.now.of(id).is_some() && !ids.contains(&id) {
                ids.push(id);
            }
        }
        let mut combat = self.combat_of(&ids);
        for (attacker, &id) in ids.iter().enumerate() {
            let object = self.table.object(id);
            if !object.is_attacking() {
                continue;
            }
            let blockers =
                (0..ids.len()).filter(|&other| self.table.object(ids[other]).blocked().contains(&id)).collect();
            let is_there = |target: &Entity| target.object().is_none_or(|id| self.table.is_in(id, Role::Field));
            let target = object.attack_target().filter(is_there);
            combat.attacks.push(Attack { attacker, target, blockers, is_blocked: object.is_blocked() });
        }
        combat
    }
}

impl Combat {
    pub fn has_first_strike(&self) -> bool {
        let mut in_combat = self.attacks.iter().flat_map(|attack| attack.blockers.iter().chain([&attack.attacker]));
        in_combat.any(|&fighter| self.fighters[fighter].strikes_in(Strike::First))
    }

    /// Plays both strikes out, and gives all the damage that is dealt.
    pub fn fight(&mut self) -> Vec<Hit> {
        let mut hits = Vec::new();
        for strike in [Strike::First, Strike::Regular] {
            let start = hits.len();
            self.add_hits(strike, &mut hits);
            for hit in &hits[start..] {
                self.take(hit);
            }
        }
        hits
    }

    /// The damage of one strike, less what is prevented.
    pub fn hits(&self, strike: Strike) -> Vec<Hit> {
        let mut hits = Vec::new();
        self.add_hits(strike, &mut hits);
        hits
    }

    fn add_hits(&self, strike: Strike, hits: &mut Vec<Hit>) {
        let start = hits.len();
        let strikes = |fighter: usize| !self.fighters[fighter].is_dead && self.fighters[fighter].strikes_in(strike);
        for attack in &self.attacks {
            if strikes(attack.attacker) {
                self.add_attacker_hits(attack, hits);
            }
            if self.fighters[attack.attacker].is_dead {
                continue;
            }
            for &blocker in &attack.blockers {
                // One that blocks several has only so much damage.
                if strikes(blocker) && !hits[start..].iter().any(|hit| hit.source == blocker) {
                    self.add_hit(
                        blocker,
                        Entity::Object(self.fighters[attack.attacker].id),
                        self.fighters[blocker].power,
                        hits,
                    );
                }
            }
        }
    }

    fn add_attacker_hits(&self, attack: &Attack, hits: &mut Vec<Hit>) {
        let attacker = &self.fighters[attack.attacker];
        let mut blockers: Vec<&Fighter> =
            attack.blockers.iter().map(|&at| &self.fighters[at]).filter(|it| !it.is_dead).collect();
        let mut left = attacker.power;
        let tramples = attacker.has(Marks::TRAMPLE);
        while let Some(next) = self.next_victim(attacker, &blockers, left) {
            let blocker = blockers.remove(next);
            let can_kill_more =
                blockers.iter().any(|other| attacker.lethal_to(blocker) + attacker.lethal_to(other) <= left);
            let takes_rest =
                if blockers.is_empty() { !tramples } else { !can_kill_more && attacker.lethal_to(blocker) >= left };
            let amount = if takes_rest { left } else { attacker.lethal_to(blocker).min(left) };
            self.add_hit(attack.attacker, Entity::Object(blocker.id), amount, hits);
            left -= amount;
        }
        if (!attack.is_blocked || tramples)
            && let Some(target) = attack.target
        {
            self.add_hit(attack.attacker, target, left, hits);
        }
    }

    /// The blocker worth most that the damage can kill, or else the first.
    fn next_victim(&self, attacker: &Fighter, blockers: &[&Fighter], damage: i64) -> Option<usize> {
        let is_killable =
            |blocker: &Fighter| attacker.lethal_to(blocker) <= damage && !blocker.has(Marks::INDESTRUCTIBLE);
        let killable = (0..blockers.len()).rev().filter(|&at| is_killable(blockers[at]));
        killable.max_by_key(|&at| blockers[at].worth).or((!blockers.is_empty()).then_some(0))
    }

    fn add_hit(&self, source: usize, target: Entity, amount: i64, hits: &mut Vec<Hit>) {
        if amount > 0 && !self.is_prevented(source, target) {
            hits.push(Hit { source, target, amount });
        }
    }

    pub fn is_prevented(&self, source: usize, target: Entity) -> bool {
        let fighter = &self.fighters[source];
        self.is_fogged || fighter.has(Marks::DEALS_NO_COMBAT_DAMAGE) || self.prevented.contains(&(fighter.id, target))
    }

    fn take(&mut self, hit: &Hit) {
        let source = self.fighters[hit.source];
        let Some(victim) = self.fighters.iter_mut().find(|fighter| Entity::Object(fighter.id) == hit.target) else {
            return;
        };
        victim.health = victim.health.saturating_sub(hit.amount);
        let shrinks = source.has(Marks::INFECT | Marks::WITHER);
        if shrinks {
            victim.power = victim.power.saturating_sub(hit.amount).max(0);
        }
        let is_lethal = victim.health <= 0 || source.has(Marks::DEATHTOUCH);
        let survives = victim.has(Marks::INDESTRUCTIBLE | Marks::REGENERATES) && !(shrinks && victim.health <= 0);
        victim.is_dead |= is_lethal && !survives;
    }
}
