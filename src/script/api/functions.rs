//! Functions that belong to no type.

use std::cell::RefCell;
use std::rc::Rc;

use regex::Regex;
use rhai::{Array, Dynamic, ImmutableString};
use rustc_hash::FxHashMap;
use semver::{Version, VersionReq};
use sha2::{Digest, Sha256};

use super::{Api, Card, Cards, Fallible, Give, display, number, text, to_plain};
use crate::pack::PackError;
use crate::replay::CardText;
use crate::script::running::{Running, Term};
use crate::source::did_you_mean;

/// A formula cannot declare more than this in one run.
const MOST_TERMS: usize = 100_000;

pub fn register(api: &mut Api, running: &Rc<Running>) {
    let about =
        "In a formula: adds to `you`'s side. The card or cards behind it may be left out; terms of one name add up.";
    register_term(api, running, "term(name, value, cards)", about, false);
    let about = "Likewise, but the opponent's is not subtracted.";
    register_term(api, running, "own_term(name, value, cards)", about, true);
    let about = "In a statistic: names something that it would need to be whole. It gives an unknown value.";
    let own = running.clone();
    api.function("", "lacks(what)", "nothing", about, move |what: ImmutableString| add_lack(&own, what));
    register_sums(api);
    register_text(api, running);
}

fn register_sums(api: &mut Api) {
    let about = "`x`, held between two bounds.";
    api.function("", "clamp(x, low, high)", "float", about, |x: Dynamic, low: Dynamic, high: Dynamic| {
        clamp(&x, &low, &high).give()
    });
    let about = "`a / b` as a float, even of whole numbers; 0 when `b` is 0.";
    api.function("", "ratio(a, b)", "float", about, |a: Dynamic, b: Dynamic| ratio(&a, &b).give());
    let about = "1 when it is true, else 0.";
    api.function("", "one_if(condition)", "float", about, |condition: bool| f64::from(condition));
    let about = "The cosine similarity of two lists of numbers; 0 when either is all zeros.";
    api.function("", "cosine(a, b)", "float", about, cosine);
    let about = "The sum of a list of numbers, less its first few.";
    api.function("", "sum_after(list, count)", "float", about, sum_after);
}

fn register_text(api: &mut Api, running: &Rc<Running>) {
    let about = "A value as a message shows it.";
    api.function("", "show(value)", "text", about, |value: Dynamic| display(&value));
    let about = "The option that a name is most likely a misspelling of.";
    api.function("", "did_you_mean(name, options)", "text", about, nearest_option);
    let about = "Whether a version is in a semver range. Unknown if it is no version.";
    api.function("", "version_matches(version, range)", "bool", about, version_matches);
    let about = "Whether a regular expression matches somewhere in a text.";
    let patterns = RefCell::new(Patterns::default());
    api.function(
        "",
        "matches(text, pattern)",
        "bool",
        about,
        move |text: ImmutableString, pattern: ImmutableString| patterns.borrow_mut().matches(&text, pattern),
    );
    let about = "Whether a card with this rules text, and nothing else known of it, would have a tag.";
    let own = running.clone();
    api.function("", "text_has(text, tag)", "bool", about, move |text: ImmutableString, tag: ImmutableString| {
        text_has(&own, &text, &tag)
    });
    let about = "The text's SHA-256, in hex.";
    api.function("", "sha256(text)", "text", about, sha256);
    let about = "A value as JSON with sorted keys and no spaces.";
    api.function("", "canonical_json(value)", "text", about, canonical_json);
}

