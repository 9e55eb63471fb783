//! Splits a log into decisions, each from one stable state to the next, and the stretches between them.

use std::ops::Range;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::{Action, Event, Moment, ObjectId, Origin, PhaseId, PlayerId, Replay, Role, StackHistory, State};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum DecisionKind {
    Land,
    Cast,
    Activate,
    Combat,
    /// One that no spell or ability asked for, as when a hand is too large.
    Discard,
    /// One of the game's other `choices`, such as a mulligan.
    Choice,
}

impl DecisionKind {
    pub fn name(self) -> &'static str {
        match self {
            Self::Land => "land",
            Self::Cast => "cast",
            Self::Activate => "activate",
            Self::Combat => "combat",
            Self::Discard => "discard",
            Self::Choice => "choice",
        }
    }
}

/// Numbers are positions in [`Replay::events`].
#[derive(Debug, Clone)]
pub struct Decision {
    pub kind: DecisionKind,
    pub player: PlayerId,
    /// The event that makes it.
    pub event: usize,
    /// That event and every other that a player chose before the state was stable again: responses, blocks.
    pub choices: Vec<usize>,
}

/// Some events of one turn. A log's stretches follow each other with no gap.
#[derive(Debug, Clone)]
pub struct Stretch {
    pub events: Range<usize>,
    /// None for what the game does by itself.
    pub decision: Option<Decision>,
}

/// The reach of a stack item whose end the log does not show.
const TO_END_OF_STEP: usize = usize::MAX;

pub fn stretches(replay: &Replay, history: &StackHistory) -> Vec<Stretch> {
    let phases = phases(replay);
    let is_new_phase = |at: usize| at == 0 || replay.events[at].opens.is_some() || phases[at] != phases[at - 1];
    let reach = stack_reach(replay, history);
    let mut splitter = Splitter { replay, done: Vec::new(), current: Stretch { events: 0..0, decision: None } };
    // The last event that the stack, and the combat, still wait for; and where the stack was last empty and at rest.
    let (mut stack_until, mut combat_until, mut busy_since) = (None, None, None);
    let mut active = replay.initial.active.map(|active| active.value);
    for (at, event) in replay.events.iter().enumerate() {
        let is_step = matches!(event.action, Action::Phase { .. } | Action::Turn { .. });
        active = event.opens.and_then(|turn| turn.active).or(event.player.filter(|_| is_step)).or(active);
        if is_new_phase(at) {
            combat_until = None;
        }
        if is_new_phase(at) || is_step || needs_empty_stack(event) {
            stack_until = None;
        }
        let in_combat = combat_until >= Some(at);
        let is_stable = !in_combat && stack_until < Some(at);
        if is_stable && (is_new_phase(at) || is_step) {
            busy_since = None;
            if event.opens.is_some() || splitter.current.decision.is_some() {
                splitter.cut(at);
            }
        }
        let had_combat = splitter.kind() == Some(DecisionKind::Combat);
        let opening = match (chosen(replay, event), &event.action) {
            // Some logs declare no attackers, and show a combat only by its damage.
            (None, Action::Damage { combat: true, .. }) if !had_combat => active.map(|by| (DecisionKind::Combat, by)),
            (chosen, _) => chosen,
        };
        if let Some((kind, player)) = opening {
            let is_effect = matches!(kind, DecisionKind::Discard | DecisionKind::Choice) && busy_since.is_some();
            let is_more = kind == DecisionKind::Discard && splitter.kind() == Some(kind);
            let is_new = if is_stable { !is_effect && !is_more } else { splitter.kind().is_none() && !is_effect };
            if is_new {
                // A response to a trigger starts from the stable state before that trigger.
                splitter.cut(if is_stable { splitter.payment_start(at) } else { busy_since.unwrap_or(at) });
                splitter.current.decision = Some(Decision { kind, player, event: at, choices: Vec::new() });
                busy_since = None;
            }
            if kind == DecisionKind::Combat && !in_combat {
                combat_until = Some(end_of_combat(replay, at, is_new_phase));
            }
        }
        let is_choice = opening.is_some() || matches!(event.action, Action::Block(_));
        if let Some(decision) = splitter.current.decision.as_mut().filter(|_| is_choice && event.actor.is_some()) {
            decision.choices.push(at);
        }
        if uses_stack(event) {
            busy_since.get_or_insert(at);
        }
        stack_until = stack_until.max(reach.get(&at).copied());
    }
    splitter.cut(replay.events.len());
    splitter.done
}

struct Splitter<'a> {
    replay: &'a Replay,
    done: Vec<Stretch>,
    current: Stretch,
}

impl Splitter<'_> {
    fn kind(&self) -> Option<DecisionKind> {
        self.current.decision.as_ref().map(|decision| decision.kind)
    }

    /// Ends the current stretch before the event at `at`.
    fn cut(&mut self, at: usize) {
        let ended = std::mem::replace(&mut self.current, Stretch { events: at..at, decision: None });
        if ended.events.start < at {
            self.done.push(Stretch { events: ended.events.start..at, ..ended });
        }
    }

    /// Mana may be tapped just before the spell that it pays for, instead of after.
    fn payment_start(&self, at: usize) -> usize {
        let events = &self.replay.events;
        let is_tap = |event: &Event| matches!(event.action, Action::Tap { tapped: true });
        let is_own_move = |event: &&Event| event.movement.is_some() && matches!(event.action, Action::Other);
        let pays_later = events[at + 1..].iter().find(|event| !is_own_move(event)).is_some_and(is_tap);
        if pays_later || !matches!(events[at].action, Action::Cast { .. }) {
            return at;
        }
        // A tap straight after a card's arrival is that card entering tapped.
        let pays = |at: usize| is_tap(&events[at]) && events[at - 1].object != events[at].object;
        (self.current.events.start + 1..at).rev().take_while(|&at| pays(at)).last().unwrap_or(at)
    }
}

