//! A rule as written in YAML, and the set of rules in force.

use std::sync::Arc;

use indexmap::IndexMap;
use serde::{Deserialize, Serialize};

use crate::example::Examples;
use crate::formats::{FORMATS, Format, fact_ids};
use crate::load::{Setup, Sketch};
use crate::pack::{OneOrMany, Pack, PackError, PackErrors, PackFile};

/// The folder of rules for every notation.
const ANY_FORMAT: &str = "any";

/// The subjects that are neither events nor facts.
pub(super) const WIDE_SUBJECTS: &[&str] = &["file", "event", "turn_end", "unit", "marker", "game_end"];

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Deserialize, Serialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "lowercase")]
pub enum Severity {
    Note,
    #[default]
    Warning,
    Error,
}

impl Severity {
    pub fn name(self) -> &'static str {
        match self {
            Self::Note => "note",
            Self::Warning => "warning",
            Self::Error => "error",
        }
    }
}

/// A file under rules/lint/ or rules/coach/. See docs/rules.md.
#[derive(Debug, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct RuleSpec {
    /// Names the defect. A rule with the id of an earlier one replaces it.
    pub id: String,
    /// By default, `warning`.
    #[serde(default)]
    pub severity: Severity,
    /// One sentence: what it finds.
    #[serde(default)]
    pub summary: String,
    /// False for a rule that runs only where a config grades it.
    #[serde(default = "yes")]
    pub enabled: bool,
    /// Report only the first finding of each file.
    #[serde(default)]
    pub once: bool,
    /// What it does not run without: a range of versions, or a card database.
    pub needs: Option<Need>,
    /// What it judges. By default, `notation`.
    #[serde(default)]
    pub about: About,
    /// Event types, facts, or file, event, turn_end, unit, marker or game_end.
    pub on: OneOrMany,
    /// rhai: whose play is judged. The rule then sees only what that player could.
    pub player: Option<String>,
    /// Text that gives high, medium or low.
    pub confidence: Option<String>,
    /// rhai: a list. The rule is tried on each item.
    pub for_each: Option<String>,
    /// rhai: true where the rule fires.
    #[cfg_attr(test, schemars(with = "Option<crate::editor_schemas::Condition>"))]
    pub when: Option<String>,
    /// What is wrong. ${...} holds rhai.
    pub message: String,
    /// Where to point: a JSON Pointer from the subject, or rhai that gives a place.
    pub at: Option<String>,
    /// Text under that place.
    pub label: Option<String>,
    /// Other places to show.
    #[serde(default)]
    pub related: Vec<RelatedSpec>,
    /// What to do.
    pub help: Option<String>,
    pub fix: Option<FixSpec>,
    /// What `manalint explain` prints.
    #[serde(default)]
    pub docs: String,
    /// Games on which it must fire, and must not.
    #[serde(default)]
    #[cfg_attr(test, schemars(with = "Examples<Sketch<Expected>>"))]
    pub examples: Examples<Sketch>,
}

/// What a rule judges.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "lowercase")]
pub enum About {
    /// How the file is written. The rule runs on the notation of its folder.
    #[default]
    Notation,
    /// What the players did. The rule runs on every notation of its folder's game.
    Play,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
pub enum Need {
    RequireVersion,
    Cards,
}

impl Need {
    pub fn describe(self) -> &'static str {
        match self {
            Self::RequireVersion => "a range in `require-version` or --require-version",
            Self::Cards => "a card database, from `manalint cards update` or --cards",
        }
    }
}

fn yes() -> bool {
    true
}

#[derive(Debug, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct RelatedSpec {
    pub at: String,
    pub label: String,
}

#[derive(Debug, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct FixSpec {
    /// rhai: true where the fix is certain. Otherwise it needs --unsafe-fixes.
    #[cfg_attr(test, schemars(with = "Option<crate::editor_schemas::Condition>"))]
    pub safe: Option<String>,
    /// rhai: true where there is a fix at all.
    #[cfg_attr(test, schemars(with = "Option<crate::editor_schemas::Condition>"))]
    pub when: Option<String>,
    /// rhai: an edit, or a list of them.
    pub edits: String,
}

/// What an example under `match` may demand of its findings.
#[derive(Debug, Default, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields, default)]
pub(super) struct Expected {
    /// The first finding's pointer.
    pub at: Option<String>,
    /// Part of its message.
    pub message: Option<String>,
    /// How many findings.
    pub count: Option<usize>,
    /// Part of the file's text once fixed.
    pub fixed: Option<String>,
}

#[derive(Debug)]
pub struct Rule {
    pub spec: RuleSpec,
    pub file: Arc<PackFile>,
    /// The folder that it is in, which says which notation it is for.
    pub family: String,
    /// Its scripts may then be meant to have other variables.
    pub(super) has_unknown_subject: bool,
}

impl Rule {
    /// A rule of play or a coach judges the game, in whichever notation it is written.
    pub fn applies_to(&self, format: &dyn Format) -> bool {
        if self.family == ANY_FORMAT || self.family == format.family() {
            return true;
        }
        format.evaluated_as() == Some(&self.family)
            && (self.spec.about == About::Play || self.file.within(super::COACH_RULES).is_some())
    }

