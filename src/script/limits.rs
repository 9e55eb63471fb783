//! What keeps a script inside its sandbox.

use std::cell::Cell;
use std::rc::Rc;
use std::time::{Duration, Instant};

use rhai::{Array, Dynamic, Engine, EvalAltResult, FLOAT, INT, ImmutableString, Position};

use crate::load::Setup;

/// One step can copy a huge value, so counting steps does not bound time or memory.
const LONGEST_RUN: Duration = Duration::from_secs(10);
/// For each thread, since only the whole process's memory can be measured.
const MOST_GROWTH: usize = 128 << 20;
const LONGEST_TEXT: usize = 16 << 20;
pub(super) const DEEPEST_EXPRESSION: usize = 128;

/// Reading the clock costs as much as a step, and reading the memory as much as hundreds.
const STEPS_BETWEEN_CLOCKS: u64 = 8;
const BETWEEN_LOOKS: Duration = Duration::from_millis(2);
/// A longer gap is most likely a process that was suspended.
const LONGEST_GAP: Duration = Duration::from_secs(2);

const GROWS: &str = "this script's data grows without end";

type Fallible<T> = Result<T, Box<EvalAltResult>>;

/// Watches the time and memory of one run of a script.
#[derive(Default)]
pub(super) struct Watch {
    last_look: Cell<Option<Instant>>,
    spent: Cell<Duration>,
    first_memory: Cell<Option<usize>>,
    most_growth: usize,
}

impl Watch {
    pub fn reset(&self) {
        self.last_look.set(None);
    }

    fn breach(&self) -> Option<Dynamic> {
        let now = Instant::now();
        let Some(last_look) = self.last_look.get() else {
            self.last_look.set(Some(now));
            self.spent.set(Duration::ZERO);
            self.first_memory.set(None);
            return None;
        };
        let gap = now - last_look;
        if gap < BETWEEN_LOOKS {
            return None;
        }
        self.spent.set(self.spent.get() + gap.min(LONGEST_GAP));
        let memory = memory_stats::memory_stats().map_or(0, |stats| stats.physical_mem);
        // Timed from after the look, which on a busy machine can itself outlast the gap.
        self.last_look.set(Some(Instant::now()));
        let first_memory = self.first_memory.get().unwrap_or(memory);
        self.first_memory.set(Some(first_memory));
        if memory.saturating_sub(first_memory) > self.most_growth {
            return Some(GROWS.into());
        }
        if self.spent.get() > LONGEST_RUN {
            return Some("this script runs too long".into());
        }
        None
    }
}

/// Every limit is set here, since rhai's defaults differ between debug and release builds.
pub(super) fn confine(engine: &mut Engine, setup: &Setup) -> Rc<Watch> {
    let most_items = usize::try_from(setup.limits.events.saturating_mul(2)).unwrap_or(usize::MAX);
    for banned in ["eval", "import", "export", "print", "debug"] {
        engine.disable_symbol(banned);
    }
    engine
        .set_strict_variables(true)
        .set_fail_on_invalid_map_property(true)
        .set_max_operations(setup.limits.script_operations.max(1))
        .set_max_call_levels(32)
        .set_max_expr_depths(DEEPEST_EXPRESSION, DEEPEST_EXPRESSION)
        .set_max_variables(1024)
        .set_max_functions(1024)
        .set_max_modules(0)
        .set_max_strings_interned(0)
        .set_max_string_size(LONGEST_TEXT)
        .set_max_array_size(most_items)
        .set_max_map_size(most_items);
    engine.register_fn("sleep", |_: INT| refuse_sleep());
    engine.register_fn("sleep", |_: FLOAT| refuse_sleep());

    let watch = Rc::new(Watch { most_growth: MOST_GROWTH.saturating_mul(setup.threads), ..Watch::default() });
    let watcher = watch.clone();
    engine.on_progress(move |steps| if steps % STEPS_BETWEEN_CLOCKS == 0 { watcher.breach() } else { None });
    bound_single_steps(engine, watch.clone(), most_items);
    watch
}

/// rhai measures a value once it is made, and these can each ask for all the memory there is in one step.
fn bound_single_steps(engine: &mut Engine, watch: Rc<Watch>, most_items: usize) {
    engine.register_fn("replace", |text: &mut ImmutableString, old: &str, new: &str| replace(text, old, new));
    engine.register_fn("replace", |text: &mut ImmutableString, old: char, new: &str| {
        replace(text, &old.to_string(), new)
    });
    engine.register_fn("pad", move |list: &mut Array, length: INT, item: Dynamic| -> Fallible<()> {
        let length = usize::try_from(length).unwrap_or(0);
        if length > most_items {
            return Err(stop(GROWS.into()));
        }
        while list.len() < length {
            list.push(item.clone());
            if let Some(breach) = watch.breach() {
                return Err(stop(breach));
            }
        }
        Ok(())
    });
}

fn replace(text: &mut ImmutableString, old: &str, new: &str) -> Fallible<()> {
    if text.is_empty() {
        return Ok(());
    }
    let growth = text.matches(old).count().saturating_mul(new.len().saturating_sub(old.len()));
    if growth > LONGEST_TEXT {
        return Err(stop(GROWS.into()));
    }
    *text = text.replace(old, new).into();
    Ok(())
}

fn stop(why: Dynamic) -> Box<EvalAltResult> {
    EvalAltResult::ErrorTerminated(why, Position::NONE).into()
}

fn refuse_sleep() -> Fallible<()> {
    Err("a script cannot sleep".into())
}

pub(super) fn is_breach(error: &EvalAltResult) -> bool {
    matches!(
        error.unwrap_inner(),
        EvalAltResult::ErrorTerminated(..)
            | EvalAltResult::ErrorTooManyOperations(_)
            | EvalAltResult::ErrorStackOverflow(_)
            | EvalAltResult::ErrorDataTooLarge(..)
    )
}
