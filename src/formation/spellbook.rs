//! Turns a Commander Spellbook export into formations.

mod stream;

use std::io::BufRead;

use rustc_hash::FxHashSet;
use serde::Deserialize;
use serde_json::{Value, json};

use super::template::{Nodes, Resource};
use crate::mana::ManaCost;
use crate::source::Limits;

const SOURCE: &str = "Commander Spellbook";

/// How to tell from the words of a combo's result that it gives a resource.
struct Wording {
    resource: Resource,
    words: &'static [&'static str],
    /// Any of these shows that it is something else.
    unless: &'static [&'static str],
}

const WORDINGS: &[Wording] = &[
    Wording {
        resource: Resource::Damage,
        words: &["damage", "drain", "lifeloss", "life loss", "loss of life"],
        unless: &["creature", "to you", "self", "prevent", "all players", "each player", "immun"],
    },
    Wording {
        resource: Resource::LifeGain,
        words: &["life", "drain"],
        unless: &["loss", "lose", "damage", "lifelink", "opponent's life"],
    },
    Wording { resource: Resource::CardDraw, words: &["draw"], unless: &["trigger", "opponent", "the game"] },
    Wording { resource: Resource::Mana, words: &["mana"], unless: &["mana value"] },
    Wording {
        resource: Resource::Tokens,
        words: &["token", "/1 ", "/2 ", "/3 ", "/4 "],
        unless: &["counter", "opponent"],
    },
    Wording { resource: Resource::Counters, words: &["counters"], unless: &["spell"] },
    Wording { resource: Resource::Mill, words: &["mill", "opponent's library"], unless: &["self", "your library"] },
    Wording { resource: Resource::Scry, words: &["scry"], unless: &[] },
];

const WINS: &[&str] =
    &["win the game", "winning you the game", "each opponent loses the game", "target opponent loses the game"];
const WINS_UNLESS: &[&str] = &["can't", "next", "upkeep"];

#[derive(Deserialize)]
#[serde(rename_all = "camelCase", expecting = "a combo")]
struct Variant {
    id: Value,
    uses: Vec<Ingredient>,
    #[serde(default)]
    requires: Vec<Ingredient>,
    #[serde(default)]
    produces: Vec<Product>,
    mana_needed: Option<String>,
}

/// A card, or a `template` such as "a creature with persist".
#[derive(Deserialize)]
#[serde(rename_all = "camelCase", expecting = "a piece of a combo")]
struct Ingredient {
    #[serde(alias = "template")]
    card: Named,
    quantity: Option<u32>,
    #[serde(default)]
    zone_locations: Vec<String>,
}

#[derive(Deserialize)]
#[serde(expecting = "a result of a combo")]
struct Product {
    feature: Named,
}

#[derive(Deserialize)]
#[serde(expecting = "something with a name")]
struct Named {
    name: String,
}

#[derive(Default)]
pub struct Imported {
    /// One YAML document for each combo.
    pub text: String,
    pub combos: usize,
    /// Those with no cards or too many.
    pub skipped: usize,
}

/// Holds one combo of the export at a time, since the whole is many times the size of what is made of it.
pub fn import_spellbook(export: impl BufRead, limits: &Limits) -> Result<Imported, String> {
    // A pack's files are read with the default limits, whatever the config says.
    let most_bytes = Limits::default().file_bytes;
    let mut imported = Imported::default();
    let mut taken = FxHashSet::default();
    stream::each_variant(export, limits, |variant| {
        if variant.uses.is_empty() || variant.uses.len() + variant.requires.len() > Nodes::BITS as usize {
            imported.skipped += 1;
            return Ok(());
        }
        if imported.combos > 0 {
            imported.text.push_str("---\n");
        }
        let formation = variant.formation(&unused(variant.id(), &mut taken));
        imported.text += &serde_yaml::to_string(&formation).map_err(|error| error.to_string())?;
        imported.combos += 1;
        if imported.text.len() as u64 > most_bytes {
            return Err(format!("its combos come to more than the {most_bytes} bytes that a pack's file may have"));
        }
        Ok(())
    })?;
    Ok(imported)
}

