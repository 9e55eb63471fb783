//! A formation as written in YAML. `docs/formations.md` describes each key.

use indexmap::IndexMap;
use serde::Deserialize;

use super::vocabulary::{Axis, EdgeType, Formula, Limiter, OutputType, Redundancy, Repeatability, Role};
use crate::load::Sketch;
use crate::pack::OneOrMany;

#[derive(Default, Deserialize)]
#[serde(deny_unknown_fields, default, expecting = "a formation, with keys such as `id` and `nodes`")]
pub struct Spec {
    pub id: Option<String>,
    pub formation_id: Option<String>,
    pub name: Option<String>,
    pub summary: String,
    pub source: Option<String>,
    pub enabled: Option<bool>,
    pub min_completeness: Option<f64>,
    pub nodes: Vec<NodeSpec>,
    pub edges: Vec<EdgeSpec>,
    pub output: OutputSpec,
    pub examples: Examples,
}

#[derive(Default, Deserialize)]
#[serde(deny_unknown_fields, expecting = "a node, such as { role: enabler, tags: sacrifice_outlet }")]
pub struct NodeSpec {
    pub id: Option<String>,
    pub name: Option<String>,
    pub role: Role,
    pub card_ref: Option<OneOrMany>,
    pub cards: Option<OneOrMany>,
    pub ability: Option<String>,
    pub tags: Option<OneOrMany>,
    pub any_tags: Option<OneOrMany>,
    pub not_tags: Option<OneOrMany>,
    pub types: Option<OneOrMany>,
    pub not_types: Option<OneOrMany>,
    pub token: Option<bool>,
    pub when: Option<String>,
    pub zones: Option<OneOrMany>,
    pub optional: Option<bool>,
    #[serde(default)]
    pub supplied: bool,
    #[serde(default)]
    pub common: bool,
    pub stands_in_for: Option<String>,
    pub shares: Option<OneOrMany>,
    pub redundancy_type: Option<Redundancy>,
    pub cumulative_formula: Option<Formula>,
    pub base_effect: Option<f64>,
    pub per_additional: Option<f64>,
    pub cap: Option<f64>,
    pub threshold: Option<usize>,
    pub amount: Option<NumberOrWord>,
    pub gives: Option<Gives>,
    pub extra_activations: Option<f64>,
    #[serde(default)]
    pub raises_limit: bool,
}

#[expect(clippy::derivable_impls, reason = "the words are declared by a macro")]
impl Default for Role {
    fn default() -> Self {
        Self::Enabler
    }
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields, expecting = "an edge, such as { from: outlet, to: payoff, type: trigger }")]
pub struct EdgeSpec {
    pub from: String,
    pub to: String,
    #[serde(rename = "type")]
    pub kind: EdgeType,
    pub axis: Option<Axis>,
    pub weight: Option<f64>,
    #[serde(default)]
    pub closes_loop: bool,
}

#[derive(Default, Deserialize)]
#[serde(deny_unknown_fields, default, expecting = "an output, such as { type: damage }")]
pub struct OutputSpec {
    #[serde(rename = "type", alias = "output_type")]
    pub kind: Option<OutputType>,
    #[serde(alias = "value_per_activation")]
    pub per_activation: Option<f64>,
    pub gives: Option<OneOrMany>,
    pub counts: Option<OneOrMany>,
    pub activations_per_turn: Option<NumberOrWord>,
    pub limiting_factor: Option<Limiter>,
    pub mana_per_cycle: Option<NumberOrWord>,
    pub mana_to_start: Option<NumberOrWord>,
    pub net_resource_cost: CostSpec,
    pub repeatable: Option<bool>,
    pub repeatability: Option<Repeatability>,
    pub must_loop: bool,
    pub wins: bool,
}

#[derive(Default, Deserialize)]
#[serde(deny_unknown_fields, default, expecting = "a cost, such as { mana: 2 }")]
pub struct CostSpec {
    pub mana: Option<NumberOrWord>,
    pub cards: Option<f64>,
    pub life: Option<f64>,
}

#[derive(Deserialize)]
#[serde(untagged, expecting = "expected a number or a word")]
pub enum NumberOrWord {
    Number(f64),
    Word(String),
}

#[derive(Deserialize)]
#[serde(untagged, expecting = "expected a list such as [damage, life_gain], or amounts such as { damage: 2 }")]
pub enum Gives {
    Read(OneOrMany),
    Stated(IndexMap<String, NumberOrWord>),
}

#[derive(Default, Deserialize)]
#[serde(deny_unknown_fields, default, expecting = "lists under `match` and `no_match`")]
pub struct Examples {
    #[serde(rename = "match")]
    pub matching: Vec<Sketch>,
    pub no_match: Vec<Sketch>,
}

/// Each item with its pointer, given the pointer of the key.
pub fn items<'a>(list: Option<&'a OneOrMany>, at: &'a str) -> impl Iterator<Item = (&'a str, String)> {
    let is_list = matches!(list, Some(OneOrMany::Many(_)));
    let pointer = move |index: usize| if is_list { format!("{at}/{index}") } else { at.to_owned() };
    list.into_iter().flat_map(OneOrMany::as_slice).enumerate().map(move |(index, item)| (item.as_str(), pointer(index)))
}
