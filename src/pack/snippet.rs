//! Some code, and where it is written.

use std::ops::Range;
use std::sync::Arc;

use super::{PackError, PackFile};

#[derive(Debug, Clone)]
pub struct Snippet {
    pub file: Arc<PackFile>,
    /// None when the file is itself the script.
    holder: Option<YamlValue>,
    whole: Arc<str>,
    part: Range<usize>,
}

#[derive(Debug, Clone)]
struct YamlValue {
    document: usize,
    pointer: String,
}

impl Snippet {
    pub fn whole_file(file: &Arc<PackFile>) -> Self {
        Self { file: file.clone(), holder: None, whole: file.text.as_ref().into(), part: 0..file.text.len() }
    }

    /// The text of the YAML value at `pointer`.
    pub fn in_yaml(file: &Arc<PackFile>, document: usize, pointer: &str, text: &str) -> Self {
        let holder = Some(YamlValue { document, pointer: pointer.to_owned() });
        Self { file: file.clone(), holder, whole: text.into(), part: 0..text.len() }
    }

    pub fn code(&self) -> &str {
        self.whole.get(self.part.clone()).unwrap_or_default()
    }

    pub fn part(&self, range: Range<usize>) -> Self {
        Self { part: self.part.start + range.start..self.part.start + range.end, ..self.clone() }
    }

    /// Points an error at the word at this offset of the code.
    pub fn blame(&self, error: PackError, offset: usize) -> PackError {
        let mut offset = self.part.start + offset;
        if let Some(holder) = &self.holder {
            offset = self.offset_in_file(holder, offset);
        }
        error.at(&self.file, self.file.word_at(offset))
    }

    /// YAML folds, indents and quotes a value, but keeps its visible characters in order.
    fn offset_in_file(&self, holder: &YamlValue, offset: usize) -> usize {
        let start = self.file.find(holder.document, &holder.pointer).map_or(0, |spot| spot.value.start);
        let mut written = self.file.text.get(start..).unwrap_or_default().char_indices();
        let mut found = 0;
        for (at, letter) in self.whole.char_indices().filter(|(_, letter)| !letter.is_whitespace()) {
            let Some((place, _)) = written.find(|(_, other)| *other == letter) else { break };
            found = place;
            if at >= offset {
                break;
            }
        }
        start + found
    }
}
