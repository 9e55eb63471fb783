//! From a spec to a template, with each mistake shown where it is written.

use super::spec::{EdgeSpec, NumberOrWord, OutputSpec, items};
use super::{
    Amount, Edge, EdgeType, Limiter, Node, Nodes, Origin, OutputRule, OutputType, Price, Repeatability, Resource, Role,
    Spec, Template, Zone, graph, has, nodes_where,
};
use crate::cards::{TagId, TagSet};
use crate::mana::ManaCost;
use crate::pack::{OneOrMany, PackError, PackErrors};

/// An amplifier's edge with no weight doubles.
const USUAL_FACTOR: f64 = 2.0;
/// Larger numbers are surely mistakes, and would make sums overflow.
const LARGEST_NUMBER: f64 = 1e6;

pub(super) struct Reader<'a> {
    pub spec: &'a Spec,
    pub tags: &'a TagSet,
    pub origin: Option<&'a Origin>,
    pub ids: Vec<String>,
}

impl Template {
    pub fn new(id: String, spec: Spec, tags: &TagSet, origin: Option<Origin>) -> Result<Self, PackError> {
        let ids = spec.nodes.iter().map(|node| node.id.clone().unwrap_or_else(|| node.role.name().to_owned()));
        let reader = Reader { spec: &spec, tags, origin: origin.as_ref(), ids: ids.collect() };
        reader.check_ids()?;
        let mut errors = PackErrors::default();
        let mut edges = Vec::new();
        for (index, edge) in spec.edges.iter().enumerate() {
            edges.extend(errors.keep(reader.edge(edge, index)));
        }
        // With an edge left out, the rest would be misjudged.
        let mut order = Vec::new();
        if errors.is_empty() {
            order = errors.keep(graph::order(&reader, &mut edges)).unwrap_or_default();
        }
        let mut nodes = Vec::new();
        for (index, written) in spec.nodes.iter().enumerate() {
            let rests_on_edges = written.supplied
                || reader.filter(written, &format!("/nodes/{index}")).is_ok_and(|filter| filter.is_blank());
            if edges.len() == spec.edges.len() || !rests_on_edges {
                nodes.extend(errors.keep(reader.node(index, &edges)));
            }
        }
        let required = nodes_where(&nodes, |node| !node.optional);
        if required == 0 && nodes.len() == spec.nodes.len() {
            errors.push(reader.fault("a formation needs at least one node that is not optional", "/nodes"));
        }
        let min_completeness = spec.min_completeness.unwrap_or(1.0);
        if !(min_completeness > 0.0 && min_completeness <= 1.0) {
            errors.push(reader.fault("this must be above 0 and at most 1", "/min_completeness"));
        }
        let mut output = errors.and(reader.output(&spec.output))?;
        connect(&mut nodes, &edges, &mut output);
        let Spec { name, summary, source, examples, .. } = spec;
        let name = name.unwrap_or_else(|| id.replace('_', " "));
        Ok(Self {
            id,
            name,
            summary,
            source,
            min_completeness,
            nodes,
            edges,
            output,
            examples,
            order,
            required,
            origin,
        })
    }
}

/// Settles what a node owes to the rest of its template.
fn connect(nodes: &mut [Node], edges: &[Edge], output: &mut OutputRule) {
    let shares: Vec<Nodes> = nodes.iter().map(|node| node.shares).collect();
    let any_gives = nodes.iter().any(|node| !node.gives.is_empty());
    for (index, node) in nodes.iter_mut().enumerate() {
        // Sharing goes both ways.
        for (other, &set) in shares.iter().enumerate() {
            if has(set, index) {
                node.shares |= 1 << other;
            }
        }
        let returns = |edge: &Edge| edge.from == index && edge.to == index && edge.kind == EdgeType::Recursion;
        if node.zones.is_empty() && edges.iter().any(returns) {
            node.zones = vec![Zone::Battlefield, Zone::Graveyard];
        }
        if edges.iter().any(|edge| edge.to == index && edge.kind == EdgeType::Sacrifice) {
            node.used_up = Some(Limiter::Fodder);
        } else if node.role == Role::Fuel && !node.is_played() {
            node.used_up = Some(Limiter::Cards);
        }
        if node.role == Role::Payoff && !any_gives {
            node.gives = output.gives.iter().map(|&(resource, each)| (resource, Amount::Fixed(each))).collect();
        }
    }
    let is_produced = edges.iter().filter_map(Edge::yields).any(|resource| output.counts.contains(&resource));
    if is_produced || nodes.iter().any(|node| !node.gives.is_empty()) {
        output.gives.clear();
    }
}

