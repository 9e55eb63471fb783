//! A borrowed view of one value in a document.

use serde_json::Value;

use super::document::{Node, hash_key};
use super::{Document, Kind, Place, Span};

static NOTHING: Node = Node {
    span: Span { start: 0, end: 0 },
    key: Span { start: 0, end: 0 },
    content: Span { start: 0, end: 0 },
    key_hash: 0,
    kind: Kind::Null,
    hidden: false,
};

#[derive(Debug, Clone, Copy)]
pub struct Json<'a> {
    document: &'a Document,
    node: &'a Node,
    index: u32,
}

/// The children of an array or object.
#[derive(Debug, Clone)]
pub struct Children<'a> {
    document: &'a Document,
    next: u32,
    end: u32,
}

impl<'a> Iterator for Children<'a> {
    type Item = Json<'a>;

    #[inline]
    fn next(&mut self) -> Option<Json<'a>> {
        while self.next < self.end {
            let index = self.next;
            let node = self.document.nodes.get(index as usize)?;
            self.next = if node.is_container() { node.content.end } else { index + 1 };
            if !node.hidden {
                return Some(Json { document: self.document, node, index });
            }
        }
        None
    }
}

impl<'a> Json<'a> {
    pub(super) fn new(document: &'a Document, index: u32) -> Self {
        Self { document, node: document.nodes.get(index as usize).unwrap_or(&NOTHING), index }
    }

