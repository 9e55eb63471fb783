//! Finds the copies and abilities that were countered. They have no card to move, so no event says that they left.
//!
//! Such an item never resolves. It is taken to leave when an item that targets it resolves. If none does, and play
//! goes on as if it were gone, it leaves with the first item that resolved above it.

use rustc_hash::FxHashSet;

use super::{Event, Replay, Statement, Topics};
use crate::table::{Entity, Role, StackEntry, Word};

/// Nothing is looked for deeper in the stack than this.
const DEEPEST_LOOK: usize = 100;

/// Numbers are positions in [`Replay::events`].
#[derive(Debug, Clone, Copy)]
pub struct SilentExit {
    /// The RESOLVE that takes the item with it.
    pub with: usize,
    pub pushed: usize,
    /// Otherwise the item's own RESOLVE may just be missing.
    pub was_targeted: bool,
}

struct Item<'r> {
    pushed: usize,
    entry: &'r StackEntry,
    /// How it left, should it never resolve.
    exit: Option<SilentExit>,
    /// Something beneath it has resolved.
    was_passed_over: bool,
}

/// `targeted_items` has each stack id that an event targets, with the event's position. The result is in order of `with`.
pub(super) fn find(replay: &Replay, targeted_items: &FxHashSet<(usize, Word)>) -> Vec<SilentExit> {
    let mut exits = Vec::new();
    let mut stack: Vec<Item> = Vec::new();
    for (at, event) in replay.events.iter().enumerate() {
        if event.obscures.has(Topics::STACK) || matches!(event.statement, Statement::Loss) {
            close(&mut stack, false, &mut exits);
        } else if event.opens.is_some() || matches!(event.statement, Statement::Phase { .. }) {
            close(&mut stack, true, &mut exits);
        }
        match &event.statement {
            Statement::Push(entry) => stack.push(Item { pushed: at, entry, exit: None, was_passed_over: false }),
            Statement::Resolve { id, fizzled } => {
                let Some(depth) = find_item(&stack, |entry| id.is_some() && entry.id == *id) else {
                    // A wrong id has its own finding, and most likely means the top item.
                    stack.pop();
                    continue;
                };
                let resolved = stack.remove(depth);
                if !fizzled {
                    mark_others(&mut stack, depth, &resolved, at, targeted_items);
                }
            }
            _ => remove_moved_spell(replay, &mut stack, event),
        }
    }
    close(&mut stack, false, &mut exits);
    exits.sort_by_key(|exit| exit.with);
    exits
}

fn find_item(stack: &[Item], is_meant: impl Fn(&StackEntry) -> bool) -> Option<usize> {
    (0..stack.len()).rev().take(DEEPEST_LOOK).find(|&depth| is_meant(stack[depth].entry))
}

/// `resolved` has just left the stack at `depth`, with the event at `at`.
fn mark_others(
    stack: &mut [Item],
    depth: usize,
    resolved: &Item,
    at: usize,
    targeted_items: &FxHashSet<(usize, Word)>,
) {
    let (below, above) = stack.split_at_mut(depth);
    for item in above {
        item.was_passed_over = true;
    }
    for item in below.iter_mut().rev().take(DEEPEST_LOOK) {
        // A log may name a copy or an ability by the card that it comes from.
        let by_source =
            item.entry.source.is_some_and(|source| resolved.entry.targets.contains(&Entity::Object(source)));
        let by_id = item.entry.id.clone().is_some_and(|id| targeted_items.contains(&(resolved.pushed, id)));
        let was_targeted = by_source || by_id;
        let is_better = item.exit.is_none_or(|exit| was_targeted && !exit.was_targeted);
        if is_better && item.entry.card.is_none() {
            item.exit = Some(SilentExit { with: at, pushed: item.pushed, was_targeted });
        }
    }
}

fn remove_moved_spell(replay: &Replay, stack: &mut Vec<Item>, event: &Event) {
    let (Some(card), Some(movement)) = (event.object, event.movement) else { return };
    if replay.has_role(movement.to, Role::Stack) {
        return;
    }
    if let Some(depth) = find_item(stack, |entry| entry.card == Some(card)) {
        stack.remove(depth);
    }
}

/// Empties the stack. `must_be_empty` is false where the items may rightly still be waiting.
fn close(stack: &mut Vec<Item>, must_be_empty: bool, exits: &mut Vec<SilentExit>) {
    for item in stack.drain(..) {
        if let Some(exit) = item.exit
            && (exit.was_targeted || must_be_empty || item.was_passed_over)
        {
            exits.push(exit);
        }
    }
}

impl Replay {
    /// The items that leave the stack with the RESOLVE at this position, besides its own.
    pub fn silent_exits_with(&self, at: usize) -> &[SilentExit] {
        let start = self.silent_exits.partition_point(|exit| exit.with < at);
        let end = self.silent_exits.partition_point(|exit| exit.with <= at);
        &self.silent_exits[start..end]
    }
}
