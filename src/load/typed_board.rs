//! A position that someone types, as in `Viscera Seer, 3x Zombie token, 2 Swamp (tapped)`.

use std::rc::Rc;

use super::{Game, Loader};
use crate::cards::CardDatabase;
use crate::formats::DEFAULT_FORMAT;
use crate::pack::PackError;
use crate::replay::{CardText, PlayerInfo, ReplayBuilder};
use crate::table::{Action, CardId, Correction, Move, PlayerId, Role, Table};

/// The most copies that `3x Name` may stand for.
const MOST_COPIES: u32 = 1000;
const LATEST_TURN: u32 = 20;
/// Nobody types a library, so each is taken to have this many unknown cards.
const LIBRARY_SIZE: i64 = 30;
/// A name has at most this many parts between commas.
const MOST_PARTS_OF_A_NAME: usize = 4;

pub struct TypedBoard<'a> {
    pub you: TypedSide<'a>,
    pub opponent: TypedSide<'a>,
}

/// Each text holds one card or a list of them.
#[derive(Default)]
pub struct TypedSide<'a> {
    pub battlefield: &'a [String],
    pub hand: &'a [String],
    pub graveyard: &'a [String],
    pub life: i64,
    pub unseen_in_hand: i64,
}

/// A game with no events, and its one position. Nothing on the table is summoning sick.
pub struct TypedGame {
    pub game: Rc<Game>,
    pub table: Table,
}

impl TypedBoard<'_> {
    pub const YOU: PlayerId = PlayerId::new(0);
    pub const OPPONENT: PlayerId = PlayerId::new(1);

    /// Fails on a name that the database lacks, unless there is no database.
    pub fn set_up(&self, loader: &Loader) -> Result<TypedGame, PackError> {
        let setup = loader.setup();
        let players = ["P1", "P2"].map(|id| PlayerInfo { id: id.into(), ..PlayerInfo::default() });
        let mut builder = ReplayBuilder::new(setup.pack.game(DEFAULT_FORMAT)?, players.into(), 0);
        builder.replay.info.starting_player = Some(Self::YOU);
        let table = Table::new(builder.replay.layout.clone());
        let mut dealer = Dealer { builder, table, database: setup.database() };
        dealer.add_side(Self::YOU, &self.you)?;
        dealer.add_side(Self::OPPONENT, &self.opponent)?;
        let game = Game::new(dealer.builder.finish(), loader.library.clone());
        Ok(TypedGame { game: Rc::new(game), table: dealer.table })
    }
}

impl TypedGame {
    /// It is your first main phase, about as late in a game as your permanents suggest.
    pub fn in_main_phase(mut self) -> Self {
        let permanents = self.table.objects_in(Role::Field, Some(TypedBoard::YOU)).len();
        let turn = u32::try_from(permanents).unwrap_or(u32::MAX).clamp(1, LATEST_TURN);
        let phases = &self.table.layout().definition().phases;
        let phase = phases.iter().position(|phase| phase.repeats).map(crate::table::PhaseId::new);
        self.table.correct(Correction::Time { turn, phase, active: Some(TypedBoard::YOU) });
        self
    }
}

/// Adds each object to both the replay, which names it, and the table, which places it.
struct Dealer<'a> {
    builder: ReplayBuilder,
    table: Table,
    database: &'a CardDatabase,
}

impl Dealer<'_> {
    fn add_side(&mut self, player: PlayerId, side: &TypedSide) -> Result<(), PackError> {
        self.table.correct(Correction::Life { player, total: side.life });
        for (role, count) in
            [(Role::Deck, LIBRARY_SIZE), (Role::Field, 0), (Role::Hand, side.unseen_in_hand), (Role::Discard, 0)]
        {
            if let Some(zone) = self.builder.replay.zone_with(role, Some(player)) {
                let members = self.table.zone(zone).members().len() as i64;
                self.table.correct(Correction::Count { zone, count: members + count });
            }
        }
        for (role, texts) in [(Role::Field, side.battlefield), (Role::Hand, side.hand), (Role::Discard, side.graveyard)]
        {
            for list in texts.iter().flat_map(|text| text.split([';', '\n'])) {
                for item in split_list(list, self.database) {
                    self.add_cards(player, role, &TypedCard::read(&item))?;
                }
            }
        }
        Ok(())
    }

    fn add_cards(&mut self, player: PlayerId, role: Role, typed: &TypedCard) -> Result<(), PackError> {
        let token = typed.token();
        let is_token = token.is_some();
        let card = match token {
            Some(description) => self.define_token(description),
            None => self.find_card(typed.name)?,
        };
        let zone = self.builder.replay.zone_with(role, Some(player));
        for _ in 0..typed.copies.min(MOST_COPIES) {
            let object = self.table.add_object(Some(card), Some(player), is_token);
            let letter = if is_token { 't' } else { 'c' };
            self.builder.object(&format!("{letter}{}", object.index() + 1), is_token);
            self.table.apply(&Action::Move(Move { tapped: typed.is_tapped, ..Move::new(object, zone) }));
            self.table.correct(Correction::NewlyControlled { object, is_new: false });
        }
        Ok(())
    }

    /// The card gets only its name here. The game looks its facts up.
    fn find_card(&mut self, name: &str) -> Result<CardId, PackError> {
        let name = match self.database.by_name(name) {
            Some(known) => known.name,
            None if self.database.is_empty() => name.to_owned(),
            None => {
                let error = PackError::new(format!("there is no card `{name}`"));
                let help = format!("for a creature token, write `{name} token`");
                return Err(error.help(help).suggest(name, self.database.names()));
            }
        };
        Ok(self.card_once(&format!("card {name}"), CardText { name, ..CardText::default() }))
    }

    /// `2/2 Zombie` is a creature token, and is 1/1 if no size is given.
    fn define_token(&mut self, description: &str) -> CardId {
        let mut types = description;
        let mut size = ("1", "1");
        if let Some((first_word, rest)) = description.split_once(' ')
            && let Some(stated) = first_word.split_once('/')
        {
            types = rest;
            size = stated;
        }
        let (power, toughness) = size;
        let token = CardText {
            name: description.to_owned(),
            cost: Some(String::new()),
            type_line: Some(format!("Token Creature — {types}")),
            text: Some(String::new()),
            power: Some(power.to_owned()),
            toughness: Some(toughness.to_owned()),
            ..CardText::default()
        };
        self.card_once(&format!("token {description}"), token)
    }

    /// The key says whether it is a card or a token, since one of each may have the same name.
    fn card_once(&mut self, key: &str, text: CardText) -> CardId {
        match self.builder.known_card(key) {
            Some(card) => card,
            None => self.builder.define_card(key, text),
        }
    }
}

