//! Reads one node of a template.

use super::reader::Reader;
use super::spec::{Gives, NumberOrWord, items};
use super::vocabulary::Redundancy;
use super::{Amount, Edge, EdgeType, Filter, Formula, Node, NodeSpec, Nodes, Resource, Role, Stacking, Zone};
use crate::cards::TagId;
use crate::pack::{OneOrMany, PackError, Snippet};

impl Reader<'_> {
    pub fn node(&self, index: usize, edges: &[Edge]) -> Result<Node, PackError> {
        let (spec, at) = (&self.spec.nodes[index], format!("/nodes/{index}"));
        let key = |key: &str| format!("{at}/{key}");
        let mut filter = self.filter(spec, &at)?;
        if filter.is_blank() && !spec.supplied {
            filter.ability = Some(self.ability_by_axis(index, edges, &at)?);
        }
        if spec.supplied && !edges.iter().any(|edge| edge.to == index && edge.supplies()) {
            return Err(self.fault("no `produce` or `recursion` edge supplies this node", &key("supplied")));
        }
        let only_card = filter.names.first().filter(|_| filter.names.len() == 1).map(|(name, _)| name.clone());
        let shares = items(spec.shares.as_ref(), &key("shares"))
            .try_fold(0, |set: Nodes, (id, at)| self.node_named(id, &at).map(|node| set | 1 << node))?;
        let stands_in_for = spec.stands_in_for.as_ref().map(|id| self.node_named(id, &key("stands_in_for")));
        let is_extra = stands_in_for.is_some() || matches!(spec.role, Role::Amplifier | Role::Protector | Role::Tutor);
        Ok(Node {
            id: self.ids[index].clone(),
            label: spec.name.clone().or(only_card).unwrap_or_else(|| self.ids[index].replace('_', " ")),
            role: spec.role,
            filter,
            zones: self.zones(spec, &key("zones"))?,
            optional: spec.optional.unwrap_or(is_extra),
            stands_in_for: stands_in_for.transpose()?,
            supplied: spec.supplied,
            common: spec.common || spec.role == Role::Fuel,
            shares,
            stacking: self.stacking(spec, &at)?,
            least: spec.threshold.unwrap_or(1).max(1),
            amount: spec.amount.as_ref().map(|amount| self.amount(amount, &key("amount"))).transpose()?,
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
        let (one, several) = (key("card_ref"), key("cards"));
        let names = items(spec.card_ref.as_ref(), &one).chain(items(spec.cards.as_ref(), &several));
        let when = spec.when.as_ref().zip(self.origin);
        Ok(Filter {
            names: names.map(|(name, at)| (name.to_owned(), at)).collect(),
            ability: spec.ability.as_ref().map(|tag| self.tag(tag, &key("ability"))).transpose()?,
            tags: tags(&spec.tags, "tags")?,
            any_tags: tags(&spec.any_tags, "any_tags")?,
            not_tags: tags(&spec.not_tags, "not_tags")?,
            types: words(&spec.types),
            not_types: words(&spec.not_types),
            token: spec.token,
            when: when.map(|(code, origin)| Snippet::in_yaml(&origin.file, origin.document, &key("when"), code)),
        })
    }

    /// A node that says nothing of its cards listens on the axis that triggers it, or else acts on the one it leaves by.
    fn ability_by_axis(&self, node: usize, edges: &[Edge], at: &str) -> Result<TagId, PackError> {
        let heard =
            edges.iter().filter(|edge| edge.to == node && edge.kind == EdgeType::Trigger).find_map(|edge| edge.axis);
        let caused = edges.iter().filter(|edge| edge.from == node).find_map(|edge| edge.axis);
        let tag =
            heard.map(|axis| format!("on_{}", axis.name())).or(caused.map(|axis| format!("causes_{}", axis.name())));
        let silent = || {
            self.fault(format!("nothing says which cards fill `{}`", self.ids[node]), at)
                .help("give it `cards`, `ability`, `tags`, `types` or `when`, or give its edge an `axis`".to_owned())
        };
        self.tag(&tag.ok_or_else(silent)?, at)
    }

    fn zones(&self, spec: &NodeSpec, at: &str) -> Result<Vec<Zone>, PackError> {
        let zone = |(name, at): (&str, String)| {
            let unknown = || self.at(PackError::unknown("zone", name, Zone::ALL.iter().map(|zone| zone.name())), &at);
            Zone::ALL.iter().copied().find(|zone| zone.name() == name).ok_or_else(unknown)
        };
        items(spec.zones.as_ref(), at).map(zone).collect()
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
        let formula = spec.cumulative_formula.filter(|_| !is_single).unwrap_or(usual);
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
        let read = |(name, at): (&str, String)| {
            Ok((self.resource(name, &at)?, Amount::Tag(self.tag(&format!("gives_{name}"), &at)?)))
        };
        let stated = |(name, amount): (&String, &NumberOrWord)| {
            let at = format!("{at}/{name}");
            Ok((self.resource(name, &at)?, self.amount(amount, &at)?))
        };
        match written {
            None => Ok(Vec::new()),
            Some(Gives::Read(names)) => items(Some(names), at).map(read).collect(),
            Some(Gives::Stated(amounts)) => amounts.iter().map(stated).collect(),
        }
    }
}
