//! The effects that do something themselves.

use std::sync::Arc;

use super::{Certainty, MOST_TIMES, Resolver};
use crate::effects::{Ability, Marks, TypeLine, Types, Unread};
use crate::effects::{Amount, Aspects, Change, Choice, Duration, Effect, Kind, Region, Subject, Test, Token};
use crate::mana::Colors;
use crate::play::It;
use crate::replay::{CardSummary, CardText};
use crate::table::{Action, CardId, Correction, Entity, Move, ObjectId, Role};

/// What a doubt says when no words are unread, but a choice or an amount is unknown.
const UNKNOWN_CHOICE: &str = "what was chosen for it";

impl Resolver<'_, '_> {
    pub(super) fn deed(&mut self, effect: &Effect) {
        match effect {
            Effect::Change { of, changes, until } => self.change(of, changes, *until, effect),
            Effect::Damage { from, to, amount, divided } => self.damage(from, to, amount, *divided, effect),
            Effect::Fight(one, other) => self.fight(one, other, effect),
            Effect::Destroy(what) | Effect::Sacrifice(what) | Effect::Move { what, .. } | Effect::Counter(what) => {
                self.remove(what, effect);
            }
            Effect::Find { what, to, tapped } => self.search(what, *to, *tapped, effect),
            Effect::Draw(count) | Effect::Discard(count) | Effect::Mill(count) => self.move_cards(count, effect),
            Effect::Life(by) => {
                let by = self.amount(by, effect);
                self.context.that_much = Some(by.saturating_abs());
                self.position.change_life(self.context.actor, by);
            }
            Effect::Tokens(count, token) => self.make_tokens(count, token, effect),
            Effect::Counters { on, kind, count, divided } => {
                let found = self.find(on);
                let entities = self.affected(found, effect);
                for (entity, count) in self.share(count, &entities, *divided, effect) {
                    let table = self.position.table();
                    if entity.object().is_none_or(|id| table.is_in(id, Role::Field)) {
                        self.position.add_counters(entity, kind, count);
                    }
                }
            }
            Effect::Tap(what) | Effect::Untap(what) => {
                for object in self.permanents(what, effect) {
                    self.position.act(Action::Tap { object, tapped: matches!(effect, Effect::Tap(_)) });
                }
            }
            Effect::Attach(what, to) => self.attach(what, to),
            Effect::Transform(what) => self.transform(what, effect),
            Effect::Mention(what) => drop(self.find(what)),
            _ => {}
        }
    }

    fn objects(&mut self, subject: &Subject, effect: &Effect) -> Vec<ObjectId> {
        let found = self.find(subject);
        self.affected(found, effect).into_iter().filter_map(Entity::object).collect()
    }

    fn permanents(&mut self, subject: &Subject, effect: &Effect) -> Vec<ObjectId> {
        let mut objects = self.objects(subject, effect);
        objects.retain(|&id| self.position.table().is_in(id, Role::Field));
        objects
    }

    fn change(&mut self, subject: &Subject, changes: &[Arc<Change>], until: Duration, effect: &Effect) {
        for change in changes {
            // Players seldom gain abilities, so this is more likely some other thing that they gain.
            if let (Subject::You, Change::Gain(abilities)) = (subject, &**change)
                && let Some(Ability::Unread { words, .. }) = abilities.first().map(Arc::as_ref)
            {
                self.unread(&Unread { text: words.text.clone(), touches: words.touches | Aspects::LASTING });
            }
            if let Change::Unread(words) = &**change {
                if words.touches.contains(Aspects::OTHERS) {
                    self.unread(&Unread { text: words.text.clone(), touches: words.touches | Aspects::WIDE });
                }
                self.outcome.unsure |= words.touches;
                self.outcome.unread.get_or_insert_with(|| words.text.clone());
            }
        }
        let found = self.find(subject);
        let is_sure = self.certainty == Certainty::Sure && (found.is_exact() || matches!(subject, Subject::Each(_)));
        let mut doubted = found.maybe.clone();
        if !is_sure {
            doubted.extend(&found.sure);
        }
        let entities = self.affected(found, effect);
        let fixed: Vec<Option<Arc<Change>>> = changes.iter().map(|change| self.with_plain_numbers(change)).collect();
        for change in fixed {
            match change {
                Some(change) => entities.iter().for_each(|&entity| self.last(entity, change.clone(), until)),
                None => self.cast_doubt(&entities, &UNKNOWN_CHOICE.into(), Aspects::SIZE, until),
            }
        }
        self.cast_doubt(&doubted, &UNKNOWN_CHOICE.into(), effect.aspects(), until);
    }

