//! The ways in which a card can be cast, and what each costs.

use std::sync::Arc;

use super::{Context, Scene, Traits};
use crate::cards::ReadFace;
use crate::effects::{Ability, Casting, Change, Cost, CostChange, Filter, Region};
use crate::mana::ManaCost;
use crate::table::{Entity, ObjectId, PlayerId, Role};

#[derive(Debug, Clone)]
pub struct Way {
    /// Which face of the card is cast.
    pub face: u8,
    /// With every change and the commander tax. X is 0.
    pub mana: ManaCost,
    /// Each card that changes the cost, and by how much.
    pub changes: Vec<(ObjectId, i64)>,
    pub tax: u32,
    /// What is left of the discounts, to come off X.
    pub spare_discount: u32,
    /// What it costs besides mana.
    pub extra: Vec<Cost>,
    /// Each permanent or card that fits one of these can pay for one mana.
    pub helped_by: Vec<Filter>,
    pub is_usual: bool,
    pub is_face_down: bool,
    /// How the permanent then differs.
    pub then: Vec<Arc<Change>>,
    /// A card whose change to the cost, or condition on it, cannot be worked out.
    pub unsure: Option<ObjectId>,
}

impl Way {
    /// With a value for X.
    pub fn mana_with(&self, x: u32) -> ManaCost {
        self.mana.with_generic(self.mana.variables().saturating_mul(x).saturating_sub(self.spare_discount))
    }

    fn new(face: usize, cost: ManaCost) -> Self {
        Self {
            face: face as u8,
            mana: cost,
            changes: Vec::new(),
            tax: 0,
            spare_discount: 0,
            extra: Vec::new(),
            helped_by: Vec::new(),
            is_usual: true,
            is_face_down: false,
            then: Vec::new(),
            unsure: None,
        }
    }
}

