//! The turn so far, which a rule with a `player` sees as `turn`.

use std::rc::Rc;

use crate::board::Board;
use crate::replay::{Replay, State, Statement};
use crate::script::Value;

#[derive(Default)]
pub(super) struct TurnHistory {
    /// Each land, spell, activation, attack, block and discard.
    plays: Vec<Play>,
    /// The state as each phase first began.
    phases: Vec<Rc<State>>,
}

struct Play {
    event: usize,
    before: Rc<State>,
}

impl TurnHistory {
    pub fn note(&mut self, replay: &Replay, at: usize, state: &Rc<State>) {
        use Statement::{Activate, Attack, Block, Cast, Discard, PlayLand};
        let event = &replay.events[at];
        if event.opens.is_some() {
            *self = Self::default();
        }
        if self.phases.iter().all(|earlier| earlier.table.phase() != state.table.phase()) {
            self.phases.push(state.clone());
        }
        if matches!(event.statement, PlayLand | Cast { .. } | Activate { .. } | Attack(_) | Block(_) | Discard) {
            self.plays.push(Play { event: at, before: state.clone() });
        }
    }

    /// As the viewer of `now` saw it.
    pub fn value(&self, now: &Board) -> Value {
        let plays = self.plays.iter().filter(|play| play.event < now.state.applied);
        let plays = plays.map(|play| Value::event(&now.at(&play.before), play.event));
        let phases = now.replay().definition().phases.iter().enumerate();
        let phases = phases.map(|(index, phase)| (phase.id.as_str(), self.start_of_phase(index, now)));
        Value::map([("plays", Value::list(plays)), ("phases", Value::map(phases))])
    }

    fn start_of_phase(&self, index: usize, now: &Board) -> Value {
        for state in &self.phases {
            if state.table.phase().is_some_and(|phase| phase.index() == index) {
                return Value::state(&now.at(state));
            }
        }
        Value::unknown()
    }
}
