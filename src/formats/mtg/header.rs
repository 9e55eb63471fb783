//! What a file says before its log: players, outcome, cards and decks.

use super::facts::{MalformedId, UnknownPlayer};
use super::ids::is_id;
use super::reader::Reader;
use super::scenario::seat_count;
use crate::formats::decklist::read_deck;
use crate::replay::{CardText, PlayerInfo, ReplayBuilder};
use crate::source::{Json, Kind};
use crate::table::Players;

/// The players of `meta`, of the opening position and of a scenario. A file with none has those who act in its log.
pub(super) fn seats(root: Json, log: Option<Json>) -> Vec<PlayerInfo> {
    let numbered: Vec<String> = (1..=seat_count(root).min(Players::MOST)).map(|seat| format!("P{seat}")).collect();
    let mut ids: Vec<&str> = players_of(root, "meta").map(Json::key).collect();
    for section in ["initial_state", "scenario"] {
        ids.extend(players_of(root, section).map(Json::key).filter(|id| is_id(id, 'P')));
    }
    ids.extend(numbered.iter().map(String::as_str));
    if ids.is_empty()
        && let Some(log) = log
    {
        ids.extend(log.items().filter_map(|event| event.text("a")).filter(|id| is_id(id, 'P')));
    }
    // By number, and malformed ids last.
    ids.sort_by_key(|id| (!is_id(id, 'P'), id.len(), *id));
    ids.dedup();
    ids.into_iter().take(Players::MOST).map(|id| player_info(root, id)).collect()
}

/// The members of `players` in a section of the file.
pub(super) fn players_of<'a>(root: Json<'a>, section: &str) -> impl Iterator<Item = Json<'a>> + use<'a> {
    root.get(section).into_iter().flat_map(|section| section.members_of("players"))
}

fn player_info(root: Json, id: &str) -> PlayerInfo {
    let mut info = PlayerInfo { id: id.into(), ..PlayerInfo::default() };
    if let Some(described) = players_of(root, "meta").find(|player| player.key() == id) {
        info.name = described.text("name").map(str::to_owned);
        info.team = described.int("team");
        info.deck_name = described.text("deck_name").map(str::to_owned);
        info.deck_hash = described.text("deck_hash").map(str::to_owned);
    }
    info
}

impl Reader<'_> {
    pub(super) fn read_header(&mut self, root: Json) {
        read_card_index(&mut self.builder, root);
        if let Some(meta) = root.get("meta") {
            self.read_meta(meta);
            self.check_player_ids(meta, root);
        }
        if let Some(start) = root.get("game_start") {
            self.player_in(start, "toss_winner");
            self.builder.replay.info.starting_player = self.player_in(start, "starting_player");
            for mulligan in start.items_of("mulligans") {
                self.player_in(mulligan, "player");
            }
        }
        for list in root.members_of("decklist") {
            let deck = read_deck(&mut self.builder, list);
            if let Some(player) = self.player_key(list)
                && !deck.main.is_empty()
            {
                self.builder.replay.players[player.index()].deck = Some(deck);
            }
        }
        self.check_summary_players(root);
    }

    fn read_meta(&mut self, meta: Json) {
        let is_drawn = meta.text("winner") == Some("draw");
        let winner = if is_drawn { None } else { self.player_in(meta, "winner") };
        let info = &mut self.builder.replay.info;
        info.id = meta.text("game_id").map(str::to_owned);
        info.game_type = meta.text("game_type").map(str::to_owned);
        info.winner = winner;
        info.drawn = is_drawn;
        info.is_handwritten = meta.get("pcgn_header").is_some();
        info.is_incomplete = meta.flag("incomplete") == Some(true);
        info.conceded = meta.flag("conceded") == Some(true) || meta.text("win_condition") == Some("concession");
    }

    /// The players of `meta` must have proper ids, and those of the opening position must be among them.
    fn check_player_ids(&mut self, meta: Json, root: Json) {
        let Some(described) = meta.get("players").filter(|players| !players.is_empty()) else { return };
        for player in described.members() {
            if !is_id(player.key(), 'P') {
                let fact = MalformedId { name: player.key().to_owned(), card: None, span: player.key_span() };
                self.builder.note(fact.at(player.place()));
            }
        }
        for player in players_of(root, "initial_state").take(Players::MOST) {
            let id = player.key();
            if is_id(id, 'P') && described.get(id).is_none() && !described.withholds(id) {
                let options = described.members().take(Players::MOST).map(|other| other.key().to_owned()).collect();
                let fact = UnknownPlayer { name: id.to_owned(), player: None, options, span: player.key_span() };
                self.builder.note(fact.at(player.place()));
            }
        }
    }

    fn check_summary_players(&mut self, root: Json) {
        for summary in root.items_of("per_turn_summary").chain(root.get("game_summary")) {
            self.player_in(summary, "active_player");
            for player in summary.members_of("players") {
                self.player_key(player);
            }
        }
    }
}

pub fn read_card_index(builder: &mut ReplayBuilder, root: Json) {
    let Some(index) = root.get("card_index") else { return };
    for entry in index.members() {
        let card = CardText {
            name: printed(entry, "name").unwrap_or_else(|| entry.key().to_owned()),
            cost: printed(entry, "cost"),
            type_line: printed(entry, "type"),
            text: printed(entry, "oracle_text"),
            power: printed(entry, "power"),
            toughness: printed(entry, "toughness"),
            loyalty: printed(entry, "loyalty"),
            oracle_id: printed(entry, "oracle_id"),
            ..CardText::default()
        };
        builder.define_card(entry.key(), card);
    }
    builder.replay.defined_cards = builder.replay.cards.len();
}

/// A size may be written as a number.
fn printed(card: Json, key: &str) -> Option<String> {
    let value = card.get(key)?;
    if value.kind() == Kind::Number { Some(value.to_text().into_owned()) } else { value.as_str().map(str::to_owned) }
}
