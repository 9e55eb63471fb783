//! A tag as written in YAML.

use std::fmt;
use std::ops::Deref;

use indexmap::IndexMap;
use serde::de::{self, Deserialize, Deserializer, MapAccess, SeqAccess, Visitor};

/// One YAML document under `rules/tags/`.
#[derive(Debug, Clone, serde::Deserialize)]
#[serde(deny_unknown_fields, expecting = "a tag, with keys such as `id` and `match`")]
pub struct TagSpec {
    pub id: String,
    #[serde(default)]
    pub summary: String,
    /// Adds to the earlier spec with this id, where the default is to replace it.
    #[serde(default)]
    pub(super) extend: bool,
    /// A card has the tag when any clause holds.
    #[serde(default, rename = "match")]
    pub(super) clauses: Vec<ClauseSpec>,
    /// Names or oracle ids that have the tag whatever the clauses say.
    #[serde(default)]
    pub(super) include: Vec<String>,
    #[serde(default)]
    pub(super) exclude: Vec<String>,
    /// Pieces of pattern that any tag can use as `<name>`.
    #[serde(default)]
    pub(super) fragments: IndexMap<String, String>,
    /// Phrases replaced in every card's text before matching.
    #[serde(default)]
    pub(super) rewrites: IndexMap<String, String>,
    /// Type lines, by name, for cards that come without one.
    #[serde(default)]
    pub(super) type_lines: IndexMap<String, String>,
    #[serde(default)]
    pub(super) examples: Examples,
}

impl TagSpec {
    /// Whether the document only holds definitions for other tags to use, and is no tag itself.
    pub(super) fn is_vocabulary(&self) -> bool {
        let defines = !(self.fragments.is_empty() && self.rewrites.is_empty() && self.type_lines.is_empty());
        defines && self.clauses.is_empty() && self.include.is_empty()
    }
}

/// Conditions that must all hold. Within one list any item will do, except in `tags`.
#[derive(Debug, Clone, Default, serde::Deserialize)]
#[serde(deny_unknown_fields, default, expecting = "a clause, such as { text: 'draws? a card' }")]
pub(super) struct ClauseSpec {
    pub text: Strings,
    /// Rejects a match by its own words; it stands in for look-around.
    pub except: Strings,
    /// Must, or must not, be found in the same ability as `text`.
    pub with: Strings,
    pub without: Strings,
    /// Reads only the face that is up when the card enters the battlefield.
    pub face_up: bool,
    pub keywords: Strings,
    /// Patterns over the whole lower-cased type line, all faces included.
    pub type_line: Strings,
    pub types: Strings,
    pub not_types: Strings,
    pub names: Strings,
    pub tags: Strings,
    pub any_tags: Strings,
    pub not_tags: Strings,
    pub amount: Option<f64>,
    pub mana: Option<String>,
}

impl ClauseSpec {
    /// The fields that hold patterns, each with its key.
    pub fn patterns(&self) -> [(&'static str, &Strings); 6] {
        [
            ("text", &self.text),
            ("except", &self.except),
            ("with", &self.with),
            ("without", &self.without),
            ("keywords", &self.keywords),
            ("type_line", &self.type_line),
        ]
    }
}

#[derive(Debug, Clone, Default, serde::Deserialize)]
#[serde(deny_unknown_fields, default, expecting = "lists under `match` and `no_match`")]
pub(super) struct Examples {
    #[serde(rename = "match")]
    pub matching: Vec<Example>,
    pub no_match: Vec<Example>,
}

/// A card, and what the tag should find on it.
#[derive(Debug, Clone, Default, serde::Deserialize)]
#[serde(remote = "Self", deny_unknown_fields, default)]
pub(super) struct Example {
    pub name: String,
    #[serde(rename = "type")]
    pub type_line: Option<String>,
    pub text: Option<String>,
    pub oracle_id: Option<String>,
    pub amount: Option<f64>,
    pub colors: Option<String>,
    /// It is written as a bare name, so it can only mean a real card.
    #[serde(skip)]
    pub is_bare_name: bool,
}

impl<'de> Deserialize<'de> for Example {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(ExampleVisitor)
    }
}

struct ExampleVisitor;

impl<'de> Visitor<'de> for ExampleVisitor {
    type Value = Example;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a card's name, or a card such as { type: Sorcery, text: 'Draw a card.' }")
    }

    fn visit_str<E: de::Error>(self, name: &str) -> Result<Example, E> {
        Ok(Example { name: name.to_owned(), is_bare_name: true, ..Example::default() })
    }

    fn visit_map<A: MapAccess<'de>>(self, fields: A) -> Result<Example, A::Error> {
        Example::deserialize(de::value::MapAccessDeserializer::new(fields))
    }
}

/// One string, or a list of them.
#[derive(Debug, Clone, Default)]
pub(super) struct Strings {
    items: Vec<String>,
    is_list: bool,
}

impl Strings {
    /// The JSON Pointer of an item, for the field `key` of the clause at `clause`.
    pub fn pointer(&self, clause: usize, key: &str, item: usize) -> String {
        if self.is_list { format!("/match/{clause}/{key}/{item}") } else { format!("/match/{clause}/{key}") }
    }
}

impl Deref for Strings {
    type Target = [String];

    fn deref(&self) -> &[String] {
        &self.items
    }
}

impl<'de> Deserialize<'de> for Strings {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(StringsVisitor)
    }
}

struct StringsVisitor;

impl<'de> Visitor<'de> for StringsVisitor {
    type Value = Strings;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a string or a list of strings")
    }

    fn visit_str<E: de::Error>(self, item: &str) -> Result<Strings, E> {
        Ok(Strings { items: vec![item.to_owned()], is_list: false })
    }

    fn visit_seq<A: SeqAccess<'de>>(self, list: A) -> Result<Strings, A::Error> {
        Ok(Strings { items: Vec::deserialize(de::value::SeqAccessDeserializer::new(list))?, is_list: true })
    }
}
