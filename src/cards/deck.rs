//! Decklists as text: the exports of Arena and MTGO, Forge's `.dck`, and what people type in their likeness.

mod table;

use std::fmt;

use indexmap::IndexMap;

use super::fold_name;

/// Where a list has no headings, these sizes tell a sideboard or a commander from a gap left for the eye.
const SMALLEST_DECK: u64 = 40;
const LARGEST_SIDEBOARD: u64 = 15;
const COMMANDER_DECK: u64 = 100;
const MOST_COMMANDERS: u64 = 2;

/// Names with their counts, each name once, in the order of the list.
type Cards = Vec<(String, u32)>;

#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Deck {
    pub name: Option<String>,
    pub commanders: Cards,
    /// Without the commanders.
    pub main: Cards,
    /// With the companion.
    pub sideboard: Cards,
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub struct DeckError {
    /// From 1.
    pub line: usize,
    pub message: String,
}

impl fmt::Display for DeckError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "line {}: {}", self.line, self.message)
    }
}

impl std::error::Error for DeckError {}

impl Deck {
    /// Takes a file's text as `source::decode` gives it.
    pub fn parse(text: &str) -> Result<Self, DeckError> {
        let mut reader = Reader::default();
        let text = text.trim_start_matches('\u{feff}').replace("\r\n", "\n").replace('\r', "\n");
        let plain = || (1..).zip(text.lines().map(str::to_owned)).collect();
        for (line, written) in table::of_dek(&text).or_else(|| table::of_csv(&text)).unwrap_or_else(plain) {
            reader.read(written.trim()).map_err(|message| DeckError { line, message })?;
        }
        let deck = reader.finish();
        if deck.main.is_empty() && deck.commanders.is_empty() {
            let message = "the deck has no cards; expected lines such as `4 Forest`".to_owned();
            return Err(DeckError { line: 1, message });
        }
        Ok(deck)
    }
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
enum Section {
    #[default]
    Main,
    /// A part of the main deck, such as `Lands`.
    Group,
    Commander,
    Companion,
    Sideboard,
    About,
    Ignored,
}

#[derive(Default)]
struct Reader {
    deck: Deck,
    section: Section,
    /// The main deck, parted at blank lines.
    blocks: Vec<Cards>,
    companions: Cards,
    is_after_gap: bool,
    is_after_card: bool,
    has_sideboard_heading: bool,
}

impl Reader {
    fn read(&mut self, line: &str) -> Result<(), String> {
        if line.is_empty() {
            self.is_after_gap = true;
            if self.is_after_card && matches!(self.section, Section::Commander | Section::Companion) {
                self.section = Section::Main;
            }
        } else if let Some(section) = heading(line) {
            self.has_sideboard_heading |= section == Section::Sideboard;
            if section != Section::Group || self.section != Section::Sideboard {
                self.section = section;
            }
            (self.is_after_gap, self.is_after_card) = (false, false);
        } else if line.starts_with('#') || line.starts_with("//") {
            self.is_after_gap = false;
        } else if self.section == Section::About && !(self.is_after_gap && entry(line).is_ok()) {
            let name = line.split_once(['=', ' ']).filter(|(key, _)| key.eq_ignore_ascii_case("name"));
            if let Some((_, name)) = name {
                self.deck.name = Some(name.trim_start_matches(['=', ' ']).to_owned());
            }
        } else if self.section != Section::Ignored {
            self.add(line)?;
        }
        Ok(())
    }

    fn add(&mut self, line: &str) -> Result<(), String> {
        let (section, line) = match line.split_at_checked(3) {
            Some((mark, rest)) if mark.eq_ignore_ascii_case("SB:") => (Section::Sideboard, rest.trim_start()),
            _ if line.contains("*CMDR*") || line.contains("[Commander") => (Section::Commander, line),
            _ => (self.section, line),
        };
        let card = entry(line)?;
        match (section, self.blocks.last_mut()) {
            (Section::Commander, _) => self.deck.commanders.push(card),
            (Section::Companion, _) => self.companions.push(card),
            (Section::Sideboard, _) => self.deck.sideboard.push(card),
            (_, Some(block)) if !self.is_after_gap => block.push(card),
            _ => self.blocks.push(vec![card]),
        }
        if self.section == Section::About {
            self.section = Section::Main;
        }
        (self.is_after_gap, self.is_after_card) = (false, true);
        Ok(())
    }

