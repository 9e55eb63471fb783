//! What the ids of abilities stand for. A log never gives an ability's text.

use std::collections::BTreeMap;

use serde::Deserialize;

use crate::table::GameDefinition;

/// The constant `arena` of `rules/games/mtg.yaml`, which describes each field.
#[derive(Debug, Default, Deserialize)]
#[serde(default)]
pub struct Abilities {
    keywords: BTreeMap<u32, String>,
    abilities: BTreeMap<u32, String>,
    tokens: BTreeMap<u32, String>,
    implied: Vec<u32>,
}

impl Abilities {
    /// A definition that lacks the constant, or has it in another shape, knows no ability.
    pub fn of(game: &GameDefinition) -> Self {
        let Some(stated) = game.constants.get("arena") else { return Self::default() };
        Self::deserialize(stated).unwrap_or_default()
    }

    pub(super) fn knows_keywords(&self) -> bool {
        !self.keywords.is_empty()
    }

    pub(super) fn keyword(&self, id: u32) -> Option<&str> {
        self.keywords.get(&id).map(String::as_str)
    }

    pub(super) fn text(&self, id: u32) -> Option<&str> {
        self.keyword(id).or_else(|| self.abilities.get(&id).map(String::as_str))
    }

    pub(super) fn token_name(&self, ids: &[u32]) -> Option<&str> {
        ids.iter().find_map(|id| self.tokens.get(id)).map(String::as_str)
    }

    /// The line of a card's text that `id` stands for. Arena lists a card's abilities, `printed`, in the order of its
    /// text. None unless the two lists can be paired off.
    pub(super) fn line_of<'t>(&self, id: u32, printed: &[u32], text: &'t str) -> Option<&'t str> {
        let ids: Vec<u32> = printed.iter().copied().filter(|id| !self.implied.contains(id)).collect();
        let lines = self.one_ability_each(text)?;
        if ids.len() != lines.len() {
            return None;
        }
        let mut found = None;
        for (&own, line) in ids.iter().zip(lines) {
            if self.keyword(own).is_some_and(|keyword| !keyword.eq_ignore_ascii_case(line)) {
                return None;
            }
            if own == id {
                found = Some(line);
            }
        }
        found
    }

    /// Without reminders. None for a text with modes or faces, whose lines are not its abilities.
    fn one_ability_each<'t>(&self, text: &'t str) -> Option<Vec<&'t str>> {
        let mut lines = Vec::new();
        for line in text.lines() {
            if line.starts_with(['•', '/']) {
                return None;
            }
            let line = without_reminder(line);
            if line.split(", ").all(|item| self.keywords.values().any(|known| known.eq_ignore_ascii_case(item))) {
                lines.extend(line.split(", "));
            } else if !line.is_empty() {
                lines.push(line);
            }
        }
        Some(lines)
    }
}

fn without_reminder(line: &str) -> &str {
    match line.rsplit_once('(') {
        Some((before, _)) if line.ends_with(')') => before.trim_end(),
        _ => line,
    }
}
