//! Pays for a formation's iterations, one at a time: takes the cards that it uses up, and activates the others.

use std::borrow::Cow;
use std::cell::OnceCell;
use std::cmp::Ordering;

use super::balance::Balance;
use super::flow::Flow;
use super::lineup::{Lineup, Member};
use super::scene::Scene;
use crate::board::Mana;
use crate::formation::template::{Axis, Edge, EdgeType, Limiter, Nodes, Price, Resource, Role, Zone, has};
use crate::mana::ManaCost;

/// No count goes higher, whatever a file says of life or mana.
pub const MOST_ITERATIONS: u32 = 5000;
/// The longest chain of cards that untap each other.
const MOST_UNTAPPERS: u32 = 2;
/// The mana, cards and life that a deck is given to start a loop with.
const PLENTY: u32 = 20;

/// The cards of a node that is used up.
pub struct Stock<'a> {
    node: usize,
    /// The next to go is last.
    cards: Vec<&'a Member<'a>>,
    /// Cards that were made or returned. Below zero when part of one is owed.
    spare: f64,
}

/// One card's ability in one node.
#[derive(PartialEq)]
struct Use {
    card: usize,
    node: usize,
}

pub struct Playout<'a> {
    scene: &'a Scene<'a>,
    lineup: &'a Lineup<'a>,
    present: Nodes,
    /// Of the first iteration.
    flow: &'a Flow,
    untapped_mana: OnceCell<Cow<'a, Mana>>,
    /// The abilities that work only once, and have.
    used: Vec<Use>,
    /// Of the iterations that are done, and the casting before them.
    pub total: Balance,
    /// Of the iteration under way, or else the last.
    pub current: Balance,
    /// That iteration has taken nothing that there is only so much of.
    pub is_steady: bool,
}

impl<'a> Playout<'a> {
    pub fn new(scene: &'a Scene<'a>, lineup: &'a Lineup<'a>, flow: &'a Flow) -> Self {
        Self {
            scene,
            lineup,
            present: lineup.present(scene.template),
            flow,
            untapped_mana: OnceCell::new(),
            used: Vec::new(),
            total: Balance::default(),
            current: Balance::default(),
            is_steady: true,
        }
    }

