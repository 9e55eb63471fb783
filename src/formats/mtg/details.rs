//! What a payload says beyond the books: which ability, at what cost, and what some permanents now are.

use super::ids::is_id;
use super::reader::Reader;
use crate::effects::{Marks, TypeLine};
use crate::mana::ManaCost;
use crate::replay::{Event, StatedPermanent, Statement};
use crate::source::Json;
use crate::table::StatedTraits;

/// Each is read again whenever the board is worked out.
const MOST_KEYWORDS: usize = 12;

impl Reader<'_> {
    pub(super) fn read_details(&mut self, event: &mut Event, data: Json) {
        match event.statement {
            Statement::Cast { .. } | Statement::Activate { .. } => {
                let sources = data.get("cost").into_iter().flat_map(|cost| cost.items_of("paid_with"));
                let paid_with = sources.filter_map(|id| self.builder.known_object(id.as_str()?)).collect();
                let details = event.details_mut();
                details.ability = data.text("ability").map(str::to_owned);
                details.face = data.text("face").map(str::to_owned);
                details.x = data.int("x");
                if let Some(cost) = data.get("cost") {
                    details.paid_with = paid_with;
                    details.is_cost_modified = cost.flag("modified") == Some(true);
                    details.mana = cost.get("mana").and_then(mana_spent);
                    details.alternative = cost.text("alternative").filter(|name| !name.is_empty()).map(str::to_owned);
                }
            }
            Statement::Trigger => {
                if let Some(text) = data.text("trigger").or_else(|| data.text("ability")) {
                    event.details_mut().ability = Some(text.to_owned());
                }
            }
            Statement::Damage { .. } => {
                if let Some(prevented) = data.int("prevented").filter(|&prevented| prevented > 0) {
                    event.details_mut().prevented = prevented;
                }
            }
            Statement::Other if data.text("decision") == Some("mulligan") => event.details_mut().takes_mulligan = true,
            _ => {}
        }
        for field in data.members() {
            match field.key() {
                "permanents" => self.read_permanents(event, field),
                "replaced" => event.details_mut().is_replaced = field.as_bool(),
                "unprinted" if field.as_bool() == Some(true) => event.details_mut().is_unprinted = true,
                "inferred" | "after_gap" if field.as_bool() == Some(true) => event.details_mut().is_at_gap = true,
                _ => {}
            }
        }
    }

    fn read_permanents(&mut self, event: &mut Event, permanents: Json) {
        for written in permanents.members().filter(|written| written.is_object()) {
            if let Some(stated) = self.stated_permanent(written) {
                event.details_mut().permanents.push(stated);
            }
        }
    }

    fn stated_permanent(&mut self, written: Json) -> Option<StatedPermanent> {
        let names = || written.items_of("keywords").filter_map(Json::as_str);
        let keywords = written.get("keywords").map(|_| names().map(Marks::of_keyword).collect());
        let others = names().filter(|name| Marks::of_keyword(name).is_empty()).take(MOST_KEYWORDS);
        let host = written.text("attached_to").filter(|id| !is_id(id, 'P'));
        Some(StatedPermanent {
            object: self.builder.known_object(written.key())?,
            traits: StatedTraits {
                power: written.int("power"),
                toughness: written.int("toughness"),
                types: written.text("type").map(TypeLine::parse),
                keywords,
                other_keywords: others.map(str::to_lowercase).collect(),
                has_no_abilities: written.flag("no_abilities") == Some(true),
                copy_of: written.get("copy_of").and_then(|name| self.card(name)),
                baseline: None,
            },
            controller: written.text("controller").and_then(|id| self.builder.replay.player_named(id)),
            attached_to: host.and_then(|id| self.builder.known_object(id)),
            is_face_down: written.flag("face_down") == Some(true),
            face: u8::from(written.flag("back_face") == Some(true)),
        })
    }
}

/// A list of symbols, with or without braces. An empty one is no mana; None if any is not a symbol.
fn mana_spent(written: Json) -> Option<ManaCost> {
    if let Some(text) = written.as_str() {
        return ManaCost::parse(text);
    }
    let mut spent = ManaCost::default();
    for symbol in written.is_array().then(|| written.items())? {
        let symbol = ManaCost::parse(symbol.as_str()?)?;
        // Such a log gives the printed cost, and not what was paid.
        if symbol.has_x() {
            return None;
        }
        spent.absorb(&symbol);
    }
    Some(spent)
}
