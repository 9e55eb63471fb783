//! What `manalint board` prints.

use serde_json::{Value, json};

use super::grid::{Cell, Column, Grid};
use super::rows::{Row, row_of};
use super::terminal::{BOLD, Terminal, safe};
use crate::board::listing::{ListedPlayer, ListedPosition, Listing, Permanent, Reason};
use crate::effects::{Ability, Change, Kind, TypeLine, Types};
use crate::play::{SizeCause, SizePart};

pub fn rows(listing: &Listing, explains: bool) -> Vec<Row> {
    let mut rows = Vec::new();
    for position in &listing.positions {
        for permanent in &position.permanents {
            let counters: Value =
                permanent.counters.iter().map(|(kind, count)| json!({"kind": kind, "count": count})).collect();
            let mut row = row_of([
                ("file", json!(listing.file)),
                ("turn", json!(position.turn)),
                ("event", json!(position.event)),
                ("id", json!(permanent.id)),
                ("name", json!(permanent.name)),
                ("zone", json!(permanent.zone)),
                ("controller", json!(permanent.controller)),
                ("types", json!(permanent.types.words())),
                ("power", json!(permanent.power)),
                ("toughness", json!(permanent.toughness)),
                ("keywords", json!(permanent.keywords)),
                ("attached_to", json!(permanent.attached_to.as_ref().map(|(id, _)| id))),
                ("tapped", json!(permanent.is_tapped)),
                ("face_down", json!(permanent.is_face_down)),
                ("summoning_sick", json!(permanent.is_summoning_sick)),
                ("counters", counters),
                ("damage", json!(permanent.damage)),
                ("marks", json!(permanent.marks)),
                ("in_doubt", json!(permanent.in_doubt)),
            ]);
            if explains {
                row.insert("explanation".to_owned(), permanent.reasons.iter().map(reason).collect());
            }
            rows.push(row);
        }
    }
    rows
}

pub fn text(listing: &Listing, terminal: Terminal) -> String {
    let mut blocks = Vec::new();
    for position in &listing.positions {
        let mut grid = Grid::new([Column::LEFT.gap(4), Column::LEFT, Column::RIGHT, Column::LEFT, Column::LEFT]);
        grid.text(terminal.paint(BOLD, safe(&heading(&listing.file, position))) + "\n");
        for player in &position.players {
            grid.text(format!("  {}\n", safe(&standing(player))));
            add_permanents(&mut grid, position, Some(&player.id));
        }
        add_permanents(&mut grid, position, None);
        blocks.push(grid.draw(terminal));
    }
    blocks.join("\n")
}

fn heading(file: &str, position: &ListedPosition) -> String {
    let side = if position.is_before { "before" } else { "after" };
    let event = position.event.map(|event| format!(", {side} event {event}")).unwrap_or_default();
    format!("{file}: turn {}{event}", position.turn)
}

fn standing(player: &ListedPlayer) -> String {
    let mut parts = vec![player.name.as_ref().map_or(player.id.clone(), |name| format!("{} {name}", player.id))];
    parts.extend(player.life.map(|life| format!("{life} life")));
    parts.extend(player.hand.map(|hand| format!("{hand} in hand")));
    parts.extend(player.is_active.then(|| "active".to_owned()));
    parts.join(", ")
}

/// Creatures first. Lands with nothing to say of them share one line.
fn add_permanents(grid: &mut Grid, position: &ListedPosition, controller: Option<&String>) {
    let mut permanents: Vec<&Permanent> =
        position.permanents.iter().filter(|it| it.controller.as_ref() == controller).collect();
    permanents.sort_by_key(|it| (!it.types.types.contains(Types::CREATURE), it.types.types.contains(Types::LAND)));
    let mut lands: Vec<(&str, usize, usize)> = Vec::new();
    for permanent in permanents {
        let name = permanent.name.as_deref().unwrap_or("?");
        if is_plain_land(permanent) {
            if !lands.iter().any(|(other, ..)| *other == name) {
                lands.push((name, 0, 0));
            }
            for (_, count, tapped) in lands.iter_mut().filter(|(other, ..)| *other == name) {
                *count += 1;
                *tapped += usize::from(permanent.is_tapped);
            }
            continue;
        }
        let cells = [
            Cell::dim(&permanent.id),
            Cell::new(name),
            Cell::new(size(permanent)),
            Cell::dim(permanent.types.to_string()),
            Cell::new(remarks(permanent).join(", ")),
        ];
        grid.row(cells);
        for why in &permanent.reasons {
            grid.text(format!("          {}\n", safe(&reason(why))));
        }
    }
    if !lands.is_empty() {
        let each = |&(name, count, tapped): &(&str, usize, usize)| match tapped {
            0 => format!("{count} {name}"),
            _ => format!("{count} {name} ({tapped} tapped)"),
        };
        grid.text(format!("    {}\n", safe(&lands.iter().map(each).collect::<Vec<_>>().join(", "))));
    }
}