    /// Its amounts are worked out once, as it begins.
    fn with_plain_numbers(&self, change: &Arc<Change>) -> Option<Arc<Change>> {
        let plain = |amount: &Amount| {
            Some(Amount::Number(self.position.scene().amount(amount, &self.context)?.try_into().ok()?))
        };
        Some(match &**change {
            Change::Size(power, toughness) => Arc::new(Change::Size(plain(power)?, plain(toughness)?)),
            Change::BasePower(power) => Arc::new(Change::BasePower(plain(power)?)),
            Change::BaseToughness(toughness) => Arc::new(Change::BaseToughness(plain(toughness)?)),
            _ => change.clone(),
        })
    }

    /// What each gets. Nobody says how an amount was divided, so the guess is evenly.
    fn share(&mut self, amount: &Amount, entities: &[Entity], is_divided: bool, effect: &Effect) -> Vec<(Entity, i64)> {
        let amount = self.amount(amount, effect);
        let count = entities.len() as i64;
        if !is_divided || count < 2 {
            return entities.iter().map(|&entity| (entity, amount)).collect();
        }
        self.outcome.unsure |= effect.aspects();
        (0..).zip(entities).map(|(nth, &entity)| (entity, amount / count + i64::from(nth < amount % count))).collect()
    }

    fn damage(&mut self, from: &Subject, to: &Subject, amount: &Amount, is_divided: bool, effect: &Effect) {
        let sources = self.objects(from, effect);
        // "Its power" is the source's, even where a target is named first.
        let it = self.context.it.clone();
        // "It" is by now the source, which is seldom meant to damage itself.
        let found = self.find(if matches!(to, Subject::It) { &Subject::That } else { to });
        let victims = self.affected(found, effect);
        let last_named = std::mem::replace(&mut self.context.it, it);
        let shares = self.share(amount, &victims, is_divided, effect);
        self.context.it = last_named;
        for (victim, amount) in shares {
            let scene = self.position.scene();
            if sources.iter().any(|&source| matches!(scene.protection(victim, source), Some((_, false)))) {
                self.outcome.unsure |= effect.aspects();
            }
            self.context.that_much = Some(amount);
            for &source in &sources {
                self.position.deal_damage(Some(source), victim, amount, false);
            }
        }
    }

    fn fight(&mut self, one: &Subject, other: &Subject, effect: &Effect) {
        let mut pair = self.permanents(one, effect);
        pair.extend(self.permanents(other, effect));
        let &[one, other] = pair.as_slice() else { return };
        self.outcome.reads_board = true;
        let scene = self.position.scene();
        let blows = [(one, other, scene.traits(one).power), (other, one, scene.traits(other).power)];
        for (source, target, power) in blows {
            if power.is_none() {
                self.outcome.unsure |= effect.aspects();
            }
            self.position.deal_damage(Some(source), Entity::Object(target), power.unwrap_or(0), false);
        }
    }

    fn remove(&mut self, subject: &Subject, effect: &Effect) {
        let objects = self.objects(subject, effect);
        let auras = self.position.scene().auras_on(&objects);
        for id in objects {
            let is_on_field = self.position.table().is_in(id, Role::Field);
            match effect {
                Effect::Destroy(_) => self.position.destroy(id),
                Effect::Sacrifice(_) if is_on_field => self.position.send(id, Region::Graveyard),
                Effect::Counter(_) if self.position.table().is_in(id, Role::Stack) => {
                    self.position.send(id, Region::Graveyard)
                }
                Effect::Move { to: Region::Battlefield, tapped, .. } => {
                    let object = self.position.table().object(id);
                    if !is_on_field && !object.is_token() {
                        self.position.enter(id, self.context.actor, *tapped, None);
                    }
                }
                Effect::Move { to, .. } => self.position.send(id, *to),
                _ => {}
            }
        }
        self.position.drop_auras(&auras);
    }

    /// What is found stays unknown. A land is known to be one, so that it makes mana.
    fn search(&mut self, what: &Choice, to: Region, tapped: bool, effect: &Effect) {
        let player = self.context.actor;
        let count = self.amount(&what.count, effect).min(MOST_TIMES);
        self.outcome.unsure |= effect.aspects();
        self.context.speak_of(It::Unknown);
        let is_creature = |test: &Test| matches!(test, Test::Is(Kind::Type(types)) if !types.intersects(Types::LAND | Types::SUPERTYPES));
        for _ in 0..count {
            if to != Region::Battlefield {
                self.position.move_unseen(player, Role::Deck, to.role());
            } else if !what.of.iter().any(is_creature) {
                let layout = self.position.table().layout();
                let library = layout.zone_with(Role::Deck, Some(player));
                let field = layout.zone_with(Role::Field, Some(player));
                let object = self.position.add_object(None, player, false);
                self.position.act(Action::MoveUnseen { from: library, to: None });
                self.position.act(Action::Move(Move { tapped, ..Move::new(object, field) }));
                self.position.correct(Correction::PlayedAsLand { object, as_land: true });
            }
        }
    }

