//! Which targets and modes are worth trying.

use super::Search;
use crate::effects::{Choice, Effect, Marks};
use crate::play::{Choices, Chooser, Context, Position, Scene};
use crate::table::Entity;

impl Search<'_> {
    /// Empty if a target that is needed cannot be had.
    pub(super) fn aims(&self, scene: &Scene, effects: &[Effect], context: &Context) -> Vec<Choices> {
        let modal = effects.iter().find_map(|effect| match effect {
            Effect::Modes { least, of, .. } => Some((*least, of)),
            _ => None,
        });
        let mut wanted = Vec::new();
        for effect in effects {
            effect.add_targets(&mut wanted);
        }
        let Some((least, modes)) = modal else { return self.aims_for(scene, &wanted, None, context) };
        let mut aims = Vec::new();
        for first in 0..modes.len() {
            let mut chosen: Vec<usize> =
                (first..first + least.clamp(1, modes.len())).map(|at| at % modes.len()).collect();
            chosen.sort_unstable();
            let mut wanted = wanted.clone();
            for &mode in &chosen {
                modes[mode].add_targets(&mut wanted);
            }
            aims.extend(self.aims_for(scene, &wanted, Some(chosen), context));
        }
        aims
    }

    pub(super) fn aims_for(
        &self,
        scene: &Scene,
        wanted: &[&Choice],
        modes: Option<Vec<usize>>,
        context: &Context,
    ) -> Vec<Choices> {
        let mut lists: Vec<Vec<Entity>> = vec![Vec::new()];
        for choice in wanted {
            let groups = self.groups_for(scene, choice, context);
            let mut longer = Vec::new();
            for list in &lists {
                for group in groups.iter().filter(|group| !group.iter().any(|target| list.contains(target))) {
                    longer.push([list.as_slice(), group.as_slice()].concat());
                }
            }
            longer.truncate(usize::from(self.settings.limits.aims));
            lists = longer;
        }
        lists
            .into_iter()
            .map(|targets| Choices { targets, names_targets: true, modes: modes.clone(), pays: None })
            .collect()
    }

    /// What one "target" of the text might be: each single thing, the dearest first, or as many of one side's as it takes.
    fn groups_for(&self, scene: &Scene, choice: &Choice, context: &Context) -> Vec<Vec<Entity>> {
        let count = usize::try_from(scene.amount(&choice.count, context).unwrap_or(1)).unwrap_or(0);
        let is_rival = |target: &Entity| scene.controller(*target).is_some_and(|it| scene.are_rivals(it, context.you));
        let mut targets = scene.possible_targets(choice, context);
        targets.retain(|target| scene.fits(*target, &choice.of, context) == Some(true));
        targets.retain(|target| !(is_rival(target) && scene.traits_of(*target).has(Marks::WARDED)));
        let worth = |target: &Entity| match target.object() {
            Some(id) => self.settings.worth.of_permanent(scene, id, &scene.traits(id)),
            None => f64::MAX,
        };
        targets.sort_by(|one, other| worth(other).total_cmp(&worth(one)));
        let (theirs, ours): (Vec<Entity>, Vec<Entity>) = targets.into_iter().partition(is_rival);
        let mut groups = Vec::new();
        if count == 1 {
            // By turns, so that the limit leaves some of each side.
            for nth in 0..theirs.len().max(ours.len()) {
                groups.extend([theirs.get(nth), ours.get(nth)].into_iter().flatten().map(|&target| vec![target]));
            }
        } else {
            for side in [theirs, ours] {
                if !side.is_empty() && (side.len() >= count || choice.up_to) {
                    groups.push(side[..count.min(side.len())].to_vec());
                }
            }
        }
        if choice.up_to || count == 0 {
            groups.insert(groups.len().min(2), Vec::new());
        }
        groups
    }
}

impl Chooser for Search<'_> {
    fn choose(&self, position: &Position, effects: &[Effect], context: &Context) -> Option<Choices> {
        let mut aims = self.aims(&position.scene(), effects, context);
        if aims.len() < 2 {
            return aims.pop();
        }
        let mut best: Option<(f64, Choices)> = None;
        for choices in aims {
            let mut after = position.clone();
            after.resolve(effects, context.clone(), &choices);
            after.settle();
            // A boost that lasts a turn is worth nothing later, but should still go to the right side.
            let worth =
                self.settings.worth.lead(&after, context.you) + self.settings.worth.passing_lead(&after, context.you);
            if best.as_ref().is_none_or(|(most, _)| worth > *most) {
                best = Some((worth, choices));
            }
        }
        best.map(|(_, choices)| choices)
    }
}
