//! The `examples` of a pack's file. Every kind of file writes them the same way, and `pack::ExampleRunner` runs them.

use std::fmt;
use std::marker::PhantomData;
use std::ops::Deref;

use serde::Deserialize;
use serde::de::value::{MapAccessDeserializer, SeqAccessDeserializer};
use serde::de::{Deserializer, MapAccess, SeqAccess, Visitor};
use serde_json::Value;

/// Examples give their numbers to three places.
const TOLERANCE: f64 = 0.0006;

#[derive(Debug, Clone)]
pub struct Example<T> {
    /// What the file is tried on, such as a sketch of a game.
    pub input: T,
    /// False for one under `no_match`.
    pub must_match: bool,
    /// Where it is written in its YAML document.
    pub pointer: String,
}

/// Those that must match come first.
#[derive(Debug, Clone)]
pub struct Examples<T>(Vec<Example<T>>);

#[derive(Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema), schemars(inline))]
#[serde(deny_unknown_fields)]
struct Lists<T> {
    /// `manalint test` checks that each matches, and gives what it expects.
    #[serde(rename = "match")]
    matching: Option<Vec<T>>,
    /// It checks that none of these matches.
    no_match: Option<Vec<T>>,
    /// Another name for `match`.
    bad: Option<Vec<T>>,
    /// Another name for `no_match`.
    good: Option<Vec<T>>,
}

impl<T> Examples<T> {
    fn add(&mut self, pointer: &str, must_match: bool, inputs: Vec<T>) {
        for (index, input) in inputs.into_iter().enumerate() {
            self.0.push(Example { input, must_match, pointer: format!("{pointer}/{index}") });
        }
    }

    pub fn matching(&self) -> impl Iterator<Item = &T> {
        self.0.iter().filter(|example| example.must_match).map(|example| &example.input)
    }
}

impl<T> Default for Examples<T> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

impl<T> Deref for Examples<T> {
    type Target = [Example<T>];

    fn deref(&self) -> &[Example<T>] {
        &self.0
    }
}

impl<'de, T: Deserialize<'de>> Deserialize<'de> for Examples<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(ExamplesVisitor(PhantomData))
    }
}

struct ExamplesVisitor<T>(PhantomData<T>);

impl<'de, T: Deserialize<'de>> Visitor<'de> for ExamplesVisitor<T> {
    type Value = Examples<T>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("lists under `match` and `no_match`")
    }

    fn visit_unit<E>(self) -> Result<Self::Value, E> {
        Ok(Examples::default())
    }

    /// A plain list stands for `match`.
    fn visit_seq<A: SeqAccess<'de>>(self, list: A) -> Result<Self::Value, A::Error> {
        let mut examples = Examples::default();
        examples.add("/examples", true, Vec::deserialize(SeqAccessDeserializer::new(list))?);
        Ok(examples)
    }

    fn visit_map<A: MapAccess<'de>>(self, keys: A) -> Result<Self::Value, A::Error> {
        let lists = Lists::deserialize(MapAccessDeserializer::new(keys))?;
        let mut examples = Examples::default();
        examples.add("/examples/match", true, lists.matching.unwrap_or_default());
        examples.add("/examples/bad", true, lists.bad.unwrap_or_default());
        examples.add("/examples/no_match", false, lists.no_match.unwrap_or_default());
        examples.add("/examples/good", false, lists.good.unwrap_or_default());
        Ok(examples)
    }
}

#[cfg(test)]
impl<T: schemars::JsonSchema> schemars::JsonSchema for Examples<T> {
    fn schema_name() -> std::borrow::Cow<'static, str> {
        "Examples".into()
    }

    fn json_schema(generator: &mut schemars::SchemaGenerator) -> schemars::Schema {
        schemars::json_schema!({ "anyOf": [generator.subschema_for::<Lists<T>>(), generator.subschema_for::<Vec<T>>()] })
    }
}

/// Whether a result is what an example expects, allowing for rounding.
pub fn is_as_expected(found: &Value, expected: &Value) -> bool {
    if let (Some(found), Some(expected)) = (found.as_f64(), expected.as_f64()) {
        return (found - expected).abs() <= TOLERANCE;
    }
    match (found, expected) {
        (Value::Array(found), Value::Array(expected)) => {
            found.len() == expected.len() && found.iter().zip(expected).all(|(one, other)| is_as_expected(one, other))
        }
        (Value::Object(found), Value::Object(expected)) => {
            found.len() == expected.len()
                && found.iter().all(|(key, one)| expected.get(key).is_some_and(|other| is_as_expected(one, other)))
        }
        _ => found == expected,
    }
}
