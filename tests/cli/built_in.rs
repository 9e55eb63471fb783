//! The built-in data holds to its own examples.

use crate::support::Folder;

#[test]
fn every_built_in_example_passes() {
    let ran = Folder::new().run(&["test"]).exits(0);
    assert!(ran.stderr.contains(" 0 failed") && !ran.stderr.contains("Ran 0"), "{}", ran.stderr);
}
