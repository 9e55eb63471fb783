//! What keeps a script inside its sandbox.

use std::cell::Cell;
use std::rc::Rc;
use std::time::{Duration, Instant};

use rhai::{Dynamic, Engine, EvalAltResult, FLOAT, INT, ImmutableString};

use super::Running;
use crate::source::Limits;

/// One step can copy a huge value, so counting steps does not bound time or memory.
const LONGEST_RUN: Duration = Duration::from_secs(10);
const MOST_GROWTH: usize = 128 << 20;
const BETWEEN_LOOKS: Duration = Duration::from_millis(2);

/// Watches one run of a user's script.
#[derive(Default)]
pub(super) struct Watch {
    /// When it began, and when its memory was last looked at.
    times: Cell<Option<(Instant, Instant)>>,
    first_memory: Cell<Option<usize>>,
}

impl Watch {
    pub fn reset(&self) {
        self.times.set(None);
        self.first_memory.set(None);
    }

    fn breach(&self) -> Option<&'static str> {
        let now = Instant::now();
        let (began, looked) = self.times.get().unwrap_or((now, now));
        if now - looked < BETWEEN_LOOKS {
            self.times.set(Some((began, looked)));
            return None;
        }
        let memory = memory_stats::memory_stats().map_or(0, |stats| stats.physical_mem);
        // Timed from after the look, which on a busy machine can itself outlast the gap.
        self.times.set(Some((began, Instant::now())));
        let first = self.first_memory.get().unwrap_or(memory);
        self.first_memory.set(Some(first));
        let grown = (memory.saturating_sub(first) > MOST_GROWTH).then_some("this script's data grows without end");
        grown.or((now - began > LONGEST_RUN).then_some("this script runs too long"))
    }
}

/// Every limit is set here, since rhai's defaults differ between debug and release builds.
pub(super) fn confine(engine: &mut Engine, limits: &Limits, strict: Option<Rc<Running>>) {
    /// Short scripts, which are nearly all, finish before the watch begins.
    const UNWATCHED_STEPS: u64 = 64;
    for banned in ["eval", "import", "export", "print", "debug"] {
        engine.disable_symbol(banned);
    }
    engine
        .set_strict_variables(true)
        .set_fail_on_invalid_map_property(true)
        .set_max_operations(limits.script_operations.max(1))
        .set_max_call_levels(32)
        .set_max_expr_depths(128, 128)
        .set_max_variables(1024)
        .set_max_functions(1024)
        .set_max_modules(0)
        .set_max_strings_interned(0);
    engine.register_fn("sleep", |_: INT| refuse("a script cannot sleep"));
    engine.register_fn("sleep", |_: FLOAT| refuse("a script cannot sleep"));
    let Some(running) = strict else { return };
    let most_items = usize::try_from(limits.events.saturating_mul(2)).unwrap_or(usize::MAX);
    engine.set_max_string_size(16 << 20).set_max_array_size(most_items).set_max_map_size(most_items);
    engine.on_progress(move |steps| (steps > UNWATCHED_STEPS).then(|| running.watch.breach())?.map(Dynamic::from));
    engine.set_fast_operators(false);
    for operator in ["<", "<=", ">", ">=", "==", "!="] {
        refuse_comparing::<ImmutableString, INT>(engine, operator, "text and a number");
        refuse_comparing::<ImmutableString, FLOAT>(engine, operator, "text and a number");
        refuse_comparing::<bool, INT>(engine, operator, "true or false and a number");
        refuse_comparing::<bool, FLOAT>(engine, operator, "true or false and a number");
        refuse_comparing::<bool, ImmutableString>(engine, operator, "true or false and text");
        refuse_comparing::<rhai::Array, INT>(engine, operator, "a list and a number");
        refuse_comparing::<rhai::Array, ImmutableString>(engine, operator, "a list and text");
    }
}

/// rhai would say false, and the rule would never fire.
fn refuse_comparing<A: Clone + 'static, B: Clone + 'static>(
    engine: &mut Engine,
    operator: &'static str,
    what: &'static str,
) {
    engine.register_fn(operator, move |_: A, _: B| refuse(&format!("`{operator}` cannot compare {what}")));
    engine.register_fn(operator, move |_: B, _: A| refuse(&format!("`{operator}` cannot compare {what}")));
}

fn refuse(why: &str) -> Result<bool, Box<EvalAltResult>> {
    Err(why.into())
}
