//! A formation as written in YAML. `docs/formations.md` describes each key.

use indexmap::IndexMap;
use serde::Deserialize;

use super::vocabulary::{Axis, EdgeType, Formula, Limiter, OutputType, Redundancy, Repeatability, Role};
use crate::example::Examples;
use crate::load::Sketch;
use crate::pack::OneOrMany;

/// One YAML document under formations/. See docs/formations.md.
#[derive(Default, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields, default, expecting = "a formation, with keys such as `id` and `nodes`")]
pub struct Spec {
    /// By default, the file's name. It replaces an earlier pack's formation with this id.
    pub id: Option<String>,
    /// Another name for `id`.
    pub formation_id: Option<String>,
    /// What reports call it.
    pub name: Option<String>,
    /// One sentence on what it does.
    pub summary: String,
    /// Where it was imported from. Its card names are then not checked.
    pub source: Option<String>,
    /// False turns off the earlier formation with this id.
    pub enabled: Option<bool>,
    /// The share of its required nodes that it needs to have an output. By default 1.
    pub min_completeness: Option<f64>,
    pub nodes: Vec<NodeSpec>,
    pub edges: Vec<EdgeSpec>,
    pub output: OutputSpec,
    /// Boards on which `manalint test` must find it for P1, and must not.
    pub examples: Examples<Sketch>,
}

#[derive(Default, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields, expecting = "a node, such as { role: enabler, tags: sacrifice_outlet }")]
pub struct NodeSpec {
    /// What edges call it. By default, its role.
    pub id: Option<String>,
    /// What reports call it.
    pub name: Option<String>,
    /// Amplifiers, protectors and tutors are optional unless the node says otherwise.
    pub role: Role,
    /// The card's name.
    pub card_ref: Option<OneOrMany>,
    /// Names, of which the card must have one.
    pub cards: Option<OneOrMany>,
    /// A tag that the card must have. The ability that earned it is paid for on each use.
    pub ability: Option<String>,
    /// Tags that the card must all have.
    pub tags: Option<OneOrMany>,
    /// Tags of which the card must have one.
    pub any_tags: Option<OneOrMany>,
    /// Tags that the card must not have.
    pub not_tags: Option<OneOrMany>,
    /// Types, supertypes or subtypes, of which the card must have one.
    pub types: Option<OneOrMany>,
    /// Types that the card must not have.
    pub not_types: Option<OneOrMany>,
    /// Whether the card must be a token, or must not.
    pub token: Option<bool>,
    /// A rhai condition on `card`, `you` and `state`.
    #[cfg_attr(test, schemars(with = "Option<crate::editor_schemas::Condition>"))]
    pub when: Option<String>,
    /// By default the battlefield, or the hand for a card that acts by being cast.
    #[cfg_attr(test, schemars(with = "Option<crate::editor_schemas::OneOrList<super::Zone>>"))]
    pub zones: Option<OneOrMany>,
    /// The formation is complete without it.
    pub optional: Option<bool>,
    /// It needs no card while a `produce` or `recursion` edge supplies it.
    #[serde(default)]
    pub supplied: bool,
    /// Cards for it are everywhere, so they alone do not make the formation one piece away. Fuel always is.
    #[serde(default)]
    pub common: bool,
    /// A required node that needs no card while this one has some.
    pub stands_in_for: Option<String>,
    /// Nodes that one of its cards may fill as well.
    pub shares: Option<OneOrMany>,
    /// What further cards do. By default payoffs, fuel and amplifiers are cumulative.
    pub redundancy_type: Option<Redundancy>,
    /// How its cards add up.
    pub cumulative_formula: Option<Formula>,
    /// A factor on the effect of its first card.
    pub base_effect: Option<f64>,
    /// Under `linear`, the factor for each further card.
    pub per_additional: Option<f64>,
    /// The most that its cards come to.
    pub cap: Option<f64>,
    /// How many cards it takes.
    pub threshold: Option<usize>,
    /// How strongly each card acts along the node's edges.
    pub amount: Option<NumberOrWord>,
    /// What each card gives when the node fires: resources to read from its text, or stated amounts.
    pub gives: Option<Gives>,
    /// How often it fires apart from the iterations, as a storm spell does once.
    pub extra_activations: Option<f64>,
    /// What its cards come to is added to `activations_per_turn`.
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
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields, expecting = "an edge, such as { from: outlet, to: payoff, type: trigger }")]
pub struct EdgeSpec {
    /// A node's id.
    pub from: String,
    /// A node's id.
    pub to: String,
    /// What `from` does to `to`.
    #[serde(rename = "type")]
    pub kind: EdgeType,
    /// The kind of event that it carries.
    pub axis: Option<Axis>,
    /// How much or how often. By default 1, or 2 where an amplifier multiplies.
    pub weight: Option<f64>,
    /// The cycle that it completes is meant.
    #[serde(default)]
    pub closes_loop: bool,
}

