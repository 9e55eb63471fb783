//! Statistics as JSON.

use serde::ser::{Serialize, SerializeMap, Serializer};
use serde_json::{Value, json};

use crate::render::rows::{Row, rounded};
use crate::stats::{Catalog, GameResult, GameStats, Group, Layout, PlayerStats, Reading, Record, Scope, Totals};

pub fn row(game: &GameStats, player: &PlayerStats) -> Row {
    let catalog = &game.catalog;
    let turn = |turn: &crate::stats::TurnStats| {
        let head = [("turn", turn.turn.into()), ("active", turn.active.clone().into()), ("own", turn.own.into())];
        Value::from(with_readings(fields(head), catalog, Scope::Turn, &turn.readings))
    };
    let head = fields([("file", game.file.as_str().into()), ("player", player.id.as_str().into())]);
    let mut row = with_readings(head, catalog, Scope::Game, &player.readings);
    let lacks = catalog.all.iter().zip(&player.lacks);
    let lacks = lacks.filter(|(statistic, lacks)| statistic.spec.appears != Layout::Hidden && !lacks.is_empty());
    row.extend(fields([
        ("lacks", lacks.map(|(statistic, lacks)| (statistic.id.clone(), lacks.clone())).collect()),
        ("name", player.name.clone().into()),
        ("deck", player.deck_name.clone().into()),
        ("deck_hash", player.deck_hash.clone().into()),
        ("result", player.result.map(GameResult::name).into()),
        ("on_play", player.on_play.into()),
        ("own_turns", player.own_turns().into()),
        ("turns", player.turns.iter().map(turn).collect()),
    ]));
    row
}

fn fields<const N: usize>(fields: [(&str, Value); N]) -> Row {
    fields.into_iter().map(|(key, value)| (key.to_owned(), value)).collect()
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

struct Groups<'a>(&'a Totals, Vec<&'a Group>, &'a str);

impl Serialize for TotalsJson<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut map = serializer.serialize_map(None)?;
        map.serialize_entry("games", &self.0.games)?;
        map.serialize_entry("voided", &self.0.voided)?;
        map.serialize_entry("decks", &Groups(self.0, self.0.decks(), "deck"))?;
        map.serialize_entry("players", &Groups(self.0, self.0.players(), "name"))?;
        map.end()
    }
}

impl Serialize for Groups<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.1.iter().map(|one| group(self.0, one, self.2)))
    }
}

/// `name_key` is the field of a row that holds the group's name.
fn group(totals: &Totals, group: &Group, name_key: &str) -> Row {
    let mut row = fields([(name_key, group.name.clone().into())]);
    row.extend((name_key == "deck").then(|| ("deck_hash".to_owned(), group.deck_hash.clone().into())));
    row.extend(record(&group.record));
    let means = totals.means(group).map(|(statistic, mean)| (statistic.id.as_str(), mean.map(rounded)));
    let rankings = totals.rankings(group).map(|(statistic, cards)| {
        let cards = cards.into_iter().map(|(name, counts)| {
            let mut card = fields([("card", name.into())]);
            card.extend(counts.into_iter().map(|(count, sum)| (count.to_owned(), whole_if_so(sum))));
            card
        });
        (statistic.id.as_str(), cards.collect::<Value>())
    });
    let outliers = totals.outliers(group).into_iter().map(|(statistic, outlier)| {
        json!({"file": outlier.seat.file, "player": outlier.seat.player, "statistic": statistic.id,
               "value": whole_if_so(outlier.value), "mean": rounded(outlier.mean), "deviations": rounded(outlier.deviations)})
    });
    row.extend(fields([
        ("on_play", record(&group.on_play).into()),
        ("on_draw", record(&group.on_draw).into()),
        ("means", means.collect()),
        ("cards", rankings.collect()),
        ("outliers", outliers.collect()),
    ]));
    row
}

fn record(record: &Record) -> Row {
    fields([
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
