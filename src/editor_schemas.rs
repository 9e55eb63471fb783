//! Makes the schemas of our own formats from their types, for editors. A field's doc comment is its description.
//!
//! It is compiled only for tests, so that a user's build does without `schemars`.

use std::path::Path;

use schemars::generate::SchemaSettings;
use schemars::transform::RecursiveTransform;
use schemars::{JsonSchema, Schema};
use serde_json::Value;

use crate::pack::EDITOR_SCHEMAS;

/// A script that may also be a bare `true` or `false`.
#[derive(JsonSchema)]
#[schemars(untagged, inline)]
#[expect(dead_code, reason = "only its schema is used")]
pub enum Condition {
    Script(String),
    Constant(bool),
}

#[derive(JsonSchema)]
#[schemars(untagged, inline)]
#[expect(dead_code, reason = "only its schema is used")]
pub enum OneOrList<T> {
    One(T),
    List(Vec<T>),
}

/// Numbers by name, perhaps in groups.
#[derive(JsonSchema)]
#[expect(dead_code, reason = "only its schema is used")]
pub struct Weights(std::collections::BTreeMap<String, Weight>);

#[derive(JsonSchema)]
#[schemars(untagged, inline)]
#[expect(dead_code, reason = "only its schema is used")]
enum Weight {
    Number(f64),
    Group(Weights),
}

/// `schemars` leaves out a field's `alias`.
pub fn add_alias(schema: &mut Schema, key: &str, alias: &str) {
    let properties = schema.get_mut("properties").unwrap();
    properties[alias] = properties[key].clone();
    properties[alias]["description"] = format!("Another name for `{key}`.").into();
}

/// Rust's names for numbers and its empty defaults tell an author nothing, and a comment's line breaks are not meant.
fn tidy(schema: &mut Schema) {
    schema.remove("format");
    schema.remove("default");
    if let Some(Value::String(description)) = schema.get_mut("description") {
        *description = description.replace('\n', " ");
    }
}

fn schema_of<T: JsonSchema>() -> Schema {
    SchemaSettings::draft2020_12().with_transform(RecursiveTransform(tidy)).into_generator().into_root_schema_for::<T>()
}

fn generate(name: &str) -> Schema {
    let mut schema = match name {
        "config" => schema_of::<crate::config::Config>(),
        "dialect" => schema_of::<crate::formats::Dialect>(),
        "effects" => schema_of::<crate::effects::EffectsFile>(),
        "foreign" => schema_of::<crate::load::ForeignFormats>(),
        "formation" => schema_of::<crate::formation::Spec>(),
        "formula" => schema_of::<crate::eval::FrontMatter>(),
        "game" => schema_of::<crate::table::GameDefinition>(),
        "profile" => schema_of::<crate::pack::ProfileSpec>(),
        "review" => schema_of::<crate::review::ReviewSettings>(),
        "rule" => schema_of::<crate::lint::RuleSpec>(),
        "search" => schema_of::<crate::search::SearchSettings>(),
        "verdicts" => schema_of::<crate::judge::VerdictSettings>(),
        "statistic" => schema_of::<crate::stats::StatisticSpec>(),
        "tag" => schema_of::<crate::cards::TagSpec>(),
        "versions" => schema_of::<crate::formats::Versions>(),
        _ => panic!("no type is given for the schema `{name}`"),
    };
    schema.insert("title".to_owned(), format!("manalint {name}").into());
    schema
}

#[test]
fn the_schemas_are_current() {
    for name in EDITOR_SCHEMAS {
        let path = Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("schemas/{name}.schema.json"));
        let expected = serde_json::to_string_pretty(&generate(name)).unwrap() + "\n";
        let is_current = std::fs::read_to_string(&path).is_ok_and(|text| text == expected);
        if !is_current && std::env::var_os("UPDATE").is_some() {
            std::fs::write(&path, expected).unwrap();
            continue;
        }
        assert!(is_current, "{} is stale; `UPDATE=1 cargo test` rewrites it", path.display());
    }
}
