//! Which nodes a card can fill, and what it does there. Worked out once for each card.

use std::cell::RefCell;
use std::rc::Rc;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::catalog::Catalog;
use super::template::{Amount, Edge, EdgeType, Filter, Node, Resource, Role, Template, Zone};
use super::usage::{Usage, main_ability};
use super::yields::Mode;
use crate::cards::{Card, TagId, TagSet};
use crate::effects::{Ability, Subject};
use crate::mana::Colors;
use crate::replay::CardText;

/// More cards than this are forgotten, so that memory stays flat over any number of files.
const MOST_REMEMBERED: usize = 20_000;
/// The tag of abilities whose words allow one use a turn.
const ONCE_TAG: &str = "works_once_a_turn";

/// One card in one node.
pub struct Fit {
    pub template: usize,
    pub node: usize,
    /// The zones that it works from, one bit each.
    pub zones: u8,
    pub ability: Usage,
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
    /// Cards with only some words for a text, so that tags can read those alone. Many cards share each.
    excerpts: RefCell<FxHashMap<String, Rc<Card>>>,
}

impl FitCache {
    pub fn new(catalog: Arc<Catalog>, tags: &Arc<TagSet>) -> Self {
        Self { catalog, tags: tags.clone(), remembered: RefCell::default(), excerpts: RefCell::default() }
    }

    pub fn fits(&self, card: &Rc<Card>) -> Fits {
        let mut remembered = self.remembered.borrow_mut();
        if let Some((_, fits)) = remembered.get(&Rc::as_ptr(card)) {
            return fits.clone();
        }
        if remembered.len() >= MOST_REMEMBERED {
            remembered.clear();
            self.excerpts.borrow_mut().clear();
        }
        let fits = self.read(card, &[]);
        remembered.insert(Rc::as_ptr(card), (card.clone(), fits.clone()));
        fits
    }

    /// `granted` are tags that the card's owner gives it, whatever its text says.
    pub fn read(&self, card: &Card, granted: &[TagId]) -> Fits {
        let mut fits = Vec::new();
        for (position, index) in self.catalog.slots_for(card) {
            let reader = FitReader { cache: self, card, template: &self.catalog.templates[position], position, index };
            if admits(&reader.node().filter, card, granted) {
                fits.extend(reader.best_fit());
            }
        }
        fits.into()
    }

    fn excerpt(&self, words: &str) -> Rc<Card> {
        let mut excerpts = self.excerpts.borrow_mut();
        if let Some(card) = excerpts.get(words) {
            return card.clone();
        }
        // What is in quotes is the ability of something else.
        let unquoted: String = words.split('"').step_by(2).collect();
        let written = CardText { name: "~".to_owned(), text: Some(unquoted), ..CardText::default() };
        let card = Rc::new(Card::new(written, self.tags.clone()));
        excerpts.insert(words.to_owned(), card.clone());
        card
    }

    /// The resource that a tag such as `gives_damage` is for, if effects can give it.
    fn resource_of(&self, tag: TagId) -> Option<Resource> {
        match self.tags.name(tag) {
            "gives_damage" => Some(Resource::Damage),
            "gives_life_gain" => Some(Resource::LifeGain),
            "gives_card_draw" => Some(Resource::CardDraw),
            "gives_mana" => Some(Resource::Mana),
            "gives_tokens" => Some(Resource::Tokens),
            "gives_counters" => Some(Resource::Counters),
            "gives_mill" => Some(Resource::Mill),
            _ => None,
        }
    }
}

/// Reads one card for one node.
struct FitReader<'a> {
    cache: &'a FitCache,
    card: &'a Card,
    template: &'a Template,
    /// Of the template in its catalog.
    position: usize,
    /// Of the node in its template.
    index: usize,
}

/// What amounts are read off.
struct Source<'a> {
    /// The whole card, or one of its lines.
    words: &'a Card,
    /// Empty where the words do nothing as they resolve. Tags then give every amount.
    modes: &'a [Mode<'a>],
}

