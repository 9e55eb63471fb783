//! Choices of lands, spells and targets, and the choice to end a turn.

use super::weigh::{Choice, Other};
use super::words::{fill, name_of};
use super::{Judge, Judgement, Kind};
use crate::effects::{Ability, Effect, Happening, Types};
use crate::pack::PackError;
use crate::play::{Choices, Context, Play, Position, Scene, Stage};
use crate::replay::{Event, Statement};
use crate::search::{Line, unseen_in_hand};
use crate::table::{ObjectId, PlayerId};

const HIDDEN_HAND: &str = "the log does not show all of their hand";

impl Judge<'_> {
    /// A land or a spell, played with nothing on the stack. None for any other event.
    pub(super) fn judge_play(
        &self,
        start: &Position,
        at: usize,
        event: &Event,
    ) -> Result<Option<Judgement>, PackError> {
        let (Some(card), Some(player)) = (event.object, event.player) else { return Ok(None) };
        let scene = start.scene();
        let words = &self.settings.words;
        let name = name_of(&scene, card);
        let is_land = matches!(event.statement, Statement::PlayLand);
        let (kind, template, told) = if is_land {
            (Kind::Land, &words.land, &words.did_land)
        } else {
            (Kind::Cast, &words.cast, &words.did_cast)
        };
        let played = fill(template, &[("card", &name)]);
        let mut fine = Judgement::fine(scene.table.turn(), at, player, kind, played, fill(told, &[("cards", &name)]));
        if unseen_in_hand(scene.table, player) > 0 {
            return Ok(Some(fine.unjudged(HIDDEN_HAND)));
        }
        let Some(play) = play_of(&scene, card, player, event) else {
            return Ok(Some(fine.unjudged(format!("how {name} was played is not understood"))));
        };
        fine.played = self.play_in_words(&scene, &play);
        fine.best.clone_from(&fine.played);
        let is_understood = scene.face(card).is_some_and(|face| face.is_understood());
        if !is_land && !is_understood && !scene.traits(card).is_creature() {
            return Ok(Some(fine.unjudged(format!("some of the text of {name} is not understood"))));
        }
        let search = self.search();
        let played = search.after_play(start, player, play.clone());
        let mut others = Vec::new();
        if is_understood && !play.targets().is_empty() {
            let told = [("cards", name.as_str()), ("targets", &self.targets_in_words(&scene, play.targets()))];
            others = self.other_targets(start, &played, &play, &fill(&words.did_aim, &told));
        }
        let is_main_phase = matches!(Stage::of(scene.table), Stage::FirstMain | Stage::AfterCombat);
        if is_main_phase && scene.table.active() == Some(player) {
            others.extend(self.other_plans(start, &played, card));
        }
        self.weigh(Choice { start, fine, played, others, doubt: None }).map(Some)
    }

    fn other_targets<'a>(&'a self, start: &Position<'a>, played: &Line<'a>, play: &Play, told: &str) -> Vec<Other<'a>> {
        let scene = start.scene();
        let search = self.search();
        let sides =
            |play: &Play| -> Vec<Option<PlayerId>> { play.targets().iter().map(|&it| scene.controller(it)).collect() };
        let kinds = |play: &Play| -> Vec<bool> { play.targets().iter().map(|it| it.player().is_some()).collect() };
        // A target may have been picked for what its text does, which the profile sees little of.
        let has_hidden_worth = |id: ObjectId| {
            !scene.table.object(id).is_token() && scene.face(id).is_none_or(|face| !face.is_understood())
        };
        if play.targets().iter().filter_map(|target| target.object()).any(has_hidden_worth) {
            return Vec::new();
        }
        let mut others = Vec::new();
        for aim in search.other_aims(start, played.player, play) {
            let is_alike = sides(&aim) == sides(play) && kinds(&aim) == kinds(play);
            let is_on_rival = sides(play).iter().flatten().any(|&side| scene.are_rivals(side, played.player));
            let advice = self.play_in_words(&scene, &aim);
            let line = search.after_play(start, played.player, aim);
            if (is_alike && is_on_rival) || line.wins() {
                others.push(Other { shows: Some((Kind::Target, told.to_owned())), ..Other::new(line, advice) });
            }
        }
        others
    }

    /// Those that do without the card.
    fn other_plans<'a>(&'a self, start: &Position<'a>, played: &Line<'a>, card: ObjectId) -> Vec<Other<'a>> {
        let scene = start.scene();
        let least_mana = played.mana().saturating_add(self.settings.fair.more_mana);
        let could_spend = start.purse(played.player).total().saturating_add(1);
        if played.wins() || (least_mana > could_spend && scene.traits(card).is(Types::LAND)) {
            return Vec::new();
        }
        let count = usize::from(self.search_settings.limits.finalists);
        let mut others = Vec::new();
        for line in self.search().best_from(Line::new(start, played.player), count) {
            let has_card = |play: &Play| {
                play.card().is_some_and(|it| scene.table.object(it).card() == scene.table.object(card).card())
            };
            let is_larger =
                line.mana() >= least_mana && line.worth > played.worth && self.is_fair(start, played, &line);
            if !line.plays.iter().any(has_card) && (is_larger || line.wins()) {
                let advice = self.plan_in_words(&scene, &line);
                others.push(Other::new(line, advice));
            }
        }
        others
    }

    /// Its attack is left out, unless the win is there.
    fn plan_in_words(&self, scene: &Scene, line: &Line) -> String {
        let mut plays = line.plays.clone();
        plays.retain(|play| line.wins() || matches!(play, Play::Land(_) | Play::Cast { .. }));
        self.plays_in_words(scene, &plays)
    }

    /// The end of the active player's last main phase. None if they had nothing left to play.
    pub(super) fn judge_pass(
        &self,
        start: &Position,
        at: usize,
        player: PlayerId,
    ) -> Result<Option<Judgement>, PackError> {
        let scene = start.scene();
        let words = &self.settings.words;
        let told = fill(&words.did_not_cast, &[("count", &start.purse(player).total().to_string())]);
        let fine = Judgement::fine(scene.table.turn(), at, player, Kind::Cast, words.pass.clone(), told);
        let search = self.search();
        let played = search.pass(start, player);
        let mut lines = search.best_from(Line::new(start, player), usize::from(self.search_settings.limits.plans));
        lines.retain(|line| {
            line.plays.iter().any(|play| matches!(play, Play::Land(_) | Play::Cast { .. })) || line.wins()
        });
        if lines.is_empty() || unseen_in_hand(scene.table, player) > 0 {
            return Ok(None);
        }
        let mut others = Vec::new();
        for line in lines {
            if line.wins() || (line.worth > played.worth && self.is_fair(start, &played, &line)) {
                let has_land = matches!(line.plays.first(), Some(Play::Land(_)));
                let advice = self.plan_in_words(&scene, &line);
                let shows = has_land.then(|| (Kind::Land, words.did_not_play_land.clone()));
                others.push(Other { shows, ..Other::new(line, advice) });
            }
        }
        self.weigh(Choice { start, fine, played, others, doubt: None }).map(Some)
    }

    /// Whether the player had no reason to shun a line that we can see, or must suspect.
    fn is_fair(&self, start: &Position, played: &Line, line: &Line) -> bool {
        let scene = start.scene();
        let player = played.player;
        let still_held = self.search().held_up(&line.position, player);
        let held = self.search().held_up(&played.position, player);
        // A cheap instant is no reason to waste the whole turn's mana, unless it counters a spell.
        let is_worth_holding = |card: &ObjectId| {
            let Some(face) = scene.face(*card) else { return true };
            let counters = face.spell_effects().iter().any(|effect| effect.any(&|it| matches!(it, Effect::Counter(_))));
            let most_wasted = face.mana_value.unwrap_or(0).saturating_add(self.settings.fair.mana_for_an_instant);
            counters || !face.is_understood() || line.mana().saturating_sub(played.mana()) <= most_wasted
        };
        if held.iter().any(|card| !still_held.contains(card) && is_worth_holding(card)) {
            return false;
        }
        let is_new = |play: &&Play| !played.plays.iter().any(|own| own.card() == play.card());
        let mut casts = line.plays.iter().filter(|play| matches!(play, Play::Cast { .. })).filter(is_new).peekable();
        if casts.peek().is_some() && self.is_far_ahead(&scene, player) {
            return false;
        }
        casts.all(|play| is_plainly_wanted(&scene, play, player))
    }

    fn is_far_ahead(&self, scene: &Scene, player: PlayerId) -> bool {
        let creatures = |player| scene.permanents_of(player).filter(|(_, traits)| traits.is_creature()).count();
        let mut rivals = scene.players().filter(|&other| scene.are_rivals(player, other));
        rivals.all(|rival| {
            unseen_in_hand(scene.table, rival) > 0
                && creatures(player) >= creatures(rival) + self.settings.fair.creatures_ahead
        })
    }
}

