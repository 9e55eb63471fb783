//! Where `review --html` writes. `page/check` tests the pages themselves, in a browser.

use crate::decisions::{LOG, game_of};
use crate::support::Folder;

fn with_games() -> Folder {
    let folder = Folder::new();
    folder.write_json("games/index.json", &game_of(LOG)).write_json("games/two.json", &game_of(LOG));
    folder
}

#[test]
fn one_game_is_one_file_that_names_no_folder() {
    let folder = with_games();
    let game = folder.path("games/two.json").display().to_string();
    assert!(folder.run(&["review", &game, "--html", "a.html"]).exits(0).stderr.contains("Wrote the page to a.html"));
    folder.run(&["review", "games/two.json", "--html", "b.html"]).exits(0);
    assert!(folder.read("a.html").contains("<title>North vs South</title>"));
    assert!(folder.read("a.html") == folder.read("b.html") && !folder.path("a-games").exists());
}

#[test]
fn several_games_get_an_index_whatever_the_thread_count() {
    let folder = with_games();
    folder.run(&["review", "games", "--html", "site/", "--threads", "1"]).exits(0);
    folder.run(&["review", "games", "--html", "all.html", "--threads", "3"]).exits(0);
    assert!(folder.read("site/index.html").contains(r#""path":["index-2.html"]"#));
    assert!(folder.read("all.html").contains(r#""path":["all-games","two.html"]"#));
    assert!(folder.read("site/two.html") == folder.read("all-games/two.html"));
}

#[test]
fn a_page_never_replaces_its_replay() {
    let folder = with_games();
    for input in ["games/two.json", "games"] {
        let ran = folder.run(&["review", input, "--html", "games/two.json"]).exits(2);
        assert!(ran.stderr.contains("--html would overwrite games/two.json"), "{}", ran.stderr);
    }
    assert!(folder.read("games/two.json").starts_with('{'));
}

#[cfg(unix)]
#[test]
fn open_hands_the_page_to_the_browser() {
    use std::os::unix::fs::PermissionsExt;

    let folder = with_games();
    folder.write("browser", "#!/bin/sh\necho \"$1\" > opening && mv opening opened\n");
    std::fs::set_permissions(folder.path("browser"), PermissionsExt::from_mode(0o755)).unwrap();
    let open_with = |browser: &str| {
        let mut command = folder.command(&["review", "games/two.json", "--html", "a b.html", "--open"]);
        command.env("BROWSER", folder.path(browser)).output().unwrap()
    };
    assert!(open_with("browser").status.success());
    let is_opened = |_| {
        std::thread::sleep(std::time::Duration::from_millis(20));
        folder.path("opened").exists()
    };
    assert!((0..600).any(is_opened) && folder.read("opened").ends_with("/a b.html\n"));
    let failed = open_with("absent");
    assert_eq!(failed.status.code(), Some(2));
    assert!(String::from_utf8_lossy(&failed.stderr).contains("cannot open the page with"));
}