    fn finish(mut self) -> Deck {
        if !self.has_sideboard_heading && self.deck.sideboard.is_empty() {
            self.split_unheaded();
        }
        let Deck { name, mut commanders, mut sideboard, .. } = self.deck;
        let main = self.blocks.concat();
        // MTGO keeps commanders in the sideboard.
        if commanders.is_empty() && are_commanders(&sideboard, size(&main) + size(&sideboard)) {
            commanders = std::mem::take(&mut sideboard);
        }
        self.companions.retain(|(companion, _)| !sideboard.iter().any(|(name, _)| name == companion));
        sideboard.append(&mut self.companions);
        Deck { name, commanders: merged(commanders), main: merged(main), sideboard: merged(sideboard) }
    }

    fn split_unheaded(&mut self) {
        let [first, middle @ .., last] = self.blocks.as_slice() else { return };
        let total: u64 = self.blocks.iter().map(size).sum();
        let leaves_a_deck = total - size(last) >= SMALLEST_DECK;
        let is_small = size(last) <= LARGEST_SIDEBOARD;
        let is_sideboard = if middle.is_empty() { leaves_a_deck || is_small } else { leaves_a_deck && is_small };
        if self.deck.commanders.is_empty() && are_commanders(first, total) {
            self.deck.commanders = self.blocks.remove(0);
        } else if is_sideboard {
            self.deck.sideboard = self.blocks.pop().unwrap_or_default();
        }
    }
}

fn are_commanders(cards: &Cards, total: u64) -> bool {
    total == COMMANDER_DECK && size(cards) <= MOST_COMMANDERS
}

fn size(cards: &Cards) -> u64 {
    cards.iter().map(|(_, count)| u64::from(*count)).sum()
}

fn merged(cards: Cards) -> Cards {
    let mut by_name = IndexMap::new();
    for (name, count) in cards.into_iter().filter(|(_, count)| *count > 0) {
        let (_, total) = by_name.entry(fold_name(&name)).or_insert((name, 0_u32));
        *total = total.saturating_add(count);
    }
    by_name.into_values().collect()
}

/// Reads `Sideboard`, `SIDEBOARD:`, `// Sideboard (15)` and `[Sideboard]` alike.
fn heading(line: &str) -> Option<Section> {
    let words = line.trim_start_matches(['/', '#', '[', ' ']);
    let words = words.trim_end_matches(|last: char| last.is_ascii_digit() || "]:() ".contains(last)).to_lowercase();
    Some(match words.as_str() {
        "deck" | "main" | "mainboard" | "maindeck" | "main deck" => Section::Main,
        "commander" | "commanders" => Section::Commander,
        "companion" => Section::Companion,
        "sideboard" | "side" => Section::Sideboard,
        "about" | "metadata" => Section::About,
        "maybeboard" | "considering" | "tokens" | "attractions" | "stickers" => Section::Ignored,
        "sorceries" | "other" => Section::Group,
        _ if line.starts_with('[') && line.ends_with(']') && words.bytes().all(|byte| byte.is_ascii_alphabetic()) => {
            Section::Ignored
        }
        words => match words.trim_end_matches('s') {
            "creature" | "land" | "spell" | "instant" | "sorcery" | "artifact" | "enchantment" | "planeswalker"
            | "battle" => Section::Group,
            _ => return None,
        },
    })
}

fn entry(line: &str) -> Result<(String, u32), String> {
    let shown = || line.chars().take(60).collect::<String>().escape_debug().to_string().replace("\\'", "'");
    if line.starts_with('<') {
        return Err("this is XML or HTML, but not MTGO's `.dek`; export the deck as text".to_owned());
    }
    let (count, name) = line.split_once(char::is_whitespace).unwrap_or((line, ""));
    let name = name.trim_start();
    let name = card_name(name.strip_prefix("x ").unwrap_or(name));
    match count.trim_end_matches(['x', 'X', '×']).parse() {
        Ok(count) if !name.is_empty() => Ok((name, count)),
        _ => Err(format!("expected a count and a card's name, as in `4 Forest`, but found `{}`", shown())),
    }
}

/// Drops what marks a printing: `|M20|1` and a foil's `+` in Forge, `(M20) 12` in Arena, `*F*` and `[M20]` elsewhere.
fn card_name(written: &str) -> String {
    let is_set = |word: &str, has_number: bool| {
        let code = word.strip_prefix('(').and_then(|rest| rest.strip_suffix(')'));
        let is_code =
            |code: &str| code.len() <= 8 && code.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_');
        code.is_some_and(|code| {
            is_code(code) && (has_number || code == code.to_uppercase() || code == code.to_lowercase())
        })
    };
    let name = written.split('|').next().unwrap_or(written);
    let mut words = name.split_whitespace().skip_while(|word| word.starts_with('[')).peekable();
    let mut kept = Vec::new();
    while let Some(word) = words.next() {
        if word.starts_with(['*', '[', '#', '<']) || is_set(word, words.peek().is_some()) {
            break;
        }
        kept.push(if word == "///" { "//" } else { word });
    }
    kept.join(" ").trim_end_matches('+').to_owned()
}

#[cfg(test)]
mod tests {
    use super::*;

