//! What a card does, one ability at a time, as `rules/effects/` has read it.

use std::sync::Arc;

use rhai::Dynamic;

use super::effect::{Effect, KINDS, kind_of, whom};
use super::play::aspect;
use super::{Api, Card, Cards, Fallible, Player, mistake};
use crate::effects::{self, Aspects, Casting, Change, Cost, Limit, Region, Step, Subject};
use crate::pack::PackError;
use crate::play::Context;
use crate::table::{Entity, PlayerId};

#[derive(Clone)]
pub struct Ability {
    pub card: Card,
    pub what: Arc<effects::Ability>,
    /// What the unread words of its line may touch. None where there are none.
    unread: Option<Aspects>,
}

fn abilities_of(card: &Card) -> Vec<Ability> {
    let mut abilities = Vec::new();
    let Some(facts) = card.board.facts(card.piece) else { return abilities };
    for face in facts.read() {
        for what in &face.abilities {
            let line = face.lines.iter().find(|line| line.abilities.iter().any(|own| Arc::ptr_eq(own, what)));
            let unread = line.filter(|line| !line.unread.is_empty());
            let unread = unread.map(|line| line.unread.iter().map(|words| words.touches).collect());
            abilities.push(Ability { card: card.clone(), what: what.clone(), unread });
        }
    }
    abilities
}

impl Ability {
    fn kind(&self) -> &'static str {
        match &*self.what {
            effects::Ability::Keyword(_) => "keyword",
            effects::Ability::Triggered(_) => "triggered",
            effects::Ability::Activated(_) => "activated",
            effects::Ability::Spell(_) => "spell",
            effects::Ability::Enters(_) => "enters",
            effects::Ability::Enchant(_) => "enchant",
            effects::Ability::Casting(_) => "casting",
            effects::Ability::CostChange(_) => "cost_change",
            effects::Ability::Unread { .. } => "unread",
            _ => "static",
        }
    }

    fn costs(&self) -> &[Cost] {
        match &*self.what {
            effects::Ability::Activated(ability) => &ability.cost,
            effects::Ability::Casting(
                Casting::Extra(cost)
                | Casting::Kicker(cost)
                | Casting::FaceDown { cost, .. }
                | Casting::Instead { cost: Some(cost), .. },
            ) => cost,
            _ => &[],
        }
    }

    fn cost_kinds(&self) -> Vec<String> {
        let mut kinds = Vec::new();
        for cost in self.costs() {
            match cost {
                Cost::Mana(_) => kinds.push("mana"),
                Cost::Tap => kinds.push("tap"),
                Cost::Loyalty(_) => kinds.push("loyalty"),
                Cost::Crew(_) => kinds.push("crew"),
                Cost::Unread(_) => kinds.push("unread"),
                Cost::Do(effects) => kinds.extend(Step::all_of(effects).iter().filter_map(|step| kind_of(step.effect))),
            }
        }
        kinds.into_iter().map(str::to_owned).collect()
    }

    fn zone(&self) -> Region {
        match &*self.what {
            effects::Ability::Activated(ability) => ability.region(),
            effects::Ability::Casting(Casting::Instead { from: Some(from), .. }) => *from,
            effects::Ability::Casting(_) | effects::Ability::Spell(_) => Region::Hand,
            effects::Ability::CostChange(change) if change.spells.is_none() => Region::Hand,
            _ => Region::Battlefield,
        }
    }

    fn is_conditional(&self) -> bool {
        match &*self.what {
            effects::Ability::Static(ability) => !ability.when.is_empty(),
            effects::Ability::Triggered(ability) => !ability.when.is_empty(),
            effects::Ability::Enters(ability) => !ability.when.is_empty(),
            effects::Ability::CostChange(ability) => !ability.when.is_empty(),
            effects::Ability::Activated(ability) => ability.limits.iter().any(|limit| matches!(limit, Limit::If(_))),
            effects::Ability::Casting(Casting::Instead { when, .. }) => !when.is_empty(),
            effects::Ability::Casting(Casting::OnlyIf(_)) => true,
            _ => false,
        }
    }

    /// What it holds for, or what sets it off.
    fn subject(&self) -> Subject {
        match &*self.what {
            effects::Ability::Static(ability) => ability.of.clone(),
            effects::Ability::Enters(ability) => ability.of.clone(),
            effects::Ability::Enchant(filter) => Subject::Each(filter.clone()),
            effects::Ability::CostChange(change) => change.spells.clone().map_or(Subject::This, Subject::Each),
            effects::Ability::Unread { about, words } => about.clone().unwrap_or(Subject::Unread(words.clone())),
            effects::Ability::Triggered(ability) => {
                let subjects: Vec<Subject> = ability.on.iter().map(|trigger| trigger.1.clone()).collect();
                let is_its_own = subjects.iter().all(|subject| matches!(subject, Subject::This));
                match subjects.as_slice() {
                    _ if is_its_own => Subject::This,
                    [only] => only.clone(),
                    _ => Subject::Both(subjects),
                }
            }
            _ => Subject::This,
        }
    }

    fn effects(&self) -> Vec<Effect> {
        let mut effects = Vec::new();
        for (index, step) in self.steps().iter().enumerate() {
            if kind_of(step.effect).is_some() {
                effects.push(Effect { ability: self.clone(), index });
            }
        }
        effects
    }

    fn steps(&self) -> Vec<Step<'_>> {
        Step::all_of(self.what.effects())
    }

    fn does(&self, kinds: &[String]) -> bool {
        self.steps().iter().filter_map(|step| kind_of(step.effect)).any(|kind| kinds.iter().any(|own| own == kind))
    }

    fn changes(&self) -> Vec<String> {
        let mut changes = Vec::new();
        if let effects::Ability::Static(ability) = &*self.what {
            changes.extend(&ability.changes);
        }
        for step in self.steps() {
            if let effects::Effect::Change { changes: more, .. } = step.effect {
                changes.extend(more);
            }
        }
        changes.into_iter().flat_map(|change| names_of(change)).collect()
    }

    fn aspects(&self) -> Aspects {
        let of_effects: Aspects = self.steps().iter().map(|step| step.effect.aspects()).collect();
        self.what.aspects() | of_effects | self.unread.unwrap_or_default()
    }

    pub fn context(&self) -> Context {
        let board = &self.card.board;
        let object = board.object(self.card.piece);
        let player = object.and_then(|object| object.controller().or(object.owner()));
        Context::new(self.card.piece.object, player.unwrap_or(PlayerId::new(0)))
    }

    /// True where it cannot be known.
    pub fn may_mean(&self, subject: &Subject, entity: Entity) -> bool {
        let scene = self.card.board.scene();
        let context = self.context();
        match subject {
            Subject::Target(choice) => scene.possible_targets(choice, &context).contains(&entity),
            _ => scene.is_subject(entity, subject, &context) != Some(false),
        }
    }
}

