//! The host types and functions. Each is registered with its documentation, from which the script reference is made.

mod ability;
mod card;
mod cards;
mod combat;
mod convert;
mod effect;
mod event;
mod functions;
mod json;
mod mana;
mod play;
mod player;
mod replay;
mod spot;
mod state;

use std::rc::Rc;

use rhai::{Dynamic, EvalAltResult, FuncRegistration, ImmutableString, Module, Position, RhaiNativeFunc, Variant};

pub(super) use card::Card;
pub(super) use cards::Cards;
pub(super) use convert::{display, from_plain, items, number, to_plain};
pub(super) use event::Event;
pub(super) use json::{add_field, from_json};
pub(super) use player::Player;
pub(super) use replay::{Fact, Replay, Unit};
pub use spot::Spot;
pub(super) use spot::spot_of;
pub(super) use state::State;

use super::running::Running;
use crate::pack::PackError;
use crate::table::Word;

type Fallible<T> = Result<T, Box<EvalAltResult>>;
type Method<T, A> = Box<dyn Fn(&T, A) -> Fallible<Dynamic>>;

/// One entry of the script reference.
#[derive(Debug, Clone)]
pub struct Member {
    /// Its type; empty for a free function.
    pub owner: &'static str,
    pub name: &'static str,
    /// None for a property.
    pub parameters: Option<&'static str>,
    pub returns: &'static str,
    pub about: &'static str,
}

pub fn reference() -> Vec<Member> {
    build(&Rc::default()).1
}

pub(super) fn build(running: &Rc<Running>) -> (Module, Vec<Member>) {
    let mut api = Api { module: Module::new(), members: Vec::with_capacity(256) };
    event::register(&mut api);
    state::register(&mut api);
    player::register(&mut api);
    card::register(&mut api);
    cards::register(&mut api);
    mana::register(&mut api);
    play::register(&mut api);
    combat::register(&mut api);
    ability::register(&mut api);
    effect::register(&mut api);
    replay::register(&mut api);
    json::register(&mut api);
    spot::register(&mut api);
    functions::register(&mut api, running);
    (api.module, api.members)
}

/// What a host function can return. `None` becomes `()`, which scripts read as unknown.
pub(super) trait Give {
    const NAME: &'static str;

    fn give(self) -> Dynamic;
}

macro_rules! gives {
    ($($type:ty => $name:literal, $convert:expr;)*) => {$(
        impl Give for $type {
            const NAME: &'static str = $name;

            fn give(self) -> Dynamic {
                $convert(self)
            }
        }
    )*};
}

gives! {
    bool => "bool", Dynamic::from;
    i64 => "int", Dynamic::from;
    u32 => "int", |number| Dynamic::from(i64::from(number));
    usize => "int", |number| Dynamic::from(number as i64);
    f64 => "float", Dynamic::from;
    String => "text", Dynamic::from;
    ImmutableString => "text", Dynamic::from;
    Word => "text", |word: Word| Dynamic::from(ImmutableString::from(&*word));
    Dynamic => "any", std::convert::identity;
    rhai::Map => "any", Dynamic::from;
    json::Written => "Json", |written: json::Written| written.0;
    crate::source::Edit => "Edit", Dynamic::from;
    ability::Ability => "Ability", Dynamic::from;
    effect::Effect => "Effect", Dynamic::from;
    combat::Fight => "Fight", Dynamic::from;
    Card => "Card", Dynamic::from;
    Cards => "Cards", Dynamic::from;
    Event => "Event", Dynamic::from;
    Fact => "Fact", Dynamic::from;
    json::Json => "Json", Dynamic::from;
    mana::Mana => "Mana", Dynamic::from;
    Player => "Player", Dynamic::from;
    crate::table::Totals => "Totals", Dynamic::from;
    Replay => "Replay", Dynamic::from;
    Spot => "Spot", Dynamic::from;
    state::StackItem => "StackItem", Dynamic::from;
    State => "State", Dynamic::from;
    Unit => "Unit", Dynamic::from;
}

impl<T: Give> Give for Option<T> {
    const NAME: &'static str = T::NAME;

    fn give(self) -> Dynamic {
        self.map_or(Dynamic::UNIT, T::give)
    }
}

impl<T: Give> Give for Vec<T> {
    const NAME: &'static str = "list";

    fn give(self) -> Dynamic {
        self.into_iter().map(T::give).collect()
    }
}

struct Api {
    module: Module,
    members: Vec<Member>,
}

/// Registers the members of one host type.
struct Members<'a, T> {
    api: &'a mut Api,
    of: std::marker::PhantomData<T>,
}

