//! The rhai sandbox, and what scripts can see. No other module names rhai.
//!
//! Each worker has one [`Sandbox`], and every script runs there: rules, formulas, statistics and formations, built-in
//! and users' alike. Its user lists the [`Variables`] that a script is given, compiles it once, and then runs it any
//! number of times on a [`Frame`] that holds their values.

mod api;
mod compare;
mod compile;
mod compiled;
mod constants;
mod errors;
mod file_compiler;
mod library;
mod limits;
mod panics;
mod runner;
mod running;
mod sandbox;
mod stack;
mod syntax;
mod template;
mod typos;
mod value;
mod variables;

pub use api::{Member, Spot, reference};
pub use compiled::{Compiled, Script};
pub use file_compiler::FileCompiler;
pub use panics::hide_contained_panics;
pub use running::Term;
pub use sandbox::Sandbox;
pub use stack::spawn_for_scripts;
pub use template::Template;
pub use value::{Frame, Table, Value};
pub use variables::{Shape, Variables};