    pub fn document(self) -> &'a Document {
        self.document
    }

    pub fn place(self) -> Place {
        Place(self.index)
    }

    pub fn kind(self) -> Kind {
        self.node.kind
    }

    pub fn span(self) -> Span {
        self.node.span
    }

    /// The value as written.
    pub fn written(self) -> &'a str {
        self.document.text.get(self.span().range()).unwrap_or_default()
    }

    /// The name that the value has in its object.
    #[inline]
    pub fn key(self) -> &'a str {
        self.document.stored(self.node.key)
    }

    /// Where that name is written, quotes included.
    pub fn key_span(self) -> Option<Span> {
        let Span { start, end } = self.node.key;
        let in_text = start > 0 && (end as usize) < self.document.text.len();
        in_text.then(|| Span { start: start - 1, end: end + 1 }).or(self
            .document
            .escaped_keys
            .get(&self.index)
            .copied())
    }

    pub fn is_null(self) -> bool {
        self.kind() == Kind::Null
    }

    pub fn is_object(self) -> bool {
        self.kind() == Kind::Object
    }

    pub fn is_array(self) -> bool {
        self.kind() == Kind::Array
    }

    #[inline]
    pub fn as_str(self) -> Option<&'a str> {
        (self.kind() == Kind::String).then(|| self.document.stored(self.node.content))
    }

    pub fn as_bool(self) -> Option<bool> {
        matches!(self.kind(), Kind::True | Kind::False).then_some(self.kind() == Kind::True)
    }

    #[inline]
    pub(super) fn digits(self) -> Option<&'a str> {
        (self.kind() == Kind::Number).then(|| self.document.stored(self.node.content))
    }

    /// A whole number, also when it is written as `3.0`.
    #[inline]
    pub fn as_i64(self) -> Option<i64> {
        const EXACT: f64 = 9e15;
        let whole = || self.as_f64().filter(|number| number.fract() == 0.0 && number.abs() < EXACT);
        self.digits()?.parse().ok().or_else(|| whole().map(|number| number as i64))
    }

    pub fn as_f64(self) -> Option<f64> {
        self.digits()?.parse().ok()
    }

    /// The number of items or members; 0 for a scalar.
    pub fn len(self) -> usize {
        if self.node.is_container() { self.node.content.start as usize } else { 0 }
    }

    pub fn is_empty(self) -> bool {
        self.len() == 0
    }

    #[inline]
    pub fn children(self) -> Children<'a> {
        let end = if self.node.is_container() { self.node.content.end } else { 0 };
        Children { document: self.document, next: self.index + 1, end }
    }

    /// The items of an array; none for anything else.
    #[inline]
    pub fn items(self) -> Children<'a> {
        Children { end: if self.is_array() { self.node.content.end } else { 0 }, ..self.children() }
    }

    /// The members of an object, each knowing its [`key`](Self::key); none for anything else.
    #[inline]
    pub fn members(self) -> Children<'a> {
        Children { end: if self.is_object() { self.node.content.end } else { 0 }, ..self.children() }
    }

    #[inline(always)]
    pub fn get(self, key: &str) -> Option<Self> {
        self.get_hashed(key, hash_key(key.as_bytes()))
    }

    #[inline]
    pub(super) fn get_hashed(self, key: &str, hash: u16) -> Option<Self> {
        self.members().find(|member| {
            member.node.key_hash == hash && self.document.stored_bytes(member.node.key) == key.as_bytes()
        })
    }

    /// Whether the object has this member as written, but it is withheld as invalid.
    pub fn withholds(self, key: &str) -> bool {
        let mut child = self.index + 1;
        while self.is_object() && child < self.node.content.end {
            let member = Self::new(self.document, child);
            if member.node.hidden && member.key() == key {
                return self.get(key).is_none();
            }
            child = self.document.after(child);
        }
        false
    }

    #[inline(always)]
    pub fn text(self, key: &str) -> Option<&'a str> {
        self.get(key)?.as_str()
    }

    #[inline(always)]
    pub fn int(self, key: &str) -> Option<i64> {
        self.get(key)?.as_i64()
    }

    #[inline(always)]
    pub fn flag(self, key: &str) -> Option<bool> {
        self.get(key)?.as_bool()
    }

    pub fn item(self, position: usize) -> Option<Self> {
        let child = self.is_array().then(|| self.document.nth_child(self.index, position))??;
        Some(Self::new(self.document, child))
    }

    pub fn parent(self) -> Option<Self> {
        self.document.parent(self.index).map(|(parent, _)| Self::new(self.document, parent))
    }

    /// Follows a JSON Pointer from here.
    pub fn follow(self, pointer: &str) -> Option<Self> {
        pointer.split('/').skip(1).try_fold(self, Self::step)
    }

    /// Follows a JSON Pointer as far as it leads.
    pub fn follow_nearest(self, pointer: &str) -> Self {
        let reached = pointer.split('/').skip(1).try_fold(self, |value, token| value.step(token).ok_or(value));
        reached.unwrap_or_else(|nearest| nearest)
    }

    fn step(self, token: &str) -> Option<Self> {
        match self.kind() {
            Kind::Array => self.item(token.parse().ok()?),
            _ if token.contains('~') => self.get(&token.replace("~1", "/").replace("~0", "~")),
            _ => self.get(token),
        }
    }

    /// The JSON Pointer from the root to here, in the file as it is written.
    pub fn pointer(self) -> String {
        if let Some(origin) = self.origin() {
            return origin.pointer();
        }
        let Some((parent, position)) = self.document.parent(self.index) else { return String::new() };
        let parent = Self::new(self.document, parent);
        let token =
            if parent.is_array() { position.to_string() } else { self.key().replace('~', "~0").replace('/', "~1") };
        format!("{}/{token}", parent.pointer())
    }

    /// Whether any object at or under this value has a member of this name.
    pub fn has_key_anywhere(self, key: &str) -> bool {
        let hash = hash_key(key.as_bytes());
        let under = self.document.nodes.get(self.index as usize..self.document.after(self.index) as usize);
        under.unwrap_or_default().iter().any(|node| node.key_hash == hash && self.document.stored(node.key) == key)
    }

    /// An owned copy, for the paths where speed does not matter.
    pub fn to_value(self) -> Value {
        match self.kind() {
            Kind::Null => Value::Null,
            Kind::True | Kind::False => Value::Bool(self.kind() == Kind::True),
            Kind::Number => self.digits().and_then(|digits| digits.parse().ok()).map_or(Value::Null, Value::Number),
            Kind::String => self.as_str().unwrap_or_default().into(),
            Kind::Array => self.children().map(Self::to_value).collect(),
            Kind::Object => self.children().map(|member| (member.key(), member.to_value())).collect(),
        }
    }
}
