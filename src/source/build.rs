//! Makes a document without JSON text: over the text of another notation, or from values alone.

use serde_json::Value;

use super::document::{Document, LONGEST_TEXT};
use super::limits::{Limits, SourceError};
use super::node::{Kind, Node, Presence, Span, hash_key};

/// Takes values in document order, the root first. `key` is ignored outside an object.
#[derive(Debug)]
pub struct DocumentBuilder {
    document: Document,
    open: Vec<usize>,
}

impl Document {
    /// A document with no text, for a value that the program made itself.
    pub fn of_value(value: &Value, limits: &Limits) -> Result<Self, SourceError> {
        let mut builder = DocumentBuilder::new(String::new());
        builder.value("", value, Span::default());
        let document = builder.finish();
        SourceError::check("values", document.nodes.len(), limits.values)?;
        SourceError::check("unpacked-bytes", document.extra.len(), LONGEST_TEXT)?;
        Ok(document)
    }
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
            self.document.nodes[index].set_after_descendants(after);
        }
    }

    /// Adds a value. All its parts point at the one span.
    pub fn value(&mut self, key: &str, value: &Value, span: impl Into<Span>) {
        let span = span.into();
        match value {
            Value::Null => self.push(key, Kind::Null, span, ""),
            Value::Bool(true) => self.push(key, Kind::True, span, ""),
            Value::Bool(false) => self.push(key, Kind::False, span, ""),
            Value::Number(number) => self.push(key, Kind::Number, span, &number.to_string()),
            Value::String(text) => self.push(key, Kind::String, span, text),
            Value::Array(items) => {
                self.begin_array(key, span);
                for item in items {
                    self.value("", item, span);
                }
                self.end();
            }
            Value::Object(members) => {
                self.begin_object(key, span);
                for (key, member) in members {
                    self.value(key, member, span);
                }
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
            let parent = &mut self.document.nodes[parent];
            parent.set_child_count(parent.child_count() + 1);
        }
        let key_hash = hash_key(key.as_bytes());
        let key = self.document.store(key);
        let content = self.document.store(content);
        self.document.nodes.push(Node { span, key, content, key_hash, kind, presence: Presence::Present });
    }
}
