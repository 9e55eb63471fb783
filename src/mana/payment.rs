//! Whether sources can pay a cost.
//!
//! By Hall's theorem, pips can be matched to units of mana exactly when, for every set of colours, the pips that accept
//! only those colours are no more than the units that can be one of them. A cost has few colours, so that is a few sums
//! however many sources there are. Only sources with a real choice ("three mana of any one color") need a search.

use std::fmt;

use rustc_hash::FxHashSet;

use super::colors::Kinds;
use super::cost::{ManaCost, Pips, Substitute};
use super::source::{ManaSource, Units, size};

/// Real boards need a handful of steps. Past this many, the best assignment found so far stands.
const MAX_SEARCH_STEPS: usize = 50_000;

/// The least extra mana that would make a cost payable.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Shortfall(pub(super) ManaCost);

impl fmt::Display for Shortfall {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// Pays `cost` with X as 0, using each source once and up to `life` for Phyrexian symbols.
pub fn pay<'a>(cost: &ManaCost, sources: impl IntoIterator<Item = &'a ManaSource>, life: i64) -> Result<(), Shortfall> {
    let missing = Bill::new(cost, life).least_missing(sources);
    if missing.mana_value() == 0 { Ok(()) } else { Err(Shortfall(missing)) }
}

/// For each of a bill's colour sets, the units that can be one of those colours; last, all units.
type Supply = Vec<u32>;

/// A cost, ready to be set against sources.
struct Bill<'a> {
    cost: &'a ManaCost,
    /// Every non-empty subset of the kinds that the cost's pips accept.
    sets: Vec<Kinds>,
    pips_paid_in_life: u32,
}

impl<'a> Bill<'a> {
    fn new(cost: &'a ManaCost, life: i64) -> Self {
        let all = cost.pips.iter().fold(0, |kinds, pips| kinds | pips.accepts);
        let mut sets = Vec::new();
        let mut set = all;
        while set != 0 {
            sets.push(set);
            // The next smaller subset.
            set = (set - 1) & all;
        }
        let mut bill = Self { cost, sets, pips_paid_in_life: 0 };
        let affordable = u32::try_from(life.max(0) / 2).unwrap_or(u32::MAX);
        bill.pips_paid_in_life = bill.count(Substitute::TwoLife).min(affordable);
        bill
    }

    fn pips(&self, substitute: Substitute) -> impl Iterator<Item = Pips> {
        self.cost.pips.iter().copied().filter(move |pips| pips.substitute == substitute)
    }

    fn count(&self, substitute: Substitute) -> u32 {
        self.pips(substitute).map(|pips| pips.count).fold(0, u32::saturating_add)
    }

