//! Draws marked source lines with miette.
//!
//! miette gets only a window of each line, since it cannot draw far into a long one, and is told the true position.

use std::fmt;
use std::ops::Range;

use anstyle::Style;
use miette::{Diagnostic, GraphicalReportHandler, GraphicalTheme, LabeledSpan, MietteError, MietteSpanContents};
use miette::{SourceCode, SourceSpan, SpanContents};

use super::terminal::{BOLD, CYAN, RED, Terminal, safe, safe_lines, shorten};
use crate::lint::Excerpt;
use crate::pack::PackError;
use crate::source::LineIndex;

const LONGEST_MESSAGE: usize = 600;

/// A headline, the lines that it is about, and advice.
pub struct Drawing<'a> {
    /// Such as `error[life-total-mismatch]`.
    pub kind: String,
    pub style: Style,
    pub message: &'a str,
    pub context: Option<&'a str>,
    pub file: &'a str,
    /// The main one first.
    pub excerpts: Vec<&'a Excerpt>,
    pub help: Option<String>,
}

/// The windows one after another, each a line of its own.
#[derive(Debug, Default)]
struct Windows {
    name: String,
    text: String,
    windows: Vec<Window>,
    labels: Vec<LabeledSpan>,
}

#[derive(Debug)]
struct Window {
    /// In [`Windows::text`].
    bytes: Range<usize>,
    /// Of its first mark, in the file.
    line: usize,
    column: usize,
}

impl Drawing<'_> {
    pub fn draw(&self, terminal: Terminal) -> String {
        let kind = terminal.paint(self.style.bold(), &self.kind);
        let mut drawn = format!("{kind}: {}\n", terminal.paint(BOLD, safe(&shorten(self.message, LONGEST_MESSAGE))));
        if let Some(context) = self.context {
            drawn += &format!("  at {context}\n");
        }
        drawn += &self.draw_excerpts(terminal);
        if let Some(help) = &self.help {
            let help = safe_lines(&shorten(help, LONGEST_MESSAGE)).replace('\n', "\n        ");
            drawn += &format!("  {} {help}\n", terminal.paint(CYAN, "help:"));
        }
        drawn
    }

    fn draw_excerpts(&self, terminal: Terminal) -> String {
        if self.excerpts.is_empty() {
            return String::new();
        }
        let mut windows = Windows { name: safe(self.file).into_owned(), ..Windows::default() };
        for excerpt in &self.excerpts {
            windows.add(excerpt);
        }
        let theme = if terminal.color { GraphicalTheme::unicode() } else { GraphicalTheme::unicode_nocolor() };
        let handler = GraphicalReportHandler::new_themed(theme)
            .with_context_lines(0)
            .with_links(false)
            .without_cause_chain()
            .with_wrap_lines(false);
        let mut report = String::new();
        if handler.render_report(&mut report, &windows).is_err() {
            return String::new();
        }
        // miette's own headline comes first, and is blank.
        let lines = report.lines().skip_while(|line| !line.contains('╭'));
        lines.map(|line| format!("{}\n", line.trim_end())).collect()
    }
}

impl Windows {
    fn add(&mut self, excerpt: &Excerpt) {
        let before = shown(excerpt, 0..excerpt.marked.start);
        let marked = shown(excerpt, excerpt.marked.clone());
        let mut line = shown(excerpt, 0..excerpt.window.len());
        if marked.is_empty() {
            // Something to point at, should the mark be at the very end.
            line.push(' ');
        }
        let start = self.start_of(&line, excerpt);
        let mut label = None;
        if !excerpt.label.is_empty() {
            label = Some(safe(&shorten(&excerpt.label, LONGEST_MESSAGE)).into_owned());
        }
        self.labels.push(LabeledSpan::new(label, start + before.len(), marked.len()));
    }

    /// Where the line is in `text`. Marks in the same window share it.
    fn start_of(&mut self, line: &str, excerpt: &Excerpt) -> usize {
        for window in &self.windows {
            if window.line == excerpt.start.line && self.text[window.bytes.clone()] == *line {
                return window.bytes.start;
            }
        }
        let start = self.text.len();
        let bytes = start..start + line.len();
        self.windows.push(Window { bytes, line: excerpt.start.line, column: excerpt.start.column });
        self.text += line;
        self.text.push('\n');
        start
    }
}

/// A part of an excerpt's window, as it is drawn.
fn shown(excerpt: &Excerpt, part: Range<usize>) -> String {
    safe(&excerpt.window.get(part).unwrap_or_default().replace('\t', "  ")).into_owned()
}

impl SourceCode for Windows {
    fn read_span<'a>(
        &'a self,
        span: &SourceSpan,
        _: usize,
        _: usize,
    ) -> Result<Box<dyn SpanContents<'a> + 'a>, MietteError> {
        let end = span.offset() + span.len();
        let window = self.windows.iter().find(|window| window.bytes.start <= span.offset() && end <= window.bytes.end);
        let Window { bytes, line, column } = window.ok_or(MietteError::OutOfBounds)?;
        let data = self.text[bytes.clone()].as_bytes();
        let name = self.name.clone();
        Ok(Box::new(MietteSpanContents::new_named(name, data, bytes.clone().into(), line - 1, column - 1, 1)))
    }
}

impl fmt::Display for Windows {
    fn fmt(&self, _: &mut fmt::Formatter<'_>) -> fmt::Result {
        Ok(())
    }
}

impl std::error::Error for Windows {}

impl Diagnostic for Windows {
    fn source_code(&self) -> Option<&dyn SourceCode> {
        Some(self)
    }

    fn labels(&self) -> Option<Box<dyn Iterator<Item = LabeledSpan> + '_>> {
        Some(Box::new(self.labels.iter().cloned()))
    }
}

/// A mistake in a user's own file at its line, and then each that was found with it.
pub fn draw_error(error: &PackError, terminal: Terminal) -> String {
    let mut drawn = draw_mistake("error", RED, error, terminal);
    for other in &error.others {
        drawn.push('\n');
        drawn += &draw_mistake("error", RED, other, terminal);
    }
    drawn
}

/// Likewise, for one that may be meant.
pub fn draw_warning(error: &PackError, terminal: Terminal) -> String {
    draw_mistake("warning", super::terminal::YELLOW, error, terminal)
}

fn draw_mistake(kind: &str, style: Style, error: &PackError, terminal: Terminal) -> String {
    let located = error.located.as_ref();
    let excerpt = located.map(|located| {
        Excerpt::new(&located.file.text, &LineIndex::new(&located.file.text), located.span.clone(), String::new())
    });
    let drawing = Drawing {
        kind: kind.to_owned(),
        style,
        message: &error.message,
        context: None,
        file: located.map_or("", |located| &located.file.name),
        excerpts: excerpt.iter().collect(),
        help: error.help.clone(),
    };
    drawing.draw(terminal)
}
