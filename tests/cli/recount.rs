//! Counts the statistics again from the shared games' raw JSON, by the shortest route and with none of our code.
//!
//! It knows no card's abilities, so it judges mana only where basic lands make all of it.

use std::collections::{BTreeMap, BTreeSet};

use serde_json::{Value, json};

use crate::support::{Folder, shared};

const BASICS: [(&str, &str); 5] =
    [("Plains", "W"), ("Island", "U"), ("Swamp", "B"), ("Mountain", "R"), ("Forest", "G")];

/// For each statistic, how many values were compared, and those that differ.
#[derive(Default)]
struct Tally(BTreeMap<&'static str, (usize, Vec<String>)>);

impl Tally {
    fn compare(&mut self, statistic: &'static str, place: &str, given: &Value, counted: impl Into<Value>) {
        let counted = counted.into();
        let is_close = given.as_f64().zip(counted.as_f64()).is_some_and(|(one, other)| (one - other).abs() < 1e-3);
        let (compared, different) = self.0.entry(statistic).or_default();
        *compared += 1;
        if !is_close && *given != counted {
            different.push(format!("{statistic}, {place}: stats gives {given}, the recount {counted}"));
        }
    }
}

fn items(list: &Value) -> &[Value] {
    list.as_array().map_or(&[], Vec::as_slice)
}

fn text(value: &Value) -> &str {
    value.as_str().unwrap_or_default()
}

fn is(card: &Value, kind: &str) -> bool {
    text(&card["type"]).contains(kind)
}

/// The mana value and the coloured symbols of a cost that has no other kind of symbol.
fn plain_cost(card: &Value) -> Option<(usize, Vec<&str>)> {
    let symbols: Vec<&str> = text(&card["cost"]).split(['{', '}']).filter(|symbol| !symbol.is_empty()).collect();
    let (colored, generic): (Vec<&str>, Vec<&str>) = symbols.iter().partition(|symbol| "WUBRG".contains(**symbol));
    let generic = generic.iter().map(|symbol| symbol.parse::<usize>().ok()).sum::<Option<usize>>()?;
    (!symbols.is_empty()).then_some((generic + colored.len(), colored))
}

fn has_colors(mana: &[&str], wanted: &[&str]) -> bool {
    let count = |among: &[&str], color: &str| among.iter().filter(|one| **one == color).count();
    wanted.iter().all(|color| count(wanted, color) <= count(mana, color))
}

/// One turn, seen from one seat.
struct Turn<'a> {
    game: &'a Value,
    player: &'a str,
    events: &'a [Value],
    before: &'a Value,
    after: &'a Value,
}

impl<'a> Turn<'a> {
    fn is_own(&self) -> bool {
        self.events[0]["data"]["new_player"] == self.player
    }

    fn chosen(&self, kind: &'a str) -> impl Iterator<Item = &'a Value> {
        self.events.iter().filter(move |event| event["type"] == kind && event["a"] == self.player)
    }

    fn card(&self, object: &Value) -> &'a Value {
        &self.game["card_index"][text(&object["card_ref"])]
    }

    fn permanents(&self, state: &'a Value) -> impl Iterator<Item = &'a Value> {
        let all = items(&state["zones"]["battlefield"]).iter().map(move |id| &state["objects"][text(id)]);
        all.filter(|object| object["controller"] == self.player)
    }

    /// The hand as a phase begins, or else as the turn ends.
    fn hand_at(&self, phase: &str) -> Vec<&'a Value> {
        let zone = format!("{}:hand", self.player);
        let mut hand: BTreeSet<&str> = items(&self.before["zones"][&zone]).iter().map(text).collect();
        for data in self.events.iter().map(|event| &event["data"]).take_while(|data| data["phase"] != phase) {
            if data["to"] == zone {
                hand.insert(text(&data["obj"]));
            } else if data["from"] == zone {
                hand.remove(text(&data["obj"]));
            }
        }
        hand.iter().map(|id| self.card(&self.game["initial_state"]["objects"][id])).collect()
    }

