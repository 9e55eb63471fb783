//! How a card was cast: which face, for what X, and at which of its costs.

use std::rc::Rc;
use std::sync::Arc;

use super::{Follower, Item, derive, doubt, table_of};
use crate::effects::{Ability, Aspects, Casting, Change, Cost, Duration, Effect, Unread};
use crate::play::{Context, Scene, Way};
use crate::replay::{Details, Event, State, Statement};
use crate::table::{Action, Entity, Lasting, ObjectId, Role, Table};

#[derive(Debug, Clone, Default)]
pub(super) struct Cast {
    pub x: Option<i64>,
    pub was_kicked: Option<bool>,
    /// None where the log does not show which.
    face: Option<u8>,
    targets: Vec<Entity>,
    /// How the permanent will differ, and what may differ where the way that it was cast is not known.
    then: Vec<Arc<Change>>,
    unsure: Aspects,
    is_face_down: bool,
    has_arrived: bool,
}

impl Follower<'_> {
    pub(super) fn note_cast(&mut self, event: &Event, table: &Table) {
        let (Some(id), Statement::Cast { targets }) = (event.object, &event.statement) else { return };
        let details = event.details();
        let mut cast =
            Cast { x: details.x, was_kicked: Some(false), face: Some(0), targets: targets.clone(), ..Cast::default() };
        if let (Some(card), Some(player)) = (table.object(id).card(), event.player) {
            let faces = self.cards.card(card).read();
            let has_choice = |ability: &Arc<Ability>| matches!(**ability, Ability::Casting(_));
            let has_x = faces.iter().any(|face| face.cost.as_ref().is_some_and(|cost| cost.has_x()));
            if faces.len() > 1 || has_x || faces.iter().any(|face| face.abilities.iter().any(has_choice)) {
                let name =
                    self.replay.mentions_of(event).iter().find(|mention| mention.object == id).and_then(|it| it.name);
                let name = details.face.as_deref().or(name.map(|(card, _)| self.replay.card(card).name.as_str()));
                self.look(table, |scene| cast.narrow(&scene, id, &Context::new(Some(id), player), details, name));
            }
        }
        self.casts.insert(id, cast);
    }

    pub(super) fn show_cast_face(&self, id: ObjectId, state: &mut Rc<State>) {
        if let Some(Cast { face: Some(face @ 1..), has_arrived: false, .. }) = self.casts.get(&id) {
            table_of(state).apply(&Action::ShowFace { object: id, face: *face });
        }
    }

    /// A permanent has arrived, perhaps as the spell that it was.
    pub(super) fn finish_cast(&mut self, id: ObjectId, state: &mut Rc<State>) {
        let Some(cast) = self.casts.get_mut(&id) else { return };
        if std::mem::replace(&mut cast.has_arrived, true) {
            self.casts.remove(&id);
            return;
        }
        let object = state.table.object(id);
        let player = object.controller();
        if let [Entity::Object(host)] = *cast.targets.as_slice()
            && object.stated().is_none()
        {
            let host = object.attached_to().or(Some(host)).filter(|&host| state.table.is_in(host, Role::Field));
            derive(state, &Action::Attach { object: id, host });
            let may_change_targets = |lasting: &Lasting| {
                lasting.on.player().is_some() && lasting.change.aspects().contains(Aspects::TARGETS)
            };
            if state.table.lasting().iter().any(may_change_targets) {
                doubt(state, id, None, "its target may have been changed".into(), Aspects::CONTROL);
            }
        }
        if let [Entity::Player(player)] = *cast.targets.as_slice() {
            table_of(state).apply(&Action::EnchantPlayer { object: id, player });
        }
        if cast.is_face_down && state.table.object(id).stated().is_none() {
            table_of(state).apply(&Action::TurnFace { object: id, down: true });
        }
        for change in cast.then.clone() {
            let turn = state.table.turn();
            let lasting =
                Lasting { on: Entity::Object(id), change, until: Duration::Forever, source: Some(id), player, turn };
            table_of(state).apply(&Action::Last(lasting));
        }
        doubt(state, id, Some(id), "the way in which it was cast".into(), cast.unsure);
    }

    /// None for a permanent spell, which has nothing to carry out.
    pub(super) fn spell_item(&self, id: ObjectId, targets: &[Entity], table: &Table) -> Option<Item> {
        let context = self.context_of(id, table);
        let mut item = Item { abilities: Vec::new(), context, targets: targets.to_vec(), is_spell: true };
        let cast = self.casts.get(&id);
        if item.targets.is_empty() {
            item.targets = cast.map(|cast| cast.targets.clone()).unwrap_or_default();
        }
        let Some(card) = table.object(id).card() else {
            let unknown = Effect::Unread(Unread { text: "".into(), touches: Aspects::ANYTHING });
            item.abilities.push(Arc::new(Ability::Spell(vec![unknown])));
            return Some(item);
        };
        let faces = self.cards.card(card).read();
        let spell_of = |face: usize| {
            faces[face].abilities.iter().filter(|ability| matches!(***ability, Ability::Spell(_))).cloned()
        };
        match cast.map_or(Some(0), |cast| cast.face) {
            Some(face) if usize::from(face) < faces.len() => item.abilities.extend(spell_of(usize::from(face))),
            _ => {
                let does = |face| Effect::All(spell_of(face).flat_map(|ability| ability.effects().to_vec()).collect());
                let of = (0..faces.len()).map(does).collect();
                item.abilities.push(Arc::new(Ability::Spell(vec![Effect::Modes { least: 1, most: 2, of }])));
            }
        }
        if cast.is_some_and(|cast| !cast.unsure.is_empty()) && !item.abilities.is_empty() {
            let unknown =
                Unread { text: "the way in which it was cast".into(), touches: Aspects::ANYTHING | Aspects::BRIEF };
            item.abilities.push(Arc::new(Ability::Spell(vec![Effect::Unread(unknown)])));
        }
        (!item.abilities.is_empty()).then_some(item)
    }
}

