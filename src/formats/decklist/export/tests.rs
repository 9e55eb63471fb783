use super::{Board, Export, RemarkKind, merged};

/// Each board with its cards, then a `?` for each guess and a `!` for each unreadable line.
fn summary(text: &str) -> String {
    let export = Export::read(text);
    let mut parts = Vec::from_iter(export.name.clone());
    for (label, board) in [
        ("C", Board::Commander),
        ("M", Board::Main),
        ("S", Board::Sideboard),
        ("companion", Board::Companion),
        ("maybe", Board::Maybeboard),
        ("tokens", Board::Tokens),
        ("extras", Board::Extras),
    ] {
        let cards = merged(export.on(board).map(|entry| (entry.name.as_str(), entry.copies)));
        let cards: Vec<String> = cards.iter().map(|(name, copies)| format!("{copies} {name}")).collect();
        if !cards.is_empty() {
            parts.push(format!("{label}: {}", cards.join(", ")));
        }
    }
    for remark in &export.remarks {
        parts.push(if remark.kind == RemarkKind::Unreadable { "!" } else { "?" }.to_owned());
    }
    parts.join("; ")
}

fn check(cases: &[(&str, &str)]) {
    for (text, expected) in cases {
        for line_break in ["\n", "\r\n", "\r"] {
            assert_eq!(summary(&text.replace('\n', line_break)), *expected, "{text} with {line_break:?}");
        }
    }
}

#[test]
fn each_programs_text_is_read() {
    check(&[
        // Arena
        (
            "About\nName Tide 2\n\nCommander\n1 Queen (ABC) 7\n\nCompanion\n1 Pet (ABC) 9\n\n\
             Deck\n4 Ebb /// Flow (Y24) 12a\n2 Crab (ABC) 1\n1 crab () 2\n\nSideboard\n1 Pet (ABC) 9\n",
            "Tide 2; C: 1 Queen; M: 4 Ebb // Flow, 3 Crab; S: 1 Pet; companion: 1 Pet",
        ),
        // Moxfield
        (
            "4 Ebb / Flow (ABC) 7★ *F* #Ramp\n2 Orb // Orb (SLD) AB-3\n1 Suit (Worn) (UN) 5\n\nSIDEBOARD:\n2 Ebb/Flow",
            "M: 4 Ebb // Flow, 2 Orb, 1 Suit (Worn); S: 2 Ebb // Flow",
        ),
        // Archidekt
        (
            "1x Queen (abc) 7 [Commander{top}]\n1x Crab *E* [Commander Support] ^Have,#37d67a^\n2x Hive [Tokens]\n\
             1x Eel (abc) 3 [Draw,Maybeboard{noDeck}{noPrice}]\n2x Net [Sideboard]\n1x Ray [Cut for now{noDeck}]",
            "C: 1 Queen; M: 1 Crab, 2 Hive; S: 2 Net; maybe: 1 Eel; extras: 1 Ray",
        ),
        (
            "Commander\n1x Queen [Commander{top}]\n\nMaybeboard\n1x Eel [Maybeboard{noDeck}]\n\nRamp\n1x Orb [Ramp]\n\n\
             Sideboard\n1x Net [Sideboard]\n\nSorcery\n1x Ebb [Draw]\n\nTokens\n1x Hive [Tokens]",
            "C: 1 Queen; M: 1 Orb, 1 Ebb, 1 Hive; S: 1 Net; maybe: 1 Eel",
        ),
        // deckstats
        (
            "//Main\n1 [ABC#7] Queen #!Commander\n\n//Ramp\n9 Isle # cheap\n\n//Sideboard\n2 Net\n\n//Maybeboard\n1 Eel",
            "C: 1 Queen; M: 9 Isle; S: 2 Net; maybe: 1 Eel",
        ),
        // Cockatrice
        (
            "// Tide\n\n// 13 Maindeck\n// 4 Creature\n4 Crab\n\n// 9 Land\n9 Isle\n\n\n// 2 Sideboard\n// 2 Instant\n\
             SB: 2 Net\n\n\n// 1 Tokens\n// 1 Creature\n1 Wisp",
            "M: 4 Crab, 9 Isle; S: 2 Net; tokens: 1 Wisp",
        ),
        // Forge
        (
            "[metadata]\nName=Tide\nDescription=4 of each\n[Commander]\n1 Queen|ABC\n[Main]\n4 Crab+|ABC|2\n\n9 Isle\n\
             [Planes]\n1 Shore\n",
            "Tide; C: 1 Queen; M: 4 Crab, 9 Isle; extras: 1 Shore",
        ),
        ("// NAME: Tide\nCOMMANDER: 1 Queen [ABC:7]\n1 Crab [ABC:1] [foil]", "Tide; C: 1 Queen; M: 1 Crab"),
        ("NAME:Tide\n4 [ABC:1] Crab\nSB: 2 [ABC:2] Net\nLAYOUT MAIN:(1,1)", "Tide; M: 4 Crab; S: 2 Net"),
        // Typed
        ("Creatures (50)\n50 x Crab\n\nMana:\n10\tIsle\nEel x2\n0 Ray", "M: 50 Crab, 10 Isle, 2 Eel"),
        (
            "```\nCommander: Queen\n1 +2 Club\n1 AB//cd\n1 Suit (Worn)",
            "C: 1 Queen; M: 1 +2 Club, 1 AB//cd, 1 Suit (Worn)",
        ),
        ("Sideboard\nCreatures\n1 Eel\nSpells\n1 Net\nDeck\n9 Isle", "M: 9 Isle; S: 1 Eel, 1 Net"),
    ]);
}

