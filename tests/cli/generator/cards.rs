//! The invented cards and decks of generated games.

#[derive(Clone, Copy, PartialEq)]
pub enum Effect {
    None,
    Burn(i64),
    Destroy,
    Draw(usize),
    Counter,
    /// Puts so many +1/+1 counters on a creature.
    Grow(i64),
    /// On entering.
    Gain(i64),
    Recruit(usize),
}

pub struct Card {
    pub name: &'static str,
    pub cost: &'static str,
    pub type_line: &'static str,
    pub text: &'static str,
    pub size: Option<(i64, i64)>,
    pub effect: Effect,
}

impl Card {
    pub fn is(&self, kind: &str) -> bool {
        self.type_line.contains(kind)
    }

    pub fn has(&self, keyword: &str) -> bool {
        self.text.lines().any(|line| line == keyword)
    }

    /// The colour of each pip, and `*` for each generic mana.
    pub fn pips(&self) -> Vec<char> {
        let colored = self.cost.chars().filter(char::is_ascii_alphabetic);
        colored
            .chain(std::iter::repeat_n(
                '*',
                self.cost.chars().find_map(|digit| digit.to_digit(10)).unwrap_or(0) as usize,
            ))
            .collect()
    }

    pub fn makes(&self) -> Option<char> {
        ["Plains", "Island", "Swamp", "Mountain", "Forest"]
            .iter()
            .position(|land| *land == self.name)
            .map(|at| ['W', 'U', 'B', 'R', 'G'][at])
    }
}

const fn spell(
    name: &'static str,
    cost: &'static str,
    type_line: &'static str,
    text: &'static str,
    effect: Effect,
) -> Card {
    Card { name, cost, type_line, text, size: None, effect }
}

const fn creature(
    name: &'static str,
    cost: &'static str,
    type_line: &'static str,
    text: &'static str,
    size: (i64, i64),
) -> Card {
    Card { name, cost, type_line, text, size: Some(size), effect: Effect::None }
}

#[rustfmt::skip]
pub static CARDS: &[Card] = &[
    spell("Plains", "", "Basic Land — Plains", "", Effect::None),
    spell("Island", "", "Basic Land — Island", "", Effect::None),
    spell("Swamp", "", "Basic Land — Swamp", "", Effect::None),
    spell("Mountain", "", "Basic Land — Mountain", "", Effect::None),
    spell("Forest", "", "Basic Land — Forest", "", Effect::None),
    creature("Cinder Runner", "{R}", "Creature — Goblin Scout", "Haste", (1, 1)),
    creature("Bramble Cub", "{1}{G}", "Creature — Bear", "", (2, 2)),
    creature("Canopy Weaver", "{2}{G}", "Creature — Spider", "Reach", (2, 4)),
    creature("Quarry Ox", "{3}{R}", "Creature — Ox", "", (4, 3)),
    creature("Old Mossback", "{4}{G}", "Creature — Turtle Beast", "", (5, 5)),
    creature("Harbor Gull", "{1}{U}", "Creature — Bird", "Flying", (1, 2)),
    creature("Steeple Griffin", "{3}{W}", "Creature — Griffin", "Flying", (3, 2)),
    creature("Gate Sentry", "{1}{W}", "Creature — Human Soldier", "", (1, 3)),
    creature("Bog Lurker", "{2}{B}", "Creature — Horror", "", (3, 2)),
    creature("Recruit", "", "Token Creature — Soldier", "", (1, 1)),
    Card { effect: Effect::Gain(3), ..creature("Wayside Healer", "{2}{W}", "Creature — Human Cleric", "When this creature enters, you gain 3 life.", (2, 2)) },
    spell("Ember Dart", "{R}", "Instant", "Ember Dart deals 2 damage to any target.", Effect::Burn(2)),
    spell("Quarry Slide", "{2}{R}", "Sorcery", "Quarry Slide deals 4 damage to any target.", Effect::Burn(4)),
    spell("Spring Growth", "{1}{G}", "Sorcery", "Put two +1/+1 counters on target creature.", Effect::Grow(2)),
    spell("Mire Rites", "{2}{B}", "Sorcery", "Destroy target creature.", Effect::Destroy),
    spell("Tide Tables", "{2}{U}", "Sorcery", "Draw two cards.", Effect::Draw(2)),
    spell("Turn the Tide Away", "{1}{U}", "Instant", "Counter target spell.", Effect::Counter),
    spell("Call the Watch", "{1}{W}", "Sorcery", "Create two 1/1 white Soldier creature tokens.", Effect::Recruit(2)),
];

type List = &'static [(&'static str, usize)];

#[rustfmt::skip]
pub static DECKS: [(&str, List); 3] = [
    ("Quarry Stampede", &[
        ("Mountain", 8), ("Forest", 8), ("Cinder Runner", 3), ("Bramble Cub", 4), ("Canopy Weaver", 3), ("Quarry Ox", 3),
        ("Old Mossback", 3), ("Ember Dart", 4), ("Quarry Slide", 2), ("Spring Growth", 2),
    ]),
    ("Harbor Watch", &[
        ("Plains", 9), ("Island", 7), ("Harbor Gull", 4), ("Steeple Griffin", 5), ("Gate Sentry", 3), ("Wayside Healer", 4),
        ("Tide Tables", 2), ("Turn the Tide Away", 3), ("Call the Watch", 3),
    ]),
    ("Bog Embers", &[
        ("Swamp", 8), ("Mountain", 8), ("Cinder Runner", 4), ("Bog Lurker", 6), ("Quarry Ox", 4), ("Ember Dart", 4),
        ("Mire Rites", 4), ("Quarry Slide", 2),
    ]),
];

pub fn named(name: &str) -> &'static Card {
    CARDS.iter().find(|card| card.name == name).unwrap()
}