impl Cast {
    /// Rules out the ways of casting that do not fit what the log says, as long as one is left.
    fn narrow(&mut self, scene: &Scene, id: ObjectId, context: &Context, details: &Details, name: Option<&str>) {
        let Some(card) = scene.table.object(id).card() else { return };
        let faces = scene.cards.card(card).read();
        let face_of = |way: &Way| &faces[usize::from(way.face)];
        let paid = details.mana.as_ref().map(|mana| mana.mana_value());
        let mut ways = scene.ways_to_cast(id, context.you);
        keep_if_any(&mut ways, |way| name == Some(&face_of(way).name));
        if details.alternative.is_some() || details.is_cost_modified {
            let is_usual = details.is_cost_modified && (details.alternative.is_none() || paid == Some(0));
            keep_if_any(&mut ways, |way| way.is_usual == is_usual);
        }
        keep_if_any(&mut ways, |way| way.is_face_down == scene.table.object(id).is_face_down());
        keep_if_any(&mut ways, |way| Some(way.mana.mana_value()) == paid || (way.mana.has_x() && paid.is_some()));
        keep_if_any(&mut ways, |way| paid.is_some_and(|paid| way.mana.mana_value() <= paid));
        keep_if_any(&mut ways, |way| self.targets.is_empty() || face_of(way).is_spell() || !way.is_usual);
        if details.mana.is_some() && details.alternative.is_none() {
            keep_if_any(&mut ways, |way| way.is_usual);
        }
        let Some(way) = ways.first() else {
            self.face = (faces.len() == 1).then_some(0);
            self.was_kicked = None;
            return;
        };
        self.face = ways.iter().all(|other| other.face == way.face).then_some(way.face);
        if ways.len() == 1 {
            self.is_face_down = way.is_face_down;
            self.then.clone_from(&way.then);
        }
        for change in ways.iter().flat_map(|way| &way.then) {
            if ways.len() > 1 || matches!(**change, Change::Unread(_)) {
                self.unsure |= change.aspects();
            }
        }
        let surplus = paid
            .filter(|_| way.helped_by.is_empty() && !details.is_cost_modified)
            .map(|paid| paid.saturating_sub(way.mana.mana_value()));
        if way.mana.has_x() && self.x.is_none() {
            self.x =
                surplus.map(|surplus| i64::from(surplus.saturating_add(way.spare_discount) / way.mana.variables()));
        }
        for ability in &face_of(way).abilities {
            if let Ability::Casting(Casting::Kicker(cost)) = &**ability {
                let price = Cost::mana_in(cost).mana_value();
                let is_told_by_mana = price > 0 && !way.mana.has_x() && details.alternative.is_none();
                self.was_kicked = surplus.filter(|_| is_told_by_mana).map(|surplus| surplus >= price);
            }
        }
    }
}

fn keep_if_any(ways: &mut Vec<Way>, fits: impl Fn(&Way) -> bool) {
    if ways.iter().any(&fits) {
        ways.retain(fits);
    }
}