    /// Nobody is accused of a play that the reader had to guess at.
    pub fn judges(&self, event: &crate::replay::Event) -> bool {
        !event.is_uncertain || self.spec.about != About::Play
    }

    /// A rule that was loaded only to run may have come without them.
    pub fn docs(&self) -> String {
        self.file.parse::<RuleSpec>().map(|whole| whole.docs).unwrap_or_default()
    }

    pub fn unmet_need(&self, setup: &Setup, require_version: Option<&str>) -> Option<Need> {
        let need = self.spec.needs?;
        let is_met = match need {
            Need::RequireVersion => require_version.is_some(),
            Need::Cards => setup.has_database(),
        };
        if is_met { None } else { Some(need) }
    }

    pub fn formats(&self) -> impl Iterator<Item = &'static dyn Format> {
        FORMATS.iter().copied().filter(|&format| self.applies_to(format))
    }

    pub(super) fn fact_subjects(&self) -> impl Iterator<Item = &'static str> {
        let is_refereed = self.formats().any(|format| format.evaluated_as() == Some(crate::effects::GAME));
        let of_play = crate::referee::facts::KINDS.iter().map(|kind| kind.id).filter(move |_| is_refereed);
        self.formats().flat_map(fact_ids).chain(of_play)
    }

    /// A rule for no notation, or on a subject that never comes, would silently never fire.
    fn check(&mut self, pack: &Pack, errors: &mut PackErrors) {
        let id = &self.spec.id;
        if id.is_empty() || !id.chars().all(|letter| letter.is_ascii_alphanumeric() || "-_./".contains(letter)) {
            errors
                .push(PackError::new("a rule's id is made of letters, digits and dashes").at_value(&self.file, "/id"));
        }
        self.has_unknown_subject = errors.keep(self.check_subjects(pack)).is_none();
    }

    fn check_subjects(&self, pack: &Pack) -> Result<(), PackError> {
        if self.formats().next().is_none() {
            let families = FORMATS.iter().map(|format| format.family()).chain([ANY_FORMAT]);
            return Err(PackError::unknown("folder of rules named", &self.family, families).at_value(&self.file, "/id"));
        }
        let subjects = self.spec.on.as_slice();
        if subjects.is_empty() {
            return Err(PackError::new("`on` names no subject").at_value(&self.file, "/on"));
        }
        let games = self.formats().map(|format| pack.game(format)).collect::<Result<Vec<_>, _>>()?;
        let mut known: Vec<&str> = games.iter().flat_map(|game| &game.events).map(String::as_str).collect();
        known.extend(WIDE_SUBJECTS);
        known.append(&mut self.fact_subjects().collect());
        let mut errors = PackErrors::default();
        for (index, subject) in subjects.iter().enumerate() {
            if !known.contains(&subject.as_str()) {
                let error = PackError::unknown("event type or subject", subject, known.iter().copied());
                errors.push(error.at_value(&self.file, &format!("/on/{index}")));
            }
        }
        errors.into_result(())
    }
}

/// The rules under one folder of the packs. A later pack's rule replaces an earlier one's with its id.
#[derive(Debug)]
pub struct RuleSet {
    pub rules: Vec<Rule>,
}

impl RuleSet {
    /// A tested rule comes without its docs and examples, which a run does not need.
    pub fn load(pack: &Pack, folder: &str, errors: &mut PackErrors) -> Self {
        let mut rules: IndexMap<String, Rule> = IndexMap::new();
        for file in pack.files(folder) {
            let Some(spec) = file.read(errors) else { continue };
            let path = file.within(folder).unwrap_or_default();
            let family = path.split_once('/').map_or(ANY_FORMAT, |(family, _)| family);
            let mut rule = Rule { spec, file: file.clone(), family: family.to_owned(), has_unknown_subject: false };
            if !file.is_tested() {
                rule.check(pack, errors);
            }
            if let Some(twin) = rules.insert(rule.spec.id.clone(), rule)
                && twin.file.layer == file.layer
            {
                errors.push(PackError::new(format!("{} has this id too", twin.file.name)).at_value(file, "/id"));
            }
        }
        Self { rules: rules.into_values().collect() }
    }

    /// With all their docs and examples.
    pub fn whole(pack: &Pack, folder: &str, errors: &mut PackErrors) -> Self {
        let mut set = Self::load(pack, folder, errors);
        for rule in set.rules.iter_mut().filter(|rule| rule.file.is_tested()) {
            if let Some(spec) = errors.keep(rule.file.parse()) {
                rule.spec = spec;
            }
        }
        set
    }

    pub fn position(&self, id: &str) -> Result<usize, PackError> {
        let ids = || self.rules.iter().map(|rule| rule.spec.id.as_str());
        ids().position(|own| own == id).ok_or_else(|| {
            PackError::new(format!("there is no rule `{id}`"))
                .help("`manalint rules` lists them".to_owned())
                .suggest(id, ids())
        })
    }
}
