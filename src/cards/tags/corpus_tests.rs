//! The built-in tags against real cards, which are not ours to ship. These tests skip without `../shared`.

use std::fs::File;
use std::io::{BufRead, BufReader, Write};
use std::path::Path;
use std::sync::Arc;

use flate2::read::GzDecoder;
use rustc_hash::{FxHashMap, FxHashSet};
use serde_json::Value;

use crate::cards::Card;
use crate::cards::testing::{BUILT_IN, shared};
use crate::replay::CardText;

/// The least F1 on either half of the labelled cards.
const FLOORS: [(&str, f64); 4] = [("removal", 0.93), ("counterspell", 0.95), ("sweeper", 0.85), ("combat_trick", 0.82)];

fn unzip(path: &Path) -> impl BufRead + use<> {
    BufReader::new(GzDecoder::new(File::open(path).unwrap()))
}

fn card(row: &Value, cost_key: &str, type_key: &str) -> Card {
    let field = |key: &str| row[key].as_str().map(str::to_owned);
    let name = field("name").unwrap();
    let text = field("oracle_text");
    let text = CardText { name, cost: field(cost_key), type_line: field(type_key), text, ..CardText::default() };
    Card::new(text, Arc::clone(&BUILT_IN))
}

/// Every card once, in today's wording.
fn current_cards() -> Option<Vec<Card>> {
    let rows = unzip(&shared("cards.jsonl.gz")?).lines().map(|line| serde_json::from_str(&line.unwrap()).unwrap());
    let mut seen = FxHashSet::default();
    let cards = rows.map(|row: Value| card(&row, "mana_cost", "type_line"));
    Some(cards.filter(|card| seen.insert(card.printed().name.clone())).collect())
}

/// The cards of the sample games, in the wording of 2019.
fn older_cards() -> Option<Vec<Card>> {
    let index: Value = serde_json::from_reader(unzip(&shared("self-play-cards.json.gz")?)).unwrap();
    Some(index.as_object().unwrap().values().map(|row| card(row, "cost", "type")).collect())
}

/// Precision, recall and F1, from pairs of (found, labelled).
fn scores(pairs: &[(bool, bool)]) -> [f64; 3] {
    let count = |pair| pairs.iter().filter(|&&other| other == pair).count() as f64;
    let right = count((true, true));
    let extra = count((true, false));
    let missed = count((false, true));
    [right / (right + extra), right / (right + missed), 2.0 * right / (2.0 * right + extra + missed)]
}

#[test]
fn tags_agree_with_the_community_labels() {
    let (Some(cards), Some(labels)) = (current_cards(), shared("tagger-labels.tsv")) else { return };
    let by_name: FxHashMap<_, _> = cards.iter().map(|card| (card.printed().name.as_str(), card)).collect();
    let labels = std::fs::read_to_string(labels).unwrap();
    let rows: Vec<_> = labels.lines().skip(1).filter_map(|line| line.split_once('\t')).collect();
    let mut below_floor = Vec::new();
    for (name, floor) in FLOORS {
        let tag = BUILT_IN.id(name).unwrap();
        for (skip, half) in ["tuning", "held-out"].into_iter().enumerate() {
            let judge = |(card, labels): &(&str, &str)| Some((by_name.get(card)?.has(tag), labels.contains(name)));
            let pairs: Vec<_> = rows.iter().skip(skip).step_by(2).filter_map(judge).collect();
            let [precision, recall, f1] = scores(&pairs);
            println!(
                "{name:13} {half:9} {} cards  precision {precision:.3}  recall {recall:.3}  F1 {f1:.3}",
                pairs.len()
            );
            below_floor.extend((f1 < floor).then_some((name, half)));
        }
    }
    assert_eq!(below_floor, []);
}

/// Writes every hit as a row of tab-separated values, for reading by eye: wording, tag, name, amount, evidence.
#[test]
#[ignore = "a report, not a check: set TAG_REPORT to the file to write"]
fn report() {
    let (Some(current), Some(older), Ok(path)) = (current_cards(), older_cards(), std::env::var("TAG_REPORT")) else {
        return;
    };
    let started = std::time::Instant::now();
    let hits: usize = current
        .chunks(500)
        .flat_map(|cards| BUILT_IN.ids().map(move |tag| cards.iter().filter(|card| card.has(tag)).count()))
        .sum();
    println!("{} cards, {} tags, {hits} hits in {:.2?}", current.len(), BUILT_IN.ids().count(), started.elapsed());
    let mut out = std::io::BufWriter::new(File::create(path).unwrap());
    for (wording, cards) in [("current", current), ("2019", older)] {
        for card in &cards {
            let name = &card.printed().name;
            writeln!(out, "{wording}\t\t{name}\t\t{}", card.rules_text().replace('\n', " | ")).unwrap();
            for tag in BUILT_IN.ids().filter(|&tag| card.has(tag)) {
                let amount = card.amount(tag).map(|amount| amount.to_string()).unwrap_or_default();
                writeln!(out, "{wording}\t{}\t{name}\t{amount}\t{}", BUILT_IN.name(tag), card.evidence(tag).unwrap())
                    .unwrap();
            }
        }
    }
}

#[test]
fn looking_for_words_first_loses_no_match() {
    let Some(cards) = older_cards() else { return };
    let written: FxHashSet<_> = (0..)
        .map_while(|index| BUILT_IN.spec(index))
        .flat_map(|spec| spec.clauses.iter().flat_map(|clause| clause.text.iter()))
        .collect();
    for (text, pattern) in written.into_iter().map(|text| (text, BUILT_IN.pattern(text).unwrap())) {
        for card in cards.iter().step_by(8) {
            let rules = card.rules_text();
            let index = card.text_index();
            let is_tried = pattern.admits(index) && pattern.might_match(rules, index);
            assert!(is_tried || !pattern.regex().unwrap().is_match(rules.as_bytes()), "{text} on {rules}");
        }
    }
}
