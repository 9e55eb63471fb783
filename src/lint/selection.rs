//! Which rules run on which files and at what severity, and which findings are suppressed.

use std::sync::Arc;

use globset::{GlobBuilder, GlobSet};
use indexmap::IndexMap;
use serde::Deserialize;

use super::{Finding, RuleSet, Severity};
use crate::pack::{OneOrMany, PackError, PackErrors, PackFile};

#[derive(Debug, Clone, Copy, PartialEq, Eq, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(rename_all = "lowercase")]
pub enum Grade {
    Off,
    /// At the rule's own severity.
    On,
    Note,
    Warning,
    Error,
}

#[derive(Debug, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Override {
    /// Globs.
    pub files: OneOrMany,
    /// A grade for each rule id.
    #[cfg_attr(test, schemars(extend("type" = ["object", "null"])))]
    pub rules: IndexMap<String, Grade>,
}

/// Whatever it leaves out matches everything.
#[derive(Debug, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Suppression {
    /// Globs.
    pub files: Option<OneOrMany>,
    /// Rule ids.
    pub rules: Option<OneOrMany>,
    /// Covers all that is under it. `*` stands for any one key or index.
    pub pointer: Option<String>,
    /// For whoever reads the config.
    #[serde(rename = "reason")]
    _reason: Option<String>,
}

/// What a config says of rules.
pub struct RuleConfig<'a> {
    pub file: &'a Arc<PackFile>,
    pub grades: &'a IndexMap<String, Grade>,
    pub overrides: &'a [Override],
    pub suppressions: &'a [Suppression],
    /// Whether an id is that of a rule in another set, which the config may grade too.
    pub is_other_rule: &'a dyn Fn(&str) -> bool,
}

#[derive(Clone, Copy, PartialEq)]
struct Regrade {
    rule: usize,
    grade: Grade,
}

struct FileGrades {
    files: GlobSet,
    changes: Vec<Regrade>,
}

/// A [`Suppression`], ready to match.
struct Suppressor {
    files: Option<GlobSet>,
    rules: Vec<String>,
    pointer: String,
}

/// Paths given to it are relative to the config's folder, with forward slashes.
pub struct Selection {
    /// Each rule's severity as its file gives it.
    own: Vec<Severity>,
    /// For a file with no override.
    base: Vec<Option<Severity>>,
    overrides: Vec<FileGrades>,
    /// From the command line, which outranks the config.
    turned_off: Vec<usize>,
    suppressors: Vec<Suppressor>,
}

impl Selection {
    pub fn new(rules: &RuleSet) -> Self {
        let specs = || rules.rules.iter().map(|rule| &rule.spec);
        Self {
            own: specs().map(|spec| spec.severity).collect(),
            base: specs().map(|spec| spec.enabled.then_some(spec.severity)).collect(),
            overrides: Vec::new(),
            turned_off: Vec::new(),
            suppressors: Vec::new(),
        }
    }

    pub fn configure(&mut self, rules: &RuleSet, config: &RuleConfig, errors: &mut PackErrors) {
        regrade(&mut self.base, &self.own, &config.changes(rules, config.grades, "/rules", errors));
        for (index, written) in config.overrides.iter().enumerate() {
            let files = config.globs(&written.files, &format!("/overrides/{index}/files"), errors);
            let changes = config.changes(rules, &written.rules, &format!("/overrides/{index}/rules"), errors);
            self.overrides.push(FileGrades { files, changes });
        }
        for (index, written) in config.suppressions.iter().enumerate() {
            self.suppressors.push(config.suppressor(rules, written, &format!("/suppress/{index}"), errors));
        }
    }

    /// With `only`, just those rules run; `ignored` ones never do.
    pub fn narrow(&mut self, rules: &RuleSet, only: &[String], ignored: &[String]) -> Result<(), PackError> {
        let only = only.iter().map(|id| rules.position(id)).collect::<Result<Vec<_>, _>>()?;
        for rule in 0..self.own.len() {
            if only.contains(&rule) {
                self.base[rule].get_or_insert(self.own[rule]);
            } else if !only.is_empty() {
                self.turned_off.push(rule);
            }
        }
        for id in ignored {
            self.turned_off.push(rules.position(id)?);
        }
        Ok(())
    }

    /// Whether a rule is on for some file.
    pub fn may_run(&self, rule: usize) -> bool {
        let mut changes = self.overrides.iter().flat_map(|grades| &grades.changes);
        let is_on =
            self.base[rule].is_some() || changes.any(|change| change.rule == rule && change.grade != Grade::Off);
        is_on && !self.turned_off.contains(&rule)
    }

