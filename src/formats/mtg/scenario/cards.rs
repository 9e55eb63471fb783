//! Where a scenario's script has left each named card.

use crate::replay::{Replay, ReplayBuilder};
use crate::source::Json;
use crate::table::{CardId, ObjectId, PlayerId, Role};

pub struct ScenarioCards {
    pub(super) placed: Vec<Placed>,
    /// The log never resolves a spell, so a cast goes straight to where it would end up.
    pub(super) casts_resolve: bool,
    /// Ids of our own must not be ones that the file uses.
    highest_id: usize,
}

pub(super) struct Placed {
    pub object: ObjectId,
    pub card: CardId,
    pub player: Option<PlayerId>,
    pub role: Option<Role>,
}

impl ScenarioCards {
    /// It begins with the objects that `initial_state` describes.
    pub(super) fn new(replay: &Replay, log: Option<Json>) -> Self {
        let mut cards = Self { placed: Vec::new(), casts_resolve: true, highest_id: 0 };
        for described in &replay.initial.objects {
            if let Some(zone) = described.zone
                && let Some(card) = described.card
            {
                let zone = replay.zone(zone.value);
                let player = zone.player.or(described.controller);
                cards.placed.push(Placed { object: described.object, card: card.value, player, role: zone.role });
            }
        }
        for object in &replay.objects {
            cards.avoid_id(&object.id);
        }
        for event in log.into_iter().flat_map(Json::items) {
            if matches!(event.text("type"), Some("PUT_ON_STACK" | "RESOLVE" | "MOVE")) {
                cards.casts_resolve = false;
            }
            for text in event.members_of("data").filter_map(Json::as_str) {
                cards.avoid_id(text);
            }
        }
        cards
    }

    fn avoid_id(&mut self, id: &str) {
        if let Some(digits) = id.strip_prefix(['c', 't'])
            && let Ok(number) = digits.parse::<u32>()
        {
            self.highest_id = self.highest_id.max(number as usize);
        }
    }

    pub(super) fn new_object(&mut self, builder: &mut ReplayBuilder, is_token: bool) -> ObjectId {
        self.highest_id += 1;
        let letter = if is_token { 't' } else { 'c' };
        builder.object(&format!("{letter}{}", self.highest_id), is_token)
    }

    /// Forge finds a card whatever the case of its name.
    pub(super) fn named(&self, replay: &Replay, name: &str) -> impl Iterator<Item = &Placed> {
        self.placed.iter().filter(move |placed| is_named(replay, placed, name))
    }

    /// The position of the player's first card of this name in one of `roles`, in that order. With no name, any will do.
    pub(super) fn find(
        &self,
        replay: &Replay,
        player: Option<PlayerId>,
        roles: &[Role],
        name: Option<&str>,
    ) -> Option<usize> {
        for &role in roles {
            for (at, placed) in self.placed.iter().enumerate() {
                let is_there = placed.player == player && placed.role == Some(role);
                if is_there && name.is_none_or(|name| is_named(replay, placed, name)) {
                    return Some(at);
                }
            }
        }
        None
    }
}

fn is_named(replay: &Replay, placed: &Placed, name: &str) -> bool {
    replay.card(placed.card).name.eq_ignore_ascii_case(name)
}
