//! Works out what every permanent and player is now.
//!
//! Each starts as it is printed. The changes from static abilities, and those that linger on the table, are then applied
//! a [`Layer`] at a time, so that a lord sees what an earlier layer has made an Elf. A change that may or may not apply
//! is left out, and a doubt takes its place. What the log itself keeps up to date has the last word in each layer.
//! "As long as" may ask about a later layer, so with any such condition the work is done twice.

use std::sync::Arc;

use super::scene::face_of;
use super::{Applied, Cards, Context, Doubt, It, Scene, Traits, region_of};
use crate::effects::{
    Ability, Aspects, Change, Condition, Kind, Layer, Marks, Region, Static, Subject, Types, Unread, Word,
};
use crate::mana::Colors;
use crate::table::{Counters, Entity, ObjectId, PlayerId, Role, Table};

/// Abilities can grant abilities. Past this many, further ones are not applied.
const MOST_ABILITIES: usize = 2000;
const NOT_ON_FIELD: u32 = u32::MAX;

#[derive(Debug, Clone, Default)]
pub struct Characteristics {
    ids: Vec<ObjectId>,
    traits: Vec<Traits>,
    /// By object, its place in the two lists above.
    places: Vec<u32>,
    players: Vec<Traits>,
    /// Unread words that may be about anything.
    pub(super) wide_doubts: Vec<(Aspects, Doubt)>,
}

/// A static or unread ability, and who has it.
struct Held {
    holder: Entity,
    /// The card that it speaks of as itself.
    this: Option<ObjectId>,
    ability: Arc<Ability>,
    is_printed: bool,
}

struct Builder<'a> {
    table: &'a Table,
    cards: &'a dyn Cards,
    now: Characteristics,
    held: Vec<Held>,
    /// The result of a first pass, of which conditions are asked.
    earlier: Option<&'a Characteristics>,
    /// A condition was asked before the layers that it may depend on.
    has_asked_early: bool,
}

impl Characteristics {
    pub fn new(table: &Table, cards: &dyn Cards) -> Self {
        let first = Builder::build(table, cards, None);
        if first.has_asked_early { Builder::build(table, cards, Some(&first.now)).now } else { first.now }
    }

    /// None off the battlefield.
    pub fn of(&self, id: ObjectId) -> Option<&Traits> {
        self.traits.get(*self.places.get(id.index())? as usize)
    }

    pub(super) fn of_player(&self, player: PlayerId) -> &Traits {
        &self.players[player.index()]
    }

    pub(super) fn permanents(&self) -> impl Iterator<Item = (ObjectId, &Traits)> {
        self.ids.iter().copied().zip(&self.traits)
    }

    fn of_mut(&mut self, entity: Entity) -> Option<&mut Traits> {
        match entity {
            Entity::Object(id) => self.traits.get_mut(*self.places.get(id.index())? as usize),
            Entity::Player(player) => self.players.get_mut(player.index()),
        }
    }
}

impl<'a> Builder<'a> {
    fn build(table: &'a Table, cards: &'a dyn Cards, earlier: Option<&'a Characteristics>) -> Self {
        let mut builder =
            Self { table, cards, now: Characteristics::default(), held: Vec::new(), earlier, has_asked_early: false };
        builder.start();
        for layer in Layer::ALL {
            builder.apply_layer(layer);
        }
        builder.add_wide_doubts();
        builder
    }

