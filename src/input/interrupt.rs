//! Holds Ctrl-C back while a file is being written, so that no temporary file is left.

use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::sync::{Arc, LazyLock, Mutex, PoisonError};

use signal_hook::consts::{SIGINT, SIGTERM};
use signal_hook::{flag, low_level};

struct Gate {
    /// While it is set, a signal ends the program at once.
    is_idle: Arc<AtomicBool>,
    /// The signal that is waiting, or 0.
    pending: Arc<AtomicUsize>,
}

/// Locked for the length of a write. The handlers are put in on the first one; without them a write is still atomic.
static GATE: LazyLock<Mutex<Gate>> = LazyLock::new(|| {
    let gate = Gate { is_idle: Arc::new(true.into()), pending: Arc::default() };
    for signal in [SIGINT, SIGTERM] {
        if flag::register_conditional_default(signal, gate.is_idle.clone()).is_ok() {
            let _ = flag::register_usize(signal, gate.pending.clone(), signal as usize);
        }
    }
    Mutex::new(gate)
});

pub(super) fn uninterrupted<T>(write: impl FnOnce() -> T) -> T {
    let gate = GATE.lock().unwrap_or_else(PoisonError::into_inner);
    gate.is_idle.store(false, Ordering::SeqCst);
    let result = write();
    gate.is_idle.store(true, Ordering::SeqCst);
    let signal = gate.pending.load(Ordering::SeqCst);
    if signal != 0 {
        // This ends the program. If it cannot, the run goes on.
        let _ = low_level::emulate_default_handler(signal as i32);
    }
    result
}
