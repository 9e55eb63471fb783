//! Evaluates a whole game at the chosen points.

use std::rc::Rc;

use super::decisions::{Decided, decided};
use super::{Evaluation, Evaluator, Model};
use crate::board::{Board, Pile};
use crate::load::{Failure, GameFile};
use crate::pack::PackError;
use crate::replay::{Framer, Moment, PlayerId, Role, State, fold};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum At {
    Turns,
    Decisions,
    End,
}

#[derive(Debug, Clone)]
pub struct Position {
    pub turn: u32,
    /// The number of the last event applied.
    pub event: Option<i64>,
    pub active: Option<PlayerId>,
    pub lateness: f64,
    /// The share of the cards in play and in hand that have facts.
    pub known: f64,
    pub evaluations: Vec<Evaluation>,
    /// The decision that led here. Only its maker is then evaluated.
    pub decided: Option<Box<Decided>>,
}

impl Position {
    pub fn new(evaluator: &Evaluator, model: &Model, board: &Rc<Board>, explains: bool) -> Result<Self, PackError> {
        let (state, piles) = (&board.state, in_play_or_hand(board));
        let count: f64 = piles.iter().map(|pile| pile.count() as f64).sum();
        let known = piles.iter().flat_map(|pile| &pile.pieces).filter(|&&piece| board.is_known(piece)).count();
        Ok(Self {
            turn: state.turn,
            event: state.applied.checked_sub(1).map(|last| board.replay().events[last].number),
            active: state.active,
            lateness: model.layer.lateness(board),
            known: if count > 0.0 { (known as f64 / count).min(1.0) } else { 1.0 },
            evaluations: evaluator.evaluate(model, board, explains)?,
            decided: None,
        })
    }
}

fn in_play_or_hand(board: &Board) -> [Pile; 2] {
    [Role::Field, Role::Hand].map(|role| board.pile(role, None))
}

/// What the results rest on.
#[derive(Debug, Clone, Copy, Default)]
pub struct Coverage {
    /// The different cards that came into play or hand by name, and how many of them have no rules text or types.
    pub named: usize,
    pub without_facts: usize,
    /// How often the file broke its notation or contradicted itself.
    pub faults: usize,
}

/// A game's evaluations, with what is needed to show them.
#[derive(Debug, Clone)]
pub struct GameRows {
    pub file: String,
    pub profile: String,
    /// Each player's id and name.
    pub players: Vec<(String, Option<String>)>,
    /// Each column's name, title and short title.
    pub dimensions: Vec<[String; 3]>,
    pub inputs: Vec<super::Input>,
    pub positions: Vec<Position>,
    pub coverage: Coverage,
}

/// Facts that say nothing against the fold's state.
const HARMLESS: &[&str] = &[
    "unnamed_object",
    "snapshot_card",
    "repeated_move",
    "name_difference",
    "damage_without_life_change",
    "house_schema_error",
];

pub fn evaluate_game(
    evaluator: &Evaluator,
    file: &Rc<GameFile>,
    at: At,
    view: Option<&str>,
    explains: bool,
) -> Result<GameRows, Failure> {
    let (model, replay) = (evaluator.model_for(file)?, &file.replay);
    let view = view.map(|id| file.player(id)).transpose()?;
    let mut positions = Vec::new();
    let mut faults = file.facts.iter().chain(&replay.facts).filter(|fact| !HARMLESS.contains(&fact.kind)).count();
    let mut seen = vec![false; replay.cards.len()];
    let mut evaluate = |state: &Rc<State>| -> Result<Position, Failure> {
        let board = Board::new(file, state, view);
        let pieces = in_play_or_hand(&board).into_iter().flat_map(|pile| pile.pieces);
        pieces.filter_map(|piece| piece.card).for_each(|card| seen[card.index()] = true);
        Ok(Position::new(evaluator, &model, &board, explains)?)
    };
    let decisions = if at == At::Decisions { file.decisions() } else { Vec::new() };
    let mut framer = Framer::new(&decisions);
    fold(replay, |moment, state| {
        if let Some(framed) = framer.observe(moment, state) {
            let ends = [evaluate(&framed.before)?, evaluate(&framed.after)?];
            positions.extend(decided(file, &framed, view, positions.len(), ends));
        }
        match moment {
            Moment::TurnEnd if at == At::Turns => positions.push(evaluate(state)?),
            Moment::End if at == At::End => positions.push(evaluate(state)?),
            Moment::Fact(fact, _) => faults += usize::from(!HARMLESS.contains(&fact.kind)),
            Moment::Event(at) => faults += usize::from(replay.events[at].contradicts_life(state)),
            _ => {}
        }
        Ok::<_, Failure>(())
    })?;
    let named = || replay.card_ids().filter(|card| seen[card.index()]);
    Ok(GameRows {
        file: file.name.clone(),
        profile: model.profile.name.clone(),
        players: replay.players.iter().map(|player| (player.id.to_string(), player.name.clone())).collect(),
        dimensions: model
            .dimensions()
            .map(|formula| [formula.name.clone(), formula.title.clone(), formula.short.clone()])
            .collect(),
        inputs: model.layer.inputs.clone(),
        positions,
        coverage: Coverage {
            named: named().count(),
            without_facts: named().filter(|&card| file.card(card).lacks_facts()).count(),
            faults,
        },
    })
}
