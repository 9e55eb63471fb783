//! Plays a formation out, one iteration after another, until something runs out or it is seen to pay for itself.

use std::borrow::Cow;
use std::cell::OnceCell;

use super::flow::{Flow, makes_cards};
use super::{Amounts, Lineup, Member, Scene};
use crate::board::Mana;
use crate::formation::template::{Axis, Edge, EdgeType, Limiter, Price, Resource, Role, Zone, has};
use crate::mana::{Colors, ManaCost, ManaSource};

/// No count goes higher, whatever a file says of life or mana.
const MOST_ITERATIONS: u32 = 5000;
/// The longest chain of cards that untap each other.
const MOST_UNTAPPERS: u32 = 2;
/// The mana, cards and life that a deck is given to start a loop with.
const PLENTY: u32 = 20;

/// What has been paid and got.
#[derive(Clone, Default)]
pub struct Ledger {
    pub paid: Price,
    /// Cards that left the hand to be cast.
    pub cast: f64,
    pub gained: Amounts,
    mana: Vec<(Colors, f64)>,
}

pub struct Run {
    pub iterations: u32,
    pub limiter: Limiter,
    pub ledger: Ledger,
    /// One more iteration, if they can go on for ever.
    pub endless: Option<Ledger>,
    /// Cards go that nothing brings back.
    pub spends_cards: bool,
}

/// The cards of a node that is used up.
struct Stock<'a> {
    node: usize,
    /// The next to go is last.
    cards: Vec<&'a Member<'a>>,
    /// Cards that were made or returned. Below zero when part of one is owed.
    spare: f64,
}

struct Player<'a> {
    scene: &'a Scene<'a>,
    lineup: &'a Lineup<'a>,
    flow: &'a Flow,
    mana: OnceCell<Cow<'a, Mana>>,
    /// The cards, each with its node, that have had their one use.
    used: Vec<(usize, usize)>,
    total: Ledger,
    step: Ledger,
    /// The iteration under way has taken nothing that there is only so much of.
    is_steady: bool,
}

impl Ledger {
    fn add(&mut self, other: &Self) {
        self.paid.add(&other.paid);
        self.cast += other.cast;
        self.gained.add(&other.gained);
        for &(colors, amount) in &other.mana {
            match self.mana.iter_mut().find(|(own, _)| *own == colors) {
                Some((_, total)) => *total += amount,
                None => self.mana.push((colors, amount)),
            }
        }
    }

    fn sources(&self) -> Vec<ManaSource> {
        self.mana.iter().map(|&(colors, amount)| ManaSource::of(colors, amount as u32)).collect()
    }

    fn pays_for_itself(&self) -> bool {
        self.paid.life <= self.gained[Resource::LifeGain]
            && self.paid.cards <= self.gained[Resource::CardDraw]
            && Mana::default().pays_with(&self.paid.mana, &self.sources())
    }
}

/// `first` is the flow of the first iteration, and `later` that of each other.
pub fn play(scene: &Scene, lineup: &Lineup, first: &Flow, later: &Flow) -> Run {
    let (rule, ledger) = (&scene.template.output, Ledger::default);
    let mut player = Player {
        scene,
        lineup,
        flow: first,
        mana: OnceCell::new(),
        used: Vec::new(),
        total: ledger(),
        step: ledger(),
        is_steady: true,
    };
    let mut stocks = player.stocks();
    let spends_cards = stocks.iter().any(|stock| !player.is_restocked(stock.node)) || player.spends_a_piece();
    let mut run = Run { iterations: 0, limiter: Limiter::OncePerTurn, ledger: ledger(), endless: None, spends_cards };
    player.total = player.casting(|role| role != Role::Payoff);
    player.total.paid.mana.absorb(&rule.mana_to_start);
    // A payoff in hand is cast last, so the mana made on the way can pay for it.
    let finish = player.casting(|role| role == Role::Payoff);
    let raisers = scene.template.nodes.iter().zip(&first.strength).filter(|(node, _)| node.raises_limit);
    let most = rule.activations.map(|most| raisers.fold(most, |most, (_, strength)| most + strength));
    for count in 1..=MOST_ITERATIONS {
        let outcome = if most.is_some_and(|most| f64::from(count) > most) {
            Err(Limiter::OncePerTurn)
        } else {
            player.iterate(&mut stocks, if count == 1 { first } else { later }, count == 1)
        };
        if let Err(limiter) = outcome {
            run.limiter = if run.iterations + 1 < count { Limiter::Mana } else { limiter };
            break;
        }
        let is_sustained = player.is_steady && player.step.pays_for_itself();
        let is_endless = is_sustained && player.may_loop();
        if player.affords(&finish.paid.mana)
            || (is_endless && player.step.gained[Resource::Mana] > f64::from(player.step.paid.mana.mana_value()))
        {
            (run.iterations, run.ledger) = (count, player.total.clone());
        }
        if is_endless && count > 1 && run.iterations == count {
            (run.limiter, run.endless) = (Limiter::None, Some(player.step));
            break;
        } else if is_sustained && !is_endless && rule.activations.is_none() {
            run.limiter = if run.iterations < count { Limiter::Mana } else { Limiter::OncePerTurn };
            break;
        }
    }
    if run.iterations > 0 {
        run.ledger.add(&finish);
        run.ledger.gained.add(&first.besides);
    }
    run
}

