//! Lints and evaluates a replay from Rust: `cargo run --example embed examples/broken.json`.

use manalint::{Analyzer, Options};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let path = std::env::args().nth(1).ok_or("name a replay")?;
    let replay = std::fs::read(path)?;
    let analyzer = Analyzer::new(Options::default().profile("spec"))?;
    for found in analyzer.check(&replay)? {
        println!("{}:{} {}: {:?}", found.line, found.column, found.rule, found.message);
    }
    for row in analyzer.evaluate(&replay)? {
        println!("turn {} {:?} {:.0}%", row.turn, row.player, 100.0 * row.win_probability);
    }
    Ok(())
}
