//! The cards in each node of a template.

use super::Scene;
use crate::board::{Board, Piece};
use crate::formation::fit::Fit;
use crate::formation::template::{Amount, Edge, EdgeType, Formula, Node, Nodes, Role, Template, Zone, has};

/// No effect counts for more, so that products stay finite.
const LARGEST_EFFECT: f64 = 1e9;

/// A card in a node.
#[derive(Clone, Copy)]
pub struct Member<'a> {
    /// Which of the player's cards it is.
    pub card: usize,
    pub piece: Piece,
    /// None in a deck.
    pub zone: Option<Zone>,
    pub fit: &'a Fit,
    /// The share of the cards at the other end of its edges that its ability applies to.
    pub reach: f64,
    /// How many of the permanents that its text counts there are.
    pub counted: f64,
}

#[derive(Clone)]
pub struct Lineup<'a> {
    pub nodes: Vec<Vec<Member<'a>>>,
}

impl Member<'_> {
    /// A size that is not known counts as 1.
    pub fn measure(&self, board: &Board, amount: Amount) -> f64 {
        let measured = match amount {
            Amount::Fixed(number) => Some(number),
            Amount::Each(number) => Some(number * self.counted),
            Amount::Power => board.power(self.piece),
            Amount::Toughness => board.toughness(self.piece),
            Amount::ManaValue => board.facts(self.piece).and_then(|card| card.mana_value()).map(f64::from),
            Amount::Tag(_) => None,
        };
        measured.unwrap_or(1.0).clamp(0.0, LARGEST_EFFECT) * self.reach
    }

    pub fn must_be_cast(&self) -> bool {
        matches!(self.zone, Some(Zone::Hand | Zone::Command))
    }
}

impl<'a> Lineup<'a> {
    pub fn empty(template: &Template) -> Self {
        Self { nodes: vec![Vec::new(); template.nodes.len()] }
    }

    /// The nodes that have enough cards, or are supplied.
    pub fn present(&self, template: &Template) -> Nodes {
        let filled = self.nodes.iter().zip(&template.nodes).map(|(members, node)| members.len() >= node.least);
        template.with_supplied(filled.enumerate().map(|(index, is_filled)| Nodes::from(is_filled) << index).sum())
    }

    /// Drops the cards that the abilities at the other end of their edges cannot mean, and the abilities that mean none.
    pub fn narrow(&mut self, scene: &Scene) {
        let template = scene.template;
        let links = || template.edges.iter().filter_map(|edge| link(template, edge));
        loop {
            let before: usize = self.nodes.iter().map(Vec::len).sum();
            self.nodes.iter_mut().flatten().for_each(|member| member.reach = 1.0);
            links().for_each(|(holders, picked)| self.narrow_link(scene, holders, picked));
            if self.nodes.iter().map(Vec::len).sum::<usize>() == before {
                return;
            }
        }
    }

    fn narrow_link(&mut self, scene: &Scene, holders: usize, picked: usize) {
        let template = scene.template;
        if self.nodes[holders].iter().all(|holder| holder.fit.subject.is_none()) {
            return;
        }
        let picks = |holder: &Member, other: &Member| {
            holder.fit.subject.as_ref().is_none_or(|subject| subject.picks(scene.board, holder.piece, other.piece))
        };
        let mut own = std::mem::take(&mut self.nodes[holders]);
        if !template.nodes[holders].optional {
            self.nodes[picked].retain(|other| own.iter().any(|holder| picks(holder, other)));
        }
        let others = &self.nodes[picked];
        if !others.is_empty() {
            for holder in &mut own {
                holder.reach *= others.iter().filter(|other| picks(holder, other)).count() as f64 / others.len() as f64;
            }
            own.retain(|holder| holder.reach > 0.0);
        } else if template.nodes[picked].supplied && has(self.present(template), picked) {
            own.retain(|holder| holder.fit.subject.as_ref().is_none_or(|subject| subject.is_broad()));
        }
        self.nodes[holders] = own;
    }
}

/// The node whose ability picks cards along an edge, and the node that they are picked from.
fn link(template: &Template, edge: &Edge) -> Option<(usize, usize)> {
    match edge.kind {
        _ if edge.from == edge.to || edge.multiplies => None,
        EdgeType::Produce => None,
        EdgeType::Trigger | EdgeType::Enable if !edge.untaps() => {
            (template.nodes[edge.from].role == Role::Fuel).then_some((edge.to, edge.from))
        }
        _ => Some((edge.from, edge.to)),
    }
}

/// What a node's cards come to together, given what each would do alone.
pub fn effect(node: &Node, each: impl Iterator<Item = f64>) -> f64 {
    let mut each: Vec<f64> = each.collect();
    each.sort_unstable_by(|a, b| b.total_cmp(a));
    let (Some(&best), count) = (each.first(), each.len() as f64) else { return 0.0 };
    let Some(stacking) = node.stacking else { return best };
    let sum: f64 = each.iter().sum();
    let total = match stacking.formula {
        Formula::Linear => stacking.base * best + stacking.per_additional * (sum - best),
        Formula::Diminishing => {
            stacking.base * each.iter().zip(1..).map(|(one, rank)| one / f64::from(rank)).sum::<f64>()
        }
        Formula::Exponential => stacking.base * best * (count - 1.0).exp2().min(LARGEST_EFFECT),
        Formula::Threshold => stacking.base * best,
        Formula::Synergistic => stacking.base * sum * (count - 1.0) / 2.0,
    };
    total.min(stacking.cap).min(LARGEST_EFFECT)
}