impl<'a> Player<'a> {
    /// The members of the nodes that take part. Protectors and tutors only stand by.
    fn members(&self) -> impl Iterator<Item = &'a Member<'a>> + use<'a> {
        let (template, present) = (self.scene.template, self.lineup.present(self.scene.template));
        let takes_part = move |node: usize| {
            has(present, node) && !matches!(template.nodes[node].role, Role::Protector | Role::Tutor)
        };
        self.lineup.nodes.iter().flatten().filter(move |member| takes_part(member.fit.node))
    }

    fn stocks(&self) -> Vec<Stock<'a>> {
        let (scene, template) = (self.scene, self.scene.template);
        let present = self.lineup.present(template);
        let stock = |node: usize| {
            let mut cards: Vec<_> = self.lineup.nodes[node].iter().collect();
            let net_cost = |member: &Member| {
                let ledger = self.spending(member);
                (f64::from(ledger.paid.mana.mana_value()) - ledger.gained[Resource::Mana], -ledger.gained.sum())
            };
            cards.sort_by(|a, b| net_cost(b).partial_cmp(&net_cost(a)).unwrap_or(std::cmp::Ordering::Equal));
            let made = self.flow.arriving(scene, node, |edge| makes_cards(edge) && !edge.closes_loop);
            Stock { node, cards, spare: if has(present, node) { made } else { 1.0 } }
        };
        let is_stocked =
            |node: &usize| template.nodes[*node].used_up.is_some() && has(present | template.required, *node);
        (0..template.nodes.len()).filter(is_stocked).map(stock).collect()
    }

    fn is_live(&self, edge: &Edge) -> bool {
        let present = self.lineup.present(self.scene.template);
        has(present, edge.from) && has(present, edge.to)
    }

    fn is_restocked(&self, node: usize) -> bool {
        self.scene
            .template
            .edges_into(node)
            .any(|edge| (makes_cards(edge) || edge.kind == EdgeType::Recursion) && self.is_live(edge))
    }

    fn may_loop(&self) -> bool {
        let template = self.scene.template;
        let is_loop = |edge: &Edge| (edge.closes_loop || self.restores(edge)) && self.is_live(edge);
        template.output.activations.map_or_else(|| template.edges.iter().any(is_loop), f64::is_infinite)
    }

    /// Whether the edge's source acts, and is paid for, only when its target has run out or is tapped.
    fn restores(&self, edge: &Edge) -> bool {
        edge.untaps() || (edge.kind == EdgeType::Recursion && self.scene.template.nodes[edge.to].used_up.is_some())
    }

    fn is_spell(&self, member: &Member) -> bool {
        let has_type = |kind: &&str| self.scene.board.has_named(member.piece, kind);
        member.zone == Some(Zone::Hand)
            && (member.fit.ability.on_arrival || ["instant", "sorcery"].iter().any(has_type))
    }

    fn spends_a_piece(&self) -> bool {
        self.members().any(|member| member.fit.ability.spends_itself || self.is_spell(member))
    }

    fn discounted(&self, cost: &ManaCost, node: usize) -> ManaCost {
        cost.less_generic(self.flow.acting(self.scene, node, EdgeType::CostReduce) as u32)
    }

    fn cost_to_cast(&self, member: &Member) -> ManaCost {
        let printed = self.scene.board.facts(member.piece).and_then(|card| card.costs().first());
        printed.map(|cost| self.discounted(cost, member.fit.node)).unwrap_or_default()
    }

    /// Casting the pieces of some roles that are still in hand.
    fn casting(&self, chosen: impl Fn(Role) -> bool) -> Ledger {
        let mut ledger = Ledger::default();
        let mut seen = Vec::new();
        for member in self.members().filter(|member| member.must_be_cast()) {
            let node = &self.scene.template.nodes[member.fit.node];
            if chosen(node.role) && node.used_up.is_none() && !seen.contains(&member.card) {
                seen.push(member.card);
                ledger.paid.mana.absorb(&self.cost_to_cast(member));
                ledger.cast += 1.0;
            }
        }
        ledger
    }

    /// What using one card up costs and gives.
    fn spending(&self, member: &Member) -> Ledger {
        let mut ledger = Ledger::default();
        if member.must_be_cast() {
            (ledger.paid.mana, ledger.cast) = (self.cost_to_cast(member), 1.0);
        }
        for (&(resource, _), &amount) in self.scene.template.nodes[member.fit.node].gives.iter().zip(&member.fit.gives)
        {
            ledger.gained[resource] += member.measure(self.scene.board, amount);
        }
        ledger
            .mana
            .extend(Some((member.fit.colors, ledger.gained[Resource::Mana])).filter(|(_, amount)| *amount > 0.0));
        ledger
    }

    /// Whether there is mana for a cost on top of all that is paid so far.
    fn affords(&self, cost: &ManaCost) -> bool {
        let mut bill = self.total.paid.mana.clone();
        bill.absorb(cost);
        bill.mana_value() == 0 || self.mana.get_or_init(|| self.untapped_mana()).pays_with(&bill, &self.total.sources())
    }

    /// A card that taps for its part in the formation cannot tap for mana as well.
    fn untapped_mana(&self) -> Cow<'a, Mana> {
        let Scene { board, player, is_deck, mana, .. } = self.scene;
        let busy: Vec<_> = self.members().filter(|member| member.fit.ability.taps).map(|member| member.piece).collect();
        match busy.is_empty() {
            _ if *is_deck => Cow::Owned(Mana::default().with_unknown(PLENTY)),
            true => Cow::Borrowed(mana.get_or_init(|| board.available_mana(*player))),
            false => Cow::Owned(board.available_mana_without(*player, &busy)),
        }
    }

    fn iterate(&mut self, stocks: &mut [Stock<'a>], flow: &Flow, is_first: bool) -> Result<(), Limiter> {
        let template = self.scene.template;
        (self.step, self.is_steady) = (Ledger { paid: template.output.each_cycle.clone(), ..Ledger::default() }, true);
        stocks.iter_mut().try_for_each(|stock| self.take_from(stock))?;
        for member in self.members() {
            let (index, ability) = (member.fit.node, &member.fit.ability);
            let node = &template.nodes[index];
            let waits = template.edges.iter().any(|edge| edge.from == index && edge.to != index && self.restores(edge));
            let is_spent = node.role == Role::Payoff && !is_first && (ability.once || ability.taps);
            if node.used_up.is_none() && !waits && !is_spent {
                self.make_act(member, 0)?;
            }
        }
        self.check_funds()?;
        self.step.add(&Ledger { gained: flow.gives, mana: flow.mana.clone(), ..Ledger::default() });
        self.total.add(&self.step);
        Ok(())
    }

    fn check_funds(&self) -> Result<(), Limiter> {
        let Scene { board, player, is_deck, .. } = *self.scene;
        let (total, step) = (&self.total, &self.step.paid);
        let hand = || if is_deck { PLENTY.into() } else { board.pile(Zone::Hand.role(), Some(player)).count() };
        let life = board.table().player(player).life().filter(|_| !is_deck).unwrap_or(PLENTY.into());
        if !self.affords(&step.mana) {
            Err(Limiter::Mana)
        } else if step.cards > 0.0
            && total.paid.cards + total.cast + step.cards > hand() as f64 + total.gained[Resource::CardDraw]
        {
            Err(Limiter::Cards)
        } else if step.life > 0.0 && total.paid.life + step.life >= life as f64 + total.gained[Resource::LifeGain] {
            Err(Limiter::Life)
        } else {
            Ok(())
        }
    }

    fn pay_for(&mut self, member: &Member) {
        let price = &member.fit.ability.price;
        if !price.is_free() {
            self.step.paid.add(&Price { mana: self.discounted(&price.mana, member.fit.node), ..*price });
        }
    }

    fn activate(&mut self, member: &Member) -> Result<(), Limiter> {
        let (board, ability, key) = (self.scene.board, &member.fit.ability, (member.card, member.fit.node));
        let is_spell = self.is_spell(member) && self.scene.template.nodes[key.1].role != Role::Payoff;
        let is_single_spell = is_spell && self.scene.template.output.activations.is_none_or(f64::is_finite);
        if ability.once || ability.taps || is_single_spell {
            let is_unready = ability.taps && (board.is_tapped(member.piece) || board.is_summoning_sick(member.piece));
            if is_unready || self.used.contains(&key) {
                return Err(if is_single_spell { Limiter::Cards } else { Limiter::OncePerTurn });
            }
            self.used.push(key);
            self.is_steady = false;
        }
        self.pay_for(member);
        Ok(())
    }

    /// Has some card at the source of the edge act.
    fn call_on(&mut self, edge: &Edge, depth: u32) -> bool {
        let lineup = self.lineup;
        self.is_live(edge)
            && edge.weight > 0.0
            && lineup.nodes[edge.from].iter().any(|helper| self.make_act(helper, depth).is_ok())
    }

    /// Uses a card's ability, having it untapped first if need be. `depth` counts the untappers that wait on it.
    fn make_act(&mut self, member: &Member, depth: u32) -> Result<(), Limiter> {
        let Err(limiter) = self.activate(member) else { return Ok(()) };
        let (scene, ability) = (self.scene, &member.fit.ability);
        let can_be_helped = ability.taps && !ability.once && !scene.board.is_summoning_sick(member.piece);
        let mut untappers = scene.template.edges_into(member.fit.node).filter(|edge| edge.untaps());
        let is_untapped =
            can_be_helped && depth < MOST_UNTAPPERS && untappers.any(|edge| self.call_on(edge, depth + 1));
        is_untapped.then(|| self.pay_for(member)).ok_or(limiter)
    }

    fn take_from(&mut self, stock: &mut Stock<'a>) -> Result<(), Limiter> {
        let (scene, node) = (self.scene, stock.node);
        let limiter = scene.template.nodes[node].used_up.unwrap_or(Limiter::Cards);
        let sacrificed = self.flow.arriving(scene, node, |edge| edge.kind == EdgeType::Sacrifice);
        let needed = if limiter == Limiter::Fodder { sacrificed } else { 1.0 };
        let remade = self.flow.arriving(scene, node, |edge| makes_cards(edge) && edge.closes_loop);
        if stock.spare >= needed && remade < needed {
            self.is_steady = false;
        }
        for _ in 0..MOST_ITERATIONS {
            if stock.spare >= needed {
                stock.spare += remade - needed;
                return Ok(());
            }
            stock.spare +=
                if stock.cards.is_empty() { self.bring_back(node).ok_or(limiter)? } else { self.take_card(stock)? };
        }
        Err(limiter)
    }

    /// Takes the cheapest card that can be paid for.
    fn take_card(&mut self, stock: &mut Stock<'a>) -> Result<f64, Limiter> {
        let is_affordable = |member: &&Member| {
            let mut cost = self.spending(member).paid.mana;
            cost.absorb(&self.step.paid.mana);
            !member.must_be_cast() || self.affords(&cost)
        };
        let next = stock.cards.iter().rposition(is_affordable).ok_or(Limiter::Mana)?;
        let spent = self.spending(stock.cards.remove(next));
        self.step.add(&spent);
        self.is_steady = false;
        Ok(1.0)
    }

    /// How many cards return. One that returns to the hand has to be cast again.
    fn bring_back(&mut self, node: usize) -> Option<f64> {
        let (template, lineup) = (self.scene.template, self.lineup);
        let edge = template.edges_into(node).find(|edge| edge.kind == EdgeType::Recursion && self.call_on(edge, 0))?;
        let cards = if lineup.nodes[node].is_empty() { &lineup.nodes[edge.from] } else { &lineup.nodes[node] };
        let card = cards.iter().min_by_key(|member| self.cost_to_cast(member).mana_value())?;
        if card.fit.node == node {
            self.step.add(&Ledger { paid: Price::default(), cast: 0.0, ..self.spending(card) });
        }
        if edge.axis == Some(Axis::GraveyardToHand) {
            let cost = self.cost_to_cast(card);
            self.step.paid.mana.absorb(&cost);
        }
        Some(edge.weight)
    }
}
