//! A document that reads as another JSON value, while each part still points at the text that it stands for.

use rustc_hash::FxHashMap;
use serde_json::{Map, Value};

use super::document::{Node, hash_key};
use super::{Document, Json, Kind, Place, Span};

#[derive(Debug)]
pub(super) struct Original {
    document: Document,
    /// For each node: the original's value that it stands for, or the nearest one if it was added.
    origins: Vec<(Place, bool)>,
}

struct Respeller {
    document: Document,
    origins: Vec<(Place, bool)>,
}

impl Document {
    /// `value` is this document's own, altered. Items of a list are matched by position and members by key;
    /// a new key stands for one that is gone.
    pub fn respelled(self, value: &Value) -> Self {
        let document = Self { text: self.text.clone(), extra: self.extra.clone(), ..Self::default() };
        let mut respeller = Respeller { document, origins: Vec::with_capacity(self.nodes.len()) };
        respeller.add("", value, self.root(), true);
        let Respeller { mut document, origins } = respeller;
        if !self.slips.is_empty() {
            let kept = origins.iter().zip(0..).filter(|((_, written), _)| *written);
            let places: FxHashMap<Place, Place> = kept.map(|((origin, _), index)| (*origin, Place(index))).collect();
            let moved = |place| {
                let mut ancestors = std::iter::successors(Some(self.at(place)), |value| value.parent());
                ancestors.find_map(|value| places.get(&value.place()).copied()).unwrap_or_default()
            };
            document.slips.clone_from(&self.slips);
            for slip in &mut document.slips {
                (slip.place, slip.earlier) = (moved(slip.place), slip.earlier.map(moved));
            }
        }
        Self { original: Some(Box::new(Original { document: self, origins })), ..document }
    }
}

impl<'a> Json<'a> {
    /// In a respelled document, the value as the file has it.
    pub(super) fn origin(self) -> Option<Json<'a>> {
        let original = self.document().original.as_ref()?;
        original.origins.get(self.place().0 as usize).map(|(place, _)| original.document.at(*place))
    }

    /// False for a value that respelling added. It has no text of its own to edit.
    pub fn is_written(self) -> bool {
        let original = self.document().original.as_ref();
        original.and_then(|original| original.origins.get(self.place().0 as usize)).is_none_or(|(_, written)| *written)
    }
}

impl Respeller {
    fn add(&mut self, key: &str, value: &Value, origin: Json, written: bool) {
        let was = origin.document().nodes.get(origin.place().0 as usize).copied();
        let index = self.document.nodes.len();
        let stored_key = match was {
            Some(was) if origin.key() == key => was.key,
            _ => self.document.store(key),
        };
        if let Some(span) = origin.key_span().filter(|_| written && stored_key.end as usize >= self.document.text.len())
        {
            self.document.escaped_keys.insert(index as u32, span);
        }
        let children = |count: usize| Span::from(count..count);
        let (kind, content) = match (value, was) {
            (Value::Null, _) => (Kind::Null, Span::default()),
            (Value::Bool(flag), _) => (if *flag { Kind::True } else { Kind::False }, Span::default()),
            (Value::Number(number), _) => (Kind::Number, self.document.store(&number.to_string())),
            (Value::String(text), Some(was)) if origin.as_str() == Some(text) => (Kind::String, was.content),
            (Value::String(text), _) => (Kind::String, self.document.store(text)),
            (Value::Array(items), _) => (Kind::Array, children(items.len())),
            (Value::Object(members), _) => (Kind::Object, children(members.len())),
        };
        let (span, key_hash) = (origin.span(), hash_key(key.as_bytes()));
        self.document.nodes.push(Node { span, key: stored_key, content, key_hash, kind, hidden: false });
        self.origins.push((origin.place(), written));
        match value {
            Value::Array(items) => {
                let mut own = origin.items().filter(|_| written);
                items.iter().for_each(|item| self.add_child("", item, own.next(), origin));
            }
            Value::Object(members) => self.add_members(members, origin, written),
            _ => return,
        }
        self.document.nodes[index].content.end = self.document.nodes.len() as u32;
    }

    fn add_members(&mut self, members: &Map<String, Value>, origin: Json, written: bool) {
        let own = || origin.children().filter(|_| written);
        if own().map(Json::key).eq(members.keys().map(String::as_str)) {
            return members.iter().zip(own()).for_each(|((key, value), own)| self.add(key, value, own, true));
        }
        let by_key: FxHashMap<&str, Json> = own().map(|member| (member.key(), member)).collect();
        let mut gone = own().filter(|member| !members.contains_key(member.key()));
        // An entry that is now filed under its own name.
        let by_name: FxHashMap<&str, Json> = own().filter_map(|member| Some((member.text("name")?, member))).collect();
        for (key, value) in members {
            let found = by_key.get(key.as_str()).or_else(|| by_name.get(key.as_str())).copied();
            self.add_child(key, value, found.or_else(|| gone.next()), origin);
        }
    }

    fn add_child(&mut self, key: &str, value: &Value, own: Option<Json>, parent: Json) {
        self.add(key, value, own.unwrap_or(parent), own.is_some());
    }
}
