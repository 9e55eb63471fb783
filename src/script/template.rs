//! Text with `${...}` in it.

use super::compiled::Script;
use super::sandbox::Sandbox;
use super::value::Frame;
use super::variables::Variables;
use crate::pack::{PackError, PackErrors, Snippet};

pub struct Template {
    parts: Vec<Part>,
}

enum Part {
    Text(String),
    Expression(Box<Script>),
}

impl Template {
    pub(super) fn compile(
        sandbox: &Sandbox,
        snippet: &Snippet,
        variables: &Variables,
        errors: &mut PackErrors,
    ) -> Self {
        let text = snippet.code();
        let mut parts = Vec::new();
        let mut done = 0;
        while let Some(distance) = text[done..].find("${") {
            let open = done + distance;
            let start = open + "${".len();
            let Some(length) = closing_brace(&text[start..]) else {
                errors.push(snippet.blame(PackError::new("this `${` has no `}`"), open));
                break;
            };
            let script = sandbox.compile_expression(&snippet.part(start..start + length), variables, errors);
            parts.push(Part::Text(text[done..open].to_owned()));
            parts.push(Part::Expression(Box::new(script)));
            done = start + length + 1;
        }
        parts.push(Part::Text(text[done..].to_owned()));
        Self { parts }
    }

    /// An unknown value shows as `?`.
    pub fn fill(&self, sandbox: &Sandbox, frame: &mut Frame) -> Result<String, PackError> {
        let mut text = String::new();
        for part in &self.parts {
            match part {
                Part::Text(plain) => text.push_str(plain),
                Part::Expression(script) => text.push_str(&sandbox.run_if_known(script, frame)?.to_string()),
            }
        }
        Ok(text.trim().to_owned())
    }
}

fn closing_brace(code: &str) -> Option<usize> {
    let mut depth = 0_usize;
    let mut is_quoted = false;
    let mut letters = code.char_indices();
    while let Some((at, letter)) = letters.next() {
        match letter {
            '\\' if is_quoted => {
                letters.next();
            }
            '"' => is_quoted = !is_quoted,
            _ if is_quoted => {}
            '{' => depth += 1,
            '}' if depth == 0 => return Some(at),
            '}' => depth -= 1,
            _ => {}
        }
    }
    None
}
