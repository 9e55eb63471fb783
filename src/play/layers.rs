//! Works out what every permanent and player is now.
//!
//! Each starts as it is printed. The changes from static abilities, and those that linger on the table, are then applied
//! a [`Layer`] at a time, so that a lord sees what an earlier layer has made an Elf. A change that may or may not apply
//! is left out, and a doubt takes its place. What the log itself keeps up to date has the last word in each layer.

use std::sync::Arc;

use super::scene::face_of;
use super::{Applied, Cards, Context, Doubt, It, Scene, Traits};
use crate::effects::{Ability, Aspects, Change, Kind, Layer, Marks, Static, Subject, Types, Unread, Word};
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
}

impl Characteristics {
    pub fn new(table: &Table, cards: &dyn Cards) -> Self {
        let mut builder = Builder { table, cards, now: Self::default(), held: Vec::new() };
        builder.start();
        for layer in Layer::ALL {
            builder.apply_layer(layer);
        }
        builder.now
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

impl Builder<'_> {
    fn scene(&self) -> Scene<'_> {
        Scene { table: self.table, cards: self.cards, now: &self.now }
    }

    fn start(&mut self) {
        let table = self.table;
        self.now.ids = table.objects_in(Role::Field, None);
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
        let field = table.layout().zone_with(Role::Field, None);
        if field.is_some_and(|field| table.zone(field).has_room()) {
            self.now.wide_doubts.push((Aspects::ANYTHING, Doubt { card: None, words: "".into() }));
        }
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
        match &*ability.clone() {
            Ability::Static(ability) => self.apply_static(ability, context, layer),
            Ability::Unread { words, about: None } => {
                self.now.wide_doubts.push((words.touches, Doubt { card: context.this, words: words.text.clone() }));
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
        let found = self.scene().find(&ability.of, &context);
        if matches!(ability.of, Subject::Host) {
            context.it = It::These(found.sure.clone());
        }
        let holds = self.scene().all_hold(&ability.when, &context);
        if holds == Some(false) {
            return;
        }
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
    let stated = object.stated();
    match layer {
        Layer::Types => {
            if let Some(types) = stated.and_then(|stated| stated.types.as_ref()) {
                traits.changed_types = Some(types.clone());
            }
        }
        Layer::Abilities => {
            for (kind, _) in object.counters().iter().filter(|(kind, _)| kind.starts_with(char::is_alphabetic)) {
                traits.marks |= Marks::of_keyword(kind);
            }
        }
        Layer::Losses => {
            if let Some(keywords) = stated.and_then(|stated| stated.keywords) {
                traits.marks = (traits.marks - Marks::KEYWORDS) | keywords;
            }
        }
        Layer::Size => {
            let (power, toughness) = size_from(object.counters());
            add_size(traits, power, toughness);
        }
        Layer::Switch => {
            if let Some(stated) = stated {
                traits.power = stated.power.or(traits.power);
                traits.toughness = stated.toughness.or(traits.toughness);
            }
        }
        Layer::BaseSize | Layer::Rules => {}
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
