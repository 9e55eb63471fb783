//! The rhai sandbox, and what scripts can see. No other module names rhai.

mod analysis;
mod api;
mod constants;
mod errors;
mod limits;
mod runner;
mod stack;
mod template;
mod value;

use std::cell::{Cell, OnceCell, RefCell};
use std::rc::Rc;
use std::sync::Arc;

use rhai::packages::{Package, StandardPackage};
use rhai::{AST, Dynamic, Engine, Module, Shared};
use rustc_hash::FxHashSet;

pub use analysis::{Shape, Variables};
pub use api::{Member, Spot, Term, reference};
pub use stack::spawn_for_scripts;
pub use template::Template;
pub use value::{Frame, Table, Value};

use self::analysis::Expectations;
use self::runner::Runner;
use crate::load::CardLibrary;
use crate::pack::{PackError, PackFile, Snippet};

/// Compiled once for each worker, then run any number of times.
pub struct Script {
    ast: AST,
    runner: Runner,
    snippet: Snippet,
    /// None for a built-in script, which may read any field.
    expectations: Option<Rc<Expectations>>,
    /// The variables that it was given, and those that it declares at its top level.
    pub variables: Variables,
}

/// What host functions need to know of the script that is running.
#[derive(Default)]
struct Running {
    expectations: RefCell<Option<Rc<Expectations>>>,
    terms: RefCell<Vec<Term>>,
    /// What a statistic said that it lacks.
    lacks: RefCell<Vec<String>>,
    /// Whether terms keep the cards behind them.
    explains: Cell<bool>,
    watch: limits::Watch,
}

/// An engine, and the names for which it has a getter on JSON values.
struct Machine {
    engine: Engine,
    fields: FxHashSet<String>,
    is_strict: bool,
}

/// One worker's scripts run here. They cannot read files, print, sleep, or run or grow without end.
pub struct Sandbox {
    library: Rc<CardLibrary>,
    running: Rc<Running>,
    members: Vec<Member>,
    modules: RefCell<Vec<Shared<Module>>>,
    /// The files under `rules/lib/`, whose functions every script can call.
    shared: RefCell<Vec<Script>>,
    /// The built-in ones that no script has called yet, with the names of their functions.
    unread: RefCell<Vec<(Vec<String>, Arc<PackFile>)>>,
    built_in: OnceCell<RefCell<Machine>>,
    /// Slower, since it also catches comparisons of unlike types and watches time and memory.
    strict: OnceCell<RefCell<Machine>>,
    /// Built-in scripts get the checks of a user's. `manalint test` wants that; a hook cannot spare the time.
    thorough: bool,
}

impl Sandbox {
    pub fn new(library: &Rc<CardLibrary>, thorough: bool) -> Result<Self, PackError> {
        let running = Rc::new(Running::default());
        let (module, members) = api::build(&running);
        let mut files: Vec<_> = library.setup.pack.files_by_name("rules/lib").into_values().cloned().collect();
        files.sort_by_key(|file| file.layer);
        let has_own = files.iter().any(|file| !file.is_built_in());
        let sandbox = Self {
            library: library.clone(),
            running,
            members,
            modules: RefCell::new(vec![StandardPackage::new().as_shared_module(), module.into()]),
            shared: RefCell::default(),
            unread: RefCell::new(files.into_iter().map(|file| (function_names(&file.text), file)).collect()),
            built_in: OnceCell::new(),
            strict: OnceCell::new(),
            thorough,
        };
        sandbox.read_shared(|_| thorough || has_own).map(|()| sandbox)
    }

    /// Compiles each unread file under `rules/lib/` that has a wanted function.
    fn read_shared(&self, is_wanted: impl Fn(&[String]) -> bool) -> Result<(), PackError> {
        let files: Vec<_> = self.unread.borrow_mut().extract_if(.., |(names, _)| is_wanted(names)).collect();
        for (_, file) in files {
            let mut script = self.compile_alone(&Snippet::whole_file(&file), &Variables::default())?;
            script.ast.set_source(&file.name);
            let mut functions = Module::new();
            functions.merge(script.ast.shared_lib());
            let functions = Shared::new(functions);
            for machine in self.built_in.get().into_iter().chain(self.strict.get()) {
                let machine = &mut *machine.borrow_mut();
                machine.engine.register_global_module(functions.clone());
                self.add_getters(machine, &script.ast);
            }
            self.modules.borrow_mut().push(functions);
            self.shared.borrow_mut().push(script);
        }
        Ok(())
    }

