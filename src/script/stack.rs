//! Threads with enough stack for any script.

use std::thread::{Builder, Scope, ScopedJoinHandle};

use crate::pack::Pack;

/// Deep scripts and deep JSON both recurse.
const USUAL_BYTES: usize = 32 << 20;
/// A script can chain closures, each holding the last, as far as its limits allow, and rhai frees the chain by recursion.
/// Only address space is taken until then.
const DEEPEST_BYTES: usize = 512 << 20;

/// None if the system has no thread to give.
pub fn spawn_for_scripts<'scope, T: Send + 'scope>(
    scope: &'scope Scope<'scope, '_>,
    pack: &Pack,
    work: impl FnOnce() -> T + Send + Copy + 'scope,
) -> Option<ScopedJoinHandle<'scope, T>> {
    if pack.has_untested_files()
        && let Ok(thread) = Builder::new().stack_size(DEEPEST_BYTES).spawn_scoped(scope, work)
    {
        return Some(thread);
    }
    Builder::new().stack_size(USUAL_BYTES).spawn_scoped(scope, work).ok()
}
