//! A review as one self-contained web page, and an index of several. `page/src/data.d.ts` describes their data.

mod formations;
mod frames;
mod game;
mod index;
mod patch;
mod readings;
mod shell;
mod steps;

use std::hash::Hash;

use indexmap::IndexSet;
use serde_json::Value;

pub use game::game_page;
pub use index::{IndexEntry, index_page};

/// Each different item once, for others to refer to by number.
struct Pool<T>(IndexSet<T>);

impl<T> Default for Pool<T> {
    fn default() -> Self {
        Self(IndexSet::new())
    }
}

impl<T: Hash + Eq> Pool<T> {
    fn number(&mut self, item: T) -> usize {
        self.0.insert_full(item).0
    }
}

/// An object without the members that say nothing.
fn sparse(mut object: Value) -> Value {
    let is_blank = |member: &Value| match member {
        Value::Array(items) => items.is_empty(),
        Value::Object(members) => members.is_empty(),
        other => other.is_null() || *other == false,
    };
    if let Value::Object(members) = &mut object {
        members.retain(|_, member| !is_blank(member));
    }
    object
}

/// A number in as few characters as so many places take.
fn figure(number: f64, places: i32) -> Value {
    let scale = 10_f64.powi(places);
    match (number * scale).round() / scale {
        whole if whole.fract() == 0.0 && whole.abs() < 1e15 => (whole as i64).into(),
        other => other.into(),
    }
}

/// A page is for sharing, so it does not tell which folder a game came from.
fn base_name(file: &str) -> &str {
    file.rsplit(std::path::is_separator).next().unwrap_or(file)
}
