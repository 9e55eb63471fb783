//! A formation as found, and its graph.

use serde_json::{Value, json};

use super::frames::Pools;
use crate::formation::{Detection, Edge};
use crate::render::formations::{lacking, outcome, verdict};

/// A pack of thousands of combos may have dozens that are one card away.
const MOST_FORMATIONS: usize = 8;

impl Pools {
    /// The most complete first.
    pub fn formations(&mut self, found: &[Detection]) -> Vec<usize> {
        let mut found: Vec<&Detection> = found.iter().collect();
        found.sort_by_key(|found| found.missing.len());
        found.into_iter().take(MOST_FORMATIONS).map(|found| self.formation(found)).collect()
    }

    fn formation(&mut self, found: &Detection) -> usize {
        let template = &found.template;
        let is_shown = |&node: &usize| found.nodes[node].present || !template.nodes[node].optional;
        let shown: Vec<usize> = (0..template.nodes.len()).filter(is_shown).collect();
        let edge = |edge: &Edge| {
            let [from, to] = [edge.from, edge.to].map(|end| shown.iter().position(|&node| node == end));
            Some(
                json!({"from": from?, "to": to?, "kind": edge.kind.name().replace('_', " "), "closesLoop": edge.closes_loop}),
            )
        };
        let graph = json!({
            "name": template.name,
            "summary": template.summary,
            "labels": shown.iter().map(|&node| template.nodes[node].label.as_str()).collect::<Value>(),
            "edges": template.edges.iter().filter_map(edge).collect::<Value>(),
        });
        let cards = |&node: &usize| found.nodes[node].present.then_some(&found.nodes[node].cards);
        let formation = json!({
            "graph": self.graphs.number(graph),
            "cards": shown.iter().map(cards).collect::<Vec<_>>(),
            "verdict": verdict(found).1,
            "lethal": found.output.as_ref().is_some_and(|output| output.lethal),
            "output": found.output.as_ref().map(outcome),
            "gaps": found.missing.iter().map(|gap| lacking(gap, false)).collect::<Value>(),
        });
        self.formations.number(formation)
    }
}
