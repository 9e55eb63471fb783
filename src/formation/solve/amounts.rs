//! So much of each resource.

use std::ops::{Index, IndexMut};

use crate::formation::template::Resource;

/// Infinity stands for "unlimited".
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct Amounts([f64; Resource::ALL.len()]);

impl Index<Resource> for Amounts {
    type Output = f64;

    fn index(&self, resource: Resource) -> &f64 {
        &self.0[resource as usize]
    }
}

impl IndexMut<Resource> for Amounts {
    fn index_mut(&mut self, resource: Resource) -> &mut f64 {
        &mut self.0[resource as usize]
    }
}

impl Amounts {
    pub(super) fn add(&mut self, other: &Self) {
        for (own, more) in self.0.iter_mut().zip(other.0) {
            *own += more;
        }
    }

    pub(super) fn sum(&self) -> f64 {
        self.0.iter().sum()
    }

    /// Those that there is any of.
    pub fn iter(&self) -> impl Iterator<Item = (Resource, f64)> {
        Resource::ALL.iter().copied().zip(self.0).filter(|(_, amount)| *amount > 0.0)
    }
}
