//! Sets of cards. The host filters and sums them, which is far quicker than a loop in a script.

use std::any::TypeId;
use std::rc::Rc;

use rhai::{Array, Dynamic, FnPtr, ImmutableString, NativeCallContext};

use super::card::{tag, tags};
use super::mana::Mana;
use super::{Api, Card, Fallible, Give, Player, mistake, number};
use crate::board::{self, Board, Piece, Pile, Trait};
use crate::cards;
use crate::mana::Colors;
use crate::pack::PackError;

type Measure = fn(&Board, Piece) -> Option<f64>;

const MEASURES: &[(&str, Measure)] = &[
    ("power", |board, piece| board.power(piece).map(|power| power.max(0.0))),
    ("toughness", |board, piece| board.toughness(piece).map(|toughness| toughness.max(0.0))),
    ("loyalty", Board::loyalty),
    ("mana_value", |board, piece| board.facts(piece)?.mana_value().map(f64::from)),
];

#[derive(Clone)]
pub struct Cards {
    pub board: Rc<Board>,
    pub pile: Rc<Pile>,
}

impl Cards {
    pub fn new(board: &Rc<Board>, pile: Pile) -> Self {
        Self { board: board.clone(), pile: Rc::new(pile) }
    }

    pub fn iter(&self) -> impl Iterator<Item = Card> + use<> {
        let Self { board, pile } = self.clone();
        (0..pile.pieces.len()).map(move |at| Card { board: board.clone(), piece: pile.pieces[at] })
    }

    pub fn keep(&self, kept: impl Fn(Piece) -> bool) -> Self {
        Self::new(&self.board, self.pile.pieces.iter().copied().filter(|&piece| kept(piece)).collect())
    }

    fn tagged(&self, wanted: &[Trait]) -> Self {
        self.keep(|piece| wanted.iter().any(|&wanted| self.board.has(piece, wanted)))
    }

    fn without(&self, unwanted: &[Trait]) -> Self {
        self.keep(|piece| {
            !unwanted.iter().any(|&unwanted| self.board.has(piece, unwanted)) && self.board.is_known(piece)
        })
    }

    fn colors(&self, of: fn(&cards::Card) -> Colors) -> String {
        let facts = self.pile.pieces.iter().filter_map(|&piece| self.board.facts(piece));
        facts.map(|card| of(card)).fold(Colors::default(), Colors::union).letters()
    }

    fn measured(&self, name: &str, stand_in: &Dynamic) -> Fallible<impl Iterator<Item = f64>> {
        let measure = measure_named(name)?;
        let stand_in = stand_in_number(stand_in)?;
        Ok(self.pile.pieces.iter().map(move |&piece| measure(&self.board, piece).unwrap_or(stand_in)))
    }

    /// The cards that have no id always count.
    fn count_with_unseen(&self, counts: impl Fn(Piece) -> bool) -> i64 {
        let seen = self.pile.pieces.iter().filter(|&&piece| counts(piece)).count();
        self.pile.unseen.max(0).saturating_add(seen as i64)
    }

    fn hosts(&self) -> Self {
        let mut hosts: Vec<_> =
            self.pile.pieces.iter().filter_map(|&piece| self.board.object(piece)?.attached_to()).collect();
        hosts.sort_unstable();
        hosts.dedup();
        Self::new(&self.board, hosts.into_iter().map(|host| self.board.piece(host)).collect())
    }

    fn joined(&self, more: &Self) -> Self {
        /// A script could double a set without end.
        const MOST: usize = 1 << 20;
        let pieces = self.pile.pieces.iter().chain(&more.pile.pieces).take(MOST).copied().collect();
        Self::new(&self.board, Pile { pieces, unseen: self.pile.unseen.saturating_add(more.pile.unseen) })
    }
}

fn is_unpriced(board: &Board, piece: Piece) -> bool {
    board.facts(piece).is_none_or(|card| card.mana_value().is_none())
}

fn is_unread(board: &Board, piece: Piece) -> bool {
    if board.object(piece).is_some_and(|object| object.is_face_down()) {
        return true;
    }
    match board.facts(piece) {
        Some(card) => card.lacks_facts(),
        None => !board.is_known(piece),
    }
}

