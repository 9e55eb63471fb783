//! Runs a JSON Schema over a document, and says each failure once.

use jsonschema::error::{TypeKind, ValidationErrorKind};
use jsonschema::{ValidationError, Validator};
use serde_json::{Value, json};

use super::facts::SchemaError;
use crate::source::{Document, Json, Kind, Place, Tree};

pub struct Schema {
    validator: Validator<Tree>,
}

/// Why a schema cannot be used.
#[derive(Debug)]
pub struct SchemaFault {
    pub pointer: String,
    pub message: String,
}

/// A value that fails a schema.
pub struct Violation {
    pub place: Place,
    pub error: SchemaError,
}

impl Violation {
    /// The value is then the object that lacks the key, and may be sound otherwise.
    pub fn is_missing_key(&self) -> bool {
        self.error.name == "required"
    }

    /// One value can fail several keywords, or one keyword through several branches.
    fn repeats(&self, first: &Self) -> bool {
        self.place == first.place && (!self.is_missing_key() || self.error.stated == first.error.stated)
    }
}

impl Schema {
    /// A `$ref` to a file or a URL is an error: nothing is fetched.
    pub fn new(definition: &Value) -> Result<Self, SchemaFault> {
        let options = jsonschema::options_for::<Tree>().offline().should_validate_formats(true);
        let mut chained = definition.clone();
        chain_cases(&mut chained);
        if let Ok(validator) = options.build(&chained) {
            return Ok(Self { validator });
        }
        // An error must point into the schema as it is written.
        match options.build(definition) {
            Ok(validator) => Ok(Self { validator }),
            Err(error) => Err(SchemaFault { pointer: error.instance_path().to_string(), message: error.to_string() }),
        }
    }

    /// At most `most`, in order of place.
    pub fn violations(&self, document: &Document, most: usize) -> Vec<Violation> {
        let root = document.root();
        if self.validator.is_valid(root.into()) {
            return Vec::new();
        }
        let errors = self.validator.iter_errors(root.into()).take(most);
        let mut violations: Vec<Violation> = errors.map(|error| violation(root, &error)).collect();
        violations.sort_by_key(|violation| violation.place);
        violations.dedup_by(|later, first| later.repeats(first));
        violations
    }
}

/// Under each of `$defs`, turns an `allOf` of cases that exclude each other into `if`, `else`, `if`...
/// It means the same, and an event is then not tried against every type after its own.
fn chain_cases(schema: &mut Value) {
    const MOST_CASES: usize = 40;
    let Some(Value::Object(definitions)) = schema.get_mut("$defs") else { return };
    for definition in definitions.values_mut() {
        let Some(Value::Array(cases)) = definition.get_mut("allOf") else { continue };
        if cases.len() > MOST_CASES || !exclude_each_other(cases) {
            continue;
        }
        let Some(mut chain) = cases.pop() else { continue };
        while let Some(mut case) = cases.pop() {
            case["else"] = chain;
            chain = case;
        }
        cases.push(chain);
    }
}

/// Whether all test the same field, each for another text.
fn exclude_each_other(cases: &[Value]) -> bool {
    let mut shared_field = None;
    let mut texts = Vec::new();
    for case in cases {
        let Some((field, text)) = tested_constant(case) else { return false };
        if *shared_field.get_or_insert(field) != field || texts.contains(&text) {
            return false;
        }
        texts.push(text);
    }
    true
}

/// The field and text of a case that is just "if the field is there and is this text, then...".
fn tested_constant(case: &Value) -> Option<(&str, &str)> {
    let field = case.pointer("/if/required/0")?.as_str()?;
    let text = case.pointer("/if/properties")?.get(field)?.get("const")?.as_str()?;
    let test = json!({ "properties": { field: { "const": text } }, "required": [field] });
    let is_plain = case.as_object()?.len() == 2 && case.get("then").is_some() && case["if"] == test;
    if is_plain { Some((field, text)) } else { None }
}

fn violation(root: Json, failure: &ValidationError) -> Violation {
    use ValidationErrorKind as Failed;
    let value = root.follow_nearest(failure.instance_path().as_str());
    let mut place = value.place();
    let mut error = SchemaError {
        name: failure.kind().keyword().to_owned(),
        stated: shown(value),
        expected: None,
        options: Vec::new(),
        span: None,
    };
    match failure.kind() {
        Failed::Required { property } => {
            error.stated = plain(property);
            error.options = value.members().map(|member| member.key().to_owned()).collect();
        }
        Failed::Enum { options } => {
            error.options = options.as_array().into_iter().flatten().map(plain).collect();
            error.expected = Some(format!("one of {}", error.options.join(", ")));
        }
        Failed::Constant { expected_value } => {
            error.expected = Some(expected_value.to_string());
            error.options = vec![plain(expected_value)];
        }
        Failed::AdditionalProperties { unexpected } | Failed::UnevaluatedProperties { unexpected } => {
            let member = unexpected.first().and_then(|key| value.get(key)).unwrap_or(value);
            place = member.place();
            error.span = member.key_span();
            error.stated = shown(member);
            error.expected = Some("absent".to_owned());
        }
        _ => error.expected = Some(expectation(failure)),
    }
    Violation { place, error }
}

/// What the value should be, in words.
fn expectation(failure: &ValidationError) -> String {
    use ValidationErrorKind as Failed;
    match failure.kind() {
        Failed::Type { kind: TypeKind::Single(kind) } => type_in_words(&kind.to_string()),
        Failed::Type { kind: TypeKind::Multiple(kinds) } => {
            let words: Vec<String> = kinds.iter().map(|kind| type_in_words(&kind.to_string())).collect();
            words.join(" or ")
        }
        Failed::Minimum { limit } => format!("at least {limit}"),
        Failed::Maximum { limit } => format!("at most {limit}"),
        Failed::MinItems { limit } => format!("a list of at least {limit}"),
        Failed::MaxItems { limit } => format!("a list of at most {limit}"),
        Failed::Pattern { pattern } => format!("text that matches {pattern}"),
        Failed::Format { format } => format!("a valid {format}"),
        Failed::FalseSchema => "absent".to_owned(),
        _ => format!("different: {}", failure.masked_with("it")),
    }
}

fn plain(value: &Value) -> String {
    match value {
        Value::String(text) => text.clone(),
        _ => value.to_string(),
    }
}

fn shown(value: Json) -> String {
    match value.kind() {
        Kind::Array => format!("a list of {}", value.len()),
        Kind::Object => "an object".to_owned(),
        Kind::Number => value.to_text().chars().take(40).collect(),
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
