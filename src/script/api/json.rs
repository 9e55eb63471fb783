//! The file as written. Numbers, text and lists become rhai's own; an object stays in the document.

use std::rc::Rc;

use rhai::{Array, Dynamic, Engine, EvalAltResult, FuncRegistration, ImmutableString, Position};
use rustc_hash::FxHashSet;

use super::{Api, Fallible, Give, Spot, mistake, text};
use crate::load::GameFile;
use crate::pack::{FormatSchemas, PackError};
use crate::script::running::Running;
use crate::source::{self, Kind, Place};
use crate::table::Word;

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

    fn keys(&self) -> Vec<ImmutableString> {
        self.get().members().map(|member| text(member.key())).collect()
    }

    fn member(&self, name: &str) -> Option<Dynamic> {
        self.get().get(name).map(|member| from_json(&self.file, member))
    }

    /// A field that is absent here is unknown. One that the schema lacks and the whole file lacks is a typo.
    fn absent(&self, name: &str, running: &Running) -> Fallible<Dynamic> {
        if running.guards(name) {
            return Ok(Dynamic::UNIT);
        }
        let pack = &self.file.library.setup.pack;
        let schemas = pack.schemas(self.file.format).map_err(mistake)?;
        let fields = self.fields_in(schemas);
        let rule_types = &running.expectations.borrow().event_types;
        let is_known = fields.contains(name)
            || rule_types.iter().filter_map(|kind| schemas.payloads.get(kind)).any(|fields| fields.contains(name))
            || self.is_elsewhere_in_file(name, rule_types)
            || running.whole_library_guards(pack, name);
        if is_known {
            return Ok(Dynamic::UNIT);
        }
        let mut known: Vec<&str> = fields.iter().map(String::as_str).collect();
        known.sort_unstable();
        let holder = match self.event_type() {
            Some(kind) => format!("no {kind} event"),
            None => "nothing".to_owned(),
        };
        let message = format!("{holder} in {} has a field `{name}`, and the schema has none", self.file.name);
        let help =
            format!("if only some files have it, test first with `\"{name}\" in ...`, or give a default with `??`");
        let own = self.get().members().map(source::Json::key);
        Err(mistake(PackError::new(message).help(help).suggest(name, own.chain(known))))
    }

    fn event_type(&self) -> Option<&Word> {
        Some(&self.file.replay.events[self.payload_of?].kind)
    }

    /// A house schema may add any of its fields to a payload.
    fn fields_in<'a>(&self, schemas: &'a FormatSchemas) -> &'a FxHashSet<String> {
        if let Some(kind) = self.event_type()
            && let Some(payload) = schemas.payloads.get(&**kind)
            && schemas.house.is_empty()
        {
            return payload;
        }
        &schemas.fields
    }

    /// For a payload, only events of its own type and of the rule's other types count. The file remembers the answer.
    fn is_elsewhere_in_file(&self, name: &str, rule_types: &[String]) -> bool {
        let own_type = self.event_type();
        let key = (own_type.map(ToString::to_string).unwrap_or_default(), name.to_owned());
        *self.file.known_fields.borrow_mut().entry(key).or_insert_with(|| match own_type {
            Some(own_type) => self.is_in_some_event(name, own_type, rule_types),
            None => self.file.document.root().has_key_anywhere(name),
        })
    }

    fn is_in_some_event(&self, name: &str, own_type: &Word, rule_types: &[String]) -> bool {
        for event in &self.file.replay.events {
            let counts = event.kind == *own_type || rule_types.iter().any(|kind| **kind == *event.kind);
            if counts && self.file.document.at(event.place).has_key_anywhere(name) {
                return true;
            }
        }
        false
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
        if writer.assigns(&field) {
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
    let about = "Its members' names, as ordered in the file.";
    api.function("Json", "keys()", "list", about, |json: &mut Json| json.keys().give());
    api.function("Json", "values()", "list", "Its members.", |json: &mut Json| json.values());
    api.function("Json", "len()", "int", "How many members it has.", |json: &mut Json| json.get().len().give());
    api.module.set_indexer_get_fn(|json: &mut Json, key: ImmutableString| Ok(json.member(&key).give()));
    // A list that the file leaves out has no items.
    api.module.set_iter(std::any::TypeId::of::<()>(), |_| Box::new(std::iter::empty()));
    api.add("contains", |_: &mut (), _: Dynamic| false);
}
