//! What a payload says of how a spell or ability was announced: its face, its cost, and which ability it is.

use serde_json::{Value, json};

use super::Recorder;
use crate::formats::arena::ledger::CardKey;
use crate::formats::arena::lookahead::Announcement;
use crate::formats::arena::vocabulary::{FIRST_HALF_ACTIONS, SECOND_HALF_ACTIONS};
use crate::formats::arena::wire::Instance;
use crate::formats::mtg::tree;
use crate::mana::{ManaCost, pay};

impl Recorder<'_, '_> {
    pub(super) fn cast_details(&mut self, key: CardKey, instance: Instance) -> Value {
        let announcement = self.lookahead.announcement(instance);
        let mut cost = self.payment(&announcement);
        cost["additional"] = json!([]);
        cost["alternative"] = announcement.alternative_cost.map(|_| "alternative cost or permission").into();
        let is_own = |ability: u32| self.lookahead.printed_abilities(instance).contains(&ability);
        let is_modified = match announcement.alternative_cost {
            Some(ability) => !is_own(ability),
            None => self.is_below_printed_cost(key, &announcement),
        };
        if is_modified || self.lookahead.is_repriced(instance) {
            cost["modified"] = true.into();
        }
        let mut details = json!({"cost": cost, "x": announcement.x, "targets": self.targets(instance)});
        if let Some(face) = self.cast_face(key, instance, &announcement) {
            details["face"] = face.into();
        }
        // What was paid out of the log's sight is unknown, not nothing.
        let was_seen = !self.is_inferring && announcement.is_complete && self.lookahead.shows_payments;
        if announcement.mana.is_empty() && !was_seen {
            tree::take(&mut details, "cost");
            details["inferred"] = true.into();
        }
        details
    }

    /// Arena takes no less than is due. So the card is cheaper there than in the database, or an effect has made it so.
    fn is_below_printed_cost(&mut self, key: CardKey, announcement: &Announcement) -> bool {
        let Some(name) = self.name(key) else { return false };
        let Some(printed) = self.card_index.cost_of(&name) else { return false };
        let paid = ManaCost::parse(&announcement.mana.concat()).unwrap_or_default().as_mana();
        let mut costs = printed.split("//").filter_map(|cost| ManaCost::parse(cost.trim()));
        !costs.any(|cost| pay(&cost, paid.iter(), i64::MAX).is_ok())
    }

    pub(super) fn payment(&self, announcement: &Announcement) -> Value {
        let mut cost = json!({"mana": announcement.mana});
        let mut sources = Vec::new();
        for &source in &announcement.mana_sources {
            // Mana from a spell or ability is that of its card.
            let card = self.ledger.find(source).or_else(|| self.ledger.find(self.lookahead.parent(source)?));
            sources.extend(card.map(|key| self.ledger[key].id.as_str()));
        }
        if !sources.is_empty() {
            cost["paid_with"] = sources.into();
        }
        cost
    }

    /// The name of the half that is cast, for a card that has two.
    fn cast_face(&mut self, key: CardKey, instance: Instance, announcement: &Announcement) -> Option<String> {
        let name = self.name(key)?;
        let (first, second) = name.split_once(" // ")?;
        let object = self.server.object(instance);
        if SECOND_HALF_ACTIONS.contains(&announcement.action) || object.is_some_and(|object| object.shows_back()) {
            return Some(second.to_owned());
        }
        let is_creature = object.is_some_and(|object| object.is_creature());
        if FIRST_HALF_ACTIONS.contains(&announcement.action) || is_creature { Some(first.to_owned()) } else { None }
    }

    /// Puts an ability's text under `field`, or says that it is none of its card's own: a granted or a delayed one.
    pub(super) fn name_ability(&mut self, instance: Instance, field: &str, details: &mut Value) {
        let Some(id) = self.sighting(instance).map(|ability| ability.card_id).filter(|&id| id != 0) else { return };
        let abilities = self.card_index.abilities;
        if let Some(text) = abilities.text(id) {
            details[field] = text.into();
            return;
        }
        let Some(key) = self.source_of(instance) else { return };
        let Some(source) = self.ledger[key].instance.or(self.lookahead.parent(instance)) else { return };
        let printed = self.lookahead.printed_abilities(source);
        if printed.contains(&id) {
            let name = self.name(key).unwrap_or_default();
            let text = self.card_index.text_of(&name).unwrap_or_default();
            if let Some(line) = abilities.line_of(id, &printed, text) {
                details[field] = line.into();
            }
        } else if self.lookahead.shows_abilities {
            details["unprinted"] = true.into();
        }
    }
}
