//! Profiles: named sets of weights, each perhaps extending another.

use std::path::Path;
use std::sync::Arc;

use indexmap::IndexMap;
use serde::Deserialize;
use serde_yaml::{Mapping, Value};

use super::{Pack, PackError, PackFile};

/// A file under rules/profiles/, or one given to --profile. See docs/evaluation.md.
#[derive(Deserialize)]
#[cfg_attr(test, derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct ProfileSpec {
    #[serde(default)]
    summary: String,
    /// The base profile's name or file. By default, `spec`.
    extends: Option<String>,
    /// Only in a profile with no base: the game that it evaluates.
    game: Option<String>,
    /// The values of meta.game_type that choose it; * for any other.
    #[serde(default)]
    game_types: Vec<String>,
    #[serde(default)]
    #[cfg_attr(test, schemars(with = "crate::editor_schemas::Weights"))]
    weights: Mapping,
}

/// A profile with all that it extends folded in.
#[derive(Debug, Clone, Default)]
pub struct Profile {
    pub name: String,
    pub summary: String,
    pub game: String,
    /// By dotted key, such as `board_presence.cap`.
    pub weights: IndexMap<String, f64>,
    /// The keys that built-in profiles gave it.
    pub built_in: Vec<String>,
    /// Where the user wrote a key: a file, or none for `--set`. The evaluator checks that something reads each.
    pub written: IndexMap<String, Option<Arc<PackFile>>>,
    /// The files that it is made from, its own last.
    pub files: Vec<Arc<PackFile>>,
}

impl Profile {
    /// Adds nested weights, as a profile or a formula's front matter writes them. A fault gives its dotted key.
    pub fn flatten(prefix: &str, nested: &Mapping, into: &mut IndexMap<String, f64>) -> Result<(), String> {
        for (name, value) in nested {
            let name = name.as_str().unwrap_or_default();
            let key = if prefix.is_empty() { name.to_owned() } else { format!("{prefix}.{name}") };
            match value {
                Value::Mapping(inner) => Self::flatten(&key, inner, into)?,
                _ => drop(into.insert(key.clone(), value.as_f64().filter(|number| number.is_finite()).ok_or(key)?)),
            }
        }
        Ok(())
    }

    /// Points an error at the place where a key was written.
    pub fn blame(&self, key: &str, error: PackError) -> PackError {
        match self.written.get(key) {
            Some(Some(file)) => error.at_key(file, &pointer(key)),
            _ => error,
        }
    }
}

impl Profile {
    /// Where the user has set a weight of the score, and an inherited one undoes what they meant by it.
    fn undone_weights(&self) -> Vec<PackError> {
        /// Fitted weights are rounded, so two that cancel may leave this much.
        const ROUNDING: f64 = 1e-3;
        let mut warnings = Vec::new();
        for (key, origin) in &self.written {
            let Some(input) = key.strip_prefix("score.") else { continue };
            let Some(&weight) = self.weights.get(key) else { continue };
            let is_inherited =
                |other: &str| self.written.get(other).is_none_or(|other| name_of(other) != name_of(origin));
            let late_key = format!("score_late.{input}");
            let late = self.weights.get(&late_key).copied().filter(|_| is_inherited(&late_key)).unwrap_or(0.0);
            let counting_term = self.weights.iter().find(|(other, weight)| {
                other.strip_prefix(key.as_str()).is_some_and(|rest| rest.starts_with('.'))
                    && **weight != 0.0
                    && is_inherited(other)
            });
            let warning = if late != 0.0 && (weight == 0.0 || (weight > 0.0 && weight + late < -ROUNDING)) {
                let effect = if weight + late < 0.0 { "counts against its owner" } else { "still counts" };
                PackError::new(format!(
                    "`{key}` is {weight}, but the inherited `{late_key}` is added to it, so late in a game {input} {effect}"
                ))
                .help(format!("set `{late_key}` too; with 0 there, the weight is {weight} throughout"))
            } else if weight == 0.0
                && let Some((term, _)) = counting_term
            {
                PackError::new(format!("`{key}` is 0, but its terms have weights of their own, such as `{term}`"))
                    .help("set each of those, and its twin under `score_late`, to 0".to_owned())
            } else {
                continue;
            };
            warnings.push(self.blame(key, warning));
        }
        warnings
    }

