//! How each line of a card was read.

use serde_json::{Value, json};

use super::terminal::{CYAN, DIM, Terminal, safe};
use crate::cards::Card;
use crate::effects::{Line, Unread};

fn verdict(line: &Line) -> &'static str {
    if line.unread.is_empty() {
        "read"
    } else if line.unread.iter().any(|words| words.text.trim_end_matches('.') == line.text.trim_end_matches('.')) {
        "not read"
    } else {
        "partly read"
    }
}

pub fn line_readings(card: &Card) -> Vec<Value> {
    let mut readings = Vec::new();
    for (index, face) in card.read().iter().enumerate() {
        for line in face.lines.iter().filter(|line| !line.text.is_empty()) {
            let unread: Value = line
                .unread
                .iter()
                .map(|words| json!({"text": &*words.text, "touches": words.touches.names()}))
                .collect();
            readings.push(json!({
                "face": index,
                "text": &*line.text,
                "understood": line.unread.is_empty(),
                "meaning": card.meaning_of(face, line).filter(|_| line.mistake.is_none()),
                "unread": unread,
                "mistake": line.mistake,
            }));
        }
    }
    readings
}

pub fn readings_text(card: &Card, terminal: Terminal) -> String {
    let mut text = String::new();
    for face in card.read() {
        for line in face.lines.iter().filter(|line| !line.text.is_empty()) {
            text += &format!("  {}: {}\n", terminal.paint(CYAN, verdict(line)), safe(&line.text));
            let mut details = Vec::new();
            if let Some(mistake) = &line.mistake {
                details.push(format!("its wordings give no abilities: {mistake}"));
            } else if let Some(Value::Array(abilities)) =
                card.meaning_of(face, line).filter(|_| verdict(line) != "not read")
            {
                details.extend(abilities.iter().map(flow));
            }
            details.extend(line.unread.iter().map(doubt));
            for detail in details {
                text += &format!("      {}\n", terminal.paint(DIM, safe(&detail)));
            }
        }
    }
    text
}

fn doubt(words: &Unread) -> String {
    let names = words.touches.names();
    let touched = if names.is_empty() { "nothing that is kept track of".to_owned() } else { names.join(", ") };
    format!("\"{}\" may touch {touched}", words.text)
}

/// As YAML on one line, much as a wording's meaning is written.
fn flow(value: &Value) -> String {
    match value {
        Value::Object(members) if members.contains_key("touches") => value["text"].to_string(),
        Value::Object(members) => {
            let members: Vec<String> = members.iter().map(|(key, member)| format!("{key}: {}", flow(member))).collect();
            format!("{{ {} }}", members.join(", "))
        }
        Value::Array(items) => format!("[{}]", items.iter().map(flow).collect::<Vec<_>>().join(", ")),
        Value::String(text) if text.starts_with('{') || text.contains([',', ':']) => format!("'{text}'"),
        Value::String(text) => text.clone(),
        _ => value.to_string(),
    }
}
