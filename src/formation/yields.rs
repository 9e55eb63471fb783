//! How much of a resource one use of an ability gives.

use super::template::Resource;
use crate::effects::{Ability, Amount, Effect, Kind, Region, Side, Step, Subject, Test, Token, Types};
use crate::mana::Colors;
use crate::play::region_of;

/// What an ability is sure to do, if one of its modes is chosen.
pub struct Mode<'a> {
    steps: Vec<Step<'a>>,
}

/// So much, or so much for each of some permanents.
pub struct Yield {
    pub amount: f64,
    pub for_each: Option<Subject>,
}

impl<'a> Mode<'a> {
    /// There is at least one.
    pub fn all_of(ability: &'a Ability) -> Vec<Self> {
        let mut steps = Step::all_of(ability.effects());
        let last_mode = steps.iter().filter_map(|step| step.mode).max().unwrap_or(0);
        let has_condition = matches!(ability, Ability::Triggered(ability) if !ability.when.is_empty());
        steps.retain(|step| !step.is_conditional && !has_condition);
        let mut modes = Vec::new();
        for mode in 0..=last_mode {
            let own = steps.iter().filter(|step| step.mode.is_none_or(|own| own == mode));
            modes.push(Self { steps: own.copied().collect() });
        }
        modes
    }

    /// The largest that one of its effects gives. An amount that the game decides, such as X, counts as 1.
    pub fn gives(&self, resource: Resource) -> Option<Yield> {
        let mut largest: Option<Yield> = None;
        for step in &self.steps {
            let Some(amount) = self.amount_of(step, resource) else { continue };
            let counted = amount.counted().filter(|filter| counts_own_permanents(filter));
            let given = Yield { amount: least(&amount).abs(), for_each: counted.cloned().map(Subject::Each) };
            if largest.as_ref().is_none_or(|other| given.amount > other.amount) {
                largest = Some(given);
            }
        }
        largest
    }

    fn amount_of(&self, step: &Step, resource: Resource) -> Option<Amount> {
        let is_own = step.actor.is_none();
        let is_by_opponent = step.actor.is_some_and(may_be_opponent);
        let gives = match (resource, step.effect) {
            (Resource::Damage, Effect::Damage { to, .. }) => may_be_opponent(to),
            (Resource::Damage, Effect::Life(amount)) => is_by_opponent && amount.is_negative(),
            (Resource::LifeGain, Effect::Life(amount)) => is_own && !amount.is_negative(),
            // "That creature's controller" is the player, since a formation runs on their own cards.
            (Resource::CardDraw, Effect::Draw(_)) => {
                matches!(step.actor, None | Some(Subject::ControllerOf(_))) && !self.discards()
            }
            (Resource::CardDraw, Effect::Tokens(_, token)) => is_own && has_subtype(token, "clue"),
            (Resource::CardDraw, Effect::Find { to: Region::Hand, .. }) if is_own => return Some(Amount::one()),
            (Resource::CardDraw, Effect::Move { what: Subject::Target(choice), to: Region::Hand, .. }) => {
                return (region_of(&choice.of) == Region::Graveyard).then(Amount::one);
            }
            (Resource::Mana, Effect::Mana(made)) if is_own => {
                let each_time = Amount::Number(i32::try_from(made.options.amount()).ok()?);
                return Some(Amount::Times(vec![each_time, step.amount()?]));
            }
            (Resource::Mana, Effect::Tokens(_, token)) => is_own && has_subtype(token, "treasure"),
            (Resource::Mana, Effect::Untap(Subject::Chosen(choice))) => {
                return choice.of.iter().any(|test| is_type(test, Types::LAND)).then(|| choice.count.clone());
            }
            (Resource::Tokens, Effect::Tokens(_, token)) => is_own && makes_creature(token),
            (Resource::Counters, Effect::Counters { kind, count, .. }) => &**kind == "+1/+1" && !count.is_negative(),
            (Resource::Mill, Effect::Mill(_)) => is_by_opponent,
            _ => false,
        };
        if gives { step.amount() } else { None }
    }

    fn discards(&self) -> bool {
        self.steps.iter().any(|step| step.actor.is_none() && matches!(step.effect, Effect::Discard(_)))
    }

    /// Of the mana that it adds. Mana that comes another way, as from a Treasure, is of any colour.
    pub fn colors(&self) -> Colors {
        for step in &self.steps {
            if let Effect::Mana(made) = step.effect {
                return made.options.colors();
            }
        }
        Colors::parse("WUBRG")
    }

    /// Its sentences and clauses that are not understood.
    pub fn unread(&self) -> Vec<&str> {
        let mut texts = Vec::new();
        for step in &self.steps {
            if let Effect::Unread(words) = step.effect {
                texts.push(&*words.text);
            }
        }
        texts
    }

    pub fn is_empty(&self) -> bool {
        self.steps.iter().all(|step| !step.effect.parts().is_empty())
    }
}

/// With 1 for each part that the game decides.
fn least(amount: &Amount) -> f64 {
    match amount {
        Amount::Number(number) => f64::from(*number),
        Amount::Times(factors) => factors.iter().map(least).product(),
        Amount::Minus(amount) => -least(amount),
        _ => 1.0,
    }
}

fn counts_own_permanents(filter: &[Test]) -> bool {
    let is_where = |test: &Test| matches!(test, Test::Of(Side::You) | Test::In(Region::Battlefield));
    region_of(filter) == Region::Battlefield && filter.iter().any(is_where)
}

fn may_be_opponent(subject: &Subject) -> bool {
    match subject {
        Subject::ThatPlayer | Subject::Defender => true,
        Subject::Target(choice) => choice.of.iter().any(takes_players),
        // What each player suffers is no gain.
        Subject::Each(filter) => filter.iter().any(takes_players) && filter.iter().any(leaves_you_out),
        Subject::Both(subjects) => subjects.iter().any(may_be_opponent),
        _ => false,
    }
}

fn takes_players(test: &Test) -> bool {
    match test {
        Test::Player => true,
        Test::All(tests) | Test::Any(tests) => tests.iter().any(takes_players),
        _ => false,
    }
}

fn leaves_you_out(test: &Test) -> bool {
    match test {
        Test::Of(Side::Opponent) | Test::Other => true,
        Test::All(tests) | Test::Any(tests) => tests.iter().any(leaves_you_out),
        _ => false,
    }
}

fn is_type(test: &Test, wanted: Types) -> bool {
    matches!(test, Test::Is(Kind::Type(types)) if *types == wanted)
}

fn has_subtype(token: &Token, wanted: &str) -> bool {
    token.is.iter().any(|kind| matches!(kind, Kind::Subtype(subtype) if &**subtype == wanted))
}

fn makes_creature(token: &Token) -> bool {
    token.copy_of.is_some() || token.is.iter().any(|kind| matches!(kind, Kind::Type(Types::CREATURE)))
}
