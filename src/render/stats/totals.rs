//! Totals by deck and by player, for a terminal.

use indexmap::IndexMap;

use super::grid::{Cell, Line, grid};
use crate::render::terminal::{BOLD, DIM, Terminal, counted, safe, shorten};
use crate::stats::{Group, Layout, Record, Totals};

/// `top` is the most decks, players and outliers to show.
pub fn totals(totals: &Totals, top: usize, terminal: Terminal) -> String {
    let mut text = terminal.paint(BOLD, counted(totals.games, "game"));
    if totals.voided > 0 {
        text += &terminal.paint(DIM, format!(", {} voided before play and left out", totals.voided));
    }
    text.push('\n');
    let mut section = |title: &str, lines: Vec<Line>, left_out: usize| {
        if !lines.is_empty() {
            text += &format!("\n{}\n{}", terminal.paint(BOLD, safe(title)), grid(&lines, terminal));
        }
        if left_out > 0 {
            text += &format!("  {}\n", terminal.paint(DIM, format!("and {left_out} more; --top N shows them")));
        }
    };
    let (decks, players) = (totals.decks(), totals.players());
    for (kind, groups) in [("deck", &decks), ("player", &players)] {
        let shown = &groups[..top.min(groups.len())];
        section(&format!("By {kind}"), table(totals, kind, shown), groups.len() - shown.len());
    }
    // Cards belong to decks, but a log that never shows a deck still has its players.
    let owners = if decks.is_empty() { &players } else { &decks };
    rankings(totals, &owners[..top.min(owners.len())]).into_iter().for_each(|(title, lines)| section(&title, lines, 0));
    let line =
        |(seat, text): ([&str; 2], String)| Line { cells: seat.map(Cell::new).into(), notes: vec![Cell::new(text)] };
    let mut far: Vec<_> = outlier_games(totals, decks.iter().chain(&players).copied()).into_iter().map(line).collect();
    let left_out = far.split_off(top.min(far.len())).len();
    section("Outlier games", far, left_out);
    text
}

pub fn group_label(group: &Group) -> String {
    let hash = group.deck_hash.as_ref().map(|hash| hash.chars().take(6).collect::<String>());
    let name = group.name.as_ref().map(|name| shorten(name, 24).into_owned());
    name.into_iter().chain(hash).collect::<Vec<_>>().join(" ")
}

fn table(totals: &Totals, kind: &str, groups: &[&Group]) -> Vec<Line> {
    let headings = [kind, "games", "wins (95% range)", "play", "draw"];
    let headings = headings.into_iter().chain(totals.averaged().map(|statistic| statistic.short())).map(Cell::dim);
    let line = |group: &&Group| {
        let rate =
            group.record.win_rate().zip(group.record.interval()).map_or("   ?".to_owned(), |(rate, [low, high])| {
                format!("{:>3.0}% ({:.0}-{:.0})", rate * 100.0, low * 100.0, high * 100.0)
            });
        let own = [
            group_label(group),
            format!("{:>5}", group.record.games),
            rate,
            wins(&group.on_play),
            wins(&group.on_draw),
        ];
        let means = totals.means(group).map(|(_, mean)| mean.map_or("?".to_owned(), |mean| format!("{mean:.2}")));
        own.into_iter().chain(means).map(Cell::new).collect()
    };
    let lines = (!groups.is_empty()).then(|| headings.collect()).into_iter().chain(groups.iter().map(line));
    lines.map(|cells| Line { cells, notes: Vec::new() }).collect()
}

pub fn wins(record: &Record) -> String {
    format!("{}/{}", record.wins, record.finished())
}

/// A section for each statistic that counts by card.
fn rankings(totals: &Totals, groups: &[&Group]) -> IndexMap<String, Vec<Line>> {
    let mut sections: IndexMap<String, Vec<Line>> = IndexMap::new();
    for group in groups {
        for [title, cards] in ranked_cards(totals, group) {
            let line = Line { cells: vec![Cell::new(group_label(group))], notes: vec![Cell::new(cards)] };
            sections.entry(title).or_default().push(line);
        }
    }
    sections
}

/// For each statistic that counts by card: its title, and the cards that rank highest.
pub fn ranked_cards(totals: &Totals, group: &Group) -> Vec<[String; 2]> {
    let ranked = totals.rankings(group).filter(|(_, cards)| !cards.is_empty()).map(|(statistic, cards)| {
        let key = statistic.spec.totals.as_ref().and_then(|totals| totals.rank_by.as_deref()).unwrap_or_default();
        let each =
            cards.iter().map(|(name, counts)| format!("{name} {}", number(counts.get(key).copied().unwrap_or(0.0))));
        [format!("{} ({})", statistic.spec.title, key.replace('_', " ")), each.collect::<Vec<_>>().join("; ")]
    });
    ranked.collect()
}

/// Each file and player once, for the statistic and group by which the game is farthest out.
pub fn outlier_games<'a>(
    totals: &'a Totals,
    groups: impl Iterator<Item = &'a Group>,
) -> IndexMap<[&'a str; 2], String> {
    let mut all: Vec<_> =
        groups.flat_map(|group| totals.outliers(group).into_iter().map(move |far| (group, far))).collect();
    all.sort_by(|(_, (_, one)), (_, (_, other))| other.deviations.abs().total_cmp(&one.deviations.abs()));
    let mut games = IndexMap::new();
    for (group, (statistic, far)) in all {
        let (title, value) = (statistic.spec.title.to_lowercase(), number(far.value));
        let text = || format!("{title} {value}, where {} averages {:.2}", group_label(group), far.mean);
        games.entry([far.seat.file.as_str(), far.seat.player.as_str()]).or_insert_with(text);
    }
    games
}

fn number(number: f64) -> String {
    ((number * 100.0).round() / 100.0).to_string()
}

/// A sentence for each thing that some statistics lacked.
pub fn lacks(totals: &Totals) -> Vec<String> {
    let mut held_back: IndexMap<&str, (usize, Vec<&str>)> = IndexMap::new();
    for ((index, what), &rows) in &totals.lacks {
        let statistic = &totals.catalog.all[*index];
        if statistic.spec.appears != Layout::Hidden {
            let (most, ids) = held_back.entry(what).or_default();
            *most = rows.max(*most);
            ids.push(&statistic.id);
        }
    }
    let sentence = |(what, (rows, ids)): (&str, (usize, Vec<&str>))| {
        format!("without {what}, these are unknown or partial in up to {}: {}", counted(rows, "row"), ids.join(", "))
    };
    held_back.into_iter().map(sentence).collect()
}
