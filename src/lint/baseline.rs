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

    /// Replaces what is recorded for one file. Other files keep their entries.
    pub fn record(&mut self, path: &str, findings: &[Finding]) {
        self.files.remove(path);
        for finding in findings {
            self.files
                .entry(path.to_owned())
                .or_default()
                .entry(finding.rule.clone())
                .or_default()
                .push(finding.pointer.clone());
        }
    }

    /// Takes out the findings that are recorded, each entry once, and says how many.
    pub fn strip(&self, path: &str, findings: &mut Vec<Finding>) -> usize {
        let mut known: BTreeMap<(&str, &str), usize> = BTreeMap::new();
        for (rule, pointers) in self.files.get(path).into_iter().flatten() {
            pointers.iter().for_each(|pointer| *known.entry((rule, pointer)).or_default() += 1);
        }
        let is_known: Vec<bool> = findings
            .iter()
            .map(|finding| {
                known
                    .get_mut(&(finding.rule.as_str(), finding.pointer.as_str()))
                    .filter(|left| **left > 0)
                    .map(|left| *left -= 1)
                    .is_some()
            })
            .collect();
        let mut verdicts = is_known.iter();
        findings.retain(|_| verdicts.next() != Some(&true));
        is_known.iter().filter(|&&known| known).count()
    }
}
