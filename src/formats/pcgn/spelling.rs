//! Comparing a written name with a card's.

use crate::cards::fold_name;

/// In lower case, and without accents or marks.
pub(super) fn words(name: &str) -> Vec<String> {
    let folded = fold_name(name).replace('\'', "");
    folded.split(|letter: char| !letter.is_alphanumeric()).filter(|word| !word.is_empty()).map(str::to_owned).collect()
}

/// What all ways to type a name share: its words, joined.
pub(super) fn name_key(name: &str) -> String {
    let key = words(name).concat();
    if key.is_empty() { name.to_owned() } else { key }
}

/// Each written word starts one of the name's, in order.
pub(super) fn abbreviates(written: &[String], name: &[String]) -> bool {
    let mut rest = name.iter();
    for start in written {
        if !rest.any(|word| word.starts_with(start)) {
            return false;
        }
    }
    !written.is_empty()
}

/// The name that is the fewest edits from `written`, if that is at most `most_edits`.
pub(super) fn nearest<'n>(written: &str, names: impl Iterator<Item = &'n str>, most_edits: usize) -> Option<&'n str> {
    let written = written.to_lowercase();
    let alike = names.filter(|name| name.len().abs_diff(written.len()) <= most_edits);
    let (edits, name) = alike.map(|name| (strsim::osa_distance(&written, &name.to_lowercase()), name)).min()?;
    if edits <= most_edits { Some(name) } else { None }
}

/// The names that these words spell whole, or else those that they are short for.
pub(super) fn completions<'n>(written: &[String], names: impl Iterator<Item = &'n str>) -> Vec<String> {
    let longest = written.iter().max_by_key(|word| word.len()).map_or("", String::as_str);
    let whole = written.concat();
    let mut spelt = Vec::new();
    let mut shortened = Vec::new();
    for name in names {
        // A quick test, since splitting every name of the database into words is slow.
        if name.is_ascii() && !name.to_ascii_lowercase().replace([' ', '\'', ',', '-'], "").contains(longest) {
            continue;
        }
        // A name with a blank to fill in has the same words as one without.
        if name_key(name) == whole && !name.contains('_') {
            spelt.push(name.to_owned());
        } else if abbreviates(written, &words(name)) {
            shortened.push(name.to_owned());
        }
    }
    if spelt.is_empty() { shortened } else { spelt }
}
