//! Makes a game of what is not one: a board typed on the command line.

use std::rc::Rc;

use serde_json::{Map, Value, json};

use crate::cards::CardDatabase;
use crate::load::{Failure, GameFile, Loader, Sketch};
use crate::pack::PackError;

/// The fixture that the game starts from.
const FAMILY: &str = "mtg";

/// Each entry holds one card or several, as in `Viscera Seer, 3x Zombie token, 2 Swamp (tapped)`.
pub struct TypedBoard<'a> {
    pub battlefield: &'a [String],
    pub hand: &'a [String],
    pub graveyard: &'a [String],
    pub life: i64,
    pub opponent_life: i64,
}

impl TypedBoard<'_> {
    pub fn load(&self, loader: &Loader) -> Result<Rc<GameFile>, Failure> {
        let database = loader.setup().database();
        let mut sketch = Sketch::default();
        let mut side = Map::from_iter([("life".to_owned(), self.life.into())]);
        for (zone, entries) in [("battlefield", self.battlefield), ("hand", self.hand), ("graveyard", self.graveyard)] {
            let lists = entries.iter().flat_map(|entry| entry.split([';', '\n']));
            let cards =
                lists.flat_map(|list| split(list, database)).map(|entry| place(&entry, database, &mut sketch.cards));
            side.insert(zone.to_owned(), cards.collect::<Result<Value, _>>()?);
        }
        sketch.board =
            Map::from_iter([("P1".to_owned(), side.into()), ("P2".to_owned(), json!({"life": self.opponent_life}))]);
        loader.load_sketch(&sketch, FAMILY)
    }
}

/// A card with no facts of its own, so that the database gives them all.
fn define(cards: &mut Map<String, Value>, name: &str) {
    cards.insert(name.to_owned(), json!({"text": null}));
}

/// One entry, less its decorations.
struct Entry<'a> {
    copies: u32,
    name: &'a str,
    tapped: bool,
}

impl<'a> Entry<'a> {
    fn read(text: &'a str) -> Self {
        let text = text.trim();
        let (text, tapped) = text.strip_suffix("(tapped)").map_or((text, false), |rest| (rest.trim_end(), true));
        let counted = text
            .split_once(' ')
            .and_then(|(count, name)| Some((count.trim_end_matches(['x', '×']).parse().ok()?, name.trim())));
        let (copies, name) = counted.unwrap_or((1, text));
        Self { copies, name, tapped }
    }
}

/// Parts a list at its commas, except those inside a card's name.
fn split(list: &str, database: &CardDatabase) -> Vec<String> {
    const MOST_PARTS_OF_A_NAME: usize = 4;
    let mut rest: &[&str] = &list.split(',').filter(|part| !part.trim().is_empty()).collect::<Vec<_>>();
    let mut entries = Vec::new();
    while !rest.is_empty() {
        let is_name = |&length: &usize| database.by_name(Entry::read(&rest[..length].join(",")).name).is_some();
        let (taken, left) = rest.split_at((2..=rest.len().min(MOST_PARTS_OF_A_NAME)).rfind(is_name).unwrap_or(1));
        entries.push(taken.join(","));
        rest = left;
    }
    entries
}

/// The entry as a sketch lists it. `2/2 Zombie token` is a creature token, 1/1 if no size is given.
fn place(text: &str, database: &CardDatabase, cards: &mut Map<String, Value>) -> Result<Value, PackError> {
    let Entry { copies, name, tapped } = Entry::read(text);
    let token = name.rsplit_once(' ').filter(|(_, last)| ["token", "tokens"].contains(&last.to_lowercase().as_str()));
    let name = match token {
        Some((kind, _)) => {
            let sized = kind.split_once(' ').and_then(|(size, types)| Some((size.split_once('/')?, types)));
            let ((power, toughness), types) = sized.unwrap_or((("1", "1"), kind));
            let card = json!({"type": format!("Token Creature — {types}"), "cost": "", "power": power, "toughness": toughness});
            cards.insert(kind.to_owned(), card);
            kind.to_owned()
        }
        None => {
            let known = database.by_name(name).map(|card| card.name);
            if known.is_none() && !database.is_empty() {
                let help = format!("for a creature token, write `{name} token`");
                return Err(PackError::new(format!("there is no card `{name}`"))
                    .help(help)
                    .suggest(name, database.names()));
            }
            let name = known.unwrap_or_else(|| name.to_owned());
            define(cards, &name);
            name
        }
    };
    Ok(json!({"card": format!("{copies}x {name}"), "token": token.is_some(), "tapped": tapped}))
}