    fn is_strict(&self, snippet: &Snippet) -> bool {
        self.thorough || !snippet.file.is_built_in()
    }

    fn machine(&self, snippet: &Snippet) -> &RefCell<Machine> {
        let strict = self.is_strict(snippet);
        (if strict { &self.strict } else { &self.built_in }).get_or_init(|| {
            let mut engine = Engine::new_raw();
            for module in self.modules.borrow().iter() {
                engine.register_global_module(module.clone());
            }
            limits::confine(&mut engine, &self.library.setup.limits, strict.then(|| self.running.clone()));
            let mut machine = Machine { engine, fields: FxHashSet::default(), is_strict: strict };
            self.shared.borrow().iter().for_each(|script| self.add_getters(&mut machine, &script.ast));
            RefCell::new(machine)
        })
    }

    /// A getter for each name is several times quicker than rhai's fallback to an indexer.
    fn add_getters(&self, machine: &mut Machine, ast: &AST) {
        for name in analysis::properties(ast).into_iter().filter(|name| machine.fields.insert(name.to_string())) {
            api::add_field(&mut machine.engine, &name, &self.running);
            if !machine.is_strict {
                api::ignore_writes(&mut machine.engine, &name);
            }
        }
    }

    /// Also checks each name that a user's script uses, so that a typo fails now and not on some later file.
    pub fn compile(&self, snippet: &Snippet, variables: &Variables) -> Result<Script, PackError> {
        self.read_shared(|names| self.is_strict(snippet) || names.iter().any(|name| snippet.code().contains(name)))?;
        self.compile_alone(snippet, variables)
    }

    fn compile_alone(&self, snippet: &Snippet, variables: &Variables) -> Result<Script, PackError> {
        let machine = &mut *self.machine(snippet).borrow_mut();
        let parsed = machine.engine.compile_with_scope(&variables.scope(), snippet.code());
        let ast = parsed.map_err(|error| errors::of_parsing(&error, snippet, variables))?;
        self.add_getters(machine, &ast);
        let variables = variables.after(&ast, self.is_strict(snippet));
        let expectations = self.is_strict(snippet).then(|| Rc::new(variables.expectations.clone()));
        let script = Script { runner: Runner::new(&ast), ast, snippet: snippet.clone(), expectations, variables };
        if self.is_strict(snippet) {
            analysis::check_names(self, &machine.engine, &script)?;
        }
        Ok(script)
    }

    /// As [`compile`](Self::compile), for a script whose value is the point of it.
    pub fn compile_expression(&self, snippet: &Snippet, variables: &Variables) -> Result<Script, PackError> {
        let script = self.compile(snippet, variables)?;
        analysis::check_has_value(&script).map(|()| script)
    }

    /// A quicker twin of a script, for as long as the tables that `number` reads stay as they are.
    /// Its errors may be a few columns off, so run the original for those.
    pub fn with_constants(&self, script: &Script, number: impl Fn(&str, &str) -> Option<f64>) -> Option<Script> {
        let (code, variables) = (constants::written_in(script, number), script.variables.clone());
        let ast = self.machine(&script.snippet).borrow().engine.compile_with_scope(&variables.scope(), code).ok()?;
        let (snippet, expectations) = (script.snippet.clone(), script.expectations.clone());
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
        let got = errors::type_in_words(self.machine(&script.snippet).borrow().engine.map_type_name(got.0.type_name()));
        let last = script.ast.statements().last().map_or(0, |last| errors::offset(&script.snippet, last.position()));
        script.snippet.blame(PackError::new(format!("this must give {wanted}, but it gives {got}")), last)
    }

    fn evaluate(&self, script: &Script, frame: &mut Frame) -> Result<Dynamic, Box<rhai::EvalAltResult>> {
        self.running.expectations.borrow_mut().clone_from(&script.expectations);
        self.running.watch.reset();
        script.runner.run(&self.machine(&script.snippet).borrow().engine, &script.ast, &mut frame.0)
    }
}

fn function_names(code: &str) -> Vec<String> {
    code.lines().filter_map(|line| Some(line.strip_prefix("fn ")?.split('(').next()?.trim().to_owned())).collect()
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
