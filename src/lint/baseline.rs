//! The findings that an archive already had, so that only new ones fail.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::Finding;

const FORMAT: &str = "manalint-baseline";
const VERSION: u64 = 1;

/// Findings are matched by file, rule and pointer, so reformatting a file or rewording a rule changes nothing.
#[derive(Debug, Clone, Serialize, Deserialize)]
pub struct Baseline {
    format: String,
    version: u64,
    /// For each file and rule, a pointer for each finding.
    files: BTreeMap<String, BTreeMap<String, Vec<String>>>,
}

impl Default for Baseline {
    fn default() -> Self {
        Self { format: FORMAT.to_owned(), version: VERSION, files: BTreeMap::new() }
    }
}

impl Baseline {
    pub fn parse(text: &str) -> Result<Self, String> {
        let value: serde_json::Value =
            serde_json::from_str(text).map_err(|error| format!("it is not valid JSON: {error}"))?;
        match (value["format"].as_str(), value["version"].as_u64()) {
            (Some(FORMAT), Some(VERSION)) => {
                serde_json::from_value(value).map_err(|error| format!("it is damaged: {error}"))
            }
            (Some(FORMAT), Some(newer)) if newer > VERSION => {
                Err(format!("it has version {newer}, which needs a newer manalint"))
            }
            _ => Err("it is not a manalint baseline".to_owned()),
        }
    }

    pub fn to_text(&self) -> String {
        serde_json::to_string_pretty(self).unwrap_or_default() + "\n"
    }

    /// Replaces what is recorded of one game by the rules that have just seen all of it. All else keeps its entries.
    pub fn record(&mut self, name: &str, findings: &[Finding], has_completed: impl Fn(&str) -> bool) {
        let mut found: BTreeMap<&str, Vec<String>> = BTreeMap::new();
        for finding in findings {
            found.entry(&finding.rule).or_default().push(finding.pointer.clone());
        }
        let mut rules = self.files.remove(name).unwrap_or_default();
        rules.retain(|rule, _| !has_completed(rule));
        for (rule, mut pointers) in found {
            let earlier = rules.remove(rule).unwrap_or_default();
            let unseen: Vec<String> = earlier.into_iter().filter(|pointer| !pointers.contains(pointer)).collect();
            pointers.extend(unseen);
            rules.insert(rule.to_owned(), pointers);
        }
        if !rules.is_empty() {
            self.files.insert(name.to_owned(), rules);
        }
    }

    /// Drops the entries of the games that are gone, and says how many games.
    pub fn forget(&mut self, is_gone: impl Fn(&str) -> bool) -> usize {
        let before = self.files.len();
        self.files.retain(|name, _| !is_gone(name));
        before - self.files.len()
    }

    /// Takes out the findings that are recorded, each entry once, and says how many.
    pub fn strip(&self, name: &str, findings: &mut Vec<Finding>) -> usize {
        let Some(rules) = self.files.get(name) else { return 0 };
        let mut unused: BTreeMap<(String, String), usize> = BTreeMap::new();
        for (rule, pointers) in rules {
            for pointer in pointers {
                *unused.entry((rule.clone(), pointer.clone())).or_default() += 1;
            }
        }
        let before = findings.len();
        findings.retain(|finding| {
            let left = unused.entry((finding.rule.clone(), finding.pointer.clone())).or_default();
            let is_new = *left == 0;
            *left = left.saturating_sub(1);
            is_new
        });
        before - findings.len()
    }
}
