//! What a conversion is asked for, and what it gives.

use std::str::FromStr;

use semver::Version;

use crate::formats::Versions;
use crate::formats::mtg::parse_version;
use crate::load::Identity;

pub(super) const COMMENTS_LEFT_OUT: &str = "its comments are left out";

#[derive(Debug, Clone)]
pub struct Options {
    pub target: Target,
    /// The version of MTG Replay Notation to write.
    pub version: Option<WantedVersion>,
    /// Replace its learning view with a unit for each decision.
    pub derives_l2: bool,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
pub enum Target {
    MtgReplay,
    Pcgn,
    Hsreplay,
    Rep,
}

impl Target {
    /// The id of its format.
    pub fn notation(self) -> &'static str {
        match self {
            Self::MtgReplay => "mtg-replay",
            Self::Pcgn => "pcgn",
            Self::Hsreplay => "hsreplay",
            Self::Rep => "rep",
        }
    }

    pub fn ending(self) -> &'static str {
        match self {
            Self::MtgReplay => "json",
            Self::Pcgn => "pcgn.json",
            Self::Hsreplay => "hsreplay",
            Self::Rep => "rep",
        }
    }
}

/// A version as the user asks for it.
#[derive(Debug, Clone)]
pub struct WantedVersion {
    pub(super) version: Version,
    /// Without a patch number, the lowest that loses nothing which a later patch would keep.
    pub(super) allows_any_patch: bool,
}

impl FromStr for WantedVersion {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let version = parse_version(text).ok_or("a version is written as 1.5 or 1.5.0")?;
        Ok(Self { version, allows_any_patch: Version::parse(text).is_err() })
    }
}

impl WantedVersion {
    pub fn check(&self, versions: &Versions) -> Result<(), String> {
        if !versions.supports(&self.version) {
            return Err(format!("cannot write version {}; the versions are {}", self.version, versions.range()));
        }
        Ok(())
    }
}

#[derive(Debug)]
pub struct Converted {
    pub text: String,
    /// What was dropped or changed, for the user to read.
    pub notes: Vec<String>,
    /// Of the game as `text` has it. None if only reading that text can tell.
    pub identity: Option<Identity>,
}