fn names_of(change: &Change) -> Vec<String> {
    let name = match change {
        Change::Size(power, toughness) if power.is_negative() || toughness.is_negative() => "shrink",
        Change::Size(..) => "grow",
        Change::BasePower(_) | Change::BaseToughness(_) | Change::SwitchSize => "set_size",
        Change::Becomes(_) | Change::BecomesOnly(_) | Change::IsNot(_) => "types",
        Change::Lose(_) | Change::LoseAbilities => "lose",
        Change::BlockedOnlyBy(_) | Change::BlocksOnly(_) => "blocks",
        Change::ProtectedFrom(_) => "protection",
        Change::Toxic(_) => "toxic",
        Change::Control => "control",
        Change::Unread(_) => "unread",
        Change::Mark(marks) => return marks.names(),
        Change::Gain(abilities) => {
            let name = |ability: &Arc<effects::Ability>| keyword_of(ability).unwrap_or_else(|| "ability".to_owned());
            return abilities.iter().map(name).collect();
        }
    };
    vec![name.to_owned()]
}

fn keyword_of(ability: &effects::Ability) -> Option<String> {
    match ability {
        effects::Ability::Keyword(keyword) => Some(keyword.name.to_string()),
        _ => None,
    }
}

/// The name of a plain variant, as `rules/effects/` writes it.
pub fn snake_case(variant: &impl std::fmt::Debug) -> String {
    let mut name = String::new();
    for letter in format!("{variant:?}").chars() {
        if letter.is_uppercase() && !name.is_empty() {
            name.push('_');
        }
        name.push(letter.to_ascii_lowercase());
    }
    name
}

/// None for a card that is not in the game.
pub fn entity_of(value: &Dynamic) -> Fallible<Option<Entity>> {
    if let Some(player) = value.read_lock::<Player>() {
        return Ok(Some(Entity::Player(player.id)));
    }
    let card = value.read_lock::<Card>().ok_or("this needs a card or a player")?;
    Ok(card.piece.object.map(Entity::Object))
}

