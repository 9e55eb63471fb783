//! One way to earn a tag, ready to test cards against.

use std::ops::ControlFlow;
use std::sync::Arc;

use regex::bytes::{Captures, Regex};

use super::pattern::Pattern;
use super::set::{TagId, TagSet};
use super::spec::{ClauseSpec, Strings};
use super::text_index::TextIndex;
use crate::cards::Card;
use crate::cards::wording::{fold_name, sane_number};
use crate::mana::{ManaCost, ManaSource, symbols};

const NUMBER_WORDS: &str = "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen \
                            fifteen sixteen seventeen eighteen nineteen twenty";

/// Why a clause holds.
#[derive(Debug, Clone, Copy)]
pub(super) enum Reason<'a> {
    Text(&'a str),
    Fact(&'a str),
    Tag(TagId),
}

/// One place where a clause holds.
#[derive(Debug)]
pub(super) struct Hit<'a> {
    pub reason: Reason<'a>,
    pub amount: Option<f64>,
    pub mana: Option<ManaSource>,
    pub ability: Option<TaggedAbility<'a>>,
}

/// The whole ability that a pattern matched in.
#[derive(Debug, Clone, Copy)]
pub struct TaggedAbility<'a> {
    pub text: &'a str,
    /// What the group `subject` captured.
    pub subject: Option<&'a str>,
}

/// The named groups of one match.
#[derive(Default)]
struct Groups<'a> {
    amount: Option<&'a str>,
    mana: Option<&'a str>,
    cost: Option<&'a str>,
    subject: Option<&'a str>,
}

impl<'a> Groups<'a> {
    fn of(captures: &Captures, ability: &'a str) -> Self {
        let group = |name: &str| ability.get(captures.name(name)?.range());
        Self { amount: group("amount"), mana: group("mana"), cost: group("cost"), subject: group("subject") }
    }
}

/// Says whether to look for more.
pub(super) type OnHit<'a, 'f> = &'f mut dyn FnMut(Hit<'a>) -> ControlFlow<()>;

/// A pattern for a whole keyword with its number or cost, as in `ward {2}`.
pub(super) fn keyword_pattern(keyword: &str) -> String {
    format!(r"^(?:{keyword})(?: (?:\d+|x\b|\{{).*)?$")
}

#[derive(Debug)]
pub(super) struct Clause {
    text: Vec<Arc<Pattern>>,
    except: Vec<Arc<Pattern>>,
    with: Vec<Arc<Pattern>>,
    without: Vec<Arc<Pattern>>,
    face_up: bool,
    keywords: Vec<Arc<Pattern>>,
    type_line: Vec<Arc<Pattern>>,
    types: Vec<String>,
    not_types: Vec<String>,
    names: Vec<String>,
    tags: Vec<TagId>,
    any_tags: Vec<TagId>,
    not_tags: Vec<TagId>,
    amount: Option<f64>,
    mana: Option<ManaSource>,
}

impl Clause {
    /// `None` when a pattern names an unknown fragment, which `TagSet::validate` reports.
    pub fn new(spec: &ClauseSpec, set: &TagSet) -> Option<Self> {
        let patterns = |list: &Strings| list.iter().map(|text| set.pattern(text)).collect::<Option<Vec<_>>>();
        let ids = |list: &Strings| list.iter().filter_map(|name| set.id(name)).collect();
        Some(Self {
            text: patterns(&spec.text)?,
            except: patterns(&spec.except)?,
            with: patterns(&spec.with)?,
            without: patterns(&spec.without)?,
            face_up: spec.face_up,
            keywords: spec.keywords.iter().map(|word| set.pattern(&keyword_pattern(word))).collect::<Option<_>>()?,
            type_line: patterns(&spec.type_line)?,
            types: spec.types.to_vec(),
            not_types: spec.not_types.to_vec(),
            names: spec.names.iter().map(|name| fold_name(name)).collect(),
            tags: ids(&spec.tags),
            any_tags: ids(&spec.any_tags),
            not_tags: ids(&spec.not_tags),
            amount: spec.amount,
            mana: spec.mana.as_deref().map(ManaSource::parse),
        })
    }

