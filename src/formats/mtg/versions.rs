//! What each version of the notation adds, as `rules/versions/` tells it. Linting and migrating share this.

use semver::Version;
use serde::Deserialize;

use super::selector::{Form, Selector};
use crate::replay::Fact;
use crate::source::Json;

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
    /// The form of its value, as in a dialect.
    pub like: Option<Form>,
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

    pub fn first_in<'a>(&self, root: Json<'a>) -> Option<Json<'a>> {
        let fits =
            |value: Json| self.like.as_ref().is_none_or(|form| value.as_str().is_some_and(|text| form.fits(text)));
        self.at.find(root, usize::MAX, &fits)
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
        let Some((written, text)) = root.get("version").and_then(|written| Some((written, written.as_str()?))) else {
            return Vec::new();
        };
        let unsupported =
            |case| Fact::new("unsupported_version", written.place()).named(case).values(text, self.range());
        let Some(version) = parse_version(text) else { return vec![unsupported("malformed")] };
        if !self.supports(&version) {
            return vec![unsupported("outside")];
        }
        let fact = |kind, value: Json, what: &str, since: &Version| {
            let fact = Fact::new(kind, value.place()).named(what).values(text, since.to_string());
            fact.span(value.key_span().filter(|_| value.as_str().is_none())).earlier(written.place())
        };
        let newer = self.features.iter().filter(|feature| *feature.allowed_from() > version);
        let mut facts: Vec<Fact> = newer
            .filter_map(|feature| Some(fact("newer_field", feature.first_in(root)?, &feature.what, &feature.since)))
            .collect();
        let (kind, key) =
            if version < self.log_renamed { ("newer_field", "events") } else { ("older_field", "log_l1") };
        facts.extend(root.get(key).map(|log| fact(kind, log, &format!("`{key}`"), &self.log_renamed)));
        facts.extend(Version::parse(text).is_err().then(|| unsupported("short")));
        facts
    }
}
