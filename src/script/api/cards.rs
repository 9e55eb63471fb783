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
        self.pile
            .pieces
            .iter()
            .filter_map(|&piece| self.board.facts(piece))
            .map(|card| of(card))
            .fold(Colors::default(), Colors::union)
            .letters()
    }

    fn measured(&self, name: &str, stand_in: &Dynamic) -> Fallible<impl Iterator<Item = f64>> {
        let unknown = || mistake(PackError::unknown("measure", name, MEASURES.iter().map(|(name, _)| *name)));
        let (_, measure) = MEASURES.iter().find(|(own, _)| *own == name).ok_or_else(unknown)?;
        let stand_in = stand_in_number(stand_in)?;
        Ok(self.pile.pieces.iter().map(move |&piece| measure(&self.board, piece).unwrap_or(stand_in)))
    }
}

fn stand_in_number(stand_in: &Dynamic) -> Fallible<f64> {
    Ok(number(stand_in).ok_or("the stand-in must be a number")?)
}

pub fn register(api: &mut Api) {
    api.host::<Cards>()
        .get(
            "count",
            "How many there are, hidden ones included. `for card in cards` visits those that have an id.",
            |cards| cards.pile.count(),
        )
        .get("unknown", "How many of them are hidden, or have no facts. No filter keeps those.", |cards| {
            cards
                .pile
                .unseen
                .max(0)
                .saturating_add(cards.pile.pieces.iter().filter(|&&piece| !cards.board.is_known(piece)).count() as i64)
        })
        .get("hidden", "How many of them have no name.", |cards| {
            let unnamed = cards.pile.pieces.iter().filter(|piece| piece.card.is_none()).count();
            cards.pile.unseen.max(0).saturating_add(unnamed as i64)
        })
        .get("unpriced", "How many of them have no known mana value, hidden ones included.", |cards| {
            let is_unpriced =
                |&&piece: &&Piece| cards.board.facts(piece).is_none_or(|card| card.mana_value().is_none());
            cards.pile.unseen.max(0).saturating_add(cards.pile.pieces.iter().filter(is_unpriced).count() as i64)
        })
        .get(
            "unread",
            "How many of them are face down, or have rules text that neither the file nor the card database gives.",
            |cards| {
                let is_unread = |&&piece: &&Piece| {
                    {
                        cards.board.object(piece).is_some_and(|object| object.is_face_down())
                            || cards.board.facts(piece).map_or(!cards.board.is_known(piece), |card| card.lacks_facts())
                    }
                };
                cards.pile.unseen.max(0).saturating_add(cards.pile.pieces.iter().filter(is_unread).count() as i64)
            },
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
        .get("hosts", "The cards that these are attached to.", |cards| {
            let mut hosts: Vec<_> =
                cards.pile.pieces.iter().filter_map(|&piece| cards.board.object(piece)?.attached_to()).collect();
            hosts.sort_unstable();
            hosts.dedup();
            Cards::new(&cards.board, hosts.into_iter().map(|host| cards.board.piece(host)).collect())
        })
        .get("colors", "The colours of their costs, as letters.", |cards| cards.colors(cards::Card::colors))
        .get("color_identity", "Their colour identity, as letters.", |cards| cards.colors(cards::Card::color_identity))
        .get("mana", "The mana that they make, tapped or not.", |cards| Mana {
            board: cards.board.clone(),
            mana: Rc::new(cards.board.add_mana(board::Mana::default(), cards.pile.pieces.iter().copied())),
        })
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
        .also("+", |cards, more: Cards| {
            const MOST: usize = 1 << 20;
            let pieces = cards.pile.pieces.iter().chain(&more.pile.pieces).take(MOST).copied().collect();
            Ok(Cards::new(&cards.board, Pile { pieces, unseen: cards.pile.unseen.saturating_add(more.pile.unseen) }))
        })
        .also("-", |cards, less: Cards| Ok(cards.keep(|piece| !less.pile.pieces.contains(&piece))));
    register_sums(api);
    api.module.set_iter(TypeId::of::<Cards>(), |cards| {
        Box::new(cards.try_cast::<Cards>().into_iter().flat_map(|cards| cards.iter()).map(Card::give))
    });
}

fn register_sums(api: &mut Api) {
    let about = "Their total `power`, `toughness`, `loyalty` or `mana_value`, with the stand-in for each unknown one.";
    let name = api.describe("Cards", "sum(measure, stand_in)", "float", about);
    api.raw(name).set_into_module(
        &mut api.module,
        |cards: &mut Cards, measure: ImmutableString, stand_in: Dynamic| -> Fallible<f64> {
            Ok(cards.measured(&measure, &stand_in)?.fold(0.0, |sum, each| sum + each))
        },
    );
    let name = api.describe("Cards", "sorted(measure, stand_in)", "list", "The same measure of each, largest first.");
    api.raw(name).set_into_module(
        &mut api.module,
        |cards: &mut Cards, measure: ImmutableString, stand_in: Dynamic| -> Fallible<Dynamic> {
            let mut measures: Vec<f64> = cards.measured(&measure, &stand_in)?.collect();
            measures.sort_by(|a, b| b.total_cmp(a));
            Ok(measures.give())
        },
    );
    let name =
        api.describe("Cards", "above(measure, least)", "Cards", "Those whose measure is known, and more than this.");
    api.raw(name).set_into_module(
        &mut api.module,
        |cards: &mut Cards, measure: ImmutableString, least: Dynamic| -> Fallible<Cards> {
            let bound = stand_in_number(&least)?;
            let measured = cards.pile.pieces.iter().zip(cards.measured(&measure, &least)?);
            Ok(Cards::new(&cards.board, measured.filter(|(_, size)| *size > bound).map(|(&piece, _)| piece).collect()))
        },
    );
    let name = api.describe(
        "Cards",
        "total(tag, stand_in)",
        "float",
        "The sum of a tag's amounts, with the stand-in for each X.",
    );
    api.raw(name).set_into_module(
        &mut api.module,
        |cards: &mut Cards, name: ImmutableString, stand_in: Dynamic| -> Fallible<f64> {
            let (wanted, stand_in) = (tag(&cards.board, &name)?.tag(), stand_in_number(&stand_in)?);
            let tagged =
                cards.pile.pieces.iter().filter_map(|&piece| cards.board.facts(piece)).filter(|card| card.has(wanted));
            Ok(tagged.fold(0.0, |sum, card| sum + card.amount(wanted).unwrap_or(stand_in)))
        },
    );
    let name = api.describe(
        "Cards",
        "filter(|card| ...)",
        "Cards",
        "Those for which a function says true. `+` and `-` join and subtract sets.",
    );
    api.raw(name).set_into_module(
        &mut api.module,
        |context: NativeCallContext, cards: &mut Cards, kept: FnPtr| -> Fallible<Cards> {
            let mut pile = Pile::default();
            for card in cards.iter() {
                let (piece, verdict): (_, Dynamic) = (card.piece, kept.call_within_context(&context, (card,))?);
                if !verdict.is_unit() && verdict.as_bool().map_err(|_| "a filter must give true or false")? {
                    pile.pieces.push(piece);
                }
            }
            Ok(Cards::new(&cards.board, pile))
        },
    );
}
