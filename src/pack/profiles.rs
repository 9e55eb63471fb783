//! Reads profiles, folds in what each extends, and chooses one for each game.

use std::path::Path;
use std::sync::Arc;

use indexmap::{IndexMap, IndexSet};
use serde::Deserialize;
use serde_yaml::Mapping;

use super::{Pack, PackError, PackErrors, PackFile, Profile};

const FOLDER: &str = "rules/profiles";
/// What a profile extends when it names neither a base nor a game: the paper's numbers.
const DEFAULT_BASE: &str = "spec";
const LONGEST_CHAIN: usize = 32;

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

/// The profiles of a pack, and the user's choice among them.
#[derive(Default)]
pub struct Profiles {
    chosen: Option<Arc<Profile>>,
    /// From `--set`.
    settings: IndexMap<String, f64>,
    /// Later ones win.
    defaults: Vec<Claim>,
    /// Where two profiles of one pack claim a type of game.
    rivalries: Vec<PackError>,
}

/// A profile is the default for a type of game.
struct Claim {
    /// In lower case.
    game_type: String,
    profile: Arc<Profile>,
}

impl Profiles {
    /// `choice` is a profile's name or a file; each setting is `weights.KEY=VALUE`.
    pub fn new(pack: &Pack, choice: Option<&str>, settings: &[String], errors: &mut PackErrors) -> Self {
        let mut profiles = Self::default();
        for setting in settings {
            profiles.settings.extend(errors.keep(parse_setting(setting)));
        }
        if let Some(choice) = choice {
            profiles.chosen = profiles.load(pack, choice, errors);
            return profiles;
        }
        for file in pack.files(FOLDER) {
            let Some(spec) = file.read::<ProfileSpec>(errors) else { continue };
            let Some(profile) = profiles.load(pack, file.name_within(FOLDER), errors) else { continue };
            for game_type in &spec.game_types {
                profiles.claim(game_type, &profile, file);
            }
        }
        profiles
    }

    /// A profile by name or file, with the settings applied.
    pub fn named(&self, pack: &Pack, choice: &str) -> Result<Arc<Profile>, PackError> {
        PackErrors::gather(|errors| self.load(pack, choice, errors).unwrap_or_default())
    }

    /// Every profile of the packs, whether or not a game would get it.
    pub fn all(&self, pack: &Pack, errors: &mut PackErrors) -> Vec<Arc<Profile>> {
        pack.files_by_name(FOLDER).keys().filter_map(|name| self.load(pack, name, errors)).collect()
    }

    fn load(&self, pack: &Pack, choice: &str, errors: &mut PackErrors) -> Option<Arc<Profile>> {
        let file = errors.keep(find(pack, choice, Path::new("")))?;
        let mut profile = resolve(pack, &file, &mut Vec::new(), errors)?;
        choice.clone_into(&mut profile.name);
        for (key, value) in &self.settings {
            profile.weights.insert(key.clone(), *value);
            profile.written.insert(key.clone(), None);
        }
        if !profile.written.is_empty() {
            profile.standard_keys = standard_keys(pack, &profile.game);
        }
        Some(Arc::new(profile))
    }

    /// A later pack's profile wins. Within a pack, one that extends the other does.
    fn claim(&mut self, game_type: &str, profile: &Arc<Profile>, file: &Arc<PackFile>) {
        let claim = Claim { game_type: game_type.to_lowercase(), profile: profile.clone() };
        let mut position = self.defaults.len();
        if let Some(holder) = self.holder(&profile.game, &claim.game_type)
            && let rival = &self.defaults[holder].profile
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
        self.defaults.insert(position, claim);
    }

    fn holder(&self, game: &str, game_type: &str) -> Option<usize> {
        self.defaults.iter().rposition(|claim| claim.game_type == game_type && claim.profile.game == game)
    }

    /// Settings that cannot do what the user most likely meant.
    pub fn warnings(&self) -> Vec<PackError> {
        let mut warnings = self.rivalries.clone();
        // Several profiles may inherit one line, and each gets every `--set`.
        let mut told = IndexSet::new();
        for profile in self.in_use() {
            for key in profile.written.keys() {
                if let Some(warning) = profile.undone_weight(key)
                    && told.insert((key, profile.origin_of(key)))
                {
                    warnings.push(warning);
                }
            }
        }
        warnings
    }

