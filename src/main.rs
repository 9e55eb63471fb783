//! The `manalint` command.

use std::io::Write;
use std::process::ExitCode;

// Scripts allocate for nearly every value, and the system allocator is slow at that.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> ExitCode {
    let code = manalint::run(std::env::args_os());
    // At a normal exit the allocator hands its pages back one by one, which is a twentieth of a hook's run.
    if code == ExitCode::SUCCESS && std::io::stdout().flush().is_ok() {
        signal_hook::low_level::exit(0);
    }
    code
}
