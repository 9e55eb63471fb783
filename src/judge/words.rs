//! Plays and lines in a player's words.

use super::Judge;
use crate::narrate::{UNKNOWN, listed};
use crate::play::{Play, Scene};
use crate::table::{Entity, ObjectId};

/// Puts each value where its name stands in braces. A value is never searched for names itself.
pub(super) fn fill(template: &str, values: &[(&str, &str)]) -> String {
    let mut text = String::new();
    let mut rest = template;
    while let Some((before, after)) = rest.split_once('{') {
        text += before;
        let named =
            after.split_once('}').and_then(|(name, after)| Some((values.iter().find(|it| it.0 == name)?.1, after)));
        let (value, after) = named.unwrap_or(("{", after));
        text += value;
        rest = after;
    }
    text + rest
}

pub(super) fn capitalized(text: &str) -> String {
    let mut letters = text.chars();
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
}

pub(super) fn name_of(scene: &Scene, id: ObjectId) -> String {
    let face = scene.table.objects().get(id.index()).and_then(|_| scene.face(id));
    face.map_or(UNKNOWN, |face| &face.name).to_owned()
}

pub(super) fn names_of(scene: &Scene, ids: impl IntoIterator<Item = ObjectId>) -> String {
    listed(ids.into_iter().map(|id| name_of(scene, id)))
}

impl Judge<'_> {
    pub(super) fn targets_in_words(&self, scene: &Scene, targets: &[Entity]) -> String {
        listed(targets.iter().map(|target| match *target {
            Entity::Object(id) => name_of(scene, id),
            Entity::Player(player) => self.names[player.index()].clone(),
        }))
    }

    /// `scene` is the position before it.
    pub(super) fn play_in_words(&self, scene: &Scene, play: &Play) -> String {
        let words = &self.settings.words;
        let (template, card) = match play {
            Play::Land(card) => (&words.land, name_of(scene, *card)),
            Play::Activate { card, .. } => (&words.activate, name_of(scene, *card)),
            Play::Cast { card, way, .. } => {
                let faces = scene.table.object(*card).card().map_or(&[][..], |card| scene.cards.card(card).read());
                (&words.cast, faces.get(usize::from(way.face)).map_or(UNKNOWN, |face| &face.name).to_owned())
            }
            Play::Attack(attackers) => return self.attack_in_words(scene, attackers),
            Play::Block(blocks) => return self.blocks_in_words(scene, blocks),
        };
        self.aimed(scene, fill(template, &[("card", &card)]), play.targets())
    }

    fn aimed(&self, scene: &Scene, play: String, targets: &[Entity]) -> String {
        if targets.is_empty() {
            return play;
        }
        fill(&self.settings.words.aimed, &[("play", &play), ("targets", &self.targets_in_words(scene, targets))])
    }

    /// Whom it attacks is said only where there is a choice.
    pub(super) fn attack_in_words(&self, scene: &Scene, attackers: &[(ObjectId, Entity)]) -> String {
        let words = &self.settings.words;
        let mut targets: Vec<Entity> = Vec::new();
        for (_, target) in attackers {
            if !targets.contains(target) {
                targets.push(*target);
            }
        }
        let mut parts = Vec::new();
        for target in targets {
            let cards = names_of(scene, attackers.iter().filter(|it| it.1 == target).map(|it| it.0));
            let is_plain = target.player().is_some() && self.names.len() == 2;
            let named = if is_plain { Vec::new() } else { vec![target] };
            parts.push(self.aimed(scene, fill(&words.attack, &[("cards", &cards)]), &named));
        }
        if parts.is_empty() { words.no_attack.clone() } else { listed(parts.into_iter()) }
    }

    fn blocks_in_words(&self, scene: &Scene, blocks: &[(ObjectId, ObjectId)]) -> String {
        let words = &self.settings.words;
        let mut parts = Vec::new();
        for (nth, &(_, attacker)) in blocks.iter().enumerate() {
            if blocks[..nth].iter().all(|earlier| earlier.1 != attacker) {
                let cards = names_of(scene, blocks.iter().filter(|it| it.1 == attacker).map(|it| it.0));
                parts.push(fill(&words.block, &[("attacker", &name_of(scene, attacker)), ("cards", &cards)]));
            }
        }
        if parts.is_empty() { words.no_block.clone() } else { listed(parts.into_iter()) }
    }

    pub(super) fn plays_in_words(&self, scene: &Scene, plays: &[Play]) -> String {
        if plays.is_empty() {
            return self.settings.words.pass.clone();
        }
        let parts: Vec<String> = plays.iter().map(|play| self.play_in_words(scene, play)).collect();
        parts.join(&self.settings.words.then)
    }
}

#[cfg(test)]
mod tests {
    use super::fill;

    #[test]
    fn a_name_in_a_value_stays_text() {
        let values = [("card", "{targets}"), ("targets", "Bear")];
        assert_eq!(fill("cast {card} on {targets} for {G", &values), "cast {targets} on Bear for {G");
    }
}
