//! The position that a scenario sets up, in `scenario.players` or in the lines of `scenario.game_state`.
//!
//! Where two parts of a file fill one zone, `initial_state` counts first, then `game_state`, then `players`.

use rustc_hash::{FxHashMap, FxHashSet};

use super::cards::{Placed, ScenarioCards};
use super::lines::{self, Key, Line, PlayerKey};
use crate::formats::mtg::facts::UnreadSetup;
use crate::formats::mtg::reader::Reader;
use crate::replay::{ObjectSnapshot, PlayerSnapshot, Stated, ZoneSnapshot};
use crate::source::{Json, Place};
use crate::table::{Counters, ObjectId, PhaseId, PlayerId, Role, ZoneId, counter_key};

/// Each list of a player's, and where its cards start.
const LISTS: [(&str, Role); 4] = [
    ("commanders", Role::Command),
    ("starting_hand", Role::Hand),
    ("first_draws", Role::Deck),
    ("battlefield", Role::Field),
];

/// Marks on a card that change the position in ways that we have no place for.
const UNSUPPORTED_MARKS: [&str; 9] =
    ["Transformed", "Modal", "Flipped", "Meld", "MergedCards", "PhasedOut", "Attacking", "Ability", "ExecuteScript"];

/// What is known while the position is being set up.
struct Placement<'a> {
    cards: &'a mut ScenarioCards,
    filled: FxHashSet<(PlayerId, Role)>,
    /// The objects with an `Id` mark.
    numbered: FxHashMap<String, ObjectId>,
    attachments: Vec<Attachment>,
}

/// An `AttachedTo` mark. Its host may be listed later.
struct Attachment {
    /// Of the attached object, in the opening snapshot.
    position: usize,
    host_number: String,
    place: Place,
}

/// What a line or a list puts in one zone.
struct CardList<'a> {
    player: PlayerId,
    role: Role,
    cards: Vec<Listed<'a>>,
    place: Place,
}

/// One card of a list.
struct Listed<'a> {
    /// Its name, and perhaps marks after `|`.
    text: &'a str,
    written: Json<'a>,
}

/// How many seats a scenario has, if it sets up a position.
pub(in crate::formats::mtg) fn seat_count(root: Json) -> usize {
    const USUAL: i64 = 2;
    let lines = lines::lines(root);
    if lines.is_empty() && root.follow("/scenario/players").is_none_or(Json::is_empty) {
        return 0;
    }
    let stated = root.follow("/scenario/player_count").and_then(Json::as_i64).unwrap_or(USUAL);
    let mut count = usize::try_from(stated).unwrap_or(0);
    for line in lines {
        if let Some(Key::Player(seat, _)) = line.key {
            count = count.max(seat + 1);
        }
    }
    count
}

