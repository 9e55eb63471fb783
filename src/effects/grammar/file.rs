//! A file under `rules/effects/`, as it is written.

use indexmap::IndexMap;
use serde::Deserialize;
use serde_json::Value;

use crate::effects::Aspects;
use crate::example::Examples;

/// A file under rules/effects/: wordings of rules text, and what each means. See docs/effects.md.
#[derive(Debug, Default, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields, default)]
pub struct EffectsFile {
    /// What its wordings are about.
    pub summary: String,
    /// By group, each pattern with its meaning.
    pub wordings: IndexMap<String, IndexMap<String, Value>>,
    /// By group, single words that mean themselves, and match in the plural too.
    pub nouns: IndexMap<String, Vec<String>>,
    /// Each ending of a plural, with the endings that its singular may have.
    pub plurals: IndexMap<String, Vec<String>>,
    pub splits: Splits,
    /// By aspect, the words that show that unread text may touch it.
    pub clues: IndexMap<String, Vec<String>>,
    /// By subtype, the line that a card has without printing it.
    pub implied: IndexMap<String, String>,
    /// By name, what a card does in place of its own text.
    pub cards: IndexMap<String, Taught>,
    /// Texts that must be understood whole, and texts that must not.
    pub examples: Examples<EffectExample>,
}

/// The beginnings and endings that count as words of their own, such as `non` and `'s`.
#[derive(Debug, Default, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields, default)]
pub struct Splits {
    pub prefixes: Vec<String>,
    pub suffixes: Vec<String>,
}

#[derive(Debug, Clone, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(untagged, expecting = "expected rules text in known wordings, or a list of abilities")]
pub enum Taught {
    /// Rules text in known wordings.
    Text(String),
    Abilities(Vec<Value>),
}

#[derive(Debug, Clone, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct EffectExample {
    /// What the text calls its card, if not `~`.
    #[serde(default)]
    pub name: String,
    /// By default, `Creature`.
    #[serde(rename = "type", default = "creature")]
    pub type_line: String,
    pub text: String,
    /// The abilities that it must be read as.
    pub means: Option<Vec<Value>>,
    /// The aspects that its unread words must touch, and no others.
    #[cfg_attr(test, schemars(with = "Option<Vec<String>>"))]
    pub touches: Option<Aspects>,
}

fn creature() -> String {
    "Creature".to_owned()
}
