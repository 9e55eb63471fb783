mod corpus;
mod log;
mod play;
mod shapes;
mod state;

use serde_json::{Value, json};

use self::log::*;
use super::{Abilities, ImportOptions, ImportedGame, LogSummary, LoggedGame, LoggedGames, is_log};
use crate::replay::CardText;

fn lookup(id: u32) -> Option<CardText> {
    if id != WARDEN {
        return None;
    }
    let text = |text: &str| Some(text.to_owned());
    Some(CardText {
        name: "Lamp Warden".into(),
        cost: text("{W}"),
        type_line: text("Creature — Spirit"),
        text: text("Haste"),
        power: text("2"),
        toughness: text("1"),
        ..CardText::default()
    })
}

fn abilities() -> Abilities {
    let game: Value = serde_yaml::from_str(include_str!("../../../../rules/games/mtg.yaml")).unwrap();
    serde_json::from_value(game["constants"]["arena"].clone()).unwrap()
}

fn import_with(log: &[u8], options: ImportOptions) -> (Vec<ImportedGame>, LogSummary) {
    let mut logged_games = LoggedGames::new(log);
    let games = logged_games.by_ref().map(Result::unwrap).filter(LoggedGame::is_game);
    (games.map(|logged| super::import(logged, options, &lookup, &abilities())).collect(), logged_games.summary())
}

fn import(log: &Log) -> Vec<ImportedGame> {
    import_with(log.text.as_bytes(), ImportOptions::default()).0
}

fn document(log: &Log) -> Value {
    import(log).remove(0).document
}

fn finished_skirmish() -> Log {
    let mut log = Log::new("m");
    log.skirmish().concede_to(1);
    log
}