impl Api {
    fn host<T: Give + Clone + 'static>(&mut self) -> Members<'_, T> {
        self.module.set_custom_type::<T>(T::NAME);
        for name in ["to_string", "to_debug"] {
            self.add(name, |value: &mut T| display(&value.clone().give()));
        }
        Members { api: self, of: std::marker::PhantomData }
    }

    /// A function that is not in the reference, or another form of one that is.
    fn add<A: 'static, const N: usize, const X: bool, R: Variant + Clone, const F: bool>(
        &mut self,
        name: &str,
        function: impl RhaiNativeFunc<A, N, X, R, F> + 'static,
    ) {
        // Volatile, or the optimiser might call it while compiling.
        let registration = FuncRegistration::new(name).in_global_namespace().with_volatility(true);
        registration.set_into_module(&mut self.module, function);
    }

    /// A free function, or a method that [`Members::call`] cannot express. `owner` is empty for the first.
    fn function<A: 'static, const N: usize, const X: bool, R: Variant + Clone, const F: bool>(
        &mut self,
        owner: &'static str,
        signature: &'static str,
        returns: &'static str,
        about: &'static str,
        function: impl RhaiNativeFunc<A, N, X, R, F> + 'static,
    ) {
        let name = self.describe(owner, signature, returns, about);
        self.add(name, function);
    }

    /// Enters `name(parameters)` in the reference, and gives the name.
    fn describe(
        &mut self,
        owner: &'static str,
        signature: &'static str,
        returns: &'static str,
        about: &'static str,
    ) -> &'static str {
        let mut name = signature;
        let mut parameters = None;
        if let Some((before, rest)) = signature.split_once('(') {
            name = before;
            parameters = rest.strip_suffix(')');
        }
        self.members.push(Member { owner, name, parameters, returns, about });
        name
    }
}

// Each closure is boxed before it is registered, so rhai's generic code is compiled once a type and not once a member.
impl<T: Give + Clone + 'static> Members<'_, T> {
    fn get<R: Give + 'static>(&mut self, name: &'static str, about: &'static str, get: fn(&T) -> R) -> &mut Self {
        self.api.describe(T::NAME, name, R::NAME, about);
        self.add_getter(name, Box::new(move |value| get(value).give()))
    }

    fn add_getter(&mut self, name: &str, get: Box<dyn Fn(&T) -> Dynamic>) -> &mut Self {
        let registration = FuncRegistration::new_getter(name).with_volatility(true);
        registration.set_into_module(&mut self.api.module, move |value: &mut T| get(value));
        self
    }

    fn call<A: Clone + 'static, R: Give + 'static>(
        &mut self,
        signature: &'static str,
        about: &'static str,
        call: fn(&T, A) -> Fallible<R>,
    ) -> &mut Self {
        let name = self.api.describe(T::NAME, signature, R::NAME, about);
        self.also(name, call)
    }

    /// An operator, or another form of a method that is already described.
    fn also<A: Clone + 'static, R: Give + 'static>(&mut self, name: &str, call: fn(&T, A) -> Fallible<R>) -> &mut Self {
        self.add_method(name, Box::new(move |value, argument| call(value, argument).map(R::give)))
    }

    fn add_method<A: Clone + 'static>(&mut self, name: &str, call: Method<T, A>) -> &mut Self {
        self.api.add(name, move |value: &mut T, argument: A| call(value, argument));
        self
    }

    /// Makes `==` and `!=` work with its own kind and with its id. With an unknown value they say "not equal".
    fn identified(&mut self, id: fn(&T) -> Option<Word>) -> &mut Self {
        for (operator, wanted) in [("==", true), ("!=", false)] {
            let compare = move |value: &T, other: Dynamic| Ok(Dynamic::from(is_same(value, &other, id) == wanted));
            self.add_method(operator, Box::new(compare));
            let reversed = move |text: ImmutableString, value: T| (id(&value).as_deref() == Some(&text)) == wanted;
            self.api.add(operator, reversed);
        }
        self
    }
}

fn is_same<T: Clone + 'static>(value: &T, other: &Dynamic, id: fn(&T) -> Option<Word>) -> bool {
    let Some(own) = id(value) else { return false };
    if let Some(other) = other.read_lock::<T>() {
        return id(&other) == Some(own);
    }
    other.as_immutable_string_ref().is_ok_and(|text| text.as_str() == &*own)
}

/// A mistake of the script's author, with its help.
fn mistake(error: PackError) -> Box<EvalAltResult> {
    EvalAltResult::ErrorRuntime(Dynamic::from(error), Position::NONE).into()
}

fn text(text: &str) -> ImmutableString {
    text.into()
}
