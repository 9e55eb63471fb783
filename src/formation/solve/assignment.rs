//! Finds the best way to share cards out among nodes.
//!
//! Most cards can go only one way. The rest are tried in every way, copies counting as one card. On a board with
//! too many ways for that, a maximum matching fills as many nodes as can be filled, and moves and swaps improve on it.

use super::{Lineup, Member, Output, Scene};
use crate::formation::template::{Nodes, Role, has};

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

/// Completeness, then lethality, value and protection. Of equals, the first found stands.
type Rank = (f64, bool, f64, f64);

struct Search<'a, 's> {
    scene: &'s Scene<'s>,
    /// Those with a choice come first, copies side by side.
    candidates: Vec<Candidate<'a>>,
    best: Option<(Rank, Vec<Nodes>, Lineup<'a>, Option<Output>)>,
    tries: usize,
}

/// `all` holds every card in every node that it could fill.
pub fn best_lineup<'a>(scene: &Scene, all: &Lineup<'a>) -> (Lineup<'a>, Option<Output>) {
    let mut search = Search { scene, candidates: candidates(scene, all), best: None, tries: 0 };
    let open = search.candidates.iter().filter(|candidate| candidate.options.len() > 1).count();
    let mut choice: Vec<Nodes> = search.candidates.iter().map(|candidate| candidate.options[0]).collect();
    if scene.is_deck || open > DEEPEST || !search.try_all(&mut choice, 0, open) {
        search.tries = 0;
        search.consider(&search.matching());
        search.improve(open);
    }
    search.best.map_or_else(|| (Lineup::empty(scene.template), None), |(_, _, lineup, output)| (lineup, output))
}

fn candidates<'a>(scene: &Scene, all: &Lineup<'a>) -> Vec<Candidate<'a>> {
    let mut members: Vec<Member> = all.nodes.iter().flatten().copied().collect();
    members.sort_by_key(|member| (member.card, scene.template.nodes[member.fit.node].role == Role::Fuel));
    let candidate = |members: &[Member<'a>]| Candidate { members: members.to_vec(), options: options(scene, members) };
    let mut candidates: Vec<_> = members.chunk_by(|a, b| a.card == b.card).map(candidate).collect();
    candidates.sort_by_key(|candidate| {
        (candidate.options.len() == 1, candidate.members[0].piece.card.map(|card| card.index()))
    });
    candidates
}

/// Leaves out each set that a node could join at no loss.
fn options(scene: &Scene, members: &[Member]) -> Vec<Nodes> {
    let nodes = &scene.template.nodes;
    let can_join = |set: Nodes, node: usize| !has(set, node) && set & !nodes[node].shares == 0;
    let mut sets: Vec<Nodes> = vec![0];
    for member in members.iter().rev() {
        let joined = sets.iter().filter(|&&set| can_join(set, member.fit.node)).map(|set| set | 1 << member.fit.node);
        sets = joined.take(MOST_OPTIONS).chain(sets.iter().copied()).collect();
    }
    let costs_nothing = |member: &&Member| {
        let (node, ability) = (&nodes[member.fit.node], &member.fit.ability);
        let is_free = ability.price.is_free() && !ability.taps && !member.must_be_cast();
        node.stacking.is_some() && (node.used_up.is_some() || is_free)
    };
    sets.retain(|&set| !members.iter().filter(costs_nothing).any(|member| can_join(set, member.fit.node)));
    if sets.is_empty() { vec![0] } else { sets }
}

