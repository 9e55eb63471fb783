//! The rhai sandbox, and what scripts can see. No other module names rhai.

mod analysis;
mod api;
mod compare;
mod constants;
mod errors;
mod library;
mod limits;
mod panics;
mod runner;
mod stack;
mod template;
mod value;

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use rhai::packages::{Package, StandardPackage};
use rhai::{AST, Dynamic, Engine, EvalAltResult};
use rustc_hash::FxHashSet;

pub use analysis::{Shape, Variables};
pub use api::{Member, Spot, Term, reference};
pub use panics::hide_contained_panics;
pub use stack::spawn_for_scripts;
pub use template::Template;
pub use value::{Frame, Table, Value};

use self::analysis::Expectations;
use self::runner::Runner;
use crate::load::CardLibrary;
use crate::pack::{PackError, Snippet};

/// Compiled once for each worker, then run any number of times.
pub struct Script {
    ast: AST,
    runner: Runner,
    snippet: Snippet,
    expectations: Rc<Expectations>,
    /// The variables that it was given, and those that it declares at its top level.
    pub variables: Variables,
}

/// What host functions need to know of the script that is running.
#[derive(Default)]
struct Running {
    expectations: RefCell<Rc<Expectations>>,
    /// Those of the library's functions, which it may be calling.
    library_expectations: RefCell<Expectations>,
    terms: RefCell<Vec<Term>>,
    /// What a statistic said that it lacks.
    lacks: RefCell<Vec<String>>,
    /// Whether terms keep the cards behind them.
    explains: Cell<bool>,
    watch: limits::Watch,
}

/// One worker's scripts run here, built-in and users' alike. They cannot read files, print, sleep, or run or grow without end.
pub struct Sandbox {
    library: Rc<CardLibrary>,
    running: Rc<Running>,
    members: Vec<Member>,
    engine: RefCell<Engine>,
    /// The names for which the engine has a getter on JSON values.
    fields: RefCell<FxHashSet<String>>,
    /// The files under `rules/lib/` that have been compiled, and those that have not.
    shared: RefCell<Vec<Script>>,
    unread: RefCell<Vec<library::Unread>>,
    /// The last run was stopped by a limit.
    hit_limit: Cell<bool>,
    /// Look for misspelt names even in the files that our tests have checked. `manalint test` is that check.
    thorough: bool,
}

impl Sandbox {
    pub fn new(library: &Rc<CardLibrary>, thorough: bool) -> Result<Self, PackError> {
        let running = Rc::new(Running::default());
        let (host, members) = api::build(&running);
        let mut engine = Engine::new_raw();
        engine.register_global_module(StandardPackage::new().as_shared_module());
        engine.register_global_module(host.into());
        limits::confine(&mut engine, &library.setup, &running);
        compare::register(&mut engine);
        let sandbox = Self {
            library: library.clone(),
            running,
            members,
            engine: RefCell::new(engine),
            fields: RefCell::default(),
            shared: RefCell::default(),
            unread: RefCell::new(library::unread_files(&library.setup.pack)),
            hit_limit: Cell::new(false),
            thorough,
        };
        if thorough || sandbox.has_untested_library() {
            sandbox.read_whole_library()?;
        }
        Ok(sandbox)
    }

    /// Also checks each name that the script uses, so that a typo fails now and not on some later file.
    pub fn compile(&self, snippet: &Snippet, variables: &Variables) -> Result<Script, PackError> {
        if !snippet.file.is_tested() {
            self.read_whole_library()?;
        }
        let script = self.parse(snippet, variables)?;
        self.check_names(&script)?;
        Ok(script)
    }

    fn parse(&self, snippet: &Snippet, variables: &Variables) -> Result<Script, PackError> {
        let ast = self.parse_code(snippet.code(), variables);
        let ast = ast.map_err(|error| errors::of_parsing(&error, snippet, variables))?;
        self.read_library_for(&ast)?;
        self.add_getters(&ast);
        let variables = variables.after(&ast);
        let expectations = Rc::new(variables.expectations.clone());
        Ok(Script { runner: Runner::new(&ast), ast, snippet: snippet.clone(), expectations, variables })
    }

    /// rhai works out constant sums as it parses, so even this can panic.
    fn parse_code(&self, code: &str, variables: &Variables) -> Result<AST, rhai::ParseError> {
        let parsed = panics::contained(|| self.engine.borrow().compile_with_scope(&variables.scope(), code));
        parsed.unwrap_or_else(|| Err(errors::unparsable()))
    }

