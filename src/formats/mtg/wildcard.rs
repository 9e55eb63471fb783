//! The simple patterns of dialects and versions.
//!
//! Every file is tried against some, and compiling a regular expression takes longer than reading a small game.

use serde::Deserialize;

/// A pattern in which `*` stands for anything and `#` for a number, with `|` between alternatives.
#[derive(Debug, Clone, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema), schemars(with = "String"))]
#[serde(from = "String")]
pub struct Wildcard {
    alternatives: Vec<String>,
}

impl From<String> for Wildcard {
    fn from(text: String) -> Self {
        Self { alternatives: text.split('|').map(str::to_owned).collect() }
    }
}

impl Wildcard {
    /// Whether it fits the whole text.
    pub fn fits(&self, text: &str) -> bool {
        self.alternatives.iter().any(|pattern| fits(pattern.as_bytes(), text.as_bytes()))
    }
}

fn fits(pattern: &[u8], text: &[u8]) -> bool {
    match pattern {
        [] => text.is_empty(),
        [b'*'] => true,
        [b'*', rest @ ..] => (0..=text.len()).any(|skipped| fits(rest, &text[skipped..])),
        [b'#', rest @ ..] => {
            let digits = text.iter().take_while(|byte| byte.is_ascii_digit()).count();
            digits > 0 && fits(rest, &text[digits..])
        }
        [first, rest @ ..] => text.first() == Some(first) && fits(rest, &text[1..]),
    }
}

#[cfg(test)]
mod tests {
    use super::Wildcard;

    #[test]
    fn a_wildcard_fits_whole_texts() {
        let cases = [
            ("c#", "c12", true),
            ("c#", "c", false),
            ("c#", "c12x", false),
            ("T#.UNTAP*", "T4.UNTAP:2", true),
            ("* *", "life_zero", false),
            ("spell|non-combat", "non-combat", true),
            ("*:last", "Té:last", true),
        ];
        for (pattern, text, expected) in cases {
            assert_eq!(Wildcard::from(pattern.to_owned()).fits(text), expected, "{pattern} on {text}");
        }
    }
}
