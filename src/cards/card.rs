//! One card: its printed facts, read on demand and remembered.

use std::cell::{OnceCell, RefCell};
use std::rc::Rc;
use std::sync::Arc;

use super::faces::Faces;
use super::reading::{self, ReadFace};
use super::tags::{TagId, TagSet, TaggedAbility, TextIndex};
use super::wording::{RulesText, fold_name, sane_number};
use crate::effects::{Grammar, Line, LineKind, Subject};
use crate::mana::{Colors, ManaCost, ManaSource, symbols};
use crate::replay::CardText;

/// The tag whose data says what mana a card makes.
const MANA_TAG: &str = "mana_producer";

/// What is known about a card. Nothing is worked out until it is asked for, and nothing twice.
#[derive(Debug)]
pub struct Card {
    printed: CardText,
    tags: Arc<TagSet>,
    /// Without one, it has tags, but none of its lines is understood.
    grammar: Option<Arc<Grammar>>,
    read: OnceCell<Vec<Arc<ReadFace>>>,
    /// What logs have quoted of it.
    logged: RefCell<Vec<(String, Rc<Line>)>>,
    keys: OnceCell<Vec<String>>,
    faces: OnceCell<Faces>,
    rules: OnceCell<RulesText>,
    text_index: OnceCell<Box<TextIndex>>,
    costs: OnceCell<Vec<ManaCost>>,
    mana_source: OnceCell<Option<ManaSource>>,
    verdicts: PerTag<bool>,
    amounts: PerTag<Option<f64>>,
}

impl Card {
    pub fn new(text: CardText, tags: Arc<TagSet>) -> Self {
        Self {
            printed: text,
            tags,
            grammar: None,
            read: OnceCell::new(),
            logged: RefCell::default(),
            keys: OnceCell::new(),
            faces: OnceCell::new(),
            rules: OnceCell::new(),
            text_index: OnceCell::new(),
            costs: OnceCell::new(),
            mana_source: OnceCell::new(),
            verdicts: PerTag(OnceCell::new()),
            amounts: PerTag(OnceCell::new()),
        }
    }

    pub fn with_grammar(self, grammar: Arc<Grammar>) -> Self {
        Self { grammar: Some(grammar), ..self }
    }

    /// Each face, with what its lines do. There is at least one.
    pub fn read(&self) -> &[Arc<ReadFace>] {
        self.read.get_or_init(|| reading::read(self, &self.grammar.clone().unwrap_or_default()))
    }

    /// What the wordings make of one of a face's lines, as `rules/effects/` writes it.
    pub fn meaning_of(&self, face: &ReadFace, line: &Line) -> Option<serde_json::Value> {
        let kind = if face.is_spell() { LineKind::OfSpell } else { LineKind::OfPermanent };
        self.grammar.as_ref()?.meaning_of(&line.text, kind)
    }

    /// What a log quotes as one of its abilities.
    pub fn read_logged(&self, quoted: &str) -> Rc<Line> {
        const MOST_REMEMBERED: usize = 16;
        if let Some((_, line)) = self.logged.borrow().iter().find(|(text, _)| text == quoted) {
            return line.clone();
        }
        let text = self.normal_form(quoted).text.replace('\n', " ");
        let line = Rc::new(reading::read_logged(self.read(), &text, &self.grammar.clone().unwrap_or_default()));
        let mut logged = self.logged.borrow_mut();
        if logged.len() < MOST_REMEMBERED {
            logged.push((quoted.to_owned(), line.clone()));
        }
        line
    }

    /// Whom some of its words speak of, as a tag has captured them.
    pub fn read_subject(&self, words: &str) -> Subject {
        self.grammar.clone().unwrap_or_default().read_subject(words)
    }

    pub fn printed(&self) -> &CardText {
        &self.printed
    }

    pub fn has(&self, tag: TagId) -> bool {
        self.verdicts.get(&self.tags, tag, || self.tags.matcher(tag, self).is_match())
    }

    /// The largest amount that the tag finds. `None` without the tag, or when the text gives no number.
    pub fn amount(&self, tag: TagId) -> Option<f64> {
        if !self.has(tag) {
            return None;
        }
        self.amounts.get(&self.tags, tag, || self.tags.matcher(tag, self).amount())
    }

    /// The words that earned the tag.
    pub fn evidence(&self, tag: TagId) -> Option<String> {
        self.tags.matcher(tag, self).evidence()
    }

