//! The syntax of Forge's puzzle lines, such as `humanbattlefield=Forest|Tapped;Bear|Counters:P1P1=2`.

use crate::replay::CardText;
use crate::source::Json;
use crate::table::Role;

/// What may follow a player's word in a key.
const PLAYER_KEYS: [(&str, PlayerKey); 18] = [
    ("battlefield", PlayerKey::Zone(Role::Field)),
    ("play", PlayerKey::Zone(Role::Field)),
    ("hand", PlayerKey::Zone(Role::Hand)),
    ("graveyard", PlayerKey::Zone(Role::Discard)),
    ("library", PlayerKey::Zone(Role::Deck)),
    ("exile", PlayerKey::Zone(Role::Exile)),
    ("command", PlayerKey::Zone(Role::Command)),
    ("life", PlayerKey::Life),
    ("counters", PlayerKey::Counters),
    ("landsplayed", PlayerKey::LandsPlayed),
    ("manapool", PlayerKey::ManaPool),
    ("persistentmana", PlayerKey::ManaPool),
    ("landsplayedlastturn", PlayerKey::Irrelevant),
    ("sideboard", PlayerKey::Irrelevant),
    ("numringtemptedyou", PlayerKey::Unsupported),
    ("speed", PlayerKey::Unsupported),
    ("precast", PlayerKey::Unsupported),
    ("putonstack", PlayerKey::Unsupported),
];

pub(super) struct Line<'a> {
    pub text: &'a str,
    /// None if it has no `=`.
    pub key: Option<Key>,
    pub value: &'a str,
    pub written: Json<'a>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Key {
    Turn,
    ActivePlayer,
    Phase,
    NoSummoningSickness,
    /// Seats count from 0.
    Player(usize, PlayerKey),
    Unknown,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum PlayerKey {
    Life,
    Counters,
    LandsPlayed,
    ManaPool,
    Zone(Role),
    /// It has no bearing on the position.
    Irrelevant,
    /// It bears on the position only if it has a value, and then we have no place for it.
    Unsupported,
}

/// The lines of a scenario's `game_state`, which is a list of them or one text. Comments and headings are left out.
pub(super) fn lines(root: Json) -> Vec<Line> {
    let Some(state) = root.follow("/scenario/game_state") else { return Vec::new() };
    let mut lines = Vec::new();
    for written in state.items().chain([state]) {
        for text in written.as_str().unwrap_or_default().lines().map(str::trim) {
            if text.is_empty() || text.starts_with(['#', '[']) {
                continue;
            }
            lines.push(match text.split_once('=') {
                Some((key, value)) => Line { text, key: Some(read_key(key)), value: value.trim(), written },
                None => Line { text, key: None, value: "", written },
            });
        }
    }
    lines
}

fn read_key(key: &str) -> Key {
    let key = key.trim().to_lowercase();
    match key.as_str() {
        "turn" => return Key::Turn,
        "activeplayer" => return Key::ActivePlayer,
        "activephase" | "activephaseadvance" => return Key::Phase,
        "removesummoningsickness" => return Key::NoSummoningSickness,
        _ => {}
    }
    match split_seat(&key) {
        Some((seat, rest)) => player_key(rest).map_or(Key::Unknown, |key| Key::Player(seat, key)),
        None => Key::Unknown,
    }
}

/// Forge goes by a key's end, so `humancardsinplay` is a battlefield too.
fn player_key(rest: &str) -> Option<PlayerKey> {
    PLAYER_KEYS.iter().find(|(word, _)| rest.ends_with(word)).map(|&(_, key)| key)
}

/// `human` and `p0` are the first seat, and `ai` and `p1` the second.
fn split_seat(text: &str) -> Option<(usize, &str)> {
    if let Some(rest) = text.strip_prefix("human") {
        return Some((0, rest));
    }
    if let Some(rest) = text.strip_prefix("ai") {
        return Some((1, rest));
    }
    let mut rest = text.strip_prefix('p')?.chars();
    let seat = rest.next()?.to_digit(10)?;
    Some((seat as usize, rest.as_str()))
}

