//! Reads a file's YAML into a type, and tells all its mistakes in an author's words.

mod recovery;
mod wording;

use std::sync::Arc;

use serde::Deserialize;
use serde::de::{DeserializeOwned, IgnoredAny};
use serde_json::Value;
use serde_yaml::Deserializer;

use super::{PackError, PackErrors, PackFile};

/// Finding a mistake's line parses the file again, and more than this would help nobody.
pub const MOST_MISTAKES_IN_A_FILE: usize = 50;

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
    /// All of it, docs and examples included.
    pub fn parse<T: DeserializeOwned>(self: &Arc<Self>) -> Result<T, PackError> {
        let mut errors = PackErrors::default();
        let value = self.read_yaml(&mut errors);
        errors.into_result(value)?.ok_or_else(|| PackError::new(format!("cannot read {}", self.name)))
    }

    /// As [`parse`](Self::parse), but quicker: a tested file comes without its `docs` and `examples`.
    pub fn parse_to_run<T: DeserializeOwned>(self: &Arc<Self>) -> Result<T, PackError> {
        match self.digested::<[T; 1]>() {
            Some([value]) => Ok(value),
            None => self.parse(),
        }
    }

    /// As [`parse_to_run`](Self::parse_to_run), but a file with only misspelt words is read as it was likely meant.
    pub fn read<T: DeserializeOwned>(self: &Arc<Self>, errors: &mut PackErrors) -> Option<T> {
        match self.digested::<[T; 1]>() {
            Some([value]) => Some(value),
            None => self.read_yaml(errors),
        }
    }

    /// Likewise, for each of its YAML documents. One that is empty or cannot be read is `None`.
    pub fn read_documents<T: DeserializeOwned>(self: &Arc<Self>, errors: &mut PackErrors) -> Vec<Option<T>> {
        if let Some(documents) = self.digested() {
            return documents;
        }
        let mut documents = Vec::new();
        let mut found = PackErrors::default();
        let mut plain_documents = None;
        for (index, document) in Deserializer::from_str(&self.text).enumerate() {
            let error = match Option::<T>::deserialize(document) {
                Ok(value) => {
                    documents.push(value);
                    continue;
                }
                Err(error) => error,
            };
            let plain_documents = plain_documents.get_or_insert_with(|| self.plain_documents());
            let Some(plain) = plain_documents.get(index) else {
                // The parser cannot go on past a slip of syntax.
                let slip = Deserializer::from_str(&self.text).find_map(|one| IgnoredAny::deserialize(one).err());
                found.push(self.yaml_error(&slip.unwrap_or(error)));
                break;
            };
            found.push(self.yaml_error(&error));
            documents.push(recovery::recover(self, index, plain.clone(), &mut found));
            if found.len() >= MOST_MISTAKES_IN_A_FILE {
                break;
            }
        }
        errors.add_all(&found);
        documents
    }

    /// Its YAML documents, whatever their shape, as far as the first slip of syntax.
    pub fn plain_documents(&self) -> Vec<Value> {
        let sound = Deserializer::from_str(&self.text).map_while(|one| IgnoredAny::deserialize(one).ok()).count();
        let documents = Deserializer::from_str(&self.text).take(sound);
        documents.map(|document| Value::deserialize(document).unwrap_or_default()).collect()
    }

    /// None if it has no digest, or if only the YAML reader can make this type of it.
    pub(super) fn digested<T: DeserializeOwned>(&self) -> Option<T> {
        serde_json::from_str(self.digest?).ok()
    }

    fn read_yaml<T: DeserializeOwned>(self: &Arc<Self>, errors: &mut PackErrors) -> Option<T> {
        let text = &self.text[self.yaml()];
        let error = match serde_yaml::from_str(text) {
            Ok(value) => return Some(value),
            Err(error) => error,
        };
        // A slip of syntax often garbles the value before it, which is then what serde complains of.
        if let Err(slip) = serde_yaml::from_str::<IgnoredAny>(text) {
            errors.push(self.yaml_error(&slip));
            return None;
        }
        errors.push(self.yaml_error(&error));
        recovery::recover(self, 0, serde_yaml::from_str(text).ok()?, errors)
    }

    fn yaml_error(self: &Arc<Self>, error: &serde_yaml::Error) -> PackError {
        let at = self.yaml().start + error.location().map_or(0, |location| location.index());
        let said = wording::without_position(error);
        let plain = wording::syntax_slip(&self.text, at, &said).unwrap_or_else(|| wording::in_plain_words(&said));
        plain.at(self, self.word_at(at))
    }
}
