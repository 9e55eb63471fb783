//! A player's statistics, of a turn or of the whole game.

use serde_json::{Value, json};

use super::{Pool, sparse};
use crate::render::stats::in_words;
use crate::stats::{Catalog, Layout, PlayerStats, Reading, Scope, Statistic};

/// Those that `manalint stats` prints on a game's card.
pub(super) fn readings(
    catalog: &Catalog,
    player: &PlayerStats,
    scope: Scope,
    readings: &[Reading],
    pool: &mut Pool<Value>,
) -> Vec<usize> {
    let is_shown = |&(index, statistic): &(usize, &Statistic)| {
        matches!(statistic.spec.appears, Layout::Card | Layout::Note) && readings[index].applies
    };
    let shown = catalog.of(scope).filter(is_shown).filter_map(|(index, statistic)| {
        let reading = &readings[index];
        let mut shown = if let Some(cards) = cards(catalog, player, statistic, reading) {
            let cards: Vec<usize> = cards.into_iter().map(|card| pool.number(card)).collect();
            json!({"cards": Some(cards).filter(|cards| !cards.is_empty())?})
        } else {
            let text = words(reading, &player.lacks[index]);
            if text.is_empty() && !reading.rating.is_string() {
                return None;
            }
            rated(text, statistic, &reading.rating)
        };
        shown["title"] = statistic.spec.title.as_str().into();
        Some(pool.number(shown))
    });
    shown.collect()
}

fn words(reading: &Reading, lacks: &[String]) -> String {
    match &reading.value {
        Value::Null if lacks.is_empty() => "none".to_owned(),
        Value::Null => format!("unknown without {}", lacks.join(" or ")),
        value if *value == reading.rating => String::new(),
        value => mana(value).or_else(|| reading.text.clone()).unwrap_or_else(|| in_words(value)),
    }
}

/// A count of mana by colour, in symbols. A word joiner keeps each symbol on the line of its count.
fn mana(value: &Value) -> Option<String> {
    let mut parts = Vec::new();
    for (key, symbol) in
        ["W", "U", "B", "R", "G", "C"].map(|color| (color, color)).into_iter().chain([("unknown", "?")])
    {
        let count = value.get(key)?.as_i64()?;
        parts.extend((count > 0).then(|| format!("{{{symbol}}}\u{2060}×{count}")));
    }
    let total = value.get("total")?.as_i64()?;
    Some(if parts.is_empty() { total.to_string() } else { format!("{total}: {}", parts.join(" ")) })
}

/// A value that lists cards, or that has an entry for each. A card has the rating that the whole game gave it.
fn cards(catalog: &Catalog, player: &PlayerStats, statistic: &Statistic, reading: &Reading) -> Option<Vec<Value>> {
    let card = |name: &str, text: String| {
        let rating_of = |(index, by): (usize, _)| Some((by, player.readings[index].rating.get(name)?));
        let rating = reading.rating.get(name).map(|rating| (statistic, rating));
        let (by, rating) =
            rating.or_else(|| catalog.of(Scope::Game).find_map(rating_of)).unwrap_or((statistic, &Value::Null));
        rated(text, by, rating)
    };
    let entry = |(name, value): (&String, &Value)| match reading.rating.is_object() {
        true => card(name, format!("{name} {}", in_words(value))),
        false => {
            json!({"text": format!("{name}: {} {}", statistic.short(), in_words(value))})
        }
    };
    match &reading.value {
        Value::Array(items) => items.iter().map(|item| item.as_str().map(|name| card(name, name.to_owned()))).collect(),
        Value::Object(entries) if reading.rating.is_object() || statistic.spec.appears == Layout::Note => {
            Some(entries.iter().map(entry).collect())
        }
        _ => None,
    }
}

fn rated(text: String, statistic: &Statistic, rating: &Value) -> Value {
    let rating = rating.as_str();
    let (tone, by) = (rating.map(|rating| statistic.tone(rating)), rating.map(|_| &statistic.spec.title));
    sparse(json!({"text": text, "rating": rating, "tone": tone, "by": by}))
}
