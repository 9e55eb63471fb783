//! A progress bar on standard error, for a terminal only, and only once a run has taken a moment.

use std::io::{IsTerminal, Write};
use std::time::{Duration, Instant};

const QUIET_START: Duration = Duration::from_millis(300);
const BETWEEN_DRAWS: Duration = Duration::from_millis(80);
const WIDTH: usize = 30;

pub struct Progress {
    unit: &'static str,
    done: usize,
    total: Option<usize>,
    /// None when standard error is no terminal.
    next_draw: Option<Instant>,
    is_drawn: bool,
}

impl Progress {
    pub fn new(unit: &'static str, total: Option<usize>) -> Self {
        let can_draw = std::io::stderr().is_terminal() && super::terminal::understands_escapes();
        let next_draw = can_draw.then(|| Instant::now() + QUIET_START);
        Self { unit, done: 0, total, next_draw, is_drawn: false }
    }

    pub fn advance(&mut self, steps: usize) {
        self.done += steps;
        let Some(now) = self.next_draw.map(|_| Instant::now()).filter(|&now| Some(now) >= self.next_draw) else {
            return;
        };
        let bar = self.total.filter(|&total| total > 0).map_or_else(
            || self.done.to_string(),
            |total| {
                let filled = (self.done as f64 / total as f64 * WIDTH as f64).min(WIDTH as f64) as usize;
                format!("[{}{}] {}/{total}", "#".repeat(filled), " ".repeat(WIDTH - filled), self.done)
            },
        );
        drop(write!(std::io::stderr(), "\r\x1b[K{bar} {}", self.unit));
        (self.next_draw, self.is_drawn) = (Some(now + BETWEEN_DRAWS), true);
    }

    /// Takes the bar off the screen, so that something else can be written.
    pub fn clear(&mut self) {
        if std::mem::take(&mut self.is_drawn) {
            drop(write!(std::io::stderr(), "\r\x1b[K"));
        }
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        self.clear();
    }
}
