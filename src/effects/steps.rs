//! An ability's effects as a flat list, for those who ask what it does without carrying it out.

use super::{Amount, Condition, Cost, Effect, Subject};

/// One effect, with what those around it say of it.
#[derive(Debug, Clone, Copy)]
pub struct Step<'a> {
    pub effect: &'a Effect,
    /// The players who do it. None for the ability's controller.
    pub actor: Option<&'a Subject>,
    pub x: Option<&'a Amount>,
    /// Which of the ability's modes it is in.
    pub mode: Option<usize>,
    /// It happens only if something holds. "If you do" is not counted as that.
    pub is_conditional: bool,
    /// A player can choose that it does not happen.
    pub is_optional: bool,
}

impl<'a> Step<'a> {
    /// In the order of their words. An effect that holds others comes before them.
    pub fn all_of(effects: &'a [Effect]) -> Vec<Self> {
        let mut steps = Vec::new();
        for effect in effects {
            Self { effect, actor: None, x: None, mode: None, is_conditional: false, is_optional: false }
                .add(&mut steps);
        }
        steps
    }

    fn add(self, steps: &mut Vec<Self>) {
        steps.push(self);
        let mut inner = self;
        match self.effect {
            Effect::By(Subject::You, _) => inner.actor = None,
            Effect::By(players, _) => inner.actor = Some(players),
            Effect::WithX(x, _) => inner.x = Some(x),
            Effect::If(Condition::Did, _) | Effect::Unless { .. } => inner.is_optional = true,
            Effect::If(..) | Effect::OnlyIf(..) | Effect::Instead(..) => inner.is_conditional = true,
            Effect::May { cost, .. } => {
                inner.is_optional = true;
                for effect in cost.iter().flat_map(Cost::effects) {
                    Self { effect, ..inner }.add(steps);
                }
            }
            _ => {}
        }
        for (index, effect) in self.effect.parts().iter().enumerate() {
            if matches!(self.effect, Effect::Modes { .. }) {
                inner.mode = Some(index);
            }
            Self { effect, ..inner }.add(steps);
        }
    }

    /// How much, or how many. X is replaced where the card says what it is.
    pub fn amount(&self) -> Option<Amount> {
        let amount = match self.effect {
            Effect::Damage { amount, .. }
            | Effect::Draw(amount)
            | Effect::Discard(amount)
            | Effect::Mill(amount)
            | Effect::Life(amount)
            | Effect::Tokens(amount, _)
            | Effect::Counters { count: amount, .. } => amount,
            Effect::Mana(made) => &made.times,
            _ => return None,
        };
        Some(self.x.map_or_else(|| amount.clone(), |x| amount.with_x(x)))
    }
}

impl Cost {
    /// What is done to pay it.
    pub fn effects(&self) -> &[Effect] {
        match self {
            Self::Do(effects) => effects,
            _ => &[],
        }
    }
}

impl Amount {
    fn with_x(&self, x: &Self) -> Self {
        match self {
            Self::X => x.clone(),
            Self::Plus(terms) => Self::Plus(terms.iter().map(|term| term.with_x(x)).collect()),
            Self::Times(factors) => Self::Times(factors.iter().map(|factor| factor.with_x(x)).collect()),
            Self::Minus(amount) => Self::Minus(Box::new(amount.with_x(x))),
            other => other.clone(),
        }
    }

    /// None where it depends on the game.
    pub fn fixed(&self) -> Option<i64> {
        match self {
            Self::Number(number) => Some(i64::from(*number)),
            Self::Plus(terms) => terms.iter().try_fold(0, |sum: i64, term| Some(sum.saturating_add(term.fixed()?))),
            Self::Times(factors) => {
                factors.iter().try_fold(1, |product: i64, factor| Some(product.saturating_mul(factor.fixed()?)))
            }
            Self::Minus(amount) => Some(amount.fixed()?.saturating_neg()),
            _ => None,
        }
    }

    /// Whether it takes away, however much it comes to.
    pub fn is_negative(&self) -> bool {
        match self {
            Self::Number(number) => *number < 0,
            Self::Times(factors) => factors.iter().filter(|factor| factor.is_negative()).count() % 2 == 1,
            Self::Minus(amount) => !amount.is_negative() && amount.fixed() != Some(0),
            _ => false,
        }
    }

    /// The first set of things whose number it depends on.
    pub fn counted(&self) -> Option<&super::Filter> {
        match self {
            Self::Count(filter) => Some(filter),
            Self::Plus(parts) | Self::Times(parts) => parts.iter().find_map(Self::counted),
            Self::Minus(amount) => amount.counted(),
            _ => None,
        }
    }
}