fn measure_named(name: &str) -> Fallible<Measure> {
    match MEASURES.iter().find(|(own, _)| *own == name) {
        Some(&(_, measure)) => Ok(measure),
        None => Err(mistake(PackError::unknown("measure", name, MEASURES.iter().map(|(name, _)| *name)))),
    }
}

fn stand_in_number(stand_in: &Dynamic) -> Fallible<f64> {
    Ok(number(stand_in).ok_or("the stand-in must be a number")?)
}

pub fn register(api: &mut Api) {
    register_properties(api);
    register_filters(api);
    register_sums(api);
}

fn register_properties(api: &mut Api) {
    api.host::<Cards>()
        .get(
            "count",
            "How many there are, hidden ones included. `for card in cards` visits those that have an id.",
            |cards| cards.pile.count(),
        )
        .get("unknown", "How many of them are hidden, or have no facts. No filter keeps those.", |cards| {
            cards.count_with_unseen(|piece| !cards.board.is_known(piece))
        })
        .get("hidden", "How many of them have no name.", |cards| cards.count_with_unseen(|piece| piece.card.is_none()))
        .get("unpriced", "How many of them have no known mana value, hidden ones included.", |cards| {
            cards.count_with_unseen(|piece| is_unpriced(&cards.board, piece))
        })
        .get(
            "unread",
            "How many of them are face down, or have rules text that neither the file nor the card database gives.",
            |cards| cards.count_with_unseen(|piece| is_unread(&cards.board, piece)),
        )
        .get("any", "Whether there is at least one.", |cards| cards.pile.count() > 0)
        .get("first", "The first of them.", |cards| cards.iter().next())
        .get("list", "Them as a list, for rhai's `map`, `some`, `sort` and the like.", |cards| {
            cards.iter().collect::<Vec<_>>()
        })
        .get("tapped", "Those that are tapped.", |cards| cards.keep(|piece| cards.board.is_tapped(piece)))
        .get("untapped", "Those that are not.", |cards| cards.keep(|piece| !cards.board.is_tapped(piece)))
        .get("sick", "Those that are summoning sick.", |cards| cards.keep(|piece| cards.board.is_summoning_sick(piece)))
        .get("settled", "Those that are not.", |cards| cards.keep(|piece| !cards.board.is_summoning_sick(piece)))
        .get("tokens", "Those that are tokens.", |cards| {
            cards.keep(|piece| cards.board.object(piece).is_some_and(|object| object.is_token()))
        })
        .get("hosts", "The cards that these are attached to.", Cards::hosts)
        .get("colors", "The colours of their costs, as letters.", |cards| cards.colors(cards::Card::colors))
        .get("color_identity", "Their colour identity, as letters.", |cards| cards.colors(cards::Card::color_identity))
        .get("mana", "The mana that they make, tapped or not.", |cards| Mana {
            board: cards.board.clone(),
            mana: Rc::new(cards.board.add_mana(board::Mana::default(), cards.pile.pieces.iter().copied())),
        });
}

