//! rhai's errors in a user's words, at their place in the user's file.

use rhai::{EvalAltResult, ParseError, ParseErrorType, Position};

use super::api::Member;
use super::compare;
use super::compiled::Script;
use crate::pack::PackError;

pub(super) fn of_parsing(error: &ParseError) -> PackError {
    match error.err_type() {
        ParseErrorType::Reserved(name) => PackError::new(format!("`{name}` cannot be used in a script")),
        other => PackError::new(format!("this is not valid rhai: {}", compare::as_written(&other.to_string()))),
    }
}

pub(super) fn unparsable() -> ParseError {
    let why = rhai::LexError::Runtime("its constants cannot be worked out".to_owned());
    ParseError(Box::new(ParseErrorType::BadInput(why)), Position::START)
}

/// Whether the script did sums with, or looked inside, a value that is not known.
pub(super) fn is_from_unknown(error: &EvalAltResult) -> bool {
    match error.unwrap_inner() {
        EvalAltResult::ErrorFunctionNotFound(signature, _) => {
            signature.split_once(" (").is_some_and(|(_, types)| types.contains("()"))
        }
        EvalAltResult::ErrorDotExpr(said, _) => said.ends_with("'()'"),
        EvalAltResult::ErrorIndexingType(said, _) => said.starts_with("()") || said.ends_with("[()]"),
        EvalAltResult::ErrorMismatchDataType(_, got, _) => got == "()",
        EvalAltResult::ErrorArithmetic(said, _) => said.contains("overflow"),
        _ => false,
    }
}

pub(super) fn of_running(error: &EvalAltResult, members: &[Member]) -> PackError {
    let inner = error.unwrap_inner();
    match inner {
        _ if is_from_unknown(error) => PackError::new("this uses a value that is not known in this game")
            .help("give it a stand-in with `??`, as in `(you.life ?? 20)`".to_owned()),
        EvalAltResult::ErrorRuntime(said, _) | EvalAltResult::ErrorTerminated(said, _) => {
            said.clone().try_cast::<PackError>().unwrap_or_else(|| PackError::new(said.to_string()))
        }
        EvalAltResult::ErrorDotExpr(said, _) if said.starts_with("Unknown property") => {
            let quoted: Vec<&str> = said.split('\'').skip(1).step_by(2).collect();
            unknown_member(members, quoted.last().unwrap_or(&""), quoted.first().unwrap_or(&""))
        }
        EvalAltResult::ErrorPropertyNotFound(name, _) => PackError::new(format!("this map has no `{name}`")),
        EvalAltResult::ErrorFunctionNotFound(signature, _) => {
            let (name, types) = signature.split_once(" (").unwrap_or((signature, ""));
            let types: Vec<String> = types.trim_end_matches(')').split(", ").map(type_in_words).collect();
            PackError::new(format!("`{name}` does not work on {}", types.join(" and ")))
        }
        EvalAltResult::ErrorMismatchDataType(wanted, got, _) => {
            PackError::new(format!("this must be {}, but it is {}", type_in_words(wanted), type_in_words(got)))
        }
        EvalAltResult::ErrorTooManyOperations(_) => PackError::new("this script does not finish").help(
            "look for an endless loop; `limits: {script-operations: N}` in manalint.yaml allows more steps".to_owned(),
        ),
        EvalAltResult::ErrorStackOverflow(_) => PackError::new("this function calls itself too deeply"),
        EvalAltResult::ErrorDataTooLarge(..) => PackError::new("this script's data grows without end"),
        _ => PackError::new(inner.to_string().split(" (line ").next().unwrap_or_default()),
    }
}

/// The deepest place of the error that is in a file which the user can edit.
pub(super) fn origin<'a>(
    mut error: &EvalAltResult,
    script: &'a Script,
    library: &'a [Script],
) -> (&'a Script, Position) {
    let mut origin = (script, error.position());
    while let EvalAltResult::ErrorInFunctionCall(name, _, inner, _) = error {
        let mut homes = std::iter::once(script).chain(library.iter().rev());
        if let Some(home) = homes.find(|home| home.ast.iter_functions().any(|function| function.name == name))
            && (!home.snippet.file.is_built_in() || script.snippet.file.is_built_in())
            && !inner.position().is_none()
        {
            origin = (home, inner.position());
        }
        error = inner;
    }
    origin
}

pub(super) fn type_in_words(name: &str) -> String {
    match name {
        "i64" => "a whole number",
        "f64" => "a number",
        "bool" => "true or false",
        "()" => "nothing",
        "array" => "a list",
        "map" => "a map",
        "Json" => "a JSON object",
        _ if name == "string" || name.contains("&str") => "text",
        _ => return format!("a value of type {name}"),
    }
    .to_owned()
}

pub(super) fn unknown_member(members: &[Member], owner: &str, name: &str) -> PackError {
    let own: Vec<&Member> = members.iter().filter(|member| member.owner == owner).collect();
    if let Some(method) = own.iter().find(|member| member.name == name) {
        let help = format!("call it as `.{name}({})`", method.parameters.unwrap_or_default());
        return PackError::new(format!("`{name}` is a method")).help(help);
    }
    let error = PackError::unknown("field", name, own.iter().map(|member| member.name));
    error.reworded(format!("{} has no field `{name}`", type_in_words(owner)))
}
