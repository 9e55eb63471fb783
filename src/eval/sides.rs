//! Runs the formulas once for each player against each opponent.

use std::rc::Rc;

use super::model::{BoundFormula, Model};
use crate::board::Board;
use crate::formation::{Detector, SCRIPT_NAME};
use crate::pack::PackError;
use crate::script::{Frame, Sandbox, Table, Term, Value};
use crate::table::PlayerId;

/// Larger terms are cut to this, so that sums and differences stay finite.
const LARGEST_TERM: f64 = 1e100;

/// One player's half of a comparison.
pub(super) struct Side {
    pub you: PlayerId,
    pub opponent: PlayerId,
    /// For each formula, the terms that it declared.
    pub terms: Vec<Vec<Term>>,
    values: Table,
    frame: Frame,
}

/// The living players of other sides. Once there are none, those who lost, so that the last position has a value.
pub(super) fn rivals(board: &Board, player: PlayerId) -> Vec<PlayerId> {
    let living: Vec<_> = board.opponents(player).collect();
    let replay = board.replay();
    if living.is_empty() {
        replay.player_ids().filter(|&other| !replay.same_side(player, other)).collect()
    } else {
        living
    }
}

/// Both halves of each pair of rivals, one after the other.
pub(super) fn run(
    sandbox: &Sandbox,
    detector: &Detector,
    model: &Model,
    board: &Rc<Board>,
    explains: bool,
) -> Result<Vec<Side>, PackError> {
    let mut sides = pair_up(model, board);
    if model.schedule.iter().any(|bound| model.formulas.all[bound.formula].reads_formations) {
        for player in board.replay().player_ids() {
            let found = detector.for_scripts(board, player)?;
            for side in sides.iter().filter(|side| side.you == player) {
                side.values.set(SCRIPT_NAME, found.clone());
            }
        }
    }
    // In a duel no side could use a shared value, so none is copied.
    let has_many_rivals = sides.len() > 2;
    for bound in &model.schedule {
        let formula = &model.formulas.all[bound.formula];
        // For each player so far, their first side and its value, if it holds against all their rivals.
        let mut shared: Vec<(usize, Value)> = Vec::new();
        for at in 0..sides.len() {
            if let Some((first, value)) = shared.iter().find(|(first, _)| sides[*first].you == sides[at].you) {
                sides[at].terms[bound.formula] = sides[*first].terms[bound.formula].clone();
                sides[at].values.set(&formula.name, value.clone());
                continue;
            }
            let value = sides[at].run(sandbox, model, bound, explains)?;
            if has_many_rivals && !formula.depends_on_opponent {
                shared.push((at, value.clone()));
            }
            sides[at].values.set(&formula.name, value);
        }
    }
    Ok(sides)
}

fn pair_up(model: &Model, board: &Rc<Board>) -> Vec<Side> {
    let mut sides: Vec<Side> = Vec::new();
    for you in board.replay().player_ids() {
        for opponent in rivals(board, you) {
            if sides.iter().any(|side| side.you == you && side.opponent == opponent) {
                continue;
            }
            let yours = Table::default();
            let theirs = Table::default();
            sides.push(Side::new(model, board, you, opponent, &yours, &theirs));
            sides.push(Side::new(model, board, opponent, you, &theirs, &yours));
        }
    }
    sides
}

impl Side {
    fn new(model: &Model, board: &Rc<Board>, you: PlayerId, opponent: PlayerId, mine: &Table, theirs: &Table) -> Self {
        let mut frame = Frame::default();
        frame.push("state", Value::state(board));
        frame.push("weights", model.table.value());
        frame.push("theirs", theirs.value());
        frame.push("mine", mine.value());
        frame.push("opp", Value::player(board, opponent));
        frame.push("you", Value::player(board, you));
        Self { you, opponent, terms: vec![Vec::new(); model.formulas.all.len()], values: mine.clone(), frame }
    }

    /// A dimension's value is the sum of its terms, which are kept.
    fn run(
        &mut self,
        sandbox: &Sandbox,
        model: &Model,
        bound: &BoundFormula,
        explains: bool,
    ) -> Result<Value, PackError> {
        let formula = &model.formulas.all[bound.formula];
        let (value, mut terms) = model.run(bound, sandbox, &mut self.frame, explains)?;
        if !formula.is_dimension {
            return Ok(value);
        }
        if formula.terms.is_empty() && terms.is_empty() {
            match value.as_number() {
                Some(number) if !number.is_nan() => terms.push(Term::whole(number)),
                _ => return Err(sandbox.wrong_result(&formula.script, "a number, or call `term`", &value)),
            }
        }
        for term in &mut terms {
            term.value = term.value.clamp(-LARGEST_TERM, LARGEST_TERM);
        }
        let sum = terms.iter().map(|term| term.value).sum();
        self.terms[bound.formula] = terms;
        Ok(Value::number(sum))
    }
}
