//! Folds a game once, and shows each moment to the rules that subscribe to it.

mod viewpoint;

use std::cell::OnceCell;
use std::rc::Rc;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::compiled::{Target, Test, Wording};
use super::finding::context;
use super::{Excerpt, Finding, Fix, Report, RuleSet, Severity};
use crate::board::Board;
use crate::formats::{FORMATS, Format};
use crate::load::{CardLibrary, Failure, GameFile};
use crate::pack::PackError;
use crate::replay::{Fact, Moment, State, fold};
use crate::script::{Frame, Sandbox, Spot, Value};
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
}

/// One worker's rules. A rule that our tests have checked is compiled when it first has a subject, and its wording when it first fires.
pub struct Linter {
    rules: Arc<RuleSet>,
    sandbox: Sandbox,
    compiled: Vec<(OnceCell<Test>, OnceCell<Wording>)>,
    /// For each notation, the rules of each subject.
    subscribers: FxHashMap<&'static str, FxHashMap<String, Vec<usize>>>,
}

enum Stop {
    TooMany,
    Broken(PackError),
}

impl From<PackError> for Stop {
    fn from(error: PackError) -> Self {
        Self::Broken(error)
    }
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

/// Follows a fold, and shows each moment to its rules.
pub struct Run<'a> {
    linter: &'a Linter,
    file: &'a Rc<GameFile>,
    with_edits: bool,
    /// The request's, less the rules that cannot run.
    grades: Vec<Option<Severity>>,
    subscribers: Option<&'a FxHashMap<String, Vec<usize>>>,
    on_every_event: &'a [usize],
    frame: Frame,
    /// Kept only if some rule has a `player`.
    history: Option<viewpoint::History>,
    fired: Vec<bool>,
    findings: Vec<Finding>,
    mistakes: Vec<PackError>,
    edits: usize,
    /// It has stopped at the limit on findings.
    is_truncated: bool,
}

fn compiled<T>(cell: &OnceCell<T>, compile: impl FnOnce() -> Result<T, PackError>) -> Result<&T, PackError> {
    match cell.get() {
        Some(done) => Ok(done),
        None => compile().map(|fresh| cell.get_or_init(|| fresh)),
    }
}

impl Linter {
    /// Fails on a mistake in any other rule, or with `thorough` in any at all.
    pub fn new(rules: Arc<RuleSet>, library: &Rc<CardLibrary>, thorough: bool) -> Result<Self, PackError> {
        let mut subscribers: FxHashMap<_, FxHashMap<String, Vec<usize>>> = FxHashMap::default();
        for format in FORMATS {
            let of_format = subscribers.entry(format.id()).or_default();
            for (index, rule) in rules.rules.iter().enumerate().filter(|(_, rule)| rule.applies_to(*format)) {
                rule.spec
                    .on
                    .as_slice()
                    .iter()
                    .for_each(|subject| of_format.entry(subject.clone()).or_default().push(index));
            }
        }
        let compiled = rules.rules.iter().map(|_| Default::default()).collect();
        let linter = Self { sandbox: Sandbox::new(library, thorough)?, compiled, subscribers, rules };
        for (index, rule) in linter.rules.rules.iter().enumerate() {
            if thorough || !rule.file.is_tested() {
                linter.wording(index)?;
            }
        }
        Ok(linter)
    }

    /// Compiles the rules that every file of a notation meets, for a caller who would otherwise wait for its schema.
    pub fn warm_up(&self, format: &dyn Format) {
        let subscribers = self.subscribers.get(format.id());
        for &rule in ["file", "game_end"].iter().filter_map(|subject| subscribers?.get(*subject)).flatten() {
            // A fault comes up again when the rule is run.
            drop(self.test(rule));
        }
    }

    pub fn rules(&self) -> &RuleSet {
        &self.rules
    }

    fn test(&self, rule: usize) -> Result<&Test, PackError> {
        compiled(&self.compiled[rule].0, || Test::compile(&self.rules.rules[rule], &self.sandbox))
    }

