//! One file of a pack, and how to point into it.

use std::borrow::Cow;
use std::ops::Range;
use std::sync::Arc;

use crate::source::{YamlSpot, locate_in_yaml};

/// What `build.rs` embeds, in order of path.
struct BuiltIn {
    path: &'static str,
    text: &'static str,
    digest: Option<&'static str>,
}

static BUILT_IN: &[BuiltIn] = include!(concat!(env!("OUT_DIR"), "/built_in.rs"));

const FRONT_MATTER_OPENS: &str = "/*---";
const FRONT_MATTER_CLOSES: &str = "---*/";
const DOCUMENT_BREAK: &str = "\n---\n";

#[derive(Debug, Clone)]
pub struct PackFile {
    /// Inside its pack, with forward slashes.
    pub path: String,
    /// As messages show it.
    pub name: String,
    pub text: Cow<'static, str>,
    /// 0 for a built-in file, then one for each pack in order.
    pub layer: usize,
    is_tested: bool,
    /// Its YAML documents as a JSON list, less their docs and examples.
    pub(super) digest: Option<&'static str>,
}

impl PackFile {
    pub(super) fn all_built_in() -> Vec<Arc<Self>> {
        let open = |file: &BuiltIn| Self {
            path: file.path.to_owned(),
            name: format!("<built-in>/{}", file.path),
            text: file.text.into(),
            layer: 0,
            is_tested: true,
            digest: file.digest,
        };
        BUILT_IN.iter().map(open).map(Arc::new).collect()
    }

    pub(super) fn new(path: String, name: String, text: String, layer: usize) -> Self {
        let mut file = Self { path, name, text: text.into(), layer, is_tested: false, digest: None };
        if let Ok(found) = BUILT_IN.binary_search_by_key(&file.path.as_str(), |built_in| built_in.path)
            && file.text == BUILT_IN[found].text
        {
            file.is_tested = true;
            file.digest = BUILT_IN[found].digest;
        }
        file
    }

    /// A file that is in no pack, from its text.
    pub fn of_text(name: &str, text: String) -> Arc<Self> {
        Arc::new(Self::new(String::new(), name.to_owned(), text, usize::MAX))
    }

    pub(super) fn untested(&self) -> Self {
        Self { is_tested: false, digest: None, ..self.clone() }
    }

    /// Whether our tests have checked this very text: it is built in, or an exact copy.
    ///
    /// This is a cache, since a hook cannot spare the time to check hundreds of files. A run may skip the checks of
    /// such a file, read its digest, and compile its scripts late. No result may depend on it.
    pub fn is_tested(&self) -> bool {
        self.is_tested
    }

    /// Whether it is inside the program, where the user cannot edit it.
    pub fn is_built_in(&self) -> bool {
        self.layer == 0
    }

    /// Its path inside a folder of the pack, if it is in that folder.
    pub fn within(&self, folder: &str) -> Option<&str> {
        self.path.strip_prefix(folder)?.strip_prefix('/')
    }

    /// That path less its ending.
    pub fn name_within(&self, folder: &str) -> &str {
        let path = self.within(folder).unwrap_or_default();
        path.rsplit_once('.').map_or(path, |(name, _)| name)
    }

    /// Its own name, less its folders and its ending.
    pub fn stem(&self) -> &str {
        let name = self.path.rsplit('/').next().unwrap_or_default();
        name.rsplit_once('.').map_or(name, |(stem, _)| stem)
    }

    pub fn opens_with_front_matter(&self) -> bool {
        self.text.starts_with(FRONT_MATTER_OPENS)
    }

    /// The YAML that opens a script, inside `/*---` and `---*/`.
    pub fn front_matter(&self) -> Option<Range<usize>> {
        let length = self.text.strip_prefix(FRONT_MATTER_OPENS)?.find(FRONT_MATTER_CLOSES)?;
        Some(FRONT_MATTER_OPENS.len()..FRONT_MATTER_OPENS.len() + length)
    }

    /// Its front matter, or else all of it.
    pub(super) fn yaml(&self) -> Range<usize> {
        self.front_matter().unwrap_or(0..self.text.len())
    }

    pub(super) fn find(&self, document: usize, pointer: &str) -> Option<YamlSpot> {
        let yaml = self.yaml();
        let spot = locate_in_yaml(&self.text[yaml.clone()], document, pointer)?;
        let in_file = |span: Range<usize>| yaml.start + span.start..yaml.start + span.end;
        Some(YamlSpot { key: spot.key.map(in_file), value: in_file(spot.value) })
    }

    /// The first line of the value at a pointer, or of its nearest ancestor.
    pub fn locate(&self, document: usize, pointer: &str) -> Range<usize> {
        let span = self.find(document, pointer).map_or(0..0, |spot| spot.value);
        let value = self.text.get(span.clone()).unwrap_or_default();
        match value.lines().next() {
            Some(line) if !line.is_empty() => span.start..span.start + line.len(),
            _ => self.word_at(span.start),
        }
    }

    pub fn locate_key(&self, document: usize, pointer: &str) -> Range<usize> {
        match self.find(document, pointer) {
            Some(YamlSpot { key: Some(key), .. }) => key,
            _ => self.locate(document, pointer),
        }
    }

    /// One YAML document as it is written, with its comments.
    pub fn document_text(&self, document: usize) -> &str {
        let inside = self.locate(document, "").start;
        let start = self.text[..inside].rfind(DOCUMENT_BREAK).map_or(0, |at| at + DOCUMENT_BREAK.len());
        self.text[start..].split(DOCUMENT_BREAK).next().unwrap_or_default()
    }

    /// The word that starts at an offset, or the one character there.
    pub(super) fn word_at(&self, offset: usize) -> Range<usize> {
        let mut start = offset.min(self.text.len());
        while !self.text.is_char_boundary(start) {
            start -= 1;
        }
        let rest = &self.text[start..];
        let word = rest.find(|letter: char| !letter.is_alphanumeric() && letter != '_').unwrap_or(rest.len());
        let character = rest.chars().next().map_or(0, char::len_utf8);
        start..start + word.max(character)
    }
}
