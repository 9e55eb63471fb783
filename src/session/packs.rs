//! Checks every kind of file in the packs, and runs their examples.

use std::path::{Path, PathBuf};
use std::rc::Rc;
use std::sync::Arc;

use super::Session;
use crate::eval::{Evaluator, test_formulas};
use crate::formation::{Catalog, Detector, test_formations};
use crate::lint::{COACH_RULES, LINT_RULES, test_rules};
use crate::load::{Loader, check_fixtures, check_foreign_formats};
use crate::pack::{PackError, PackFile, PackTest, Profiles};
use crate::review::ReviewSettings;
use crate::script::Sandbox;
use crate::stats::test_statistics;

/// Whose examples are to run: the files of the user's packs, or the built-in ones if there is no pack.
#[derive(Debug, Clone, Default)]
pub struct FilesToTest {
    /// Only those under this folder.
    pub folder: Option<PathBuf>,
    /// Only those whose path in their pack holds this text.
    pub filter: Option<String>,
}

/// Each error has its file and span in `located`, and no `others`.
#[derive(Debug)]
pub struct PackReport {
    /// In every file, chosen or not, in order of pack, file and place.
    pub mistakes: Vec<PackError>,
    /// The examples that a mistake keeps from running neither fail nor pass.
    pub failed_examples: Vec<PackError>,
    pub passed_examples: usize,
}

impl FilesToTest {
    pub(super) fn include(&self, file: &PackFile, has_packs: bool) -> bool {
        let real = |path: &Path| path.canonicalize().unwrap_or_else(|_| path.to_owned());
        file.is_built_in() != has_packs
            && self.filter.as_ref().is_none_or(|text| file.path.contains(text))
            && self.folder.as_ref().is_none_or(|folder| real(file.name.as_ref()).starts_with(real(folder)))
    }
}

impl Session {
    /// All the mistakes in the packs, and how the examples went of the files in [`Settings::test`](super::Settings::test).
    /// Examples run scripts, so call it on a thread from `spawn_for_scripts`.
    pub fn test_packs(&self) -> PackReport {
        let has_packs = !(self.config.packs.is_empty() && self.settings.packs.is_empty());
        let chosen = |file: &PackFile| self.settings.test.as_ref().is_some_and(|files| files.include(file, has_packs));
        let test = self.test_each_kind(&chosen);
        PackReport { mistakes: test.mistakes.into_sorted(), failed_examples: test.failed, passed_examples: test.passed }
    }

    /// A job reads only the files that it needs. If it stops at a mistake in one, it tells of those in the rest too.
    pub(super) fn with_other_mistakes(&self, error: PackError) -> PackError {
        if error.located.is_none() {
            return error;
        }
        let all = self.mistakes.get_or_init(|| self.test_each_kind(&|_| false).mistakes);
        all.clone().join(error)
    }

    fn test_each_kind<'a>(&self, chosen: &'a dyn Fn(&PackFile) -> bool) -> PackTest<'a> {
        let pack = self.pack();
        let loader = Loader::new(self.setup.clone());
        let mut test = PackTest::new(chosen);
        pack.check(&mut test.mistakes);
        check_fixtures(pack, &mut test.mistakes);
        let sandbox = Rc::new(Sandbox::new(&loader.library, &mut test.mistakes));
        // Any example may rest on those.
        if !test.mistakes.is_empty() {
            test.skip_examples();
        }
        check_foreign_formats(pack, &mut test.mistakes);
        let profiles = Arc::new(Profiles::new(pack, None, &[], &mut test.mistakes));
        let all_profiles = profiles.all(pack, &mut test.mistakes);
        let formations = Arc::new(Catalog::load(pack, &mut test.mistakes));
        let detector = Detector::new(&sandbox, formations, &mut test.mistakes);
        let evaluator = Evaluator::new(&sandbox, detector, profiles.clone(), &mut test.mistakes);

        pack.test_tags(|| self.setup.database(), &mut test);
        pack.test_effects(&mut test);
        test_rules(LINT_RULES, &loader, &sandbox, &mut test);
        test_rules(COACH_RULES, &loader, &sandbox, &mut test);
        test_formulas(&evaluator, &loader, &all_profiles, &mut test);
        test_statistics(&loader, &sandbox, &profiles, &mut test);
        test_formations(evaluator.detector(), &loader, &mut test);
        test.mistakes.keep(crate::search::SearchSettings::load(pack));
        test.mistakes.keep(crate::judge::VerdictSettings::load(pack));
        for profile in all_profiles.iter().filter(|profile| profile.is_base) {
            if let Ok(model) = evaluator.model(profile) {
                test.mistakes.keep(ReviewSettings::load(pack, &model));
            }
        }
        test
    }
}
