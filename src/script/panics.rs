//! A panic inside rhai is the script's error, and not the end of the program.

use std::cell::Cell;
use std::panic::{self, AssertUnwindSafe};

thread_local! {
    static IS_IN_SCRIPT: Cell<bool> = const { Cell::new(false) };
}

/// None if it panicked. The script's variables are thrown away after an error, so no broken state is seen.
pub(super) fn contained<T>(work: impl FnOnce() -> T) -> Option<T> {
    let was_in_script = IS_IN_SCRIPT.replace(true);
    let result = panic::catch_unwind(AssertUnwindSafe(work));
    IS_IN_SCRIPT.set(was_in_script);
    result.ok()
}

/// For a whole program: such a panic is reported at the script's line, so Rust's own report of it is left out.
pub fn hide_contained_panics() {
    let usual = panic::take_hook();
    panic::set_hook(Box::new(move |details| {
        if !IS_IN_SCRIPT.get() {
            usual(details);
        }
    }));
}
