//! The functions under `rules/lib/`, which every script can call.

use std::sync::Arc;

use rhai::{AST, Module, Shared};

use super::{Sandbox, Variables, analysis};
use crate::pack::{Pack, PackError, PackFile, Snippet};

/// A file that no script has needed yet. Compiling them all would be a tenth of a hook's run.
pub(super) struct Unread {
    file: Arc<PackFile>,
    functions: Vec<String>,
}

/// In the order in which they replace each other's functions.
pub(super) fn unread_files(pack: &Pack) -> Vec<Unread> {
    let mut files: Vec<&Arc<PackFile>> = pack.files_by_name("rules/lib").into_values().collect();
    files.sort_by_key(|file| file.layer);
    files.into_iter().map(|file| Unread { file: file.clone(), functions: function_names(&file.text) }).collect()
}

/// Right only for the built-in files, whose layout a test checks. Any other file is compiled at once.
fn function_names(code: &str) -> Vec<String> {
    let mut names = Vec::new();
    for line in code.lines() {
        if let Some((name, _)) = line.strip_prefix("fn ").and_then(|rest| rest.split_once('(')) {
            names.push(name.trim().to_owned());
        }
    }
    names
}

impl Sandbox {
    pub(super) fn has_untested_library(&self) -> bool {
        self.unread.borrow().iter().any(|unread| !unread.file.is_tested())
    }

    pub(super) fn read_whole_library(&self) -> Result<(), PackError> {
        for unread in self.unread.take() {
            self.read_library_file(&unread.file)?;
        }
        Ok(())
    }

    /// Reads the files whose functions a script calls.
    pub(super) fn read_library_for(&self, ast: &AST) -> Result<(), PackError> {
        if self.unread.borrow().is_empty() {
            return Ok(());
        }
        let called = analysis::functions_called(ast);
        let is_needed = |unread: &mut Unread| unread.functions.iter().any(|name| called.contains(name.as_str()));
        let needed: Vec<Unread> = self.unread.borrow_mut().extract_if(.., is_needed).collect();
        for unread in needed {
            self.read_library_file(&unread.file)?;
        }
        Ok(())
    }

    fn read_library_file(&self, file: &Arc<PackFile>) -> Result<(), PackError> {
        let mut script = self.parse(&Snippet::whole_file(file), &Variables::default())?;
        script.ast.set_source(&file.name);
        self.check_names(&script)?;
        let mut functions = Module::new();
        functions.merge(script.ast.shared_lib());
        self.engine.borrow_mut().register_global_module(Shared::new(functions));
        self.running.library_expectations.borrow_mut().add(&script.expectations);
        self.shared.borrow_mut().push(script);
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_quick_look_finds_every_built_in_function() {
        let files = unread_files(&Pack::load(&[]).unwrap());
        let mut engine = rhai::Engine::new_raw();
        engine.set_max_expr_depths(128, 128);
        assert!(!files.is_empty());
        for Unread { file, mut functions } in files {
            let ast = engine.compile(&*file.text).unwrap();
            let mut defined: Vec<&str> = ast.iter_functions().map(|function| function.name).collect();
            defined.retain(|name| !name.contains('$'));
            defined.sort_unstable();
            functions.sort_unstable();
            assert_eq!(functions, defined, "{}", file.name);
        }
    }
}