    /// The colour of each basic land that counts, if nothing else there could make mana.
    fn basic_mana(&self, state: &'a Value, counts: fn(&Value) -> bool) -> Option<Vec<&'static str>> {
        let may_make_mana = |card| is(card, "Land") || text(&card["oracle_text"]).to_lowercase().contains("add ");
        let sources = self.permanents(state).filter(|object| may_make_mana(self.card(object)) && counts(object));
        sources.map(|object| Some(BASICS.iter().find(|(name, _)| object["card_ref"] == *name)?.1)).collect()
    }

    /// The lands that untapped and the one played, if no other source came, went or was kept tapped.
    fn own_mana(&self) -> Option<Vec<&'static str>> {
        let [before, after] = [self.before, self.after].map(|state| self.basic_mana(state, |_| true));
        let moves_land = |event: &&Value| {
            event["type"] == "MOVE" && is(&self.game["card_index"][text(&event["data"]["card_name"])], "Land")
        };
        let (played, moved) = (self.chosen("PLAY_LAND").count(), self.events.iter().filter(moves_land).count());
        let mut tapped = self.permanents(self.before).filter(|object| object["tapped"] == true).count();
        let untapping = self.events.iter().take_while(|event| event["data"]["phase"] != "UPKEEP");
        tapped = tapped.saturating_sub(untapping.filter(|event| event["data"]["tapped"] == false).count());
        after.filter(|after| {
            before.is_some_and(|all| all.len() + played == after.len()) && moved == played && tapped == 0
        })
    }

    fn check_lands(&self, given: &Value, own_turns: usize, place: &str, tally: &mut Tally) -> bool {
        let played = self.chosen("PLAY_LAND").count();
        let holds_land = |phase| self.hand_at(phase).iter().any(|card| is(card, "Land"));
        let missed = played == 0 && (holds_land("MAIN_1") || holds_land("END"));
        let lands = self.permanents(self.after).filter(|object| is(self.card(object), "Land")).count();
        tally.compare("land_drop", place, &given["land_drop"], ["bad", "good", "super"][played.min(2)]);
        tally.compare("missed_land_drop", place, &given["missed_land_drop"], missed);
        tally.compare("land_deficit", place, &given["land_deficit"], own_turns.min(4).saturating_sub(lands));
        missed
    }

    /// Whether a spell needs no target, and neither its own words nor a permanent's may change its price.
    fn needs_only_its_cost(&self, spell: &Value) -> bool {
        let says = |card: &Value, words: &str| text(&card["oracle_text"]).to_lowercase().contains(words);
        let is_aimed = is(spell, "Aura") || (says(spell, "target") && (is(spell, "Instant") || is(spell, "Sorcery")));
        let other_prices = ["cost", "cast", "evoke", "affinity", "convoke", "improvise", "delve", "morph", "{"];
        let objects = [self.before, self.after].map(|state| state["objects"].as_object()).into_iter().flatten();
        let mut permanents = objects.flat_map(|objects| objects.values()).filter(|it| it["zone"] == "battlefield");
        !is_aimed
            && !other_prices.iter().any(|words| says(spell, words))
            && !permanents.any(|object| says(self.card(object), " to cast"))
    }

    fn check_own_mana(&self, given: &Value, place: &str, tally: &mut Tally) {
        let Some(mana) = self.own_mana() else { return };
        tally.compare("available_mana", place, &given["available_mana"]["total"], mana.len());
        for (_, color) in BASICS {
            let count = mana.iter().filter(|one| **one == color).count();
            tally.compare("available_mana", place, &given["available_mana"][color], count);
        }
        for (card, (size, colors)) in self.hand_at("MAIN_1").iter().filter_map(|card| Some((card, plain_cost(card)?))) {
            if !self.needs_only_its_cost(card) {
                continue;
            }
            let is_listed = items(&given["castable"]).contains(&card["name"]);
            let place = format!("{place} {}", card["name"]);
            tally.compare("castable", &place, &is_listed.into(), size <= mana.len() && has_colors(&mana, &colors));
        }
        let deck = self.game["initial_state"]["objects"].as_object().unwrap().values();
        let deck = deck.filter(|object| object["owner"] == self.player && !text(&object["zone"]).contains("command"));
        let costs = deck.map(|object| self.card(object)).filter(|card| !is(card, "Land")).map(plain_cost);
        if let Some(costs) = costs.collect::<Option<Vec<_>>>() {
            let paid = costs.iter().filter(|(_, colors)| has_colors(&mana, colors)).count();
            tally.compare("deck_castability", place, &given["deck_castability"], paid as f64 / costs.len() as f64);
        }
    }

    fn check_unused_mana(&self, given: &Value, place: &str, tally: &mut Tally) {
        let has_flash =
            |card: &Value| text(&card["oracle_text"]).lines().any(|line| line.split(' ').next() == Some("Flash"));
        let quick = self.hand_at("none").into_iter().filter(|card| is(card, "Instant") || has_flash(card));
        let costs: Option<Vec<usize>> = quick.map(|card| Some(plain_cost(card)?.0)).collect();
        if let Some((left, costs)) = self.basic_mana(self.after, |object| object["tapped"] != true).zip(costs) {
            let unused = costs.iter().min().map_or(0, |cheapest| left.len().saturating_sub(*cheapest));
            tally.compare("unused_mana", place, &given["unused_mana"], unused);
        }
    }

