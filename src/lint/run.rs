//! Follows the fold of one game, and shows each moment to the rules that subscribe to it.
//!
//! A rule is tried on a subject in three nested rounds: for each player that its `player` gives, for each item of its
//! `for_each`, and then its `when`. All rules share one frame of variables. Each round adds its own, and takes them off
//! again when it is done.

use std::rc::Rc;

use super::finding::{Finding, Report};
use super::history::TurnHistory;
use super::linter::{Linter, Subscribers};
use super::rule::{About, Severity};
use super::silence::Silencer;
use super::writer::FindingWriter;
use crate::board::Board;
use crate::load::{Failure, GameFile};
use crate::pack::PackError;
use crate::replay::{Fact, Moment, State};
use crate::script::{Frame, Spot, Value};
use crate::source::Place;

/// Many findings may share one long fix. Past this many edits, the rest wait for the next pass.
const MOST_EDITS: usize = 100_000;

/// How one file is to be checked.
#[derive(Clone)]
pub struct Request<'a> {
    /// Each rule's severity, or none where it is off.
    pub grades: Vec<Option<Severity>>,
    pub require_version: Option<&'a str>,
    pub with_edits: bool,
    /// Fill in [`Report::held_back`].
    pub explains_silence: bool,
}

pub struct LintRun<'a> {
    linter: &'a Linter,
    file: &'a Rc<GameFile>,
    with_edits: bool,
    explains_silence: bool,
    /// The request's, less the rules that cannot run.
    grades: Vec<Option<Severity>>,
    subscribers: &'a Subscribers,
    on_every_event: &'a [usize],
    frame: Frame,
    /// Kept only if some rule has a `player`.
    history: Option<TurnHistory>,
    fired: Vec<bool>,
    findings: Vec<Finding>,
    silence: Silencer,
    mistakes: Vec<PackError>,
    edits: usize,
    /// It has stopped at the limit on findings.
    is_truncated: bool,
}

/// What a rule is looking at.
#[derive(Clone, Copy, Default)]
struct Subject<'a> {
    place: Place,
    event: Option<usize>,
    fact: Option<&'a Fact>,
    unit: Option<usize>,
    is_marker: bool,
}

/// One rule on one subject.
struct Attempt<'a> {
    rule: usize,
    severity: Severity,
    subject: Subject<'a>,
    state: &'a Rc<State>,
}

impl Linter {
    /// Fails if any rule does.
    pub fn lint(&self, file: &Rc<GameFile>, request: &Request) -> Result<Report, Failure> {
        let mut report = self.lint_past_mistakes(file, request);
        if report.mistakes.is_empty() { Ok(report) } else { Err(report.mistakes.swap_remove(0).into()) }
    }

    /// A rule whose script fails is left out for the rest of the file, and the others go on.
    pub fn lint_past_mistakes(&self, file: &Rc<GameFile>, request: &Request) -> Report {
        let mut run = self.start(file, request);
        if file.is_whole() {
            // The fold ends early only when the run has had enough.
            let _ = file.fold_with(run.needs_referee(), |moment, state| {
                run.observe(moment, state);
                if run.is_truncated { Err(()) } else { Ok(()) }
            });
        }
        run.finish()
    }

    /// For a caller who folds the game for other observers too.
    pub fn start<'a>(&'a self, file: &'a Rc<GameFile>, request: &Request) -> LintRun<'a> {
        let rules = &self.rules().rules;
        let mut frame = Frame::default();
        frame.push("replay", Value::replay(file));
        frame.push("settings", Value::map([("require_version", Value::plain(&request.require_version.into()))]));
        let mut grades = request.grades.clone();
        for (grade, rule) in grades.iter_mut().zip(rules) {
            if rule.unmet_need(&file.library.setup, request.require_version).is_some() {
                *grade = None;
            }
        }
        let judges_players = rules.iter().any(|rule| rule.spec.player.is_some());
        let subscribers = self.subscribers(file.format);
        LintRun {
            linter: self,
            file,
            with_edits: request.with_edits,
            explains_silence: request.explains_silence,
            grades,
            subscribers,
            on_every_event: subscribers.of("event"),
            frame,
            history: judges_players.then(TurnHistory::default),
            fired: vec![false; rules.len()],
            findings: Vec::new(),
            silence: Silencer::default(),
            mistakes: Vec::new(),
            edits: 0,
            is_truncated: false,
        }
    }
}

