//! What an attack on a player comes to, and the blocks that let least of it through.
//!
//! One blocker stops most attackers whole. For those the best blocks are a matching: each attacker, largest first, takes a
//! blocker if the others can make room. Attackers with trample or menace may need several, so their groups are searched.

use super::combat::Hit;
use super::{Attack, Combat, Scene};
use crate::effects::Marks;
use crate::table::{Entity, ObjectId, PlayerId};

/// On each side. Any more stay out of the fight.
const MOST_FIGHTERS: usize = 400;
/// Past this, the best blocks found so far stand.
const MOST_TRIES: usize = 600;

/// An attack on one player, played out.
#[derive(Debug, Clone, Default)]
pub struct Outcome {
    /// Each blocker with its attacker.
    pub blocks: Vec<(ObjectId, ObjectId)>,
    /// To the player's life.
    pub damage: i64,
    pub poison: i64,
    /// By lifelink.
    pub attacker_gains: i64,
    pub defender_gains: i64,
    pub dead: Vec<ObjectId>,
    /// Those that make the player lose.
    lethal_harms: Vec<Harm>,
    /// False where the defender may have had better blocks.
    pub is_exact: bool,
}

impl Outcome {
    pub fn is_lethal(&self) -> bool {
        !self.lethal_harms.is_empty()
    }
}

/// What the defender tries to keep low.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Harm {
    Life,
    Poison,
    From(ObjectId),
}

