//! What a lineup comes to (section 7.5 of the paper).

use super::amounts::Amounts;
use super::balance::Balance;
use super::flow::Flow;
use super::iterations::{Run, play};
use super::lineup::{Lineup, Member};
use super::scene::Scene;
use crate::formation::template::{Axis, EdgeType, Limiter, Repeatability, Resource, Role, Template, Zone};
use crate::table::{ObjectId, PlayerId};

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

impl Output {
    pub(in crate::formation) fn of(scene: &Scene, lineup: &Lineup) -> Self {
        let template = scene.template;
        let first = Flow::of(scene, lineup, true);
        let run = if has_single_use_payoff(template, lineup) {
            play(scene, lineup, &first, &Flow::of(scene, lineup, false))
        } else {
            play(scene, lineup, &first, &first)
        };
        let totals = totals(&run);
        let mut value = 0.0;
        for &resource in &template.output.counts {
            value += totals[resource];
        }
        let mut protection = 0.0;
        for node in 0..template.nodes.len() {
            protection += first.acting(scene, node, EdgeType::Protect);
        }
        Self {
            value,
            iterations: if run.endless.is_some() { f64::INFINITY } else { run.iterations.into() },
            limiter: run.limiter,
            repeatability: repeatability(template, &run),
            lethal: run.iterations > 0 && is_lethal(scene, lineup, &totals),
            share_of_life: share_of_life(scene, totals[Resource::Damage]),
            per_iteration: first.gives.gained,
            totals,
            net_cost: NetCost::of(&run.balance),
            protection,
        }
    }
}

impl NetCost {
    fn of(balance: &Balance) -> Self {
        let Balance { paid, cast, gained, .. } = balance;
        Self {
            mana: (f64::from(paid.mana.mana_value()) - gained[Resource::Mana]).max(0.0),
            cards: (paid.cards + cast - gained[Resource::CardDraw]).max(0.0),
            life: (paid.life - gained[Resource::LifeGain]).max(0.0),
        }
    }
}

fn has_single_use_payoff(template: &Template, lineup: &Lineup) -> bool {
    let mut nodes = template.nodes.iter().zip(&lineup.nodes);
    nodes.any(|(node, members)| node.role == Role::Payoff && members.iter().any(Member::works_once))
}

fn totals(run: &Run) -> Amounts {
    let mut totals = run.balance.kept();
    if let Some(each) = &run.endless {
        for (resource, _) in each.kept().iter() {
            totals[resource] = f64::INFINITY;
        }
    }
    totals
}

/// A template may say that it is unlimited, but only the run can show that.
fn repeatability(template: &Template, run: &Run) -> Repeatability {
    if run.endless.is_some() {
        return Repeatability::Unlimited;
    }
    match template.output.repeatability {
        Some(stated) if stated != Repeatability::Unlimited => stated,
        _ if run.spends_cards => Repeatability::OneShot,
        _ => Repeatability::PerTurn,
    }
}

fn share_of_life(scene: &Scene, damage: f64) -> Option<f64> {
    let board = scene.board;
    let lowest = board.opponents(scene.player).filter_map(|other| board.table().player(other).life()).min()?;
    if lowest > 0 { Some(damage / lowest as f64) } else { None }
}

fn is_lethal(scene: &Scene, lineup: &Lineup, totals: &Amounts) -> bool {
    let template = scene.template;
    if template.completeness(lineup.present(template)) < 1.0 {
        return false;
    }
    scene.board.opponents(scene.player).any(|opponent| {
        template.output.wins
            || kills(scene, lineup, totals[Resource::Damage], opponent)
            || mills_out(scene, totals[Resource::Mill], opponent)
    })
}

/// Damage that comes by combat is sure only if it is endless, or nothing can block.
fn kills(scene: &Scene, lineup: &Lineup, damage: f64, opponent: PlayerId) -> bool {
    if damage.is_infinite() {
        return true;
    }
    let Some(life) = scene.board.table().player(opponent).life() else { return false };
    damage > 0.0 && damage * readiness(scene, lineup) >= life as f64 && !can_block(scene, lineup, opponent)
}

fn can_block(scene: &Scene, lineup: &Lineup, opponent: PlayerId) -> bool {
    if scene.template.edges.iter().all(|edge| edge.axis != Some(Axis::CombatDamage)) {
        return false;
    }
    let field = scene.board.scene();
    let mut blockers: Vec<ObjectId> = field.permanents_of(opponent).map(|(id, _)| id).collect();
    blockers.retain(|&id| field.can_block(id).is_ok());
    let attackers = attackers(scene, lineup);
    if attackers.is_empty() {
        return !blockers.is_empty();
    }
    attackers.iter().filter_map(|member| member.piece.object).any(|id| field.is_blockable(id, &blockers))
}

fn mills_out(scene: &Scene, milled: f64, opponent: PlayerId) -> bool {
    if milled.is_infinite() {
        return true;
    }
    let Some(library) = scene.board.replay().zone_with(Zone::Library.role(), Some(opponent)) else { return false };
    milled > 0.0 && scene.board.table().zone(library).count().is_some_and(|cards| milled >= cards as f64)
}

/// The share of a formation's attackers that could attack now. 1 if it needs no attack.
fn readiness(scene: &Scene, lineup: &Lineup) -> f64 {
    let attackers = attackers(scene, lineup);
    let ready = attackers.iter().filter(|member| member.can_attack(scene.board)).count();
    if attackers.is_empty() { 1.0 } else { ready as f64 / attackers.len() as f64 }
}

fn attackers<'a>(scene: &Scene, lineup: &'a Lineup) -> Vec<&'a Member<'a>> {
    lineup.nodes.iter().flatten().filter(|member| attacks(scene.template, member.fit.node)).collect()
}

fn attacks(template: &Template, node: usize) -> bool {
    let mut edges = template.edges.iter().filter(|edge| edge.from == node || edge.to == node);
    template.nodes[node].role == Role::Fuel
        && edges.any(|edge| matches!(edge.axis, Some(Axis::CombatDamage | Axis::AttackTrigger)))
}
