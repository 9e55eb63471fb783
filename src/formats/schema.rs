//! Runs a JSON Schema over a document, and says each failure once, as a fact.

use jsonschema::error::{TypeKind, ValidationErrorKind};
use jsonschema::{ValidationError, Validator};
use serde_json::{Value, json};

use crate::replay::Fact;
use crate::source::{Document, Json, Kind, Tree};

pub struct Schema {
    validator: Validator<Tree>,
}

/// Why a schema cannot be used.
#[derive(Debug)]
pub struct SchemaFault {
    pub pointer: String,
    pub message: String,
}

impl Schema {
    /// A `$ref` to a file or a URL is an error: nothing is fetched.
    pub fn new(definition: &Value) -> Result<Self, SchemaFault> {
        let options = jsonschema::options_for::<Tree>().offline().should_validate_formats(true);
        let mut chained = definition.clone();
        chain_cases(&mut chained);
        let validator = options.build(&chained).or_else(|_| options.build(definition));
        let fault = |error: ValidationError| SchemaFault {
            pointer: error.instance_path().to_string(),
            message: error.to_string(),
        };
        Ok(Self { validator: validator.map_err(fault)? })
    }

    /// At most `most` facts named after the keyword that failed. `expected` says in words what it wanted.
    pub fn faults(&self, document: &Document, most: usize) -> Vec<Fact> {
        let root = document.root();
        if self.validator.is_valid(root.into()) {
            return Vec::new();
        }
        let mut facts: Vec<Fact> =
            self.validator.iter_errors(root.into()).take(most).map(|error| fact(root, &error)).collect();
        // One value can fail several keywords, or one keyword through several branches.
        facts.sort_by_key(|fact| fact.place);
        facts.dedup_by(|later, first| {
            later.place == first.place && (later.name != "required" || later.stated == first.stated)
        });
        facts
    }
}

/// Under each of `$defs`, turns an `allOf` of cases that exclude each other into `if`, `else`, `if`...
/// It means the same, and an event is then not tried against every type after its own.
fn chain_cases(schema: &mut Value) {
    const MOST_CASES: usize = 40;
    let definitions = schema.get_mut("$defs").and_then(Value::as_object_mut).into_iter().flatten();
    for cases in definitions.filter_map(|(_, definition)| definition.get_mut("allOf")?.as_array_mut()) {
        let tests: Option<Vec<_>> = cases.iter().map(tested_constant).collect();
        let exclusive = |tests: Vec<(&str, &str)>| {
            let is_new = |(at, test): (usize, &(&str, &str))| test.0 == tests[0].0 && !tests[..at].contains(test);
            tests.iter().enumerate().all(is_new)
        };
        if cases.len() <= MOST_CASES && tests.is_some_and(exclusive) {
            let chain = cases.drain(..).rev().reduce(|rest, mut case| {
                case["else"] = rest;
                case
            });
            cases.extend(chain);
        }
    }
}

/// The field and text of a case that is just "if the field is there and is this text, then...".
fn tested_constant(case: &Value) -> Option<(&str, &str)> {
    let field = case.pointer("/if/required/0")?.as_str()?;
    let text = case.pointer("/if/properties")?.get(field)?.get("const")?.as_str()?;
    let test = json!({ "properties": { field: { "const": text } }, "required": [field] });
    let is_plain = case.as_object()?.len() == 2 && case.get("then").is_some() && case["if"] == test;
    is_plain.then_some((field, text))
}

fn fact(root: Json, error: &ValidationError) -> Fact {
    use ValidationErrorKind as Failed;
    let value = root.follow_nearest(error.instance_path().as_str());
    let fact = Fact::new("schema_error", value.place()).named(error.kind().keyword());
    let expected = match error.kind() {
        Failed::Required { property } => {
            return fact.values(property.clone(), ()).options(value.members().map(Json::key));
        }
        Failed::Enum { options } => {
            let options: Vec<String> = options.as_array().into_iter().flatten().map(plain).collect();
            return fact.values(shown(value), format!("one of {}", options.join(", "))).options(options);
        }
        Failed::Constant { expected_value } => {
            return fact.values(shown(value), expected_value.to_string()).options([plain(expected_value)]);
        }
        Failed::AdditionalProperties { unexpected } | Failed::UnevaluatedProperties { unexpected } => {
            let member = unexpected.first().and_then(|key| value.get(key)).unwrap_or(value);
            return Fact { place: member.place(), ..fact }.span(member.key_span()).values(shown(member), "absent");
        }
        Failed::Type { kind: TypeKind::Single(kind) } => type_in_words(&kind.to_string()),
        Failed::Type { kind: TypeKind::Multiple(kinds) } => {
            kinds.iter().map(|kind| type_in_words(&kind.to_string())).collect::<Vec<_>>().join(" or ")
        }
        Failed::Minimum { limit } => format!("at least {limit}"),
        Failed::Maximum { limit } => format!("at most {limit}"),
        Failed::MinItems { limit } => format!("a list of at least {limit}"),
        Failed::MaxItems { limit } => format!("a list of at most {limit}"),
        Failed::Pattern { pattern } => format!("text that matches {pattern}"),
        Failed::Format { format } => format!("a valid {format}"),
        Failed::FalseSchema => "absent".to_owned(),
        _ => format!("different: {}", error.masked_with("it")),
    };
    fact.values(shown(value), expected)
}

fn plain(value: &Value) -> String {
    value.as_str().map_or_else(|| value.to_string(), str::to_owned)
}

fn shown(value: Json) -> String {
    match value.kind() {
        Kind::Array => format!("a list of {}", value.len()),
        Kind::Object => "an object".to_owned(),
        Kind::Number => value.written().chars().take(40).collect(),
        _ => value.to_value().to_string(),
    }
}

fn type_in_words(name: &str) -> String {
    match name {
        "integer" => "a whole number",
        "string" => "text",
        "array" => "a list",
        "object" => "an object",
        "boolean" => "true or false",
        "number" => "a number",
        other => other,
    }
    .to_owned()
}