/// One name, or a list of them.
fn names(value: Dynamic) -> Fallible<Vec<String>> {
    let items = if value.is_array() { value.into_array()? } else { vec![value] };
    let names: Result<Vec<String>, _> = items.into_iter().map(Dynamic::into_string).collect();
    Ok(names.map_err(|_| "a name must be text")?)
}

fn effect_kinds(value: Dynamic) -> Fallible<Vec<String>> {
    let kinds = names(value)?;
    match kinds.iter().find(|kind| !KINDS.contains(&kind.as_str())) {
        Some(unknown) => Err(mistake(PackError::unknown("kind of effect", unknown, KINDS.iter().copied()))),
        None => Ok(kinds),
    }
}

fn aspects(value: Dynamic) -> Fallible<Aspects> {
    names(value)?.iter().map(|name| aspect(name)).collect()
}

pub fn register(api: &mut Api) {
    api.host::<Card>()
        .get("abilities", "Those of all its faces, or of a permanent's face that is up.", abilities_of)
        .call("does(kind)", "Whether it has an effect of this kind, or of any in a list.", |card, kinds: Dynamic| {
            let kinds = effect_kinds(kinds)?;
            Ok(abilities_of(card).iter().any(|ability| ability.does(&kinds)))
        });
    api.host::<Cards>().get("abilities", "The abilities of them all, as one list.", |cards: &Cards| {
        /// A script can make a set of any size.
        const MOST: usize = 100_000;
        cards.iter().flat_map(|card| abilities_of(&card)).take(MOST).collect::<Vec<_>>()
    });
    register_parts(api);
    register_questions(api);
}

fn register_parts(api: &mut Api) {
    api.host::<Ability>()
        .get("card", "The card that has it.", |ability| ability.card.clone())
        .get(
            "kind",
            "keyword, static, triggered, activated, spell, enters, enchant, casting, cost_change or unread. \
             What a keyword does is in further abilities.",
            |ability| ability.kind().to_owned(),
        )
        .get("keyword", "A keyword's name, such as `first strike`.", |ability| keyword_of(&ability.what))
        .get("on", "What sets a triggered ability off, such as `enters`, `dies`, `attacks` or `other`.", |ability| {
            match &*ability.what {
                effects::Ability::Triggered(own) => own.on.iter().map(|trigger| snake_case(&trigger.0)).collect(),
                _ => Vec::new(),
            }
        })
        .get("whom", "What it holds for or is set off by, in the words of an effect's `whom`.", |ability| {
            whom(&ability.subject()).to_owned()
        })
        .get("zone", "Where its card must be: `battlefield`, `hand`, `graveyard` or `exile`.", |ability| {
            snake_case(&ability.zone())
        })
        .get("costs", "What using it costs: each is mana, tap, loyalty, crew or a kind of effect.", Ability::cost_kinds)
        .get("mana_value", "Of the mana in those costs.", |ability| Cost::mana_in(ability.costs()).mana_value())
        .get("effects", "What it does when it resolves, in order and with every mode.", Ability::effects)
        .get(
            "changes",
            "How it changes things: each is a keyword gained, a mark, grow, shrink, set_size, types, ability, lose, blocks, \
             protection, toxic, control or unread.",
            Ability::changes,
        );
}

fn register_questions(api: &mut Api) {
    api.host::<Ability>()
        .get("conditional", "Whether it works only if something holds.", Ability::is_conditional)
        .get("understood", "Whether all of its line is understood.", |ability| ability.unread.is_none())
        .call("does(kind)", "Whether it has an effect of this kind, or of any in a list.", |ability, kinds: Dynamic| {
            Ok(ability.does(&effect_kinds(kinds)?))
        })
        .call(
            "touches(aspect)",
            "Whether it may change this aspect of the game, or any in a list, by words that are understood or not.",
            |ability, asked: Dynamic| Ok(ability.aspects().intersects(aspects(asked)?)),
        )
        .call(
            "reaches(card_or_player)",
            "Whether it may hold for them, or be set off by them.",
            |ability, other: Dynamic| {
                Ok(entity_of(&other)?.is_some_and(|entity| ability.may_mean(&ability.subject(), entity)))
            },
        );
}