#[test]
fn tables_and_xml_are_read() {
    check(&[
        (
            "Card Name,Quantity,ID #,Sideboarded,Annotation\n\"Crab, the Old\",4,17,No,0\nNet,2,18,Yes,0\n\
             Queen,1,19,Yes,16777728",
            "C: 1 Queen; M: 4 Crab, the Old; S: 2 Net",
        ),
        ("card_name,set_code,set_name,amount\n\"Crab\",ABC,A Set,4", "M: 4 Crab"),
        (
            "amount,card_name,is_commander,is_sideboard\n1,Queen,1,\n4,Crab,0,0\n2,Net,,1",
            "C: 1 Queen; M: 4 Crab; S: 2 Net",
        ),
        (
            "Quantity,Name,Edition dateCategory,Secondary categories,Card text\n1,Queen,2020,Commander,,\"Fly\nSwim\"\n\
             1,Eel,2020,Draw,\"Ramp,Maybeboard\",\n2,Hive,2020,Tokens,,",
            "C: 1 Queen; M: 2 Hive; maybe: 1 Eel",
        ),
        ("1,Queen,abc,Commander\n9,Isle,abc,Land", "C: 1 Queen; M: 9 Isle"),
        (
            "My deck\n\nBoard;Qty;Name;Commander\nmain;1;Queen;True\n;;\nmain;9.0;Isle\nmaybe;1;Eel\nside;2;Net",
            "C: 1 Queen; M: 9 Isle; S: 2 Net; maybe: 1 Eel",
        ),
        (
            "<?xml version=\"1.0\"?>\n<Deck><Cards Quantity=\"4\" Sideboard=\"false\" Name=\"Rock &amp; Cr&#226;b\" />\n\
             <!-- <Cards Quantity=\"1\" Name=\"Eel\"/> --><Cards Name='Net' Sideboard='true' Quantity='2'/></Deck>",
            "M: 4 Rock & Crâb; S: 2 Net",
        ),
        (
            "<cockatrice_deck version=\"1\"><deckname>Tide</deckname><zone name=\"side\"><card number=\"2\" name=\"Net\"/>\
             </zone><zone name=\"main\"><card number=\"4\" name=\"R&D\"/></zone>\n\
             <zone name=\"tokens\"><card number=\"1\" name=\"Wisp\"/></zone></cockatrice_deck>",
            "Tide; M: 4 R&D; S: 2 Net; tokens: 1 Wisp",
        ),
    ]);
}

#[test]
fn every_guess_has_a_remark() {
    check(&[
        ("4 Crab\n56 Isle\n\n3 Net\n\n", "M: 4 Crab, 56 Isle; S: 3 Net; ?"),
        ("40 Isle\n\n20 Net", "M: 40 Isle; S: 20 Net; ?"),
        ("45 Crab\n\n15 Isle", "M: 45 Crab, 15 Isle; ?"),
        ("20 Crab\n\n26 Eel\n\n14 Isle", "M: 20 Crab, 26 Eel, 14 Isle"),
        ("20 Crab\n\n16 Eel\n\n24 Isle\n\n15 Net", "M: 20 Crab, 16 Eel, 24 Isle; S: 15 Net; ?"),
        ("99 Isle\n\n1 Queen", "C: 1 Queen; M: 99 Isle; ?"),
        ("1 Queen\n1 King\n\n98 Isle\n\n5 Net", "C: 1 Queen, 1 King; M: 98 Isle; S: 5 Net; ?; ?"),
        ("99 Isle\n\n5 Net\n\n1 Queen", "C: 1 Queen; M: 99 Isle; S: 5 Net; ?; ?"),
        ("99 Isle\n\nSIDEBOARD:\n1 Net\n\n1 Queen", "C: 1 Queen; M: 99 Isle; S: 1 Net; ?"),
        ("1 Queen\n\n99 Isle\n\nSideboard\n1 Net", "C: 1 Queen; M: 99 Isle; S: 1 Net; ?"),
        ("99 Isle\nSB: 1 Queen", "C: 1 Queen; M: 99 Isle; ?"),
        ("98 Isle\nSB: 2 Net", "M: 98 Isle; S: 2 Net"),
        ("Sideboard\n2 Net\n\n60 Isle", "M: 60 Isle; S: 2 Net; ?"),
        ("50 Isle\n\nSideboard\n2 Net\n\nSorcery\n10 Ebb", "M: 50 Isle, 10 Ebb; S: 2 Net; ?"),
        ("60 Isle\n\nSideboard\n2 Net\n\nAgainst eels:\n2 Ray", "M: 60 Isle; S: 2 Net, 2 Ray; ?"),
        ("50 Isle\n\n//Tokens\n10 Hive", "M: 50 Isle, 10 Hive; ?"),
        ("9 Isle\n\nRamp\n1 Orb\n[Draw]\n1 Ebb", "M: 9 Isle, 1 Orb, 1 Ebb; ?; ?"),
        ("Board,Qty,Name\nwish,1,Eel\n,1,Total", "M: 1 Eel; ?; ?"),
    ]);
}