impl Reader<'_> {
    pub(super) fn set_up(&mut self, root: Json, cards: &mut ScenarioCards) {
        let filled = cards.placed.iter().filter_map(|placed| Some((placed.player?, placed.role?))).collect();
        let mut placement = Placement { cards, filled, numbered: FxHashMap::default(), attachments: Vec::new() };
        let lines = lines::lines(root);
        for player in self.builder.replay.player_ids() {
            self.set_starting_life(root, player, !lines.is_empty());
        }
        // Of two lines for one zone, the later counts.
        for line in lines.iter().rev() {
            if let Some(Key::Player(seat, PlayerKey::Zone(role))) = line.key
                && let Some(player) = self.player_in_seat(seat)
            {
                let texts = line.value.split(';').map(str::trim).filter(|text| !text.is_empty());
                let cards = texts.map(|text| Listed { text, written: line.written }).collect();
                self.place_cards(&mut placement, &CardList { player, role, cards, place: line.written.place() });
            }
        }
        self.place_lists(root, &mut placement);
        self.attach(&placement);
        for line in &lines {
            if self.read_line(line).is_none() {
                self.note_unread(line.text, line.written.place());
            }
        }
        if let Some(first) = lines.first() {
            self.clear_other_zones(root, first.written.place());
        }
    }

    fn place_lists(&mut self, root: Json, placement: &mut Placement) {
        let Some(players) = root.follow("/scenario/players") else { return };
        for written in players.members() {
            let Some(player) = self.player_key(written) else { continue };
            for (key, role) in LISTS {
                // An empty list leaves the zone to chance.
                let Some(list) = written.get(key).filter(|list| !list.is_empty()) else { continue };
                let cards = list.items().filter_map(listed_card).collect();
                self.place_cards(placement, &CardList { player, role, cards, place: list.place() });
            }
        }
    }

    fn player_in_seat(&self, seat: usize) -> Option<PlayerId> {
        self.builder.replay.player_named(&format!("P{}", seat + 1))
    }

    fn opening_player(&mut self, player: PlayerId) -> &mut PlayerSnapshot {
        let players = &mut self.builder.replay.initial.players;
        let at = players.iter().position(|other| other.player == player).unwrap_or(players.len());
        if at == players.len() {
            players.push(PlayerSnapshot::new(player));
        }
        &mut players[at]
    }

    /// `scenario.players` counts first, then `initial_state`, then `meta`, and last the game's own number.
    fn set_starting_life(&mut self, root: Json, player: PlayerId, has_lines: bool) {
        let replay = &self.builder.replay;
        let id = &replay.player(player).id;
        let own = starting_life(root, "/scenario/players", id);
        let mut fallback = starting_life(root, "/meta/players", id);
        if fallback.is_none() && (has_lines || root.follow("/scenario/players").is_some()) {
            let usual = replay.definition().constants.get("starting_life").and_then(|life| life.as_i64());
            fallback = usual.map(|value| Stated { value, place: root.place() });
        }
        let snapshot = self.opening_player(player);
        snapshot.life = own.or(snapshot.life).or(fallback);
    }

    /// None if the line is not understood.
    fn read_line(&mut self, line: &Line) -> Option<()> {
        let place = line.written.place();
        match line.key? {
            Key::Unknown => return None,
            Key::Player(seat, key) => self.read_player_line(self.player_in_seat(seat)?, key, line)?,
            Key::NoSummoningSickness if line.value.eq_ignore_ascii_case("true") => {
                for object in &mut self.builder.replay.initial.objects {
                    object.summoning_sick = false;
                }
            }
            Key::NoSummoningSickness => {}
            Key::Turn => self.builder.replay.initial.turn = Some(Stated { value: line.value.parse().ok()?, place }),
            Key::ActivePlayer | Key::Phase if line.value.eq_ignore_ascii_case("none") => {}
            Key::ActivePlayer => {
                let player = self.player_in_seat(lines::seat_named(line.value)?)?;
                self.builder.replay.initial.active = Some(Stated { value: player, place });
                self.begin_game(place);
            }
            Key::Phase => {
                self.builder.replay.initial.phase = Some(Stated { value: self.forge_phase(line.value)?, place });
                self.begin_game(place);
            }
        }
        Some(())
    }

    /// It is someone's turn, so it is turn 1 at least.
    fn begin_game(&mut self, place: Place) {
        let turn = &mut self.builder.replay.initial.turn;
        if turn.is_none_or(|turn| turn.value == 0) {
            *turn = Some(Stated { value: 1, place });
        }
    }

    fn read_player_line(&mut self, player: PlayerId, key: PlayerKey, line: &Line) -> Option<()> {
        let place = line.written.place();
        match key {
            PlayerKey::Life => {
                self.opening_player(player).life = Some(Stated { value: line.value.parse().ok()?, place })
            }
            PlayerKey::Counters => {
                let counters = self.counters_in(line.value)?;
                self.opening_player(player).counters = Some(Stated { value: counters, place });
            }
            PlayerKey::LandsPlayed => {
                let lands = line.value.parse::<u32>().ok()?;
                self.opening_player(player).lands_played = Some(Stated { value: lands.into(), place });
            }
            PlayerKey::ManaPool => {
                let pool = self.opening_player(player).mana_pool.get_or_insert(0);
                *pool += line.value.split_whitespace().count() as i64;
            }
            PlayerKey::Zone(_) | PlayerKey::Irrelevant => {}
            PlayerKey::Unsupported if matches!(line.value, "" | "0") => {}
            PlayerKey::Unsupported => return None,
        }
        Some(())
    }

    /// Forge takes both `COMBAT_DECLARE_ATTACKERS` and `Declare Attackers`.
    fn forge_phase(&self, name: &str) -> Option<PhaseId> {
        let name = name.to_uppercase().replace(' ', "_");
        let is_combat = name.starts_with("COMBAT_") || name == "BEGINCOMBAT" || name == "ENDCOMBAT";
        self.builder.replay.definition().phase_named(if is_combat { "COMBAT" } else { &name })
    }

    fn counters_in(&mut self, text: &str) -> Option<Counters> {
        let mut counters = Counters::default();
        for (kind, count) in lines::counters(text)? {
            // Nobody would know `P1P1` in a message or on the page.
            let kind = counter_key(kind);
            counters.add(&self.builder.word(&kind), count);
        }
        Some(counters)
    }

    fn note_unread(&mut self, text: &str, place: Place) {
        self.builder.note(UnreadSetup { name: text.to_owned() }.at(place));
    }

    fn place_cards(&mut self, placement: &mut Placement, list: &CardList) {
        let Some(zone) = self.builder.replay.zone_with(list.role, Some(list.player)) else { return };
        if !placement.filled.insert((list.player, list.role)) {
            return;
        }
        let mut members = Vec::new();
        for listed in &list.cards {
            let object = self.place_card(placement, listed, list, zone);
            members.push(Stated { value: object, place: listed.written.place() });
        }
        let zones = &mut self.builder.replay.initial.zones;
        match zones.iter_mut().find(|stated| stated.zone == zone) {
            Some(stated) => stated.members.extend(members),
            // A scenario gives only the top of a library.
            None if list.role == Role::Deck => {}
            None => zones.push(ZoneSnapshot { zone, place: list.place, members, count: None }),
        }
    }

    fn place_card(&mut self, placement: &mut Placement, listed: &Listed, list: &CardList, zone: ZoneId) -> ObjectId {
        let place = listed.written.place();
        let mut parts = listed.text.split('|').map(str::trim);
        let name = parts.next().unwrap_or_default();
        let token = lines::token(name);
        let object = placement.cards.new_object(&mut self.builder, token.is_some());
        let card = match token {
            Some(token) if self.builder.known_card(name).is_none() => self.builder.define_card(name, token),
            _ => self.builder.card(name),
        };
        let mut state = ObjectSnapshot {
            card: Some(Stated { value: card, place }),
            zone: Some(Stated { value: zone, place }),
            owner: Some(Stated { value: list.player, place }),
            controller: Some(list.player),
            tapped: listed.written.flag("tapped").map(|value| Stated { value, place }),
            ..ObjectSnapshot::new(object)
        };
        for mark in parts {
            if self.read_mark(mark, &mut state, placement, place).is_none() {
                self.note_unread(&format!("{name}|{mark}"), place);
            }
        }
        self.builder.replay.initial.objects.push(state);
        placement.cards.placed.push(Placed { object, card, player: Some(list.player), role: Some(list.role) });
        object
    }

    /// None if the mark is not understood. Those that only pick a printing or steer the engine are passed over.
    fn read_mark(
        &mut self,
        mark: &str,
        state: &mut ObjectSnapshot,
        placement: &mut Placement,
        place: Place,
    ) -> Option<()> {
        let (name, value) = mark.split_once(':').unwrap_or((mark, ""));
        match name {
            "Tapped" => state.tapped = Some(Stated { value: true, place }),
            "SummonSick" => state.summoning_sick = true,
            "FaceDown" => state.face_down = Some(true),
            "Counters" => state.counters = Some(Stated { value: self.counters_in(value)?, place }),
            "Damage" => state.damage = Some(Stated { value: value.parse::<u32>().ok()?.into(), place }),
            "Owner" => state.owner = Some(Stated { value: self.player_in_seat(lines::seat_named(value)?)?, place }),
            "Id" => {
                placement.numbered.insert(value.to_owned(), state.object);
            }
            "AttachedTo" | "Attaching" => {
                let position = self.builder.replay.initial.objects.len();
                placement.attachments.push(Attachment { position, host_number: value.to_owned(), place });
            }
            _ if UNSUPPORTED_MARKS.contains(&name) => return None,
            _ => {}
        }
        Some(())
    }

    fn attach(&mut self, placement: &Placement) {
        for Attachment { position, host_number, place } in &placement.attachments {
            match placement.numbered.get(host_number) {
                Some(&host) => self.builder.replay.initial.objects[*position].attached_to = Some(Some(host)),
                None => self.note_unread(&format!("AttachedTo:{host_number}"), *place),
            }
        }
    }

    /// Forge empties the zones that no line fills. A hand that `scenario.players` leaves to chance is not known.
    fn clear_other_zones(&mut self, root: Json, place: Place) {
        let replay = &mut self.builder.replay;
        let deals_hands = root.follow("/scenario/players").is_some_and(|players| !players.is_empty());
        for zone in replay.zone_ids() {
            let is_unknown = match replay.zone(zone).role {
                Some(Role::Deck) => true,
                Some(Role::Hand) => deals_hands,
                _ => false,
            };
            let is_listed = replay.initial.zones.iter().any(|stated| stated.zone == zone);
            let mut zones_of_objects = replay.initial.objects.iter().filter_map(|object| object.zone);
            if !is_unknown && !is_listed && !zones_of_objects.any(|stated| stated.value == zone) {
                replay.initial.zones.push(ZoneSnapshot { zone, place, members: Vec::new(), count: None });
            }
        }
    }
}

/// `players` is the pointer of a map of players.
fn starting_life(root: Json, players: &str, id: &str) -> Option<Stated<i64>> {
    let life = root.follow(players)?.get(id)?.get("starting_life")?;
    Some(Stated { value: life.as_i64()?, place: life.place() })
}

/// A card of `scenario.players` is its name, or an object with one.
fn listed_card(written: Json) -> Option<Listed> {
    let text = written.as_str().or_else(|| ["name", "card_name", "card"].iter().find_map(|key| written.text(key)))?;
    Some(Listed { text, written })
}
