//! Guesses the commanders and the sideboard of a list that does not name them. The sizes here are those by which
//! exporters' habits can be told; what a legal deck is, the rules say.

use std::ops::Range;

use super::{Board, Export, ListEntry, RemarkKind, size};
use crate::cards::fold_name;

const LIMITED_DECK: u64 = 40;
const CONSTRUCTED_DECK: u64 = 60;
const COMMANDER_DECK: u64 = 100;
const LARGEST_SIDEBOARD: u64 = 15;
const MOST_COMMANDERS: usize = 2;

/// Entries in a row, by their positions.
type Block = Range<usize>;

pub(super) fn is_usual_size(cards: u64) -> bool {
    [LIMITED_DECK, CONSTRUCTED_DECK, COMMANDER_DECK].contains(&cards)
}

pub(super) fn guess_boards(export: &mut Export) {
    guess_main_deck(export);
    guess_token_makers(export);
    if export.size(Board::Commander) == 0 {
        guess_commanders_set_apart(export);
    }
    if deck_size(export) != COMMANDER_DECK {
        guess_sideboard(export);
    }
    if export.size(Board::Commander) == 0 {
        guess_commanders_in_sideboard(export);
        guess_commanders_by_order(export);
    }
}

fn deck_size(export: &Export) -> u64 {
    export.size(Board::Main) + export.size(Board::Commander)
}

/// The runs of entries that are on one board with no blank line between them.
fn blocks(entries: &[ListEntry]) -> Vec<Block> {
    let mut blocks = Vec::new();
    let mut start = 0;
    for run in entries.chunk_by(|one, next| one.board == next.board && !next.follows_gap) {
        blocks.push(start..start + run.len());
        start += run.len();
    }
    blocks
}

fn main_blocks(export: &Export) -> Vec<Block> {
    blocks(&export.entries).into_iter().filter(|block| export.entries[block.start].board == Board::Main).collect()
}

fn move_to(export: &mut Export, block: Block, board: Board, reason: &str) {
    let entries = &mut export.entries[block];
    let Some(span) = entries.first().map(|first| first.span) else { return };
    let cards = match (&*entries, board) {
        ([only], _) => format!("{} is", only.name),
        ([one, other], Board::Commander) => format!("{} and {} are", one.name, other.name),
        (all, _) => format!("the {} cards from {} on are", size(all), all[0].name),
    };
    let place = match board {
        Board::Commander if entries.len() > 1 => "the commanders",
        Board::Commander => "the commander",
        Board::Sideboard => "the sideboard",
        _ => "part of the main deck",
    };
    for entry in entries {
        entry.board = board;
        entry.is_guessed = true;
    }
    export.remark(RemarkKind::GuessedBoard, span, format!("{cards} taken for {place}, since {reason}"));
}

/// A sideboard comes first, and the deck follows with no heading.
fn guess_main_deck(export: &mut Export) {
    if export.size(Board::Main) > 0 {
        return;
    }
    let is_first_of_deck = |entry: &ListEntry| entry.follows_gap && entry.board != Board::Commander;
    if let Some(start) = export.entries.iter().position(is_first_of_deck) {
        let board = export.entries[start].board;
        let length = export.entries[start..].iter().take_while(|entry| entry.board == board).count();
        move_to(export, start..start + length, Board::Main, "the list has no other");
    }
}

/// `Tokens` heads the tokens themselves, or the cards that make them.
fn guess_token_makers(export: &mut Export) {
    let without = deck_size(export);
    if is_usual_size(without) || !is_usual_size(without + export.size(Board::Tokens)) {
        return;
    }
    for block in blocks(&export.entries) {
        if export.entries[block.start].board == Board::Tokens {
            move_to(export, block, Board::Main, "the deck is complete with the cards under `Tokens`");
        }
    }
}

fn may_be_commanders(entries: &[ListEntry]) -> bool {
    entries.len() <= MOST_COMMANDERS && entries.iter().all(|entry| entry.copies == 1)
}