/// The decision that an event is, if it is one.
fn chosen(replay: &Replay, event: &Event) -> Option<(DecisionKind, PlayerId)> {
    let kind = match &event.action {
        Action::PlayLand => DecisionKind::Land,
        Action::Cast { .. } => DecisionKind::Cast,
        Action::Activate { .. } => DecisionKind::Activate,
        Action::Attack(attackers) if !attackers.is_empty() => DecisionKind::Combat,
        Action::Discard => DecisionKind::Discard,
        Action::Other if replay.game.choices.iter().any(|kind| **kind == *event.kind) => DecisionKind::Choice,
        _ => return None,
    };
    Some((kind, event.player.or(event.actor)?))
}

fn needs_empty_stack(event: &Event) -> bool {
    matches!(event.action, Action::PlayLand | Action::Attack(_))
}

fn uses_stack(event: &Event) -> bool {
    use Action::{Activate, Cast, PlayLand, Push, Resolve, Trigger};
    matches!(event.action, PlayLand | Cast { .. } | Activate { .. } | Trigger | Push(_) | Resolve { .. })
}

/// The phase that each event is in.
fn phases(replay: &Replay) -> Vec<Option<PhaseId>> {
    let mut phase = None;
    let of = |event: &Event| {
        let announced = if let Action::Phase { phase, .. } = event.action { phase } else { None };
        phase = event.time.and_then(|time| time.phase).or(announced).or(phase);
        phase
    };
    replay.events.iter().map(of).collect()
}

/// For each event that puts something on the stack, the last event of that thing.
fn stack_reach(replay: &Replay, history: &StackHistory) -> FxHashMap<usize, usize> {
    let mut reach = FxHashMap::default();
    for record in &history.records {
        let end = record.ended.map_or(TO_END_OF_STEP, |(end, _)| end);
        reach.extend(record.decision.into_iter().chain([record.pushed]).map(|at| (at, end)));
    }
    // A spell lasts until its card leaves the stack, in a log with no stack items too.
    let mut casts: FxHashMap<ObjectId, usize> = FxHashMap::default();
    for (at, event) in replay.events.iter().enumerate() {
        let Some(card) = event.object else { continue };
        let from_stack = |from| matches!(from, Origin::Stated(zone) if replay.has_role(Some(zone), Role::Stack));
        let cast = match event.action {
            Action::Cast { .. } => {
                casts.insert(card, at);
                None
            }
            Action::Resolve { .. } => casts.get(&card).copied().filter(|cast| !reach.contains_key(cast)),
            _ if event.movement.is_some_and(|movement| from_stack(movement.from)) => casts.remove(&card),
            _ => None,
        };
        reach.extend(cast.map(|cast| (cast, at)));
    }
    reach
}

/// The last block or combat damage of the combat that starts at `start`.
fn end_of_combat(replay: &Replay, start: usize, is_new_phase: impl Fn(usize) -> bool) -> usize {
    let attacker = replay.events[start].player;
    let attacks_again = |event: &Event| matches!(event.action, Action::Attack(_)) && event.player == attacker;
    let later = replay.events.iter().enumerate().skip(start + 1);
    let within = later.take_while(|&(at, event)| !is_new_phase(at) && !attacks_again(event));
    let fighting = |event: &Event| matches!(event.action, Action::Block(_) | Action::Damage { combat: true, .. });
    within.filter(|(_, event)| fighting(event)).last().map_or(start, |(at, _)| at)
}

/// A stretch with the states at its two ends.
pub struct Framed<'a> {
    pub stretch: &'a Stretch,
    pub before: Rc<State>,
    /// With what a snapshot at its end says.
    pub after: Rc<State>,
}

/// Follows a fold, and hands over each stretch as it ends.
pub struct Framer<'a> {
    coming: std::iter::Peekable<std::slice::Iter<'a, Stretch>>,
    open: Option<Framed<'a>>,
}

impl<'a> Framer<'a> {
    /// The stretches may be only some of the log's.
    pub fn new(stretches: &'a [Stretch]) -> Self {
        Self { coming: stretches.iter().peekable(), open: None }
    }

    pub fn observe(&mut self, moment: Moment, state: &Rc<State>) -> Option<Framed<'a>> {
        let is_over = |open: &Framed| open.stretch.events.end <= state.applied;
        if let Moment::Applied(_) | Moment::UnitEnd(_) | Moment::TurnEnd = moment
            && let Some(open) = self.open.as_mut().filter(|open| is_over(open))
        {
            open.after = state.clone();
        }
        let goes_on = matches!(moment, Moment::Event(_) | Moment::TurnEnd | Moment::End);
        let ended = self.open.take_if(|open| goes_on && is_over(open));
        if let Moment::Event(at) = moment
            && let Some(stretch) = self.coming.next_if(|stretch| stretch.events.start == at)
        {
            self.open = Some(Framed { stretch, before: state.clone(), after: state.clone() });
        }
        ended
    }
}