impl LintRun<'_> {
    /// Whether any rule that is on asks what the referee notes.
    pub fn needs_referee(&self) -> bool {
        let mut rules = crate::referee::facts::KINDS.iter().flat_map(|kind| self.subscribers.of(kind.id));
        rules.any(|&rule| self.grades[rule].is_some())
    }

    pub fn observe(&mut self, moment: Moment, state: &Rc<State>) {
        if !self.file.is_whole() || self.is_truncated {
            return;
        }
        let replay = &self.file.replay;
        match moment {
            Moment::Start => {
                for fact in self.file.facts.iter().chain(&replay.facts) {
                    self.show_fact(fact, self.file.event_at(fact.place), state);
                }
                self.show_as("file", Subject::default(), state);
            }
            Moment::Event(at) => self.show_event(at, state),
            Moment::Applied(_) | Moment::Snapshot(_) => {}
            Moment::Fact(fact, event) => self.show_fact(fact, event.or_else(|| self.file.event_at(fact.place)), state),
            Moment::UnitEnd(at) => {
                let subject = Subject { place: replay.units[at].place, unit: Some(at), ..Subject::default() };
                self.show_as("unit", subject, state);
            }
            Moment::Marker(at) => {
                let marker = &replay.markers[at];
                let subject =
                    Subject { place: marker.place, event: Some(marker.event), is_marker: true, ..Subject::default() };
                self.show_as("marker", subject, state);
            }
            Moment::TurnEnd => {
                let place = state.applied.checked_sub(1).map(|last| replay.events[last].place).unwrap_or_default();
                self.show_as("turn_end", Subject { place, ..Subject::default() }, state);
            }
            Moment::End => self.show_as("game_end", Subject::default(), state),
        }
    }

    pub fn finish(mut self) -> Report {
        let file = self.file;
        // Of a file that cannot be read to its end, only the faults of its text are told.
        if !file.is_whole() {
            let blank = Rc::new(State::blank(&file.replay));
            for fact in &file.facts {
                self.show_fact(fact, None, &blank);
            }
        }
        let (standing, mut held_back) = self.silence.finish(file);
        self.findings.extend(standing);
        if self.explains_silence {
            let is_on = |&&rule: &&usize| self.grades[rule].is_some();
            let rules_on =
                |kind| self.subscribers.of(kind).iter().filter(is_on).map(|&rule| &self.linter.rules().rules[rule]);
            held_back.extend(super::silence::unrecorded(file, |kind| {
                rules_on(kind).map(|rule| rule.spec.id.clone()).collect()
            }));
        } else {
            held_back.clear();
        }
        self.findings.sort_by_key(|finding| finding.primary.start);
        let saw_everything = file.is_whole() && !self.is_truncated;
        Report {
            file: file.name.clone(),
            path: file.name.clone(),
            findings: self.findings,
            held_back,
            truncated: self.is_truncated,
            mistakes: self.mistakes,
            completed: self.grades.iter().map(|grade| saw_everything && grade.is_some()).collect(),
        }
    }

    fn show_event(&mut self, at: usize, state: &Rc<State>) {
        let replay = &self.file.replay;
        let event = &replay.events[at];
        if !event.is_readable() {
            return;
        }
        if event.contradicts_life(state) {
            self.silence.note_fault(at);
        }
        if let Some(history) = &mut self.history {
            history.note(replay, at, state);
        }
        let subject = Subject { place: event.place, event: Some(at), ..Subject::default() };
        self.show_as(&event.kind, subject, state);
        self.show(self.on_every_event, subject, state);
    }

    fn show_fact(&mut self, fact: &Fact, event: Option<usize>, state: &Rc<State>) {
        self.silence.note_fact(self.file, fact, event);
        if fact.silence.is_some() && !self.explains_silence {
            return;
        }
        self.show_as(fact.kind, Subject { place: fact.place, event, fact: Some(fact), ..Subject::default() }, state);
    }

    /// `name` is what the rules' `on` calls the subject.
    fn show_as(&mut self, name: &str, subject: Subject, state: &Rc<State>) {
        self.show(self.subscribers.of(name), subject, state);
    }

    /// Most subjects have no rule, so that case is kept cheap.
    #[inline]
    fn show(&mut self, rules: &[usize], subject: Subject, state: &Rc<State>) {
        if !rules.is_empty() && !self.is_truncated {
            self.show_to_some(rules, subject, state);
        }
    }

    fn show_to_some(&mut self, rules: &[usize], subject: Subject, state: &Rc<State>) {
        let outer = self.frame.mark();
        self.push_subject(subject, state);
        let inner = self.frame.mark();
        for &rule in rules {
            let Some(severity) = self.grades[rule] else { continue };
            if let Some(at) = subject.event
                && !self.linter.rules().rules[rule].judges(&self.file.replay.events[at])
            {
                continue;
            }
            let result = self.try_for_players(&Attempt { rule, severity, subject, state });
            self.frame.rewind(inner);
            if self.is_truncated {
                break;
            }
            if let Err(error) = result
                && !self.is_data_at_fault()
            {
                self.grades[rule] = None;
                self.mistakes.push(error);
            }
        }
        self.frame.rewind(outer);
    }

    /// A variable is looked for from the last, so the most used come last.
    fn push_subject(&mut self, subject: Subject, state: &Rc<State>) {
        let board = Board::new(self.file, state, None);
        let marker = if subject.is_marker { Value::json(self.file, subject.place) } else { Value::unknown() };
        self.frame.push("marker", marker);
        self.frame.push("unit", subject.unit.map_or_else(Value::unknown, |at| Value::unit(&board, at)));
        self.frame.push("fact", subject.fact.map_or_else(Value::unknown, |fact| Value::fact(&board, fact)));
        self.push_view(&board, subject);
    }

    fn push_view(&mut self, board: &Rc<Board>, subject: Subject) {
        self.frame.push("state", Value::state(board));
        self.frame.push("event", subject.event.map_or_else(Value::unknown, |at| Value::event(board, at)));
    }

    /// A value of the wrong type has its own finding, and a script that stumbles on it has made no mistake.
    fn is_data_at_fault(&self) -> bool {
        !self.linter.sandbox.hit_limit() && self.file.facts.iter().any(|fact| fact.kind == "schema_error")
    }

    /// Tries a rule as it is, or once through the eyes of each player that its `player` gives.
    fn try_for_players(&mut self, attempt: &Attempt) -> Result<(), PackError> {
        let sandbox = &self.linter.sandbox;
        let Some(script) = &self.linter.trigger(attempt.rule)?.player else { return self.try_each_item(attempt) };
        let given = sandbox.run_if_known(script, &mut self.frame)?;
        let Some(players) = given.as_players() else {
            return Err(sandbox.wrong_result(script, "a player, or a list of players", &given));
        };
        let mark = self.frame.mark();
        for player in players {
            let board = Board::new(self.file, attempt.state, Some(player));
            self.frame.push("turn", self.history.as_ref().map_or_else(Value::unknown, |history| history.value(&board)));
            self.push_view(&board, attempt.subject);
            self.frame.push("you", Value::player(&board, player));
            let earlier = self.findings.len();
            let result = self.try_each_item(attempt);
            for finding in &mut self.findings[earlier..] {
                finding.player = Some(player);
            }
            result?;
            self.frame.rewind(mark);
        }
        Ok(())
    }

    fn try_each_item(&mut self, attempt: &Attempt) -> Result<(), PackError> {
        let sandbox = &self.linter.sandbox;
        let Some(for_each) = &self.linter.trigger(attempt.rule)?.for_each else { return self.try_once(attempt, None) };
        let list = sandbox.run_if_known(for_each, &mut self.frame)?;
        let items = list.clone().into_items().ok_or_else(|| sandbox.wrong_result(for_each, "a list", &list))?;
        let mark = self.frame.mark();
        for (index, item) in items.into_iter().enumerate() {
            self.frame.push("index", Value::whole(index as i64));
            self.frame.push("item", item.clone());
            self.try_once(attempt, Some(&item))?;
            self.frame.rewind(mark);
        }
        Ok(())
    }

    fn try_once(&mut self, attempt: &Attempt, item: Option<&Value>) -> Result<(), PackError> {
        let spec = &self.linter.rules().rules[attempt.rule].spec;
        let cannot_judge_dialect = self.file.replay.info.quirks.iter().any(|quirk| quirk.rules.contains(&spec.id));
        if self.is_truncated || cannot_judge_dialect || (spec.once && self.fired[attempt.rule]) {
            return Ok(());
        }
        if let Some(when) = &self.linter.trigger(attempt.rule)?.when
            && !self.linter.sandbox.holds(when, &mut self.frame)?
        {
            return Ok(());
        }
        if (self.findings.len() + self.silence.len()) as u64 >= self.file.library.setup.limits.findings {
            self.is_truncated = true;
            return Ok(());
        }
        self.fired[attempt.rule] = true;
        self.add_finding(attempt, item)
    }

    fn add_finding(&mut self, attempt: &Attempt, item: Option<&Value>) -> Result<(), PackError> {
        let subject = attempt.subject;
        let spot = match (item.and_then(Value::as_spot), subject.fact) {
            (Some(spot), _) => spot,
            (None, Some(fact)) => Spot::of_fact(self.file, fact),
            (None, None) => Spot::new(self.file, subject.place),
        };
        let rule = &self.linter.rules().rules[attempt.rule];
        let writer = FindingWriter {
            rule,
            wording: self.linter.wording(attempt.rule)?,
            sandbox: &self.linter.sandbox,
            frame: &mut self.frame,
            file: self.file,
            subject: spot,
            with_edits: self.with_edits && self.edits <= MOST_EDITS,
        };
        let mut finding = writer.write(attempt.severity)?;
        finding.event = finding.event.or(subject.event).or(attempt.state.applied.checked_sub(1));
        self.edits += finding.fix.as_ref().map_or(0, |fix| fix.edits.len());
        if let Some(fact) = subject.fact.filter(|fact| fact.is_about_play) {
            self.silence.add(finding, fact.silence.as_ref(), &Board::new(self.file, attempt.state, None));
            return Ok(());
        }
        if rule.spec.about != About::Play && rule.spec.severity > Severity::Note {
            let pointed_at = self.file.document.root().follow_nearest(&finding.pointer);
            self.silence.note_fault_at(self.file, pointed_at.place());
        }
        self.findings.push(finding);
        Ok(())
    }
}
