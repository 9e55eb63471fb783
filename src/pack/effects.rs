//! The grammar that the files under `rules/effects/` make together, and their examples.

use std::sync::Arc;

use super::{Pack, PackError, PackErrors, PackFile, PackTest};
use crate::cards::Card;
use crate::effects::{EffectExample, EffectsFile, Grammar, GrammarError};
use crate::example::Example;
use crate::replay::CardText;

pub(super) const FOLDER: &str = "rules/effects";

/// A faulty wording is left out of the grammar.
pub(super) struct Effects {
    grammar: Arc<Grammar>,
    pub errors: PackErrors,
}

impl Pack {
    pub fn grammar(&self) -> &Arc<Grammar> {
        &self.read_effects().grammar
    }

    pub(super) fn read_effects(&self) -> &Effects {
        self.effects.get_or_init(|| {
            let mut errors = PackErrors::default();
            let files = self.effects_files();
            let read = files.iter().map(|file| file.read(&mut errors).unwrap_or_default()).collect();
            let (grammar, faults) = Grammar::new(read);
            for GrammarError { file, path, message } in faults {
                let pointer: String =
                    path.iter().map(|key| format!("/{}", key.replace('~', "~0").replace('/', "~1"))).collect();
                errors.push(PackError::new(message).at_key(files[file], &pointer));
            }
            Effects { grammar: Arc::new(grammar), errors }
        })
    }

    /// The last pack's first.
    fn effects_files(&self) -> Vec<&Arc<PackFile>> {
        let mut files: Vec<_> = self.files_by_name(FOLDER).into_values().collect();
        files.sort_by_key(|file| std::cmp::Reverse(file.layer));
        files
    }

    pub fn test_effects(&self, test: &mut PackTest) {
        for file in self.effects_files() {
            if test.runs_examples_of(file)
                && let Some(written) = test.mistakes.keep(file.parse::<EffectsFile>())
            {
                test.run_examples(file, 0, &written.examples, |example| {
                    self.check_effect(example).map_err(PackError::new)
                });
            }
        }
    }

    fn check_effect(&self, example: &Example<EffectExample>) -> Result<(), String> {
        let EffectExample { name, type_line, text, means, touches } = example.input.clone();
        let printed = CardText { name, type_line: Some(type_line), text: Some(text), ..CardText::default() };
        let card = Card::new(printed, self.tags().clone()).with_grammar(self.grammar().clone());
        let mut meanings = Vec::new();
        let mut unread = Vec::new();
        for face in card.read() {
            for line in &face.lines {
                if let Some(mistake) = &line.mistake {
                    return Err(format!("the meaning of \"{}\" is no list of abilities: {mistake}", line.text));
                }
                let meaning = card.meaning_of(face, line);
                meanings.extend(meaning.as_ref().and_then(|list| list.as_array()).into_iter().flatten().cloned());
                unread.extend(&line.unread);
            }
        }
        match unread.first() {
            Some(words) if example.must_match => return Err(format!("no wording fits \"{}\"", words.text)),
            None if !example.must_match => return Err(format!("it is understood, as {}", serde_json::json!(meanings))),
            _ => {}
        }
        if means.is_some_and(|means| means != meanings) {
            return Err(format!("it means something else: {}", serde_json::json!(meanings)));
        }
        let touched: crate::effects::Aspects = unread.iter().map(|words| words.touches).collect();
        match touches {
            Some(expected) if expected.names() != touched.names() => {
                Err(format!("its unread words touch [{}]", touched.names().join(", ")))
            }
            _ => Ok(()),
        }
    }
}