    fn extends(&self, other: &Self) -> bool {
        other.files.last().is_some_and(|base| self.files.iter().any(|file| Arc::ptr_eq(file, base)))
    }

    fn layer(&self) -> usize {
        self.files.last().map_or(0, |file| file.layer)
    }
}

fn name_of(origin: &Option<Arc<PackFile>>) -> Option<&str> {
    origin.as_ref().map(|file| file.name.as_str())
}

fn pointer(key: &str) -> String {
    format!("/weights/{}", key.replace('.', "/"))
}

/// The profiles of a pack, and the user's choice among them.
pub struct Profiles {
    files: IndexMap<String, Arc<PackFile>>,
    chosen: Option<Arc<Profile>>,
    settings: Vec<(String, f64)>,
    /// Each game type in lower case, and its profile. Later ones win.
    defaults: Vec<(String, Arc<Profile>)>,
    /// Where two profiles of one pack claim a type of game.
    rivalries: Vec<PackError>,
}

impl Profiles {
    /// `choice` is a profile's name or a file; each setting is `weights.KEY=VALUE`.
    pub fn new(pack: &Pack, choice: Option<&str>, settings: &[String]) -> Result<Self, PackError> {
        let files = pack
            .files_by_name("rules/profiles")
            .into_iter()
            .map(|(name, file)| (name.to_owned(), file.clone()))
            .collect();
        let settings = settings.iter().map(|setting| parse_setting(setting)).collect::<Result<_, _>>()?;
        let mut profiles = Self { files, chosen: None, settings, defaults: Vec::new(), rivalries: Vec::new() };
        profiles.chosen = choice.map(|choice| profiles.named(pack, choice)).transpose()?;
        for file in pack.files("rules/profiles").filter(|_| choice.is_none()) {
            let game_types = file.parse_to_run::<ProfileSpec>()?.game_types;
            let name =
                file.within("rules/profiles").and_then(|path| path.rsplit_once('.')).map_or("", |(name, _)| name);
            let profile = profiles.named(pack, name)?;
            for game_type in &game_types {
                profiles.claim(game_type, &profile, file);
            }
        }
        Ok(profiles)
    }

    /// A later pack's profile wins. Within a pack, one that extends the other does.
    fn claim(&mut self, game_type: &str, profile: &Arc<Profile>, file: &Arc<PackFile>) {
        let wanted = game_type.to_lowercase();
        let mut position = self.defaults.len();
        let holder = self.defaults.iter().rposition(|(own, other)| *own == wanted && other.game == profile.game);
        if let Some(holder) = holder
            && let (_, rival) = &self.defaults[holder]
            && rival.layer() == file.layer
            && rival.name != profile.name
        {
            if rival.extends(profile) {
                position = holder;
            } else if !profile.extends(rival) {
                let warning = PackError::new(format!(
                    "the profiles {} and {} both claim the game type {game_type}; {1} is used",
                    rival.name, profile.name
                ));
                let help = "take the type out of one, or have one extend the other".to_owned();
                self.rivalries.push(warning.help(help).at_key(file, "/game_types"));
            }
        }
        self.defaults.insert(position, (wanted, profile.clone()));
    }

    /// Settings that cannot do what the user most likely meant.
    pub fn warnings(&self) -> Vec<PackError> {
        let mut warnings = self.rivalries.clone();
        let mut places = Vec::new();
        for profile in self.in_use() {
            for warning in profile.undone_weights() {
                // Several profiles may inherit one line, and each gets every `--set`.
                let place = warning.message.split('`').nth(1).map(str::to_owned);
                let place = (place, warning.located.as_ref().map(|at| at.file.name.clone()));
                if !places.contains(&place) {
                    places.push(place);
                    warnings.push(warning);
                }
            }
        }
        warnings
    }

    /// A profile by name or file, with the settings applied.
    pub fn named(&self, pack: &Pack, choice: &str) -> Result<Arc<Profile>, PackError> {
        let mut profile = self.resolve(pack, &self.find(choice, Path::new(""))?, &mut Vec::new())?;
        choice.clone_into(&mut profile.name);
        for (key, value) in &self.settings {
            profile.weights.insert(key.clone(), *value);
            profile.written.insert(key.clone(), None);
        }
        Ok(Arc::new(profile))
    }

