//! The words that head the parts of a list.

use super::Board;

/// Arena exports in the language that it runs in, card names and all.
const TRANSLATED: [(Board, &[&str]); 4] = [
    (Board::Main, &["mazo", "mazzo", "колода", "デッキ", "덱", "套牌"]),
    (Board::Sideboard, &["banquillo", "réserve", "reserva", "резерв", "サイドボード", "사이드보드", "备牌"]),
    (Board::Commander, &["comandante", "commandant", "kommandeur", "командир", "統率者", "커맨더"]),
    (Board::Companion, &["compañero", "compagnon", "compagno", "companheiro", "gefährte", "спутник", "相棒"]),
];

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Heading {
    Board(Board),
    Translated(Board),
    /// The deck's name and the like follow.
    About,
    /// A part of a board, such as `Lands`.
    Group,
}

pub(super) fn is_comment(line: &str) -> bool {
    line.starts_with('#') || line.starts_with("//")
}

/// What is left of `SIDEBOARD:`, `[Sideboard]`, `**Sideboard (15 cards)**` and Cockatrice's `// 15 Sideboard` alike.
pub(super) fn words(line: &str) -> String {
    let is_ornament = |letter: char| letter.is_whitespace() || "/#[]():*=-_".contains(letter);
    let is_ornament_or_digit = |letter: char| is_ornament(letter) || letter.is_ascii_digit();
    let lower = line.to_lowercase();
    let mut words = lower.trim_start_matches(is_ornament).trim_end_matches(is_ornament_or_digit);
    if is_comment(line) {
        words = words.trim_start_matches(is_ornament_or_digit);
    }
    words.strip_suffix(" cards").unwrap_or(words).trim_end_matches(is_ornament_or_digit).to_owned()
}

pub(super) fn read(line: &str) -> Option<Heading> {
    let words = words(line);
    if let Some(board) = board_named(&words) {
        return Some(Heading::Board(board));
    }
    if let Some((board, _)) = TRANSLATED.iter().find(|(_, names)| names.contains(&words.as_str())) {
        return Some(Heading::Translated(*board));
    }
    match words.trim_end_matches('s') {
        "about" | "metadata" => Some(Heading::About),
        "general" | "quest" | "shop" | "duel" if line.starts_with('[') => Some(Heading::About),
        "creature" | "land" | "nonland" | "spell" | "instant" | "sorcery" | "sorcerie" | "artifact" | "enchantment"
        | "planeswalker" | "battle" | "other" => Some(Heading::Group),
        _ => None,
    }
}

/// By a word in lower case, from a heading, a table's cell or an XML zone.
pub(super) fn board_named(word: &str) -> Option<Board> {
    Some(match word {
        "deck" | "main" | "mainboard" | "maindeck" | "main deck" | "main board" => Board::Main,
        "commander" | "commanders" | "command zone" => Board::Commander,
        "companion" => Board::Companion,
        "sideboard" | "side" | "side board" | "sb" => Board::Sideboard,
        "maybeboard" | "maybe" | "maybe board" | "considering" | "acquire" | "acquireboard" => Board::Maybeboard,
        "tokens" => Board::Tokens,
        "tokens & extras" | "attractions" | "stickers" | "contraptions" | "planes" | "schemes" | "avatar"
        | "conspiracy" | "dungeon" | "outside" => Board::Extras,
        _ => return None,
    })
}
