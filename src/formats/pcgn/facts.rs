//! The kinds of fact that the reader of PCGN and sheets notes.

use serde::Serialize;

use crate::formats::map_field::map_fields;
use crate::replay::facts;
use crate::source::{Place, Span};
use crate::table::PlayerId;

facts! {
    /// A sheet gives one tag a second value.
    RepeatedTag("repeated_tag") {
        /// The tag's key.
        name: String,
        /// Its first value.
        earlier: Place,
    }

    /// The header's `Result` does not say who won.
    UnreadableResult("unreadable_result", harmless) {
        /// The result as written.
        name: String,
    }

    /// A decklist in the header cannot be read.
    UnreadableDeck("unreadable_deck") {
        /// Why not.
        name: String,
    }

    /// Part of a decklist in the header is read by a guess.
    DeckGuess("deck_guess") {
        /// What was guessed.
        name: String,
    }

    /// A move is in no form that the notation has, or one of its keywords is misspelt.
    UnreadableMove("unreadable_move") {
        /// The part at fault.
        name: String,
        /// The same, if it is a misspelt keyword.
        stated: Option<String>,
        /// What should stand there.
        expected: &'static str,
        /// Where that part is.
        span: Option<Span>,
        /// For a misspelt keyword, writes the right one.
        repair: Option<(Span, String)>,
    }

    /// In the JSON, a zone, phase or keyword is not in its official form.
    MoveSpelling("move_spelling", harmless) {
        /// The word as written.
        name: String,
        /// The same.
        stated: String,
        /// The official form.
        expected: String,
        /// Where the word is.
        span: Option<Span>,
        /// Writes the official form.
        repair: (Span, String),
    }

    /// A move names no player of the game, or in the JSON names one by more than a number.
    UnknownPlayer("unknown_player") {
        /// The player as written.
        name: String,
        /// Their number, if it is clear who is meant.
        expected: Option<String>,
        /// Where they are named, if that is inside the move.
        span: Option<Span>,
    }

    /// A move names a zone that the game lacks.
    UnknownZone("unknown_zone") {
        /// The zone as written.
        name: String,
        /// The same.
        stated: String,
        /// The zone that it resembles, and is read as.
        expected: Option<String>,
        /// The game's zones.
        options: Vec<String>,
        /// Where it is named.
        span: Option<Span>,
        /// Writes the zone that it resembles.
        repair: Option<(Span, String)>,
    }

    /// A move names a phase that the game lacks.
    UnknownPhase("unknown_phase") {
        /// The phase as written.
        name: String,
        /// The same.
        stated: String,
        /// The phase that it resembles, and is read as.
        expected: Option<String>,
        /// A name for each of the game's phases.
        options: Vec<String>,
        /// Where it is named.
        span: Option<Span>,
        /// Writes the phase that it resembles.
        repair: Option<(Span, String)>,
    }

    /// An ability's number is not from 1 up, or is missing in the JSON.
    AbilityNumber("ability_number", harmless) {
        /// The number as written. With none, the card's name.
        name: String,
        /// The number as written.
        stated: Option<String>,
        /// `1`, unless there is no number.
        expected: Option<&'static str>,
        /// Where `name` is.
        span: Option<Span>,
        /// Makes it ability 1.
        repair: (Span, String),
    }

    /// A move uses an ability other than a card's first.
    LaterAbility("later_ability", harmless) {
        /// The card's name.
        name: String,
        /// The ability's number.
        stated: u32,
        /// The card's rules text.
        expected: Option<String>,
        /// Where the number is.
        span: Option<Span>,
    }

    /// The card database lacks a name.
    UnknownName("unknown_name", harmless) {
        /// The name as written.
        name: String,
        /// The same.
        stated: String,
        /// A card of the database that it resembles.
        expected: Option<String>,
        /// Where the name is.
        span: Option<Span>,
        /// Writes the name that it resembles.
        repair: Option<(Span, String)>,
    }

    /// A name is close to that of a card in the zone or the deck, or of a basic land.
    MisspeltName("misspelt_name") {
        /// The name as written.
        name: String,
        /// The same.
        stated: String,
        /// The card that it is close to.
        expected: String,
        /// Where the name is.
        span: Option<Span>,
        /// Writes that card's name.
        repair: (Span, String),
    }

    /// A short name on a sheet fits several cards.
    AmbiguousName("ambiguous_name") {
        /// The name as written.
        name: String,
        /// The cards that it fits.
        options: Vec<String>,
        /// Where the name is.
        span: Option<Span>,
    }

    /// A card is not in its player's decklist.
    UnlistedCard("unlisted_card", harmless) {
        /// The card's name.
        name: String,
        /// Where it is named.
        span: Option<Span>,
    }

    /// A card is not in the zone where a move needs it.
    AbsentCard("absent_card") {
        /// The card's name.
        name: String,
        /// Whose card it is taken for.
        player: PlayerId,
        /// The `zone` of their latest copy, and the move's `purpose`: `move`, `activate`, `trigger`, `attack` or `block`.
        stated: Absence,
        /// The zone that the move needs it in.
        expected: Option<String>,
        /// If that is a hand, the cards in it.
        options: Vec<String>,
        /// Where their latest copy last moved.
        earlier: Option<Place>,
        /// Where the card is named.
        span: Option<Span>,
    }

    /// An ability is used while its card is outside play.
    AbilityElsewhere("ability_elsewhere", harmless) {
        /// The card's name.
        name: String,
        /// Who uses it.
        player: PlayerId,
        /// The `purpose` (`activate` or `trigger`), the card's `zone` and rules `text`, whether it came there `this_turn`,
        /// and `is_cost`: whether the next move takes it out of the hand.
        stated: AbilityUse,
        /// Where the card last moved.
        earlier: Option<Place>,
        /// Where it is named.
        span: Option<Span>,
    }

    /// A player uses a permanent that another controls.
    OthersCard("others_card", harmless) {
        /// The card's name.
        name: String,
        /// Who uses it.
        player: PlayerId,
        /// What for: `activate`, `trigger`, `attack` or `block`.
        stated: &'static str,
        /// Its controller's number.
        expected: Option<usize>,
        /// Where it came under their control.
        earlier: Option<Place>,
        /// Where it is named.
        span: Option<Span>,
    }

    /// A basic land is activated while every copy of it is tapped.
    TappedCard("tapped_card") {
        /// The land's name.
        name: String,
        /// Who activates it.
        player: PlayerId,
        /// Where it is named.
        span: Option<Span>,
    }

    /// A player makes a move that only the active player can. Noted once for each player in a turn.
    OutOfTurn("out_of_turn") {
        /// `land`, `attack`, `phase`, `turn`, or `card` for one that only the active player holds.
        name: &'static str,
        /// Who makes the move.
        player: PlayerId,
        /// The number of the `active` player.
        expected: ActivePlayer,
        /// Where the turn began.
        earlier: Option<Place>,
    }

    /// A player draws or plays a card in another's turn.
    Response("response", harmless) {
        /// `draw` or `spell`.
        name: &'static str,
        /// Who does so.
        player: PlayerId,
        /// The `card`, its `type_line` and `text`, whether it `stays` on the battlefield, and `after_effect`: whether a
        /// spell or ability came earlier in the turn.
        stated: ResponseCard,
        /// The number of the `active` player.
        expected: ActivePlayer,
        /// Where the turn began.
        earlier: Option<Place>,
    }

    /// A player takes a whole turn that no `turn>next` began.
    MissingTurn("missing_turn") {
        /// Whose turn it turns out to be.
        player: PlayerId,
        /// The number of the `active` player, whose turn never ended.
        expected: ActivePlayer,
        /// Where that turn began.
        earlier: Option<Place>,
    }

    /// A sheet's turn number is not the next one.
    TurnNumber("turn_number") {
        /// `moved` if later numbers go on from this one, or else `wrong`.
        name: &'static str,
        /// The number as written.
        stated: u32,
        /// The next number.
        expected: i64,
        /// Where it is written.
        span: Option<Span>,
    }

    /// A move names a phase that is over.
    EarlierPhase("earlier_phase") {
        /// The phase as written.
        name: String,
        /// Its title.
        stated: String,
        /// The title of the phase that was named before it.
        expected: String,
        /// Where that was named.
        earlier: Place,
        /// Where this one is.
        span: Option<Span>,
    }

    /// A sheet gives one life total, or a change, and does not say whose.
    UnownedLife("unowned_life", harmless) {
        /// The move as written.
        name: String,
        /// The active player, whose life it is taken for.
        player: PlayerId,
        /// The change as `delta`, and how many `attackers` the turn has had.
        stated: LifeAfterAttack,
        /// The id of the next player.
        expected: String,
        /// Where the move is.
        span: Option<Span>,
    }
}

map_fields!(Absence, AbilityUse, ActivePlayer, ResponseCard, LifeAfterAttack);

#[derive(Serialize)]
pub struct Absence {
    pub zone: Option<String>,
    pub purpose: &'static str,
}

#[derive(Serialize)]
pub struct AbilityUse {
    pub purpose: &'static str,
    pub zone: Option<String>,
    pub this_turn: bool,
    pub is_cost: bool,
    pub text: Option<String>,
}

#[derive(Serialize)]
pub struct ActivePlayer {
    pub active: usize,
}

#[derive(Serialize)]
pub struct ResponseCard {
    pub card: String,
    pub type_line: Option<String>,
    pub text: Option<String>,
    pub stays: bool,
    pub after_effect: bool,
}

#[derive(Serialize)]
pub struct LifeAfterAttack {
    pub delta: i64,
    pub attackers: usize,
}
