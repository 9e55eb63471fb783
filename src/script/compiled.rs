//! A compiled script, and a place to keep one until it is needed.

use std::cell::OnceCell;
use std::rc::Rc;

use rhai::{AST, Position};

use super::runner::Runner;
use super::syntax;
use super::variables::{Expectations, Variables};
use crate::pack::{PackError, PackErrors, Snippet};

/// Compiled once for each worker, then run any number of times.
pub struct Script {
    pub(super) ast: AST,
    pub(super) runner: Runner,
    pub(super) snippet: Snippet,
    pub(super) expectations: Rc<Expectations>,
    /// The variables that it was given, and those that it declares at its top level.
    pub variables: Variables,
    /// It could not be parsed, and an empty script stands in for it.
    pub is_broken: bool,
}

impl Script {
    pub(super) fn new(ast: AST, snippet: &Snippet, variables: Variables) -> Self {
        let expectations = Rc::new(variables.expectations.clone());
        Self { runner: Runner::new(&ast), ast, snippet: snippet.clone(), expectations, variables, is_broken: false }
    }

    pub(super) fn broken(snippet: &Snippet, mut variables: Variables) -> Self {
        variables.is_incomplete = true;
        Self { is_broken: true, ..Self::new(AST::empty(), snippet, variables) }
    }

    pub fn uses(&self, variable: &str) -> bool {
        syntax::count_uses(&self.ast, variable) > 0
    }

    /// What it reads from a variable, such as `a.b` for `variable.a.b`.
    pub fn paths_read(&self, variable: &str) -> Vec<String> {
        let chains = syntax::chains(&self.ast).into_iter().filter(|chain| chain.variable == variable);
        chains.map(|chain| chain.path()).filter(|path| !path.is_empty()).collect()
    }

    /// The first name of each of those paths.
    pub fn fields_read(&self, variable: &str) -> Vec<String> {
        self.paths_read(variable).iter().filter_map(|path| path.split('.').next()).map(str::to_owned).collect()
    }

    /// Whether it indexes a variable or passes it on, and so may read any of its fields.
    pub fn uses_whole(&self, variable: &str) -> bool {
        syntax::count_uses(&self.ast, variable) > self.paths_read(variable).len()
    }

    /// The names that it gives its terms, each once.
    pub fn term_names(&self) -> Vec<String> {
        syntax::term_names(&self.ast)
    }

    pub(super) fn blame(&self, error: PackError, position: Position) -> PackError {
        self.snippet.blame(error, offset(&self.snippet, position))
    }
}

/// In bytes of the code.
pub(super) fn offset(snippet: &Snippet, position: Position) -> usize {
    let code = snippet.code();
    let lines_before = position.line().unwrap_or(1) - 1;
    let start: usize = code.split_inclusive('\n').take(lines_before).map(str::len).sum();
    let column = position.position().unwrap_or(1).saturating_sub(1);
    match code[start..].char_indices().nth(column) {
        Some((at, _)) => start + at,
        None => code.trim_end().len().saturating_sub(1),
    }
}

/// Scripts that are compiled when first needed. A run needs few of the hundreds that are built in.
pub struct Compiled<T>(OnceCell<T>);

impl<T> Default for Compiled<T> {
    fn default() -> Self {
        Self(OnceCell::new())
    }
}

impl<T> Compiled<T> {
    pub fn of(compiled: T) -> Self {
        Self(compiled.into())
    }

    #[inline]
    pub fn get_or_compile(&self, compile: impl FnOnce(&mut PackErrors) -> T) -> Result<&T, PackError> {
        self.get_or_try(|| PackErrors::gather(compile))
    }

    #[inline]
    pub fn get_or_try(&self, compile: impl FnOnce() -> Result<T, PackError>) -> Result<&T, PackError> {
        if let Some(compiled) = self.0.get() {
            return Ok(compiled);
        }
        let compiled = compile()?;
        Ok(self.0.get_or_init(|| compiled))
    }
}