    /// The one that the user chose, or else the default for this type of game.
    pub fn for_game(&self, game: &str, game_type: Option<&str>) -> Option<&Arc<Profile>> {
        if self.chosen.is_some() {
            return self.chosen.as_ref();
        }
        let game_type = game_type.unwrap_or_default().to_lowercase();
        let holder = self.holder(game, &game_type).or(self.holder(game, "*"))?;
        Some(&self.defaults[holder].profile)
    }

    /// Every profile that a file could get.
    pub fn in_use(&self) -> impl Iterator<Item = &Arc<Profile>> {
        self.chosen.iter().chain(self.defaults.iter().map(|claim| &claim.profile))
    }
}

fn find(pack: &Pack, choice: &str, beside: &Path) -> Result<Arc<PackFile>, PackError> {
    let files = pack.files_by_name(FOLDER);
    if let Some(&file) = files.get(choice) {
        return Ok(file.clone());
    }
    let path = beside.join(choice);
    if path.is_file() || choice.contains(['.', '/']) {
        return PackFile::open(&path);
    }
    Err(PackError::unknown("profile", choice, files.keys().copied()))
}

/// `chain` has the names of the files that extend this one.
fn resolve(pack: &Pack, file: &Arc<PackFile>, chain: &mut Vec<String>, errors: &mut PackErrors) -> Option<Profile> {
    let spec: ProfileSpec = file.read(errors)?;
    let own = Profile::read_weights(file, &spec.weights, errors);
    if chain.contains(&file.name) || chain.len() > LONGEST_CHAIN {
        errors.push(PackError::new("this profile extends itself").at_value(file, "/extends"));
        return None;
    }
    chain.push(file.name.clone());
    let mut profile = match errors.keep(base_of(pack, file, &spec))? {
        Some(base) => resolve(pack, &base, chain, errors)?,
        None => Profile::default(),
    };
    profile.summary = spec.summary;
    profile.is_base = spec.game.is_some();
    if let Some(game) = spec.game {
        profile.game = game;
    }
    if !file.is_tested() {
        profile.written.extend(own.keys().map(|key| (key.clone(), Some(file.clone()))));
    }
    profile.weights.extend(own);
    profile.files.push(file.clone());
    Some(profile)
}

fn base_of(pack: &Pack, file: &Arc<PackFile>, spec: &ProfileSpec) -> Result<Option<Arc<PackFile>>, PackError> {
    let Some(base) = &spec.extends else {
        if spec.game.is_some() {
            return Ok(None);
        }
        return Ok(pack.files(FOLDER).find(|base| base.name_within(FOLDER) == DEFAULT_BASE).cloned());
    };
    let beside = Path::new(&file.name).parent().unwrap_or(Path::new(""));
    let found = find(pack, base, beside).map_err(|error| error.at_value(file, "/extends"))?;
    // A pack's `limited` may extend the `limited` that it replaces.
    if Arc::ptr_eq(&found, file)
        && let Some(replaced) =
            pack.files(FOLDER).filter(|other| other.path == file.path && other.layer < file.layer).last()
    {
        return Ok(Some(replaced.clone()));
    }
    Ok(Some(found))
}

/// The keys of the profiles that a game ships with.
fn standard_keys(pack: &Pack, game: &str) -> Vec<String> {
    let mut specs: IndexMap<&str, ProfileSpec> = IndexMap::new();
    for file in pack.files(FOLDER).filter(|file| file.is_built_in()) {
        if let Ok(spec) = file.parse_to_run() {
            specs.insert(file.name_within(FOLDER), spec);
        }
    }
    let mut weights = IndexMap::new();
    for spec in specs.values() {
        let chain =
            std::iter::successors(Some(spec), |spec| specs.get(spec.extends.as_deref().unwrap_or(DEFAULT_BASE)));
        if chain.take(LONGEST_CHAIN).find_map(|spec| spec.game.as_deref()) == Some(game) {
            Profile::flatten("", &spec.weights, &mut weights);
        }
    }
    weights.into_keys().collect()
}

fn parse_setting(setting: &str) -> Result<(String, f64), PackError> {
    let fault = |what: &str| {
        let help = "write it as --set weights.board_presence.cap=24".to_owned();
        PackError::new(format!("`--set {setting}`: {what}")).help(help)
    };
    let (key, value) = setting.split_once('=').ok_or_else(|| fault("there is no `=`"))?;
    let key = key.trim().strip_prefix("weights.").ok_or_else(|| fault("the key must start with `weights.`"))?;
    match value.trim().parse::<f64>() {
        Ok(value) if value.is_finite() => Ok((key.to_owned(), value)),
        _ => Err(fault("the value must be a number")),
    }
}
