//! Draws marked source lines with miette.
//!
//! miette gets only a window of each line, since it cannot draw far into a long one, and is told the true position.

use std::fmt;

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
    /// Each window's bytes in `text`, and the true line and column of its first mark.
    windows: Vec<(std::ops::Range<usize>, usize, usize)>,
    labels: Vec<LabeledSpan>,
}

impl Drawing<'_> {
    pub fn draw(&self, terminal: Terminal) -> String {
        let kind = terminal.paint(self.style.bold(), &self.kind);
        let mut drawn = format!("{kind}: {}\n", terminal.paint(BOLD, safe(&shorten(self.message, LONGEST_MESSAGE))));
        if let Some(context) = self.context {
            drawn += &format!("  at {context}\n");
        }
        let theme = if terminal.color { GraphicalTheme::unicode() } else { GraphicalTheme::unicode_nocolor() };
        let handler = GraphicalReportHandler::new_themed(theme)
            .with_context_lines(0)
            .with_links(false)
            .without_cause_chain()
            .with_wrap_lines(false);
        let mut report = String::new();
        if !self.excerpts.is_empty()
            && handler.render_report(&mut report, &Windows::new(self.file, &self.excerpts)).is_ok()
        {
            // miette's own headline comes first, and is blank.
            let lines = report.lines().skip_while(|line| !line.contains('╭'));
            drawn.extend(lines.map(|line| format!("{}\n", line.trim_end())));
        }
        if let Some(help) = &self.help {
            drawn += &format!(
                "  {} {}\n",
                terminal.paint(CYAN, "help:"),
                safe_lines(&shorten(help, LONGEST_MESSAGE)).replace('\n', "\n        ")
            );
        }
        drawn
    }
}

impl Windows {
    fn new(name: &str, excerpts: &[&Excerpt]) -> Self {
        let mut all = Self { name: safe(name).into_owned(), ..Self::default() };
        for excerpt in excerpts {
            let part = |range: std::ops::Range<usize>| {
                safe(&excerpt.window.get(range).unwrap_or_default().replace('\t', "  ")).into_owned()
            };
            let (before, marked) = (part(0..excerpt.marked.start), part(excerpt.marked.clone()));
            let line = part(0..excerpt.window.len()) + if marked.is_empty() { " " } else { "" };
            let same = all
                .windows
                .iter()
                .find(|(bytes, number, _)| *number == excerpt.start.line && all.text[bytes.clone()] == line);
            let start = same.map_or(all.text.len(), |(bytes, ..)| bytes.start);
            if same.is_none() {
                all.windows.push((start..start + line.len(), excerpt.start.line, excerpt.start.column));
                all.text += &format!("{line}\n");
            }
            let label =
                (!excerpt.label.is_empty()).then(|| safe(&shorten(&excerpt.label, LONGEST_MESSAGE)).into_owned());
            all.labels.push(LabeledSpan::new(label, start + before.len(), marked.len()));
        }
        all
    }
}

impl SourceCode for Windows {
    fn read_span<'a>(
        &'a self,
        span: &SourceSpan,
        _: usize,
        _: usize,
    ) -> Result<Box<dyn SpanContents<'a> + 'a>, MietteError> {
        let window = self
            .windows
            .iter()
            .find(|(bytes, ..)| bytes.start <= span.offset() && span.offset() + span.len() <= bytes.end);
        let (bytes, line, column) = window.ok_or(MietteError::OutOfBounds)?;
        let data = self.text[bytes.clone()].as_bytes();
        Ok(Box::new(MietteSpanContents::new_named(
            self.name.clone(),
            data,
            bytes.clone().into(),
            line - 1,
            column - 1,
            1,
        )))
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
    let file = located.map_or("", |located| &located.file.name);
    let (kind, excerpts) = (kind.to_owned(), excerpt.iter().collect());
    Drawing { kind, style, message: &error.message, context: None, file, excerpts, help: error.help.clone() }
        .draw(terminal)
}