/// Whether a spell gains nothing by waiting: it has no target to wait for, and no X to grow.
fn is_plainly_wanted(scene: &Scene, play: &Play, player: PlayerId) -> bool {
    let Play::Cast { card, way, choices, .. } = play else { return true };
    let faces = scene.table.object(*card).card().map_or(&[][..], |card| scene.cards.card(card).read());
    let Some(face) = faces.get(usize::from(way.face)) else { return false };
    let context = Context::new(Some(*card), player);
    let wastes_trigger = face.abilities.iter().any(|ability| match &**ability {
        Ability::Triggered(triggered) if triggered.on.iter().any(|trigger| trigger.0 == Happening::Enters) => {
            !triggered.does.iter().all(|effect| scene.can_aim(effect, &context))
        }
        _ => false,
    });
    let is_creature = face.types.types.contains(Types::CREATURE);
    let is_known_good = is_creature || (face.is_understood() && face.types.types.intersects(Types::PERMANENT));
    let is_for_good = way.is_usual || way.is_face_down;
    is_known_good && is_for_good && choices.targets.is_empty() && !way.mana.has_x() && !wastes_trigger
}

/// None unless it is plain how the card was played.
pub(super) fn play_of(scene: &Scene, card: ObjectId, player: PlayerId, event: &Event) -> Option<Play> {
    let targets = match &event.statement {
        Statement::PlayLand => return scene.face(card).map(|_| Play::Land(card)),
        Statement::Cast { targets } => targets,
        _ => return None,
    };
    let details = event.details();
    let faces = scene.cards.card(scene.table.object(card).card()?).read();
    let mut ways = scene.ways_to_cast(card, player);
    if details.alternative.is_some() || ways.iter().any(|way| way.is_usual) {
        ways.retain(|way| way.is_usual == details.alternative.is_none());
    }
    ways.retain(|way| details.face.as_ref().is_none_or(|name| faces[usize::from(way.face)].name == *name));
    let [way] = <[_; 1]>::try_from(ways).ok()?;
    let x = if way.mana.has_x() { u32::try_from(details.x?).ok()? } else { 0 };
    // More than its cost is a kicker or the like.
    if details.mana.as_ref().is_some_and(|paid| paid.mana_value() > way.mana_with(x).mana_value()) {
        return None;
    }
    let choices = Choices { targets: targets.clone(), names_targets: true, ..Choices::default() };
    Some(Play::Cast { card, way, x, choices })
}
