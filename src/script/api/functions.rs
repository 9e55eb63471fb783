//! Functions that belong to no type.

use std::rc::Rc;

use rhai::{Array, Dynamic, ImmutableString};
use semver::{Version, VersionReq};
use sha2::{Digest, Sha256};

use super::{Api, Card, Cards, Fallible, Give, display, number, text, to_plain};
use crate::board::Piece;
use crate::script::Running;
use crate::source::did_you_mean;

/// A formula cannot declare more than this in one run.
const MOST_TERMS: usize = 100_000;

/// One call of `term` or `own_term`.
#[derive(Debug, Clone)]
pub struct Term {
    name: ImmutableString,
    pub value: f64,
    /// It counts for this side alone, with no opponent's term taken from it.
    pub one_sided: bool,
    /// Kept only when explaining.
    pub cards: Vec<Piece>,
}

impl Term {
    /// The one term of a formula that only gives a number.
    pub fn whole(value: f64) -> Self {
        Self { name: "value".into(), value, one_sided: false, cards: Vec::new() }
    }

    pub fn name(&self) -> &str {
        &self.name
    }
}

pub fn register(api: &mut Api, running: &Rc<Running>) {
    let about =
        "In a formula: adds to `you`'s side. The card or cards behind it may be left out; terms of one name add up.";
    register_term(api, running, "term(name, value, cards)", about, false);
    register_term(
        api,
        running,
        "own_term(name, value, cards)",
        "Likewise, but the opponent's is not subtracted.",
        true,
    );

    let about = "In a statistic: names something that it would need to be whole. It gives an unknown value.";
    let (name, lacking) = (api.describe("", "lacks(what)", "nothing", about), running.clone());
    api.raw(name).set_into_module(&mut api.module, move |what: ImmutableString| {
        const MOST: usize = 16;
        let mut lacks = lacking.lacks.borrow_mut();
        if lacks.len() < MOST {
            lacks.push(what.into());
        }
    });
    let name = api.describe("", "clamp(x, low, high)", "float", "`x`, held between two bounds.");
    api.raw(name).set_into_module(&mut api.module, |x: Dynamic, low: Dynamic, high: Dynamic| {
        number(&x).zip(number(&low)).zip(number(&high)).map(|((x, low), high)| x.max(low).min(high)).give()
    });
    let name = api.describe("", "ratio(a, b)", "float", "`a / b` as a float, even of whole numbers; 0 when `b` is 0.");
    api.raw(name).set_into_module(&mut api.module, |a: Dynamic, b: Dynamic| {
        number(&a).zip(number(&b)).map(|(a, b)| if b == 0.0 { 0.0 } else { a / b }).give()
    });
    let name = api.describe("", "one_if(condition)", "float", "1 when it is true, else 0.");
    api.raw(name).set_into_module(&mut api.module, |condition: bool| f64::from(u8::from(condition)));
    let name = api.describe(
        "",
        "cosine(a, b)",
        "float",
        "The cosine similarity of two lists of numbers; 0 when either is all zeros.",
    );
    api.raw(name).set_into_module(&mut api.module, |a: Array, b: Array| {
        let dot =
            |a: &Array, b: &Array| a.iter().zip(b).filter_map(|(a, b)| Some(number(a)? * number(b)?)).sum::<f64>();
        let lengths = (dot(&a, &a) * dot(&b, &b)).sqrt();
        if lengths > 0.0 { dot(&a, &b) / lengths } else { 0.0 }
    });
    let name = api.describe("", "sum_after(list, count)", "float", "The sum of a list of numbers, less its first few.");
    api.raw(name).set_into_module(&mut api.module, |list: &mut Array, count: i64| {
        list.iter().skip(count.try_into().unwrap_or(0)).filter_map(number).fold(0.0, |sum, each| sum + each)
    });
    let name = api.describe("", "show(value)", "text", "A value as a message shows it.");
    api.raw(name).set_into_module(&mut api.module, |value: Dynamic| display(&value));
    let name = api.describe(
        "",
        "did_you_mean(name, options)",
        "text",
        "The option that a name is most likely a misspelling of.",
    );
    api.raw(name).set_into_module(&mut api.module, |name: ImmutableString, options: Array| {
        let options: Vec<String> = options.iter().map(display).collect();
        did_you_mean(&name, options.iter().map(String::as_str)).map(text).give()
    });
    let name = api.describe(
        "",
        "version_matches(version, range)",
        "bool",
        "Whether a version is in a semver range. Unknown if it is no version.",
    );
    api.raw(name).set_into_module(
        &mut api.module,
        |version: ImmutableString, range: ImmutableString| -> Fallible<Dynamic> {
            let range =
                VersionReq::parse(&range).map_err(|error| format!("`{range}` is not a version range: {error}"))?;
            Ok(Version::parse(&version).ok().map(|version| range.matches(&version)).give())
        },
    );
    let name =
        api.describe("", "matches(text, pattern)", "bool", "Whether a regular expression matches somewhere in a text.");
    let patterns = std::cell::RefCell::new(rustc_hash::FxHashMap::<ImmutableString, regex::Regex>::default());
    api.raw(name).set_into_module(
        &mut api.module,
        move |text: ImmutableString, pattern: ImmutableString| -> Fallible<bool> {
            const MOST_REMEMBERED: usize = 256;
            let mut patterns = patterns.borrow_mut();
            if !patterns.contains_key(&pattern) {
                let compiled =
                    regex::Regex::new(&pattern).map_err(|error| format!("this is not a valid pattern: {error}"))?;
                if patterns.len() >= MOST_REMEMBERED {
                    patterns.clear();
                }
                patterns.insert(pattern.clone(), compiled);
            }
            Ok(patterns.get(&pattern).is_some_and(|pattern| pattern.is_match(&text)))
        },
    );
    let name = api.describe("", "sha256(text)", "text", "The text's SHA-256, in hex.");
    api.raw(name).set_into_module(&mut api.module, |text: ImmutableString| {
        Sha256::digest(text.as_bytes()).iter().map(|byte| format!("{byte:02x}")).collect::<String>()
    });
    let name = api.describe("", "canonical_json(value)", "text", "A value as JSON with sorted keys and no spaces.");
    api.raw(name).set_into_module(&mut api.module, |value: Dynamic| {
        let mut plain = to_plain(&value);
        plain.sort_all_objects();
        plain.to_string()
    });
}

