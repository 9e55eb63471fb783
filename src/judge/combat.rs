//! Choices of attackers and blockers, and of instants that were not cast.

use super::weigh::{Choice, Other};
use super::words::{fill, name_of, names_of};
use super::{Judge, Judgement, Kind};
use crate::effects::{Ability, Aspects, Effect, Subject};
use crate::pack::PackError;
use crate::play::{Attack, Play, Position, Scene};
use crate::search::Line;
use crate::table::{Entity, ObjectId, PlayerId, Role};

/// What can change how a fight goes.
const FIGHTING: Aspects = Aspects::SIZE.union(Aspects::KEYWORDS).union(Aspects::DAMAGE);
/// What can also keep a creature from fighting at all.
const JOINING: Aspects = Aspects::LASTING.union(Aspects::BANS);

pub(super) fn added_attackers(played: &Line, other: &Line) -> Vec<ObjectId> {
    let is_new = |id: &ObjectId| played.attackers().iter().all(|(own, _)| own != id);
    other.attackers().iter().map(|(id, _)| *id).filter(is_new).collect()
}

pub(super) fn can_be_blocked(scene: &Scene, attacker: ObjectId) -> bool {
    let Some(player) = scene.table.objects().get(attacker.index()).and_then(|it| it.controller()) else { return true };
    let is_rivals =
        |id: ObjectId| scene.table.object(id).controller().is_some_and(|other| scene.are_rivals(player, other));
    let mut permanents = scene.permanents().map(|(id, _)| id);
    permanents.any(|id| is_rivals(id) && scene.can_block(id).is_ok() && scene.may_meet(id, attacker).is_ok())
}

/// Whether one of the rivals' creatures could block it alone, kill it and live.
fn can_be_punished(scene: &Scene, attacker: ObjectId, player: PlayerId) -> bool {
    for rival in scene.players().filter(|&rival| scene.are_rivals(player, rival)) {
        for (blocker, _) in scene.permanents_of(rival) {
            if scene.can_block(blocker).is_err() || scene.may_meet(blocker, attacker).is_err() {
                continue;
            }
            let mut combat = scene.combat_of(&[attacker, blocker]);
            combat.attacks.push(Attack { attacker: 0, target: None, blockers: vec![1], is_blocked: true });
            combat.fight();
            if combat.fighters[0].is_dead && !combat.fighters[1].is_dead {
                return true;
            }
        }
    }
    false
}

/// Why a combat among these cannot be worked out.
fn doubt_about(scene: &Scene, fighters: impl IntoIterator<Item = ObjectId>, aspects: Aspects) -> Option<String> {
    let doubt = fighters.into_iter().find_map(|id| scene.doubt(Entity::Object(id), aspects))?;
    Some(match doubt.card {
        Some(card) => format!("what {} does is not understood", name_of(scene, card)),
        None => "the log leaves out something that matters to the combat".to_owned(),
    })
}

/// A card whose unread words come into one line and not the other.
fn unread_between(scene: &Scene, one: &Line, other: &Line) -> Option<String> {
    let only_in =
        |one: &Line, other: &Line| one.position.unread.iter().copied().find(|id| !other.position.unread.contains(id));
    let card = only_in(one, other).or_else(|| only_in(other, one))?;
    Some(format!("what {} does is not understood", name_of(scene, card)))
}

/// How many blockers join another on one attacker.
fn shared_blocks(blocks: &[(ObjectId, ObjectId)]) -> usize {
    (0..blocks.len()).filter(|&nth| blocks[..nth].iter().any(|earlier| earlier.1 == blocks[nth].1)).count()
}

