//! What one iteration gives: effects are passed along the edges, in order, and amplified on the way.

use super::lineup::effect;
use super::{Amounts, Lineup, Member, Scene};
use crate::formation::template::{Axis, Edge, EdgeType, Nodes, Resource, Role, has};
use crate::mana::Colors;

/// No factor or rate counts for more, so that products stay finite.
const LARGEST_RATE: f64 = 1e12;

#[derive(Default)]
pub struct Flow {
    pub gives: Amounts,
    /// The mana in `gives`, by its colours.
    pub mana: Vec<(Colors, f64)>,
    /// What the nodes' `extra_activations` give, once.
    pub besides: Amounts,
    /// For each node, what its cards come to, and what it passes on.
    pub strength: Vec<f64>,
    pub passed: Vec<f64>,
}

struct Walk<'a> {
    scene: &'a Scene<'a>,
    lineup: &'a Lineup<'a>,
    present: Nodes,
    /// Payoffs that work once a turn are still to be counted.
    is_first: bool,
    flow: Flow,
}

impl Flow {
    pub fn of(scene: &Scene, lineup: &Lineup, is_first: bool) -> Self {
        let template = scene.template;
        let flow = Self { passed: vec![0.0; template.nodes.len()], ..Self::default() };
        let mut walk = Walk { scene, lineup, present: lineup.present(template), is_first, flow };
        walk.flow.strength = (0..template.nodes.len()).map(|node| walk.strength(node)).collect();
        template.order.iter().for_each(|&node| walk.visit(node));
        for edge in &template.edges {
            if let Some(resource) = edge.yields() {
                walk.give(edge.from, resource, walk.carried(edge));
            }
        }
        template.output.gives.iter().for_each(|&(resource, amount)| walk.give(0, resource, amount));
        walk.flow
    }

    /// What the chosen edges bring to a node, before any amplifier.
    pub fn arriving(&self, scene: &Scene, node: usize, chosen: impl Fn(&Edge) -> bool) -> f64 {
        let edges = scene.template.edges_into(node).filter(|edge| chosen(edge) && !edge.multiplies);
        edges.map(|edge| edge.weight * self.passed[edge.from]).sum()
    }

    /// The strength of the nodes that act on this one by edges of a type.
    pub fn acting(&self, scene: &Scene, node: usize, kind: EdgeType) -> f64 {
        let edges = scene.template.edges_into(node).filter(|edge| edge.kind == kind);
        edges.map(|edge| edge.weight * self.strength[edge.from]).sum()
    }
}

/// Whether an edge makes cards for its target, rather than mana or the like.
pub fn makes_cards(edge: &Edge) -> bool {
    edge.kind == EdgeType::Produce
        && !edge.multiplies
        && edge.yields().is_none_or(|resource| resource == Resource::Tokens)
}

impl Walk<'_> {
    fn members(&self, node: usize) -> impl Iterator<Item = &Member<'_>> {
        let is_payoff = self.scene.template.nodes[node].role == Role::Payoff;
        let is_spent =
            move |member: &Member| is_payoff && !self.is_first && (member.fit.ability.once || member.fit.ability.taps);
        self.lineup.nodes[node].iter().filter(move |member| has(self.present, node) && !is_spent(member))
    }

    /// A required node that is missing stands in as one plain card, so that a formation in the making has a value.
    fn is_assumed(&self, node: usize) -> bool {
        has(self.scene.template.required & !self.present, node)
    }

    fn strength(&self, node: usize) -> f64 {
        let each = self.members(node).map(|member| member.measure(self.scene.board, member.fit.amount));
        if self.is_assumed(node) { 1.0 } else { effect(&self.scene.template.nodes[node], each) }
    }

    /// What amplifiers and copies make of something that reaches a node on an axis.
    fn factor(&self, node: usize, axis: Option<Axis>) -> f64 {
        let applies = |edge: &&Edge| edge.axis.zip(axis).is_none_or(|(own, other)| own.covers(other));
        let factor = |edge: &Edge| match (edge.multiplies, edge.kind) {
            (true, _) => edge.weight.powf(self.flow.strength[edge.from]).min(LARGEST_RATE),
            (_, EdgeType::Copy) => 1.0 + edge.weight * self.flow.strength[edge.from],
            _ => 1.0,
        };
        self.scene
            .template
            .edges_into(node)
            .filter(applies)
            .map(factor)
            .fold(1.0, |all, one| (all * one).min(LARGEST_RATE))
    }

    fn carried(&self, edge: &Edge) -> f64 {
        (self.flow.passed[edge.from] * edge.weight * self.factor(edge.to, edge.axis)).min(LARGEST_RATE)
    }

    /// How often a node fires in one iteration.
    fn rate(&self, node: usize) -> f64 {
        let edges = || self.scene.template.edges_into(node);
        let is_locked =
            |edge: &Edge| edge.kind == EdgeType::Enable && edge.drives() && self.flow.passed[edge.from] == 0.0;
        if edges().any(|edge| is_locked(edge) && !edge.untaps()) {
            return 0.0;
        }
        let driven =
            edges().filter(|edge| edge.drives() && !edge.untaps()).map(|edge| self.carried(edge)).reduce(|a, b| a + b);
        driven.unwrap_or_else(|| if edges().any(makes_cards) { 1.0 } else { self.factor(node, None) })
    }

    fn visit(&mut self, index: usize) {
        let (scene, node) = (self.scene, &self.scene.template.nodes[index]);
        if !has(self.present | scene.template.required, index) {
            return;
        }
        let rate = self.rate(index);
        let makers = scene.template.edges_into(index).filter(|edge| makes_cards(edge) && !edge.closes_loop);
        let made: f64 = makers.map(|edge| self.carried(edge)).sum();
        let is_used_up = node.used_up.is_some();
        self.flow.passed[index] = if is_used_up { rate } else { rate * (self.flow.strength[index] + made) };
        let cards = if is_used_up { 1.0 } else { self.members(index).count() as f64 + made };
        let buffed =
            node.gives.first().map(|&(resource, _)| resource).or(scene.template.output.counts.first().copied());
        self.give(
            index,
            buffed.unwrap_or(Resource::Other),
            rate * cards * self.flow.acting(scene, index, EdgeType::Buff),
        );
        // Cards that are used up give one by one, as they go.
        for (position, &(resource, written)) in node.gives.iter().enumerate().filter(|_| !is_used_up) {
            let each = self.members(index).map(|member| member.measure(scene.board, member.fit.gives[position]));
            let unseen = made + f64::from(u8::from(self.is_assumed(index)));
            let amount = effect(node, each) + unseen * written.fixed().unwrap_or(1.0);
            self.flow.besides[resource] += node.extra_activations * amount;
            self.give(index, resource, rate * amount);
        }
    }

    fn give(&mut self, node: usize, resource: Resource, amount: f64) {
        self.flow.gives[resource] += amount;
        if resource == Resource::Mana && amount > 0.0 {
            let colors = self.members(node).map(|member| member.fit.colors).reduce(Colors::union);
            self.flow.mana.push((colors.unwrap_or_default(), amount));
        }
    }
}
