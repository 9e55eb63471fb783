//! What a review is. Its texts hold users' words as they are, so whoever shows them must escape them.

use std::ops::Range;
use std::rc::Rc;

use crate::board::Board;
use crate::eval::{GameRows, Model, Position};
use crate::formation::{Detection, Detector, Scope};
use crate::judge::Judgement;
use crate::lint::{Finding, Severity};
use crate::load::GameFile;
use crate::narrate::{Account, listed};
use crate::pack::PackError;
use crate::replay::{DecisionKind, State};
use crate::stats::GameStats;
use crate::table::PlayerId;

pub struct Review {
    pub file: Rc<GameFile>,
    /// With one, no text or number here rests on a card that this player has not seen.
    pub view: Option<PlayerId>,
    /// What `eval` gives: the dimensions' names, and the position at the end of each turn.
    pub game: GameRows,
    pub model: Rc<Model>,
    /// None for a game that has no statistics.
    pub statistics: Option<GameStats>,
    /// What the texts call each player.
    pub names: Vec<String>,
    /// Before the first event.
    pub start: Rc<Point>,
    pub steps: Vec<Step>,
    /// Largest first.
    pub swings: Vec<Swing>,
    /// In order of play.
    pub mistakes: Vec<Mistake>,
    /// Each choice against the best one, in order of play.
    pub judgements: Vec<Judgement>,
    /// For each player, from 0 to 100. None for one of whose choices none was judged.
    pub accuracy: Vec<Option<f64>>,
    /// What people wrote in the file, in order of play.
    pub notes: Vec<Note>,
    pub critical_turn: Option<u32>,
}

/// What a page shows beside a review.
pub struct Sidebar {
    /// What `check` finds. Their words may name hidden cards.
    pub findings: Vec<Finding>,
    /// For each of the review's points, each player's formations.
    pub formations: Vec<Vec<Vec<Detection>>>,
}

impl Sidebar {
    pub fn new(review: &Review, findings: Vec<Finding>, detector: &Detector) -> Result<Self, PackError> {
        let is_magic = review.file.format.evaluated_as() == Some("mtg");
        let mut formations = Vec::new();
        for point in review.points() {
            let board = review.board(point);
            let mut by_player = Vec::new();
            for player in review.file.replay.player_ids() {
                by_player.push(if is_magic { detector.detect(&board, player, Scope::Near)? } else { Vec::new() });
            }
            formations.push(by_player);
        }
        Ok(Self { findings, formations })
    }
}

/// A state and its evaluation. The state knows every card: show it through [`Review::board`].
pub struct Point {
    pub state: Rc<State>,
    /// It has an evaluation for each player, in order of seat.
    pub position: Position,
}

impl Point {
    /// Whether both are of the very same state.
    pub fn is(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.state, &other.state)
    }

    pub fn chance(&self, player: PlayerId) -> f64 {
        self.position.evaluations.get(player.index()).map_or(0.0, |evaluation| evaluation.win_probability)
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum StepKind {
    Decision(DecisionKind),
    /// From the start of a turn to its first decision: untapping, upkeep, the draw.
    TurnStart,
    /// What the game does by itself later in a turn. A stretch with nothing to tell is no step.
    Automatic,
}

impl StepKind {
    pub fn name(self) -> &'static str {
        match self {
            Self::Decision(kind) => kind.name(),
            Self::TurnStart => "turn_start",
            Self::Automatic => "automatic",
        }
    }
}

pub struct Step {
    pub kind: StepKind,
    pub turn: u32,
    /// Positions in the replay's events.
    pub events: Range<usize>,
    /// Who chose it.
    pub player: Option<PlayerId>,
    /// The move in a sentence: "North casts Spark on Bear".
    pub text: String,
    /// The responses, results and draws that go with it.
    pub account: Account,
    pub before: Rc<Point>,
    pub after: Rc<Point>,
    /// For each player, how much of the change in their win probability came from which cards were drawn,
    /// against others from the same library. None when no card that the viewer knows was drawn and kept.
    pub luck: Option<Vec<f64>>,
    /// What the decision gained and gave up, for who chose it: "tempo up", "a card down".
    pub trade: Vec<String>,
    /// A rival who blocked it or played in response.
    pub answered_by: Option<PlayerId>,
    /// For each player, how much of the change came from that. Empty where nobody answered.
    pub answer: Vec<f64>,
}

impl Step {
    /// The change in a player's win probability that came from the cards drawn.
    pub fn drawn(&self, player: PlayerId) -> f64 {
        self.luck.as_ref().and_then(|luck| luck.get(player.index())).copied().unwrap_or(0.0)
    }

