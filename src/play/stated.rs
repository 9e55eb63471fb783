//! What a log states of a permanent has the last word over what its cards make of it.
//!
//! Play that goes on without the log, as in a prediction, would then change nothing. So a position notes what the cards
//! made of each such permanent when it began, and any difference from that is added to what was stated.

use super::{Cards, Characteristics, Traits};
use crate::effects::{Layer, Marks};
use crate::table::{Correction, Role, StatedTraits, Table};

/// Once all else in `layer` has been applied.
pub(super) fn apply_stated(stated: &StatedTraits, traits: &mut Traits, layer: Layer) {
    let baseline = stated.baseline.as_ref();
    match layer {
        Layer::Types => {
            let derived = traits.types().clone();
            if let Some(types) = &stated.types
                && baseline.is_none_or(|baseline| baseline.types == derived)
            {
                traits.changed_types = Some(types.clone());
            }
            traits.derived.get_or_insert_default().types = derived;
        }
        Layer::Losses => {
            let derived = traits.marks & Marks::KEYWORDS;
            let before = baseline.map_or(derived, |baseline| baseline.keywords);
            if let Some(keywords) = stated.keywords {
                traits.marks = (traits.marks - Marks::KEYWORDS) | (keywords - (before - derived)) | (derived - before);
            }
            traits.has_lost_abilities |= stated.has_no_abilities;
            traits.derived.get_or_insert_default().keywords = derived;
        }
        Layer::Switch => {
            let derived = traits.derived.get_or_insert_default();
            derived.power = traits.power;
            derived.toughness = traits.toughness;
            traits.power = size(stated.power, traits.power, baseline.and_then(|baseline| baseline.power));
            traits.toughness =
                size(stated.toughness, traits.toughness, baseline.and_then(|baseline| baseline.toughness));
        }
        // A size that the cards do not give is counted from nothing, so that a change to it still shows.
        Layer::BaseSize => {
            traits.power = traits.power.or(stated.power.map(|_| 0));
            traits.toughness = traits.toughness.or(stated.toughness.map(|_| 0));
        }
        Layer::Abilities | Layer::Size | Layer::Rules => {}
    }
}

fn size(stated: Option<i64>, derived: Option<i64>, before: Option<i64>) -> Option<i64> {
    match (stated, derived, before) {
        (Some(stated), Some(derived), Some(before)) => Some(stated.saturating_add(derived.saturating_sub(before))),
        _ => stated.or(derived),
    }
}

pub(super) fn note_baselines(table: &mut Table, cards: &dyn Cards) {
    let mut permanents = table.objects_in(Role::Field, None);
    permanents.retain(|&id| table.object(id).stated().is_some_and(|stated| stated.baseline.is_none()));
    if permanents.is_empty() {
        return;
    }
    let now = Characteristics::new(table, cards);
    for object in permanents {
        let mut traits = table.object(object).stated().cloned().unwrap_or_default();
        traits.baseline = now.of(object).and_then(|now| now.derived.as_deref()).cloned();
        table.correct(Correction::Stated { object, traits });
    }
}
