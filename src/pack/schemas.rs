//! A notation's schema, and the house requirements that packs add to it.

use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};
use serde_json::Value;

use super::{Pack, PackError, PackErrors, PackFile};
use crate::formats::{FORMATS, Format, Schema};

pub(super) const FOLDER: &str = "schemas";

/// The schemas of our own formats, as `schemas/NAME.schema.json`. They are for editors, and check no game.
pub const EDITOR_SCHEMAS: &[&str] = &[
    "config",
    "dialect",
    "effects",
    "foreign",
    "formation",
    "formula",
    "game",
    "profile",
    "review",
    "rule",
    "search",
    "statistic",
    "tag",
    "verdicts",
    "versions",
];

/// `schemas/<format>.schema.json` is the notation's own; any other `schemas/<format>.*.json` adds to it.
#[derive(Default)]
pub struct FormatSchemas {
    pub own: Option<Schema>,
    pub house: Vec<Schema>,
    /// Every field that any of them names.
    pub fields: FxHashSet<String>,
    /// The fields under each of the own schema's `$defs`. One named after an event type is that type's payload.
    pub payloads: FxHashMap<String, FxHashSet<String>>,
}

impl FormatSchemas {
    pub(super) fn read(pack: &Pack, format: &dyn Format, errors: &mut PackErrors) -> Self {
        let own_name = format!("{}.schema", format.id());
        let mut schemas = Self::default();
        for (name, file) in pack.files_by_name(FOLDER) {
            if format_of(name) != format.id() {
                continue;
            }
            let Some(definition) = errors.keep(parse(file)) else { continue };
            let Some(schema) = errors.keep(compile(&definition, file)) else { continue };
            if name != own_name {
                collect_fields(&definition, &mut schemas.fields);
                schemas.house.push(schema);
                continue;
            }
            schemas.add_own_fields(&definition);
            schemas.own = Some(schema);
            // Rules written for an earlier schema name its fields, whichever schema has replaced it.
            for replaced in pack.files(FOLDER).filter(|other| other.path == file.path && other.text != file.text) {
                if let Some(definition) = errors.keep(parse(replaced)) {
                    schemas.add_own_fields(&definition);
                }
            }
        }
        schemas
    }

    fn add_own_fields(&mut self, definition: &Value) {
        collect_fields(definition, &mut self.fields);
        let Some(payloads) = definition["$defs"].as_object() else { return };
        for (kind, payload) in payloads {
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

fn compile(definition: &Value, file: &Arc<PackFile>) -> Result<Schema, PackError> {
    Schema::new(definition).map_err(|fault| {
        PackError::new(format!("this is not a usable schema: {}", fault.message)).at_value(file, &fault.pointer)
    })
}

fn collect_fields(schema: &Value, fields: &mut FxHashSet<String>) {
    match schema {
        Value::Array(items) => {
            for item in items {
                collect_fields(item, fields);
            }
        }
        Value::Object(members) => {
            if let Some(Value::Object(properties)) = members.get("properties") {
                fields.extend(properties.keys().cloned());
            }
            for member in members.values() {
                collect_fields(member, fields);
            }
        }
        _ => {}
    }
}

/// A schema named after no notation would silently check nothing.
pub(super) fn check(pack: &Pack, errors: &mut PackErrors) {
    let formats: Vec<&str> = FORMATS.iter().map(|format| format.id()).collect();
    for (name, file) in pack.files_by_name(FOLDER) {
        let is_for_editors = name.strip_suffix(".schema").is_some_and(|name| EDITOR_SCHEMAS.contains(&name));
        if is_for_editors || formats.contains(&format_of(name)) {
            continue;
        }
        let message = format!("the name of {} does not say which format it is for", file.name);
        let help = format!(
            "name it FORMAT.house.json to add to a format, or FORMAT.schema.json to replace its schema; the formats are {}",
            formats.join(", ")
        );
        errors.push(PackError::new(message).help(help).in_file(file));
    }
    for &format in FORMATS {
        errors.keep(pack.schemas(format));
    }
}
