//! The kinds of fact that the reader of match logs notes.

use crate::replay::facts;
use crate::source::{Place, Span};
use crate::table::PlayerId;

facts! {
    /// An event is of a kind that match logs do not have.
    UnknownEventType("unknown_event_type") {
        /// The kind as written.
        name: String,
        /// The kinds that there are.
        options: Vec<String>,
    }

    /// An id is of neither player.
    UnknownPlayer("unknown_player") {
        /// The id as written.
        name: String,
        /// The players' ids.
        options: Vec<String>,
        /// Where it is written, if it is a key.
        span: Option<Span>,
    }

    /// An event names a zone that the game lacks.
    UnknownZone("unknown_zone") {
        /// The zone as written.
        name: String,
        /// The game's zones.
        options: Vec<String>,
    }

    /// An event begins a phase that the game lacks.
    UnknownPhase("unknown_phase") {
        /// The phase as written.
        name: String,
        /// The game's phases.
        options: Vec<String>,
    }

    /// An event that cannot happen twice is written twice in a row.
    RepeatedEvent("repeated_event") {
        /// Its kind.
        name: String,
        /// The first of the two.
        earlier: Place,
    }

    /// A phase begins that is not the next. Noted once in a turn.
    PhaseOutOfOrder("phase_difference", harmless) {
        /// The phase that begins.
        stated: String,
        /// The next one.
        expected: String,
        /// Where the last one began.
        earlier: Option<Place>,
    }

    /// An event's `turn_number` is not that of its turn.
    TurnDifference("turn_difference") {
        /// `moved` if later numbers go on from this one, or else `wrong`.
        name: &'static str,
        /// The number as written.
        stated: i64,
        /// The turn's number.
        expected: i64,
        /// Where the phase began.
        earlier: Option<Place>,
    }

    /// A DON!! card is not where an event needs it. Noted once for each event.
    MisplacedDon("misplaced_don") {
        /// What it is instead: already `in_play`, `attached`, `unattached`, or `unknown` since it was never added.
        name: &'static str,
        /// Whose it is.
        player: PlayerId,
        /// Its id.
        stated: String,
        /// Where it was last named.
        earlier: Option<Place>,
    }

    /// `total_active_after` is not the number of active DON!! cards.
    DonTotalDifference("don_total_difference") {
        /// Whose total it is.
        player: PlayerId,
        /// The total as written.
        stated: i64,
        /// The count of the events so far.
        expected: i64,
    }

    /// `@self_hash` is not the hash of the log.
    StaleLogHash("stale_self_hash", harmless) {
        /// The key.
        name: &'static str,
        /// The hash as written.
        stated: String,
        /// The right one.
        expected: String,
    }
}

/// The kinds for the game-state document.
pub mod document {
    use crate::replay::facts;

    facts! {
        /// `@self_hash` is not the hash of the document.
        StaleSelfHash("stale_self_hash", harmless) {
            /// The key.
            name: &'static str,
            /// The hash as written.
            stated: String,
            /// The right one.
            expected: String,
        }

        /// `@content_hash` is not the hash of the zones, phases, combat steps and deck rules.
        StaleContentHash("stale_content_hash") {
            /// The key.
            name: &'static str,
            /// The hash as written.
            stated: String,
            /// The right one.
            expected: String,
        }
    }
}