impl Judge<'_> {
    fn is_too_crowded(&self, scene: &Scene) -> bool {
        let creatures = |player| scene.permanents_of(player).filter(|(_, traits)| traits.is_creature()).count();
        scene.players().any(|player| creatures(player) > self.search().most_fighters())
    }

    /// Whether the player could save or strengthen one of these, for all that we know of their hand.
    fn has_trick_for(&self, position: &Position, player: PlayerId, fighters: &[ObjectId]) -> bool {
        let has_hidden_trick = !fighters.is_empty() && self.search().may_have_trick(position, player);
        has_hidden_trick || self.has_unplayed_trick(position, player, fighters)
    }

    /// Whether they could with a card in sight, in a way that the search does not play out.
    fn has_unplayed_trick(&self, position: &Position, player: PlayerId, fighters: &[ObjectId]) -> bool {
        let scene = position.scene();
        let reaches_others =
            |effect: &Effect| effect.subjects().iter().any(|it| !matches!(it, Subject::This | Subject::Source));
        let is_unplayed = |id: ObjectId| match scene.now.of(id) {
            Some(traits) => {
                let activated = traits.abilities().filter(|ability| matches!(***ability, Ability::Activated(_)));
                let mut effects = activated.flat_map(|ability| ability.effects());
                fighters.contains(&id) || effects.any(|effect| effect.any(&reaches_others))
            }
            None => scene.face(id).is_none_or(|face| !face.is_understood()),
        };
        !fighters.is_empty() && self.search().tricks(position, player).into_iter().any(is_unplayed)
    }

    /// `main_phase` is the position before combat, from which something might have been cast first.
    /// None if nothing could attack.
    pub(super) fn judge_attack(
        &self,
        start: &Position,
        main_phase: Option<&Position>,
        at: usize,
        attack: &[(ObjectId, Entity)],
    ) -> Result<Option<Judgement>, PackError> {
        let scene = start.scene();
        let Some(player) = scene.table.active() else { return Ok(None) };
        if attack.is_empty() && !scene.permanents_of(player).any(|(id, _)| scene.can_attack(id).is_ok()) {
            return Ok(None);
        }
        let words = &self.settings.words;
        let cards = names_of(&scene, attack.iter().map(|(id, _)| *id));
        let told =
            fill(if attack.is_empty() { &words.did_not_attack } else { &words.did_attack }, &[("cards", &cards)]);
        let fine =
            Judgement::fine(scene.table.turn(), at, player, Kind::Attack, self.attack_in_words(&scene, attack), told);
        if self.is_too_crowded(&scene) {
            return Ok(Some(fine.unjudged("there are more creatures than the search weighs")));
        }
        let search = self.search();
        let played = search.with_own_trick(search.after_attack(start, player, attack));
        let mut lines: Vec<Line> = Vec::new();
        if !played.wins() {
            let first = main_phase.map(|position| search.best_from(Line::new(position, player), 1));
            lines.extend(first.into_iter().flatten().filter(Line::wins));
            for other in search.better_attacks(start, player, attack, self.settings.fair.worth_of_attack) {
                let line = search.after_attack(start, player, &other);
                // No attack is advised that needs a trick, but a smaller one may use the same instant.
                let uses_trick = played.plays.len() > 1 && other.len() < attack.len();
                lines.push(if uses_trick { search.with_own_trick(line) } else { line });
            }
        }
        let is_duel = scene.players().count() == 2;
        let mut doubt = (!is_duel).then(|| "with more than two players, only a win is looked for".to_owned());
        let mut others = Vec::new();
        for line in lines.into_iter().filter(|line| is_duel || line.wins()) {
            match self.doubt_about_attack(&scene, &played, &line) {
                Some(reason) => doubt = Some(reason),
                None if self.is_fair_attack(start, &played, &line) => {
                    let advice = self.attack_advice(&scene, &played, &line);
                    let keeps_evasive = added_attackers(&line, &played).iter().any(|&id| !can_be_blocked(&scene, id));
                    let handicap = if keeps_evasive { self.settings.fair.evasive_at_home } else { 0.0 };
                    others.push(Other { handicap, ..Other::new(line, advice) });
                }
                None => {}
            }
        }
        self.weigh(Choice { start, fine, played, others, doubt }).map(Some)
    }

    fn doubt_about_attack(&self, scene: &Scene, played: &Line, line: &Line) -> Option<String> {
        let is_there = |id: &ObjectId| id.index() < scene.table.objects().len();
        let added: Vec<ObjectId> = added_attackers(played, line).into_iter().filter(is_there).collect();
        let mut fighters: Vec<ObjectId> = added_attackers(line, played).into_iter().filter(is_there).collect();
        let changed = [added.as_slice(), fighters.as_slice()].concat();
        for (id, _) in scene.permanents().filter(|(id, _)| scene.table.object(*id).controller() != Some(played.player))
        {
            if scene.can_block(id).is_ok() && changed.iter().any(|&attacker| scene.may_meet(id, attacker).is_ok()) {
                fighters.push(id);
            }
        }
        let doubt = doubt_about(scene, added, JOINING).or_else(|| doubt_about(scene, fighters, FIGHTING));
        doubt.or_else(|| unread_between(scene, played, line))
    }

    fn is_fair_attack(&self, start: &Position, played: &Line, line: &Line) -> bool {
        let scene = start.scene();
        if line.wins() {
            return true;
        }
        if self.has_trick_for(start, played.player, &added_attackers(line, played)) {
            return false;
        }
        let added = added_attackers(played, line);
        // The search may have that blocker busy elsewhere, but the opponent chooses.
        if added.iter().any(|&id| scene.now.of(id).is_some() && can_be_punished(&scene, id, played.player)) {
            return false;
        }
        // The search does not use the defender's abilities, so it cannot vouch for an attack into them.
        let may_meet =
            |id: &ObjectId| scene.can_block(*id).is_ok() && added.iter().any(|&it| scene.may_meet(*id, it).is_ok());
        !scene.players().filter(|&rival| rival != played.player).any(|rival| {
            let blockers: Vec<ObjectId> = scene.permanents_of(rival).map(|(id, _)| id).filter(may_meet).collect();
            self.has_unplayed_trick(start, rival, &blockers)
        })
    }

    /// As a change to the attack that was made, where it is only that.
    fn attack_advice(&self, scene: &Scene, played: &Line, line: &Line) -> String {
        let words = &self.settings.words;
        let added = added_attackers(played, line);
        let dropped = added_attackers(line, played);
        let has_same_targets = line.attackers().iter().all(|it| it.1.player().is_some())
            && played.attackers().iter().all(|it| it.1.player().is_some());
        if line.wins() {
            self.plays_in_words(scene, &line.plays)
        } else if dropped.is_empty() && !added.is_empty() && !played.attackers().is_empty() && has_same_targets {
            fill(&words.attack_also, &[("cards", &names_of(scene, added))])
        } else if added.is_empty() && !dropped.is_empty() && has_same_targets {
            fill(&words.keep_home, &[("cards", &names_of(scene, dropped))])
        } else {
            self.attack_in_words(scene, line.attackers())
        }
    }

    /// None if nothing could block.
    pub(super) fn judge_blocks(
        &self,
        start: &Position,
        at: usize,
        player: PlayerId,
        blocks: &[(ObjectId, ObjectId)],
    ) -> Result<Option<Judgement>, PackError> {
        let scene = start.scene();
        let is_attacker = |id: &ObjectId| {
            let target = scene.table.object(*id).attack_target();
            scene.now.of(*id).is_some() && target.and_then(|target| scene.controller(target)) == Some(player)
        };
        let attackers: Vec<ObjectId> = scene.table.combatants().iter().copied().filter(is_attacker).collect();
        if blocks.is_empty() && !attackers.iter().any(|&id| can_be_blocked(&scene, id)) {
            return Ok(None);
        }
        let words = &self.settings.words;
        let cards = names_of(&scene, blocks.iter().map(|(id, _)| *id));
        let told = fill(if blocks.is_empty() { &words.did_not_block } else { &words.did_block }, &[("cards", &cards)]);
        let in_words = |blocks: &[(ObjectId, ObjectId)]| self.play_in_words(&scene, &Play::Block(blocks.to_vec()));
        let fine = Judgement::fine(scene.table.turn(), at, player, Kind::Block, in_words(blocks), told);
        if self.is_too_crowded(&scene) {
            return Ok(Some(fine.unjudged("there are more creatures than the search weighs")));
        }
        if blocks.iter().any(|(_, attacker)| !attackers.contains(attacker)) {
            return Ok(Some(fine.unjudged("the log does not declare every attacker")));
        }
        let search = self.search();
        let played = search.with_own_trick(search.after_blocks(start, player, blocks));
        let mut doubt = None;
        let mut others = Vec::new();
        for other in search.other_blocks(start, player, blocks) {
            let mut line = search.after_blocks(start, player, &other);
            if played.plays.len() > 1 {
                line = search.with_own_trick(line);
            }
            let dropped: Vec<ObjectId> = blocks.iter().filter(|it| !other.contains(it)).map(|it| it.0).collect();
            let is_clearly_better = line.worth > played.worth + self.settings.fair.worth_of_blocks;
            let met: Vec<ObjectId> = other.iter().filter(|it| !blocks.contains(it)).map(|it| it.1).collect();
            let meets_ability = scene.table.active().is_some_and(|rival| self.has_unplayed_trick(start, rival, &met));
            let is_fatal = played.position.table().player(player).has_lost();
            if !is_clearly_better || (meets_ability && !is_fatal) || self.has_trick_for(start, player, &dropped) {
                continue;
            }
            let only_in = |these: &[(ObjectId, ObjectId)], those: &[(ObjectId, ObjectId)]| -> Vec<ObjectId> {
                these.iter().filter(|block| !those.contains(block)).flat_map(|block| [block.0, block.1]).collect()
            };
            let unsure = doubt_about(&scene, only_in(&other, blocks), JOINING)
                .or_else(|| doubt_about(&scene, only_in(blocks, &other), FIGHTING))
                .or_else(|| unread_between(&scene, &played, &line));
            if unsure.is_some() {
                doubt = unsure;
                continue;
            }
            let risks_more = shared_blocks(&other) > shared_blocks(blocks) && self.fears_trick(start, player);
            let handicap = if risks_more { self.settings.fair.double_block } else { 0.0 };
            others.push(Other { handicap, ..Other::new(line, in_words(&other)) });
        }
        self.weigh(Choice { start, fine, played, others, doubt }).map(Some)
    }

    /// A rival's spell is about to resolve, or with None, combat damage is about to be dealt, and the player lets it.
    /// None unless an instant of theirs would save what the spell is aimed at, or decide the game.
    pub(super) fn judge_no_response(
        &self,
        start: &Position,
        at: usize,
        player: PlayerId,
        threat: Option<&Play>,
    ) -> Result<Option<Judgement>, PackError> {
        let search = self.search();
        let scene = start.scene();
        let instants = search.instants(start, player);
        if instants.is_empty() || doubt_about(&scene, scene.table.combatants().iter().copied(), FIGHTING).is_some() {
            return Ok(None);
        }
        let played = search.after_answer(start, player, None, threat);
        let has_lost = |line: &Line| line.position.table().player(player).has_lost();
        let aimed_at = threat.iter().flat_map(|threat| threat.targets()).filter_map(|target| target.object());
        let mut lost: Vec<ObjectId> =
            aimed_at.filter(|&id| scene.table.object(id).controller() == Some(player)).collect();
        lost.retain(|&id| scene.table.is_in(id, Role::Field) && !played.position.table().is_in(id, Role::Field));
        let mut others = Vec::new();
        for instant in instants.into_iter().take(usize::from(self.search_settings.limits.plans)) {
            let is_on_lost =
                instant.targets().iter().any(|target| target.object().is_some_and(|id| lost.contains(&id)));
            let advice = self.play_in_words(&scene, &instant);
            let line = search.after_answer(start, player, Some(instant), threat);
            let saves = is_on_lost && lost.iter().all(|&id| line.position.table().is_in(id, Role::Field));
            let decides = (line.wins() && !played.wins()) || (has_lost(&played) && !has_lost(&line));
            if (saves || decides) && line.position.unread.is_empty() && played.position.unread.is_empty() {
                let handicap = if decides { 0.0 } else { self.settings.fair.instant_kept };
                others.push(Other { handicap, ..Other::new(line, advice) });
            }
        }
        if others.is_empty() {
            return Ok(None);
        }
        let words = &self.settings.words;
        let told = words.did_not_respond.clone();
        let fine = Judgement::fine(scene.table.turn(), at, player, Kind::Response, words.pass.clone(), told);
        self.weigh(Choice { start, fine, played, others, doubt: None }).map(Some)
    }
}
