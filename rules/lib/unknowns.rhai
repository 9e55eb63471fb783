// `()` is a value that is not known. It is unequal to every number, so `!=` alone would accuse a file of what it leaves out.

/// Whether two values are both known, and are not the same.
fn known_to_differ(one, other) {
    one != () && other != () && one != other
}
