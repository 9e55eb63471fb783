//! Which cards an ability applies to.
//!
//! A formation looks ahead, and also into decks. So only what a card is counts here, and not where it is, whose it is or
//! what it is doing. Words that are not understood pick nothing.

use crate::board::{Board, Piece};
use crate::cards::Card;
use crate::effects::{Amount, Kind, Measure, Subject, Test, Types};
use crate::play::Traits;

/// A card, as a filter sees it.
struct Candidate<'a> {
    traits: &'a Traits,
    is_token: bool,
    /// The log may show that a card with no facts is one.
    is_creature: bool,
    /// It is the card that has the ability.
    is_holder: bool,
    /// That card is on it, or on nothing yet.
    may_be_host: bool,
}

/// Whether the ability of `holder` can mean `piece`.
pub fn picks(subject: &Subject, board: &Board, holder: Piece, piece: Piece) -> bool {
    if matches!(subject, Subject::This) {
        return holder == piece;
    }
    let printed;
    let traits = match board.traits(piece) {
        Some(traits) => traits,
        None => {
            printed = as_printed(board.facts(piece).unwrap_or_else(|| board.game.face_down_card()));
            &printed
        }
    };
    let host = board.object(holder).and_then(|object| object.attached_to());
    let candidate = Candidate {
        traits,
        is_token: board.object(piece).is_some_and(|object| object.is_token()),
        is_creature: board.has_named(piece, "creature"),
        is_holder: holder.object.is_some() && holder == piece,
        may_be_host: host.is_none_or(|host| piece.object == Some(host)),
    };
    candidate.is(subject)
}

/// For a card that is not in the game.
pub fn describes(subject: &Subject, card: &Card) -> bool {
    let traits = &as_printed(card);
    Candidate { traits, is_token: false, is_creature: traits.is_creature(), is_holder: false, may_be_host: true }
        .is(subject)
}

/// Whether it takes in any creature token, and so cards that are yet to be made.
pub fn is_broad(subject: &Subject) -> bool {
    let traits = &Traits::default();
    Candidate { traits, is_token: true, is_creature: true, is_holder: false, may_be_host: true }.is(subject)
}

pub fn takes_any_card(subject: &Subject) -> bool {
    matches!(subject, Subject::Each(filter) if filter.iter().all(|test| matches!(test, Test::Object)))
}

fn as_printed(card: &Card) -> Traits {
    card.read().first().map(Traits::printed).unwrap_or_default()
}

impl Candidate<'_> {
    fn is(&self, subject: &Subject) -> bool {
        match subject {
            Subject::This => self.is_holder,
            Subject::Host => self.may_be_host,
            Subject::Each(filter) => self.passes_all(filter),
            Subject::Target(choice) | Subject::Chosen(choice) => self.passes_all(&choice.of),
            Subject::Both(subjects) => subjects.iter().any(|subject| self.is(subject)),
            _ => false,
        }
    }

    fn passes_all(&self, tests: &[Test]) -> bool {
        tests.iter().all(|test| self.passes(test) != Some(false))
    }

    /// None for a test of where it is or what it is doing.
    fn passes(&self, test: &Test) -> Option<bool> {
        let colors = self.traits.colors.map(|colors| colors.count());
        Some(match test {
            Test::Is(Kind::Type(types)) if self.is_creature && types.contains(Types::CREATURE) => true,
            // A changeling has every creature type.
            Test::Is(kind @ Kind::Subtype(_))
                if self.traits.face.is_some() && !self.traits.types().types.is_empty() =>
            {
                self.traits.is_kind(kind) != Some(false)
            }
            Test::Is(kind) => self.traits.is_kind(kind) == Some(true),
            Test::Token => self.is_token,
            Test::Other => !self.is_holder,
            Test::Colorless => colors == Some(0),
            Test::Multicolored => colors > Some(1),
            Test::With(keyword) => self.traits.has_keyword(keyword),
            Test::AtLeast(measure, least) => return self.compare(measure, least, i64::ge),
            Test::AtMost(measure, most) => return self.compare(measure, most, i64::le),
            Test::Not(test) => !self.passes(test)?,
            Test::All(tests) => self.passes_all(tests),
            Test::Any(tests) => tests.iter().any(|test| self.passes(test) != Some(false)),
            Test::Object | Test::Of(_) | Test::In(_) | Test::Tapped | Test::Attacking | Test::Wearing(_) => {
                return None;
            }
            _ => false,
        })
    }

    /// None where the game decides the limit, as with X.
    fn compare(&self, measure: &Measure, limit: &Amount, holds: fn(&i64, &i64) -> bool) -> Option<bool> {
        let limit = limit.fixed()?;
        let own = match measure {
            Measure::Power => self.traits.power,
            Measure::Toughness => self.traits.toughness,
            Measure::ManaValue => self.traits.face.as_ref().and_then(|face| face.mana_value).map(i64::from),
            _ => None,
        };
        Some(own.is_some_and(|own| holds(&own, &limit)))
    }
}
