//! Puts a template's nodes in order, and tells loops that are meant from cycles that are mistakes.

use super::reader::Reader;
use super::{Edge, EdgeType};
use crate::pack::PackError;

/// Also marks each `recursion` edge on a cycle as closing it.
pub(super) fn order(reader: &Reader, edges: &mut [Edge]) -> Result<Vec<usize>, PackError> {
    for index in 0..edges.len() {
        let Edge { from, to, kind, closes_loop, .. } = edges[index];
        let is_on_cycle = path(edges, to, from, |_| true).is_some();
        if closes_loop && !is_on_cycle {
            let message =
                format!("this closes no loop: nothing leads from `{}` to `{}`", reader.ids[to], reader.ids[from]);
            return Err(reader.fault(message, &format!("/edges/{index}/closes_loop")));
        }
        edges[index].closes_loop |= is_on_cycle && kind == EdgeType::Recursion;
    }
    for (index, edge) in edges.iter().enumerate().rev().filter(|(_, edge)| !edge.closes_loop) {
        if let Some(cycle) = path(edges, edge.to, edge.from, |edge| !edge.closes_loop) {
            let names: Vec<&str> = cycle.iter().chain([&edge.to]).map(|&node| reader.ids[node].as_str()).collect();
            let help = "if the loop is meant, give this edge `closes_loop: true`, or make it a `recursion`";
            return Err(reader
                .fault(format!("these edges form a cycle: {}", names.join(" → ")), &format!("/edges/{index}"))
                .help(help.to_owned()));
        }
    }
    let mut order = Vec::new();
    let is_next = |order: &[usize], node: usize| {
        !order.contains(&node)
            && edges.iter().all(|edge| edge.to != node || edge.closes_loop || order.contains(&edge.from))
    };
    while let Some(next) = (0..reader.ids.len()).find(|&node| is_next(&order, node)) {
        order.push(next);
    }
    Ok(order)
}

/// The nodes of a shortest way along the chosen edges, both ends included.
fn path(edges: &[Edge], start: usize, end: usize, is_usable: impl Fn(&Edge) -> bool) -> Option<Vec<usize>> {
    let mut ways = vec![(start, vec![start])];
    let mut next = 0;
    while let Some((node, way)) = ways.get(next).cloned() {
        if node == end {
            return Some(way);
        }
        for edge in edges.iter().filter(|edge| edge.from == node && is_usable(edge)) {
            if ways.iter().all(|(reached, _)| *reached != edge.to) {
                ways.push((edge.to, [way.as_slice(), &[edge.to]].concat()));
            }
        }
        next += 1;
    }
    None
}
