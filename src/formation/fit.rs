//! Which nodes a card can fill, and what it does there. Worked out once for each card.

use std::cell::RefCell;
use std::rc::Rc;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::ability::{Ability, colors_added, counted, modes};
use super::catalog::Catalog;
use super::subject::Subject;
use super::template::{Amount, Edge, EdgeType, Filter, Node, Role, Template, Zone};
use crate::cards::{Card, TagId, TagSet};
use crate::mana::Colors;
use crate::replay::CardText;

/// More cards than this are forgotten, so that memory stays flat over any number of files.
const MOST_REMEMBERED: usize = 20_000;

/// One card in one node.
pub struct Fit {
    pub template: usize,
    pub node: usize,
    /// The zones that it works from, one bit each.
    pub zones: u8,
    pub ability: Ability,
    /// The cards that the ability applies to.
    pub subject: Option<Subject>,
    /// The permanents that its [`Amount::Each`] counts.
    pub counted: Option<Subject>,
    /// The node's `amount` and `gives`, with tags read off the card.
    pub amount: Amount,
    pub gives: Vec<Amount>,
    /// Of the mana that it makes.
    pub colors: Colors,
}

/// A card's fits, in the order of the catalog.
pub type Fits = Rc<[Fit]>;

/// A catalog, with what one worker has learnt of each card.
pub struct Index {
    pub catalog: Arc<Catalog>,
    tags: Arc<TagSet>,
    /// By address. Each entry keeps its card alive, so no other can take the address.
    remembered: RefCell<FxHashMap<*const Card, (Rc<Card>, Fits)>>,
    /// Cards with only one effect for a text, so that tags can read it alone. Many cards share each.
    effects: RefCell<FxHashMap<String, Rc<Card>>>,
}

impl Index {
    pub fn new(catalog: Arc<Catalog>, tags: &Arc<TagSet>) -> Self {
        Self { catalog, tags: tags.clone(), remembered: RefCell::default(), effects: RefCell::default() }
    }

    pub fn fits(&self, card: &Rc<Card>) -> Fits {
        let mut remembered = self.remembered.borrow_mut();
        if remembered.len() >= MOST_REMEMBERED {
            remembered.clear();
            self.effects.borrow_mut().clear();
        }
        remembered.entry(Rc::as_ptr(card)).or_insert_with(|| (card.clone(), self.read(card, &[]))).1.clone()
    }

    /// `granted` are tags that the card's owner gives it, whatever its text says.
    pub fn read(&self, card: &Card, granted: &[TagId]) -> Fits {
        let slots = self.catalog.slots_for(card).into_iter();
        let admitted = slots
            .filter(|&(template, node)| admits(&self.catalog.templates[template].nodes[node].filter, card, granted));
        admitted.filter_map(|(template, node)| self.fit(card, template, node)).collect()
    }

    /// Of several abilities that would do, the one that can be used most freely.
    fn fit(&self, card: &Card, position: usize, index: usize) -> Option<Fit> {
        let template = &self.catalog.templates[position];
        let node = &template.nodes[index];
        let fit = |ability: Ability, subject: Option<&str>, effect: &Card| {
            let is_read = node.amount.is_some() || !node.gives.is_empty();
            let text = if is_read { effect.rules_text() } else { "" };
            let counted = counted(text);
            let read = |amount: Amount| read_off(amount, effect, counted.is_some());
            let fit = Fit {
                template: position,
                node: index,
                zones: zones(node, card, &ability),
                subject: subject.map(Subject::read),
                amount: node.amount.map_or(Amount::Fixed(ability.sacrifices.max(1).into()), read),
                gives: node.gives.iter().map(|&(_, amount)| read(amount)).collect(),
                counted,
                colors: if is_read { colors_added(text) } else { Colors::default() },
                ability,
            };
            is_of_use(template, node, &fit).then_some(fit)
        };
        let abilities = node.filter.ability.map(|tag| card.abilities(tag)).unwrap_or_default();
        if abilities.is_empty() {
            return fit(Ability::default(), None, card);
        }
        let fits = abilities.into_iter().filter_map(|(text, subject)| {
            let (ability, effect) = Ability::read(text, card.costs().first());
            let ability = limited(ability, template, index);
            modes(effect).into_iter().find_map(|mode| fit(ability.clone(), subject, &self.card_of(mode)))
        });
        fits.min_by_key(|Fit { ability, .. }| (ability.once, ability.taps, ability.price.mana.mana_value()))
    }

