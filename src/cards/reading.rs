//! A card's faces, with each line read into abilities.

use std::sync::Arc;

use rustc_hash::FxHashSet;

use super::Card;
use crate::effects::{Ability, Aspects, Change, Condition, Grammar, Line, LineKind, Marks, Static, Subject, Taught};
use crate::effects::{TypeLine, Types, Unread};
use crate::mana::{Colors, ManaCost};

/// No card is near it, and sums of such numbers cannot overflow.
const LARGEST_SIZE: u64 = 1 << 40;

#[derive(Debug, Default)]
pub struct ReadFace {
    pub name: String,
    pub cost: Option<ManaCost>,
    pub mana_value: Option<u32>,
    pub types: TypeLine,
    /// None where nothing tells, as for most tokens.
    pub colors: Option<Colors>,
    /// None for `*`, too.
    pub power: Option<i64>,
    pub toughness: Option<i64>,
    pub loyalty: Option<i64>,
    pub lines: Vec<Line>,
    /// Those of all its lines.
    pub abilities: Vec<Arc<Ability>>,
    /// Its keywords that are marks.
    pub marks: Marks,
    /// Its lines that may hold while it is not on the battlefield.
    pub from_elsewhere: Vec<Unread>,
}

impl ReadFace {
    pub fn is_spell(&self) -> bool {
        self.types.types.intersects(Types::SPELL)
    }

    /// What it does as an instant or a sorcery.
    pub fn spell_effects(&self) -> Vec<crate::effects::Effect> {
        let spells = self.abilities.iter().filter(|ability| matches!(***ability, Ability::Spell(_)));
        spells.flat_map(|ability| ability.effects()).cloned().collect()
    }

    pub fn is_understood(&self) -> bool {
        self.lines.iter().all(|line| line.unread.is_empty())
    }

    fn add(&mut self, line: Line, section: &mut Vec<Condition>) {
        for ability in &line.abilities {
            match &**ability {
                Ability::Section(conditions) => section.clone_from(conditions),
                Ability::Nothing => {}
                _ if !section.is_empty() => {
                    let changes = vec![Arc::new(Change::Gain(vec![ability.clone()]))];
                    self.abilities.push(Arc::new(Ability::Static(Static {
                        of: Subject::This,
                        changes,
                        when: section.clone(),
                    })));
                }
                Ability::Keyword(keyword) => {
                    self.marks |= keyword.mark;
                    self.abilities.push(ability.clone());
                }
                _ => self.abilities.push(ability.clone()),
            }
        }
        self.lines.push(line);
    }
}

pub(super) fn read(card: &Card, grammar: &Grammar) -> Vec<Arc<ReadFace>> {
    let printed = card.printed();
    let taught = grammar.taught(&printed.name);
    let taught_text = match taught {
        Some(Taught::Text(text)) => Some(card.normal_form(text)),
        _ => None,
    };
    let text = taught_text.as_ref().unwrap_or(card.rules());
    let mut faces = Vec::new();
    for index in 0..card.faces().line().split("//").count() {
        let mut face = printed_face(card, index);
        let kind = if face.is_spell() { LineKind::OfSpell } else { LineKind::OfPermanent };
        let mut section = Vec::new();
        for subtype in face.types.subtypes.clone() {
            if let Some(line) = grammar.implied_line(&subtype)
                && (face.types.types.contains(Types::LAND) || text.abilities().next().is_none())
            {
                face.abilities.extend(grammar.read(line, kind).abilities);
            }
        }
        if let Some(line) = taught.and_then(Taught::line) {
            face.add(line, &mut section);
        } else {
            for (_, line) in text.abilities().filter(|(own, _)| *own == index) {
                let read = grammar.read(line, kind);
                let is_lasting = read.abilities.iter().all(|ability| ability.effects().is_empty());
                if is_lasting && !read.unread.is_empty() {
                    let words = grammar.unread(line);
                    if words.touches.contains(Aspects::ELSEWHERE) {
                        face.from_elsewhere.push(words);
                    }
                }
                face.add(read, &mut section);
            }
        }
        let is_implied =
            printed.text.is_none() && !face.abilities.is_empty() && !face.types.types.contains(Types::CREATURE);
        if taught.is_none() && card.lacks_facts() && !(is_implied && face.types.types.contains(Types::ARTIFACT)) {
            face.add(unknown_text(kind), &mut Vec::new());
        }
        faces.push(Arc::new(face));
    }
    faces
}

