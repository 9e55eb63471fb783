//! One file of a pack, and how to point into it.

use std::borrow::Cow;
use std::fs::File;
use std::ops::Range;
use std::path::Path;
use std::sync::Arc;

use serde::Deserialize;
use serde::de::DeserializeOwned;

use super::{BUILT_IN, PackError};
use crate::source::{Limits, SourceError, decode, locate_in_yaml, read_limited};

#[derive(Debug)]
pub struct PackFile {
    /// Inside its pack, with forward slashes.
    pub path: String,
    /// As messages show it.
    pub name: String,
    pub text: Cow<'static, str>,
    /// 0 for a built-in file, then one for each pack in order.
    pub layer: usize,
    /// It is built in, or the same as the built-in file. Our tests have then checked it, so no run needs to.
    is_tested: bool,
    /// What `build.rs` made of a built-in YAML file.
    digest: Option<&'static str>,
}

/// One string, or a list of them.
#[derive(Debug, Clone, Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(untagged, expecting = "expected a name or a list of names")]
pub enum OneOrMany {
    One(String),
    Many(Vec<String>),
}

impl OneOrMany {
    pub fn as_slice(&self) -> &[String] {
        match self {
            Self::One(one) => std::slice::from_ref(one),
            Self::Many(many) => many,
        }
    }
}

impl PackFile {
    pub(super) fn built_in(path: &str, text: &'static str, digest: Option<&'static str>) -> Self {
        let name = format!("<built-in>/{path}");
        Self { path: path.to_owned(), name, text: text.into(), layer: 0, is_tested: true, digest }
    }

    /// A file of the user's that is in no pack, such as a config or a profile.
    pub fn open(location: &Path) -> Result<Arc<Self>, PackError> {
        Self::read(location, String::new(), usize::MAX).map(Arc::new)
    }

    pub(super) fn read(location: &Path, path: String, layer: usize) -> Result<Self, PackError> {
        let (name, limits) = (location.display().to_string(), Limits::default());
        let bytes = File::open(location).map_err(SourceError::from).and_then(|file| read_limited(file, 0, &limits));
        let decoded = bytes.and_then(|bytes| decode(bytes, &limits));
        let (text, _) = decoded.map_err(|error| PackError::new(format!("cannot read {name}: {error}")))?;
        Ok(Self::new(path, name, text, layer))
    }

    /// A file that is in no pack, from its text.
    pub fn of_text(name: &str, text: String) -> Arc<Self> {
        Arc::new(Self::new(String::new(), name.to_owned(), text, usize::MAX))
    }

    pub(super) fn new(path: String, name: String, text: String, layer: usize) -> Self {
        let mut file = Self { path, name, text: text.into(), layer, is_tested: false, digest: None };
        if let Ok(found) = BUILT_IN.binary_search_by_key(&file.path.as_str(), |(path, ..)| path) {
            let (_, text, digest) = BUILT_IN[found];
            if file.text == text {
                file.is_tested = true;
                file.digest = digest;
            }
        }
        file
    }

    pub fn is_tested(&self) -> bool {
        self.is_tested
    }

    pub fn is_built_in(&self) -> bool {
        self.layer == 0
    }

    /// Its path inside a folder of the pack, if it is in that folder.
    pub fn within(&self, folder: &str) -> Option<&str> {
        self.path.strip_prefix(folder)?.strip_prefix('/')
    }

    pub fn parse<T: DeserializeOwned>(self: &Arc<Self>) -> Result<T, PackError> {
        self.parse_part(0..self.text.len())
    }

    /// Reads a range of the text as YAML.
    pub fn parse_part<T: DeserializeOwned>(self: &Arc<Self>, part: Range<usize>) -> Result<T, PackError> {
        let text = self.text.get(part.clone()).unwrap_or_default();
        serde_yaml::from_str(text).map_err(|error| {
            // A slip of syntax often garbles the value before it, which is then what serde complains of.
            let slip = serde_yaml::from_str::<serde::de::IgnoredAny>(text).err();
            self.yaml_error(&slip.unwrap_or(error), part.start)
        })
    }

    /// Each of the file's YAML documents.
    pub fn documents<T: DeserializeOwned>(self: &Arc<Self>) -> Result<Vec<T>, PackError> {
        let documents = serde_yaml::Deserializer::from_str(&self.text).map(Option::<T>::deserialize);
        documents.filter_map(Result::transpose).collect::<Result<_, _>>().map_err(|error| self.yaml_error(&error, 0))
    }

    /// As [`documents`](Self::documents), but quicker: a built-in file comes without its `docs` and `examples`.
    pub fn documents_to_run<T: DeserializeOwned>(self: &Arc<Self>) -> Result<Vec<T>, PackError> {
        self.digested().unwrap_or_else(|| self.documents())
    }

    /// Likewise, for a file of one document.
    pub fn parse_to_run<T: DeserializeOwned>(self: &Arc<Self>) -> Result<T, PackError> {
        self.digested().map_or_else(|| self.parse(), |documents| documents.map(|(only,)| only))
    }

    /// A fault here comes with no line; `manalint test` reads the YAML, and gives one.
    fn digested<T: DeserializeOwned>(&self) -> Option<Result<T, PackError>> {
        Some(serde_json::from_str(self.digest?).map_err(|error| PackError::new(format!("{}: {error}", self.name))))
    }

