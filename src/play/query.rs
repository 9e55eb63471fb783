//! Answers an effect's questions: whom, how much, and whether. None is "cannot be known".

use super::{Scene, Traits};
use crate::effects::{Amount, Condition, Filter, Marks, Measure, Region, Side, Subject, Test, Types};
use crate::table::{Entity, ObjectId, PlayerId, Role};

/// What an ability's words refer to.
#[derive(Debug, Clone)]
pub struct Context {
    pub this: Option<ObjectId>,
    pub you: PlayerId,
    pub actor: PlayerId,
    pub it: It,
    pub that: It,
    pub that_player: Option<PlayerId>,
    pub x: Option<i64>,
    pub that_much: Option<i64>,
    pub was_kicked: Option<bool>,
    /// Whether the last optional thing was done.
    pub did: Option<bool>,
}

#[derive(Debug, Clone)]
pub enum It {
    This,
    These(Vec<Entity>),
    Unknown,
}

impl Context {
    pub fn new(this: Option<ObjectId>, you: PlayerId) -> Self {
        Self {
            this,
            you,
            actor: you,
            it: It::This,
            that: It::Unknown,
            that_player: None,
            x: None,
            that_much: None,
            was_kicked: None,
            did: None,
        }
    }

    /// Sets what both "it" and "that creature" mean.
    pub fn speak_of(&mut self, it: It) {
        self.that = it.clone();
        self.it = it;
    }
}

/// Whom a subject speaks of.
#[derive(Debug, Clone, Default)]
pub struct Found {
    pub sure: Vec<Entity>,
    /// Some of these may be meant too.
    pub maybe: Vec<Entity>,
    /// So may cards that are out of sight.
    pub is_partial: bool,
}

impl Found {
    pub fn of(entities: impl IntoIterator<Item = Entity>) -> Self {
        Self { sure: entities.into_iter().collect(), ..Self::default() }
    }

    pub fn is_exact(&self) -> bool {
        self.maybe.is_empty() && !self.is_partial
    }

    pub fn add(&mut self, other: Self) {
        self.sure.extend(other.sure);
        self.maybe.extend(other.maybe);
        self.is_partial |= other.is_partial;
    }

    /// The player that goes with each. One who only may be meant is listed once.
    fn players(self, player_of: impl Fn(Entity) -> Option<PlayerId>) -> Self {
        let mut players = Self { is_partial: self.is_partial, ..Self::default() };
        players.sure = self.sure.into_iter().filter_map(&player_of).map(Entity::Player).collect();
        for player in self.maybe.into_iter().filter_map(&player_of).map(Entity::Player) {
            if !players.maybe.contains(&player) {
                players.maybe.push(player);
            }
        }
        players
    }
}

impl Region {
    pub fn role(self) -> Role {
        match self {
            Self::Battlefield => Role::Field,
            Self::Stack => Role::Stack,
            Self::Hand => Role::Hand,
            Self::Library => Role::Deck,
            Self::Graveyard => Role::Discard,
            Self::Exile => Role::Exile,
        }
    }
}

/// Where a filter looks.
pub fn region_of(filter: &[Test]) -> Region {
    for test in filter {
        match test {
            Test::In(region) => return *region,
            Test::All(tests) | Test::Any(tests) if region_of(tests) != Region::Battlefield => return region_of(tests),
            _ => {}
        }
    }
    Region::Battlefield
}

/// True if all are, false if any is, and otherwise unknown.
fn all(answers: impl Iterator<Item = Option<bool>>) -> Option<bool> {
    let mut verdict = Some(true);
    for answer in answers {
        match answer {
            Some(false) => return Some(false),
            None => verdict = None,
            Some(true) => {}
        }
    }
    verdict
}

fn any(answers: impl Iterator<Item = Option<bool>>) -> Option<bool> {
    all(answers.map(|answer| Some(!answer?))).map(|none| !none)
}

