//! Text with `${...}` in it.

use super::{Frame, Sandbox, Script, Variables};
use crate::pack::{PackError, Snippet};

pub struct Template {
    /// Each stretch of plain text, and the expression after it.
    parts: Vec<(String, Option<Script>)>,
}

impl Sandbox {
    pub fn template(&self, snippet: &Snippet, variables: &Variables) -> Result<Template, PackError> {
        let text = snippet.code();
        let (mut parts, mut done) = (Vec::new(), 0);
        while let Some(open) = text[done..].find("${").map(|at| done + at) {
            let start = open + "${".len();
            let length = closing_brace(&text[start..])
                .ok_or_else(|| snippet.blame(PackError::new("this `${` has no `}`"), open))?;
            parts.push((
                text[done..open].to_owned(),
                Some(self.compile_expression(&snippet.part(start..start + length), variables)?),
            ));
            done = start + length + 1;
        }
        parts.push((text[done..].to_owned(), None));
        Ok(Template { parts })
    }

    /// An unknown value shows as `?`.
    pub fn fill(&self, template: &Template, frame: &mut Frame) -> Result<String, PackError> {
        let mut text = String::new();
        for (plain, expression) in &template.parts {
            text.push_str(plain);
            if let Some(expression) = expression {
                text.push_str(&self.run_if_known(expression, frame)?.to_string());
            }
        }
        Ok(text.trim().to_owned())
    }
}

fn closing_brace(code: &str) -> Option<usize> {
    let (mut depth, mut quoted, mut escaped) = (0_usize, false, false);
    for (at, letter) in code.char_indices() {
        match letter {
            _ if std::mem::take(&mut escaped) => {}
            '\\' if quoted => escaped = true,
            '"' => quoted = !quoted,
            '{' if !quoted => depth += 1,
            '}' if !quoted && depth == 0 => return Some(at),
            '}' if !quoted => depth -= 1,
            _ => {}
        }
    }
    None
}