    /// The abilities that earned the tag.
    pub fn abilities(&self, tag: TagId) -> Vec<TaggedAbility<'_>> {
        self.tags.matcher(tag, self).abilities()
    }

    /// The text as tag patterns see it: lower case, no reminder text, `~` for the card itself.
    pub fn rules_text(&self) -> &str {
        &self.rules().text
    }

    /// A type, supertype or subtype, in any case, of the front face or of either half of a split card.
    pub fn has_type(&self, wanted: &str) -> bool {
        self.faces().has_type(wanted)
    }

    /// Whether anything is known of its types, if only from its name.
    pub fn has_types(&self) -> bool {
        !self.faces().line().is_empty()
    }

    /// Whether its types or rules text are missing. A basic land needs no text.
    pub fn lacks_facts(&self) -> bool {
        !self.has_types() || (self.printed.text.is_none() && !self.has_type("basic"))
    }

    /// The front face's subtypes, as printed.
    pub fn subtypes(&self) -> &[String] {
        self.faces().get(0).map_or(&[], |face| &face.subtypes)
    }

    pub fn power(&self) -> Option<f64> {
        front_number(self.printed.power.as_deref())
    }

    pub fn toughness(&self) -> Option<f64> {
        front_number(self.printed.toughness.as_deref())
    }

    pub fn loyalty(&self) -> Option<f64> {
        front_number(self.printed.loyalty.as_deref())
    }

    /// One cost for each face or half that can be cast.
    pub fn costs(&self) -> &[ManaCost] {
        self.costs.get_or_init(|| self.face_costs().flatten().collect())
    }

    /// The front face's, or the sum of a split card's halves. 0 for a card known to have no cost.
    pub fn mana_value(&self) -> Option<u32> {
        match self.shown_costs().map(|cost| cost.mana_value()).reduce(u32::saturating_add) {
            None if self.has_no_cost() => Some(0),
            value => value.or(self.printed.summary.mana_value),
        }
    }

    /// The colours of the mana cost.
    pub fn colors(&self) -> Colors {
        if self.rules().keywords.lines().any(|keyword| keyword == "devoid") {
            return Colors::default();
        }
        self.shown_costs().map(|cost| cost.colors()).fold(Colors::default(), Colors::union)
    }

    /// The colours of all costs, of mana symbols in the rules text, and of basic land types.
    pub fn color_identity(&self) -> Colors {
        if let Some(stated) = &self.printed.summary.color_identity {
            return Colors::parse(stated).colored();
        }
        let mut identity = Colors::default();
        for cost in self.costs() {
            identity = identity.union(cost.colors());
        }
        for symbol in symbols(self.rules_text()) {
            identity = identity.union(Colors::of_symbol(symbol));
        }
        if let Some(tag) = self.tags.id(MANA_TAG) {
            identity = identity.union(self.tags.matcher(tag, self).implied_colors());
        }
        identity.colored()
    }

    /// What tapping the card can give.
    pub fn mana_source(&self) -> Option<&ManaSource> {
        self.mana_source.get_or_init(|| self.read_mana_source()).as_ref()
    }

    fn read_mana_source(&self) -> Option<ManaSource> {
        let tag = self.tags.id(MANA_TAG)?;
        let source = self.tags.matcher(tag, self).mana().or_else(|| self.stated_mana())?;
        Some(if self.has_type("snow") { source.snow() } else { source })
    }

    /// What a list of cards may call this one: its name, a face's name or its oracle id, all folded.
    pub fn keys(&self) -> &[String] {
        self.keys.get_or_init(|| {
            let name = &self.printed.name;
            let mut keys = vec![fold_name(name)];
            if name.contains("//") {
                keys.extend(name.split("//").map(fold_name));
            }
            keys.extend(self.printed.oracle_id.as_deref().map(fold_name));
            keys
        })
    }

    pub(super) fn faces(&self) -> &Faces {
        self.faces.get_or_init(|| match &self.printed.type_line {
            Some(line) if !line.trim().is_empty() => Faces::parse(line),
            _ => Faces::parse(self.tags.assumed_type_line(self.keys()).unwrap_or_default()),
        })
    }

    pub(super) fn rules(&self) -> &RulesText {
        self.rules.get_or_init(|| {
            let text = match &self.printed.text {
                Some(text) => text,
                None => &self.stated_keywords(),
            };
            self.normal_form(text)
        })
    }

    pub(super) fn normal_form(&self, text: &str) -> RulesText {
        RulesText::new(text, &self.printed.name, self.faces(), self.tags.rewrites())
    }

    pub(super) fn text_index(&self) -> &TextIndex {
        self.text_index.get_or_init(|| Box::new(TextIndex::new(self.rules_text())))
    }

    /// A list does not say which face has a keyword, so it tells nothing about a card with two permanent faces.
    fn stated_keywords(&self) -> String {
        let is_ambiguous = self.faces().has_permanent_back();
        if is_ambiguous { String::new() } else { self.printed.summary.keywords.join("\n") }
    }

    /// Nearly every land with a colour identity makes those colours.
    fn stated_mana(&self) -> Option<ManaSource> {
        let faces = self.faces();
        if self.printed.text.is_some() || !faces.get(faces.up())?.has_type("land") {
            return None;
        }
        let summary = &self.printed.summary;
        let colors = summary.produced_mana.as_ref().or(summary.color_identity.as_ref())?;
        Some(ManaSource::of(Colors::parse(colors), 1))
    }

    fn face_costs(&self) -> impl Iterator<Item = Option<ManaCost>> {
        self.printed.cost.as_deref().unwrap_or_default().split("//").map(ManaCost::parse)
    }

    fn shown_costs(&self) -> impl Iterator<Item = ManaCost> {
        self.face_costs().enumerate().filter(|(face, _)| self.faces().is_shown(*face)).filter_map(|(_, cost)| cost)
    }

    fn has_no_cost(&self) -> bool {
        match self.printed.cost.as_deref().map(front) {
            Some(cost) => cost.is_empty() || cost.eq_ignore_ascii_case("no cost"),
            None => self.has_type("land"),
        }
    }
}

fn front(faces: &str) -> &str {
    faces.split("//").next().unwrap_or(faces).trim()
}

fn front_number(printed: Option<&str>) -> Option<f64> {
    sane_number(front(printed?))
}

/// One remembered answer for each tag.
#[derive(Debug)]
struct PerTag<T>(OnceCell<Box<[OnceCell<T>]>>);

impl<T: Copy + Default> PerTag<T> {
    fn get(&self, tags: &TagSet, tag: TagId, compute: impl FnOnce() -> T) -> T {
        let slots = self.0.get_or_init(|| tags.ids().map(|_| OnceCell::new()).collect());
        slots.get(tag.index()).map_or_else(T::default, |slot| *slot.get_or_init(compute))
    }
}
