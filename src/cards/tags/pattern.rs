//! Regular expressions with shared fragments, compiled only when a text might match.

use std::sync::OnceLock;

use regex::bytes::{Regex, RegexBuilder};
use rustc_hash::FxHashMap;

use super::Problem;
use super::literals::{Gate, Literals, TextIndex};

const MAX_FRAGMENT_DEPTH: usize = 16;
const MAX_EXPANDED_BYTES: usize = 64 * 1024;
const GROUP_NAMES: [&str; 4] = ["amount", "mana", "cost", "subject"];

pub(super) type Fragments = FxHashMap<String, String>;

#[derive(Debug)]
pub(super) struct Pattern {
    source: String,
    gate: Gate,
    literals: Literals,
    regex: OnceLock<Option<Regex>>,
}

impl Pattern {
    pub fn new(written: &str, fragments: &Fragments) -> Result<Self, Problem> {
        let mut source = String::new();
        expand(written, fragments, 0, &mut source)?;
        let literals = Literals::required_by(&source);
        Ok(Self { gate: literals.gate(), literals, source, regex: OnceLock::new() })
    }

    pub fn validate(&self) -> Result<(), Problem> {
        let regex = compile(&self.source).map_err(|error| explain(&error))?;
        if let Some(name) = regex.capture_names().flatten().find(|name| !GROUP_NAMES.contains(name)) {
            return Err(Problem::unknown("named group", name, GROUP_NAMES.into_iter())
                .help("a pattern can capture `amount`, `mana`, `cost` and `subject`"));
        }
        if has_capital_literal(&self.source) {
            return Err(Problem::new("this pattern has a capital letter, which never matches")
                .help("rules text is matched in lower case"));
        }
        Ok(())
    }

    pub fn admits(&self, index: &TextIndex) -> bool {
        self.gate.admits(index)
    }

    pub fn might_match(&self, text: &str, index: &TextIndex) -> bool {
        self.literals.are_in(text, index)
    }

    /// `None` for a pattern that `validate` rejects.
    pub fn regex(&self) -> Option<&Regex> {
        self.regex.get_or_init(|| compile(&self.source).ok()).as_ref()
    }

    pub fn is_match(&self, text: &str, index: &TextIndex) -> bool {
        self.might_match(text, index) && self.regex().is_some_and(|regex| regex.is_match(text.as_bytes()))
    }
}

/// Normalised text is ASCII but for dashes and bullets, and ASCII classes compile many times faster.
fn compile(source: &str) -> Result<Regex, regex::Error> {
    RegexBuilder::new(source).unicode(false).multi_line(true).build()
}

fn explain(error: &regex::Error) -> Problem {
    let text = error.to_string();
    let reason = text.lines().last().unwrap_or_default().trim_start_matches("error: ");
    let problem = Problem::new(format!("this is not a valid pattern: {reason}"));
    if reason.contains("look-around") {
        problem.help("use `except`, `with` or `without` beside `text`")
    } else if reason.contains("repetition") {
        problem.help(r"escape literal braces and plus signs, as in `\{t\}` and `\+1/\+1`")
    } else if reason.contains("Unicode") {
        problem.help("only ASCII can stand inside `[...]`; write `(—|•)`")
    } else {
        problem
    }
}

fn has_capital_literal(source: &str) -> bool {
    let pairs = source.bytes().zip([b' '].into_iter().chain(source.bytes()));
    let mut capitals = pairs.filter(|(byte, before)| byte.is_ascii_uppercase() && !b"\\?".contains(before));
    !source.contains("(?i") && !source.contains('[') && capitals.next().is_some()
}

/// Replaces each `<name>` with its fragment.
fn expand(written: &str, fragments: &Fragments, depth: usize, out: &mut String) -> Result<(), Problem> {
    if depth > MAX_FRAGMENT_DEPTH || out.len() > MAX_EXPANDED_BYTES {
        return Err(Problem::new("the fragments in this pattern never stop expanding")
            .help("a fragment cannot use itself, directly or through others"));
    }
    let mut rest = written;
    while let Some((before, after)) = rest.split_once('<') {
        out.push_str(before);
        let is_regex_syntax = ["(?", "(?P", "\\"].iter().any(|syntax| before.ends_with(syntax));
        match after.split_once('>').filter(|(name, _)| !is_regex_syntax && is_identifier(name)) {
            Some((name, after)) => {
                let unknown = || Problem::unknown("fragment", name, fragments.keys().map(String::as_str));
                out.push_str("(?:");
                expand(fragments.get(name).ok_or_else(unknown)?, fragments, depth + 1, out)?;
                out.push(')');
                rest = after;
            }
            None => {
                out.push('<');
                rest = after;
            }
        }
    }
    out.push_str(rest);
    Ok(())
}

pub(super) fn is_identifier(name: &str) -> bool {
    !name.is_empty() && name.bytes().all(|byte| byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'-'))
}
