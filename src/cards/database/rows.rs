//! A card or face as Scryfall and MTGJSON write it. The two differ in little but the names of fields.

use std::fmt;

use serde::Deserialize;
use serde::de::{self, Deserializer, IgnoredAny, MapAccess, SeqAccess, Visitor};

use super::card_list::{CardKind, Printing};
use crate::replay::{CardSummary, CardText};

#[derive(Debug, Default, Deserialize)]
#[serde(default, expecting = "a card")]
pub(super) struct CardRow {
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
    card_faces: Option<Vec<CardRow>>,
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

impl CardRow {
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
                let whole = Self {
                    name: front.name.clone(),
                    layout: front.layout.clone(),
                    is_funny: front.is_funny,
                    ..Self::default()
                };
                vec![Self { card_faces: Some(faces), ..whole }]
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
        let card = self.card_text(name, &faces);
        let mut other_names = Vec::new();
        for part in self.and_faces(&faces) {
            other_names.extend(part.flavor_name.clone());
            other_names.extend(part.printed_name.clone());
        }
        let arena_id = self.arena_id.as_ref().and_then(|id| id.text().parse().ok());
        Some(Printing { kind: self.kind(&card)?, arena_id, other_names, card })
    }

    fn and_faces<'a>(&'a self, faces: &'a [Self]) -> impl Iterator<Item = &'a Self> {
        std::iter::once(self).chain(faces)
    }

    fn card_text(&self, name: String, faces: &[Self]) -> CardText {
        let parts = if faces.is_empty() { std::slice::from_ref(self) } else { faces };
        let mut card = CardText {
            name,
            cost: join(parts, " // ", |part| part.mana_cost.clone()).or_else(|| self.mana_cost.clone()),
            type_line: join(parts, " // ", Self::type_line).or_else(|| self.type_line()),
            text: join(parts, "\n//\n", |part| part.oracle_text.clone()).or_else(|| self.oracle_text.clone()),
            power: join(parts, " // ", |part| part.power.as_ref().map(Printed::text)),
            toughness: join(parts, " // ", |part| part.toughness.as_ref().map(Printed::text)),
            loyalty: join(parts, " // ", |part| part.loyalty.as_ref().map(Printed::text)),
            oracle_id: self.and_faces(faces).find_map(Self::oracle_id),
            summary: CardSummary {
                mana_value: self.and_faces(faces).find_map(|part| part.cmc).map(|value| value as u32),
                color_identity: self.and_faces(faces).find_map(|part| Some(part.color_identity.as_ref()?.concat())),
                produced_mana: self.and_faces(faces).find_map(|part| Some(part.produced_mana.as_ref()?.concat())),
                keywords: self.and_faces(faces).find_map(|part| part.keywords.clone()).unwrap_or_default(),
            },
        };
        if faces.is_empty() {
            self.settle_blanks(&mut card);
        }
        card
    }

    fn oracle_id(&self) -> Option<String> {
        self.oracle_id.clone().or_else(|| self.identifiers.as_ref()?.oracle_id.clone())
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

    fn kind(&self, card: &CardText) -> Option<CardKind> {
        let is_card = card.type_line.is_some() || card.text.is_some() || self.object.as_deref() == Some("card");
        let first_type = card.type_line.as_deref().and_then(|line| line.split(' ').next());
        let layout = self.layout.as_deref();
        if !is_card || matches!(layout, Some("art_series" | "front_card")) || first_type == Some("Card") {
            return None;
        }
        if matches!(layout, Some("token" | "double_faced_token" | "emblem"))
            || matches!(first_type, Some("Token" | "Emblem"))
        {
            return Some(CardKind::Token);
        }
        let is_novelty = matches!(layout, Some("vanguard" | "planar" | "scheme"))
            || self.is_funny == Some(true)
            || matches!(self.set_type.as_deref(), Some("funny" | "memorabilia" | "minigame"));
        Some(if is_novelty { CardKind::Novelty } else { CardKind::Regular })
    }
}

/// One field of every face; `None` if no face has it.
fn join(faces: &[CardRow], separator: &str, field: impl Fn(&CardRow) -> Option<String>) -> Option<String> {
    let mut values: Vec<_> = faces.iter().map(field).collect();
    if values.iter().all(Option::is_none) {
        return None;
    }
    while values.len() > 1 && values.last().is_some_and(|last| last.as_deref().unwrap_or_default().is_empty()) {
        values.pop();
    }
    Some(values.into_iter().map(Option::unwrap_or_default).collect::<Vec<_>>().join(separator))
}

/// The `data` of a page of Scryfall's search results (a list) or of an MTGJSON file (the faces of each name).
#[derive(Debug)]
pub(super) struct Listed(pub Vec<CardRow>);

impl<'de> Deserialize<'de> for Listed {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(Listed(Vec::new()))
    }
}

impl<'de> Visitor<'de> for Listed {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("cards")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, rows: A) -> Result<Self, A::Error> {
        Vec::deserialize(de::value::SeqAccessDeserializer::new(rows)).map(Self)
    }

    fn visit_map<A: MapAccess<'de>>(mut self, mut names: A) -> Result<Self, A::Error> {
        while let Some((IgnoredAny, faces)) = names.next_entry()? {
            self.0.extend(CardRow::from_atomic_faces(faces));
        }
        Ok(self)
    }
}
