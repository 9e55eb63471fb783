//! Small edits of a JSON text that keep its layout.

use serde_json::Value;

use super::{Json, Span};

#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Edit {
    pub span: Span,
    pub text: String,
}

impl Json<'_> {
    /// The member or item, from its key if it has one.
    fn whole_span(self) -> Span {
        Span { start: self.key_span().map_or(self.span().start, |key| key.start), end: self.span().end }
    }

    pub fn edit_replace(self, value: &Value) -> Edit {
        Edit { span: self.span(), text: value.to_string() }
    }

    pub fn edit_rename(self, key: &str) -> Option<Edit> {
        Some(Edit { span: self.key_span()?, text: Value::from(key).to_string() })
    }

    /// Takes the comma after it with it, or for the last one the comma before.
    pub fn edit_remove(self) -> Edit {
        let text = self.document().text();
        let own = self.whole_span().range();
        let before = text.get(..own.start).unwrap_or_default().trim_end();
        let after = text.get(own.end..).unwrap_or_default().trim_start();
        let span = if let Some(rest) = after.strip_prefix(',') {
            own.start..text.len() - rest.trim_start().len()
        } else if let Some(earlier) = before.strip_suffix(',') {
            earlier.len()..own.end
        } else {
            before.len()..text.len() - after.len()
        };
        Edit { span: span.into(), text: String::new() }
    }

    /// Adds a last member to an object, spaced like its others.
    pub fn edit_insert(self, key: &str, value: &Value) -> Option<Edit> {
        if !self.is_object() {
            return None;
        }
        let key = Value::from(key);
        let Some(last) = self.members().last() else {
            return Some(insertion(self.span().start + 1, format!("{key}: {value}")));
        };
        let text = self.document().text();
        let before = text.get(..last.whole_span().start as usize)?;
        let margin = &before[before.trim_end().len()..];
        let colon = text.get(last.key_span()?.end as usize..last.span().start as usize)?;
        Some(insertion(last.span().end, format!(",{margin}{key}{colon}{value}")))
    }
}

/// Applies edits that are sorted and do not overlap.
pub fn apply_edits(text: &str, edits: &[Edit]) -> String {
    let mut edited = String::with_capacity(text.len());
    let mut done = 0;
    for edit in edits {
        let replaced = edit.span.range();
        if let Some(kept) = text.get(done..replaced.start)
            && text.is_char_boundary(replaced.end)
        {
            edited.push_str(kept);
            edited.push_str(&edit.text);
            done = replaced.end;
        }
    }
    edited + text.get(done..).unwrap_or_default()
}

fn insertion(at: u32, text: String) -> Edit {
    Edit { span: Span { start: at, end: at }, text }
}
