//! One change to a file's JSON, as a dialect or a version describes it.

use regex::Regex;
use serde::Deserialize;
use serde_json::{Map, Value};

use super::selector::{Selector, Slot};
use super::tree::scalar_text;
use super::wildcard::Wildcard;

#[derive(Debug, Clone, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema), schemars(with = "String"))]
#[serde(try_from = "String")]
pub struct Pattern(Regex);

impl TryFrom<String> for Pattern {
    type Error = regex::Error;

    fn try_from(text: String) -> Result<Self, regex::Error> {
        Regex::new(&text).map(Self)
    }
}

/// A change to each value that fits.
#[derive(Debug, Clone, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Rewrite {
    at: Vec<Selector>,
    /// Wildcards that other values must fit, by their pointers from the value's holder.
    #[serde(default, rename = "where")]
    conditions: indexmap::IndexMap<String, Wildcard>,
    like: Option<Wildcard>,
    /// A regular expression that the value must contain.
    matches: Option<Pattern>,
    /// A regular expression that the value must not contain.
    unless: Option<Pattern>,
    /// Test and replace the key, not the value.
    #[serde(default)]
    on_key: bool,
    /// The text for what matched. ${1} is a group, and {owner} the owner of the event's card.
    replace: Option<String>,
    /// The new value.
    set: Option<Value>,
    /// The new key.
    rename: Option<String>,
    /// A key under which the old value stays.
    keep_as: Option<String>,
    /// Members to add to an object that lacks them.
    #[serde(default)]
    add: Map<String, Value>,
    /// Make a list of the matches.
    #[serde(default)]
    split: bool,
    /// Make a text an object, with it under this key.
    wrap: Option<String>,
    /// Take the member out.
    #[serde(default)]
    remove: bool,
}

/// Tells the owner of the card that an event's payload is about.
pub type OwnerOf<'a> = &'a dyn Fn(&Value) -> Option<String>;

const OWNER: &str = "{owner}";

impl Rewrite {
    /// Returns the pointer of the first value that changed.
    pub fn apply(&self, root: &mut Value, owner_of: OwnerOf) -> Option<String> {
        let mut first = None;
        for selector in &self.at {
            selector.visit(root, &mut |holder, slot, holder_pointer| {
                if !self.applies(holder, slot) {
                    return;
                }
                let Some(changed) = self.change(holder, slot, owner_of) else { return };
                if first.is_none() {
                    let mut pointer = holder_pointer.to_owned();
                    changed.append_to(&mut pointer);
                    first = Some(pointer);
                }
            });
        }
        first
    }

    fn applies(&self, holder: &Value, slot: &Slot) -> bool {
        let text = match slot {
            Slot::Key(key) if self.on_key => Some(key.as_str()),
            _ => slot.of(holder).and_then(Value::as_str),
        };
        self.admits(text) && self.conditions_hold(holder)
    }

    /// `text` is None for a value that is no text.
    fn admits(&self, text: Option<&str>) -> bool {
        // In a split, `matches` describes the parts.
        let must_match = if self.split { None } else { self.matches.as_ref() };
        let Some(text) = text else { return self.like.is_none() && must_match.is_none() && self.unless.is_none() };
        self.like.as_ref().is_none_or(|like| like.fits(text))
            && must_match.is_none_or(|wanted| wanted.0.is_match(text))
            && self.unless.as_ref().is_none_or(|barred| !barred.0.is_match(text))
    }

    fn conditions_hold(&self, holder: &Value) -> bool {
        for (pointer, like) in &self.conditions {
            let Some(text) = holder.pointer(pointer).and_then(scalar_text) else { return false };
            if !like.fits(&text) {
                return false;
            }
        }
        true
    }

    /// Where the value is now, if it changed.
    fn change(&self, holder: &mut Value, slot: &Slot, owner_of: OwnerOf) -> Option<Slot> {
        if let Slot::Key(key) = slot
            && let Some(members) = holder.as_object_mut()
        {
            if self.remove {
                members.shift_remove(key)?;
                return Some(slot.clone());
            }
            if let Some(new_key) = self.new_key(key) {
                return if rename_key(members, key, &new_key) { Some(Slot::Key(new_key)) } else { None };
            }
        }
        let old = slot.of(holder)?;
        let new = self.new_value(old, || owner_of(holder))?;
        if new == *old {
            return None;
        }
        let old = std::mem::replace(slot.of_mut(holder)?, new);
        if let Some(key) = &self.keep_as
            && let Some(members) = holder.as_object_mut()
        {
            members.entry(key).or_insert(old);
        }
        Some(slot.clone())
    }

    fn new_key(&self, old: &str) -> Option<String> {
        if self.rename.is_some() {
            return self.rename.clone();
        }
        if self.on_key { self.replaced(old, || None) } else { None }
    }

    fn new_value(&self, old: &Value, owner: impl FnOnce() -> Option<String>) -> Option<Value> {
        if self.set.is_some() {
            return self.set.clone();
        }
        match old {
            Value::String(_) if self.split => Some(self.parts(old).into()),
            Value::String(text) => match &self.wrap {
                Some(key) => Some(Map::from_iter([(key.clone(), old.clone())]).into()),
                None => self.replaced(text, owner).map(Value::from),
            },
            Value::Array(items) if self.split => Some(items.iter().flat_map(|item| self.parts(item)).collect()),
            Value::Object(members) if self.add.keys().any(|key| !members.contains_key(key)) => {
                let mut members = members.clone();
                for (key, value) in &self.add {
                    members.entry(key).or_insert_with(|| value.clone());
                }
                Some(members.into())
            }
            _ => None,
        }
    }

    fn replaced(&self, text: &str, owner: impl FnOnce() -> Option<String>) -> Option<String> {
        let mut template = self.replace.clone()?;
        if template.contains(OWNER) {
            template = template.replace(OWNER, &owner()?);
        }
        match &self.matches {
            Some(found) => Some(found.0.replace_all(text, &template).into_owned()),
            None => Some(template),
        }
    }

    /// A text is split only where the matches make up all of it.
    fn parts(&self, item: &Value) -> Vec<Value> {
        if let Some(text) = item.as_str()
            && let Some(part) = &self.matches
        {
            let parts: Vec<&str> = part.0.find_iter(text).map(|part| part.as_str()).collect();
            if parts.len() > 1 && parts.concat() == text {
                return parts.into_iter().map(Value::from).collect();
            }
        }
        vec![item.clone()]
    }
}

/// Keeps the member in its place. A list joins a list that has the new key already; nothing else is overwritten.
pub fn rename_key(members: &mut Map<String, Value>, old: &str, new: &str) -> bool {
    let is_list = |key| members.get(key).is_some_and(Value::is_array);
    let would_overwrite = members.contains_key(new) && !(is_list(old) && is_list(new));
    if old == new || would_overwrite {
        return false;
    }
    let Some(position) = members.keys().position(|key| key == old) else { return false };
    let value = members.shift_remove(old).unwrap_or_default();
    match (members.get_mut(new), value) {
        (Some(Value::Array(items)), Value::Array(mut more)) => {
            more.retain(|item| !items.contains(item));
            items.extend(more);
        }
        (_, value) => {
            members.shift_insert(position, new.to_owned(), value);
        }
    }
    true
}