    fn card_of(&self, effect: String) -> Rc<Card> {
        let card = |text: &String| {
            let written = CardText { name: "~".to_owned(), text: Some(text.clone()), ..CardText::default() };
            Rc::new(Card::new(written, self.tags.clone()))
        };
        self.effects.borrow_mut().entry(effect).or_insert_with_key(card).clone()
    }
}

/// Names are matched by the catalog; `token` and `when` depend on the board.
fn admits(filter: &Filter, card: &Card, granted: &[TagId]) -> bool {
    let has = |tag: &TagId| granted.contains(tag) || card.has(*tag);
    (filter.types.is_empty() || filter.types.iter().any(|kind| card.has_type(kind)))
        && !filter.not_types.iter().any(|kind| card.has_type(kind))
        && filter.ability.iter().chain(&filter.tags).all(has)
        && (filter.any_tags.is_empty() || filter.any_tags.iter().any(has))
        && !filter.not_tags.iter().any(has)
}

/// By default a card works from the hand if it acts by being cast, and otherwise from the battlefield.
fn zones(node: &Node, card: &Card, ability: &Ability) -> u8 {
    let is_cast = || ability.on_arrival || card.has_type("instant") || card.has_type("sorcery");
    let stated = node.zones.iter().map(|zone| zone.bit()).reduce(|all, zone| all | zone);
    stated.unwrap_or_else(|| if is_cast() { Zone::Hand } else { Zone::Battlefield }.bit())
}

/// An amount that the text leaves open, such as X, counts as 1.
fn read_off(amount: Amount, effect: &Card, is_counted: bool) -> Amount {
    match amount {
        Amount::Tag(tag) if !effect.has(tag) => Amount::Fixed(0.0),
        Amount::Tag(tag) if is_counted => Amount::Each(effect.amount(tag).unwrap_or(1.0)),
        Amount::Tag(tag) => Amount::Fixed(effect.amount(tag).unwrap_or(1.0)),
        other => other,
    }
}

/// An ability works once a turn if the formation neither feeds its sacrifice nor sets off its trigger.
fn limited(ability: Ability, template: &Template, node: usize) -> Ability {
    let is_fed = template.edges.iter().any(|edge| edge.from == node && edge.kind == EdgeType::Sacrifice);
    let sets_off = |edge: &Edge| edge.kind == EdgeType::Trigger || (edge.drives() && !edge.untaps());
    let is_set_off = template.edges_into(node).any(sets_off);
    let is_starter = template.nodes[node].role == Role::Enabler && ability.is_triggered && !is_set_off;
    Ability {
        once: ability.once || is_starter || (ability.sacrifices > 0 && !is_fed),
        on_arrival: ability.on_arrival && is_starter,
        ..ability
    }
}

/// A card must have the `amount` that its node reads, and a payoff must give something that the formation counts.
fn is_of_use(template: &Template, node: &Node, fit: &Fit) -> bool {
    let is_some = |amount: &Amount| amount.fixed() != Some(0.0);
    let read = || node.gives.iter().zip(&fit.gives).filter(|((_, written), _)| matches!(written, Amount::Tag(_)));
    let counted = || read().filter(|((resource, _), _)| template.output.counts.contains(resource));
    let pays_off = || match counted().next() {
        Some(_) => counted().any(|(_, amount)| is_some(amount)),
        None => read().next().is_none() || read().any(|(_, amount)| is_some(amount)),
    };
    (!matches!(node.amount, Some(Amount::Tag(_))) || is_some(&fit.amount)) && (node.role != Role::Payoff || pays_off())
}