    fn wording(&self, rule: usize) -> Result<&Wording, PackError> {
        compiled(&self.compiled[rule].1, || Wording::compile(&self.rules.rules[rule], self.test(rule)?, &self.sandbox))
    }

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
            let _ = fold(&file.replay, |moment, state| {
                run.observe(moment, state);
                if run.is_truncated { Err(()) } else { Ok(()) }
            });
        }
        run.finish()
    }

    /// For a caller who folds the game for other observers too.
    pub fn start<'a>(&'a self, file: &'a Rc<GameFile>, request: &Request) -> Run<'a> {
        let mut frame = Frame::default();
        frame.push("replay", Value::replay(file));
        frame.push("settings", Value::map([("require_version", Value::plain(&request.require_version.into()))]));
        let mut grades = request.grades.clone();
        for (grade, rule) in grades.iter_mut().zip(&self.rules.rules) {
            if rule.unmet_need(&file.library.setup, request.require_version).is_some() {
                *grade = None;
            }
        }
        let judges_players = self.rules.rules.iter().any(|rule| rule.spec.player.is_some());
        let subscribers = self.subscribers.get(file.format.id());
        Run {
            linter: self,
            file,
            with_edits: request.with_edits,
            grades,
            subscribers,
            on_every_event: subscribers.and_then(|subscribers| subscribers.get("event")).map_or(&[], Vec::as_slice),
            frame,
            history: judges_players.then(viewpoint::History::default),
            fired: vec![false; self.compiled.len()],
            findings: Vec::new(),
            mistakes: Vec::new(),
            edits: 0,
            is_truncated: false,
        }
    }
}

impl<'a> Run<'a> {
    pub fn observe(&mut self, moment: Moment, state: &Rc<State>) {
        if self.file.is_whole() && !self.is_truncated {
            self.is_truncated = self.show_moment(moment, state).is_err();
        }
    }

    pub fn finish(mut self) -> Report {
        let file = self.file;
        // Of a file that cannot be read to its end, only the faults of its text are told.
        if !file.is_whole() {
            let blank = Rc::new(State::blank(&file.replay));
            self.is_truncated = file.facts.iter().try_for_each(|fact| self.fact(fact, None, &blank)).is_err();
        }
        let Self { mut findings, mistakes, grades, is_truncated, .. } = self;
        findings.sort_by_key(|finding| finding.primary.start);
        let saw_everything = file.is_whole() && !is_truncated;
        let completed = grades.iter().map(|grade| saw_everything && grade.is_some()).collect();
        Report {
            file: file.name.clone(),
            path: file.name.clone(),
            findings,
            truncated: is_truncated,
            mistakes,
            completed,
        }
    }

    fn show_moment(&mut self, moment: Moment, state: &Rc<State>) -> Result<(), Stop> {
        let file = self.file;
        let replay = &file.replay;
        match moment {
            Moment::Start => {
                file.facts
                    .iter()
                    .chain(&replay.facts)
                    .try_for_each(|fact| self.fact(fact, file.event_at(fact.place), state))?;
                self.show(self.rules_on("file"), Subject::default(), state)
            }
            Moment::Event(at) if replay.events[at].is_readable() => {
                self.history.iter_mut().for_each(|history| history.note(replay, at, state));
                let subject = Subject { place: replay.events[at].place, event: Some(at), ..Subject::default() };
                self.show(self.rules_on(&replay.events[at].kind), subject, state)?;
                self.show(self.on_every_event, subject, state)
            }
            Moment::Event(_) | Moment::Applied(_) => Ok(()),
            Moment::Fact(fact, event) => self.fact(fact, event.or_else(|| file.event_at(fact.place)), state),
            Moment::UnitEnd(at) => self.show(
                self.rules_on("unit"),
                Subject { place: replay.units[at].place, unit: Some(at), ..Subject::default() },
                state,
            ),
            Moment::Marker(at) => {
                let marker = &replay.markers[at];
                let subject =
                    Subject { place: marker.place, event: Some(marker.event), is_marker: true, ..Subject::default() };
                self.show(self.rules_on("marker"), subject, state)
            }
            Moment::TurnEnd => {
                let last = state.applied.checked_sub(1).map(|at| replay.events[at].place);
                self.show(
                    self.rules_on("turn_end"),
                    Subject { place: last.unwrap_or_default(), ..Subject::default() },
                    state,
                )
            }
            Moment::End => self.show(self.rules_on("game_end"), Subject::default(), state),
        }
    }

