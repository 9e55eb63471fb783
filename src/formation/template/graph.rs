//! Puts a template's nodes in order, and tells loops that are meant from cycles that are mistakes.

use super::reader::Reader;
use super::{Edge, EdgeType};
use crate::dependencies;
use crate::pack::{PackError, PackErrors};

/// Also marks each `recursion` edge on a cycle as closing it.
pub(super) fn order(reader: &Reader, edges: &mut [Edge]) -> Result<Vec<usize>, PackError> {
    let mut errors = PackErrors::default();
    for index in 0..edges.len() {
        let Edge { from, to, kind, closes_loop, .. } = edges[index];
        let is_on_cycle = leads_to(edges, to, from);
        if closes_loop && !is_on_cycle {
            let message =
                format!("this closes no loop: nothing leads from `{}` to `{}`", reader.ids[to], reader.ids[from]);
            errors.push(reader.fault(message, &format!("/edges/{index}/closes_loop")));
        }
        edges[index].closes_loop |= is_on_cycle && kind == EdgeType::Recursion;
    }
    let mut needs = vec![Vec::new(); reader.ids.len()];
    for edge in edges.iter().filter(|edge| !edge.closes_loop) {
        needs[edge.to].push(edge.from);
    }
    let sorted = dependencies::sort(&needs);
    for cycle in sorted.cycles {
        errors.push(cycle_error(reader, edges, cycle));
    }
    errors.into_result(sorted.order)
}

/// Blames the edge of the cycle that is written last.
fn cycle_error(reader: &Reader, edges: &[Edge], mut cycle: Vec<usize>) -> PackError {
    // A node needs those that lead to it, so the edges run the other way.
    cycle.reverse();
    let mut last_edge = 0;
    let mut start = 0;
    for (index, edge) in edges.iter().enumerate() {
        let Some(from) = cycle.iter().position(|&node| node == edge.from) else { continue };
        let to = (from + 1) % cycle.len();
        if cycle[to] == edge.to && !edge.closes_loop {
            last_edge = index;
            start = to;
        }
    }
    cycle.rotate_left(start);
    let steps = dependencies::describe_cycle(&cycle, |node| &reader.ids[node]);
    let help = "if the loop is meant, give this edge `closes_loop: true`, or make it a `recursion`";
    reader.fault(format!("these edges form a cycle: {steps}"), &format!("/edges/{last_edge}")).help(help.to_owned())
}

fn leads_to(edges: &[Edge], start: usize, end: usize) -> bool {
    let mut reached = vec![start];
    let mut next = 0;
    while let Some(&node) = reached.get(next) {
        for edge in edges {
            if edge.from == node && !reached.contains(&edge.to) {
                reached.push(edge.to);
            }
        }
        next += 1;
    }
    reached.contains(&end)
}
