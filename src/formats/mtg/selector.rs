//! Names a set of values in a file, for the data under `rules/dialects/` and `rules/versions/`.

use serde::Deserialize;
use serde_json::Value;

use crate::source::Json;

/// A JSON Pointer whose segments may be `*` or `one|other`. In a list, a name picks the items of that `type`.
/// A first segment `events` also leads through `log_l1`.
#[derive(Debug, Clone, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema), schemars(with = "String"))]
#[serde(try_from = "String")]
pub struct Selector(Vec<Segment>);

#[derive(Debug, Clone)]
enum Segment {
    Any,
    OneOf(Vec<String>),
}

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
        let mut segments: Vec<Segment> = path.split('/').map(Segment::parse).collect();
        if let [Segment::OneOf(names), _, ..] = segments.as_mut_slice()
            && names.iter().any(|name| name == "events")
        {
            names.push("log_l1".to_owned());
        }
        Ok(Self(segments))
    }
}

impl Segment {
    fn parse(text: &str) -> Self {
        if text == "*" { Self::Any } else { Self::OneOf(text.split('|').map(str::to_owned).collect()) }
    }

    /// The name is looked up only if it matters.
    fn admits<'a>(&self, name: impl FnOnce() -> Option<&'a str>) -> bool {
        let Self::OneOf(names) = self else { return true };
        let Some(name) = name() else { return false };
        names.iter().any(|own| own == name)
    }

    fn slots_in(&self, holder: &Value) -> Vec<Slot> {
        let mut slots = Vec::new();
        match holder {
            Value::Array(items) => {
                for (index, item) in items.iter().enumerate() {
                    if self.admits(|| item["type"].as_str()) {
                        slots.push(Slot::Index(index));
                    }
                }
            }
            Value::Object(members) => {
                for key in members.keys() {
                    if self.admits(|| Some(key)) {
                        slots.push(Slot::Key(key.clone()));
                    }
                }
            }
            _ => {}
        }
        slots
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

fn find<'a>(segments: &[Segment], at: Json<'a>, most: usize, test: &impl Fn(Json) -> bool) -> Option<Json<'a>> {
    let Some((segment, rest)) = segments.split_first() else {
        return if test(at) { Some(at) } else { None };
    };
    let is_list = at.is_array();
    for child in at.children().take(most) {
        if segment.admits(|| if is_list { child.text("type") } else { Some(child.key()) })
            && let Some(found) = find(rest, child, most, test)
        {
            return Some(found);
        }
    }
    None
}

fn walk(segments: &[Segment], at: &mut Value, pointer: &mut String, visit: &mut impl FnMut(&mut Value, &Slot, &str)) {
    let Some((segment, rest)) = segments.split_first() else { return };
    let length = pointer.len();
    for slot in segment.slots_in(at) {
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
            Self::Index(index) => pointer.push_str(&index.to_string()),
        }
    }
}
