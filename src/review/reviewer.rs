//! Puts a review together.

use std::rc::Rc;
use std::sync::Arc;

use super::taste::Taste;
use super::{Cause, Mistake, Point, Review, Step, StepKind, Swing, luck, notes};
use crate::board::Board;
use crate::eval::{At, Evaluator, Model, Position, evaluate_game};
use crate::lint::{Finding, Linter, Request, RuleSet, Selection};
use crate::load::{CardLibrary, Failure, GameFile};
use crate::narrate::{Account, Narrator, UNKNOWN, listed};
use crate::pack::{PackError, Profiles};
use crate::replay::{Replay, State, Stretch, StretchStates, StretchTracker, fold, initial_state};
use crate::stats::{self, Calculator, Catalog};
use crate::table::PlayerId;

/// The statistic that names the critical turn.
pub const CRITICAL_TURN: &str = "critical_turn";

#[derive(Clone, Copy)]
pub struct Options<'a> {
    /// A player's id or name.
    pub view: Option<&'a str>,
    /// How the config grades the coach rules, and the file's path as the config sees it.
    pub selection: &'a Selection,
    pub path: &'a str,
    /// Leaves out the steps, and so the swings and notes: enough for a list of games.
    pub brief: bool,
}

impl Options<'_> {
    pub(super) fn findings(&self, linter: &Linter, file: &Rc<GameFile>) -> Result<Vec<Finding>, Failure> {
        let request = Request { grades: &self.selection.grades(self.path), require_version: None, with_edits: false };
        let mut findings = linter.lint(file, &request)?.findings;
        findings.retain(|finding| !self.selection.suppresses(self.path, finding));
        findings.sort_by_key(|finding| finding.event);
        Ok(findings)
    }
}

/// One worker's formulas, statistics and coach rules.
pub struct Reviewer {
    pub evaluator: Evaluator,
    calculator: Calculator,
    coach: Linter,
}

/// What the steps of one game are made with.
pub(super) struct Lens<'a> {
    evaluator: &'a Evaluator,
    model: Rc<Model>,
    pub taste: Taste,
    pub file: &'a Rc<GameFile>,
    pub view: Option<PlayerId>,
    pub names: Vec<String>,
}

impl Reviewer {
    pub fn new(
        library: &Rc<CardLibrary>,
        profiles: Arc<Profiles>,
        coach: Arc<RuleSet>,
        statistics: Arc<Catalog>,
    ) -> Result<Self, PackError> {
        Ok(Self {
            evaluator: Evaluator::new(library, profiles.clone(), false)?,
            calculator: Calculator::new(library, statistics, profiles, false)?,
            coach: Linter::new(coach, library, false)?,
        })
    }

    pub fn review(&self, file: &Rc<GameFile>, options: Options) -> Result<Review, Failure> {
        let lens = Lens::new(&self.evaluator, file, options.view)?;
        let steps = if options.brief { Vec::new() } else { lens.steps(&file.stretches())? };
        let asked = stats::Options { view: lens.view, with_text: true, ..stats::Options::default() };
        let statistics = Calculator::covers(file).then(|| self.calculator.game(file, &asked)).transpose()?;
        let critical = statistics.as_ref().and_then(|game| {
            let own = game.players.get(lens.view.map_or(0, PlayerId::index))?;
            u32::try_from(game.reading(&own.readings, CRITICAL_TURN)?.value.as_u64()?).ok()
        });
        let mut review = Review {
            file: file.clone(),
            view: lens.view,
            game: evaluate_game(&self.evaluator, file, At::Turns, options.view, false)?,
            start: lens.point(&initial_state(&file.replay))?,
            swings: swings(&file.replay, &steps, &lens.taste),
            steps,
            mistakes: Vec::new(),
            notes: Vec::new(),
            critical_turn: critical,
            statistics,
            model: lens.model,
            names: lens.names,
        };
        review.notes = notes::of(&review);
        let mut findings = options.findings(&self.coach, file)?;
        // Another player's mistake would give away their hand.
        findings.retain(|finding| review.view.is_none_or(|viewer| finding.player == Some(viewer)));
        review.mistakes = findings.into_iter().map(|finding| mistake(&review, finding)).collect();
        Ok(review)
    }
}

fn mistake(review: &Review, finding: Finding) -> Mistake {
    let Finding { rule, severity, confidence, player, event, message, help, .. } = finding;
    let replay = &review.file.replay;
    let begun = event.and_then(|event| replay.events.get(..=event)?.iter().rev().find_map(|event| event.opens));
    let turn = begun.map_or(review.start.state.table.turn(), |turn| turn.number);
    let step = event.and_then(|event| review.step_at(event));
    Mistake { rule, severity, confidence, player, turn, event, step, message, help }
}

