//! Finds the weights of a profile that nothing reads, and that are therefore typos.

use indexmap::IndexSet;

use super::formulas::Formulas;
use super::layer::Layer;
use crate::pack::{PackError, PackErrors, Profile};

struct KnownWeights<'a> {
    profile: &'a Profile,
    keys: Vec<String>,
    /// What some formula reads from `weights`, each as its whole path.
    shared_paths: Vec<String>,
    /// The formulas that could not be read.
    broken: Vec<&'a str>,
}

pub(super) fn check(profile: &Profile, formulas: &Formulas, errors: &mut PackErrors) {
    if profile.written.is_empty() {
        return;
    }
    let known = KnownWeights::new(profile, formulas);
    for key in profile.written.keys() {
        // The statistics check their own numbers.
        if !key.starts_with("stats.") && !known.accepts(key) {
            errors.push(profile.blame(key, known.unknown(key)));
        }
    }
}

fn group_of(key: &str) -> &str {
    key.split('.').next().unwrap_or(key)
}

impl<'a> KnownWeights<'a> {
    fn new(profile: &'a Profile, formulas: &'a Formulas) -> Self {
        let keys = profile.standard_keys.iter().chain(formulas.defaults.keys()).cloned().collect();
        let mut known = Self { profile, keys, shared_paths: Vec::new(), broken: Vec::new() };
        for formula in &formulas.all {
            let name = &formula.name;
            known.keys.extend(formula.script.fields_read("w").iter().map(|field| format!("{name}.{field}")));
            if formula.is_dimension {
                known.keys.push(format!("{name}.cap"));
                known.keys.extend(Layer::keys(formula));
            }
            known.shared_paths.extend(formula.script.paths_read("weights"));
            if formula.is_broken {
                known.broken.push(name);
            }
        }
        known
    }

    fn accepts(&self, key: &str) -> bool {
        self.keys.iter().chain(&self.shared_paths).any(|known| known == key)
            || self.is_in_new_group(key)
            || self.is_in_new_table(key)
            || key.split('.').take(2).any(|name| self.broken.contains(&name))
    }

    /// A group that a formula reads from, and that has no standard keys to compare with.
    fn is_in_new_group(&self, key: &str) -> bool {
        let Some((group, _)) = key.split_once('.') else { return false };
        self.shared_paths.iter().any(|path| group_of(path) == group)
            && !self.profile.standard_keys.iter().any(|standard| group_of(standard) == group)
    }

    /// Likewise, for a table under a formula's `w`.
    fn is_in_new_table(&self, key: &str) -> bool {
        let Some((table, _)) = key.rsplit_once('.') else { return false };
        table.contains('.')
            && !Layer::is_key(key)
            && self.keys.iter().any(|known| known == table)
            && !self.profile.standard_keys.iter().any(|standard| standard.starts_with(table))
    }

    /// It suggests a key of the same table, if that has any.
    fn unknown(&self, key: &str) -> PackError {
        let (table, name) = key.rsplit_once('.').unwrap_or(("", key));
        let mut siblings = IndexSet::new();
        for known in &self.keys {
            if let Some((own_table, sibling)) = known.rsplit_once('.')
                && own_table == table
            {
                siblings.insert(sibling);
            }
        }
        if siblings.is_empty() {
            return PackError::unknown("weight", key, self.keys.iter().map(String::as_str));
        }
        PackError::unknown("weight", name, siblings).reworded(format!("there is no weight `{key}`"))
    }
}
