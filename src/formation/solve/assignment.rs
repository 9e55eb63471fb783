//! Finds the best way to share cards out among nodes.
//!
//! Most cards can go only one way. The rest are tried in every way, copies counting as one card. On a board with
//! too many ways for that, a maximum matching fills as many nodes as can be filled, and moves and swaps improve on it.
//!
//! A *choice* is a list with, for each candidate, the set of nodes that it goes to.

use super::lineup::{Lineup, Member};
use super::output::Output;
use super::scene::Scene;
use crate::formation::template::{Nodes, Role, Template, has};

/// How many lineups each of the two searches may try.
const MOST_TRIES: usize = 3000;
/// The full search recurses once for each card with a choice.
const DEEPEST: usize = 400;
/// The most sets of nodes that are considered for one card.
const MOST_OPTIONS: usize = 64;

/// One card, and the sets of nodes that it could fill at once.
struct Candidate<'a> {
    members: Vec<Member<'a>>,
    options: Vec<Nodes>,
}

/// Compared field by field. Of equals, the first found stands.
#[derive(Clone, Copy, Default, PartialEq, PartialOrd)]
struct Rank {
    completeness: f64,
    is_lethal: bool,
    value: f64,
    protection: f64,
}

struct Best<'a> {
    rank: Rank,
    choice: Vec<Nodes>,
    lineup: Lineup<'a>,
    output: Option<Output>,
}

/// Sends one candidate to other nodes.
#[derive(Clone, Copy)]
struct Change {
    candidate: usize,
    nodes: Nodes,
}

struct Search<'a, 's> {
    scene: &'s Scene<'s>,
    /// Those with several options come first, copies side by side.
    candidates: Vec<Candidate<'a>>,
    /// How many have several options.
    undecided: usize,
    /// The nodes that take one card.
    single_nodes: Nodes,
    best: Option<Best<'a>>,
    tries: usize,
}

/// `all` holds every card in every node that it could fill.
pub fn best_lineup<'a>(scene: &Scene, all: &Lineup<'a>) -> (Lineup<'a>, Option<Output>) {
    let candidates = candidates(scene.template, all);
    let mut choice: Vec<Nodes> = candidates.iter().map(|candidate| candidate.options[0]).collect();
    let mut search = Search {
        scene,
        undecided: candidates.iter().filter(|candidate| candidate.options.len() > 1).count(),
        candidates,
        single_nodes: scene.template.nodes_where(|node| node.stacking.is_none()),
        best: None,
        tries: 0,
    };
    let has_tried_all = !scene.is_deck && search.undecided <= DEEPEST && search.try_all(&mut choice, 0);
    if !has_tried_all {
        search.tries = 0;
        search.consider(&search.matching());
        while search.improve() {}
    }
    match search.best {
        Some(best) => (best.lineup, best.output),
        None => (Lineup::empty(scene.template), None),
    }
}

fn candidates<'a>(template: &Template, all: &Lineup<'a>) -> Vec<Candidate<'a>> {
    let mut members: Vec<Member> = all.nodes.iter().flatten().copied().collect();
    members.sort_by_key(|member| (member.card, template.nodes[member.fit.node].role == Role::Fuel));
    let mut candidates = Vec::new();
    for of_one_card in members.chunk_by(|one, other| one.card == other.card) {
        candidates.push(Candidate { members: of_one_card.to_vec(), options: options(template, of_one_card) });
    }
    candidates.sort_by_key(|candidate| (candidate.options.len() == 1, candidate.members[0].piece.card));
    candidates
}

/// The sets of nodes that one card could fill at once, less each set that a node could join at no loss.
fn options(template: &Template, members: &[Member]) -> Vec<Nodes> {
    let mut sets: Vec<Nodes> = vec![0];
    for member in members.iter().rev() {
        let node = member.fit.node;
        let joinable = sets.iter().filter(|&&set| can_join(template, set, node));
        let mut joined: Vec<Nodes> = joinable.take(MOST_OPTIONS).map(|set| set | 1 << node).collect();
        joined.append(&mut sets);
        sets = joined;
    }
    for member in members.iter().filter(|member| costs_nothing(template, member)) {
        sets.retain(|&set| !can_join(template, set, member.fit.node));
    }
    if sets.is_empty() { vec![0] } else { sets }
}

/// Whether a card that fills the nodes of `set` may fill one more.
fn can_join(template: &Template, set: Nodes, node: usize) -> bool {
    !has(set, node) && set & !template.nodes[node].shares == 0
}

/// Whether the node can only gain by having the card.
fn costs_nothing(template: &Template, member: &Member) -> bool {
    let node = &template.nodes[member.fit.node];
    let ability = &member.fit.ability;
    let is_free = ability.price.is_free() && !ability.taps && !member.must_be_cast();
    node.stacking.is_some() && (node.used_up.is_some() || is_free)
}

