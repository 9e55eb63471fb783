//! The fold of a game, with what its cards do.

use std::convert::Infallible;
use std::rc::Rc;

use super::Game;
use crate::play::Follower;
use crate::referee::Referee;
use crate::replay::{Moment, State, fold};

impl Game {
    /// Shows each moment to `observe`. Only an observer's error ends it early.
    pub fn fold<E>(&self, observe: impl FnMut(Moment, &Rc<State>) -> Result<(), E>) -> Result<Rc<State>, E> {
        self.fold_with(false, observe)
    }

    /// With a referee, the facts that it notes come as moments too, each just before the moment that it is about.
    pub fn fold_with<E>(
        &self,
        has_referee: bool,
        mut observe: impl FnMut(Moment, &Rc<State>) -> Result<(), E>,
    ) -> Result<Rc<State>, E> {
        let mut follower = Follower::new(&self.replay, self, self.has_effects());
        let mut referee = (has_referee && self.has_effects()).then(|| Referee::new(&self.replay, self));
        fold(&self.replay, |moment, state| {
            let prediction = follower.observe(moment, state);
            if let Some(referee) = &mut referee {
                let event = match moment {
                    Moment::Event(at) | Moment::Applied(at) => Some(at),
                    _ => None,
                };
                for fact in referee.observe(moment, state, prediction) {
                    observe(Moment::Fact(&fact, event), state)?;
                }
            }
            observe(moment, state)
        })
    }

    /// The state after the last event.
    pub fn last_state(&self) -> Rc<State> {
        let Ok(state) = self.fold(|_, _| Ok::<_, Infallible>(()));
        state
    }
}
