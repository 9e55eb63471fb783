//! Statistics as JSON.

use serde::ser::{Serialize, SerializeMap, Serializer};
use serde_json::{Value, json};

use crate::render::rows::{Row, rounded, row_of};
use crate::stats::{
    CardCounts, Catalog, GameResult, GameStats, Group, Layout, Outlier, PlayerStats, Reading, Record, Scope, Statistic,
    Totals, TurnStats,
};

pub fn row(game: &GameStats, player: &PlayerStats) -> Row {
    let catalog = &game.catalog;
    let head = row_of([("file", game.file.as_str().into()), ("player", player.id.as_str().into())]);
    let mut row = with_readings(head, catalog, Scope::Game, &player.readings);
    let mut lacks = Row::new();
    for (statistic, lacked) in catalog.all.iter().zip(&player.lacks) {
        if statistic.spec.appears != Layout::Hidden && !lacked.is_empty() {
            lacks.insert(statistic.id.clone(), lacked.clone().into());
        }
    }
    row.extend(row_of([
        ("lacks", lacks.into()),
        ("name", player.name.clone().into()),
        ("deck", player.deck_name.clone().into()),
        ("deck_hash", player.deck_hash.clone().into()),
        ("result", player.result.map(GameResult::name).into()),
        ("on_play", player.on_play.into()),
        ("own_turns", player.own_turns().into()),
        ("turns", player.turns.iter().map(|turn| turn_fields(catalog, turn)).collect()),
    ]));
    row
}

fn turn_fields(catalog: &Catalog, turn: &TurnStats) -> Row {
    let head = row_of([("turn", turn.turn.into()), ("active", turn.active.clone().into()), ("own", turn.own.into())]);
    with_readings(head, catalog, Scope::Turn, &turn.readings)
}

fn with_readings(mut row: Row, catalog: &Catalog, scope: Scope, readings: &[Reading]) -> Row {
    let mut ratings = Row::new();
    for (index, statistic) in catalog.of(scope).filter(|(_, statistic)| statistic.spec.appears != Layout::Hidden) {
        row.insert(statistic.id.clone(), tidy(&readings[index].value));
        if !statistic.spec.ratings.is_empty() {
            ratings.insert(statistic.id.clone(), readings[index].rating.clone());
        }
    }
    row.insert("ratings".to_owned(), ratings.into());
    row
}

fn tidy(value: &Value) -> Value {
    match value {
        Value::Number(number) if number.is_f64() => number.as_f64().map(rounded).into(),
        Value::Array(items) => items.iter().map(tidy).collect(),
        Value::Object(members) => members.iter().map(|(key, member)| (key.as_str(), tidy(member))).collect(),
        other => other.clone(),
    }
}

/// Builds one group's JSON at a time, since there may be a deck for every game.
pub struct TotalsJson<'a>(pub &'a Totals);

struct GroupsJson<'a> {
    totals: &'a Totals,
    groups: Vec<&'a Group>,
    are_decks: bool,
}

impl Serialize for TotalsJson<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let totals = self.0;
        let mut map = serializer.serialize_map(None)?;
        map.serialize_entry("games", &totals.games)?;
        map.serialize_entry("voided", &totals.voided)?;
        map.serialize_entry("decks", &GroupsJson { totals, groups: totals.decks(), are_decks: true })?;
        map.serialize_entry("players", &GroupsJson { totals, groups: totals.players(), are_decks: false })?;
        map.end()
    }
}

impl Serialize for GroupsJson<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.groups.iter().map(|group| self.fields(group)))
    }
}

impl GroupsJson<'_> {
    fn fields(&self, group: &Group) -> Row {
        let totals = self.totals;
        let mut row = if self.are_decks {
            row_of([("deck", group.name.clone().into()), ("deck_hash", group.deck_hash.clone().into())])
        } else {
            row_of([("name", group.name.clone().into())])
        };
        row.extend(record(&group.record));
        let means = totals.means(group).map(|(statistic, mean)| (statistic.id.as_str(), mean.map(rounded)));
        let mut cards = Row::new();
        for ranking in totals.rankings(group) {
            cards.insert(ranking.statistic.id.clone(), ranking.cards.iter().map(card_fields).collect());
        }
        let outliers = totals.outliers(group);
        row.extend(row_of([
            ("on_play", record(&group.on_play).into()),
            ("on_draw", record(&group.on_draw).into()),
            ("means", means.collect()),
            ("cards", cards.into()),
            ("outliers", outliers.iter().map(|(statistic, outlier)| outlier_fields(statistic, outlier)).collect()),
        ]));
        row
    }
}

fn card_fields(card: &CardCounts) -> Row {
    let mut row = row_of([("card", card.name.into())]);
    for (&count, &sum) in &card.counts {
        row.insert(count.to_owned(), whole_if_so(sum));
    }
    row
}

fn outlier_fields(statistic: &Statistic, outlier: &Outlier) -> Value {
    json!({
        "file": outlier.side.file,
        "player": outlier.side.player,
        "statistic": statistic.id,
        "value": whole_if_so(outlier.value),
        "mean": rounded(outlier.mean),
        "deviations": rounded(outlier.deviations),
    })
}

fn record(record: &Record) -> Row {
    row_of([
        ("games", record.games.into()),
        ("wins", record.wins.into()),
        ("losses", record.losses.into()),
        ("draws", record.draws.into()),
        ("win_rate", record.win_rate().map(rounded).into()),
        ("interval", record.interval().map(|ends| ends.map(rounded).to_vec()).into()),
    ])
}

fn whole_if_so(number: f64) -> Value {
    if (number as i64) as f64 == number { (number as i64).into() } else { rounded(number).into() }
}
