//! Splits a log into decisions, each from one stable state to the next, and the stretches between them.
//!
//! A state is *stable* when nothing waits on the stack and no combat is under way. A choice made in a stable state
//! opens a decision. All that is chosen before the next stable state (responses, blocks) belongs to it. Logs do not
//! mark stable states, so for each item and each combat the splitter first looks ahead to the event that ends it.

use std::ops::Range;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::{Event, Moment, Movement, Origin, Replay, StackHistory, State, Statement};
use crate::table::{ObjectId, PhaseId, PlayerId, Role};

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

/// The end of a stack item whose end the log does not show.
const TO_END_OF_STEP: usize = usize::MAX;

pub fn stretches(replay: &Replay, history: &StackHistory) -> Vec<Stretch> {
    let stack_ends = stack_ends(replay, history);
    let mut splitter = Splitter {
        replay,
        phases: phases(replay),
        done: Vec::new(),
        current: Stretch { events: 0..0, decision: None },
        active: replay.initial.active.map(|active| active.value),
        stack_until: None,
        combat_until: None,
        busy_since: None,
    };
    for (at, event) in replay.events.iter().enumerate() {
        splitter.follow_clock(at, event);
        splitter.follow_choice(at, event);
        if uses_stack(event) {
            splitter.busy_since.get_or_insert(at);
        }
        splitter.stack_until = splitter.stack_until.max(stack_ends.get(&at).copied());
    }
    splitter.cut(replay.events.len());
    splitter.done
}

struct Splitter<'a> {
    replay: &'a Replay,
    /// By event.
    phases: Vec<Option<PhaseId>>,
    done: Vec<Stretch>,
    current: Stretch,
    active: Option<PlayerId>,
    /// The last event that the stack still waits for.
    stack_until: Option<usize>,
    /// The last event of the combat that is under way.
    combat_until: Option<usize>,
    /// The first use of the stack since the last decision or step began.
    busy_since: Option<usize>,
}

impl Splitter<'_> {
    fn is_new_phase(&self, at: usize) -> bool {
        at == 0 || self.replay.events[at].opens.is_some() || self.phases[at] != self.phases[at - 1]
    }

    fn is_in_combat(&self, at: usize) -> bool {
        self.combat_until >= Some(at)
    }

    fn is_stable(&self, at: usize) -> bool {
        !self.is_in_combat(at) && self.stack_until < Some(at)
    }

    /// A new step ends the decision before it, unless a combat goes on.
    fn follow_clock(&mut self, at: usize, event: &Event) {
        if let Some(active) = event.opens.and_then(|turn| turn.active) {
            self.active = Some(active);
        } else if event.statement.opens_step() && event.player.is_some() {
            self.active = event.player;
        }
        if self.is_new_phase(at) {
            self.combat_until = None;
        }
        let is_new_step = self.is_new_phase(at) || event.statement.opens_step();
        if is_new_step || needs_empty_stack(event) {
            self.stack_until = None;
        }
        // A concession is nothing that the last play did.
        if matches!(event.statement, Statement::Loss) && self.replay.info.conceded {
            self.cut(at);
        }
        if is_new_step && self.is_stable(at) {
            self.busy_since = None;
            if event.opens.is_some() || self.current.decision.is_some() {
                self.cut(at);
            }
        }
    }

    fn follow_choice(&mut self, at: usize, event: &Event) {
        let choice = self.choice(event);
        if let Some((kind, player)) = choice {
            if self.opens_decision(at, kind) {
                // A response to a trigger starts from the stable state before that trigger.
                let start = if self.is_stable(at) { self.payment_start(at) } else { self.busy_since.unwrap_or(at) };
                self.cut(start);
                self.current.decision = Some(Decision { kind, player, event: at, choices: Vec::new() });
                self.busy_since = None;
            }
            if kind == DecisionKind::Combat && !self.is_in_combat(at) {
                self.combat_until = Some(self.end_of_combat(at));
            }
        }
        if (choice.is_some() || matches!(event.statement, Statement::Block(_)))
            && event.actor.is_some()
            && let Some(decision) = &mut self.current.decision
        {
            decision.choices.push(at);
        }
    }

    fn choice(&self, event: &Event) -> Option<(DecisionKind, PlayerId)> {
        // Some logs declare no attackers, and show a combat only by its damage.
        if matches!(event.statement, Statement::Damage { combat: true, .. })
            && self.kind() != Some(DecisionKind::Combat)
        {
            return Some((DecisionKind::Combat, self.active?));
        }
        chosen(self.replay, event)
    }

    fn opens_decision(&self, at: usize, kind: DecisionKind) -> bool {
        let is_asked_by_effect =
            matches!(kind, DecisionKind::Discard | DecisionKind::Choice) && self.busy_since.is_some();
        if is_asked_by_effect {
            return false;
        }
        if !self.is_stable(at) {
            return self.kind().is_none();
        }
        let is_further_discard = kind == DecisionKind::Discard && self.kind() == Some(kind);
        !is_further_discard
    }

    /// The last block or combat damage of the combat that starts at `start`.
    fn end_of_combat(&self, start: usize) -> usize {
        let attacker = self.replay.events[start].player;
        let mut end = start;
        for (at, event) in self.replay.events.iter().enumerate().skip(start + 1) {
            match event.statement {
                _ if self.is_new_phase(at) => break,
                Statement::Attack(_) if event.player == attacker => break,
                Statement::Block(_) | Statement::Damage { combat: true, .. } => end = at,
                _ => {}
            }
        }
        end
    }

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
        let is_tap = |event: &Event| matches!(event.statement, Statement::Tap { tapped: true });
        let is_own_move = |event: &&Event| event.movement.is_some() && matches!(event.statement, Statement::Other);
        let pays_later = events[at + 1..].iter().find(|event| !is_own_move(event)).is_some_and(is_tap);
        if pays_later || !matches!(events[at].statement, Statement::Cast { .. }) {
            return at;
        }
        let mut start = at;
        while start > self.current.events.start + 1 {
            let tap = &events[start - 1];
            // A tap straight after a card's arrival is that card entering tapped.
            if !is_tap(tap) || events[start - 2].object == tap.object {
                break;
            }
            start -= 1;
        }
        start
    }
}

