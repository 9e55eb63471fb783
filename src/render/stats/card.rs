//! One game, turn by turn. Marks and words carry every rating; colour only repeats them.

use anstyle::Style;
use indexmap::IndexMap;
use serde_json::Value;

use crate::render::grid::{Cell, Column, Grid};
use crate::render::terminal::{BOLD, CYAN, DIM, GREEN, RED, Terminal, YELLOW, safe, shorten};
use crate::stats::{GameResult, GameStats, Layout, PlayerStats, Reading, Scope, Statistic, Tone, TurnStats};

const LEGEND: &str = "+ ahead   ~ could be better   ! a problem   ? unknown";
const LONGEST_NAME: usize = 40;

pub fn card(game: &GameStats, terminal: Terminal) -> String {
    let mut text = terminal.paint(BOLD, safe(&game.file)) + "\n";
    for player in &game.players {
        text += &format!("\n{}\n", heading(player, terminal));
        if player.own_turns() == 0 {
            text += "  No turn of theirs is in the log.\n";
        } else {
            text += &by_turn(game, player).draw(terminal);
        }
        text.push('\n');
        text += &whole_game(game, player).draw(terminal);
        text += &lacking(game, player).draw(terminal);
    }
    format!("{text}\n{}\n", terminal.paint(DIM, LEGEND))
}

fn heading(player: &PlayerStats, terminal: Terminal) -> String {
    let mut who = player.id.clone();
    if let Some(name) = &player.name {
        who += &format!(" {}", shorten(name, LONGEST_NAME));
    }
    let mut about = String::new();
    if let Some(deck) = &player.deck_name {
        about += &format!(", with {}", shorten(deck, LONGEST_NAME));
    }
    about += match player.on_play {
        Some(true) => ", on the play",
        Some(false) => ", on the draw",
        None => "",
    };
    about += match player.result {
        Some(GameResult::Win) => ", won",
        Some(GameResult::Loss) => ", lost",
        Some(GameResult::Draw) => ", drew",
        None => "",
    };
    format!("{}{}", terminal.paint(BOLD, safe(&who)), safe(&about))
}

/// A statistic of turns that has something to say of this player.
struct Shown<'a> {
    statistic: &'a Statistic,
    /// Among a turn's readings.
    index: usize,
    applies_to_own_turns: bool,
}

impl<'a> Shown<'a> {
    fn all(game: &'a GameStats, player: &PlayerStats, layout: Layout) -> Vec<Self> {
        let mut shown = Vec::new();
        for (index, statistic) in game.catalog.of(Scope::Turn) {
            if statistic.spec.appears == layout && player.turns.iter().any(|turn| says_something(&turn.readings[index]))
            {
                let applies_to_own_turns = player.turns.iter().any(|turn| turn.own && turn.readings[index].applies);
                shown.push(Self { statistic, index, applies_to_own_turns });
            }
        }
        shown
    }

    /// That of the player's own turn, or else those of the others' turns.
    fn readings<'r>(&self, round: &'r [TurnStats]) -> Vec<&'r Reading> {
        let turns = round.iter().filter(|turn| turn.own || !self.applies_to_own_turns);
        turns.map(|turn| &turn.readings[self.index]).filter(|reading| reading.applies).collect()
    }

    fn cell(&self, label: &str, readings: &[&Reading]) -> Cell {
        let tone = worst_tone(self.statistic, readings);
        let text = readings.iter().map(|reading| words(reading)).collect::<Vec<_>>().join("/");
        Cell::styled(style(tone), format!("{label}{text} {}", mark(tone)).trim_end())
    }
}

