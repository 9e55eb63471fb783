//! What a lineup comes to (section 7.5 of the paper).

use std::ops::{Index, IndexMut};

use super::flow::Flow;
use super::iterations::{Ledger, play};
use super::{Lineup, Scene};
use crate::formation::template::{Axis, EdgeType, Limiter, Repeatability, Resource, Role, Zone};
use crate::table::PlayerId;

/// So much of each resource. Infinity stands for "unlimited".
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct Amounts([f64; Resource::ALL.len()]);

/// What all the iterations cost, less what they give back.
#[derive(Debug, Clone, Copy, Default, serde::Serialize)]
pub struct NetCost {
    pub mana: f64,
    pub cards: f64,
    pub life: f64,
}

/// `value` and `iterations` are infinite when nothing limits them.
#[derive(Debug, Clone)]
pub struct Output {
    pub value: f64,
    pub iterations: f64,
    pub limiter: Limiter,
    pub repeatability: Repeatability,
    pub lethal: bool,
    /// The damage, as a share of the lowest life among the opponents.
    pub share_of_life: Option<f64>,
    pub per_iteration: Amounts,
    pub totals: Amounts,
    pub net_cost: NetCost,
    /// The weights of the `protect` edges, times the strength of their sources.
    pub protection: f64,
}

impl Index<Resource> for Amounts {
    type Output = f64;

    fn index(&self, resource: Resource) -> &f64 {
        &self.0[resource as usize]
    }
}

impl IndexMut<Resource> for Amounts {
    fn index_mut(&mut self, resource: Resource) -> &mut f64 {
        &mut self.0[resource as usize]
    }
}

impl Amounts {
    pub(super) fn add(&mut self, other: &Self) {
        self.0.iter_mut().zip(other.0).for_each(|(own, more)| *own += more);
    }

    pub(super) fn sum(&self) -> f64 {
        self.0.iter().sum()
    }

    /// Those that there is any of.
    pub fn iter(&self) -> impl Iterator<Item = (Resource, f64)> {
        Resource::ALL.iter().copied().zip(self.0).filter(|(_, amount)| *amount > 0.0)
    }
}

impl Output {
    pub(in crate::formation) fn of(scene: &Scene, lineup: &Lineup) -> Self {
        let (template, rule) = (scene.template, &scene.template.output);
        let first = Flow::of(scene, lineup, true);
        let payoffs = lineup.nodes.iter().zip(&template.nodes).filter(|(_, node)| node.role == Role::Payoff);
        let fades =
            payoffs.flat_map(|(members, _)| members).any(|member| member.fit.ability.once || member.fit.ability.taps);
        let later = fades.then(|| Flow::of(scene, lineup, false));
        let run = play(scene, lineup, &first, later.as_ref().unwrap_or(&first));
        let mut totals = kept(&run.ledger);
        for (resource, _) in run.endless.as_ref().map(kept).iter().flat_map(Amounts::iter) {
            totals[resource] = f64::INFINITY;
        }
        let finite = if run.spends_cards { Repeatability::OneShot } else { Repeatability::PerTurn };
        let stated = rule.repeatability.filter(|&stated| stated != Repeatability::Unlimited);
        let is_complete = template.completeness(lineup.present(template)) == 1.0;
        let mut opponents = scene.board.opponents(scene.player);
        let lowest_life =
            scene.board.opponents(scene.player).filter_map(|other| scene.board.table().player(other).life()).min();
        let Ledger { paid, cast, gained, .. } = &run.ledger;
        Self {
            value: rule.counts.iter().fold(0.0, |sum, &resource| sum + totals[resource]),
            iterations: if run.endless.is_some() { f64::INFINITY } else { run.iterations.into() },
            limiter: run.limiter,
            repeatability: if run.endless.is_some() { Repeatability::Unlimited } else { stated.unwrap_or(finite) },
            lethal: is_complete
                && run.iterations > 0
                && opponents.any(|other| rule.wins || kills(scene, lineup, &totals, other)),
            share_of_life: lowest_life.filter(|&life| life > 0).map(|life| totals[Resource::Damage] / life as f64),
            per_iteration: first.gives,
            totals,
            net_cost: NetCost {
                mana: (f64::from(paid.mana.mana_value()) - gained[Resource::Mana]).max(0.0),
                cards: (paid.cards + cast - gained[Resource::CardDraw]).max(0.0),
                life: (paid.life - gained[Resource::LifeGain]).max(0.0),
            },
            protection: (0..template.nodes.len())
                .fold(0.0, |sum, node| sum + first.acting(scene, node, EdgeType::Protect)),
        }
    }
}

/// What is gained, less the mana that goes straight back in.
fn kept(ledger: &Ledger) -> Amounts {
    let mut kept = ledger.gained;
    kept[Resource::Mana] = (kept[Resource::Mana] - f64::from(ledger.paid.mana.mana_value())).max(0.0);
    kept
}

/// The share of a formation's attackers that could attack now. 1 if it needs no attack.
fn readiness(scene: &Scene, lineup: &Lineup) -> f64 {
    let (board, template) = (scene.board, scene.template);
    let attacks = |node: usize| {
        let mut edges = template.edges.iter().filter(|edge| edge.from == node || edge.to == node);
        template.nodes[node].role == Role::Fuel
            && edges.any(|edge| matches!(edge.axis, Some(Axis::CombatDamage | Axis::AttackTrigger)))
    };
    let attackers = || (0..template.nodes.len()).filter(|&node| attacks(node)).flat_map(|node| &lineup.nodes[node]);
    let ready = attackers().filter(|member| !board.is_tapped(member.piece) && !board.is_summoning_sick(member.piece));
    match attackers().count() {
        0 => 1.0,
        all => ready.count() as f64 / all as f64,
    }
}

/// Damage that comes by combat is sure only if it is endless, or nothing can block.
fn kills(scene: &Scene, lineup: &Lineup, totals: &Amounts, opponent: PlayerId) -> bool {
    let (board, damage, mill) = (scene.board, totals[Resource::Damage], totals[Resource::Mill]);
    let pile = |zone: Zone| board.pile(zone.role(), Some(opponent));
    let can_be_blocked = || {
        scene.template.edges.iter().any(|edge| edge.axis == Some(Axis::CombatDamage))
            && pile(Zone::Battlefield)
                .pieces
                .iter()
                .any(|&piece| board.has_named(piece, "creature") && !board.is_tapped(piece))
    };
    let library = || {
        board.replay().zone_with(Zone::Library.role(), Some(opponent)).and_then(|zone| board.table().zone(zone).count())
    };
    let is_enough = |life: i64| damage > 0.0 && damage * readiness(scene, lineup) >= life as f64;
    damage.is_infinite()
        || mill.is_infinite()
        || (board.table().player(opponent).life().is_some_and(is_enough) && !can_be_blocked())
        || (mill > 0.0 && library().is_some_and(|cards| mill >= cards as f64))
}
