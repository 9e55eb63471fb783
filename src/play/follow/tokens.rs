//! A log gives a token's name and size, but seldom its text. The card that makes it has that.

use std::rc::Rc;
use std::sync::Arc;

use super::{Follower, doubt, table_of};
use crate::cards::ReadFace;
use crate::effects::{Ability, Aspects, Change, Duration, Kind};
use crate::play::scene::face_of;
use crate::replay::State;
use crate::table::{Action, Entity, Lasting, ObjectId};

impl Follower<'_> {
    /// `predicted` is the token of the latest prediction that it stands for, if any.
    pub(super) fn complete_token(&self, id: ObjectId, predicted: Option<ObjectId>, state: &mut Rc<State>) {
        let Some(logged) = face_of(&state.table, self.cards, id) else { return };
        let prediction = self.prediction.as_deref();
        let source = prediction.and_then(|prediction| prediction.context.this);
        let made = prediction.zip(predicted).and_then(|(prediction, id)| face_of(&prediction.after, self.cards, id));
        let Some(made) = made.filter(|made| is_alike(made, logged)) else {
            if logged.lines.is_empty() && logged.types.types.contains(crate::effects::Types::CREATURE) {
                let touches = if logged.toughness == Some(0) { Aspects::LASTING } else { Aspects::KEYWORDS };
                doubt(state, id, source, "the text of the token".into(), touches - Aspects::CONTROL);
            }
            return;
        };
        let mut changes = Vec::new();
        let is_text = |ability: &Arc<Ability>| !matches!(**ability, Ability::Keyword(_));
        if !logged.abilities.iter().any(is_text) && made.abilities.len() > logged.abilities.len() {
            changes.push(Change::Gain(made.abilities.clone()));
        }
        if let (Some(colors), None) = (made.colors, logged.colors) {
            changes.push(Change::BecomesOnly(vec![Kind::Color(colors)]));
        }
        for change in changes {
            let turn = state.table.turn();
            let change = Arc::new(change);
            let lasting =
                Lasting { on: Entity::Object(id), change, until: Duration::Forever, source, player: None, turn };
            table_of(state).apply(&Action::Last(lasting));
        }
    }
}

fn is_alike(made: &ReadFace, logged: &ReadFace) -> bool {
    let shares_subtype = made.types.subtypes.iter().any(|subtype| logged.types.has_subtype(subtype));
    made.types.types.intersects(logged.types.types) && (shares_subtype || made.types.subtypes.is_empty())
}
