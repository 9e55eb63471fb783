//! A card for each permanent that is not as its own card is printed. Tags then see the true board with no work of their own.

use std::rc::Rc;
use std::sync::Arc;

use super::Board;
use crate::cards::{Card, ReadFace};
use crate::effects::{Ability, Change, Marks};
use crate::play::Traits;
use crate::replay::CardText;
use crate::table::ObjectId;

pub(super) fn changed_cards(board: &Board) -> Vec<(ObjectId, Rc<Card>)> {
    let mut changed = Vec::new();
    for (id, traits) in board.scene().permanents() {
        let object = board.table().object(id);
        let own = if object.is_face_down() {
            Some(board.game.face_down_card())
        } else {
            object.card().map(|card| board.game.card(card))
        };
        if !is_as_printed(traits, own.and_then(|card| card.read().first())) {
            let printed = own.map(|card| card.printed().clone()).unwrap_or_default();
            changed.push((id, board.game.card_like(&current_text(printed, traits))));
        }
    }
    changed
}

fn is_as_printed(traits: &Traits, front: Option<&Arc<ReadFace>>) -> bool {
    let (Some(face), Some(front)) = (&traits.face, front) else { return traits.types().types.is_empty() };
    Arc::ptr_eq(face, front)
        && *traits.types() == face.types
        && traits.marks & Marks::KEYWORDS == face.marks
        && !traits.has_lost_abilities
        && gained_keywords(traits).is_empty()
}

/// Those that are no marks.
fn gained_keywords(traits: &Traits) -> Vec<&str> {
    let mut names = Vec::new();
    for change in traits.changes() {
        let Change::Gain(abilities) = change else { continue };
        for ability in abilities {
            if let Ability::Keyword(keyword) = &**ability
                && keyword.mark.is_empty()
            {
                names.push(&*keyword.name);
            }
        }
    }
    names
}

fn current_text(printed: CardText, traits: &Traits) -> CardText {
    let mut lines = traits.marks.keyword_names();
    lines.extend(gained_keywords(traits).into_iter().map(str::to_owned));
    if let Some(face) = traits.face.as_ref().filter(|_| !traits.has_lost_abilities) {
        for line in face.lines.iter().filter(|line| !line.text.is_empty()) {
            lines.extend(without_marks(&line.text, &line.abilities));
        }
    }
    let is_token = printed.type_line.as_deref().is_some_and(|line| line.contains("Token"));
    let face_size = |size: fn(&ReadFace) -> Option<i64>| Some(size(traits.face.as_ref()?)?.to_string());
    CardText {
        type_line: Some(format!("{}{}", if is_token { "Token " } else { "" }, traits.types())),
        // Text that was unknown stays so.
        text: (printed.text.is_some() || !lines.is_empty()).then(|| lines.join("\n")),
        cost: printed.cost.as_deref().and_then(|cost| cost.split("//").next()).map(|cost| cost.trim().to_owned()),
        power: face_size(|face| face.power).or(Some("*".to_owned())),
        toughness: face_size(|face| face.toughness).or(Some("*".to_owned())),
        ..printed
    }
}

/// A line less the keywords that are marks, since the permanent may have lost them. None if nothing is left.
fn without_marks(text: &str, abilities: &[Arc<Ability>]) -> Option<String> {
    let is_mark = |ability: &Arc<Ability>| matches!(&**ability, Ability::Keyword(keyword) if !keyword.mark.is_empty());
    if !abilities.iter().any(is_mark) {
        return Some(text.to_owned());
    }
    let items = text.trim_end_matches('.').split([',', ';']).map(str::trim);
    let rest: Vec<&str> = items.filter(|item| Marks::of_keyword(item).is_empty()).collect();
    (!rest.is_empty()).then(|| rest.join(", "))
}
