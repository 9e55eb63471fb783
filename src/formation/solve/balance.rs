//! What a formation has paid and gained.

use super::amounts::Amounts;
use crate::formation::template::{Price, Resource};
use crate::mana::{Colors, ManaSource, pay};

#[derive(Clone, Default)]
pub struct Balance {
    pub paid: Price,
    /// Cards that left the hand to be cast.
    pub cast: f64,
    pub gained: Amounts,
    /// The mana in `gained`, by the colours that it can be.
    mana: Vec<(Colors, f64)>,
}

impl Balance {
    /// `colors` matters only for mana.
    pub fn gain(&mut self, resource: Resource, amount: f64, colors: Colors) {
        self.gained[resource] += amount;
        if resource == Resource::Mana && amount > 0.0 {
            self.add_mana(colors, amount);
        }
    }

    pub fn add(&mut self, other: &Self) {
        self.paid.add(&other.paid);
        self.cast += other.cast;
        self.add_gains(other);
    }

    pub fn add_gains(&mut self, other: &Self) {
        self.gained.add(&other.gained);
        for &(colors, amount) in &other.mana {
            self.add_mana(colors, amount);
        }
    }

    fn add_mana(&mut self, colors: Colors, amount: f64) {
        match self.mana.iter_mut().find(|(own, _)| *own == colors) {
            Some((_, total)) => *total += amount,
            None => self.mana.push((colors, amount)),
        }
    }

    /// The mana that was made, for the solver to pay with.
    pub fn sources(&self) -> Vec<ManaSource> {
        self.mana.iter().map(|&(colors, amount)| ManaSource::of(colors, amount as u32)).collect()
    }

    /// The mana made, less the mana spent, whatever their colours.
    pub fn net_mana(&self) -> f64 {
        self.gained[Resource::Mana] - f64::from(self.paid.mana.mana_value())
    }

    pub fn pays_for_itself(&self) -> bool {
        self.paid.life <= self.gained[Resource::LifeGain]
            && self.paid.cards <= self.gained[Resource::CardDraw]
            && pay(&self.paid.mana, &self.sources(), 0).is_ok()
    }

    /// What is gained, less the mana that goes straight back in.
    pub fn kept(&self) -> Amounts {
        let mut kept = self.gained;
        kept[Resource::Mana] = self.net_mana().max(0.0);
        kept
    }
}
