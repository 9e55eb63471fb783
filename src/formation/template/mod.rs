//! A formation, checked and ready to look for.

mod graph;
mod node;
mod reader;
mod spec;
mod vocabulary;

use std::sync::Arc;

pub use spec::{NodeSpec, Spec};
pub use vocabulary::{Axis, EdgeType, Formula, Limiter, OutputType, Repeatability, Resource, Role, Zone};

use crate::cards::TagId;
use crate::example::Examples;
use crate::load::Sketch;
use crate::mana::ManaCost;
use crate::pack::{PackError, PackFile, Snippet};

/// A set of a template's nodes, one bit each.
pub type Nodes = u32;

pub struct Template {
    pub id: String,
    pub name: String,
    pub summary: String,
    /// Where it was imported from. Its card names are then taken on trust.
    pub source: Option<String>,
    pub min_completeness: f64,
    pub nodes: Vec<Node>,
    pub edges: Vec<Edge>,
    pub output: OutputRule,
    pub examples: Examples<Sketch>,
    /// Each node after those that feed it.
    pub(super) order: Vec<usize>,
    pub(super) required: Nodes,
    /// None for a combo that a decklist names.
    pub origin: Option<Origin>,
}

#[derive(Clone)]
pub struct Origin {
    pub file: Arc<PackFile>,
    pub document: usize,
}

pub struct Node {
    pub id: String,
    /// What to call it: its `name`, its one card, or its id.
    pub label: String,
    pub role: Role,
    pub filter: Filter,
    /// Empty for the default: the battlefield, or the hand for an instant or sorcery.
    pub zones: Vec<Zone>,
    pub optional: bool,
    /// It needs no card while something produces or returns it.
    pub supplied: bool,
    /// Cards for it are everywhere, so they alone are not the start of the formation.
    pub(super) common: bool,
    /// A required node that needs no card while this one has some.
    pub stands_in_for: Option<usize>,
    /// The nodes that one of its cards may fill as well.
    pub(super) shares: Nodes,
    /// None when one card does the job and more add nothing.
    pub stacking: Option<Stacking>,
    /// How many cards it needs.
    pub least: usize,
    pub(super) amount: Option<Amount>,
    pub(super) gives: Vec<(Resource, Amount)>,
    pub(super) extra_activations: f64,
    /// What its cards come to is added to the most iterations in a turn.
    pub(super) raises_limit: bool,
    /// Each iteration takes some of its cards.
    pub(super) used_up: Option<Limiter>,
}

/// Which cards can fill a node.
#[derive(Default)]
pub struct Filter {
    /// Each as written, with its pointer.
    pub names: Vec<(String, String)>,
    pub ability: Option<TagId>,
    pub tags: Vec<TagId>,
    pub any_tags: Vec<TagId>,
    pub not_tags: Vec<TagId>,
    pub types: Vec<String>,
    pub not_types: Vec<String>,
    pub token: Option<bool>,
    pub when: Option<Snippet>,
}

#[derive(Clone, Copy)]
pub struct Stacking {
    pub formula: Formula,
    pub base: f64,
    pub per_additional: f64,
    pub cap: f64,
}

#[derive(Clone, Copy)]
pub enum Amount {
    Fixed(f64),
    Tag(TagId),
    /// So much for each permanent that the card's text counts.
    Each(f64),
    Power,
    Toughness,
    ManaValue,
}

pub struct Edge {
    pub from: usize,
    pub to: usize,
    pub kind: EdgeType,
    pub axis: Option<Axis>,
    pub weight: f64,
    /// It leads back to an earlier node.
    pub closes_loop: bool,
    /// It comes from an amplifier, and its weight is a factor.
    pub multiplies: bool,
}

pub struct OutputRule {
    pub kind: OutputType,
    /// What its value is the sum of.
    pub(super) counts: Vec<Resource>,
    /// What an iteration gives when no node does.
    pub(super) gives: Vec<(Resource, f64)>,
    /// The most iterations in a turn. Infinite when the template says that they are unlimited.
    pub(super) activations: Option<f64>,
    pub(super) each_cycle: Price,
    pub(super) mana_to_start: ManaCost,
    pub(super) repeatability: Option<Repeatability>,
    pub(super) must_loop: bool,
    pub(super) wins: bool,
}

#[derive(Debug, Clone, Default)]
pub struct Price {
    pub mana: ManaCost,
    pub cards: f64,
    pub life: f64,
}

impl Price {
    pub fn add(&mut self, other: &Self) {
        self.mana.absorb(&other.mana);
        self.cards += other.cards;
        self.life += other.life;
    }

