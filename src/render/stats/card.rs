//! One game, turn by turn. Marks and words carry every rating; colour only repeats them.

use anstyle::Style;
use indexmap::IndexMap;

use super::grid::{Cell, Line, grid, in_words};
use crate::render::terminal::{BOLD, CYAN, DIM, GREEN, RED, Terminal, YELLOW, safe, shorten};
use crate::stats::{GameResult, GameStats, Layout, PlayerStats, Reading, Scope, Statistic, Tone, TurnStats};

const LEGEND: &str = "+ ahead   ~ could be better   ! a problem   ? unknown";

pub fn card(game: &GameStats, terminal: Terminal) -> String {
    let mut text = terminal.paint(BOLD, safe(&game.file)) + "\n";
    for player in &game.players {
        text += &format!("\n{}\n", heading(player, terminal));
        text += &match player.own_turns() {
            0 => "  No turn of theirs is in the log.\n".to_owned(),
            _ => grid(&turn_lines(game, player), terminal),
        };
        text += &format!("\n{}", grid(&game_lines(game, player), terminal));
        text += &grid(&lacking(game, player), terminal);
    }
    format!("{text}\n{}\n", terminal.paint(DIM, LEGEND))
}

fn heading(player: &PlayerStats, terminal: Terminal) -> String {
    let name = player.name.as_ref().map_or(player.id.clone(), |name| format!("{} {}", player.id, shorten(name, 40)));
    let deck = player.deck_name.as_ref().map(|deck| format!("with {}", shorten(deck, 40)));
    let seat = player.on_play.map(|on_play| if on_play { "on the play" } else { "on the draw" });
    let result = player.result.map(|result| match result {
        GameResult::Win => "won",
        GameResult::Loss => "lost",
        GameResult::Draw => "drew",
    });
    let about: String = [deck.as_deref(), seat, result].into_iter().flatten().map(|part| format!(", {part}")).collect();
    terminal.paint(BOLD, safe(&name)) + &*safe(&about)
}

/// A line for each of the player's own turns. What applies only to others' turns joins the line before them.
fn turn_lines(game: &GameStats, player: &PlayerStats) -> Vec<Line> {
    let first = player.turns.iter().position(|turn| turn.own).unwrap_or(0);
    let rounds: Vec<&[TurnStats]> = player.turns[first..].chunk_by(|_, next| !next.own).collect();
    let placed = |layout: Layout| {
        let is_known = |index: usize| player.turns.iter().any(|turn| says_something(&turn.readings[index]));
        game.catalog.of(Scope::Turn).filter(move |&(index, one)| one.spec.appears == layout && is_known(index))
    };
    let readings = |round: &'_ [TurnStats], index: usize| -> Vec<Reading> {
        let own_only = player.turns.iter().any(|turn| turn.own && turn.readings[index].applies);
        let turns = round.iter().filter(|turn| turn.own || !own_only);
        turns.map(|turn| turn.readings[index].clone()).filter(|reading| reading.applies).collect()
    };
    let headings = std::iter::once("turn").chain(placed(Layout::Card).map(|(_, statistic)| statistic.short()));
    let mut lines = vec![Line { cells: headings.map(Cell::dim).collect(), notes: Vec::new() }];
    for round in rounds {
        let number = Cell::new(format!("{:>4}", round[0].turn));
        let cells = placed(Layout::Card).map(|(index, statistic)| cell(statistic, &readings(round, index), ""));
        let notes = placed(Layout::Note).filter_map(|(index, statistic)| {
            let mut readings = readings(round, index);
            readings.retain(says_something);
            (!readings.is_empty()).then(|| cell(statistic, &readings, &format!("{}: ", statistic.short())))
        });
        lines.push(Line { cells: std::iter::once(number).chain(cells).collect(), notes: notes.collect() });
    }
    lines
}

fn cell(statistic: &Statistic, readings: &[Reading], label: &str) -> Cell {
    let (mark, style) = look(statistic, readings);
    let text = readings.iter().map(words).collect::<Vec<_>>().join("/");
    Cell::new(format!("{label}{text} {mark}").trim_end()).styled(style)
}

fn game_lines(game: &GameStats, player: &PlayerStats) -> Vec<Line> {
    let shown = game.catalog.of(Scope::Game).filter(|(index, statistic)| {
        matches!(statistic.spec.appears, Layout::Card | Layout::Note) && player.readings[*index].applies
    });
    let line = |(index, statistic): (usize, &Statistic)| {
        let reading = &player.readings[index];
        let (mark, style) = look(statistic, std::slice::from_ref(reading));
        let rating = reading.rating.as_str().filter(|_| reading.rating != reading.value);
        let rating = rating.map(|rating| format!("  {} {mark}", rating.replace('_', " "))).unwrap_or_default();
        let is_absent = reading.value.is_null() && player.lacks[index].is_empty();
        let text = if is_absent { "none".to_owned() } else { words(reading) + rating.trim_end() };
        Line { cells: vec![Cell::dim(&statistic.spec.title)], notes: vec![Cell::new(text).styled(style)] }
    };
    shown.map(line).collect()
}

/// Each thing that is missing, with the statistics that it holds back.
fn lacking(game: &GameStats, player: &PlayerStats) -> Vec<Line> {
    let mut held_back: IndexMap<&str, Vec<String>> = IndexMap::new();
    for (statistic, lacks) in game.catalog.all.iter().zip(&player.lacks) {
        for what in lacks.iter().filter(|_| statistic.spec.appears != Layout::Hidden) {
            held_back.entry(what).or_default().push(statistic.spec.title.to_lowercase());
        }
    }
    let line = |(what, titles): (&str, Vec<String>)| Line {
        cells: Vec::new(),
        notes: vec![
            Cell::new(format!("? Without {what}, these are unknown or partial: {}", titles.join(", "))).styled(YELLOW),
        ],
    };
    held_back.into_iter().map(line).collect()
}

fn says_something(reading: &Reading) -> bool {
    !reading.value.is_null() && !words(reading).is_empty()
}

fn words(reading: &Reading) -> String {
    reading.text.clone().unwrap_or_else(|| in_words(&reading.value))
}

/// The mark and colour of the worst of the ratings.
fn look(statistic: &Statistic, readings: &[Reading]) -> (&'static str, Style) {
    let tones = readings.iter().filter_map(|reading| Some(statistic.tone(reading.rating.as_str()?)));
    match tones.max_by_key(|&tone| tone as u8).unwrap_or_default() {
        Tone::Great => ("+", CYAN.bold()),
        Tone::Good => ("", GREEN),
        Tone::Neutral => ("", Style::new()),
        Tone::Fair => ("~", YELLOW),
        Tone::Bad => ("!", RED.bold()),
    }
}
