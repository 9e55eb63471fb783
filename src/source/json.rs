//! A borrowed view of one value in a document.

use std::borrow::Cow;

use serde_json::{Map, Value};

use super::document::{Counterpart, Document};
use super::node::{Kind, Node, Place, Presence, Span, hash_key};

static NOTHING: Node = Node {
    span: Span { start: 0, end: 0 },
    key: Span { start: 0, end: 0 },
    content: Span { start: 0, end: 0 },
    key_hash: 0,
    kind: Kind::Null,
    presence: Presence::Present,
};

impl Document {
    pub fn root(&self) -> Json<'_> {
        self.at(Place::default())
    }

    pub fn at(&self, place: Place) -> Json<'_> {
        Json::new(self, place.0)
    }
}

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
            self.next = if node.is_container() { node.after_descendants() } else { index + 1 };
            if node.presence == Presence::Present {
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

    pub(super) fn node(self) -> &'a Node {
        self.node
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

    /// The value as written. Empty in a document with no text.
    pub fn written(self) -> &'a str {
        self.document.text.get(self.span().range()).unwrap_or_default()
    }

    /// The value as written, or in a document with no text, as JSON would write it.
    pub fn to_text(self) -> Cow<'a, str> {
        if self.document.text.is_empty() && !self.document.nodes.is_empty() {
            return format!("{:#}", self.to_value()).into();
        }
        self.written().into()
    }

    /// False for a value with no text of its own to edit, such as one that rewriting added.
    pub fn is_written(self) -> bool {
        match self.counterpart() {
            Some(counterpart) => counterpart.is_written,
            None => !self.document.text.is_empty(),
        }
    }

    fn counterpart(self) -> Option<Counterpart> {
        self.document.original.as_ref()?.counterparts.get(self.index as usize).copied()
    }

    /// The name that the value has in its object.
    #[inline]
    pub fn key(self) -> &'a str {
        self.document.stored(self.node.key)
    }

    /// Where that name is written, quotes included.
    pub fn key_span(self) -> Option<Span> {
        let key = self.node.key;
        let is_in_text = key.start > 0 && (key.end as usize) < self.document.text.len();
        if is_in_text { Some(key.with_quotes()) } else { self.document.escaped_keys.get(&self.index).copied() }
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
        if self.kind() == Kind::String { Some(self.document.stored(self.node.content)) } else { None }
    }

    pub fn as_bool(self) -> Option<bool> {
        match self.kind() {
            Kind::True => Some(true),
            Kind::False => Some(false),
            _ => None,
        }
    }

    #[inline]
    pub(super) fn digits(self) -> Option<&'a str> {
        if self.kind() == Kind::Number { Some(self.document.stored(self.node.content)) } else { None }
    }

    /// A whole number, also when it is written as `3.0`.
    #[inline]
    pub fn as_i64(self) -> Option<i64> {
        const LARGEST_EXACT: f64 = 9e15;
        if let Ok(whole) = self.digits()?.parse() {
            return Some(whole);
        }
        let number = self.as_f64()?;
        if number.fract() == 0.0 && number.abs() < LARGEST_EXACT { Some(number as i64) } else { None }
    }

    pub fn as_f64(self) -> Option<f64> {
        self.digits()?.parse().ok()
    }

    /// The number of items or members; 0 for a scalar.
    pub fn len(self) -> usize {
        if self.node.is_container() { self.node.child_count() as usize } else { 0 }
    }

    pub fn is_empty(self) -> bool {
        self.len() == 0
    }

    #[inline]
    pub fn children(self) -> Children<'a> {
        self.children_if(self.node.is_container())
    }

    #[inline(always)]
    fn children_if(self, has_some: bool) -> Children<'a> {
        let end = if has_some { self.node.after_descendants() } else { 0 };
        Children { document: self.document, next: self.index + 1, end }
    }

    /// The items of an array; none for anything else.
    #[inline]
    pub fn items(self) -> Children<'a> {
        self.children_if(self.is_array())
    }

    /// The members of an object, each knowing its [`key`](Self::key); none for anything else.
    #[inline]
    pub fn members(self) -> Children<'a> {
        self.children_if(self.is_object())
    }

    /// The items of the array under `key`; none if there is no such array.
    #[inline]
    pub fn items_of(self, key: &str) -> Children<'a> {
        match self.get(key) {
            Some(list) => list.items(),
            None => self.children_if(false),
        }
    }

    /// Likewise for the members of an object.
    #[inline]
    pub fn members_of(self, key: &str) -> Children<'a> {
        match self.get(key) {
            Some(object) => object.members(),
            None => self.children_if(false),
        }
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
        self.children_as_written().any(|member| member.node.presence == Presence::Withheld && member.key() == key)
    }

    /// With those that are withheld.
    fn children_as_written(self) -> impl Iterator<Item = Self> {
        let all = self.document.child_indices(self.index).map(move |index| Self::new(self.document, index));
        all.filter(|child| child.node.presence != Presence::Overridden)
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
        if !self.is_array() {
            return None;
        }
        let child = self.document.nth_child(self.index, position)?;
        Some(Self::new(self.document, child))
    }

    pub fn parent(self) -> Option<Self> {
        let parent = self.document.parent(self.index)?;
        Some(Self::new(self.document, parent.index))
    }

    /// Follows a JSON Pointer from here.
    pub fn follow(self, pointer: &str) -> Option<Self> {
        pointer.split('/').skip(1).try_fold(self, Self::step)
    }

    /// Follows a JSON Pointer as far as it leads.
    pub fn follow_nearest(self, pointer: &str) -> Self {
        let mut nearest = self;
        for token in pointer.split('/').skip(1) {
            let Some(child) = nearest.step(token) else { break };
            nearest = child;
        }
        nearest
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
        if let Some(original) = &self.document.original
            && let Some(counterpart) = self.counterpart()
        {
            return original.document.at(counterpart.place).pointer();
        }
        let Some(parent) = self.document.parent(self.index) else { return String::new() };
        let holder = Self::new(self.document, parent.index);
        if holder.is_array() {
            return format!("{}/{}", holder.pointer(), parent.position);
        }
        format!("{}/{}", holder.pointer(), self.key().replace('~', "~0").replace('/', "~1"))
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
            Kind::True => Value::Bool(true),
            Kind::False => Value::Bool(false),
            Kind::Number => self.digits().unwrap_or_default().parse().map_or(Value::Null, Value::Number),
            Kind::String => self.as_str().unwrap_or_default().into(),
            Kind::Array => self.children().map(Self::to_value).collect(),
            Kind::Object => self.children().map(|member| (member.key(), member.to_value())).collect(),
        }
    }

    /// Likewise with the values that are withheld, for writing a file again without loss.
    pub fn to_complete_value(self) -> Value {
        match self.kind() {
            Kind::Array => self.children().map(Self::to_complete_value).collect(),
            Kind::Object => {
                let mut members = Map::with_capacity(self.len());
                for member in self.children_as_written() {
                    members.insert(member.key().to_owned(), member.to_complete_value());
                }
                members.into()
            }
            _ => self.to_value(),
        }
    }
}