    /// As `name; commanders; main; sideboard`.
    fn parsed(text: &str) -> String {
        let list =
            |cards: &Cards| cards.iter().map(|(name, count)| format!("{count} {name}")).collect::<Vec<_>>().join(", ");
        Deck::parse(text).map_or_else(
            |error| error.to_string(),
            |deck| {
                [deck.name.unwrap_or_default(), list(&deck.commanders), list(&deck.main), list(&deck.sideboard)]
                    .join("; ")
            },
        )
    }

    #[test]
    fn reads_each_programs_export() {
        for (text, expected) in [
            (
                "About\nName Tide 2\n\nCommander\n1 Queen (ABC) 7\n\nCompanion\n1 Pet (ABC) 9\n\nDeck\n4 Ebb /// Flow (Y24) 12a\n\
                 2 Crab (ABC) 1\n1 crab (DEF) 2\n\nSideboard\n1 Pet (ABC) 9\n",
                "Tide 2; 1 Queen; 4 Ebb // Flow, 3 Crab; 1 Pet",
            ),
            (
                "[metadata]\nName=Tide\nDescription=4 of each\n[Commander]\n1 Queen|ABC\n[Main]\n4 Crab+|ABC|2\n\n9 Isle\n\
                 [Sideboard]\n[Planes]\n1 Shore\n",
                "Tide; 1 Queen; 4 Crab, 9 Isle; ",
            ),
            ("\u{feff}4 Crab\r\n56 Isle\r\n\r\n3 Net\r\n\r\n", "; ; 4 Crab, 56 Isle; 3 Net"),
            ("99 Isle\r\r1 Queen", "; 1 Queen; 99 Isle; "),
            ("1 Queen\n\n99 Isle", "; 1 Queen; 99 Isle; "),
            ("36 Crab\n\n24 Isle", "; ; 36 Crab, 24 Isle; "),
            ("20 Crab\n\n16 Eel\n\n24 Isle\n\n15 Net", "; ; 20 Crab, 16 Eel, 24 Isle; 15 Net"),
            ("Creatures (50)\n50x Crab *F*\n\n// Lands\n10\tIsle\nSB: 2 Net", "; ; 50 Crab, 10 Isle; 2 Net"),
            ("# mine\n1 Queen *CMDR*\n1 Suit (Worn)\n0 Eel\nMaybeboard\n1 Net", "; 1 Queen; 1 Suit (Worn); "),
            (
                "<?xml version=\"1.0\"?>\n<Deck><Cards Quantity=\"4\" Sideboard=\"false\" Name=\"Rock &amp; Crab&apos;s\" />\n\
                 <Cards Name=\"Net\" Sideboard=\"true\" Quantity=\"2\"/></Deck>",
                "; ; 4 Rock & Crab's; 2 Net",
            ),
            (
                "Card Name,Quantity,ID #,Sideboarded\n\"Crab, the Old\",4,17,No\nNet,2,18,Yes\n",
                "; ; 4 Crab, the Old; 2 Net",
            ),
            (
                "My deck\n\nBoard;Qty;Name\ncommander;1;Queen\n;;\nmain;9.0;Isle\nmaybe;1;Eel\nside;2;Net",
                "; 1 Queen; 9 Isle; 2 Net",
            ),
        ] {
            assert_eq!(parsed(text), expected, "{text}");
        }
    }

    #[test]
    fn errors_name_the_line() {
        for (text, expected) in [
            (
                "4 Crab\r\n\r\nfour Eel",
                "line 3: expected a count and a card's name, as in `4 Forest`, but found `four Eel`",
            ),
            ("4 Crab\n-1 Eel", "line 2: expected a count"),
            ("99999999999 Crab", "line 1: expected a count"),
            ("4", "line 1: expected a count"),
            ("<?xml version=\"1.0\"?>", "line 1: this is XML"),
            ("Count\tName\n4\tCrab\nsome\tEel", "line 3: expected a count"),
            ("Deck\n", "line 1: the deck has no cards"),
        ] {
            assert!(parsed(text).starts_with(expected), "{}", parsed(text));
        }
    }
}