impl Scene<'_> {
    /// From the zone that the card is in. From any but the hand and the command zone, only as the card itself allows.
    pub fn ways_to_cast(&self, id: ObjectId, player: PlayerId) -> Vec<Way> {
        let Some(card) = self.table.object(id).card() else { return Vec::new() };
        let context = Context::new(Some(id), player);
        let mut ways = Vec::new();
        for (index, face) in self.cards.card(card).read().iter().enumerate() {
            for mut way in self.ways_of_face(id, index, face, &context) {
                let shown = if way.is_face_down { self.cards.face_down_card().read().first() } else { Some(face) };
                self.change_cost(&mut way, id, &shown.map(Traits::printed).unwrap_or_default(), &context);
                ways.push(way);
            }
        }
        ways
    }

    fn ways_of_face(&self, id: ObjectId, index: usize, face: &ReadFace, context: &Context) -> Vec<Way> {
        // Some logs move a card to the stack before they say that it is cast.
        let is_at_hand = [Role::Hand, Role::Command, Role::Stack].iter().any(|&role| self.table.is_in(id, role));
        let mut ways = Vec::new();
        if is_at_hand && let Some(cost) = &face.cost {
            ways.push(Way::new(index, cost.clone()));
        }
        let castings = || {
            face.abilities
                .iter()
                .filter_map(|ability| if let Ability::Casting(casting) = &**ability { Some(casting) } else { None })
        };
        for casting in castings() {
            let Casting::Instead { cost, from, when, then } = casting else { continue };
            let holds = self.all_hold(when, context);
            let is_there = from.map_or(is_at_hand, |from| self.table.is_in(id, from.role()));
            let mana = cost.as_deref().map(Cost::mana_in).or_else(|| face.cost.clone());
            if let Some(mana) = mana.filter(|_| is_there && holds != Some(false)) {
                let extra = cost.iter().flatten().filter(|cost| !matches!(cost, Cost::Mana(_))).cloned().collect();
                let unsure = holds.is_none().then_some(id);
                ways.push(Way { extra, then: then.clone(), is_usual: false, unsure, ..Way::new(index, mana) });
            }
        }
        for casting in castings() {
            if matches!(casting, Casting::OnlyIf(condition) if self.holds(condition, context) == Some(false)) {
                return Vec::new();
            }
            for way in &mut ways {
                match casting {
                    Casting::Extra(costs) => {
                        way.mana.absorb(&Cost::mana_in(costs));
                        way.extra.extend(costs.iter().filter(|cost| !matches!(cost, Cost::Mana(_))).cloned());
                    }
                    Casting::OnlyIf(condition) if self.holds(condition, context).is_none() => way.unsure = Some(id),
                    Casting::HelpedBy(filter) => way.helped_by.push(filter.clone()),
                    _ => {}
                }
            }
        }
        if is_at_hand
            && let Some(Casting::FaceDown { cost, .. }) =
                castings().find(|casting| matches!(casting, Casting::FaceDown { .. }))
        {
            ways.push(Way { is_usual: false, is_face_down: true, ..Way::new(index, Cost::mana_in(cost)) });
        }
        ways
    }

    fn change_cost(&self, way: &mut Way, id: ObjectId, spell: &Traits, context: &Context) {
        for ability in spell.abilities() {
            if let Ability::CostChange(change @ CostChange { spells: None, .. }) = &**ability {
                self.add_cost_change(way, id, change, Some(true), context);
            }
        }
        for (source, traits) in self.permanents() {
            for ability in traits.abilities() {
                if let Ability::CostChange(change @ CostChange { spells: Some(spells), .. }) = &**ability {
                    let context = self.context_of(source);
                    let applies = self.fits_as(Entity::Object(id), spell, spells, &context);
                    // Cast in another way, it may be another kind of spell, as with bestow.
                    let applies = applies.filter(|&applies| applies || way.is_usual || way.is_face_down);
                    self.add_cost_change(way, source, change, applies, &context);
                }
            }
        }
        if self.table.is_in(id, Role::Command) {
            let each = self.table.layout().definition().constant("commander_tax").unwrap_or(0);
            way.tax = self.table.object(id).command_casts().saturating_mul(each.try_into().unwrap_or(0));
        }
        let total = way.changes.iter().map(|(_, by)| *by).fold(i64::from(way.tax), i64::saturating_add);
        let size = u32::try_from(total.unsigned_abs()).unwrap_or(u32::MAX);
        if total >= 0 {
            way.mana = way.mana.with_generic(size);
            return;
        }
        let before = way.mana.mana_value();
        way.mana = way.mana.less_generic(size);
        way.spare_discount = size.saturating_sub(before.saturating_sub(way.mana.mana_value()));
    }

    fn add_cost_change(
        &self,
        way: &mut Way,
        source: ObjectId,
        change: &CostChange,
        applies: Option<bool>,
        context: &Context,
    ) {
        let holds = self.all_hold(&change.when, context);
        if applies == Some(false) || holds == Some(false) {
            return;
        }
        match (applies, holds, self.amount(&change.by, context)) {
            (Some(_), Some(_), Some(0)) => {}
            (Some(_), Some(_), Some(by)) => way.changes.push((source, by)),
            _ => way.unsure = Some(source),
        }
    }

    /// How much of a cost could be paid with other things than mana.
    pub fn help_for(&self, way: &Way, context: &Context) -> u32 {
        let mut helpers = 0;
        for filter in &way.helped_by {
            let found = self.each(filter, context);
            let is_ready = |entity: &&Entity| {
                entity.object().is_some_and(|id| !self.table.object(id).is_tapped() && Some(id) != context.this)
            };
            let is_of_field = super::query::region_of(filter) == Region::Battlefield;
            helpers += if found.is_partial && !is_of_field { way.mana.mana_value() as usize } else { 0 };
            helpers += found.sure.iter().chain(&found.maybe).filter(is_ready).count();
        }
        u32::try_from(helpers).unwrap_or(u32::MAX)
    }
}
