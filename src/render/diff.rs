//! What a fix would change, as a unified diff.

use super::terminal::{BOLD, CYAN, GREEN, RED, Terminal, safe};

/// `patch -p1` and `git apply` take it, unless a line holds control characters, which are shown escaped.
pub fn unified(name: &str, before: &str, after: &str, terminal: Terminal) -> String {
    let name = safe(name.trim_start_matches('/'));
    let text = diffy::DiffOptions::new()
        .set_original_filename(format!("a/{name}"))
        .set_modified_filename(format!("b/{name}"))
        .create_patch(before, after)
        .to_string();
    text.split_inclusive('\n').map(|line| draw_line(line, terminal)).collect()
}

/// Tabs and the line's ending stay as they are.
fn draw_line(line: &str, terminal: Terminal) -> String {
    let body = line.trim_end_matches(['\r', '\n']);
    let shown = body.split('\t').map(safe).collect::<Vec<_>>().join("\t");
    let style = match body.as_bytes() {
        [b'-', b'-', b'-', ..] | [b'+', b'+', b'+', ..] => BOLD,
        [b'-', ..] => RED,
        [b'+', ..] => GREEN,
        [b'@', ..] => CYAN,
        _ => anstyle::Style::new(),
    };
    terminal.paint(style, shown) + &line[body.len()..]
}