    pub fn is_free(&self) -> bool {
        self.mana.mana_value() == 0 && self.cards == 0.0 && self.life == 0.0
    }
}

impl Template {
    pub(super) fn edges_into(&self, node: usize) -> impl Iterator<Item = &Edge> {
        self.edges.iter().filter(move |edge| edge.to == node)
    }

    /// `filled`, and the nodes that those supply or stand in for.
    pub(super) fn with_supplied(&self, filled: Nodes) -> Nodes {
        let mut present = filled;
        for edge in &self.edges {
            if edge.supplies() && self.nodes[edge.to].supplied && has(filled, edge.from) {
                present |= 1 << edge.to;
            }
        }
        for (index, node) in self.nodes.iter().enumerate() {
            if let Some(other) = node.stands_in_for
                && has(filled, index)
            {
                present |= 1 << other;
            }
        }
        present
    }

    pub(super) fn nodes_where(&self, is_wanted: impl Fn(&Node) -> bool) -> Nodes {
        nodes_where(&self.nodes, is_wanted)
    }

    /// The share of the required nodes that are present.
    pub(super) fn completeness(&self, present: Nodes) -> f64 {
        f64::from((present & self.required).count_ones()) / f64::from(self.required.count_ones())
    }

    pub(super) fn any_required(&self, among: Nodes, is_wanted: impl Fn(&Node) -> bool) -> bool {
        self.nodes.iter().enumerate().any(|(index, node)| has(among & self.required, index) && is_wanted(node))
    }

    /// Whether every piece is a named card.
    pub(super) fn is_combo(&self) -> bool {
        self.nodes.iter().all(|node| node.optional || !node.filter.names.is_empty())
    }

    /// Its YAML, as it stands in its file.
    pub fn written(&self) -> &str {
        let Some(Origin { file, document }) = &self.origin else { return "" };
        file.document_text(*document)
    }

    /// Points an error at a value of the template.
    pub(super) fn blame(&self, error: PackError, pointer: &str) -> PackError {
        Origin::blame(self.origin.as_ref(), error, pointer)
    }
}

impl Origin {
    fn blame(origin: Option<&Self>, error: PackError, pointer: &str) -> PackError {
        match origin {
            Some(Self { file, document }) => error.at(file, file.locate(*document, pointer)),
            None => error,
        }
    }
}

impl Node {
    /// Whether playing a card puts it where the node wants it.
    pub(super) fn is_played(&self) -> bool {
        self.zones.is_empty() || self.zones.contains(&Zone::Battlefield)
    }
}

impl Filter {
    /// Whether it asks nothing of a card. No card fills such a node.
    pub fn is_blank(&self) -> bool {
        self.names.is_empty()
            && self.ability.is_none()
            && self.tags.is_empty()
            && self.any_tags.is_empty()
            && self.not_tags.is_empty()
            && self.types.is_empty()
            && self.not_types.is_empty()
            && self.token.is_none()
            && self.when.is_none()
    }
}

impl Edge {
    pub(super) fn supplies(&self) -> bool {
        matches!(self.kind, EdgeType::Produce | EdgeType::Recursion) && !self.multiplies && self.from != self.to
    }

    /// What a `produce` edge makes, by its axis.
    pub(super) fn yields(&self) -> Option<Resource> {
        if self.kind != EdgeType::Produce || self.multiplies {
            return None;
        }
        self.axis?.resource()
    }

    /// Whether it makes cards for its target, rather than mana or the like.
    pub(super) fn makes_cards(&self) -> bool {
        self.kind == EdgeType::Produce
            && !self.multiplies
            && self.yields().is_none_or(|resource| resource == Resource::Tokens)
    }

    /// Whether it makes its target fire.
    pub(super) fn drives(&self) -> bool {
        matches!(self.kind, EdgeType::Trigger | EdgeType::Sacrifice | EdgeType::Target | EdgeType::Enable)
            && !self.multiplies
            && !self.closes_loop
    }

    pub(super) fn untaps(&self) -> bool {
        self.axis == Some(Axis::TapUntap)
            && matches!(self.kind, EdgeType::Target | EdgeType::Enable | EdgeType::Recursion)
    }
}

pub fn has(nodes: Nodes, node: usize) -> bool {
    nodes >> node & 1 == 1
}

fn nodes_where(nodes: &[Node], is_wanted: impl Fn(&Node) -> bool) -> Nodes {
    let mut set = 0;
    for (index, node) in nodes.iter().enumerate() {
        if is_wanted(node) {
            set |= 1 << index;
        }
    }
    set
}

impl Amount {
    pub fn fixed(self) -> Option<f64> {
        if let Self::Fixed(number) = self { Some(number) } else { None }
    }
}
