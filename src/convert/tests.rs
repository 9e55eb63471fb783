use super::{Converted, Options, Target, convert};
use crate::config::Config;
use crate::load::{Identity, Loader};
use crate::replay::fold_count;
use crate::session::{Session, Settings};

const GAME: &str = include_str!("../../examples/game.json");
const EXPORT: &str = include_str!("../../tests/cli/dialects/export.json");

fn loader() -> Loader {
    Session::new(Config::default(), Settings::default()).unwrap().worker().loader
}

fn to_replay(loader: &Loader, text: &str, version: Option<&str>, derives_l2: bool) -> Converted {
    let file = loader.load("game.json", text.into()).unwrap();
    let version = version.map(|version| version.parse().unwrap());
    convert(loader, &file, &Options { target: Target::MtgReplay, version, derives_l2 }).unwrap()
}

#[test]
fn a_plain_game_is_folded_only_for_its_learning_view() {
    let loader = loader();
    let before = fold_count();
    to_replay(&loader, GAME, None, false);
    assert_eq!(fold_count(), before);
    to_replay(&loader, GAME, None, true);
    assert_eq!(fold_count(), before + 1);
}

#[test]
fn a_conversion_has_the_identity_that_reading_it_gives() {
    let loader = loader();
    for text in [GAME, EXPORT] {
        for (version, derives_l2) in [(None, false), (None, true), (Some("1.0"), false), (Some("1.9"), true)] {
            let converted = to_replay(&loader, text, version, derives_l2);
            let read = Identity::of(&loader.load("new.json", converted.text.into_bytes()).unwrap());
            assert_eq!(serde_json::json!(converted.identity), serde_json::json!(read), "{version:?}");
        }
    }
}
