//! The `manalint` command.

// Scripts allocate for nearly every value, and the system allocator is slow at that.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> std::process::ExitCode {
    manalint::run(std::env::args_os())
}
