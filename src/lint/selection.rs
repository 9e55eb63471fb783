//! Which rules run on which files and how gravely, and which findings are suppressed.

use std::sync::Arc;

use globset::{GlobBuilder, GlobSet};
use indexmap::IndexMap;
use serde::Deserialize;

use super::{Finding, RuleSet, Severity};
use crate::pack::{OneOrMany, PackError, PackFile};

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

type Grades = Vec<(usize, Grade)>;

struct Silence {
    files: Option<GlobSet>,
    rules: Vec<String>,
    pointer: String,
}

/// Paths given to it are relative to the config's folder, with forward slashes.
pub struct Selection {
    own: Vec<Severity>,
    base: Vec<Option<Severity>>,
    overrides: Vec<(GlobSet, Grades)>,
    /// From the command line, which outranks the config.
    last: Grades,
    silences: Vec<Silence>,
}

impl Selection {
    pub fn new(rules: &RuleSet) -> Self {
        let specs = || rules.rules.iter().map(|rule| &rule.spec);
        Self {
            own: specs().map(|spec| spec.severity).collect(),
            base: specs().map(|spec| spec.enabled.then_some(spec.severity)).collect(),
            overrides: Vec::new(),
            last: Vec::new(),
            silences: Vec::new(),
        }
    }

    /// `elsewhere` says whether an id is that of a rule in another set, which the config may grade too.
    pub fn configure(
        &mut self,
        rules: &RuleSet,
        config: &Arc<PackFile>,
        parts: (&IndexMap<String, Grade>, &[Override], &[Suppression]),
        elsewhere: impl Fn(&str) -> bool,
    ) -> Result<(), PackError> {
        let (grades, overrides, suppressions) = parts;
        let position =
            |id: &str| rules.position(id).map(Some).or_else(|error| if elsewhere(id) { Ok(None) } else { Err(error) });
        let resolve = |grades: &IndexMap<String, Grade>, pointer: &str| -> Result<Grades, PackError> {
            let each = |(id, &grade): (&String, &Grade)| {
                let found = position(id).map_err(|error| error.at_key(config, &format!("{pointer}/{id}")));
                found.map(|found| found.map(|rule| (rule, grade))).transpose()
            };
            grades.iter().filter_map(each).collect()
        };
        regrade(&mut self.base, &self.own, &resolve(grades, "/rules")?);
        for (index, entry) in overrides.iter().enumerate() {
            let files = glob_set(entry.files.as_slice())
                .map_err(|error| error.at_value(config, &format!("/overrides/{index}/files")))?;
            self.overrides.push((files, resolve(&entry.rules, &format!("/overrides/{index}/rules"))?));
        }
        for (index, entry) in suppressions.iter().enumerate() {
            let blame = |key: &str| {
                let pointer = format!("/suppress/{index}/{key}");
                move |error: PackError| error.at_value(config, &pointer)
            };
            let ids = entry.rules.as_ref().map_or(&[][..], OneOrMany::as_slice);
            ids.iter().try_for_each(|id| position(id).map(drop)).map_err(blame("rules"))?;
            let pointer = entry.pointer.clone().unwrap_or_default();
            if !pointer.is_empty() && !pointer.starts_with('/') {
                return Err(blame("pointer")(PackError::new("a pointer starts with `/`, as in /events/12")));
            }
            let files =
                entry.files.as_ref().map(|files| glob_set(files.as_slice())).transpose().map_err(blame("files"))?;
            self.silences.push(Silence { files, rules: ids.to_vec(), pointer });
        }
        Ok(())
    }

    /// With `only`, just those rules run; `ignored` ones never do.
    pub fn narrow(&mut self, rules: &RuleSet, only: &[String], ignored: &[String]) -> Result<(), PackError> {
        let only = only.iter().map(|id| rules.position(id)).collect::<Result<Vec<_>, _>>()?;
        for rule in (0..self.own.len()).filter(|_| !only.is_empty()) {
            match only.contains(&rule) {
                true => self.base[rule] = self.base[rule].or(Some(self.own[rule])),
                false => self.last.push((rule, Grade::Off)),
            }
        }
        ignored.iter().try_for_each(|id| rules.position(id).map(|rule| self.last.push((rule, Grade::Off))))
    }

    /// Whether a rule is on for some file.
    pub fn may_run(&self, rule: usize) -> bool {
        let turns_on = |changes: &Grades| changes.iter().any(|&(other, grade)| other == rule && grade != Grade::Off);
        let is_on = self.base[rule].is_some() || self.overrides.iter().any(|(_, changes)| turns_on(changes));
        is_on && !self.last.contains(&(rule, Grade::Off))
    }

    /// Whether the file's path matters at all.
    pub fn depends_on_path(&self) -> bool {
        !self.overrides.is_empty() || !self.silences.is_empty()
    }

    pub fn grades(&self, path: &str) -> Vec<Option<Severity>> {
        let mut grades = self.base.clone();
        let overrides = self.overrides.iter().filter(|(files, _)| covers(files, path)).map(|(_, changes)| changes);
        overrides.chain([&self.last]).for_each(|changes| regrade(&mut grades, &self.own, changes));
        grades
    }

    pub fn suppresses(&self, path: &str, finding: &Finding) -> bool {
        self.silences.iter().any(|silence| {
            let mut steps = finding.pointer.split('/');
            (silence.rules.is_empty() || silence.rules.contains(&finding.rule))
                && silence
                    .pointer
                    .split('/')
                    .all(|wanted| steps.next().is_some_and(|step| wanted == "*" || wanted == step))
                && silence.files.as_ref().is_none_or(|files| covers(files, path))
        })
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

fn regrade(grades: &mut [Option<Severity>], own: &[Severity], changes: &Grades) {
    for &(rule, grade) in changes {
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
