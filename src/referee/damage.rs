//! Whether combat damage is what the fighters deal.
//!
//! Damage is judged a batch at a time: all that is dealt at once. A batch is the first strike, the regular one, or, in a
//! log that does not keep them apart, both.

use super::facts::{CombatDamageDifference, StrayCombatDamage};
use super::{Look, Referee};
use crate::effects::{Aspects, Marks};
use crate::play::{Attack, Combat, Strike};
use crate::replay::{Silence, Statement};
use crate::source::Place;
use crate::table::{Entity, ObjectId};

/// What can change the damage that a creature deals.
const DEALING: Aspects =
    Aspects::SIZE.union(Aspects::TYPES).union(Aspects::KEYWORDS).union(Aspects::DAMAGE).union(Aspects::COMBAT);

pub(super) const REPLACED: Silence = Silence::Gap("the log says that an effect changed the damage");

#[derive(Debug, Clone, Copy)]
pub(super) struct Dealt {
    pub source: Option<ObjectId>,
    pub target: Entity,
    pub amount: i64,
    pub prevented: i64,
    pub is_combat: bool,
    pub is_replaced: Option<bool>,
    pub place: Place,
}

impl Referee<'_> {
    pub(super) fn check_damage(&mut self, look: &Look) {
        if look.at < self.combat.judged_to {
            return;
        }
        let mut batch = Vec::new();
        let mut end = look.at;
        for event in std::iter::once(look.event).chain(self.replay.consequences(look.at)) {
            match event.statement {
                Statement::Damage { source, target, amount, combat } => {
                    let prevented = event.details().prevented;
                    batch.push(Dealt {
                        source,
                        target,
                        amount,
                        prevented,
                        is_replaced: event.details().is_replaced,
                        is_combat: combat,
                        place: event.place,
                    });
                }
                Statement::Life { .. } | Statement::Counters { .. } => {}
                // Some logs put a death between the damage of one fight and that of the next.
                _ if event.movement.is_some() => {}
                _ => break,
            }
            end += 1;
        }
        self.combat.judged_to = end;
        self.note_deathtouch(look, &batch);
        let noted = self.facts.len();
        let is_replaced = batch.iter().any(|dealt| dealt.is_replaced == Some(true));
        self.check_life_after(look, &batch, end);
        batch.retain(|dealt| dealt.is_combat);
        if !batch.is_empty() {
            self.check_combat_damage(look, &batch);
        }
        if is_replaced {
            for fact in &mut self.facts[noted..] {
                fact.silence = Some(REPLACED);
            }
        }
    }

    fn check_combat_damage(&mut self, look: &Look, batch: &[Dealt]) {
        let combat = look.scene().declared_combat();
        let fighter = |id| combat.fighters.iter().position(|fighter| fighter.id == id);
        let mut sources: Vec<ObjectId> = Vec::new();
        for source in batch.iter().filter_map(|dealt| dealt.source) {
            if !sources.contains(&source) {
                sources.push(source);
            }
        }
        let is_slow = |&id: &ObjectId| fighter(id).is_some_and(|at| !combat.fighters[at].strikes_in(Strike::First));
        let is_first_batch = self.combat.struck.is_empty();
        let has_first = is_first_batch && combat.has_first_strike();
        let has_regular = !has_first || sources.iter().any(is_slow);
        for &source in &sources {
            let own: Vec<Dealt> = batch.iter().filter(|dealt| dealt.source == Some(source)).copied().collect();
            match fighter(source) {
                Some(at)
                    if self.is_aimed_rightly(look, &combat, at, &own)
                        && self.is_alive_to_strike(look, &combat, at, batch, has_first) =>
                {
                    self.check_amount(look, &combat, at, &own, has_first);
                }
                Some(_) => {}
                None => self.note_outsider(look, &own[0]),
            }
        }
        if batch.iter().all(|dealt| dealt.source.is_some()) {
            let strike = if has_first { Strike::First } else { Strike::Regular };
            self.check_missing(look, &combat, strike, &sources, batch[0].place);
        }
        self.combat.struck.extend(sources);
        self.combat.has_gone_on = true;
        self.combat.has_had_regular_strike |= has_regular && !has_first;
        self.combat.had_both_at_once |= has_regular && has_first;
    }

    fn note_outsider(&mut self, look: &Look, dealt: &Dealt) {
        let Some(card) = dealt.source.filter(|&id| look.scene().now.of(id).is_some()) else { return };
        let is_player = dealt.target.player().is_some();
        // With no declarations of its kind in the log, nothing says who fights.
        let is_recorded = self.records.taps || if is_player { self.records.attacks } else { self.records.blocks };
        if !is_recorded || self.combat.arrivals.contains(&card) {
            return;
        }
        let silence = self.any_doubt(look, Aspects::COMBAT | Aspects::CONTROL);
        self.note(stray(card, "not_fighting", dealt).at(dealt.place), silence);
    }

    /// Whether each of a fighter's hits goes to something that it may.
    fn is_aimed_rightly(&mut self, look: &Look, combat: &Combat, at: usize, hits: &[Dealt]) -> bool {
        let card = combat.fighters[at].id;
        let table = &look.state.table;
        let attack = combat.attacks.iter().find(|attack| attack.attacker == at);
        for dealt in hits.iter().filter(|dealt| dealt.amount > 0) {
            let meets =
                |id: ObjectId| table.object(id).blocked().contains(&card) || table.object(card).blocked().contains(&id);
            let is_opposed = dealt.target.object().is_some_and(meets);
            let is_attacked = attack.is_some_and(|attack| attack.target.is_none_or(|target| target == dealt.target));
            let mut fact = match attack {
                _ if combat.is_prevented(at, dealt.target) && dealt.prevented == 0 => stray(card, "prevented", dealt),
                _ if is_opposed => continue,
                Some(attack) if is_attacked => match past_blockers(combat, attack, hits) {
                    Some(name) => stray(card, name, dealt),
                    None => continue,
                },
                // A log may not say whom a blocker blocks, or that there were blocks.
                _ if dealt.target.object().is_some_and(|id| !self.knows_opponents(look, card, id)) => continue,
                _ => stray(card, "not_opposed", dealt),
            };
            let blocker = attack.and_then(|attack| attack.blockers.first()).map(|&blocker| combat.fighters[blocker].id);
            fact.other = fact.other.or(blocker);
            let mut about = vec![Entity::Object(card), dealt.target];
            about.extend(
                attack
                    .iter()
                    .flat_map(|attack| &attack.blockers)
                    .map(|&blocker| Entity::Object(combat.fighters[blocker].id)),
            );
            self.note(fact.at(dealt.place), self.doubt(look, &about, DEALING | Aspects::CONTROL));
            return false;
        }
        true
    }

    fn knows_opponents(&self, look: &Look, one: ObjectId, other: ObjectId) -> bool {
        let is_vague = |id: ObjectId| {
            let object = look.state.table.object(id);
            (object.is_blocking() && object.blocked().is_empty()) || self.combat.arrivals.contains(&id)
        };
        self.records.blocks && !is_vague(one) && !is_vague(other)
    }

    /// In a batch of both strikes, what first strike has killed deals nothing.
    fn is_alive_to_strike(
        &mut self,
        look: &Look,
        combat: &Combat,
        at: usize,
        batch: &[Dealt],
        has_first: bool,
    ) -> bool {
        let fighter = &combat.fighters[at];
        if !has_first || fighter.strikes_in(Strike::First) || fighter.has(Marks::INDESTRUCTIBLE | Marks::REGENERATES) {
            return true;
        }
        for dealt in batch.iter().filter(|dealt| dealt.target == Entity::Object(fighter.id)) {
            let Some(killer) = combat.fighters.iter().find(|other| Some(other.id) == dealt.source) else { continue };
            if killer.strikes_in(Strike::First) && dealt.amount.min(killer.power) >= killer.lethal_to(fighter).max(1) {
                let Some(own) = batch.iter().find(|dealt| dealt.source == Some(fighter.id) && dealt.amount > 0) else {
                    return true;
                };
                let fact = StrayCombatDamage { other: Some(killer.id), player: None, ..stray(fighter.id, "dead", own) };
                self.note(fact.at(own.place), self.doubt(look, &[dealt.target, Entity::Object(killer.id)], DEALING));
                return false;
            }
        }
        true
    }

    fn check_amount(&mut self, look: &Look, combat: &Combat, at: usize, hits: &[Dealt], has_first: bool) {
        let fighter = &combat.fighters[at];
        let card = fighter.id;
        let stated = hits.iter().map(|dealt| dealt.amount).fold(0, i64::saturating_add);
        let prevented = hits.iter().map(|dealt| dealt.prevented).fold(0, i64::saturating_add);
        let times = self.combat.struck.iter().filter(|&&id| id == card).count();
        let is_extra = times >= if fighter.has(Marks::DOUBLE_STRIKE) { 2 } else { 1 };
        let is_twice = has_first && fighter.has(Marks::DOUBLE_STRIKE) && stated == fighter.power.saturating_mul(2);
        if is_twice {
            self.combat.struck.push(card);
        }
        let is_right = stated == fighter.power || stated.saturating_add(prevented) == fighter.power || is_twice;
        let may_be_less = stated < fighter.power && self.may_deal_less(look, combat, at, hits);
        if ((is_right || may_be_less) && !is_extra) || look.scene().traits(card).power.is_none() {
            return;
        }
        let name = if is_extra { "again" } else { "power" };
        let mut about: Vec<Entity> = vec![Entity::Object(card)];
        let mut silence = self.doubt(look, &about, DEALING);
        about = hits.iter().map(|dealt| dealt.target).chain(self.opponents_of(look, card)).collect();
        silence = silence.or_else(|| self.doubt(look, &about, Aspects::DAMAGE));
        if stated < fighter.power {
            silence = silence.or_else(|| may_be_protected(look, &about, card));
        }
        if !is_extra && is_plainly_its_power(look, card, hits, stated) {
            silence = None;
        }
        self.note(CombatDamageDifference { card, stated, expected: fighter.power, name }.at(hits[0].place), silence);
    }

    /// Some of its damage may be prevented, or the log may give only what was needed to kill.
    fn may_deal_less(&self, look: &Look, combat: &Combat, at: usize, hits: &[Dealt]) -> bool {
        let fighter = &combat.fighters[at];
        let is_just_lethal =
            |dealt: &Dealt| match combat.fighters.iter().find(|other| Entity::Object(other.id) == dealt.target) {
                Some(victim) => dealt.amount == fighter.lethal_to(victim) && !self.records.overkill,
                None => false,
            };
        let attacked = look.state.table.object(fighter.id).attack_target().filter(|_| fighter.has(Marks::TRAMPLE));
        let is_shielded =
            self.opponents_of(look, fighter.id).chain(attacked).any(|target| combat.is_prevented(at, target));
        let has_lost_target = attacked.and_then(Entity::object).is_some_and(|id| look.scene().now.of(id).is_none());
        hits.iter().all(is_just_lethal) || is_shielded || has_lost_target
    }

    fn opponents_of<'l>(&self, look: &'l Look, id: ObjectId) -> impl Iterator<Item = Entity> + use<'l> {
        let table = &look.state.table;
        let meets = move |other: &ObjectId| {
            table.object(*other).blocked().contains(&id) || table.object(id).blocked().contains(other)
        };
        table.combatants().iter().copied().filter(meets).map(Entity::Object)
    }

    /// Notes each fighter that should deal damage in this strike, and is not among `sources`.
    fn check_missing(&mut self, look: &Look, combat: &Combat, strike: Strike, sources: &[ObjectId], place: Place) {
        if self.combat.has_fault {
            return;
        }
        let mut silent: Vec<usize> = combat.hits(strike).iter().map(|hit| hit.source).collect();
        silent.dedup();
        for at in silent {
            let fighter = &combat.fighters[at];
            let card = fighter.id;
            let times = self.combat.struck.iter().filter(|&&id| id == card).count();
            let has_struck = times >= if fighter.has(Marks::DOUBLE_STRIKE) { 2 } else { 1 };
            let traits = look.scene().traits(card);
            if sources.contains(&card) || has_struck || traits.power.is_none() || self.strikes_later(look, card) {
                continue;
            }
            if self.order_doubt(look, combat).is_none() {
                self.combat.struck.extend([card, card]);
            }
            let attacked = look.state.table.object(card).attack_target();
            let opponents: Vec<Entity> = self.opponents_of(look, card).chain(attacked).collect();
            let unlogged_block =
                (!self.records.blocks && !self.records.taps).then_some(Silence::Gap("the log records no blocks"));
            let regenerated = opponents
                .iter()
                .chain([&Entity::Object(card)])
                .any(|&entity| look.scene().traits_of(entity).has(Marks::REGENERATES));
            let silence = self
                .doubt(look, &[Entity::Object(card)], DEALING | Aspects::CONTROL)
                .or_else(|| self.doubt(look, &opponents, DEALING - Aspects::SIZE))
                .or_else(|| may_be_protected(look, &opponents, card))
                .or_else(|| self.order_doubt(look, combat))
                .or(unlogged_block)
                .or(regenerated.then_some(Silence::Gap("what regenerates leaves the combat")));
            let name = if times > 0 { "second_strike" } else { "none" };
            self.note(CombatDamageDifference { card, stated: 0, expected: fighter.power, name }.at(place), silence);
        }
    }

    /// Any fighter that may have first strike leaves it unknown which strike a batch is.
    fn order_doubt(&self, look: &Look, combat: &Combat) -> Option<Silence> {
        let fighters: Vec<Entity> = combat.fighters.iter().map(|fighter| Entity::Object(fighter.id)).collect();
        self.doubt(look, &fighters, Aspects::KEYWORDS)
    }

    /// Whether it deals combat damage further on in this combat, after the batch that has been judged.
    fn strikes_later(&self, look: &Look, card: ObjectId) -> bool {
        if self.records.damage_steps {
            return false;
        }
        let later = self.replay.events.iter().skip(self.combat.judged_to.max(look.at + 1));
        let mut in_combat =
            later.take_while(|event| event.opens.is_none() && !matches!(event.statement, Statement::Attack(_)));
        in_combat.any(
            |event| matches!(event.statement, Statement::Damage { source, combat: true, .. } if source == Some(card)),
        )
    }

    /// Whether the next event is past the damage of the combat that is under way.
    pub(super) fn ends_combat(&self, look: &Look) -> bool {
        let Some(next) = self.replay.events.get(look.at + 1).filter(|_| self.combat.is_open) else { return false };
        let phase = next.time.and_then(|time| time.phase).or(next.announced_phase());
        let is_end_step =
            matches!(&next.statement, Statement::Phase { step: Some(step), .. } if step.starts_with("END"));
        next.opens.is_some()
            || is_end_step
            || matches!(next.statement, Statement::Attack(_))
            || phase.is_some_and(|phase| Some(phase) != look.state.table.phase())
    }

    pub(super) fn end_combat(&mut self, look: &Look) {
        self.combat.is_open = false;
        let next = self.replay.events.get(look.at + 1);
        // Some logs declare each attacker apart.
        if next.is_some_and(|next| matches!(next.statement, Statement::Attack(_))) && !self.combat.has_gone_on {
            return;
        }
        self.combat.has_gone_on = true;
        let scene = look.scene();
        let is_over = !scene.table.is_contested() || scene.players().any(|player| scene.defeat(player).is_some());
        let is_done =
            self.combat.has_had_regular_strike || (self.combat.had_both_at_once && !self.records.damage_steps);
        if is_done || !self.records.damage || is_over {
            return;
        }
        let mut combat = scene.declared_combat();
        combat.attacks.retain(|attack| {
            attack.target.and_then(Entity::player).is_none_or(|player| !scene.table.player(player).has_lost())
        });
        let place = self.combat.declared_at.unwrap_or(look.event.place);
        for strike in [Strike::First, Strike::Regular] {
            self.check_missing(look, &combat, strike, &[], place);
        }
    }
}

