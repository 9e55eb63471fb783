//! What happens once, when a spell or an ability resolves.

use std::sync::Arc;

use serde::{Deserialize, Deserializer};

use super::{Amount, Aspects, Change, Choice, Condition, Cost, Duration, Kind, Region, Subject, Unread, Word};
use crate::mana::ManaSource;

pub type Effects = Vec<Effect>;

#[derive(Debug, Clone, Deserialize)]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
pub enum Effect {
    Change {
        of: Subject,
        changes: Vec<Arc<Change>>,
        #[serde(default)]
        until: Duration,
    },
    Damage {
        from: Subject,
        to: Subject,
        amount: Amount,
        /// The amount is shared out, and not dealt to each.
        #[serde(default)]
        divided: bool,
    },
    Fight(Subject, Subject),
    Destroy(Subject),
    Sacrifice(Subject),
    /// Exiles, bounces, reanimates and the like.
    Move {
        what: Subject,
        to: Region,
        #[serde(default)]
        tapped: bool,
    },
    /// Takes cards out of a library by choice, as a search does.
    Find {
        what: Choice,
        to: Region,
        #[serde(default)]
        tapped: bool,
    },
    Counter(Subject),
    Draw(Amount),
    Discard(Amount),
    Mill(Amount),
    /// A gain, or below zero a loss.
    Life(Amount),
    Tokens(Amount, Token),
    Counters {
        on: Subject,
        kind: Word,
        count: Amount,
        #[serde(default)]
        divided: bool,
    },
    Tap(Subject),
    Untap(Subject),
    Attach(Subject, Subject),
    Transform(Subject),
    Mana(ManaMade),
    /// Speaks of something, as "choose target creature" does.
    Mention(Subject),
    /// It changes nothing that is kept track of, as a scry does.
    Nothing,
    All(Effects),
    /// Each of these players does it. Otherwise the effect's controller is the one who draws, sacrifices and so on.
    By(Subject, Effects),
    /// Within these, `source` means this.
    From(Subject, Effects),
    If(Condition, Effects),
    /// Likewise, where "it" in the condition means their target.
    OnlyIf(Condition, Effects),
    /// If the condition holds, these replace the effect before them.
    Instead(Condition, Effects),
    /// A player may do this, if they pay.
    May {
        #[serde(default)]
        cost: Vec<Cost>,
        #[serde(default)]
        does: Effects,
    },
    /// It happens unless another player pays.
    #[expect(dead_code, reason = "no log says whether they paid, so both ways stay open")]
    Unless {
        player: Subject,
        pays: Vec<Cost>,
        does: Effects,
    },
    Modes {
        least: usize,
        most: usize,
        of: Effects,
    },
    WithX(Amount, Effects),
    /// At a later time, through a trigger of its own.
    Later(Effects),
    Unread(Unread),
}

#[derive(Debug, Clone, Default, Deserialize)]
#[serde(deny_unknown_fields, default)]
pub struct Token {
    /// Its colours, types and subtypes.
    pub is: Vec<Kind>,
    pub size: Option<(Amount, Amount)>,
    /// Its rules text, a line each.
    pub text: Vec<String>,
    pub tapped: bool,
    pub attacking: bool,
    /// In place of its own characteristics.
    pub copy_of: Option<Box<Subject>>,
}

#[derive(Debug, Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct ManaMade {
    /// Each option in symbols, such as `{g}{g}`, or `{w/u/b/r/g}` for one of any colour.
    #[serde(deserialize_with = "mana_options")]
    pub options: Arc<ManaSource>,
    #[serde(default = "Amount::one")]
    pub times: Amount,
    /// Only the colours of its controller's commanders can be chosen.
    #[serde(default)]
    pub commander_colors: bool,
}

fn mana_options<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Arc<ManaSource>, D::Error> {
    Ok(Arc::new(ManaSource::parse(&Vec::<String>::deserialize(deserializer)?.join(" "))))
}

impl Effect {
    /// The effects that it holds.
    pub fn parts(&self) -> &[Effect] {
        match self {
            Self::All(parts)
            | Self::By(_, parts)
            | Self::From(_, parts)
            | Self::If(_, parts)
            | Self::OnlyIf(_, parts)
            | Self::Instead(_, parts)
            | Self::WithX(_, parts)
            | Self::Later(parts)
            | Self::May { does: parts, .. }
            | Self::Unless { does: parts, .. }
            | Self::Modes { of: parts, .. } => parts,
            _ => &[],
        }
    }

    /// Whether it or any part of it passes a test.
    pub fn any(&self, test: &impl Fn(&Effect) -> bool) -> bool {
        test(self) || self.parts().iter().any(|part| part.any(test))
    }

    /// What it may change. Its parts are not asked.
    pub fn aspects(&self) -> Aspects {
        match self {
            Self::Change { changes, .. } => changes.iter().map(|change| change.aspects()).collect(),
            Self::Damage { .. } | Self::Fight(..) => Aspects::DAMAGE | Aspects::LIFE | Aspects::ZONES,
            Self::Destroy(_) | Self::Sacrifice(_) | Self::Move { .. } | Self::Find { .. } => Aspects::ZONES,
            Self::Draw(_) => Aspects::DRAWS,
            Self::Life(_) => Aspects::LIFE,
            Self::Tokens(..) => Aspects::TOKENS,
            Self::Counters { .. } => Aspects::COUNTERS,
            Self::Tap(_) | Self::Untap(_) => Aspects::TAPS,
            Self::Transform(_) => Aspects::TYPES | Aspects::SIZE | Aspects::KEYWORDS,
            Self::Mana(_) => Aspects::MANA,
            Self::Unread(unread) => unread.touches,
            _ => Aspects::empty(),
        }
    }

    /// Whom it speaks of, in the order of its words. Its parts are not asked.
    pub fn subjects(&self) -> Vec<&Subject> {
        match self {
            Self::Change { of: one, .. }
            | Self::Destroy(one)
            | Self::Move { what: one, .. }
            | Self::Sacrifice(one)
            | Self::Counter(one)
            | Self::By(one, _)
            | Self::From(one, _)
            | Self::Counters { on: one, .. }
            | Self::Tap(one)
            | Self::Untap(one)
            | Self::Transform(one)
            | Self::Mention(one) => vec![one],
            Self::Damage { from: one, to: other, .. } | Self::Fight(one, other) | Self::Attach(one, other) => {
                vec![one, other]
            }
            Self::Tokens(_, token) => token.copy_of.as_deref().into_iter().collect(),
            _ => Vec::new(),
        }
    }

    /// Adds the targets that it asks for, in order. Those of modes are left out, since they depend on the mode.
    pub fn add_targets<'a>(&'a self, targets: &mut Vec<&'a Choice>) {
        for subject in self.subjects() {
            subject.add_targets(targets);
        }
        if !matches!(self, Self::Modes { .. } | Self::Instead(..)) {
            for part in self.parts() {
                part.add_targets(targets);
            }
        }
    }
}

impl Subject {
    fn add_targets<'a>(&'a self, targets: &mut Vec<&'a Choice>) {
        match self {
            Self::Target(choice) => targets.push(choice),
            Self::ControllerOf(subject) | Self::OwnerOf(subject) => subject.add_targets(targets),
            Self::Both(subjects) => {
                for subject in subjects {
                    subject.add_targets(targets);
                }
            }
            _ => {}
        }
    }
}
