//! Rules text in the one form that tag patterns are written against.

use std::ops::Range;

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use super::faces::{Face, Faces};

/// A card's normalised rules text: one ability a line, modes joined to the line that offers them.
#[derive(Debug, Default)]
pub(super) struct RulesText {
    pub text: String,
    abilities: Vec<AbilitySpan>,
    /// The keywords that the card itself has, one a line, with their parameters.
    pub keywords: String,
}

#[derive(Debug)]
struct AbilitySpan {
    face: usize,
    /// In [`RulesText::text`].
    bytes: Range<usize>,
}

/// A phrase that is replaced in every card's text, in lower case.
#[derive(Debug)]
pub(super) struct Rewrite {
    pub old: String,
    pub new: String,
}

impl RulesText {
    pub fn new(printed: &str, name: &str, faces: &Faces, rewrites: &[Rewrite]) -> Self {
        let mut text = without_reminders(&plain_characters(printed));
        for name in own_names(&plain_characters(name), faces) {
            // A name such as "Exile" or "Vigilance" is also a word of the rules.
            let is_rules_word = |after: &str| after.starts_with(" target ") || after.starts_with(" enchanted ");
            replace_words(&mut text, name, "~", is_rules_word);
        }
        text = text.to_lowercase();
        for Rewrite { old, new } in rewrites {
            replace_words(&mut text, old, new, |_| false);
        }
        Self::from_lines(&text, faces)
    }

    /// Each ability with the index of its face.
    pub fn abilities(&self) -> impl Iterator<Item = (usize, &str)> {
        self.abilities.iter().filter_map(|span| Some((span.face, self.text.get(span.bytes.clone())?)))
    }

    fn from_lines(text: &str, faces: &Faces) -> Self {
        let mut rules = Self::default();
        let mut face = 0;
        let mut needs_level = false;
        for line in text.lines().map(tidy_line).filter(|line| !line.is_empty()) {
            if line.starts_with('•')
                && let Some(offer) = rules.abilities.last_mut()
                && offer.face == face
            {
                rules.text.push(' ');
                rules.text.push_str(&line);
                offer.bytes.end = rules.text.len();
                continue;
            }
            if !rules.text.is_empty() {
                rules.text.push('\n');
            }
            let start = rules.text.len();
            rules.text.push_str(&line);
            if line == "//" {
                face += 1;
                continue;
            }
            rules.abilities.push(AbilitySpan { face, bytes: start..rules.text.len() });
            needs_level |= opens_level(&line);
            if faces.is_shown(face) && !needs_level {
                for keyword in keywords_in(&line) {
                    rules.keywords.push_str(keyword);
                    rules.keywords.push('\n');
                }
            }
        }
        rules
    }
}

/// A name in the form in which names are compared: no case, accents or curly quotes.
pub fn fold_name(name: &str) -> String {
    single_spaced(plain_characters(name.trim()).to_lowercase())
}

/// A number too large for any card is unknown, so that formulas cannot overflow on it.
pub(super) fn sane_number(written: &str) -> Option<f64> {
    written.parse().ok().filter(|number: &f64| number.abs() < 1e15)
}

fn single_spaced(text: String) -> String {
    if text.contains("  ") { text.split_whitespace().collect::<Vec<_>>().join(" ") } else { text }
}

fn plain_characters(text: &str) -> String {
    if text.is_ascii() {
        return text.to_owned();
    }
    let plain = |character| match character {
        '‘' | '’' => '\'',
        '“' | '”' => '"',
        '−' | '–' => '-',
        '\u{a0}' => ' ',
        '\u{a789}' => ':',
        other => other,
    };
    let text: String = text.nfd().filter(|&character| !is_combining_mark(character)).map(plain).collect();
    text.replace('Æ', "Ae").replace('æ', "ae")
}