    /// Judged where every permanent is a basic land or a creature that is as large as the snapshot says.
    fn check_board(&self, given: &Value, place: &str, tally: &mut Tally) {
        let score = |object: &Value| {
            let (card, size) = (self.card(object), |key| object["notes"][key].as_f64().map(|size| size.max(0.0)));
            match is(card, "Creature") && !text(&card["oracle_text"]).contains(['.', ':']) {
                true => Some(size("power")? + 0.3 * size("toughness")?),
                false => is(card, "Basic").then_some(0.0),
            }
        };
        if let Some(score) = self.permanents(self.after).map(score).sum::<Option<f64>>() {
            tally.compare("board_score", place, &given["board_score"], score);
        }
    }
}

fn recount(game: &Value, row: &Value, tally: &mut Tally) {
    let (player, events, units) = (text(&row["player"]), items(&game["events"]), items(&game["views_l2"]));
    let place = format!("{} {player}", text(&game["meta"]["game_id"]));
    let (mut own_turns, mut missed, mut before) = (0, 0, &game["initial_state"]);
    for (unit, given) in units.iter().zip(items(&row["turns"])) {
        let [first, last] = [0, 1].map(|end| unit["l1_range"][end].as_u64().unwrap() as usize);
        let turn = Turn { game, player, events: &events[first..=last], before, after: &unit["after"] };
        let place = format!("{place} turn {}", given["turn"]);
        own_turns += usize::from(turn.is_own());
        tally.compare("cast", &place, &items(&given["cast"]).len().into(), turn.chosen("CAST").count());
        turn.check_board(given, &place, tally);
        if !turn.is_own() {
            turn.check_unused_mana(given, &place, tally);
        } else if last + 1 < events.len() || turn.events.iter().any(|event| event["data"]["phase"] == "MAIN_1") {
            missed += usize::from(turn.check_lands(given, own_turns, &place, tally));
            turn.check_own_mana(given, &place, tally);
        }
        before = turn.after;
    }
    let hand = format!("{player}:hand");
    let draws = events.iter().filter(|event| event["type"] == "DRAW" && event["data"]["to"] == hand).count();
    let casts = events.iter().filter(|event| event["type"] == "CAST" && event["a"] == player).count();
    for (statistic, counted) in [
        ("own_turns", json!(own_turns)),
        ("draws_per_turn", json!(draws as f64 / own_turns as f64)),
        ("spell_velocity", json!(casts as f64 / own_turns as f64)),
        ("missed_land_drops", json!(missed)),
        ("on_play", json!(game["game_start"]["starting_player"] == player)),
    ] {
        tally.compare(statistic, &place, &row[statistic], counted);
    }
}

/// Takes every 40th game, or every Nth with `RECOUNT_EVERY=N`.
#[test]
fn the_statistics_agree_with_an_independent_recount() {
    let Some(folder) = shared("games") else { return };
    let inside = |folder| std::fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let paths: BTreeSet<String> =
        inside(std::path::PathBuf::from(folder)).flat_map(inside).map(|path| path.display().to_string()).collect();
    let every = std::env::var("RECOUNT_EVERY").map_or(40, |every| every.parse().unwrap());
    let paths: Vec<&str> = paths.iter().step_by(every).map(String::as_str).collect();
    let output = Folder::new().run(&[&["stats", "--format", "json"], &paths[..]].concat()).exits(0).json();

    let (mut tally, mut decks) = (Tally::default(), BTreeMap::<String, [usize; 2]>::new());
    for rows in items(&output["rows"]).chunk_by(|one, next| one["file"] == next["file"]) {
        let file = flate2::read::GzDecoder::new(std::fs::File::open(text(&rows[0]["file"])).unwrap());
        let game: Value = serde_json::from_str(&std::io::read_to_string(file).unwrap()).unwrap();
        for (id, player) in game["meta"]["players"].as_object().unwrap() {
            recount(&game, rows.iter().find(|row| row["player"] == **id).unwrap(), &mut tally);
            let [games, wins] = decks.entry(text(&player["deck_hash"]).to_owned()).or_default();
            *games += 1;
            *wins += usize::from(game["meta"]["winner"] == **id);
        }
    }
    assert_eq!(
        (&output["totals"]["games"], items(&output["totals"]["decks"]).len()),
        (&json!(paths.len()), decks.len())
    );
    for deck in items(&output["totals"]["decks"]) {
        let hash = text(&deck["deck_hash"]);
        tally.compare("deck totals", hash, &json!([deck["games"], deck["wins"]]), decks[hash].to_vec());
    }
    for (statistic, (compared, different)) in &tally.0 {
        println!("{statistic:18} {compared:6} compared, {} differ", different.len());
    }
    let different: Vec<&str> = tally.0.values().flat_map(|(_, different)| different).map(String::as_str).collect();
    assert!(different.is_empty(), "{}", different.join("\n"));
}
