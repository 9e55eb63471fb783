//! What a snapshot states outranks what is derived. The difference is kept as a change with no known source.

use std::rc::Rc;
use std::sync::Arc;

use super::{Follower, end_turn, table_of};
use crate::effects::{Amount, Aspects, Change, Duration, Kind, TypeLine, Types, Unread};
use crate::play::{Characteristics, Traits};
use crate::replay::{ObjectSnapshot, Snapshot, State};
use crate::table::{Action, Correction, Entity, Lasting, Role};

impl Follower<'_> {
    pub(super) fn take_snapshot(&mut self, snapshot: &Snapshot, state: &mut Rc<State>) {
        let says_something = |stated: &&ObjectSnapshot| {
            let is_stated = stated.power.is_some() || stated.toughness.is_some() || stated.types.is_some();
            let is_live = state.table.object(stated.object).stated().is_some();
            (is_stated || stated.states_size) && !is_live && state.table.is_in(stated.object, Role::Field)
        };
        let stated: Vec<&ObjectSnapshot> = snapshot.objects.iter().filter(says_something).collect();
        // The snapshot that opens a turn repeats the last, though "on your turn" has changed its meaning.
        if stated.is_empty() || self.snapshot_at.replace(state.applied) == Some(state.applied) {
            return;
        }
        if self.replay.events.get(state.applied).is_some_and(|next| next.opens.is_some()) {
            end_turn(state);
        }
        // A snapshot that states one side of a size leaves the other as it was.
        let is_half = |stated: &&ObjectSnapshot| stated.power.is_some() != stated.toughness.is_some();
        let earlier = stated.iter().any(is_half).then(|| Characteristics::new(&state.table, self.cards));
        for stated in &stated {
            let on = Entity::Object(stated.object);
            if state.table.lasting().iter().any(|lasting| lasting.on == on && lasting.source.is_none()) {
                table_of(state).correct(Correction::Explained(stated.object));
            }
        }
        let now = Characteristics::new(&state.table, self.cards);
        for stated in stated {
            let Some(traits) = now.of(stated.object) else { continue };
            let (power, toughness) = crate::play::layers::size_from(state.table.object(stated.object).counters());
            let mut changes = type_changes(stated, traits);
            let was = earlier.as_ref().filter(|_| is_half(&stated)).and_then(|earlier| earlier.of(stated.object));
            let size = [stated.power.or_else(|| was?.power), stated.toughness.or_else(|| was?.toughness)];
            changes.extend(size_change(stated.power, traits.power, power, Change::BasePower));
            changes.extend(size_change(stated.toughness, traits.toughness, toughness, Change::BaseToughness));
            let offset = |stated: Option<i64>, derived: Option<i64>| {
                stated.zip(derived).map_or(0, |(stated, derived)| stated.saturating_sub(derived))
            };
            let offsets = [offset(size[0], traits.power), offset(size[1], traits.toughness)];
            if offsets != [0, 0] {
                changes.push(Change::Size(number(offsets[0]), number(offsets[1])));
            }
            if !changes.is_empty() {
                let touches =
                    changes.iter().map(Change::aspects).collect::<Aspects>() | Aspects::KEYWORDS | Aspects::COMBAT;
                changes.push(Change::Unread(Unread {
                    text: "a snapshot states what no known card explains".into(),
                    touches,
                }));
            }
            for change in changes {
                let on = Entity::Object(stated.object);
                let turn = state.table.turn();
                let lasting = Lasting {
                    on,
                    change: Arc::new(change),
                    until: Duration::Forever,
                    source: None,
                    player: None,
                    turn,
                };
                table_of(state).apply(&Action::Last(lasting));
            }
        }
    }
}

fn number(number: i64) -> Amount {
    Amount::Number(number.clamp(i32::MIN.into(), i32::MAX.into()) as i32)
}

/// For a size that is stated, where none is derived.
fn size_change(
    stated: Option<i64>,
    derived: Option<i64>,
    from_counters: i64,
    base: fn(Amount) -> Change,
) -> Option<Change> {
    if derived.is_some() { None } else { Some(base(number(stated?.saturating_sub(from_counters)))) }
}

/// What has a size is a creature, unless its types are stated too. A Vehicle always has one.
fn type_changes(stated: &ObjectSnapshot, traits: &Traits) -> Vec<Change> {
    match &stated.types {
        Some(types) if types.types - Types::SUPERTYPES != traits.types().types - Types::SUPERTYPES => {
            vec![Change::BecomesOnly(kinds(types))]
        }
        None if stated.power.is_some() && !traits.is_creature() && !traits.types().has_subtype("vehicle") => {
            vec![Change::Becomes(vec![Kind::Type(Types::CREATURE)])]
        }
        _ => Vec::new(),
    }
}

fn kinds(line: &TypeLine) -> Vec<Kind> {
    std::iter::once(Kind::Type(line.types)).chain(line.subtypes.iter().cloned().map(Kind::Subtype)).collect()
}
