//! A list of cards in a sheet's move, such as `Elves, 2 Bears`.

use crate::formats::text::Piece;

pub(super) const QUOTES: [char; 3] = ['"', '“', '”'];

/// The most items of a list, and the most copies that a count may stand for.
const MOST_COPIES: usize = 100;
const TIMES: [char; 3] = ['x', 'X', '×'];

#[derive(Clone, Copy)]
pub(super) struct ListedCard<'a> {
    /// Empty for a card that was not seen.
    pub name: Piece<'a>,
    pub copies: usize,
}

/// Splits a list at its commas, but not within quotes or where `is_name` knows the two sides as one name.
pub(super) fn split_cards<'a>(list: Piece<'a>, is_name: impl Fn(&str) -> bool) -> Vec<ListedCard<'a>> {
    let mut items: Vec<Piece> = Vec::new();
    for part in list.split(',').filter(|part| !part.is_empty()).take(MOST_COPIES) {
        if let Some(last) = items.last_mut() {
            let joined = list.part(last.start - list.start..part.range().end - list.start);
            let is_in_quotes = last.text.matches(QUOTES).count() % 2 == 1;
            if is_in_quotes || is_name(read_item(joined).name.text) {
                *last = joined;
                continue;
            }
        }
        items.push(part);
    }
    if items.is_empty() {
        return vec![ListedCard { name: list.part(0..0), copies: 1 }];
    }
    items.into_iter().map(read_item).collect()
}

/// `Bear`, `2 Bear`, `2x Bear` or `Bear x2`.
fn read_item(item: Piece) -> ListedCard {
    let (first, rest) = item.split_where(char::is_whitespace);
    if let Some(copies) = read_count(first.text) {
        return ListedCard { name: rest, copies };
    }
    if let Some((name, last)) = item.text.rsplit_once(' ')
        && last.starts_with(TIMES)
        && let Some(copies) = read_count(last)
    {
        return ListedCard { name: item.part(0..name.len()), copies };
    }
    ListedCard { name: item, copies: 1 }
}

fn read_count(word: &str) -> Option<usize> {
    let count = word.trim_matches(TIMES).parse().ok()?;
    if (1..=MOST_COPIES).contains(&count) { Some(count) } else { None }
}
