//! A formation as found, in plain values.

use std::sync::Arc;

use indexmap::IndexMap;
use rustc_hash::FxHashSet;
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
        let mut seen = FxHashSet::default();
        let mut pieces = Vec::new();
        for &piece in self.nodes.iter().flat_map(|node| &node.pieces) {
            if piece.object.is_none_or(|object| seen.insert(object)) {
                pieces.push(piece);
            }
        }
        pieces
    }

    /// What a row of results holds, and what an example's `expect` is compared with.
    pub fn fields(&self) -> Map<String, Value> {
        let template = &self.template;
        let output = self.output.as_ref();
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
            "edges": self.edges().map(|edge| self.edge_fields(edge)).collect::<Vec<_>>(),
            "gaps": self.missing,
        });
        if let Value::Object(fields) = fields { fields } else { Map::new() }
    }

    fn edge_fields(&self, edge: &Edge) -> Value {
        json!({
            "from": self.nodes[edge.from].id,
            "to": self.nodes[edge.to].id,
            "type": edge.kind,
            "axis": edge.axis,
            "weight": quantity(edge.weight),
        })
    }
}

fn net_cost(output: &Output) -> Value {
    let cost = output.net_cost;
    json!({"mana": quantity(cost.mana), "cards": quantity(cost.cards), "life": quantity(cost.life)})
}

fn amounts(amounts: &Amounts) -> Map<String, Value> {
    amounts.iter().map(|(resource, amount)| (resource.name().to_owned(), quantity(amount))).collect()
}

/// A whole number where it is one, and `"unlimited"` for infinity.
fn quantity(number: f64) -> Value {
    let number = rounded(number);
    if number.is_infinite() {
        "unlimited".into()
    } else if number.fract() == 0.0 && number < 1e15 {
        (number as i64).into()
    } else {
        number.into()
    }
}

fn rounded(number: f64) -> f64 {
    (number * 1e6).round() / 1e6
}

/// Each name once, with its number of copies.
pub(super) fn names(board: &Board, pieces: impl IntoIterator<Item = Piece>) -> Vec<String> {
    let mut copies: IndexMap<&str, usize> = IndexMap::new();
    for piece in pieces {
        let name = match board.name(piece) {
            Some(name) => name,
            None if board.object(piece).is_some_and(|object| object.is_face_down()) => "face-down card",
            None => "unknown card",
        };
        *copies.entry(name).or_default() += 1;
    }
    let mut names = Vec::with_capacity(copies.len());
    for (name, count) in copies {
        names.push(if count > 1 { format!("{name} ×{count}") } else { name.to_owned() });
    }
    names
}
