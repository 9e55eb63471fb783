//! Something that a reader or the fold noticed. Whether it is a fault, and how bad, is for a rule to say.
//!
//! Each kind of fact is declared once, with [`facts!`], as a struct whose fields are typed and documented. That
//! declaration is also what `manalint explain` prints. Scripts see every kind through the one shape [`Fact`], so a
//! kind's fields take their names from it.

use serde_json::Value;

use crate::source::{Place, Span};
use crate::table::{ObjectId, PlayerId, Word};

#[derive(Debug, Clone)]
pub struct Fact {
    /// The subject that rules name in `on`.
    pub kind: &'static str,
    /// It says nothing against the state that the fold arrives at.
    pub is_harmless: bool,
    /// It rests on what the cards do, and so on books that are right.
    pub is_about_play: bool,
    /// Why no rule is to be told of it.
    pub silence: Option<Silence>,
    pub place: Place,
    /// The exact text, where that is not the whole value at `place`.
    pub span: Option<Span>,
    /// The other place that it disagrees with.
    pub earlier: Option<Place>,
    pub card: Option<ObjectId>,
    /// A second object that has a part in it.
    pub other: Option<ObjectId>,
    pub player: Option<PlayerId>,
    /// What it is about, or which case of its kind it is.
    pub name: String,
    pub stated: Value,
    pub expected: Value,
    /// The names that would have been valid.
    pub options: Vec<String>,
    /// An edit of the text that would fix it.
    pub repair: Option<(Span, String)>,
}

/// What could explain a play that looks illegal.
#[derive(Debug, Clone)]
pub enum Silence {
    /// A card, and its words that are not understood. They are empty if its text is unknown.
    Card(Option<ObjectId>, Word),
    /// Something that the log does not say.
    Gap(&'static str),
}

/// What [`facts!`] records of a kind, for checking rules and for the docs.
#[derive(Debug)]
pub struct FactKind {
    pub id: &'static str,
    pub about: &'static str,
    pub fields: &'static [FactField],
}

#[derive(Debug)]
pub struct FactField {
    pub name: &'static str,
    /// Its type, in a script's terms.
    pub gives: &'static str,
    pub may_be_unknown: bool,
    pub about: &'static str,
}

/// A type that a fact's field may have.
pub trait FieldType {
    const GIVES: &'static str;
    const MAY_BE_UNKNOWN: bool = false;
}

macro_rules! field_types {
    ($($type:ty => $gives:literal,)*) => {
        $(impl FieldType for $type {
            const GIVES: &'static str = $gives;
        })*
    };
}

field_types! {
    bool => "bool",
    i64 => "int",
    u32 => "int",
    usize => "int",
    String => "text",
    &'static str => "text",
    Vec<String> => "list",
    Value => "any",
    ObjectId => "Card",
    PlayerId => "Player",
    Place => "Spot",
    Span => "Spot",
    (Span, String) => "Edit",
}

impl<T: FieldType> FieldType for Option<T> {
    const GIVES: &'static str = T::GIVES;
    const MAY_BE_UNKNOWN: bool = true;
}

/// Declares kinds of fact, and a constant `KINDS` that lists them. `Kind { .. }.at(place)` makes one.
///
/// A field is named as in [`Fact`]: `name`, `stated`, `expected`, `options`, `card`, `other`, `player`, `earlier`, `span` or
/// `repair`. The word `harmless` after the id sets [`Fact::is_harmless`].
macro_rules! facts {
    ($(
        $(#[doc = $about:literal])+
        $type:ident($id:literal $(, $harmless:ident)?) {
            $($(#[doc = $field_about:literal])+ $field:ident: $field_type:ty,)*
        }
    )*) => {
        $(
            $(#[doc = $about])+
            pub struct $type {
                $($(#[doc = $field_about])+ pub $field: $field_type,)*
            }

            impl $type {
                pub const ID: &'static str = $id;

                pub fn at(self, place: $crate::source::Place) -> $crate::replay::Fact {
                    $crate::replay::Fact::new(Self::ID, place)$(.$harmless())?$(.$field(self.$field))*
                }
            }
        )*

        pub const KINDS: &[$crate::replay::FactKind] = &[$(
            $crate::replay::FactKind {
                id: $id,
                about: concat!($($about),+),
                fields: &[$(
                    $crate::replay::FactField {
                        name: stringify!($field),
                        gives: <$field_type as $crate::replay::FieldType>::GIVES,
                        may_be_unknown: <$field_type as $crate::replay::FieldType>::MAY_BE_UNKNOWN,
                        about: concat!($($field_about),+),
                    }
                ),*],
            }
        ),*];
    };
}

pub(crate) use facts;

/// What [`facts!`] makes a fact with. Nothing else should: a kind that is not declared has no docs, and no rule can name it.
impl Fact {
    pub fn new(kind: &'static str, place: Place) -> Self {
        Self {
            kind,
            is_harmless: false,
            is_about_play: false,
            silence: None,
            place,
            span: None,
            earlier: None,
            card: None,
            other: None,
            player: None,
            name: String::new(),
            stated: Value::Null,
            expected: Value::Null,
            options: Vec::new(),
            repair: None,
        }
    }

    pub fn harmless(self) -> Self {
        Self { is_harmless: true, ..self }
    }

    pub fn name(self, name: impl Into<String>) -> Self {
        Self { name: name.into(), ..self }
    }

    pub fn stated(self, stated: impl Into<Value>) -> Self {
        Self { stated: stated.into(), ..self }
    }

    pub fn expected(self, expected: impl Into<Value>) -> Self {
        Self { expected: expected.into(), ..self }
    }

    pub fn earlier(self, earlier: impl Into<Option<Place>>) -> Self {
        Self { earlier: earlier.into(), ..self }
    }

    pub fn card(self, card: impl Into<Option<ObjectId>>) -> Self {
        Self { card: card.into(), ..self }
    }

    pub fn other(self, other: impl Into<Option<ObjectId>>) -> Self {
        Self { other: other.into(), ..self }
    }

    pub fn player(self, player: impl Into<Option<PlayerId>>) -> Self {
        Self { player: player.into(), ..self }
    }

    pub fn options(self, options: impl IntoIterator<Item = impl Into<String>>) -> Self {
        Self { options: options.into_iter().map(Into::into).collect(), ..self }
    }

    pub fn span(self, span: impl Into<Option<Span>>) -> Self {
        Self { span: span.into(), ..self }
    }

    pub fn repair(self, repair: impl Into<Option<(Span, String)>>) -> Self {
        Self { repair: repair.into(), ..self }
    }
}
