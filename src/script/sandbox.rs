//! The one engine of a worker, and running scripts in it.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use rhai::packages::{Package, StandardPackage};
use rhai::{Dynamic, Engine, EvalAltResult, ImmutableString, Position};
use rustc_hash::FxHashSet;

use super::api::{self, Member};
use super::compiled::Script;
use super::library::Library;
use super::limits::{self, Watch};
use super::running::{Running, Term};
use super::value::{Frame, Value};
use super::{compare, errors, panics};
use crate::load::CardLibrary;
use crate::pack::{Pack, PackError};

/// Its scripts cannot read files, print, sleep, or run or grow without end.
pub struct Sandbox {
    pub cards: Rc<CardLibrary>,
    pub(super) engine: RefCell<Engine>,
    pub(super) running: Rc<Running>,
    pub(super) members: Vec<Member>,
    /// The names for which the engine has a getter on JSON values.
    pub(super) fields: RefCell<FxHashSet<ImmutableString>>,
    pub(super) library: RefCell<Library>,
    watch: Rc<Watch>,
    hit_limit: Cell<bool>,
}

impl Sandbox {
    pub(super) fn with_nothing_compiled(cards: &Rc<CardLibrary>) -> Self {
        let running = Rc::new(Running::new(cards));
        let (host, members) = api::build(&running);
        let mut engine = Engine::new_raw();
        engine.register_global_module(StandardPackage::new().as_shared_module());
        engine.register_global_module(host.into());
        let watch = limits::confine(&mut engine, &cards.setup);
        compare::register(&mut engine);
        Self {
            cards: cards.clone(),
            engine: RefCell::new(engine),
            running,
            members,
            fields: RefCell::default(),
            library: RefCell::new(Library::new(&cards.setup.pack)),
            watch,
            hit_limit: Cell::new(false),
        }
    }

    pub fn pack(&self) -> &Pack {
        &self.cards.setup.pack
    }

    /// What the script declares at its top level stays in the frame.
    pub fn run(&self, script: &Script, frame: &mut Frame) -> Result<Value, PackError> {
        self.evaluate(script, frame).map(Value).map_err(|error| self.explain(&error, script))
    }

    /// As [`run`](Self::run), but a script that stumbles on an unknown value gives an unknown value.
    pub fn run_if_known(&self, script: &Script, frame: &mut Frame) -> Result<Value, PackError> {
        match self.evaluate(script, frame) {
            Ok(value) => Ok(Value(value)),
            Err(error) if errors::is_from_unknown(&error) => Ok(Value::unknown()),
            Err(error) => Err(self.explain(&error, script)),
        }
    }

    /// Runs a condition. An unknown result is false: a rule that cannot know stays silent.
    pub fn holds(&self, script: &Script, frame: &mut Frame) -> Result<bool, PackError> {
        let value = self.run_if_known(script, frame)?;
        match value.0.as_bool() {
            Ok(holds) => Ok(holds),
            Err(_) if value.is_unknown() => Ok(false),
            Err(_) => Err(self.wrong_result(script, "true or false", &value)),
        }
    }

    /// Runs a formula, and gives the terms that it declared.
    pub fn run_for_terms(
        &self,
        script: &Script,
        frame: &mut Frame,
        explains: bool,
    ) -> Result<(Value, Vec<Term>), PackError> {
        self.running.explains.set(explains);
        self.running.terms.borrow_mut().clear();
        let value = self.run(script, frame)?;
        Ok((value, self.running.terms.take()))
    }

    /// Also gives what the scripts that `work` runs pass to `lacks`.
    pub fn noting_lacks<T>(&self, work: impl FnOnce() -> T) -> (T, Vec<String>) {
        self.running.lacks.borrow_mut().clear();
        let result = work();
        (result, self.running.lacks.take())
    }

    /// The error for a script whose result is of the wrong type.
    pub fn wrong_result(&self, script: &Script, wanted: &str, got: &Value) -> PackError {
        let got = errors::type_in_words(self.engine.borrow().map_type_name(got.0.type_name()));
        let last = script.ast.statements().last().map_or(Position::START, |last| last.position());
        script.blame(PackError::new(format!("this must give {wanted}, but it gives {got}")), last)
    }

    /// Whether the last script to run was stopped for its time, steps or size.
    pub fn hit_limit(&self) -> bool {
        self.hit_limit.get()
    }

    fn evaluate(&self, script: &Script, frame: &mut Frame) -> Result<Dynamic, Box<EvalAltResult>> {
        self.running.expectations.borrow_mut().clone_from(&script.expectations);
        self.watch.reset();
        let result = panics::contained(|| script.runner.run(&self.engine.borrow(), &script.ast, &mut frame.0));
        let result = result.unwrap_or_else(|| Err("rhai cannot run this script".into()));
        self.hit_limit.set(result.as_ref().is_err_and(|error| limits::is_breach(error)));
        result
    }

    fn explain(&self, error: &EvalAltResult, script: &Script) -> PackError {
        let library = self.library.borrow();
        let (home, position) = errors::origin(error, script, &library.compiled);
        home.blame(errors::of_running(error, &self.members), position)
    }
}
