//! Cards and their tags.

use serde_json::json;

use super::grid::{Cell, Grid};
use super::readings::{line_readings, readings_text};
use super::rows::{Row, row_of};
use super::terminal::{BOLD, CYAN, DIM, Terminal, safe, shorten};
use crate::cards::{Card, FoundTag, TagSet, Tagged};
use crate::mana::Colors;
use crate::replay::CardText;

const LONGEST_EVIDENCE: usize = 90;

fn names<'a>(card: &Tagged, tags: &'a TagSet) -> Vec<&'a str> {
    card.tags.iter().map(|found| tags.name(found.tag)).collect()
}

pub fn tags_row(card: &Tagged, tags: &TagSet) -> Row {
    let mut row = row_of([("name", json!(card.name)), ("tags", json!(names(card, tags)))]);
    let Some(rules_text) = &card.rules_text else { return row };
    let mut amounts = Row::new();
    let mut evidence = Row::new();
    for found in &card.tags {
        let name = tags.name(found.tag);
        if let Some(amount) = found.amount {
            amounts.insert(name.to_owned(), amount.into());
        }
        evidence.insert(name.to_owned(), json!(found.evidence));
    }
    row.extend(row_of([
        ("amounts", amounts.into()),
        ("evidence", evidence.into()),
        ("normalised_text", json!(card.has_text.then_some(rules_text))),
    ]));
    row
}

/// One line, or with an explanation the text as patterns see it and a line for each tag.
pub fn tags_text(card: &Tagged, tags: &TagSet, terminal: Terminal) -> String {
    let name = terminal.paint(BOLD, safe(&card.name));
    let Some(rules_text) = &card.rules_text else { return format!("{name}: {}\n", names(card, tags).join(" ")) };
    let quoted: String = rules_text.lines().map(|line| format!("  | {}\n", safe(line))).collect();
    let mut grid = Grid::default();
    for found in &card.tags {
        grid.row([Cell::styled(CYAN, label(found, tags)), Cell::new(shorten(&found.evidence, LONGEST_EVIDENCE))]);
    }
    format!("{name}\n{}{}", terminal.paint(DIM, quoted), grid.draw(terminal))
}

/// The tag, with its amount in brackets.
fn label(found: &FoundTag, tags: &TagSet) -> String {
    let name = tags.name(found.tag);
    match found.amount {
        Some(amount) => format!("{name}({amount})"),
        None => name.to_owned(),
    }
}

pub fn card_row(card: &Card, tagged: &Tagged, tags: &TagSet) -> Row {
    let printed = card.printed();
    let mana = card.mana_source().map(|mana| json!({"amount": mana.amount(), "colors": mana.colors().letters()}));
    let mut row = row_of([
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
        ("lines", line_readings(card).into()),
    ]);
    row.extend(tags_row(tagged, tags));
    row
}

pub fn card_text(card: &Card, tagged: &Tagged, tags: &TagSet, terminal: Terminal) -> String {
    let printed = card.printed();
    let mut grid = Grid::default();
    add_fact(&mut grid, "Cost", printed.cost.as_deref().unwrap_or_default());
    add_fact(&mut grid, "Type", printed.type_line.as_deref().unwrap_or_default());
    add_fact(&mut grid, "Text", printed.text.as_deref().unwrap_or("unknown"));
    add_fact(&mut grid, "Size", &size(printed));
    add_fact(&mut grid, "Loyalty", printed.loyalty.as_deref().unwrap_or_default().trim_start_matches([' ', '/']));
    add_fact(&mut grid, "Identity", &color_letters(card.color_identity()));
    if let Some(mana) = card.mana_source() {
        add_fact(&mut grid, "Makes", &format!("{} mana, from {}", mana.amount(), color_letters(mana.colors())));
    }
    let labels: Vec<String> = tagged.tags.iter().map(|found| label(found, tags)).collect();
    add_fact(&mut grid, "Tags", &labels.join(" "));
    format!("{}\n{}{}", terminal.paint(BOLD, safe(&printed.name)), grid.draw(terminal), readings_text(card, terminal))
}

/// A row for each line, and so none for an empty value.
fn add_fact(grid: &mut Grid, label: &str, value: &str) {
    for (index, line) in value.lines().enumerate() {
        grid.row([Cell::dim(if index == 0 { label } else { "" }), Cell::new(line)]);
    }
}

/// That of each face that has one.
fn size(printed: &CardText) -> String {
    let (Some(powers), Some(toughnesses)) = (&printed.power, &printed.toughness) else { return String::new() };
    let mut sizes = Vec::new();
    for (power, toughness) in powers.split(" // ").zip(toughnesses.split(" // ")) {
        if !power.is_empty() {
            sizes.push(format!("{power}/{toughness}"));
        }
    }
    sizes.join(" // ")
}

fn color_letters(colors: Colors) -> String {
    if colors.count() == 0 { "colourless".to_owned() } else { colors.letters() }
}
