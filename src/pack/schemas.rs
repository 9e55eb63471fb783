//! A notation's schema, and the house requirements that packs add to it.

use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};
use serde_json::Value;

use super::{Pack, PackError, PackFile};
use crate::formats::{FORMATS, Format, Schema};

/// The schemas of our own formats, as `schemas/NAME.schema.json`. They are for editors, and check no game.
pub const EDITOR_SCHEMAS: &[&str] = &[
    "config",
    "dialect",
    "foreign",
    "formation",
    "formula",
    "game",
    "profile",
    "review",
    "rule",
    "statistic",
    "tag",
    "versions",
];

/// `schemas/<format>.schema.json` is the notation's own; any other `schemas/<format>.*.json` adds to it.
#[derive(Default)]
pub struct FormatSchemas {
    pub own: Option<Schema>,
    /// Each with the name of its file.
    pub house: Vec<(String, Schema)>,
    /// Every field that any of them names.
    pub fields: FxHashSet<String>,
    /// The fields under each of the own schema's `$defs`. One named after an event type is that type's payload.
    pub payloads: FxHashMap<String, FxHashSet<String>>,
}

impl FormatSchemas {
    pub(super) fn read(pack: &Pack, format: &dyn Format) -> Result<Self, PackError> {
        let mut schemas = Self::default();
        for (name, file) in pack.files_by_name("schemas").into_iter().filter(|(name, _)| format_of(name) == format.id())
        {
            let definition = parse(file)?;
            let schema = Schema::new(&definition).map_err(|fault| {
                PackError::new(format!("this is not a usable schema: {}", fault.message)).at_value(file, &fault.pointer)
            })?;
            if name.strip_suffix(".schema") == Some(format.id()) {
                schemas.add_own_fields(&definition);
                schemas.own = Some(schema);
            } else {
                collect_fields(&definition, &mut schemas.fields);
                schemas.house.push((file.name.clone(), schema));
            }
        }
        // Rules written for the built-in schema name its fields, whichever schema has replaced it.
        let own_path = format!("schemas/{}.schema.json", format.id());
        let mut replaced: Vec<_> = pack.files("schemas").filter(|file| file.path == own_path).collect();
        if replaced.pop().is_some_and(|in_force| !in_force.is_tested()) {
            for file in replaced {
                schemas.add_own_fields(&parse(file)?);
            }
        }
        Ok(schemas)
    }

    fn add_own_fields(&mut self, definition: &Value) {
        collect_fields(definition, &mut self.fields);
        for (kind, payload) in definition.get("$defs").and_then(Value::as_object).into_iter().flatten() {
            collect_fields(payload, self.payloads.entry(kind.clone()).or_default());
        }
    }
}

fn format_of(name: &str) -> &str {
    name.split(['.', '/']).next().unwrap_or(name)
}

fn parse(file: &Arc<PackFile>) -> Result<Value, PackError> {
    serde_json::from_str(&file.text).map_err(|error| {
        let line: usize = file.text.split_inclusive('\n').take(error.line().saturating_sub(1)).map(str::len).sum();
        let at = (line + error.column().saturating_sub(1)).min(file.text.len());
        PackError::new(format!("this is not valid JSON: {error}")).at(file, at..at)
    })
}

fn collect_fields(schema: &Value, fields: &mut FxHashSet<String>) {
    match schema {
        Value::Array(items) => items.iter().for_each(|item| collect_fields(item, fields)),
        Value::Object(members) => {
            fields.extend(
                members
                    .get("properties")
                    .and_then(Value::as_object)
                    .into_iter()
                    .flat_map(|named| named.keys().cloned()),
            );
            members.values().for_each(|member| collect_fields(member, fields));
        }
        _ => {}
    }
}

/// A schema named after no notation would silently check nothing.
pub(super) fn check_names(pack: &Pack) -> Result<(), PackError> {
    let formats = || FORMATS.iter().map(|format| format.id());
    let is_copy =
        |file: &PackFile| EDITOR_SCHEMAS.iter().any(|name| file.path == format!("schemas/{name}.schema.json"));
    for (name, file) in pack.files_by_name("schemas").into_iter().filter(|(_, file)| !is_copy(file)) {
        if !formats().any(|id| id == format_of(name)) {
            let help = format!(
                "name it FORMAT.house.json to add to a format, or FORMAT.schema.json to replace its schema; the formats are {}",
                formats().collect::<Vec<_>>().join(", ")
            );
            return Err(
                PackError::new(format!("the name of {} does not say which format it is for", file.name)).help(help)
            );
        }
    }
    Ok(())
}
