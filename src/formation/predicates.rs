//! Runs the `when` of a node. A tested one is not compiled until some card gets that far.

use std::cell::RefCell;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::catalog::Catalog;
use crate::board::{Board, Piece};
use crate::pack::{PackError, PackErrors, Snippet};
use crate::script::{Frame, Sandbox, Script, Shape, Value, Variables};
use crate::table::PlayerId;

pub struct Predicates {
    sandbox: Rc<Sandbox>,
    /// By the address of the snippet, which its catalog keeps in place.
    scripts: RefCell<FxHashMap<*const Snippet, Rc<Script>>>,
}

impl Predicates {
    pub fn new(sandbox: &Rc<Sandbox>, catalog: &Catalog, errors: &mut PackErrors) -> Self {
        let predicates = Self { sandbox: sandbox.clone(), scripts: RefCell::default() };
        for node in catalog.templates.iter().flat_map(|template| &template.nodes) {
            if let Some(when) = &node.filter.when
                && !when.file.is_tested()
            {
                errors.keep(predicates.script(when));
            }
        }
        predicates
    }

    fn script(&self, when: &Snippet) -> Result<Rc<Script>, PackError> {
        if let Some(script) = self.scripts.borrow().get(&std::ptr::from_ref(when)) {
            return Ok(script.clone());
        }
        let variables = Variables::default()
            .with("card", Shape::Host("Card"))
            .with("you", Shape::Host("Player"))
            .with("state", Shape::Host("State"));
        let script = Rc::new(PackErrors::gather(|errors| self.sandbox.compile_expression(when, &variables, errors))?);
        self.scripts.borrow_mut().insert(when, script.clone());
        Ok(script)
    }

    pub fn holds(&self, when: &Snippet, board: &Rc<Board>, player: PlayerId, piece: Piece) -> Result<bool, PackError> {
        let mut frame = Frame::default();
        frame.push("state", Value::state(board));
        frame.push("you", Value::player(board, player));
        frame.push("card", Value::card(board, piece));
        self.sandbox.holds(&*self.script(when)?, &mut frame)
    }
}
