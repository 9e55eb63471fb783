//! What host functions know of the script that is running, and what they keep of its run.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use rhai::ImmutableString;

use super::library;
use super::variables::Expectations;
use crate::board::Piece;
use crate::load::CardLibrary;
use crate::pack::Pack;

#[derive(Default)]
pub(super) struct Running {
    /// None while only the reference is made.
    pub cards: Option<Rc<CardLibrary>>,
    pub expectations: RefCell<Rc<Expectations>>,
    /// Those of the library's files that have been compiled, since it may be calling their functions.
    pub library_expectations: RefCell<Expectations>,
    /// The rest of the library has been added to those.
    knows_whole_library: Cell<bool>,
    pub terms: RefCell<Vec<Term>>,
    /// What a statistic said that it lacks.
    pub lacks: RefCell<Vec<String>>,
    /// Whether terms keep the cards behind them.
    pub explains: Cell<bool>,
}

impl Running {
    pub fn new(cards: &Rc<CardLibrary>) -> Self {
        Self { cards: Some(cards.clone()), ..Self::default() }
    }

    pub fn guards(&self, field: &str) -> bool {
        self.expectations.borrow().guarded.contains(field) || self.library_expectations.borrow().guarded.contains(field)
    }

    /// Asked before a field is blamed, so that the verdict does not depend on which files are compiled yet.
    pub fn whole_library_guards(&self, pack: &Pack, field: &str) -> bool {
        if !self.knows_whole_library.replace(true) {
            for ast in library::syntax_trees(pack) {
                self.library_expectations.borrow_mut().add_those_of(&ast);
            }
        }
        self.guards(field)
    }

    pub fn assigns(&self, field: &str) -> bool {
        self.expectations.borrow().assigned.contains(field)
            || self.library_expectations.borrow().assigned.contains(field)
    }
}

/// One call of `term` or `own_term`.
#[derive(Debug, Clone)]
pub struct Term {
    pub(super) name: ImmutableString,
    pub value: f64,
    /// It counts for this side alone, with no opponent's term taken from it.
    pub one_sided: bool,
    /// Kept only when explaining.
    pub cards: Vec<Piece>,
}

impl Term {
    /// The one term of a formula that only gives a number.
    pub fn whole(value: f64) -> Self {
        Self { name: "value".into(), value, one_sided: false, cards: Vec::new() }
    }

    pub fn name(&self) -> &str {
        &self.name
    }
}