fn is_plain_land(permanent: &Permanent) -> bool {
    let is_only_land = permanent.types.types - Types::SUPERTYPES == Types::LAND;
    let is_changed = permanent.reasons.iter().any(|reason| matches!(reason, Reason::Changed(..)));
    is_only_land && !is_changed && permanent.counters.is_empty() && permanent.attached_to.is_none()
}

fn size(permanent: &Permanent) -> String {
    if !permanent.types.types.contains(Types::CREATURE) && permanent.power.is_none() {
        return String::new();
    }
    let side = |size: Option<i64>| size.map_or("?".to_owned(), |size| size.to_string());
    format!("{}/{}", side(permanent.power), side(permanent.toughness))
}

fn remarks(permanent: &Permanent) -> Vec<String> {
    let mut remarks = permanent.keywords.clone();
    remarks.extend(permanent.marks.iter().map(|mark| mark_words(mark)));
    remarks.extend(permanent.counters.iter().map(|(kind, count)| format!("{count} {kind}")));
    remarks.extend(permanent.attached_to.iter().map(|(_, host)| format!("on {host}")));
    let states = [
        (permanent.is_face_down, "face down"),
        (permanent.is_tapped, "tapped"),
        (permanent.is_summoning_sick, "summoning sick"),
    ];
    remarks.extend(states.iter().filter(|(holds, _)| *holds).map(|(_, words)| (*words).to_owned()));
    if permanent.damage > 0 {
        remarks.push(format!("{} damage", permanent.damage));
    }
    if !permanent.in_doubt.is_empty() {
        remarks.push(format!("({} in doubt)", permanent.in_doubt.join(", ")));
    }
    remarks
}

fn mark_words(mark: &str) -> String {
    mark.replace('_', " ").replace("cant ", "cannot ")
}

fn reason(reason: &Reason) -> String {
    match reason {
        Reason::Size(part, card) => size_reason(part, card.as_deref().unwrap_or_default()),
        Reason::Changed(change, Some(card)) => format!("{}, from {card}", change_words(change)),
        Reason::Changed(change, None) => format!("{}, as a snapshot states", change_words(change)),
        Reason::Stated => "the log states its size, types and keywords".to_owned(),
        Reason::Doubt(Some(card), words) if words.is_empty() => format!("in doubt: the text of {card} is unknown"),
        Reason::Doubt(Some(card), words) => format!("in doubt, from {card}: {words}"),
        Reason::Doubt(None, words) if words.is_empty() => "in doubt: some permanents are out of sight".to_owned(),
        Reason::Doubt(None, words) => format!("in doubt: {words}"),
    }
}

fn size_reason(part: &SizePart, card: &str) -> String {
    let plain = |size: Option<i64>| size.map_or("*".to_owned(), |size| size.to_string());
    let whole = format!("{}/{}", plain(part.power), plain(part.toughness));
    let signed = format!("{:+}/{:+}", part.power.unwrap_or(0), part.toughness.unwrap_or(0));
    match part.cause {
        SizeCause::Printed => format!("{whole} printed"),
        SizeCause::Set(_) => format!("{whole} set by {card}"),
        SizeCause::Counters => format!("{signed} from counters"),
        SizeCause::Added(_) => format!("{signed} from {card}"),
        SizeCause::Switched(_) => format!("switched by {card}"),
        SizeCause::Stated => format!("{signed} as the log states"),
    }
}

fn change_words(change: &Change) -> String {
    match change {
        Change::Becomes(kinds) => format!("is also {}", kind_words(kinds)),
        Change::BecomesOnly(kinds) => format!("is {}", kind_words(kinds)),
        Change::IsNot(kind) => format!("is no {}", kind_words(std::slice::from_ref(kind))),
        Change::Gain(abilities) => {
            let mut names: Vec<&str> = Vec::new();
            for ability in abilities {
                if let Ability::Keyword(keyword) = &**ability {
                    names.push(&keyword.name);
                }
            }
            if names.is_empty() { "gains an ability".to_owned() } else { names.join(", ") }
        }
        Change::Lose(keyword) => format!("loses {}", keyword.name),
        Change::LoseAbilities => "loses its abilities".to_owned(),
        Change::Mark(marks) => mark_words(&marks.names().join(", ")),
        Change::BlockedOnlyBy(_) => "only some creatures can block it".to_owned(),
        Change::BlocksOnly(_) => "can block only some creatures".to_owned(),
        Change::ProtectedFrom(_) => "protected".to_owned(),
        Change::Toxic(count) => format!("toxic {count}"),
        Change::Control => "changes hands".to_owned(),
        _ => "changed".to_owned(),
    }
}

fn kind_words(kinds: &[Kind]) -> String {
    let mut line = TypeLine::default();
    let mut words = Vec::new();
    for kind in kinds {
        line.add(kind);
        if let Kind::Color(color) = kind {
            words.push(color.letters());
        }
    }
    words.extend(line.words());
    words.join(" ")
}