impl<'a> Search<'a, '_> {
    /// False if it ran out of tries.
    fn try_all(&mut self, choice: &mut [Nodes], at: usize, open: usize) -> bool {
        if at == open {
            self.consider(choice);
            return self.tries < MOST_TRIES;
        }
        let options = self.candidates[at].options.clone();
        let copied = at.checked_sub(1).filter(|&last| self.are_alike(last, at)).map(|last| choice[last]);
        let taken = choice[..at].iter().fold(0, |all, set| all | set) & self.single_nodes();
        options
            .into_iter()
            .skip_while(|&set| copied.is_some_and(|last| last != set))
            .filter(|set| set & taken == 0)
            .all(|set| {
                choice[at] = set;
                self.try_all(choice, at + 1, open)
            })
    }

    /// The nodes that take one card.
    fn single_nodes(&self) -> Nodes {
        self.scene
            .template
            .nodes
            .iter()
            .enumerate()
            .map(|(index, node)| Nodes::from(node.stacking.is_none()) << index)
            .sum()
    }

    fn are_alike(&self, first: usize, second: usize) -> bool {
        let board = self.scene.board;
        let state = |candidate: &Candidate| {
            let Member { piece, zone, .. } = candidate.members[0];
            let object = board.object(piece).map(|object| {
                (object.is_token(), object.is_tapped(), object.is_newly_controlled(), object.attached_to())
            });
            (piece.card, zone, object, board.power(piece), board.toughness(piece))
        };
        let (first, second) = (&self.candidates[first], &self.candidates[second]);
        first.options == second.options && state(first) == state(second)
    }

    /// Whether it is the best so far.
    fn consider(&mut self, choice: &[Nodes]) -> bool {
        let (scene, template) = (self.scene, self.scene.template);
        self.tries += 1;
        let mut lineup = Lineup::empty(template);
        for (candidate, &set) in self.candidates.iter().zip(choice) {
            for member in candidate.members.iter().filter(|member| has(set, member.fit.node)) {
                let members = &mut lineup.nodes[member.fit.node];
                members.extend(
                    (members.is_empty() || template.nodes[member.fit.node].stacking.is_some()).then_some(*member),
                );
            }
        }
        lineup.narrow(scene);
        let completeness = template.completeness(lineup.present(template));
        if self.best.as_ref().is_some_and(|(best, ..)| completeness < best.0) {
            return false;
        }
        let is_wanted = completeness >= template.min_completeness && (!scene.is_deck || template.output.must_loop);
        let output = is_wanted.then(|| Output::of(scene, &lineup));
        let rank = output.as_ref().map_or((completeness, false, 0.0, 0.0), |output| {
            (completeness, output.lethal, output.value, output.protection)
        });
        let is_best = self.best.as_ref().is_none_or(|(best, ..)| rank > *best);
        if is_best {
            self.best = Some((rank, choice.to_vec(), lineup, output));
        }
        is_best
    }

    /// Gives each required node its cards by augmenting paths. The cards left over go wherever cards add up.
    fn matching(&self) -> Vec<Nodes> {
        let mut seats: Vec<Option<usize>> = vec![None; self.candidates.len()];
        for (index, node) in self.scene.template.nodes.iter().enumerate().filter(|(_, node)| !node.optional) {
            let before = seats.clone();
            if !(0..node.least).all(|_| self.seat(index, &mut seats, &mut 0)) {
                seats = before;
            }
        }
        let single = self.single_nodes();
        let choose = |(candidate, seat): (&Candidate, Option<usize>)| {
            let own = seat.map_or(0, |node| 1 << node);
            candidate.options.iter().copied().find(|set| set & own == own && set & single & !own == 0).unwrap_or(own)
        };
        self.candidates.iter().zip(seats).map(choose).collect()
    }

    /// Finds one more card for a node, taking it from another node if that can get a replacement.
    fn seat(&self, node: usize, seats: &mut [Option<usize>], visited: &mut Nodes) -> bool {
        *visited |= 1 << node;
        let able = || {
            (0..self.candidates.len())
                .filter(|&at| self.candidates[at].members.iter().any(|member| member.fit.node == node))
        };
        let free = able().find(|&at| seats[at].is_none());
        let found = free.or_else(|| {
            able().find(|&at| seats[at].is_some_and(|other| !has(*visited, other) && self.seat(other, seats, visited)))
        });
        found.map(|at| seats[at] = Some(node)).is_some()
    }

    /// Changes one card's choice, or two cards' at once, for as long as that helps.
    fn improve(&mut self, open: usize) {
        while let Some((rank, mut choice)) = self.best.as_ref().map(|(rank, choice, ..)| (*rank, choice.clone())) {
            if self.scene.is_deck && rank.0 == 1.0 && (!self.scene.template.output.must_loop || rank.2.is_infinite()) {
                return;
            }
            let is_new = |at: &usize| *at == 0 || choice[at - 1] != choice[*at] || !self.are_alike(at - 1, *at);
            let changes = |at: usize| self.candidates[at].options.iter().map(move |&set| (at, set));
            let moves: Vec<_> =
                (0..open).filter(is_new).flat_map(changes).filter(|&(at, set)| choice[at] != set).collect();
            let pairs = moves.iter().enumerate().flat_map(|(index, a)| moves[..index].iter().map(move |b| [*a, *b]));
            let single = self.single_nodes();
            let mut steps =
                moves.iter().map(|one| [*one, *one]).chain(pairs).take(MOST_TRIES.saturating_sub(self.tries));
            let has_helped = steps.any(|step| {
                let before = choice.clone();
                for (at, set) in step {
                    choice.iter_mut().for_each(|other| *other &= !(set & single));
                    choice[at] = set;
                }
                self.consider(&std::mem::replace(&mut choice, before))
            });
            if !has_helped {
                return;
            }
        }
    }
}