impl Reader<'_> {
    pub fn at(&self, error: PackError, pointer: &str) -> PackError {
        Origin::blame(self.origin, error, pointer)
    }

    pub fn fault(&self, message: impl Into<String>, pointer: &str) -> PackError {
        self.at(PackError::new(message), pointer)
    }

    pub fn tag(&self, name: &str, pointer: &str) -> Result<TagId, PackError> {
        let known = || self.tags.ids().map(|tag| self.tags.name(tag));
        self.tags.id(name).ok_or_else(|| self.at(PackError::unknown("tag", name, known()), pointer))
    }

    pub fn node_named(&self, id: &str, pointer: &str) -> Result<usize, PackError> {
        let unknown = || self.at(PackError::unknown("node", id, self.ids.iter().map(String::as_str)), pointer);
        self.ids.iter().position(|own| own == id).ok_or_else(unknown)
    }

    pub fn resource(&self, name: &str, pointer: &str) -> Result<Resource, PackError> {
        let known = Resource::ALL.iter().map(|resource| resource.name());
        let found = Resource::ALL.iter().copied().find(|resource| resource.name() == name);
        found.ok_or_else(|| self.at(PackError::unknown("resource", name, known), pointer))
    }

    pub fn number(&self, written: Option<f64>, pointer: &str) -> Result<Option<f64>, PackError> {
        match written {
            Some(number) if !(0.0..=LARGEST_NUMBER).contains(&number) => {
                Err(self.fault("this must be a number from 0 to a million", pointer))
            }
            _ => Ok(written),
        }
    }

    fn check_ids(&self) -> Result<(), PackError> {
        if self.ids.len() > Nodes::BITS as usize {
            return Err(self.fault(format!("a formation can have at most {} nodes", Nodes::BITS), "/nodes"));
        }
        for (index, id) in self.ids.iter().enumerate() {
            if self.ids[..index].contains(id) {
                let error = self.fault(format!("two nodes are called `{id}`"), &format!("/nodes/{index}/id"));
                return Err(error.help("give each an `id` of its own".to_owned()));
            }
        }
        Ok(())
    }

    fn edge(&self, spec: &EdgeSpec, index: usize) -> Result<Edge, PackError> {
        let at = |key: &str| format!("/edges/{index}/{key}");
        let from = self.node_named(&spec.from, &at("from"))?;
        let to = self.node_named(&spec.to, &at("to"))?;
        let multiplies = self.spec.nodes[from].role == Role::Amplifier
            && matches!(spec.kind, EdgeType::Trigger | EdgeType::Target | EdgeType::Produce | EdgeType::Enable);
        let weight = self.number(spec.weight, &at("weight"))?.unwrap_or(if multiplies { USUAL_FACTOR } else { 1.0 });
        Ok(Edge { from, to, kind: spec.kind, axis: spec.axis, weight, closes_loop: spec.closes_loop, multiplies })
    }

    fn mana(&self, written: Option<&NumberOrWord>, pointer: &str) -> Result<Option<ManaCost>, PackError> {
        let cost = match written {
            None => return Ok(None),
            Some(NumberOrWord::Number(number)) => ManaCost::parse(&number.to_string()),
            Some(NumberOrWord::Word(text)) => ManaCost::parse(text),
        };
        if cost.is_none() {
            return Err(self.fault("this must be a whole number, or a cost such as \"{1}{B}\"", pointer));
        }
        Ok(cost)
    }

    fn resources(&self, list: Option<&OneOrMany>, at: &str, usual: Vec<Resource>) -> Result<Vec<Resource>, PackError> {
        if list.is_none() {
            return Ok(usual);
        }
        items(list, at).map(|(name, at)| self.resource(name, &at)).collect()
    }

    fn output(&self, spec: &OutputSpec) -> Result<OutputRule, PackError> {
        let kind = spec.kind.unwrap_or(OutputType::Composite);
        let each = self.number(spec.per_activation, "/output/per_activation")?.unwrap_or(1.0);
        if spec.counts.is_some() && kind != OutputType::Composite {
            return Err(self.fault("only a `composite` output has a choice of what it counts", "/output/counts"));
        }
        let all = kind.resource().map_or(Resource::ALL.to_vec(), |only| vec![only]);
        let counts = self.resources(spec.counts.as_ref(), "/output/counts", all)?;
        let gives = self.resources(spec.gives.as_ref(), "/output/gives", kind.gives())?;
        let mut repeatability = spec.repeatability;
        if repeatability.is_none() && spec.repeatable == Some(false) {
            repeatability = Some(Repeatability::OneShot);
        }
        Ok(OutputRule {
            kind,
            counts,
            gives: gives.into_iter().map(|resource| (resource, each)).collect(),
            activations: self.activations(spec)?,
            each_cycle: self.price(spec)?,
            mana_to_start: self.mana(spec.mana_to_start.as_ref(), "/output/mana_to_start")?.unwrap_or_default(),
            repeatability,
            must_loop: spec.must_loop,
            wins: spec.wins,
        })
    }

    fn activations(&self, spec: &OutputSpec) -> Result<Option<f64>, PackError> {
        const AT: &str = "/output/activations_per_turn";
        match (&spec.activations_per_turn, spec.limiting_factor) {
            (Some(NumberOrWord::Number(most)), _) => self.number(Some(*most), AT),
            (Some(NumberOrWord::Word(word)), _) if word != "unlimited" => {
                Err(self.fault("this must be a number, or `unlimited`", AT))
            }
            (None, Some(Limiter::OncePerTurn)) => Ok(Some(1.0)),
            (Some(_), _) | (None, Some(Limiter::None)) => Ok(Some(f64::INFINITY)),
            (None, _) if spec.repeatable == Some(false) => Ok(Some(1.0)),
            (None, _) if spec.repeatability == Some(Repeatability::Unlimited) => Ok(Some(f64::INFINITY)),
            (None, _) => Ok(None),
        }
    }

    /// A resource that is named as the limit, and given no price, costs one.
    fn price(&self, spec: &OutputSpec) -> Result<Price, PackError> {
        let stated = &spec.net_resource_cost;
        let implied = |limiter| u32::from(spec.limiting_factor == Some(limiter));
        let mana = self.mana(spec.mana_per_cycle.as_ref(), "/output/mana_per_cycle")?;
        let mana = mana.or(self.mana(stated.mana.as_ref(), "/output/net_resource_cost/mana")?);
        let cards = self.number(stated.cards, "/output/net_resource_cost/cards")?;
        let life = self.number(stated.life, "/output/net_resource_cost/life")?;
        Ok(Price {
            mana: mana.unwrap_or_else(|| ManaCost::default().with_generic(implied(Limiter::Mana))),
            cards: cards.unwrap_or(implied(Limiter::Cards).into()),
            life: life.unwrap_or(implied(Limiter::Life).into()),
        })
    }
}
