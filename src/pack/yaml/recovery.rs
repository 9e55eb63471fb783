//! Finds the mistakes of a YAML document after its first, where serde stops.
//!
//! It repairs a copy of the document and reads that again, until it reads. A misspelt key or word becomes the nearest
//! right one, and anything else at fault is taken out. The copy goes through YAML text, since only there is `true` or
//! `3` taken as a string. Each new complaint is traced back through the repairs to its place in the author's file.

use std::sync::Arc;

use serde::de::DeserializeOwned;
use serde_json::Value;

use super::{MOST_MISTAKES_IN_A_FILE, wording};
use crate::pack::{PackErrors, PackFile};
use crate::source::did_you_mean;

/// The way from the top of a document to one of its values.
#[derive(Clone, Default, PartialEq)]
struct Path(Vec<PathPart>);

#[derive(Clone, PartialEq)]
enum PathPart {
    Key(String),
    Index(usize),
}

/// A repair that has changed the way to some values.
enum Shift {
    Renamed { now: Path, was: String },
    ItemRemoved { list: Path, index: usize },
}

struct Draft {
    root: Value,
    shifts: Vec<Shift>,
    /// The maps and lists that something was taken from, by their paths in the file. What they then lack is no news.
    emptied: Vec<Path>,
    /// Nothing has been taken out that the reader would have used.
    is_whole: bool,
}

/// The first mistake is in `errors` already. Gives the value only if it is likely what the author meant.
pub(super) fn recover<T: DeserializeOwned>(
    file: &Arc<PackFile>,
    document: usize,
    root: Value,
    errors: &mut PackErrors,
) -> Option<T> {
    if !root.is_object() {
        return None;
    }
    let mut draft = Draft { root, shifts: Vec::new(), emptied: Vec::new(), is_whole: true };
    for round in 0..MOST_MISTAKES_IN_A_FILE {
        let said = match serde_yaml::from_str(&serde_yaml::to_string(&draft.root).ok()?) {
            Ok(value) if draft.is_whole => return Some(value),
            Ok(_) => return None,
            Err(error) => wording::without_position(&error),
        };
        let (mut path, complaint) = Path::split_from(&said, &draft.root);
        let unknown = wording::unknown_name(complaint);
        let unknown_key = unknown.as_ref().filter(|unknown| unknown.is_key);
        if let Some(key) = unknown_key {
            path.0.push(PathPart::Key(key.name.to_owned()));
        }
        let written = draft.path_in_file(&path);
        if round > 0 && !draft.emptied.contains(&written) {
            let span = match unknown_key {
                Some(_) => file.locate_key(document, &written.pointer()),
                None => file.locate(document, &written.pointer()),
            };
            errors.push(wording::in_plain_words(&written.put_before(complaint)).at(file, span));
        }
        draft.repair(&path, unknown)?;
    }
    None
}

impl Draft {
    /// None if there is nothing left to try.
    fn repair(&mut self, path: &Path, unknown: Option<wording::UnknownName>) -> Option<()> {
        let Some(unknown) = unknown else {
            self.is_whole = false;
            return self.remove(path);
        };
        let nearest = did_you_mean(unknown.name, unknown.choices);
        match nearest {
            Some(key) if unknown.is_key => self.rename(path, key),
            Some(word) => {
                *self.root.pointer_mut(&path.pointer())? = word.into();
                Some(())
            }
            None => {
                self.is_whole = false;
                self.remove(path)
            }
        }
    }

    fn rename(&mut self, path: &Path, key: &str) -> Option<()> {
        let (mut now, PathPart::Key(was)) = path.split_last()? else { return None };
        let members = self.root.pointer_mut(&now.pointer())?.as_object_mut()?;
        let value = members.shift_remove(&was)?;
        if !members.contains_key(key) {
            members.insert(key.to_owned(), value);
            now.0.push(PathPart::Key(key.to_owned()));
            self.shifts.push(Shift::Renamed { now, was });
        }
        Some(())
    }

    fn remove(&mut self, path: &Path) -> Option<()> {
        let (holder, last) = path.split_last()?;
        self.emptied.push(self.path_in_file(&holder));
        match (self.root.pointer_mut(&holder.pointer())?, last) {
            (Value::Object(members), PathPart::Key(key)) => {
                members.shift_remove(&key)?;
            }
            (Value::Array(items), PathPart::Index(index)) if index < items.len() => {
                items.remove(index);
                self.shifts.push(Shift::ItemRemoved { list: holder, index });
            }
            _ => return None,
        }
        Some(())
    }

    fn path_in_file(&self, path: &Path) -> Path {
        let mut parts = path.0.clone();
        for shift in self.shifts.iter().rev() {
            match shift {
                Shift::Renamed { now, was } if parts.starts_with(&now.0) => {
                    parts[now.0.len() - 1] = PathPart::Key(was.clone());
                }
                Shift::ItemRemoved { list, index } if parts.starts_with(&list.0) => {
                    if let Some(PathPart::Index(own)) = parts.get_mut(list.0.len())
                        && *own >= *index
                    {
                        *own += 1;
                    }
                }
                _ => {}
            }
        }
        Path(parts)
    }
}

impl Path {
    /// serde says "nodes[1].role: COMPLAINT". A key may itself hold a dot, so the document tells where each ends.
    fn split_from<'a>(said: &'a str, root: &Value) -> (Self, &'a str) {
        let mut path = Self::default();
        let mut value = root;
        let mut rest = said;
        while let Some((part, inner, after)) = first_part(rest, value) {
            path.0.push(part);
            if let Some(complaint) = after.strip_prefix(": ") {
                return (path, complaint);
            }
            value = inner;
            rest = after.strip_prefix('.').unwrap_or(after);
        }
        (Self::default(), said)
    }

    /// The reverse of [`split_from`](Self::split_from).
    fn put_before(&self, complaint: &str) -> String {
        let mut text = String::new();
        for part in &self.0 {
            match part {
                PathPart::Key(key) if text.is_empty() => text += key,
                PathPart::Key(key) => text += &format!(".{key}"),
                PathPart::Index(index) => text += &format!("[{index}]"),
            }
        }
        if text.is_empty() { complaint.to_owned() } else { format!("{text}: {complaint}") }
    }

    fn split_last(&self) -> Option<(Self, PathPart)> {
        let (last, rest) = self.0.split_last()?;
        Some((Self(rest.to_vec()), last.clone()))
    }

    fn pointer(&self) -> String {
        let token = |part: &PathPart| match part {
            PathPart::Key(key) => format!("/{}", key.replace('~', "~0").replace('/', "~1")),
            PathPart::Index(index) => format!("/{index}"),
        };
        self.0.iter().map(token).collect()
    }
}

/// The key or index that a text starts with, the value there, and the rest of the text.
fn first_part<'t, 'v>(text: &'t str, value: &'v Value) -> Option<(PathPart, &'v Value, &'t str)> {
    if let Value::Array(items) = value {
        let (digits, rest) = text.strip_prefix('[')?.split_once(']')?;
        let index = digits.parse().ok()?;
        return Some((PathPart::Index(index), items.get(index)?, rest));
    }
    let starts_text = |key: &str| text.strip_prefix(key).is_some_and(|rest| rest.starts_with(['.', '[', ':']));
    let (key, member) =
        value.as_object()?.iter().filter(|(key, _)| starts_text(key)).max_by_key(|(key, _)| key.len())?;
    Some((PathPart::Key(key.clone()), member, &text[key.len()..]))
}
