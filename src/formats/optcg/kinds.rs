//! The names that match logs have for events and for the steps of a battle.

/// The kinds of event that set a match up or play it.
pub(super) const MOVES: &[&str] = &[
    "match_created",
    "deck_declared",
    "deck_validated",
    "match_started",
    "mulligan_chosen",
    "life_placed",
    "phase_began",
    "turn_ended",
    "card_drawn",
    "card_played",
    "card_destroyed",
    "card_discarded",
    "card_moved",
    "card_state_changed",
    "don_added",
    "don_attached",
    "don_returned",
    "attack_declared",
    "blocker_used",
    "counter_played",
    "counter_step_passed",
    "damage_resolved",
    "life_card_flipped",
    "match_ended",
];

/// These change nothing.
pub(super) const FREE_TEXT: &[&str] =
    &["effect_announced", "chat_message", "rule_dispute_raised", "rule_dispute_resolved"];

/// The steps of a battle, as `state.step` names them.
pub(super) const STEPS: [&str; 4] = ["declaration", "block", "counter", "damage"];

pub(super) fn all_kinds() -> Vec<String> {
    MOVES.iter().chain(FREE_TEXT).map(|&kind| kind.to_owned()).collect()
}
