//! Runs the `when` of a node. Nothing is compiled until some card gets that far.

use std::cell::{OnceCell, RefCell};
use std::collections::hash_map::Entry;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use crate::board::{Board, Piece};
use crate::load::CardLibrary;
use crate::pack::{PackError, Snippet};
use crate::script::{Frame, Sandbox, Script, Shape, Value, Variables};
use crate::table::PlayerId;

pub struct Predicates {
    library: Rc<CardLibrary>,
    thorough: bool,
    sandbox: OnceCell<Result<Sandbox, PackError>>,
    /// By the address of the snippet, which its catalog keeps in place.
    scripts: RefCell<FxHashMap<*const Snippet, Rc<Script>>>,
}

impl Predicates {
    pub fn new(library: &Rc<CardLibrary>, thorough: bool) -> Self {
        Self { library: library.clone(), thorough, sandbox: OnceCell::new(), scripts: RefCell::default() }
    }

    fn sandbox(&self) -> Result<&Sandbox, PackError> {
        self.sandbox.get_or_init(|| Sandbox::new(&self.library, self.thorough)).as_ref().map_err(Clone::clone)
    }

    pub fn compile(&self, when: &Snippet) -> Result<Rc<Script>, PackError> {
        match self.scripts.borrow_mut().entry(when) {
            Entry::Occupied(known) => Ok(known.get().clone()),
            Entry::Vacant(slot) => {
                let variables = Variables::default()
                    .with("card", Shape::Host("Card"))
                    .with("you", Shape::Host("Player"))
                    .with("state", Shape::Host("State"));
                Ok(slot.insert(Rc::new(self.sandbox()?.compile_expression(when, &variables)?)).clone())
            }
        }
    }

    pub fn holds(&self, when: &Snippet, board: &Rc<Board>, player: PlayerId, piece: Piece) -> Result<bool, PackError> {
        let mut frame = Frame::default();
        frame.push("state", Value::state(board));
        frame.push("you", Value::player(board, player));
        frame.push("card", Value::card(board, piece));
        self.sandbox()?.holds(&*self.compile(when)?, &mut frame)
    }
}
