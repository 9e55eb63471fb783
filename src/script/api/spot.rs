//! Places in the file, for a finding to point at and a fix to change.

use std::rc::Rc;

use rhai::{Dynamic, ImmutableString};

use super::json::{Json, from_json};
use super::{Api, Event, Fact, Give, Unit, text, to_plain};
use crate::board::Board;
use crate::load::GameFile;
use crate::source::{self, Edit, Place, Span};

#[derive(Clone)]
pub struct Spot {
    file: Rc<GameFile>,
    pub place: Place,
    /// The exact text, where that is not the whole value.
    pub span: Option<Span>,
    /// False when a pointer led only as far as this ancestor.
    exists: bool,
}

impl Spot {
    pub fn new(file: &Rc<GameFile>, place: Place) -> Self {
        Self { file: file.clone(), place, span: None, exists: true }
    }

    pub fn of_fact(file: &Rc<GameFile>, fact: &crate::replay::Fact) -> Self {
        Self { span: fact.span, ..Self::new(file, fact.place) }
    }

    pub(super) fn maybe(file: &Rc<GameFile>, place: Option<Place>) -> Option<Self> {
        place.map(|place| Self::new(file, place))
    }

    /// A position with no file behind it has no spots.
    pub(super) fn on(board: &Board, place: Option<Place>) -> Option<Self> {
        Self::maybe(board.file.as_ref()?, place)
    }

    pub fn follow(&self, pointer: &str) -> Self {
        let Some(json) = self.json() else { return self.clone() };
        match json.follow(pointer) {
            Some(found) => Self::new(&self.file, found.place()),
            None => Self { exists: false, ..Self::new(&self.file, json.follow_nearest(pointer).place()) },
        }
    }

    fn json(&self) -> Option<source::Json<'_>> {
        self.exists.then(|| self.file.document.at(self.place))
    }

    fn editable(&self) -> Option<source::Json<'_>> {
        self.json().filter(|json| json.is_written())
    }

    /// What holds it, in a reader's terms.
    pub fn describe(&self) -> String {
        let file = &self.file;
        if let Some(at) = file.event_at(self.place) {
            return file.event_title(&file.replay.events[at]);
        }
        if let Some(unit) = file.unit_at(self.place) {
            return format!("unit {unit}");
        }
        let pointer = file.document.at(self.place).pointer();
        pointer.split('/').nth(1).unwrap_or("the file").to_owned()
    }

    fn written(&self) -> Option<ImmutableString> {
        match self.span {
            Some(span) => self.file.document.text().get(span.range()).map(text),
            None => Some(text(&self.json()?.to_text())),
        }
    }

    fn children(&self) -> Vec<Self> {
        let Some(json) = self.json() else { return Vec::new() };
        json.children().map(|child| Self::new(&self.file, child.place())).collect()
    }

    fn replace(&self, value: &Dynamic) -> Option<Edit> {
        if value.is_unit() {
            return None;
        }
        Some(self.editable()?.edit_replace(&to_plain(value)))
    }
}

pub fn spot_of(value: &Dynamic) -> Option<Spot> {
    if let Some(spot) = value.read_lock::<Spot>() {
        Some(spot.clone())
    } else if let Some(json) = value.read_lock::<Json>() {
        Some(Spot::new(&json.file, json.place))
    } else if let Some(event) = value.read_lock::<Event>() {
        Some(event.spot())
    } else if let Some(unit) = value.read_lock::<Unit>() {
        Some(unit.spot())
    } else {
        let fact = value.read_lock::<Fact>()?;
        Some(Spot::of_fact(&fact.file, &fact.fact))
    }
}

pub fn register(api: &mut Api) {
    api.host::<Spot>()
        .get("exists", "Whether the file has this value. If not, the spot is its nearest ancestor.", |spot| spot.exists)
        .get("value", "What is written there.", |spot| spot.json().map(|json| from_json(&spot.file, json)).give())
        .get("text", "The same, as the file's own text.", Spot::written)
        .get("count", "Its number of items or members.", |spot| spot.json().map(source::Json::len))
        .get("name", "The key that it is under.", |spot| spot.json().map(|json| text(json.key())))
        .get("key", "Where that key is written.", |spot| Spot {
            span: spot.json().and_then(source::Json::key_span),
            ..spot.clone()
        })
        .get("pointer", "Its JSON Pointer.", |spot| spot.file.document.at(spot.place).pointer())
        .get("parent", "The list or object that holds it.", |spot| {
            Spot::maybe(&spot.file, spot.json()?.parent().map(source::Json::place))
        })
        .get("children", "A spot for each of its items or members.", Spot::children)
        .call("at(pointer)", "A spot under it.", |spot, pointer: ImmutableString| Ok(spot.follow(&pointer)))
        .call("replace(value)", "An edit that writes another JSON value there.", |spot, value: Dynamic| {
            Ok(spot.replace(&value))
        })
        .call("replace_text(text)", "An edit that writes this text there as it is.", |spot, text: ImmutableString| {
            Ok(spot.editable().map(|json| Edit { span: spot.span.unwrap_or(json.span()), text: text.into() }))
        })
        .call("rename(key)", "An edit that changes its key.", |spot, key: ImmutableString| {
            Ok(spot.editable().and_then(|json| json.edit_rename(&key)))
        });
    let about = "An edit that takes it out, with its key and comma.";
    api.function("Spot", "remove()", "Edit", about, |spot: &mut Spot| {
        spot.editable().map(source::Json::edit_remove).give()
    });
    let about = "An edit that adds a member to this object.";
    api.function(
        "Spot",
        "insert(key, value)",
        "Edit",
        about,
        |spot: &mut Spot, key: ImmutableString, value: Dynamic| {
            spot.editable().and_then(|json| json.edit_insert(&key, &to_plain(&value))).give()
        },
    );
    api.module.set_custom_type::<Edit>("Edit");
}
