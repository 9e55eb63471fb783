//! One line of the compact form: `name(argument, ...) ; comment`.

use std::ops::Range;

use crate::formats::text::{Piece, opening};
use crate::replay::Fact;
use crate::source::{Place, did_you_mean};

const NAMES: [&str; 10] = ["deck", "keep", "random", "play", "summon", "attack", "power", "start", "end", "concede"];

pub(super) struct Directive<'a> {
    /// None when it is like no known one.
    pub name: Option<&'static str>,
    pub word: Piece<'a>,
    pub whole: Piece<'a>,
    pub arguments: Vec<Piece<'a>>,
}

/// Whether one of the first lines is a directive that a replay begins with.
pub(super) fn opens_a_replay(text: &str) -> bool {
    const FIRST_LINES: usize = 4;
    let lines = opening(text).lines().map(|line| line.before(';')).filter(|line| !line.is_empty());
    lines.take(FIRST_LINES).take_while(|line| !line.text.starts_with(['{', '['])).any(|line| {
        let name = line.split_once('(').map(|(name, _)| name.text);
        name.is_some_and(|name| ["deck", "keep", "start"].iter().any(|known| name.eq_ignore_ascii_case(known)))
    })
}

/// `case` names the kind of slip for the rule, and `expected` says what the grammar wanted.
pub(super) fn slip(case: &str, at: Piece, expected: &str) -> Fact {
    Fact::new("unreadable_directive", Place::default()).span(at.span()).named(case).values(at.text, expected)
}

fn mended(slip: Fact, range: Range<usize>, text: &str) -> Fact {
    Fact { repair: Some((range.into(), text.to_owned())), ..slip }
}

impl<'a> Directive<'a> {
    /// Reads as much of a line as it can. A line gets at most one slip here.
    pub fn read(line: Piece<'a>) -> (Self, Option<Fact>) {
        let (word, rest) = line.split_where(|letter| !letter.is_alphanumeric() && letter != '_');
        let name = did_you_mean(word.text, NAMES);
        let (inside, bracket_slip) = brackets(line, rest, name == Some("start"));
        let name_slip = match name {
            Some(name) if name == word.text => None,
            Some(name) => {
                let case = if name.eq_ignore_ascii_case(word.text) { "case" } else { "spelling" };
                Some(mended(slip(case, word, name), word.range(), name))
            }
            None => Some(slip("directive", if word.is_empty() { line } else { word }, &NAMES.join(", "))),
        };
        let arguments = if inside.is_empty() { Vec::new() } else { inside.split(',').collect() };
        (Self { name, word, whole: line, arguments }, name_slip.or(bracket_slip))
    }
}

/// What is between the brackets of `rest`, the end of `line`.
fn brackets<'a>(line: Piece<'a>, rest: Piece<'a>, are_optional: bool) -> (Piece<'a>, Option<Fact>) {
    let end = line.range().end;
    if rest.is_empty() {
        return (rest, (!are_optional).then(|| mended(slip("bracket", line, "`()`"), end..end, "()")));
    }
    let Some(opened) = rest.strip_prefix("(") else {
        return (rest.before(')'), Some(slip("syntax", rest, "`(`")));
    };
    match opened.split_once(')') {
        Some((inside, after)) => (inside, (!after.is_empty()).then(|| slip("syntax", after, "the end of the line"))),
        None => (opened, Some(mended(slip("bracket", line, "`)`"), end..end, ")"))),
    }
}
