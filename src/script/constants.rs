//! Writes the numbers that a script reads from constant tables into its code, to spare a lookup at each use.

use std::collections::BTreeMap;

use rhai::{AST, Expr, ImmutableString};

use super::compiled::{Script, offset};
use super::syntax::{self, Node};

/// `number` is given a variable and the dotted path after it.
pub(super) fn written_in(script: &Script, number: impl Fn(&str, &str) -> Option<f64>) -> String {
    let mut code = script.snippet.code().to_owned();
    let own_variables = own_variables(&script.ast);
    let mut numbers_by_start = BTreeMap::new();
    for chain in syntax::chains(&script.ast) {
        let path = chain.path();
        let Some(value) = number(&chain.variable, &path) else { continue };
        let written = format!("{}.{path}", chain.variable);
        let start = offset(&script.snippet, chain.at);
        if code.get(start..start + written.len()) == Some(&written) && !own_variables.contains(&chain.variable) {
            numbers_by_start.entry(start).or_insert((written.len(), value));
        }
    }
    for (start, (length, value)) in numbers_by_start.into_iter().rev() {
        code.replace_range(start..start + length, &format!("({value:?})"));
    }
    code
}

/// Those that the script declares, and that may hide a table. The parser gives only these a place on the stack.
fn own_variables(ast: &AST) -> Vec<ImmutableString> {
    let mut names = Vec::new();
    syntax::each_node(ast, |node| {
        if let Node::Other(Expr::Variable(variable, near_place, _)) = node
            && (near_place.is_some() || variable.0.is_some())
        {
            names.push(variable.1.clone());
        }
    });
    names
}