/// First in the list, or last: Moxfield's export for MTGO puts them after the sideboard.
fn guess_commanders_set_apart(export: &mut Export) {
    let main = main_blocks(export);
    let mut candidates = Vec::new();
    if let [first, second, ..] = main.as_slice()
        && follows_gap(export, second)
    {
        candidates.push(first.clone());
    }
    if let Some(last) = blocks(&export.entries).pop()
        && follows_gap(export, &last)
    {
        candidates.push(last);
    }
    for block in candidates {
        if may_be_commanders(&export.entries[block.clone()]) && completes_commander_deck(export, &block, &main) {
            return move_to(export, block, Board::Commander, "a blank line sets the rest of the 100 cards apart");
        }
    }
}

/// With the other blocks of the main deck, of which the last may be a sideboard that has no heading.
fn completes_commander_deck(export: &Export, commanders: &Block, main: &[Block]) -> bool {
    let others: Vec<&Block> = main.iter().filter(|&other| other != commanders).collect();
    let total = block_size(export, commanders) + others.iter().map(|other| block_size(export, other)).sum::<u64>();
    if total == COMMANDER_DECK {
        return true;
    }
    let Some(last) = others.last() else { return false };
    follows_gap(export, last) && !has_sideboard(export) && total - block_size(export, last) == COMMANDER_DECK
}

fn follows_gap(export: &Export, block: &Block) -> bool {
    export.entries[block.start].follows_gap
}

fn block_size(export: &Export, block: &Block) -> u64 {
    size(&export.entries[block.clone()])
}

fn has_sideboard(export: &Export) -> bool {
    export.headings.contains(&Board::Sideboard) || export.size(Board::Sideboard) > 0
}

/// MTGO and Cockatrice separate the sideboard from the deck with a blank line, but people also leave one for the eye.
fn guess_sideboard(export: &mut Export) {
    let main = main_blocks(export);
    let [_, middle @ .., last] = main.as_slice() else { return };
    if has_sideboard(export) || !follows_gap(export, last) {
        return;
    }
    let total = deck_size(export);
    let apart = block_size(export, last);
    let leaves_a_deck = total - apart >= LIMITED_DECK;
    let is_small = apart <= LARGEST_SIDEBOARD;
    let is_sideboard = if is_usual_size(total) {
        // A draft's 40 cards and its 20 unplayed ones make 60 too.
        middle.is_empty() && is_usual_size(total - apart)
    } else if middle.is_empty() {
        leaves_a_deck || is_small
    } else {
        is_usual_size(total - apart) || (leaves_a_deck && is_small)
    };
    if is_sideboard {
        move_to(export, last.clone(), Board::Sideboard, "a blank line comes before");
    } else if middle.is_empty() {
        move_to(export, last.clone(), Board::Main, "the cards before the blank line are too few for a deck");
    }
}

/// MTGO and Cockatrice have no other place for them.
fn guess_commanders_in_sideboard(export: &mut Export) {
    let Some(start) = export.entries.iter().position(|entry| entry.board == Board::Sideboard) else { return };
    let block = start..start + export.on(Board::Sideboard).count();
    let sideboard = &export.entries[block.clone()];
    let is_together = sideboard.iter().all(|entry| entry.board == Board::Sideboard);
    if is_together && may_be_commanders(sideboard) && export.size(Board::Main) + size(sideboard) == COMMANDER_DECK {
        move_to(export, block, Board::Commander, "the deck comes to 100 cards with its sideboard");
    }
}

/// Moxfield's own export has them first, and then the rest in alphabetical order.
fn guess_commanders_by_order(export: &mut Export) {
    /// Fewer may be in order by chance.
    const FEWEST_SORTED: usize = 20;
    let main = main_blocks(export);
    let [deck] = main.as_slice() else { return };
    if export.size(Board::Commander) > 0 || export.size(Board::Main) != COMMANDER_DECK || deck.len() < FEWEST_SORTED {
        return;
    }
    // Programs differ on how to sort spaces and marks, so only first letters are compared.
    let initial = |entry: &ListEntry| fold_name(&entry.name).chars().next().filter(char::is_ascii_alphabetic);
    let initials: Vec<Option<char>> = export.entries[deck.clone()].iter().map(initial).collect();
    let leaders = (0..=MOST_COMMANDERS).find(|&skipped| initials[skipped..].iter().flatten().is_sorted());
    let block = deck.start..deck.start + leaders.unwrap_or(0);
    if may_be_commanders(&export.entries[block.clone()]) {
        move_to(export, block, Board::Commander, "the rest of the 100 cards follow in alphabetical order");
    }
}
