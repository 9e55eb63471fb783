//! The arithmetic behind a permanent's size.

use super::{Scene, size_from};
use crate::effects::Change;
use crate::table::ObjectId;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum SizeCause {
    Printed,
    /// An effect sets it, in place of all that came before.
    Set(ObjectId),
    Counters,
    Added(ObjectId),
    Switched(ObjectId),
    /// The log says so, and no known card explains it.
    Stated,
}

/// None for a side that it says nothing of.
#[derive(Debug, Clone, Copy)]
pub struct SizePart {
    pub cause: SizeCause,
    pub power: Option<i64>,
    pub toughness: Option<i64>,
}

impl Scene<'_> {
    /// In the order in which they apply. Empty for what has no size.
    pub fn size_parts(&self, id: ObjectId) -> Vec<SizePart> {
        let traits = self.traits(id);
        if traits.power.is_none() && traits.toughness.is_none() {
            return Vec::new();
        }
        let printed = |size: fn(&crate::cards::ReadFace) -> Option<i64>| size(traits.face.as_ref()?);
        let mut parts = vec![SizePart {
            cause: SizeCause::Printed,
            power: printed(|face| face.power),
            toughness: printed(|face| face.toughness),
        }];
        for applied in &traits.applied {
            let cause = |of: fn(ObjectId) -> SizeCause| applied.source.map_or(SizeCause::Stated, of);
            match &*applied.change {
                Change::BasePower(_) => {
                    set_side(&mut parts, cause(SizeCause::Set), |part| &mut part.power, applied.power)
                }
                Change::BaseToughness(_) => {
                    set_side(&mut parts, cause(SizeCause::Set), |part| &mut part.toughness, applied.toughness)
                }
                Change::Size(..) if (applied.power, applied.toughness) != (0, 0) => {
                    parts.push(SizePart {
                        cause: cause(SizeCause::Added),
                        power: Some(applied.power),
                        toughness: Some(applied.toughness),
                    });
                }
                _ => {}
            }
        }
        parts.retain(|part| part.power.is_some() || part.toughness.is_some());
        let (power, toughness) = size_from(self.table.object(id).counters());
        if (power, toughness) != (0, 0) {
            parts.push(SizePart { cause: SizeCause::Counters, power: Some(power), toughness: Some(toughness) });
        }
        let mut totals = [total(&parts, |part| part.power), total(&parts, |part| part.toughness)];
        for applied in traits.applied.iter().filter(|applied| matches!(*applied.change, Change::SwitchSize)) {
            totals.reverse();
            parts.extend(applied.source.map(|source| SizePart {
                cause: SizeCause::Switched(source),
                power: None,
                toughness: None,
            }));
        }
        let power = traits.power.map(|power| power.saturating_sub(totals[0]));
        let toughness = traits.toughness.map(|toughness| toughness.saturating_sub(totals[1]));
        if power.unwrap_or(0) != 0 || toughness.unwrap_or(0) != 0 {
            parts.push(SizePart { cause: SizeCause::Stated, power, toughness });
        }
        parts
    }
}

fn total(parts: &[SizePart], side: fn(&SizePart) -> Option<i64>) -> i64 {
    parts.iter().filter_map(side).fold(0, i64::saturating_add)
}

fn set_side(parts: &mut Vec<SizePart>, cause: SizeCause, side: fn(&mut SizePart) -> &mut Option<i64>, size: i64) {
    for earlier in parts.iter_mut() {
        *side(earlier) = None;
    }
    if parts.last().is_none_or(|last| last.cause != cause) {
        parts.push(SizePart { cause, power: None, toughness: None });
    }
    if let Some(last) = parts.last_mut() {
        *side(last) = Some(size);
    }
}
