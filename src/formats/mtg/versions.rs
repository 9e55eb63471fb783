//! What each version of the notation adds, as `rules/versions/` tells it. Linting and migrating share this.

use semver::Version;
use serde::Deserialize;

use super::facts::{NewerField, OlderField, UnsupportedVersion};
use super::selector::Selector;
use super::wildcard::Wildcard;
use crate::replay::Fact;
use crate::source::{Json, Span};

/// A file under rules/versions/: what each version of a notation adds. See docs/notation.md.
#[derive(Debug, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Versions {
    pub oldest: Version,
    /// Later patches of it are read too.
    pub newest: Version,
    /// The version in which `log_l1` became `events`.
    pub log_renamed: Version,
    pub features: Vec<Feature>,
}

#[derive(Debug, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Feature {
    since: Version,
    /// An earlier version whose real files have it already.
    seen_in: Option<Version>,
    /// What messages call it.
    pub what: String,
    /// Where it is, as a path of a dialect.
    pub at: Selector,
    /// A wildcard that its value fits, as in a dialect.
    like: Option<Wildcard>,
    /// How an earlier version says it: in text, this part of it becomes that. Without this it is dropped.
    pub before: Option<[String; 2]>,
}

/// Reads `1.5.0`, and also `1.5`.
pub fn parse_version(text: &str) -> Option<Version> {
    Version::parse(text).or_else(|_| Version::parse(&format!("{text}.0"))).ok()
}

impl Feature {
    /// The first version in which it is no fault.
    pub fn allowed_from(&self) -> &Version {
        self.seen_in.as_ref().unwrap_or(&self.since)
    }

    /// Whether a value that `at` selects is a use of it. `text` is None unless the value is one.
    pub fn is_used_by(&self, text: Option<&str>) -> bool {
        let Some(like) = &self.like else { return true };
        text.is_some_and(|text| like.fits(text))
    }

    pub fn first_in<'a>(&self, root: Json<'a>) -> Option<Json<'a>> {
        self.at.find(root, usize::MAX, &|value| self.is_used_by(value.as_str()))
    }
}

impl Versions {
    pub fn supports(&self, version: &Version) -> bool {
        *version >= self.oldest && (version.major, version.minor) <= (self.newest.major, self.newest.minor)
    }

    pub fn range(&self) -> String {
        format!("{}.{} to {}.{}", self.oldest.major, self.oldest.minor, self.newest.major, self.newest.minor)
    }

    /// Notes a version that is not supported, or else the first use of each thing that is newer than it.
    pub(super) fn check(&self, root: Json) -> Vec<Fact> {
        let Some(written) = root.get("version") else { return Vec::new() };
        let Some(text) = written.as_str() else { return Vec::new() };
        let unsupported =
            |name| UnsupportedVersion { name, stated: text.to_owned(), expected: self.range() }.at(written.place());
        let Some(version) = parse_version(text) else { return vec![unsupported("malformed")] };
        if !self.supports(&version) {
            return vec![unsupported("outside")];
        }
        let newer = |value: Json, what: &str, since: &Version| {
            let fact = NewerField {
                name: what.to_owned(),
                stated: text.to_owned(),
                expected: since.to_string(),
                earlier: written.place(),
                span: key_unless_text(value),
            };
            fact.at(value.place())
        };
        let mut facts = Vec::new();
        for feature in &self.features {
            if *feature.allowed_from() > version
                && let Some(first_use) = feature.first_in(root)
            {
                facts.push(newer(first_use, &feature.what, &feature.since));
            }
        }
        if version < self.log_renamed {
            facts.extend(root.get("events").map(|log| newer(log, "`events`", &self.log_renamed)));
        } else if let Some(log) = root.get("log_l1") {
            let fact = OlderField {
                name: "`log_l1`".to_owned(),
                stated: text.to_owned(),
                expected: self.log_renamed.to_string(),
                earlier: written.place(),
                span: key_unless_text(log),
            };
            facts.push(fact.at(log.place()));
        }
        if Version::parse(text).is_err() {
            facts.push(unsupported("short"));
        }
        facts
    }
}

/// What is new of a text is what it says. Of any other value, it is that it is there.
fn key_unless_text(value: Json) -> Option<Span> {
    if value.as_str().is_some() { None } else { value.key_span() }
}