impl Scene<'_> {
    /// Whether the blocks are legal is not asked.
    pub fn attack_with_blocks(
        &self,
        attackers: &[ObjectId],
        defender: PlayerId,
        blocks: &[(ObjectId, ObjectId)],
    ) -> Outcome {
        let is_exact = attackers.len() <= MOST_FIGHTERS && blocks.len() <= MOST_FIGHTERS;
        let attackers = capped(attackers);
        let blocks = capped(blocks);
        let mut ids = attackers.to_vec();
        let mut attacks: Vec<Attack> = (0..ids.len()).map(|attacker| attack_on(defender, attacker, &[])).collect();
        let mut outcome = Outcome { is_exact, ..Outcome::default() };
        for &(blocker, attacker) in blocks {
            let Some(attack) = attackers.iter().position(|&id| id == attacker) else { continue };
            let place = ids.iter().position(|&id| id == blocker).unwrap_or(ids.len());
            if place == ids.len() {
                ids.push(blocker);
            }
            attacks[attack].blockers.push(place);
            attacks[attack].is_blocked = true;
            outcome.blocks.push((blocker, attacker));
        }
        let mut combat = self.combat_of(&ids);
        combat.attacks = attacks;
        let hits = combat.fight();
        self.add_up(&combat, &hits, defender, &mut outcome);
        outcome
    }

    fn add_up(&self, combat: &Combat, hits: &[Hit], defender: PlayerId, outcome: &mut Outcome) {
        for hit in hits.iter().filter(|hit| combat.fighters[hit.source].has(Marks::LIFELINK)) {
            let is_attacker = hit.source < combat.attacks.len();
            let gains = if is_attacker { &mut outcome.attacker_gains } else { &mut outcome.defender_gains };
            *gains = gains.saturating_add(hit.amount);
        }
        if self.player_traits(defender).has(Marks::CANT_GAIN_LIFE) {
            outcome.defender_gains = 0;
        }
        outcome.damage = Harm::Life.of(combat, hits);
        outcome.poison = Harm::Poison.of(combat, hits);
        outcome.dead = combat.fighters.iter().filter(|fighter| fighter.is_dead).map(|fighter| fighter.id).collect();

        if !self.player_traits(defender).has(Marks::CANT_LOSE) {
            outcome.lethal_harms = self.lethal_harms(combat, hits, defender, outcome);
        }
    }

    fn lethal_harms(&self, combat: &Combat, hits: &[Hit], defender: PlayerId, outcome: &Outcome) -> Vec<Harm> {
        let player = self.table.player(defender);
        let reaches = |had: i64, more: i64, limit: &str| {
            let limit = self.table.layout().definition().constant(limit);
            more > 0 && limit.is_some_and(|limit| had.saturating_add(more) >= limit)
        };
        let mut harms = Vec::new();
        let lost = outcome.damage.saturating_sub(outcome.defender_gains);
        if lost > 0 && player.life().is_some_and(|life| lost >= life) {
            harms.push(Harm::Life);
        }
        if reaches(player.counters().get("poison"), outcome.poison, "lethal_poison") {
            harms.push(Harm::Poison);
        }
        for fighter in combat.fighters.iter().filter(|fighter| self.table.object(fighter.id).is_commander()) {
            let dealt = player.commander_damage().iter().find(|(commander, _)| *commander == fighter.id);
            let harm = Harm::From(fighter.id);
            if reaches(dealt.map_or(0, |(_, damage)| *damage), harm.of(combat, hits), "lethal_commander_damage") {
                harms.push(harm);
            }
        }
        harms
    }

    /// With the blocks that save most life, unless the player must see to poison or a commander first.
    /// Whether a creature is tapped is not asked, so this also serves for a later turn.
    pub fn attack_into(&self, attackers: &[ObjectId], defender: PlayerId, blockers: &[ObjectId]) -> Outcome {
        if let &[only] = attackers
            && self.traits(only).has(Marks::CANT_ATTACK_ALONE)
        {
            return self.attack_with_blocks(&[], defender, &[]);
        }
        let mut blockers = blockers.to_vec();
        blockers.retain(|&blocker| self.can_ever_block(blocker).is_ok());
        let mut best = self.attack_into_best(attackers, defender, &blockers, Harm::Life);
        if !best.is_lethal() || best.lethal_harms.contains(&Harm::Life) {
            return best;
        }
        for harm in best.lethal_harms.clone() {
            let other = self.attack_into_best(attackers, defender, &blockers, harm);
            if !other.is_lethal() || other.lethal_harms.contains(&harm) {
                return other;
            }
        }
        // Each harm can be kept off by itself, and blocks that keep off all are not looked for.
        best.is_exact = false;
        best
    }

    fn attack_into_best(
        &self,
        attackers: &[ObjectId],
        defender: PlayerId,
        blockers: &[ObjectId],
        harm: Harm,
    ) -> Outcome {
        if blockers.is_empty() {
            return self.attack_with_blocks(attackers, defender, &[]);
        }
        let mut search = Search::new(self, capped(attackers), defender, capped(blockers), harm);
        search.place_groups(0, 0);
        let mut outcome = self.attack_with_blocks(attackers, defender, &search.best_blocks());
        // The search counts neither life gained nor a second block by one creature.
        let is_plain = |&id: &ObjectId| !self.traits(id).has(Marks::LIFELINK | Marks::BLOCKS_MORE);
        outcome.is_exact &=
            search.tries < MOST_TRIES && blockers.len() <= MOST_FIGHTERS && blockers.iter().all(is_plain);
        outcome
    }

    /// Whether enough of these creatures may block the attacker.
    pub fn is_blockable(&self, attacker: ObjectId, blockers: &[ObjectId]) -> bool {
        let able = blockers.iter().filter(|&&blocker| self.may_block(blocker, attacker)).take(2).count();
        (1..=able).any(|count| self.may_be_blocked_by(attacker, count).is_ok())
    }

    /// Whether one of these creatures may block the attacker, and would kill it with no help.
    pub fn dies_to_a_block(&self, attacker: ObjectId, blockers: &[ObjectId]) -> bool {
        if !self.is_blockable(attacker, blockers) {
            return false;
        }
        for &blocker in blockers.iter().filter(|&&blocker| self.may_block(blocker, attacker)) {
            let mut combat = self.combat_of(&[attacker, blocker]);
            combat.attacks.push(Attack { attacker: 0, target: None, blockers: vec![1], is_blocked: true });
            combat.fight();
            if combat.fighters[0].is_dead {
                return true;
            }
        }
        false
    }

    /// Were it untapped.
    pub fn may_block(&self, blocker: ObjectId, attacker: ObjectId) -> bool {
        self.can_ever_block(blocker).is_ok() && self.may_meet(blocker, attacker).is_ok()
    }
}

