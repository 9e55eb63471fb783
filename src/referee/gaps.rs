//! The turns that a log says it has skipped part of, or that its reader had to guess at. Anything may have happened unseen in them.

use std::ops::Range;

use crate::replay::Replay;

/// The positions of their events. A gap that ends in a new turn has cut the one before it short.
pub fn turns_with_gaps(replay: &Replay) -> Vec<Range<usize>> {
    let mut turns = Vec::new();
    let mut start = 0;
    let mut has_gap = false;
    for (at, event) in replay.events.iter().enumerate() {
        let is_at_gap = event.details().is_at_gap || event.is_uncertain;
        if event.opens.is_some() {
            if has_gap || is_at_gap {
                turns.push(start..at);
            }
            start = at;
            has_gap = false;
        }
        has_gap |= is_at_gap;
    }
    if has_gap {
        turns.push(start..replay.events.len());
    }
    turns
}