fn without_reminders(text: &str) -> String {
    let mut kept = String::with_capacity(text.len());
    let mut depth = 0_usize;
    for character in text.chars() {
        match character {
            '(' => {
                depth += 1;
                kept.truncate(kept.trim_end_matches(' ').len());
            }
            ')' => depth = depth.saturating_sub(1),
            // An unclosed bracket must not swallow the abilities below it.
            '\n' => {
                depth = 0;
                kept.push('\n');
            }
            _ if depth == 0 => kept.push(character),
            _ => {}
        }
    }
    kept
}

/// What the card may call itself, longest first: each face's name, and a legend's short names.
fn own_names<'a>(name: &'a str, faces: &Faces) -> Vec<&'a str> {
    let mut names = Vec::new();
    for (index, full) in name.split("//").map(str::trim).enumerate() {
        // Logs name tokens "Knight Token 2/2", and Arena marks rebalanced cards with "A-".
        let full = full.split_once(" Token").map_or(full, |(name, _)| name);
        names.push(full);
        let full = full.trim_start_matches("A-");
        names.push(full);
        if let Some(face) = faces.get(index)
            && face.has_type("legendary")
        {
            names.extend(short_names(full, face));
        }
    }
    names.sort_by_key(|name| std::cmp::Reverse(name.len()));
    names
}

/// A legend goes by what stands before its comma, and a character with no comma by its first words.
fn short_names<'a>(full: &'a str, face: &Face) -> Vec<&'a str> {
    let is_character = face.has_type("creature") || face.has_type("planeswalker");
    let separators: &[&str] = if is_character && !full.contains(',') { &[" the ", " of ", " "] } else { &[","] };
    let mut names = Vec::new();
    for separator in separators {
        let Some((short, _)) = full.split_once(separator) else { continue };
        // "Sliver" in the text of "Sliver Queen" is the type. A planeswalker's type is its name.
        let is_type = face.has_type(short) && !face.has_type("planeswalker");
        if short != "The" && !is_type {
            names.push(short);
        }
    }
    names
}

/// Replaces whole words, except where `keep_before` accepts the text that follows.
fn replace_words(text: &mut String, old: &str, new: &str, keep_before: impl Fn(&str) -> bool) {
    if old.is_empty() || !text.contains(old) {
        return;
    }
    let mut replaced = String::with_capacity(text.len());
    let mut copied = 0;
    for (start, _) in text.match_indices(old) {
        let before = &text[..start];
        let after = &text[start + old.len()..];
        let splits_a_word = (before.ends_with(char::is_alphanumeric) && old.starts_with(char::is_alphanumeric))
            || (after.starts_with(char::is_alphanumeric) && old.ends_with(char::is_alphanumeric));
        if !splits_a_word && !keep_before(after) {
            replaced.push_str(&text[copied..start]);
            replaced.push_str(new);
            copied = start + old.len();
        }
    }
    replaced.push_str(&text[copied..]);
    *text = replaced;
}

/// Trims the line and unwraps a loyalty cost written `[+1]:`.
fn tidy_line(line: &str) -> String {
    let line = line.trim();
    let line = match line.strip_prefix('[').and_then(|rest| rest.split_once("]:")) {
        Some((cost, effect)) => format!("{cost}:{effect}"),
        None => line.to_owned(),
    };
    single_spaced(line)
}

/// Abilities below `LEVEL 2-5` or `8+ |` are not the card's from the start.
fn opens_level(line: &str) -> bool {
    let starts_with_digit = |text: &str| text.starts_with(|first: char| first.is_ascii_digit());
    ["level ", "station "].iter().any(|word| line.strip_prefix(word).is_some_and(starts_with_digit))
        || (starts_with_digit(line) && line.contains("+ |"))
}

/// The items of a line such as `flying, ward—pay 2 life.`; none for a sentence that lists keywords.
fn keywords_in(line: &str) -> Vec<&str> {
    let head = line.split('—').next().unwrap_or(line);
    let first_sentence = head.split('.').next().unwrap_or(head);
    let is_sentence = head.contains([':', '"']) || (head.contains('.') && first_sentence.contains(','));
    if is_sentence {
        return Vec::new();
    }
    first_sentence.split([',', ';']).map(str::trim).collect()
}