fn capped<T>(fighters: &[T]) -> &[T] {
    &fighters[..fighters.len().min(MOST_FIGHTERS)]
}

fn attack_on(defender: PlayerId, attacker: usize, blockers: &[usize]) -> Attack {
    let target = Some(Entity::Player(defender));
    Attack { attacker, target, blockers: blockers.to_vec(), is_blocked: !blockers.is_empty() }
}

impl Harm {
    fn of(self, combat: &Combat, hits: &[Hit]) -> i64 {
        let mut total: i64 = 0;
        for hit in hits.iter().filter(|hit| hit.target.player().is_some()) {
            let source = &combat.fighters[hit.source];
            let infects = source.has(Marks::INFECT);
            total = total.saturating_add(match self {
                Self::Life if !infects => hit.amount,
                Self::Poison if infects => hit.amount.saturating_add(source.toxic),
                Self::Poison => source.toxic,
                Self::From(commander) if commander == source.id => hit.amount,
                _ => 0,
            });
        }
        total
    }
}

/// An attacker that would do harm. Numbers are places among the combat's fighters.
struct Threat {
    attacker: usize,
    unblocked: i64,
    /// Those that may block it.
    blockers: Vec<usize>,
    least_blockers: usize,
    most_blockers: usize,
}

struct Search {
    /// With no attack, and nobody hurt.
    combat: Combat,
    defender: PlayerId,
    harm: Harm,
    /// Those that one blocker may not stop. Largest first, here and below.
    hard: Vec<Threat>,
    plain: Vec<Threat>,
    /// For each fighter, the hard attacker that it blocks.
    blocks: Vec<Option<usize>>,
    /// The harm of the best blocks so far, and whom each fighter blocks in them.
    best: Option<(i64, Vec<Option<usize>>)>,
    tries: usize,
}

impl Search {
    fn new(scene: &Scene, attackers: &[ObjectId], defender: PlayerId, blockers: &[ObjectId], harm: Harm) -> Self {
        let ids = [attackers, blockers].concat();
        let combat = scene.combat_of(&ids);
        let mut places: Vec<usize> = (attackers.len()..ids.len()).collect();
        places.sort_by_key(|&place| std::cmp::Reverse(combat.fighters[place].health));
        let blocks = vec![None; ids.len()];
        let mut search =
            Self { combat, defender, harm, hard: Vec::new(), plain: Vec::new(), blocks, best: None, tries: 0 };
        for (attacker, &id) in attackers.iter().enumerate() {
            let threat = Threat {
                attacker,
                unblocked: search.harm_through(attacker, &[]),
                blockers: places.iter().copied().filter(|&place| scene.may_meet(ids[place], id).is_ok()).collect(),
                least_blockers: if scene.may_be_blocked_by(id, 1).is_ok() { 1 } else { 2 },
                most_blockers: if scene.may_be_blocked_by(id, 2).is_ok() { usize::MAX } else { 1 },
            };
            if threat.unblocked <= 0 {
                continue;
            }
            if threat.least_blockers > 1 || search.combat.fighters[attacker].has(Marks::TRAMPLE) {
                search.hard.push(threat);
            } else {
                search.plain.push(threat);
            }
        }
        search.hard.sort_by_key(|threat| std::cmp::Reverse(threat.unblocked));
        search.plain.sort_by_key(|threat| std::cmp::Reverse(threat.unblocked));
        search
    }