    fn move_cards(&mut self, count: &Amount, effect: &Effect) {
        let player = self.context.actor;
        let count = self.amount(count, effect).min(MOST_TIMES);
        self.context.that_much = Some(count);
        self.context.that = It::Unknown;
        for _ in 0..count {
            match effect {
                Effect::Draw(_) => self.position.draw(player),
                Effect::Discard(_) => self.position.move_unseen(player, Role::Hand, Role::Discard),
                _ => self.position.move_unseen(player, Role::Deck, Role::Discard),
            }
        }
    }

    fn make_tokens(&mut self, count: &Amount, token: &Token, effect: &Effect) {
        let player = self.context.actor;
        let count = self.amount(count, effect).min(MOST_TIMES);
        let card = match &token.copy_of {
            Some(original) => {
                self.objects(original, effect).first().and_then(|&id| self.position.table().object(id).card())
            }
            None => self.token_card(token, effect),
        };
        let mut made = Vec::new();
        for _ in 0..count {
            let id = self.position.add_object(card, player, true);
            self.position.enter(id, player, token.tapped, None);
            made.push(Entity::Object(id));
            if token.copy_of.is_some() {
                self.last(Entity::Object(id), Arc::new(Change::Mark(Marks::COPY)), Duration::Forever);
            }
        }
        if self.certainty == Certainty::Unlikely {
            self.context.speak_of(It::Unknown);
        } else {
            self.context.speak_of(It::These(made));
        }
    }

    fn token_card(&mut self, token: &Token, effect: &Effect) -> Option<CardId> {
        let mut types = TypeLine::default();
        let mut colors = Colors::default();
        for kind in &token.is {
            types.add(kind);
            if let Kind::Color(color) = kind {
                colors = colors.union(*color);
            }
        }
        let size =
            token.size.as_ref().map(|(power, toughness)| (self.amount(power, effect), self.amount(toughness, effect)));
        let subtypes = TypeLine { subtypes: types.subtypes.clone(), ..TypeLine::default() };
        self.position.cards.token_card(CardText {
            name: format!("{subtypes} Token").trim_start().to_owned(),
            cost: Some(String::new()),
            type_line: Some(format!("Token {types}")),
            text: Some(token.text.join("\n")),
            power: size.map(|(power, _)| power.to_string()),
            toughness: size.map(|(_, toughness)| toughness.to_string()),
            summary: CardSummary { color_identity: Some(colors.letters()), ..CardSummary::default() },
            ..CardText::default()
        })
    }

    fn attach(&mut self, what: &Subject, to: &Subject) {
        let spoken_of = (self.context.it.clone(), self.context.that.clone());
        let worn = self.find(what);
        (self.context.it, self.context.that) = spoken_of;
        let hosts = self.find(to);
        let is_sure = self.certainty == Certainty::Sure && worn.is_exact() && hosts.is_exact();
        let all = [worn.sure.as_slice(), worn.maybe.as_slice()].concat();
        let table = self.position.table();
        let is_there = |id: &ObjectId| table.is_in(*id, Role::Field);
        let worn: Vec<ObjectId> = worn.sure.into_iter().filter_map(Entity::object).filter(is_there).collect();
        let host = hosts.sure.into_iter().filter_map(Entity::object).find(is_there);
        if host.is_some() && self.certainty != Certainty::Unlikely {
            for object in worn {
                self.position.act(Action::Attach { object, host });
            }
        }
        if !is_sure {
            self.cast_doubt(&all, &"what it is attached to".into(), Aspects::CONTROL, Duration::WhileAttached);
        }
    }

    /// A file may have only the front of a card. What it then becomes is unknown.
    fn transform(&mut self, what: &Subject, effect: &Effect) {
        let found = self.find(what);
        let all = [found.sure.as_slice(), found.maybe.as_slice()].concat();
        let mut is_sure = self.certainty == Certainty::Sure && found.is_exact();
        for object in self.affected(found, effect).into_iter().filter_map(Entity::object) {
            let now = self.position.table().object(object);
            if now.card().is_some_and(|card| self.position.cards.card(card).read().len() > 1) {
                self.position.act(Action::ShowFace { object, face: 1 - now.face().min(1) });
            } else {
                is_sure = false;
            }
        }
        if !is_sure {
            self.cast_doubt(&all, &"its other face".into(), Aspects::ANYTHING - Aspects::WIDE, Duration::Forever);
        }
    }
}