fn may_be_protected(look: &Look, victims: &[Entity], from: ObjectId) -> Option<Silence> {
    let (source, _) = victims.iter().find_map(|&victim| look.scene().protection(victim, from))?;
    Some(Silence::Card(source, "what it protects from".into()))
}

/// The log states the creature's power, and that nothing changed the damage. That leaves no room for an unread card,
/// unless it makes the creature deal its toughness, or lets it deal less to those that it fights.
fn is_plainly_its_power(look: &Look, card: ObjectId, hits: &[Dealt], total: i64) -> bool {
    let object = look.state.table.object(card);
    let Some(stated) = object.stated() else { return false };
    let is_unblocked = object.is_attacking() && !object.is_blocked();
    hits.iter().all(|dealt| dealt.is_replaced == Some(false))
        && stated.toughness != Some(total)
        && stated.power.is_some_and(|power| total > power || is_unblocked)
}

fn stray(card: ObjectId, name: &'static str, dealt: &Dealt) -> StrayCombatDamage {
    StrayCombatDamage { card, other: dealt.target.object(), player: dealt.target.player(), name, stated: dealt.amount }
}

/// Why an attacker's damage cannot get past its blockers, if it cannot.
fn past_blockers(combat: &Combat, attack: &Attack, hits: &[Dealt]) -> Option<&'static str> {
    let attacker = &combat.fighters[attack.attacker];
    if !attack.is_blocked {
        return None;
    }
    if !attacker.has(Marks::TRAMPLE) {
        return Some("blocked");
    }
    // A second strike, or another attacker, may have dealt the rest.
    if attacker.has(Marks::DOUBLE_STRIKE)
        || attack.blockers.iter().any(|&blocker| combat.fighters[blocker].has(Marks::BLOCKS_MORE))
    {
        return None;
    }
    let needed = attack
        .blockers
        .iter()
        .map(|&blocker| attacker.lethal_to(&combat.fighters[blocker]))
        .fold(0, i64::saturating_add);
    let through = hits
        .iter()
        .filter(|dealt| Some(dealt.target) == attack.target)
        .map(|dealt| dealt.amount)
        .fold(0, i64::saturating_add);
    (through > attacker.power.saturating_sub(needed)).then_some("trample")
}
