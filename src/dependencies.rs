//! Puts things in order, each after those that it needs: formulas, statistics, tags, and the nodes of a formation.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

#[derive(Debug, Default, PartialEq, Eq)]
pub struct Sorted {
    /// Every index once. Where there is a choice, the lowest comes first.
    pub order: Vec<usize>,
    /// In a cycle each needs the next, and the last needs the first. No two cycles share a member.
    pub cycles: Vec<Vec<usize>>,
}

/// `needs` has, for each thing, the indices of those that must come before it.
pub fn sort(needs: &[Vec<usize>]) -> Sorted {
    let mut needed_by = vec![Vec::new(); needs.len()];
    for (index, own_needs) in needs.iter().enumerate() {
        for &needed in own_needs {
            needed_by[needed].push(index);
        }
    }
    let mut unmet: Vec<usize> = needs.iter().map(Vec::len).collect();
    let mut ready: BinaryHeap<_> = (0..needs.len()).filter(|&index| unmet[index] == 0).map(Reverse).collect();
    let mut sorted = Sorted::default();
    loop {
        while let Some(Reverse(next)) = ready.pop() {
            sorted.order.push(next);
            for &dependent in &needed_by[next] {
                if unmet[dependent] == 1 {
                    ready.push(Reverse(dependent));
                }
                unmet[dependent] = unmet[dependent].saturating_sub(1);
            }
        }
        let Some(cycle) = find_cycle(needs, &unmet) else { return sorted };
        // Its members are let through, so that any other cycle is found too.
        for &member in &cycle {
            unmet[member] = 0;
            ready.push(Reverse(member));
        }
        sorted.cycles.push(cycle);
    }
}

/// Whatever still waits needs something else that waits, so following the needs must come round.
fn find_cycle(needs: &[Vec<usize>], unmet: &[usize]) -> Option<Vec<usize>> {
    let mut next = unmet.iter().position(|&count| count > 0)?;
    let mut path = Vec::new();
    let mut place_in_path = vec![None; needs.len()];
    loop {
        if let Some(start) = place_in_path[next] {
            return Some(path.split_off(start));
        }
        place_in_path[next] = Some(path.len());
        path.push(next);
        next = needs[next].iter().copied().find(|&needed| unmet[needed] > 0)?;
    }
}

/// Such as `a → b → a`.
pub fn describe_cycle<'a>(cycle: &[usize], name: impl Fn(usize) -> &'a str) -> String {
    let names: Vec<&str> = cycle.iter().chain(cycle.first()).map(|&member| name(member)).collect();
    names.join(" → ")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_comes_after_its_needs_and_otherwise_keeps_its_place() {
        let sorted = sort(&[vec![2, 2], vec![], vec![3], vec![], vec![]]);
        assert_eq!(sorted, Sorted { order: vec![1, 3, 2, 0, 4], cycles: Vec::new() });
    }

    #[test]
    fn every_cycle_is_found_without_those_who_only_wait_for_it() {
        let sorted = sort(&[vec![1], vec![2], vec![1], vec![3, 0], vec![]]);
        assert_eq!(sorted.cycles, [vec![1, 2], vec![3]]);
        assert_eq!(sorted.order, [4, 1, 0, 2, 3]);
    }
}
