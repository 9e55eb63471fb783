//! Decklists that are tables: MTGO's `.dek`, and the CSV of deck sites and spreadsheets.

use regex::Regex;

/// The lines of a plain list, each with its number in the file.
type Lines = Vec<(usize, String)>;

/// MTGO writes one flat `<Cards .../>` for each entry, so its files need no XML parser.
pub(super) fn of_dek(text: &str) -> Option<Lines> {
    if !text.trim_start().starts_with('<') {
        return None;
    }
    let (entry, attribute) = (Regex::new(r"<Cards\s[^>]*>").ok()?, Regex::new(r#"(\w+)\s*=\s*"([^"]*)""#).ok()?);
    let (mut lines, mut number, mut counted_to) = (Lines::new(), 1, 0);
    for found in entry.find_iter(text) {
        number += text[counted_to..found.start()].matches('\n').count();
        counted_to = found.start();
        let value = |key: &str| {
            let pair = attribute.captures_iter(found.as_str()).find(|pair| &pair[1] == key);
            pair.map(|pair| unescaped(&pair[2])).unwrap_or_default()
        };
        lines.extend(plain_line(&value("Quantity"), &value("Name"), &value("Sideboard")).map(|line| (number, line)));
    }
    (!lines.is_empty()).then_some(lines)
}

fn unescaped(value: &str) -> String {
    let entities = [("&quot;", "\""), ("&apos;", "'"), ("&#39;", "'"), ("&amp;", "&")];
    entities.iter().fold(value.to_owned(), |value, (entity, letter)| value.replace(entity, letter))
}

/// A table is known by a row of headings, near its top, that has a count and a name.
pub(super) fn of_csv(text: &str) -> Option<Lines> {
    const MOST_TITLE_ROWS: usize = 10;
    [b',', b';', b'\t'].into_iter().find_map(|delimiter| {
        let mut format = csv::ReaderBuilder::new();
        format.delimiter(delimiter).has_headers(false).flexible(true).trim(csv::Trim::All);
        let mut rows = format.from_reader(text.as_bytes()).into_records().map_while(Result::ok);
        let columns = rows.by_ref().take(MOST_TITLE_ROWS).find_map(|row| {
            let column = |names: &[&str]| row.iter().position(|cell| names.contains(&cell.to_lowercase().as_str()));
            let (count, name) = (column(&["count", "quantity", "qty"])?, column(&["name", "card name", "card"])?);
            Some([Some(count), Some(name), column(&["board", "section", "sideboard", "sideboarded"])])
        })?;
        let line = |row: csv::StringRecord| {
            let [count, name, board] = columns.map(|column| column.and_then(|at| row.get(at)).unwrap_or_default());
            Some((usize::try_from(row.position()?.line()).ok()?, plain_line(count, name, board)?))
        };
        Some(rows.filter_map(line).collect())
    })
}

/// None for an empty row, and for a card that is only being considered.
fn plain_line(count: &str, name: &str, board: &str) -> Option<String> {
    let count = count.strip_suffix(".0").unwrap_or(count);
    match board.to_lowercase().as_str() {
        _ if count.is_empty() && name.is_empty() => None,
        "maybe" | "maybeboard" => None,
        "side" | "sideboard" | "yes" | "true" => Some(format!("SB: {count} {name}")),
        "commander" => Some(format!("{count} {name} *CMDR*")),
        _ => Some(format!("{count} {name}")),
    }
}
