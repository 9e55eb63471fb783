//! Names a set of values in a file, for the data under `rules/dialects/` and `rules/versions/`.

use std::fmt::Write;

use serde::Deserialize;
use serde_json::Value;

use crate::source::Json;

/// A JSON Pointer whose steps may be `*` or `one|other`. In a list, a name picks the items of that `type`.
/// A first step `events` also leads through `log_l1`.
#[derive(Debug, Clone, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema), schemars(with = "String"))]
#[serde(try_from = "String")]
pub struct Selector(Vec<Step>);

/// No names stands for any.
#[derive(Debug, Clone)]
struct Step(Vec<String>);

/// Where a value is in the list or object that holds it.
#[derive(Debug, Clone)]
pub enum Slot {
    Key(String),
    Index(usize),
}

impl TryFrom<String> for Selector {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        let path = text.strip_prefix('/').ok_or_else(|| format!("the path \"{text}\" must start with a slash"))?;
        let step = |step: &str| Step(step.split('|').filter(|_| step != "*").map(str::to_owned).collect());
        let mut steps: Vec<Step> = path.split('/').map(step).collect();
        if let [Step(names), _, ..] = steps.as_mut_slice()
            && names.iter().any(|name| name == "events")
        {
            names.push("log_l1".to_owned());
        }
        Ok(Self(steps))
    }
}

impl Step {
    fn admits<'a>(&self, name: impl FnOnce() -> Option<&'a str>) -> bool {
        self.0.is_empty() || name().is_some_and(|name| self.0.iter().any(|own| own == name))
    }
}

impl Selector {
    /// The first selected value that passes a test, looking at no more than `most` children of each value on the way.
    pub fn find<'a>(&self, root: Json<'a>, most: usize, test: &impl Fn(Json) -> bool) -> Option<Json<'a>> {
        find(&self.0, root, most, test)
    }

    /// Calls `visit` with the holder of each selected value, its slot there, and the holder's pointer.
    pub fn visit(&self, root: &mut Value, visit: &mut impl FnMut(&mut Value, &Slot, &str)) {
        walk(&self.0, root, &mut String::new(), visit);
    }
}

fn find<'a>(steps: &[Step], at: Json<'a>, most: usize, test: &impl Fn(Json) -> bool) -> Option<Json<'a>> {
    let Some((step, rest)) = steps.split_first() else { return test(at).then_some(at) };
    let is_list = at.is_array();
    let admitted = |child: &Json| step.admits(|| if is_list { child.text("type") } else { Some(child.key()) });
    at.children().take(most).filter(admitted).find_map(|child| find(rest, child, most, test))
}

fn walk(steps: &[Step], at: &mut Value, pointer: &mut String, visit: &mut impl FnMut(&mut Value, &Slot, &str)) {
    let Some((step, rest)) = steps.split_first() else { return };
    let slots: Vec<Slot> = match &*at {
        Value::Array(items) => {
            (0..items.len()).filter(|&index| step.admits(|| items[index]["type"].as_str())).map(Slot::Index).collect()
        }
        Value::Object(members) => {
            members.keys().filter(|key| step.admits(|| Some(key))).cloned().map(Slot::Key).collect()
        }
        _ => return,
    };
    let length = pointer.len();
    for slot in slots {
        if rest.is_empty() {
            visit(at, &slot, pointer);
        } else if let Some(child) = slot.of_mut(at) {
            slot.append_to(pointer);
            walk(rest, child, pointer, visit);
            pointer.truncate(length);
        }
    }
}

impl Slot {
    pub fn of<'a>(&self, holder: &'a Value) -> Option<&'a Value> {
        match self {
            Self::Key(key) => holder.get(key),
            Self::Index(index) => holder.get(index),
        }
    }

    pub fn of_mut<'a>(&self, holder: &'a mut Value) -> Option<&'a mut Value> {
        match self {
            Self::Key(key) => holder.get_mut(key),
            Self::Index(index) => holder.get_mut(index),
        }
    }

    pub fn append_to(&self, pointer: &mut String) {
        pointer.push('/');
        match self {
            Self::Key(key) if key.contains(['~', '/']) => pointer.push_str(&key.replace('~', "~0").replace('/', "~1")),
            Self::Key(key) => pointer.push_str(key),
            Self::Index(index) => drop(write!(pointer, "{index}")),
        }
    }
}

/// A form of text, in which `*` stands for anything and `#` for a number; `|` parts alternatives.
// Every file is tried against some, and compiling a regular expression takes longer than reading a small game.
#[derive(Debug, Clone, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema), schemars(with = "String"))]
#[serde(from = "String")]
pub struct Form(Vec<String>);

impl From<String> for Form {
    fn from(text: String) -> Self {
        Self(text.split('|').map(str::to_owned).collect())
    }
}

impl Form {
    pub fn fits(&self, text: &str) -> bool {
        self.0.iter().any(|form| fits(form.as_bytes(), text.as_bytes()))
    }
}

fn fits(form: &[u8], text: &[u8]) -> bool {
    match form {
        [] => text.is_empty(),
        [b'*'] => true,
        [b'*', rest @ ..] => (0..=text.len()).any(|skipped| fits(rest, &text[skipped..])),
        [b'#', rest @ ..] => {
            let digits = text.iter().take_while(|byte| byte.is_ascii_digit()).count();
            digits > 0 && fits(rest, &text[digits..])
        }
        [first, rest @ ..] => text.first() == Some(first) && fits(rest, &text[1..]),
    }
}

#[cfg(test)]
mod tests {
    use super::Form;

    #[test]
    fn forms_fit_whole_texts() {
        let cases = [
            ("c#", "c12", true),
            ("c#", "c", false),
            ("c#", "c12x", false),
            ("T#.UNTAP*", "T4.UNTAP:2", true),
            ("* *", "life_zero", false),
            ("spell|non-combat", "non-combat", true),
            ("*:last", "Té:last", true),
        ];
        for (form, text, expected) in cases {
            assert_eq!(Form::from(form.to_owned()).fits(text), expected, "{form} on {text}");
        }
    }
}