/// A line for each of the player's own turns. What applies only to others' turns joins the line before them.
fn by_turn(game: &GameStats, player: &PlayerStats) -> Grid {
    let in_columns = Shown::all(game, player, Layout::Card);
    let in_notes = Shown::all(game, player, Layout::Note);
    let mut headings = vec![Cell::dim("turn")];
    headings.extend(in_columns.iter().map(|shown| Cell::dim(shown.statistic.short())));
    let mut grid = Grid::new([Column::RIGHT]);
    grid.row(headings);

    let first = player.turns.iter().position(|turn| turn.own).unwrap_or(0);
    for round in player.turns[first..].chunk_by(|_, next| !next.own) {
        let mut cells = vec![Cell::new(round[0].turn.to_string())];
        for shown in &in_columns {
            cells.push(shown.cell("", &shown.readings(round)));
        }
        let mut notes = Vec::new();
        for shown in &in_notes {
            let mut readings = shown.readings(round);
            readings.retain(|reading| says_something(reading));
            if !readings.is_empty() {
                notes.push(shown.cell(&format!("{}: ", shown.statistic.short()), &readings));
            }
        }
        grid.row_with_notes(cells, notes);
    }
    grid
}

fn whole_game(game: &GameStats, player: &PlayerStats) -> Grid {
    let mut grid = Grid::default();
    for (index, statistic) in game.catalog.of(Scope::Game) {
        let reading = &player.readings[index];
        if !matches!(statistic.spec.appears, Layout::Card | Layout::Note) || !reading.applies {
            continue;
        }
        let tone = worst_tone(statistic, &[reading]);
        let mut text = words(reading);
        if reading.value.is_null() && player.lacks[index].is_empty() {
            text = "none".to_owned();
        } else if let Some(rating) = reading.rating.as_str()
            && reading.rating != reading.value
        {
            text += format!("  {} {}", rating.replace('_', " "), mark(tone)).trim_end();
        }
        grid.row_with_notes([Cell::dim(&statistic.spec.title)], [Cell::styled(style(tone), text)]);
    }
    grid
}

/// Each thing that is missing, with the statistics that it holds back.
fn lacking(game: &GameStats, player: &PlayerStats) -> Grid {
    let mut held_back: IndexMap<&str, Vec<String>> = IndexMap::new();
    for (statistic, lacks) in game.catalog.all.iter().zip(&player.lacks) {
        if statistic.spec.appears == Layout::Hidden {
            continue;
        }
        for what in lacks {
            held_back.entry(what).or_default().push(statistic.spec.title.to_lowercase());
        }
    }
    let mut grid = Grid::default();
    for (what, titles) in held_back {
        let sentence = format!("? Without {what}, these are unknown or partial: {}", titles.join(", "));
        grid.row_with_notes([], [Cell::styled(YELLOW, sentence)]);
    }
    grid
}

fn says_something(reading: &Reading) -> bool {
    !reading.value.is_null() && !words(reading).is_empty()
}

fn words(reading: &Reading) -> String {
    reading.text.clone().unwrap_or_else(|| in_words(&reading.value))
}

/// A value that has no `show` of its own.
pub fn in_words(value: &Value) -> String {
    match value {
        Value::Null => "?".to_owned(),
        Value::Bool(true) => "yes".to_owned(),
        Value::Bool(false) => "no".to_owned(),
        Value::Number(number) if number.is_f64() => format!("{:.2}", number.as_f64().unwrap_or_default()),
        Value::Number(number) => number.to_string(),
        Value::String(text) => text.clone(),
        Value::Array(items) => items.iter().map(in_words).collect::<Vec<_>>().join("; "),
        Value::Object(members) => {
            members.iter().map(|(key, member)| format!("{key} {}", in_words(member))).collect::<Vec<_>>().join("; ")
        }
    }
}

fn worst_tone(statistic: &Statistic, readings: &[&Reading]) -> Tone {
    let ratings = readings.iter().filter_map(|reading| reading.rating.as_str());
    ratings.map(|rating| statistic.tone(rating)).max_by_key(|&tone| tone as u8).unwrap_or_default()
}

fn mark(tone: Tone) -> &'static str {
    match tone {
        Tone::Great => "+",
        Tone::Good | Tone::Neutral => "",
        Tone::Fair => "~",
        Tone::Bad => "!",
    }
}

fn style(tone: Tone) -> Style {
    match tone {
        Tone::Great => CYAN.bold(),
        Tone::Good => GREEN,
        Tone::Neutral => Style::new(),
        Tone::Fair => YELLOW,
        Tone::Bad => RED.bold(),
    }
}