impl Scene<'_> {
    /// Targets and choices are not known here, so all that could be picked are only `maybe`.
    pub fn find(&self, subject: &Subject, context: &Context) -> Found {
        match subject {
            Subject::This => Found::of(context.this.map(Entity::Object)),
            Subject::Host => self.host(context),
            Subject::It => self.spoken_of(&context.it, context),
            Subject::That => self.spoken_of(&context.that, context),
            Subject::Unseen => Found { is_partial: true, ..Found::default() },
            Subject::You => Found::of([Entity::Player(context.you)]),
            Subject::Actor => Found::of([Entity::Player(context.actor)]),
            Subject::ThatPlayer => self.one_player(context.that_player),
            Subject::Defender => self.one_player(self.defender(context)),
            Subject::ControllerOf(subject) => self.controllers(self.find(subject, context)),
            Subject::OwnerOf(subject) => self.owners(self.find(subject, context)),
            Subject::Target(choice) | Subject::Chosen(choice) => {
                let found = self.each(&choice.of, context);
                Found { sure: Vec::new(), maybe: [found.sure, found.maybe].concat(), is_partial: true }
            }
            Subject::Each(filter) => self.each(filter, context),
            Subject::Both(subjects) => {
                let mut found = Found::default();
                for subject in subjects {
                    found.add(self.find(subject, context));
                }
                found
            }
            Subject::Source | Subject::AimedAt | Subject::Unread(_) => self.anything(),
        }
    }

    /// Whether something is among those that a subject speaks of, wherever it is now.
    pub fn is_subject(&self, entity: Entity, subject: &Subject, context: &Context) -> Option<bool> {
        match subject {
            Subject::Each(filter) => self.fits(entity, filter, context),
            Subject::Both(subjects) => any(subjects.iter().map(|subject| self.is_subject(entity, subject, context))),
            // What it was on may have just left.
            Subject::Host if context.this.is_some_and(|this| self.table.object(this).attached_to().is_none()) => None,
            _ => {
                let found = self.find(subject, context);
                if found.maybe.contains(&entity) { None } else { Some(found.sure.contains(&entity)) }
            }
        }
    }

    fn spoken_of(&self, it: &It, context: &Context) -> Found {
        match it {
            It::This => Found::of(context.this.map(Entity::Object)),
            It::These(these) => Found::of(these.iter().copied()),
            It::Unknown => self.anything(),
        }
    }

    /// An Aura on the battlefield is on something, even where the log does not say what.
    fn host(&self, context: &Context) -> Found {
        let Some(this) = context.this else { return Found::default() };
        if let Some(player) = self.table.object(this).enchanted_player() {
            return Found::of([Entity::Player(player)]);
        }
        match self.table.object(this).attached_to() {
            Some(host) => Found::of([Entity::Object(host)]),
            None if self.traits(this).types().has_subtype("aura") => self.anything(),
            None => Found::default(),
        }
    }

    fn anything(&self) -> Found {
        let permanents = self.permanents().map(|(id, _)| Entity::Object(id));
        Found {
            sure: Vec::new(),
            maybe: permanents.chain(self.players().map(Entity::Player)).collect(),
            is_partial: true,
        }
    }

    fn one_player(&self, player: Option<PlayerId>) -> Found {
        match player {
            Some(player) => Found::of([Entity::Player(player)]),
            None => Found { maybe: self.players().map(Entity::Player).collect(), ..Found::default() },
        }
    }

    pub(super) fn controllers(&self, found: Found) -> Found {
        found.players(|entity| self.controller(entity))
    }

    pub(super) fn owners(&self, found: Found) -> Found {
        found.players(|entity| entity.player().or_else(|| self.table.object(entity.object()?).owner()))
    }

    /// Whom the card attacks, or else its controller's only opponent.
    pub(super) fn defender(&self, context: &Context) -> Option<PlayerId> {
        if let Some(target) = context.this.and_then(|this| self.table.object(this).attack_target()) {
            return self.controller(target);
        }
        let attacker = self.table.active().unwrap_or(context.you);
        let mut rivals = self.players().filter(|&other| self.are_rivals(attacker, other));
        let only = rivals.next()?;
        rivals.next().is_none().then_some(only)
    }

    pub fn each(&self, filter: &Filter, context: &Context) -> Found {
        let mut found = Found::default();
        let mut consider = |entity| match self.fits(entity, filter, context) {
            Some(true) => found.sure.push(entity),
            None => found.maybe.push(entity),
            Some(false) => {}
        };
        let region = region_of(filter);
        if region == Region::Battlefield {
            for (id, _) in self.permanents() {
                consider(Entity::Object(id));
            }
            for player in self.players() {
                consider(Entity::Player(player));
            }
        } else {
            for id in self.table.objects_in(region.role(), None) {
                consider(Entity::Object(id));
            }
            found.is_partial = self.unseen(filter, context) != Some(0);
        }
        found
    }

    /// How many cards that are only counted lie where a filter looks.
    fn unseen(&self, filter: &Filter, context: &Context) -> Option<i64> {
        let layout = self.table.layout();
        let role = region_of(filter).role();
        let mut unseen: i64 = 0;
        for zone in layout.zone_ids().filter(|&zone| layout.has_role(Some(zone), role) && role != Role::Stack) {
            let is_asked = |player| all(filter.iter().map(|test| self.is_of_side(player, test, context)));
            if layout.zone(zone).player.map_or(Some(true), is_asked)? {
                let zone = self.table.zone(zone);
                unseen = unseen.saturating_add(zone.count().map(|_| zone.unseen())?);
            }
        }
        Some(unseen)
    }

    /// True for a test that is not about sides.
    fn is_of_side(&self, player: PlayerId, test: &Test, context: &Context) -> Option<bool> {
        Some(match test {
            Test::Of(Side::You) => player == context.you,
            Test::Of(Side::Opponent) => self.are_rivals(player, context.you),
            Test::Of(Side::Actor) => player == context.actor,
            Test::Of(Side::ThatPlayer) => player == context.that_player?,
            Test::Of(Side::Defender) => player == self.defender(context)?,
            _ => true,
        })
    }

    pub fn fits(&self, entity: Entity, filter: &[Test], context: &Context) -> Option<bool> {
        self.fits_as(entity, &self.traits_of(entity), filter, context)
    }

    /// For a card that is about to be something else, such as one half of itself.
    pub(super) fn fits_as(&self, entity: Entity, traits: &Traits, filter: &[Test], context: &Context) -> Option<bool> {
        all(filter.iter().map(|test| self.passes(entity, traits, test, context)))
    }

    fn passes(&self, entity: Entity, traits: &Traits, test: &Test, context: &Context) -> Option<bool> {
        match test {
            Test::Not(test) => Some(!self.passes(entity, traits, test, context)?),
            Test::All(tests) => self.fits_as(entity, traits, tests, context),
            Test::Any(tests) => any(tests.iter().map(|test| self.passes(entity, traits, test, context))),
            Test::Player => Some(entity.player().is_some()),
            Test::Other => Some(self.is_other(entity, context)),
            Test::Of(_) => self.is_of_side(self.controller(entity)?, test, context),
            Test::Marked(marks) => Some(traits.has(*marks)),
            Test::Counter(kind) if &**kind == "any" => Some(self.table.counters(entity).iter().next().is_some()),
            Test::Counter(kind) => Some(self.table.counters(entity).get(kind) > 0),
            Test::AtLeast(measure, least) => {
                Some(self.measure(entity, traits, measure)? >= self.amount(least, context)?)
            }
            Test::AtMost(measure, most) => Some(self.measure(entity, traits, measure)? <= self.amount(most, context)?),
            Test::Unread(_) => None,
            _ => match entity {
                Entity::Object(id) => self.object_passes(id, traits, test, context),
                Entity::Player(_) => Some(false),
            },
        }
    }

    /// On an Aura or an Equipment, "other creatures" are those besides the one that it is on.
    fn is_other(&self, entity: Entity, context: &Context) -> bool {
        let (Some(id), Some(this)) = (entity.object(), context.this) else { return true };
        id != this && self.table.object(this).attached_to() != Some(id)
    }

    fn object_passes(&self, id: ObjectId, traits: &Traits, test: &Test, context: &Context) -> Option<bool> {
        let object = self.table.object(id);
        Some(match test {
            Test::Is(kind) => traits.is_kind(kind)?,
            Test::Token => object.is_token(),
            // A card that is asked about as a spell may not be on the stack yet.
            Test::In(Region::Stack) => !self.table.is_in(id, Role::Field) && !traits.is(Types::LAND),
            Test::In(region) => self.table.is_in(id, region.role()),
            Test::Tapped => object.is_tapped(),
            Test::Attacking => object.is_attacking(),
            Test::Blocking => object.is_blocking(),
            Test::FightingThis => {
                let this = context.this?;
                object.blocked().contains(&this) || self.table.object(this).blocked().contains(&id)
            }
            Test::FaceDown => object.is_face_down(),
            Test::Colorless => traits.colors?.count() == 0,
            Test::Multicolored => traits.colors?.count() > 1,
            Test::Commander => object.is_commander(),
            Test::Attached => object.attached_to().is_some(),
            Test::Wearing(filter) => {
                let worn = self.permanents().filter(|(other, _)| self.table.object(*other).attached_to() == Some(id));
                any(worn.map(|(other, _)| self.fits(Entity::Object(other), filter, context)))?
            }
            Test::New => object.since_turn() == self.table.turn(),
            Test::Damaged => object.damage() > 0,
            Test::SameName => traits.face.as_ref()?.name == self.face(context.this?)?.name,
            Test::SharesColor => {
                let own = traits.colors?;
                let other = self.traits(context.this?).colors?;
                own.union(other).count() < own.count() + other.count()
            }
            Test::With(keyword) => traits.has_keyword(keyword),
            _ => true,
        })
    }

    fn measure(&self, entity: Entity, traits: &Traits, measure: &Measure) -> Option<i64> {
        let player = || Some(self.table.player(entity.player()?));
        match measure {
            Measure::Power => traits.power,
            Measure::Toughness => traits.toughness,
            Measure::Counters(kind) => Some(self.table.counters(entity).get(kind)),
            // A token that is a copy has a cost, which a log does not give.
            Measure::Symbols(_) | Measure::ManaValue if traits.has(Marks::COPY) => None,
            Measure::Symbols(letter) => {
                let cost = traits.face.as_ref()?.cost.as_ref().map(ToString::to_string).unwrap_or_default();
                Some(cost.matches(&**letter).count() as i64)
            }
            Measure::ManaValue => traits.face.as_ref()?.mana_value.map(i64::from),
            Measure::Life => player()?.life(),
            Measure::Cast => Some(player()?.this_turn().cast),
            Measure::Drawn => Some(player()?.this_turn().drawn),
            Measure::Attackers => Some(player()?.this_turn().attackers),
            Measure::LifeLost => Some(player()?.this_turn().life_lost),
            Measure::LifeGained => Some(player()?.this_turn().life_gained),
        }
    }

    /// The measure of each. A permanent that has left is not what it was, so its size and counters are unknown.
    fn measures(&self, measure: &Measure, subject: &Subject, context: &Context) -> Option<Vec<i64>> {
        let found = self.find(subject, context);
        if !found.is_exact() {
            return None;
        }
        let mut measures = Vec::new();
        for entity in found.sure {
            let has_left = entity.object().is_some_and(|id| self.now.of(id).is_none());
            if has_left && matches!(measure, Measure::Power | Measure::Toughness | Measure::Counters(_)) {
                return None;
            }
            measures.push(self.measure(entity, &self.traits_of(entity), measure)?);
        }
        Some(measures)
    }

    pub fn amount(&self, amount: &Amount, context: &Context) -> Option<i64> {
        match amount {
            Amount::Number(number) => Some(i64::from(*number)),
            Amount::X => context.x,
            Amount::ThatMuch => context.that_much,
            Amount::Count(filter) => self.count(filter, context),
            Amount::Total(measure, subject) => {
                Some(self.measures(measure, subject, context)?.into_iter().fold(0, i64::saturating_add))
            }
            Amount::Greatest(measure, subject) => {
                Some(self.measures(measure, subject, context)?.into_iter().max().unwrap_or(0))
            }
            Amount::TypesAmong(filter) => {
                let found = Some(self.each(filter, context)).filter(Found::is_exact)?;
                let types: Types = found.sure.iter().map(|&entity| self.traits_of(entity).types().types).collect();
                Some(i64::from((types - Types::SUPERTYPES).bits().count_ones()))
            }
            Amount::Plus(terms) => {
                terms.iter().try_fold(0, |sum: i64, term| Some(sum.saturating_add(self.amount(term, context)?)))
            }
            Amount::Times(factors) => {
                if matches!(factors.first(), Some(Amount::Number(0))) {
                    return Some(0);
                }
                factors
                    .iter()
                    .try_fold(1, |product: i64, factor| Some(product.saturating_mul(self.amount(factor, context)?)))
            }
            Amount::Minus(amount) => Some(self.amount(amount, context)?.saturating_neg()),
            Amount::Unread(_) => None,
        }
    }

    /// Cards out of sight can be counted, if nothing is asked of them but where they are.
    fn count(&self, filter: &Filter, context: &Context) -> Option<i64> {
        let found = self.each(filter, context);
        let seen = found.maybe.is_empty().then_some(found.sure.len() as i64)?;
        if !found.is_partial {
            return Some(seen);
        }
        let takes_any_card = filter.iter().all(|test| matches!(test, Test::Object | Test::In(_) | Test::Of(_)));
        if takes_any_card { Some(seen.saturating_add(self.unseen(filter, context)?)) } else { None }
    }

    /// A count that is not known exactly may still be known to be enough, or too little.
    fn reaches(&self, amount: &Amount, least: i64, context: &Context) -> Option<bool> {
        if let Amount::Count(filter) = amount {
            let found = self.each(filter, context);
            if found.sure.len() as i64 >= least {
                return Some(true);
            }
            if !found.is_partial {
                return (((found.sure.len() + found.maybe.len()) as i64) < least).then_some(false);
            }
        }
        Some(self.amount(amount, context)? >= least)
    }

    pub fn all_hold(&self, conditions: &[Condition], context: &Context) -> Option<bool> {
        all(conditions.iter().map(|condition| self.holds(condition, context)))
    }

    pub fn holds(&self, condition: &Condition, context: &Context) -> Option<bool> {
        match condition {
            Condition::AtLeast(amount, least) => self.reaches(amount, self.amount(least, context)?, context),
            Condition::AtMost(amount, most) => {
                Some(!self.reaches(amount, self.amount(most, context)?.saturating_add(1), context)?)
            }
            Condition::Fits(subject, filter) => {
                let found = self.find(subject, context);
                let verdict = any(found.sure.iter().map(|&entity| self.fits(entity, filter, context)));
                if verdict == Some(true) || found.is_exact() { verdict } else { None }
            }
            Condition::YourTurn => Some(self.table.active()? == context.you),
            Condition::Kicked => context.was_kicked,
            Condition::Did => context.did,
            Condition::Not(condition) => Some(!self.holds(condition, context)?),
            Condition::All(conditions) => self.all_hold(conditions, context),
            Condition::Any(conditions) => any(conditions.iter().map(|condition| self.holds(condition, context))),
            Condition::Unread(_) => None,
        }
    }
}
