//! What one permanent, card or player is now, and why.

use std::sync::Arc;

use crate::cards::ReadFace;
use crate::effects::{Ability, Aspects, Change, Keyword, Kind, Marks, TypeLine, Types};
use crate::mana::Colors;
use crate::table::{DerivedTraits, ObjectId};

#[derive(Debug, Clone, Default)]
pub struct Traits {
    /// The face that is up. None for a player, and for a card that nobody has named.
    pub face: Option<Arc<ReadFace>>,
    /// Set once its types differ from the face's.
    pub(super) changed_types: Option<TypeLine>,
    pub colors: Option<Colors>,
    pub power: Option<i64>,
    pub toughness: Option<i64>,
    pub marks: Marks,
    pub has_lost_abilities: bool,
    /// What has changed it, in order.
    pub applied: Vec<Applied>,
    /// What unread words among those may touch.
    pub doubts: Aspects,
    /// Set where a log states what it is.
    pub(super) derived: Option<Box<DerivedTraits>>,
}

#[derive(Debug, Clone)]
pub struct Applied {
    /// None for what a log states and no known card explains.
    pub source: Option<ObjectId>,
    pub change: Arc<Change>,
    /// What its amounts came to.
    pub power: i64,
    pub toughness: i64,
}

static NO_TYPES: TypeLine = TypeLine { types: Types::empty(), subtypes: Vec::new() };

impl Traits {
    pub fn printed(face: &Arc<ReadFace>) -> Self {
        Self {
            face: Some(face.clone()),
            colors: face.colors,
            power: face.power,
            toughness: face.toughness,
            marks: face.marks,
            ..Self::default()
        }
    }

    pub fn types(&self) -> &TypeLine {
        match (&self.changed_types, &self.face) {
            (Some(types), _) => types,
            (None, Some(face)) => &face.types,
            (None, None) => &NO_TYPES,
        }
    }

    pub(super) fn types_mut(&mut self) -> &mut TypeLine {
        let types = self.changed_types.take().unwrap_or_else(|| self.types().clone());
        self.changed_types.insert(types)
    }

    pub fn is(&self, types: Types) -> bool {
        self.types().types.intersects(types)
    }

    pub fn is_creature(&self) -> bool {
        self.is(Types::CREATURE)
    }

    pub fn has(&self, marks: Marks) -> bool {
        self.marks.intersects(marks)
    }

    pub fn is_kind(&self, kind: &Kind) -> Option<bool> {
        let is_known = self.face.as_ref().is_some_and(|face| !face.types.types.is_empty());
        let is_so = match kind {
            Kind::Color(color) => return Some(self.colors?.union(*color) == self.colors?),
            Kind::Type(types) => self.is(*types),
            Kind::Subtype(subtype) if self.types().has_subtype(subtype) => true,
            // It has every creature type, but which subtypes are those is not known here.
            Kind::Subtype(_) if self.has(Marks::CHANGELING) => return None,
            Kind::Subtype(_) => false,
        };
        (is_so || is_known).then_some(is_so)
    }

    /// Those that it has now: printed, and then gained.
    pub fn abilities(&self) -> impl Iterator<Item = &Arc<Ability>> {
        let printed = self.face.iter().filter(|_| !self.has_lost_abilities).flat_map(|face| &face.abilities);
        let gained = self.applied.iter().flat_map(|applied| match &*applied.change {
            Change::Gain(abilities) => abilities.as_slice(),
            _ => &[],
        });
        printed.chain(gained)
    }

    pub fn has_keyword(&self, keyword: &Keyword) -> bool {
        if !keyword.mark.is_empty() {
            return self.has(keyword.mark);
        }
        self.abilities().any(|ability| matches!(&**ability, Ability::Keyword(own) if own.name == keyword.name))
    }

    /// Each once, as cards write them.
    pub fn keywords(&self) -> Vec<String> {
        let mut names = self.marks.keyword_names();
        for ability in self.abilities() {
            if let Ability::Keyword(keyword) = &**ability
                && keyword.mark.is_empty()
                && !names.iter().any(|name| **name == *keyword.name)
            {
                names.push(keyword.name.to_string());
            }
        }
        names
    }

    pub fn changes(&self) -> impl Iterator<Item = &Change> {
        self.applied.iter().map(|applied| &*applied.change)
    }

    /// The card that gave it one of these marks. None if it has them of itself.
    pub fn giver_of(&self, marks: Marks) -> Option<ObjectId> {
        let gives =
            |ability: &Arc<Ability>| matches!(&**ability, Ability::Keyword(keyword) if keyword.mark.intersects(marks));
        let found = self.applied.iter().find(|applied| match &*applied.change {
            Change::Mark(own) => own.intersects(marks),
            Change::Gain(abilities) => abilities.iter().any(gives),
            _ => false,
        });
        found?.source
    }
}