/// Old exports give one id to different combos, so a repeat gets a number.
fn unused(mut id: String, taken: &mut FxHashSet<String>) -> String {
    while taken.contains(&id) {
        id = format!("{id}_{}", taken.len() + 1);
    }
    taken.insert(id.clone());
    id
}

/// Whether a result has one of `words`, and none of `unless`.
fn any_says(results: &[String], words: &[&str], unless: &[&str]) -> bool {
    results.iter().any(|result| {
        words.iter().any(|word| result.contains(word)) && !unless.iter().any(|word| result.contains(word))
    })
}

fn zone_named(letter: &str) -> Option<&'static str> {
    match letter {
        "B" => Some("battlefield"),
        "H" => Some("hand"),
        "G" => Some("graveyard"),
        "E" => Some("exile"),
        "L" => Some("library"),
        "C" => Some("command"),
        _ => None,
    }
}

impl Variant {
    fn id(&self) -> String {
        match &self.id {
            Value::String(text) => format!("spellbook-{text}"),
            number => format!("spellbook-{number}"),
        }
    }

    fn formation(&self, id: &str) -> Value {
        let pieces = || self.uses.iter().chain(&self.requires);
        let results: Vec<&str> =
            self.produces.iter().flat_map(|product| product.feature.name.lines()).map(str::trim).collect();
        json!({
            "id": id,
            "name": pieces().map(|piece| piece.card.name.as_str()).collect::<Vec<_>>().join(" + "),
            "summary": results.join("; "),
            "source": SOURCE,
            "nodes": pieces().enumerate().map(|(index, piece)| piece.node(index)).collect::<Vec<_>>(),
            "output": self.output(&results),
        })
    }

    /// Only the endless results count as endless, so a combo with any of those is judged by them alone.
    fn output(&self, results: &[&str]) -> Value {
        let results: Vec<String> = results.iter().map(|result| result.to_lowercase()).collect();
        let mut endless = results.clone();
        endless.retain(|result| result.contains("infin") && !result.contains("near"));
        let counted = if endless.is_empty() { &results } else { &endless };
        let mut gives = Vec::new();
        for wording in WORDINGS {
            if any_says(counted, wording.words, wording.unless) {
                gives.push(wording.resource.name());
            }
        }
        let mut output = match gives.as_slice() {
            [] => json!({"type": "composite"}),
            [only] if *only != Resource::Scry.name() => json!({"type": only}),
            _ => json!({"type": "composite", "gives": gives}),
        };
        output["repeatability"] = if endless.is_empty() { "one_shot" } else { "unlimited" }.into();
        if let Some(cost) = self.mana() {
            output["mana_to_start"] = cost.to_string().into();
        }
        if any_says(&results, WINS, WINS_UNLESS) {
            output["wins"] = true.into();
        }
        output
    }

    /// The symbols that `manaNeeded` starts with. It goes on in prose, and may count in the casting of cards in hand.
    fn mana(&self) -> Option<ManaCost> {
        let symbols = self.mana_needed.as_deref()?.split(' ').next()?;
        if !symbols.starts_with('{') || self.uses.iter().any(Ingredient::must_be_cast) {
            return None;
        }
        ManaCost::parse(symbols)
    }
}

impl Ingredient {
    fn must_be_cast(&self) -> bool {
        self.zone_locations.iter().any(|zone| zone == "H" || zone == "C")
    }

    fn node(&self, index: usize) -> Value {
        let zones: Vec<&str> = self.zone_locations.iter().filter_map(|letter| zone_named(letter)).collect();
        let mut node = json!({"id": format!("n{}", index + 1), "role": "enabler", "card_ref": self.card.name});
        if !zones.is_empty() {
            node["zones"] = zones.into();
        }
        if let Some(copies) = self.quantity.filter(|&copies| copies > 1) {
            node["threshold"] = copies.into();
        }
        node
    }
}
