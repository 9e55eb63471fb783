//! Lets the `jsonschema` crate validate a document in place, with no second tree.

use std::borrow::Cow;
use std::iter::Map;

use jsonschema::JsonType;
use jsonschema::json::{self as schema, NodeIdentity};
use serde_json::{Number, Value};

use super::json::{Children, Json};
use super::node::{Kind, hash_key};

/// Names our representation to `jsonschema::options_for`.
#[derive(Debug)]
pub struct Tree;

/// A value, or the name of a member while `propertyNames` checks it.
#[derive(Debug, Clone, Copy)]
pub enum TreeNode<'a> {
    Value(Json<'a>),
    Name(&'a str),
}

impl<'a> From<Json<'a>> for TreeNode<'a> {
    fn from(value: Json<'a>) -> Self {
        Self::Value(value)
    }
}

impl schema::Json for Tree {
    type Node<'a> = TreeNode<'a>;
    type PreparedKey = (String, u16);
    type StringBuffer = ();

    const KEYS_PER_LOOKUP: usize = 4;
    const ACYCLIC: bool = true;

    fn prepare_key(key: &str) -> (String, u16) {
        (key.to_owned(), hash_key(key.as_bytes()))
    }

    fn with_string_node<T>(_: &mut (), name: &str, visit: impl FnOnce(TreeNode<'_>) -> T) -> T {
        visit(TreeNode::Name(name))
    }
}

impl<'a> TreeNode<'a> {
    #[inline]
    fn of_kind(self, kind: Kind) -> Option<Json<'a>> {
        match self {
            Self::Value(value) if value.kind() == kind => Some(value),
            _ => None,
        }
    }

    #[inline]
    fn kind(self) -> Kind {
        match self {
            Self::Value(value) => value.kind(),
            Self::Name(_) => Kind::String,
        }
    }
}

impl<'a> schema::Node<'a, Tree> for TreeNode<'a> {
    type Object = Json<'a>;
    type Array = Json<'a>;
    type Number = Json<'a>;

    fn as_object(&self) -> Option<Json<'a>> {
        self.of_kind(Kind::Object)
    }

    fn as_array(&self) -> Option<Json<'a>> {
        self.of_kind(Kind::Array)
    }

    fn as_number(&self) -> Option<Json<'a>> {
        self.of_kind(Kind::Number)
    }

    fn as_string(&self) -> Option<Cow<'a, str>> {
        match *self {
            Self::Value(value) => value.as_str().map(Cow::Borrowed),
            Self::Name(name) => Some(name.into()),
        }
    }

    fn as_boolean(&self) -> Option<bool> {
        match self {
            Self::Value(value) => value.as_bool(),
            Self::Name(_) => None,
        }
    }

    fn is_null(&self) -> bool {
        self.kind() == Kind::Null
    }

    fn json_type(&self) -> JsonType {
        match self.kind() {
            Kind::Null => JsonType::Null,
            Kind::True | Kind::False => JsonType::Boolean,
            Kind::Number => JsonType::Number,
            Kind::String => JsonType::String,
            Kind::Array => JsonType::Array,
            Kind::Object => JsonType::Object,
        }
    }

    fn equals_value(&self, expected: &Value) -> bool {
        match expected {
            Value::String(text) => self.as_string().is_some_and(|own| own == *text),
            Value::Number(number) => self.as_number().is_some_and(|own| own.as_f64() == number.as_f64()),
            _ => *self.to_value() == *expected,
        }
    }

    fn to_value(&self) -> Cow<'a, Value> {
        Cow::Owned(match *self {
            Self::Value(value) => value.to_value(),
            Self::Name(name) => name.into(),
        })
    }

    fn identity(&self) -> Option<NodeIdentity> {
        match self {
            Self::Value(value) => {
                Some(NodeIdentity::tagged(std::ptr::from_ref(value.document()).addr(), value.place().0))
            }
            Self::Name(_) => None,
        }
    }
}

impl<'a> schema::Object<'a, Tree> for Json<'a> {
    type Node = TreeNode<'a>;
    type MemberName = &'a str;
    type MembersIter = Members<'a>;

    fn len(&self) -> usize {
        Json::len(*self)
    }

    fn get(&self, (key, hash): &(String, u16)) -> Option<TreeNode<'a>> {
        self.get_hashed(key, *hash).map(TreeNode::Value)
    }

    fn members(&self) -> Members<'a> {
        Members(self.children())
    }
}

#[derive(Debug)]
pub struct Members<'a>(Children<'a>);

impl<'a> Iterator for Members<'a> {
    type Item = (&'a str, TreeNode<'a>);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.0.next().map(|member| (member.key(), TreeNode::Value(member)))
    }
}

impl<'a> schema::Array<'a, Tree> for Json<'a> {
    type Node = TreeNode<'a>;
    type ElementsIter = Map<Children<'a>, fn(Json<'a>) -> TreeNode<'a>>;

    fn len(&self) -> usize {
        Json::len(*self)
    }

    fn elements(&self) -> Self::ElementsIter {
        self.children().map(TreeNode::Value)
    }
}

impl schema::JsonNumber for Json<'_> {
    fn as_u64(&self) -> Option<u64> {
        self.digits()?.parse().ok()
    }

    fn as_i64(&self) -> Option<i64> {
        self.digits()?.parse().ok()
    }

    fn as_f64(&self) -> Option<f64> {
        Json::as_f64(*self).map(|number| number.clamp(f64::MIN, f64::MAX))
    }

    fn as_str(&self) -> Cow<'_, str> {
        self.digits().unwrap_or_default().into()
    }

    fn to_number(&self) -> Cow<'_, Number> {
        if let Ok(exact) = self.digits().unwrap_or_default().parse() {
            return Cow::Owned(exact);
        }
        let nearest = schema::JsonNumber::as_f64(self).and_then(Number::from_f64);
        Cow::Owned(nearest.unwrap_or(0.into()))
    }

    fn is_integer(&self) -> bool {
        let Some(digits) = self.digits() else { return false };
        let is_plain = digits.bytes().all(|byte| byte.is_ascii_digit() || byte == b'-');
        is_plain || Json::as_f64(*self).is_some_and(|number| number.fract() == 0.0)
    }
}