    fn rules_on(&self, subject: &str) -> &'a [usize] {
        self.subscribers.and_then(|subscribers| subscribers.get(subject)).map_or(&[], Vec::as_slice)
    }

    fn fact(&mut self, fact: &Fact, event: Option<usize>, state: &Rc<State>) -> Result<(), Stop> {
        self.show(
            self.rules_on(fact.kind),
            Subject { place: fact.place, event, fact: Some(fact), ..Subject::default() },
            state,
        )
    }

    #[inline]
    fn show(&mut self, rules: &[usize], subject: Subject, state: &Rc<State>) -> Result<(), Stop> {
        if rules.is_empty() { Ok(()) } else { self.show_to_some(rules, subject, state) }
    }

    fn show_to_some(&mut self, rules: &[usize], subject: Subject, state: &Rc<State>) -> Result<(), Stop> {
        let (board, outer) = (Board::new(self.file, state, None), self.frame.mark());
        let or_unknown = |value: Option<Value>| value.unwrap_or_else(Value::unknown);
        self.frame.push("marker", or_unknown(subject.is_marker.then(|| Value::json(self.file, subject.place))));
        self.frame.push("unit", or_unknown(subject.unit.map(|at| Value::unit(&board, at))));
        self.frame.push("fact", or_unknown(subject.fact.map(|fact| Value::fact(&board, fact))));
        self.frame.push("state", Value::state(&board));
        self.frame.push("event", or_unknown(subject.event.map(|at| Value::event(&board, at))));
        let inner = self.frame.mark();
        for &rule in rules {
            let Some(severity) = self.grades[rule] else { continue };
            if let Some(at) = subject.event
                && !self.linter.rules.rules[rule].judges(&self.file.replay.events[at])
            {
                continue;
            }
            let result = self.try_for_players(rule, severity, subject, state);
            self.frame.rewind(inner);
            match result {
                Ok(()) => {}
                Err(Stop::TooMany) => return Err(Stop::TooMany),
                Err(Stop::Broken(_)) if self.is_data_at_fault() => {}
                Err(Stop::Broken(error)) => {
                    self.grades[rule] = None;
                    self.mistakes.push(error);
                }
            }
        }
        self.frame.rewind(outer);
        Ok(())
    }

    /// A value of the wrong type has its own finding, and a script that stumbles on it has made no mistake.
    fn is_data_at_fault(&self) -> bool {
        !self.linter.sandbox.hit_limit() && self.file.facts.iter().any(|fact| fact.kind == "schema_error")
    }

    fn try_rule(&mut self, rule: usize, severity: Severity, subject: Subject, state: &State) -> Result<(), Stop> {
        let (sandbox, test) = (&self.linter.sandbox, self.linter.test(rule)?);
        let Some(for_each) = &test.for_each else { return self.try_item(rule, severity, subject, None, state) };
        let list = sandbox.run_if_known(for_each, &mut self.frame)?;
        let items = list.clone().into_items().ok_or_else(|| sandbox.wrong_result(for_each, "a list", &list))?;
        let mark = self.frame.mark();
        for (index, item) in items.into_iter().enumerate() {
            self.frame.push("index", Value::whole(index as i64));
            self.frame.push("item", item.clone());
            self.try_item(rule, severity, subject, Some(&item), state)?;
            self.frame.rewind(mark);
        }
        Ok(())
    }

    fn try_item(
        &mut self,
        rule: usize,
        severity: Severity,
        subject: Subject,
        item: Option<&Value>,
        state: &State,
    ) -> Result<(), Stop> {
        let linter = self.linter;
        let spec = &linter.rules.rules[rule].spec;
        let is_blind = self.file.replay.info.quirks.iter().any(|quirk| quirk.rules.contains(&spec.id));
        if (self.fired[rule] && spec.once) || is_blind {
            return Ok(());
        }
        if let Some(when) = &linter.test(rule)?.when
            && !linter.sandbox.holds(when, &mut self.frame)?
        {
            return Ok(());
        }
        if self.findings.len() as u64 >= self.file.library.setup.limits.findings {
            return Err(Stop::TooMany);
        }
        self.fired[rule] = true;
        let own =
            subject.fact.map_or_else(|| Spot::new(self.file, subject.place), |fact| Spot::of_fact(self.file, fact));
        let mut finding = self.word(rule, severity, &item.and_then(Value::as_spot).unwrap_or(own))?;
        finding.event = finding.event.or(subject.event).or(state.applied.checked_sub(1));
        self.findings.push(finding);
        Ok(())
    }

    fn word(&mut self, rule: usize, severity: Severity, subject: &Spot) -> Result<Finding, PackError> {
        let (file, sandbox, wording) = (self.file, &self.linter.sandbox, self.linter.wording(rule)?);
        let spot = wording
            .at
            .as_ref()
            .map(|at| self.aim(at, subject))
            .transpose()?
            .flatten()
            .unwrap_or_else(|| subject.clone());
        let mut related = Vec::new();
        for (at, label) in &wording.related {
            if let Some(other) =
                self.aim(at, subject)?.filter(|other| (other.place, other.span) != (spot.place, spot.span))
            {
                let excerpt = Excerpt::of(file, other.place, other.span, sandbox.fill(label, &mut self.frame)?);
                related.push((file.document.at(other.place).pointer(), excerpt));
            }
        }
        let mut fill = |template: &Option<_>| {
            template.as_ref().map(|template| sandbox.fill(template, &mut self.frame)).transpose()
        };
        let (label, help) =
            (fill(&wording.label)?.unwrap_or_default(), fill(&wording.help)?.filter(|help| !help.is_empty()));
        Ok(Finding {
            rule: self.linter.rules.rules[rule].spec.id.clone(),
            severity,
            message: sandbox.fill(&wording.message, &mut self.frame)?,
            pointer: file.document.at(spot.place).pointer(),
            event: file.event_at(spot.place),
            context: context(file, spot.place),
            primary: Excerpt::of(file, spot.place, spot.span, label),
            related,
            help,
            player: None,
            confidence: self.confidence(rule, wording.confidence.as_ref())?,
            fix: self.fix(wording)?,
        })
    }

    fn aim(&mut self, target: &Target, subject: &Spot) -> Result<Option<Spot>, PackError> {
        let sandbox = &self.linter.sandbox;
        match target {
            Target::Pointer(pointer) => Ok(Some(subject.follow(&sandbox.fill(pointer, &mut self.frame)?))),
            Target::Script(script) => match sandbox.run_if_known(script, &mut self.frame)? {
                value if value.is_unknown() => Ok(None),
                value => value
                    .as_spot()
                    .map(Some)
                    .ok_or_else(|| sandbox.wrong_result(script, "a place, such as `event.at(\"/data\")`", &value)),
            },
        }
    }

    fn fix(&mut self, wording: &Wording) -> Result<Option<Fix>, PackError> {
        let (sandbox, Some(fix)) = (&self.linter.sandbox, &wording.fix) else { return Ok(None) };
        let mut holds =
            |script: &Option<_>| script.as_ref().map(|script| sandbox.holds(script, &mut self.frame)).transpose();
        if holds(&fix.when)? == Some(false) {
            return Ok(None);
        }
        let safe = holds(&fix.safe)? == Some(true);
        if !self.with_edits || self.edits > MOST_EDITS {
            return Ok(Some(Fix { safe, edits: Vec::new() }));
        }
        let value = sandbox.run_if_known(&fix.edits, &mut self.frame)?;
        let edits = value
            .clone()
            .into_edits()
            .ok_or_else(|| sandbox.wrong_result(&fix.edits, "an edit or a list of edits", &value))?;
        self.edits += edits.len();
        Ok((!edits.is_empty()).then_some(Fix { safe, edits }))
    }
}
