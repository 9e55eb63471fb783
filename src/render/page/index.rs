//! The page that lists several games, with their totals.

use std::path::Path;

use serde_json::{Value, json};

use super::game::{deck_name, full_name, home};
use super::shell::INDEX;
use super::{base_name, figure};
use crate::render::review::result;
use crate::render::stats::{group_label, outlier_games, ranked_cards, wins};
use crate::render::terminal::counted;
use crate::review::Review;
use crate::stats::{Group, Totals};
use crate::table::PlayerId;

/// A game's line in the index.
pub struct IndexEntry {
    file: String,
    line: Value,
}

impl IndexEntry {
    pub fn new(review: &Review) -> Self {
        let replay = &review.file.replay;
        let positions = &review.game.positions;
        let home = home(review).map_or(0, PlayerId::index);
        let chances =
            std::iter::once(&review.start.position).chain(positions).filter_map(|at| at.evaluations.get(home));
        let line = json!({
            "file": base_name(&review.game.file),
            "type": replay.info.game_type,
            "players": replay.player_ids().map(|player| full_name(review, player)).collect::<Value>(),
            "decks": replay.player_ids().filter_map(|player| deck_name(review, player)).collect::<Value>(),
            "result": result(review),
            "turns": positions.last().map_or(0, |position| position.turn),
            "criticalTurn": review.critical_turn,
            "mistakes": review.mistakes.len(),
            "home": home,
            "chances": chances.map(|evaluation| figure(evaluation.win_probability, 2)).collect::<Value>(),
        });
        Self { file: review.game.file.clone(), line }
    }

    /// The path is that of the game's page, from the index.
    pub fn linked_to(mut self, path: &Path) -> Self {
        self.line["path"] = path.iter().map(|part| part.to_string_lossy()).collect();
        self
    }
}

pub fn index_page(entries: &[IndexEntry], totals: &Totals) -> String {
    const MOST_OUTLIERS: usize = 12;
    let groups = |groups: Vec<&Group>| groups.iter().map(|one| group(totals, one)).collect::<Value>();
    let mut outliers = Vec::new();
    for outlier in outlier_games(totals).iter().take(MOST_OUTLIERS) {
        if let Some(game) = entries.iter().position(|entry| entry.file == outlier.file) {
            outliers.push(json!({"game": game, "text": format!("{}, {}", outlier.player, outlier.why)}));
        }
    }
    let data = json!({
        "games": entries.iter().map(|entry| &entry.line).collect::<Vec<_>>(),
        "averaged": totals.averaged().map(|statistic| statistic.spec.title.as_str()).collect::<Value>(),
        "decks": groups(totals.decks()),
        "players": groups(totals.players()),
        "outliers": outliers,
    });
    INDEX.page(&counted(entries.len(), "game"), &data)
}

fn group(totals: &Totals, group: &Group) -> Value {
    json!({
        "name": group_label(group),
        "games": group.record.games,
        "winRate": group.record.win_rate().map(|rate| figure(rate, 4)),
        "interval": group.record.interval().map(|ends| ends.map(|end| figure(end, 4))),
        "onPlay": wins(&group.on_play),
        "onDraw": wins(&group.on_draw),
        "means": totals.means(group).map(|(_, mean)| mean.map(|mean| figure(mean, 4))).collect::<Value>(),
        "rankings": ranked_cards(totals, group).iter().map(|ranked| json!([ranked.title, ranked.cards])).collect::<Value>(),
    })
}
