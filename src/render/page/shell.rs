//! Joins the sources under `page/` and a page's data into one file.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use serde_json::Value;
use sha2::{Digest, Sha256};

use crate::render::terminal::safe;

macro_rules! sources {
    ($($path:literal),*) => { &[$(include_str!(concat!("../../../page/", $path))),*] };
}

pub(super) struct Sources {
    body: &'static [&'static str],
    styles: &'static [&'static str],
    /// Each module after those that it imports.
    modules: &'static [&'static str],
}

pub(super) const REVIEW: Sources = Sources {
    body: sources!("review.html"),
    styles: sources!(
        "style/base.css",
        "style/story.css",
        "style/cards.css",
        "style/board.css",
        "style/analysis.css",
        "style/layout.css"
    ),
    modules: sources!(
        "src/dom.js",
        "src/game.js",
        "src/cards.js",
        "src/board.js",
        "src/chart.js",
        "src/moves.js",
        "src/analysis.js",
        "src/formations.js",
        "src/review.js"
    ),
};

pub(super) const INDEX: Sources = Sources {
    body: sources!("index.html"),
    styles: sources!("style/base.css", "style/index.css"),
    modules: sources!("src/dom.js", "src/index.js"),
};

const SHELL: &str = include_str!("../../../page/shell.html");

impl Sources {
    /// Its policy lets it run only its own script and styles, and fetch nothing.
    pub fn page(&self, title: &str, data: &Value) -> String {
        let (style, script) = (joined(lines(self.styles)), joined(as_one_module(lines(self.modules))));
        let hash = |text: &str| format!("'sha256-{}'", STANDARD.encode(Sha256::digest(text)));
        let fill = |slot: &str| match slot {
            "policy" => {
                format!("default-src 'none'; img-src data:; style-src {}; script-src {}", hash(&style), hash(&script))
            }
            "title" => safe(title).replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;"),
            "style" => format!("<style>{style}</style>"),
            "body" => joined(lines(self.body)),
            "data" => {
                let json = data.to_string().replace('<', "\\u003c").replace('>', "\\u003e");
                format!("<script id=\"data\" type=\"application/json\">{json}</script>")
            }
            _ => format!("<script type=\"module\">{script}</script>"),
        };
        // In one pass, since a user's text may look like a slot.
        let filled = |part: &str| part.split_once("}}").map_or(part.to_owned(), |(slot, rest)| fill(slot) + rest);
        SHELL.split("{{").map(filled).collect()
    }
}

fn lines(sources: &[&'static str]) -> impl Iterator<Item = &'static str> {
    sources.iter().flat_map(|source| source.lines())
}

/// With the line ends that a browser hashes, whichever the checkout has.
fn joined(lines: impl Iterator<Item = &'static str>) -> String {
    lines.flat_map(|line| [line, "\n"]).collect()
}

/// Without `import` and `export`, the modules share one scope.
fn as_one_module(lines: impl Iterator<Item = &'static str>) -> impl Iterator<Item = &'static str> {
    let mut is_in_import = false;
    lines.filter_map(move |line| {
        let is_import = is_in_import || line.starts_with("import ");
        is_in_import = is_import && !line.ends_with(';');
        (!is_import).then(|| line.strip_prefix("export ").unwrap_or(line))
    })
}
