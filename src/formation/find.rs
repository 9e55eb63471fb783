//! Finds the formations of one catalog among one player's cards.
//!
//! Each stage is dearer than the last, and turns most templates away. First, which nodes do the cards fit at all?
//! Then, which of those cards pass the node's conditions on this board, and suit the cards across its edges? Only then
//! are cards shared out among nodes, played out, and the gaps explained.

use rustc_hash::FxHashMap;

use super::detection::{Detection, FoundNode, Gap, names};
use super::gaps::GapFinder;
use super::holdings::{Held, Holdings};
use super::scope::Scope;
use super::solve::{Lineup, Scene, best_lineup};
use super::template::{Nodes, Template, has};
use crate::board::{Board, Piece};
use crate::pack::PackError;

/// In the order of the catalog.
pub fn find(holdings: &Holdings, scope: Scope) -> Result<Vec<Detection>, PackError> {
    let catalog = &holdings.cache.catalog;
    let held = holdings.cards_in(&catalog.zones);
    let mut found = Vec::new();
    for position in likely_templates(holdings, &held, scope) {
        found.extend(solve(holdings, position, &held, scope)?);
    }
    Ok(found)
}

/// The positions of the templates that would be reported if every card filled every node that it fits.
fn likely_templates(holdings: &Holdings, held: &[Held], scope: Scope) -> Vec<usize> {
    let templates = &holdings.cache.catalog.templates;
    if let Scope::Only(id) = scope {
        return Vec::from_iter(templates.iter().position(|template| template.id == id));
    }
    let mut filled: FxHashMap<usize, Nodes> = FxHashMap::with_capacity_and_hasher(32, Default::default());
    for card in held {
        for fit in card.all_fits().filter(|fit| card.is_in_place(fit)) {
            *filled.entry(fit.template).or_default() |= 1 << fit.node;
        }
    }
    let mut likely = Vec::new();
    for (position, nodes) in filled {
        let template = &templates[position];
        if scope.admits(template, template.with_supplied(nodes)) {
            likely.push(position);
        }
    }
    likely.sort_unstable();
    likely
}

fn solve(holdings: &Holdings, position: usize, held: &[Held], scope: Scope) -> Result<Option<Detection>, PackError> {
    let template = &holdings.cache.catalog.templates[position];
    let scene = Scene::new(template, holdings.board, holdings.player, holdings.is_deck);
    let mut all = every_candidate(holdings, position, held)?;
    all.narrow(&scene);
    if !scope.admits(template, template.with_supplied(all.present(template))) {
        return Ok(None);
    }

    let (lineup, mut output) = best_lineup(&scene, &all);
    let mut present = lineup.present(template);
    let fails_to_loop = template.output.must_loop && output.as_ref().is_some_and(|output| output.value.is_finite());
    if fails_to_loop {
        present &= !loop_closers(template);
        output = None;
    }
    if !scope.admits(template, present) || (fails_to_loop && scope == Scope::Near) {
        return Ok(None);
    }

    let missing = GapFinder { holdings, position, all: &all, lineup: &lineup, fails_to_loop }.gaps(present)?;
    if scope == Scope::Near && output.is_none() && !is_within_reach(&scene, present, &missing) {
        return Ok(None);
    }
    let shown = if holdings.is_deck { &all } else { &lineup };
    Ok(Some(Detection {
        template: template.clone(),
        completeness: template.completeness(present),
        nodes: found_nodes(holdings.board, template, shown, present),
        missing,
        output: if holdings.is_deck { None } else { output },
    }))
}

/// Every card in every node that it could fill.
fn every_candidate<'a>(holdings: &Holdings, position: usize, held: &'a [Held]) -> Result<Lineup<'a>, PackError> {
    let template = &holdings.cache.catalog.templates[position];
    let mut all = Lineup::empty(template);
    for (number, card) in held.iter().enumerate() {
        for fit in card.fits_in(position) {
            if card.is_in_place(fit) && holdings.passes(template, fit.node, card.piece)? {
                all.nodes[fit.node].extend(holdings.member(number, card, fit, held));
            }
        }
    }
    Ok(all)
}

/// When a loop does not come out ahead, the card that should close it is not good enough, and so counts as missing.
fn loop_closers(template: &Template) -> Nodes {
    match template.edges.iter().find(|edge| edge.closes_loop && has(template.required, edge.from)) {
        Some(edge) => 1 << edge.from,
        None => template.required,
    }
}

/// Whether a formation that does not work yet is worth a mention.
fn is_within_reach(scene: &Scene, present: Nodes, missing: &[Gap]) -> bool {
    let template = scene.template;
    let has_uncommon_piece = template.any_required(present, |node| !node.common);
    let is_well_begun = has_uncommon_piece && (scene.is_deck || template.completeness(present) > 0.5);
    template.is_combo() || is_well_begun || missing.iter().all(|gap| can_be_played(template, gap))
}

fn can_be_played(template: &Template, gap: &Gap) -> bool {
    !gap.in_hand.is_empty() && template.nodes.iter().any(|node| node.id == gap.node && node.is_played())
}

fn found_nodes(board: &Board, template: &Template, shown: &Lineup, present: Nodes) -> Vec<FoundNode> {
    let present = present | (shown.present(template) & !template.required);
    let mut found = Vec::with_capacity(template.nodes.len());
    for (index, node) in template.nodes.iter().enumerate() {
        let members = &shown.nodes[index];
        let is_present = has(present, index) && (node.supplied || members.len() >= node.least);
        let mut pieces: Vec<Piece> = Vec::new();
        if is_present {
            pieces.extend(members.iter().map(|member| member.piece));
        }
        let cards = names(board, pieces.iter().copied());
        found.push(FoundNode { id: node.id.clone(), role: node.role, present: is_present, cards, pieces });
    }
    found
}