    /// serde says "PATH: unknown field `x`, expected one of `a`, `b` at line L column C".
    fn yaml_error(self: &Arc<Self>, error: &serde_yaml::Error, offset: usize) -> PackError {
        let said = error.to_string();
        let said = said.find(" at line ").map_or(said.as_str(), |end| &said[..end]);
        let at = offset + error.location().map_or(0, |location| location.index());
        let mut names = said.split('`').skip(1).step_by(2);
        let plain = match names.next() {
            Some(name) if said.contains("unknown field `") => PackError::unknown("key", name, names),
            Some(name) if said.contains("unknown variant `") => PackError::unknown("value", name, names),
            Some(name) if said.contains("missing field `") => PackError::new(format!("the key `{name}` is missing")),
            _ => yaml_slip(&self.text, at, said).in_plain_words(),
        };
        plain.at(self, word_at(&self.text, at))
    }

    /// The first line of the value at a pointer, or of its nearest ancestor.
    pub fn locate(&self, document: usize, pointer: &str) -> Range<usize> {
        let span = locate_in_yaml(&self.text, document, pointer).map_or(0..0, |spot| spot.value);
        let line = self.text.get(span.clone()).and_then(|text| text.lines().next()).unwrap_or_default();
        if line.is_empty() { word_at(&self.text, span.start) } else { span.start..span.start + line.len() }
    }

    pub fn locate_key(&self, pointer: &str) -> Range<usize> {
        locate_in_yaml(&self.text, 0, pointer).and_then(|spot| spot.key).unwrap_or_else(|| self.locate(0, pointer))
    }
}

/// The parser names the state that it was in. This names the slip that most likely put it there.
fn yaml_slip(text: &str, at: usize, said: &str) -> PackError {
    const QUOTE: &str = "put the whole value in quotes, or on its own lines after `|`";
    let before = text.get(..at).unwrap_or_default();
    let after = text.get(at..).unwrap_or_default();
    let is_indentation = before.rsplit('\n').next().unwrap_or_default().trim().is_empty();
    let help = if said.contains("tab character") || (after.starts_with('\t') && is_indentation) {
        return PackError::new("this line is indented with a tab").help("indent with spaces, not tabs".to_owned());
    } else if said.contains("cannot start any token") {
        format!("a value cannot start with `{}`; {QUOTE}", after.chars().next().unwrap_or(' '))
    } else if before.ends_with('*') || (after.starts_with('*') && said.contains("unknown anchor")) {
        format!("a value cannot start with `*`; {QUOTE}")
    } else if said.contains("mapping values are not allowed") {
        format!("either this line is indented too far, or its value holds `: `; if so, {QUOTE}")
    } else if said.contains("did not find expected") && is_indentation {
        "indent it as far as the keys or items beside it, and close any bracket or quote above it".to_owned()
    } else if said.contains("unknown escape") {
        "a backslash in double quotes starts an escape; use single quotes".to_owned()
    } else {
        return PackError::new(said);
    };
    PackError::new(said).help(help)
}

/// The word that starts at an offset, or the one character there.
fn word_at(text: &str, start: usize) -> Range<usize> {
    let start = (0..=start.min(text.len())).rfind(|&at| text.is_char_boundary(at)).unwrap_or(0);
    let rest = &text[start..];
    let word = rest.find(|letter: char| !letter.is_alphanumeric() && letter != '_').unwrap_or(rest.len());
    start..start + word.max(rest.chars().next().map_or(0, char::len_utf8))
}

/// Some code, and where it is written.
#[derive(Debug, Clone)]
pub struct Snippet {
    pub file: Arc<PackFile>,
    /// The YAML value that holds it: its document and pointer. None when the file is itself the script.
    holder: Option<(usize, String)>,
    whole: Arc<str>,
    part: Range<usize>,
}

impl Snippet {
    pub fn whole_file(file: &Arc<PackFile>) -> Self {
        Self { file: file.clone(), holder: None, whole: file.text.as_ref().into(), part: 0..file.text.len() }
    }

    /// The text of the YAML value at `pointer`.
    pub fn in_yaml(file: &Arc<PackFile>, document: usize, pointer: &str, text: &str) -> Self {
        Self {
            file: file.clone(),
            holder: Some((document, pointer.to_owned())),
            whole: text.into(),
            part: 0..text.len(),
        }
    }

    pub fn code(&self) -> &str {
        self.whole.get(self.part.clone()).unwrap_or_default()
    }

    pub fn part(&self, range: Range<usize>) -> Self {
        Self { part: self.part.start + range.start..self.part.start + range.end, ..self.clone() }
    }

    /// Points an error at the word at this offset of the code.
    pub fn blame(&self, error: PackError, offset: usize) -> PackError {
        let offset = self.part.start + offset;
        let start = self.holder.as_ref().map_or(offset, |(document, pointer)| self.align(*document, pointer, offset));
        error.at(&self.file, word_at(&self.file.text, start))
    }

    /// YAML folds, indents and quotes a value, but keeps its visible characters in order.
    fn align(&self, document: usize, pointer: &str, offset: usize) -> usize {
        let start = locate_in_yaml(&self.file.text, document, pointer).map_or(0, |spot| spot.value.start);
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
