//! `manalint.yaml`.

use std::path::{Component, Path, PathBuf};
use std::sync::Arc;

use indexmap::IndexMap;
use serde::Deserialize;

use crate::lint::{Grade, Override, RuleConfig, RuleSet, Selection, Severity, Suppression};
use crate::pack::{DialectChoice, OneOrMany, PackError, PackErrors, PackFile};
use crate::source::Limits;

pub const CONFIG_NAMES: [&str; 2] = ["manalint.yaml", "manalint.yml"];

/// manalint.yaml. Paths and globs are relative to it. See docs/configuration.md.
#[derive(Debug, Default, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields, default, rename_all = "kebab-case")]
pub struct Config {
    /// Folders of your own rules, schemas and formations.
    pub packs: Vec<PathBuf>,
    /// The versions that files must declare, as a semver range.
    pub require_version: Option<String>,
    /// The least severity that gives exit code 1.
    pub fail_on: Option<Severity>,
    /// A file of findings to leave out.
    pub baseline: Option<PathBuf>,
    /// A profile's name or file.
    pub profile: Option<String>,
    /// A Scryfall or MTGJSON file, in place of the stored database.
    pub cards: Option<PathBuf>,
    /// Globs of files to leave alone.
    pub exclude: Option<OneOrMany>,
    /// Ceilings on input and work.
    pub limits: Limits,
    /// The dialect to read replays in: its id, none, or auto to go by their signs.
    #[cfg_attr(test, schemars(with = "String"))]
    pub dialect: DialectChoice,
    /// A grade for each rule id.
    rules: Option<IndexMap<String, Grade>>,
    /// Other grades for some files.
    overrides: Vec<Override>,
    /// Findings to accept. A key that is left out matches everything.
    suppress: Vec<Suppression>,
    #[serde(skip)]
    pub file: Option<Arc<PackFile>>,
    #[serde(skip)]
    pub folder: PathBuf,
}

impl Config {
    /// The given file, or the nearest one from the working directory upward, or the defaults.
    pub fn find(given: Option<&Path>) -> Result<Self, PackError> {
        match given.map(Path::to_owned).or_else(nearest_config) {
            Some(path) => Self::parse(PackFile::open(&path)?, path.parent().unwrap_or(Path::new(""))),
            None => Ok(Self::default()),
        }
    }

    pub fn parse(file: Arc<PackFile>, folder: &Path) -> Result<Self, PackError> {
        let mut config: Self = file.parse::<Option<Self>>()?.unwrap_or_default();
        config.folder = folder.to_owned();
        for path in config.packs.iter_mut().chain(&mut config.baseline).chain(&mut config.cards) {
            *path = folder.join(&path).components().filter(|part| *part != Component::CurDir).collect();
            if path.as_os_str().is_empty() {
                path.push(".");
            }
        }
        if let Some(profile) = &mut config.profile
            && profile.contains(['.', '/'])
        {
            *profile = config.folder.join(&profile).display().to_string();
        }
        if let Some(range) = &config.require_version {
            check_version_range(range).map_err(|why| PackError::new(why).at_value(&file, "/require-version"))?;
        }
        Ok(Self { file: Some(file), ..config })
    }

    /// The config's grades and suppressions for a set of rules. `is_other_rule` knows the ids of other sets.
    pub fn selection(&self, rules: &RuleSet, is_other_rule: impl Fn(&str) -> bool) -> Result<Selection, PackError> {
        let mut selection = Selection::new(rules);
        let mut errors = PackErrors::default();
        if let Some(file) = &self.file {
            let config = RuleConfig {
                file,
                grades: &self.rules.clone().unwrap_or_default(),
                overrides: &self.overrides,
                suppressions: &self.suppress,
                is_other_rule: &is_other_rule,
            };
            selection.configure(rules, &config, &mut errors);
        }
        errors.into_result(selection)
    }
}

fn nearest_config() -> Option<PathBuf> {
    let mut folder = PathBuf::new();
    for _ in std::env::current_dir().unwrap_or_default().ancestors() {
        if let Some(path) = CONFIG_NAMES.iter().map(|name| folder.join(name)).find(|path| path.is_file()) {
            return Some(path);
        }
        folder.push("..");
    }
    None
}

pub fn check_version_range(range: &str) -> Result<String, String> {
    match semver::VersionReq::parse(range) {
        Ok(_) => Ok(range.to_owned()),
        Err(error) => Err(format!("`{range}` is not a version range such as \">=1.2, <2\": {error}")),
    }
}

/// A path as seen from a folder, with forward slashes. It is what globs and baselines match.
pub fn relative_to(folder: &Path, path: &Path) -> String {
    let as_written = steps_between(&absolute(folder), &absolute(path));
    if !as_written.starts_with("../") {
        return as_written;
    }
    // The two may be one place under two names, through a link.
    let Ok(real_folder) = absolute(folder).canonicalize() else { return as_written };
    let path = absolute(path);
    let mut ancestors: Vec<&Path> = path.ancestors().skip(1).collect();
    ancestors.reverse();
    for ancestor in ancestors {
        if let (Ok(real), Ok(rest)) = (ancestor.canonicalize(), path.strip_prefix(ancestor))
            && real.starts_with(&real_folder)
        {
            return steps_between(&real_folder, &real.join(rest));
        }
    }
    as_written
}

/// With no `.` or `..` in it. Links are not followed.
fn absolute(path: &Path) -> PathBuf {
    let mut absolute = PathBuf::new();
    for part in std::env::current_dir().unwrap_or_default().join(path).components() {
        if part == Component::ParentDir {
            absolute.pop();
        } else {
            absolute.push(part);
        }
    }
    absolute
}

fn steps_between(folder: &Path, path: &Path) -> String {
    let shared = folder.iter().zip(path).take_while(|(one, other)| one == other).count();
    let mut steps = vec!["..".into(); folder.iter().count() - shared];
    steps.extend(path.iter().skip(shared).map(|step| step.to_string_lossy()));
    steps.join("/")
}
