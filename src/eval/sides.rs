//! Runs the formulas once for each player against each opponent.

use std::rc::Rc;

use super::Model;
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
    let mut sides: Vec<Side> = Vec::new();
    for you in board.replay().player_ids() {
        for opponent in rivals(board, you) {
            if !sides.iter().any(|side| (side.you, side.opponent) == (you, opponent)) {
                let tables = [Table::default(), Table::default()];
                sides.push(Side::new(model, board, [you, opponent], [&tables[0], &tables[1]]));
                sides.push(Side::new(model, board, [opponent, you], [&tables[1], &tables[0]]));
            }
        }
    }
    if model.steps.iter().any(|step| model.formulas.all[step.formula].reads_formations) {
        for player in board.replay().player_ids() {
            let found = detector.for_scripts(board, player)?;
            sides.iter().filter(|side| side.you == player).for_each(|side| side.values.set(SCRIPT_NAME, found.clone()));
        }
    }
    // In a duel no side could use a shared value, so none is copied.
    let has_many_rivals = sides.len() > 2;
    for step in &model.steps {
        let formula = &model.formulas.all[step.formula];
        let mut shared: Vec<(usize, Value)> = Vec::new();
        for at in 0..sides.len() {
            if let Some((first, value)) = shared.iter().find(|(first, _)| sides[*first].you == sides[at].you) {
                sides[at].terms[step.formula] = sides[*first].terms[step.formula].clone();
                sides[at].values.set(&formula.name, value.clone());
                continue;
            }
            let side = &mut sides[at];
            let (mut value, mut terms) = model.run(step, sandbox, &mut side.frame, explains)?;
            if formula.is_dimension {
                if formula.terms.is_empty() && terms.is_empty() {
                    let number = value.as_number().filter(|number| !number.is_nan());
                    terms
                        .push(Term::whole(number.ok_or_else(|| {
                            sandbox.wrong_result(&formula.script, "a number, or call `term`", &value)
                        })?));
                }
                terms.iter_mut().for_each(|term| term.value = term.value.clamp(-LARGEST_TERM, LARGEST_TERM));
                value = Value::number(terms.iter().map(|term| term.value).sum());
                side.terms[step.formula] = terms;
            }
            if has_many_rivals && !formula.depends_on_opponent {
                shared.push((at, value.clone()));
            }
            side.values.set(&formula.name, value);
        }
    }
    Ok(sides)
}

impl Side {
    fn new(model: &Model, board: &Rc<Board>, [you, opponent]: [PlayerId; 2], [mine, theirs]: [&Table; 2]) -> Self {
        let mut frame = Frame::default();
        frame.push("state", Value::state(board));
        frame.push("weights", model.table.value());
        frame.push("theirs", theirs.value());
        frame.push("mine", mine.value());
        frame.push("opp", Value::player(board, opponent));
        frame.push("you", Value::player(board, you));
        Self { you, opponent, terms: vec![Vec::new(); model.formulas.all.len()], values: mine.clone(), frame }
    }
}
