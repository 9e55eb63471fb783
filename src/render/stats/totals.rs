//! Totals by deck and by player, for a terminal.

use indexmap::IndexMap;
use rustc_hash::FxHashSet;

use crate::render::grid::{Cell, Column, Grid};
use crate::render::terminal::{BOLD, DIM, Terminal, counted, safe, shorten};
use crate::stats::{Group, Layout, Record, Totals};

/// The cards that rank highest in a statistic that counts by card.
pub struct RankedCards {
    pub title: String,
    pub cards: String,
}

/// One player's side of a game that is far from the usual.
pub struct OutlierGame<'a> {
    pub file: &'a str,
    pub player: &'a str,
    pub why: String,
}

/// `top` is the most decks, players and outliers to show.
pub fn totals(totals: &Totals, top: usize, terminal: Terminal) -> String {
    let mut text = terminal.paint(BOLD, counted(totals.games, "game"));
    if totals.voided > 0 {
        text += &terminal.paint(DIM, format!(", {} voided before play and left out", totals.voided));
    }
    text.push('\n');
    let decks = totals.decks();
    let players = totals.players();
    for (kind, groups) in [("deck", &decks), ("player", &players)] {
        text += &section(&format!("By {kind}"), &table(totals, kind, first(groups, top)), terminal);
        text += &left_out(groups.len(), top, terminal);
    }
    // Cards belong to decks, but a log that never shows a deck still has its players.
    let owners = if decks.is_empty() { &players } else { &decks };
    for (title, grid) in rankings(totals, first(owners, top)) {
        text += &section(&title, &grid, terminal);
    }
    let outliers = outlier_games(totals);
    let mut grid = Grid::default();
    for game in first(&outliers, top) {
        grid.row_with_notes([Cell::new(game.file), Cell::new(game.player)], [Cell::new(&game.why)]);
    }
    text += &section("Outlier games", &grid, terminal);
    text += &left_out(outliers.len(), top, terminal);
    text
}

fn first<T>(items: &[T], most: usize) -> &[T] {
    &items[..most.min(items.len())]
}

fn section(title: &str, grid: &Grid, terminal: Terminal) -> String {
    if grid.is_empty() {
        return String::new();
    }
    format!("\n{}\n{}", terminal.paint(BOLD, safe(title)), grid.draw(terminal))
}

fn left_out(count: usize, top: usize, terminal: Terminal) -> String {
    if count <= top {
        return String::new();
    }
    format!("  {}\n", terminal.paint(DIM, format!("and {} more; --top N shows them", count - top)))
}

pub fn group_label(group: &Group) -> String {
    let mut parts = Vec::new();
    if let Some(name) = &group.name {
        parts.push(shorten(name, 24).into_owned());
    }
    if let Some(hash) = &group.deck_hash {
        parts.push(hash.chars().take(6).collect());
    }
    parts.join(" ")
}

fn table(totals: &Totals, kind: &str, groups: &[&Group]) -> Grid {
    let mut grid = Grid::new([Column::LEFT, Column::RIGHT]);
    if groups.is_empty() {
        return grid;
    }
    let mut headings = vec![kind, "games", "wins (95% range)", "play", "draw"];
    headings.extend(totals.averaged().map(|statistic| statistic.short()));
    grid.row(headings.into_iter().map(Cell::dim));
    for group in groups {
        let mut cells = vec![
            group_label(group),
            group.record.games.to_string(),
            win_rate(&group.record),
            wins(&group.on_play),
            wins(&group.on_draw),
        ];
        for (_, mean) in totals.means(group) {
            cells.push(mean.map_or("?".to_owned(), |mean| format!("{mean:.2}")));
        }
        grid.row(cells.into_iter().map(Cell::new));
    }
    grid
}

fn win_rate(record: &Record) -> String {
    match (record.win_rate(), record.interval()) {
        (Some(rate), Some([low, high])) => format!("{:>3.0}% ({:.0}-{:.0})", rate * 100.0, low * 100.0, high * 100.0),
        _ => "   ?".to_owned(),
    }
}

pub fn wins(record: &Record) -> String {
    format!("{}/{}", record.wins, record.finished())
}

/// A section for each statistic that counts by card.
fn rankings(totals: &Totals, groups: &[&Group]) -> IndexMap<String, Grid> {
    let mut sections: IndexMap<String, Grid> = IndexMap::new();
    for group in groups {
        for RankedCards { title, cards } in ranked_cards(totals, group) {
            sections.entry(title).or_default().row_with_notes([Cell::new(group_label(group))], [Cell::new(cards)]);
        }
    }
    sections
}

pub fn ranked_cards(totals: &Totals, group: &Group) -> Vec<RankedCards> {
    let mut ranked = Vec::new();
    for ranking in totals.rankings(group) {
        if ranking.cards.is_empty() {
            continue;
        }
        let cards: Vec<String> =
            ranking.cards.iter().map(|card| format!("{} {}", card.name, number(card.count(ranking.by)))).collect();
        let title = format!("{} ({})", ranking.statistic.spec.title, ranking.by.replace('_', " "));
        ranked.push(RankedCards { title, cards: cards.join("; ") });
    }
    ranked
}

/// Each file and player once, for the statistic and group by which the game is farthest out. The farthest comes first.
pub fn outlier_games(totals: &Totals) -> Vec<OutlierGame<'_>> {
    let mut all = Vec::new();
    for group in totals.decks().into_iter().chain(totals.players()) {
        for (statistic, outlier) in totals.outliers(group) {
            all.push((outlier, statistic, group));
        }
    }
    all.sort_by(|(one, ..), (other, ..)| one.farthest_first(other));
    let mut seen = FxHashSet::default();
    let mut games = Vec::new();
    for (outlier, statistic, group) in all {
        let file = outlier.side.file.as_str();
        let player = outlier.side.player.as_str();
        if seen.insert((file, player)) {
            let what = format!("{} {}", statistic.spec.title.to_lowercase(), number(outlier.value));
            let why = format!("{what}, where {} averages {:.2}", group_label(group), outlier.mean);
            games.push(OutlierGame { file, player, why });
        }
    }
    games
}

fn number(number: f64) -> String {
    ((number * 100.0).round() / 100.0).to_string()
}

/// The statistics that lacked one thing.
#[derive(Default)]
struct HeldBack<'a> {
    ids: Vec<&'a str>,
    most_rows: usize,
}

/// A sentence for each thing that some statistics lacked.
pub fn lacks(totals: &Totals) -> Vec<String> {
    let mut by_lack: IndexMap<&str, HeldBack> = IndexMap::new();
    for ((index, what), &rows) in &totals.lacks {
        let statistic = &totals.catalog.all[*index];
        if statistic.spec.appears != Layout::Hidden {
            let held_back = by_lack.entry(what).or_default();
            held_back.ids.push(&statistic.id);
            held_back.most_rows = held_back.most_rows.max(rows);
        }
    }
    let mut sentences = Vec::new();
    for (what, HeldBack { ids, most_rows }) in by_lack {
        let rows = counted(most_rows, "row");
        sentences.push(format!("without {what}, these are unknown or partial in up to {rows}: {}", ids.join(", ")));
    }
    sentences
}
