//! Runs one script many times, keeping what rhai learnt of its calls.
//!
//! `Engine::eval_ast_with_scope` looks every function up afresh on each run, which is a third of a short script's time.

use std::cell::Cell;

use rhai::{AST, Caches, Dynamic, Engine, EvalAltResult, EvalContext, Expr, Position, Scope, StmtBlock};

pub(super) struct Runner {
    body: Expr,
    /// Taken for the length of a run, so that a script which is run from inside itself starts with none.
    caches: Cell<Option<Box<Caches>>>,
}

impl Runner {
    pub fn new(ast: &AST) -> Self {
        let body = StmtBlock::new(ast.statements().iter().cloned(), Position::NONE, Position::NONE);
        Self { body: Expr::Stmt(body.into()), caches: Cell::new(None) }
    }

    /// `ast` is the one that it was made from. What the script declares stays in the scope.
    pub fn run(&self, engine: &Engine, ast: &AST, scope: &mut Scope) -> Result<Dynamic, Box<EvalAltResult>> {
        let mut global = engine.new_global_runtime_state();
        global.lib.push(ast.shared_lib().clone());
        let mut caches = self.caches.take().unwrap_or_default();
        #[expect(deprecated, reason = "rhai marks it so only because it may change in a minor version")]
        let result = EvalContext::new(engine, &mut global, &mut caches, scope, None)
            .eval_expression_tree_raw(&(&self.body).into(), false);
        self.caches.set(Some(caches));
        match result {
            Ok(value) => Ok(value.flatten()),
            Err(error) => match *error {
                EvalAltResult::Return(value, _) | EvalAltResult::Exit(value, _) => Ok(value.flatten()),
                _ => Err(error),
            },
        }
    }
}