    fn scene(&self) -> Scene<'_> {
        Scene { table: self.table, cards: self.cards, now: &self.now }
    }

    fn start(&mut self) {
        let table = self.table;
        self.now.ids = table.objects_in(Role::Field, None);
        // A player's cards leave with them, though few logs say so.
        let has_lost = |player: Option<PlayerId>| player.is_some_and(|player| table.player(player).has_lost());
        if table.is_contested() {
            self.now.ids.retain(|&id| !has_lost(table.object(id).owner()));
        }
        self.now.places = vec![NOT_ON_FIELD; table.objects().len()];
        self.now.players = vec![Traits::default(); table.layout().player_ids().count()];
        self.now.traits.reserve(self.now.ids.len());
        for (place, &id) in self.now.ids.iter().enumerate() {
            self.now.places[id.index()] = place as u32;
            let object = table.object(id);
            let face = face_of(table, self.cards, id);
            let mut traits = face.map(Traits::printed).unwrap_or_default();
            for ability in face.iter().flat_map(|face| &face.abilities) {
                if matches!(**ability, Ability::Static(_) | Ability::Unread { .. }) {
                    self.held.push(Held {
                        holder: Entity::Object(id),
                        this: Some(id),
                        ability: ability.clone(),
                        is_printed: true,
                    });
                }
            }
            if face.is_none() {
                self.now.wide_doubts.push((Aspects::ANYTHING, Doubt { card: Some(id), words: "".into() }));
            }
            // What the log has shown it doing says what it is.
            if object.played_as_land() && !traits.is(Types::LAND) {
                traits.types_mut().types |= Types::LAND;
            }
            if (object.is_attacking() || object.is_blocking()) && traits.types().types.is_empty() {
                traits.types_mut().types |= Types::CREATURE;
            }
            self.now.traits.push(traits);
        }
    }

    /// What may be changing anything, from outside the abilities that have been applied.
    fn add_wide_doubts(&mut self) {
        let table = self.table;
        let mut doubts = Vec::new();
        let field = table.layout().zone_with(Role::Field, None);
        if field.is_some_and(|field| table.zone(field).has_room()) {
            doubts.push((Aspects::ANYTHING, Doubt { card: None, words: "".into() }));
        }
        for role in [Role::Discard, Role::Exile, Role::Command] {
            for id in table.objects_in(role, None) {
                for words in face_of(table, self.cards, id).iter().flat_map(|face| &face.from_elsewhere) {
                    doubts.push((words.touches, Doubt { card: Some(id), words: words.text.clone() }));
                }
            }
        }
        // It is not known whose creatures, or which one, its abilities reach.
        for (id, traits) in self.now.permanents().filter(|(_, traits)| traits.doubts.contains(Aspects::CONTROL)) {
            let Some(doubt) = self.scene().own_doubt(Entity::Object(id), Aspects::CONTROL) else { continue };
            for ability in traits.abilities() {
                if !matches!(&**ability, Ability::Keyword(_) | Ability::Static(Static { of: Subject::This, .. })) {
                    doubts.push((ability.aspects() - Aspects::MANA, doubt.clone()));
                }
            }
        }
        self.now.wide_doubts.extend(doubts);
    }

    fn apply_layer(&mut self, layer: Layer) {
        // A size that an effect sets outranks one that the card works out for itself.
        if layer != Layer::BaseSize {
            self.apply_lasting(layer);
        }
        let mut next = 0;
        while next < self.held.len() {
            self.apply_held(next, layer);
            next += 1;
        }
        if layer == Layer::BaseSize {
            self.apply_lasting(layer);
        }
        for (&id, traits) in self.now.ids.iter().zip(&mut self.now.traits) {
            apply_table(self.table, id, traits, layer);
        }
        if layer == Layer::Abilities {
            self.gain_stated_keywords();
        }
    }

    /// Those that are no marks have abilities behind them, which the grammar knows.
    fn gain_stated_keywords(&mut self) {
        let table = self.table;
        for place in 0..self.now.ids.len() {
            let id = self.now.ids[place];
            for name in table.object(id).stated().iter().flat_map(|stated| &stated.other_keywords) {
                if self.now.traits[place].keywords().contains(name) {
                    continue;
                }
                let gain = Change::Gain(self.cards.face_down_card().read_logged(name).abilities.clone());
                let you = table.object(id).controller().unwrap_or(PlayerId::new(0));
                self.apply(Entity::Object(id), &Arc::new(gain), &Context::new(None, you));
            }
        }
    }

    fn apply_lasting(&mut self, layer: Layer) {
        for lasting in self.table.lasting() {
            if lasting.change.layer() != layer {
                continue;
            }
            if let (Change::Unread(unread), Entity::Player(_)) = (&*lasting.change, lasting.on)
                && unread.touches.contains(Aspects::WIDE)
            {
                self.now.wide_doubts.push((unread.touches, Doubt { card: lasting.source, words: unread.text.clone() }));
            }
            let you = lasting.player.unwrap_or(PlayerId::new(0));
            self.apply(lasting.on, &lasting.change, &Context::new(lasting.source, you));
        }
    }

    fn apply_held(&mut self, index: usize, layer: Layer) {
        let Held { holder, this, ability, is_printed } = &self.held[index];
        let is_due = match &**ability {
            Ability::Static(ability) => ability.changes.iter().any(|change| change.layer() == layer),
            _ => layer == Layer::Rules,
        };
        if !is_due || (*is_printed && self.scene().traits_of(*holder).has_lost_abilities) {
            return;
        }
        let Some(you) = self.scene().controller(*holder) else { return };
        let context = Context::new(*this, you);
        let holder = *holder;
        match &*ability.clone() {
            Ability::Static(ability) => self.apply_static(ability, context, layer),
            Ability::Unread { words, about: None } => {
                self.now.wide_doubts.push((words.touches, Doubt { card: context.this, words: words.text.clone() }));
            }
            Ability::Unread { words, about: Some(Subject::This) } => {
                self.apply(holder, &Arc::new(Change::Unread(words.clone())), &context);
            }
            Ability::Unread { words, about: Some(about) } => {
                let unread = Static {
                    of: about.clone(),
                    changes: vec![Arc::new(Change::Unread(words.clone()))],
                    when: Vec::new(),
                };
                self.apply_static(&unread, context, layer);
            }
            _ => {}
        }
    }

    fn apply_static(&mut self, ability: &Static, mut context: Context, layer: Layer) {
        let is_worn = context.this.is_some_and(|this| {
            let types = self.scene().traits(this).types().clone();
            !types.types.contains(Types::CREATURE) && (types.has_subtype("aura") || types.has_subtype("equipment"))
        });
        let is_of_host = ability.when.iter().any(|condition| matches!(condition, Condition::Fits(Subject::Host, _)));
        if matches!(ability.of, Subject::Host) || is_of_host || is_worn {
            let host = self.scene().find(&Subject::Host, &context);
            context.speak_of(if host.is_exact() { It::These(host.sure) } else { It::Unknown });
        }
        let asked = Scene { now: self.earlier.unwrap_or(&self.now), ..self.scene() };
        let holds = asked.all_hold(&ability.when, &context);
        self.has_asked_early |= !ability.when.is_empty() && layer < Layer::Rules;
        if holds == Some(false) {
            return;
        }
        if matches!(&ability.of, Subject::Each(filter) if region_of(filter) != Region::Battlefield) {
            return self.doubt_spells(ability, &context);
        }
        let found = self.scene().find(&ability.of, &context);
        for change in ability.changes.iter().filter(|change| change.layer() == layer) {
            for &entity in &found.sure {
                if holds.is_some() {
                    self.apply(entity, change, &context);
                } else {
                    self.doubt(entity, change.aspects(), &context);
                }
            }
            for &entity in &found.maybe {
                self.doubt(entity, change.aspects(), &context);
            }
        }
    }

    /// What spells and cards in other zones are given is not worked out.
    fn doubt_spells(&mut self, ability: &Static, context: &Context) {
        let changed: Aspects = ability.changes.iter().map(|change| change.aspects()).collect();
        let mut touches = changed - Aspects::LASTING;
        if changed.contains(Aspects::KEYWORDS) {
            touches |= Aspects::LIFE | Aspects::ZONES | Aspects::COSTS;
        }
        self.now.wide_doubts.push((touches, Doubt { card: context.this, words: self.unread_words(context.this) }));
    }

    fn doubt(&mut self, entity: Entity, touches: Aspects, context: &Context) {
        let unread = Unread { text: self.unread_words(context.this), touches };
        self.apply(entity, &Arc::new(Change::Unread(unread)), context);
    }

    /// The likeliest reason that a card's ability cannot be worked out.
    fn unread_words(&self, card: Option<ObjectId>) -> Word {
        let face = card.and_then(|card| self.scene().face(card));
        let lines = face.map_or(&[][..], |face| &face.lines);
        let line = lines.iter().find(|line| !line.unread.is_empty()).or(lines.last());
        line.map_or_else(|| "".into(), |line| line.text.clone())
    }

    fn apply(&mut self, entity: Entity, change: &Arc<Change>, context: &Context) {
        let scene = self.scene();
        let amounts = match &**change {
            Change::Size(power, toughness) => scene.amount(power, context).zip(scene.amount(toughness, context)),
            Change::BasePower(amount) | Change::BaseToughness(amount) => {
                scene.amount(amount, context).map(|size| (size, size))
            }
            _ => Some((0, 0)),
        };
        let Some((power, toughness)) = amounts else { return self.doubt(entity, Aspects::SIZE, context) };
        if let Change::Unread(words) = &**change
            && words.touches.contains(Aspects::OTHERS)
        {
            self.now.wide_doubts.push((words.touches, Doubt { card: context.this, words: words.text.clone() }));
        }
        let Some(traits) = self.now.of_mut(entity) else { return };
        let applied = Applied { source: context.this, change: change.clone(), power, toughness };
        apply_change(traits, &applied);
        traits.applied.push(applied);
        let Change::Gain(abilities) = &**change else { return };
        for ability in abilities {
            if matches!(**ability, Ability::Static(_) | Ability::Unread { .. }) && self.held.len() < MOST_ABILITIES {
                let this = entity.object().or(context.this);
                self.held.push(Held { holder: entity, this, ability: ability.clone(), is_printed: false });
            }
        }
    }
}

