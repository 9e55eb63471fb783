//! Repeats a formation until something runs out, or it is seen to pay for itself.
//!
//! Pieces in hand are cast first, except payoffs: those are cast last, so that the mana made on the way can pay for
//! them. An iteration therefore counts only once there is mana for the payoffs after it.
//!
//! An iteration is *sustained* if it uses up nothing and makes all that it costs. If the template also has a loop, it
//! can go on for ever. If not, nothing would ever stop the count, so it is taken to work once a turn.

use super::balance::Balance;
use super::flow::Flow;
use super::lineup::Lineup;
use super::playout::{MOST_ITERATIONS, Playout};
use super::scene::Scene;
use crate::formation::template::{Limiter, Role, Template};

pub struct Run {
    pub iterations: u32,
    pub limiter: Limiter,
    pub balance: Balance,
    /// One more iteration, if they can go on for ever.
    pub endless: Option<Balance>,
    /// Cards go that nothing brings back.
    pub spends_cards: bool,
}

/// `first` is the flow of the first iteration, and `later` that of each other.
pub fn play(scene: &Scene, lineup: &Lineup, first: &Flow, later: &Flow) -> Run {
    let rule = &scene.template.output;
    let mut playout = Playout::new(scene, lineup, first);
    let mut stocks = playout.stocks();
    let mut run = Run {
        iterations: 0,
        limiter: Limiter::OncePerTurn,
        balance: Balance::default(),
        endless: None,
        spends_cards: playout.spends_cards(&stocks),
    };
    playout.total = playout.casting(|role| role != Role::Payoff);
    playout.total.paid.mana.absorb(&rule.mana_to_start);
    let payoffs = playout.casting(|role| role == Role::Payoff);
    let most = most_iterations(scene.template, first);

    for count in 1..=MOST_ITERATIONS {
        let outcome = if f64::from(count) > most {
            Err(Limiter::OncePerTurn)
        } else {
            playout.iterate(&mut stocks, if count == 1 { first } else { later }, count == 1)
        };
        if let Err(limiter) = outcome {
            let was_last_counted = run.iterations + 1 == count;
            run.limiter = if was_last_counted { limiter } else { Limiter::Mana };
            break;
        }
        let is_sustained = playout.is_steady && playout.current.pays_for_itself();
        let is_endless = is_sustained && playout.may_loop();
        let counts = playout.affords(&payoffs.paid.mana) || (is_endless && playout.current.net_mana() > 0.0);
        if counts {
            run.iterations = count;
            run.balance = playout.total.clone();
        }
        // The first iteration may give more than the others, so it proves no loop.
        if is_endless && counts && count > 1 {
            run.limiter = Limiter::None;
            run.endless = Some(playout.current);
            break;
        }
        if is_sustained && !is_endless && rule.activations.is_none() {
            run.limiter = if counts { Limiter::OncePerTurn } else { Limiter::Mana };
            break;
        }
    }
    if run.iterations > 0 {
        run.balance.add(&payoffs);
        run.balance.gained.add(&first.extra);
    }
    run
}

/// The template's own limit for a turn, as its cards raise it.
fn most_iterations(template: &Template, flow: &Flow) -> f64 {
    let mut most = template.output.activations.unwrap_or(f64::INFINITY);
    for (node, strength) in template.nodes.iter().zip(&flow.strength) {
        if node.raises_limit {
            most += strength;
        }
    }
    most
}
