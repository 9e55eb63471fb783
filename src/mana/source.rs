//! What tapping one permanent can give.

use super::colors::{Colors, Kinds, SNOW};
use super::symbols;

/// Some units of mana, each of which may be any of `kinds`.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Units {
    pub kinds: Kinds,
    pub count: u32,
}

/// A permanent's mana abilities. One use gives one of its options: a dual land makes one mana, not two.
#[derive(Debug, Clone, Default, PartialEq, Eq, Hash)]
pub struct ManaSource {
    pub(super) options: Vec<Vec<Units>>,
}

impl ManaSource {
    /// `amount` mana in any combination of `colors`. With no colours, the mana pays only generic costs.
    pub fn of(colors: Colors, amount: u32) -> Self {
        let mut source = Self::default();
        source.offer(vec![Units { kinds: colors.kinds(), count: amount }]);
        source
    }

    /// The most mana that one use gives.
    pub fn amount(&self) -> u32 {
        self.options.iter().map(|option| size(option)).max().unwrap_or(0)
    }

    /// Every colour that some option gives.
    pub fn colors(&self) -> Colors {
        Colors::of_kinds(self.options.iter().fold(0, |all, option| all | kinds(option)))
    }

    /// Reads options such as `{W}{W}, {W}{U}, or {U}{U}`. A symbol such as `{R/G}` is one mana of either colour.
    pub fn parse(text: &str) -> Self {
        let mut source = Self::default();
        for option in text.split_whitespace() {
            let colors = symbols(option).map(Colors::of_symbol).filter(|colors| colors.count() > 0);
            source.offer(colors.map(|colors| Units { kinds: colors.kinds(), count: 1 }).collect());
        }
        source
    }

    /// Each option `times` over, less the mana that it costs to activate. Options that gain nothing are dropped.
    pub fn net(&self, times: u32, cost: u32) -> Self {
        let mut source = Self::default();
        for option in &self.options {
            let mut option: Vec<_> =
                option.iter().map(|units| Units { count: units.count.saturating_mul(times), ..*units }).collect();
            if cost > 0 {
                option = vec![Units { kinds: kinds(&option), count: size(&option).saturating_sub(cost) }];
            }
            source.offer(option);
        }
        source
    }

    /// A source with the options of both.
    pub fn or(mut self, other: Self) -> Self {
        for option in other.options {
            self.offer(option);
        }
        self
    }

    /// The same mana, able to pay `{S}`.
    pub fn snow(mut self) -> Self {
        for units in self.options.iter_mut().flatten() {
            units.kinds |= SNOW;
        }
        self
    }

    /// Options of one mana merge into one, which spares the solver a choice for nearly every real card.
    fn offer(&mut self, option: Vec<Units>) {
        if size(&option) == 0 || self.options.contains(&option) {
            return;
        }
        match self.options.iter_mut().find(|old| size(old) == 1 && size(&option) == 1) {
            Some(old) => *old = vec![Units { kinds: kinds(old) | kinds(&option), count: 1 }],
            None => self.options.push(option),
        }
    }
}

pub(super) fn size(option: &[Units]) -> u32 {
    option.iter().map(|units| units.count).fold(0, u32::saturating_add)
}

fn kinds(option: &[Units]) -> Kinds {
    option.iter().fold(0, |kinds, units| kinds | units.kinds)
}
