//! Compiles scripts, and the parts of the library that they call.
//!
//! Compiling always gives a script, and notes its mistakes, so that the scripts after it can be checked too.

use std::rc::Rc;
use std::sync::Arc;

use rhai::{AST, Module, ParseError, ParseErrorType, Shared};

use super::compiled::{Script, offset};
use super::sandbox::Sandbox;
use super::variables::{Shape, Variables};
use super::{api, constants, errors, panics, syntax, typos};
use crate::load::CardLibrary;
use crate::pack::{MOST_MISTAKES_IN_A_FILE, PackError, PackErrors, PackFile, Snippet};

impl Sandbox {
    /// `errors` gets the mistakes in the library.
    pub fn new(cards: &Rc<CardLibrary>, errors: &mut PackErrors) -> Self {
        let sandbox = Self::with_nothing_compiled(cards);
        if sandbox.library.borrow().has_untested_files() {
            sandbox.compile_whole_library();
        }
        errors.add_all(&sandbox.library.borrow().errors);
        sandbox
    }

    /// Also checks each name that the script uses, so that a typo shows now and not on some later game.
    pub fn compile(&self, snippet: &Snippet, variables: &Variables, errors: &mut PackErrors) -> Script {
        let script = self.parse(snippet, variables, errors);
        if !snippet.file.is_tested() {
            self.compile_whole_library();
            typos::check(self, &script, errors);
        }
        script
    }

    /// As [`compile`](Self::compile), for a script whose value is the point of it.
    pub fn compile_expression(&self, snippet: &Snippet, variables: &Variables, errors: &mut PackErrors) -> Script {
        let script = self.compile(snippet, variables, errors);
        errors.keep(typos::check_has_value(&script));
        script
    }

    /// A quicker twin of a script, for as long as the tables that `number` reads stay as they are.
    /// Its errors may be a few columns off, so run the original for those.
    pub fn with_constants(&self, script: &Script, number: impl Fn(&str, &str) -> Option<f64>) -> Option<Script> {
        let ast = self.parse_code(&constants::written_in(script, number), &script.variables).ok()?;
        Some(Script::new(ast, &script.snippet, script.variables.clone()))
    }

    /// The parser stops at a variable that it does not know. Each is taken as given, and the code is parsed again.
    fn parse(&self, snippet: &Snippet, given: &Variables, errors: &mut PackErrors) -> Script {
        let mut variables = given.clone();
        let mut undefined = Vec::new();
        let script = loop {
            let error = match self.parse_code(snippet.code(), &variables) {
                Ok(ast) => break self.prepare(ast, snippet, variables),
                Err(error) => error,
            };
            let at = offset(snippet, error.position());
            let ParseErrorType::VariableUndefined(name) = error.err_type() else {
                errors.push(snippet.blame(errors::of_parsing(&error), at));
                break Script::broken(snippet, variables);
            };
            undefined.push((name.clone(), at));
            // A function cannot see the script's variables, so giving it one does not help.
            if variables.names().any(|known| known == name) || undefined.len() >= MOST_MISTAKES_IN_A_FILE {
                break Script::broken(snippet, variables);
            }
            variables.add(name, Shape::Any);
        };
        if !given.is_incomplete {
            for (name, at) in undefined {
                let declared = syntax::declared_variables(&script.ast);
                let known = given.names().chain(declared.iter().map(String::as_str));
                errors.push(snippet.blame(PackError::unknown("variable", &name, known), at));
            }
        }
        script
    }

    /// rhai works out constant sums as it parses, so even this can panic.
    fn parse_code(&self, code: &str, variables: &Variables) -> Result<AST, ParseError> {
        let parsed = panics::contained(|| self.engine.borrow().compile_with_scope(&variables.scope(), code));
        parsed.unwrap_or_else(|| Err(errors::unparsable()))
    }

    /// Gives the engine the functions and getters that a script needs.
    fn prepare(&self, ast: AST, snippet: &Snippet, variables: Variables) -> Script {
        let called = self.library.borrow_mut().take_those_called_by(&ast);
        self.compile_library_files(&called);
        // A getter for each name is several times quicker than rhai's fallback to an indexer.
        for name in syntax::properties(&ast) {
            if self.fields.borrow_mut().insert(name.clone()) {
                api::add_field(&mut self.engine.borrow_mut(), &name, &self.running);
            }
        }
        let variables = variables.after(&ast);
        Script::new(ast, snippet, variables)
    }

    fn compile_whole_library(&self) {
        let files = self.library.borrow_mut().take_all();
        self.compile_library_files(&files);
    }

    /// Their names are checked last, since each may call the others.
    fn compile_library_files(&self, files: &[Arc<PackFile>]) {
        let mut errors = PackErrors::default();
        let mut untested = Vec::new();
        for file in files {
            let mut script = self.parse(&Snippet::whole_file(file), &Variables::default(), &mut errors);
            script.ast.set_source(&file.name);
            let mut functions = Module::new();
            functions.merge(script.ast.shared_lib());
            self.engine.borrow_mut().register_global_module(Shared::new(functions));
            self.running.library_expectations.borrow_mut().add_those_of(&script.ast);
            let compiled = &mut self.library.borrow_mut().compiled;
            if !file.is_tested() {
                untested.push(compiled.len());
            }
            compiled.push(script);
        }
        for index in untested {
            typos::check(self, &self.library.borrow().compiled[index], &mut errors);
        }
        self.library.borrow_mut().errors.add_all(&errors);
    }
}
