//! What a payload says beyond the books: which ability, at what cost, and what some permanents now are.

use super::ids::is_id;
use super::reader::Reader;
use crate::effects::{Marks, TypeLine};
use crate::mana::ManaCost;
use crate::replay::{Event, StatedPermanent, Statement};
use crate::source::Json;
use crate::table::StatedTraits;

impl Reader<'_> {
    pub(super) fn read_details(&mut self, event: &mut Event, data: Json) {
        match event.statement {
            Statement::Cast { .. } | Statement::Activate { .. } => {
                let details = event.details_mut();
                details.ability = data.text("ability").map(str::to_owned);
                details.face = data.text("face").map(str::to_owned);
                details.x = data.int("x");
                if let Some(cost) = data.get("cost") {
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
            _ => {}
        }
        for written in data.members_of("permanents") {
            if let Some(stated) = self.stated_permanent(written) {
                event.details_mut().permanents.push(stated);
            }
        }
    }

    fn stated_permanent(&mut self, written: Json) -> Option<StatedPermanent> {
        let keywords = written
            .get("keywords")
            .map(|names| names.items().filter_map(Json::as_str).map(Marks::of_keyword).collect());
        let host = written.text("attached_to").filter(|id| !is_id(id, 'P'));
        Some(StatedPermanent {
            object: self.builder.known_object(written.key())?,
            traits: StatedTraits {
                power: written.int("power"),
                toughness: written.int("toughness"),
                types: written.text("type").map(TypeLine::parse),
                keywords,
            },
            controller: written.text("controller").and_then(|id| self.builder.replay.player_named(id)),
            attached_to: host.and_then(|id| self.builder.known_object(id)),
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
