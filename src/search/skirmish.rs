//! Good attacks and good blocks, between two players.
//!
//! What one attacker and its blockers do to each other does not depend on the rest of the combat. So each such duel is
//! fought once, with `play`'s model, and remembered. A whole combat is then a sum, and many can be tried. Both sides
//! improve their choice one creature at a time, until no change helps.

use std::cell::RefCell;

use rustc_hash::FxHashMap;

use super::Search;
use super::settings::Worth;
use super::worth::{life_left, poison_share};
use crate::effects::{Marks, Types};
use crate::play::{Attack, Combat, Scene};
use crate::table::{Entity, ObjectId, PlayerId};

/// A choice seldom improves after its second round.
const MOST_ROUNDS: usize = 4;
/// A change must gain more than rounding can.
const LEAST_GAIN: f64 = 1e-6;

/// Some fighters, a bit each.
type Group = u64;
/// Each attacker, with its place in [`Skirmish::targets`].
type Assault = Vec<(usize, usize)>;

pub(super) struct Skirmish<'a> {
    worth: &'a Worth,
    combat: Combat,
    creatures: Vec<Creature>,
    /// The defender, the attacker, and then the defender's planeswalkers.
    targets: Vec<Target>,
    poison_share: f64,
    duels: RefCell<FxHashMap<(usize, usize, Group), Duel>>,
}

const DEFENDER: usize = 0;
const ATTACKER: usize = 1;

struct Creature {
    /// [`ATTACKER`] or [`DEFENDER`].
    side: usize,
    worth: f64,
    can_attack_now: bool,
    can_attack_next: bool,
    can_block: bool,
    /// Those that it may block.
    may_block: Group,
}

struct Target {
    entity: Entity,
    /// Life, or loyalty.
    life: f64,
    /// Of a planeswalker, besides its loyalty.
    worth: f64,
}

#[derive(Clone, Copy, Default)]
struct Duel {
    dead: Group,
    /// The worth of the blockers that die, less the attacker's if it does.
    material: f64,
    damage: f64,
    poison: f64,
    /// The life that the attacker's side gains, and the blockers'.
    gained: [f64; 2],
}

/// An attack, blocked.
#[derive(Clone, Default)]
struct Outcome {
    /// For each attacker.
    blockers: Vec<Group>,
    /// For the side that attacks.
    worth: f64,
    dead: Group,
    /// The defender's and the attacker's, as in [`Skirmish::targets`].
    lives: [f64; 2],
}

fn members(group: Group) -> impl Iterator<Item = usize> {
    (0..(Group::BITS - group.leading_zeros()) as usize).filter(move |at| group >> at & 1 == 1)
}

impl<'a> Search<'a> {
    pub(super) fn skirmish(&self, scene: &Scene, attacker: PlayerId, defender: PlayerId) -> Skirmish<'a> {
        let worth = &self.settings.worth;
        let mut ids = self.fighters_of(scene, attacker);
        ids.extend(self.fighters_of(scene, defender));
        let mut creatures = Vec::new();
        for &id in &ids {
            let controller = scene.table.object(id).controller();
            let mut may_block = 0;
            for (at, &other) in ids.iter().enumerate() {
                if scene.table.object(other).controller() != controller && scene.may_meet(id, other).is_ok() {
                    may_block |= 1 << at;
                }
            }
            creatures.push(Creature {
                side: if controller == Some(attacker) { ATTACKER } else { DEFENDER },
                worth: worth.of_permanent(scene, id, &scene.traits(id)),
                can_attack_now: scene.can_attack(id).is_ok(),
                can_attack_next: scene.can_attack_next_turn(id).is_ok(),
                can_block: scene.can_block(id).is_ok(),
                may_block,
            });
        }
        let mut targets = Vec::new();
        for player in [defender, attacker] {
            targets.push(Target { entity: Entity::Player(player), life: life_left(scene, player), worth: 0.0 });
        }
        for (id, traits) in scene.permanents_of(defender).filter(|(_, traits)| traits.is(Types::PLANESWALKER)) {
            let life = scene.table.object(id).counters().get("loyalty") as f64;
            let rest = worth.of_permanent(scene, id, traits) - worth.loyalty * life;
            targets.push(Target { entity: Entity::Object(id), life, worth: rest });
        }
        let combat = scene.combat_of(&ids);
        Skirmish { worth, combat, creatures, targets, poison_share: poison_share(scene), duels: RefCell::default() }
    }

    /// Those that are attacking come first, and then the strongest.
    fn fighters_of(&self, scene: &Scene, player: PlayerId) -> Vec<ObjectId> {
        let mut ids: Vec<ObjectId> =
            scene.permanents_of(player).filter(|(_, traits)| traits.is_creature()).map(|(id, _)| id).collect();
        ids.sort_by_key(|&id| (!scene.table.object(id).is_attacking(), std::cmp::Reverse(scene.traits(id).power)));
        ids.truncate(self.most_fighters());
        ids
    }

    /// On each side.
    pub fn most_fighters(&self) -> usize {
        usize::from(self.settings.limits.creatures).min(Group::BITS as usize / 2)
    }
}

