//! One change to a file's JSON, as a dialect or a version describes it.

use regex::Regex;
use serde::Deserialize;
use serde_json::{Map, Value};

use super::selector::{Form, Selector, Slot};
use super::tree::scalar_text;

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
    /// Forms that other values must fit, by their pointers from the value's holder.
    #[serde(default, rename = "where")]
    conditions: indexmap::IndexMap<String, Form>,
    like: Option<Form>,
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
            selector.visit(root, &mut |holder, slot, pointer| {
                if self.applies(holder, slot)
                    && let Some(changed) = self.change(holder, slot, owner_of)
                    && first.is_none()
                {
                    changed.append_to(first.insert(pointer.to_owned()));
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
        let holds = |(pointer, form): (&String, &Form)| {
            holder.pointer(pointer).and_then(scalar_text).is_some_and(|text| form.fits(&text))
        };
        self.like.as_ref().is_none_or(|form| text.is_some_and(|text| form.fits(text)))
            && self.matches.as_ref().is_none_or(|wanted| self.split || text.is_some_and(|text| wanted.0.is_match(text)))
            && self.unless.as_ref().is_none_or(|barred| text.is_some_and(|text| !barred.0.is_match(text)))
            && self.conditions.iter().all(holds)
    }

    /// Where the value is now, if it changed.
    fn change(&self, holder: &mut Value, slot: &Slot, owner_of: OwnerOf) -> Option<Slot> {
        if let (Slot::Key(key), Some(members)) = (slot, holder.as_object_mut()) {
            if self.remove {
                return members.shift_remove(key).map(|_| slot.clone());
            }
            let replaced = self.on_key.then(|| self.replaced(key, || None)).flatten();
            if let Some(new) = self.rename.clone().or(replaced) {
                return rename_key(members, key, &new).then_some(Slot::Key(new));
            }
        }
        let old = slot.of(holder)?;
        let new = self.new_value(old, || owner_of(holder)).filter(|new| new != old)?;
        let old = std::mem::replace(slot.of_mut(holder)?, new);
        if let Some((key, members)) = self.keep_as.as_ref().zip(holder.as_object_mut()) {
            members.entry(key).or_insert(old);
        }
        Some(slot.clone())
    }

    fn new_value(&self, old: &Value, owner: impl FnOnce() -> Option<String>) -> Option<Value> {
        match old {
            _ if self.set.is_some() => self.set.clone(),
            Value::String(_) if self.split => Some(self.parts(old).into()),
            Value::String(text) => match &self.wrap {
                Some(key) => Some(Map::from_iter([(key.clone(), old.clone())]).into()),
                None => self.replaced(text, owner).map(Value::from),
            },
            Value::Array(items) if self.split => Some(items.iter().flat_map(|item| self.parts(item)).collect()),
            Value::Object(members) if self.add.keys().any(|key| !members.contains_key(key)) => {
                let added = self.add.iter().filter(|(key, _)| !members.contains_key(*key));
                Some(members.iter().chain(added).map(|(key, value)| (key.clone(), value.clone())).collect())
            }
            _ => None,
        }
    }

    fn replaced(&self, text: &str, owner: impl FnOnce() -> Option<String>) -> Option<String> {
        let template = self.replace.as_ref()?;
        let template = if template.contains(OWNER) { template.replace(OWNER, &owner()?) } else { template.clone() };
        Some(
            self.matches.as_ref().map_or_else(|| template.clone(), |found| found.0.replace_all(text, &template).into()),
        )
    }

    /// A text is split only where the matches make up all of it.
    fn parts(&self, item: &Value) -> Vec<Value> {
        let found = item.as_str().zip(self.matches.as_ref()).and_then(|(text, part)| {
            let parts: Vec<&str> = part.0.find_iter(text).map(|part| part.as_str()).collect();
            (parts.len() > 1 && parts.concat() == text).then(|| parts.into_iter().map(Value::from).collect())
        });
        found.unwrap_or_else(|| vec![item.clone()])
    }
}

/// Keeps the member in its place. A list joins a list that has the new key already; nothing else is overwritten.
pub fn rename_key(members: &mut Map<String, Value>, old: &str, new: &str) -> bool {
    let joins = |key| members.get(key).is_some_and(Value::is_array);
    if old == new || (members.contains_key(new) && !(joins(old) && joins(new))) {
        return false;
    }
    let Some((position, value)) = members.keys().position(|key| key == old).zip(members.shift_remove(old)) else {
        return false;
    };
    match (members.get_mut(new), value) {
        (Some(Value::Array(items)), Value::Array(more)) => {
            let added: Vec<Value> = more.into_iter().filter(|item| !items.contains(item)).collect();
            items.extend(added);
        }
        (_, value) => drop(members.shift_insert(position, new.to_owned(), value)),
    }
    true
}