#[test]
fn a_log_is_told_from_a_replay_that_quotes_one() {
    assert_eq!(is_log(finished_skirmish().text.as_bytes()), Some(true));
    assert_eq!(is_log(b"Mono path[0] = 'C:/MTGA'\r\n"), Some(true));
    assert_eq!(is_log(b"[17] [UnityCrossThreadLogger]Hello\n"), Some(true));
    assert_eq!(is_log(b"{\n  \"note\": \"[UnityCrossThreadLogger]\"\n}"), None);
    assert_eq!(is_log(br#"{"note": "{\"greToClientEvent\": 1}", "kind": "greToClientEvent"}"#), None);
    assert_eq!(is_log(br#"{"format": "mtg-replay", "source": {"greToClientEvent": {}}}"#), Some(false));
}

#[test]
fn a_log_says_when_detailed_logs_are_off() {
    let (games, summary) = import_with(b"Mono path[0] = ''\nDETAILED LOGS: DISABLED\n", ImportOptions::default());
    assert!(games.is_empty());
    assert_eq!(summary, LogSummary { detailed_logs_off: true, ..LogSummary::default() });
}

#[test]
fn the_header_tells_the_match() {
    let games = import(&finished_skirmish());
    assert!(games[0].finished);
    assert_eq!(games[0].line(), 8);
    let meta = &games[0].document["meta"];
    let told = ["timestamp", "game_type", "winner", "win_condition", "turns"].map(|key| meta[key].clone());
    assert_eq!(Value::from(told.to_vec()), json!(["2024-02-29T23:59:58Z", "Constructed", "P1", "concession", 2]));
    let deck = [("Lamp Warden".to_owned(), 2), ("Plains".to_owned(), 3)];
    assert_eq!(meta["players"]["P1"]["deck_hash"], crate::replay::deck_hashes(&deck, &[])[0]);
}

#[test]
fn a_cut_off_log_gives_an_unfinished_game() {
    let text = finished_skirmish().text;
    let (games, summary) = import_with(&text.as_bytes()[..text.len() - 30], ImportOptions::default());
    assert!(!games[0].finished);
    assert_eq!(games[0].document["meta"]["winner"], Value::Null);
    assert_eq!(games[0].document["meta"]["turns"], 2);
    assert_eq!(summary.unreadable_messages, 1);
}

#[test]
fn unknown_messages_are_skipped_and_counted() {
    let mut log = Log::new("m");
    log.skirmish().message(&json!({"type": "GREMessageType_JuggleReq", "juggleReq": {"balls": 3}}));
    for known in ["UIMessage", "SelectCountersReq", "StringInputReq", "PredictionResp"] {
        log.message(&json!({"type": format!("GREMessageType_{known}")}));
    }
    let (games, summary) = import_with(log.concede_to(1).text.as_bytes(), ImportOptions::default());
    assert_eq!(games[0].document, document(&finished_skirmish()));
    assert_eq!(summary, LogSummary { has_messages: true, unknown_messages: 1, ..LogSummary::default() });
}

#[test]
fn each_game_of_a_match_has_its_own_winner_and_deck() {
    let mut log = Log::new("m");
    log.deal().turn(1).concede_to(2).diff(&json!({"players": [player(1, 20)]}));
    let submitted =
        json!({"type": "ClientMessageType_SubmitDeckResp", "submitDeckResp": {"deck": {"deckCards": [WARDEN]}}});
    log.text += &format!("{:#}\n", json!({"payload": submitted}));
    log.deal().turn(1).concede_to(1).deal().turn(1).concede_to(2);
    let told = |game: &ImportedGame| {
        json!([
            game.document["meta"]["game_id"],
            game.document["meta"]["winner"],
            game.document["decklist"]["P1"]["main"][0]["quantity"]
        ])
    };
    let games: Value = import(&log).iter().map(told).collect();
    assert_eq!(games, json!([["m-1", "P2", 2], ["m-2", "P1", 1], ["m-3", "P2", 1]]));
}

#[test]
fn a_disconnected_player_learns_the_result_from_the_room() {
    let mut log = Log::new("m");
    let results = json!([{"scope": "MatchScope_Game", "winningTeamId": 2, "reason": "ResultReason_Timeout"}]);
    let room = json!({"gameRoomInfo": {"finalMatchResult": {"matchId": "m", "resultList": results}}});
    log.skirmish().entry("matchGameRoomStateChangedEvent", &room);
    assert_eq!(document(&log)["meta"]["winner"], "P2");
}

#[test]
fn a_match_called_off_before_it_began_is_no_game() {
    let mut log = Log::new("m");
    let turn = json!({"turnNumber": 1});
    log.diff(&json!({"type": "GameStateType_Full", "gameInfo": {"matchID": "m"}, "turnInfo": turn}));
    assert!(import(&log).is_empty());
}

#[test]
fn account_ids_never_show_and_screen_names_can_be_dropped() {
    for anonymize in [false, true] {
        let (games, _) = import_with(finished_skirmish().text.as_bytes(), ImportOptions { anonymize });
        let written = games[0].document.to_string();
        assert!(!written.contains(ACCOUNT_ID));
        assert_eq!(written.contains(SCREEN_NAME), !anonymize);
    }
}

#[test]
fn no_damage_to_a_log_causes_a_panic() {
    const NUMBERS: [&str; 10] = ["0", "1", "2", "27", "28", "31", "302", "2147483647", "-2147483648", "4294967295"];
    let text = finished_skirmish().text;
    let numbers = regex::Regex::new(r"-?\d+").unwrap();
    let mut random = fastrand::Rng::with_seed(8);
    let mut imported = 0;
    for _ in 0..400 {
        let mutated = numbers.replace_all(&text, |found: &regex::Captures| match random.usize(..400) {
            pick @ 0..10 => NUMBERS[pick].to_owned(),
            _ => found[0].to_owned(),
        });
        let mut lines: Vec<&str> = mutated.lines().collect();
        let one = random.usize(..lines.len());
        let other = random.usize(..lines.len());
        lines.swap(one, other);
        let mut bytes = lines.join("\n").into_bytes();
        let at = random.usize(..bytes.len());
        bytes[at] = random.u8(..);
        imported += import_with(&bytes, ImportOptions::default()).0.len();
    }
    assert!(imported > 200, "most damaged logs still hold their game, but only {imported} did");
}