fn register_term(api: &mut Api, running: &Rc<Running>, signature: &'static str, about: &'static str, one_sided: bool) {
    let name = api.describe("", signature, "nothing", about);
    let (plain, with_cards) = (running.clone(), running.clone());
    api.raw(name).set_into_module(&mut api.module, move |name: ImmutableString, value: Dynamic| {
        add_term(&plain, name, &value, &Dynamic::UNIT, one_sided)
    });
    api.raw(name).set_into_module(&mut api.module, move |name: ImmutableString, value: Dynamic, cards: Dynamic| {
        add_term(&with_cards, name, &value, &cards, one_sided)
    });
}

fn add_term(
    running: &Running,
    name: ImmutableString,
    value: &Dynamic,
    cards: &Dynamic,
    one_sided: bool,
) -> Fallible<()> {
    let value = number(value)
        .filter(|value| !value.is_nan())
        .ok_or_else(|| format!("the term `{name}` must be a number, but it is {}", display(value)))?;
    let mut terms = running.terms.borrow_mut();
    if terms.len() >= MOST_TERMS {
        return Err("this formula declares terms without end".into());
    }
    let behind = || {
        cards
            .read_lock::<Cards>()
            .map(|cards| cards.pile.pieces.clone())
            .or_else(|| cards.read_lock::<Card>().map(|card| vec![card.piece]))
    };
    let cards = running.explains.get().then(behind).flatten().unwrap_or_default();
    terms.push(Term { name, value, one_sided, cards });
    Ok(())
}
