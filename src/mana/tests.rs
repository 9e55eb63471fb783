use super::colors::Kinds;
use super::cost::Substitute;
use super::{Colors, ManaCost, ManaSource, pay};

/// Sources separated by commas; a `*` in front makes one snow.
fn sources(written: &str) -> Vec<ManaSource> {
    let source = |text: &str| if text.contains('*') { ManaSource::parse(text).snow() } else { ManaSource::parse(text) };
    written.split(',').map(source).collect()
}

fn missing(cost: &ManaCost, sources: &[ManaSource], life: i64) -> Option<ManaCost> {
    pay(cost, sources, life).err().map(|shortfall| shortfall.0)
}

#[test]
fn every_form_of_cost_is_read() {
    for (written, printed, value, colors) in [
        ("{2}{W}{W}", "{2}{W}{W}", 4, "W"),
        ("2ww", "{2}{W}{W}", 4, "W"),
        ("1 G/W", "{1}{G/W}", 2, "WG"),
        ("{0}", "{0}", 0, ""),
        ("{15}", "{15}", 15, ""),
        ("{X}{X}{R}", "{X}{X}{R}", 1, "R"),
        ("{2/B}{2/B}", "{2/B}{2/B}", 4, "B"),
        ("{1}{U/P}", "{1}{U/P}", 2, "U"),
        ("{G/U/P}", "{G/U/P}", 1, "UG"),
        ("{C/W}{C}", "{C/W}{C}", 2, "W"),
        ("{S}{S}", "{S}{S}", 2, ""),
    ] {
        let cost = ManaCost::parse(written).unwrap();
        assert_eq!(
            (cost.to_string(), cost.mana_value(), cost.colors()),
            (printed.into(), value, Colors::parse(colors))
        );
        assert_eq!(cost.has_x(), written.contains('X'));
    }
    for written in ["", "no cost", "{T}", "{2", "{P}", "{W/}", "é", "W/é"] {
        assert_eq!(ManaCost::parse(written), None, "{written}");
    }
}

#[test]
fn a_shortfall_shows_what_is_missing() {
    for (cost, available, life, expected) in [
        ("{W}{U}", "{W} or {U}", 0, "{U}"),
        ("{W}{U}", "{W} or {U}, {W}", 0, ""),
        ("{3}{B}{B}", "{B}, {G}", 0, "{2}{B}"),
        ("{X}{R}", "{R}", 0, ""),
        ("{R/G}{R/G}", "{G}, {U}", 0, "{R/G}"),
        ("{2/W}{2/W}", "{W}, {G}, {G}", 0, ""),
        ("{2/W}{2/W}", "{G}, {G}, {G}", 0, "{1}"),
        ("{1}{B/P}{B/P}", "{G}", 4, ""),
        ("{1}{B/P}{B/P}", "{G}", 3, "{B/P}"),
        ("{C}", "{W/U/B/R/G}", 0, "{C}"),
        ("{S}{G}", "*{G}, {G}", 0, ""),
        ("{S}", "{G}", 0, "{S}"),
        ("{W}{U}", "{W}{W} or {U}{U}", 0, "{U}"),
        ("{G}{U}", "{G}{U}", 0, ""),
    ] {
        let sources = sources(available);
        let result = pay(&ManaCost::parse(cost).unwrap(), &sources, life);
        assert_eq!(
            result.err().map(|short| short.to_string()).unwrap_or_default(),
            expected,
            "{cost} from {available}"
        );
    }
}

#[test]
fn commander_tax_adds_generic_mana() {
    let taxed = ManaCost::parse("{1}{G}").unwrap().with_generic(4);
    assert_eq!(missing(&taxed, &sources("{G}, {G}, {G}"), 0), ManaCost::parse("{3}"));
}

/// Tries every option of every source.
fn can_pay(cost: &ManaCost, sources: &[ManaSource], pool: Vec<Kinds>, life: i64) -> bool {
    let Some((source, rest)) = sources.split_first() else {
        let pips = cost.pips.iter().flat_map(|pips| vec![(pips.accepts, pips.substitute); pips.count as usize]);
        return can_assign(&pips.collect::<Vec<_>>(), cost.generic as usize, &pool, life);
    };
    source.options.iter().any(|option| {
        let units = option.iter().flat_map(|units| vec![units.kinds; units.count as usize]);
        can_pay(cost, rest, pool.iter().copied().chain(units).collect(), life)
    })
}

/// Tries every way to pay each pip.
fn can_assign(pips: &[(Kinds, Substitute)], generic: usize, pool: &[Kinds], life: i64) -> bool {
    let Some((&(accepts, substitute), rest)) = pips.split_first() else { return pool.len() >= generic };
    let with_unit = |used: usize| can_assign(rest, generic, &[&pool[..used], &pool[used + 1..]].concat(), life);
    (0..pool.len()).filter(|&unit| pool[unit] & accepts != 0).any(with_unit)
        || (substitute == Substitute::TwoLife && life >= 2 && can_assign(rest, generic, pool, life - 2))
        || (substitute == Substitute::TwoGeneric && can_assign(rest, generic + 2, pool, life))
}

#[test]
fn the_solver_agrees_with_brute_force() {
    const SYMBOLS: &str = "{1} {2} {X} {W} {U} {B} {C} {S} {W/U} {U/B} {C/W} {2/W} {2/U} {W/P} {B/P} {W/U/P}";
    const SOURCES: &str = "{W},{U},{B},{G},{C},*{W},*{C},{W/U},{U/B},{W/U/B/R/G},{C}{C},{W}{B},{W}{W} or {U}{U},\
                           {C} or {U}{B},*{B}{B} or {W}";
    let symbols: Vec<_> = SYMBOLS.split(' ').collect();
    let kinds = sources(SOURCES);
    let mut random = fastrand::Rng::with_seed(4);
    let mut payable = 0;
    for _ in 0..3000 {
        let written: String = (0..random.usize(1..5)).map(|_| symbols[random.usize(..symbols.len())]).collect();
        let mut board: Vec<_> = (0..random.usize(..6)).map(|_| kinds[random.usize(..kinds.len())].clone()).collect();
        let cost = ManaCost::parse(&written).unwrap();
        let life = random.i64(-1..6);
        let case = format!("{written} with {life} life from {board:?}");

        let short = missing(&cost, &board, life);
        assert_eq!(short.is_none(), can_pay(&cost, &board, Vec::new(), life), "{case}");
        let Some(short) = short else {
            payable += 1;
            continue;
        };
        // As many wild sources as the shortfall names are enough, and one fewer is not.
        let wild = ManaSource::of(Colors::parse("WUBRGC"), 1).snow();
        let is_enough = |board: &[ManaSource]| can_pay(&cost, board, Vec::new(), life);
        board.extend(vec![wild; short.mana_value() as usize]);
        assert!(is_enough(&board), "{short} is too little for {case}");
        let has_two_brid = written.contains("2/");
        assert!(has_two_brid || !is_enough(&board[..board.len() - 1]), "{short} is too much for {case}");
    }
    assert!((600..2400).contains(&payable), "{payable} payable cases make a lopsided test");
}