fn register_filters(api: &mut Api) {
    api.host::<Cards>()
        .call("tagged(tag)", "Those with a tag, or with any of a list.", |cards, name: ImmutableString| {
            Ok(cards.tagged(&[tag(&cards.board, &name)?]))
        })
        .also("tagged", |cards, names: Array| Ok(cards.tagged(&tags(&cards.board, &names)?)))
        .call("without(tag)", "Those without a tag, or with none of a list.", |cards, name: ImmutableString| {
            Ok(cards.without(&[tag(&cards.board, &name)?]))
        })
        .also("without", |cards, names: Array| Ok(cards.without(&tags(&cards.board, &names)?)))
        .call("count_of(tag)", "How many have a tag.", |cards, name: ImmutableString| {
            let wanted = tag(&cards.board, &name)?;
            Ok(cards.pile.pieces.iter().filter(|&&piece| cards.board.has(piece, wanted)).count())
        })
        .also("count_of", |cards, names: Array| Ok(cards.tagged(&tags(&cards.board, &names)?).pile.count()))
        .call(
            "owner_tagged(tag)",
            "Those that their owner's decklist gives this mechanic.",
            |cards, tag: ImmutableString| {
                Ok(cards.keep(|piece| cards.board.owner_tags(piece).iter().any(|own| own.eq_ignore_ascii_case(&tag))))
            },
        )
        .call("named(name)", "Those with this name.", |cards, name: ImmutableString| {
            Ok(cards.keep(|piece| cards.board.name(piece) == Some(&name)))
        })
        .call("seen_by(player)", "Those that the player has seen.", |cards, player: Player| {
            Ok(cards.keep(|piece| cards.board.object(piece).is_some_and(|object| object.seen_by().has(player.id))))
        })
        .call("contains(card)", "Whether the card is among them; `card in cards` is the same.", |cards, card: Card| {
            Ok(cards.pile.pieces.contains(&card.piece))
        })
        .also("+", |cards, more: Cards| Ok(cards.joined(&more)))
        .also("-", |cards, less: Cards| Ok(cards.keep(|piece| !less.pile.pieces.contains(&piece))));
}

fn register_sums(api: &mut Api) {
    let about = "Their total `power`, `toughness`, `loyalty` or `mana_value`, with the stand-in for each unknown one.";
    api.function("Cards", "sum(measure, stand_in)", "float", about, sum);
    let about = "The same measure of each, largest first.";
    api.function("Cards", "sorted(measure, stand_in)", "list", about, sorted);
    let about = "Those whose measure is known, and more than this.";
    api.function("Cards", "above(measure, least)", "Cards", about, above);
    let about = "The sum of a tag's amounts, with the stand-in for each X.";
    api.function("Cards", "total(tag, stand_in)", "float", about, total);
    let about = "Those for which a function says true. `+` and `-` join and subtract sets.";
    api.function("Cards", "filter(|card| ...)", "Cards", about, filter);
    api.module.set_iter(TypeId::of::<Cards>(), |cards| match cards.try_cast::<Cards>() {
        Some(cards) => Box::new(cards.iter().map(Card::give)),
        None => Box::new(std::iter::empty()),
    });
}

fn sum(cards: &mut Cards, measure: ImmutableString, stand_in: Dynamic) -> Fallible<f64> {
    Ok(cards.measured(&measure, &stand_in)?.fold(0.0, |sum, each| sum + each))
}

fn sorted(cards: &mut Cards, measure: ImmutableString, stand_in: Dynamic) -> Fallible<Dynamic> {
    let mut measures: Vec<f64> = cards.measured(&measure, &stand_in)?.collect();
    measures.sort_by(|a, b| b.total_cmp(a));
    Ok(measures.give())
}

fn above(cards: &mut Cards, measure: ImmutableString, least: Dynamic) -> Fallible<Cards> {
    let least = stand_in_number(&least)?;
    let measure = measure_named(&measure)?;
    Ok(cards.keep(|piece| measure(&cards.board, piece).is_some_and(|size| size > least)))
}

fn total(cards: &mut Cards, name: ImmutableString, stand_in: Dynamic) -> Fallible<f64> {
    let wanted = tag(&cards.board, &name)?.tag();
    let stand_in = stand_in_number(&stand_in)?;
    let mut total = 0.0;
    for &piece in &cards.pile.pieces {
        if let Some(card) = cards.board.facts(piece)
            && card.has(wanted)
        {
            total += card.amount(wanted).unwrap_or(stand_in);
        }
    }
    Ok(total)
}

fn filter(context: NativeCallContext, cards: &mut Cards, is_kept: FnPtr) -> Fallible<Cards> {
    let mut pile = Pile::default();
    for card in cards.iter() {
        let piece = card.piece;
        let verdict: Dynamic = is_kept.call_within_context(&context, (card,))?;
        if !verdict.is_unit() && verdict.as_bool().map_err(|_| "a filter must give true or false")? {
            pile.pieces.push(piece);
        }
    }
    Ok(Cards::new(&cards.board, pile))
}