    pub fn visit<'a>(&'a self, card: &'a Card, on_hit: OnHit<'a, '_>) -> ControlFlow<()> {
        if self.text.is_empty() {
            if let Some(reason) = self.card_reason(card)
                && let Some(hit) = self.hit(reason, &Groups::default())
            {
                return on_hit(hit);
            }
            return ControlFlow::Continue(());
        }
        let rules = card.rules();
        let index = card.text_index();
        for pattern in self.text.iter().filter(|pattern| pattern.admits(index)) {
            for (face, ability) in rules.abilities() {
                if pattern.might_match(ability, index)
                    && self.card_reason(card).is_some()
                    && self.applies_to(card, face, ability)
                    && let Some(regex) = pattern.regex()
                {
                    self.visit_matches(card, regex, ability, on_hit)?;
                }
            }
        }
        ControlFlow::Continue(())
    }

    /// Tests the conditions on the card as a whole, and gives the most telling of them.
    fn card_reason<'a>(&'a self, card: &'a Card) -> Option<Reason<'a>> {
        let mut reason = Reason::Fact("");
        // With `text`, types are tested on each ability's own face.
        if self.text.is_empty() {
            if self.not_types.iter().any(|word| card.has_type(word)) {
                return None;
            }
            if !self.types.is_empty() {
                reason = Reason::Fact(self.types.iter().find(|word| card.has_type(word))?);
            }
        }
        if !self.type_line.is_empty() {
            let line = card.faces().line();
            if !self.type_line.iter().any(|pattern| pattern.is_match(line, &TextIndex::EVERYTHING)) {
                return None;
            }
            reason = Reason::Text(line);
        }
        if !self.names.is_empty() {
            if !self.names.iter().any(|name| card.keys().contains(name)) {
                return None;
            }
            reason = Reason::Fact(&card.printed().name);
        }
        if !self.keywords.is_empty() {
            reason = Reason::Text(self.keyword(card)?);
        }
        if let Some(&first) = self.tags.first() {
            if !self.tags.iter().all(|&tag| card.has(tag)) {
                return None;
            }
            reason = Reason::Tag(first);
        }
        if !self.any_tags.is_empty() {
            reason = Reason::Tag(*self.any_tags.iter().find(|&&tag| card.has(tag))?);
        }
        if self.not_tags.iter().any(|&tag| card.has(tag)) {
            return None;
        }
        Some(reason)
    }

    fn keyword<'a>(&self, card: &'a Card) -> Option<&'a str> {
        let keywords = card.rules().keywords.as_str();
        for pattern in &self.keywords {
            if pattern.might_match(keywords, card.text_index())
                && let Some(regex) = pattern.regex()
                && let Some(found) = regex.find(keywords.as_bytes())
            {
                return keywords.get(found.range());
            }
        }
        None
    }

    /// Tests the conditions on one ability and its face.
    fn applies_to(&self, card: &Card, face: usize, ability: &str) -> bool {
        let faces = card.faces();
        let has_type = |word: &String| faces.get(face).is_some_and(|face| face.has_type(word));
        let is_found = |pattern: &Arc<Pattern>| pattern.is_match(ability, card.text_index());
        (!self.face_up || faces.is_up(face))
            && (self.types.is_empty() || self.types.iter().any(has_type))
            && !self.not_types.iter().any(has_type)
            && (self.with.is_empty() || self.with.iter().any(is_found))
            && !self.without.iter().any(is_found)
    }

    fn visit_matches<'a>(
        &self,
        card: &Card,
        regex: &Regex,
        ability: &'a str,
        on_hit: OnHit<'a, '_>,
    ) -> ControlFlow<()> {
        let has_groups = regex.capture_names().any(|name| name.is_some());
        for found in regex.find_iter(ability.as_bytes()) {
            let words = ability.get(found.range()).unwrap_or(ability);
            if self.except.iter().any(|pattern| pattern.is_match(words, card.text_index())) {
                continue;
            }
            let mut groups = Groups::default();
            if has_groups && let Some(captures) = regex.captures_at(ability.as_bytes(), found.start()) {
                groups = Groups::of(&captures, ability);
            }
            if let Some(hit) = self.hit(Reason::Text(words), &groups) {
                on_hit(Hit { ability: Some(TaggedAbility { text: ability, subject: groups.subject }), ..hit })?;
            }
        }
        ControlFlow::Continue(())
    }

    /// `None` for a mana ability that gives no more than it costs.
    fn hit<'a>(&self, reason: Reason<'a>, groups: &Groups) -> Option<Hit<'a>> {
        let amount = groups.amount.map_or(self.amount, number);
        let Some(made) = groups.mana.map(ManaSource::parse).or_else(|| self.mana.clone()) else {
            return Some(Hit { reason, amount, mana: None, ability: None });
        };
        // An amount that the board decides is taken to be at least one more than the cost.
        let is_variable = amount.is_none() && groups.amount.is_some();
        let mana = if is_variable {
            made.net(1, 0)
        } else {
            made.net(amount.map_or(1, |times| times as u32), mana_value(groups.cost.unwrap_or_default()))
        };
        if mana.amount() == 0 {
            return None;
        }
        let amount = if is_variable { None } else { Some(f64::from(mana.amount())) };
        Some(Hit { reason, amount, mana: Some(mana), ability: None })
    }
}

/// Of the mana among an ability's costs.
fn mana_value(costs: &str) -> u32 {
    symbols(costs).filter_map(ManaCost::parse).map(|cost| cost.mana_value()).fold(0, u32::saturating_add)
}

fn number(word: &str) -> Option<f64> {
    if matches!(word, "a" | "an") {
        return Some(1.0);
    }
    match NUMBER_WORDS.split(' ').position(|known| known == word) {
        Some(number) => Some(number as f64),
        None => sane_number(word),
    }
}