fn register_term(api: &mut Api, running: &Rc<Running>, signature: &'static str, about: &'static str, one_sided: bool) {
    let name = api.describe("", signature, "nothing", about);
    let without_cards = running.clone();
    api.add(name, move |name: ImmutableString, value: Dynamic| {
        add_term(&without_cards, name, &value, &Dynamic::UNIT, one_sided)
    });
    let with_cards = running.clone();
    api.add(name, move |name: ImmutableString, value: Dynamic, cards: Dynamic| {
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
    let value = match number(value) {
        Some(number) if !number.is_nan() => number,
        _ => return Err(format!("the term `{name}` must be a number, but it is {}", display(value)).into()),
    };
    let mut terms = running.terms.borrow_mut();
    if terms.len() >= MOST_TERMS {
        return Err("this formula declares terms without end".into());
    }
    let mut term = Term { name, value, one_sided, cards: Vec::new() };
    if running.explains.get() {
        if let Some(cards) = cards.read_lock::<Cards>() {
            term.cards.extend(&cards.pile.pieces);
        } else if let Some(card) = cards.read_lock::<Card>() {
            term.cards.push(card.piece);
        }
    }
    terms.push(term);
    Ok(())
}

fn add_lack(running: &Running, what: ImmutableString) {
    const MOST: usize = 16;
    let mut lacks = running.lacks.borrow_mut();
    if lacks.len() < MOST {
        lacks.push(what.into());
    }
}

fn clamp(x: &Dynamic, low: &Dynamic, high: &Dynamic) -> Option<f64> {
    Some(number(x)?.max(number(low)?).min(number(high)?))
}

fn ratio(a: &Dynamic, b: &Dynamic) -> Option<f64> {
    let a = number(a)?;
    let b = number(b)?;
    Some(if b == 0.0 { 0.0 } else { a / b })
}

fn cosine(a: Array, b: Array) -> f64 {
    let lengths = (dot_product(&a, &a) * dot_product(&b, &b)).sqrt();
    if lengths > 0.0 { dot_product(&a, &b) / lengths } else { 0.0 }
}

fn dot_product(a: &Array, b: &Array) -> f64 {
    a.iter().zip(b).filter_map(|(a, b)| Some(number(a)? * number(b)?)).sum()
}

fn sum_after(list: &mut Array, count: i64) -> f64 {
    list.iter().skip(count.try_into().unwrap_or(0)).filter_map(number).fold(0.0, |sum, each| sum + each)
}

fn nearest_option(name: ImmutableString, options: Array) -> Dynamic {
    let options: Vec<String> = options.iter().map(display).collect();
    did_you_mean(&name, options.iter().map(String::as_str)).map(text).give()
}

fn version_matches(version: ImmutableString, range: ImmutableString) -> Fallible<Dynamic> {
    let range = VersionReq::parse(&range).map_err(|error| format!("`{range}` is not a version range: {error}"))?;
    Ok(Version::parse(&version).ok().map(|version| range.matches(&version)).give())
}

fn text_has(running: &Running, text: &str, name: &str) -> Fallible<bool> {
    let cards = running.cards.as_ref().ok_or("no tags are loaded")?;
    let tags = cards.tags();
    let unknown = || super::mistake(PackError::unknown("tag", name, tags.ids().map(|tag| tags.name(tag))));
    let tag = tags.id(name).ok_or_else(unknown)?;
    Ok(cards.card(&CardText { text: Some(text.to_owned()), ..CardText::default() }).has(tag))
}

fn sha256(text: ImmutableString) -> String {
    Sha256::digest(text.as_bytes()).iter().map(|byte| format!("{byte:02x}")).collect()
}

fn canonical_json(value: Dynamic) -> String {
    let mut plain = to_plain(&value);
    plain.sort_all_objects();
    plain.to_string()
}

/// The regular expressions that scripts have used.
#[derive(Default)]
struct Patterns(FxHashMap<ImmutableString, Regex>);

impl Patterns {
    fn matches(&mut self, text: &str, pattern: ImmutableString) -> Fallible<bool> {
        const MOST_REMEMBERED: usize = 256;
        if let Some(compiled) = self.0.get(&pattern) {
            return Ok(compiled.is_match(text));
        }
        let compiled = Regex::new(&pattern).map_err(|error| format!("this is not a valid pattern: {error}"))?;
        if self.0.len() >= MOST_REMEMBERED {
            self.0.clear();
        }
        Ok(self.0.entry(pattern).or_insert(compiled).is_match(text))
    }
}
