//! A program written against the Rust API of `c5c764f`. It must keep compiling as it stands.

use std::ffi::OsString;
use std::path::PathBuf;
use std::process::ExitCode;

use manalint::{Analyzer, Diagnostic, Error, Options, Standing};

use super::stored_by;

fn is_plain_data<T: Clone + std::fmt::Debug + Send + Sync + 'static>(_: &T) {}

#[test]
fn the_first_rust_api_still_works() {
    let folder = stored_by("c5c764f");
    let options: Options = Options::default()
        .pack(folder.path("house"))
        .profile(String::from("spec"))
        .cards(PathBuf::from(&folder.path(".data/cards.db")));
    is_plain_data(&options);
    let analyzer: Analyzer = Analyzer::new(options).unwrap();
    let replay: Vec<u8> = std::fs::read(folder.path("archive/broken.json.gz")).unwrap();

    let found: Vec<Diagnostic> = analyzer.check(&replay).unwrap();
    is_plain_data(&found);
    let Diagnostic { rule, severity, message, pointer, line, column, .. } = found[0].clone();
    let texts: (String, &'static str, String) = (rule, severity, pointer);
    assert_eq!(texts, ("life-total-mismatch".into(), "error", "/events/186/data/new_total".into()));
    assert_eq!((line, column), (238_usize, 96_usize));
    assert!(String::as_str(&message).contains("P2") && found[0] != found[1]);
    assert_eq!(found[1].rule, "big-life-swing");

    let standings: Vec<Standing> = analyzer.evaluate(&replay).unwrap();
    is_plain_data(&standings);
    let Standing { turn, player, dimensions, score, win_probability, .. } = standings[0].clone();
    let first: &(String, f64) = &dimensions[0];
    assert_eq!((turn, player, first.0.as_str()), (1_u32, String::from("P1"), "resources"));
    assert!(f64::is_finite(score) && (0.0_f64..=1.0).contains(&win_probability) && standings[0] != standings[1]);

    let error: Error = Analyzer::new(Options::default().profile("none")).err().unwrap();
    is_plain_data(&error);
    let error: Box<dyn std::error::Error + Send + Sync> = Box::new(error);
    assert!(error.to_string().contains("`none`"));

    let arguments: Vec<OsString> = vec!["manalint".into(), "check".into(), folder.path("none.json").into()];
    assert_eq!(manalint::run(arguments), ExitCode::from(2));
}
