//! The `manalint` binary.

fn main() {}
