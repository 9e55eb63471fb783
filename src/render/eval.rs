//! Evaluations as rows, and as a table in the terminal.

use std::fmt::Write;

use serde_json::{Value, json};

use super::rows::{Row, rounded};
use super::terminal::{BOLD, DIM, GREEN, RED, Terminal, pad, safe, shorten};
use crate::eval::{Breakdown, COUNTS, Counts, Decided, Evaluation, GameRows, Position};

/// A value this far from 0 is coloured.
const NOTABLE: f64 = 0.25;

pub fn rows(game: &GameRows) -> impl Iterator<Item = Row> {
    game.positions
        .iter()
        .flat_map(move |position| position.evaluations.iter().map(move |evaluation| row(game, position, evaluation)))
}

pub fn row(game: &GameRows, position: &Position, evaluation: &Evaluation) -> Row {
    let mut row = Row::with_capacity(game.dimensions.len() + 10);
    let mut put = |key: &str, value: Value| row.insert(key.to_owned(), value);
    put("file", game.file.as_str().into());
    put("turn", position.turn.into());
    put("event", position.event.into());
    put("player", game.players[evaluation.player.index()].0.as_str().into());
    for ([name, ..], &value) in game.dimensions.iter().zip(&evaluation.values) {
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
    let dimensions = game.dimensions.iter().map(|[name, ..]| name.as_str()).zip(evaluation.values.iter().copied());
    dimensions.chain([("score", evaluation.score), ("win_probability", evaluation.win_probability)])
}

fn decision_columns(game: &GameRows, position: &Position, decided: &Decided, after: &Evaluation) -> Row {
    let mut row = Row::new();
    let mut put = |key: String, value: Value| drop(row.insert(key, value));
    put("unit".into(), decided.unit.into());
    put("first_event".into(), decided.first_event.into());
    put("phase".into(), decided.phase.as_deref().into());
    put("own_turn".into(), (position.active == Some(after.player)).into());
    put("kind".into(), decided.kind.name().into());
    put("decision".into(), decided.action.as_str().into());
    vector(game, &decided.before).for_each(|(name, value)| put(format!("before_{name}"), rounded(value).into()));
    for ((name, was), (_, is)) in vector(game, &decided.before).zip(vector(game, after)) {
        put(format!("delta_{name}"), rounded(is - was).into());
    }
    let Counts { you, opp } = &decided.counts;
    for (whose, counts) in [("own", you), ("opp", opp)] {
        COUNTS.iter().zip(counts).for_each(|(name, count)| put(format!("{whose}_{name}"), count.map(rounded).into()));
    }
    put("cards_drawn".into(), decided.drawn.into());
    put("outcome".into(), decided.outcome.into());
    row
}

pub fn explanation(game: &GameRows, position: &Position, evaluation: &Evaluation) -> Value {
    let dimension = |breakdown: &Breakdown| {
        let terms = breakdown.terms.iter().map(|term| {
            let (you, opp, value) = (rounded(term.you), rounded(term.opp), rounded(term.you - term.opp));
            json!({"name": term.name, "value": value, "you": you, "opp": opp, "your_cards": term.your_cards, "opp_cards": term.opp_cards})
        });
        json!({"raw": rounded(breakdown.raw), "cap": breakdown.cap, "terms": terms.collect::<Value>()})
    };
    let mut parts: Row = game
        .dimensions
        .iter()
        .zip(&evaluation.breakdowns)
        .map(|([name, ..], breakdown)| (name.clone(), dimension(breakdown)))
        .collect();
    let terms = game.inputs.iter().zip(&evaluation.inputs).map(|(input, &value)| {
        let weight = input.weight_at(position.lateness);
        json!({"name": input.name, "value": rounded(weight * value), "input": rounded(value), "weight": rounded(weight)})
    });
    parts.insert("score".to_owned(), json!({"terms": terms.collect::<Value>()}));
    parts.into()
}

/// With two players the second's row nearly mirrors the first's, so the table shows one side unless `player` picks.
pub fn table(game: &GameRows, player: Option<usize>, terminal: Terminal) -> String {
    let shown = |evaluation: &&Evaluation| {
        player.map_or(game.players.len() > 2 || game.positions.len() == 1 || evaluation.player.index() == 0, |player| {
            evaluation.player.index() == player
        })
    };
    let (mut text, headings) = (title(game, terminal), headings(game));
    let headings = terminal.paint(DIM, format!("turn  for{headings}  score  win")) + "\n";
    for (index, position) in game.positions.iter().enumerate() {
        for (line, evaluation) in position.evaluations.iter().filter(shown).enumerate() {
            if index + line == 0 || !evaluation.breakdowns.is_empty() {
                text += &headings;
            }
            let values: String = evaluation.values.iter().map(|&value| signed(value, 7, terminal)).collect();
            let turn =
                if line == 0 || !evaluation.breakdowns.is_empty() { position.turn.to_string() } else { String::new() };
            let filled = (evaluation.win_probability * 10.0).round() as usize;
            let bar =
                format!("{}{}", "█".repeat(filled), terminal.paint(DIM, "░".repeat(10_usize.saturating_sub(filled))));
            let (id, percent) = (safe(&game.players[evaluation.player.index()].0), evaluation.win_probability * 100.0);
            let _ = writeln!(
                text,
                "{turn:>4} {id:>4}{values}{} {percent:>3.0}% {bar}",
                signed(evaluation.score, 7, terminal)
            );
            text += &explained(game, position, evaluation, terminal);
        }
    }
    if game.positions.is_empty() {
        text += "It has no turns. `--at end` evaluates its opening position.\n";
    }
    text
}

/// The file, its players and the profile.
pub fn title(game: &GameRows, terminal: Terminal) -> String {
    let name = |(id, name): &(String, Option<String>)| {
        safe(&name.as_ref().map_or(id.clone(), |name| format!("{id} {}", shorten(name, 30)))).into_owned()
    };
    let players = game.players.iter().map(name).collect::<Vec<_>>().join(" vs ");
    format!(
        "{}  {players}  {}\n",
        terminal.paint(BOLD, safe(&game.file)),
        terminal.paint(DIM, format!("(profile {})", safe(&game.profile)))
    )
}

fn headings(game: &GameRows) -> String {
    game.dimensions.iter().map(|[.., short]| format!(" {:>6}", safe(&shorten(short, 6)))).collect()
}

/// What each decision changed, for the player who made it.
pub fn decision_table(game: &GameRows, terminal: Terminal) -> String {
    let mut text = title(game, terminal);
    let headings = terminal.paint(DIM, format!("turn   by{}  win before, after  decision", headings(game))) + "\n";
    for (index, position) in game.positions.iter().enumerate() {
        let Some((decided, after)) = position.decided.as_ref().zip(position.evaluations.first()) else { continue };
        if index == 0 || !after.breakdowns.is_empty() {
            text += &headings;
        }
        let changes = decided.before.values.iter().zip(&after.values);
        let changes: String = changes.map(|(was, is)| signed(is - was, 7, terminal)).collect();
        let (turn, id) = (position.turn, safe(&game.players[after.player.index()].0));
        let [was, is] = [&decided.before, after].map(|evaluation| evaluation.win_probability * 100.0);
        let _ = writeln!(text, "{turn:>4} {id:>4}{changes}  {was:>9.0}% → {is:>3.0}%  {}", safe(&decided.action));
        text += &explained(game, position, after, terminal);
    }
    if game.positions.is_empty() {
        text += "It has no decisions. `--at end` evaluates its last position.\n";
    }
    text
}

pub fn signed(value: f64, width: usize, terminal: Terminal) -> String {
    match value {
        _ if value.abs() < 0.005 => terminal.paint(DIM, format!("{:>width$}", "0")),
        _ if value.abs() < NOTABLE => format!("{value:>+width$.2}"),
        _ => terminal.paint(if value > 0.0 { GREEN } else { RED }, format!("{value:>+width$.2}")),
    }
}

fn explained(game: &GameRows, position: &Position, evaluation: &Evaluation, terminal: Terminal) -> String {
    let mut text = String::new();
    for (([_, title, _], breakdown), value) in
        game.dimensions.iter().zip(&evaluation.breakdowns).zip(&evaluation.values)
    {
        let sum = terminal.paint(DIM, format!("= {:+.2} of a cap of {}", breakdown.raw, breakdown.cap));
        let _ =
            writeln!(text, "\n  {}{}  {sum}", terminal.paint(BOLD, pad(&safe(title), 24)), signed(*value, 7, terminal));
        for term in breakdown.terms.iter().filter(|term| term.you != 0.0 || term.opp != 0.0) {
            let side = |whose: &str, value: f64, cards: &[String]| match cards {
                [] => format!("{whose} {value:.2}"),
                _ => format!("{whose} {value:.2} {}", terminal.paint(DIM, format!("({})", safe(&cards.join(", "))))),
            };
            let sides =
                format!("{}, {}", side("you", term.you, &term.your_cards), side("opp", term.opp, &term.opp_cards));
            let _ = writeln!(
                text,
                "    {}{}  {sides}",
                pad(&safe(&term.name), 22),
                signed(term.you - term.opp, 7, terminal)
            );
        }
    }
    if evaluation.breakdowns.is_empty() {
        return text;
    }
    let _ = writeln!(text, "\n  {}{}", terminal.paint(BOLD, pad("Score", 24)), signed(evaluation.score, 7, terminal));
    for (input, value) in game.inputs.iter().zip(&evaluation.inputs) {
        let weight = input.weight_at(position.lateness);
        if weight * value != 0.0 {
            let _ = writeln!(
                text,
                "    {}{}  {value:+.2} × {weight:.2}",
                pad(&safe(&input.name), 22),
                signed(weight * value, 7, terminal)
            );
        }
    }
    text + "\n"
}
