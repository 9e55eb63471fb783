//! Targets, which only a sheet can say: `cast Bolt on Elves`.

use super::Reader;
use crate::formats::pcgn::Pcgn;
use crate::formats::pcgn::card_list::{QUOTES, split_cards};
use crate::formats::pcgn::players::find_player;
use crate::formats::text::Piece;
use crate::table::{Entity, PlayerId, Role};

const SEPARATOR: &str = " on ";
/// A name may hold the separator too, though never this often.
const MOST_SEPARATORS: usize = 4;

impl<'a> Reader<'a> {
    /// The card's name, and its targets. The text is all name unless what follows `on` is players or cards in sight.
    pub(super) fn split_targets(&self, text: Piece<'a>, player: PlayerId) -> (Piece<'a>, Vec<Entity>) {
        let lower = text.text.to_ascii_lowercase();
        if self.form != Pcgn::Sheet || !lower.contains(SEPARATOR) || self.names.is_one_name(text.text) {
            return (text, Vec::new());
        }
        for (at, _) in lower.match_indices(SEPARATOR).take(MOST_SEPARATORS) {
            if let Some(targets) = self.read_targets(text.rest(at + SEPARATOR.len()), player) {
                return (text.part(0..at), targets);
            }
        }
        (text, Vec::new())
    }

    /// None if a name fits nothing. Empty if one fits different things, since a guess could be held against the player.
    fn read_targets(&self, list: Piece<'a>, player: PlayerId) -> Option<Vec<Entity>> {
        let mut targets = Vec::new();
        let mut is_unsure = false;
        for listed in split_cards(list, |text| self.names.is_one_name(text)) {
            let mut fitting = self.fitting_targets(listed.name.text.trim_matches(QUOTES).trim(), player);
            let first = *fitting.first()?;
            is_unsure |= fitting.iter().any(|&other| !self.are_alike(first, other));
            fitting.retain(|target| !targets.contains(target));
            targets.extend(fitting.into_iter().take(listed.copies));
        }
        Some(if is_unsure { Vec::new() } else { targets })
    }

    /// A player, or else the cards of the first zone that has any of that name.
    fn fitting_targets(&self, name: &str, player: PlayerId) -> Vec<Entity> {
        let replay = &self.builder.replay;
        if let Some(target) = find_player(replay, name) {
            return vec![Entity::Player(target)];
        }
        let graveyards = replay.player_ids().map(|owner| self.zone(Role::Discard, owner)).collect();
        for zones in [vec![self.zone(Role::Stack, player)], vec![self.zone(Role::Field, player)], graveyards] {
            let mut fitting = Vec::new();
            for &object in zones.into_iter().flat_map(|zone| self.members(zone)) {
                if self.card_of(object).is_some_and(|card| self.names.may_name(name, &[card])) {
                    fitting.push(Entity::Object(object));
                }
            }
            if !fitting.is_empty() {
                return fitting;
            }
        }
        Vec::new()
    }

    /// Whether two targets are copies of one card that one player has.
    fn are_alike(&self, one: Entity, other: Entity) -> bool {
        let (Some(one), Some(other)) = (one.object(), other.object()) else { return one == other };
        self.card_of(one) == self.card_of(other)
            && self.table.object(one).controller() == self.table.object(other).controller()
    }
}
