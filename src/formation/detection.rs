//! A formation as found, in plain values.

use std::sync::Arc;

use indexmap::IndexMap;
use serde::Serialize;
use serde_json::{Map, Value, json};

use super::solve::{Amounts, Output};
use super::template::{Edge, Role, Template};
use crate::board::{Board, Piece};

#[derive(Clone)]
pub struct Detection {
    pub template: Arc<Template>,
    /// The share of its required nodes that are filled.
    pub completeness: f64,
    /// One for each node of the template.
    pub nodes: Vec<FoundNode>,
    pub missing: Vec<Gap>,
    /// None below the template's `min_completeness`, and for a deck.
    pub output: Option<Output>,
}

#[derive(Clone, Serialize)]
pub struct FoundNode {
    pub id: String,
    pub role: Role,
    /// It has its cards, or another node supplies them.
    pub present: bool,
    /// Each name once, as in `Zombie ×3`.
    pub cards: Vec<String>,
    #[serde(skip)]
    pub pieces: Vec<Piece>,
}

/// A required node that is not filled.
#[derive(Clone, Serialize)]
pub struct Gap {
    pub node: String,
    /// The card, or what the template calls the node.
    pub wanted: String,
    pub reason: String,
    /// The cards in hand or in the command zone that would fill it.
    pub in_hand: Vec<String>,
    /// The cards at hand that could search for it.
    pub tutors: Vec<String>,
}

impl Detection {
    /// The edges with both ends present. `from` and `to` index `nodes`.
    pub fn edges(&self) -> impl Iterator<Item = &Edge> {
        self.template.edges.iter().filter(|edge| self.nodes[edge.from].present && self.nodes[edge.to].present)
    }

    /// Each card once, though it fill two nodes.
    pub fn pieces(&self) -> Vec<Piece> {
        let mut seen = rustc_hash::FxHashSet::default();
        let all = self.nodes.iter().flat_map(|node| &node.pieces).copied();
        all.filter(|piece| piece.object.is_none_or(|object| seen.insert(object))).collect()
    }

    /// What a row of results holds, and what an example's `expect` is compared with.
    pub fn fields(&self) -> Map<String, Value> {
        let (template, output) = (&self.template, self.output.as_ref());
        let edge = |edge: &Edge| {
            let (from, to) = (&self.nodes[edge.from].id, &self.nodes[edge.to].id);
            json!({"from": from, "to": to, "type": edge.kind, "axis": edge.axis, "weight": quantity(edge.weight)})
        };
        let net_cost = |Output { net_cost, .. }: &Output| json!({"mana": quantity(net_cost.mana), "cards": quantity(net_cost.cards), "life": quantity(net_cost.life)});
        let fields = json!({
            "formation": template.id,
            "completeness": rounded(self.completeness),
            "missing": self.missing.iter().map(|gap| &gap.wanted).collect::<Vec<_>>(),
            "output_type": template.output.kind,
            "value": output.map(|output| quantity(output.value)),
            "iterations": output.map(|output| quantity(output.iterations)),
            "limiter": output.map(|output| output.limiter),
            "repeatability": output.map(|output| output.repeatability),
            "lethal": output.is_some_and(|output| output.lethal),
            "name": template.name,
            "share_of_life": output.and_then(|output| output.share_of_life).map(quantity),
            "per_iteration": output.map(|output| amounts(&output.per_iteration)),
            "totals": output.map(|output| amounts(&output.totals)),
            "net_cost": output.map(net_cost),
            "protection": output.map(|output| quantity(output.protection)),
            "nodes": self.nodes.iter().filter(|node| node.present).collect::<Vec<_>>(),
            "edges": self.edges().map(edge).collect::<Vec<_>>(),
            "gaps": self.missing,
        });
        if let Value::Object(fields) = fields { fields } else { Map::new() }
    }
}

fn amounts(amounts: &Amounts) -> Map<String, Value> {
    amounts.iter().map(|(resource, amount)| (resource.name().to_owned(), quantity(amount))).collect()
}

/// A whole number where it is one, and `"unlimited"` for infinity.
fn quantity(number: f64) -> Value {
    match rounded(number) {
        number if number.is_infinite() => "unlimited".into(),
        number if number.fract() == 0.0 && number < 1e15 => (number as i64).into(),
        number => number.into(),
    }
}

fn rounded(number: f64) -> f64 {
    (number * 1e6).round() / 1e6
}

/// Each name once, with its number of copies.
pub(super) fn names(board: &Board, pieces: impl IntoIterator<Item = Piece>) -> Vec<String> {
    let mut copies: IndexMap<&str, usize> = IndexMap::new();
    for piece in pieces {
        let is_face_down = board.object(piece).is_some_and(|object| object.is_face_down());
        *copies
            .entry(board.name(piece).unwrap_or(if is_face_down { "face-down card" } else { "unknown card" }))
            .or_default() += 1;
    }
    copies
        .into_iter()
        .map(|(name, copies)| if copies > 1 { format!("{name} ×{copies}") } else { name.to_owned() })
        .collect()
}
