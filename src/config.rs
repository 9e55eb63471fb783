//! `manalint.yaml`.

use std::path::{Component, Path, PathBuf};
use std::sync::Arc;

use indexmap::IndexMap;
use serde::Deserialize;

use crate::lint::{Grade, Override, RuleSet, Selection, Severity, Suppression};
use crate::pack::{DialectChoice, OneOrMany, PackError, PackFile};
use crate::source::Limits;

pub const CONFIG_NAMES: [&str; 2] = ["manalint.yaml", "manalint.yml"];

/// Paths in it are relative to its own folder.
#[derive(Debug, Default, Deserialize)]
#[serde(deny_unknown_fields, default, rename_all = "kebab-case")]
pub struct Config {
    pub packs: Vec<PathBuf>,
    pub require_version: Option<String>,
    pub fail_on: Option<Severity>,
    pub baseline: Option<PathBuf>,
    pub profile: Option<String>,
    pub cards: Option<PathBuf>,
    pub exclude: Option<OneOrMany>,
    pub limits: Limits,
    pub dialect: DialectChoice,
    rules: Option<IndexMap<String, Grade>>,
    overrides: Vec<Override>,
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
        if let Some(profile) = config.profile.as_mut().filter(|profile| profile.contains(['.', '/'])) {
            *profile = config.folder.join(&profile).display().to_string();
        }
        if let Some(range) = &config.require_version {
            check_version_range(range).map_err(|why| PackError::new(why).at_value(&file, "/require-version"))?;
        }
        Ok(Self { file: Some(file), ..config })
    }

    /// The config's grades and suppressions for a set of rules. `elsewhere` knows the ids of other sets.
    pub fn selection(&self, rules: &RuleSet, elsewhere: impl Fn(&str) -> bool) -> Result<Selection, PackError> {
        let mut selection = Selection::new(rules);
        if let Some(file) = &self.file {
            let grades = self.rules.clone().unwrap_or_default();
            selection.configure(rules, file, (&grades, &self.overrides, &self.suppress), elsewhere)?;
        }
        Ok(selection)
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
    let fault = |error| format!("`{range}` is not a version range such as \">=1.2, <2\": {error}");
    semver::VersionReq::parse(range).map(|_| range.to_owned()).map_err(fault)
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
