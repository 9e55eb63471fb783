//! A review as one JSON row.

use serde_json::{Value, json};

use crate::eval::{GameRows, Position};
use crate::render::eval::vector;
use crate::render::rows::{Row, rounded, row_of};
use crate::replay::Replay;
use crate::review::{Review, Step};
use crate::table::PlayerId;

pub(super) fn id(game: &GameRows, player: PlayerId) -> &str {
    game.players.get(player.index()).map_or("", |player| &player.id)
}

/// Each player's vector, score and win probability.
pub(super) fn vectors(game: &GameRows, position: &Position) -> Value {
    let of = |evaluation| vector(game, evaluation).map(|(name, value)| (name, rounded(value))).collect::<Value>();
    position.evaluations.iter().map(|evaluation| (id(game, evaluation.player), of(evaluation))).collect()
}

pub(super) fn step(game: &GameRows, replay: &Replay, names: &[String], step: &Step) -> Value {
    let each = |change: &dyn Fn(PlayerId) -> f64| {
        replay.player_ids().map(|player| (id(game, player), rounded(change(player)))).collect::<Value>()
    };
    let number = |at: usize| replay.events.get(at).map(|event| event.number);
    let draws = step.account.draws.iter().map(|drawn| json!({"player": id(game, drawn.player), "card": drawn.name}));
    json!({
        "kind": step.kind.name(),
        "turn": step.turn,
        "first_event": number(step.events.start),
        "event": number(step.events.end.saturating_sub(1)),
        "player": step.player.map(|player| id(game, player)),
        "text": step.text,
        "details": step.details(names),
        "draws": draws.collect::<Value>(),
        "trade": step.trade,
        "chosen": step.player.map(|_| each(&|player| step.chosen(player))),
        "answered_by": step.answered_by.map(|player| id(game, player)),
        "answered": step.answered_by.map(|_| each(&|player| step.answered(player))),
        "drawn": step.luck.as_ref().map(|_| each(&|player| step.drawn(player))),
        "before": vectors(game, &step.before.position),
        "after": vectors(game, &step.after.position),
    })
}

pub fn row(review: &Review) -> Row {
    let (game, replay) = (&review.game, &review.file.replay);
    let maybe = |player: Option<PlayerId>| player.map(|player| id(game, player));
    let turns = game.positions.iter().map(|position| {
        let chances = position.evaluations.iter().map(|it| (id(game, it.player), rounded(it.win_probability)));
        json!({"turn": position.turn, "active": maybe(position.active), "win_probability": chances.collect::<Value>()})
    });
    let swings = review.swings.iter().map(|swing| {
        let (turn, player, change) = (review.steps[swing.step].turn, id(game, swing.player), rounded(swing.change));
        json!({"step": swing.step, "turn": turn, "cause": swing.cause.name(), "player": player, "change": change})
    });
    let mistakes = review.mistakes.iter().map(|mistake| {
        json!({
            "rule": mistake.rule, "severity": mistake.severity, "confidence": mistake.confidence,
            "player": maybe(mistake.player), "turn": mistake.turn, "step": mistake.step,
            "event": mistake.event.map(|at| replay.events[at].number), "message": mistake.message, "help": mistake.help,
            "grade": review.judgement_of(mistake).map(|it| it.grade.name()),
            "loss": review.judgement_of(mistake).map(|it| rounded(it.loss)),
        })
    });
    let judgements = review.judgements.iter().map(|judgement| {
        json!({
            "turn": judgement.turn, "event": replay.events[judgement.event].number, "player": id(game, judgement.player),
            "kind": judgement.kind.name(), "played": judgement.played, "best": judgement.best,
            "loss": rounded(judgement.loss), "grade": judgement.grade.name(), "reason": judgement.reason,
        })
    });
    let accuracy = replay.player_ids().map(|player| (id(game, player), review.accuracy[player.index()].map(rounded)));
    let notes = review.notes.iter().map(|note| json!({"step": note.step, "kind": note.kind.name(), "text": note.text}));
    row_of([
        ("file", game.file.as_str().into()),
        ("profile", game.profile.as_str().into()),
        ("view", maybe(review.view).into()),
        ("players", game.players.iter().map(|player| json!({"id": player.id, "name": player.name})).collect()),
        ("winner", maybe(replay.info.winner).into()),
        ("critical_turn", review.critical_turn.into()),
        ("turns", turns.collect()),
        ("swings", swings.collect()),
        ("accuracy", accuracy.collect()),
        ("judgements", judgements.collect()),
        ("mistakes", mistakes.collect()),
        ("notes", notes.collect()),
        ("steps", review.steps.iter().map(|it| step(game, replay, &review.names, it)).collect()),
    ])
}