impl FitReader<'_> {
    fn node(&self) -> &Node {
        &self.template.nodes[self.index]
    }

    /// Of several abilities that would do, the one that can be used most freely.
    fn best_fit(&self) -> Option<Fit> {
        let abilities = self.node().filter.ability.map(|tag| self.card.abilities(tag)).unwrap_or_default();
        if abilities.is_empty() {
            return self.fit_of_whole_card();
        }
        let mut fits = Vec::new();
        for tagged in abilities {
            if let Some(mut fit) = self.fit_of_line(tagged.text) {
                fit.subject = tagged.subject.map(|words| self.card.read_subject(words));
                fits.push(fit);
            }
        }
        fits.into_iter().min_by_key(|Fit { ability, .. }| (ability.once, ability.taps, ability.price.mana.mana_value()))
    }

    fn fit_of_whole_card(&self) -> Option<Fit> {
        let mut modes = Vec::new();
        if self.node().amount.is_some() || !self.node().gives.is_empty() {
            for ability in self.card.read().iter().flat_map(|face| &face.abilities) {
                if !ability.effects().is_empty() {
                    modes.extend(Mode::all_of(ability));
                }
            }
        }
        self.fit(Usage::default(), &Source { words: self.card, modes: &modes })
    }

    /// By the first of its modes that does something for the node.
    fn fit_of_line(&self, text: &str) -> Option<Fit> {
        let line = self.card.read_logged(text);
        let ability = main_ability(&line.abilities).unwrap_or(&Ability::Nothing);
        let words = &self.cache.excerpt(text);
        let mut usage = Usage::of(ability, self.card.costs().first());
        usage.once |= self.cache.tags.id(ONCE_TAG).is_some_and(|tag| words.has(tag));
        let usage = limited(usage, self.template, self.index);
        if ability.effects().is_empty() {
            return self.fit(usage, &Source { words, modes: &[] });
        }
        Mode::all_of(ability).chunks(1).find_map(|modes| self.fit(usage.clone(), &Source { words, modes }))
    }

    /// None if it does nothing for the node.
    fn fit(&self, ability: Usage, source: &Source) -> Option<Fit> {
        let node = self.node();
        let mut fit = Fit {
            template: self.position,
            node: self.index,
            zones: zones(node, self.card, &ability),
            subject: None,
            counted: None,
            amount: Amount::Fixed(ability.sacrifices.max(1).into()),
            gives: Vec::new(),
            colors: Colors::parse("WUBRG"),
            ability,
        };
        if let Some(written) = node.amount {
            fit.amount = self.read_off(written, source, &mut fit);
            if matches!(written, Amount::Tag(_)) && fit.amount.fixed() == Some(0.0) {
                return None;
            }
        }
        for &(_, written) in &node.gives {
            let amount = self.read_off(written, source, &mut fit);
            fit.gives.push(amount);
        }
        if node.role == Role::Payoff && !self.pays_off(&fit) {
            return None;
        }
        Some(fit)
    }

    /// Also notes in `fit` what the amount counts, and the colours of mana.
    fn read_off(&self, written: Amount, source: &Source, fit: &mut Fit) -> Amount {
        let Amount::Tag(tag) = written else { return written };
        let Some(resource) = self.cache.resource_of(tag).filter(|_| !source.modes.is_empty()) else {
            let does_nothing_sure = !source.modes.is_empty() && source.modes.iter().all(Mode::is_empty);
            return Amount::Fixed(if does_nothing_sure { 0.0 } else { tagged_amount(source.words, tag) });
        };
        for mode in source.modes {
            let Some(given) = mode.gives(resource) else { continue };
            if resource == Resource::Mana {
                fit.colors = mode.colors();
            }
            if given.for_each.is_none() {
                return Amount::Fixed(given.amount);
            }
            fit.counted = given.for_each;
            return Amount::Each(given.amount);
        }
        let unread = source.modes.iter().flat_map(Mode::unread);
        Amount::Fixed(unread.map(|words| tagged_amount(&self.cache.excerpt(words), tag)).fold(0.0, f64::max))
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
fn zones(node: &Node, card: &Card, ability: &Usage) -> u8 {
    if !node.zones.is_empty() {
        return node.zones.iter().fold(0, |all, zone| all | zone.bit());
    }
    let is_cast = ability.on_arrival || card.has_type("instant") || card.has_type("sorcery");
    if is_cast { Zone::Hand.bit() } else { Zone::Battlefield.bit() }
}

/// An amount that the text leaves open, such as X, counts as 1.
fn tagged_amount(words: &Card, tag: TagId) -> f64 {
    if words.has(tag) { words.amount(tag).unwrap_or(1.0) } else { 0.0 }
}

/// An ability works once a turn if the formation neither feeds its sacrifice nor sets off its trigger.
fn limited(ability: Usage, template: &Template, node: usize) -> Usage {
    let is_fed = template.edges.iter().any(|edge| edge.from == node && edge.kind == EdgeType::Sacrifice);
    let sets_off = |edge: &Edge| edge.kind == EdgeType::Trigger || (edge.drives() && !edge.untaps());
    let is_set_off = template.edges_into(node).any(sets_off);
    let is_starter = template.nodes[node].role == Role::Enabler && ability.is_triggered && !is_set_off;
    Usage {
        once: ability.once || is_starter || (ability.sacrifices > 0 && !is_fed),
        on_arrival: ability.on_arrival && is_starter,
        ..ability
    }
}