    /// The one that the user chose, or else the default for this type of game.
    pub fn for_game(&self, game: &str, game_type: Option<&str>) -> Option<&Arc<Profile>> {
        let default =
            |wanted: &str| self.defaults.iter().rev().find(|(own, profile)| own == wanted && profile.game == game);
        let default = || {
            default(&game_type.unwrap_or_default().to_lowercase()).or_else(|| default("*")).map(|(_, profile)| profile)
        };
        self.chosen.as_ref().or_else(default)
    }

    /// Every profile that a file could get.
    pub fn in_use(&self) -> impl Iterator<Item = &Arc<Profile>> {
        self.chosen.iter().chain(self.defaults.iter().map(|(_, profile)| profile))
    }

    fn find(&self, choice: &str, beside: &Path) -> Result<Arc<PackFile>, PackError> {
        let path = beside.join(choice);
        match self.files.get(choice) {
            Some(file) => Ok(file.clone()),
            None if path.is_file() || choice.contains(['.', '/']) => PackFile::open(&path),
            None => Err(PackError::unknown("profile", choice, self.files.keys().map(String::as_str))),
        }
    }

    fn resolve(&self, pack: &Pack, file: &Arc<PackFile>, path: &mut Vec<String>) -> Result<Profile, PackError> {
        const LONGEST_CHAIN: usize = 32;
        let spec: ProfileSpec = file.parse_to_run()?;
        if path.contains(&file.name) || path.len() > LONGEST_CHAIN {
            return Err(PackError::new("this profile extends itself").at_value(file, "/extends"));
        }
        path.push(file.name.clone());
        let base = match spec.extends.as_deref() {
            Some(base) => {
                let found = self.find(base, Path::new(&file.name).parent().unwrap_or(Path::new("")));
                let found = found.map_err(|error| error.at_value(file, "/extends"))?;
                // A pack's `limited` may extend the `limited` that it replaces.
                let replaced = pack
                    .files("rules/profiles")
                    .filter(|other| other.path == file.path && other.layer < file.layer)
                    .last();
                Some(replaced.filter(|_| Arc::ptr_eq(&found, file)).cloned().unwrap_or(found))
            }
            // Without `extends`, a user's profile changes the paper's numbers.
            None => pack
                .files("rules/profiles")
                .find(|base| base.path.ends_with("/spec.yaml") && spec.game.is_none())
                .cloned(),
        };
        let mut profile = base.map(|base| self.resolve(pack, &base, path)).transpose()?.unwrap_or_default();
        (profile.summary, profile.game) = (spec.summary, spec.game.unwrap_or(profile.game));
        let mut own = IndexMap::new();
        Profile::flatten("", &spec.weights, &mut own).map_err(|key| {
            PackError::new(format!("the weight `{key}` must be a number")).at_value(file, &pointer(&key))
        })?;
        profile.written.extend(own.keys().filter(|_| !file.is_built_in()).map(|key| (key.clone(), Some(file.clone()))));
        match pack.files("rules/profiles").find(|original| original.is_built_in() && original.path == file.path) {
            Some(_) if file.is_built_in() => profile.built_in.extend(own.keys().cloned()),
            Some(replaced) => profile.built_in.extend(self.resolve(pack, replaced, &mut Vec::new())?.built_in),
            None => {}
        }
        profile.weights.extend(own);
        profile.files.push(file.clone());
        Ok(profile)
    }
}

fn parse_setting(setting: &str) -> Result<(String, f64), PackError> {
    let fault = |what: &str| {
        PackError::new(format!("`--set {setting}`: {what}"))
            .help("write it as --set weights.board_presence.cap=24".to_owned())
    };
    let (key, value) = setting.split_once('=').ok_or_else(|| fault("there is no `=`"))?;
    let key = key.trim().strip_prefix("weights.").ok_or_else(|| fault("the key must start with `weights.`"))?;
    let value = value
        .trim()
        .parse()
        .ok()
        .filter(|value: &f64| value.is_finite())
        .ok_or_else(|| fault("the value must be a number"))?;
    Ok((key.to_owned(), value))
}
