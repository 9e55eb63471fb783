//! Turns a Commander Spellbook export into formations.

mod stream;

use std::io::BufRead;

use rustc_hash::FxHashSet;
use serde::Deserialize;
use serde_json::{Map, Value, json};

use super::template::{Nodes, Resource};
use crate::mana::ManaCost;
use crate::source::Limits;

const SOURCE: &str = "Commander Spellbook";

/// For each resource: the words of a result that give it, and those that show it is something else.
const RESULTS: &[(Resource, &[&str], &[&str])] = &[
    (
        Resource::Damage,
        &["damage", "drain", "lifeloss", "life loss", "loss of life"],
        &["creature", "to you", "self", "prevent", "all players", "each player", "immun"],
    ),
    (Resource::LifeGain, &["life", "drain"], &["loss", "lose", "damage", "lifelink", "opponent's life"]),
    (Resource::CardDraw, &["draw"], &["trigger", "opponent", "the game"]),
    (Resource::Mana, &["mana"], &["mana value"]),
    (Resource::Tokens, &["token", "/1 ", "/2 ", "/3 ", "/4 "], &["counter", "opponent"]),
    (Resource::Counters, &["counters"], &["spell"]),
    (Resource::Mill, &["mill", "opponent's library"], &["self", "your library"]),
    (Resource::Scry, &["scry"], &[]),
];

#[derive(Deserialize)]
#[serde(rename_all = "camelCase", expecting = "a combo")]
struct Variant {
    id: Value,
    uses: Vec<Piece>,
    #[serde(default)]
    requires: Vec<Piece>,
    #[serde(default)]
    produces: Vec<Product>,
    mana_needed: Option<String>,
}

/// A card, or a `template` such as "a creature with persist".
#[derive(Deserialize)]
#[serde(rename_all = "camelCase", expecting = "a piece of a combo")]
struct Piece {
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
fn unused(id: String, taken: &mut FxHashSet<String>) -> String {
    let id = if taken.contains(&id) { format!("{id}_{}", taken.len() + 1) } else { id };
    if taken.insert(id.clone()) { id } else { unused(id, taken) }
}

impl Variant {
    fn id(&self) -> String {
        format!("spellbook-{}", self.id.as_str().map_or_else(|| self.id.to_string(), str::to_owned))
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
    fn output(&self, results: &[&str]) -> Map<String, Value> {
        let results: Vec<String> = results.iter().map(|result| result.to_lowercase()).collect();
        let is_endless = |result: &&String| result.contains("infin") && !result.contains("near");
        let loops = results.iter().any(|result| is_endless(&result));
        let counted = || results.iter().filter(|result| !loops || is_endless(result));
        let says = |result: &str, words: &[&str]| words.iter().any(|word| result.contains(word));
        let given = RESULTS
            .iter()
            .filter(|(_, words, unless)| counted().any(|result| says(result, words) && !says(result, unless)));
        let gives: Vec<&str> = given.map(|(resource, ..)| resource.name()).collect();
        let mut output = Map::new();
        let mut set = |key: &str, value: Value| output.insert(key.to_owned(), value);
        match gives.as_slice() {
            [only] if *only != Resource::Scry.name() => set("type", (*only).into()),
            [] => set("type", "composite".into()),
            _ => set("type", "composite".into()).or(set("gives", gives.clone().into())),
        };
        set("repeatability", if loops { "unlimited" } else { "one_shot" }.into());
        if let Some(cost) = self.mana() {
            set("mana_to_start", cost.to_string().into());
        }
        let wins =
            ["win the game", "winning you the game", "each opponent loses the game", "target opponent loses the game"];
        if results.iter().any(|result| says(result, &wins) && !says(result, &["can't", "next", "upkeep"])) {
            set("wins", true.into());
        }
        output
    }

    /// The symbols that `manaNeeded` starts with. It goes on in prose, and may count in the casting of cards in hand.
    fn mana(&self) -> Option<ManaCost> {
        let starts_in_hand = |piece: &Piece| piece.zone_locations.iter().any(|zone| zone == "H" || zone == "C");
        let symbols = self.mana_needed.as_deref()?.split(' ').next().filter(|first| first.starts_with('{'))?;
        ManaCost::parse(symbols).filter(|_| !self.uses.iter().any(starts_in_hand))
    }
}

impl Piece {
    fn node(&self, index: usize) -> Value {
        let zone = |letter: &String| {
            let zones = [
                ("B", "battlefield"),
                ("H", "hand"),
                ("G", "graveyard"),
                ("E", "exile"),
                ("L", "library"),
                ("C", "command"),
            ];
            zones.into_iter().find(|(own, _)| own == letter).map(|(_, zone)| zone)
        };
        let zones: Vec<&str> = self.zone_locations.iter().filter_map(zone).collect();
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