#[derive(Default, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema), schemars(transform = add_output_aliases))]
#[serde(deny_unknown_fields, default, expecting = "an output, such as { type: damage }")]
pub struct OutputSpec {
    /// What the value measures. By default `composite`.
    #[serde(rename = "type", alias = "output_type")]
    pub kind: Option<OutputType>,
    /// What each payoff gives, where no node has `gives`.
    #[serde(alias = "value_per_activation")]
    pub per_activation: Option<f64>,
    /// The resources that `per_activation` is of. By default, that of `type`.
    #[cfg_attr(test, schemars(with = "Option<crate::editor_schemas::OneOrList<super::Resource>>"))]
    pub gives: Option<OneOrMany>,
    /// The resources that a composite value is the sum of. By default, all.
    #[cfg_attr(test, schemars(with = "Option<crate::editor_schemas::OneOrList<super::Resource>>"))]
    pub counts: Option<OneOrMany>,
    /// The most iterations in a turn.
    pub activations_per_turn: Option<NumberOrWord>,
    /// A resource named here costs 1 an iteration unless it has a price.
    pub limiting_factor: Option<Limiter>,
    /// Mana for each iteration, besides the cost of each node's `ability`.
    pub mana_per_cycle: Option<NumberOrWord>,
    /// Mana paid once.
    pub mana_to_start: Option<NumberOrWord>,
    /// The price of each iteration.
    pub net_resource_cost: CostSpec,
    /// False allows one iteration.
    pub repeatable: Option<bool>,
    /// By default it is worked out.
    pub repeatability: Option<Repeatability>,
    /// It is complete only when its value is unlimited.
    pub must_loop: bool,
    /// One iteration wins the game.
    pub wins: bool,
}

#[derive(Default, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields, default, expecting = "a cost, such as { mana: 2 }")]
pub struct CostSpec {
    pub mana: Option<NumberOrWord>,
    pub cards: Option<f64>,
    pub life: Option<f64>,
}

#[derive(Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(untagged, expecting = "expected a number or a word")]
pub enum NumberOrWord {
    Number(f64),
    Word(String),
}

#[derive(Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(untagged, expecting = "expected a list such as [damage, life_gain], or amounts such as { damage: 2 }")]
pub enum Gives {
    Read(#[cfg_attr(test, schemars(with = "crate::editor_schemas::OneOrList<super::Resource>"))] OneOrMany),
    Stated(IndexMap<String, NumberOrWord>),
}

#[cfg(test)]
fn add_output_aliases(schema: &mut schemars::Schema) {
    crate::editor_schemas::add_alias(schema, "type", "output_type");
    crate::editor_schemas::add_alias(schema, "per_activation", "value_per_activation");
}

/// Each item with its pointer, given the pointer of the key.
pub fn items<'a>(list: Option<&'a OneOrMany>, at: &'a str) -> impl Iterator<Item = (&'a str, String)> {
    let is_list = matches!(list, Some(OneOrMany::Many(_)));
    let pointer = move |index: usize| if is_list { format!("{at}/{index}") } else { at.to_owned() };
    list.into_iter().flat_map(OneOrMany::as_slice).enumerate().map(move |(index, item)| (item.as_str(), pointer(index)))
}
