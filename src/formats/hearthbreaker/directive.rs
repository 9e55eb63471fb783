//! One line of the compact form: `name(argument, ...) ; comment`.

use super::facts::UnreadableDirective;
use crate::formats::text::{Piece, opening};
use crate::source::did_you_mean;

const NAMES: [&str; 10] = ["deck", "keep", "random", "play", "summon", "attack", "power", "start", "end", "concede"];

pub(super) struct Directive<'a> {
    /// None when it is like no known one.
    pub name: Option<&'static str>,
    /// The name as written.
    pub word: Piece<'a>,
    pub whole: Piece<'a>,
    pub arguments: Vec<Piece<'a>>,
}

/// Without their comments, and less those that are then empty.
pub(super) fn lines(text: Piece) -> impl Iterator<Item = Piece> {
    text.lines().map(|line| line.before(';')).filter(|line| !line.is_empty())
}

/// Whether one of the first lines is a directive that a replay begins with.
pub(super) fn opens_a_replay(text: &str) -> bool {
    const FIRST_LINES: usize = 4;
    for line in lines(opening(text)).take(FIRST_LINES) {
        if line.text.starts_with(['{', '[']) {
            return false;
        }
        if let Some((name, _)) = line.split_once('(')
            && ["deck", "keep", "start"].iter().any(|known| name.text.eq_ignore_ascii_case(known))
        {
            return true;
        }
    }
    false
}

/// `name` is the kind of slip, and `expected` says what the grammar wanted.
pub(super) fn slip(name: &'static str, at: Piece, expected: &str) -> UnreadableDirective {
    UnreadableDirective {
        name,
        stated: at.text.to_owned(),
        expected: expected.to_owned(),
        span: at.span(),
        repair: None,
    }
}

impl<'a> Directive<'a> {
    /// Reads as much of a line as it can. A line gets at most one slip here.
    pub fn read(line: Piece<'a>) -> (Self, Option<UnreadableDirective>) {
        let (word, rest) = line.split_where(|letter| !letter.is_alphanumeric() && letter != '_');
        let name = did_you_mean(word.text, NAMES);
        let (inside, bracket_slip) = brackets(line, rest, name == Some("start"));
        let name_slip = match name {
            Some(name) if name == word.text => None,
            Some(name) => {
                let kind = if name.eq_ignore_ascii_case(word.text) { "case" } else { "spelling" };
                Some(UnreadableDirective { repair: Some((word.span(), name.to_owned())), ..slip(kind, word, name) })
            }
            None => Some(slip("directive", if word.is_empty() { line } else { word }, &NAMES.join(", "))),
        };
        let arguments = if inside.is_empty() { Vec::new() } else { inside.split(',').collect() };
        (Self { name, word, whole: line, arguments }, name_slip.or(bracket_slip))
    }

    pub fn is_header(&self) -> bool {
        matches!(self.name, Some("deck" | "keep"))
    }

    pub fn is_random(&self) -> bool {
        self.name == Some("random")
    }
}

/// What is between the brackets of `rest`, the end of `line`.
fn brackets<'a>(line: Piece<'a>, rest: Piece<'a>, are_optional: bool) -> (Piece<'a>, Option<UnreadableDirective>) {
    if rest.is_empty() {
        let slip = if are_optional { None } else { Some(missing_brackets(line, "()")) };
        return (rest, slip);
    }
    let Some(opened) = rest.strip_prefix("(") else {
        return (rest.before(')'), Some(slip("syntax", rest, "`(`")));
    };
    match opened.split_once(')') {
        Some((inside, after)) if after.is_empty() => (inside, None),
        Some((inside, after)) => (inside, Some(slip("syntax", after, "the end of the line"))),
        None => (opened, Some(missing_brackets(line, ")"))),
    }
}

fn missing_brackets(line: Piece, brackets: &str) -> UnreadableDirective {
    let end = line.range().end;
    let repair = Some(((end..end).into(), brackets.to_owned()));
    UnreadableDirective { repair, ..slip("bracket", line, &format!("`{brackets}`")) }
}
