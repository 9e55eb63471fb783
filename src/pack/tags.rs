//! The tags of the packs, and where each is written.

use std::sync::Arc;

use super::{Pack, PackError, PackErrors, PackFile, PackTest};
use crate::cards::{CardDatabase, TagError, TagSet, TagSpec, check_example};

pub(super) const FOLDER: &str = "rules/tags";

/// A faulty tag is blank in the set, so that the scripts and formations which name it can still be checked.
pub(super) struct Tags {
    set: Arc<TagSet>,
    /// The set, or only its names if some tags build on each other wrongly.
    usable: Arc<TagSet>,
    /// One for each of the set's specs.
    origins: Vec<TagOrigin>,
    errors: PackErrors,
}

struct TagOrigin {
    file: Arc<PackFile>,
    document: usize,
}

impl Pack {
    pub fn tags(&self) -> &Arc<TagSet> {
        &self.read_tags().usable
    }

    fn read_tags(&self) -> &Tags {
        self.tags.get_or_init(|| Tags::read(self))
    }

    pub(super) fn check_tags(&self, errors: &mut PackErrors) {
        let tags = self.read_tags();
        errors.add_all(&tags.errors);
        for (spec, origin) in tags.origins.iter().enumerate() {
            if origin.file.is_tested() {
                continue;
            }
            for error in tags.set.validate(spec) {
                errors.push(origin.blame(error));
            }
        }
    }

    pub fn test_tags<'a>(&self, database: impl Fn() -> &'a CardDatabase, test: &mut PackTest) {
        let tags = self.read_tags();
        for (spec, origin) in tags.origins.iter().enumerate() {
            test.run_examples(&origin.file, origin.document, tags.set.examples(spec), |example| {
                check_example(&tags.set, spec, example, database()).map_err(|error| origin.blame(error))
            });
        }
    }
}

impl Tags {
    fn read(pack: &Pack) -> Self {
        let mut errors = PackErrors::default();
        let mut specs = Vec::new();
        let mut origins = Vec::new();
        for file in pack.files(FOLDER) {
            let mut found = PackErrors::default();
            let mut documents = file.read_documents(&mut found);
            if !found.is_empty() {
                add_blanks(file, &mut documents);
            }
            errors.add_all(&found);
            for (document, spec) in documents.into_iter().enumerate() {
                let Some(spec) = spec else { continue };
                specs.push(spec);
                origins.push(TagOrigin { file: file.clone(), document });
            }
        }
        let (set, faults) = TagSet::past_mistakes(specs);
        let set = Arc::new(set);
        let mut usable = set.clone();
        if !faults.is_empty() {
            let (blank, _) = TagSet::past_mistakes(set.ids().map(|tag| TagSpec::blank(set.name(tag))).collect());
            usable = Arc::new(blank);
        }
        for fault in faults {
            errors.push(origins[fault.spec].blame(fault));
        }
        Self { set, usable, origins, errors }
    }
}

/// Stands a blank tag in for each document that could not be read. Past a slip of syntax, the file's name is the best guess.
fn add_blanks(file: &PackFile, documents: &mut Vec<Option<TagSpec>>) {
    let written = file.plain_documents();
    for (spec, written) in documents.iter_mut().zip(&written) {
        if spec.is_none() && !written.is_null() {
            *spec = Some(TagSpec::blank(written["id"].as_str().unwrap_or(file.stem())));
        }
    }
    if documents.is_empty() {
        documents.push(Some(TagSpec::blank(file.stem())));
    }
}

impl TagOrigin {
    fn blame(&self, error: TagError) -> PackError {
        PackError::new(error.message).help(error.help).at(&self.file, self.file.locate(self.document, &error.pointer))
    }
}