    fn least_missing<'s>(&self, sources: impl IntoIterator<Item = &'s ManaSource>) -> ManaCost {
        let mut supply = vec![0; self.sets.len() + 1];
        let mut choices = Vec::new();
        for source in sources {
            match source.options.as_slice() {
                [] => {}
                [only] => self.add(&mut supply, only),
                options => choices.push(options),
            }
        }
        if choices.is_empty() { self.missing(&supply) } else { self.search(supply, &choices) }
    }

    fn add(&self, supply: &mut Supply, option: &[Units]) {
        for (units, gained) in supply.iter_mut().zip(self.gains(option)) {
            *units = units.saturating_add(gained);
        }
    }

    fn gains(&self, option: &[Units]) -> impl Iterator<Item = u32> {
        let within = move |set: &Kinds| {
            option.iter().filter(|units| units.kinds & set != 0).map(|units| units.count).fold(0, u32::saturating_add)
        };
        self.sets.iter().map(within).chain([size(option)])
    }

    /// Branch and bound. Supply beyond what the bill could use is cut off, so the number of distinct states
    /// depends on the cost and not on the number of sources.
    fn search(&self, supply: Supply, choices: &[&[Vec<Units>]]) -> ManaCost {
        let bounds = self.upper_bounds(choices);
        let useful = self.useful_supply();
        let mut best = self.missing(&supply);
        let mut seen = FxHashSet::default();
        let mut stack = vec![(0, supply)];
        while let Some((depth, supply)) = stack.pop() {
            let (Some(options), Some(bound)) = (choices.get(depth), bounds.get(depth + 1)) else { continue };
            let mut branches = Vec::new();
            for option in *options {
                let mut next = supply.clone();
                self.add(&mut next, option);
                for (units, &most) in next.iter_mut().zip(&useful) {
                    *units = most.min(*units);
                }
                let missing = self.missing(&next);
                let distance = missing.mana_value();
                if distance < best.mana_value() {
                    best = missing;
                }
                let at_best: Supply = next.iter().zip(bound).map(|(units, more)| units.saturating_add(*more)).collect();
                if self.missing(&at_best).mana_value() < best.mana_value() && seen.insert((depth, next.clone())) {
                    branches.push((distance, next));
                }
            }
            if best.mana_value() == 0 || seen.len() > MAX_SEARCH_STEPS + choices.len() {
                break;
            }
            branches.sort_by_key(|(distance, _)| std::cmp::Reverse(*distance));
            stack.extend(branches.into_iter().map(|(_, next)| (depth + 1, next)));
        }
        best
    }

    /// For each tail of `choices`, its supply if every source could take its best option for each colour set at once.
    fn upper_bounds(&self, choices: &[&[Vec<Units>]]) -> Vec<Supply> {
        let mut tail = vec![0_u32; self.sets.len() + 1];
        let mut bounds = vec![tail.clone()];
        for options in choices.iter().rev() {
            let before = tail.clone();
            for option in *options {
                for ((units, before), gained) in tail.iter_mut().zip(&before).zip(self.gains(option)) {
                    *units = before.saturating_add(gained).max(*units);
                }
            }
            bounds.push(tail.clone());
        }
        bounds.reverse();
        bounds
    }

    fn useful_supply(&self) -> Supply {
        let within = |set: &Kinds| self.cost.pips.iter().filter(|p| p.accepts & !set == 0).map(|p| p.count).sum();
        self.sets.iter().map(within).chain([self.cost.mana_value()]).collect()
    }

    /// Plain pips take their colours first, and then Phyrexian ones. What is owed beyond those is generic.
    fn missing(&self, supply: &Supply) -> ManaCost {
        let mut missing = ManaCost::default();
        let mut spare = supply.clone();
        for pips in self.pips(Substitute::Nothing) {
            missing.pips.push(Pips { count: self.assign(pips, &mut spare), ..pips });
        }
        let doubled = self.two_brids_paid_in_generic(&spare);
        let mut life = self.pips_paid_in_life;
        for pips in self.pips(Substitute::TwoLife) {
            let unmatched = self.assign(pips, &mut spare);
            missing.pips.push(Pips { count: unmatched.saturating_sub(life), ..pips });
            life = life.saturating_sub(unmatched);
        }
        missing.pips.retain(|pips| pips.count > 0);

        let pips: u64 = self.cost.pips.iter().map(|pips| u64::from(pips.count)).sum();
        let owed = u64::from(self.cost.generic) + pips + u64::from(doubled);
        let all_units = supply.last().copied().unwrap_or(0);
        let covered = u64::from(self.pips_paid_in_life) + u64::from(missing.mana_value()) + u64::from(all_units);
        let short = owed.saturating_sub(covered);
        missing.generic = u32::try_from(short).unwrap_or(u32::MAX);
        missing
    }

    /// Two-brid pips go unmatched for want of their colour, or because Phyrexian pips beyond the life available took it.
    fn two_brids_paid_in_generic(&self, spare: &Supply) -> u32 {
        if self.count(Substitute::TwoGeneric) == 0 {
            return 0;
        }
        let unmatched = |substitute, spare: &mut Supply| {
            self.pips(substitute).map(|pips| self.assign(pips, spare)).fold(0, u32::saturating_add)
        };
        let alone = unmatched(Substitute::TwoGeneric, &mut spare.clone());
        let mut shared = spare.clone();
        let life_left = self.pips_paid_in_life.saturating_sub(unmatched(Substitute::TwoLife, &mut shared));
        alone.max(unmatched(Substitute::TwoGeneric, &mut shared).saturating_sub(life_left))
    }

    /// Matches as many of the pips as Hall's condition allows, and returns how many are left over.
    fn assign(&self, pips: Pips, spare: &mut Supply) -> u32 {
        let covers = |set: Kinds| pips.accepts & !set == 0;
        let mut matched = pips.count;
        for (&set, &units) in self.sets.iter().zip(spare.iter()) {
            if covers(set) {
                matched = matched.min(units);
            }
        }
        for (&set, units) in self.sets.iter().zip(spare) {
            if covers(set) {
                *units -= matched;
            }
        }
        pips.count - matched
    }
}
