//! Finds the moment of a game from which advice is wanted.

use std::convert::Infallible;
use std::rc::Rc;

use crate::load::{Failure, Game};
use crate::play::Stage;
use crate::replay::{Moment, State, Statement};

#[derive(Debug, Clone, Copy)]
pub enum Point {
    /// As its first main phase begins.
    Turn(u32),
    /// Just before the event with this number.
    Event(i64),
    End,
}

impl Point {
    pub fn state_in(self, game: &Game) -> Result<Rc<State>, Failure> {
        let events = &game.replay.events;
        let mut found: Option<Rc<State>> = None;
        let Ok(last) = game.fold(|moment, state| {
            let is_due = match (self, moment) {
                (Self::Event(number), Moment::Event(at)) => events[at].number == number,
                (Self::Turn(turn), Moment::Event(at)) if state.table.turn() == turn => {
                    let is_own_choice = events[at].statement.is_decision() && events[at].player == state.table.active();
                    let has_phases = state.table.phase().is_some();
                    is_own_choice || (has_phases && Stage::of(&state.table) >= Stage::FirstMain)
                }
                (Self::Turn(turn), Moment::TurnEnd) => state.table.turn() == turn,
                _ => false,
            };
            if is_due && found.is_none() {
                found = Some(state.clone());
            }
            Ok::<_, Infallible>(())
        });
        match (self, found) {
            (Self::End, _) => Ok(last),
            (_, Some(state)) => Ok(state),
            (Self::Turn(turn), None) => {
                Err(Failure::Unusable(format!("it has no turn {turn}; its last is {}", last.table.turn())))
            }
            (Self::Event(number), None) => Err(Failure::Unusable(format!("it has no event {number}"))),
        }
    }
}

/// Whether an attack has been declared, and neither its blocks nor its damage.
pub fn awaits_blocks(game: &Game, state: &State) -> bool {
    for event in game.replay.events[..state.applied].iter().rev() {
        match &event.statement {
            Statement::Attack(attackers) => return !attackers.is_empty(),
            Statement::Block(_) | Statement::Damage { combat: true, .. } => return false,
            _ if event.opens.is_some() => return false,
            _ => {}
        }
    }
    false
}
