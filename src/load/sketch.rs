//! A small game in a few lines of YAML, for the examples inside rules, formulas and formations.

use std::rc::Rc;

use serde::Deserialize;
use serde_json::{Map, Value, json};

use super::{Failure, GameFile, Loader};
use crate::formats::{DEFAULT_FORMAT, FORMATS, Format};
use crate::pack::{Pack, PackError, PackErrors};
use crate::source::Encoding;

type Members = Map<String, Value>;

const FIXTURES: &str = "rules/fixtures";

/// The most copies that `3x Name` may stand for.
const MOST_COPIES: usize = 1000;

/// A small game in a few lines. See docs/rules.md.
#[derive(Debug, Clone, Default, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema), schemars(bound = "Expect: schemars::JsonSchema + Default"))]
#[serde(deny_unknown_fields, default)]
pub struct Sketch<Expect = Members> {
    /// What it shows.
    pub name: Option<String>,
    /// Card definitions by name, besides those of `rules/fixtures/cards.yaml`.
    pub cards: Members,
    /// Each player's life and zones.
    pub board: Members,
    /// Events in short form, such as `LIFE: { player: P2, delta: -3, new_total: 17 }`.
    pub events: Vec<Members>,
    /// Values to write by pointer, into the family's fixture once the rest is in place.
    pub set: Members,
    /// JSON Pointers to values to remove.
    pub remove: Vec<String>,
    /// The whole file, in place of all the above.
    pub text: Option<String>,
    /// The version range to check with.
    pub require_version: Option<String>,
    /// What must come of it. Each kind of example reads this in its own way.
    pub expect: Expect,
}

/// Whatever stops an example is a mistake of its author's.
impl From<Failure> for PackError {
    fn from(failure: Failure) -> Self {
        match failure {
            Failure::Pack(error) => error,
            other => Self::new(other.to_string()),
        }
    }
}

impl Loader {
    /// `family` names the fixture under `rules/fixtures/` that the sketch starts from.
    pub fn load_sketch(&self, sketch: &Sketch, family: &str) -> Result<Rc<GameFile>, Failure> {
        const NAME: &str = "example";
        if let Some(text) = &sketch.text {
            return self.load_text(NAME, text.clone(), Encoding::default(), None);
        }
        let format = FORMATS.iter().copied().find(|format| format.family() == family);
        let document = sketch.document(&self.setup().pack, format.unwrap_or(DEFAULT_FORMAT))?;
        self.load_text(NAME, format!("{document:#}"), Encoding::default(), format)
    }
}

pub fn check_fixtures(pack: &Pack, errors: &mut PackErrors) {
    for file in pack.files(FIXTURES).filter(|file| !file.is_tested()) {
        file.read::<Value>(errors);
    }
}

fn fixture(pack: &Pack, name: &str) -> Result<Value, PackError> {
    match pack.files_by_name(FIXTURES).get(name) {
        Some(file) => file.parse(),
        None => Err(PackError::new(format!("there is no fixture `{name}`, so this example needs `text`"))),
    }
}

impl Sketch {
    fn document(&self, pack: &Pack, format: &dyn Format) -> Result<Value, PackError> {
        let mut document = fixture(pack, format.family())?;
        let game = pack.game(format)?;
        self.write_board(&mut document)?;
        if !self.events.is_empty() {
            let log = format.example_log(&document, &self.events).unwrap_or_else(|| self.log(&game.events));
            write(&mut document, "/events", log.into())?;
        }
        for (pointer, value) in &self.set {
            write(&mut document, pointer, value.clone())?;
        }
        if document.get("card_index").is_some() {
            self.index_cards(&mut document, &fixture(pack, "cards")?)?;
        }
        for pointer in &self.remove {
            if erase(&mut document, pointer).is_none() {
                return Err(PackError::new(format!("there is nothing to remove at `{pointer}`")));
            }
        }
        Ok(document)
    }

    fn write_board(&self, document: &mut Value) -> Result<(), PackError> {
        let mut board = BoardWriter { document, last_id: 100 };
        for (key, value) in &self.board {
            match value {
                Value::Object(side) => board.write_player(key, side)?,
                _ => write(board.document, &format!("/initial_state/{key}"), value.clone())?,
            }
        }
        Ok(())
    }

    /// `{LIFE: {...}}` is an event of that type. `t` carries on from the last event, and `a` is `SYS` unless given.
    fn log(&self, event_types: &[String]) -> Vec<Value> {
        let mut time = &Value::from("T1.MP1");
        let mut log = Vec::new();
        for (index, short) in self.events.iter().enumerate() {
            time = short.get("t").unwrap_or(time);
            let mut event = json!({"i": index, "t": time, "a": "SYS"});
            for (key, value) in short {
                if event_types.contains(key) || (value.is_object() && !key.contains(char::is_lowercase)) {
                    event["type"] = key.as_str().into();
                    event["data"] = value.clone();
                } else {
                    event[key] = value.clone();
                }
            }
            log.push(event);
        }
        log
    }

    /// Defines the sketch's own cards, and each stock card that the document names.
    fn index_cards(&self, document: &mut Value, stock: &Value) -> Result<(), PackError> {
        let mut index = document["card_index"].as_object().cloned().unwrap_or_default();
        for (name, card) in &self.cards {
            index.entry(name).or_insert_with(|| index_entry(name, card));
        }
        for (name, card) in members(stock) {
            if has_text(document, name) {
                index.entry(name).or_insert_with(|| index_entry(name, card));
            }
        }
        write(document, "/card_index", index.into())
    }
}

