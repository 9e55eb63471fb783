//! Turns the stretches of a game into the steps of its story.

use std::rc::Rc;

use super::settings::{ReviewSettings, Standing};
use super::{Point, Step, StepKind, luck};
use crate::board::Board;
use crate::eval::{Evaluator, Model, Position};
use crate::load::{Failure, GameFile};
use crate::narrate::{Account, Narrator, UNKNOWN, listed};
use crate::pack::PackError;
use crate::replay::{Decision, Event, Replay, State, Statement, StretchStates};
use crate::table::PlayerId;

/// What the steps of one game are made with.
pub(super) struct StepMaker<'a> {
    evaluator: &'a Evaluator,
    pub model: Rc<Model>,
    pub settings: ReviewSettings,
    pub file: &'a Rc<GameFile>,
    pub view: Option<PlayerId>,
    pub names: Vec<String>,
}

impl<'a> StepMaker<'a> {
    pub fn new(evaluator: &'a Evaluator, file: &'a Rc<GameFile>, view: Option<&str>) -> Result<Self, Failure> {
        let model = evaluator.model_for(file)?;
        let settings = ReviewSettings::load(&file.library.setup.pack, &model)?;
        Ok(Self { evaluator, model, settings, file, view: file.viewer(view)?, names: player_names(&file.replay) })
    }

    pub fn board(&self, state: &Rc<State>) -> Rc<Board> {
        Board::new(self.file, state, self.view)
    }

    pub fn evaluate(&self, state: &Rc<State>, explains: bool) -> Result<Position, PackError> {
        Position::looking_ahead(self.evaluator, &self.model, &self.board(state), explains)
    }

    /// Each player's win probability, with nothing else.
    pub fn chances(&self, state: &Rc<State>) -> Result<Vec<f64>, PackError> {
        let board = self.board(state);
        if let Some(chances) = self.evaluator.chances_ahead(&self.model, &board)? {
            return Ok(chances);
        }
        Ok(self.evaluator.evaluate(&self.model, &board, false)?.iter().map(|it| it.win_probability).collect())
    }

    pub fn point(&self, state: &Rc<State>) -> Result<Rc<Point>, PackError> {
        Ok(Rc::new(Point { state: state.clone(), position: self.evaluate(state, true)? }))
    }

    /// The turn has changed, but nothing has untapped yet. So the chances are still those of the moment before.
    fn point_of_new_turn(&self, state: &Rc<State>, last: Option<&Position>) -> Result<Rc<Point>, PackError> {
        let mut position = Position::new(self.evaluator, &self.model, &self.board(state), true)?;
        for (evaluation, earlier) in position.evaluations.iter_mut().zip(last.iter().flat_map(|last| &last.evaluations))
        {
            evaluation.win_probability = earlier.win_probability;
        }
        Ok(Rc::new(Point { state: state.clone(), position }))
    }

    /// A stretch with nothing to tell adds no step.
    /// `turn_end` is the position at the end of the last turn, or at the start of the game.
    pub fn add_step(
        &self,
        steps: &mut Vec<Step>,
        states: &StretchStates,
        turn_end: Option<&Position>,
    ) -> Result<(), PackError> {
        let stretch = states.stretch;
        let narrator =
            Narrator { before: &self.board(&states.before), after: &self.board(&states.after), names: &self.names };
        let account = narrator.account(stretch);
        let kind = match &stretch.decision {
            Some(decision) => StepKind::Decision(decision.kind),
            None if self.file.replay.events[stretch.events.start].opens.is_some() => StepKind::TurnStart,
            None if account.responses.is_empty() && account.results.is_empty() && account.draws.is_empty() => {
                return Ok(());
            }
            None => StepKind::Automatic,
        };
        let before = match steps.last() {
            Some(previous) if Rc::ptr_eq(&previous.after.state, &states.before) => previous.after.clone(),
            previous if kind == StepKind::TurnStart && self.model.looks_ahead() => {
                let turn_end = turn_end.filter(|_| previous.is_none_or(|step| step.turn > 0));
                self.point_of_new_turn(&states.before, turn_end.or(previous.map(|step| &step.after.position)))?
            }
            _ => self.point(&states.before)?,
        };
        let after = self.point(&states.after)?;
        let player = stretch.decision.as_ref().map(|decision| decision.player);
        let trade = match player {
            Some(player) => self.settings.trade(player, self.standing(&before), self.standing(&after)),
            None => Vec::new(),
        };
        steps.push(Step {
            kind,
            turn: states.before.table.turn(),
            events: stretch.events.clone(),
            player,
            text: self.sentence(kind, player.or(states.before.table.active()), &account),
            luck: luck::of(self, &account.draws, &before, &after)?,
            trade,
            answered_by: stretch.decision.as_ref().and_then(|decision| self.answerer(decision)),
            answer: Vec::new(),
            account,
            before,
            after,
        });
        Ok(())
    }

    fn answerer(&self, decision: &Decision) -> Option<PlayerId> {
        let replay = &self.file.replay;
        let is_answer = |event: &&Event| match &event.statement {
            Statement::Block(blocks) => !blocks.is_empty(),
            statement => matches!(statement, Statement::Cast { .. } | Statement::Activate { .. }),
        };
        let mut actors =
            decision.choices.iter().map(|&at| &replay.events[at]).filter(is_answer).filter_map(|event| event.actor);
        actors.find(|&actor| !replay.same_side(actor, decision.player))
    }

    pub fn standing<'p>(&self, point: &'p Point) -> Standing<'p> {
        Standing { board: self.board(&point.state), position: &point.position }
    }

    fn sentence(&self, kind: StepKind, subject: Option<PlayerId>, account: &Account) -> String {
        let name = subject.map_or("", |player| &self.names[player.index()]);
        let own_draws = account.draws.iter().filter(|drawn| Some(drawn.player) == subject);
        let drawn = listed(own_draws.map(|drawn| drawn.name.clone().unwrap_or_else(|| UNKNOWN.to_owned())));
        match kind {
            StepKind::Decision(_) => format!("{name} {}", account.action),
            StepKind::TurnStart if !drawn.is_empty() => format!("{name} draws {drawn}"),
            StepKind::TurnStart => "The turn begins".to_owned(),
            StepKind::Automatic => {
                let first = account.responses.first().or(account.results.first());
                first.cloned().unwrap_or_else(|| account.drawing(&self.names, None).join("; "))
            }
        }
    }
}

impl Step {
    /// All that [`text`](Self::text) leaves out, in order: responses, results, draws.
    pub fn details(&self, names: &[String]) -> Vec<String> {
        let told = self.before.state.table.active().filter(|_| self.kind == StepKind::TurnStart);
        let all = self.account.responses.iter().chain(&self.account.results).cloned();
        all.chain(self.account.drawing(names, told)).filter(|detail| !self.text.contains(detail)).collect()
    }
}

/// Players go by their names where those are short and tell them apart.
pub fn player_names(replay: &Replay) -> Vec<String> {
    const LONGEST: usize = 20;
    let mut names = Vec::new();
    for player in &replay.players {
        let name = player.name.as_deref().unwrap_or_default();
        let is_short = (1..=LONGEST).contains(&name.trim().chars().count());
        let is_unique = replay.players.iter().filter(|other| other.name == player.name).count() == 1;
        names.push(if is_short && is_unique { name.to_owned() } else { player.id.to_string() });
    }
    names
}
