//! Something that a reader or the fold noticed. Whether it is a fault, and how bad, is for a rule to say.

use serde_json::Value;

use super::{ObjectId, PlayerId};
use crate::source::{Place, Span};

#[derive(Debug, Clone)]
pub struct Fact {
    /// The subject that rules name in `on`.
    pub kind: &'static str,
    pub place: Place,
    /// The exact text, where that is not the whole value at `place`.
    pub span: Option<Span>,
    /// The other place that it disagrees with.
    pub earlier: Option<Place>,
    pub object: Option<ObjectId>,
    pub player: Option<PlayerId>,
    /// What it is about: a zone, a kind of counter, a key.
    pub name: String,
    pub stated: Value,
    pub expected: Value,
    /// The names that would have been valid.
    pub options: Vec<String>,
    /// An edit of the text that would mend it.
    pub repair: Option<(Span, String)>,
}

impl Fact {
    pub fn new(kind: &'static str, place: Place) -> Self {
        Self {
            kind,
            place,
            span: None,
            earlier: None,
            object: None,
            player: None,
            name: String::new(),
            stated: Value::Null,
            expected: Value::Null,
            options: Vec::new(),
            repair: None,
        }
    }

    pub fn named(self, name: impl Into<String>) -> Self {
        Self { name: name.into(), ..self }
    }

    pub fn values(self, stated: impl Into<Value>, expected: impl Into<Value>) -> Self {
        Self { stated: stated.into(), expected: expected.into(), ..self }
    }

    pub fn earlier(self, earlier: impl Into<Option<Place>>) -> Self {
        Self { earlier: earlier.into(), ..self }
    }

    pub fn object(self, object: impl Into<Option<ObjectId>>) -> Self {
        Self { object: object.into(), ..self }
    }

    pub fn player(self, player: impl Into<Option<PlayerId>>) -> Self {
        Self { player: player.into(), ..self }
    }

    pub fn options(self, options: impl IntoIterator<Item = impl Into<String>>) -> Self {
        Self { options: options.into_iter().map(Into::into).collect(), ..self }
    }

    pub fn span(self, span: impl Into<Option<Span>>) -> Self {
        Self { span: span.into(), ..self }
    }
}
