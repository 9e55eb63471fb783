//! Comparisons that refuse unlike types.
//!
//! To rhai, `3 < "5"` is quietly false, so a rule with that slip would never fire. It lets us overload an operator only
//! if all operators take its slow path. So the six comparisons are parsed as operators of our own, and sums stay quick.

use std::cmp::Ordering;

use rhai::{Dynamic, Engine, EvalAltResult, NativeCallContext, Token};

#[derive(Clone, Copy)]
struct Comparison {
    symbol: &'static str,
    /// The operator that stands in for it. No script can spell this.
    stand_in: &'static str,
    precedence: u8,
    holds: fn(Ordering) -> bool,
}

/// rhai's own precedences.
const EQUALITY: u8 = 90;
const ORDER: u8 = 130;

const EQUAL: Comparison =
    Comparison { symbol: "==", stand_in: "‹==›", precedence: EQUALITY, holds: Ordering::is_eq };
const UNEQUAL: Comparison =
    Comparison { symbol: "!=", stand_in: "‹!=›", precedence: EQUALITY, holds: Ordering::is_ne };
const BELOW: Comparison = Comparison { symbol: "<", stand_in: "‹<›", precedence: ORDER, holds: Ordering::is_lt };
const AT_MOST: Comparison =
    Comparison { symbol: "<=", stand_in: "‹<=›", precedence: ORDER, holds: Ordering::is_le };
const ABOVE: Comparison = Comparison { symbol: ">", stand_in: "‹>›", precedence: ORDER, holds: Ordering::is_gt };
const AT_LEAST: Comparison =
    Comparison { symbol: ">=", stand_in: "‹>=›", precedence: ORDER, holds: Ordering::is_ge };

pub(super) fn register(engine: &mut Engine) {
    for comparison in [EQUAL, UNEQUAL, BELOW, AT_MOST, ABOVE, AT_LEAST] {
        // It fails only for a symbol that rhai has itself.
        drop(engine.register_custom_operator(comparison.stand_in, comparison.precedence));
        engine.register_fn(comparison.stand_in, move |context: NativeCallContext, left: Dynamic, right: Dynamic| {
            comparison.apply(&context, left, right)
        });
    }
    #[expect(deprecated, reason = "rhai marks it so only because it may change in a minor version")]
    engine.on_parse_token(|token, _, _| {
        let comparison = match token {
            Token::EqualsTo => EQUAL,
            Token::NotEqualsTo => UNEQUAL,
            Token::LessThan => BELOW,
            Token::LessThanEqualsTo => AT_MOST,
            Token::GreaterThan => ABOVE,
            Token::GreaterThanEqualsTo => AT_LEAST,
            other => return other,
        };
        Token::Custom(Box::new(comparison.stand_in.into()))
    });
}

/// A message of rhai's, with the operators as the script has them.
pub(super) fn as_written(message: &str) -> String {
    message.replace(['‹', '›'], "")
}

impl Comparison {
    fn apply(self, context: &NativeCallContext, left: Dynamic, right: Dynamic) -> Result<bool, Box<EvalAltResult>> {
        if let Some(order) = plain_order(&left, &right) {
            return Ok((self.holds)(order));
        }
        if left.is_unit() != right.is_unit() {
            return Ok(self.symbol == UNEQUAL.symbol);
        }
        if let Some(unlike) = unlike_types(&left, &right).or_else(|| unlike_types(&right, &left)) {
            return Err(format!("`{}` cannot compare {unlike}", self.symbol).into());
        }
        context.call_native_fn(self.symbol, (left, right))
    }
}

/// The order of the usual pairs. Numbers that are nearly equal are left to rhai, which allows for rounding.
fn plain_order(left: &Dynamic, right: &Dynamic) -> Option<Ordering> {
    const CLEARLY_APART: f64 = 1e-9;
    if let (Ok(left), Ok(right)) = (left.as_int(), right.as_int()) {
        return Some(left.cmp(&right));
    }
    if let (Ok(left), Ok(right)) = (left.as_immutable_string_ref(), right.as_immutable_string_ref()) {
        return Some(left.as_str().cmp(right.as_str()));
    }
    let left = super::api::number(left)?;
    let right = super::api::number(right)?;
    let gap = (left - right).abs();
    if gap == 0.0 || gap > CLEARLY_APART * left.abs().max(right.abs()).max(1.0) {
        return left.partial_cmp(&right);
    }
    None
}

fn unlike_types(one: &Dynamic, other: &Dynamic) -> Option<&'static str> {
    let with_number = other.is_int() || other.is_float();
    if one.is_string() && with_number {
        Some("text and a number")
    } else if one.is_bool() && with_number {
        Some("true or false and a number")
    } else if one.is_bool() && other.is_string() {
        Some("true or false and text")
    } else if one.is_array() && other.is_int() {
        Some("a list and a number")
    } else if one.is_array() && other.is_string() {
        Some("a list and text")
    } else {
        None
    }
}
