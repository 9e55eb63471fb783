//! The one runner of examples.
//!
//! To give a new kind of file examples, add an [`Examples`](crate::example::Examples) field to its type, write a function
//! that loads those files and passes each to [`PackTest::run_examples`], and call it from `session::packs`.

use std::sync::Arc;

use super::{PackError, PackErrors, PackFile};
use crate::example::Example;

/// A test of packs, as far as it has got.
pub struct PackTest<'a> {
    /// Whose examples are to run.
    chosen: &'a dyn Fn(&PackFile) -> bool,
    pub mistakes: PackErrors,
    pub failed: Vec<PackError>,
    pub passed: usize,
}

impl<'a> PackTest<'a> {
    pub fn new(chosen: &'a dyn Fn(&PackFile) -> bool) -> Self {
        Self { chosen, mistakes: PackErrors::default(), failed: Vec::new(), passed: 0 }
    }

    /// From now on, only mistakes are looked for.
    pub fn skip_examples(&mut self) {
        self.chosen = &|_| false;
    }

    /// The examples of a file with a mistake would only repeat it.
    pub fn runs_examples_of(&self, file: &PackFile) -> bool {
        (self.chosen)(file) && !self.mistakes.blames(file)
    }

    /// `check` says which way an example failed. An error with no place of its own is shown at the example.
    pub fn run_examples<T>(
        &mut self,
        file: &Arc<PackFile>,
        document: usize,
        examples: &[Example<T>],
        check: impl Fn(&Example<T>) -> Result<(), PackError>,
    ) {
        if !self.runs_examples_of(file) {
            return;
        }
        for example in examples {
            match check(example) {
                Ok(()) => self.passed += 1,
                // It ran into a mistake of another file, which is told already.
                Err(error) if self.mistakes.contains(&error) => {}
                Err(error) if error.located.is_some() => self.failed.extend(error.into_list()),
                Err(error) => self.failed.push(error.at(file, file.locate(document, &example.pointer))),
            }
        }
    }
}
