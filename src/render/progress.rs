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
        let Some(next_draw) = self.next_draw else { return };
        let now = Instant::now();
        if now < next_draw {
            return;
        }
        drop(write!(std::io::stderr(), "\r\x1b[K{} {}", self.bar(), self.unit));
        self.next_draw = Some(now + BETWEEN_DRAWS);
        self.is_drawn = true;
    }

    /// Only a count, when the total is not known.
    fn bar(&self) -> String {
        let total = self.total.unwrap_or(0);
        if total == 0 {
            return self.done.to_string();
        }
        let share = (self.done as f64 / total as f64).min(1.0);
        let filled = "#".repeat((share * WIDTH as f64) as usize);
        format!("[{filled:WIDTH$}] {}/{total}", self.done)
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
