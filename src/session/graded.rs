//! A set of rules, as the config and the caller grade it.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::Session;
use crate::config::relative_to;
use crate::lint::{Report, RuleSet, Selection, Severity};
use crate::pack::{PackError, PackErrors};

#[derive(Debug, Clone, Default)]
pub struct RuleChoice {
    /// If there are any, only these run.
    pub select: Vec<String>,
    pub ignore: Vec<String>,
}

pub struct GradedRules {
    pub rules: Arc<RuleSet>,
    pub selection: Selection,
    config_folder: PathBuf,
}

impl GradedRules {
    /// The config may also grade the rules in `other_folder`.
    pub(super) fn new(
        session: &Session,
        folder: &str,
        other_folder: &str,
        choice: &RuleChoice,
    ) -> Result<Self, PackError> {
        let rules = session.load(|errors| RuleSet::load(session.pack(), folder, errors))?;
        let is_other_rule =
            |id: &str| RuleSet::load(session.pack(), other_folder, &mut PackErrors::default()).position(id).is_ok();
        let selection = session.config.selection(&rules, is_other_rule);
        let mut selection = selection.map_err(|error| session.with_other_mistakes(error))?;
        selection.narrow(&rules, &choice.select, &choice.ignore)?;
        Ok(Self { rules: Arc::new(rules), selection, config_folder: session.config.folder.clone() })
    }

    pub(super) fn grades(&self, game: &str) -> Vec<Option<Severity>> {
        self.selection.grades(&self.path_in_config(game))
    }

    pub(super) fn suppress(&self, report: &mut Report) {
        let path = self.path_in_config(&report.file);
        report.findings.retain(|finding| !self.selection.suppresses(&path, finding));
    }

    fn path_in_config(&self, game: &str) -> String {
        // Working it out asks the file system.
        if !self.selection.depends_on_path() {
            return String::new();
        }
        relative_to(&self.config_folder, Path::new(game))
    }
}
