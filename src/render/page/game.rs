//! One game's page.

use serde_json::{Map, Value, json};

use super::frames::{Pools, card};
use super::patch::patch;
use super::readings::readings;
use super::shell::REVIEW;
use super::steps::steps;
use super::{Pool, base_name};
use crate::board::Coverage;
use crate::render::review::result;
use crate::render::terminal::{counted, shorten};
use crate::review::{Review, Sidebar};
use crate::stats::Scope;
use crate::table::{PlayerId, Role};

pub fn game_page(review: &Review, sidebar: &Sidebar) -> String {
    let replay = &review.file.replay;
    let mut pools = Pools::default();
    let mut pooled_readings = Pool::default();
    let mut frames = Vec::new();
    let mut last = Value::Null;
    for (point, formations) in review.points().into_iter().zip(&sidebar.formations) {
        let (board, seats) = (review.board(point), point.position.evaluations.iter().zip(formations));
        let frame = seats.map(|(evaluation, formations)| pools.seat(&board, evaluation, formations)).collect();
        frames.push(patch(&last, &frame));
        last = frame;
    }
    let steps = steps(review, &sidebar.findings, &mut pools);
    let players: Value = replay.player_ids().map(|id| player(review, id, &mut pooled_readings)).collect();
    let dimensions =
        review.model.dimensions().map(|it| json!({"name": it.name, "title": it.title, "summary": it.summary}));
    let mut data = json!({
        "file": base_name(&review.game.file),
        "type": replay.info.game_type,
        "profile": base_name(&review.game.profile),
        "result": result(review),
        "view": review.view.map(PlayerId::index),
        "home": home(review).map_or(0, PlayerId::index),
        "criticalTurn": review.critical_turn,
        "warnings": warnings(review),
        "players": players,
        "dimensions": dimensions.collect::<Value>(),
        "cards": pools.cards.0.iter().map(|&id| card(&review.file, id)).collect::<Value>(),
    });
    // Moved, where `json!` would copy them.
    data["words"] = pools.words.0.into_iter().collect();
    data["readings"] = pooled_readings.0.into_iter().collect();
    data["pieces"] = pools.pieces.0.into_iter().collect();
    data["formations"] = pools.formations.0.into_iter().collect();
    data["graphs"] = pools.graphs.0.into_iter().collect();
    data["steps"] = steps.into();
    data["frames"] = frames.into();
    let names: Vec<_> = replay.player_ids().map(|id| full_name(review, id)).collect();
    REVIEW.page(&names.join(" vs "), &data)
}

/// The viewer, or else whoever kept the log: the first player whose hand it hides least.
pub(super) fn home(review: &Review) -> Option<PlayerId> {
    let hidden = |player: &PlayerId| -> i64 {
        let hands = review.points().into_iter().map(|point| review.board(point).pile(Role::Hand, Some(*player)));
        let hiding = hands.filter(|hand| hand.unseen > 0 || hand.pieces.iter().any(|piece| piece.card.is_none()));
        hiding.count() as i64
    };
    review.view.or_else(|| review.file.replay.player_ids().min_by_key(hidden))
}

/// With the id, where the moves use that.
pub(super) fn full_name(review: &Review, player: PlayerId) -> String {
    const LONGEST: usize = 60;
    let short = review.name(player);
    match review.file.replay.player(player).name.as_deref().filter(|name| *name != short && !name.trim().is_empty()) {
        Some(name) => format!("{} ({short})", shorten(name, LONGEST)),
        None => short.to_owned(),
    }
}

/// A deck's name may tell what is in it, so a view has only that player's own.
pub(super) fn deck_name(review: &Review, player: PlayerId) -> Option<&str> {
    review.file.replay.player(player).deck_name.as_deref().filter(|_| review.view.is_none_or(|viewer| viewer == player))
}

fn player(review: &Review, id: PlayerId, pool: &mut Pool<Value>) -> Value {
    let (mut whole, mut turns) = (Vec::new(), Map::new());
    if let Some((game, own)) = review.statistics.as_ref().and_then(|game| Some((game, game.players.get(id.index())?))) {
        let mut numbered = |scope, read| readings(&game.catalog, own, scope, read, pool);
        whole = numbered(Scope::Game, &own.readings);
        turns
            .extend(own.turns.iter().map(|turn| (turn.turn.to_string(), numbered(Scope::Turn, &turn.readings).into())));
    }
    json!({
        "id": &*review.file.replay.player(id).id, "name": full_name(review, id), "deck": deck_name(review, id),
        "statistics": whole, "turns": turns,
    })
}

fn warnings(review: &Review) -> Vec<String> {
    let Coverage { named, without_facts, faults, is_incomplete } = review.game.coverage;
    let mut warnings = Vec::new();
    if faults > 0 {
        warnings.push(format!("The log is damaged in {}, so these numbers may be off.", counted(faults, "place")));
    }
    if is_incomplete {
        warnings.push("The program that wrote the log leaves some events out, so these numbers may be off.".to_owned());
    }
    if without_facts > 0 {
        warnings.push(format!(
            "{without_facts} of the {named} cards seen have no rules text or types here, so these numbers are rough."
        ));
    }
    warnings
}
