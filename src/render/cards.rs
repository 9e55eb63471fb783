//! Cards and their tags.

use serde_json::{Value, json};

use super::rows::Row;
use super::terminal::{BOLD, CYAN, DIM, Terminal, pad, safe, shorten};
use crate::cards::{Card, TagSet, Tagged};

const LONGEST_EVIDENCE: usize = 90;

fn names<'a>(card: &Tagged, tags: &'a TagSet) -> Vec<&'a str> {
    card.tags.iter().map(|&tag| tags.name(tag)).collect()
}

pub fn tags_row(card: &Tagged, tags: &TagSet) -> Row {
    let names = names(card, tags);
    let mut row = Row::from_iter([("name".into(), json!(card.name)), ("tags".into(), json!(names))]);
    if let Some(explanation) = &card.explanation {
        let reasons = || names.iter().map(|&name| name.to_owned()).zip(&explanation.reasons);
        let amounts = reasons().filter_map(|(name, (amount, _))| Some((name, json!((*amount)?))));
        row.insert("amounts".into(), amounts.collect());
        row.insert("evidence".into(), reasons().map(|(name, (_, words))| (name, json!(words))).collect());
        row.insert("normalised_text".into(), json!(card.has_text.then_some(&explanation.text)));
    }
    row
}

/// One line, or with an explanation the text as patterns see it and a line for each tag.
pub fn tags_text(card: &Tagged, tags: &TagSet, terminal: Terminal) -> String {
    let name = terminal.paint(BOLD, safe(&card.name));
    let Some(explanation) = &card.explanation else { return format!("{name}: {}\n", names(card, tags).join(" ")) };
    let text: String = explanation.text.lines().map(|line| format!("  | {}\n", safe(line))).collect();
    let labels = labels(card, tags);
    let width = labels.iter().map(String::len).max().unwrap_or(0);
    let reasons = labels.iter().zip(&explanation.reasons).map(|(label, (_, words))| {
        format!("  {}  {}\n", terminal.paint(CYAN, pad(label, width)), safe(&shorten(words, LONGEST_EVIDENCE)))
    });
    format!("{name}\n{}{}", terminal.paint(DIM, text), reasons.collect::<String>())
}

/// Each tag, with its amount in brackets.
fn labels(card: &Tagged, tags: &TagSet) -> Vec<String> {
    let amount = |index: usize| card.explanation.as_ref()?.reasons.get(index)?.0;
    let label = |(index, name): (usize, &str)| amount(index).map_or(name.to_owned(), |size| format!("{name}({size})"));
    names(card, tags).into_iter().enumerate().map(label).collect()
}

pub fn card_row(card: &Card, tagged: &Tagged, tags: &TagSet) -> Row {
    let printed = card.printed();
    let mana = card.mana_source().map(|mana| json!({"amount": mana.amount(), "colors": mana.colors().letters()}));
    let facts: [(&str, Value); 11] = [
        ("name", json!(printed.name)),
        ("cost", json!(printed.cost)),
        ("mana_value", json!(card.mana_value())),
        ("type", json!(printed.type_line)),
        ("text", json!(printed.text)),
        ("power", json!(printed.power)),
        ("toughness", json!(printed.toughness)),
        ("loyalty", json!(printed.loyalty)),
        ("color_identity", json!(card.color_identity().letters())),
        ("mana", json!(mana)),
        ("oracle_id", json!(printed.oracle_id)),
    ];
    facts.into_iter().map(|(key, value)| (key.to_owned(), value)).chain(tags_row(tagged, tags)).collect()
}

pub fn card_text(card: &Card, tagged: &Tagged, tags: &TagSet, terminal: Terminal) -> String {
    let printed = card.printed();
    let or_colourless = |letters: String| if letters.is_empty() { "colourless".to_owned() } else { letters };
    let size = printed.power.as_ref().zip(printed.toughness.as_ref()).map(|(power, toughness)| {
        let faces = power.split(" // ").zip(toughness.split(" // ")).filter(|(power, _)| !power.is_empty());
        faces.map(|(power, toughness)| format!("{power}/{toughness}")).collect::<Vec<_>>().join(" // ")
    });
    let facts = [
        ("Cost", printed.cost.clone()),
        ("Type", printed.type_line.clone()),
        ("Text", Some(printed.text.clone().unwrap_or_else(|| "unknown".to_owned()))),
        ("Size", size),
        ("Loyalty", printed.loyalty.as_ref().map(|loyalty| loyalty.trim_start_matches([' ', '/']).to_owned())),
        ("Identity", Some(or_colourless(card.color_identity().letters()))),
        (
            "Makes",
            card.mana_source()
                .map(|mana| format!("{} mana, from {}", mana.amount(), or_colourless(mana.colors().letters()))),
        ),
        ("Tags", Some(labels(tagged, tags).join(" "))),
    ];
    let mut text = format!("{}\n", terminal.paint(BOLD, safe(&printed.name)));
    for (label, value) in facts {
        for (index, line) in value.iter().flat_map(|value| value.lines()).enumerate() {
            let label = pad(if index == 0 { label } else { "" }, "Identity".len());
            text += &format!("  {}  {}\n", terminal.paint(DIM, label), safe(line));
        }
    }
    text
}
