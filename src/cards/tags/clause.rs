//! One way to earn a tag, ready to test cards against.

use std::ops::ControlFlow;
use std::sync::Arc;

use regex::bytes::Regex;

use super::literals::TextIndex;
use super::pattern::Pattern;
use super::set::{TagId, TagSet};
use super::spec::{ClauseSpec, Strings};
use crate::cards::Card;
use crate::cards::card::sane_number;
use crate::cards::wording::fold_name;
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
    /// The whole ability that a pattern matched in, and what the group `subject` captured.
    pub ability: Option<(&'a str, Option<&'a str>)>,
}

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
            let hit = self.card_reason(card).and_then(|reason| self.hit(reason, |_| None));
            return hit.map_or(ControlFlow::Continue(()), on_hit);
        }
        let (rules, index) = (card.rules(), card.text_index());
        for pattern in self.text.iter().filter(|pattern| pattern.admits(index)) {
            for (face, ability) in rules.abilities() {
                if pattern.might_match(ability, index)
                    && self.card_reason(card).is_some()
                    && self.reads(card, face, ability)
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
            self.type_line.iter().find(|pattern| pattern.is_match(line, &TextIndex::EVERYTHING))?;
            reason = Reason::Text(line);
        }
        if !self.names.is_empty() {
            self.names.iter().find(|name| card.keys().contains(name))?;
            reason = Reason::Fact(&card.printed().name);
        }
        if !self.keywords.is_empty() {
            reason = Reason::Text(self.keyword(card)?);
        }
        if let Some(&first) = self.tags.first() {
            reason = self.tags.iter().all(|&tag| card.has(tag)).then_some(Reason::Tag(first))?;
        }
        if !self.any_tags.is_empty() {
            reason = Reason::Tag(*self.any_tags.iter().find(|&&tag| card.has(tag))?);
        }
        (!self.not_tags.iter().any(|&tag| card.has(tag))).then_some(reason)
    }

    fn keyword<'a>(&self, card: &'a Card) -> Option<&'a str> {
        let keywords = card.rules().keywords.as_str();
        let mut likely = self.keywords.iter().filter(|pattern| pattern.might_match(keywords, card.text_index()));
        likely.find_map(|pattern| keywords.get(pattern.regex()?.find(keywords.as_bytes())?.range()))
    }

    fn reads(&self, card: &Card, face: usize, ability: &str) -> bool {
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
            let groups = has_groups.then(|| regex.captures_at(ability.as_bytes(), found.start())).flatten();
            let group = |name: &str| ability.get(groups.as_ref()?.name(name)?.range());
            if let Some(hit) = self.hit(Reason::Text(words), group) {
                on_hit(Hit { ability: Some((ability, group("subject"))), ..hit })?;
            }
        }
        ControlFlow::Continue(())
    }

    /// `None` for a mana ability that gives no more than it costs.
    fn hit<'a>(&self, reason: Reason<'a>, group: impl Fn(&str) -> Option<&'a str>) -> Option<Hit<'a>> {
        let amount = group("amount").map_or(self.amount, number);
        let Some(made) = group("mana").map(ManaSource::parse).or_else(|| self.mana.clone()) else {
            return Some(Hit { reason, amount, mana: None, ability: None });
        };
        let costs = symbols(group("cost").unwrap_or_default()).filter_map(ManaCost::parse);
        let cost = costs.map(|cost| cost.mana_value()).fold(0, u32::saturating_add);
        // An amount that the board decides is taken to be at least one more than the cost.
        let is_variable = amount.is_none() && group("amount").is_some();
        let mana = if is_variable { made.net(1, 0) } else { made.net(amount.map_or(1, |times| times as u32), cost) };
        let net = mana.amount();
        (net > 0).then(|| Hit {
            reason,
            amount: (!is_variable).then_some(f64::from(net)),
            mana: Some(mana),
            ability: None,
        })
    }
}

fn number(word: &str) -> Option<f64> {
    let word = if matches!(word, "a" | "an") { "one" } else { word };
    let spelt = || NUMBER_WORDS.split(' ').position(|known| known == word).map(|number| number as f64);
    sane_number(word).or_else(spelt)
}
