//! The kinds of fact that the reader of MTG Replay Notation notes.

use serde_json::Value;

use crate::replay::facts;
use crate::source::{Place, Span};
use crate::table::{ObjectId, PlayerId};

facts! {
    /// An event's type is not in the game's definition.
    UnknownEventType("unknown_event_type") {
        /// The type.
        name: String,
        /// The types that there are.
        options: Vec<String>,
    }

    /// A player's id is not among the file's players.
    UnknownPlayer("unknown_player") {
        /// The id.
        name: String,
        /// The player who has it as their display name. It is read as that player.
        player: Option<PlayerId>,
        /// The ids that there are.
        options: Vec<String>,
        /// The key, if the id is one.
        span: Option<Span>,
    }

    /// A zone's name is not in the game's definition.
    UnknownZone("unknown_zone") {
        /// The name.
        name: String,
        /// The zones that there are.
        options: Vec<String>,
        /// The key, if the name is one.
        span: Option<Span>,
    }

    /// A phase, alone or in a time marker, is not in the game's definition.
    UnknownPhase("unknown_phase") {
        /// The phase as written.
        name: String,
        /// What may be written there.
        options: Vec<String>,
    }

    /// A `card_ref`, or the first `card_name` of an object, is not in `card_index`. It is noted once for each card.
    UnknownCard("unknown_card", harmless) {
        /// The card's name.
        name: String,
        /// The nearest name in the index, if one is near.
        options: Vec<String>,
    }

    /// An object's id is not like `c1` or `t1`, or a player's is not like `P1`.
    MalformedId("malformed_id", harmless) {
        /// The id.
        name: String,
        /// The object; unknown for a player.
        card: Option<ObjectId>,
        /// The key, if the id is one.
        span: Option<Span>,
    }

    /// An item is put on the stack with an id that is not like `s1`.
    MalformedStackId("malformed_stack_id") {
        /// The id.
        name: String,
    }

    /// A time marker is not like `T3.MP1` or `T3.MP1:2`.
    MalformedTime("malformed_time") {
        /// The marker.
        name: String,
    }

    /// An event's index does not follow the one before it.
    IndexOutOfSequence("index_out_of_sequence") {
        /// `swapped` with the next event, or `wrong` alone. If the next events go on from it: a wrong `start`, a `gap` or a `repeat`.
        name: &'static str,
        /// The index.
        stated: i64,
        /// The index that is due.
        expected: i64,
        /// The index before it.
        earlier: Option<Place>,
    }

    /// The actor of a cast, an activation, a land drop, an attack or a block is `SYS`.
    SystemDecision("system_decision", harmless) {}

    /// The file's `version` is not one that is read.
    UnsupportedVersion("unsupported_version") {
        /// `malformed`, `outside` the supported range, or `short` of its third number.
        name: &'static str,
        /// The version.
        stated: String,
        /// The supported range, in words.
        expected: String,
    }

    /// The first use of something that is newer than the file's version.
    NewerField("newer_field", harmless) {
        /// What is used, in words.
        name: String,
        /// The file's version.
        stated: String,
        /// The version that adds it.
        expected: String,
        /// Where the file gives its version.
        earlier: Place,
        /// The key, unless the value is a text.
        span: Option<Span>,
    }

    /// The file has `log_l1`, though its version calls that `events`.
    OlderField("older_field", harmless) {
        /// The old key, in backticks.
        name: String,
        /// The file's version.
        stated: String,
        /// The version that renamed it.
        expected: String,
        /// Where the file gives its version.
        earlier: Place,
        /// The key.
        span: Option<Span>,
    }

    /// A scenario's script plays a card that is not in the hand that the scenario gives.
    UnlistedCard("unlisted_card", harmless) {
        /// The card's name.
        name: String,
        /// Who plays it.
        player: Option<PlayerId>,
        /// Where their hand is given.
        earlier: Place,
        /// The cards that the scenario gives them.
        options: Vec<String>,
    }

    /// A line of a scenario's `game_state`, or a mark on one of its cards, is not understood.
    UnreadSetup("unread_setup") {
        /// The line, or the mark.
        name: String,
    }

    /// A unit's `l1_range` is no range of the log.
    InvalidRange("invalid_range") {
        /// An end is `outside` the log, or the two are `reversed`.
        name: &'static str,
        /// The end that is outside, or else the first.
        stated: i64,
        /// The log's last index, or else the range's second end.
        expected: Option<i64>,
    }

    /// A unit's time does not fit the event at that end of its range.
    UnitTimeDifference("unit_time_difference") {
        /// `t_start` or `t_end`.
        name: &'static str,
        /// The unit's time marker.
        stated: String,
        /// The event's.
        expected: Option<String>,
        /// Where the event gives it.
        earlier: Option<Place>,
    }

    /// A unit lists a decision that is none of its own. Only a unit's first is noted.
    StrayDecision("stray_decision", harmless) {
        /// The event is `outside` the unit's range, or by the `system`.
        name: &'static str,
        /// The event's index.
        stated: i64,
        /// The type of the system's event.
        expected: Option<String>,
        /// The unit's range, or the event's actor.
        earlier: Option<Place>,
    }

    /// A unit's stack item contradicts the log. Only an item's first such field is noted.
    StackItemDifference("stack_item_difference", harmless) {
        /// The field. It is `stack` if the log has no item of that id.
        name: String,
        /// The item's value.
        stated: Value,
        /// The log's.
        expected: Value,
        /// Where the log gives it.
        earlier: Option<Place>,
    }
}