fn apply_change(traits: &mut Traits, applied: &Applied) {
    match &*applied.change {
        Change::Size(..) => add_size(traits, applied.power, applied.toughness),
        Change::BasePower(_) => traits.power = Some(applied.power),
        Change::BaseToughness(_) => traits.toughness = Some(applied.toughness),
        Change::SwitchSize => std::mem::swap(&mut traits.power, &mut traits.toughness),
        Change::Becomes(kinds) => add_kinds(traits, kinds),
        Change::BecomesOnly(kinds) => {
            if kinds.iter().any(|kind| matches!(kind, Kind::Type(_))) {
                traits.types_mut().types &= Types::SUPERTYPES;
            }
            if kinds.iter().any(|kind| matches!(kind, Kind::Color(_))) {
                traits.colors = Some(Colors::default());
            }
            if kinds.iter().any(|kind| !matches!(kind, Kind::Color(_))) {
                traits.types_mut().subtypes.clear();
            }
            add_kinds(traits, kinds);
        }
        Change::IsNot(Kind::Type(types)) => traits.types_mut().types -= *types,
        Change::Gain(abilities) => {
            for ability in abilities {
                if let Ability::Keyword(keyword) = &**ability {
                    traits.marks |= keyword.mark;
                }
            }
        }
        Change::Lose(keyword) => traits.marks -= keyword.mark,
        Change::LoseAbilities => {
            traits.has_lost_abilities = true;
            traits.marks -= Marks::KEYWORDS;
        }
        Change::Mark(marks) => traits.marks |= *marks,
        Change::Unread(unread) => traits.doubts |= unread.touches,
        _ => {}
    }
}

