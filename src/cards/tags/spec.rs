//! A tag as written in YAML.

use std::fmt;
use std::ops::Deref;

use indexmap::IndexMap;
use serde::de::{self, Deserialize, Deserializer, MapAccess, SeqAccess, Visitor};

use crate::example::Examples;

/// One YAML document under rules/tags/. See docs/tags.md.
#[derive(Debug, Clone, Default, serde::Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields, expecting = "a tag, with keys such as `id` and `match`")]
pub struct TagSpec {
    /// The name that rules, formulas and formations use.
    pub id: String,
    /// One sentence: what a card with the tag does, and what its amount means.
    #[serde(default)]
    pub summary: String,
    /// Add to the earlier tag with this id, where the default is to replace it.
    #[serde(default)]
    pub(super) extend: bool,
    /// A card has the tag when any of these clauses holds.
    #[serde(default, rename = "match")]
    pub(super) clauses: Vec<ClauseSpec>,
    /// Names or oracle ids that have the tag whatever the clauses say.
    #[serde(default)]
    pub(super) include: Vec<String>,
    /// Names or oracle ids that never have the tag.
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
    /// Cards that `manalint test` tries the tag on.
    #[serde(default)]
    #[cfg_attr(test, schemars(with = "Examples<NameOrCard>"))]
    pub(super) examples: Examples<ExampleCard>,
}

impl TagSpec {
    /// A tag that no card has. It stands in for a faulty one, so that those who use that are not blamed too.
    pub fn blank(id: &str) -> Self {
        Self { id: id.to_owned(), ..Self::default() }
    }

    /// Whether the document only holds definitions for other tags to use, and is no tag itself.
    pub(super) fn is_vocabulary(&self) -> bool {
        let defines = !(self.fragments.is_empty() && self.rewrites.is_empty() && self.type_lines.is_empty());
        defines && self.clauses.is_empty() && self.include.is_empty()
    }
}

/// Conditions that must all hold. Within one list any item will do, except in `tags`.
#[derive(Debug, Clone, Default, serde::Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields, default, expecting = "a clause, such as { text: 'draws? a card' }")]
pub(super) struct ClauseSpec {
    /// Patterns over one ability of the normalised rules text.
    pub text: Strings,
    /// Patterns that reject a match of `text` by its own words.
    pub except: Strings,
    /// Patterns of which one must be in the same ability.
    pub with: Strings,
    /// Patterns of which none may be in the same ability.
    pub without: Strings,
    /// Read only the face that is up when the card enters the battlefield.
    pub face_up: bool,
    /// Keywords that the card itself has.
    pub keywords: Strings,
    /// Patterns over the whole lower-cased type line.
    pub type_line: Strings,
    /// Types, supertypes or subtypes, a word each.
    pub types: Strings,
    /// Types that the card must not have.
    pub not_types: Strings,
    /// Names or oracle ids.
    pub names: Strings,
    /// Tags that the card must all have.
    pub tags: Strings,
    /// Tags of which the card must have one.
    pub any_tags: Strings,
    /// Tags that the card must not have.
    pub not_tags: Strings,
    /// The amount, where the pattern captures none.
    pub amount: Option<f64>,
    /// The mana made, where the pattern captures none: `{G}{G}` or `{W} or {U}`.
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

/// A card. One that has a name but no `text` or `type` is taken from the card database.
#[derive(Debug, Clone, Default, serde::Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema), schemars(!remote))]
#[serde(remote = "Self", deny_unknown_fields, default)]
pub struct ExampleCard {
    pub name: String,
    /// The type line.
    #[serde(rename = "type")]
    pub type_line: Option<String>,
    /// The rules text, as printed.
    pub text: Option<String>,
    pub oracle_id: Option<String>,
    /// The amount that the tag should find.
    pub amount: Option<f64>,
    /// The colours of mana that the tag should find, as letters.
    pub colors: Option<String>,
    /// It is written as a bare name, so it can only mean a real card.
    #[serde(skip)]
    pub is_bare_name: bool,
}

#[cfg(test)]
#[derive(schemars::JsonSchema)]
#[schemars(untagged)]
#[expect(dead_code, reason = "only its schema is used")]
enum NameOrCard {
    Name(String),
    Card(ExampleCard),
}

impl<'de> Deserialize<'de> for ExampleCard {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(ExampleCardVisitor)
    }
}

struct ExampleCardVisitor;

impl<'de> Visitor<'de> for ExampleCardVisitor {
    type Value = ExampleCard;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a card's name, or a card such as { type: Sorcery, text: 'Draw a card.' }")
    }

    fn visit_str<E: de::Error>(self, name: &str) -> Result<ExampleCard, E> {
        Ok(ExampleCard { name: name.to_owned(), is_bare_name: true, ..ExampleCard::default() })
    }

    fn visit_map<A: MapAccess<'de>>(self, fields: A) -> Result<ExampleCard, A::Error> {
        ExampleCard::deserialize(de::value::MapAccessDeserializer::new(fields))
    }
}

/// One string, or a list of them.
#[derive(Debug, Clone, Default)]
#[cfg_attr(test, derive(schemars::JsonSchema), schemars(with = "crate::editor_schemas::OneOrList<String>"))]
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
