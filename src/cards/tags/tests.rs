use super::run_examples;
use crate::cards::testing::{BUILT_IN, built_in_specs};

#[test]
fn built_in_tags_are_valid_and_pass_their_examples() {
    let mut failures = Vec::new();
    for (index, spec) in built_in_specs().iter().enumerate() {
        let has_both_kinds = !spec.examples.matching.is_empty() && !spec.examples.no_match.is_empty();
        assert!(!spec.summary.is_empty() && (has_both_kinds || spec.is_vocabulary()), "{} lacks docs", spec.id);
        let results = [BUILT_IN.validate(index)].into_iter().chain(run_examples(&BUILT_IN, index));
        failures.extend(results.filter_map(Result::err).map(|error| format!("{}: {error:?}", spec.id)));
    }
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}
