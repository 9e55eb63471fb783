//! The functions under `rules/lib/`, which every script can call.

use std::sync::Arc;

use rhai::{AST, Engine};

use super::compiled::Script;
use super::{limits, syntax};
use crate::pack::{Pack, PackErrors, PackFile};

const FOLDER: &str = "rules/lib";

pub(super) struct Library {
    /// A tested file waits here until a script calls it. Compiling them all would be a tenth of a hook's run.
    waiting: Vec<WaitingFile>,
    /// Later ones replace the functions of earlier ones.
    pub compiled: Vec<Script>,
    pub errors: PackErrors,
}

struct WaitingFile {
    file: Arc<PackFile>,
    functions: Vec<String>,
}

impl Library {
    pub fn new(pack: &Pack) -> Self {
        let mut files: Vec<&Arc<PackFile>> = pack.files_by_name(FOLDER).into_values().collect();
        files.sort_by_key(|file| file.layer);
        let wait = |file: &Arc<PackFile>| WaitingFile { file: file.clone(), functions: function_names(&file.text) };
        Self { waiting: files.into_iter().map(wait).collect(), compiled: Vec::new(), errors: PackErrors::default() }
    }

    pub fn has_untested_files(&self) -> bool {
        self.waiting.iter().any(|waiting| !waiting.file.is_tested())
    }

    /// Some of its functions may be missing.
    pub fn is_broken(&self) -> bool {
        self.compiled.iter().any(|script| script.is_broken)
    }

    pub fn take_all(&mut self) -> Vec<Arc<PackFile>> {
        self.waiting.drain(..).map(|waiting| waiting.file).collect()
    }

    pub fn take_those_called_by(&mut self, ast: &AST) -> Vec<Arc<PackFile>> {
        if self.waiting.is_empty() {
            return Vec::new();
        }
        let called = syntax::functions_called(ast);
        let is_called = |waiting: &mut WaitingFile| waiting.functions.iter().any(|name| called.contains(name.as_str()));
        self.waiting.extract_if(.., is_called).map(|waiting| waiting.file).collect()
    }
}

/// An index for a file that is not parsed yet. It is used only for tested files, for which a test holds it to the tree.
fn function_names(code: &str) -> Vec<String> {
    let mut names = Vec::new();
    for line in code.lines() {
        if let Some(signature) = line.strip_prefix("fn ")
            && let Some((name, _)) = signature.split_once('(')
        {
            names.push(name.trim().to_owned());
        }
    }
    names
}

/// Those of the tested files, to look at and not to run.
pub(super) fn syntax_trees(pack: &Pack) -> Vec<AST> {
    let mut engine = Engine::new_raw();
    engine.set_max_expr_depths(limits::DEEPEST_EXPRESSION, limits::DEEPEST_EXPRESSION);
    let files = pack.files_by_name(FOLDER).into_values().filter(|file| file.is_tested());
    files.filter_map(|file| engine.compile(&*file.text).ok()).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_index_has_every_built_in_function() {
        let pack = Pack::load(&[]).unwrap();
        let waiting = Library::new(&pack).waiting;
        let trees = syntax_trees(&pack);
        assert!(!trees.is_empty() && trees.len() == waiting.len());
        for (WaitingFile { file, mut functions }, ast) in waiting.into_iter().zip(trees) {
            let mut defined: Vec<&str> = ast.iter_functions().map(|function| function.name).collect();
            defined.retain(|name| !name.contains('$'));
            defined.sort_unstable();
            functions.sort_unstable();
            assert_eq!(functions, defined, "{}", file.name);
        }
    }
}
