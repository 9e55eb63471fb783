//! The kinds of fact that any file can give, before its notation is read.

use crate::replay::{Fact, facts};
use crate::source::{JsonFault, JsonFaultKind, Place, Span};

facts! {
    /// The text breaks the grammar of JSON. Nothing after it is read.
    SyntaxError("syntax_error") {
        /// What was expected there.
        name: String,
        /// The character that stands there instead.
        span: Span,
    }

    /// The text ends before its JSON does.
    CutOff("cut_off") {
        /// What was expected next.
        name: String,
        /// The last character.
        span: Span,
    }

    /// A comma follows the last item of a list, or the last member of an object.
    TrailingComma("trailing_comma", harmless) {
        /// The comma.
        span: Span,
        /// Takes it out.
        repair: Option<(Span, String)>,
    }

    /// No comma stands between two values on different lines.
    MissingComma("missing_comma", harmless) {
        /// The end of the first.
        span: Span,
        /// Puts one in.
        repair: Option<(Span, String)>,
    }

    /// The JSON has a comment.
    Comment("comment", harmless) {
        /// The comment.
        span: Span,
        /// Takes it out.
        repair: Option<(Span, String)>,
    }

    /// A closing brace in a list closes nothing.
    StrayBracket("stray_bracket", harmless) {
        /// The brace.
        span: Span,
        /// Takes it out.
        repair: Option<(Span, String)>,
    }

    /// An object has one key twice. The later value is read.
    DuplicateKey("duplicate_key") {
        /// The key.
        name: String,
        /// Where it is written again.
        span: Span,
        /// The value that is not read.
        earlier: Option<Place>,
    }

    /// The file's gzip or base64 cannot be unpacked.
    DamagedArchive("damaged_archive") {
        /// Why, in a sentence.
        name: String,
    }

    /// The file is in none of the notations that manalint reads.
    ForeignFile("foreign_file") {
        /// What it is, if `rules/foreign/` can tell; otherwise empty.
        name: String,
        /// `json` or `not_json`.
        stated: &'static str,
        /// The notations that are read.
        options: Vec<String>,
    }

    /// A value fails the notation's own schema. The reader and the rules then see it as absent.
    SchemaError("schema_error") {
        /// The keyword that failed, such as `type` or `required`.
        name: String,
        /// The value, as text. For `required`, the missing key.
        stated: String,
        /// What it should be, in words. Unknown for `required`.
        expected: Option<String>,
        /// The values that `enum` or `const` allows. For `required`, the keys that are there.
        options: Vec<String>,
        /// The key of a member that should be absent.
        span: Option<Span>,
    }

    /// A value fails a schema that a pack adds. It is still read.
    HouseSchemaError("house_schema_error", harmless) {
        /// The keyword that failed, such as `type` or `required`.
        name: String,
        /// The value, as text. For `required`, the missing key.
        stated: String,
        /// What it should be, in words. Unknown for `required`.
        expected: Option<String>,
        /// The values that `enum` or `const` allows. For `required`, the keys that are there.
        options: Vec<String>,
        /// The key of a member that should be absent.
        span: Option<Span>,
    }
}

impl From<SchemaError> for HouseSchemaError {
    fn from(error: SchemaError) -> Self {
        let SchemaError { name, stated, expected, options, span } = error;
        Self { name, stated, expected, options, span }
    }
}

impl From<&JsonFault> for Fact {
    fn from(fault: &JsonFault) -> Self {
        let JsonFault { place, span, earlier, .. } = *fault;
        let name = fault.detail.clone();
        let repair = fault.repair.map(|(span, text)| (span, text.to_owned()));
        match fault.kind {
            JsonFaultKind::Syntax => SyntaxError { name, span }.at(place),
            JsonFaultKind::CutOff => CutOff { name, span }.at(place),
            JsonFaultKind::TrailingComma => TrailingComma { span, repair }.at(place),
            JsonFaultKind::MissingComma => MissingComma { span, repair }.at(place),
            JsonFaultKind::Comment => Comment { span, repair }.at(place),
            JsonFaultKind::StrayBracket => StrayBracket { span, repair }.at(place),
            JsonFaultKind::DuplicateKey => DuplicateKey { name, span, earlier }.at(place),
        }
    }
}
