//! Rules with a `player`, which judge that player's play on what they could see.

use std::rc::Rc;

use super::{Run, Stop, Subject};
use crate::board::Board;
use crate::lint::Severity;
use crate::pack::PackError;
use crate::replay::{Replay, State, Statement};
use crate::script::{Template, Value};
use crate::table::PlayerId;

const CONFIDENCES: [&str; 3] = ["high", "medium", "low"];

/// The turn so far.
#[derive(Default)]
pub(super) struct History {
    /// Each land, spell, activation, attack, block and discard, with the state before it.
    plays: Vec<(usize, Rc<State>)>,
    /// The state as each phase first began.
    phases: Vec<Rc<State>>,
}

impl History {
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
            self.plays.push((at, state.clone()));
        }
    }

    fn value(&self, now: &Board) -> Value {
        let board = |state| now.at(state);
        let plays = self.plays.iter().filter(|(at, _)| *at < now.state.applied);
        let phases = now.replay().definition().phases.iter().enumerate().map(|(index, phase)| {
            let begun = self.phases.iter().find(|state| state.table.phase().is_some_and(|own| own.index() == index));
            (phase.id.as_str(), begun.map_or_else(Value::unknown, |state| Value::state(&board(state))))
        });
        Value::map([
            ("plays", Value::list(plays.map(|(at, state)| Value::event(&board(state), *at)))),
            ("phases", Value::map(phases)),
        ])
    }
}

impl Run<'_> {
    /// Tries a rule as it is, or once through the eyes of each player that its `player` gives.
    pub(super) fn try_for_players(
        &mut self,
        rule: usize,
        severity: Severity,
        subject: Subject,
        state: &Rc<State>,
    ) -> Result<(), Stop> {
        let sandbox = &self.linter.sandbox;
        let Some(script) = &self.linter.test(rule)?.player else {
            return self.try_rule(rule, severity, subject, state);
        };
        let given = sandbox.run_if_known(script, &mut self.frame)?;
        let listed = || given.clone().into_items()?.iter().map(Value::as_player).collect::<Option<Vec<PlayerId>>>();
        let players = given.as_player().map(|player| vec![player]).or_else(listed);
        let mark = self.frame.mark();
        for player in players.ok_or_else(|| sandbox.wrong_result(script, "a player, or a list of players", &given))? {
            let (board, earlier) = (Board::new(self.file, state, Some(player)), self.findings.len());
            self.frame.push("turn", self.history.as_ref().map_or_else(Value::unknown, |history| history.value(&board)));
            self.frame.push("state", Value::state(&board));
            self.frame.push("event", subject.event.map_or_else(Value::unknown, |at| Value::event(&board, at)));
            self.frame.push("you", Value::player(&board, player));
            self.try_rule(rule, severity, subject, state)?;
            self.findings[earlier..].iter_mut().for_each(|finding| finding.player = Some(player));
            self.frame.rewind(mark);
        }
        Ok(())
    }

    pub(super) fn confidence(&mut self, rule: usize, template: Option<&Template>) -> Result<Option<String>, PackError> {
        match template.map(|template| self.linter.sandbox.fill(template, &mut self.frame)).transpose()? {
            Some(word) if !CONFIDENCES.contains(&word.as_str()) => {
                let error = PackError::unknown("confidence", &word, CONFIDENCES);
                Err(error.at_value(&self.linter.rules.rules[rule].file, "/confidence"))
            }
            word => Ok(word),
        }
    }
}
