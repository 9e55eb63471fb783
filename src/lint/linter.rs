//! One worker's rules, and which of them subscribe to each subject.

use std::rc::Rc;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::compiled::{RuleScripts, Trigger, Wording};
use super::rule::RuleSet;
use crate::formats::{FORMATS, Format};
use crate::pack::{PackError, PackErrors};
use crate::script::Sandbox;

pub struct Linter {
    rules: Arc<RuleSet>,
    pub(super) sandbox: Rc<Sandbox>,
    /// One for each rule.
    scripts: Vec<RuleScripts>,
    /// One for each notation.
    subscribers: Vec<Subscribers>,
}

/// For each subject, the rules that are `on` it.
#[derive(Default)]
pub(super) struct Subscribers(FxHashMap<String, Vec<usize>>);

impl Subscribers {
    fn new(rules: &RuleSet, format: &dyn Format) -> Self {
        let mut subscribers = Self::default();
        for (index, rule) in rules.rules.iter().enumerate() {
            if !rule.applies_to(format) {
                continue;
            }
            for subject in rule.spec.on.as_slice() {
                subscribers.0.entry(subject.clone()).or_default().push(index);
            }
        }
        subscribers
    }

    pub fn of(&self, subject: &str) -> &[usize] {
        self.0.get(subject).map_or(&[], Vec::as_slice)
    }
}

impl Linter {
    pub fn new(rules: Arc<RuleSet>, sandbox: &Rc<Sandbox>, errors: &mut PackErrors) -> Self {
        Self {
            sandbox: sandbox.clone(),
            scripts: rules.rules.iter().map(|rule| RuleScripts::new(rule, sandbox, errors)).collect(),
            subscribers: FORMATS.iter().map(|&format| Subscribers::new(&rules, format)).collect(),
            rules,
        }
    }

    /// Compiles the rules that every file of a notation meets, for a caller who would otherwise wait for its schema.
    pub fn warm_up(&self, format: &dyn Format) {
        for subject in ["file", "game_end"] {
            for &rule in self.subscribers(format).of(subject) {
                // A fault comes up again when the rule is run.
                drop(self.trigger(rule));
            }
        }
    }

    pub fn rules(&self) -> &RuleSet {
        &self.rules
    }

    pub(super) fn subscribers(&self, format: &dyn Format) -> &Subscribers {
        &self.subscribers[FORMATS.iter().position(|other| other.id() == format.id()).unwrap_or(0)]
    }

    pub(super) fn trigger(&self, rule: usize) -> Result<&Trigger, PackError> {
        self.scripts[rule].trigger(&self.rules.rules[rule], &self.sandbox)
    }

    pub(super) fn wording(&self, rule: usize) -> Result<&Wording, PackError> {
        self.scripts[rule].wording(&self.rules.rules[rule], &self.sandbox)
    }
}
