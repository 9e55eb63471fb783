//! The kinds of fact that the builder and the fold note, in any notation.

use serde_json::Value;

use super::fact::facts;
use crate::source::Place;
use crate::table::{ObjectId, PlayerId};

facts! {
    /// An event's time marker is out of order.
    TimeOutOfOrder("time_out_of_order") {
        /// `behind` the event before it, or `ahead` of those after it.
        name: &'static str,
        /// That neighbour.
        earlier: Option<Place>,
    }

    /// A MOVE repeats the move that a draw or a discard already makes.
    RepeatedMove("repeated_move", harmless) {
        /// What is moved twice.
        card: ObjectId,
        /// The type of the event that makes the move.
        name: String,
        /// That event.
        earlier: Place,
    }

    /// The first case of a quirk of the file's dialect.
    DialectQuirk("dialect_quirk") {
        /// The quirk's id.
        name: String,
        /// Its own message, if it has one.
        stated: Option<String>,
        /// What the producer is called.
        expected: String,
        /// The object that shows it.
        card: Option<ObjectId>,
    }

    /// An event names a card for the first time, though every zone that it could come from is fully listed.
    UnknownObject("unknown_object") {
        /// The new object.
        card: ObjectId,
        /// The zone that it should have been in; empty if there is none.
        name: String,
        /// Where that zone last changed.
        earlier: Option<Place>,
    }

    /// An event or a snapshot shows a token that nothing made.
    UncreatedToken("uncreated_token") {
        /// The token.
        card: ObjectId,
        /// `new` in a snapshot. In an event, the zone that it should have been in.
        name: String,
        /// The zone that a snapshot shows it in.
        stated: Option<String>,
        /// In an event, where that zone last changed.
        earlier: Option<Place>,
    }

    /// A card ends the game in play or in a graveyard, and the log never named it.
    UnnamedObject("unnamed_object", harmless) {
        /// The object.
        card: ObjectId,
    }

    /// An event calls an object by another name than it had.
    NameDifference("name_difference", harmless) {
        /// The object.
        card: ObjectId,
        /// The new name.
        stated: String,
        /// The name that it had.
        expected: String,
        /// Where it got that.
        earlier: Option<Place>,
    }

    /// A move starts from a zone that its card is not in.
    MisplacedObject("misplaced_object") {
        /// What is moved.
        card: ObjectId,
        /// The zone that it is said to leave.
        stated: String,
        /// The zone that it is in.
        expected: Option<String>,
        /// Where it was put there.
        earlier: Option<Place>,
    }

    /// An event taps, damages or fights with something that is not in play.
    OffFieldObject("off_field_object") {
        /// The object.
        card: ObjectId,
        /// The zone that the event needs it in.
        stated: String,
        /// The zone that it is in.
        expected: Option<String>,
        /// Where it was put there.
        earlier: Option<Place>,
    }

    /// An unseen card is taken from a zone that has none.
    EmptyZone("empty_zone") {
        /// The zone.
        name: String,
        /// Where it last changed.
        earlier: Option<Place>,
    }

    /// A zone holds more cards than the game's definition allows.
    FullZone("full_zone", harmless) {
        /// The zone.
        name: String,
        /// Whose it is.
        player: Option<PlayerId>,
        /// What arrived last.
        card: Option<ObjectId>,
        /// How many cards it holds.
        stated: i64,
        /// How many it may.
        expected: i64,
    }

    /// A new total of counters is not the old one plus the change.
    CountersDifference("counters_difference") {
        /// What has the counters, if that is an object.
        card: Option<ObjectId>,
        /// Who has them, otherwise.
        player: Option<PlayerId>,
        /// The kind of counter.
        name: String,
        /// The new total.
        stated: i64,
        /// The old total plus the change.
        expected: i64,
        /// Where the old total was set.
        earlier: Option<Place>,
    }

    /// What is tapped is tapped again, or what is untapped is untapped.
    TapRepeated("tap_repeated", harmless) {
        /// The object.
        card: ObjectId,
        /// Whether the event taps it.
        stated: bool,
        /// The opposite.
        expected: bool,
        /// Where it last changed, or else arrived.
        earlier: Option<Place>,
    }

    /// An item resolves that is not on top of the stack.
    StackDifference("stack_difference") {
        /// `buried` under others, or `absent` from the stack.
        name: &'static str,
        /// Its id.
        stated: String,
        /// The id of the top item.
        expected: Option<String>,
        /// Where that was put on the stack.
        earlier: Option<Place>,
    }

    /// An item was put on the stack, and no event takes it off.
    StackLeftOver("stack_left_over", harmless) {
        /// `SPELL`, `ABILITY` or `TRIGGER`.
        name: String,
        /// Its id.
        stated: Option<String>,
        /// Its card, or else its source.
        card: Option<ObjectId>,
        /// Its controller.
        player: Option<PlayerId>,
    }

    /// A player was dealt more damage in a phase than they lost life, and later totals agree with the smaller loss.
    DamageWithoutLifeChange("damage_without_life_change", harmless) {
        /// Who was damaged.
        player: PlayerId,
        /// The damage.
        stated: i64,
        /// The life lost.
        expected: i64,
    }

    /// Likewise, but the next total that the file states is the one that the damage gives.
    LifeChangeMissing("life_change_missing") {
        /// Who was damaged.
        player: PlayerId,
        /// The damage.
        stated: i64,
        /// The life lost.
        expected: i64,
    }

    /// A player acts after their loss, or play goes on after the game is over.
    ActionAfterLoss("action_after_loss") {
        /// Who lost.
        player: PlayerId,
        /// Where they did.
        earlier: Option<Place>,
    }

    /// Play goes on though a player has no life left.
    ActionAtNoLife("action_at_no_life", harmless) {
        /// That player.
        player: PlayerId,
        /// Where their life was last set.
        earlier: Option<Place>,
    }

    /// A card goes to a hand, library or graveyard that is not its owner's.
    ForeignZone("foreign_zone") {
        /// What is moved.
        card: ObjectId,
        /// Its owner.
        player: PlayerId,
        /// The id of the player whose zone it goes to.
        name: String,
        /// That zone.
        stated: String,
        /// The owner's zone of the same kind.
        expected: String,
    }

    /// A new item on the stack has the id of one that is still there.
    StackIdTaken("stack_id_taken") {
        /// The id.
        name: String,
        /// Where the first was put on the stack.
        earlier: Place,
    }

    /// A change of turn or phase names another active player than the rest of the turn does.
    ActiveDifference("active_difference") {
        /// The id of the player that it names.
        stated: String,
        /// The id of the active player.
        expected: String,
        /// Where the turn began.
        earlier: Option<Place>,
    }

    /// A change of phase names another phase than its time marker.
    PhaseDifference("phase_difference", harmless) {
        /// The code of the phase that it names.
        stated: String,
        /// The code in its time marker.
        expected: String,
    }

    /// One snapshot puts an object in two places.
    ObjectInTwoZones("object_in_two_zones") {
        /// The object.
        card: ObjectId,
        /// The less likely zone; unknown where a zone's list lacks an object that is said to be in it.
        stated: Option<String>,
        /// The more likely zone.
        expected: String,
        /// Where the snapshot says that.
        earlier: Place,
    }

    /// A snapshot is of another moment than the log has reached.
    SnapshotTurn("snapshot_turn") {
        /// `turn`, `phase` or `active player`.
        name: &'static str,
        /// The snapshot's turn number, phase code or player id.
        stated: Value,
        /// The log's.
        expected: Value,
        /// Where the turn began.
        earlier: Option<Place>,
    }

    /// A snapshot has another life total than the log.
    SnapshotLife("snapshot_life") {
        /// Whose.
        player: PlayerId,
        /// The snapshot's.
        stated: i64,
        /// The log's.
        expected: i64,
        /// Where the log last set it.
        earlier: Option<Place>,
    }

    /// A snapshot has another number of lands played this turn than the log.
    SnapshotLands("snapshot_lands") {
        /// Whose.
        player: PlayerId,
        /// The snapshot's.
        stated: i64,
        /// The log's.
        expected: i64,
        /// The last land played this turn.
        earlier: Option<Place>,
    }

    /// A snapshot has another number of counters than the log.
    SnapshotCounters("snapshot_counters") {
        /// What has the counters, if that is an object.
        card: Option<ObjectId>,
        /// Who has them, otherwise.
        player: Option<PlayerId>,
        /// The first kind of counter that differs.
        name: String,
        /// The snapshot's.
        stated: i64,
        /// The log's.
        expected: i64,
        /// Where the log last changed them.
        earlier: Option<Place>,
    }

    /// A snapshot has an object elsewhere than the log.
    SnapshotZone("snapshot_zone") {
        /// The object.
        card: ObjectId,
        /// `moved`; `new`, if the log has not shown it; or `missing` from the list of its zone.
        name: &'static str,
        /// The snapshot's zone.
        stated: Option<String>,
        /// The log's.
        expected: Option<String>,
        /// Where the log put it there.
        earlier: Option<Place>,
    }

    /// A snapshot counts another number of cards in a zone than the log.
    SnapshotCount("snapshot_count") {
        /// The zone.
        name: String,
        /// Whose it is.
        player: Option<PlayerId>,
        /// The snapshot's.
        stated: i64,
        /// The log's.
        expected: i64,
        /// Where the zone last changed.
        earlier: Option<Place>,
    }

    /// A snapshot and the log disagree on whether an object is tapped.
    SnapshotTapped("snapshot_tapped") {
        /// The object.
        card: ObjectId,
        /// The snapshot's word.
        stated: bool,
        /// The log's.
        expected: bool,
        /// Where it last changed, or else arrived.
        earlier: Option<Place>,
    }

    /// A snapshot has other damage marked on an object than the log.
    SnapshotDamage("snapshot_damage", harmless) {
        /// The object.
        card: ObjectId,
        /// The snapshot's.
        stated: i64,
        /// The log's.
        expected: i64,
    }

    /// A snapshot gives a card another owner than it had.
    SnapshotOwner("snapshot_owner") {
        /// The object.
        card: ObjectId,
        /// The id of the new owner.
        stated: String,
        /// The id of the old one.
        expected: String,
        /// Where the card was named.
        earlier: Option<Place>,
    }

    /// A snapshot gives an object another name than it had, as when it transforms or becomes a copy.
    SnapshotCard("snapshot_card", harmless) {
        /// The object.
        card: ObjectId,
        /// The new name.
        stated: String,
        /// The name that it had.
        expected: String,
        /// Where it got that.
        earlier: Option<Place>,
    }
}
