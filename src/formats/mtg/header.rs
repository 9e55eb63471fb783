//! What a file says before its log: players, outcome, cards and decks.

use super::reader::{Reader, is_id};
use crate::formats::decklist::read_deck;
use crate::replay::{CardText, Fact, PlayerInfo, ReplayBuilder};
use crate::source::{Json, Kind};
use crate::table::Players;

/// The players of `meta`, of the opening position and of a scenario. A file with none has those who act in its log.
pub(super) fn seats(root: Json, log: Option<Json>) -> Vec<PlayerInfo> {
    let listed = |pointer| root.follow(pointer).into_iter().flat_map(Json::members).map(Json::key);
    let placed = listed("/initial_state/players").chain(listed("/scenario/players")).filter(|id| is_id(id, 'P'));
    let mut ids: Vec<&str> = listed("/meta/players").chain(placed).collect();
    let scenario_seats = super::scenario::seat_count(root).min(Players::MOST);
    let numbered: Vec<String> = (1..=scenario_seats).map(|seat| format!("P{seat}")).collect();
    ids.extend(numbered.iter().map(String::as_str));
    if ids.is_empty() {
        ids.extend(
            log.into_iter().flat_map(Json::items).filter_map(|event| event.text("a")).filter(|id| is_id(id, 'P')),
        );
    }
    ids.sort_by_key(|id| (!is_id(id, 'P'), id.len(), *id));
    ids.dedup();
    let described = root.follow("/meta/players");
    let seat = |id: &str| {
        let meta = described.and_then(|players| players.get(id));
        let text = |key| meta?.text(key).map(str::to_owned);
        let (name, deck_name, deck_hash) = (text("name"), text("deck_name"), text("deck_hash"));
        PlayerInfo {
            id: id.into(),
            name,
            team: meta.and_then(|meta| meta.int("team")),
            deck_name,
            deck_hash,
            deck: None,
        }
    };
    ids.into_iter().take(Players::MOST).map(seat).collect()
}

impl Reader<'_> {
    pub(super) fn read_header(&mut self, root: Json) {
        read_card_index(&mut self.builder, root);
        root.get("meta").into_iter().for_each(|meta| self.read_meta(meta, root));
        if let Some(start) = root.get("game_start") {
            self.player_in(start, "toss_winner");
            self.builder.replay.info.starting_player = self.player_in(start, "starting_player");
            for mulligan in start.get("mulligans").into_iter().flat_map(Json::items) {
                self.player_in(mulligan, "player");
            }
        }
        for list in root.get("decklist").into_iter().flat_map(Json::members) {
            let deck = read_deck(&mut self.builder, list);
            if let Some(player) = self.player_key(list).filter(|_| !deck.main.is_empty()) {
                self.builder.replay.players[player.index()].deck = Some(deck);
            }
        }
        self.check_summary_players(root);
    }

    fn read_meta(&mut self, meta: Json, root: Json) {
        let drawn = meta.text("winner") == Some("draw");
        let winner = if drawn { None } else { self.player_in(meta, "winner") };
        let info = &mut self.builder.replay.info;
        info.id = meta.text("game_id").map(str::to_owned);
        info.game_type = meta.text("game_type").map(str::to_owned);
        (info.winner, info.drawn) = (winner, drawn);
        info.conceded = meta.flag("conceded") == Some(true) || meta.text("win_condition") == Some("concession");
        let Some(described) = meta.get("players").filter(|players| !players.is_empty()) else { return };
        for player in described.members().filter(|player| !is_id(player.key(), 'P')) {
            self.builder.note(Fact::new("malformed_id", player.place()).span(player.key_span()).named(player.key()));
        }
        let placed = root.follow("/initial_state/players").into_iter().flat_map(Json::members).take(Players::MOST);
        for player in placed.filter(|player| is_id(player.key(), 'P')) {
            if described.get(player.key()).is_none() && !described.withholds(player.key()) {
                let fact = Fact::new("unknown_player", player.place()).span(player.key_span()).named(player.key());
                self.builder.note(fact.options(described.members().map(Json::key).take(Players::MOST)));
            }
        }
    }

    fn check_summary_players(&mut self, root: Json) {
        let turns = root.get("per_turn_summary").into_iter().flat_map(Json::items);
        for summary in turns.chain(root.get("game_summary")) {
            self.player_in(summary, "active_player");
            for player in summary.get("players").into_iter().flat_map(Json::members) {
                self.player_key(player);
            }
        }
    }
}

pub fn read_card_index(builder: &mut ReplayBuilder, root: Json) {
    let Some(index) = root.get("card_index") else { return };
    for entry in index.members() {
        let text = |key| {
            entry.get(key).and_then(|value| value.as_str().or((value.kind() == Kind::Number).then(|| value.written())))
        };
        let text = |key| text(key).map(str::to_owned);
        let card = CardText {
            name: text("name").unwrap_or_else(|| entry.key().to_owned()),
            cost: text("cost"),
            type_line: text("type"),
            text: text("oracle_text"),
            power: text("power"),
            toughness: text("toughness"),
            loyalty: text("loyalty"),
            oracle_id: text("oracle_id"),
            ..CardText::default()
        };
        builder.define_card(entry.key(), card);
    }
    builder.replay.defined_cards = builder.replay.cards.len();
}