    /// The members of the nodes that take part. Protectors and tutors only stand by.
    fn members(&self) -> impl Iterator<Item = &'a Member<'a>> + use<'a> {
        let nodes = &self.scene.template.nodes;
        let present = self.present;
        self.lineup.nodes.iter().flatten().filter(move |member| {
            has(present, member.fit.node) && !matches!(nodes[member.fit.node].role, Role::Protector | Role::Tutor)
        })
    }

    pub fn stocks(&self) -> Vec<Stock<'a>> {
        let template = self.scene.template;
        let mut stocks = Vec::new();
        for (index, node) in template.nodes.iter().enumerate() {
            if node.used_up.is_some() && has(self.present | template.required, index) {
                stocks.push(self.stock(index));
            }
        }
        stocks
    }

    /// A required node that is missing stands in as one card.
    fn stock(&self, node: usize) -> Stock<'a> {
        let mut cards: Vec<_> = self.lineup.nodes[node].iter().collect();
        cards.sort_by(|one, other| self.worth(one).partial_cmp(&self.worth(other)).unwrap_or(Ordering::Equal));
        let mut spare = 1.0;
        if has(self.present, node) {
            spare = self.flow.arriving(self.scene, node, |edge| edge.makes_cards() && !edge.closes_loop);
        }
        Stock { node, cards, spare }
    }

    /// What using the card up is worth: in mana first, and then in all that it gives.
    fn worth(&self, member: &Member) -> (f64, f64) {
        let balance = self.using_up(member);
        (balance.net_mana(), balance.gained.sum())
    }

    pub fn spends_cards(&self, stocks: &[Stock]) -> bool {
        stocks.iter().any(|stock| !self.is_restocked(stock.node))
            || self.members().any(|member| member.fit.ability.spends_itself || self.is_spell(member))
    }

    fn is_live(&self, edge: &Edge) -> bool {
        has(self.present, edge.from) && has(self.present, edge.to)
    }

    fn is_restocked(&self, node: usize) -> bool {
        let mut edges = self.scene.template.edges_into(node);
        edges.any(|edge| (edge.makes_cards() || edge.kind == EdgeType::Recursion) && self.is_live(edge))
    }

    pub fn may_loop(&self) -> bool {
        let template = self.scene.template;
        match template.output.activations {
            Some(most) => most.is_infinite(),
            None => template.edges.iter().any(|edge| (edge.closes_loop || self.restores(edge)) && self.is_live(edge)),
        }
    }

    /// Whether the edge's source acts, and is paid for, only when its target has run out or is tapped.
    fn restores(&self, edge: &Edge) -> bool {
        edge.untaps() || (edge.kind == EdgeType::Recursion && self.scene.template.nodes[edge.to].used_up.is_some())
    }

    /// Whether it acts by being cast.
    fn is_spell(&self, member: &Member) -> bool {
        let board = self.scene.board;
        member.zone == Some(Zone::Hand)
            && (member.fit.ability.on_arrival
                || board.has_named(member.piece, "instant")
                || board.has_named(member.piece, "sorcery"))
    }

    fn discounted(&self, cost: &ManaCost, node: usize) -> ManaCost {
        cost.less_generic(self.flow.acting(self.scene, node, EdgeType::CostReduce) as u32)
    }

    fn cost_to_cast(&self, member: &Member) -> ManaCost {
        let board = self.scene.board;
        // Discounts come along the formation's own edges.
        match board.facts(member.piece).and_then(|card| card.costs().first()) {
            Some(printed) => self.discounted(&printed.with_generic(board.surcharge(member.piece)), member.fit.node),
            None => ManaCost::default(),
        }
    }

    /// Casting the pieces of some roles that are still in hand.
    pub fn casting(&self, is_chosen: impl Fn(Role) -> bool) -> Balance {
        let mut balance = Balance::default();
        let mut cast = Vec::new();
        for member in self.members().filter(|member| member.must_be_cast()) {
            let node = &self.scene.template.nodes[member.fit.node];
            if is_chosen(node.role) && node.used_up.is_none() && !cast.contains(&member.card) {
                cast.push(member.card);
                balance.paid.mana.absorb(&self.cost_to_cast(member));
                balance.cast += 1.0;
            }
        }
        balance
    }

    /// What using one card up costs and gives.
    fn using_up(&self, member: &Member) -> Balance {
        let mut balance = Balance::default();
        if member.must_be_cast() {
            balance.paid.mana = self.cost_to_cast(member);
            balance.cast = 1.0;
        }
        let node = &self.scene.template.nodes[member.fit.node];
        for (&(resource, _), &amount) in node.gives.iter().zip(&member.fit.gives) {
            balance.gain(resource, member.measure(self.scene.board, amount), member.fit.colors);
        }
        balance
    }

    /// Whether there is mana for a cost on top of all that is paid so far.
    pub fn affords(&self, cost: &ManaCost) -> bool {
        let mut bill = self.total.paid.mana.clone();
        bill.absorb(cost);
        if bill.mana_value() == 0 {
            return true;
        }
        let untapped = self.untapped_mana.get_or_init(|| self.find_untapped_mana());
        untapped.pay_with(&bill, &self.total.sources()).is_ok()
    }

    /// A card that taps for its part in the formation cannot tap for mana as well.
    fn find_untapped_mana(&self) -> Cow<'a, Mana> {
        let scene = self.scene;
        if scene.is_deck {
            return Cow::Owned(Mana::default().with_unknown(PLENTY));
        }
        let busy: Vec<_> = self.members().filter(|member| member.fit.ability.taps).map(|member| member.piece).collect();
        if busy.is_empty() {
            return Cow::Borrowed(scene.available_mana());
        }
        Cow::Owned(scene.board.available_mana_without(scene.player, &busy))
    }

    /// Fails with what ran out.
    pub fn iterate(&mut self, stocks: &mut [Stock<'a>], flow: &Flow, is_first: bool) -> Result<(), Limiter> {
        self.current = Balance::default();
        self.current.paid = self.scene.template.output.each_cycle.clone();
        self.is_steady = true;
        for stock in stocks {
            self.take_from(stock)?;
        }
        for member in self.members() {
            if self.acts_each_iteration(member, is_first) {
                self.activate_or_untap(member, 0)?;
            }
        }
        self.check_funds()?;
        self.current.add_gains(&flow.gives);
        self.total.add(&self.current);
        Ok(())
    }

    fn acts_each_iteration(&self, member: &Member, is_first: bool) -> bool {
        let template = self.scene.template;
        let index = member.fit.node;
        let node = &template.nodes[index];
        let waits = template.edges.iter().any(|edge| edge.from == index && edge.to != index && self.restores(edge));
        let is_spent = node.role == Role::Payoff && !is_first && member.works_once();
        node.used_up.is_none() && !waits && !is_spent
    }

    fn check_funds(&self) -> Result<(), Limiter> {
        let total = &self.total;
        let price = &self.current.paid;
        if !self.affords(&price.mana) {
            return Err(Limiter::Mana);
        }
        let cards_spent = total.paid.cards + total.cast + price.cards;
        if price.cards > 0.0 && cards_spent > self.cards_in_hand() + total.gained[Resource::CardDraw] {
            return Err(Limiter::Cards);
        }
        if price.life > 0.0 && total.paid.life + price.life >= self.life() + total.gained[Resource::LifeGain] {
            return Err(Limiter::Life);
        }
        Ok(())
    }

    fn cards_in_hand(&self) -> f64 {
        if self.scene.is_deck {
            return PLENTY.into();
        }
        self.scene.board.pile(Zone::Hand.role(), Some(self.scene.player)).count() as f64
    }

    fn life(&self) -> f64 {
        match self.scene.board.table().player(self.scene.player).life() {
            Some(life) if !self.scene.is_deck => life as f64,
            _ => PLENTY.into(),
        }
    }

    fn pay_for(&mut self, member: &Member) {
        let price = &member.fit.ability.price;
        if !price.is_free() {
            self.current.paid.add(&Price { mana: self.discounted(&price.mana, member.fit.node), ..*price });
        }
    }

    fn activate(&mut self, member: &Member) -> Result<(), Limiter> {
        let Scene { board, template, .. } = *self.scene;
        let is_single_spell = self.is_spell(member)
            && template.nodes[member.fit.node].role != Role::Payoff
            && template.output.activations.is_none_or(f64::is_finite);
        if member.works_once() || is_single_spell {
            let this_use = Use { card: member.card, node: member.fit.node };
            let cannot_tap = member.fit.ability.taps && !member.can_tap(board);
            if cannot_tap || self.used.contains(&this_use) {
                return Err(if is_single_spell { Limiter::Cards } else { Limiter::OncePerTurn });
            }
            self.used.push(this_use);
            self.is_steady = false;
        }
        self.pay_for(member);
        Ok(())
    }

    /// Uses a card's ability, having it untapped first if need be. `depth` counts the untappers that wait on it.
    fn activate_or_untap(&mut self, member: &Member, depth: u32) -> Result<(), Limiter> {
        let Err(limiter) = self.activate(member) else { return Ok(()) };
        let Scene { board, template, .. } = *self.scene;
        let ability = &member.fit.ability;
        let untapping_helps = ability.taps && !ability.once && !board.is_summoning_sick(member.piece);
        if !untapping_helps || depth >= MOST_UNTAPPERS {
            return Err(limiter);
        }
        for edge in template.edges_into(member.fit.node) {
            if edge.untaps() && self.activate_source(edge, depth + 1) {
                self.pay_for(member);
                return Ok(());
            }
        }
        Err(limiter)
    }

    /// Has some card at the source of the edge act. False if none can.
    fn activate_source(&mut self, edge: &Edge, depth: u32) -> bool {
        if !self.is_live(edge) || edge.weight <= 0.0 {
            return false;
        }
        let lineup = self.lineup;
        for helper in &lineup.nodes[edge.from] {
            if self.activate_or_untap(helper, depth).is_ok() {
                return true;
            }
        }
        false
    }

    /// Takes the cards that one iteration uses up: spare ones first, then the node's own, then any that come back.
    fn take_from(&mut self, stock: &mut Stock<'a>) -> Result<(), Limiter> {
        let scene = self.scene;
        let limiter = scene.template.nodes[stock.node].used_up.unwrap_or(Limiter::Cards);
        let mut needed = 1.0;
        if limiter == Limiter::Fodder {
            needed = self.flow.arriving(scene, stock.node, |edge| edge.kind == EdgeType::Sacrifice);
        }
        let remade = self.flow.arriving(scene, stock.node, |edge| edge.makes_cards() && edge.closes_loop);
        if stock.spare >= needed && remade < needed {
            self.is_steady = false;
        }
        for _ in 0..MOST_ITERATIONS {
            if stock.spare >= needed {
                stock.spare += remade - needed;
                return Ok(());
            }
            if stock.cards.is_empty() {
                stock.spare += self.bring_back(stock.node).ok_or(limiter)?;
            } else {
                self.take_card(stock)?;
            }
        }
        Err(limiter)
    }

    /// Makes a spare of the best card that can be paid for.
    fn take_card(&mut self, stock: &mut Stock<'a>) -> Result<(), Limiter> {
        let next = stock.cards.iter().rposition(|member| self.can_use_up(member)).ok_or(Limiter::Mana)?;
        let balance = self.using_up(stock.cards.remove(next));
        self.current.add(&balance);
        self.is_steady = false;
        stock.spare += 1.0;
        Ok(())
    }

    fn can_use_up(&self, member: &Member) -> bool {
        if !member.must_be_cast() {
            return true;
        }
        let mut cost = self.cost_to_cast(member);
        cost.absorb(&self.current.paid.mana);
        self.affords(&cost)
    }

    /// How many cards return. One that returns to the hand has to be cast again.
    fn bring_back(&mut self, node: usize) -> Option<f64> {
        let edge = self.activate_recursion(node)?;
        let lineup = self.lineup;
        let cards = if lineup.nodes[node].is_empty() { &lineup.nodes[edge.from] } else { &lineup.nodes[node] };
        let card = cards.iter().min_by_key(|member| self.cost_to_cast(member).mana_value())?;
        if card.fit.node == node {
            let balance = self.using_up(card);
            self.current.add_gains(&balance);
        }
        if edge.axis == Some(Axis::GraveyardToHand) {
            let cost = self.cost_to_cast(card);
            self.current.paid.mana.absorb(&cost);
        }
        Some(edge.weight)
    }

    /// The first `recursion` edge into the node whose source can act, which then has.
    fn activate_recursion(&mut self, node: usize) -> Option<&'a Edge> {
        let template = self.scene.template;
        template.edges_into(node).find(|edge| edge.kind == EdgeType::Recursion && self.activate_source(edge, 0))
    }
}
