//! Whom an effect speaks of, with the targets that were chosen for it.

use super::Resolver;
use crate::effects::{Choice, Effect, Subject, Test};
use crate::play::It;
use crate::play::query::{Found, region_of};
use crate::table::Entity;

/// A card with more has its modes guessed at.
const MOST_MODES: usize = 8;

impl Resolver<'_, '_> {
    /// What it finds becomes what "it" and "that player" mean.
    pub(super) fn find(&mut self, subject: &Subject) -> Found {
        let found = match subject {
            Subject::Target(choice) => self.take_targets(choice),
            Subject::Source => return self.source.clone(),
            Subject::AimedAt if !self.choices.targets.is_empty() => Found::of(self.choices.targets.iter().copied()),
            Subject::Chosen(choice) => self.choose(choice),
            Subject::ControllerOf(subject) => {
                let found = self.find(subject);
                self.position.scene().controllers(found)
            }
            Subject::OwnerOf(subject) => {
                let found = self.find(subject);
                self.position.scene().owners(found)
            }
            Subject::Both(subjects) => {
                let mut found = Found::default();
                for subject in subjects {
                    found.add(self.find(subject));
                }
                found
            }
            Subject::Each(filter) if filter.iter().any(|test| matches!(test, Test::Other)) => {
                // "Other" may mean other than the targets, too.
                let mut found = self.position.scene().find(subject, &self.context);
                found.maybe.extend(found.sure.extract_if(.., |entity| self.choices.targets.contains(entity)));
                found
            }
            _ => self.position.scene().find(subject, &self.context),
        };
        self.outcome.reads_board |= matches!(subject, Subject::Each(_) | Subject::Chosen(_));
        match subject {
            Subject::You | Subject::Actor | Subject::It => {}
            Subject::This => self.context.it = It::These(found.sure.clone()),
            _ => self.speak_of(&found),
        }
        found
    }

    pub(super) fn speak_of(&mut self, found: &Found) {
        let is_player = |entity: &Entity| entity.player().is_some();
        let mut all = found.sure.iter().chain(&found.maybe).peekable();
        if let [Entity::Player(player)] = found.sure.as_slice() {
            self.context.that_player = Some(*player);
        } else if all.peek().is_some() && all.all(is_player) {
            self.context.that_player = None;
        } else if found.is_exact() {
            self.context.speak_of(It::These(found.sure.clone()));
        } else {
            self.context.speak_of(It::Unknown);
        }
    }

    /// Where a choice may have fewer, only the next ones that fit it are its own. Where the log names none at all, any
    /// that fits may be meant.
    fn take_targets(&mut self, choice: &Choice) -> Found {
        if self.choices.targets.is_empty() && !(choice.up_to && self.choices.names_targets) {
            return self.position.scene().find(&Subject::Target(choice.clone()), &self.context);
        }
        let rest = self.choices.targets.get(self.used_targets..).unwrap_or_default();
        let taken = self.targets_of(choice, rest);
        self.used_targets += taken.len();
        let scene = self.position.scene();
        let role = region_of(&choice.of).role();
        let mut found = Found::default();
        for &target in taken {
            let is_there = target.object().is_none_or(|id| scene.table.is_in(id, role));
            let may_be_protected = self.context.this.is_some_and(|this| scene.protection(target, this).is_some());
            if !is_there || scene.can_target(target, &self.context).is_err() {
                // It has got away, or the words were misread.
                found.is_partial = true;
            } else {
                found.is_partial |= may_be_protected;
                found.sure.push(target);
            }
        }
        found
    }

    fn targets_of<'t>(&self, choice: &Choice, rest: &'t [Entity]) -> &'t [Entity] {
        let scene = self.position.scene();
        let most = scene.amount(&choice.count, &self.context).map_or(usize::MAX, |count| count.try_into().unwrap_or(0));
        let is_own = |target: &&Entity| !choice.up_to || scene.fits(**target, &choice.of, &self.context) != Some(false);
        &rest[..rest.iter().take(most).take_while(is_own).count()]
    }

    /// Makes "it" mean the first target of some effects, for a condition or an amount that is asked before they run.
    pub(super) fn peek_at_targets(&mut self, effects: &[Effect]) {
        let mut choices = Vec::new();
        for effect in effects {
            effect.add_targets(&mut choices);
        }
        if let Some(choice) = choices.first() {
            let used_targets = self.used_targets;
            let found = self.take_targets(choice);
            self.speak_of(&found);
            self.used_targets = used_targets;
        }
    }

    /// Effects that do not happen still have their targets.
    pub(super) fn skip(&mut self, effects: &[Effect]) {
        let mut choices = Vec::new();
        for effect in effects {
            effect.add_targets(&mut choices);
        }
        for choice in choices {
            let found = self.take_targets(choice);
            self.speak_of(&found);
        }
    }

    /// Nobody says what a player picked. The guess is what costs them least.
    fn choose(&mut self, choice: &Choice) -> Found {
        let scene = self.position.scene();
        let mut found = scene.each(&choice.of, &self.context);
        let count = scene.amount(&choice.count, &self.context).unwrap_or(1).try_into().unwrap_or(0);
        found.sure.sort_by_key(|entity| entity.object().map_or(0, |id| scene.fighter(id).worth));
        let rest = found.sure.split_off(count.min(found.sure.len()));
        found.maybe.extend(rest);
        found.is_partial |= choice.up_to;
        found
    }

    /// Each set of modes that takes just the targets that are left.
    pub(super) fn possible_modes(&self, least: usize, most: usize, modes: &[Effect]) -> Vec<Vec<usize>> {
        let mut possible = Vec::new();
        for set in 1..1_usize << modes.len().min(MOST_MODES) {
            let chosen: Vec<usize> = (0..modes.len().min(MOST_MODES)).filter(|mode| set >> mode & 1 == 1).collect();
            if (least..=most).contains(&chosen.len()) && self.takes_the_targets(&chosen, modes) {
                possible.push(chosen);
            }
        }
        possible
    }

    fn takes_the_targets(&self, chosen: &[usize], modes: &[Effect]) -> bool {
        let scene = self.position.scene();
        let mut rest = self.choices.targets.get(self.used_targets..).unwrap_or_default();
        let mut choices = Vec::new();
        let mut may_take_more = false;
        for &mode in chosen {
            modes[mode].add_targets(&mut choices);
            may_take_more |= modes[mode].any(&|effect| matches!(effect, Effect::Unread(_)));
        }
        for choice in choices {
            let taken = self.targets_of(choice, rest);
            let is_misfit = |&target: &Entity| scene.fits(target, &choice.of, &self.context) == Some(false);
            if (taken.is_empty() && !choice.up_to) || taken.iter().any(is_misfit) {
                return false;
            }
            rest = &rest[taken.len()..];
        }
        rest.is_empty() || may_take_more
    }
}