fn add_kinds(traits: &mut Traits, kinds: &[Kind]) {
    for kind in kinds {
        match kind {
            Kind::Color(color) => traits.colors = traits.colors.map(|colors| colors.union(*color)),
            _ => traits.types_mut().add(kind),
        }
    }
}

fn add_size(traits: &mut Traits, power: i64, toughness: i64) {
    traits.power = traits.power.map(|size| size.saturating_add(power));
    traits.toughness = traits.toughness.map(|size| size.saturating_add(toughness));
}

/// What the table itself says of a permanent: its counters, and what the log states.
fn apply_table(table: &Table, id: ObjectId, traits: &mut Traits, layer: Layer) {
    let object = table.object(id);
    if layer == Layer::Abilities {
        for (kind, _) in object.counters().iter().filter(|(kind, _)| kind.starts_with(char::is_alphabetic)) {
            traits.marks |= Marks::of_keyword(kind);
        }
    } else if layer == Layer::Size {
        let (power, toughness) = size_from(object.counters());
        add_size(traits, power, toughness);
    }
    if let Some(stated) = object.stated() {
        super::stated::apply_stated(stated, traits, layer);
    }
}

/// What counters named like `+1/+1` add to power and toughness.
pub fn size_from(counters: &Counters) -> (i64, i64) {
    let mut power: i64 = 0;
    let mut toughness: i64 = 0;
    for (kind, count) in counters.by_key() {
        if let Some((left, right)) = kind.split_once('/')
            && let (Ok(left), Ok(right)) = (left.parse::<i64>(), right.parse::<i64>())
        {
            power = power.saturating_add(left.saturating_mul(count));
            toughness = toughness.saturating_add(right.saturating_mul(count));
        }
    }
    (power, toughness)
}
