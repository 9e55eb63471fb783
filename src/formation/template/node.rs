//! Reads one node of a template.

use super::reader::Reader;
use super::spec::{Gives, NumberOrWord, items};
use super::vocabulary::Redundancy;
use super::{Amount, Edge, EdgeType, Filter, Formula, Node, NodeSpec, Nodes, Resource, Role, Stacking, Zone};
use crate::cards::TagId;
use crate::pack::{OneOrMany, PackError, Snippet};

impl Reader<'_> {
    pub fn node(&self, index: usize, edges: &[Edge]) -> Result<Node, PackError> {
        let spec = &self.spec.nodes[index];
        let at = format!("/nodes/{index}");
        let key = |key: &str| format!("{at}/{key}");
        let mut filter = self.filter(spec, &at)?;
        if filter.is_blank() && !spec.supplied {
            filter.ability = Some(self.ability_by_axis(index, edges, &at)?);
        }
        if spec.supplied && !edges.iter().any(|edge| edge.to == index && edge.supplies()) {
            return Err(self.fault("no `produce` or `recursion` edge supplies this node", &key("supplied")));
        }
        let label = match (&spec.name, filter.names.as_slice()) {
            (Some(name), _) | (None, [(name, _)]) => name.clone(),
            _ => self.ids[index].replace('_', " "),
        };
        let mut shares: Nodes = 0;
        for (id, at) in items(spec.shares.as_ref(), &key("shares")) {
            shares |= 1 << self.node_named(id, &at)?;
        }
        let mut stands_in_for = None;
        if let Some(id) = &spec.stands_in_for {
            stands_in_for = Some(self.node_named(id, &key("stands_in_for"))?);
        }
        let mut amount = None;
        if let Some(written) = &spec.amount {
            amount = Some(self.amount(written, &key("amount"))?);
        }
        let is_extra = stands_in_for.is_some() || matches!(spec.role, Role::Amplifier | Role::Protector | Role::Tutor);
        Ok(Node {
            id: self.ids[index].clone(),
            label,
            role: spec.role,
            filter,
            zones: self.zones(spec, &key("zones"))?,
            optional: spec.optional.unwrap_or(is_extra),
            stands_in_for,
            supplied: spec.supplied,
            common: spec.common || spec.role == Role::Fuel,
            shares,
            stacking: self.stacking(spec, &at)?,
            least: spec.threshold.unwrap_or(1).max(1),
            amount,
            gives: self.gives(spec.gives.as_ref(), &key("gives"))?,
            extra_activations: self.number(spec.extra_activations, &key("extra_activations"))?.unwrap_or(0.0),
            raises_limit: spec.raises_limit,
            used_up: None,
        })
    }

    pub fn filter(&self, spec: &NodeSpec, at: &str) -> Result<Filter, PackError> {
        let key = |key: &str| format!("{at}/{key}");
        let tags = |list: &Option<OneOrMany>, name: &str| -> Result<Vec<TagId>, PackError> {
            items(list.as_ref(), &key(name)).map(|(tag, at)| self.tag(tag, &at)).collect()
        };
        let words = |list: &Option<OneOrMany>| list.iter().flat_map(OneOrMany::as_slice).cloned().collect();
        let mut names = Vec::new();
        for (list, name) in [(&spec.card_ref, "card_ref"), (&spec.cards, "cards")] {
            names.extend(items(list.as_ref(), &key(name)).map(|(card, at)| (card.to_owned(), at)));
        }
        let mut ability = None;
        if let Some(tag) = &spec.ability {
            ability = Some(self.tag(tag, &key("ability"))?);
        }
        let mut when = None;
        if let Some(code) = &spec.when
            && let Some(origin) = self.origin
        {
            when = Some(Snippet::in_yaml(&origin.file, origin.document, &key("when"), code));
        }
        Ok(Filter {
            names,
            ability,
            tags: tags(&spec.tags, "tags")?,
            any_tags: tags(&spec.any_tags, "any_tags")?,
            not_tags: tags(&spec.not_tags, "not_tags")?,
            types: words(&spec.types),
            not_types: words(&spec.not_types),
            token: spec.token,
            when,
        })
    }

    /// A node that says nothing of its cards listens on the axis that triggers it, or else acts on the one it leaves by.
    fn ability_by_axis(&self, node: usize, edges: &[Edge], at: &str) -> Result<TagId, PackError> {
        let mut triggers = edges.iter().filter(|edge| edge.to == node && edge.kind == EdgeType::Trigger);
        if let Some(axis) = triggers.find_map(|edge| edge.axis) {
            return self.tag(&format!("on_{}", axis.name()), at);
        }
        if let Some(axis) = edges.iter().filter(|edge| edge.from == node).find_map(|edge| edge.axis) {
            return self.tag(&format!("causes_{}", axis.name()), at);
        }
        let help = "give it `cards`, `ability`, `tags`, `types` or `when`, or give its edge an `axis`";
        Err(self.fault(format!("nothing says which cards fill `{}`", self.ids[node]), at).help(help.to_owned()))
    }

    fn zones(&self, spec: &NodeSpec, at: &str) -> Result<Vec<Zone>, PackError> {
        let mut zones = Vec::new();
        for (name, at) in items(spec.zones.as_ref(), at) {
            let Some(&zone) = Zone::ALL.iter().find(|zone| zone.name() == name) else {
                return Err(self.at(PackError::unknown("zone", name, Zone::ALL.iter().map(|zone| zone.name())), &at));
            };
            zones.push(zone);
        }
        Ok(zones)
    }

    fn stacking(&self, spec: &NodeSpec, at: &str) -> Result<Option<Stacking>, PackError> {
        let number = |written, key: &str| self.number(written, &format!("{at}/{key}"));
        let is_tuned = spec.cumulative_formula.is_some()
            || spec.threshold.is_some()
            || [spec.base_effect, spec.per_additional, spec.cap].iter().any(Option::is_some);
        let stacks = is_tuned || matches!(spec.role, Role::Payoff | Role::Fuel | Role::Amplifier);
        let usual = match spec.redundancy_type {
            Some(Redundancy::Substitutable) if spec.threshold.is_some_and(|least| least > 1) => {
                return Err(self.fault("a substitutable node takes one card", &format!("{at}/threshold")));
            }
            Some(Redundancy::Substitutable) if !is_tuned => return Ok(None),
            None if !stacks => return Ok(None),
            Some(Redundancy::Threshold | Redundancy::Substitutable) => Formula::Threshold,
            Some(Redundancy::Diminishing) => Formula::Diminishing,
            Some(Redundancy::Cumulative) | None => Formula::Linear,
        };
        let is_single = spec.redundancy_type == Some(Redundancy::Substitutable);
        let formula = if is_single { usual } else { spec.cumulative_formula.unwrap_or(usual) };
        if formula == Formula::Threshold && spec.threshold.is_none() && !is_single {
            return Err(self.fault("this node needs a `threshold`: how many cards it takes", at));
        }
        let base = number(spec.base_effect, "base_effect")?.unwrap_or(1.0);
        let per_additional = number(spec.per_additional, "per_additional")?.unwrap_or(base);
        Ok(Some(Stacking { formula, base, per_additional, cap: number(spec.cap, "cap")?.unwrap_or(f64::MAX) }))
    }

    fn amount(&self, written: &NumberOrWord, at: &str) -> Result<Amount, PackError> {
        Ok(match written {
            NumberOrWord::Number(number) => Amount::Fixed(self.number(Some(*number), at)?.unwrap_or(0.0)),
            NumberOrWord::Word(word) => match word.as_str() {
                "power" => Amount::Power,
                "toughness" => Amount::Toughness,
                "mana_value" => Amount::ManaValue,
                tag => Amount::Tag(self.tag(tag, at)?),
            },
        })
    }

    fn gives(&self, written: Option<&Gives>, at: &str) -> Result<Vec<(Resource, Amount)>, PackError> {
        let mut gives = Vec::new();
        match written {
            None => {}
            Some(Gives::Read(names)) => {
                for (name, at) in items(Some(names), at) {
                    gives.push((self.resource(name, &at)?, Amount::Tag(self.tag(&format!("gives_{name}"), &at)?)));
                }
            }
            Some(Gives::Stated(amounts)) => {
                for (name, amount) in amounts {
                    let at = format!("{at}/{name}");
                    gives.push((self.resource(name, &at)?, self.amount(amount, &at)?));
                }
            }
        }
        Ok(gives)
    }
}
