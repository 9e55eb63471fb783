//! What is known of a script's variables before it runs.

use rhai::{AST, Dynamic, Scope, Stmt};
use rustc_hash::FxHashSet;

use super::syntax::{self, Node};

/// What is known of a variable's value.
#[derive(Debug, Clone)]
pub enum Shape {
    /// A host type, by the name that the script reference gives it.
    Host(&'static str),
    /// A table with just these keys. The first part says what one is called, such as "weight".
    Keys(&'static str, Vec<String>),
    Any,
}

/// The variables that a script will be given.
#[derive(Debug, Clone, Default)]
pub struct Variables {
    pub(super) list: Vec<(String, Shape)>,
    pub(super) expectations: Expectations,
    /// An earlier mistake may have hidden some, so a name that is not among them is not blamed.
    pub is_incomplete: bool,
}

/// Which fields a rule may find absent without that being a typo.
#[derive(Debug, Clone, Default)]
pub(super) struct Expectations {
    /// Those that it tests for.
    pub guarded: FxHashSet<String>,
    /// Those that it assigns to.
    pub assigned: FxHashSet<String>,
    /// It runs on these types of event, so a field of any of them is meant.
    pub event_types: Vec<String>,
}

impl Expectations {
    pub fn add_those_of(&mut self, ast: &AST) {
        syntax::each_node(ast, |node| {
            self.guarded.extend(syntax::guarded_fields(node).iter().map(ToString::to_string));
            if let Node::Assigned(target) = node {
                syntax::add_fields(target, &mut self.assigned);
            }
        });
    }
}

impl Variables {
    pub fn for_events(types: Vec<String>) -> Self {
        Self { expectations: Expectations { event_types: types, ..Expectations::default() }, ..Self::default() }
    }

    pub fn with(mut self, name: &str, shape: Shape) -> Self {
        self.add(name, shape);
        self
    }

    pub fn add(&mut self, name: &str, shape: Shape) {
        self.list.push((name.to_owned(), shape));
    }

    pub(super) fn names(&self) -> impl Iterator<Item = &str> {
        self.list.iter().map(|(name, _)| name.as_str())
    }

    /// For compiling: it has each name, and no values.
    pub(super) fn scope(&self) -> Scope<'static> {
        self.names().map(|name| (name, Dynamic::UNIT)).collect()
    }

    pub(super) fn shape(&self, name: &str) -> &Shape {
        self.list.iter().rfind(|(own, _)| own == name).map_or(&Shape::Any, |(_, shape)| shape)
    }

    /// These, with what a script declares at its top level and tests for.
    pub(super) fn after(mut self, ast: &AST) -> Self {
        for statement in ast.statements() {
            if let Stmt::Var(declared, ..) = statement {
                self.add(&declared.0.name, Shape::Any);
            }
        }
        self.expectations.add_those_of(ast);
        self
    }
}