pub(super) fn seat_named(name: &str) -> Option<usize> {
    split_seat(&name.trim().to_lowercase()).map(|(seat, _)| seat)
}

/// Reads `P1P1=2,CHARGE=1`. None if any part is not of that form.
pub(super) fn counters(text: &str) -> Option<Vec<(&str, i64)>> {
    let mut counters = Vec::new();
    for part in text.split(',').filter(|part| !part.trim().is_empty()) {
        let (kind, count) = part.split_once('=')?;
        let count: u32 = count.trim().parse().ok()?;
        counters.push((kind.trim(), count.into()));
    }
    Some(counters)
}

/// The facts of a token that is written in a card's place.
pub(super) fn token(name: &str) -> Option<CardText> {
    if let Some(fields) = name.strip_prefix("t:") {
        return Some(described_token(fields));
    }
    name.strip_prefix("T:").map(scripted_token)
}

/// Reads `Soldier,P:1,T:1,Types:Creature-Soldier,Keywords:Vigilance`.
fn described_token(fields: &str) -> CardText {
    const CARD_TYPES: [&str; 6] = ["Legendary", "Artifact", "Creature", "Enchantment", "Land", "Planeswalker"];
    let field = |key: &str| fields.split(',').find_map(|field| field.strip_prefix(key));
    let (types, subtypes): (Vec<&str>, Vec<&str>) =
        field("Types:").unwrap_or_default().split('-').partition(|word| CARD_TYPES.contains(word));
    let mut token = token_text(fields.split(',').next().unwrap_or_default(), &types, &subtypes.join(" "));
    token.text = field("Keywords:").map(|keywords| keywords.replace('-', "\n"));
    if types.contains(&"Creature") {
        token.power = field("P:").map(str::to_owned);
        token.toughness = field("T:").map(str::to_owned);
    }
    token
}

/// Reads the name of a token's script: colours, perhaps a size, perhaps types, a subtype, and then its abilities, as in
/// `c_1_1_a_thopter_flying`.
fn scripted_token(script: &str) -> CardText {
    let words: Vec<&str> = script.split('_').collect();
    let is_size = |word: &str| word == "x" || word.parse::<u32>().is_ok();
    let (size, mut rest) = match words.as_slice() {
        [_, power, toughness, rest @ ..] if is_size(power) && is_size(toughness) => (Some([power, toughness]), rest),
        [_, rest @ ..] if matches!(rest.first(), Some(&"a" | &"e")) => (None, rest),
        _ => return CardText { name: script.to_owned(), ..CardText::default() },
    };
    let mut types = Vec::new();
    while let [letter @ ("a" | "e"), later @ ..] = rest {
        types.push(if *letter == "a" { "Artifact" } else { "Enchantment" });
        rest = later;
    }
    if size.is_some() {
        types.push("Creature");
    }
    let (subtype, abilities) = rest.split_first().unwrap_or((&"", &[]));
    let subtype = capitalized(subtype);
    let mut token = token_text(&subtype, &types, &subtype);
    if let Some([power, toughness]) = size {
        token.power = Some(power.replace('x', "*"));
        token.toughness = Some(toughness.replace('x', "*"));
        // First strike is `firststrike` or `first_strike`.
        token.text = Some(abilities.join("\n").replace("strike", " strike").replace("\n strike", " strike"));
    }
    token
}

fn capitalized(word: &str) -> String {
    let mut letters = word.chars();
    let Some(first) = letters.next() else { return String::new() };
    first.to_uppercase().chain(letters).collect()
}

fn token_text(name: &str, types: &[&str], subtypes: &str) -> CardText {
    let types = types.join(" ");
    let type_line = if types.is_empty() {
        None
    } else if subtypes.is_empty() {
        Some(types)
    } else {
        Some(format!("{types} — {subtypes}"))
    };
    let name = format!("{} Token", name.trim_end_matches(" Token"));
    CardText { name, cost: Some(String::new()), type_line, ..CardText::default() }
}
