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
        let (text, own) = (self.document().text(), self.whole_span().range());
        let (before, after) = (
            text.get(..own.start).unwrap_or_default().trim_end(),
            text.get(own.end..).unwrap_or_default().trim_start(),
        );
        let span = match (before.strip_suffix(','), after.strip_prefix(',')) {
            (_, Some(rest)) => own.start..text.len() - rest.trim_start().len(),
            (Some(earlier), None) => earlier.len()..own.end,
            (None, None) => before.len()..text.len() - after.len(),
        };
        Edit { span: span.into(), text: String::new() }
    }

    /// Adds a last member to an object, spaced like its others.
    pub fn edit_insert(self, key: &str, value: &Value) -> Option<Edit> {
        let (text, key) = (self.document().text(), Value::from(key));
        let Some(last) = self.members().last() else {
            let inside = self.span().start + 1;
            return self
                .is_object()
                .then(|| Edit { span: Span { start: inside, end: inside }, text: format!("{key}: {value}") });
        };
        let before = text.get(..last.whole_span().start as usize)?;
        let colon = text.get(last.key_span()?.end as usize..last.span().start as usize)?;
        let (margin, end) = (&before[before.trim_end().len()..], last.span().end);
        Some(Edit { span: Span { start: end, end }, text: format!(",{margin}{key}{colon}{value}") })
    }
}

/// Applies edits that are sorted and do not overlap.
pub fn apply_edits(text: &str, edits: &[Edit]) -> String {
    let (mut edited, mut done) = (String::with_capacity(text.len()), 0);
    for edit in edits {
        let Some(kept) =
            text.get(done..edit.span.start as usize).filter(|_| text.is_char_boundary(edit.span.end as usize))
        else {
            continue;
        };
        edited.push_str(kept);
        edited.push_str(&edit.text);
        done = edit.span.end as usize;
    }
    edited + text.get(done..).unwrap_or_default()
}
