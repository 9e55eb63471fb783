//! Writes the numbers that a script reads from constant tables into its code, to spare a lookup at each use.

use std::ops::Range;

use rhai::{ASTNode, Expr};

use super::analysis::steps;
use super::{Script, errors};

/// `number` is given a variable and the dotted path after it.
pub(super) fn written_in(script: &Script, number: impl Fn(&str, &str) -> Option<f64>) -> String {
    let (snippet, code) = (&script.snippet, script.snippet.code());
    let mut uses: Vec<(Range<usize>, String, f64)> = Vec::new();
    let mut own_variables = Vec::new();
    script.ast.walk(&mut |path: &[ASTNode]| {
        match path.last() {
            Some(ASTNode::Expr(Expr::Variable(variable, near, _))) if near.is_some() || variable.0.is_some() => {
                own_variables.push(variable.1.to_string());
            }
            Some(ASTNode::Expr(Expr::Dot(pair, ..))) => {
                let Expr::Variable(variable, _, at) = &pair.lhs else { return true };
                let names =
                    steps(&pair.rhs).into_iter().take_while(|step| !step.is_call).map(|step| step.name.to_string());
                let path = names.collect::<Vec<_>>().join(".");
                let (start, written) = (errors::offset(snippet, *at), format!("{}.{path}", variable.1));
                let range = start..start + written.len();
                let value = number(&variable.1, &path).filter(|_| code.get(range.clone()) == Some(&written));
                uses.extend(value.map(|value| (range, variable.1.to_string(), value)));
            }
            _ => {}
        }
        true
    });
    uses.retain(|(_, variable, _)| !own_variables.contains(variable));
    uses.sort_by_key(|(range, ..)| range.start);
    uses.dedup_by_key(|(range, ..)| range.start);
    let mut code = code.to_owned();
    for (range, _, value) in uses.into_iter().rev() {
        code.replace_range(range, &format!("({value:?})"));
    }
    code
}
