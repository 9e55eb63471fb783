//! Mana, and what it can pay for. Each answer is an exact assignment of sources to symbols.

use std::rc::Rc;

use rhai::ImmutableString;
use rustc_hash::FxHashMap;

use super::{Api, Card, Cards, Fallible};
use crate::board::{self, Board, Pile};
use crate::mana::ManaCost;

#[derive(Clone)]
pub struct Mana {
    pub board: Rc<Board>,
    pub mana: Rc<board::Mana>,
}

impl Mana {
    fn changed(&self, change: impl FnOnce(board::Mana) -> board::Mana) -> Fallible<Self> {
        Ok(Self { board: self.board.clone(), mana: Rc::new(change((*self.mana).clone())) })
    }

    fn has_colors_for(&self, cards: &Cards) -> Cards {
        // A whole library has only a few different sets of symbols.
        let mut solved = FxHashMap::default();
        let mut can_pay = |cost: &ManaCost| {
            let known = solved.entry(cost.colored_only());
            *known.or_insert_with_key(|cost| self.mana.pay(cost).is_ok())
        };
        let mut kept = Pile::default();
        for &piece in &cards.pile.pieces {
            let Some(card) = self.board.facts(piece) else { continue };
            let is_free = card.costs().is_empty() && card.mana_value() == Some(0);
            if is_free || card.costs().iter().any(&mut can_pay) {
                kept.pieces.push(piece);
            }
        }
        Cards::new(&cards.board, kept)
    }
}

fn cost(written: &str) -> Fallible<ManaCost> {
    Ok(ManaCost::parse(written).ok_or_else(|| format!("`{written}` is not a mana cost"))?)
}

pub fn register(api: &mut Api) {
    api.host::<Mana>()
        .get("total", "How much there is.", |mana| mana.mana.total())
        .get("unknown", "How much of it is of unknown colour. That part is taken to pay for anything.", |mana| {
            mana.mana.unknown()
        })
        .get("colors", "The colours that it can be, as letters in WUBRG order.", |mana| {
            mana.mana.colors().colored().letters()
        })
        .call(
            "of(letter)",
            "The most mana of one colour, or `C`. A dual land counts for both.",
            |mana, letter: ImmutableString| Ok(letter.chars().next().map(|letter| mana.mana.of_color(letter))),
        )
        .call(
            "can_cast(card)",
            "Whether it pays for the card, with X at 0, commander tax and changes to its cost. Unknown with no cost.",
            |mana, card: Card| Ok(mana.board.can_cast(&mana.mana, card.piece).map(|paid| paid.is_ok())),
        )
        .call("missing(card)", "What it lacks to cast the card, such as `{1}{G}`.", |mana, card: Card| {
            Ok(mana.board.can_cast(&mana.mana, card.piece).and_then(Result::err).map(|lack| lack.to_string()))
        })
        .call("castable(cards)", "Those that it can cast, each taken alone.", |mana, cards: Cards| {
            Ok(cards.keep(|piece| mana.board.can_cast(&mana.mana, piece).is_some_and(|paid| paid.is_ok())))
        })
        .call(
            "has_colors_for(cards)",
            "Those whose coloured symbols it can pay, whatever their generic and colourless cost.",
            |mana, cards: Cards| Ok(mana.has_colors_for(&cards)),
        )
        .call("can_pay(cost)", "Whether it pays a cost such as `{2}{U}`.", |mana, written: ImmutableString| {
            Ok(mana.mana.pay(&cost(&written)?).is_ok())
        })
        .call(
            "plus(more)",
            "It with what a card or some cards make, or with a number of mana of any colour.",
            |mana, card: Card| mana.changed(|own| mana.board.add_mana(own, [card.piece])),
        )
        .also("plus", |mana, cards: Cards| {
            mana.changed(|own| cards.board.add_mana(own, cards.pile.pieces.iter().copied()))
        })
        .also("plus", |mana, amount: i64| mana.changed(|own| own.with_unknown(amount.try_into().unwrap_or(0))));
}
