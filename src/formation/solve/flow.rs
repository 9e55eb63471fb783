//! What one iteration gives.
//!
//! Each node has a *strength*, which is what its cards come to, and a *rate*, which is how often it fires. It passes the
//! product on along its edges, where weights and amplifiers multiply it, and what arrives sets the next node's rate. So
//! the nodes are visited once each, in the template's order.

use super::amounts::Amounts;
use super::balance::Balance;
use super::lineup::{Lineup, Member, combined_effect};
use super::scene::Scene;
use crate::formation::template::{Axis, Edge, EdgeType, Nodes, Resource, Role, has};
use crate::mana::Colors;

/// No factor or rate counts for more, so that products stay finite.
const LARGEST_RATE: f64 = 1e12;

#[derive(Default)]
pub struct Flow {
    /// It has only gains.
    pub gives: Balance,
    /// What the nodes' `extra_activations` give, once.
    pub extra: Amounts,
    /// By node.
    pub strength: Vec<f64>,
    /// What each node passes on.
    passed: Vec<f64>,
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
        for &node in &template.order {
            walk.visit(node);
        }
        for edge in &template.edges {
            if let Some(resource) = edge.yields() {
                walk.give(edge.from, resource, walk.carried(edge));
            }
        }
        for &(resource, amount) in &template.output.gives {
            walk.give(0, resource, amount);
        }
        walk.flow
    }

    /// What the chosen edges bring to a node, before any amplifier.
    pub fn arriving(&self, scene: &Scene, node: usize, is_chosen: impl Fn(&Edge) -> bool) -> f64 {
        let edges = scene.template.edges_into(node).filter(|edge| is_chosen(edge) && !edge.multiplies);
        edges.map(|edge| edge.weight * self.passed[edge.from]).sum()
    }

    /// The strength of the nodes that act on this one by edges of a type.
    pub fn acting(&self, scene: &Scene, node: usize, kind: EdgeType) -> f64 {
        let edges = scene.template.edges_into(node).filter(|edge| edge.kind == kind);
        edges.map(|edge| edge.weight * self.strength[edge.from]).sum()
    }
}

impl Walk<'_> {
    /// Those that act in this iteration.
    fn members(&self, node: usize) -> impl Iterator<Item = &Member<'_>> {
        let is_present = has(self.present, node);
        let must_repeat = self.scene.template.nodes[node].role == Role::Payoff && !self.is_first;
        self.lineup.nodes[node].iter().filter(move |member| is_present && !(must_repeat && member.works_once()))
    }

    /// A required node that is missing stands in as one plain card, so that a formation in the making has a value.
    fn is_assumed(&self, node: usize) -> bool {
        has(self.scene.template.required & !self.present, node)
    }

    fn strength(&self, node: usize) -> f64 {
        if self.is_assumed(node) {
            return 1.0;
        }
        let each = self.members(node).map(|member| member.measure(self.scene.board, member.fit.amount));
        combined_effect(&self.scene.template.nodes[node], each)
    }

    /// What amplifiers and copies make of something that reaches a node on an axis.
    fn factor(&self, node: usize, axis: Option<Axis>) -> f64 {
        let mut factor = 1.0;
        for edge in self.scene.template.edges_into(node) {
            if let Some(own) = edge.axis
                && let Some(arriving) = axis
                && !own.covers(arriving)
            {
                continue;
            }
            let strength = self.flow.strength[edge.from];
            if edge.multiplies {
                factor *= edge.weight.powf(strength).min(LARGEST_RATE);
            } else if edge.kind == EdgeType::Copy {
                factor *= 1.0 + edge.weight * strength;
            }
            factor = factor.min(LARGEST_RATE);
        }
        factor
    }

    fn carried(&self, edge: &Edge) -> f64 {
        (self.flow.passed[edge.from] * edge.weight * self.factor(edge.to, edge.axis)).min(LARGEST_RATE)
    }

    /// How often a node fires in one iteration. One that nothing drives fires once, or as often as it is amplified.
    fn rate(&self, node: usize) -> f64 {
        let template = self.scene.template;
        let mut rate = 0.0;
        let mut is_driven = false;
        for edge in template.edges_into(node).filter(|edge| edge.drives() && !edge.untaps()) {
            if edge.kind == EdgeType::Enable && self.flow.passed[edge.from] == 0.0 {
                return 0.0;
            }
            rate += self.carried(edge);
            is_driven = true;
        }
        if is_driven {
            rate
        } else if template.edges_into(node).any(Edge::makes_cards) {
            1.0
        } else {
            self.factor(node, None)
        }
    }

    fn visit(&mut self, index: usize) {
        let template = self.scene.template;
        if !has(self.present | template.required, index) {
            return;
        }
        let rate = self.rate(index);
        if template.nodes[index].used_up.is_some() {
            // Its cards go one by one, and give as they go.
            self.flow.passed[index] = rate;
            self.give_buffs(index, rate);
            return;
        }
        let makers = template.edges_into(index).filter(|edge| edge.makes_cards() && !edge.closes_loop);
        let made: f64 = makers.map(|edge| self.carried(edge)).sum();
        self.flow.passed[index] = rate * (self.flow.strength[index] + made);
        self.give_buffs(index, rate * (self.members(index).count() as f64 + made));
        self.give_own(index, rate, made);
    }

    /// A buff adds to the first thing that the node gives, each time that one of its cards acts.
    fn give_buffs(&mut self, node: usize, times: f64) {
        let template = self.scene.template;
        let resource = match template.nodes[node].gives.first() {
            Some(&(resource, _)) => resource,
            None => template.output.counts.first().copied().unwrap_or(Resource::Other),
        };
        self.give(node, resource, times * self.flow.acting(self.scene, node, EdgeType::Buff));
    }

    /// The node's `gives`. `made` more cards are made for it on the way.
    fn give_own(&mut self, index: usize, rate: f64, made: f64) {
        let Scene { board, template, .. } = *self.scene;
        let node = &template.nodes[index];
        let plain_cards = if self.is_assumed(index) { made + 1.0 } else { made };
        for (position, &(resource, written)) in node.gives.iter().enumerate() {
            let each = self.members(index).map(|member| member.measure(board, member.fit.gives[position]));
            let amount = combined_effect(node, each) + plain_cards * written.fixed().unwrap_or(1.0);
            self.flow.extra[resource] += node.extra_activations * amount;
            self.give(index, resource, rate * amount);
        }
    }

    fn give(&mut self, node: usize, resource: Resource, amount: f64) {
        let mut colors = Colors::default();
        if resource == Resource::Mana {
            for member in self.members(node) {
                colors = colors.union(member.fit.colors);
            }
        }
        self.flow.gives.gain(resource, amount, colors);
    }
}
