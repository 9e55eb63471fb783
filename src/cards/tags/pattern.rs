//! Regular expressions with shared fragments, parsed only when a text is tried, and compiled only when it might match.

use std::fmt::Display;
use std::sync::OnceLock;

use regex::bytes::{Regex, RegexBuilder};
use regex_syntax::ast::{self, Ast};
use regex_syntax::hir;
use rustc_hash::FxHashMap;

use super::Problem;
use super::literals::Prefilter;
use super::text_index::TextIndex;

const MAX_FRAGMENT_DEPTH: usize = 16;
const MAX_EXPANDED_BYTES: usize = 64 * 1024;
const GROUP_NAMES: [&str; 4] = ["amount", "mana", "cost", "subject"];

pub(super) type Fragments = FxHashMap<String, String>;

#[derive(Debug)]
pub(super) struct Pattern {
    source: String,
    prefilter: OnceLock<Prefilter>,
    regex: OnceLock<Option<Regex>>,
}

impl Pattern {
    pub fn new(written: &str, fragments: &Fragments) -> Result<Self, Problem> {
        let mut source = String::new();
        expand(written, fragments, 0, &mut source)?;
        Ok(Self { source, prefilter: OnceLock::new(), regex: OnceLock::new() })
    }

    pub fn validate(&self) -> Result<(), Problem> {
        let regex = compile(&self.source).map_err(|error| explain(&self.source, &error))?;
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

    fn prefilter(&self) -> &Prefilter {
        self.prefilter.get_or_init(|| Prefilter::of(&self.source))
    }

    /// Whether it might match anywhere in the indexed text.
    pub fn admits(&self, index: &TextIndex) -> bool {
        self.prefilter().admits_index(index)
    }

    pub fn might_match(&self, text: &str, index: &TextIndex) -> bool {
        self.prefilter().admits(text, index)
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

/// The regex crate tells what is wrong only as text, so its parser is asked again.
fn explain(source: &str, error: &regex::Error) -> Problem {
    let invalid = |reason: &dyn Display| Problem::new(format!("this is not a valid pattern: {reason}"));
    match regex_syntax::ParserBuilder::new().unicode(false).utf8(false).build().parse(source) {
        Err(regex_syntax::Error::Parse(error)) => match error.kind() {
            kind @ ast::ErrorKind::UnsupportedLookAround => {
                invalid(kind).help("use `except`, `with` or `without` beside `text`")
            }
            kind @ (ast::ErrorKind::RepetitionCountDecimalEmpty
            | ast::ErrorKind::RepetitionCountInvalid
            | ast::ErrorKind::RepetitionCountUnclosed
            | ast::ErrorKind::RepetitionMissing) => {
                invalid(kind).help(r"escape literal braces and plus signs, as in `\{t\}` and `\+1/\+1`")
            }
            kind => invalid(kind),
        },
        Err(regex_syntax::Error::Translate(error)) => match error.kind() {
            kind @ hir::ErrorKind::UnicodeNotAllowed => {
                invalid(kind).help("only ASCII can stand inside `[...]`; write `(—|•)`")
            }
            kind => invalid(kind),
        },
        _ => invalid(error),
    }
}

/// Stored packs must keep loading, so a pattern with a `[` passes, and so does a capital straight after a `?`.
fn has_capital_literal(source: &str) -> bool {
    if !source.bytes().any(|byte| byte.is_ascii_uppercase()) || source.contains('[') {
        return false;
    }
    let Ok(tree) = ast::parse::Parser::new().parse(source) else { return false };
    ast::visit(&tree, CapitalFinder { source, has_found: false }).unwrap_or(false)
}

struct CapitalFinder<'a> {
    source: &'a str,
    has_found: bool,
}

/// The pattern sets the flag `i`, so capitals do no harm.
struct IgnoresCase;

impl ast::Visitor for CapitalFinder<'_> {
    type Output = bool;
    type Err = IgnoresCase;

    fn visit_pre(&mut self, item: &Ast) -> Result<(), IgnoresCase> {
        let ignores_case = |flags: &ast::Flags| flags.flag_state(ast::Flag::CaseInsensitive).is_some();
        match item {
            Ast::Flags(set) if ignores_case(&set.flags) => return Err(IgnoresCase),
            Ast::Group(group) if group.flags().is_some_and(ignores_case) => return Err(IgnoresCase),
            Ast::Literal(literal) if literal.kind == ast::LiteralKind::Verbatim && literal.c.is_ascii_uppercase() => {
                self.has_found |= !self.source[..literal.span.start.offset].ends_with('?');
            }
            _ => {}
        }
        Ok(())
    }

    fn finish(self) -> Result<bool, IgnoresCase> {
        Ok(self.has_found)
    }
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
        if let Some((name, after_name)) = after.split_once('>')
            && is_identifier(name)
            && !is_regex_syntax
        {
            let Some(fragment) = fragments.get(name) else {
                return Err(Problem::unknown("fragment", name, fragments.keys().map(String::as_str)));
            };
            out.push_str("(?:");
            expand(fragment, fragments, depth + 1, out)?;
            out.push(')');
            rest = after_name;
        } else {
            out.push('<');
            rest = after;
        }
    }
    out.push_str(rest);
    Ok(())
}

pub(super) fn is_identifier(name: &str) -> bool {
    !name.is_empty() && name.bytes().all(|byte| byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'-'))
}