    fn harm_through(&self, attacker: usize, blockers: &[usize]) -> i64 {
        let mut combat = self.combat.clone();
        combat.attacks.push(attack_on(self.defender, attacker, blockers));
        let hits = combat.fight();
        self.harm.of(&combat, &hits)
    }

    /// Tries every way to block the hard attackers from `next` on. `harm` is what those before them do.
    fn place_groups(&mut self, next: usize, harm: i64) {
        if self.best.as_ref().is_some_and(|(least, _)| harm >= *least || self.tries >= MOST_TRIES) {
            return;
        }
        if next < self.hard.len() {
            return self.grow_group(next, harm, &mut Vec::new(), 0);
        }
        self.tries += 1;
        let mut blocks = self.blocks.clone();
        let harm = harm.saturating_add(self.block_plain(&mut blocks));
        if self.best.as_ref().is_none_or(|(least, _)| harm < *least) {
            self.best = Some((harm, blocks));
        }
    }

    /// Tries a group with more of the attacker's blockers from `from` on, and then as it is.
    fn grow_group(&mut self, threat: usize, harm: i64, group: &mut Vec<usize>, from: usize) {
        let Threat { attacker, least_blockers, most_blockers, .. } = self.hard[threat];
        let is_legal = group.is_empty() || group.len() >= least_blockers;
        let through = self.harm_through(attacker, group);
        let wants_more = (through > 0 || !is_legal) && group.len() < most_blockers;
        for at in from..self.hard[threat].blockers.len() {
            if !wants_more || (self.tries >= MOST_TRIES && self.best.is_some()) {
                break;
            }
            let blocker = self.hard[threat].blockers[at];
            if self.blocks[blocker].is_none() {
                self.tries += 1;
                self.blocks[blocker] = Some(attacker);
                group.push(blocker);
                self.grow_group(threat, harm, group, at + 1);
                group.pop();
                self.blocks[blocker] = None;
            }
        }
        if is_legal {
            self.place_groups(threat + 1, harm.saturating_add(through));
        }
    }

    /// Adds blocks of the plain attackers, and gives the harm of those that are left.
    fn block_plain(&self, blocks: &mut [Option<usize>]) -> i64 {
        let mut matched = vec![None; blocks.len()];
        let mut is_taken: Vec<bool> = blocks.iter().map(Option::is_some).collect();
        let mut harm: i64 = 0;
        for (index, threat) in self.plain.iter().enumerate() {
            if self.find_blocker(index, &mut matched, &mut is_taken) {
                is_taken = blocks.iter().map(Option::is_some).collect();
            } else {
                // The blockers that it tried are of no use to the next either, so they stay taken.
                harm = harm.saturating_add(threat.unblocked);
            }
        }
        for (blocker, threat) in matched.into_iter().enumerate() {
            if let Some(threat) = threat {
                blocks[blocker] = Some(self.plain[threat].attacker);
            }
        }
        harm
    }

    /// Takes a free blocker, or one whose attacker can find another.
    fn find_blocker(&self, threat: usize, matched: &mut [Option<usize>], is_taken: &mut [bool]) -> bool {
        let blockers = &self.plain[threat].blockers;
        if let Some(&free) = blockers.iter().find(|&&blocker| !is_taken[blocker] && matched[blocker].is_none()) {
            matched[free] = Some(threat);
            return true;
        }
        for &blocker in blockers {
            if std::mem::replace(&mut is_taken[blocker], true) {
                continue;
            }
            if matched[blocker].is_some_and(|other| self.find_blocker(other, matched, is_taken)) {
                matched[blocker] = Some(threat);
                return true;
            }
        }
        false
    }

    fn best_blocks(&self) -> Vec<(ObjectId, ObjectId)> {
        let mut pairs = Vec::new();
        let Some((_, blocks)) = &self.best else { return pairs };
        for (blocker, attacker) in self.combat.fighters.iter().zip(blocks) {
            if let Some(attacker) = *attacker {
                pairs.push((blocker.id, self.combat.fighters[attacker].id));
            }
        }
        pairs
    }
}
