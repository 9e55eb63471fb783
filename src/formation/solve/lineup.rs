//! The cards in each node of a template.

use super::scene::Scene;
use crate::board::{Board, Piece};
use crate::formation::fit::Fit;
use crate::formation::picking::{is_broad, picks};
use crate::formation::template::{Amount, Edge, EdgeType, Formula, Node, Nodes, Role, Template, Zone, has};

/// No effect counts for more, so that products stay finite.
const LARGEST_EFFECT: f64 = 1e9;

/// A card in a node.
#[derive(Clone, Copy)]
pub struct Member<'a> {
    /// Which of the player's cards it is.
    pub card: usize,
    pub piece: Piece,
    /// None in a deck.
    pub zone: Option<Zone>,
    pub fit: &'a Fit,
    /// The share of the cards at the other end of its edges that its ability applies to.
    pub reach: f64,
    /// How many of the permanents that its text counts there are.
    pub counted: f64,
}

#[derive(Clone)]
pub struct Lineup<'a> {
    pub nodes: Vec<Vec<Member<'a>>>,
}

impl Member<'_> {
    /// A size that is not known counts as 1.
    pub fn measure(&self, board: &Board, amount: Amount) -> f64 {
        let measured = match amount {
            Amount::Fixed(number) => Some(number),
            Amount::Each(number) => Some(number * self.counted),
            Amount::Power => board.power(self.piece),
            Amount::Toughness => board.toughness(self.piece),
            Amount::ManaValue => board.facts(self.piece).and_then(|card| card.mana_value()).map(f64::from),
            Amount::Tag(_) => None,
        };
        measured.unwrap_or(1.0).clamp(0.0, LARGEST_EFFECT) * self.reach
    }

    pub fn must_be_cast(&self) -> bool {
        matches!(self.zone, Some(Zone::Hand | Zone::Command))
    }

    /// Once a turn, unless something untaps it.
    pub fn works_once(&self) -> bool {
        self.fit.ability.once || self.fit.ability.taps
    }

    pub fn can_tap(&self, board: &Board) -> bool {
        !board.is_tapped(self.piece) && !board.is_summoning_sick(self.piece)
    }

    /// One that is not in play yet is judged as if it were ready.
    pub fn can_attack(&self, board: &Board) -> bool {
        match self.piece.object.filter(|_| board.traits(self.piece).is_some_and(|traits| traits.is_creature())) {
            Some(id) => board.scene().can_attack(id).is_ok(),
            None => self.can_tap(board),
        }
    }

    /// Whether it makes no difference which of the two cards is used.
    pub fn is_alike(&self, other: &Self, board: &Board) -> bool {
        let state = |piece: Piece| {
            let object = board.object(piece)?;
            Some((object.is_token(), object.is_tapped(), object.is_newly_controlled(), object.attached_to()))
        };
        self.piece.card == other.piece.card
            && self.zone == other.zone
            && state(self.piece) == state(other.piece)
            && board.power(self.piece) == board.power(other.piece)
            && board.toughness(self.piece) == board.toughness(other.piece)
    }

    /// Whether its ability can mean the other card.
    fn picks(&self, other: &Self, board: &Board) -> bool {
        self.fit.subject.as_ref().is_none_or(|subject| picks(subject, board, self.piece, other.piece))
    }
}

/// Along an edge, the abilities in one node pick cards from the other.
struct Link {
    pickers: usize,
    picked: usize,
}

impl Link {
    fn along(edge: &Edge, template: &Template) -> Option<Self> {
        if edge.from == edge.to || edge.multiplies || edge.kind == EdgeType::Produce {
            return None;
        }
        let listens = matches!(edge.kind, EdgeType::Trigger | EdgeType::Enable) && !edge.untaps();
        if !listens {
            return Some(Self { pickers: edge.from, picked: edge.to });
        }
        // "Whenever a Zombie dies" picks among the fuel that sets it off.
        let is_from_fuel = template.nodes[edge.from].role == Role::Fuel;
        is_from_fuel.then_some(Self { pickers: edge.to, picked: edge.from })
    }
}

impl Lineup<'_> {
    pub fn empty(template: &Template) -> Self {
        Self { nodes: vec![Vec::new(); template.nodes.len()] }
    }

    /// The nodes that have enough cards, or are supplied.
    pub fn present(&self, template: &Template) -> Nodes {
        let mut filled: Nodes = 0;
        for (index, node) in template.nodes.iter().enumerate() {
            if self.nodes[index].len() >= node.least {
                filled |= 1 << index;
            }
        }
        template.with_supplied(filled)
    }

    fn member_count(&self) -> usize {
        self.nodes.iter().map(Vec::len).sum()
    }

    /// Drops the cards that the abilities at the other end of their edges cannot mean, and the abilities that mean none.
    /// Each drop may cause another, so it goes round until nothing changes.
    pub fn narrow(&mut self, scene: &Scene) {
        loop {
            let before = self.member_count();
            for member in self.nodes.iter_mut().flatten() {
                member.reach = 1.0;
            }
            for edge in &scene.template.edges {
                if let Some(link) = Link::along(edge, scene.template) {
                    self.narrow_link(scene, &link);
                }
            }
            if self.member_count() == before {
                return;
            }
        }
    }

    fn narrow_link(&mut self, scene: &Scene, link: &Link) {
        let Scene { board, template, .. } = *scene;
        if self.nodes[link.pickers].iter().all(|picker| picker.fit.subject.is_none()) {
            return;
        }
        let mut pickers = std::mem::take(&mut self.nodes[link.pickers]);
        if !template.nodes[link.pickers].optional {
            self.nodes[link.picked].retain(|card| pickers.iter().any(|picker| picker.picks(card, board)));
        }
        let picked = &self.nodes[link.picked];
        if !picked.is_empty() {
            for picker in &mut pickers {
                let meant = picked.iter().filter(|card| picker.picks(card, board)).count();
                picker.reach *= meant as f64 / picked.len() as f64;
            }
            pickers.retain(|picker| picker.reach > 0.0);
        } else if template.nodes[link.picked].supplied && has(self.present(template), link.picked) {
            // The cards are yet to be made, so only an ability that takes any will do.
            pickers.retain(|picker| picker.fit.subject.as_ref().is_none_or(is_broad));
        }
        self.nodes[link.pickers] = pickers;
    }
}

/// What a node's cards come to together, given what each would do alone.
pub fn combined_effect(node: &Node, each: impl Iterator<Item = f64>) -> f64 {
    let mut each: Vec<f64> = each.collect();
    each.sort_unstable_by(|one, other| other.total_cmp(one));
    let Some(&best) = each.first() else { return 0.0 };
    let Some(stacking) = node.stacking else { return best };
    let others = (each.len() - 1) as f64;
    let sum: f64 = each.iter().sum();
    let total = match stacking.formula {
        Formula::Linear => stacking.base * best + stacking.per_additional * (sum - best),
        Formula::Diminishing => {
            stacking.base * each.iter().zip(1..).map(|(one, rank)| one / f64::from(rank)).sum::<f64>()
        }
        Formula::Exponential => stacking.base * best * others.exp2().min(LARGEST_EFFECT),
        Formula::Threshold => stacking.base * best,
        Formula::Synergistic => stacking.base * sum * others / 2.0,
    };
    total.min(stacking.cap).min(LARGEST_EFFECT)
}