/// One item of a list.
struct TypedCard<'a> {
    copies: u32,
    name: &'a str,
    is_tapped: bool,
}

impl<'a> TypedCard<'a> {
    fn read(text: &'a str) -> Self {
        let mut card = Self { copies: 1, name: text.trim(), is_tapped: false };
        if let Some(name) = card.name.strip_suffix("(tapped)") {
            card.name = name.trim_end();
            card.is_tapped = true;
        }
        if let Some((count, name)) = card.name.split_once(' ')
            && let Ok(copies) = count.trim_end_matches(['x', '×']).parse()
        {
            card.name = name.trim();
            card.copies = copies;
        }
        card
    }

    /// For a token, the words before `token`.
    fn token(&self) -> Option<&'a str> {
        let (description, last_word) = self.name.rsplit_once(' ')?;
        let is_token = last_word.eq_ignore_ascii_case("token") || last_word.eq_ignore_ascii_case("tokens");
        is_token.then_some(description)
    }
}

/// Splits a list at its commas, except those inside a card's name.
fn split_list(list: &str, database: &CardDatabase) -> Vec<String> {
    let parts: Vec<&str> = list.split(',').filter(|part| !part.trim().is_empty()).collect();
    let mut rest = parts.as_slice();
    let mut items = Vec::new();
    while !rest.is_empty() {
        let mut length = rest.len().min(MOST_PARTS_OF_A_NAME);
        while length > 1 && database.by_name(TypedCard::read(&rest[..length].join(",")).name).is_none() {
            length -= 1;
        }
        items.push(rest[..length].join(","));
        rest = &rest[length..];
    }
    items
}

#[cfg(test)]
mod tests {
    use std::sync::Arc;

    use super::*;
    use crate::load::Setup;
    use crate::pack::Pack;
    use crate::source::Limits;

    const CARDS: &str = r#"[{"name": "Bear", "type_line": "Creature — Bear", "power": "2", "toughness": "2"},
                            {"name": "Ada, Who Waits", "type_line": "Legendary Creature — Elf"}]"#;

    /// Each object as its name and power, with a star if it is tapped.
    fn listed(typed: &TypedGame, role: Role, player: PlayerId) -> Vec<String> {
        let mut names = Vec::new();
        for id in typed.table.objects_in(role, Some(player)) {
            let object = typed.table.object(id);
            assert!(!object.is_newly_controlled());
            assert_eq!(typed.game.replay.object(id).token, object.is_token());
            let card = typed.game.card(object.card().unwrap());
            let star = if object.is_tapped() { "*" } else { "" };
            names.push(format!("{} {}{star}", card.printed().name, card.power().unwrap_or(0.0)));
        }
        names
    }

    #[test]
    fn both_sides_are_set_up() {
        let database = CardDatabase::from_bytes(CARDS.as_bytes()).unwrap();
        let loader = Loader::new(Arc::new(Setup::new(Pack::load(&[]).unwrap(), Limits::default(), Some(database))));
        let yours = ["ada, who waits, Bear token; 2x bear (tapped)".to_owned()];
        let theirs = ["4/4 Beast token".to_owned()];
        let bear = ["Bear".to_owned()];
        let board = TypedBoard {
            you: TypedSide { battlefield: &yours, hand: &bear, life: 7, ..TypedSide::default() },
            opponent: TypedSide { battlefield: &theirs, graveyard: &bear, life: 3, ..TypedSide::default() },
        };
        let typed = board.set_up(&loader).unwrap();
        assert_eq!(listed(&typed, Role::Field, TypedBoard::YOU), ["Ada, Who Waits 0", "Bear 1", "Bear 2*", "Bear 2*"]);
        assert_eq!(listed(&typed, Role::Hand, TypedBoard::YOU), ["Bear 2"]);
        assert_eq!(listed(&typed, Role::Field, TypedBoard::OPPONENT), ["4/4 Beast 4"]);
        assert_eq!(listed(&typed, Role::Discard, TypedBoard::OPPONENT), ["Bear 2"]);
        assert_eq!(typed.table.player(TypedBoard::YOU).life(), Some(7));
        assert_eq!(typed.table.player(TypedBoard::OPPONENT).life(), Some(3));
        let field = typed.game.replay.zone_with(Role::Field, None).unwrap();
        assert_eq!(typed.table.zone(field).count(), Some(5));
    }
}