impl Skirmish<'_> {
    fn has(&self, at: usize, marks: Marks) -> bool {
        self.combat.fighters[at].has(marks)
    }

    fn group(&self, belongs: impl Fn(&Creature) -> bool) -> Group {
        let all = self.creatures.iter().enumerate();
        all.filter(|(_, creature)| belongs(creature)).fold(0, |group, (at, _)| group | 1 << at)
    }

    fn place_of(&self, id: ObjectId) -> Option<usize> {
        self.combat.fighters.iter().position(|fighter| fighter.id == id)
    }

    fn assault_of(&self, attackers: &[(ObjectId, Entity)]) -> Assault {
        let target_of = |entity| self.targets.iter().position(|target| target.entity == entity);
        attackers.iter().filter_map(|&(id, target)| self.place_of(id).zip(target_of(target))).collect()
    }

    fn duel(&self, attacker: usize, target: usize, blockers: Group) -> Duel {
        *self.duels.borrow_mut().entry((attacker, target, blockers)).or_insert_with(|| {
            let mut combat = self.combat.clone();
            let entity = self.targets[target].entity;
            let listed = members(blockers).collect();
            combat.attacks =
                vec![Attack { attacker, target: Some(entity), blockers: listed, is_blocked: blockers != 0 }];
            let mut duel = Duel::default();
            for hit in combat.fight() {
                let amount = hit.amount as f64;
                if self.has(hit.source, Marks::LIFELINK) {
                    duel.gained[usize::from(hit.source != attacker)] += amount;
                }
                if hit.target != entity {
                    continue;
                }
                duel.poison += combat.fighters[attacker].toxic as f64;
                if self.has(attacker, Marks::INFECT) && entity.player().is_some() {
                    duel.poison += amount;
                } else {
                    duel.damage += amount;
                }
            }
            for at in members(blockers | 1 << attacker) {
                if combat.fighters[at].is_dead || (at == attacker && self.has(at, Marks::ATTACKS_ONCE)) {
                    duel.dead |= 1 << at;
                    duel.material += self.creatures[at].worth * if at == attacker { -1.0 } else { 1.0 };
                }
            }
            duel
        })
    }

    /// `side` attacks, and `lives` are as they were before.
    fn outcome(&self, side: usize, lives: [f64; 2], assault: &Assault, blockers: &[Group]) -> Outcome {
        let other = 1 - side;
        let mut outcome = Outcome { lives, ..Outcome::default() };
        let mut to_walkers = Vec::new();
        for (&(attacker, target), &blockers) in assault.iter().zip(blockers) {
            let duel = self.duel(attacker, target, blockers);
            outcome.dead |= duel.dead;
            outcome.worth += duel.material;
            outcome.lives[side] += duel.gained[0];
            outcome.lives[other] += duel.gained[1];
            if target == other {
                outcome.lives[other] -= duel.damage + duel.poison * self.poison_share * lives[other];
            } else {
                to_walkers.resize(self.targets.len(), 0.0);
                to_walkers[target] += duel.damage;
            }
        }
        for (target, &damage) in self.targets.iter().zip(&to_walkers).filter(|(_, damage)| **damage > 0.0) {
            outcome.worth += self.worth.loyalty * target.life.min(damage);
            outcome.worth += if damage >= target.life { target.worth } else { 0.0 };
        }
        let gain = |side: usize| self.worth.of_life(outcome.lives[side]) - self.worth.of_life(lives[side]);
        outcome.worth += gain(side) - gain(other);
        outcome
    }

    fn may_block(&self, attacker: usize, blockers: Group) -> bool {
        let count = blockers.count_ones();
        let is_right_number = match count {
            1 => !self.has(attacker, Marks::MENACE),
            _ => count == 0 || !self.has(attacker, Marks::ONE_BLOCKER),
        };
        is_right_number && members(blockers).all(|blocker| self.creatures[blocker].may_block >> attacker & 1 == 1)
    }

    /// The blocks, by some of `ready`, that leave the attack worth least.
    fn blocked(&self, side: usize, lives: [f64; 2], assault: &Assault, ready: Group) -> Outcome {
        let mut blockers = vec![0; assault.len()];
        let mut best = self.outcome(side, lives, assault, &blockers);
        let mut tried = blockers.clone();
        for _ in 0..MOST_ROUNDS + assault.len() {
            let mut improved = None;
            for (moved, to) in self.block_changes(&blockers, ready) {
                for (at, group) in tried.iter_mut().enumerate() {
                    *group = blockers[at] & !moved | if Some(at) == to { moved } else { 0 };
                }
                let is_legal = |at: usize| tried[at] == blockers[at] || self.may_block(assault[at].0, tried[at]);
                if !(0..tried.len()).all(is_legal) {
                    continue;
                }
                let outcome = self.outcome(side, lives, assault, &tried);
                if outcome.worth < best.worth - LEAST_GAIN {
                    best = outcome;
                    improved = Some(tried.clone());
                }
            }
            let Some(improved) = improved else { break };
            blockers = improved;
        }
        Outcome { blockers, ..best }
    }

    /// One blocker goes to another attacker or to none, or two that are free go together to one that is unblocked.
    fn block_changes(&self, blockers: &[Group], ready: Group) -> Vec<(Group, Option<usize>)> {
        /// Pairs are tried only among this many.
        const MOST_PAIRED: usize = 5;
        let busy = blockers.iter().fold(0, |all, group| all | group);
        let free: Vec<usize> = members(ready & !busy).take(MOST_PAIRED).collect();
        let mut changes: Vec<(Group, Option<usize>)> = members(busy).map(|blocker| (1 << blocker, None)).collect();
        for (to, &group) in blockers.iter().enumerate() {
            changes.extend(members(ready & !group).map(|blocker| (1 << blocker, Some(to))));
            for (nth, one) in free.iter().enumerate().filter(|_| group == 0) {
                changes.extend(free[..nth].iter().map(|other| (1 << one | 1 << other, Some(to))));
            }
        }
        changes
    }

    /// What an attack is worth against the best blocks, less what the defender can then do on their turn.
    fn worth_of(&self, assault: &Assault) -> f64 {
        let lives = [self.targets[DEFENDER].life, self.targets[ATTACKER].life];
        let blockers = self.group(|creature| creature.side == DEFENDER && creature.can_block);
        let outcome = self.blocked(ATTACKER, lives, assault, blockers);
        if outcome.lives[DEFENDER] <= 0.0 {
            return outcome.worth;
        }
        let mut at_home = self.group(|creature| creature.side == ATTACKER && creature.can_block) & !outcome.dead;
        for &(attacker, _) in assault.iter().filter(|(attacker, _)| !self.has(*attacker, Marks::VIGILANCE)) {
            at_home &= !(1 << attacker);
        }
        let theirs = self.group(|creature| creature.side == DEFENDER && creature.can_attack_next) & !outcome.dead;
        let swing = |attackers: Group| {
            let assault = members(attackers).map(|attacker| (attacker, ATTACKER)).collect();
            self.blocked(DEFENDER, outcome.lives, &assault, at_home).worth
        };
        let worthwhile = members(theirs).filter(|&one| swing(1 << one) > 0.0).fold(0, |group, one| group | 1 << one);
        let mut most = swing(theirs).max(0.0);
        if worthwhile != theirs && worthwhile != 0 {
            most = most.max(swing(worthwhile));
        }
        outcome.worth - self.worth.swing_back * most
    }

    /// The best attacks that were found, best first. Creatures in `kept_home` are in none of them.
    pub fn attacks(&self, kept_home: &[ObjectId]) -> Vec<Vec<(ObjectId, Entity)>> {
        let mut able = self.group(|creature| creature.side == ATTACKER && creature.can_attack_now);
        for at in kept_home.iter().filter_map(|&id| self.place_of(id)) {
            able &= !(1 << at);
        }
        if able == 0 {
            return vec![Vec::new()];
        }
        let all: Assault = members(able).map(|attacker| (attacker, DEFENDER)).collect();
        let forced = all.iter().copied().filter(|&(attacker, _)| self.has(attacker, Marks::MUST_ATTACK)).collect();
        let mut tried: Vec<(Assault, f64)> = Vec::new();
        for start in [forced, all] {
            self.improve(start, able, &mut tried);
        }
        // Of two that are worth the same, the one that risks fewer creatures is first.
        tried.sort_by(|one, other| other.1.total_cmp(&one.1).then(one.0.len().cmp(&other.0.len())));
        let named =
            |&(attacker, target): &(usize, usize)| (self.combat.fighters[attacker].id, self.targets[target].entity);
        tried.iter().map(|(assault, _)| assault.iter().map(named).collect()).collect()
    }

    fn improve(&self, mut assault: Assault, able: Group, tried: &mut Vec<(Assault, f64)>) {
        let mut worth_of = |assault: &Assault| {
            if let Some((_, worth)) = tried.iter().find(|(earlier, _)| earlier == assault) {
                return *worth;
            }
            let is_alone = matches!(assault.as_slice(), [(only, _)] if self.has(*only, Marks::CANT_ATTACK_ALONE));
            if is_alone {
                return f64::MIN;
            }
            let worth = self.worth_of(assault);
            tried.push((assault.clone(), worth));
            worth
        };
        let targets: Vec<usize> = (0..self.targets.len()).filter(|&target| target != ATTACKER).collect();
        let mut best = worth_of(&assault);
        for _ in 0..MOST_ROUNDS {
            let before = best;
            for attacker in members(able) {
                let may_stay_home = !self.has(attacker, Marks::MUST_ATTACK);
                for target in targets.iter().copied().map(Some).chain(may_stay_home.then_some(None)) {
                    let mut other: Assault = assault.iter().copied().filter(|(one, _)| *one != attacker).collect();
                    other.extend(target.map(|target| (attacker, target)));
                    other.sort_unstable();
                    let worth = worth_of(&other);
                    if worth > best + LEAST_GAIN {
                        best = worth;
                        assault = other;
                    }
                }
            }
            if best <= before {
                return;
            }
        }
    }

    pub fn worth_of_attack(&self, attackers: &[(ObjectId, Entity)]) -> f64 {
        self.worth_of(&self.assault_of(attackers))
    }

    /// Each blocker, with what it blocks.
    pub fn best_blocks(&self, attackers: &[(ObjectId, Entity)]) -> Vec<(ObjectId, ObjectId)> {
        let assault = self.assault_of(attackers);
        let lives = [self.targets[DEFENDER].life, self.targets[ATTACKER].life];
        let ready = self.group(|creature| creature.side == DEFENDER && creature.can_block);
        let outcome = self.blocked(ATTACKER, lives, &assault, ready);
        let id = |at: usize| self.combat.fighters[at].id;
        let mut blocks = Vec::new();
        for (&(attacker, _), &blockers) in assault.iter().zip(&outcome.blockers) {
            blocks.extend(members(blockers).map(|blocker| (id(blocker), id(attacker))));
        }
        blocks
    }
}