    fn check_names(&self, script: &Script) -> Result<(), PackError> {
        if script.snippet.file.is_tested() && !self.thorough {
            return Ok(());
        }
        analysis::check_names(self, &self.engine.borrow(), script)
    }

    /// A getter for each name is several times quicker than rhai's fallback to an indexer.
    fn add_getters(&self, ast: &AST) {
        for name in analysis::properties(ast) {
            if self.fields.borrow_mut().insert(name.to_string()) {
                api::add_field(&mut self.engine.borrow_mut(), &name, &self.running);
            }
        }
    }

    /// As [`compile`](Self::compile), for a script whose value is the point of it.
    pub fn compile_expression(&self, snippet: &Snippet, variables: &Variables) -> Result<Script, PackError> {
        let script = self.compile(snippet, variables)?;
        analysis::check_has_value(&script).map(|()| script)
    }

    /// A quicker twin of a script, for as long as the tables that `number` reads stay as they are.
    /// Its errors may be a few columns off, so run the original for those.
    pub fn with_constants(&self, script: &Script, number: impl Fn(&str, &str) -> Option<f64>) -> Option<Script> {
        let variables = script.variables.clone();
        let ast = self.parse_code(&constants::written_in(script, number), &variables).ok()?;
        let snippet = script.snippet.clone();
        let expectations = script.expectations.clone();
        Some(Script { runner: Runner::new(&ast), ast, snippet, expectations, variables })
    }

    /// What the script declares at its top level stays in the frame.
    pub fn run(&self, script: &Script, frame: &mut Frame) -> Result<Value, PackError> {
        self.evaluate(script, frame).map(Value).map_err(|error| errors::of_running(self, &error, script))
    }

    /// As [`run`](Self::run), but a script that stumbles on an unknown value gives an unknown value.
    pub fn run_if_known(&self, script: &Script, frame: &mut Frame) -> Result<Value, PackError> {
        match self.evaluate(script, frame) {
            Ok(value) => Ok(Value(value)),
            Err(error) if errors::is_from_unknown(&error) => Ok(Value::unknown()),
            Err(error) => Err(errors::of_running(self, &error, script)),
        }
    }

    /// Runs a condition. An unknown result is false: a rule that cannot know stays silent.
    pub fn holds(&self, script: &Script, frame: &mut Frame) -> Result<bool, PackError> {
        let value = self.run_if_known(script, frame)?;
        value.0.as_bool().or_else(|_| {
            if value.is_unknown() { Ok(false) } else { Err(self.wrong_result(script, "true or false", &value)) }
        })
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
        Ok((self.run(script, frame)?, self.running.terms.take()))
    }

    /// What scripts have passed to `lacks` since the last call.
    pub fn take_lacks(&self) -> Vec<String> {
        self.running.lacks.take()
    }

    /// The error for a script whose result is of the wrong type.
    pub fn wrong_result(&self, script: &Script, wanted: &str, got: &Value) -> PackError {
        let got = errors::type_in_words(self.engine.borrow().map_type_name(got.0.type_name()));
        let last = script.ast.statements().last().map_or(0, |last| errors::offset(&script.snippet, last.position()));
        script.snippet.blame(PackError::new(format!("this must give {wanted}, but it gives {got}")), last)
    }

    /// Whether the last script to run was stopped for its time, steps or size.
    pub fn hit_limit(&self) -> bool {
        self.hit_limit.get()
    }

    fn evaluate(&self, script: &Script, frame: &mut Frame) -> Result<Dynamic, Box<EvalAltResult>> {
        self.running.expectations.borrow_mut().clone_from(&script.expectations);
        self.running.watch.reset();
        let result = panics::contained(|| script.runner.run(&self.engine.borrow(), &script.ast, &mut frame.0));
        let result = result.unwrap_or_else(|| Err("rhai cannot run this script".into()));
        self.hit_limit.set(result.as_ref().is_err_and(|error| limits::is_breach(error)));
        result
    }
}

impl Script {
    /// The names that the script reads as `variable.name`.
    pub fn reads(&self, variable: &str) -> Vec<String> {
        analysis::first_steps(&self.ast, variable)
    }

    /// The names that it gives its terms.
    pub fn term_names(&self) -> Vec<String> {
        analysis::term_names(&self.ast)
    }

    pub fn snippet(&self) -> &Snippet {
        &self.snippet
    }
}