    /// The change in a player's win probability that came from a rival's answer.
    pub fn answered(&self, player: PlayerId) -> f64 {
        self.answer.get(player.index()).copied().unwrap_or(0.0)
    }

    /// The rest of the change: for a decision, what the choice did.
    pub fn chosen(&self, player: PlayerId) -> f64 {
        self.after.chance(player) - self.before.chance(player) - self.drawn(player) - self.answered(player)
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Cause {
    Decision,
    Draw,
    /// A block, or a play in response.
    Response,
    /// A trigger or the like, which nobody chose just then.
    Automatic,
}

impl Cause {
    pub fn name(self) -> &'static str {
        match self {
            Self::Decision => "decision",
            Self::Draw => "draw",
            Self::Response => "response",
            Self::Automatic => "automatic",
        }
    }
}

#[derive(Debug, Clone, Copy)]
pub struct Swing {
    pub step: usize,
    pub cause: Cause,
    /// Who chose or drew; otherwise who gained most.
    pub player: PlayerId,
    /// In that player's win probability.
    pub change: f64,
}

/// What a coach rule found, or a choice that was judged an inaccuracy or worse.
#[derive(Debug, Clone)]
pub struct Mistake {
    pub rule: String,
    pub severity: Severity,
    /// `high`, `medium` or `low`, if the rule says.
    pub confidence: Option<String>,
    pub player: Option<PlayerId>,
    /// 0 for the opening hand.
    pub turn: u32,
    /// A position in the replay's events. None, as is the step, for the opening position.
    pub event: Option<usize>,
    pub step: Option<usize>,
    pub message: String,
    /// What would have been better.
    pub help: Option<String>,
    /// Its place among the review's judgements, if it is one.
    pub judgement: Option<usize>,
}

impl Mistake {
    /// The rule, and how sure it is.
    pub fn source(&self) -> String {
        match &self.confidence {
            Some(confidence) => format!("{}, {confidence} confidence", self.rule),
            None => self.rule.clone(),
        }
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum NoteKind {
    Marker,
    Teaching,
    Alternative,
}

impl NoteKind {
    pub fn name(self) -> &'static str {
        match self {
            Self::Marker => "marker",
            Self::Teaching => "note",
            Self::Alternative => "alternative",
        }
    }
}

/// Something that a person wrote in the file.
#[derive(Debug, Clone)]
pub struct Note {
    pub step: usize,
    pub kind: NoteKind,
    pub text: String,
}

impl Review {
    /// The start and both ends of each step, in order, and each once.
    pub fn points(&self) -> Vec<&Point> {
        let ends = self.steps.iter().flat_map(|step| [&*step.before, &*step.after]);
        let mut points: Vec<&Point> = std::iter::once(&*self.start).chain(ends).collect();
        points.dedup_by(|one, other| one.is(other));
        points
    }

    /// A point as the viewer sees it.
    pub fn board(&self, point: &Point) -> Rc<Board> {
        Board::new(&self.file, &point.state, self.view)
    }

    pub fn judgement_of(&self, mistake: &Mistake) -> Option<&Judgement> {
        self.judgements.get(mistake.judgement?)
    }

    /// A mistake in a sentence.
    pub fn verdict(&self, mistake: &Mistake) -> String {
        match mistake.player {
            Some(player) => format!("{} {}", self.name(player), mistake.message),
            None => mistake.message.clone(),
        }
    }

    /// What happened in a swing.
    pub fn what_swung(&self, swing: &Swing) -> String {
        let step = &self.steps[swing.step];
        let name = self.name(swing.player);
        let drawn = || listed(step.account.draws.iter().filter_map(|drawn| drawn.name.clone()));
        match swing.cause {
            Cause::Decision => step.text.clone(),
            Cause::Response => step.account.responses.join("; "),
            Cause::Draw => format!("{name} draws {}", drawn()),
            Cause::Automatic if step.kind == StepKind::TurnStart => {
                format!("for {name}: {}", step.account.results.join("; "))
            }
            Cause::Automatic => format!("for {name}: {}", step.text),
        }
    }

    /// The step that holds an event, or the last one before it.
    pub fn step_at(&self, event: usize) -> Option<usize> {
        self.steps.partition_point(|step| step.events.start <= event).checked_sub(1)
    }

    pub fn name(&self, player: PlayerId) -> &str {
        self.names.get(player.index()).map_or("", String::as_str)
    }
}
