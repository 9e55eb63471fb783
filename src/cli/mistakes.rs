//! Mistakes in a pack that show only on some files. They never stop the other files, and each is drawn once.

use std::ops::Range;
use std::sync::{Mutex, PoisonError};

use indexmap::IndexMap;

use super::{Context, say};
use crate::pack::PackError;
use crate::render::snippet::draw_error;
use crate::render::terminal::{counted, safe};

/// For each place in a pack's file, how many more inputs failed there after the first.
#[derive(Default)]
pub(super) struct Mistakes(Mutex<IndexMap<(String, Range<usize>), usize>>);

impl Context {
    pub fn report_mistake(&self, input: &str, error: PackError) {
        let mut seen = self.mistakes.0.lock().unwrap_or_else(PoisonError::into_inner);
        let place = error.located.as_ref().map(|at| (at.file.name.clone(), at.span.clone())).unwrap_or_default();
        if let Some(repeats) = seen.get_mut(&place) {
            *repeats += 1;
            return;
        }
        seen.insert(place, 0);
        let error = PackError { message: format!("{input}: {}", error.message), ..error };
        say(draw_error(&error, self.global.terminal_for(&std::io::stderr())).trim_end());
    }

    /// Says how far each went, and whether there was any.
    pub fn sum_up_mistakes(&self) -> bool {
        let seen = std::mem::take(&mut *self.mistakes.0.lock().unwrap_or_else(PoisonError::into_inner));
        for ((file, _), &repeats) in &seen {
            if repeats > 0 {
                say(format_args!(
                    "error: {} failed in the same place on {}",
                    safe(file),
                    counted(repeats, "more file")
                ));
            }
        }
        !seen.is_empty()
    }
}