/// The decision that an event is, if it is one.
fn chosen(replay: &Replay, event: &Event) -> Option<(DecisionKind, PlayerId)> {
    let kind = match &event.statement {
        Statement::PlayLand => DecisionKind::Land,
        Statement::Cast { .. } => DecisionKind::Cast,
        Statement::Activate { .. } => DecisionKind::Activate,
        Statement::Attack(attackers) if !attackers.is_empty() => DecisionKind::Combat,
        Statement::Discard => DecisionKind::Discard,
        Statement::Other if replay.definition().choices.iter().any(|kind| **kind == *event.kind) => {
            DecisionKind::Choice
        }
        _ => return None,
    };
    Some((kind, event.player.or(event.actor)?))
}

fn needs_empty_stack(event: &Event) -> bool {
    matches!(event.statement, Statement::PlayLand | Statement::Attack(_))
}

fn uses_stack(event: &Event) -> bool {
    use Statement::{Activate, Cast, PlayLand, Push, Resolve, Trigger};
    matches!(event.statement, PlayLand | Cast { .. } | Activate { .. } | Trigger | Push(_) | Resolve { .. })
}

/// The phase that each event is in.
fn phases(replay: &Replay) -> Vec<Option<PhaseId>> {
    let mut phases = Vec::with_capacity(replay.events.len());
    let mut phase = None;
    for event in &replay.events {
        let marked = event.time.and_then(|time| time.phase);
        phase = marked.or(event.announced_phase()).or(phase);
        phases.push(phase);
    }
    phases
}

/// For each event that puts something on the stack, the last event of that thing.
fn stack_ends(replay: &Replay, history: &StackHistory) -> FxHashMap<usize, usize> {
    let mut ends = FxHashMap::default();
    for record in &history.records {
        let end = record.ended.map_or(TO_END_OF_STEP, |(end, _)| end);
        if let Some(decision) = record.decision {
            ends.insert(decision, end);
        }
        ends.insert(record.pushed, end);
    }
    // A spell lasts until its card leaves the stack, in a log with no stack items too.
    let mut casts: FxHashMap<ObjectId, usize> = FxHashMap::default();
    for (at, event) in replay.events.iter().enumerate() {
        let Some(card) = event.object else { continue };
        if matches!(event.statement, Statement::Cast { .. }) {
            casts.insert(card, at);
        } else if matches!(event.statement, Statement::Resolve { .. }) {
            if let Some(&cast) = casts.get(&card) {
                ends.entry(cast).or_insert(at);
            }
        } else if let Some(Movement { from: Origin::Stated(from), .. }) = event.movement
            && replay.has_role(Some(from), Role::Stack)
            && let Some(cast) = casts.remove(&card)
        {
            ends.insert(cast, at);
        }
    }
    ends
}

/// A stretch with the states at its two ends.
pub struct StretchStates<'a> {
    pub stretch: &'a Stretch,
    pub before: Rc<State>,
    /// With what a snapshot at its end says.
    pub after: Rc<State>,
}

/// Follows a fold, and hands over each stretch as it ends.
pub struct StretchTracker<'a> {
    coming: std::iter::Peekable<std::slice::Iter<'a, Stretch>>,
    open: Option<StretchStates<'a>>,
}

impl<'a> StretchTracker<'a> {
    /// The stretches may be only some of the log's.
    pub fn new(stretches: &'a [Stretch]) -> Self {
        Self { coming: stretches.iter().peekable(), open: None }
    }

    pub fn observe(&mut self, moment: Moment, state: &Rc<State>) -> Option<StretchStates<'a>> {
        let mut ended = None;
        if let Some(open) = &mut self.open
            && open.stretch.events.end <= state.applied
        {
            if matches!(moment, Moment::Applied(_) | Moment::UnitEnd(_) | Moment::TurnEnd) {
                open.after = state.clone();
            }
            if matches!(moment, Moment::Event(_) | Moment::TurnEnd | Moment::End) {
                ended = self.open.take();
            }
        }
        if let Moment::Event(at) = moment
            && let Some(stretch) = self.coming.next_if(|stretch| stretch.events.start == at)
        {
            self.open = Some(StretchStates { stretch, before: state.clone(), after: state.clone() });
        }
        ended
    }
}