impl<'a> Search<'a, '_> {
    /// Tries every option of the candidates from `at` on. False if it ran out of tries.
    fn try_all(&mut self, choice: &mut [Nodes], at: usize) -> bool {
        if at == self.undecided {
            self.consider(choice);
            return self.tries < MOST_TRIES;
        }
        let options = &self.candidates[at].options;
        let end = options.len();
        // A copy starts at the option that the one before it took, so that no two copies merely trade places.
        let mut start = 0;
        if self.is_copy_of_last(at) {
            start = options.iter().position(|&set| set == choice[at - 1]).unwrap_or(end);
        }
        let taken = choice[..at].iter().fold(0, |all, set| all | set) & self.single_nodes;
        for option in start..end {
            let set = self.candidates[at].options[option];
            if set & taken != 0 {
                continue;
            }
            choice[at] = set;
            if !self.try_all(choice, at + 1) {
                return false;
            }
        }
        true
    }

    fn is_copy_of_last(&self, at: usize) -> bool {
        if at == 0 {
            return false;
        }
        let last = &self.candidates[at - 1];
        let this = &self.candidates[at];
        last.options == this.options && last.members[0].is_alike(&this.members[0], self.scene.board)
    }

    /// Keeps the choice if it is the best so far, and says whether it is.
    fn consider(&mut self, choice: &[Nodes]) -> bool {
        let scene = self.scene;
        let template = scene.template;
        self.tries += 1;
        let lineup = self.lineup(choice);
        let mut rank = Rank { completeness: template.completeness(lineup.present(template)), ..Rank::default() };
        if self.best.as_ref().is_some_and(|best| rank.completeness < best.rank.completeness) {
            return false;
        }
        let mut output = None;
        if rank.completeness >= template.min_completeness && (!scene.is_deck || template.output.must_loop) {
            let found = Output::of(scene, &lineup);
            rank.is_lethal = found.lethal;
            rank.value = found.value;
            rank.protection = found.protection;
            output = Some(found);
        }
        let is_best = self.best.as_ref().is_none_or(|best| rank > best.rank);
        if is_best {
            self.best = Some(Best { rank, choice: choice.to_vec(), lineup, output });
        }
        is_best
    }

    fn lineup(&self, choice: &[Nodes]) -> Lineup<'a> {
        let mut lineup = Lineup::empty(self.scene.template);
        for (candidate, &set) in self.candidates.iter().zip(choice) {
            for member in &candidate.members {
                let node = member.fit.node;
                let is_full = has(self.single_nodes, node) && !lineup.nodes[node].is_empty();
                if has(set, node) && !is_full {
                    lineup.nodes[node].push(*member);
                }
            }
        }
        lineup.narrow(self.scene);
        lineup
    }

    /// Gives each required node its cards by augmenting paths. The cards left over go wherever cards add up.
    fn matching(&self) -> Vec<Nodes> {
        let mut matched: Vec<Option<usize>> = vec![None; self.candidates.len()];
        for (index, node) in self.scene.template.nodes.iter().enumerate() {
            if node.optional {
                continue;
            }
            let before = matched.clone();
            for _ in 0..node.least {
                if !self.augment(index, &mut matched, &mut 0) {
                    matched = before;
                    break;
                }
            }
        }
        let mut choice = Vec::with_capacity(matched.len());
        for (candidate, node) in self.candidates.iter().zip(matched) {
            let own: Nodes = node.map_or(0, |node| 1 << node);
            let left_to_others = self.single_nodes & !own;
            let option = candidate.options.iter().find(|&&set| set & own == own && set & left_to_others == 0);
            choice.push(option.copied().unwrap_or(own));
        }
        choice
    }

    /// Finds one more card for a node, taking it from another node if that can get a replacement.
    /// `matched` has each candidate's node.
    fn augment(&self, node: usize, matched: &mut [Option<usize>], visited: &mut Nodes) -> bool {
        *visited |= 1 << node;
        if let Some(free) = self.able_to_fill(node).find(|&at| matched[at].is_none()) {
            matched[free] = Some(node);
            return true;
        }
        for at in self.able_to_fill(node) {
            if let Some(other) = matched[at]
                && !has(*visited, other)
                && self.augment(other, matched, visited)
            {
                matched[at] = Some(node);
                return true;
            }
        }
        false
    }

    fn able_to_fill(&self, node: usize) -> impl Iterator<Item = usize> {
        (0..self.candidates.len())
            .filter(move |&at| self.candidates[at].members.iter().any(|member| member.fit.node == node))
    }

    /// Looks for one change, or else two at once, that betters the best choice. False if it finds none.
    fn improve(&mut self) -> bool {
        let Some(best) = &self.best else { return false };
        if self.is_enough_for_a_deck(best.rank) {
            return false;
        }
        let choice = best.choice.clone();
        let changes = self.possible_changes(&choice);
        for &change in &changes {
            if self.tries >= MOST_TRIES {
                return false;
            }
            if self.consider(&self.changed(&choice, &[change])) {
                return true;
            }
        }
        for (index, &first) in changes.iter().enumerate() {
            for &second in &changes[..index] {
                if self.tries >= MOST_TRIES {
                    return false;
                }
                if self.consider(&self.changed(&choice, &[first, second])) {
                    return true;
                }
            }
        }
        false
    }

    /// Of a deck we ask only whether it can assemble the formation.
    fn is_enough_for_a_deck(&self, rank: Rank) -> bool {
        self.scene.is_deck
            && rank.completeness == 1.0
            && (!self.scene.template.output.must_loop || rank.value.is_infinite())
    }

    fn possible_changes(&self, choice: &[Nodes]) -> Vec<Change> {
        let mut changes = Vec::new();
        for at in 0..self.undecided {
            if at > 0 && choice[at - 1] == choice[at] && self.is_copy_of_last(at) {
                continue;
            }
            for &nodes in &self.candidates[at].options {
                if nodes != choice[at] {
                    changes.push(Change { candidate: at, nodes });
                }
            }
        }
        changes
    }

    /// A card that takes a node for one card puts out the card that had it.
    fn changed(&self, choice: &[Nodes], changes: &[Change]) -> Vec<Nodes> {
        let mut choice = choice.to_vec();
        for change in changes {
            for other in &mut choice {
                *other &= !(change.nodes & self.single_nodes);
            }
            choice[change.candidate] = change.nodes;
        }
        choice
    }
}