/// Logs quote loosely, and may drop a sentence or a duration. So a quotation stands for the card's line that is like it.
pub(super) fn read_logged(faces: &[Arc<ReadFace>], text: &str, grammar: &Grammar) -> Line {
    const LEAST_SHARE_OF_WORDS: f64 = 0.8;
    let lines = || faces.iter().flat_map(|face| &face.lines);
    if let Some(same) = lines().find(|line| *line.text == *text) {
        return same.clone();
    }
    let quoted = grammar.read(text, LineKind::Logged);
    let kind = |line: &Line| line.abilities.first().map(|ability| std::mem::discriminant(&**ability));
    let quoted_words = words_of(text);
    let mut best: Option<(&Line, f64)> = None;
    // One that another card has given it may have the same words, at another cost.
    let cost = |text: &str| text.split_once(':').map(|(cost, _)| cost.matches('{').count());
    for line in lines().filter(|line| kind(line) == kind(&quoted) && cost(&line.text) == cost(text)) {
        let words = words_of(&line.text);
        let shared = quoted_words.intersection(&words).count() as f64;
        let likeness = shared / quoted_words.union(&words).count() as f64;
        if shared >= LEAST_SHARE_OF_WORDS * quoted_words.len() as f64 && best.is_none_or(|(_, most)| likeness > most) {
            best = Some((line, likeness));
        }
    }
    match best {
        Some((line, _)) => line.clone(),
        None => quoted,
    }
}

fn words_of(text: &str) -> FxHashSet<&str> {
    text.split([' ', '.', ',', ':']).filter(|word| !word.is_empty()).collect()
}

fn printed_face(card: &Card, index: usize) -> ReadFace {
    let printed = card.printed();
    let part = |text: Option<&str>| Some(text?.split("//").nth(index)?.trim().to_owned());
    let number = |text: &Option<String>| {
        part(text.as_deref())?.parse().ok().filter(|number: &i64| number.unsigned_abs() < LARGEST_SIZE)
    };
    let cost = part(printed.cost.as_deref()).and_then(|cost| ManaCost::parse(&cost));
    let types = TypeLine::parse(&part(Some(card.faces().line())).unwrap_or_default());
    let is_token = card.has_type("token");
    let colors = match &cost {
        Some(cost) if card.colors() != Colors::default() => Some(cost.colors()),
        Some(_) => Some(Colors::default()),
        None if is_token => printed.summary.color_identity.as_deref().map(Colors::parse),
        None if types.types.intersects(Types::LAND | Types::ARTIFACT) => Some(Colors::default()),
        None => None,
    };
    ReadFace {
        name: part(Some(&printed.name)).unwrap_or_else(|| printed.name.clone()),
        mana_value: cost.as_ref().map(ManaCost::mana_value).or(card.mana_value()),
        cost,
        types,
        colors,
        power: number(&printed.power),
        toughness: number(&printed.toughness),
        loyalty: number(&printed.loyalty),
        ..ReadFace::default()
    }
}

fn unknown_text(kind: LineKind) -> Line {
    let words = Unread { text: "".into(), touches: Aspects::ANYTHING };
    let ability = match kind {
        LineKind::OfPermanent => Ability::Unread { words: words.clone(), about: None },
        _ => Ability::Spell(vec![crate::effects::Effect::Unread(words.clone())]),
    };
    Line { text: "".into(), abilities: vec![Arc::new(ability)], unread: vec![words], mistake: None }
}
