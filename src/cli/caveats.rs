//! Warns of results that rest on a damaged file or on missing card facts.

use super::Context;
use crate::eval::Coverage;
use crate::render::terminal::counted;

#[derive(Default)]
pub(super) struct Caveats {
    named: usize,
    without_facts: usize,
}

impl Caveats {
    pub fn add(&mut self, context: &Context, file: &str, coverage: Coverage) {
        self.named += coverage.named;
        self.without_facts += coverage.without_facts;
        if coverage.faults > 0 {
            context.warn(&format!(
                "{file} is damaged in {}, so these results may be off; `manalint check` shows where",
                counted(coverage.faults, "place")
            ));
        } else if coverage.is_incomplete {
            context.warn(&format!(
                "the program that wrote {file} leaves some events out, so these results may be off; `manalint check` says which"
            ));
        }
    }

    pub fn finish(&self, context: &Context) {
        if self.without_facts > 0 {
            let (lacking, named) = (self.without_facts, self.named);
            context.warn(&format!("{lacking} of the {named} cards seen have no rules text or types here; `manalint cards update` or --cards FILE gives the rest"));
        }
    }
}
