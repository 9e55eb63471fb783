//! Lets the reader of a notation that is not JSON make a tree whose values point into its own text.

use super::document::{Node, hash_key};
use super::{Document, Kind, Span};

/// Takes values in document order, the root first. `key` is ignored outside an object.
#[derive(Debug)]
pub struct DocumentBuilder {
    document: Document,
    open: Vec<usize>,
}

impl DocumentBuilder {
    /// For a text of at most the `unpacked-bytes` limit.
    pub fn new(text: String) -> Self {
        Self { document: Document { text, ..Document::default() }, open: Vec::new() }
    }

    pub fn begin_object(&mut self, key: &str, span: impl Into<Span>) {
        self.begin(key, Kind::Object, span.into());
    }

    pub fn begin_array(&mut self, key: &str, span: impl Into<Span>) {
        self.begin(key, Kind::Array, span.into());
    }

    /// Closes the innermost open object or array.
    pub fn end(&mut self) {
        let after = self.document.nodes.len() as u32;
        if let Some(index) = self.open.pop() {
            self.document.nodes[index].content.end = after;
        }
    }

    /// Adds a value. All its parts point at the one span.
    pub fn value(&mut self, key: &str, value: &serde_json::Value, span: impl Into<Span>) {
        use serde_json::Value;
        let span = span.into();
        match value {
            Value::Null => self.push(key, Kind::Null, span, ""),
            Value::Bool(flag) => self.push(key, if *flag { Kind::True } else { Kind::False }, span, ""),
            Value::Number(number) => self.push(key, Kind::Number, span, &number.to_string()),
            Value::String(text) => self.push(key, Kind::String, span, text),
            Value::Array(items) => {
                self.begin_array(key, span);
                items.iter().for_each(|item| self.value("", item, span));
                self.end();
            }
            Value::Object(members) => {
                self.begin_object(key, span);
                members.iter().for_each(|(key, member)| self.value(key, member, span));
                self.end();
            }
        }
    }

    pub fn finish(mut self) -> Document {
        while !self.open.is_empty() {
            self.end();
        }
        self.document
    }

    fn begin(&mut self, key: &str, kind: Kind, span: Span) {
        self.push(key, kind, span, "");
        self.open.push(self.document.nodes.len() - 1);
    }

    fn push(&mut self, key: &str, kind: Kind, span: Span, content: &str) {
        if let Some(&parent) = self.open.last() {
            self.document.nodes[parent].content.start += 1;
        }
        let key_hash = hash_key(key.as_bytes());
        let (key, content) = (self.document.store(key), self.document.store(content));
        self.document.nodes.push(Node { span, key, content, key_hash, kind, hidden: false });
    }
}

impl Document {
    /// Keeps a text that the file itself does not hold.
    pub(super) fn store(&mut self, text: &str) -> Span {
        if text.is_empty() {
            return Span::default();
        }
        let start = self.text.len() + self.extra.len();
        self.extra.push_str(text);
        Span::from(start..start + text.len())
    }
}
