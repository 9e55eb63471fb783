//! Bytes to text, text to a JSON tree, and any value of that tree back to its line and column.

mod build;
mod decode;
mod document;
mod edit;
mod json;
mod limits;
mod node;
mod parse;
mod position;
mod rewritten;
mod schema_tree;
mod sniff;
#[cfg(test)]
mod tests;
mod yaml;

pub use build::DocumentBuilder;
pub use decode::{Encoding, decode, is_gzip, read_limited};
pub use document::Document;
pub use edit::{Edit, apply_edits};
pub use json::Json;
pub use limits::{Limits, SourceError};
pub use node::{JsonFault, JsonFaultKind, Kind, Place, Span};
pub use position::{LineIndex, Position, Quote};
pub use schema_tree::Tree;
pub use sniff::tries_to_be_json;
pub use yaml::{YamlSpot, locate_in_yaml};

/// The known name that `name` is most likely a misspelling of.
pub fn did_you_mean<'a>(name: &str, known: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    const LONGEST_NAME: usize = 200;
    if name.len() > LONGEST_NAME {
        return None;
    }
    let name = name.to_lowercase();
    let distances = known.into_iter().map(|other| (strsim::osa_distance(&name, &other.to_lowercase()), other));
    let (distance, nearest) = distances.min_by_key(|(distance, _)| *distance)?;
    let most_edits = name.chars().count().div_ceil(3);
    if distance <= most_edits { Some(nearest) } else { None }
}
