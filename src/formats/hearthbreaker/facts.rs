//! The kinds of fact that the reader of Hearthbreaker's replays notes.
//!
//! Most are noted whether or not anything is amiss, since the rules hold the game's numbers.

use serde::Serialize;

use crate::formats::map_field::map_fields;
use crate::replay::facts;
use crate::source::{Place, Span};
use crate::table::PlayerId;

facts! {
    /// A line of the compact form is not as the grammar has it.
    UnreadableDirective("unreadable_directive") {
        /// What is wrong: the `case` or `spelling` of its name, an unknown `directive`, a missing `bracket`, or other `syntax`.
        name: &'static str,
        /// The part at fault.
        stated: String,
        /// What should stand there.
        expected: String,
        /// Where that part is.
        span: Span,
        /// Corrects the name, or adds the bracket.
        repair: Option<(Span, String)>,
    }

    /// In the compact form, a `deck` or `keep` comes after the first move.
    LateHeader("late_header") {
        /// The directive's name as written.
        name: String,
        /// Its line.
        span: Span,
    }

    /// The header's list of decks. It is at the third deck, if there is one.
    DeckList("deck_list") {
        /// How many it has.
        stated: usize,
    }

    /// A deck's class or hero.
    DeckClass("deck_class") {
        /// The name as written; empty if there is none.
        name: String,
    }

    /// A deck's list of cards.
    DeckCards("deck_cards") {
        /// How many it has.
        stated: usize,
    }

    /// The header's lists of cards kept. It is at the third list, if there is one.
    KeepList("keep_list") {
        /// How many lists it has.
        stated: usize,
    }

    /// A card that a player keeps of their opening hand.
    KeptCard("kept_card") {
        /// Who keeps it.
        player: PlayerId,
        /// Its position in the hand.
        stated: i64,
        /// The player's seat, from 0.
        expected: usize,
        /// Where the same position was kept before.
        earlier: Option<Place>,
    }

    /// The header's random numbers.
    OpeningRandom("opening_random") {
        /// The first, which decides who starts.
        stated: Option<i64>,
        /// How many there are.
        expected: Option<usize>,
    }

    /// A move's name is none that the engine has.
    UnknownMove("unknown_move") {
        /// The name as written.
        name: String,
        /// The names that there are.
        options: Vec<String>,
    }

    /// A turn starts while another has not ended.
    TurnLeftOpen("turn_left_open") {
        /// Where that one began.
        earlier: Place,
    }

    /// A move comes when no turn has started.
    MoveBetweenTurns("move_between_turns") {
        /// The move's name.
        name: &'static str,
        /// Where the last turn ended.
        earlier: Option<Place>,
    }

    /// The first move after a concession, other than the end of its turn.
    MoveAfterConcession("move_after_concession") {
        /// The move's name.
        name: &'static str,
        /// The concession.
        earlier: Option<Place>,
    }

    /// A move names a minion, or a player who is not in the game.
    Character("character") {
        /// The player: `p1` or `p2`, or else as written.
        name: String,
        /// The players' ids.
        options: Vec<String>,
        /// The minion's position on the board.
        stated: Option<i64>,
        /// For a minion: its side's `seat` and `powers_used`, and the game's `turns` for each player and `cards_played`.
        expected: Option<History>,
    }

    /// An attack.
    AttackSide("attack_side") {
        /// Whose the `attacker` and the `target` are.
        stated: Sides,
        /// Whose turn it is.
        expected: Option<&'static str>,
        /// Where the turn began.
        earlier: Option<Place>,
    }

    /// The position on the board that a minion is played to.
    BoardPosition("board_position") {
        /// Who plays it.
        player: Option<PlayerId>,
        /// The position.
        stated: i64,
        /// The player's `seat` and `powers_used`, and the game's `turns` for each player and `cards_played`.
        expected: History,
    }

    /// The position in the hand that a card is played from.
    HandPosition("hand_position") {
        /// Who plays it.
        player: Option<PlayerId>,
        /// The position.
        stated: i64,
        /// The player's `seat` and `powers_used`, and the game's `turns` for each player and `cards_played`.
        expected: History,
    }

    /// A use of the hero power.
    HeroPower("hero_power") {
        /// The player's class or hero; empty if that is in doubt.
        name: String,
        /// Whether it `has_target`, and how many `moves_between` it and the turn's last use.
        stated: PowerUse,
        /// That last use.
        earlier: Option<Place>,
        /// The cards of both decks.
        options: Vec<String>,
    }
}

map_fields!(History, Sides, PowerUse);

/// What has happened that could have filled a hand or a board.
#[derive(Serialize)]
pub struct History {
    /// None if it is unsure whose turn it is.
    pub seat: Option<usize>,
    pub turns: u32,
    pub cards_played: i64,
    pub powers_used: i64,
}

#[derive(Serialize)]
pub struct Sides {
    pub attacker: Option<&'static str>,
    pub target: Option<&'static str>,
}

#[derive(Serialize)]
pub struct PowerUse {
    pub has_target: bool,
    pub moves_between: Option<i64>,
}