impl<'a> Lens<'a> {
    pub fn new(evaluator: &'a Evaluator, file: &'a Rc<GameFile>, view: Option<&str>) -> Result<Self, Failure> {
        let model = evaluator.model_for(file)?;
        let (taste, view) =
            (Taste::load(&file.library.setup.pack, &model)?, view.map(|id| file.player(id)).transpose()?);
        Ok(Self { evaluator, model, taste, file, view, names: names(&file.replay) })
    }

    pub fn board(&self, state: &Rc<State>) -> Rc<Board> {
        Board::new(self.file, state, self.view)
    }

    pub fn evaluate(&self, state: &Rc<State>, explains: bool) -> Result<Position, PackError> {
        Position::new(self.evaluator, &self.model, &self.board(state), explains)
    }

    pub fn point(&self, state: &Rc<State>) -> Result<Rc<Point>, PackError> {
        Ok(Rc::new(Point { state: state.clone(), position: self.evaluate(state, true)? }))
    }

    pub fn steps(&self, stretches: &[Stretch]) -> Result<Vec<Step>, PackError> {
        let (mut framer, mut steps) = (StretchTracker::new(stretches), Vec::new());
        fold(&self.file.replay, |moment, state| {
            if let Some(framed) = framer.observe(moment, state) {
                let step = self.step(&framed, steps.last())?;
                steps.extend(step);
            }
            Ok::<_, PackError>(())
        })?;
        Ok(steps)
    }

    fn step(&self, framed: &StretchStates, previous: Option<&Step>) -> Result<Option<Step>, PackError> {
        let (stretch, boards) = (framed.stretch, [&framed.before, &framed.after].map(|state| self.board(state)));
        let account = Narrator { before: &boards[0], after: &boards[1], names: &self.names }.account(stretch);
        let kind = match &stretch.decision {
            Some(decision) => StepKind::Decision(decision.kind),
            None if self.file.replay.events[stretch.events.start].opens.is_some() => StepKind::TurnStart,
            None if account.responses.is_empty() && account.results.is_empty() && account.draws.is_empty() => {
                return Ok(None);
            }
            None => StepKind::Automatic,
        };
        let player = stretch.decision.as_ref().map(|decision| decision.player);
        let before = match previous.filter(|previous| Rc::ptr_eq(&previous.after.state, &framed.before)) {
            Some(previous) => previous.after.clone(),
            None => self.point(&framed.before)?,
        };
        let after = self.point(&framed.after)?;
        Ok(Some(Step {
            kind,
            turn: framed.before.table.turn(),
            events: stretch.events.clone(),
            player,
            text: self.sentence(kind, player.or(framed.before.table.active()), &account),
            luck: luck::of(self, &account.draws, &before, &after)?,
            trade: player.map(|player| self.taste.trade([self, self], player, [&before, &after])).unwrap_or_default(),
            account,
            before,
            after,
        }))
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
fn names(replay: &Replay) -> Vec<String> {
    const LONGEST: usize = 20;
    let given = || replay.players.iter().map(|player| player.name.as_deref().unwrap_or_default());
    let is_fit = |name: &str| {
        (1..=LONGEST).contains(&name.trim().chars().count()) && given().filter(|other| *other == name).count() == 1
    };
    replay
        .players
        .iter()
        .zip(given())
        .map(|(player, name)| if is_fit(name) { name } else { &player.id }.to_owned())
        .collect()
}

fn swings(replay: &Replay, steps: &[Step], taste: &Taste) -> Vec<Swing> {
    let mut swings = Vec::new();
    // A concession settles the game, but it is not what turned it.
    let is_concession =
        |step: &Step| replay.info.conceded && step.player.is_none() && step.events.end == replay.events.len();
    for (index, step) in steps.iter().enumerate().filter(|(_, step)| !is_concession(step)) {
        let swing = |cause, player, change| Swing { step: index, cause, player, change };
        let drawer = step.account.draws.first().map(|drawn| drawn.player);
        swings.extend(drawer.map(|player| swing(Cause::Draw, player, step.drawn(player))));
        swings.extend(step.player.map(|player| swing(Cause::Decision, player, step.chosen(player))));
        // Untapping and drawing move the line too, but nothing has happened that a player would call a swing.
        if step.kind == StepKind::Automatic || (step.player.is_none() && !step.account.results.is_empty()) {
            let gainer = replay.player_ids().max_by(|&one, &other| step.chosen(one).total_cmp(&step.chosen(other)));
            swings.extend(gainer.map(|player| swing(Cause::Automatic, player, step.chosen(player))));
        }
    }
    swings.retain(|swing| swing.change != 0.0 && swing.change.abs() >= taste.swings.least);
    swings.sort_by(|one, other| other.change.abs().total_cmp(&one.change.abs()));
    swings.truncate(taste.swings.most);
    swings
}