/// Any other value has none.
fn members(value: &Value) -> impl Iterator<Item = (&String, &Value)> {
    value.as_object().into_iter().flatten()
}

/// As a key or a value, at any depth.
fn has_text(value: &Value, wanted: &str) -> bool {
    match value {
        Value::String(text) => text == wanted,
        Value::Array(items) => items.iter().any(|item| has_text(item, wanted)),
        _ => members(value).any(|(key, member)| key == wanted || has_text(member, wanted)),
    }
}

fn index_entry(name: &str, card: &Value) -> Value {
    let mut entry = json!({"name": name, "oracle_text": ""});
    for (key, value) in members(card) {
        let key = if key == "text" { "oracle_text" } else { key };
        entry[key] = if value.is_number() { value.to_string().into() } else { value.clone() };
    }
    entry
}

struct BoardWriter<'a> {
    document: &'a mut Value,
    last_id: usize,
}

impl BoardWriter<'_> {
    fn write_player(&mut self, player: &str, side: &Members) -> Result<(), PackError> {
        if self.document["meta"]["players"].get(player).is_none() {
            let like_first = self.document["initial_state"]["players"]["P1"].clone();
            write(self.document, &format!("/meta/players/{player}"), json!({"name": player}))?;
            write(self.document, &format!("/initial_state/players/{player}"), like_first)?;
        }
        for (key, value) in side {
            match key.as_str() {
                "battlefield" | "exile" | "stack" => self.write_zone(player, key, value)?,
                "hand" | "library" | "graveyard" | "command" => {
                    self.write_zone(player, &format!("{player}:{key}"), value)?
                }
                _ => write(self.document, &format!("/initial_state/players/{player}/{key}"), value.clone())?,
            }
        }
        Ok(())
    }

    /// A zone is a count, a map from id to card, or a list of cards, which get ids from `c101` on.
    fn write_zone(&mut self, player: &str, zone: &str, written: &Value) -> Result<(), PackError> {
        let pointer = format!("/initial_state/zones/{zone}");
        if written.is_number() {
            return write(self.document, &pointer, json!({"count": written}));
        }
        let mut objects = Vec::new();
        for card in written.as_array().into_iter().flatten() {
            objects.extend(self.objects(None, card));
        }
        for (id, card) in members(written) {
            objects.extend(self.objects(Some(id), card));
        }
        let mut ids = self.document.pointer(&pointer).and_then(Value::as_array).cloned().unwrap_or_default();
        for (id, mut object) in objects {
            object.entry("owner").or_insert(player.into());
            object.entry("controller").or_insert(player.into());
            object.entry("zone").or_insert(zone.into());
            write(self.document, &format!("/initial_state/objects/{id}"), object.into())?;
            ids.push(id.into());
        }
        write(self.document, &pointer, ids.into())
    }

    /// A card is its name, perhaps after `3x `, or an object's fields with the name under `card`.
    fn objects(&mut self, id: Option<&String>, card: &Value) -> Vec<(String, Members)> {
        let mut object = card.as_object().cloned().unwrap_or_default();
        let written = object.shift_remove("card").unwrap_or_else(|| card.clone());
        let (copies, name) = copies_and_name(written.as_str().unwrap_or_default());
        let letter = if object.shift_remove("token") == Some(true.into()) { 't' } else { 'c' };
        object.insert("card_ref".to_owned(), name.into());
        let mut objects = Vec::new();
        for _ in 0..copies.min(MOST_COPIES) {
            self.last_id += 1;
            let id = id.cloned().unwrap_or_else(|| format!("{letter}{}", self.last_id));
            objects.push((id, object.clone()));
        }
        objects
    }
}

fn copies_and_name(written: &str) -> (usize, &str) {
    if let Some((copies, name)) = written.split_once("x ")
        && let Ok(copies) = copies.parse()
    {
        return (copies, name);
    }
    (1, written)
}

/// Makes the objects on the way. `-`, or the index after the last, adds to a list.
fn write(document: &mut Value, pointer: &str, value: Value) -> Result<(), PackError> {
    let leads_nowhere = || PackError::new(format!("the pointer `{pointer}` leads nowhere"));
    let mut at = document;
    for token in pointer.strip_prefix('/').ok_or_else(leads_nowhere)?.split('/') {
        if at.is_null() {
            *at = json!({});
        }
        at = match at {
            Value::Object(members) => members.entry(token.replace("~1", "/").replace("~0", "~")).or_insert(Value::Null),
            Value::Array(items) => {
                let index = if token == "-" { items.len() } else { token.parse().map_err(|_| leads_nowhere())? };
                if index == items.len() {
                    items.push(Value::Null);
                }
                items.get_mut(index).ok_or_else(leads_nowhere)?
            }
            _ => return Err(leads_nowhere()),
        };
    }
    *at = value;
    Ok(())
}

/// Gives what was there.
fn erase(document: &mut Value, pointer: &str) -> Option<Value> {
    let (parent, last) = pointer.rsplit_once('/')?;
    match document.pointer_mut(parent)? {
        Value::Object(members) => members.shift_remove(last),
        Value::Array(items) => {
            let index = last.parse().ok()?;
            if index < items.len() { Some(items.remove(index)) } else { None }
        }
        _ => None,
    }
}
