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
pub struct FitCache {
    pub catalog: Arc<Catalog>,
    tags: Arc<TagSet>,
    /// By address. Each entry keeps its card alive, so no other can take the address.
    remembered: RefCell<FxHashMap<*const Card, (Rc<Card>, Fits)>>,
    /// Cards with only one effect for a text, so that tags can read it alone. Many cards share each.
    effects: RefCell<FxHashMap<String, Rc<Card>>>,
}

impl FitCache {
    pub fn new(catalog: Arc<Catalog>, tags: &Arc<TagSet>) -> Self {
        Self { catalog, tags: tags.clone(), remembered: RefCell::default(), effects: RefCell::default() }
    }

    pub fn fits(&self, card: &Rc<Card>) -> Fits {
        let mut remembered = self.remembered.borrow_mut();
        if let Some((_, fits)) = remembered.get(&Rc::as_ptr(card)) {
            return fits.clone();
        }
        if remembered.len() >= MOST_REMEMBERED {
            remembered.clear();
            self.effects.borrow_mut().clear();
        }
        let fits = self.read(card, &[]);
        remembered.insert(Rc::as_ptr(card), (card.clone(), fits.clone()));
        fits
    }

    /// `granted` are tags that the card's owner gives it, whatever its text says.
    pub fn read(&self, card: &Card, granted: &[TagId]) -> Fits {
        let mut fits = Vec::new();
        for (position, index) in self.catalog.slots_for(card) {
            let reader = FitReader { card, template: &self.catalog.templates[position], position, index };
            if admits(&reader.node().filter, card, granted) {
                fits.extend(self.best_fit(&reader));
            }
        }
        fits.into()
    }

    /// Of several abilities that would do, the one that can be used most freely.
    fn best_fit(&self, reader: &FitReader) -> Option<Fit> {
        let card = reader.card;
        let abilities = reader.node().filter.ability.map(|tag| card.abilities(tag)).unwrap_or_default();
        if abilities.is_empty() {
            return reader.fit(Ability::default(), None, card);
        }
        let mut fits = Vec::new();
        for tagged in abilities {
            let (ability, effect) = Ability::read(tagged.text, card.costs().first());
            let ability = limited(ability, reader.template, reader.index);
            for mode in modes(effect) {
                if let Some(fit) = reader.fit(ability.clone(), tagged.subject, &self.card_with_text(mode)) {
                    fits.push(fit);
                    break;
                }
            }
        }
        fits.into_iter().min_by_key(|Fit { ability, .. }| (ability.once, ability.taps, ability.price.mana.mana_value()))
    }

    fn card_with_text(&self, effect: String) -> Rc<Card> {
        let mut effects = self.effects.borrow_mut();
        if let Some(card) = effects.get(&effect) {
            return card.clone();
        }
        let written = CardText { name: "~".to_owned(), text: Some(effect.clone()), ..CardText::default() };
        let card = Rc::new(Card::new(written, self.tags.clone()));
        effects.insert(effect, card.clone());
        card
    }
}

/// Reads one card for one node.
struct FitReader<'a> {
    card: &'a Card,
    template: &'a Template,
    /// Of the template in its catalog.
    position: usize,
    /// Of the node in its template.
    index: usize,
}

impl FitReader<'_> {
    fn node(&self) -> &Node {
        &self.template.nodes[self.index]
    }

    /// Amounts are read off `effect`. None if it does nothing for the node.
    fn fit(&self, ability: Ability, subject: Option<&str>, effect: &Card) -> Option<Fit> {
        let node = self.node();
        let mut fit = Fit {
            template: self.position,
            node: self.index,
            zones: zones(node, self.card, &ability),
            subject: subject.map(Subject::read),
            counted: None,
            amount: Amount::Fixed(ability.sacrifices.max(1).into()),
            gives: Vec::new(),
            colors: Colors::default(),
            ability,
        };
        if node.amount.is_none() && node.gives.is_empty() {
            return Some(fit);
        }
        fit.counted = counted(effect.rules_text());
        fit.colors = colors_added(effect.rules_text());
        let is_counted = fit.counted.is_some();
        if let Some(written) = node.amount {
            fit.amount = read_off(written, effect, is_counted);
            if matches!(written, Amount::Tag(_)) && fit.amount.fixed() == Some(0.0) {
                return None;
            }
        }
        fit.gives = node.gives.iter().map(|&(_, written)| read_off(written, effect, is_counted)).collect();
        if node.role == Role::Payoff && !self.pays_off(&fit) {
            return None;
        }
        Some(fit)
    }

    /// Of the amounts that the node reads off a card, a payoff must give one. If any of them count toward the
    /// formation's value, it must give one of those.
    fn pays_off(&self, fit: &Fit) -> bool {
        let mut counted = Vec::new();
        let mut uncounted = Vec::new();
        for ((resource, written), amount) in self.node().gives.iter().zip(&fit.gives) {
            if !matches!(written, Amount::Tag(_)) {
                continue;
            }
            if self.template.output.counts.contains(resource) {
                counted.push(amount);
            } else {
                uncounted.push(amount);
            }
        }
        let deciding = if counted.is_empty() { uncounted } else { counted };
        deciding.is_empty() || deciding.iter().any(|amount| amount.fixed() != Some(0.0))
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
    if !node.zones.is_empty() {
        return node.zones.iter().fold(0, |all, zone| all | zone.bit());
    }
    let is_cast = ability.on_arrival || card.has_type("instant") || card.has_type("sorcery");
    if is_cast { Zone::Hand.bit() } else { Zone::Battlefield.bit() }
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
