//! Which kinds of thing a log records at all. What it never records, it cannot be blamed for leaving out.

use crate::replay::{Event, Replay, Statement};

#[derive(Debug, Clone, Copy, Default)]
pub struct Records {
    pub taps: bool,
    pub untaps: bool,
    pub damage: bool,
    pub life: bool,
    pub casts: bool,
    pub attacks: bool,
    pub blocks: bool,
    pub triggers: bool,
    pub activations: bool,
    pub stack: bool,
    pub discards: bool,
    pub counters: bool,
    /// The tapping of attackers.
    pub attack_taps: bool,
    /// Each strike of combat damage has a step of its own.
    pub damage_steps: bool,
    /// All the damage that a creature deals, and not just what it takes to kill.
    pub overkill: bool,
    /// What a spell does comes between its RESOLVE and its leaving the stack.
    pub effects_follow: bool,
    /// The mana spent on spells.
    pub costs: bool,
    /// A draw in most turns.
    pub draws: bool,
}

impl Records {
    pub fn of(replay: &Replay) -> Self {
        let found = Self::found_in(replay);
        if !replay.info.is_handwritten {
            return found;
        }
        // The taps and the stack are the reader's, and a person who notes one ability need not note the next.
        let Self { life, casts, attacks, blocks, discards, draws, .. } = found;
        Self { life, casts, attacks, blocks, discards, draws, ..Self::default() }
    }

    fn found_in(replay: &Replay) -> Self {
        let mut records = Self::default();
        let mut turns = 0;
        let mut turns_with_draw = 0;
        let mut has_drawn = true;
        for (at, event) in replay.events.iter().enumerate() {
            if event.opens.is_some() {
                turns += 1;
                has_drawn = false;
            }
            match event.statement {
                Statement::Tap { tapped: true } => records.taps = true,
                Statement::Tap { tapped: false } => records.untaps = true,
                Statement::Damage { .. } => records.damage = true,
                Statement::Life { .. } => records.life = true,
                Statement::Attack(ref attackers) => {
                    records.attacks = true;
                    let is_tapped = |event: &Event| {
                        matches!(event.statement, Statement::Tap { tapped: true })
                            && attackers.iter().any(|(id, _)| event.object == Some(*id))
                    };
                    records.attack_taps |= replay.consequences(at).iter().any(is_tapped);
                }
                Statement::Counters { .. } => records.counters = true,
                Statement::Phase { step: Some(ref step), .. } => records.damage_steps |= step.ends_with("DAMAGE"),
                Statement::Resolve { .. } if !records.effects_follow => {
                    let has_effect = |event: &Event| {
                        matches!(event.statement, Statement::Damage { .. } | Statement::Life { .. } | Statement::Draw)
                            || event.movement.is_some()
                    };
                    records.effects_follow = replay.consequences(at).iter().any(has_effect);
                }
                Statement::Block(_) => records.blocks = true,
                Statement::Trigger => records.triggers = true,
                Statement::Activate { .. } => records.activations = true,
                Statement::Push(_) => records.stack = true,
                Statement::Discard => records.discards = true,
                Statement::Cast { .. } => {
                    records.casts = true;
                    records.costs |= event.details().mana.as_ref().is_some_and(|mana| mana.mana_value() > 0);
                }
                Statement::Draw if !has_drawn => {
                    has_drawn = true;
                    turns_with_draw += 1;
                }
                _ => {}
            }
        }
        // A log that shows the stack, and one kind of ability on it, would show the other.
        if records.stack && (records.triggers || records.activations || (records.damage_steps && records.taps)) {
            records.triggers = true;
            records.activations = true;
        }
        // The first turn has no draw.
        records.draws = turns_with_draw > 1 && turns_with_draw * 3 >= (turns - 1) * 2;
        // One that goes so far as to record taps would record damage, had there been any.
        records.damage |= records.taps && !records.life;
        // An engine's log, which has a step for damage, gives all of it.
        records.overkill = records.damage_steps;
        records.effects_follow &= records.stack && records.taps;
        records
    }

    /// What is missing, each with the kinds of fact that rest on it.
    pub fn gaps(&self) -> Vec<(&'static str, &'static [&'static str])> {
        use super::facts::{AttackTapDifference, CombatDamageDifference, CostUnpaid, DrawDifference, EffectDifference};
        use super::facts::{EnteredUntapped, NeedlessDeath, StrayCombatDamage};
        let all: [(bool, &str, &[&str]); 5] = [
            (self.taps, "taps", &[EnteredUntapped::ID, AttackTapDifference::ID]),
            (self.damage, "damage", &[CombatDamageDifference::ID, StrayCombatDamage::ID, NeedlessDeath::ID]),
            (self.costs, "the mana spent", &[CostUnpaid::ID]),
            (self.stack, "the stack", &[EffectDifference::ID]),
            (self.draws, "each turn's draw", &[DrawDifference::ID]),
        ];
        all.into_iter().filter(|(is_recorded, ..)| !is_recorded).map(|(_, what, kinds)| (what, kinds)).collect()
    }
}