#[test]
fn a_commander_is_told_by_standing_before_a_sorted_list() {
    let sorted: String = ('B'..='Y').map(|letter| format!("1 {letter}ay\n")).collect();
    for (first, expected) in
        [("1 Queen\n1 Ant", "C: 1 Queen;"), ("1 Ant\n1 Queen", "C: 1 Ant, 1 Queen;"), ("2 Ant", "M:")]
    {
        let found = summary(&format!("{first}\n{sorted}74 Zone"));
        assert!(found.starts_with(expected), "{found}");
    }
}

#[test]
fn what_cannot_be_read_has_a_remark_at_its_place() {
    for (text, written, expected) in [
        ("4 Crab\r\n\r\nfour Eel", "four Eel", "expected a count and a card's name"),
        ("4 Crab\nEel\n2 Net", "Eel", "expected a count"),
        ("4 Crab\n\n-1 Eel\nSB: 2 Net", "-1 Eel", "expected a count"),
        ("99999999999 Crab", "99999999999 Crab", "expected a count"),
        ("4", "4", "expected a count"),
        ("Deck\n", "Deck", "the deck has no cards"),
        ("<html>", "<", "this is XML"),
        ("<Deck>\n<Cards Quantity=\"1\" Name=\"Eel\"/>\n<Cards Qua", "<Cards Qua", "the XML is broken"),
        ("<Deck>\n<Cards Quantity=\"1\" Name=\"Eel\"/>", "<Cards Quantity=\"1\" Name=\"Eel\"/>", "the XML stops"),
        ("Count\tName\r\n4\tCrab\r\nsome\tEel\r\n", "some\tEel", "expected a count"),
        ("Count,Name\n1,Crab, the Old", "1,Crab, the Old", "the name that starts with `Crab`"),
        ("Count,Name,Note\n1,Crab,\"old\n2,Eel,", "1,Crab,\"old\n2,Eel,", "a cell of this row runs on"),
        ("Count,Name,Sideboard\n1,Crab,3", "1,Crab,3", "expected yes or no"),
    ] {
        let remarks = Export::read(text).remarks;
        let [remark] = remarks.as_slice() else { panic!("{text}: {remarks:?}") };
        assert_eq!((remark.kind, &text[remark.span.range()]), (RemarkKind::Unreadable, written));
        assert!(remark.text.starts_with(expected), "{remark:?}");
    }
}

#[test]
fn no_card_of_any_list_goes_missing_and_no_scrap_breaks_the_reader() {
    let headings =
        ["", "", "Deck", "Sideboard", "// Commander", "[Tokens]", "Maybeboard", "About", "Lands", "Ramp", "# é"];
    let scraps = ["é", "\"", ",", "[", "(", ":", "/", "\t", "\r", " x", "<Deck><Cards ", "Count,Name\n", "*CMDR*", "×"];
    for seed in 0..400 {
        let mut random = fastrand::Rng::with_seed(seed);
        let (mut text, mut total) = (String::new(), 0);
        for _ in 0..random.usize(1..12) {
            let copies = random.choice([1, 1, 2, 20, 40, 49, 98]).unwrap();
            text += &format!("{}\n{copies} Crab\n", random.choice(headings).unwrap());
            total += copies;
        }
        assert_eq!(super::size(&Export::read(&text).entries), total, "{text}");
        for _ in 0..6 {
            let at = if random.bool() { 0 } else { random.usize(..text.len()) };
            if text.is_char_boundary(at) {
                text.insert_str(at, random.choice(scraps).unwrap());
            }
            let export = Export::read(&text);
            let spans = export.entries.iter().flat_map(|entry| [entry.span, entry.name_span, entry.copies_span]);
            let mut spans = spans.chain(export.remarks.iter().map(|remark| remark.span));
            assert!(spans.all(|span| text.get(span.range()).is_some()), "{text}");
        }
    }
}
