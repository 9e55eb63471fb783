//! How much input and work is accepted, and the errors of reading.

use std::{fmt, io};

/// Ceilings well above real use. `limits` in `manalint.yaml` changes them.
#[derive(Debug, Clone, Copy, PartialEq, Eq, serde::Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields, default, rename_all = "kebab-case")]
pub struct Limits {
    /// The size of a file as stored.
    pub file_bytes: u64,
    /// Its size once unpacked.
    pub unpacked_bytes: u64,
    /// The depth of brackets.
    pub nesting: u64,
    /// The JSON values in a file.
    pub values: u64,
    /// The events in a game.
    pub events: u64,
    /// The objects in a game.
    pub objects: u64,
    /// The findings in a file.
    pub findings: u64,
    /// The steps in one run of a script.
    pub script_operations: u64,
}

impl Default for Limits {
    fn default() -> Self {
        Self {
            file_bytes: 128 << 20,
            unpacked_bytes: 128 << 20,
            nesting: 100,
            values: 8_000_000,
            events: 1_000_000,
            objects: 50_000,
            findings: 10_000,
            script_operations: 5_000_000,
        }
    }
}

/// Why an input could not be read at all.
#[derive(Debug)]
pub enum SourceError {
    Io(io::Error),
    /// The compression or the encoding is broken.
    Damaged(String),
    /// `key` names the limit as the config does.
    Limit {
        key: &'static str,
        most: u64,
    },
}

impl SourceError {
    /// Fails when `amount` is past the limit.
    pub fn check(key: &'static str, amount: usize, most: u64) -> Result<(), Self> {
        if amount as u64 > most { Err(Self::Limit { key, most }) } else { Ok(()) }
    }
}

impl fmt::Display for SourceError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Io(error) => error.fmt(f),
            Self::Damaged(what) => f.write_str(what),
            Self::Limit { key, most } => {
                write!(f, "it is past the limit `{key}` of {most}; `limits` in manalint.yaml can raise that")
            }
        }
    }
}

impl std::error::Error for SourceError {}

impl From<io::Error> for SourceError {
    fn from(error: io::Error) -> Self {
        Self::Io(error)
    }
}
