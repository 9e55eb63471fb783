//! Evaluations as rows.

use serde_json::{Value, json};

use crate::eval::{Breakdown, COUNTS, Counts, Decided, DimensionLabel, Evaluation, GameRows, Position, TermShare};
use crate::render::rows::{Row, rounded, row_of};

pub fn rows(game: &GameRows) -> impl Iterator<Item = Row> {
    game.positions
        .iter()
        .flat_map(move |position| position.evaluations.iter().map(move |evaluation| row(game, position, evaluation)))
}

fn row(game: &GameRows, position: &Position, evaluation: &Evaluation) -> Row {
    let mut row = Row::with_capacity(game.dimensions.len() + 10);
    let mut put = |key: &str, value: Value| row.insert(key.to_owned(), value);
    put("file", game.file.as_str().into());
    put("turn", position.turn.into());
    put("event", position.event.into());
    put("player", game.players[evaluation.player.index()].id.as_str().into());
    for (DimensionLabel { name, .. }, &value) in game.dimensions.iter().zip(&evaluation.values) {
        put(name, rounded(value).into());
    }
    put("score", rounded(evaluation.score).into());
    put("win_probability", evaluation.win_probability.into());
    put("profile", game.profile.as_str().into());
    put("known_cards", rounded(position.known).into());
    if let Some(decided) = &position.decided {
        row.extend(decision_columns(game, position, decided, evaluation));
    }
    if !evaluation.breakdowns.is_empty() {
        row.insert("explain".to_owned(), explanation(game, position, evaluation));
    }
    row
}

/// Each dimension's value, the score and the win probability, by name.
pub fn vector<'a>(game: &'a GameRows, evaluation: &'a Evaluation) -> impl Iterator<Item = (&'a str, f64)> {
    let dimensions =
        game.dimensions.iter().map(|dimension| dimension.name.as_str()).zip(evaluation.values.iter().copied());
    dimensions.chain([("score", evaluation.score), ("win_probability", evaluation.win_probability)])
}

fn decision_columns(game: &GameRows, position: &Position, decided: &Decided, after: &Evaluation) -> Row {
    let mut row = row_of([
        ("unit", decided.unit.into()),
        ("first_event", decided.first_event.into()),
        ("phase", decided.phase.as_deref().into()),
        ("own_turn", (position.active == Some(after.player)).into()),
        ("kind", decided.kind.name().into()),
        ("decision", decided.action.as_str().into()),
    ]);
    for (name, value) in vector(game, &decided.before) {
        row.insert(format!("before_{name}"), rounded(value).into());
    }
    for ((name, was), (_, is)) in vector(game, &decided.before).zip(vector(game, after)) {
        row.insert(format!("delta_{name}"), rounded(is - was).into());
    }
    let Counts { you, opp } = &decided.counts;
    for (whose, counts) in [("own", you), ("opp", opp)] {
        for (name, count) in COUNTS.iter().zip(counts) {
            row.insert(format!("{whose}_{name}"), count.map(rounded).into());
        }
    }
    row.extend(row_of([("cards_drawn", decided.drawn.into()), ("outcome", decided.outcome.into())]));
    row
}

fn explanation(game: &GameRows, position: &Position, evaluation: &Evaluation) -> Value {
    let mut parts = Row::new();
    for (DimensionLabel { name, .. }, breakdown) in game.dimensions.iter().zip(&evaluation.breakdowns) {
        parts.insert(name.clone(), breakdown_fields(breakdown));
    }
    let mut terms = Vec::new();
    for (input, &value) in game.inputs.iter().zip(&evaluation.inputs) {
        let weight = input.weight_at(position.lateness);
        terms.push(json!({
            "name": input.name,
            "value": rounded(weight * value),
            "input": rounded(value),
            "weight": rounded(weight),
        }));
    }
    parts.insert("score".to_owned(), json!({"terms": terms}));
    parts.into()
}

fn breakdown_fields(breakdown: &Breakdown) -> Value {
    let terms: Value = breakdown.terms.iter().map(term_fields).collect();
    json!({"raw": rounded(breakdown.raw), "cap": breakdown.cap, "terms": terms})
}

fn term_fields(term: &TermShare) -> Value {
    json!({
        "name": term.name,
        "value": rounded(term.you - term.opp),
        "you": rounded(term.you),
        "opp": rounded(term.opp),
        "your_cards": term.your_cards,
        "opp_cards": term.opp_cards,
    })
}
