//! A card or face as Scryfall and MTGJSON write it. The two differ in little but the names of fields.

use serde::Deserialize;

use super::catalog::{Printing, Standing};
use super::import::Listed;
use crate::replay::{CardSummary, CardText};

#[derive(Debug, Default, Deserialize)]
#[serde(default, expecting = "a card")]
pub(super) struct Row {
    pub data: Option<Listed>,
    object: Option<String>,
    name: Option<String>,
    layout: Option<String>,
    set_type: Option<String>,
    #[serde(alias = "manaCost")]
    mana_cost: Option<String>,
    type_line: Option<String>,
    #[serde(rename = "type")]
    atomic_type: Option<String>,
    #[serde(alias = "text")]
    oracle_text: Option<String>,
    power: Option<Printed>,
    toughness: Option<Printed>,
    loyalty: Option<Printed>,
    oracle_id: Option<String>,
    identifiers: Option<Identifiers>,
    arena_id: Option<Printed>,
    #[serde(alias = "manaValue")]
    cmc: Option<f64>,
    #[serde(alias = "colorIdentity")]
    color_identity: Option<Vec<String>>,
    #[serde(alias = "producedMana")]
    produced_mana: Option<Vec<String>>,
    keywords: Option<Vec<String>>,
    flavor_name: Option<String>,
    printed_name: Option<String>,
    card_faces: Option<Vec<Row>>,
    side: Option<String>,
    #[serde(rename = "isFunny")]
    is_funny: Option<bool>,
}

#[derive(Debug, Deserialize)]
struct Identifiers {
    #[serde(rename = "scryfallOracleId")]
    oracle_id: Option<String>,
}

/// A value that one list writes as a string and another as a number.
#[derive(Debug, Deserialize)]
#[serde(untagged, expecting = "a string or a number")]
enum Printed {
    Number(f64),
    Text(String),
}

impl Printed {
    fn text(&self) -> String {
        match self {
            Self::Number(number) => number.to_string(),
            Self::Text(text) => text.clone(),
        }
    }
}

impl Row {
    /// MTGJSON lists under one name the faces of a card, and also different cards that share the name.
    pub fn from_atomic_faces(mut faces: Vec<Self>) -> Vec<Self> {
        for face in &mut faces {
            // MTGJSON leaves out what a card does not have.
            face.mana_cost.get_or_insert_default();
            face.oracle_text.get_or_insert_default();
        }
        let is_multi_face = faces.iter().all(|face| face.side.is_some());
        faces.sort_by(|a, b| a.side.cmp(&b.side));
        faces.dedup_by(|a, b| is_multi_face && a.side == b.side);
        match faces.as_slice() {
            [front, _, ..] if is_multi_face => {
                let (name, layout) = (front.name.clone(), front.layout.clone());
                vec![Self { name, layout, is_funny: front.is_funny, card_faces: Some(faces), ..Self::default() }]
            }
            _ => faces,
        }
    }

    /// `None` for what is no card: an art card, a pack's front card, a ruling, a set.
    pub fn into_printing(mut self) -> Option<Printing> {
        let mut faces = self.card_faces.take().unwrap_or_default();
        let mut name = self.name.take().filter(|name| !name.trim().is_empty())?;
        if self.layout.as_deref() == Some("reversible_card") {
            // The same card is on both sides.
            let mut names: Vec<_> = name.split(" // ").collect();
            if names.first() == names.last() && names.len() > 1 {
                names.pop();
            }
            names.dedup();
            faces.truncate(names.len());
            name = names.join(" // ");
        }
        let parts: Vec<&Self> = if faces.is_empty() { vec![&self] } else { faces.iter().collect() };
        let all = || [&self].into_iter().chain(&faces);
        let printed =
            |field: fn(&Self) -> &Option<Printed>| join(&parts, " // ", |part| Some(field(part).as_ref()?.text()));
        let mut card = CardText {
            cost: join(&parts, " // ", |part| part.mana_cost.clone()).or_else(|| self.mana_cost.clone()),
            type_line: join(&parts, " // ", Self::type_line).or_else(|| self.type_line()),
            text: join(&parts, "\n//\n", |part| part.oracle_text.clone()).or_else(|| self.oracle_text.clone()),
            power: printed(|part| &part.power),
            toughness: printed(|part| &part.toughness),
            loyalty: printed(|part| &part.loyalty),
            oracle_id: all()
                .find_map(|part| part.oracle_id.clone().or_else(|| part.identifiers.as_ref()?.oracle_id.clone())),
            summary: CardSummary {
                mana_value: all().find_map(|part| part.cmc).map(|value| value as u32),
                color_identity: all().find_map(|part| Some(part.color_identity.as_ref()?.concat())),
                produced_mana: all().find_map(|part| Some(part.produced_mana.as_ref()?.concat())),
                keywords: all().find_map(|part| part.keywords.clone()).unwrap_or_default(),
            },
            name,
        };
        if faces.is_empty() {
            self.settle_blanks(&mut card);
        }
        Some(Printing {
            standing: self.standing(&card)?,
            arena_id: self.arena_id.as_ref().and_then(|id| id.text().parse().ok()),
            other_names: all().flat_map(|part| [&part.flavor_name, &part.printed_name]).flatten().cloned().collect(),
            card,
        })
    }

    fn type_line(&self) -> Option<String> {
        self.type_line.clone().or_else(|| self.atomic_type.clone())
    }

    /// Tells "has none" from "not known" in lists that were trimmed from Scryfall's.
    fn settle_blanks(&self, card: &mut CardText) {
        if card.name.contains(" // ") {
            // The text was in the faces, which are gone.
            card.text.take_if(|text| text.is_empty());
            card.cost.take_if(|cost| cost.is_empty() && self.cmc != Some(0.0));
        } else if self.keywords.as_ref().is_some_and(Vec::is_empty) && card.power.is_some() {
            card.text.get_or_insert_default();
        }
        if self.cmc == Some(0.0) {
            card.cost.get_or_insert_default();
        }
    }

    fn standing(&self, card: &CardText) -> Option<Standing> {
        let is_card = card.type_line.is_some() || card.text.is_some() || self.object.as_deref() == Some("card");
        let first_type = card.type_line.as_deref().and_then(|line| line.split(' ').next());
        match (self.layout.as_deref(), first_type) {
            _ if !is_card => None,
            (Some("art_series" | "front_card"), _) | (_, Some("Card")) => None,
            (Some("token" | "double_faced_token" | "emblem"), _) | (_, Some("Token" | "Emblem")) => {
                Some(Standing::Token)
            }
            (Some("vanguard" | "planar" | "scheme"), _) => Some(Standing::Novelty),
            _ if self.is_funny == Some(true) => Some(Standing::Novelty),
            _ if matches!(self.set_type.as_deref(), Some("funny" | "memorabilia" | "minigame")) => {
                Some(Standing::Novelty)
            }
            _ => Some(Standing::Regular),
        }
    }
}

/// One field of every face; `None` if no face has it.
fn join(faces: &[&Row], separator: &str, field: impl Fn(&Row) -> Option<String>) -> Option<String> {
    let mut values: Vec<_> = faces.iter().map(|face| field(face)).collect();
    values.iter().find(|value| value.is_some())?;
    while values.len() > 1 && values.last().is_some_and(|last| last.as_deref().unwrap_or_default().is_empty()) {
        values.pop();
    }
    Some(values.into_iter().map(Option::unwrap_or_default).collect::<Vec<_>>().join(separator))
}