    /// Whether the file's path matters at all.
    pub fn depends_on_path(&self) -> bool {
        !self.overrides.is_empty() || !self.suppressors.is_empty()
    }

    pub fn grades(&self, path: &str) -> Vec<Option<Severity>> {
        let mut grades = self.base.clone();
        for FileGrades { files, changes } in &self.overrides {
            if covers(files, path) {
                regrade(&mut grades, &self.own, changes);
            }
        }
        for &rule in &self.turned_off {
            grades[rule] = None;
        }
        grades
    }

    pub fn suppresses(&self, path: &str, finding: &Finding) -> bool {
        self.suppressors.iter().any(|suppressor| suppressor.matches(path, finding))
    }
}

impl RuleConfig<'_> {
    /// `pointer` is where the config has them, here and below.
    fn changes(
        &self,
        rules: &RuleSet,
        grades: &IndexMap<String, Grade>,
        pointer: &str,
        errors: &mut PackErrors,
    ) -> Vec<Regrade> {
        let mut changes = Vec::new();
        for (id, &grade) in grades {
            match rules.position(id) {
                Ok(rule) => changes.push(Regrade { rule, grade }),
                Err(_) if (self.is_other_rule)(id) => {}
                Err(error) => errors.push(error.at_key(self.file, &format!("{pointer}/{id}"))),
            }
        }
        changes
    }

    fn globs(&self, written: &OneOrMany, pointer: &str, errors: &mut PackErrors) -> GlobSet {
        let globs = glob_set(written.as_slice()).map_err(|error| error.at_value(self.file, pointer));
        errors.keep(globs).unwrap_or_default()
    }

    fn suppressor(&self, rules: &RuleSet, written: &Suppression, pointer: &str, errors: &mut PackErrors) -> Suppressor {
        let ids = written.rules.as_ref().map(OneOrMany::as_slice).unwrap_or_default();
        for id in ids {
            if let Err(error) = rules.position(id)
                && !(self.is_other_rule)(id)
            {
                errors.push(error.at_value(self.file, &format!("{pointer}/rules")));
            }
        }
        let suppressed = written.pointer.clone().unwrap_or_default();
        if !suppressed.is_empty() && !suppressed.starts_with('/') {
            let error = PackError::new("a pointer starts with `/`, as in /events/12");
            errors.push(error.at_value(self.file, &format!("{pointer}/pointer")));
        }
        let files = written.files.as_ref().map(|files| self.globs(files, &format!("{pointer}/files"), errors));
        Suppressor { files, rules: ids.to_vec(), pointer: suppressed }
    }
}

impl Suppressor {
    fn matches(&self, path: &str, finding: &Finding) -> bool {
        if !self.rules.is_empty() && !self.rules.contains(&finding.rule) {
            return false;
        }
        let mut tokens = finding.pointer.split('/');
        for wanted in self.pointer.split('/') {
            let Some(token) = tokens.next() else { return false };
            if wanted != "*" && wanted != token {
                return false;
            }
        }
        self.files.as_ref().is_none_or(|files| covers(files, path))
    }
}

/// A glob for a file covers each game in it.
fn covers(files: &GlobSet, game: &str) -> bool {
    files.is_match(game) || holder_of(game).is_some_and(|file| files.is_match(file))
}

/// The file that holds a game named `games.jsonl:3` or `Player.log#2`.
pub fn holder_of(game: &str) -> Option<&str> {
    let (file, number) = game.rsplit_once([':', '#'])?;
    number.parse::<usize>().is_ok().then_some(file)
}

fn regrade(grades: &mut [Option<Severity>], own: &[Severity], changes: &[Regrade]) {
    for &Regrade { rule, grade } in changes {
        grades[rule] = match grade {
            Grade::Off => None,
            Grade::On => Some(own[rule]),
            Grade::Note => Some(Severity::Note),
            Grade::Warning => Some(Severity::Warning),
            Grade::Error => Some(Severity::Error),
        };
    }
}

/// As in `.gitignore`: a pattern with no slash matches at any depth, and a folder's matches all that is in it.
pub fn glob_set(patterns: &[String]) -> Result<GlobSet, PackError> {
    let fault = |error: globset::Error| PackError::new(error.to_string());
    let mut set = GlobSet::builder();
    for written in patterns {
        let pattern = written.trim_end_matches('/');
        let anywhere = if pattern.contains('/') { "" } else { "**/" };
        for inside in ["", "/**"] {
            let glob = format!("{anywhere}{}{inside}", pattern.trim_start_matches("./").trim_start_matches('/'));
            set.add(GlobBuilder::new(&glob).literal_separator(true).build().map_err(fault)?);
        }
    }
    set.build().map_err(fault)
}
