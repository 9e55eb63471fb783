//! Rules text in the one form that tag patterns are written against.

use std::ops::Range;

use unicode_normalization::UnicodeNormalization;
use unicode_normalization::char::is_combining_mark;

use super::faces::Faces;

/// A card's normalised rules text: one ability a line, modes joined to the line that offers them.
#[derive(Debug, Default)]
pub(super) struct RulesText {
    pub text: String,
    abilities: Vec<(usize, Range<usize>)>,
    /// The keywords that the card itself has, one a line, with their parameters.
    pub keywords: String,
}

impl RulesText {
    pub fn new(printed: &str, name: &str, faces: &Faces, rewrites: &[(String, String)]) -> Self {
        let mut text = without_reminders(&plain_characters(printed));
        for name in own_names(&plain_characters(name), faces) {
            // A name such as "Exile" or "Vigilance" is also a word of the rules.
            let is_rules_word = |after: &str| after.starts_with(" target ") || after.starts_with(" enchanted ");
            replace_words(&mut text, name, "~", is_rules_word);
        }
        text = text.to_lowercase();
        for (old, new) in rewrites {
            replace_words(&mut text, old, new, |_| false);
        }
        Self::from_lines(&text, faces)
    }

    /// Each ability with the index of its face.
    pub fn abilities(&self) -> impl Iterator<Item = (usize, &str)> {
        self.abilities.iter().filter_map(|(face, range)| Some((*face, self.text.get(range.clone())?)))
    }

    fn from_lines(text: &str, faces: &Faces) -> Self {
        let mut rules = Self::default();
        let mut face = 0;
        let mut needs_level = false;
        for line in text.lines().map(tidy_line).filter(|line| !line.is_empty()) {
            let parent = rules.abilities.last_mut().filter(|(parent, _)| *parent == face && line.starts_with('•'));
            if !rules.text.is_empty() {
                rules.text.push(if parent.is_some() { ' ' } else { '\n' });
            }
            let start = rules.text.len();
            rules.text.push_str(&line);
            if let Some((_, range)) = parent {
                range.end = rules.text.len();
            } else if line == "//" {
                face += 1;
            } else {
                rules.abilities.push((face, start..rules.text.len()));
                needs_level |= opens_level(&line);
                if faces.is_shown(face) && !needs_level {
                    rules.keywords.extend(keywords_in(&line).flat_map(|keyword| [keyword, "\n"]));
                }
            }
        }
        rules
    }
}

/// A name in the form in which names are compared: no case, accents or curly quotes.
pub fn fold_name(name: &str) -> String {
    let folded = plain_characters(name.trim()).to_lowercase();
    if folded.contains("  ") { folded.split_whitespace().collect::<Vec<_>>().join(" ") } else { folded }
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
        let Some(face) = faces.get(index).filter(|face| face.has_type("legendary")) else { continue };
        let is_character = face.has_type("creature") || face.has_type("planeswalker");
        let separators: &[&str] = if is_character && !full.contains(',') { &[" the ", " of ", " "] } else { &[","] };
        let short = separators.iter().filter_map(|separator| Some(full.split_once(separator)?.0));
        names.extend(short.filter(|short| *short != "The" && (face.has_type("planeswalker") || !face.has_type(short))));
    }
    names.sort_by_key(|name| std::cmp::Reverse(name.len()));
    names
}

fn replace_words(text: &mut String, old: &str, new: &str, keep_before: impl Fn(&str) -> bool) {
    if old.is_empty() || !text.contains(old) {
        return;
    }
    let mut replaced = String::with_capacity(text.len());
    let mut copied = 0;
    for (start, _) in text.match_indices(old) {
        let (before, after) = (&text[..start], &text[start + old.len()..]);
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
    if line.contains("  ") { line.split_whitespace().collect::<Vec<_>>().join(" ") } else { line }
}

/// Abilities below `LEVEL 2-5` or `8+ |` are not the card's from the start.
fn opens_level(line: &str) -> bool {
    let starts_with_digit = |text: &str| text.starts_with(|first: char| first.is_ascii_digit());
    ["level ", "station "].iter().any(|word| line.strip_prefix(word).is_some_and(starts_with_digit))
        || (starts_with_digit(line) && line.contains("+ |"))
}

/// The items of a line such as `flying, ward—pay 2 life.`; none for a sentence that lists keywords.
fn keywords_in(line: &str) -> impl Iterator<Item = &str> {
    let head = line.split('—').next().unwrap_or(line);
    let first_sentence = head.split('.').next().unwrap_or(head);
    let is_sentence = head.contains([':', '"']) || (head.contains('.') && first_sentence.contains(','));
    first_sentence.split([',', ';']).map(str::trim).filter(move |_| !is_sentence)
}
