//! The file as written. Numbers, text and lists become rhai's own; an object stays in the document.

use std::rc::Rc;

use rhai::{Array, Dynamic, Engine, EvalAltResult, FuncRegistration, ImmutableString, Position};

use super::{Api, Fallible, Give, Spot, mistake, text};
use crate::load::GameFile;
use crate::pack::PackError;
use crate::script::Running;
use crate::source::{self, Kind, Place};

#[derive(Clone)]
pub struct Json {
    pub file: Rc<GameFile>,
    pub place: Place,
    /// The position of the event whose payload it is.
    pub payload_of: Option<usize>,
}

/// Any value of the document.
pub struct Written(pub Dynamic);

pub fn from_json(file: &Rc<GameFile>, value: source::Json) -> Dynamic {
    match value.kind() {
        Kind::Null => Dynamic::UNIT,
        Kind::True | Kind::False => value.as_bool().give(),
        Kind::Number => value.as_i64().map_or_else(|| value.as_f64().give(), Dynamic::from),
        Kind::String => value.as_str().map(text).give(),
        Kind::Array => value.items().map(|item| from_json(file, item)).collect(),
        Kind::Object => Json { file: file.clone(), place: value.place(), payload_of: None }.give(),
    }
}

pub fn written(file: &Rc<GameFile>, place: Place) -> Written {
    Written(from_json(file, file.document.at(place)))
}

impl Json {
    pub fn get(&self) -> source::Json<'_> {
        self.file.document.at(self.place)
    }

    pub fn values(&self) -> Array {
        self.get().members().map(|member| from_json(&self.file, member)).collect()
    }

    fn member(&self, name: &str) -> Option<Dynamic> {
        self.get().get(name).map(|member| from_json(&self.file, member))
    }

    /// A field that is absent here is unknown. One that the schema lacks and the whole file lacks is a typo.
    fn absent(&self, name: &str, running: &Running) -> Fallible<Dynamic> {
        let expected = running.expectations.borrow();
        if expected.guarded.contains(name) || running.library_expectations.borrow().guarded.contains(name) {
            return Ok(Dynamic::UNIT);
        }
        let file = &self.file;
        let schemas = file.library.setup.pack.schemas(file.format).map_err(mistake)?;
        let kind = self.payload_of.map(|at| &file.replay.events[at].kind);
        let payload = kind.and_then(|kind| schemas.payloads.get(&**kind)).filter(|_| schemas.house.is_empty());
        let fields = payload.unwrap_or(&schemas.fields);
        let in_file = || match kind {
            Some(kind) => {
                let mut events = file.replay.events.iter().filter(|event| {
                    event.kind == *kind || expected.event_types.iter().any(|other| **other == *event.kind)
                });
                events.any(|event| file.document.at(event.place).has_key_anywhere(name))
            }
            None => file.document.root().has_key_anywhere(name),
        };
        let key = (kind.map(ToString::to_string).unwrap_or_default(), name.to_owned());
        let in_other_payload = || {
            expected
                .event_types
                .iter()
                .any(|kind| schemas.payloads.get(kind).is_some_and(|fields| fields.contains(name)))
        };
        if fields.contains(name)
            || in_other_payload()
            || *file.known_fields.borrow_mut().entry(key).or_insert_with(in_file)
        {
            return Ok(Dynamic::UNIT);
        }
        let mut known: Vec<&str> = fields.iter().map(String::as_str).collect();
        known.sort_unstable();
        let holder = kind.map_or_else(|| "nothing".to_owned(), |kind| format!("no {kind} event"));
        let error = PackError::new(format!("{holder} in {} has a field `{name}`, and the schema has none", file.name));
        let guard =
            format!("if only some files have it, test first with `\"{name}\" in ...`, or give a default with `??`");
        Err(mistake(error.help(guard).suggest(name, self.get().members().map(source::Json::key).chain(known))))
    }
}

pub fn add_field(engine: &mut Engine, name: &ImmutableString, running: &Rc<Running>) {
    let field = name.clone();
    let reader = running.clone();
    engine.register_get(name.as_str(), move |json: &mut Json| match json.member(&field) {
        Some(value) => Ok(value),
        None if field == "len" => Ok(json.get().len().give()),
        None => json.absent(&field, &reader),
    });
    // After `a.b.c()`, rhai tries to write `b` back, and with no setter spends a long time on an error that it ignores.
    let field = name.clone();
    let writer = running.clone();
    let write_back = move |_: &mut Dynamic, _: Dynamic| -> Fallible<()> {
        let is_assigned = writer.expectations.borrow().assigned.contains(field.as_str())
            || writer.library_expectations.borrow().assigned.contains(field.as_str());
        if is_assigned {
            return Err(EvalAltResult::ErrorDotExpr(format!("`{field}` cannot be changed"), Position::NONE).into());
        }
        Ok(())
    };
    FuncRegistration::new_setter(name.as_str()).with_purity(true).register_into_engine(engine, write_back);
}

pub fn register(api: &mut Api) {
    api.host::<Json>()
        .call("get(key)", "The member, or `()`; `json[key]` is the same.", |json, key: ImmutableString| {
            Ok(json.member(&key))
        })
        .call("contains(key)", "Whether it has the member; `key in json` is the same.", |json, key: ImmutableString| {
            Ok(json.get().get(&key).is_some())
        })
        .call(
            "lacks(key)",
            "Whether the member is missing or null, and not merely invalid.",
            |json, key: ImmutableString| {
                Ok(json.get().get(&key).is_none_or(source::Json::is_null) && !json.get().withholds(&key))
            },
        )
        .call(
            "at(pointer)",
            "Where a value under it is written; `\"\"` is the object itself.",
            |json, pointer: ImmutableString| Ok(Spot::new(&json.file, json.place).follow(&pointer)),
        );
    let name = api.describe("Json", "keys()", "list", "Its members' names, as ordered in the file.");
    api.raw(name).set_into_module(&mut api.module, |json: &mut Json| {
        json.get().members().map(|member| text(member.key())).collect::<Vec<_>>().give()
    });
    let name = api.describe("Json", "values()", "list", "Its members.");
    api.raw(name).set_into_module(&mut api.module, |json: &mut Json| json.values());
    let name = api.describe("Json", "len()", "int", "How many members it has.");
    api.raw(name).set_into_module(&mut api.module, |json: &mut Json| json.get().len().give());
    api.module.set_indexer_get_fn(|json: &mut Json, key: ImmutableString| Ok(json.member(&key).give()));
    // A list that the file leaves out has no items.
    api.module.set_iter(std::any::TypeId::of::<()>(), |_| Box::new(std::iter::empty()));
    api.raw("contains").set_into_module(&mut api.module, |_: &mut (), _: Dynamic| false);
}
